// The syntax of one line of .gitattributes, as git's attr.c reads it.
import {byteString, readGitQuoted} from '../../util/paths'

/** Set, unset, back to unspecified, or a value. */
export type State = true | false | null | string

export type Assignment = [name: string, state: State]

export interface AttributeLine {
  /** One character per byte, as git matches it. */
  pattern: string
  assignments: Assignment[]
  /** Why git drops the whole line. */
  fault?: {kind: 'too-long' | 'negated' | 'bad-name'; word: string}
}

const LONGEST_LINE = 2047
const NAME = /^[\w.][\w.-]*$/

export const MACRO_PREFIX = '[attr]'

/** Nothing for a comment or a blank line. */
export function parseAttributeLine(text: string): AttributeLine | undefined {
  const whole = byteString(text)
  const line = whole.replace(/^[ \t\r]+/, '')
  if (line === '' || line.startsWith('#')) return undefined
  if (whole.length > LONGEST_LINE) return {pattern: '', assignments: [], fault: {kind: 'too-long', word: ''}}

  const quoted = readGitQuoted(line)
  const written = quoted?.written ?? /^[^ \t\r]*/.exec(line)![0]
  const pattern = quoted?.name ?? written
  const wordsAfter = line.slice(written.length).match(/[^ \t\r]+/g) ?? []
  const assignments = wordsAfter.map(parseAssignment)
  const bad = wordsAfter[assignments.findIndex(([name]) => !NAME.test(name))]
  if (bad !== undefined) return {pattern, assignments, fault: {kind: 'bad-name', word: bad}}
  if (pattern.startsWith('!')) return {pattern, assignments, fault: {kind: 'negated', word: pattern}}
  return {pattern, assignments}
}

function parseAssignment(word: string): Assignment {
  const equals = word.indexOf('=')
  const name = equals < 0 ? word : word.slice(0, equals)
  if (name.startsWith('-')) return [name.slice(1), false]
  if (name.startsWith('!')) return [name.slice(1), null]
  return [name, equals < 0 ? true : word.slice(equals + 1)]
}
