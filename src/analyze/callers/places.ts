// A place is an absolute path on the machine that runs a job. Private-use characters stand for what is not known.
import {posix} from 'node:path'
import {nameOf} from '../../util/paths'
import {CALLER_LIMITS, spend} from './limits'

/** Any text: the value of a variable, or a wildcard. */
export const UNKNOWN = '\ue000'
export const CHECKOUT = '/\ue001'
/** The copy of the repository from which GitHub runs an action. */
export const ACTION_CHECKOUT = '/\ue002'
export const HOME = '/\ue003'
/** The working folder that an image gets from its base. */
export const BASE_FOLDER = '/\ue004'

const ROOT = /^\ue000|^\/[\ue001-\ue004]/
/** A part that is empty or starts with a dot. Most paths have none. */
const MAY_NEED_NORMALIZING = /^\.|\/(?:[./]|$)/

export function isLiteral(text: string): boolean {
  return !text.includes(UNKNOWN)
}

/** Whether any of the constants above is in the text, so that it is not how a file is really named. */
export function hasPlaceholder(text: string): boolean {
  return /[\ue000-\ue004]/.test(text)
}

/** Which of the constants above the place starts with, or the empty string. */
export function rootOf(place: string): string {
  return ROOT.exec(place)?.[0] ?? ''
}

export function withoutClosingSlash(path: string): string {
  return path.endsWith('/') ? path.slice(0, -1) : path
}

export function inCheckout(path: string): string {
  return withoutClosingSlash(`${CHECKOUT}/${path}`)
}

/** The place that a word names, for a command that runs in `folder`. */
export function resolve(folder: string, word: string): string {
  const mayBeAbsolute = word.startsWith('/') || word.startsWith(UNKNOWN)
  const joined = mayBeAbsolute ? word : `${folder}/${word}`
  spend(joined.length + 32)
  if (joined.length > CALLER_LIMITS.pathLength) return UNKNOWN
  if (!MAY_NEED_NORMALIZING.test(joined)) return joined

  const place = posix.normalize(joined).replace(/(?<=.)\/$/, '')
  const leavesRoot = rootOf(place) !== rootOf(joined)
  const mayLeaveUnknownFolder = !isLiteral(joined) && joined.includes('/..')
  if (!leavesRoot && !mayLeaveUnknownFolder) return place

  // After `..` from an unknown folder, only the last name is known.
  if (/\/\.{0,2}$/.test(joined)) return UNKNOWN
  return `${UNKNOWN}/${nameOf(joined)}`
}

/** `UNKNOWN` in the pattern matches any text. A regular expression would backtrack. */
export function matches(pattern: string, text: string): boolean {
  if (isLiteral(pattern)) return pattern === text

  const prefix = pattern.slice(0, pattern.indexOf(UNKNOWN))
  if (!text.startsWith(prefix)) return false

  const suffixStart = pattern.lastIndexOf(UNKNOWN) + 1
  let end = 0
  for (const piece of pattern.slice(0, suffixStart).split(UNKNOWN)) {
    const index = text.indexOf(piece, end)
    if (index < 0) return false
    end = index + piece.length
  }

  return text.slice(end).endsWith(pattern.slice(suffixStart))
}

/** Whether the pattern matches the place, or a folder above it. */
export function contains(pattern: string, place: string): boolean {
  if (matches(pattern, place)) return true

  const folder = withoutClosingSlash(pattern)
  if (isLiteral(folder)) return place.startsWith(folder) && place.charAt(folder.length) === '/'
  return matches(`${folder}/${UNKNOWN}`, place)
}
