// YAML as plain data, in which every scalar is a snippet that knows its line.
import {isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument} from 'yaml'
import {UNKNOWN} from './places'
import {spend} from './limits'
import {type Snippet} from './shell'

export type Mapping = Record<string, unknown>

class Scalar implements Snippet {
  constructor(
    readonly text: string,
    readonly raw: string,
    readonly line: number,
  ) {}
}

/** The library's own conversion is not used, because its limit on aliases misses those to empty lists. */
export function readYaml(text: string): Mapping {
  const lines = new LineCounter()
  const options = {lineCounter: lines, schema: 'failsafe', uniqueKeys: false, prettyErrors: false}
  const document = parseDocument(text, options)
  if (document.errors.length > 0) throw new SyntaxError('it is not YAML')
  const anchors = new Map<string, unknown>()

  const convert = (node: unknown): unknown => {
    spend(20)
    if (isAlias(node) && !anchors.has(node.source)) throw new SyntaxError('an alias has no anchor')
    if (isAlias(node)) return convert(anchors.get(node.source))
    if (!isNode(node)) return undefined
    if (node.anchor) anchors.set(node.anchor, node)
    // A tag such as GitLab's `!reference` may stand for anything.
    if (node.tag?.startsWith('!')) return new Scalar(UNKNOWN, '', 1)
    if (isSeq(node)) return node.items.map(convert)
    const [start, end] = node.range!
    if (isScalar(node)) {
      return new Scalar(`${node.value}`, text.slice(start, end), lines.linePos(start).line)
    }
    const pairs = isMap(node)
      ? node.items.map(({key, value}) => [textOf(convert(key)), convert(value)])
      : []
    const {'<<': merged, ...own} = Object.fromEntries(pairs) as Mapping
    return Object.assign({}, ...listOf(merged).map(mappingOf).reverse(), own)
  }
  return mappingOf(convert(document.contents))
}

export function mappingOf(value: unknown): Mapping {
  return value && Object.getPrototypeOf(value) === Object.prototype ? (value as Mapping) : {}
}

/** One value counts as a list of one. */
export function listOf(value: unknown): unknown[] {
  return value === undefined ? [] : [value].flat()
}

export function textOf(value: unknown): string {
  return value instanceof Scalar ? value.text : ''
}

/** Every scalar in a value, however deep. */
export function snippetsIn(value: unknown): Snippet[] {
  spend(10 + textOf(value).length)
  return value instanceof Scalar ? [value] : Object.values(value ?? {}).flatMap(snippetsIn)
}

export function textsIn(value: unknown): string[] {
  return snippetsIn(value).map(({text}) => text)
}
