// The shape that every reader gives its policy file: patterns, each with what it says.
import type {Matcher} from './glob/match'

/** Where an opinion is written. */
export interface Origin {
  file: string
  /** 0 for a flag or an input, which `file` then names. */
  line: number
  text: string
  isCatchAll: boolean
}

export interface WithOrigin<Value> {
  value: Value
  origin: Origin
}

/** A policy line that does not do what its author meant. */
export interface SyntaxProblem {
  line: number
  message: string
  remedy: string
  /** The meaning is plain and eolint follows it, though the format's own tools may not. */
  isReadAsMeant?: boolean
}

export interface Clause<Says> {
  /** Rises down a file. */
  id: number
  matcher: Matcher
  says: Says
}

let lastId = 0

export function clause<Says>(matcher: Matcher, says: Says): Clause<Says> {
  return {id: ++lastId, matcher, says}
}

export function isCatchAll(file: string, pattern: string): boolean {
  return !file.includes('/') && ['*', '**', '**/*'].includes(pattern)
}

export function placeOf({file, line}: Origin): string {
  return line ? `${file}:${line}` : file
}
