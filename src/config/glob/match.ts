// Makes tokens quick to test: nearly every path is settled by a pattern's literal parts, without a walk.
import {folderOf, nameOf} from '../../util/paths'
import {advance, type Token} from './tokens'

/** One way in which a pattern can match. The pattern matches if any of its routes does. */
export interface Route {
  /** What every matching path has: its `word`, its `name`, or a `folder` above it. Patterns are indexed by it. */
  key?: [kind: 'word' | 'name' | 'folder', text: string]
  /** Whether every path with the key matches, or without a key every path. */
  isKeyEnough?: boolean
  matches(path: string): boolean
}

export type Matcher = Route[]

/** A name from its last dot on, or nothing. A loop, because this runs for every file. */
export function wordOf(path: string): string {
  for (let at = path.length - 1; at >= 0 && path[at] !== '/'; at--)
    if (path[at] === '.') return path.slice(at)
  return ''
}

const LONGEST_SPELLING = 12

/** Braces are spelt out, as `*.js` and `*.ts` for `*.{js,ts}`, if that makes no more than `mostRoutes`. */
export function matcherOf(tokens: Token[], mostRoutes: number): Matcher {
  return (spellOut(tokens, mostRoutes) ?? [tokens]).map(routeOf)
}

function spellOut(tokens: Token[], most: number): Token[][] | undefined {
  if (tokens.length > LONGEST_SPELLING) return undefined
  let spellings: Token[][] = [[]]
  for (const token of tokens) {
    const choices: Token[][] = token.kind === 'either' ? [] : [[token]]
    for (const branch of token.kind === 'either' ? token.branches : []) {
      const spelt = spellOut(branch, most)
      if (!spelt || choices.push(...spelt) * spellings.length > most) return undefined
    }
    spellings = spellings.flatMap(start => choices.map(choice => joined(start, choice)))
    if (spellings.some(({length}) => length > LONGEST_SPELLING)) return undefined
  }
  return spellings
}

function joined(start: Token[], rest: Token[]): Token[] {
  const [last, first] = [start.at(-1), rest[0]]
  if (last?.kind !== 'text' || first?.kind !== 'text') return start.concat(rest)
  return start.slice(0, -1).concat({kind: 'text', text: last.text + first.text}, rest.slice(1))
}

type Fixed = Extract<Token, {kind: 'text' | 'one'}>

const ANY_TEXT = /^(folders star|(folders )?anything)$/

/** A pattern is a head, and a tail of fixed width that can be checked from the path's end. */
function routeOf(tokens: Token[]): Route {
  const head = tokens.slice(0, tokens.findLastIndex(({kind}) => kind !== 'text' && kind !== 'one') + 1)
  const backwards = tokens.slice(head.length).reverse() as Fixed[]
  const headEndsAt = headTest(head)
  const key = keyOf(tokens)
  const [last, ...more] = backwards
  const isTailTheKey =
    last?.kind === 'text' && more.length === 0 && key?.[0] === 'word' && key[1] === last.text
  return {
    key,
    isKeyEnough: ANY_TEXT.test(shapeOf(head)) && (!last || isTailTheKey),
    matches(path: string): boolean {
      let end = path.length
      for (const token of backwards) {
        end -= token.kind === 'text' ? token.text.length : 1
        if (
          end < 0 ||
          !(token.kind === 'text' ? path.startsWith(token.text, end) : token.accepts(path[end]!))
        )
          return false
      }
      return headEndsAt(path, end)
    },
  }
}

function shapeOf(tokens: Token[]): string {
  return tokens.map(({kind}) => kind).join(' ')
}

/** Whether `head` matches a path up to `end`. */
function headTest(head: Token[]): (path: string, end: number) => boolean {
  const [first] = head
  if (!first) return (_, end) => end === 0
  if (shapeOf(head) === 'folders') return (path, end) => end === 0 || path[end - 1] === '/'
  if (ANY_TEXT.test(shapeOf(head))) return () => true
  if (first.kind === 'text' && ANY_TEXT.test(shapeOf(head.slice(1))))
    return (path, end) => end >= first.text.length && path.startsWith(first.text)
  const texts = head.flatMap(token => (token.kind === 'text' ? [token.text] : []))
  const longest = texts.reduce((best, text) => (text.length > best.length ? text : best), '')
  return (path, end) => path.includes(longest) && advance(head, path, [0]).includes(end)
}

function keyOf(tokens: Token[]): Route['key'] {
  const [first, last] = [tokens[0], tokens.at(-1)]
  const suffix = last?.kind === 'text' ? last.text : ''
  if (suffix.includes('/') || /^(folders )?text$/.test(shapeOf(tokens))) return ['name', nameOf(suffix)]
  if (first?.kind === 'text' && first.text.includes('/')) return ['folder', folderOf(first.text)]
  return suffix.includes('.') ? ['word', wordOf(suffix)] : undefined
}
