import {posix} from 'node:path'
import {nameOf} from '../../util/paths'
import {CALLER_LIMITS, spend} from './limits'

// A place is an absolute path on the machine that runs a job. Private-use characters stand for what is not known.

/** Any text: the value of a variable, or a wildcard. */
export const UNKNOWN = '\ue000'
export const CHECKOUT = '/\ue001'
/** The copy of the repository from which GitHub runs an action. */
export const ACTION_CHECKOUT = '/\ue002'
export const HOME = '/\ue003'
/** The working folder that an image gets from its base. */
export const BASE_FOLDER = '/\ue004'

export function isLiteral(text: string): boolean {
  return !text.includes(UNKNOWN)
}

/** The one of the folders above that the place starts with, or the empty string. */
export function rootOf(place: string): string {
  return /^\ue000|^\/[\ue001-\ue004]/.exec(place)?.[0] ?? ''
}

export function inCheckout(path: string): string {
  return `${CHECKOUT}/${path}`.replace(/\/$/, '')
}

export function resolve(folder: string, word: string): string {
  const whole = word.startsWith('/') || word.startsWith(UNKNOWN) ? word : `${folder}/${word}`
  spend(whole.length + 32)
  if (whole.length > CALLER_LIMITS.pathLength) return UNKNOWN
  const place = posix.normalize(whole).replace(/(?<=.)\/$/, '')
  if (rootOf(place) === rootOf(whole) && (isLiteral(whole) || !whole.includes('/..'))) return place
  // After `..` from a folder that is not known, only the last name is.
  return /\/\.{0,2}$/.test(whole) ? UNKNOWN : `${UNKNOWN}/${nameOf(whole)}`
}

/** `UNKNOWN` in the pattern matches any text. A regular expression would backtrack. */
export function matches(pattern: string, text: string): boolean {
  if (isLiteral(pattern)) return pattern === text
  const pieces = pattern.split(UNKNOWN)
  const last = pieces.pop()!
  let end = 0
  for (const piece of pieces) {
    const at = text.indexOf(piece, end)
    if (at < 0) return false
    end = at + piece.length
  }
  return text.startsWith(pieces[0]!) && text.slice(end).endsWith(last)
}

/** Whether the pattern matches the place, or a folder above it. */
export function contains(pattern: string, place: string): boolean {
  return matches(pattern, place) || matches(`${pattern.replace(/\/$/, '')}/${UNKNOWN}`, place)
}
