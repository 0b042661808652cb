// The quick first pass. Most files hold no CR, no NUL and no shebang, and two native searches prove it.
import {CR, LF} from '../base/content'
import {signatureOf} from './signatures'

export const Look = {empty: 0, ordinary: 1, ordinaryButOpen: 2, notable: 3} as const
export type Look = (typeof Look)[keyof typeof Look]

const HEAD_BYTES = 128
// A byte-order mark, anything like a shebang, or a start so blank that one could still follow.
const NOTABLE_START = /^(?:[\xef\xfe\xff]|[ \t\n]*(?:!|#[ \t]*(?:[!/]|$)|$))/
const UNPRINTABLE = /[\x01-\x07\x0b\x0e-\x1a\x1c-\x1f\x7f]/

export class Glance {
  private head = ''
  private last = 0
  private isNotable = false

  /** Returns false once further bytes cannot change the result. */
  push(chunk: Buffer): boolean {
    if (this.isNotable || chunk.length === 0) return !this.isNotable
    if (this.head.length < HEAD_BYTES) this.head += chunk.toString('latin1', 0, HEAD_BYTES - this.head.length)
    this.last = chunk[chunk.length - 1]!
    this.isNotable = chunk.indexOf(CR) >= 0 || chunk.indexOf(0) >= 0
    return !this.isNotable
  }

  finish(): Look {
    const {head} = this
    if (head === '') return Look.empty
    if (this.isNotable || NOTABLE_START.test(head) || UNPRINTABLE.test(head) || signatureOf(head)) {
      return Look.notable
    }
    return this.last === LF ? Look.ordinary : Look.ordinaryButOpen
  }
}
