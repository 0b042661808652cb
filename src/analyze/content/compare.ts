// Compares two versions of a file, apart from their line endings.
import {diffArrays, type ArrayChange} from 'diff'
import {detectWideEncoding, linesWithEndings, toUtf8} from '../../util/content'
import {withLf} from './endings'

// A diff costs the square of this. Past it, every line counts as changed.
const MAX_MOVED_LINES = 400

interface Line {
  text: string
  index: number
}

/** The text with LF for every ending. Its byte-order mark, its encoding and a missing final newline still show. */
export function withLfEndings(bytes: Buffer): string {
  const bomLength = detectWideEncoding(bytes)?.width ?? 0
  const bom = bytes.toString('latin1', 0, bomLength)
  const text = toUtf8(bytes).toString('latin1')
  return withLf(bom + text)
}

/** How many lines were added, removed or replaced. */
export function countChangedLines(before: string, after: string): number {
  if (before === after) return 0

  const oldLines = linesWithEndings(before)
  const newLines = linesWithEndings(after)
  // A line that only one side has cannot be paired. Leaving those out keeps the diff short, as git does.
  const oldShared = sharedLines(oldLines, newLines)
  const newShared = sharedLines(newLines, oldLines)
  const parts = diffArrays(
    oldShared.map(line => line.text),
    newShared.map(line => line.text),
    {maxEditLength: MAX_MOVED_LINES},
  )
  if (!parts) return Math.max(oldLines.length, newLines.length)

  const oldParts = parts.filter(part => !part.added)
  const newParts = parts.filter(part => !part.removed)
  const oldGaps = gapSizes(oldShared, oldParts, oldLines.length)
  const newGaps = gapSizes(newShared, newParts, newLines.length)

  // A line that replaces another counts once, so the larger side of each gap decides.
  let changed = 0
  for (const gap of new Set([...oldGaps.keys(), ...newGaps.keys()])) {
    const removed = oldGaps.get(gap) ?? 0
    const added = newGaps.get(gap) ?? 0
    changed += Math.max(removed, added)
  }
  return changed
}

function sharedLines(lines: string[], otherSide: string[]): Line[] {
  const otherTexts = new Set(otherSide)
  const shared: Line[] = []
  for (const [index, text] of lines.entries()) {
    if (otherTexts.has(text)) shared.push({text, index})
  }
  return shared
}

/** The sizes of one side's runs of changed lines, by the number of unchanged lines that come before each. */
function gapSizes(
  shared: Line[],
  parts: ArrayChange<string>[],
  lineCount: number,
): Map<number, number> {
  const sizes = new Map<number, number>()
  let unchangedCount = 0
  let gapStart = 0
  let partStart = 0

  for (const {added, removed, count} of parts) {
    if (!added && !removed) {
      for (const {index} of shared.slice(partStart, partStart + count)) {
        if (index > gapStart) sizes.set(unchangedCount, index - gapStart)
        unchangedCount++
        gapStart = index + 1
      }
    }
    partStart += count
  }

  sizes.set(unchangedCount, lineCount - gapStart)
  return sizes
}
