export type Signature = 'lfs-pointer' | 'program' | 'data'

const LFS_POINTER = /^version https:\/\/(git-lfs\.github\.com|hawser\.github\.com)\/spec\/v1\r?\n/
const LFS_POINTER_BYTES = 1024

// ELF, PE, Mach-O in its byte orders and widths, universal Mach-O, and WebAssembly.
const PROGRAM =
  /^(\x7fELF|MZ[^]{0,126}\0|\xfe\xed\xfa[\xce\xcf]|[\xce\xcf]\xfa\xed\xfe|\xca\xfe\xba\xbe|\0asm)/

// Formats that hold byte offsets or lengths, and may have neither a NUL nor many control bytes.
const DATA =
  /^(%PDF-|%FDF-|\x89PNG|GIF8[79]a|\xff\xd8\xff|PK\x03\x04|\x1f\x8b|!<arch>\n|# v[23] git bundle\n|SVN-fs-dump-format-version:|WARC\/[01]\.)/

/** The first bytes of those above that can occur in a file without a NUL or a control byte at its start. */
export const SIGNATURE_STARTS = 'v%\x89G\xff!#SW\xfe\xce\xcf\xca'

/** `head` is the start of a file, one character per byte. */
export function signatureOf(head: string): Signature | undefined {
  if (DATA.test(head)) return 'data'
  if (PROGRAM.test(head)) return 'program'
  return LFS_POINTER.test(head) && head.length < LFS_POINTER_BYTES ? 'lfs-pointer' : undefined
}
