// Recognises formats by their first or last bytes.
import {groupBy} from '../../util/collections'
import {UTF8_BOM} from '../../util/content'

export type Signature = 'lfs-pointer' | 'program' | 'data' | 'hl7' | 'basic' | 'studio' | 'launcher' | 'patch'

const LFS_POINTER_BYTES = 1024
const LFS_POINTER = /^version https:\/\/(git-lfs\.github\.com|hawser\.github\.com)\/spec\/v1\r?\n/

type Row = [start: string, signature: Signature, confirms?: (head: string) => boolean]

// ELF, Mach-O in its byte orders and widths, universal Mach-O, and WebAssembly.
const PROGRAMS =
  '\x7fELF,\xfe\xed\xfa\xce,\xfe\xed\xfa\xcf,\xce\xfa\xed\xfe,\xcf\xfa\xed\xfe,\xca\xfe\xba\xbe,\0asm'
// Formats that hold byte offsets or lengths, and may have neither a NUL nor many control bytes.
const DATA =
  '%PDF-,%FDF-,\x89PNG,GIF87a,GIF89a,\xff\xd8\xff,PK\x03\x04,\x1f\x8b,!<arch>\n,' +
  '# v2 git bundle\n,# v3 git bundle\n,SVN-fs-dump-format-version:,WARC/0.,WARC/1.'
const STUDIO = ['Developer Studio', 'eMbedded Visual Tools'].flatMap(product => [
  `# Microsoft ${product} Project File`,
  `Microsoft ${product} Workspace File`,
])

export const SIGNATURES: Row[] = [
  ...DATA.split(',').map((start): Row => [start, 'data']),
  ...PROGRAMS.split(',').map((start): Row => [start, 'program']),
  ['MZ', 'program', head => head.slice(0, 129).includes('\0')],
  ...['MSH|', 'FHS|', 'BHS|', '\vMSH|'].map((start): Row => [start, 'hl7']),
  ...['VERSION 1.0 CLASS', 'VERSION 4.0', 'VERSION 5.0', 'Attribute VB_'].map((start): Row => [
    start,
    'basic',
  ]),
  ...STUDIO.map((start): Row => [start, 'studio']),
  ['version ', 'lfs-pointer', head => LFS_POINTER.test(head) && head.length < LFS_POINTER_BYTES],
]

const BY_FIRST_BYTE = groupBy(SIGNATURES, ([start]) => start[0])

/** `head` is the start of a file, one character per byte. */
export function signatureOf(head: string): Signature | undefined {
  return BY_FIRST_BYTE.get(head[0])?.find(row => head.startsWith(row[0]) && (row[2]?.(head) ?? true))?.[1]
}

const BASIC_LINE = /^(Attribute VB_\w+ = |Option (Explicit|Compare \w+)\r|End (Sub|Function)\r)/m
const HUNK = /\n(?:\+\+\+ [^\n]{1,1024}\n@@ -\d|\*{15}[^\n]{0,200}\n\*\*\* \d)/
// A launcher is a first line that a shell runs, and that the file's own language ignores.
const LAUNCHERS = [
  /^(?:\/\/+|\/\*\/\.\.\/)(?:usr\/(?:local\/)?bin|bin)\/[\w.+-]+(?:[\s;]|$)/,
  /^(?:\/[/*]|["']*(?::|true|exec|eval)\b|["']?:)[^\n]{0,200}\$(?:0(?![\d.,])|\{0\b)/,
  /^#if 0[ \t\r]*\n(?:(?!#endif)[^\n]{0,300}\n){0,20}?(?!#endif)[^\n]{0,300}\$(?:0(?![\d.,])|\{0\b)/,
]

/** The signatures that the fast path does not look for: one after a byte-order mark, a launcher, a patch, or VB code. */
export function textSignatureOf(head: string, hasCr: boolean): Signature | undefined {
  const text = head.startsWith(UTF8_BOM) ? head.slice(UTF8_BOM.length) : head
  const afterBom = text === head ? undefined : signatureOf(text)
  if (afterBom === 'hl7' || afterBom === 'basic' || afterBom === 'studio') return afterBom
  if (LAUNCHERS.some(launcher => launcher.test(text))) return 'launcher'
  if (HUNK.test(head)) return 'patch'
  return hasCr && BASIC_LINE.test(head) ? 'basic' : undefined
}

// The last line of the block in any comment style, or the element that a Windows Script File ends in.
const AUTHENTICODE =
  /[\r\n](?:\W{1,4}|rem) SIG \W{1,2} End signature block\W*$|\*\* SIG \*\* \S+\s*<\/signature>(?:\s*<\/\w+>)*\W*$/i

export function endsInAuthenticode(end: string): boolean {
  return end.includes(' SIG ') && AUTHENTICODE.test(end)
}
