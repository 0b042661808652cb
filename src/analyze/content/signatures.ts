// Recognises formats by their first or last bytes.
import {groupBy} from '../../util/collections'
import {UTF8_BOM} from '../../util/content'

export type Signature =
  'lfs-pointer' | 'program' | 'data' | 'hl7' | 'basic' | 'studio' | 'launcher' | 'patch'

const LFS_POINTER_BYTES = 1024
const LFS_POINTER = /^version https:\/\/(git-lfs\.github\.com|hawser\.github\.com)\/spec\/v1\r?\n/

interface Row {
  prefix: string
  signature: Signature
  /** A further test, for a prefix that other files have too. */
  confirms?: (head: string) => boolean
}

const PROGRAM_PREFIXES = [
  '\x7fELF',
  // Mach-O in its byte orders and widths, and universal Mach-O.
  '\xfe\xed\xfa\xce',
  '\xfe\xed\xfa\xcf',
  '\xce\xfa\xed\xfe',
  '\xcf\xfa\xed\xfe',
  '\xca\xfe\xba\xbe',
  // WebAssembly.
  '\0asm',
]

// Formats that hold byte offsets or lengths, and may have neither a NUL nor many control bytes.
const DATA_PREFIXES = [
  '%PDF-',
  '%FDF-',
  '\x89PNG',
  'GIF87a',
  'GIF89a',
  '\xff\xd8\xff', // JPEG
  'PK\x03\x04', // zip
  '\x1f\x8b', // gzip
  '!<arch>\n',
  '# v2 git bundle\n',
  '# v3 git bundle\n',
  'SVN-fs-dump-format-version:',
  'WARC/0.',
  'WARC/1.',
]

const HL7_PREFIXES = ['MSH|', 'FHS|', 'BHS|', '\vMSH|']
const BASIC_PREFIXES = ['VERSION 1.0 CLASS', 'VERSION 4.0', 'VERSION 5.0', 'Attribute VB_']
const STUDIO_PREFIXES = [
  '# Microsoft Developer Studio Project File',
  'Microsoft Developer Studio Workspace File',
  '# Microsoft eMbedded Visual Tools Project File',
  'Microsoft eMbedded Visual Tools Workspace File',
]

function rowsFor(signature: Signature, prefixes: string[]): Row[] {
  return prefixes.map(prefix => ({prefix, signature}))
}

const SIGNATURES: Row[] = [
  ...rowsFor('data', DATA_PREFIXES),
  ...rowsFor('program', PROGRAM_PREFIXES),
  ...rowsFor('hl7', HL7_PREFIXES),
  ...rowsFor('basic', BASIC_PREFIXES),
  ...rowsFor('studio', STUDIO_PREFIXES),
  {
    prefix: 'MZ',
    signature: 'program',
    confirms: head => head.slice(0, 129).includes('\0'),
  },
  {
    prefix: 'version ',
    signature: 'lfs-pointer',
    confirms: head => LFS_POINTER.test(head) && head.length < LFS_POINTER_BYTES,
  },
]

const BY_FIRST_BYTE = groupBy(SIGNATURES, row => row.prefix.charAt(0))

/** `head` is the start of a file, one character per byte. */
export function signatureOf(head: string): Signature | undefined {
  const rows = BY_FIRST_BYTE.get(head.charAt(0))
  if (!rows) return undefined

  for (const {prefix, signature, confirms} of rows) {
    if (!head.startsWith(prefix)) continue
    if (!confirms || confirms(head)) return signature
  }
  return undefined
}

export function withoutUtf8Bom(head: string): string {
  return head.startsWith(UTF8_BOM) ? head.slice(UTF8_BOM.length) : head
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
export function textSignatureOf(head: string, {hasCr}: {hasCr: boolean}): Signature | undefined {
  const text = withoutUtf8Bom(head)
  if (text !== head) {
    const signature = signatureOf(text)
    if (signature === 'hl7' || signature === 'basic' || signature === 'studio') return signature
  }

  if (LAUNCHERS.some(launcher => launcher.test(text))) return 'launcher'
  if (HUNK.test(head)) return 'patch'
  if (hasCr && BASIC_LINE.test(head)) return 'basic'
  return undefined
}

// The last line of the block in any comment style, or the element that a Windows Script File ends in.
const AUTHENTICODE =
  /[\r\n](?:\W{1,4}|rem) SIG \W{1,2} End signature block\W*$|\*\* SIG \*\* \S+\s*<\/signature>(?:\s*<\/\w+>)*\W*$/i

export function endsInAuthenticode(tail: string): boolean {
  return tail.includes(' SIG ') && AUTHENTICODE.test(tail)
}
