// Puts users' text into messages, so that no terminal, shell or runner interprets it.
import {encodeBytes, fromByteString, octalEscape} from './paths'

// Controls, line separators, marks that reorder or hide text, no-break spaces and bytes that are not UTF-8.
const HIDDEN =
  /[\0-\x1f\x7f-\xa0\ud800-\udfff\u061c\u200b\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff]/gu
const SHORT_ESCAPES: Record<string, string> = {'\r': '\\r', '\n': '\\n', '\t': '\\t'}

export function escapeCharacter(character: string): string {
  const short = SHORT_ESCAPES[character]
  if (short) return short

  const unit = character.charCodeAt(0)
  const isByte = unit < 0x80 || (unit >= 0xdc80 && unit <= 0xdcff)
  if (!isByte) return unicodeEscape(character)

  const digits = (unit & 0xff).toString(16)
  return `\\x${digits.padStart(2, '0')}`
}

/** As JSON and YAML read it too. */
export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
}

/** One inert line: no terminal escape, and no `##[`, which a runner takes for a command anywhere in a line. */
export function visible(text: string): string {
  return text.replace(HIDDEN, escapeCharacter).replaceAll('##[', '##\\x5b')
}

/** Marks text as literal. Messages hold backticks only in such pairs, so a renderer can find them. */
export function code(text: string): string {
  return `\`${visible(text).replaceAll('`', '\\x60')}\``
}

/** A literal that may be too long to show whole. */
export function clipped(text: string, length: number = 80): string {
  return code(shorten(text, length))
}

/** A string with one character per byte, as a short literal. */
export function shown(bytes: string): string {
  return clipped(fromByteString(bytes), 100)
}

export function shorten(text: string, length: number): string {
  if (text.length <= length) return text

  // The cut may fall inside a surrogate pair.
  const start = text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')
  return `${start}…`
}

/**
 * One word for sh, cmd.exe and PowerShell alike. Text that one of them would act on inside double quotes
 * is quoted for sh alone, in a form that does nothing in the others.
 */
export function shellWord(text: string): string {
  if (/^[\w./+-][\w./:=+-]*$/.test(text)) return text
  if (visible(text) === text) {
    if (!/["$`!\u201c-\u201e]|\\(\\|$)|%.*%/.test(text)) return `"${text}"`
    if (!/['"`&|<>^%\u2018-\u201b]/.test(text)) return `'${text}'`
  }
  const bytes = encodeBytes(text).toString('latin1')
  return `$'${bytes.replace(/[^\w ./-]/g, octalEscape)}'`
}

/** A leading dash would turn a path into an option. */
export function withoutLeadingDash(path: string): string {
  return path.startsWith('-') ? `./${path}` : path
}

export function pathArgument(path: string): string {
  return shellWord(withoutLeadingDash(path))
}

/** Not `toLocaleString`, whose first call loads locale data. */
export function formatNumber(value: number): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ',')
}

export function counted(count: number, noun: string, plural: string = `${noun}s`): string {
  return `${formatNumber(count)} ${count === 1 ? noun : plural}`
}

export function listed(items: readonly string[], conjunction: string): string {
  if (items.length < 2) return items.join('')

  const allButLast = items.slice(0, -1).join(', ')
  return `${allButLast} ${conjunction} ${items.at(-1)}`
}

/** Joins those that a condition has not left out. */
export function sentences(parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ')
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1)
}

export function words(text: string): Set<string> {
  return new Set(text.trim().split(/\s+/))
}

/** Long enough to be unambiguous in the largest repositories. */
export function shortId(commit: string): string {
  return commit.slice(0, 12)
}
