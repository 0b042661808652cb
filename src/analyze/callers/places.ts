// Paths as a command spells them. Private-use characters stand for the parts that are not plain text.
import {posix} from 'node:path'
import {CALLER_LIMITS} from './limits'

/** Any text, such as a variable's value. */
export const UNKNOWN = '\ue000'
/** Any text without a slash: a part of a glob. */
export const WILD = '\ue001'
/** Where the tree is checked out. */
export const ROOT = '/\ue002'

export function isPlain(place: string): boolean {
  return !place.includes(UNKNOWN) && !place.includes(WILD)
}

export function placeOf(path: string): string {
  return resolve(ROOT, path || '.')
}

/** The path within the tree, if the place is certainly there. */
export function pathAt(place: string): string | undefined {
  return isPlain(place) && place.startsWith(`${ROOT}/`) ? place.slice(ROOT.length + 1) : undefined
}

/** Absolute, unless it starts with `UNKNOWN`. */
export function resolve(folder: string, word: string): string {
  const whole = word.startsWith('/') || word.startsWith(UNKNOWN) ? word : `${folder}/${word}`
  if (whole.length > CALLER_LIMITS.pathLength) return UNKNOWN
  // What `..` leaves of an unknown folder is unknown too.
  const climb = whole.lastIndexOf('/..')
  const isLost = climb > 0 && whole.lastIndexOf(UNKNOWN, climb) >= 0
  return posix.normalize(isLost ? UNKNOWN + whole.slice(climb + 3) : whole).replace(/(?<=.)\/$/, '')
}

/** For the globs of `COPY` and `find`, which no shell has marked. */
export function asGlob(text: string): string {
  return text.replace(/\[[^[\]]*\]|[*?]/g, WILD).replaceAll(WILD + WILD, UNKNOWN)
}

/** Tracks every place in the text that the pattern may have reached, since a regular expression would backtrack. */
export function matches(pattern: string, text: string): boolean {
  if (isPlain(pattern)) return pattern === text
  let reached = [0]
  for (const mark of pattern.split('')) {
    if (mark !== UNKNOWN && mark !== WILD) reached = reached.filter(at => text[at] === mark).map(at => at + 1)
    else {
      const starts = new Set(reached)
      reached = []
      for (let at = 0, lacksFinalNewline = false; at <= text.length; at++) {
        lacksFinalNewline ||= starts.has(at)
        if (lacksFinalNewline) reached.push(at)
        if (mark === WILD && text[at] === '/') lacksFinalNewline = false
      }
    }
    if (reached.length === 0) return false
  }
  return reached.includes(text.length)
}

/** Whether the pattern names the place, or a folder above it. */
export function holds(pattern: string, place: string): boolean {
  return matches(pattern, place) || matches(`${pattern.replace(/\/$/, '')}/${UNKNOWN}`, place)
}
