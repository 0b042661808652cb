// Tells the lines that a mixed file already had from those that a change added. A diff library is not needed, since
// only lines with a wrong ending are in question, and its cost can grow with the square of the file.
import {groupBy} from '../../util/collections'
import {linesIn, type Ending} from '../../util/content'
import type {IgnoredLinesFinder} from './scanner'

/** Finds the lines that do not end in `wanted`, and already had that wrong ending in `before`. */
export function sparingOldLines(before: string, wanted: Ending): IgnoredLinesFinder {
  const old = linesIn(before)
  const wrongOf = (lines: string[]): number[] =>
    lines.flatMap((line, at) =>
      (wanted === 'lf' ? /\r\n$/ : /(^|[^\r]|\r\r)\n$/).test(line.slice(-3)) ? [at] : [],
    )

  return text => {
    const now = linesIn(text)
    const ignored = new Set<number>()
    let unpaired = wrongOf(old)
    // Many lines are alike, as blank ones are, so those with the same lines around them pair up first.
    for (const reach of [3, 1, 0]) {
      const around = (lines: string[], at: number): string =>
        lines.slice(Math.max(0, at - reach), at + reach + 1).join('')
      const waiting = groupBy(unpaired, at => around(old, at))
      for (const at of wrongOf(now))
        if (!ignored.has(at + 1) && waiting.get(around(now, at))?.pop() !== undefined) ignored.add(at + 1)
      unpaired = [...waiting.values()].flat()
    }
    return ignored
  }
}
