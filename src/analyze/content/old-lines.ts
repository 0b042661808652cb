// Tells the wrong line endings that a file already had from those that a change added.
import {groupBy} from '../../util/collections'
import {linesWithEndings, type Ending} from '../../util/content'
import type {IgnoredLinesFinder} from './scanner'

// Many lines are alike, as blank ones are, so those with the most lines of context in common pair up first.
const CONTEXT_SIZES = [3, 1, 0]

/**
 * Finds the lines that do not end in `expected`, and already had that wrong ending in `before`. A diff library would compare
 * all lines, at a cost that can grow with the square of the file.
 */
export function preexistingLinesFinder(before: string, expected: Ending): IgnoredLinesFinder {
  const oldLines = linesWithEndings(before)
  return text => pairWrongLines(oldLines, linesWithEndings(text), expected)
}

/** The numbers of the new lines with a wrong ending that each have an equal among the old lines. */
function pairWrongLines(oldLines: string[], newLines: string[], expected: Ending): Set<number> {
  const paired = new Set<number>()
  const newIndexes = indexesOfWrongLines(newLines, expected)
  let oldIndexes = indexesOfWrongLines(oldLines, expected)

  for (const contextSize of CONTEXT_SIZES) {
    const unpaired = groupBy(oldIndexes, index => withContext(oldLines, index, contextSize))

    for (const index of newIndexes) {
      const lineNumber = index + 1
      if (paired.has(lineNumber)) continue

      const key = withContext(newLines, index, contextSize)
      const oldIndex = unpaired.get(key)?.pop()
      if (oldIndex !== undefined) paired.add(lineNumber)
    }

    oldIndexes = [...unpaired.values()].flat()
  }
  return paired
}

function indexesOfWrongLines(lines: string[], expected: Ending): number[] {
  const wrongEnding = expected === 'lf' ? /\r\n$/ : /(^|[^\r]|\r\r)\n$/
  const indexes: number[] = []
  for (const [index, line] of lines.entries()) {
    if (wrongEnding.test(line.slice(-3))) indexes.push(index)
  }
  return indexes
}

function withContext(lines: string[], index: number, contextSize: number): string {
  const start = Math.max(0, index - contextSize)
  const end = index + contextSize + 1
  return lines.slice(start, end).join('')
}
