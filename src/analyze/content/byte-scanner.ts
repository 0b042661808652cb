// The part of the full scan that asks nothing about a file's language. It is all that a conversion needs.
import {CR, detectWideEncoding, LF, UnitReader, type WideEncoding} from '../../util/content'
import {EndingCounter} from './ending-counter'
import {NO_ENDINGS, type Endings} from './endings'
import {endsInAuthenticode, signatureOf, textSignatureOf, type Signature} from './signatures'

export interface ByteFacts {
  /** It has a NUL, as many control bytes as git takes for binary, or the signature of a binary format. */
  isBinary: boolean
  signature?: Signature
  wideEncoding?: WideEncoding
  /** Whether the bytes occur at all. Known for binaries too, whose endings are not counted. */
  hasNul: boolean
  hasCr: boolean
  hasLf: boolean
  endings: Endings
  isSigned: boolean
}

export const HEAD_BYTES = 8192
export const TAIL_BYTES = 1024
const BOM_BYTES = 4
const NO_BYTES = Buffer.alloc(0)
const NOT_ASCII = 0x80

export class ByteScanner {
  protected wideEncoding: WideEncoding | undefined
  protected size = 0
  /** The start of the file, one character per byte. */
  protected head = ''
  /** The end of what has been read, one character per byte. */
  protected tail = ''
  protected hasLf = false

  private readonly counter = new EndingCounter()
  /** The first bytes, held until there are enough to tell the encoding. */
  private pending: Buffer | undefined = NO_BYTES
  private unitReader: UnitReader | undefined
  private hasNul = false
  private hasCr = false

  push(chunk: Buffer): void {
    this.size += chunk.length

    if (!this.pending) {
      this.read(chunk)
    } else if (this.size < BOM_BYTES) {
      this.pending = Buffer.concat([this.pending, chunk])
    } else if (this.pending.length === 0) {
      this.begin(chunk)
    } else {
      this.begin(Buffer.concat([this.pending, chunk]))
    }
  }

  private begin(bytes: Buffer): void {
    this.pending = undefined
    this.wideEncoding = detectWideEncoding(bytes)

    if (this.wideEncoding) {
      this.unitReader = new UnitReader(this.wideEncoding)
      this.read(bytes.subarray(this.wideEncoding.width))
    } else {
      this.read(bytes)
    }
  }

  private read(chunk: Buffer): void {
    const bytes = this.narrow(chunk)
    if (this.head.length < HEAD_BYTES) {
      this.head += bytes.toString('latin1', 0, HEAD_BYTES - this.head.length)
    }

    this.hasNul ||= bytes.includes(0)
    this.hasCr ||= bytes.includes(CR)
    this.hasLf ||= bytes.includes(LF)
    if (!this.hasNul) this.readText(bytes)
  }

  protected readText(bytes: Buffer): void {
    this.counter.push(bytes)
    this.tail = tailAfter(this.tail, bytes)
  }

  /** UTF-16 and UTF-32 are scanned as one byte per code unit, since only ASCII characters matter here. */
  private narrow(chunk: Buffer): Buffer {
    if (!this.unitReader) return chunk

    const units = this.unitReader.read(chunk)
    return Buffer.from(units.map(unit => Math.min(unit, NOT_ASCII)))
  }

  finish(): ByteFacts {
    if (this.pending) this.begin(this.pending)

    const signature = this.findSignature()
    const isBinary = this.hasBinaryBytes() || signature === 'data' || signature === 'program'
    const isText = !isBinary
    return {
      isBinary,
      signature,
      wideEncoding: isText ? this.wideEncoding : undefined,
      hasNul: this.hasNul,
      hasCr: this.hasCr,
      hasLf: this.hasLf,
      endings: isText ? this.counter.finish() : NO_ENDINGS,
      isSigned: isText && endsInAuthenticode(this.tail),
    }
  }

  private findSignature(): Signature | undefined {
    if (this.wideEncoding) return undefined
    return signatureOf(this.head) ?? textSignatureOf(this.head, {hasCr: this.hasCr})
  }

  private hasBinaryBytes(): boolean {
    if (this.hasNul) return true
    // Text in UTF-16 or UTF-32 does not end in the middle of a code unit.
    if (this.unitReader) return this.unitReader.hasRest
    return this.counter.isMostlyUnprintable
  }
}

/** The end of a text, one character per byte, once `bytes` are added to it. */
export function tailAfter(tail: string, bytes: Buffer): string {
  const start = Math.max(0, bytes.length - TAIL_BYTES)
  const longer = tail + bytes.toString('latin1', start)
  return longer.slice(-TAIL_BYTES)
}
