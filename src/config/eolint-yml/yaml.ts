// Reads a YAML file as plain data, and finds the line of each key in it.
import {
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  visit,
  type Document,
} from 'yaml'
import {Failure} from '../../util/errors'
import {LIMITS} from '../../util/limits'
import {code, shorten} from '../../util/text'
import {decodePolicy, linesOf, type PolicyFile} from '../policy-file'

export type KeyPath = (string | number)[]

export interface YamlFile {
  path: string
  data: unknown
  /** The line of the deepest key or item on the path that exists. */
  lineOf(path: KeyPath): number
}

type Fail = (offset: number, problem: string, remedy: string) => never

const AVOID_ALIASES = 'Write the values out instead of using aliases.'
const QUOTE_GLOBS = "Put a glob that starts with `*`, `!` or `{` in quotes, as in `'*.min.js'`."

/** Every scalar is read as text, so that the extension `1` or the level `off` stays what was typed. */
export function readYaml(file: PolicyFile): YamlFile {
  const written = linesOf(decodePolicy(file).text)
  const lines = written.map(withPlainBlanks)
  checkNesting(file.path, lines)
  const lineCounter = new LineCounter()
  const options = {schema: 'failsafe', prettyErrors: false, merge: true, uniqueKeys: false} as const
  const document = parseDocument(lines.join('\n'), {...options, lineCounter})
  const lineAt = (offset: number): number => Math.max(1, lineCounter.linePos(offset).line)
  const fail: Fail = (offset, problem, remedy) => {
    throw new Failure(`${file.path}:${lineAt(offset)}: ${problem}`, remedy)
  }

  const [error] = [...document.errors, ...document.warnings]
  if (error) {
    const remedy = remedyFor(written[lineAt(error.pos[0]) - 1] ?? '')
    fail(error.pos[0], `this is not valid YAML: ${shorten(error.message, 200)}`, remedy)
  }
  checkNodes(document, fail)
  try {
    const data: unknown = document.toJS({maxAliasCount: LIMITS.yamlAliases})
    return {path: file.path, data, lineOf: path => lineAt(offsetOf(document, path))}
  } catch {
    const problem = `its YAML aliases are invalid, or expand past the limit of ${LIMITS.yamlAliases}`
    return fail(0, problem, AVOID_ALIASES)
  }
}

/** YAML accepts neither tabs for indentation nor no-break spaces, but people type the one and paste the other. */
export function withPlainBlanks(line: string): string {
  return line
    .trimEnd()
    .replace(/(?<=^|[:,\s-])\u00a0|\u00a0(?=:)/g, ' ')
    .replace(/^[ \t-]+/, indent => indent.replaceAll('-\t', '- ').replaceAll('\t', '  '))
}

function remedyFor(line: string): string {
  if (line.startsWith('```')) return 'Remove the lines of backticks, which come from Markdown.'
  if (/^ *\t/.test(line)) return 'Indent with spaces, not tabs.'
  return /[\s[,][*!{]/.test(line)
    ? QUOTE_GLOBS
    : 'Check the indentation, the brackets and the quotes.'
}

/** The parser recurses, so depth is bounded before it starts. */
function checkNesting(path: string, lines: string[]): void {
  let depth = 0
  for (const [index, line] of lines.entries()) {
    let deepest = depth + (/^(\s*[-?] )*/.exec(line.slice(0, 1000))![0].match(/[-?]/g)?.length ?? 0)
    for (const [token] of line.matchAll(/'[^']*'|"[^"]*"|(?<!\S)#.*|[[\]{}]/g)) {
      if (token === '[' || token === '{') deepest = Math.max(deepest, ++depth)
      else if ((token === ']' || token === '}') && depth > 0) depth--
    }
    if (deepest <= LIMITS.yamlNesting) continue
    const problem = `${path}:${index + 1}: this nests deeper than the limit of ${LIMITS.yamlNesting} levels`
    throw new Failure(problem, 'Check the brackets, and put globs in quotes.')
  }
}

function checkNodes(document: Document, fail: Fail): void {
  const anchors = new Set<string>()
  let aliases = 0
  visit(document, {
    Alias(_, {source, range}) {
      const at = range?.[0] ?? 0
      if (!anchors.has(source)) {
        fail(at, `YAML reads ${code(`*${shorten(source, 80)}`)} as an alias`, QUOTE_GLOBS)
      }
      if (++aliases > LIMITS.yamlAliases) {
        fail(at, `it has more aliases than the limit of ${LIMITS.yamlAliases}`, AVOID_ALIASES)
      }
    },
    Value(_, node) {
      if (node.anchor) anchors.add(node.anchor)
      if (!isMap(node)) return
      const seen = new Set<string>()
      for (const {key} of node.items) {
        if (!isScalar(key)) fail(node.range?.[0] ?? 0, 'a key here is not plain text', QUOTE_GLOBS)
        else if (seen.has(lowerCase(key.source))) {
          fail(
            key.range?.[0] ?? 0,
            `${code(key.source ?? '')} is set twice`,
            'Keep one of the two.',
          )
        } else seen.add(lowerCase(key.source))
      }
    },
  })
}

export function lowerCase(key: unknown): string {
  return String(key).toLowerCase()
}

function offsetOf(document: Document, path: KeyPath): number {
  let node: unknown = document.contents
  let offset = 0
  for (const step of path) {
    const pair = isMap(node)
      ? node.items.find(({key}) => lowerCase(key) === lowerCase(step))
      : undefined
    node = isSeq(node) ? node.items[Number(step)] : pair?.value
    const marker = pair?.key ?? node
    if (isNode(marker)) offset = marker.range?.[0] ?? offset
  }
  return offset
}
