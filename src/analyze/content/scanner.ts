// The full scan, which reads all that the rules need to know of a file's bytes. How the chunks are cut never matters.
import {
  toBuffer,
  CR,
  detectWideEncoding,
  LF,
  UnitReader,
  UTF8_BOM,
  type Content,
  type WideEncoding,
} from '../../util/content'
import {EndingCounter} from './ending-counter'
import {NO_ENDINGS, type Endings} from './endings'
import {findShebangLine, type ShebangLine} from './shebang'
import {
  endsInAuthenticode,
  signatureOf,
  textSignatureOf,
  withoutUtf8Bom,
  type Signature,
} from './signatures'
import {syntaxesOf, type Syntax} from './syntaxes'

export type ContentInfo = ScannedContent | Placeholder

export interface ScannedContent extends ContentFacts {
  size: number
}

/** Stands for any file that took the fast path. Its endings say which kinds occur, and not on how many lines. */
export interface Placeholder extends ContentFacts {
  size: undefined
}

interface ContentFacts {
  /** It has a NUL, as many control bytes as git takes for binary, or the signature of a binary format. */
  isBinary: boolean
  signature?: Signature
  wideEncoding?: WideEncoding
  hasUtf8Bom: boolean
  /** Whether the bytes occur at all. Known for binaries too, whose endings are not counted. */
  hasNul: boolean
  hasCr: boolean
  hasLf: boolean
  endings: Endings
  /** The lines that are left as they are, and the endings of the others. */
  ignored?: {lines: ReadonlySet<number>; endings: Endings}
  shebangLine?: ShebangLine
  /** The languages that it could be in, by how it starts. */
  resembles: readonly Syntax[]
  /** Whether it has a line that would be a label in a batch file. Undefined if it is too long to tell. */
  hasLabel: boolean | undefined
  hasHereDocument: boolean
  /** A here-document is opened and closed. Assumed for a long file with `<<`, and false for a file with a shebang. */
  hasWholeHereDocument: boolean
  /** Whether a last line without an ending holds only blanks or a `#` comment. */
  endsInComment: boolean
  /** The content of a small file with one line, without the line ending. */
  onlyLine?: string
  isSigned: boolean
  /** Known only for a file that starts with `#`. */
  usesAnsible: boolean
  /** Python and Ruby honour an encoding comment only on the first two lines. */
  hasCodingOnLine2: boolean
}

/** The numbers of the lines to leave as they are, in a text that has one character per byte. */
export type IgnoredLinesFinder = (text: string) => Set<number>

