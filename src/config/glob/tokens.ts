// The tokens of a glob, and what they match. Glob libraries compile to backtracking regular expressions, which a
// pull request's pattern can keep busy for hours. `advance` tracks the set of positions reached instead, so
// a match costs at most pattern length × path length.
import {unique} from '../../util/collections'

export type Token =
  | {kind: 'text'; text: string}
  | {kind: 'character'; accepts: (character: string) => boolean}
  | {kind: 'either'; branches: Token[][]}
  | {kind: 'number'; min: number; max: number}
  /** Any run of characters without a slash. */
  | {kind: 'star'}
  /** Any run of characters. */
  | {kind: 'anything'}
  /** Nothing, or any run that ends in a slash. */
  | {kind: 'folders'}

export type FixedWidthToken = Extract<Token, {kind: 'text' | 'character'}>

/** Returns the positions in `path`, in ascending order, that `tokens` can reach from `starts`. */
export function advance(tokens: Token[], path: string, starts: number[]): number[] {
  let positions = starts
  for (const token of tokens) {
    if (positions.length === 0) break
    positions = step(token, path, positions)
  }
  return positions
}

function step(token: Token, path: string, starts: number[]): number[] {
  switch (token.kind) {
    case 'text':
    case 'character':
      return fixedWidthEnds(token, path, starts)
    case 'either':
      return ascending(token.branches.flatMap(branch => advance(branch, path, starts)))
    case 'number':
      return ascending(starts.flatMap(start => numberEnds(token, path, start)))
    default:
      return wildcardEnds(token.kind, path, starts)
  }
}

function fixedWidthEnds(token: FixedWidthToken, path: string, starts: number[]): number[] {
  const ends: number[] = []
  for (const start of starts) {
    if (matchesAt(token, path, start)) ends.push(start + widthOf(token))
  }
  return ends
}

export function widthOf(token: FixedWidthToken): number {
  return token.kind === 'text' ? token.text.length : 1
}

export function matchesAt(token: FixedWidthToken, path: string, position: number): boolean {
  if (token.kind === 'text') return path.startsWith(token.text, position)
  return position < path.length && token.accepts(path.charAt(position))
}

/** Serves all of `starts` in one pass over the path. */
function wildcardEnds(
  kind: 'star' | 'anything' | 'folders',
  path: string,
  starts: number[],
): number[] {
  const ends: number[] = []
  const firstStart = starts[0]
  if (firstStart === undefined) return ends

  let startIndex = 0
  let canEnd = false
  for (let position = firstStart; position <= path.length; position++) {
    if (position === starts[startIndex]) {
      startIndex++
      canEnd = true
    } else if (kind === 'folders') {
      canEnd = path[position - 1] === '/'
    } else if (kind === 'star' && path[position - 1] === '/') {
      canEnd = false
    }
    if (canEnd) ends.push(position)
  }
  return ends
}

const MAX_NUMBER_LENGTH = 16

function numberEnds(range: {min: number; max: number}, path: string, start: number): number[] {
  const text = path.slice(start, start + MAX_NUMBER_LENGTH)
  const digits = /^[+-]?(0|[1-9]\d*)/.exec(text)?.[0] ?? ''

  const ends: number[] = []
  for (let length = 1; length <= digits.length; length++) {
    const value = Number(digits.slice(0, length))
    if (value >= range.min && value <= range.max) ends.push(start + length)
  }
  return ends
}

function ascending(positions: number[]): number[] {
  return unique(positions).sort((left, right) => left - right)
}
