// Decides what a file is, from its name, its mode and its content.
import type {Mode} from '../../util/content'
import {extensionOf, nameOf} from '../../util/paths'
import type {ContentInfo} from '../content/scanner'
import {
  hasPlaceholder,
  parseCommand,
  type ShebangCommand,
  type ShebangLine,
} from '../content/shebang'
import {
  FORMATS,
  hasSpecialName,
  isCrontab,
  isDockerfileByContent,
  SIGNED,
  type FileFacts,
  type Format,
  type FileKind,
} from './formats'
import {
  isKnownInterpreter,
  languageOfExtension,
  languageOfInterpreter,
  SHELL,
  type Language,
} from './languages'
import {BINARY_EXTENSIONS, isNeverRun, isShellByName, TEMPLATE_EXTENSIONS} from './names'
import {JENKINSFILE} from './special-modes'

export type Shebang = ShebangLine & ShebangCommand

export interface FileType {
  kind: FileKind
  format: Format | undefined
  extension: string
  /** Set for a malformed shebang too. The rules check that as if it were already fixed. */
  shebang: Shebang | undefined
  /** The script language that its extension suggests, unless its content is something else. */
  language: Language | undefined
  isShell: boolean
  isTemplate: boolean
}

const KINDS_WITH_SHEBANG: FileKind[] = ['script', 'payload', 'wide', 'signed']
const SHELL_PLACEHOLDER = /^(@|\$\{?|%)(\w+_)?(SHELL|BASH|SH)\b/
const HAPROXY_CONFIG = /(^|\/)haproxy([._-][^/]*)?\.cfg$/
const DPKG_CONTROL_FILE = /(^|\/)DEBIAN\/(control|conffiles)$/
const JAR_MANIFEST = /(^|\/)MANIFEST\.MF$/i

export function fileTypeOf(path: string, mode: Mode, info: ContentInfo): FileType {
  const extension = extensionOf(path)
  const candidate = shebangOf(path, extension, mode, info)
  const file: FileFacts = {
    path,
    extension,
    mode,
    info,
    hasShebang: candidate !== undefined,
  }

  const format = formatOf(file)
  const kind = format?.kind ?? kindByContent(file, candidate)
  const shebang = KINDS_WITH_SHEBANG.includes(kind) ? candidate : undefined

  return {
    kind,
    format,
    extension,
    shebang,
    language: languageOf(file),
    isShell: kind === 'script' && isShellScript(file, format, shebang),
    isTemplate: isTemplate(extension, shebang),
  }
}

/** Plain LF files with the same key have the same type. For most it is the extension, and a special name has none. */
export function typeKeyOf(path: string): string | undefined {
  const extension = extensionOf(path)
  if (hasSpecialName(path, extension)) return undefined
  // The slash keeps names apart from extensions.
  if (extension === '' || TEMPLATE_EXTENSIONS.has(extension)) return `/${nameOf(path)}`
  return extension
}

function isBinary({extension, info}: FileFacts): boolean {
  if (info.isBinary) return true
  return !info.wideEncoding && BINARY_EXTENSIONS.has(extension)
}

function formatOf(file: FileFacts): Format | undefined {
  if (isBinary(file)) return undefined
  if (SIGNED.fits(file)) return SIGNED
  if (file.info.wideEncoding) return undefined
  return FORMATS.find(format => format.fits(file))
}

function kindByContent(file: FileFacts, shebang: Shebang | undefined): FileKind {
  if (isBinary(file)) {
    const isRunnable = shebang?.flaws.length === 0 && shebang.program.startsWith('/')
    return isRunnable ? 'payload' : 'binary'
  }

  if (file.info.wideEncoding) return 'wide'
  if (shebang || isShellWithoutShebang(file)) return 'script'
  return 'text'
}

/** Shaders are also named `.sh` and `.csh`, and Eclipse writes XML to `.profile`. */
function mayBeShell({resembles, signature}: ContentInfo): boolean {
  if (resembles.includes('data')) return false
  return !resembles.includes('c') || signature === 'launcher'
}

function isShellWithoutShebang(file: FileFacts): boolean {
  if (!isShellByName(file.path, file.extension)) return false
  return mayBeShell(file.info) && !isDockerfileByContent(file)
}

function isShellScript(
  file: FileFacts,
  format: Format | undefined,
  shebang: Shebang | undefined,
): boolean {
  if (format?.isReadByShell) return true

  if (shebang) {
    const language = languageOfInterpreter(shebang.name)
    if (language) return language === SHELL
    if (SHELL_PLACEHOLDER.test(shebang.interpreter)) return true
  }
  return isShellByName(file.path, file.extension)
}

function isTemplate(extension: string, shebang: Shebang | undefined): boolean {
  if (TEMPLATE_EXTENSIONS.has(extension)) return true
  return shebang !== undefined && hasPlaceholder(shebang)
}

function languageOf(file: FileFacts): Language | undefined {
  const {extension, info} = file
  const language = languageOfExtension(extension)
  if (language === SHELL && !mayBeShell(info)) return undefined
  if (info.resembles.includes('data') || isDockerfileByContent(file)) return undefined
  return language
}

function shebangOf(
  path: string,
  extension: string,
  mode: Mode,
  {shebangLine}: ContentInfo,
): Shebang | undefined {
  if (!shebangLine) return undefined
  if (shebangLine.flaws.includes('typo') && isNeverRun(path, extension)) return undefined

  const shebang = Object.assign(parseCommand(shebangLine.text), shebangLine)
  if (mode === 'executable' || isMeantAsShebang(path, extension, shebang)) return shebang
  return undefined
}

/** For a file without the executable bit, where only its name and the line itself can tell. */
function isMeantAsShebang(path: string, extension: string, shebang: Shebang): boolean {
  const {flaws} = shebang
  if (extension === 'ps1' || JENKINSFILE.test(path)) return false
  if (flaws.includes('below-comments')) return false
  // `##!` is a shebang that was switched off.
  if (shebang.marker === '##!') return false

  if (languageOfExtension(extension) || isShellByName(path, extension)) return true
  if (flaws.includes('blanks') || flaws.includes('marker') || flaws.includes('typo')) return false

  // In other files `#!` may open a comment, as it does in ytt's YAML.
  return namesProgram(shebang)
}

function namesProgram(command: ShebangCommand): boolean {
  const isPath = /[/\\]/.test(command.program)
  return isPath || command.usesEnv || isKnownInterpreter(command.name) || hasPlaceholder(command)
}

/** Completes "so …": what goes wrong if the last line has no ending, where a program cannot read such a file. */
export function harmOfNoFinalNewline(
  path: string,
  type: FileType,
  info: ContentInfo,
): string | undefined {
  if (type.shebang) return undefined

  // An earlier row may have taken the file, as the one for batch files takes `cron.d/run.bat`.
  const hasOtherFormat = type.format !== undefined && !type.format.isReadByShell
  if (!hasOtherFormat && isCrontab(path, type.extension, info)) {
    return info.endsInComment ? undefined : 'cron refuses it'
  }
  if (HAPROXY_CONFIG.test(path) && info.resembles.includes('haproxy')) return 'HAProxy refuses it'
  if (DPKG_CONTROL_FILE.test(path)) return 'dpkg-deb refuses it'
  if (JAR_MANIFEST.test(path)) return 'Java drops that line'
  return undefined
}

/** The program that takes a byte-order mark for part of this file's first line, if one does. */
export function programBrokenByBom(
  path: string,
  fileType: FileType,
  info: ContentInfo,
): string | undefined {
  const {extension, shebang} = fileType
  let {format, isShell} = fileType

  // UTF-16 has no format, so use the one that the file would have as UTF-8.
  if (info.wideEncoding) {
    const file: FileFacts = {
      path,
      extension,
      mode: 'plain',
      info,
      hasShebang: shebang !== undefined,
    }
    format = FORMATS.find(row => row.fits(file))
    isShell = isShellWithoutShebang(file) || format?.isReadByShell === true
  }

  if (format?.kind === 'batch') return 'cmd.exe'
  if (format?.isReadByShell && isCrontab(path, extension, info)) return 'cron'
  if (format?.kind === 'env') return 'a shell'
  if (format?.kind === 'unix' && info.signature === 'launcher') return 'a shell'
  // Fish skips a byte-order mark.
  if (isShell && extension !== 'fish') return 'a shell'
  return undefined
}
