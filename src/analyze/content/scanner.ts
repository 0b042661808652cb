// The full scan, which reads all that the rules need to know of a file's bytes. How the chunks are cut never matters.
import {groupBy} from '../../util/collections'
import {
  collect,
  CR,
  detectWideEncoding,
  LF,
  linesIn,
  UnitReader,
  UTF8_BOM,
  type Content,
  type Ending,
  type WideEncoding,
} from '../../util/content'
import {EndingCounter, NO_ENDINGS, type Endings} from './endings'
import {findShebangLine, type ShebangLine} from './shebang'
import {
  endsInAuthenticode,
  signatureOf,
  syntaxesOf,
  textSignatureOf,
  type Signature,
  type Syntax,
} from './signatures'

export interface ContentInfo {
  size: number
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
  resembles: Syntax[]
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
const END_BYTES = 1024
const BOM_BYTES = 4
const NO_BYTES = Buffer.alloc(0)
const ANSIBLE_WORDS = ['AnsibleModule', 'ansible.module_utils.basic']
// `<<<` is a here-string, and `<< 2` or `<<= x` is arithmetic.
const HERE_DOCUMENT = /(?<!<)<<-?[ \t]{0,32}[^\s<=\d$(]/g
const WHOLE_HERE_DOCUMENT = /^(?![ \t]*#).*?[ \t]\d*<<-?[ \t]*["']?([\w.-]+)[^]*?\n\t*\1\r*$/m
const LABEL = /\n[ \t]*:[^:;<#\s]/
const ONLY_LINE = /^([^\r\n]+)(?:\r?\n)?$/
const OVERLAP_BYTES = 40
const CODING_ON_LINE_2 = /^[^\n]*\n[ \t]*#[^\n]*?coding[:=]/

export class Scanner {
  private readonly counter = new EndingCounter()
  /** The first bytes, held until there are enough to tell the encoding. */
  private start: Buffer | undefined = NO_BYTES
  private wideEncoding: WideEncoding | undefined
  private units: UnitReader | undefined
  private size = 0
  private head = ''
  private end = ''
  private usesAnsible = false
  private hasNul = false
  private hasCr = false
  private hasLf = false
  private hasHereDocument = false

  push(chunk: Buffer): void {
    this.size += chunk.length
    if (!this.start) this.read(chunk)
    else if (this.size < BOM_BYTES) this.start = Buffer.concat([this.start, chunk])
    else this.begin(this.start.length ? Buffer.concat([this.start, chunk]) : chunk)
  }

  private begin(bytes: Buffer): void {
    this.start = undefined
    this.wideEncoding = detectWideEncoding(bytes)
    this.units = this.wideEncoding && new UnitReader(this.wideEncoding)
    this.read(this.wideEncoding ? bytes.subarray(this.wideEncoding.width) : bytes)
  }

  private read(chunk: Buffer): void {
    // UTF-16 and UTF-32 are scanned as one byte per code unit, since only ASCII characters matter here.
    const bytes = this.units
      ? Buffer.from(this.units.read(chunk).map(unit => Math.min(unit, 0x80)))
      : chunk
    const part = (start: number, end?: number): string => bytes.toString('latin1', start, end)
    if (this.head.length < HEAD_BYTES) this.head += part(0, HEAD_BYTES - this.head.length)
    this.hasNul ||= bytes.includes(0)
    this.hasCr ||= bytes.includes(CR)
    this.hasLf ||= bytes.includes(LF)
    if (this.hasNul) return
    this.counter.push(bytes)
    // A word may be split between two chunks.
    const overlap = this.end && this.end.slice(-OVERLAP_BYTES) + part(0, OVERLAP_BYTES)
    const has = (word: string): boolean => overlap.includes(word) || bytes.includes(word)
    if (!this.hasHereDocument && has('<<')) this.lookForHereDocument(bytes)
    this.usesAnsible ||= this.head.startsWith('#') && ANSIBLE_WORDS.some(has)
    this.end = (this.end + part(Math.max(0, bytes.length - END_BYTES))).slice(-END_BYTES)
  }

  private lookForHereDocument(bytes: Buffer): void {
    const before = this.end.slice(-OVERLAP_BYTES)
    // The first character of the overlap is there only for the look-behind.
    HERE_DOCUMENT.lastIndex = before.length === OVERLAP_BYTES ? 1 : 0
    this.hasHereDocument = HERE_DOCUMENT.test(before + bytes.toString('latin1'))
  }

  private endsInComment(): boolean {
    const start = this.end.lastIndexOf('\n') + 1
    return (start > 0 || this.size <= END_BYTES) && /^[ \t]*#|^[ \t]+$/.test(this.end.slice(start))
  }

  finish(): ContentInfo {
    if (this.start) this.begin(this.start)
    const {head, hasNul, hasCr, hasLf} = this
    const signature = this.wideEncoding
      ? undefined
      : (signatureOf(head) ?? textSignatureOf(head, hasCr))
    const hasBinaryBytes = this.wideEncoding
      ? this.units!.hasRest
      : this.counter.isMostlyUnprintable
    const isBinary = hasNul || hasBinaryBytes || signature === 'data' || signature === 'program'
    const line = findShebangLine(head, !hasLf)
    const hasUtf8Bom = head.startsWith(UTF8_BOM)
    const text = hasUtf8Bom ? head.slice(UTF8_BOM.length) : head
    const hasHereDocument = this.hasHereDocument && !isBinary
    const isLong = this.size > HEAD_BYTES
    return {
      size: this.size,
      isBinary,
      signature,
      wideEncoding: isBinary ? undefined : this.wideEncoding,
      hasUtf8Bom,
      hasNul,
      hasCr,
      hasLf,
      endings: isBinary ? NO_ENDINGS : this.counter.finish(),
      shebangLine: line && this.wideEncoding ? {...line, flaws: ['wide', ...line.flaws]} : line,
      resembles: isBinary || text === '' ? [] : syntaxesOf(text),
      hasLabel: isLong ? undefined : LABEL.test(`\n${text}`),
      hasHereDocument,
      hasWholeHereDocument: hasHereDocument && !line && (isLong || WHOLE_HERE_DOCUMENT.test(head)),
      endsInComment: !isBinary && this.endsInComment(),
      onlyLine: this.size <= END_BYTES ? ONLY_LINE.exec(head)?.[1] : undefined,
      isSigned: !isBinary && endsInAuthenticode(this.end),
      usesAnsible: !isBinary && this.usesAnsible,
      hasCodingOnLine2: head.includes('coding') && CODING_ON_LINE_2.test(head),
    }
  }
}

export function scan(content: Content, findIgnoredLines?: IgnoredLinesFinder): ContentInfo {
  const scanner = new Scanner()
  for (const chunk of content) scanner.push(chunk)
  const info = scanner.finish()
  if (!findIgnoredLines || info.isBinary || info.wideEncoding || !info.hasLf) return info
  const bytes = collect(content)
  const lines = findIgnoredLines(bytes.toString('latin1'))
  const counter = new EndingCounter(lines)
  counter.push(bytes)
  return lines.size > 0 ? {...info, ignored: {lines, endings: counter.finish()}} : info
}

/**
 * Finds the lines that do not end in `wanted`, and already had that wrong ending in `before`. A diff library would compare
 * all lines, at a cost that can grow with the square of the file.
 */
export function oldLinesFinder(before: string, wanted: Ending): IgnoredLinesFinder {
  const old = linesIn(before)
  const wrong = wanted === 'lf' ? /\r\n$/ : /(^|[^\r]|\r\r)\n$/
  const wrongOf = (lines: string[]): number[] =>
    [...lines.keys()].filter(at => wrong.test(lines[at]!.slice(-3)))

  return text => {
    const now = linesIn(text)
    const ignored = new Set<number>()
    let unpaired = wrongOf(old)
    // Many lines are alike, as blank ones are, so those with the same lines around them pair up first.
    for (const reach of [3, 1, 0]) {
      const around = (lines: string[], at: number): string =>
        lines.slice(Math.max(0, at - reach), at + reach + 1).join('')
      const waiting = groupBy(unpaired, at => around(old, at))
      for (const at of wrongOf(now)) {
        if (!ignored.has(at + 1) && waiting.get(around(now, at))?.pop() !== undefined) {
          ignored.add(at + 1)
        }
      }
      unpaired = [...waiting.values()].flat()
    }
    return ignored
  }
}
