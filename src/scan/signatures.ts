export type Signature = 'lfs-pointer' | 'program' | 'data'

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

export const SIGNATURES: Row[] = [
  ...DATA.split(',').map((start): Row => [start, 'data']),
  ...PROGRAMS.split(',').map((start): Row => [start, 'program']),
  ['MZ', 'program', head => head.slice(0, 129).includes('\0')],
  ['version ', 'lfs-pointer', head => LFS_POINTER.test(head) && head.length < LFS_POINTER_BYTES],
]

/** `head` is the start of a file, one character per byte. */
export function signatureOf(head: string): Signature | undefined {
  return SIGNATURES.find(([start, , confirms]) => head.startsWith(start) && (confirms?.(head) ?? true))?.[1]
}
