// Glob libraries compile to backtracking regular expressions, which a stranger's pattern can keep busy
// for hours. This matcher carries the set of positions reached, so it costs pattern length × path length.
import {extensionOf, folderOf, nameOf} from '../../base/paths'

export type Token =
  | {kind: 'text'; text: string}
  | {kind: 'one'; accepts: (character: string) => boolean}
  | {kind: 'either'; branches: Token[][]}
  | {kind: 'number'; least: number; most: number}
  /** Any run of characters without a slash. */
  | {kind: 'star'}
  /** Any run of characters. */
  | {kind: 'anything'}
  /** Nothing, or any run that ends in a slash. */
  | {kind: 'folders'}

export interface Matcher {
  matches(path: string): boolean
  /** One of the `keysOf` every matching path, where the pattern fixes one. */
  key?: string
}

/** A path's name, its last word and each folder above it. Patterns are indexed by these, so a path meets few. */
export function keysOf(path: string): string[] {
  const keys = [nameKey(path), wordKey(path)]
  for (let slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1))
    keys.push(path.slice(0, slash + 1))
  return keys
}

const nameKey = (path: string): string => `/${nameOf(path)}`
const wordKey = (path: string): string => `.${extensionOf(`a${nameOf(path)}`)}`

function keyOf(rest: Token[], suffixes: string[]): string | undefined {
  const [first] = rest
  const suffix = suffixes.length === 1 ? suffixes[0]! : ''
  const isWholeName = suffix !== '' && (rest.length === 0 || (rest.length === 1 && first?.kind === 'folders'))
  if (isWholeName || suffix.includes('/')) return nameKey(suffix)
  if (first?.kind === 'text' && first.text.includes('/')) return folderOf(first.text)
  return suffix.includes('.') ? wordKey(suffix) : undefined
}

const MOST_SUFFIXES = 64

/** Most paths are settled by a literal part of the pattern, without walking its tokens. */
export function matcherOf(tokens: Token[]): Matcher {
  const {rest, suffixes} = splitSuffixes(tokens)
  const shape = rest.map(({kind}) => kind).join(' ')
  const texts = rest.flatMap(token => (token.kind === 'text' ? [token.text] : []))
  const longest = texts.reduce((best, text) => (text.length > best.length ? text : best), '')
  const isSuffixEnough = shape === 'folders star' && !suffixes.join().includes('/')
  return {
    key: keyOf(rest, suffixes),
    matches: path =>
      path.includes(longest) &&
      suffixes.some(ending => path.endsWith(ending)) &&
      (isSuffixEnough || advance(tokens, path, [0]).at(-1) === path.length),
  }
}

/** The literal endings that a match can have, as `.js` and `.ts` for `*.{js,ts}`, and the tokens before them. */
function splitSuffixes(tokens: Token[]): {rest: Token[]; suffixes: string[]} {
  let suffixes = ['']
  let end = tokens.length
  for (; end > 0; end--) {
    const token = tokens[end - 1]!
    const branches = token.kind === 'either' ? token.branches : [[token]]
    const texts = branches.flatMap(([only, ...more]) =>
      only?.kind === 'text' && more.length === 0 ? [only.text] : [],
    )
    if (texts.length < branches.length || texts.length * suffixes.length > MOST_SUFFIXES) break
    suffixes = texts.flatMap(text => suffixes.map(suffix => text + suffix))
  }
  return {rest: tokens.slice(0, end), suffixes}
}

/** The positions, in order, that `tokens` can reach from `starts`. */
function advance(tokens: Token[], path: string, starts: number[]): number[] {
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
      return starts.filter(at => path.startsWith(token.text, at)).map(at => at + token.text.length)
    case 'one':
      return starts.filter(at => at < path.length && token.accepts(path[at]!)).map(at => at + 1)
    case 'either':
      return inOrder(token.branches.flatMap(branch => advance(branch, path, starts)))
    case 'number':
      return inOrder(starts.flatMap(at => numberEnds(path, at, token.least, token.most)))
    default:
      return sweep(token.kind, path, starts)
  }
}

function sweep(kind: 'star' | 'anything' | 'folders', path: string, starts: number[]): number[] {
  const reached: number[] = []
  let next = 0
  let isRunning = false
  for (let at = starts[0]!; at <= path.length; at++) {
    const isAfterSlash = path[at - 1] === '/'
    if (starts[next] === at) {
      next++
      isRunning = true
    } else if (kind === 'star') isRunning &&= !isAfterSlash
    else isRunning = kind === 'anything' || isAfterSlash
    if (isRunning) reached.push(at)
  }
  return reached
}

function numberEnds(path: string, start: number, least: number, most: number): number[] {
  const digits = /^[+-]?(0|[1-9]\d*)/.exec(path.slice(start, start + 16))?.[0] ?? ''
  return Array.from(digits, (_, index) => start + index + 1).filter(end => {
    const value = Number(path.slice(start, end))
    return value >= least && value <= most
  })
}

function inOrder(positions: number[]): number[] {
  return [...new Set(positions)].sort((left, right) => left - right)
}
