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
  type YAMLMap,
} from 'yaml'
import {Failure} from '../../util/errors'
import {LIMITS} from '../../util/limits'
import {code, shorten} from '../../util/text'
import {decodePolicy, splitPolicyLines, type PolicyFile} from '../policy-file'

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
  const written = splitPolicyLines(decodePolicy(file).text)
  const lines = written.map(withPlainBlanks)
  checkNesting(file.path, lines)

  const lineCounter = new LineCounter()
  const document = parseDocument(lines.join('\n'), {
    schema: 'failsafe',
    prettyErrors: false,
    merge: true,
    uniqueKeys: false,
    lineCounter,
  })
  const lineAt = (offset: number): number => Math.max(1, lineCounter.linePos(offset).line)
  const fail: Fail = (offset, problem, remedy) => {
    throw new Failure(`${file.path}:${lineAt(offset)}: ${problem}`, remedy)
  }

  const error = document.errors[0] ?? document.warnings[0]
  if (error) {
    const [offset] = error.pos
    const line = written[lineAt(offset) - 1] ?? ''
    fail(offset, `this is not valid YAML: ${shorten(error.message, 200)}`, remedyFor(line))
  }

  checkNodes(document, fail)
  return {
    path: file.path,
    data: expandAliases(document, fail),
    lineOf: path => lineAt(offsetOf(document, path)),
  }
}

function expandAliases(document: Document, fail: Fail): unknown {
  try {
    return document.toJS({maxAliasCount: LIMITS.yamlAliases})
  } catch {
    // The library has no class of its own for these errors.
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
  if (/[\s[,][*!{]/.test(line)) return QUOTE_GLOBS
  return 'Check the indentation, the brackets and the quotes.'
}

/** A bracket, or a string or comment, in which brackets do not count. */
const BRACKET_TOKEN = /'[^']*'|"[^"]*"|(?<!\S)#.*|[[\]{}]/g

/** The parser recurses, so depth is bounded before it starts. */
function checkNesting(path: string, lines: string[]): void {
  let depth = 0
  for (const [index, line] of lines.entries()) {
    let deepest = depth + countBlockMarkers(line)
    for (const [token] of line.matchAll(BRACKET_TOKEN)) {
      if (token === '[' || token === '{') depth++
      if (token === ']' || token === '}') depth = Math.max(0, depth - 1)
      deepest = Math.max(deepest, depth)
    }
    if (deepest <= LIMITS.yamlNesting) continue

    throw new Failure(
      `${path}:${index + 1}: this nests deeper than the limit of ${LIMITS.yamlNesting} levels`,
      'Check the brackets, and put globs in quotes.',
    )
  }
}

/** Each `- ` or `? ` at the start of a line opens a level. */
function countBlockMarkers(line: string): number {
  const markers = line.slice(0, 1000).match(/\s*[-?] /gy)
  return markers?.length ?? 0
}

function checkNodes(document: Document, fail: Fail): void {
  const anchors = new Set<string>()
  let aliases = 0
  visit(document, {
    Alias(_, {source, range}) {
      const offset = range?.[0] ?? 0
      if (!anchors.has(source)) {
        const alias = code(`*${shorten(source, 80)}`)
        fail(offset, `YAML reads ${alias} as an alias`, QUOTE_GLOBS)
      }

      aliases++
      if (aliases > LIMITS.yamlAliases) {
        fail(offset, `it has more aliases than the limit of ${LIMITS.yamlAliases}`, AVOID_ALIASES)
      }
    },
    Value(_, node) {
      if (node.anchor) anchors.add(node.anchor)
      if (isMap(node)) checkKeys(node, fail)
    },
  })
}

function checkKeys(map: YAMLMap, fail: Fail): void {
  const seen = new Set<string>()
  for (const {key} of map.items) {
    if (!isScalar(key)) fail(map.range?.[0] ?? 0, 'a key here is not plain text', QUOTE_GLOBS)

    const name = lowerCase(key.source)
    if (seen.has(name)) {
      fail(key.range?.[0] ?? 0, `${code(key.source ?? '')} is set twice`, 'Keep one of the two.')
    }
    seen.add(name)
  }
}

export function lowerCase(key: unknown): string {
  return String(key).toLowerCase()
}

function offsetOf(document: Document, path: KeyPath): number {
  let node: unknown = document.contents
  let offset = 0
  for (const step of path) {
    let marker: unknown
    if (isMap(node)) {
      const pair = node.items.find(({key}) => lowerCase(key) === lowerCase(step))
      marker = pair?.key
      node = pair?.value
    } else if (isSeq(node)) {
      marker = node.items[Number(step)]
      node = marker
    } else {
      break
    }
    if (isNode(marker) && marker.range) offset = marker.range[0]
  }
  return offset
}
