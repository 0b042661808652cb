/** UTF-16 or UTF-32, known by its byte-order mark. */
export interface WideEncoding {
  width: 2 | 4
  isBigEndian: boolean
}

export const UTF8_BOM = '\xef\xbb\xbf'

export function detectWideEncoding(start: Buffer): WideEncoding | undefined {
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
      units[index] = isBigEndian
        ? bytes.readUIntBE(index * width, width)
        : bytes.readUIntLE(index * width, width)
    }
    this.rest = bytes.subarray(units.length * width)
    return units
  }
}

export function writeUnits(units: ArrayLike<number>, {width, isBigEndian}: WideEncoding): Buffer {
  const bytes = Buffer.allocUnsafe(units.length * width)
  for (let index = 0; index < units.length; index++) {
    if (isBigEndian) bytes.writeUIntBE(units[index]!, index * width, width)
    else bytes.writeUIntLE(units[index]!, index * width, width)
  }
  return bytes
}

/** UTF-16 or UTF-32 text as UTF-8, without its byte-order mark. Only for reading and showing: a fix never decodes. */
export function narrowed(bytes: Buffer): Buffer {
  const wideEncoding = detectWideEncoding(bytes)
  if (!wideEncoding) return bytes
  const units = new UnitReader(wideEncoding).read(bytes).subarray(1)
  return Buffer.from(Array.from(units, unit => String.fromCodePoint(Math.min(unit, 0x10ffff))).join(''))
}
