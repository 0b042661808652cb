// YAML as plain data in which every string knows its line.
import {LineCounter, parseDocument, Scalar, visit} from 'yaml'
import {CALLER_LIMITS} from './limits'
import {UNKNOWN} from './places'
import {Snippet} from './snippet'

export type Mapping = Record<string, unknown>

/** Throws if it is not YAML. */
export function readYaml(text: string): Mapping {
  const lineCounter = new LineCounter()
  const options = {
    lineCounter,
    schema: 'failsafe',
    merge: true,
    uniqueKeys: false,
    prettyErrors: false,
  } as const
  const document = parseDocument(text, {...options, logLevel: 'silent'})
  if (document.errors.length > 0) throw new SyntaxError('it is not YAML')
  visit(document, {
    // What GitLab's `!reference` stands for may be in another file.
    Seq: (_, {tag}) => (tag === '!reference' ? new Scalar(UNKNOWN) : undefined),
    Scalar(key, node) {
      if (key === 'key') return
      const [start, end] = node.range ?? [0, 0]
      node.value = new Snippet(
        String(node.value ?? ''),
        text.slice(start, end),
        lineCounter.linePos(start).line,
      )
    },
  })
  return mappingOf(document.toJS({maxAliasCount: CALLER_LIMITS.yamlAliases}))
}

export function isMapping(value: unknown): value is Mapping {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Snippet)
}

export function mappingOf(value: unknown): Mapping {
  return isMapping(value) ? value : {}
}

/** One value counts as a list of one. */
export function listOf(value: unknown): unknown[] {
  return value === undefined ? [] : [value].flat()
}

export function textOf(value: unknown): string | undefined {
  return value instanceof Snippet ? value.text : undefined
}

/** Every string in a value, however deep. */
export function snippetsIn(value: unknown): Snippet[] {
  if (value instanceof Snippet) return [value]
  return typeof value === 'object' && value ? Object.values(value).flatMap(snippetsIn) : []
}

export function textsIn(value: unknown): string[] {
  return snippetsIn(value).map(({text}) => text)
}
