// Turns a parsed glob into a matcher, with shortcuts for the common shapes.
import {addTo, unique} from '../../util/collections'
import {folderOf, nameOf, parentOf} from '../../util/paths'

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

type FixedWidthToken = Extract<Token, {kind: 'text' | 'character'}>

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

function widthOf(token: FixedWidthToken): number {
  return token.kind === 'text' ? token.text.length : 1
}

function matchesAt(token: FixedWidthToken, path: string, position: number): boolean {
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

/** One expansion of a pattern's braces. The pattern matches if any of them does. */
interface Alternative {
  key?: IndexKey
  matches(path: string): boolean
}

/** The suffix, name or parent folder that every matching path has. `PatternList` indexes by it. */
interface IndexKey {
  kind: 'suffix' | 'name' | 'folder'
  text: string
}

export type Matcher = Alternative[]

/** The file name from its last dot on, or '' if it has no dot. */
function suffixOf(path: string): string {
  for (let index = path.length - 1; index >= 0; index--) {
    const character = path[index]
    if (character === '/') break
    if (character === '.') return path.slice(index)
  }
  return ''
}

const MAX_EXPANDED_TOKENS = 12

/** Expands braces, as `*.{js,ts}` to `*.js` and `*.ts`, so that each can be indexed, unless there would be over `limit`. */
export function matcherOf(tokens: Token[], limit: number): Matcher {
  const expansions = expandBraces(tokens, limit) ?? [tokens]
  return expansions.map(alternativeOf)
}

/** Undefined if the expansions would be too many or too long. */
function expandBraces(tokens: Token[], limit: number): Token[][] | undefined {
  if (tokens.length > MAX_EXPANDED_TOKENS) return undefined

  let expansions: Token[][] = [[]]
  for (const token of tokens) {
    const choices: Token[][] = []
    if (token.kind === 'either') {
      for (const branch of token.branches) {
        const expanded = expandBraces(branch, limit)
        if (!expanded) return undefined

        choices.push(...expanded)
        if (choices.length * expansions.length > limit) return undefined
      }
    } else {
      choices.push([token])
    }

    expansions = expansions.flatMap(start => choices.map(choice => concatenate(start, choice)))
    if (expansions.some(({length}) => length > MAX_EXPANDED_TOKENS)) return undefined
  }
  return expansions
}

/** Text on both sides of the join becomes one token. */
function concatenate(left: Token[], right: Token[]): Token[] {
  const last = left.at(-1)
  const first = right[0]
  if (last?.kind !== 'text' || first?.kind !== 'text') return left.concat(right)

  const merged: Token = {kind: 'text', text: last.text + first.text}
  return left.slice(0, -1).concat(merged, right.slice(1))
}

/** Checks the pattern's fixed-width tail first, from the end of the path. That rules out nearly every path. */
function alternativeOf(tokens: Token[]): Alternative {
  const reversedTail: FixedWidthToken[] = []
  for (const token of tokens.toReversed()) {
    if (token.kind !== 'text' && token.kind !== 'character') break
    reversedTail.push(token)
  }
  const head = tokens.slice(0, tokens.length - reversedTail.length)
  const matchesHead = headTest(head)

  function matches(path: string): boolean {
    let position = path.length
    for (const token of reversedTail) {
      position -= widthOf(token)
      if (position < 0 || !matchesAt(token, path, position)) return false
    }
    return matchesHead(path, position)
  }
  return {key: indexKeyOf(tokens), matches}
}

/** The kinds of the tokens, with spaces between them. */
function shapeOf(tokens: Token[]): string {
  return tokens.map(({kind}) => kind).join(' ')
}

const SHAPES_THAT_MATCH_ALL = ['anything', 'folders anything', 'folders star']

function matchesAll(tokens: Token[]): boolean {
  return SHAPES_THAT_MATCH_ALL.includes(shapeOf(tokens))
}

/** Tests whether `head` matches a path up to `end`. The commonest shapes, such as `*` and `docs/**`, skip `advance`. */
function headTest(head: Token[]): (path: string, end: number) => boolean {
  const [first, ...rest] = head
  if (!first) {
    return (_, end) => end === 0
  }
  if (shapeOf(head) === 'folders') {
    return (path, end) => end === 0 || path[end - 1] === '/'
  }
  if (matchesAll(head)) {
    return () => true
  }
  if (first.kind === 'text' && matchesAll(rest)) {
    const prefix = first.text
    return (path, end) => end >= prefix.length && path.startsWith(prefix)
  }

  const requiredText = longestText(head)
  return (path, end) => path.includes(requiredText) && advance(head, path, [0]).includes(end)
}

function longestText(tokens: Token[]): string {
  let longest = ''
  for (const token of tokens) {
    if (token.kind === 'text' && token.text.length > longest.length) longest = token.text
  }
  return longest
}

function indexKeyOf(tokens: Token[]): IndexKey | undefined {
  const last = tokens.at(-1)
  const closingText = last?.kind === 'text' ? last.text : ''
  const shape = shapeOf(tokens)
  const hasWholeName = closingText.includes('/') || shape === 'text' || shape === 'folders text'
  if (hasWholeName) {
    return {kind: 'name', text: nameOf(closingText)}
  }

  const first = tokens[0]
  if (first?.kind === 'text' && first.text.includes('/')) {
    return {kind: 'folder', text: folderOf(first.text)}
  }
  if (closingText.includes('.')) {
    return {kind: 'suffix', text: suffixOf(closingText)}
  }
  return undefined
}

/** A pattern, and what it sets for the paths that it matches. */
export interface PatternRule<Value> {
  matcher: Matcher
  value: Value
}

/** One alternative of a rule's pattern. */
interface Candidate<Value> {
  matches(path: string): boolean
  ruleIndex: number
  value: Value
}

/** The patterns of a policy file, indexed so that each path is tested against only the few that could match it. */
export class PatternList<Value> {
  private readonly indexes: Record<IndexKey['kind'], Map<string, Candidate<Value>[]>> = {
    suffix: new Map(),
    name: new Map(),
    folder: new Map(),
  }
  private readonly unindexed: Candidate<Value>[] = []

  constructor(readonly all: PatternRule<Value>[]) {
    for (const [ruleIndex, {matcher, value}] of all.entries()) {
      for (const {key, matches} of matcher) {
        const candidate = {matches, ruleIndex, value}
        if (key) addTo(this.indexes[key.kind], key.text, candidate)
        else this.unindexed.push(candidate)
      }
    }
  }

  /** The values of the rules that match, in file order. `path` is relative to the policy file's folder. */
  matching(path: string): Value[] {
    const {suffix, name, folder} = this.indexes
    const matched: Candidate<Value>[] = []

    addMatches(matched, this.unindexed, path)
    if (suffix.size > 0) {
      addMatches(matched, suffix.get(suffixOf(path)), path)
    }
    if (name.size > 0) {
      addMatches(matched, name.get(nameOf(path)), path)
    }
    if (folder.size > 0) {
      for (let above = folderOf(path); above !== ''; above = parentOf(above)) {
        addMatches(matched, folder.get(above), path)
      }
    }
    return valuesInFileOrder(matched)
  }
}

function addMatches<Value>(
  matched: Candidate<Value>[],
  candidates: Candidate<Value>[] | undefined,
  path: string,
): void {
  if (!candidates) return

  for (const candidate of candidates) {
    const isRuleMatched = matched.at(-1)?.ruleIndex === candidate.ruleIndex
    if (!isRuleMatched && candidate.matches(path)) matched.push(candidate)
  }
}

/** A rule counts once, even if several of its alternatives matched. */
function valuesInFileOrder<Value>(matched: Candidate<Value>[]): Value[] {
  if (matched.length > 1) {
    matched.sort((left, right) => left.ruleIndex - right.ruleIndex)
  }

  const values: Value[] = []
  let previousIndex = -1
  for (const {ruleIndex, value} of matched) {
    if (ruleIndex !== previousIndex) values.push(value)
    previousIndex = ruleIndex
  }
  return values
}
