// Turns a parsed glob into a matcher, with shortcuts for the common shapes.
import {folderOf, nameOf, suffixOf} from '../../util/paths'
import {advance, matchesAt, widthOf, type FixedWidthToken, type Token} from './tokens'

/** One expansion of a pattern's braces. The pattern matches if any of them does. */
interface Alternative {
  key?: IndexKey
  matches(path: string): boolean
}

/** The suffix, name or parent folder that every matching path has. `PatternList` indexes by it. */
export interface IndexKey {
  kind: 'suffix' | 'name' | 'folder'
  text: string
}

export type Matcher = Alternative[]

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
