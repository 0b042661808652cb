// The formats that need a particular line ending, or must be left alone, whatever a policy for all files says.
// The first row that fits decides.
import type {Mode} from '../../util/content'
import {nameOf} from '../../util/paths'
import {listed, words} from '../../util/text'
import type {ContentInfo, IgnoredLinesFinder} from '../content/scanner'
import {
  BATCH_EXTENSIONS,
  isCodeOrSetup,
  isNeverRun,
  isShellByName,
  mayBePatch,
  VERBATIM_EXTENSIONS,
} from './names'

export type Kind =
  | 'payload'
  | 'binary'
  | 'signed'
  | 'wide'
  | 'batch'
  | 'basic'
  | 'studio'
  | 'verbatim'
  | 'env'
  | 'unix'
  | 'script'
  | 'text'

export interface Format {
  kind: Kind
  /** For the manual, in Markdown. */
  knownBy: string
  wants: 'lf' | 'crlf' | 'ignore'
  reason: string
  /** Completes "so …": what the wrong ending breaks. */
  harm?: string
  /** The wrong ending is sure to break it, so it is never taken to be deliberate. */
  isStrict?: boolean
  /** A shell runs its lines, though it needs neither a shebang nor the executable bit. */
  isReadByShell?: boolean
  /** Whether others with its extension may be ordinary files, so that advice must name its path. */
  sharesExtension?: boolean
  fits(path: string, extension: string, info: ContentInfo, hasShebang: boolean, mode: Mode): boolean
}

const BASIC_EXTENSIONS = words('vbp vbg vbw vba doccls')
const SHARED_BASIC_EXTENSIONS = words('bas cls frm ctl dsr dob pag')
const STUDIO_EXTENSIONS = words('dsp dsw vcp vcw')
const HL7_EXTENSIONS = words('hl7 er7')
const HUSKY_HOOK = /(^|\/)\.husky\/(_\/)?[^/.]+$/
const CRONTAB =
  /(^|\/)(crontab(\.txt|\.j2|\.template|\.example)?|[^/]+\.cron(tab)?)$|(^|\/)debian\/([^/]+\.)?cron\.d$/i
const CRON_FOLDER = /(^|\/)(cron\.d|crontabs)\/[^/.][^/]*$/
const ENV_FILE = /^\.env([.-]|$)|\.env(\.(example|sample|template|dist))?$/i
const DOCKERFILE = /(^|[/._-])(docker|container)file([._-][^/]*)?$/i
const AUTOTOOLS =
  /(^|\/)(configure\.(ac|in)|config\.h\.in|(acinclude|aclocal|config|ax_\w+|m4\/[^/]+)\.m4)$|\.am$/
const IGNORE_FILE = /^(\.\w*|git|[^/]+\.git)ignore([-_.]\w+)?$|^ignore$/i
const FOLDER_ICON = /(^|[/!])Icon\r+$|\[\r+\]/

// The fast path checks one file for each extension. If a row depends on more of the path, one of these must match it.
export const SPECIAL_PATH = /\.env|\.husky\/|cron|erfile|debian\/con/i
export const SPECIAL_EXTENSIONS = words('ac m4 cfg mf')

function inMarkdown(extensions: Set<string>): string {
  return listed(
    Array.from(extensions, name => `\`.${name}\``),
    'or',
  )
}

function isOtherFile(path: string, extension: string): boolean {
  return isCodeOrSetup(path, extension) || isNeverRun(path, extension)
}

export function isDockerfile(path: string, extension: string): boolean {
  return (
    DOCKERFILE.test(path) && extension !== 'dockerignore' && (!extension || !isOtherFile(path, extension))
  )
}

export function isCrontab(path: string, extension: string): boolean {
  return CRONTAB.test(path) || (CRON_FOLDER.test(path) && !isOtherFile(path, extension))
}

/** Comes before every other row, and is the only one that UTF-16 can fit. */
export const SIGNED: Format = {
  kind: 'signed',
  knownBy: 'An Authenticode block at the end, in any comment style and encoding',
  wants: 'ignore',
  reason: 'any change to its bytes breaks its signature',
  sharesExtension: true,
  fits: (_, __, {isSigned}) => isSigned,
}

