// The formats that need a particular line ending, or must be left alone, whatever a policy for all files says.
// The first row that fits decides. A name that other files have too is only a guess, so the content must agree before
// a row asks for an ending. A row that leaves the file alone needs no such proof.
import type {Mode} from '../../util/content'
import {nameOf} from '../../util/paths'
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
export type Kind = 'text' | 'script' | 'payload' | 'binary' | 'wide' | FormatKind

type FormatKind = 'signed' | 'verbatim' | 'batch' | 'basic' | 'studio' | 'script' | 'env' | 'unix'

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
  /** Whether every file with its extension is like it, so that a wildcard can stand for them all. */
  ownsExtension?: boolean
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
  return (
    SPECIAL_EXTENSIONS.has(extension) || SPECIAL_PATH.test(path) || isShellByName(path, extension)
  )
}

function inMarkdown(extensions: Iterable<string>): string {
  const names = Array.from(extensions, name => `\`.${name}\``)
  return listed(names, 'or')
}

export function isDockerfile(path: string, extension: string): boolean {
  if (!DOCKERFILE.test(path) || extension === 'dockerignore') return false
  return !extension || !hasKnownPurpose(path, extension)
}

export function isCrontab(path: string, extension: string, {resembles}: ContentInfo): boolean {
  const hasName =
    CRONTAB.test(path) || (CRON_FOLDER.test(path) && !hasKnownPurpose(path, extension))
  return hasName && resembles.includes('crontab')
}

function isBatch(extension: string, {resembles, hasLabel}: ContentInfo): boolean {
  return (
    extension === 'bat' ||
    (extension === 'cmd' && (hasLabel === true || resembles.includes('batch')))
  )
}

/** Comes before every other row, and is the only one that UTF-16 can fit. */
export const SIGNED: Format = {
  kind: 'signed',
  wants: 'ignore',
  knownBy: 'A file that ends with an Authenticode signature',
  reason: 'any change to its bytes breaks its signature',
  fits: (_, __, {isSigned}) => isSigned,
}

