// The quick first pass. Most files hold no CR, no NUL and no shebang, and two native searches prove it.
import {CR, LF} from '../base/content'
import {isUnprintable} from './endings'
import {SIGNATURE_STARTS, signatureOf} from './signatures'

export const Look = {empty: 0, ordinary: 1, ordinaryButOpen: 2, notable: 3} as const
export type Look = (typeof Look)[keyof typeof Look]

const HEAD_BYTES = 128
// A byte-order mark, anything like a shebang, or a start so blank that one could still follow.
const NOTABLE_START = /^(?:[\xef\xfe\xff]|[ \t\n]*(?:!|#[ \t]*(?:[!/]|$)|$))/
const DOUBTFUL_FIRST_BYTES = byteTable(byte =>
  `\xef\xfe\xff \t\n!#${SIGNATURE_STARTS}`.includes(String.fromCharCode(byte)),
)
const UNPRINTABLE = byteTable(isUnprintable)

function byteTable(test: (byte: number) => boolean): Uint8Array {
  return Uint8Array.from({length: 256}, (_, byte) => Number(test(byte)))
}

export class Glance {
  private size = 0
  private last = 0
  private isNotable = false
  /** Kept only if its first byte could start something notable. */
  private head: string | undefined

  /** Returns false once further bytes cannot change the result. */
  push(chunk: Buffer): boolean {
    const {length} = chunk
    if (this.isNotable || length === 0) return !this.isNotable
    const headBytes = Math.min(length, HEAD_BYTES - this.size)
    let unprintable = 0
    for (let at = 0; at < headBytes; at++) unprintable |= UNPRINTABLE[chunk[at]!]!
    if (this.size === 0 && DOUBTFUL_FIRST_BYTES[chunk[0]!]) this.head = ''
    if (this.head !== undefined && headBytes > 0) this.head += chunk.toString('latin1', 0, headBytes)
    this.size += length
    this.last = chunk[length - 1]!
    this.isNotable =
      unprintable > 0 ||
      (headBytes > 0 && this.size >= HEAD_BYTES && this.hasNotableHead()) ||
      chunk.indexOf(CR) >= 0 ||
      chunk.indexOf(0) >= 0
    return !this.isNotable
  }

  finish(): Look {
    if (this.size === 0) return Look.empty
    if (this.isNotable || (this.size < HEAD_BYTES && this.hasNotableHead())) return Look.notable
    return this.last === LF ? Look.ordinary : Look.ordinaryButOpen
  }

  private hasNotableHead(): boolean {
    const {head} = this
    return head !== undefined && (NOTABLE_START.test(head) || signatureOf(head) !== undefined)
  }
}
