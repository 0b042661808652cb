// Counts the line endings of a file, and answers questions about the counts.
import {CR, LF, type Ending} from '../../util/content'

export interface Tally {
  count: number
  /** The first line that has one, or 0. */
  line: number
}

export interface Endings {
  lf: Tally
  crlf: Tally
  /** Two or more CRs before an LF: a file that was converted twice. */
  doubled: Tally
  /** CRs in a file without any LF, where they end the lines. */
  cr: Tally
  /** CRs that end no line, in a file that has LFs. */
  stray: Tally
  /** The line to report when the first LF is allowed, as it is after a shebang. */
  secondLfLine: number
  /** Whether the last line has no ending. */
  lacksFinalNewline: boolean
  /** How many of the stray CRs are the file's last bytes. */
  trailingCrs: number
}

const NONE: Tally = {count: 0, line: 0}

export const NO_ENDINGS: Endings = {
  lf: NONE,
  crlf: NONE,
  doubled: NONE,
  cr: NONE,
  stray: NONE,
  secondLfLine: 0,
  lacksFinalNewline: false,
  trailingCrs: 0,
}

export function sum(...tallies: Tally[]): Tally {
  const present = tallies.filter(({count}) => count > 0)
  const count = present.reduce((total, tally) => total + tally.count, 0)
  return count > 0 ? {count, line: Math.min(...present.map(({line}) => line))} : NONE
}

export function endingCount({lf, crlf, doubled, cr}: Endings): number {
  return lf.count + crlf.count + doubled.count + cr.count
}

/** Includes CR CR LF. */
export function crlfCount({crlf, doubled}: Endings): number {
  return crlf.count + doubled.count
}

export function hasCr(endings: Endings): boolean {
  return crlfCount(endings) + endings.cr.count + endings.stray.count > 0
}

export function hasCrlf(endings: Endings): boolean {
  return crlfCount(endings) > 0
}

/** Whether it has a CR that is not part of a plain CRLF. Git then takes the file for binary, and converts nothing. */
export function hasLoneCr({doubled, cr, stray}: Endings): boolean {
  return doubled.count + cr.count + stray.count > 0
}

export function isMixed(endings: Endings): boolean {
  return endings.lf.count > 0 && hasCrlf(endings)
}

/** The commonest ending, LF on a tie; nothing for a file without one. */
export function commonest(endings: Endings): Ending | undefined {
  if (endingCount(endings) === 0) return undefined
  if (endings.cr.count > 0) return 'cr'
  return crlfCount(endings) > endings.lf.count ? 'crlf' : 'lf'
}

/** The ending of every line, if they all have the same. */
export function uniformEnding(endings: Endings): Ending | undefined {
  const ending = commonest(endings)
  return ending && endings[ending].count === endingCount(endings) ? ending : undefined
}

/** What ends the lines of a file, in one word. Nothing if it has no line ending. */
export function endingsOf(endings: Endings): Ending | 'mixed' | undefined {
  return commonest(endings) && (uniformEnding(endings) ?? 'mixed')
}

/** The ending that every line has now, if most lines had another before. */
export function flipOf(before: Endings, now: Endings): Ending | undefined {
  const [had, has] = [commonest(before), uniformEnding(now)]
  return had && has !== had ? has : undefined
}

/** What is left once git has taken one CR from before every LF. */
export function normalised(endings: Endings): Endings {
  return {...endings, lf: sum(endings.lf, endings.crlf), crlf: endings.doubled, doubled: NONE}
}

/** The text with LF for every line ending. */
export function withLf(text: string): string {
  return text.replace(text.includes('\n') ? /(?<!\r)\r+\n/g : /\r/g, '\n')
}

const END_OF_FILE = 0x1a
// Git counts BS, TAB, FF and ESC as printable.
const PRINTABLE = [0x08, 0x09, 0x0c, 0x1b]
const IS_CONTROL = new Uint8Array(256).map(
  (_, byte) => +((byte < 0x20 || byte === 0x7f) && !PRINTABLE.includes(byte)),
)

/** The offset of the next CR, LF or unprintable byte, or the chunk's length. */
function nextControl(chunk: Buffer, at: number): number {
  const {length} = chunk
  while (at < length && IS_CONTROL[chunk[at]!] === 0) at++
  return at
}

/** Counts line endings and control bytes, one chunk at a time. */
export class EndingCounter {
  private readonly lf: Tally = {...NONE}
  private readonly crlf: Tally = {...NONE}
  private readonly doubled: Tally = {...NONE}
  private readonly stray: Tally = {...NONE}
  private secondLfLine = 0
  private line = 1
  private size = 0
  private crs = 0
  private unprintable = 0
  private last = 0
  /** The latest run of CRs: its length, and the offset just past it. */
  private crRun = 0
  private crRunEnd = -1

  /** Endings on the `ignored` lines are not counted. */
  constructor(private readonly ignored?: ReadonlySet<number>) {}

  push(chunk: Buffer): void {
    const {length} = chunk
    for (let at = nextControl(chunk, 0); at < length; at = nextControl(chunk, at + 1)) {
      this.control(chunk[at]!, this.size + at)
    }
    this.size += length
    this.last = chunk[length - 1] ?? this.last
  }

  private control(byte: number, offset: number): void {
    if (this.crRun > 0 && (offset !== this.crRunEnd || (byte !== CR && byte !== LF))) {
      this.countStrayCrs()
    }
    if (byte === CR) {
      this.crRun++
      this.crs++
      this.crRunEnd = offset + 1
    } else if (byte === LF) {
      if (this.crRun === 0 && this.lf.count === 1) this.secondLfLine = this.line
      this.add(this.crRun === 0 ? this.lf : this.crRun === 1 ? this.crlf : this.doubled, 1)
      this.crRun = 0
      this.line++
    } else this.unprintable++
  }

  private add(tally: Tally, count: number): void {
    if (this.ignored?.has(this.line)) return
    if (tally.count === 0) tally.line = this.line
    tally.count += count
  }

  private countStrayCrs(): void {
    this.add(this.stray, this.crRun)
    this.crRun = 0
  }

  /** Git's test for binary content, except that git also calls a file with a lone CR binary. */
  get isMostlyUnprintable(): boolean {
    const printable = this.size - this.crs - (this.line - 1) - this.unprintable
    return Math.floor(printable / 128) < this.unprintable - (this.last === END_OF_FILE ? 1 : 0)
  }

  finish(): Endings {
    const trailingCrs = this.last === CR ? this.crRun : 0
    if (this.crRun > 0) this.countStrayCrs()
    // The result is kept for every file with a problem, so empty tallies share one object to save memory.
    const [lf, crlf, doubled, stray] = [
      sum(this.lf),
      sum(this.crlf),
      sum(this.doubled),
      sum(this.stray),
    ]
    const {secondLfLine, line, last, size} = this
    if (line === 1) return {...NO_ENDINGS, cr: stray, lacksFinalNewline: size > 0 && last !== CR}
    return {
      lf,
      crlf,
      doubled,
      cr: NONE,
      stray,
      secondLfLine,
      lacksFinalNewline: last !== LF,
      trailingCrs,
    }
  }
}
