// Reads which files a patch names, and which lines it expects in them. The diff libraries read only the unified form,
// decode it, and throw on mistakes that `patch` accepts.
import {addTo, unique} from '../../util/collections'
import {linesWithEndings, type Ending} from '../../util/content'
import {fromByteString, nameOf, readGitQuoted} from '../../util/paths'

/** Lines have one character per byte, and keep their endings. */
interface Hunk {
  context: string[]
  removed: string[]
  added: string[]
}

interface FilePatch {
  /** As they are written, with prefixes such as `a/`. */
  names: string[]
  hunks: Hunk[]
}

const NAME_LINE = /^(?:---|\+\+\+|\*\*\*|Index:) (?![\d,]+ [-*]{4})(?<field>.+)/
const NAME_LINES = new RegExp(NAME_LINE, 'gm')
const UNIFIED_HUNK = /^@@ -\d+(?:,(?<oldCount>\d+))? \+\d+(?:,(?<newCount>\d+))? @@/
const CONTEXT_OR_NORMAL_HUNK = /^(\*{15}|\d+(,\d+)?[acd]\d+(,\d+)?\r?\n)/
const SIDE_HEADER = /^(---|\*\*\*)( [\d,]+ [-*]{4})?\r?\n/
const NEW_SIDE_HEADER = /^---( [\d,]+ ----)?\r?\n/
const EMPTY_LINE = /^\r?\n/

/** Goes through the lines of a patch. The reader of a hunk stops at the first line that is not part of it. */
class LineCursor {
  private index = 0

  constructor(private readonly lines: string[]) {}

  /** Undefined after the last line. */
  get line(): string | undefined {
    return this.lines[this.index]
  }

  advance(): void {
    this.index++
  }
}

/** One entry for each file. The first has no names if the patch starts with a hunk. */
export function parsePatch(text: string): FilePatch[] {
  const cursor = new LineCursor(withoutMissingEndings(linesWithEndings(text)))
  let current: FilePatch = {names: [], hunks: []}
  const patches = [current]

  while (cursor.line !== undefined) {
    const {line} = cursor
    cursor.advance()

    const field = NAME_LINE.exec(line)?.groups?.field
    if (field === undefined) {
      const hunk = readHunk(line, cursor)
      if (hunk) current.hunks.push(hunk)
      continue
    }

    if (current.hunks.length > 0) {
      current = {names: [], hunks: []}
      patches.push(current)
    }
    current.names.push(...spellingsOf(field))
  }

  return patches.filter(patch => patch.hunks.length > 0)
}

/** Takes the LF off each line that `\ No newline at end of file` follows, and drops that note. */
function withoutMissingEndings(lines: string[]): string[] {
  const result: string[] = []
  for (const [index, line] of lines.entries()) {
    if (line.startsWith('\\ ')) continue
    const lacksEnding = lines[index + 1]?.startsWith('\\ ')
    result.push(lacksEnding ? line.slice(0, -1) : line)
  }
  return result
}

/** A date follows the name after a tab, or after a blank where the tab was lost. */
function spellingsOf(field: string): string[] {
  const quoted = readGitQuoted(field)
  if (quoted) return [quoted.name]

  const beforeTab = field.replace(/\t.*/, '').trimEnd()
  const beforeBlank = field.replace(/[ \t].*/, '')
  return [beforeTab, beforeBlank]
}

/** Undefined if `header` opens no hunk. */
function readHunk(header: string, cursor: LineCursor): Hunk | undefined {
  const counts = UNIFIED_HUNK.exec(header)?.groups
  if (counts) {
    const {oldCount = '1', newCount = '1'} = counts
    return readUnified(cursor, Number(oldCount), Number(newCount))
  }
  return CONTEXT_OR_NORMAL_HUNK.test(header) ? readContextOrNormal(cursor) : undefined
}

function readUnified(cursor: LineCursor, oldCount: number, newCount: number): Hunk {
  const context: string[] = []
  const removed: string[] = []
  const added: string[] = []

  for (; cursor.line !== undefined; cursor.advance()) {
    const hasOldSide = context.length + removed.length >= oldCount
    const hasNewSide = context.length + added.length >= newCount
    if (hasOldSide && hasNewSide) break

    const {line} = cursor
    if (line.startsWith(' ')) context.push(line.slice(1))
    else if (line.startsWith('-')) removed.push(line.slice(1))
    else if (line.startsWith('+')) added.push(line.slice(1))
    // Editors take the blank off an empty line of context.
    else if (EMPTY_LINE.test(line)) context.push(line)
    else break
  }

  return {context, removed, added}
}

function readContextOrNormal(cursor: LineCursor): Hunk {
  const context: string[] = []
  const removed: string[] = []
  const added: string[] = []
  // `!` marks a changed line on both sides, and the old side comes first.
  let changed = removed

  for (; cursor.line !== undefined; cursor.advance()) {
    const {line} = cursor
    if (NEW_SIDE_HEADER.test(line)) changed = added
    if (SIDE_HEADER.test(line)) continue

    const prefix = line.slice(0, 2)
    const text = line.slice(2)
    if (prefix === '  ') context.push(text)
    else if (prefix === '- ' || prefix === '< ') removed.push(text)
    else if (prefix === '+ ' || prefix === '> ') added.push(text)
    else if (prefix === '! ') changed.push(text)
    else break
  }

  return {context, removed, added}
}

