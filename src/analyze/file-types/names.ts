// What a file's name says about it, and about how it is run.
import {extensionOf, folderOf, nameOf} from '../../util/paths'
import {words} from '../../util/text'
import {languageOfExtension, SHELL} from './languages'

const MEDIA = `png jpg jpeg gif bmp ico icns cur tif tiff webp avif heic psd xcf tga dds exr ppm pgm pnm
  mp3 mp4 m4a ogg oga ogv opus wav flac aac avi mov mkv webm wmv mid ttf otf ttc woff woff2 eot pfb
  pdf ai eps doc docx xls xlsx ppt pptx odt ods odp epub`
const ARCHIVES = 'zip gz tgz bz2 xz zst lz4 7z rar tar cab deb rpm whl gem nupkg apk aar dmg iso'
const PROGRAMS = 'jar war exe dll so dylib node wasm'
const STORES =
  'bin o a pyc class pdb mo gmo sqlite sqlite3 parquet pickle pkl npy der p12 pfx jks snk'
const DOCUMENTS = 'md markdown mdx rst txt text adoc asciidoc org tex pod rdoc html htm'
const COMPILED =
  'c h cc cpp cxx hh hpp hxx s asm inc cs vb java kt go rs proto dts dtsi css scss sass less'
const PROJECTS = 'sln csproj vbproj vcproj vcxproj props targets resx xaml plist'
const DATA = 'json jsonc yml yaml toml xml xsd xsl dtd ini cfg properties lock svg sql map'
const OTHER_CODE = `ts tsx mts cts jsx vue svelte pyi pyx pm t rake swift scala groovy gradle kts clj ex exs erl hs
  ml fs dart m mm r jl zig nim ps1 psm1 feature cmake mk am ac m4 bzl`

export const ARCHIVE_EXTENSIONS = words(ARCHIVES)
export const BINARY_EXTENSIONS = words(`${MEDIA} ${ARCHIVES} ${PROGRAMS} ${STORES}`)
export const BATCH_EXTENSIONS = words('bat cmd')
export const VERBATIM_EXTENSIONS = words('patch diff eml mbox ics vcf http csv tsv snap reg rtf')
/** Visual Studio writes these with CRLF on every system, and reads either ending. */
export const VISUAL_STUDIO_EXTENSIONS =
  words(`sln slnf slnx csproj vbproj fsproj vcproj vcxproj vcxitems filters shproj
  projitems sqlproj wixproj wapproj dcproj sfproj ccproj esproj njsproj jsproj pyproj pssproj vdproj shfbproj xproj
  resx resw pubxml ruleset vsixmanifest appxmanifest dotsettings`)
export const TEMPLATE_EXTENSIONS = words('in tmpl tpl j2 erb template jinja jinja2 tt')
export const DOCUMENT_EXTENSIONS = words(DOCUMENTS)
export const TYPESCRIPT_EXTENSIONS = words('ts tsx mts cts')
export const RUN_WITHOUT_SHEBANG = words(`${PROGRAMS} bat cmd ps1 com msi`)

const NEVER_RUN = words(`${MEDIA} ${ARCHIVES} ${DOCUMENTS} ${COMPILED} ${PROJECTS} ${DATA}`)
const CODE = words(`${COMPILED} ${PROJECTS} ${OTHER_CODE}`)
const SHELL_FILES =
  words(`.bashrc .bash_profile .bash_login .bash_logout .bash_aliases .profile .envrc
  .zshrc .zshenv .zprofile .zlogin .zlogout .kshrc .cshrc .tcshrc .xinitrc .xprofile PKGBUILD APKBUILD`)
const PROJECT_FILE =
  /^(readme|licen[cs]e|copying|copyright|notice|authors|contributors|codeowners|maintainers|changelog|news|todo|version|kconfig|kbuild|(gnu)?makefile|(docker|container|gem|rake|proc|jenkins|vagrant|pip|just|pod|brew)file)$/i
const UPPER_CASE_DOCUMENT = /^(INSTALL|CHANGES|HISTORY|THANKS|CREDITS|MANIFEST|LICENSE-\w+)$/
const SETUP_FILE =
  /^(readme\.\w+|cmakelists\.txt|requirements[\w-]*\.txt|(package|[tj]sconfig[\w.]*)\.json|(cargo|pyproject)\.toml|pom\.xml|(pytest|tox)\.ini|meson\.build)$/i
const COMPLETION = /(^|\/)((ba|z)sh[-_])?completions?(\.d)?\/|[-_.]completions?(\.\w*sh)?$/
const TOOL_SETTINGS = /^\.(\w*ignore|git(attributes|modules|keep)|editorconfig|hgeol|mailmap)$/
const PATCH_NAME = /\.(d?patch|(deb)?diff)(\.(txt|in))?$/i
const PORTS_PATCH = /(^|\/)(files|patches)\/(extra-)?patch-[^/]+$/
const PATCH_FOLDER = /(^|[/._-])patch(es)?([._-][^/]*)?\//i
const PARTIAL = /(^|\/)(_markup|_?shortcodes|_?partials|_includes|snippets)\/|(^|\/)_[^/_][^/]*$/i
const TEMPLATE_FOLDER = /(^|\/)_?(templates?|layouts?|views|includes)\//i
const MARKUP_TEMPLATES =
  words(`liquid njk twig hbs handlebars mustache ejs eex heex gotmpl gohtml ftl vm
  snippet`)

