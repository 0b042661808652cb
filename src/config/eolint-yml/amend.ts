// Adds overrides to .eolint.yml. The YAML parser only finds where they go, since printing its tree would
// reformat the user's file.
import {isDeepStrictEqual} from 'node:util'
import {
  isMap,
  isPair,
  isScalar,
  isSeq,
  parseDocument,
  type ParsedNode,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml'
import {detectWideEncoding, writeUnits} from '../../util/content'
import {Failure} from '../../util/errors'
import {encodeBytes} from '../../util/paths'
import {decodePolicy, splitPolicyLines, withUtf16Bom, type PolicyFile} from '../policy-file'
import type {NewOverride} from '../settings'
import {blockItems, flowItems, overrideLines} from './override-text'
import {lowerCase, readYaml, withPlainBlanks} from './yaml'

/** Whole lines to insert below a line, or text to insert into one. Line 0 is the top of an empty file. */
export type Amendment = NewLines | NewText
type NewLines = {below: number; lines: string[]}
type NewText = {line: number; column: number; text: string}

interface Layout {
  /** The lines as they are in the file. */
  written: string[]
  /** The text that the parser sees, and to which its offsets refer. */
  parsed: string
}

/** Returns undefined if there is no safe place for them, as when `overrides` is an alias. */
export function amendmentFor(file: PolicyFile, overrides: NewOverride[]): Amendment | undefined {
  const written = splitPolicyLines(decodePolicy(file).text)
  const amendment = findInsertion(written, overrides)
  return addsOnly(overrides, file, amended(file, amendment)) ? amendment : undefined
}

/** Returns the amended file in its own encoding and line ending. `defaultEnding` is used if it has none yet. */
export function amended(
  file: PolicyFile,
  amendment: Amendment,
  defaultEnding: string = '\n',
): Buffer {
  const {text} = decodePolicy(file)
  const lines = splitPolicyLines(text)
  const ending = firstEndingIn(text) ?? defaultEnding
  const insertion = 'below' in amendment ? asText(amendment, lines, ending) : amendment

  let offset = insertion.column
  for (const line of lines.slice(0, Math.max(0, insertion.line - 1))) offset += line.length + 1

  const {bytes} = file
  const cut = bytes.length - encodeLike(file, text.slice(offset)).length
  const added = encodeLike(file, insertion.text)
  return Buffer.concat([bytes.subarray(0, cut), added, bytes.subarray(cut)])
}

function firstEndingIn(text: string): string | undefined {
  const ending = /\r*\n/.exec(text)?.[0]
  if (ending) return ending
  return text.includes('\r') ? '\r' : undefined
}

function encodeLike(file: PolicyFile, text: string): Buffer {
  const encoding = detectWideEncoding(withUtf16Bom(file.bytes))
  if (!encoding) return encodeBytes(text)

  // UTF-32 has a unit for each code point, and UTF-16 has two for some.
  const characters = encoding.width === 4 ? Array.from(text) : text.split('')
  const units = characters.map(character => character.codePointAt(0) ?? 0)
  return writeUnits(units, encoding)
}

/** The new lines as text at the end of the line above them, which may lack an ending of its own. */
function asText({below, lines}: NewLines, existing: string[], ending: string): NewText {
  const joined = lines.join(ending)
  const lineAbove = existing[below - 1]
  if (lineAbove === undefined) return {line: 0, column: 0, text: joined + ending}

  const column = lineAbove.replace(/\r+$/, '').length
  return {line: below, column, text: ending + joined}
}

function findInsertion(written: string[], overrides: NewOverride[]): Amendment {
  const lines = written.map(withPlainBlanks)
  const layout = {written, parsed: lines.join('\n')}
  const root = parseDocument(layout.parsed, {schema: 'failsafe', uniqueKeys: false}).contents
  if (!isMap(root)) return {below: lastLineOfDocument(lines), lines: overrideLines(overrides)}

  const pair = root.items.find(({key}) => isScalar(key) && lowerCase(key) === 'overrides')
  const list = pair?.value
  if (isSeq(list)) {
    if (list.flow) return appendInside(list, flowItems(overrides), layout)
    return {below: lastLineOf(list, layout), lines: blockItems(overrides, indentOf(list, layout))}
  }
  if (pair) {
    const indent = `${indentOf(pair.key, layout)}  `
    return {below: lastLineOf(pair.key, layout), lines: blockItems(overrides, indent)}
  }
  if (root.flow) return appendInside(root, `overrides: [${flowItems(overrides)}]`, layout)

  const indent = indentOf(root, layout)
  return {
    below: lastLineOfDocument(lines),
    lines: overrideLines(overrides).map(line => indent + line),
  }
}

/** A line of `...` ends a YAML document. */
function lastLineOfDocument(lines: string[]): number {
  const endMarker = lines.findIndex(line => /^\.\.\.( |$)/.test(line))
  if (endMarker >= 0) return endMarker
  return lines.findLastIndex(Boolean) + 1
}

/** Adds an item at the end of `[…]` or `{…}`. */
function appendInside(
  collection: YAMLMap.Parsed | YAMLSeq.Parsed,
  item: string,
  layout: Layout,
): NewText {
  const last = collection.items.at(-1)
  const lastNode = isPair<ParsedNode, ParsedNode | null>(last) ? (last.value ?? last.key) : last
  const offset = lastNode ? lastNode.range[1] : collection.range[0] + 1

  const lineStart = layout.parsed.lastIndexOf('\n', offset - 1) + 1
  const written = writtenLineAt(offset, layout)
  // Tabs that indent a line were widened for the parser.
  const widening = withPlainBlanks(written).length - written.trimEnd().length
  return {
    line: lineAt(offset, layout),
    column: offset - lineStart - widening,
    text: last ? `, ${item}` : item,
  }
}

function lineAt(offset: number, {parsed}: Layout): number {
  return parsed.slice(0, offset).split('\n').length
}

function writtenLineAt(offset: number, layout: Layout): string {
  return layout.written[lineAt(offset, layout) - 1] ?? ''
}

function lastLineOf({range}: ParsedNode, layout: Layout): number {
  const end = layout.parsed.slice(0, range[1]).trimEnd().length
  return lineAt(end, layout)
}

function indentOf({range}: ParsedNode, layout: Layout): string {
  return writtenLineAt(range[0], layout).replace(/[^ \t].*/s, '')
}

/** Whether the new bytes parse to the old configuration plus the overrides, and nothing else. */
function addsOnly(overrides: NewOverride[], file: PolicyFile, bytes: Buffer): boolean {
  const addition = encodeBytes(overrideLines(overrides).join('\n'))
  try {
    const before = dataOf(file)
    const existing = before.overrides || []
    if (!Array.isArray(existing)) return false

    const added = dataOf({...file, bytes: addition}).overrides
    const expected = {...before, overrides: existing.concat(added)}
    return isDeepStrictEqual(dataOf({...file, bytes}), expected)
  } catch (error) {
    if (error instanceof Failure) return false
    throw error
  }
}

function dataOf(file: PolicyFile): Record<string, unknown> {
  const entries = Object.entries(readYaml(file).data || {})
  return Object.fromEntries(entries.map(([key, value]) => [key.toLowerCase(), value]))
}
