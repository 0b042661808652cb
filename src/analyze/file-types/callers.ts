// What a file's name says about how it is run.
import {extensionOf, folderOf, nameOf} from '../../util/paths'
import {words} from '../../util/text'
import {languageOfExtension, SHELL} from './languages'
import {isNeverRun, RUN_WITHOUT_SHEBANG} from './names'

const WRAPPERS = words('gradlew mvnw grailsw bazelw buckw')
const GIT_HOOKS = words(`applypatch-msg pre-applypatch post-applypatch pre-commit pre-merge-commit
  prepare-commit-msg commit-msg post-commit pre-rebase post-checkout post-merge pre-push pre-receive
  proc-receive post-receive post-update reference-transaction push-to-checkout pre-auto-gc post-rewrite
  sendemail-validate fsmonitor-watchman post-index-change`)
const HOOKS_FOLDER = /(^|\/)[._]?(git[-_]?)?hooks\/[^/]+$/i
const DEBHELPER_LIST =
  /(^|\/)debian\/([a-z\d][a-z\d+.-]*\.)?(install|dirs|docs|links|manpages|examples|info|clean|maintscript|lintian-overrides|not-installed)$/
export const MAY_INSTALL_HOOKS =
  /hook|husky|install|setup|bootstrap|^(readme|contributing|composer\.json|pom\.xml)|\.(gradle|sh$)/i
const GIT_HOOKS_FOLDER = /(\.git|git.?dir|common-dir|git-path)\W{1,6}hooks/i
const COPIES = /\b(cp|cat|rsync|chmod)\b|copy|\binstall +(-|\S*hook)/i
const HOOK_RUNNERS = /husky|lefthook|simple-git-hooks/

/** Whether a call to a file of this name would need its executable bit. */
export function mayBeCalled(path: string): boolean {
  const extension = extensionOf(path)
  return !isNeverRun(path, extension) && !RUN_WITHOUT_SHEBANG.has(extension)
}

export function isShellName(path: string): boolean {
  return languageOfExtension(extensionOf(path)) === SHELL
}

/** A build may put another file in the place of one that is committed there. Shell scripts are not built. */
export function mayBeBuilt(path: string): boolean {
  return /(^|\/)(dist|build|out|target)\//.test(path) && !isShellName(path)
}

export function isGitHook(path: string): boolean {
  return GIT_HOOKS.has(nameOf(path)) && HOOKS_FOLDER.test(path)
}

/** Why nothing but the kernel runs a script at this path. `texts` are the files that may install a hook, by path. */
export function whyOnlyExecuted(path: string, texts: ReadonlyMap<string, string>): string | undefined {
  if (WRAPPERS.has(nameOf(path))) return 'a build wrapper is run by its path'
  if (/(^|\/)debian\/rules$/.test(path)) return "Debian's tools run it by its path"
  if (!isGitHook(path) || path.includes('.husky/')) return undefined
  const folder = folderOf(path)
  const isInstalled = [...texts].some(
    ([other, text]) =>
      (folderOf(other) === folder || text.includes(nameOf(folder.slice(0, -1)))) &&
      (HOOK_RUNNERS.test(`${other} ${text}`) || (GIT_HOOKS_FOLDER.test(text) && COPIES.test(text))),
  )
  return isInstalled ? undefined : 'git skips a hook that is not executable'
}

/** Debhelper reads these, but runs one that has the executable bit and reads its output. */
export function hasDebhelperName(path: string): boolean {
  return DEBHELPER_LIST.test(path)
}