export const FORMATS: Format[] = [
  {
    kind: 'verbatim',
    knownBy: 'A batch file with a shebang',
    wants: 'ignore',
    reason: 'two systems run it, and either ending could break it',
    sharesExtension: true,
    fits: (_, extension, __, hasShebang) => hasShebang && BATCH_EXTENSIONS.has(extension),
  },
  {
    kind: 'batch',
    knownBy: inMarkdown(BATCH_EXTENSIONS),
    wants: 'crlf',
    reason: 'batch files use CRLF',
    harm: 'cmd.exe can miss its labels',
    fits: (_, extension) => BATCH_EXTENSIONS.has(extension),
  },
  {
    kind: 'verbatim',
    knownBy: inMarkdown(VERBATIM_EXTENSIONS),
    wants: 'ignore',
    reason: 'the CRs in this format are data',
    fits: (_, extension) => VERBATIM_EXTENSIONS.has(extension),
  },
  {
    kind: 'verbatim',
    knownBy: 'By its hunks, a file in `patches/`, or `files/patch-*`',
    wants: 'ignore',
    reason: 'the CRs in a patch are data',
    sharesExtension: true,
    fits: (path, extension, {signature}) => signature === 'patch' && mayBePatch(path, extension),
  },
  {
    kind: 'verbatim',
    knownBy: `${inMarkdown(HL7_EXTENSIONS)}; a first segment \`MSH\`, \`FHS\` or \`BHS\``,
    wants: 'ignore',
    reason: 'in HL7, CR ends a segment',
    sharesExtension: true,
    fits: (_, extension, {signature}) => signature === 'hl7' || HL7_EXTENSIONS.has(extension),
  },
  {
    kind: 'basic',
    knownBy: `${inMarkdown(BASIC_EXTENSIONS)}; by their content, ${inMarkdown(SHARED_BASIC_EXTENSIONS)}`,
    wants: 'crlf',
    reason: 'VBA and VB6 use CRLF',
    harm: 'the VB editor cannot import it',
    sharesExtension: true,
    fits: (_, extension, {signature}) =>
      BASIC_EXTENSIONS.has(extension) || (signature === 'basic' && SHARED_BASIC_EXTENSIONS.has(extension)),
  },
  {
    kind: 'studio',
    knownBy: `By their first line, ${inMarkdown(STUDIO_EXTENSIONS)}`,
    wants: 'crlf',
    reason: 'Developer Studio uses CRLF',
    harm: 'Developer Studio cannot open it',
    sharesExtension: true,
    fits: (_, extension, {signature}) => signature === 'studio' && STUDIO_EXTENSIONS.has(extension),
  },
  {
    kind: 'script',
    knownBy: 'A hook in `.husky/`',
    wants: 'lf',
    reason: 'husky hands its hooks to a shell',
    isReadByShell: true,
    sharesExtension: true,
    fits: (path, extension, _, hasShebang) =>
      !hasShebang && HUSKY_HOOK.test(path) && !isNeverRun(path, extension),
  },
  {
    kind: 'script',
    knownBy: '`crontab`, `*.cron`, `*.crontab`, `debian/*.cron.d`; a file in `cron.d/` or `crontabs/`',
    wants: 'lf',
    reason: 'cron hands each line to a shell',
    isReadByShell: true,
    sharesExtension: true,
    fits: (path, extension, _, hasShebang) => !hasShebang && isCrontab(path, extension),
  },
  {
    kind: 'env',
    knownBy: '`.env`, `.env.*` or `*.env`',
    wants: 'lf',
    reason: '`.env` files use LF',
    harm: 'a shell takes the CR for part of each value',
    sharesExtension: true,
    fits: (path, extension, _, hasShebang) =>
      ENV_FILE.test(nameOf(path)) &&
      !hasShebang &&
      !isOtherFile(path, extension) &&
      !isShellByName(path, extension),
  },
  {
    kind: 'unix',
    knownBy: 'An executable whose first line is for a shell, such as `//usr/bin/env go run "$0"`',
    wants: 'lf',
    reason: 'a shell runs its first line',
    harm: 'a shell takes the CR for part of its first line',
    sharesExtension: true,
    fits: (path, extension, {signature}, hasShebang, mode) =>
      signature === 'launcher' && mode !== 'plain' && !hasShebang && !isShellByName(path, extension),
  },
  {
    kind: 'unix',
    knownBy: 'A Dockerfile with a here-document',
    wants: 'lf',
    reason: 'a Dockerfile with a here-document uses LF',
    harm: 'the CRs of its here-documents reach the shell',
    isStrict: true,
    sharesExtension: true,
    fits: (path, extension, {hasWholeHereDocument}, hasShebang) =>
      hasWholeHereDocument && !hasShebang && isDockerfile(path, extension),
  },
  {
    kind: 'unix',
    knownBy: '`configure.ac`, `*.am`, `m4/*.m4` and other input of the autotools',
    wants: 'lf',
    reason: 'the autotools use LF',
    harm: 'the autotools can copy the CRs into the build',
    isStrict: true,
    sharesExtension: true,
    fits: (path, _, __, hasShebang) => !hasShebang && AUTOTOOLS.test(path),
  },
  {
    kind: 'unix',
    knownBy: '`.tool-versions`',
    wants: 'lf',
    reason: '`.tool-versions` uses LF',
    harm: 'asdf takes the CR for part of each version',
    isStrict: true,
    fits: path => nameOf(path) === '.tool-versions',
  },
]

/** In a gitignore file, finds the lines whose CRs match the name of the macOS folder icon. */
export function dataLinesFinder(path: string): IgnoredLinesFinder | undefined {
  return IGNORE_FILE.test(nameOf(path)) ? iconLines : undefined
}

function iconLines(text: string): Set<number> {
  return new Set(text.split('\n').flatMap((line, at) => (FOLDER_ICON.test(line) ? [at + 1] : [])))
}
