// Counts the line endings and control bytes of a file.
import {CR, LF} from '../../util/content'
import {NO_ENDINGS, EMPTY_TALLY, sumTallies, type Endings, type Tally} from './endings'

const END_OF_FILE = 0x1a
const DELETE = 0x7f
// Git counts BS, TAB, FF and ESC as printable.
const PRINTABLE_CONTROLS = [0x08, 0x09, 0x0c, 0x1b]
// Git allows one unprintable byte for this many printable ones.
const PRINTABLE_RATIO = 128

function isControl(byte: number): boolean {
  if (PRINTABLE_CONTROLS.includes(byte)) return false
  return byte < 0x20 || byte === DELETE
}

// A table, since every byte of a scanned file is looked up.
const IS_CONTROL = new Uint8Array(256).map((_, byte) => Number(isControl(byte)))

const UNPRINTABLE = [...IS_CONTROL.keys()].filter(
  byte => isControl(byte) && byte !== CR && byte !== LF,
)

/** One native search for each such byte is four times as quick as one loop over the chunk. */
export function hasUnprintable(chunk: Buffer): boolean {
  return UNPRINTABLE.some(byte => chunk.includes(byte))
}

/** The offset of the next CR, LF or unprintable byte, or the chunk's length. */
function nextControl(chunk: Buffer, start: number): number {
  const {length} = chunk
  for (let offset = start; offset < length; offset++) {
    const byte = chunk[offset]
    if (byte !== undefined && IS_CONTROL[byte] !== 0) return offset
  }
  return length
}

/** Counts line endings and control bytes, one chunk at a time. */
export class EndingCounter {
  private readonly lf: Tally = {...EMPTY_TALLY}
  private readonly crlf: Tally = {...EMPTY_TALLY}
  private readonly doubled: Tally = {...EMPTY_TALLY}
  private readonly stray: Tally = {...EMPTY_TALLY}
  private secondLfLine = 0
  private line = 1
  private size = 0
  private crCount = 0
  private unprintableCount = 0
  private lastByte = 0
  /** The length of the latest run of CRs, until it is counted. */
  private crRunLength = 0
  /** The offset just past that run. */
  private crRunEnd = -1

  /** Endings on the `ignoredLines` are not counted. */
  constructor(private readonly ignoredLines?: ReadonlySet<number>) {}

  push(chunk: Buffer): void {
    const {length} = chunk
    let offset = nextControl(chunk, 0)
    while (offset < length) {
      const byte = chunk[offset]
      if (byte === LF) this.countLf(this.size + offset)
      else if (byte === CR) this.countCr(this.size + offset)
      else this.unprintableCount++

      offset = nextControl(chunk, offset + 1)
    }

    this.size += length
    this.lastByte = chunk[length - 1] ?? this.lastByte
  }

  private countCr(offset: number): void {
    if (offset !== this.crRunEnd) this.countStrayCrs()

    this.crCount++
    this.crRunLength++
    this.crRunEnd = offset + 1
  }

  private countLf(offset: number): void {
    if (offset !== this.crRunEnd) this.countStrayCrs()

    if (this.crRunLength === 0) {
      if (this.lf.count === 1) this.secondLfLine = this.line
      this.add(this.lf, 1)
    } else if (this.crRunLength === 1) {
      this.add(this.crlf, 1)
    } else {
      this.add(this.doubled, 1)
    }

    this.crRunLength = 0
    this.line++
  }

  /** Ends a run of CRs that no LF follows. */
  private countStrayCrs(): void {
    if (this.crRunLength === 0) return
    this.add(this.stray, this.crRunLength)
    this.crRunLength = 0
  }

  private add(tally: Tally, count: number): void {
    if (this.ignoredLines?.has(this.line)) return
    if (tally.count === 0) tally.line = this.line
    tally.count += count
  }

  /** Git's test for binary content, except that git also calls a file with a lone CR binary. */
  get isMostlyUnprintable(): boolean {
    const lfCount = this.line - 1
    const printableCount = this.size - this.crCount - lfCount - this.unprintableCount

    let allowed = Math.floor(printableCount / PRINTABLE_RATIO)
    if (this.lastByte === END_OF_FILE) allowed++
    return this.unprintableCount > allowed
  }

  finish(): Endings {
    const endsInCr = this.lastByte === CR
    const trailingCrs = endsInCr ? this.crRunLength : 0
    this.countStrayCrs()

    // The result is stored for every file with a problem. `sum` saves memory by giving all empty tallies one object.
    const hasLf = this.line > 1
    if (!hasLf) {
      return {
        ...NO_ENDINGS,
        cr: sumTallies(this.stray),
        lacksFinalNewline: this.size > 0 && !endsInCr,
      }
    }
    return {
      lf: sumTallies(this.lf),
      crlf: sumTallies(this.crlf),
      doubled: sumTallies(this.doubled),
      cr: EMPTY_TALLY,
      stray: sumTallies(this.stray),
      secondLfLine: this.secondLfLine,
      lacksFinalNewline: this.lastByte !== LF,
      trailingCrs,
    }
  }
}
