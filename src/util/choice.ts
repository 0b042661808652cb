import {distance} from 'fastest-levenshtein'
import {Failure} from './errors'
import {clipped, code, listed} from './text'

const LONGEST_COMPARED = 100
const MOST_CHOICES_BESIDE_A_GUESS = 8

/** The most similar name, however unlike the word it is. */
export function nearest(word: string, names: readonly string[]): string {
  const typed = word.slice(0, LONGEST_COMPARED).toLowerCase()
  const gap = (name: string): number => distance(typed, name) / Math.max(typed.length, name.length)
  return names.reduce((best, name) => (gap(name) < gap(best) ? name : best))
}

/** The name that the word is a typo of, or the only one that it shortens or extends. */
export function nearMiss(word: string, names: readonly string[]): string | undefined {
  const typed = comparable(word)
  const typos = names.filter(name => isTypo(typed, comparable(name)))
  if (typos.length > 0) return nearest(word, typos)

  const related = names.filter(name => isPrefixEitherWay(typed, comparable(name)))
  return related.length === 1 ? related[0] : undefined
}

/** Without a flag's dashes, which would make all flags look alike. */
function comparable(word: string): string {
  return word.slice(0, LONGEST_COMPARED).toLowerCase().replace(/^-+/, '')
}

function isTypo(typed: string, name: string): boolean {
  const edits = distance(typed, name)
  const length = Math.max(typed.length, name.length)
  if (edits === 0) return true
  if (edits === 1) return length >= 3
  // Two edits turn a short word into another word, as with `safe` and `unsafe`, unless they swap two letters.
  if (edits === 2) return length >= 7 || sortedLetters(typed) === sortedLetters(name)
  return false
}

function sortedLetters(word: string): string {
  return Array.from(word).sort().join('')
}

function isPrefixEitherWay(typed: string, name: string): boolean {
  if (typed.length < 3 || name.length < 3) return false
  return name.startsWith(typed) || typed.startsWith(name)
}

/** The remedy for a word that is none of `names`. */
export function suggestion(word: string, names: readonly string[]): string {
  const choices = `The choices are ${listed(names, 'and')}.`
  const guess = nearMiss(word, names)
  if (guess === undefined) return choices

  const question = `Did you mean ${code(guess)}?`
  return names.length <= MOST_CHOICES_BESIDE_A_GUESS ? `${question} ${choices}` : question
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
