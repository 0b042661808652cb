// Markdown in which users' text stays text.

/** Entities, because they mean the same in a table, in a link and inside `<code>`. */
function escape(text: string): string {
  return text.replace(
    /[&<>[\]*`~|\\@#!$]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])|:(?=\/\/|\w+:)|(?<=www)\./g,
    character => `&#${character.charCodeAt(0)};`,
  )
}

/** GitHub turns nothing inside `<code>` into a mention or a link, and users' text is always there. */
export function inline(text: string): string {
  return text
    .split('`')
    .map((part, index) => (index % 2 ? `<code>${escape(part)}</code>` : escape(part)))
    .join('')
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

export function paragraphs(parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n')
}
