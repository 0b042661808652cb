// YAML as plain data, in which every scalar is a snippet that knows its line.
import {
  isAlias,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  type ParsedNode,
  type Scalar,
  type YAMLMap,
} from 'yaml'
import {catchStackOverflow, descend, spend, UnreadableError} from './limits'
import {UNKNOWN} from './places'
import type {Snippet} from './shell'

export type Mapping = Record<string, unknown>

class YamlScalar implements Snippet {
  constructor(
    readonly text: string,
    readonly raw: string,
    readonly line: number,
  ) {}
}

export function readYaml(text: string): Mapping {
  const lineCounter = new LineCounter()
  const options = {lineCounter, schema: 'failsafe', uniqueKeys: false, prettyErrors: false}
  const document = catchStackOverflow(() => parseDocument(text, options))
  if (document.errors.length > 0) throw new UnreadableError('it is not YAML')

  const converter = new Converter(text, lineCounter)
  return mappingOf(converter.convert(document.contents))
}

/** The library's own conversion is not used, because its limit on aliases misses those to empty lists. */
class Converter {
  private readonly anchors = new Map<string, ParsedNode>()

  constructor(
    private readonly text: string,
    private readonly lineCounter: LineCounter,
  ) {}

  convert(node: ParsedNode | null): unknown {
    spend(20)

    // A missing value is no node, and neither is an item of `!!pairs`.
    if (!isNode(node)) return undefined
    return descend(() => this.convertNode(node))
  }

  private convertNode(node: ParsedNode): unknown {
    if (isAlias(node)) {
      const target = this.anchors.get(node.source)
      if (!target) throw new UnreadableError('an alias has no anchor')
      return this.convert(target)
    }

    if (node.anchor) this.anchors.set(node.anchor, node)

    // A tag such as GitLab's `!reference` may stand for anything.
    if (node.tag?.startsWith('!')) return new YamlScalar(UNKNOWN, '', 1)

    if (isSeq(node)) return node.items.map(item => this.convert(item))
    if (isScalar(node)) return this.convertScalar(node)
    return this.convertMap(node)
  }

  private convertScalar(node: Scalar.Parsed): YamlScalar {
    const [start, end] = node.range
    const raw = this.text.slice(start, end)
    const {line} = this.lineCounter.linePos(start)

    // With a tag such as `!!merge`, the value is no string.
    return new YamlScalar(String(node.value), raw, line)
  }

  private convertMap(node: YAMLMap.Parsed): Mapping {
    const entries = new Map<string, unknown>()
    for (const {key, value} of node.items) {
      entries.set(textOf(this.convert(key)), this.convert(value))
    }

    // Of the mappings that `<<` merges, the first wins.
    const inherited = listOf(entries.get('<<')).map(mappingOf).reverse()
    entries.delete('<<')
    return mergeMappings([...inherited, Object.fromEntries(entries)])
  }
}

/** The last wins. Unlike `Object.assign`, this takes any number, and `__proto__` is a key like any other. */
export function mergeMappings(mappings: Mapping[]): Mapping {
  const entries = mappings.flatMap(mapping => Object.entries(mapping))
  return Object.fromEntries(entries)
}

/** Anything but a mapping counts as an empty one. */
export function mappingOf(value: unknown): Mapping {
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return {}
  return value as Mapping
}

/** The value under a path of keys in nested mappings. */
export function valueAt(root: unknown, keys: string[]): unknown {
  let value = root
  for (const key of keys) {
    value = mappingOf(value)[key]
  }
  return value
}

/** One value counts as a list of one. */
export function listOf(value: unknown): unknown[] {
  return value === undefined ? [] : [value].flat()
}

/** Anything but a scalar counts as empty text. */
export function textOf(value: unknown): string {
  return value instanceof YamlScalar ? value.text : ''
}

/** Every scalar in a value, however deep. */
export function snippetsIn(value: unknown): Snippet[] {
  spend(10 + textOf(value).length)

  if (value instanceof YamlScalar) return [value]
  return Object.values(value ?? {}).flatMap(snippetsIn)
}

export function textsIn(value: unknown): string[] {
  return snippetsIn(value).map(snippet => snippet.text)
}

export function hasOnlyKeys(mapping: Mapping, known: ReadonlySet<string>): boolean {
  return Object.keys(mapping).every(key => known.has(key))
}
