// Matches paths against a parsed glob. Glob libraries compile to backtracking regular expressions, which a
// pull request's pattern can keep busy for hours. `advance` tracks the set of positions reached instead, so
// a match costs at most pattern length × path length.
import {addTo, unique} from '../../util/collections'
import {folderOf, nameOf, parentOf} from '../../util/paths'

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
  return unique(positions).sort((left, right) => left - right)
}

/** One expansion of a pattern's braces. The pattern matches if any of them does. */
interface Alternative {
  key?: Key
  matches(path: string): boolean
}

/** The suffix, name or parent folder that every matching path has. `PatternList` indexes by it. */
type Key = [kind: 'suffix' | 'name' | 'folder', text: string]

export type Matcher = Alternative[]

/** The file name from its last dot on, or '' if it has no dot. */
function suffixOf(path: string): string {
  for (let at = path.length - 1; at >= 0 && path[at] !== '/'; at--) {
    if (path[at] === '.') return path.slice(at)
  }
  return ''
}

const MAX_EXPANDED_TOKENS = 12

/** Expands braces, as `*.{js,ts}` to `*.js` and `*.ts`, so that each can be indexed, unless there would be over `limit`. */
export function matcherOf(tokens: Token[], limit: number): Matcher {
  return (expandBraces(tokens, limit) ?? [tokens]).map(alternativeOf)
}

function expandBraces(tokens: Token[], limit: number): Token[][] | undefined {
  if (tokens.length > MAX_EXPANDED_TOKENS) return undefined
  let expansions: Token[][] = [[]]
  for (const token of tokens) {
    const choices: Token[][] = token.kind === 'either' ? [] : [[token]]
    for (const branch of token.kind === 'either' ? token.branches : []) {
      const expanded = expandBraces(branch, limit)
      if (!expanded || choices.push(...expanded) * expansions.length > limit) return undefined
    }
    expansions = expansions.flatMap(start => choices.map(choice => joined(start, choice)))
    if (expansions.some(({length}) => length > MAX_EXPANDED_TOKENS)) return undefined
  }
  return expansions
}

function joined(start: Token[], rest: Token[]): Token[] {
  const [last, first] = [start.at(-1), rest[0]]
  if (last?.kind !== 'text' || first?.kind !== 'text') return start.concat(rest)
  return start.slice(0, -1).concat({kind: 'text', text: last.text + first.text}, rest.slice(1))
}

type Fixed = Extract<Token, {kind: 'text' | 'one'}>

const ANY_TEXT = /^(folders star|(folders )?anything)$/

/** Checks the pattern's fixed-width tail first, from the end of the path. That rules out nearly every path. */
function alternativeOf(tokens: Token[]): Alternative {
  const head = tokens.slice(
    0,
    tokens.findLastIndex(({kind}) => kind !== 'text' && kind !== 'one') + 1,
  )
  const backwards = tokens.slice(head.length).reverse() as Fixed[]
  const headEndsAt = headTest(head)
  const matches = (path: string): boolean => {
    let end = path.length
    for (const token of backwards) {
      end -= token.kind === 'text' ? token.text.length : 1
      if (end < 0) return false
      if (token.kind === 'text' ? !path.startsWith(token.text, end) : !token.accepts(path[end]!)) {
        return false
      }
    }
    return headEndsAt(path, end)
  }
  return {key: keyOf(tokens), matches}
}

function shapeOf(tokens: Token[]): string {
  return tokens.map(({kind}) => kind).join(' ')
}

/** Tests whether `head` matches a path up to `end`. The commonest shapes, such as `*` and `docs/**`, skip `advance`. */
function headTest(head: Token[]): (path: string, end: number) => boolean {
  const [first] = head
  if (!first) return (_, end) => end === 0
  if (shapeOf(head) === 'folders') return (path, end) => end === 0 || path[end - 1] === '/'
  if (ANY_TEXT.test(shapeOf(head))) return () => true
  if (first.kind === 'text' && ANY_TEXT.test(shapeOf(head.slice(1)))) {
    return (path, end) => end >= first.text.length && path.startsWith(first.text)
  }
  const texts = head.flatMap(token => (token.kind === 'text' ? [token.text] : []))
  const longest = texts.reduce((best, text) => (text.length > best.length ? text : best), '')
  return (path, end) => path.includes(longest) && advance(head, path, [0]).includes(end)
}

function keyOf(tokens: Token[]): Key | undefined {
  const [first, last] = [tokens[0], tokens.at(-1)]
  const suffix = last?.kind === 'text' ? last.text : ''
  if (suffix.includes('/') || /^(folders )?text$/.test(shapeOf(tokens))) {
    return ['name', nameOf(suffix)]
  }
  if (first?.kind === 'text' && first.text.includes('/')) return ['folder', folderOf(first.text)]
  return suffix.includes('.') ? ['suffix', suffixOf(suffix)] : undefined
}

/** A pattern, and what it sets for the paths that it matches. */
export interface PatternRule<Value> {
  matcher: Matcher
  value: Value
}

/** `position` is the index of its rule. */
type Candidate = Alternative & {position: number}
type Index = Map<string, Candidate[]>

/** The patterns of a policy file, indexed so that each path is tested against only the few that could match it. */
export class PatternList<Value> {
  private readonly indexes: Record<Key[0], Index> = {
    suffix: new Map(),
    name: new Map(),
    folder: new Map(),
  }
  private readonly unindexed: Candidate[] = []

  constructor(readonly all: PatternRule<Value>[]) {
    for (const [position, {matcher}] of all.entries()) {
      for (const {key, matches} of matcher) {
        if (key) addTo(this.indexes[key[0]], key[1], {matches, position})
        else this.unindexed.push({matches, position})
      }
    }
  }

  /** The values of the rules that match, in file order. `path` is relative to the policy file's folder. */
  matching(path: string): Value[] {
    const {suffix, name, folder} = this.indexes
    const matched: number[] = []
    const test = (candidates: Candidate[] | undefined): void =>
      candidates?.forEach(({matches, position}) => {
        if (matched.at(-1) !== position && matches(path)) matched.push(position)
      })
    test(this.unindexed)
    if (suffix.size > 0) test(suffix.get(suffixOf(path)))
    if (name.size > 0) test(name.get(nameOf(path)))
    if (folder.size > 0) {
      for (let above = folderOf(path); above; above = parentOf(above)) test(folder.get(above))
    }
    return matched
      .sort((left, right) => left - right)
      .filter((position, at) => position !== matched[at - 1])
      .map(position => this.all[position]!.value)
  }
}
