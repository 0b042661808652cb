// The fast path. Most files have no CR, no NUL and no shebang, which a look at the first bytes and two native searches
// can prove. Only the other files get a full scan.
import {CR, LF} from '../../util/content'
import {tailAfter} from './byte-scanner'
import {hasUnprintable} from './ending-counter'
import {NO_ENDINGS} from './endings'
import type {ContentInfo, Placeholder, ScannedContent} from './scanner'
import {endsInAuthenticode, signatureOf} from './signatures'

/** What a scan of no bytes gives. Spelt out, so that a clean run never compiles the scanner. */
export const EMPTY_CONTENT: ScannedContent = {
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

const ONE_LF = {
  ...NO_ENDINGS,
  lf: {count: 1, line: 1},
}

export const PLAIN_LF: Placeholder = {
  ...EMPTY_CONTENT,
  size: undefined,
  hasLf: true,
  endings: ONE_LF,
}

const NO_FINAL_NEWLINE: Placeholder = {
  ...PLAIN_LF,
  endings: {...ONE_LF, lacksFinalNewline: true},
}

const NO_NEWLINE: Placeholder = {
  ...EMPTY_CONTENT,
  size: undefined,
  endings: {...NO_ENDINGS, lacksFinalNewline: true},
}

/** Every file that takes the fast path gets one of these. */
export const PLACEHOLDERS: ContentInfo[] = [PLAIN_LF, NO_FINAL_NEWLINE, NO_NEWLINE]

/** A placeholder has no real counts, so scan the file before reporting on it. */
export function isPlaceholder(info: ContentInfo): info is Placeholder {
  return info.size === undefined
}

const HEAD_BYTES = 128
// A byte-order mark, something like `#!` after at most one stray character, or a control byte.
const NOT_PLAIN = /^[\xef\xfe\xff]|^[^]{0,6}[#3$@%]!|[\0-\x07\x0b\x0e-\x1a\x1c-\x1f\x7f]/
// A mistyped shebang, or only white space, after which a shebang could still follow.
const MAY_BE_SHEBANG = /^[ \t\n]*(?:!|#[ \t]*(?:[!/]|$)|#[1~@|][ \t]*\/|$)/

export interface QuickScanOptions {
  /** Also passes no file that a full scan could find to be binary or signed. It takes longer. */
  needsExactType?: boolean
}

export class QuickScanner {
  private head = ''
  /** Kept only for an exact type. */
  private tail = ''
  private lastByte = 0
  private hasLf = false
  private needsScan = false

  constructor(private readonly options: QuickScanOptions = {}) {}

  /** Returns false once the file is known to need a scan. */
  push(chunk: Buffer): boolean {
    if (this.head.length < HEAD_BYTES) {
      this.head += chunk.toString('latin1', 0, HEAD_BYTES - this.head.length)
    }
    this.lastByte = chunk.at(-1) ?? this.lastByte
    this.hasLf ||= this.lastByte === LF || chunk.includes(LF)
    this.needsScan ||= !this.isPlain(chunk)

    if (this.options.needsExactType) {
      this.needsScan ||= hasUnprintable(chunk)
      this.tail = tailAfter(this.tail, chunk)
    }
    return !this.needsScan
  }

  private isPlain(chunk: Buffer): boolean {
    if (NOT_PLAIN.test(this.head)) return false
    if (chunk.includes(CR) || chunk.includes(0)) return false
    return signatureOf(this.head) === undefined
  }

  /** Undefined if the file needs a full scan. */
  finish(): ContentInfo | undefined {
    if (this.head === '') return EMPTY_CONTENT
    if (this.needsScan || MAY_BE_SHEBANG.test(this.head)) return undefined
    if (endsInAuthenticode(this.tail)) return undefined
    if (this.lastByte === LF) return PLAIN_LF
    return this.hasLf ? NO_FINAL_NEWLINE : NO_NEWLINE
  }
}
