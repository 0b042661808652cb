// Adds overrides to .eolint.yml. The YAML parser only finds where they go, since printing its tree would
// reformat the user's file.
import {isDeepStrictEqual} from 'node:util'
import {
  isMap,
  isNode,
  isPair,
  isScalar,
  isSeq,
  parseDocument,
  type Node,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml'
import {detectWideEncoding, writeUnits} from '../../util/content'
import {encodeBytes} from '../../util/paths'
import {unicodeEscape, visible} from '../../util/text'
import {decodePolicy, linesOf, withUtf16Bom, type PolicyFile} from '../policy-file'
import type {NewOverride} from '../settings'
import {lowerCase, readYaml, withPlainBlanks} from './yaml'

/** Whole lines to insert below a line, or text to insert into one. Line 0 is the top of an empty file. */
type Amendment = NewLines | NewText
type NewLines = {below: number; lines: string[]}
type NewText = {line: number; column: number; text: string}

/** Returns undefined if there is no safe place for them, as when `overrides` is an alias. */
export function amendmentFor(file: PolicyFile, overrides: NewOverride[]): Amendment | undefined {
  const amendment = findInsertion(linesOf(decodePolicy(file).text), overrides)
  return amendment && addsOnly(overrides, file, amended(file, amendment)) ? amendment : undefined
}

/** Returns the amended file in its own encoding and line ending. `ending` is used if it has none yet. */
export function amended(file: PolicyFile, amendment: Amendment, ending: string = '\n'): Buffer {
  const {text} = decodePolicy(file)
  const lines = linesOf(text)
  const own = /\r*\n/.exec(text)?.[0] ?? (text.includes('\r') ? '\r' : ending)
  const {
    line,
    column,
    text: added,
  } = 'below' in amendment ? asText(amendment, lines, own) : amendment
  const at = lines
    .slice(0, Math.max(0, line - 1))
    .reduce((offset, {length}) => offset + length + 1, column)

  const wideEncoding = detectWideEncoding(withUtf16Bom(file.bytes))
  const units = (part: string): number[] =>
    wideEncoding?.width === 4
      ? Array.from(part, point => point.codePointAt(0)!)
      : part.split('').map(unit => unit.charCodeAt(0))
  const encoded = (part: string): Buffer =>
    wideEncoding ? writeUnits(units(part), wideEncoding) : encodeBytes(part)
  const cut = file.bytes.length - encoded(text.slice(at)).length
  return Buffer.concat([file.bytes.subarray(0, cut), encoded(added), file.bytes.subarray(cut)])
}

/** The new lines as text at the end of the line above them, which may lack an ending of its own. */
function asText({below, lines}: NewLines, existing: string[], ending: string): NewText {
  const text = lines.map(next => (below > 0 ? ending + next : next + ending)).join('')
  return {line: below, column: existing[below - 1]?.replace(/\r+$/, '').length ?? 0, text}
}

function findInsertion(written: string[], overrides: NewOverride[]): Amendment | undefined {
  const lines = written.map(withPlainBlanks)
  const text = lines.join('\n')
  const root = parseDocument(text, {schema: 'failsafe', uniqueKeys: false}).contents
  const lineAt = (offset: number): number => text.slice(0, offset).split('\n').length
  const lastLineOf = ({range}: Node): number => lineAt(text.slice(0, range![1]).trimEnd().length)
  const indentOf = ({range}: Node): string => /^[ \t]*/.exec(written[lineAt(range![0]) - 1]!)![0]
  const inside = ({items, range}: YAMLMap | YAMLSeq, added: string): Amendment => {
    const last: unknown = items.at(-1)
    const value = isPair(last) ? (last.value ?? last.key) : last
    const offset = isNode(value) ? value.range![1] : range![0] + 1
    const line = lineAt(offset)
    // Tabs that indent a line were widened for the parser.
    const shift = written[line - 1]!.trimEnd().length - lines[line - 1]!.length
    const column = offset - text.lastIndexOf('\n', offset - 1) - 1 + shift
    return {line, column, text: last ? `, ${added}` : added}
  }

  const flow = flowItems(overrides)
  const pair = (isMap(root) ? root.items : []).find(
    ({key}) => isScalar(key) && lowerCase(key) === 'overrides',
  )
  const list = pair?.value
  if (isSeq(list) && list.flow) return inside(list, flow)
  if (isSeq(list)) return {below: lastLineOf(list), lines: blockItems(overrides, indentOf(list))}
  if (pair) {
    return {below: lastLineOf(pair.key), lines: blockItems(overrides, `${indentOf(pair.key)}  `)}
  }
  if (isMap(root) && root.flow) return inside(root, `overrides: [${flow}]`)
  const end = lines.findIndex(line => /^\.\.\.( |$)/.test(line))
  return {
    below: end < 0 ? lines.findLastIndex(Boolean) + 1 : end,
    lines: overrideLines(overrides).map(line => (isMap(root) ? indentOf(root) : '') + line),
  }
}

/** Whether the new bytes parse to the old configuration plus the overrides, and nothing else. */
function addsOnly(overrides: NewOverride[], file: PolicyFile, bytes: Buffer): boolean {
  const dataOf = (content: Buffer): Record<string, unknown> => {
    const entries = Object.entries(readYaml({...file, bytes: content}).data || {})
    return Object.fromEntries(entries.map(([key, value]) => [key.toLowerCase(), value]))
  }
  try {
    const before = dataOf(file.bytes)
    const added = dataOf(encodeBytes(overrideLines(overrides).join('\n'))).overrides as unknown[]
    const all = [...((before.overrides || []) as unknown[]), ...added]
    return isDeepStrictEqual(dataOf(bytes), {...before, overrides: all})
  } catch {
    return false
  }
}

// Overrides as text. They hold only three kinds of value, and must match the indentation around them.

const WIDEST_LIST = 80

/** The lines of a configuration that holds nothing else. */
export function overrideLines(overrides: NewOverride[]): string[] {
  return ['overrides:', ...blockItems(overrides, '  ')]
}

export function flowItems(overrides: NewOverride[]): string {
  return overrides.map(override => `{${entriesOf(override, Infinity).join(', ')}}`).join(', ')
}

function blockItems(overrides: NewOverride[], indent: string): string[] {
  return overrides.flatMap(override =>
    entriesOf(override, WIDEST_LIST).map(
      (entry, at) => `${indent}${at === 0 ? '-' : ' '} ${entry}`,
    ),
  )
}

/** A list of files that is wider than `widest` gets a line for each. */
function entriesOf({paths, settings}: NewOverride, widest: number): string[] {
  const globs = paths.map(path => quoted(`/${path.replace(/[*?[{\\]/g, '\\$&')}`))
  const list = `files: [${globs.join(', ')}]`
  const format = (value: unknown): string =>
    typeof value === 'object' ? `{${entries(value!).join(', ')}}` : String(value)
  const entries = (map: object): string[] =>
    Object.entries(map).map(([key, value]) => `${key}: ${format(value)}`)
  const files = list.length <= widest ? [list] : ['files:', ...globs.map(glob => `  - ${glob}`)]
  return files.concat(entries(settings))
}

/** Unusual characters are escaped, so that the name reads the same in the file, on a terminal and in Markdown. */
function quoted(text: string): string {
  const isPlain = (part: string): boolean => visible(part) === part && !part.includes('`')
  if (isPlain(text)) return `'${text.replaceAll("'", "''")}'`
  return `"${Array.from(text, one => (isPlain(one) && !'"\\#'.includes(one) ? one : unicodeEscape(one))).join('')}"`
}
