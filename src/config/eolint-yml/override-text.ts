// Writes overrides as YAML. They hold only three kinds of value, and must match the indentation around them.
import {unicodeEscape, visible} from '../../util/text'
import type {NewOverride} from '../settings'

const WIDEST_LIST = 80

/** The lines of a configuration that holds nothing else. */
export function overrideLines(overrides: NewOverride[]): string[] {
  return ['overrides:', ...blockItems(overrides, '  ')]
}

export function flowItems(overrides: NewOverride[]): string {
  const items = overrides.map(override => flowMap(entriesOf(override, Infinity)))
  return items.join(', ')
}

export function blockItems(overrides: NewOverride[], indent: string): string[] {
  const lines: string[] = []
  for (const override of overrides) {
    let marker = '-'
    for (const entry of entriesOf(override, WIDEST_LIST)) {
      lines.push(`${indent}${marker} ${entry}`)
      marker = ' '
    }
  }
  return lines
}

/** A list of files that is wider than `widest` gets a line for each. */
function entriesOf({paths, settings}: NewOverride, widest: number): string[] {
  const globs = paths.map(globFor)
  const oneLine = `files: [${globs.join(', ')}]`
  if (oneLine.length <= widest) return [oneLine, ...mapEntries(settings)]

  const items = globs.map(glob => `  - ${glob}`)
  return ['files:', ...items, ...mapEntries(settings)]
}

function mapEntries(map: object): string[] {
  const entries: string[] = []
  for (const [key, value] of Object.entries(map)) {
    const text = typeof value === 'object' ? flowMap(mapEntries(value)) : String(value)
    entries.push(`${key}: ${text}`)
  }
  return entries
}

function flowMap(entries: string[]): string {
  return `{${entries.join(', ')}}`
}

function globFor(path: string): string {
  const escaped = path.replace(/[*?[{\\]/g, '\\$&')
  return quoted(`/${escaped}`)
}

/** Unusual characters are escaped, so that the name reads the same in the file, on a terminal and in Markdown. */
function quoted(text: string): string {
  if (isPlain(text)) return `'${text.replaceAll("'", "''")}'`

  let escaped = ''
  for (const character of text) {
    const needsEscape = !isPlain(character) || '"\\#'.includes(character)
    escaped += needsEscape ? unicodeEscape(character) : character
  }
  return `"${escaped}"`
}

function isPlain(text: string): boolean {
  return visible(text) === text && !text.includes('`')
}
