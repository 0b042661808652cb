// The formats that need a particular line ending, or must be left alone, whatever a policy for all files says.
// The first row that fits decides. A name that other files have too is only a guess, so the content must agree before
// a row asks for an ending. A row that leaves the file alone needs no such proof.
import type {Mode} from '../../util/content'
import {extensionOf, nameOf} from '../../util/paths'
import {listed, words} from '../../util/text'
import type {ContentInfo, IgnoredLinesFinder} from '../content/scanner'
import {
  BATCH_EXTENSIONS,
  hasKnownPurpose,
  isNeverRun,
  isShellByName,
  mayBePatch,
  VERBATIM_EXTENSIONS,
} from './names'

/** A file that fits no row is known by its content: a `payload` is a script with binary data, and `wide` is UTF-16. */
export type FileKind = 'text' | 'script' | 'payload' | 'binary' | 'wide' | FormatKind

type FormatKind = 'signed' | 'verbatim' | 'batch' | 'basic' | 'studio' | 'script' | 'env' | 'unix'

/** What a file's format is decided by. */
export interface FileFacts {
  path: string
  extension: string
  mode: Mode
  info: ContentInfo
  hasShebang: boolean
}

export interface Format {
  kind: FileKind
  /** For the manual, in Markdown. */
  description: string
  eol: 'lf' | 'crlf' | 'ignore'
  reason: string
  /** Completes "so …": what the wrong ending breaks. */
  harm?: string
  /** The wrong ending is sure to break it, so it is never taken to be deliberate. */
  isStrict?: boolean
  /** A shell runs its lines, though it needs neither a shebang nor the executable bit. */
  isReadByShell?: boolean
  /** Whether every file with its extension is like it, so that a wildcard can stand for them all. */
  coversExtension?: boolean
  fits(file: FileFacts): boolean
}

const BASIC_EXTENSIONS = words('vbp vbg vbw vba doccls')
const SHARED_BASIC_EXTENSIONS = words('bas cls frm ctl dsr dob pag')
const STUDIO_EXTENSIONS = words('dsp dsw vcp vcw')
const HL7_EXTENSIONS = words('hl7 er7')
const HUSKY_HOOK = /(^|\/)\.husky\/(_\/)?[^/.]+$/
const CRONTAB =
  /(^|\/)(crontab(\.txt|\.j2|\.template|\.example)?|[^/]+\.cron(tab)?)$|(^|\/)debian\/([^/]+\.)?cron\.d$/i
const CRON_FOLDER = /(^|\/)(cron\.d|crontabs)\/[^/.][^/]*$/
const CRON_EXTENSION = /\.cron(tab)?$/i
const ENV_FILE = /^\.env([.-]|$)|\.env(\.(example|sample|template|dist))?$/i
const ENV_WORD = /(^|\.)env(\.|$)/i
const DOCKERFILE = /(^|[/._-])(docker|container)file([._-][^/]*)?$/i
const AUTOTOOLS = /(^|\/)(configure\.ac|(GNUm|M)akefile\.am|(acinclude|aclocal|ax_\w+)\.m4)$/
const MAYBE_AUTOTOOLS = /(^|\/)(configure\.in|(config|m4\/[^/]+)\.m4)$|\.am$/
const IGNORE_FILE = /^(\.\w*|git|[^/]+\.git)ignore([-_.]\w+)?$|^ignore$/i
const FOLDER_ICON = /(^|[/!])Icon\r+$|\[\r+\]/

const SPECIAL_PATH = /\.env|\.husky\/|cron|erfile|haproxy|debian\/con|config(ure|\.h)\.in/i
const SPECIAL_EXTENSIONS = new Set([
  ...words('ac am m4 mf'),
  ...BATCH_EXTENSIONS,
  ...BASIC_EXTENSIONS,
])

/**
 * Whether the type of plain LF text at this path may depend on its content, or on more of the path than its extension.
 * The fast path sees neither, so this must be true wherever a row here or in `file-type.ts` needs them.
 */
export function hasSpecialName(path: string, extension: string): boolean {
  if (SPECIAL_EXTENSIONS.has(extension)) return true
  return SPECIAL_PATH.test(path) || isShellByName(path, extension)
}

function inMarkdown(extensions: Iterable<string>): string {
  const names = Array.from(extensions, name => `\`.${name}\``)
  return listed(names, 'or')
}

export function isDockerfile(path: string, extension: string): boolean {
  if (!DOCKERFILE.test(path) || extension === 'dockerignore') return false
  return !extension || !hasKnownPurpose(path, extension)
}

/** `Dockerfile.bats` may be a Dockerfile or a script, so the content overrules the extension. */
export function isDockerfileByContent({path, info}: FileFacts): boolean {
  return info.resembles.includes('dockerfile') && DOCKERFILE.test(path)
}

