// The fast path. Most files have no CR, no NUL and no shebang, which a look at the first bytes and two native searches
// can prove. Only the other files get a full scan.
import {CR, LF} from '../../util/content'
import {isUnprintable, NO_ENDINGS} from './endings'
import type {ContentInfo} from './scanner'
import {signatureOf, SIGNATURES} from './signatures'

/** The same as `scan([])`. */
export const EMPTY: ContentInfo = {
  size: 0,
  isBinary: false,
  signature: undefined,
  wideEncoding: undefined,
  hasUtf8Bom: false,
  hasNul: false,
  hasCr: false,
  hasLf: false,
  endings: NO_ENDINGS,
  shebangLine: undefined,
  resembles: [],
  hasLabel: false,
  hasHereDocument: false,
  hasWholeHereDocument: false,
  endsInComment: false,
  onlyLine: undefined,
  isSigned: false,
  usesAnsible: false,
  hasCodingOnLine2: false,
}

export const PLAIN_LF: ContentInfo = {
  ...EMPTY,
  size: 1,
  hasLf: true,
  endings: {...NO_ENDINGS, lf: {count: 1, line: 1}},
}
const NO_FINAL_NEWLINE = {...PLAIN_LF, endings: {...PLAIN_LF.endings, lacksFinalNewline: true}}
const NO_NEWLINE = {...EMPTY, size: 1, endings: {...NO_ENDINGS, lacksFinalNewline: true}}

/** Every file that takes the fast path gets one of these. */
export const PLACEHOLDERS = [PLAIN_LF, NO_FINAL_NEWLINE, NO_NEWLINE]

/** A placeholder has no real counts, so scan the file before reporting on it. */
export function isPlaceholder(info: ContentInfo): boolean {
  return PLACEHOLDERS.includes(info)
}

const HEAD_BYTES = 128
// A stray character before `#!` can have several bytes, so the `!` is looked for this far in.
const MARKER_BYTES = 8
const BANG = 0x21
const BEFORE_BANG = byteTable('#3$@%')
// A byte-order mark, anything like a shebang, or only white space, after which a shebang could still follow.
const SPECIAL_START = /^(?:[\xef\xfe\xff]|[ \t\n]*(?:!|#[ \t]*(?:[!/]|$)|#[1~@|][ \t]*\/|$))/
const SPECIAL_FIRST_BYTES = byteTable(`\xef\xfe\xff \t\n!#${SIGNATURES.map(([start]) => start[0]).join('')}`)
const UNPRINTABLE = new Uint8Array(256).map((_, byte) => Number(isUnprintable(byte)))

function byteTable(characters: string): Uint8Array {
  const table = new Uint8Array(256)
  for (const byte of Buffer.from(characters, 'latin1')) table[byte] = 1
  return table
}

export class QuickScanner {
  private size = 0
  private last = 0
  private hasLf = false
  private needsScan = false
  /** Kept only if its first byte could start a signature or a shebang. */
  private head: string | undefined

  /** Returns false once the file needs a scan. */
  push(chunk: Buffer): boolean {
    if (!this.needsScan && chunk.length > 0) this.look(chunk)
    return !this.needsScan
  }

  private look(chunk: Buffer): void {
    const {length} = chunk
    const headBytes = Math.min(length, HEAD_BYTES - this.size)
    let unprintable = 0
    for (let at = 0; at < headBytes; at++) unprintable |= UNPRINTABLE[chunk[at]!]!
    const hasShebangMarker = this.size < MARKER_BYTES && this.hasShebangMarker(chunk)
    if (this.size === 0 && SPECIAL_FIRST_BYTES[chunk[0]!]) this.head = ''
    if (this.head !== undefined && headBytes > 0) this.head += chunk.toString('latin1', 0, headBytes)
    this.size += length
    this.last = chunk[length - 1]!
    this.hasLf ||= this.last === LF || chunk.includes(LF)
    this.needsScan =
      unprintable > 0 ||
      hasShebangMarker ||
      (headBytes > 0 && this.size >= HEAD_BYTES && this.hasSpecialStart()) ||
      chunk.indexOf(CR) >= 0 ||
      chunk.indexOf(0) >= 0
  }

  private hasShebangMarker(chunk: Buffer): boolean {
    const end = Math.min(chunk.length, MARKER_BYTES - this.size)
    for (let at = 0; at < end; at++)
      if (chunk[at] === BANG && BEFORE_BANG[at > 0 ? chunk[at - 1]! : this.last]) return true
    return false
  }

  /** Undefined if the file needs a full scan. */
  finish(): ContentInfo | undefined {
    if (this.size === 0) return EMPTY
    if (this.needsScan || (this.size < HEAD_BYTES && this.hasSpecialStart())) return undefined
    return this.last === LF ? PLAIN_LF : this.hasLf ? NO_FINAL_NEWLINE : NO_NEWLINE
  }

  private hasSpecialStart(): boolean {
    const {head} = this
    return head !== undefined && (SPECIAL_START.test(head) || signatureOf(head) !== undefined)
  }
}
