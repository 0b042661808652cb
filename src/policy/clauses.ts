// The shape that every reader gives its policy file: patterns, each with what it says.
import {groupBy} from '../base/collections'
import {keysOf, type Matcher} from './glob/match'

/** Where an opinion is written. */
export interface Origin {
  file: string
  /** 0 for a flag or an input, which `file` then names. */
  line: number
  text: string
  isCatchAll: boolean
}

export interface Stated<Value> {
  value: Value
  origin: Origin
}

/** A policy line that does not do what its author meant. */
export interface Problem {
  line: number
  message: string
  remedy: string
  /** The meaning is plain and eolint follows it, though the format's own tools may not. */
  isReadAsMeant?: boolean
}

export interface Clause<Says> {
  /** Unique, and rising down a file. */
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

// Below this many, trying every pattern is quicker than working out a path's keys.
const INDEXED_FROM = 12

export class ClauseList<Says> {
  private readonly byKey: Map<string | undefined, Clause<Says>[]>

  constructor(readonly all: Clause<Says>[]) {
    this.byKey = groupBy(all, ({matcher}) => matcher.key)
  }

  /** In the order of the file. `path` is relative to the file's folder. */
  matching(path: string): Clause<Says>[] {
    const matches = ({matcher}: Clause<Says>): boolean => matcher.matches(path)
    if (this.all.length < INDEXED_FROM) return this.all.filter(matches)
    const matched = this.byKey.get(undefined)?.filter(matches) ?? []
    for (const key of keysOf(path))
      for (const item of this.byKey.get(key) ?? []) if (matches(item)) matched.push(item)
    return matched.sort((left, right) => left.id - right.id)
  }
}
