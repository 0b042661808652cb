// Writes rewrites as a patch that `git apply` takes. No diff library is needed: a fix changes lines in
// place or at the ends of a file, so lines pair up by position, in linear time and as bytes.
import {linesWithEndings, MODE_NUMBERS} from '../util/content'
import {gitQuoted} from '../util/paths'
import type {Rewrite} from './plan'

const CONTEXT_LINES = 3
const PLAIN_PATH = /^[\w./+,=@~-]+$/

interface Versions {
  oldLines: string[]
  newLines: string[]
}

/** Lines `start` to `end` of the old file become `start` to `newEnd` of the new. */
interface Replacement {
  start: number
  end: number
  newEnd: number
}

/** Replacements whose context would touch. Its own range goes from the first to the last. */
interface Hunk extends Replacement {
  replacements: Replacement[]
}

export function patchOf(rewrites: Rewrite[]): Buffer {
  const parts = rewrites.map(rewrite => Buffer.from(filePatch(rewrite), 'latin1'))
  return Buffer.concat(parts)
}

function filePatch(rewrite: Rewrite): string {
  const {path, before, bytes} = rewrite
  const oldName = nameInPatch(`a/${path}`)
  const newName = nameInPatch(`b/${path}`)

  let text = `diff --git ${oldName} ${newName}\n${modeLines(rewrite)}`
  if (before?.bytes.equals(bytes)) return text

  text += `--- ${before ? oldName : '/dev/null'}\n`
  text += `+++ ${newName}\n`

  const versions: Versions = {
    oldLines: linesWithEndings(before?.bytes.toString('latin1') ?? ''),
    newLines: linesWithEndings(bytes.toString('latin1')),
  }
  for (const hunk of hunksOf(replacementsBetween(versions))) text += hunkText(hunk, versions)
  return text
}

function nameInPatch(path: string): string {
  return PLAIN_PATH.test(path) ? path : gitQuoted(path)
}

function modeLines({before, mode}: Rewrite): string {
  if (!before) return `new file mode ${MODE_NUMBERS[mode]}\n`
  if (before.mode === mode) return ''
  return `old mode ${MODE_NUMBERS[before.mode]}\nnew mode ${MODE_NUMBERS[mode]}\n`
}

function replacementsBetween(versions: Versions): Replacement[] {
  const {oldLines, newLines} = versions
  if (oldLines.length !== newLines.length) return [betweenCommonEnds(versions)]

  const replacements: Replacement[] = []
  for (const [index, line] of oldLines.entries()) {
    if (line === newLines[index]) continue

    const last = replacements.at(-1)
    if (last?.end === index) {
      last.end++
      last.newEnd++
    } else {
      replacements.push({start: index, end: index + 1, newEnd: index + 1})
    }
  }
  return replacements
}

function betweenCommonEnds({oldLines, newLines}: Versions): Replacement {
  const shorter = Math.min(oldLines.length, newLines.length)

  let start = 0
  while (start < shorter && oldLines[start] === newLines[start]) start++

  let tail = 0
  while (tail < shorter - start && oldLines.at(-1 - tail) === newLines.at(-1 - tail)) tail++

  return {start, end: oldLines.length - tail, newEnd: newLines.length - tail}
}

function hunksOf(replacements: Replacement[]): Hunk[] {
  const hunks: Hunk[] = []
  for (const replacement of replacements) {
    const hunk = hunks.at(-1)
    if (hunk && replacement.start - hunk.end <= 2 * CONTEXT_LINES) {
      hunk.replacements.push(replacement)
      hunk.end = replacement.end
      hunk.newEnd = replacement.newEnd
    } else {
      hunks.push({...replacement, replacements: [replacement]})
    }
  }
  return hunks
}

function hunkText(hunk: Hunk, {oldLines, newLines}: Versions): string {
  const from = Math.max(0, hunk.start - CONTEXT_LINES)
  const to = Math.min(oldLines.length, hunk.end + CONTEXT_LINES)
  const oldLength = to - from
  const newLength = oldLength + hunk.newEnd - hunk.end

  let text = `@@ -${rangeText(from, oldLength)} +${rangeText(from, newLength)} @@\n`
  let position = from
  for (const {start, end, newEnd} of hunk.replacements) {
    text += marked(' ', oldLines.slice(position, start))
    text += marked('-', oldLines.slice(start, end))
    text += marked('+', newLines.slice(start, newEnd))
    position = end
  }
  return text + marked(' ', oldLines.slice(position, to))
}

/** Lines count from 1, and an empty range names the line before it. */
function rangeText(from: number, length: number): string {
  const firstLine = length === 0 ? from : from + 1
  return `${firstLine},${length}`
}

function marked(mark: string, lines: string[]): string {
  let text = ''
  for (const line of lines) {
    text += mark + line
    if (!line.endsWith('\n')) text += '\n\\ No newline at end of file\n'
  }
  return text
}
