/** Bytes that can be read more than once. A chunk is valid only until the next one is asked for. */
export type Content = Iterable<Buffer>

export type Ending = 'lf' | 'crlf' | 'cr'

export const ENDING_TEXT: Record<Ending, string> = {lf: '\n', crlf: '\r\n', cr: '\r'}
export const LF = 0x0a
export const CR = 0x0d

/** The modes that git stores. `unknown` is a regular file on a file system without an executable bit. */
export type Mode = 'plain' | 'executable' | 'unknown' | 'symlink' | 'submodule'

export const MODE_NUMBERS: Record<Mode, string> = {
  plain: '100644',
  executable: '100755',
  unknown: '100644',
  symlink: '120000',
  submodule: '160000',
}

export function isRegular(mode: Mode): boolean {
  return mode !== 'symlink' && mode !== 'submodule'
}

export function collect(content: Content): Buffer {
  return Buffer.concat(Array.from(content, chunk => Buffer.from(chunk)))
}

/** The lines, each with its ending. */
export function linesIn(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? []
}