function isDockerfileWithHereDocument(file: FileFacts): boolean {
  if (!file.info.hasWholeHereDocument || file.hasShebang) return false
  return isDockerfile(file.path, file.extension) || isDockerfileByContent(file)
}

export function isCrontab(path: string, extension: string, {resembles}: ContentInfo): boolean {
  const hasJob = resembles.includes('crontab')
  if (!hasJob && !resembles.includes('crontab-without-jobs')) return false

  const hasName =
    CRONTAB.test(path) || (CRON_FOLDER.test(path) && !hasKnownPurpose(path, extension))
  if (!hasName) return false

  // Without a job, only the name speaks for a crontab.
  return hasJob || !alsoNamesOtherType(path)
}

/** Whether `cron` in this path may only say what the file is for, as in `.env.cron` or `cron.d/app.env`. */
function alsoNamesOtherType(crontabPath: string): boolean {
  const name = nameOf(crontabPath)
  if (name.startsWith('.') || ENV_WORD.test(name)) return true

  const stem = name.replace(CRON_EXTENSION, '')
  return stem !== name && hasKnownPurpose(stem, extensionOf(stem))
}

function isBatch(file: FileFacts): boolean {
  const {extension, info} = file
  if (isDockerfileByContent(file)) return false
  if (extension === 'bat') return true
  if (extension !== 'cmd') return false
  return info.hasLabel === true || info.resembles.includes('batch')
}

function isBatchAndShell({extension, info, hasShebang}: FileFacts): boolean {
  if (!BATCH_EXTENSIONS.has(extension)) return false
  return hasShebang || info.resembles.includes('batch-and-shell')
}

function hasCrsAsData({extension, mode, info, hasShebang}: FileFacts): boolean {
  if (!VERBATIM_EXTENSIONS.has(extension)) return false

  const isExecutableScript = hasShebang && mode === 'executable'
  return !isExecutableScript || info.signature === 'patch'
}

function isVisualBasic({extension, info}: FileFacts): boolean {
  if (BASIC_EXTENSIONS.has(extension)) return info.resembles.includes('basic')
  return info.signature === 'basic' && SHARED_BASIC_EXTENSIONS.has(extension)
}

function mayBeBatchOrBasic({extension, info}: FileFacts): boolean {
  const hasExtension = extension === 'cmd' || BASIC_EXTENSIONS.has(extension)
  return hasExtension && !info.resembles.includes('not-batch')
}

function isHuskyHook({path, extension, info, hasShebang}: FileFacts): boolean {
  if (hasShebang || !HUSKY_HOOK.test(path)) return false
  return !isNeverRun(path, extension) && !info.resembles.includes('data')
}

function isEnvFile({path, extension, info, hasShebang}: FileFacts): boolean {
  if (hasShebang || !info.resembles.includes('env')) return false
  if (!ENV_FILE.test(nameOf(path))) return false
  return !hasKnownPurpose(path, extension) && !isShellByName(path, extension)
}

function hasLauncher({path, extension, mode, info, hasShebang}: FileFacts): boolean {
  if (info.signature !== 'launcher' || mode === 'plain') return false
  return !hasShebang && !isShellByName(path, extension)
}

function isAutotoolsInput({path, info, hasShebang}: FileFacts): boolean {
  if (hasShebang) return false
  if (AUTOTOOLS.test(path)) return true
  if (info.resembles.includes('autotools') && MAYBE_AUTOTOOLS.test(path)) return true
  return info.resembles.includes('autoheader') && nameOf(path) === 'config.h.in'
}

/** Comes before every other row, and is the only one that UTF-16 can fit. */
export const SIGNED: Format = {
  kind: 'signed',
  eol: 'ignore',
  description: 'A file that ends with an Authenticode signature',
  reason: 'any change to its bytes breaks its signature',
  fits: ({info}) => info.isSigned,
}

