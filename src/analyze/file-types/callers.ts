// The files that run others, and those whose name alone says whether they need the bit.
import {extensionOf, nameOf} from '../../util/paths'
import {words} from '../../util/text'
import {DOCUMENT_EXTENSIONS, isNeverRun, RUN_WITHOUT_SHEBANG, TEMPLATE_EXTENSIONS} from './names'
import {isVendored} from './protected'
import {isInTestData} from './test-data'

export type CallerKind = 'workflow' | 'action' | 'gitlab' | 'travis' | 'package' | 'make' | 'docker'

const CALLERS: [CallerKind, RegExp][] = [
  ['workflow', /^\.github\/workflows\/[^/]+\.ya?ml$/],
  ['action', /(^|\/)action\.ya?ml$/],
  ['gitlab', /\.gitlab-ci\.yml$|^\.gitlab(-ci)?\/.*\.ya?ml$/],
  ['travis', /^\.travis\.yml$/],
  ['package', /(^|\/)package\.json$/],
  ['make', /(^|\/)(GNUm|[Mm])akefile$|\.mk$/],
  ['docker', /(^|\/)(Docker|Container)file([._-][^/]+)?$|\.([Dd]ocker|[Cc]ontainer)file$/],
]
/** Every caller has it in its path, in a list of paths too. Rare letters come first, which makes the search three times as quick. */
export const CALLER_WORD =
  /\.git(?=hub|lab)|\.mk\b|\.y(?<=(?:action|travis)\.y)|\.json(?<=package\.json)|file(?<=(?:ake|ocker|ontainer)file)/

const WRAPPERS = words('gradlew mvnw grailsw bazelw buckw')
const GIT_HOOKS = words(`applypatch-msg pre-applypatch post-applypatch pre-commit pre-merge-commit
  prepare-commit-msg commit-msg post-commit pre-rebase post-checkout post-merge pre-push pre-receive
  proc-receive post-receive post-update reference-transaction push-to-checkout pre-auto-gc post-rewrite
  sendemail-validate fsmonitor-watchman post-index-change`)
const HOOKS_FOLDER = /(^|\/)[._]?(git[-_]?)?hooks\/[^/]+$/i
const DEBHELPER_LIST =
  /(^|\/)debian\/([a-z\d][a-z\d+.-]*\.)?(install|dirs|docs|links|manpages|examples|info|clean|maintscript|lintian-overrides|not-installed)$/

export function callerKindOf(path: string): CallerKind | undefined {
  const kind = CALLER_WORD.test(path) ? CALLERS.find(([, pattern]) => pattern.test(path))?.[0] : undefined
  if (!kind || isVendored(path)) return undefined
  const extension = extensionOf(path)
  const isAboutOne = DOCUMENT_EXTENSIONS.has(extension) || extension === 'dockerignore'
  return isAboutOne || TEMPLATE_EXTENSIONS.has(extension) ? undefined : kind
}

/** Nothing runs the callers among test data. */
export function isCaller(path: string): boolean {
  return callerKindOf(path) !== undefined && !isInTestData(path)
}

/** Whether a call to a file of this name would need its bit. */
export function mayBeCalled(path: string): boolean {
  const extension = extensionOf(path)
  return !isNeverRun(path, extension) && !RUN_WITHOUT_SHEBANG.has(extension)
}

/** Why nothing but the kernel runs a script at this path. */
export function whyOnlyExecuted(path: string): string | undefined {
  const name = nameOf(path)
  if (WRAPPERS.has(name)) return 'a build wrapper is run by its path'
  if (/(^|\/)debian\/rules$/.test(path)) return "Debian's tools run it by its path"
  return GIT_HOOKS.has(name) && HOOKS_FOLDER.test(path) ? 'git passes over a hook without the bit' : undefined
}

/** Debhelper reads these, but runs one that has the bit and reads its output. */
export function hasDebhelperName(path: string): boolean {
  return DEBHELPER_LIST.test(path)
}
