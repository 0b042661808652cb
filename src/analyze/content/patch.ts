// Reads which files a patch names, and which lines it expects in them. The diff libraries read only the unified form,
// decode it, and throw on mistakes that `patch` accepts.
import {addTo, unique} from '../../util/collections'
import {linesIn, type Ending} from '../../util/content'
import {fromByteString, nameOf, readGitQuoted} from '../../util/paths'

/** Lines have one character per byte, and keep their endings. */
interface Hunk {
  kept: string[]
  removed: string[]
  added: string[]
}

interface FilePatch {
  /** As they are written, with prefixes such as `a/`. */
  names: string[]
  hunks: Hunk[]
}

const NAME = /^(?:---|\+\+\+|\*\*\*|Index:) (?![\d,]+ [-*]{4})(.+)/
const UNIFIED_HUNK = /^@@ -\d+(?:,(\d+))? \+\d+(?:,(\d+))? @@/
const CONTEXT_OR_NORMAL_HUNK = /^(\*{15}|\d+(,\d+)?[acd]\d+(,\d+)?\r?\n)/

/** One entry for each file. The first has no names if the patch starts with a hunk. */
export function parsePatch(text: string): FilePatch[] {
  const lines = withoutMissingEndings(linesIn(text))
  const patches: FilePatch[] = [{names: [], hunks: []}]
  for (let at = 0; at < lines.length;) {
    const line = lines[at++]!
    const [name, counts] = [NAME.exec(line), UNIFIED_HUNK.exec(line)]
    if (name && patches.at(-1)!.hunks.length > 0) patches.push({names: [], hunks: []})
    const {names, hunks} = patches.at(-1)!
    if (name) names.push(...spellingsOf(name[1]!))
    if (!counts && !CONTEXT_OR_NORMAL_HUNK.test(line)) continue
    const hunk: Hunk = {kept: [], removed: [], added: []}
    hunks.push(hunk)
    at = counts
      ? readUnified(lines, at, Number(counts[1] ?? 1), Number(counts[2] ?? 1), hunk)
      : readContextOrNormal(lines, at, hunk)
  }
  return patches.filter(({hunks}) => hunks.length > 0)
}

/** Takes the LF off each line that `\ No newline at end of file` follows, and drops that note. */
function withoutMissingEndings(lines: string[]): string[] {
  return lines.flatMap((line, at) =>
    line.startsWith('\\ ') ? [] : lines[at + 1]?.startsWith('\\ ') ? line.slice(0, -1) : line,
  )
}

/** A date follows the name after a tab, or after a blank where the tab was lost. */
function spellingsOf(field: string): string[] {
  const quoted = readGitQuoted(field)
  return quoted ? [quoted.name] : [field.split('\t')[0]!.trimEnd(), field.split(/[ \t]/)[0]!]
}

/** Returns the index of the first line after the hunk. */
function readUnified(
  lines: string[],
  start: number,
  oldCount: number,
  newCount: number,
  hunk: Hunk,
): number {
  const {kept, removed, added} = hunk
  const isShort = (): boolean =>
    kept.length + removed.length < oldCount || kept.length + added.length < newCount
  let at = start
  for (; at < lines.length && isShort(); at++) {
    // Editors take the blank off an empty line of context.
    const line = /^\r?\n/.test(lines[at]!) ? ` ${lines[at]}` : lines[at]!
    const side = {' ': kept, '-': removed, '+': added}[line[0]!]
    if (!side) break
    side.push(line.slice(1))
  }
  return at
}

function readContextOrNormal(lines: string[], start: number, {kept, removed, added}: Hunk): number {
  let isNewSide = false
  let at = start
  for (; at < lines.length; at++) {
    const line = lines[at]!
    if (/^---( [\d,]+ ----)?\r?\n/.test(line)) isNewSide = true
    if (/^(---|\*\*\*)( [\d,]+ [-*]{4})?\r?\n/.test(line)) continue
    const changed = isNewSide ? added : removed
    const sides = {
      '  ': kept,
      '- ': removed,
      '< ': removed,
      '+ ': added,
      '> ': added,
      '! ': changed,
    }
    const side = sides[line.slice(0, 2) as keyof typeof sides]
    if (!side) break
    side.push(line.slice(2))
  }
  return at
}