export const FORMATS: Format[] = [
  {
    kind: 'verbatim',
    eol: 'ignore',
    description: 'A batch file with a shebang, or with lines for a shell such as `:; exit`',
    reason: 'two systems run it, and either ending could break it',
    fits: isBatchAndShell,
  },
  {
    kind: 'batch',
    eol: 'crlf',
    description: 'A batch file (`.bat`, or `.cmd` with batch commands) that has a label',
    reason: 'batch files use CRLF',
    harm: 'cmd.exe can miss its labels',
    coversExtension: true,
    fits: file => isBatch(file) && file.info.hasLabel !== false,
  },
  {
    kind: 'batch',
    eol: 'crlf',
    description: 'A batch file without a label',
    reason: 'batch files use CRLF',
    coversExtension: true,
    fits: isBatch,
  },
  {
    kind: 'verbatim',
    eol: 'ignore',
    description: `${inMarkdown(VERBATIM_EXTENSIONS)}, unless it is an executable script`,
    reason: 'the CRs in this format are data',
    coversExtension: true,
    fits: hasCrsAsData,
  },
  {
    kind: 'verbatim',
    eol: 'ignore',
    description: 'A file that contains a diff, in `patches/` or named `files/patch-*`',
    reason: 'the CRs in a patch are data',
    fits: ({path, extension, info}) => info.signature === 'patch' && mayBePatch(path, extension),
  },
  {
    kind: 'verbatim',
    eol: 'ignore',
    description: `${inMarkdown(HL7_EXTENSIONS)}, or a file that starts with an \`MSH\`, \`FHS\` or \`BHS\` segment`,
    reason: 'in HL7, CR ends a segment',
    fits: ({extension, info}) => info.signature === 'hl7' || HL7_EXTENSIONS.has(extension),
  },
  {
    kind: 'basic',
    eol: 'crlf',
    description: `Visual Basic content in ${inMarkdown([...BASIC_EXTENSIONS, ...SHARED_BASIC_EXTENSIONS])}`,
    reason: 'VBA and VB6 use CRLF',
    harm: 'the VB editor cannot import it',
    fits: isVisualBasic,
  },
  {
    kind: 'verbatim',
    eol: 'ignore',
    description: `Any other ${inMarkdown(['cmd', ...BASIC_EXTENSIONS])}, unless it looks like another language`,
    reason: 'its content does not show whether it needs CRLF',
    fits: mayBeBatchOrBasic,
  },
  {
    kind: 'studio',
    eol: 'crlf',
    description: `A Developer Studio project in ${inMarkdown(STUDIO_EXTENSIONS)}`,
    reason: 'Developer Studio uses CRLF',
    harm: 'Developer Studio cannot open it',
    fits: ({extension, info}) => info.signature === 'studio' && STUDIO_EXTENSIONS.has(extension),
  },
  {
    kind: 'script',
    eol: 'lf',
    description: 'A hook in `.husky/`',
    reason: 'husky hands its hooks to a shell',
    isReadByShell: true,
    fits: isHuskyHook,
  },
  {
    kind: 'script',
    eol: 'lf',
    description:
      'A crontab: `crontab`, `*.cron`, `*.crontab`, `debian/*.cron.d`, or a file in `cron.d/` or `crontabs/`',
    reason: 'cron hands each line to a shell',
    isReadByShell: true,
    fits: ({path, extension, info, hasShebang}) => !hasShebang && isCrontab(path, extension, info),
  },
  {
    kind: 'env',
    eol: 'lf',
    description: '`.env`, `.env.*` or `*.env`, if it starts by setting a variable',
    reason: '`.env` files use LF',
    harm: 'a shell takes the CR for part of each value',
    fits: isEnvFile,
  },
  {
    kind: 'unix',
    eol: 'lf',
    description:
      'An executable whose first line is a shell command, such as `//usr/bin/env go run "$0"`',
    reason: 'a shell runs its first line',
    harm: 'a shell takes the CR for part of its first line',
    fits: hasLauncher,
  },
  {
    kind: 'unix',
    eol: 'lf',
    description: 'A Dockerfile with a here-document',
    reason: 'a Dockerfile with a here-document uses LF',
    harm: 'the CRs of its here-documents reach the shell',
    isStrict: true,
    fits: isDockerfileWithHereDocument,
  },
  {
    kind: 'unix',
    eol: 'lf',
    description: 'Input of the autotools, such as `configure.ac`, `Makefile.am` or `m4/*.m4`',
    reason: 'the autotools use LF',
    harm: 'the autotools can copy the CRs into the build',
    isStrict: true,
    fits: isAutotoolsInput,
  },
  {
    kind: 'unix',
    eol: 'lf',
    description: '`.tool-versions`',
    reason: '`.tool-versions` uses LF',
    harm: 'asdf takes the CR for part of each version',
    isStrict: true,
    fits: ({path}) => nameOf(path) === '.tool-versions',
  },
]

/** In a gitignore file, finds the lines whose CRs match the name of the macOS folder icon. */
export function folderIconLinesFinder(path: string): IgnoredLinesFinder | undefined {
  return IGNORE_FILE.test(nameOf(path)) ? iconLines : undefined
}

function iconLines(text: string): Set<number> {
  const lineNumbers = new Set<number>()
  for (const [index, line] of text.split('\n').entries()) {
    if (FOLDER_ICON.test(line)) lineNumbers.add(index + 1)
  }
  return lineNumbers
}
