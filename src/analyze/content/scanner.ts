// The full scan, which reads all that the rules need to know of a file's bytes. How the chunks are cut never matters.
import {toBuffer, UTF8_BOM, type Content} from '../../util/content'
import {ByteScanner, HEAD_BYTES, TAIL_BYTES, type ByteFacts} from './byte-scanner'
import {EndingCounter} from './ending-counter'
import type {Endings} from './endings'
import {findShebangLine, type ShebangLine} from './shebang'
import {withoutUtf8Bom} from './signatures'
import {syntaxesOf, type Syntax} from './syntaxes'

export type ContentInfo = ScannedContent | Placeholder

export interface ScannedContent extends ContentFacts {
  size: number
}

/** Stands for any file that took the fast path. Its endings say which kinds occur, and not on how many lines. */
export interface Placeholder extends ContentFacts {
  size: undefined
}

interface ContentFacts extends ByteFacts {
  hasUtf8Bom: boolean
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
  /** Known only for a file that starts with `#`. */
  usesAnsible: boolean
  /** Python and Ruby honour an encoding comment only on the first two lines. */
  hasCodingOnLine2: boolean
}

/** The numbers of the lines to leave as they are, in a text that has one character per byte. */
export type IgnoredLinesFinder = (text: string) => Set<number>

const ANSIBLE_WORDS = ['AnsibleModule', 'ansible.module_utils.basic']
// `<<<` is a here-string, and `<< 2` or `<<= x` is arithmetic.
const HERE_DOCUMENT = /(?<!<)<<-?[ \t]{0,32}[^\s<=\d$(]/g
const WHOLE_HERE_DOCUMENT = /^(?![ \t]*#).*?[ \t]\d*<<-?[ \t]*["']?([\w.-]+)[^]*?\n\t*\1\r*$/m
const LABEL = /\n[ \t]*:[^:;<#\s]/
const ONLY_LINE = /^([^\r\n]+)(?:\r?\n)?$/
const COMMENT_OR_BLANKS = /^[ \t]*#|^[ \t]+$/
const OVERLAP_BYTES = 40
const CODING_ON_LINE_2 = /^[^\n]*\n[ \t]*#[^\n]*?coding[:=]/

export class Scanner extends ByteScanner {
  private usesAnsible = false
  private hasHereDocument = false

  protected override readText(bytes: Buffer): void {
    this.searchForWords(bytes)
    super.readText(bytes)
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

  override finish(): ScannedContent {
    const facts = super.finish()
    const {size, head} = this
    const isText = !facts.isBinary
    const isLong = size > HEAD_BYTES

    const text = withoutUtf8Bom(head)
    const shebangLine = this.findShebang()
    const hasHereDocument = isText && this.hasHereDocument
    const hasWholeHereDocument =
      hasHereDocument && !shebangLine && (isLong || WHOLE_HERE_DOCUMENT.test(head))

    return {
      size,
      isBinary: facts.isBinary,
      signature: facts.signature,
      wideEncoding: facts.wideEncoding,
      hasUtf8Bom: head.startsWith(UTF8_BOM),
      hasNul: facts.hasNul,
      hasCr: facts.hasCr,
      hasLf: facts.hasLf,
      endings: facts.endings,
      shebangLine,
      resembles: isText && text !== '' ? syntaxesOf(text) : [],
      hasLabel: isLong ? undefined : LABEL.test(`\n${text}`),
      hasHereDocument,
      hasWholeHereDocument,
      endsInComment: isText && this.endsInComment(),
      onlyLine: this.findOnlyLine(),
      isSigned: facts.isSigned,
      usesAnsible: isText && this.usesAnsible,
      hasCodingOnLine2: head.includes('coding') && CODING_ON_LINE_2.test(head),
    }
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
