// Markdown in which users' text stays text.
import {clipped, counted, formatNumber} from '../util/text'

const SPECIAL = /[&<>[\]*`~|\\@#!$]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])|:(?=\/\/|\w+:)|(?<=www)\./g

/** Entities, because they mean the same in a table, in a link and inside `<code>`. */
function escape(text: string): string {
  const escaped = text.replace(SPECIAL, character => `&#${character.charCodeAt(0)};`)
  // Mail addresses are found after entities are decoded, even in `<code>`. An empty comment splits one.
  return escaped.replaceAll('&#64;', '&#64;<!-- -->')
}

/** GitHub makes no mention or reference of text inside `<code>`, and users' text is always there. */
export function inline(text: string): string {
  let html = ''
  let isCode = false
  for (const part of text.split('`')) {
    html += isCode ? `<code>${escape(part)}</code>` : escape(part)
    isCode = !isCode
  }
  return html
}

/** A line of a list, about one file. */
export function aboutFile(path: string, text: string): string {
  return inline(`${clipped(path, 300)}: ${text}`)
}

export function folded(title: string, body: string): string {
  return `<details><summary>${title}</summary>\n\n${body.trimEnd()}\n\n</details>`
}

export function fenced(language: string, lines: string[]): string {
  const backtickRuns = lines.join('').match(/`+/g) ?? []
  const longest = Math.max(2, ...backtickRuns.map(run => run.length))
  const fence = '`'.repeat(longest + 1)
  return [fence + language, ...lines, fence].join('\n')
}

export function bullets(items: string[], limit: number = Infinity): string {
  const shown = items.slice(0, limit)
  if (items.length > limit) shown.push("The job's log has the rest.")
  return shown.map(item => `- ${item}`).join('\n')
}

export const FILES_IN_VIEW = 10

/** What `join` adds to an item, such as a bullet and a line break. */
const SEPARATOR_BYTES = 3

interface Layout {
  join(items: string[]): string
  mostBytes: number
  /** Names the place that lists the files that were left out. */
  rest: string
}

/** As many of `files` as fit in `mostBytes`, the first few in view and the others folded. */
export function foldedList<File>(
  files: File[],
  itemOf: (file: File) => string,
  {join, mostBytes, rest}: Layout,
): string {
  const items: string[] = []
  let bytes = 0
  for (const file of files) {
    const item = itemOf(file)
    bytes += Buffer.byteLength(item) + SEPARATOR_BYTES
    if (bytes > mostBytes) break
    items.push(item)
  }

  const parts = [join(items.slice(0, FILES_IN_VIEW))]
  const hidden = items.slice(FILES_IN_VIEW)
  if (hidden.length > 0) {
    parts.push(folded(counted(hidden.length, 'more file'), join(hidden)))
  }

  const omitted = files.length - items.length
  if (omitted > 0) {
    parts.push(`${formatNumber(omitted)} more did not fit here. ${rest} lists them all.`)
  }
  return paragraphs(parts)
}

export function paragraphs(parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n')
}
