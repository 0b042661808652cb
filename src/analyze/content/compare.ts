// Compares two versions of a file, apart from their line endings.
import {diffArrays} from 'diff'
import {detectWideEncoding, linesIn, narrowed} from '../../util/content'
import {withLf} from './endings'

// A diff costs the square of this. Past it, every line counts as changed.
const MOST_MOVED_LINES = 400

/** The text with LF for every ending. Its byte-order mark, its encoding and a missing final newline still show. */
export function withLfEndings(bytes: Buffer): string {
  const bom = bytes.toString('latin1', 0, detectWideEncoding(bytes)?.width ?? 0)
  return withLf(bom + narrowed(bytes).toString('latin1'))
}

/** How many lines were added, removed or replaced. */
export function countChangedLines(before: string, after: string): number {
  if (before === after) return 0
  const [old, now] = [linesIn(before), linesIn(after)]
  // A line that only one side has cannot be paired. Leaving those out keeps the diff short, as git does.
  const shared = (lines: string[], others: Set<string>): number[] =>
    [...lines.keys()].filter(at => others.has(lines[at]!))
  const [oldShared, nowShared] = [shared(old, new Set(now)), shared(now, new Set(old))]
  const parts = diffArrays(
    oldShared.map(at => old[at]),
    nowShared.map(at => now[at]),
    {maxEditLength: MOST_MOVED_LINES},
  )

  let [changed, oldAt, nowAt, oldNext, nowNext] = [0, 0, 0, 0, 0]
  for (const {added, removed, count} of parts ?? []) {
    for (let step = 0; step < count && !added && !removed; step++) {
      const [oldLine, nowLine] = [oldShared[oldAt + step]!, nowShared[nowAt + step]!]
      changed += Math.max(oldLine - oldNext, nowLine - nowNext)
      ;[oldNext, nowNext] = [oldLine + 1, nowLine + 1]
    }
    if (!added) oldAt += count
    if (!removed) nowAt += count
  }
  return changed + Math.max(old.length - oldNext, now.length - nowNext)
}