/** The bytes of a file that must stay as they are for its patches to apply. */
export interface PatchConstraint {
  /** The endings of the lines that a patch matches now. */
  endings: Ending[]
  /** The ending that the patches give those lines, if they agree. */
  expected: Ending | undefined
  needsFirstLine: boolean
  needsMissingFinalNewline: boolean
}

/** A hunk, and whether its whole patch has CRLF, which `patch` then strips and `git apply` does not. */
interface HunkToApply extends Hunk {
  /** The path of the patch. */
  patch: string
  isStripped: boolean
}

const PATCH_SUFFIX = /\.(d?patch|(deb)?diff)$/i

/** The paths that a part of the patch at `path` may mean. It may be named after its target, as `a.c.patch` is. */
export function namesOfTarget({names}: Pick<FilePatch, 'names'>, path: string): string[] {
  const written = names.map(name => fromByteString(name).replaceAll('\\', '/'))
  const namesake = path.replace(PATCH_SUFFIX, '')
  const isWritten = written.some(name => nameOf(name) === nameOf(namesake))
  return isWritten ? written : [...written, namesake]
}

/** The names, without folders, of all files that the patch at `path` may be for. Much quicker than parsing it. */
export function possibleTargetNames(text: string, path: string): string[] {
  const lines = [...text.matchAll(NAME_LINES)]
  const names = lines.flatMap(({groups}) => spellingsOf(groups?.field ?? ''))
  return namesOfTarget({names}, path).map(nameOf)
}

/** The path, and what is left of it at each strip level, longest first. */
export function strippedPathsOf(path: string): string[] {
  const parts = path.split(/\/+/)
  return parts.map((_, level) => parts.slice(level).join('/'))
}

/** Finds the hunks that may fit a text without trying them all. A ports tree has thousands for `a/Makefile`. */
export class HunkIndex {
  private readonly byLine = new Map<string, HunkToApply[]>()

  add(hunk: HunkToApply): void {
    for (const line of keyLinesOf(hunk)) {
      addTo(this.byLine, withoutEnding(line), hunk)
    }
  }

  candidatesFor(text: string): HunkToApply[] {
    const lines = unique(linesWithEndings(text).map(withoutEnding))
    const hunks = lines.flatMap(line => this.byLine.get(line) ?? [])
    return unique(hunks)
  }
}

/** A text that the hunk fits has at least one of these lines. */
function keyLinesOf({context, removed, added}: Hunk): string[] {
  if (removed.length === 0) return context
  if (added.length === 0) return [longestOf(removed)]
  return [longestOf(removed), longestOf(added)]
}

function longestOf(lines: string[]): string {
  let longest = ''
  for (const line of lines) {
    if (line.length > longest.length) longest = line
  }
  return longest
}

/** Undefined if no hunk matches this text, even with line endings ignored. */
export function patchConstraintOn(text: string, hunks: HunkToApply[]): PatchConstraint | undefined {
  const lines = linesWithEndings(text)
  const bareLines = lines.map(withoutEnding)
  const bareLineSet = new Set(bareLines)
  const isInText = (line: string): boolean => bareLineSet.has(withoutEnding(line))

  const fitting = hunks.filter(hunk => hunkFits(hunk, isInText))
  const needed = fitting.flatMap(oldSideOf).filter(isInText)
  if (needed.length === 0) return undefined

  const strippedHunks = fitting.filter(hunk => hunk.isStripped)
  const stripped = strippedHunks.flatMap(oldSideOf).map(line => line.replace(/\r\n$/, '\n'))
  const lineSet = new Set(lines)
  const exactMatches = needed.concat(stripped).filter(line => lineSet.has(line))
  const neededEndings = endingsOf(needed)

  return {
    endings: endingsOf(exactMatches),
    expected: neededEndings.length === 1 ? neededEndings[0] : undefined,
    needsFirstLine: needed.some(line => withoutEnding(line) === bareLines[0]),
    needsMissingFinalNewline: needed.some(line => !line.endsWith('\n')),
  }
}

function hunkFits({context, removed, added}: Hunk, isInText: (line: string) => boolean): boolean {
  // `patch` lets some context differ.
  if (removed.length === 0) return context.some(isInText)
  if (removed.every(isInText)) return true

  // A hunk that is already applied must still be reversible.
  return added.length > 0 && added.every(isInText) && context.some(isInText)
}

function oldSideOf({context, removed}: Hunk): string[] {
  return context.concat(removed)
}

function withoutEnding(line: string): string {
  return line.replace(/\r{0,2}\n?$/, '')
}

function endingsOf(lines: string[]): Ending[] {
  const endings = new Set<Ending>()
  for (const line of lines) {
    if (line.endsWith('\r\n')) endings.add('crlf')
    else if (line.endsWith('\n')) endings.add('lf')
  }
  return [...endings]
}
