// Decides what a file is, from its name, its mode and its content.
import type {Mode} from '../../util/content'
import {extensionOf, nameOf} from '../../util/paths'
import type {ContentInfo} from '../content/scanner'
import {hasPlaceholder, parseCommand, type Command, type ShebangLine} from '../content/shebang'
import {FORMATS, hasSpecialName, isCrontab, SIGNED, type Format, type Kind} from './formats'
import {
  isKnownInterpreter,
  languageOfExtension,
  languageOfInterpreter,
  SHELL,
  type Language,
} from './languages'
import {BINARY_EXTENSIONS, isNeverRun, isShellByName, TEMPLATE_EXTENSIONS} from './names'
import {JENKINSFILE} from './protected'

export type Shebang = ShebangLine & Command

export interface FileType {
  kind: Kind
  format: Format | undefined
  extension: string
  /** Set for a malformed shebang too. The rules check that as if it were already fixed. */
  shebang: Shebang | undefined
  /** The script language that its extension suggests, unless its content is something else. */
  language: Language | undefined
  isShell: boolean
  isTemplate: boolean
}

const KINDS_WITH_SHEBANG: Kind[] = ['script', 'payload', 'wide', 'signed']

export function fileTypeOf(path: string, mode: Mode, info: ContentInfo): FileType {
  const extension = extensionOf(path)
  const candidate = shebangOf(path, extension, mode, info)
  const isBinary = info.isBinary || (!info.wideEncoding && BINARY_EXTENSIONS.has(extension))
  const rows = isBinary ? [] : info.isSigned ? [SIGNED] : info.wideEncoding ? [] : FORMATS
  const format = rows.find(row => row.fits(path, extension, info, candidate !== undefined, mode))
  const kind =
    format?.kind ?? (isBinary ? binaryKind(candidate) : textKind(path, extension, info, candidate))
  const shebang = KINDS_WITH_SHEBANG.includes(kind) ? candidate : undefined
  const isShell =
    kind === 'script' && (format?.isReadByShell ?? isShellScript(path, extension, shebang))
  const isTemplate =
    TEMPLATE_EXTENSIONS.has(extension) || (shebang !== undefined && hasPlaceholder(shebang))
  return {
    kind,
    format,
    extension,
    shebang,
    language: languageOf(extension, info),
    isShell,
    isTemplate,
  }
}

/** Paths with the same key have the same type, if their content is alike. For most paths it is the extension. */
export function typeKeyOf(path: string): string {
  const extension = extensionOf(path)
  if (hasSpecialName(path, extension)) return `//${path}`
  return extension === '' || TEMPLATE_EXTENSIONS.has(extension) ? `/${nameOf(path)}` : extension
}

function binaryKind(shebang: Shebang | undefined): Kind {
  return shebang?.flaws.length === 0 && shebang.program.startsWith('/') ? 'payload' : 'binary'
}

function textKind(
  path: string,
  extension: string,
  info: ContentInfo,
  shebang: Shebang | undefined,
): Kind {
  if (info.wideEncoding) return 'wide'
  return shebang || isShellWithoutShebang(path, extension, info) ? 'script' : 'text'
}

/** Shaders are also named `.sh` and `.csh`, and Eclipse writes XML to `.profile`. */
function mayBeShell({resembles, signature}: ContentInfo): boolean {
  return !resembles.includes('data') && (!resembles.includes('c') || signature === 'launcher')
}

function isShellWithoutShebang(path: string, extension: string, info: ContentInfo): boolean {
  return isShellByName(path, extension) && mayBeShell(info)
}

function languageOf(extension: string, info: ContentInfo): Language | undefined {
  const language = languageOfExtension(extension)
  return (language === SHELL ? mayBeShell(info) : !info.resembles.includes('data'))
    ? language
    : undefined
}

function shebangOf(
  path: string,
  extension: string,
  mode: Mode,
  info: ContentInfo,
): Shebang | undefined {
  const {shebangLine} = info
  if (!shebangLine) return undefined
  const shebang = Object.assign(parseCommand(shebangLine.text), shebangLine)
  if (shebang.flaws.includes('typo') && isNeverRun(path, extension)) return undefined
  if (mode === 'executable') return shebang

  const {flaws, program, name, usesEnv} = shebang
  if (extension === 'ps1' || JENKINSFILE.test(path) || flaws.includes('below-comments')) {
    return undefined
  }
  const isScriptByName =
    languageOfExtension(extension) !== undefined || isShellByName(path, extension)
  if (!isScriptByName && (flaws.includes('blanks') || flaws.includes('marker'))) return undefined
  // `##!` is a shebang that was switched off.
  if (flaws.includes('typo') && (!isScriptByName || shebang.marker === '##!')) return undefined
  // In other files `#!` may open a comment, as it does in ytt's YAML.
  const namesProgram =
    /[/\\]/.test(program) || usesEnv || isKnownInterpreter(name) || hasPlaceholder(shebang)
  return isScriptByName || namesProgram ? shebang : undefined
}

const SHELL_PLACEHOLDER = /^(@|\$\{?|%)(\w+_)?(SHELL|BASH|SH)\b/

function isShellScript(path: string, extension: string, shebang: Shebang | undefined): boolean {
  const language = shebang && languageOfInterpreter(shebang.name)
  if (language) return language === SHELL
  return isShellByName(path, extension) || SHELL_PLACEHOLDER.test(shebang?.interpreter ?? '')
}

/** Completes "so …": what goes wrong if the last line has no ending, where a program cannot read such a file. */
export function harmOfNoFinalNewline(
  path: string,
  type: FileType,
  info: ContentInfo,
): string | undefined {
  if (type.shebang) return undefined
  if (isCrontab(path, type.extension, info)) {
    return info.endsInComment ? undefined : 'cron refuses it'
  }
  if (/(^|\/)haproxy([._-][^/]*)?\.cfg$/.test(path) && info.resembles.includes('haproxy')) {
    return 'HAProxy refuses it'
  }
  if (/(^|\/)DEBIAN\/(control|conffiles)$/.test(path)) return 'dpkg-deb refuses it'
  return /(^|\/)MANIFEST\.MF$/i.test(path) ? 'Java drops that line' : undefined
}

/** The program that takes a byte-order mark for part of this file's first line, if one does. */
export function programBrokenByBom(
  path: string,
  fileType: FileType,
  info: ContentInfo,
): string | undefined {
  const {extension, shebang} = fileType
  // UTF-16 has no format, so use the one that the file would have as UTF-8.
  const format = info.wideEncoding
    ? FORMATS.find(row => row.fits(path, extension, info, Boolean(shebang), 'plain'))
    : fileType.format
  if (format?.kind === 'batch') return 'cmd.exe'
  if (format?.isReadByShell && isCrontab(path, extension, info)) return 'cron'
  const isShell = info.wideEncoding
    ? isShellWithoutShebang(path, extension, info) || format?.isReadByShell
    : fileType.isShell
  const isLaunched = format?.kind === 'unix' && info.signature === 'launcher'
  // Fish skips a byte-order mark.
  return (isShell && extension !== 'fish') || isLaunched || format?.kind === 'env'
    ? 'a shell'
    : undefined
}