const HEAD_BYTES = 8192
const TAIL_BYTES = 1024
const BOM_BYTES = 4
const NO_BYTES = Buffer.alloc(0)
const ANSIBLE_WORDS = ['AnsibleModule', 'ansible.module_utils.basic']
// `<<<` is a here-string, and `<< 2` or `<<= x` is arithmetic.
const HERE_DOCUMENT = /(?<!<)<<-?[ \t]{0,32}[^\s<=\d$(]/g
const WHOLE_HERE_DOCUMENT = /^(?![ \t]*#).*?[ \t]\d*<<-?[ \t]*["']?([\w.-]+)[^]*?\n\t*\1\r*$/m
const LABEL = /\n[ \t]*:[^:;<#\s]/
const ONLY_LINE = /^([^\r\n]+)(?:\r?\n)?$/
const COMMENT_OR_BLANKS = /^[ \t]*#|^[ \t]+$/
const OVERLAP_BYTES = 40
const CODING_ON_LINE_2 = /^[^\n]*\n[ \t]*#[^\n]*?coding[:=]/
const NOT_ASCII = 0x80

export class Scanner {
  private readonly counter = new EndingCounter()
  /** The first bytes, held until there are enough to tell the encoding. */
  private pending: Buffer | undefined = NO_BYTES
  private wideEncoding: WideEncoding | undefined
  private unitReader: UnitReader | undefined
  private size = 0
  /** The start of the file, one character per byte. */
  private head = ''
  /** The end of what has been read, one character per byte. */
  private tail = ''
  private usesAnsible = false
  private hasNul = false
  private hasCr = false
  private hasLf = false
  private hasHereDocument = false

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
    if (this.hasNul) return

    this.counter.push(bytes)
    this.searchForWords(bytes)
    this.tail = tailAfter(this.tail, bytes)
  }

  /** UTF-16 and UTF-32 are scanned as one byte per code unit, since only ASCII characters matter here. */
  private narrow(chunk: Buffer): Buffer {
    if (!this.unitReader) return chunk

    const units = this.unitReader.read(chunk)
    return Buffer.from(units.map(unit => Math.min(unit, NOT_ASCII)))
  }

  private searchForWords(bytes: Buffer): void {
    // A word may be split between two chunks.
    const before = this.tail.slice(-OVERLAP_BYTES)
    const overlap = before === '' ? '' : before + bytes.toString('latin1', 0, OVERLAP_BYTES)
    const contains = (word: string): boolean => overlap.includes(word) || bytes.includes(word)

    if (!this.hasHereDocument && contains('<<')) {
      // The first character of the overlap is there only for the look-behind.
      HERE_DOCUMENT.lastIndex = before.length === OVERLAP_BYTES ? 1 : 0
      this.hasHereDocument = HERE_DOCUMENT.test(before + bytes.toString('latin1'))
    }

    if (!this.usesAnsible && this.head.startsWith('#')) {
      this.usesAnsible = ANSIBLE_WORDS.some(contains)
    }
  }

  finish(): ScannedContent {
    if (this.pending) this.begin(this.pending)

    const {size, head} = this
    const signature = this.findSignature()
    const isBinary = this.hasBinaryBytes() || signature === 'data' || signature === 'program'
    const isText = !isBinary
    const isLong = size > HEAD_BYTES

    const text = withoutUtf8Bom(head)
    const shebangLine = this.findShebang()
    const hasHereDocument = isText && this.hasHereDocument
    const hasWholeHereDocument =
      hasHereDocument && !shebangLine && (isLong || WHOLE_HERE_DOCUMENT.test(head))

    return {
      size,
      isBinary,
      signature,
      wideEncoding: isText ? this.wideEncoding : undefined,
      hasUtf8Bom: head.startsWith(UTF8_BOM),
      hasNul: this.hasNul,
      hasCr: this.hasCr,
      hasLf: this.hasLf,
      endings: isText ? this.counter.finish() : NO_ENDINGS,
      shebangLine,
      resembles: isText && text !== '' ? syntaxesOf(text) : [],
      hasLabel: isLong ? undefined : LABEL.test(`\n${text}`),
      hasHereDocument,
      hasWholeHereDocument,
      endsInComment: isText && this.endsInComment(),
      onlyLine: this.findOnlyLine(),
      isSigned: isText && endsInAuthenticode(this.tail),
      usesAnsible: isText && this.usesAnsible,
      hasCodingOnLine2: head.includes('coding') && CODING_ON_LINE_2.test(head),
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

  private findShebang(): ShebangLine | undefined {
    const lineBreak = this.hasLf ? '\n' : '\r'
    const line = findShebangLine(this.head, lineBreak)
    if (!line || !this.wideEncoding) return line
    return {...line, flaws: ['wide', ...line.flaws]}
  }

  private endsInComment(): boolean {
    const lineStart = this.tail.lastIndexOf('\n') + 1
    const hasWholeLine = lineStart > 0 || this.size <= TAIL_BYTES
    return hasWholeLine && COMMENT_OR_BLANKS.test(this.tail.slice(lineStart))
  }

  private findOnlyLine(): string | undefined {
    if (this.size > TAIL_BYTES) return undefined
    return ONLY_LINE.exec(this.head)?.[1]
  }
}

/** The end of a text, one character per byte, once `bytes` are added to it. */
export function tailAfter(tail: string, bytes: Buffer): string {
  const start = Math.max(0, bytes.length - TAIL_BYTES)
  const longer = tail + bytes.toString('latin1', start)
  return longer.slice(-TAIL_BYTES)
}

export function scan(content: Content, findIgnoredLines?: IgnoredLinesFinder): ScannedContent {
  const scanner = new Scanner()
  for (const chunk of content) scanner.push(chunk)
  const info = scanner.finish()

  if (!findIgnoredLines) return info
  if (info.isBinary || info.wideEncoding || !info.hasLf) return info

  const bytes = toBuffer(content)
  const lines = findIgnoredLines(bytes.toString('latin1'))
  if (lines.size === 0) return info

  const counter = new EndingCounter(lines)
  counter.push(bytes)
  return {...info, ignored: {lines, endings: counter.finish()}}
}
