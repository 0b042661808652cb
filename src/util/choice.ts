import {distance} from 'fastest-levenshtein'
import {Failure} from './errors'
import {clipped, code, listed} from './text'

export function nearest(word: string, names: readonly string[]): string {
  const typed = word.slice(0, 100).toLowerCase()
  const gap = (name: string): number => distance(typed, name) / Math.max(typed.length, name.length)
  return names.reduce((best, name) => (gap(name) < gap(best) ? name : best))
}

/** The remedy for a word that is none of `names`. */
export function suggestion(word: string, names: readonly string[]): string {
  const all = names.length <= 8 ? ` The choices are ${listed(names, 'and')}.` : ''
  return `Did you mean ${code(nearest(word, names))}?${all}`
}

/** Reads one of `names` in any letter case. `what` names the flag or input. */
export function choose<Name extends string>(
  what: string,
  word: string,
  names: readonly Name[],
): Name {
  const chosen = names.find(name => name === word.toLowerCase())
  if (chosen === undefined) {
    throw new Failure(`${what} cannot be ${clipped(word)}`, suggestion(word, names))
  }
  return chosen
}

/** Splits at line breaks, and at commas outside braces, so that `*.{js,ts}` stays whole. */
export function splitList(text: string): string[] {
  const items = ['']
  let depth = 0
  for (const character of text) {
    if (character === '{') depth++
    if (character === '}' && depth > 0) depth--
    if (character === '\n' || (character === ',' && depth === 0)) items.push('')
    else items[items.length - 1] += character
  }

  const trimmed = items.map(item => item.trim()).filter(Boolean)
  return trimmed.map(withoutQuotes)
}

function withoutQuotes(item: string): string {
  return item.replace(/^(['"])(.*)\1$/, '$2')
}
