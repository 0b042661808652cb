// Which file a patch is for, and which of its bytes the patch needs as they are.
import {linesIn, type Ending} from '../../util/content'
import {decodeBytes, nameOf} from '../../util/paths'
import type {FilePatch, Hunk} from '../content/patch'

export interface PatchConstraint {
  /** The endings of the lines that a patch matches now. */
  endings: Ending[]
  /** The ending that the patches give those lines, if they agree. */
  expected: Ending | undefined
  holdsFirstLine: boolean
  holdsMissingFinalNewline: boolean
}

/** A hunk, and whether its whole patch has CRLF, which `patch` then strips and `git apply` does not. */
export interface Demand extends Hunk {
  isStripped: boolean
}

const PATCH_SUFFIX = /\.(d?patch|(deb)?diff)$/i

/** The paths that a part of the patch at `path` may mean. It may be named after its target, as `a.c.patch` is. */
export function namesOfTarget({names}: FilePatch, path: string): string[] {
  const written = names.map(name => decodeBytes(Buffer.from(name, 'latin1')).replaceAll('\\', '/'))
  const own = path.replace(PATCH_SUFFIX, '')
  return written.some(name => nameOf(name) === nameOf(own)) ? written : [...written, own]
}

/** The folder in which a patch is applied is unknown, so this picks the paths that share the longest end with `name`. */
export function likeliestTargets(name: string, candidates: string[]): string[] {
  const parts = name.split(/\/+/).reverse()
  const likeness = candidates.map(path => {
    const own = path.split('/').reverse()
    const differing = own.findIndex((part, at) => part !== parts[at])
    return differing < 0 ? own.length : differing
  })
  const best = likeness.reduce((most, value) => Math.max(most, value), 0)
  return candidates.filter((_, at) => likeness[at] === best)
}

/** Undefined if no hunk matches this text, even with line endings ignored. */
export function patchConstraintOn(text: string, demands: Demand[]): PatchConstraint | undefined {
  const lines = linesIn(text)
  const [exact, bare] = [new Set(lines), new Set(lines.map(withoutEnding))]
  const has = (line: string): boolean => bare.has(withoutEnding(line))
  // `patch` lets some context differ. A hunk that is already applied must still be reversible.
  const fitting = demands.filter(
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
  return [...new Set(closed.map((line): Ending => (line.endsWith('\r\n') ? 'crlf' : 'lf')))]
}
