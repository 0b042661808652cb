// Writes rewrites as a patch that `git apply` takes. No diff library is needed: a fix changes lines in
// place or at the ends of a file, so lines pair up by position, in linear time and as bytes.
import {linesIn, MODE_NUMBERS} from '../util/content'
import {gitQuoted} from '../util/paths'
import type {Rewrite} from './plan'

const CONTEXT = 3

/** Lines `start` to `end` of the old file become `start` to `newEnd` of the new. */
interface Run {
  start: number
  end: number
  newEnd: number
}

export function patchOf(rewrites: Rewrite[]): Buffer {
  return Buffer.concat(rewrites.map(rewrite => Buffer.from(filePatch(rewrite), 'latin1')))
}

function filePatch({path, before, bytes, mode}: Rewrite): string {
  const named = (side: string): string =>
    /^[\w./+,=@~-]+$/.test(path) ? `${side}/${path}` : gitQuoted(`${side}/${path}`)
  const header = [`diff --git ${named('a')} ${named('b')}\n`]
  if (!before) header.push(`new file mode ${MODE_NUMBERS[mode]}\n`)
  else if (before.mode !== mode) {
    header.push(`old mode ${MODE_NUMBERS[before.mode]}\nnew mode ${MODE_NUMBERS[mode]}\n`)
  }
  if (before?.bytes.equals(bytes)) return header.join('')

  const [old, now] = [
    linesIn(before?.bytes.toString('latin1') ?? ''),
    linesIn(bytes.toString('latin1')),
  ]
  header.push(`--- ${before ? named('a') : '/dev/null'}\n+++ ${named('b')}\n`)
  const hunks = groupRuns(runsBetween(old, now)).map(runs => hunk(runs, old, now))
  return header.concat(hunks).join('')
}

function runsBetween(old: string[], now: string[]): Run[] {
  if (old.length !== now.length) {
    const shorter = Math.min(old.length, now.length)
    let [start, tail] = [0, 0]
    while (start < shorter && old[start] === now[start]) start++
    while (tail < shorter - start && old.at(-1 - tail) === now.at(-1 - tail)) tail++
    return [{start, end: old.length - tail, newEnd: now.length - tail}]
  }
  const runs: Run[] = []
  old.forEach((line, index) => {
    if (line === now[index]) return
    const last = runs.at(-1)
    if (last?.end === index) last.end = last.newEnd = index + 1
    else runs.push({start: index, end: index + 1, newEnd: index + 1})
  })
  return runs
}

/** Runs whose context would touch share a hunk. */
function groupRuns(runs: Run[]): Run[][] {
  const groups: Run[][] = []
  for (const run of runs) {
    const group = groups.at(-1)
    if (group && run.start - group.at(-1)!.end <= 2 * CONTEXT) group.push(run)
    else groups.push([run])
  }
  return groups
}

function hunk(runs: Run[], old: string[], now: string[]): string {
  const last = runs.at(-1)!
  const [from, to] = [
    Math.max(0, runs[0]!.start - CONTEXT),
    Math.min(old.length, last.end + CONTEXT),
  ]
  const range = (length: number): string => `${length === 0 ? from : from + 1},${length}`
  const marked = (mark: string, lines: string[]): string =>
    lines
      .map(line => mark + line + (line.endsWith('\n') ? '' : '\n\\ No newline at end of file\n'))
      .join('')

  let text = `@@ -${range(to - from)} +${range(to - from + last.newEnd - last.end)} @@\n`
  let at = from
  for (const {start, end, newEnd} of runs) {
    text += marked(' ', old.slice(at, start))
    text += marked('-', old.slice(start, end)) + marked('+', now.slice(start, newEnd))
    at = end
  }
  return text + marked(' ', old.slice(at, to))
}
