import {CR, LF, type Ending} from '../../util/content'

export interface Tally {
  count: number
  /** The first line concerned, or 0. */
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
  /** Needed where the first LF is exempt, as a shebang's is. */
  secondLfLine: number
  /** Whether the last line has no ending. */
  lacksFinalNewline: boolean
  /** How many of the stray CRs are the file's last bytes. */
  trailingCrs: number
}

export const NONE: Tally = {count: 0, line: 0}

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
  if (present.length === 0) return NONE
  return {
    count: present.reduce((total, {count}) => total + count, 0),
    line: Math.min(...present.map(({line}) => line)),
  }
}

export function endingCount({lf, crlf, doubled, cr}: Endings): number {
  return lf.count + crlf.count + doubled.count + cr.count
}

/** With the doubled ones. */
export function crlfCount({crlf, doubled}: Endings): number {
  return crlf.count + doubled.count
}

export function hasCrlf(endings: Endings): boolean {
  return crlfCount(endings) > 0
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

/** What is left once git has taken one CR from before every LF. */
export function normalised(endings: Endings): Endings {
  return {...endings, lf: sum(endings.lf, endings.crlf), crlf: endings.doubled, doubled: NONE}
}

// Git counts BS, TAB, FF and ESC as printable.
const PRINTABLE_CONTROLS = (1 << 8) | (1 << 9) | (1 << 12) | (1 << 27)
const DELETE = 0x7f
const END_OF_FILE = 0x1a

export function isUnprintable(byte: number): boolean {
  return byte < 0x20 ? byte !== CR && byte !== LF && !((PRINTABLE_CONTROLS >> byte) & 1) : byte === DELETE
}

/** Counts endings and control bytes. Only runs on the files that a glance could not clear. */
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
  private run = 0
  private runEnd = -1

  /** Nothing is tallied on the `spared` lines. */
  constructor(private readonly ignored?: ReadonlySet<number>) {}

  push(chunk: Buffer): void {
    const {length} = chunk
    for (let at = 0; at < length; at++) {
      const byte = chunk[at]!
      if (byte < 0x20 || byte === DELETE) this.control(byte, this.size + at)
    }
    this.size += length
    this.last = chunk[length - 1] ?? this.last
  }

  private control(byte: number, offset: number): void {
    if (this.run > 0 && (offset !== this.runEnd || (byte !== CR && byte !== LF))) this.closeStrayRun()
    if (byte === CR) {
      this.run++
      this.crs++
      this.runEnd = offset + 1
    } else if (byte === LF) {
      if (this.run === 0 && this.lf.count === 1) this.secondLfLine = this.line
      this.note(this.run === 0 ? this.lf : this.run === 1 ? this.crlf : this.doubled, 1)
      this.run = 0
      this.line++
    } else if (isUnprintable(byte)) {
      this.unprintable++
    }
  }

  private note(tally: Tally, count: number): void {
    if (this.ignored?.has(this.line)) return
    if (tally.count === 0) tally.line = this.line
    tally.count += count
  }

  private closeStrayRun(): void {
    this.note(this.stray, this.run)
    this.run = 0
  }

  /** Git's test for a binary, less its view that a lone CR makes one. */
  get isMostlyUnprintable(): boolean {
    const printable = this.size - this.crs - (this.line - 1) - this.unprintable
    return Math.floor(printable / 128) < this.unprintable - (this.last === END_OF_FILE ? 1 : 0)
  }

  finish(): Endings {
    const trailingCrs = this.last === CR ? this.run : 0
    if (this.run > 0) this.closeStrayRun()
    const {secondLfLine} = this
    // Facts are kept for every faulty file, and most of their tallies are empty.
    const kept = (tally: Tally): Tally => (tally.count > 0 ? tally : NONE)
    const [lf, crlf, doubled, stray] = [kept(this.lf), kept(this.crlf), kept(this.doubled), kept(this.stray)]
    if (this.line === 1)
      return {...NO_ENDINGS, cr: stray, lacksFinalNewline: this.size > 0 && this.last !== CR}
    return {
      lf,
      crlf,
      doubled,
      cr: NONE,
      stray,
      secondLfLine,
      lacksFinalNewline: this.last !== LF,
      trailingCrs,
    }
  }
}
