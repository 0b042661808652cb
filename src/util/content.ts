// A file's bytes, line endings, encoding and mode.
import {endianness} from 'node:os'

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

export function toBuffer(content: Content): Buffer {
  const copies = Array.from(content, chunk => Buffer.from(chunk))
  return Buffer.concat(copies)
}

/** The lines, each with its ending. */
export function linesWithEndings(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? []
}

/** UTF-16 or UTF-32, known by its byte-order mark. */
export interface WideEncoding {
  width: 2 | 4
  isBigEndian: boolean
}

export const UTF8_BOM = '\xef\xbb\xbf'

export function detectWideEncoding(start: Buffer): WideEncoding | undefined {
  const first = start[0]
  if (first !== 0xff && first !== 0xfe && first !== 0) return undefined

  const bom = start.toString('hex', 0, 4)
  if (bom === 'fffe0000') return {width: 4, isBigEndian: false}
  if (bom === '0000feff') return {width: 4, isBigEndian: true}
  if (bom.startsWith('fffe')) return {width: 2, isBigEndian: false}
  if (bom.startsWith('feff')) return {width: 2, isBigEndian: true}
  return undefined
}

export function encodingName({width}: WideEncoding): string {
  return `UTF-${width * 8}`
}

/** Cuts chunks into whole code units, holding back a unit that a chunk's end divides. */
export class UnitReader {
  private rest: Buffer = Buffer.alloc(0)

  constructor(private readonly wideEncoding: WideEncoding) {}

  get hasRest(): boolean {
    return this.rest.length > 0
  }

  read(chunk: Buffer): Uint32Array {
    const {width, isBigEndian} = this.wideEncoding
    const bytes = Buffer.concat([this.rest, chunk])
    const units = new Uint32Array(Math.floor(bytes.length / width))
    for (let index = 0; index < units.length; index++) {
      const offset = index * width
      units[index] = isBigEndian ? bytes.readUIntBE(offset, width) : bytes.readUIntLE(offset, width)
    }

    this.rest = bytes.subarray(units.length * width)
    return units
  }
}

export function writeUnits(units: ArrayLike<number>, {width, isBigEndian}: WideEncoding): Buffer {
  const array = width === 2 ? new Uint16Array(units) : new Uint32Array(units)
  const bytes = Buffer.from(array.buffer)

  // A typed array has the machine's byte order.
  const isMachineBigEndian = endianness() === 'BE'
  if (isBigEndian === isMachineBigEndian) return bytes
  return width === 2 ? bytes.swap16() : bytes.swap32()
}

const MAX_CODE_POINT = 0x10ffff

/** UTF-16 or UTF-32 text as UTF-8, without its byte-order mark. Only for reading and showing: a fix never decodes. */
export function toUtf8(bytes: Buffer): Buffer {
  const wideEncoding = detectWideEncoding(bytes)
  if (!wideEncoding) return bytes

  const units = new UnitReader(wideEncoding).read(bytes)
  let text = ''
  for (const unit of units.subarray(1)) {
    text += String.fromCodePoint(Math.min(unit, MAX_CODE_POINT))
  }
  return Buffer.from(text)
}
