// Formats overrides as YAML. It needs only three kinds of value, so a failed run need not load the library.
import {unicodeEscape, visible} from '../../util/text'
import type {Settings} from '../settings'

export interface NewOverride {
  paths: string[]
  settings: Settings
}

const WIDEST_LIST = 80

/** The lines of a configuration that holds nothing else. */
export function overrideLines(overrides: NewOverride[]): string[] {
  return ['overrides:', ...blockItems(overrides, '  ')]
}

export function flowItems(overrides: NewOverride[]): string {
  return overrides.map(override => `{${entriesOf(override, Infinity).join(', ')}}`).join(', ')
}

export function blockItems(overrides: NewOverride[], indent: string): string[] {
  return overrides.flatMap(override =>
    entriesOf(override, WIDEST_LIST).map((entry, at) => `${indent}${at === 0 ? '-' : ' '} ${entry}`),
  )
}

/** A list of files that is wider than `widest` gets a line for each. */
function entriesOf({paths, settings}: NewOverride, widest: number): string[] {
  const globs = paths.map(path => quoted(globFor(path)))
  const list = `files: [${globs.join(', ')}]`
  const format = (value: unknown): string =>
    typeof value === 'object' ? `{${entries(value!).join(', ')}}` : String(value)
  const entries = (map: object): string[] =>
    Object.entries(map).map(([key, value]) => `${key}: ${format(value)}`)
  return [
    ...(list.length <= widest ? [list] : ['files:', ...globs.map(glob => `  - ${glob}`)]),
    ...entries(settings),
  ]
}

function globFor(path: string): string {
  return `/${path.replace(/[*?[{\\]/g, '\\$&')}`
}

/** Unusual characters are escaped, so that the name reads the same in the file, on a terminal and in Markdown. */
function quoted(text: string): string {
  const isPlain = (part: string): boolean => visible(part) === part && !part.includes('`')
  if (isPlain(text)) return `'${text.replaceAll("'", "''")}'`
  return `"${Array.from(text, one => (isPlain(one) && !'"\\#'.includes(one) ? one : unicodeEscape(one))).join('')}"`
}
