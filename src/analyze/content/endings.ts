// The counts of a file's line endings, and questions about them.
import type {Ending} from '../../util/content'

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

export const EMPTY_TALLY: Tally = {count: 0, line: 0}

export const NO_ENDINGS: Endings = {
  lf: EMPTY_TALLY,
  crlf: EMPTY_TALLY,
  doubled: EMPTY_TALLY,
  cr: EMPTY_TALLY,
  stray: EMPTY_TALLY,
  secondLfLine: 0,
  lacksFinalNewline: false,
  trailingCrs: 0,
}

export function sumTallies(...tallies: Tally[]): Tally {
  let count = 0
  let line = Infinity
  for (const tally of tallies) {
    if (tally.count === 0) continue
    count += tally.count
    line = Math.min(line, tally.line)
  }
  return count > 0 ? {count, line} : EMPTY_TALLY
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
export function commonestEnding(endings: Endings): Ending | undefined {
  if (endingCount(endings) === 0) return undefined
  if (endings.cr.count > 0) return 'cr'
  return crlfCount(endings) > endings.lf.count ? 'crlf' : 'lf'
}

/** The ending of every line, if they all have the same. */
export function uniformEnding(endings: Endings): Ending | undefined {
  const ending = commonestEnding(endings)
  if (!ending) return undefined

  const isUniform = endings[ending].count === endingCount(endings)
  return isUniform ? ending : undefined
}

/** What ends the lines of a file, in one word. Nothing if it has no line ending. */
export function endingLabelOf(endings: Endings): Ending | 'mixed' | undefined {
  if (endingCount(endings) === 0) return undefined
  return uniformEnding(endings) ?? 'mixed'
}

/** The ending that every line has now, if most lines had another before. */
export function convertedEnding(before: Endings, after: Endings): Ending | undefined {
  const oldEnding = commonestEnding(before)
  const newEnding = uniformEnding(after)
  if (!oldEnding || newEnding === oldEnding) return undefined
  return newEnding
}

/** What is left once git has taken one CR from before every LF. */
export function afterGitNormalises(endings: Endings): Endings {
  return {
    ...endings,
    lf: sumTallies(endings.lf, endings.crlf),
    crlf: endings.doubled,
    doubled: EMPTY_TALLY,
  }
}

/** The text with LF for every line ending. */
export function withLf(text: string): string {
  // A CR alone ends a line only in a text without any LF.
  const endingWithCr = text.includes('\n') ? /(?<!\r)\r+\n/g : /\r/g
  return text.replace(endingWithCr, '\n')
}