const ROWS: Omit<Format, 'wants'>[] = [
  {
    kind: 'verbatim',
    knownBy: 'A batch file with a shebang, or with lines for a shell such as `:; exit`',
    reason: 'two systems run it, and either ending could break it',
    fits: (_, extension, {resembles}, hasShebang) =>
      BATCH_EXTENSIONS.has(extension) && (hasShebang || resembles.includes('batch-and-shell')),
  },
  {
    kind: 'batch',
    knownBy: 'A batch file (`.bat`, or `.cmd` with batch commands) that has a label',
    reason: 'batch files use CRLF',
    harm: 'cmd.exe can miss its labels',
    ownsExtension: true,
    fits: (_, extension, info) => isBatch(extension, info) && info.hasLabel !== false,
  },
  {
    kind: 'batch',
    knownBy: 'A batch file without a label',
    reason: 'batch files use CRLF',
    ownsExtension: true,
    fits: (_, extension, info) => isBatch(extension, info),
  },
  {
    kind: 'verbatim',
    knownBy: `${inMarkdown(VERBATIM_EXTENSIONS)}, unless it is an executable script`,
    reason: 'the CRs in this format are data',
    ownsExtension: true,
    fits: (_, extension, {signature}, hasShebang, mode) =>
      VERBATIM_EXTENSIONS.has(extension) &&
      !(hasShebang && mode === 'executable' && signature !== 'patch'),
  },
  {
    kind: 'verbatim',
    knownBy: 'A file that contains a diff, in `patches/` or named `files/patch-*`',
    reason: 'the CRs in a patch are data',
    fits: (path, extension, {signature}) => signature === 'patch' && mayBePatch(path, extension),
  },
  {
    kind: 'verbatim',
    knownBy: `${inMarkdown(HL7_EXTENSIONS)}, or a file that starts with an \`MSH\`, \`FHS\` or \`BHS\` segment`,
    reason: 'in HL7, CR ends a segment',
    fits: (_, extension, {signature}) => signature === 'hl7' || HL7_EXTENSIONS.has(extension),
  },
  {
    kind: 'basic',
    knownBy: `Visual Basic content in ${inMarkdown([...BASIC_EXTENSIONS, ...SHARED_BASIC_EXTENSIONS])}`,
    reason: 'VBA and VB6 use CRLF',
    harm: 'the VB editor cannot import it',
    fits: (_, extension, {signature, resembles}) =>
      BASIC_EXTENSIONS.has(extension)
        ? resembles.includes('basic')
        : signature === 'basic' && SHARED_BASIC_EXTENSIONS.has(extension),
  },
  {
    kind: 'verbatim',
    knownBy: `Any other ${inMarkdown(['cmd', ...BASIC_EXTENSIONS])}, unless it looks like another language`,
    reason: 'its content does not show whether it needs CRLF',
    fits: (_, extension, {resembles}) =>
      (extension === 'cmd' || BASIC_EXTENSIONS.has(extension)) && !resembles.includes('not-batch'),
  },
  {
    kind: 'studio',
    knownBy: `A Developer Studio project in ${inMarkdown(STUDIO_EXTENSIONS)}`,
    reason: 'Developer Studio uses CRLF',
    harm: 'Developer Studio cannot open it',
    fits: (_, extension, {signature}) => signature === 'studio' && STUDIO_EXTENSIONS.has(extension),
  },
  {
    kind: 'script',
    knownBy: 'A hook in `.husky/`',
    reason: 'husky hands its hooks to a shell',
    isReadByShell: true,
    fits: (path, extension, {resembles}, hasShebang) =>
      !hasShebang &&
      HUSKY_HOOK.test(path) &&
      !isNeverRun(path, extension) &&
      !resembles.includes('data'),
  },
  {
    kind: 'script',
    knownBy:
      'A crontab: `crontab`, `*.cron`, `*.crontab`, `debian/*.cron.d`, or a file in `cron.d/` or `crontabs/`',
    reason: 'cron hands each line to a shell',
    isReadByShell: true,
    fits: (path, extension, info, hasShebang) => !hasShebang && isCrontab(path, extension, info),
  },
  {
    kind: 'env',
    knownBy: '`.env`, `.env.*` or `*.env`, if it starts by setting a variable',
    reason: '`.env` files use LF',
    harm: 'a shell takes the CR for part of each value',
    fits: (path, extension, {resembles}, hasShebang) =>
      ENV_FILE.test(nameOf(path)) &&
      resembles.includes('env') &&
      !hasShebang &&
      !hasKnownPurpose(path, extension) &&
      !isShellByName(path, extension),
  },
  {
    kind: 'unix',
    knownBy:
      'An executable whose first line is a shell command, such as `//usr/bin/env go run "$0"`',
    reason: 'a shell runs its first line',
    harm: 'a shell takes the CR for part of its first line',
    fits: (path, extension, {signature}, hasShebang, mode) =>
      signature === 'launcher' &&
      mode !== 'plain' &&
      !hasShebang &&
      !isShellByName(path, extension),
  },
  {
    kind: 'unix',
    knownBy: 'A Dockerfile with a here-document',
    reason: 'a Dockerfile with a here-document uses LF',
    harm: 'the CRs of its here-documents reach the shell',
    isStrict: true,
    fits: (path, extension, {hasWholeHereDocument}, hasShebang) =>
      hasWholeHereDocument && !hasShebang && isDockerfile(path, extension),
  },
  {
    kind: 'unix',
    knownBy: 'Input of the autotools, such as `configure.ac`, `Makefile.am` or `m4/*.m4`',
    reason: 'the autotools use LF',
    harm: 'the autotools can copy the CRs into the build',
    isStrict: true,
    fits: (path, _, {resembles}, hasShebang) =>
      !hasShebang &&
      (AUTOTOOLS.test(path) ||
        (MAYBE_AUTOTOOLS.test(path) && resembles.includes('autotools')) ||
        (nameOf(path) === 'config.h.in' && resembles.includes('autoheader'))),
  },
  {
    kind: 'unix',
    knownBy: '`.tool-versions`',
    reason: '`.tool-versions` uses LF',
    harm: 'asdf takes the CR for part of each version',
    isStrict: true,
    fits: path => nameOf(path) === '.tool-versions',
  },
]

const CRLF_KINDS: Kind[] = ['batch', 'basic', 'studio']

export const FORMATS: Format[] = ROWS.map(row => ({
  ...row,
  wants: row.kind === 'verbatim' ? 'ignore' : CRLF_KINDS.includes(row.kind) ? 'crlf' : 'lf',
}))

/** In a gitignore file, finds the lines whose CRs match the name of the macOS folder icon. */
export function dataLinesFinder(path: string): IgnoredLinesFinder | undefined {
  return IGNORE_FILE.test(nameOf(path)) ? iconLines : undefined
}

function iconLines(text: string): Set<number> {
  return new Set(text.split('\n').flatMap((line, at) => (FOLDER_ICON.test(line) ? [at + 1] : [])))
}
