// The quick first pass. Most files hold no CR, no NUL and no shebang, and two native searches prove it.
import {CR, LF} from '../../util/content'
import {isUnprintable, NO_ENDINGS} from './endings'
import type {ContentInfo} from './scanner'
import {signatureOf, SIGNATURES} from './signatures'

/** What a scan of no bytes gives. Spelt out, so that a clean run never compiles the scanner. */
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
  hasHereDocument: false,
  hasWholeHereDocument: false,
  endsInComment: false,
  onlyLine: undefined,
  isSigned: false,
  usesAnsible: false,
  hasCodingOnLine2: false,
}

/** These stand in for every file that a glance clears: one whose last line has an ending, and one without. */
export const [PLAIN_LF, PLAIN_LF_NO_FINAL_NEWLINE] = [false, true].map((lacksFinalNewline): ContentInfo => {
  const endings = {...NO_ENDINGS, lf: {count: 1, line: 1}, lacksFinalNewline}
  return {...EMPTY, size: 1, hasLf: true, endings}
}) as [ContentInfo, ContentInfo]

/** Such facts have no real counts: scan the file before reporting on it. */
export function isPlaceholder(info: ContentInfo): boolean {
  return info === PLAIN_LF || info === PLAIN_LF_NO_FINAL_NEWLINE
}

const HEAD_BYTES = 128
// As far in as a stray character can push the `!` of a shebang.
const MARKER_BYTES = 8
const BANG = 0x21
const BEFORE_BANG = byteTable('#3$@%')
// A byte-order mark, anything like a shebang, or a start so blank that one could still follow.
const NOTABLE_START = /^(?:[\xef\xfe\xff]|[ \t\n]*(?:!|#[ \t]*(?:[!/]|$)|#[1~@|][ \t]*\/|$))/
const DOUBTFUL_FIRST_BYTES = byteTable(`\xef\xfe\xff \t\n!#${SIGNATURES.map(([start]) => start[0]).join('')}`)
const UNPRINTABLE = new Uint8Array(256).map((_, byte) => Number(isUnprintable(byte)))

function byteTable(characters: string): Uint8Array {
  const table = new Uint8Array(256)
  for (const byte of Buffer.from(characters, 'latin1')) table[byte] = 1
  return table
}

export class QuickScanner {
  private size = 0
  private last = 0
  private isNotable = false
  /** Kept only if its first byte could start something notable. */
  private head: string | undefined

  /** Returns false once the file needs a scan. */
  push(chunk: Buffer): boolean {
    if (!this.isNotable && chunk.length > 0) this.look(chunk)
    return !this.isNotable
  }

  private look(chunk: Buffer): void {
    const {length} = chunk
    const headBytes = Math.min(length, HEAD_BYTES - this.size)
    let unprintable = 0
    for (let at = 0; at < headBytes; at++) unprintable |= UNPRINTABLE[chunk[at]!]!
    const hasMarker = this.size < MARKER_BYTES && this.hasMarker(chunk)
    if (this.size === 0 && DOUBTFUL_FIRST_BYTES[chunk[0]!]) this.head = ''
    if (this.head !== undefined && headBytes > 0) this.head += chunk.toString('latin1', 0, headBytes)
    this.size += length
    this.last = chunk[length - 1]!
    this.isNotable =
      unprintable > 0 ||
      hasMarker ||
      (headBytes > 0 && this.size >= HEAD_BYTES && this.hasNotableHead()) ||
      chunk.indexOf(CR) >= 0 ||
      chunk.indexOf(0) >= 0
  }

  private hasMarker(chunk: Buffer): boolean {
    const end = Math.min(chunk.length, MARKER_BYTES - this.size)
    for (let at = 0; at < end; at++)
      if (chunk[at] === BANG && BEFORE_BANG[at > 0 ? chunk[at - 1]! : this.last]) return true
    return false
  }

  /** Nothing for a file that needs a scan. */
  finish(): ContentInfo | undefined {
    if (this.size === 0) return EMPTY
    if (this.isNotable || (this.size < HEAD_BYTES && this.hasNotableHead())) return undefined
    return this.last === LF ? PLAIN_LF : PLAIN_LF_NO_FINAL_NEWLINE
  }

  private hasNotableHead(): boolean {
    const {head} = this
    return head !== undefined && (NOTABLE_START.test(head) || signatureOf(head) !== undefined)
  }
}