/** A template counts as the file that is made from it: `run.sh.in` as `run.sh`. */
export function isShellByName(path: string, extension: string): boolean {
  if (!TEMPLATE_EXTENSIONS.has(extension)) return namesShellFile(path, extension)

  const outputPath = path.slice(0, -extension.length - 1)
  return namesShellFile(outputPath, extensionOf(outputPath))
}

function namesShellFile(path: string, extension: string): boolean {
  if (extension === '') return SHELL_FILES.has(nameOf(path))
  return languageOfExtension(extension) === SHELL
}

export function isNeverRun(path: string, extension: string): boolean {
  if (extension) return NEVER_RUN.has(extension) || VERBATIM_EXTENSIONS.has(extension)
  const name = nameOf(path)
  return PROJECT_FILE.test(name) || UPPER_CASE_DOCUMENT.test(name) || TOOL_SETTINGS.test(name)
}

/** A name such as `version` or `changelog` is given to scripts as well as to documents. */
export function mayNameCommand(path: string): boolean {
  return /^[a-z]+(?<!file)$/.test(nameOf(path))
}

export function isCodeOrSetup(path: string, extension: string): boolean {
  if (extension === '') return isNeverRun(path, extension)
  return isCode(extension) || SETUP_FILE.test(nameOf(path))
}

export function isCode(extension: string): boolean {
  return CODE.has(extension) || languageOfExtension(extension) !== undefined
}

/** Code, a project's setup, a document or data. Such a file is what its extension says, whatever its folder suggests. */
export function hasKnownPurpose(path: string, extension: string): boolean {
  return isCodeOrSetup(path, extension) || isNeverRun(path, extension)
}

/** A quick first test: the path of every patch contains it. */
export const PATCH_WORD = /patch|diff/i

/** Debian's patches need no extension, and a BSD port's patch has the extension of the file that it changes. */
export function mayBePatch(path: string, extension: string): boolean {
  if (!PATCH_WORD.test(path)) return false
  if (PATCH_NAME.test(path) || PORTS_PATCH.test(path)) return true
  if (!PATCH_FOLDER.test(path)) return false
  return extension === 'txt' || !hasKnownPurpose(path, extension)
}

/** Whether it may be a template that is put inside another's line, where its last newline would show. */
export function mayBeInlined(
  path: string,
  extension: string,
  {isOneLine}: {isOneLine: boolean},
): boolean {
  if (TEMPLATE_EXTENSIONS.has(extension) || MARKUP_TEMPLATES.has(extension)) {
    return isOneLine || PARTIAL.test(path)
  }

  const isMarkup = DOCUMENT_EXTENSIONS.has(extension) || extension === 'xml' || extension === 'svg'
  if (!isMarkup) return false
  if (PARTIAL.test(folderOf(path))) return true
  return isOneLine && TEMPLATE_FOLDER.test(path)
}

/** A shell reads these into itself. A shebang there only tells editors the language. */
export function isSourced(path: string): boolean {
  return SHELL_FILES.has(nameOf(path)) || COMPLETION.test(path)
}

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

export function hasShellExtension(path: string): boolean {
  return languageOfExtension(extensionOf(path)) === SHELL
}

/** A build may put another file in the place of one that is committed there. Shell scripts are not built. */
export function mayBeBuilt(path: string): boolean {
  return /(^|\/)(dist|build|out|target)\//.test(path) && !hasShellExtension(path)
}

export function isGitHook(path: string): boolean {
  return GIT_HOOKS.has(nameOf(path)) && HOOKS_FOLDER.test(path)
}

/** Why nothing but the kernel runs a script at this path. `texts` are the files that may install a hook, by path. */
export function whyOnlyExecuted(
  path: string,
  texts: ReadonlyMap<string, string>,
): string | undefined {
  if (WRAPPERS.has(nameOf(path))) return 'a build wrapper is run by its path'
  if (/(^|\/)debian\/rules$/.test(path)) return "Debian's tools run it by its path"
  if (!isGitHook(path) || path.includes('.husky/')) return undefined

  const hooksFolder = folderOf(path)
  for (const [textPath, text] of texts) {
    if (installsHooksFrom(hooksFolder, textPath, text)) return undefined
  }
  return 'git skips a hook that is not executable'
}

/** Whether the file at `path` copies that folder's hooks or hands them to a runner, so that their mode does not matter. */
function installsHooksFrom(hooksFolder: string, path: string, text: string): boolean {
  const folderName = nameOf(hooksFolder.slice(0, -1))
  const concernsFolder = folderOf(path) === hooksFolder || text.includes(folderName)
  if (!concernsFolder) return false

  if (HOOK_RUNNERS.test(path) || HOOK_RUNNERS.test(text)) return true
  return GIT_HOOKS_FOLDER.test(text) && COPIES.test(text)
}

/** Debhelper reads these, but runs one that has the executable bit and reads its output. */
export function hasDebhelperName(path: string): boolean {
  return DEBHELPER_LIST.test(path)
}