/** The bytes of a file that must stay as they are for its patches to apply. */
export interface PatchConstraint {
  /** The endings of the lines that a patch matches now. */
  endings: Ending[]
  /** The ending that the patches give those lines, if they agree. */
  expected: Ending | undefined
  holdsFirstLine: boolean
  holdsMissingFinalNewline: boolean
}

/** A hunk, and whether its whole patch has CRLF, which `patch` then strips and `git apply` does not. */
interface HunkToApply extends Hunk {
  /** The path of the patch. */
  patch: string
  isStripped: boolean
}

const PATCH_SUFFIX = /\.(d?patch|(deb)?diff)$/i

/** The paths that a part of the patch at `path` may mean. It may be named after its target, as `a.c.patch` is. */
export function namesOfTarget({names}: FilePatch, path: string): string[] {
  const written = names.map(name => fromByteString(name).replaceAll('\\', '/'))
  const own = path.replace(PATCH_SUFFIX, '')
  return written.some(name => nameOf(name) === nameOf(own)) ? written : [...written, own]
}

/** The path, and what is left of it at each strip level, longest first. */
export function tailsOf(path: string): string[] {
  return path.split(/\/+/).map((_, at, parts) => parts.slice(at).join('/'))
}

/** Finds the hunks that may fit a text without trying them all. A ports tree has thousands for `a/Makefile`. */
export class HunkIndex {
  private readonly byLine = new Map<string, HunkToApply[]>()

  /** A text that the hunk fits has at least one of the lines under which it is stored. */
  add(hunk: HunkToApply): void {
    const {kept, removed, added} = hunk
    const longest = (lines: string[]): string[] =>
      lines.toSorted((one, other) => other.length - one.length).slice(0, 1)
    for (const line of removed.length > 0 ? [removed, added].flatMap(longest) : kept) {
      addTo(this.byLine, withoutEnding(line), hunk)
    }
  }

  candidatesFor(text: string): HunkToApply[] {
    const lines = new Set(linesIn(text).map(withoutEnding))
    return unique([...lines].flatMap(line => this.byLine.get(line) ?? []))
  }
}

/** Undefined if no hunk matches this text, even with line endings ignored. */
export function patchConstraintOn(text: string, hunks: HunkToApply[]): PatchConstraint | undefined {
  const lines = linesIn(text)
  const [exact, bare] = [new Set(lines), new Set(lines.map(withoutEnding))]
  const has = (line: string): boolean => bare.has(withoutEnding(line))
  // `patch` lets some context differ. A hunk that is already applied must still be reversible.
  const fitting = hunks.filter(
    ({kept, removed, added}) =>
      (removed.length > 0 && removed.every(has)) ||
      (kept.some(has) && (removed.length === 0 || (added.length > 0 && added.every(has)))),
  )
  const needed = fitting.flatMap(({kept, removed}) => kept.concat(removed)).filter(has)
  if (needed.length === 0) return undefined
  const stripped = fitting
    .flatMap(({kept, removed, isStripped}) => (isStripped ? kept.concat(removed) : []))
    .map(line => line.replace(/\r\n$/, '\n'))
  const [expected, ...others] = endingsOf(needed)
  return {
    endings: endingsOf(needed.concat(stripped).filter(line => exact.has(line))),
    expected: others.length === 0 ? expected : undefined,
    holdsFirstLine: needed.some(line => withoutEnding(line) === withoutEnding(lines[0]!)),
    holdsMissingFinalNewline: needed.some(line => !line.endsWith('\n')),
  }
}

function withoutEnding(line: string): string {
  return line.replace(/\r{0,2}\n?$/, '')
}

function endingsOf(lines: string[]): Ending[] {
  const closed = lines.filter(line => line.endsWith('\n'))
  return unique(closed.map(line => (line.endsWith('\r\n') ? 'crlf' : 'lf')))
}
