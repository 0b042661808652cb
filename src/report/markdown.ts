// Markdown in which users' text stays text.
import {clipped, counted, formatNumber} from '../util/text'

/** Entities, because they mean the same in a table, in a link and inside `<code>`. */
function escape(text: string): string {
  return text.replace(
    /[&<>[\]*`~|\\@#!$]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])|:(?=\/\/|\w+:)|(?<=www)\./g,
    character => `&#${character.charCodeAt(0)};`,
  )
}

/** GitHub turns nothing inside `<code>` into a mention or a link, and users' text is always there. */
export function inline(text: string): string {
  const parts = text.split('`').map(escape)
  return parts.map((part, index) => (index % 2 ? `<code>${part}</code>` : part)).join('')
}

/** A line of a list, about one file. */
export function aboutFile(path: string, text: string): string {
  return inline(`${clipped(path, 300)}: ${text}`)
}

export function folded(title: string, body: string): string {
  return `<details><summary>${title}</summary>\n\n${body.trimEnd()}\n\n</details>`
}

export function fenced(language: string, lines: string[]): string {
  const longest = Math.max(2, ...(lines.join('').match(/`+/g) ?? []).map(({length}) => length))
  const fence = '`'.repeat(longest + 1)
  return [fence + language, ...lines, fence].join('\n')
}

export function bullets(items: string[], most: number = Infinity): string {
  const rest = items.length > most ? ["The job's log has the rest."] : []
  return [...items.slice(0, most), ...rest].map(item => `- ${item}`).join('\n')
}

export const FILES_IN_VIEW = 10

type Layout = {join(items: string[]): string; mostBytes: number; rest: string}

/** As many of `files` as fit in `mostBytes`, the first few in view and the others folded. `rest` has those left out. */
export function foldedList<File>(
  files: File[],
  itemOf: (file: File) => string,
  layout: Layout,
): string {
  const {join, rest} = layout
  let room = layout.mostBytes
  const items: string[] = []
  for (const file of files) {
    const item = itemOf(file)
    if ((room -= Buffer.byteLength(item) + 3) < 0) break
    items.push(item)
  }
  const [more, cut] = [items.slice(FILES_IN_VIEW), files.length - items.length]
  return paragraphs([
    join(items.slice(0, FILES_IN_VIEW)),
    more.length > 0 && folded(counted(more.length, 'more file'), join(more)),
    cut > 0 && `${formatNumber(cut)} more did not fit here. ${rest} lists them all.`,
  ])
}

export function paragraphs(parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n')
}
