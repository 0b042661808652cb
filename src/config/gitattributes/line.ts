// Parses one line of .gitattributes, as git's attr.c does.
import {byteString, readGitQuoted} from '../../util/paths'
import {shown} from '../../util/text'
import {NUL_PROBLEM, type Report} from '../policy-file'
import type {Assignment} from './resolve'

export interface AttributeLine {
  /** One character per byte, as git matches it. */
  pattern: string
  assignments: Assignment[]
  /** The pattern as it is written, with any quotes. */
  firstWord: string
  attributeWords: string[]
}

const MAX_LINE_BYTES = 2047
const ATTRIBUTE_NAME = /^[\w.][\w.-]*$/

/** Undefined for a comment, a blank line or one that git drops. */
export function parseAttributeLine(text: string, report: Report): AttributeLine | undefined {
  if (text.includes('\0') && /[^\0\r]/.test(text)) report(NUL_PROBLEM)

  const beforeNul = text.replace(/\0[^]*/, '')
  const bytes = byteString(beforeNul)
  const line = bytes.replace(/^[ \t\r]+/, '')
  if (line === '' || line.startsWith('#')) return undefined
  if (bytes.length > MAX_LINE_BYTES) {
    report({
      key: 'length',
      message: 'has a line of 2,048 bytes or more, which git ignores',
      remedy: 'split the line',
    })
    return undefined
  }

  const quoted = readGitQuoted(line)
  const firstWord = quoted?.written ?? line.replace(/[ \t\r][^]*/, '')
  const pattern = quoted?.name ?? firstWord
  const attributeWords = line.slice(firstWord.length).match(/[^ \t\r]+/g) ?? []

  const assignments: Assignment[] = []
  for (const word of attributeWords) {
    const assignment = parseAssignment(word)
    const [name] = assignment
    if (!ATTRIBUTE_NAME.test(name)) {
      reportInvalidAttribute(word, report)
      return undefined
    }
    assignments.push(assignment)
  }

  if (pattern.startsWith('!')) {
    report({
      key: `negation ${pattern}`,
      message: `has the negated pattern ${shown(pattern)}, so git ignores the line`,
      remedy: 'drop the `!` and undo the attributes themselves, as in `!text !eol`',
    })
    return undefined
  }
  return {pattern, assignments, firstWord, attributeWords}
}

function reportInvalidAttribute(word: string, report: Report): void {
  const message = `has ${shown(word)} where an attribute belongs, so git ignores the whole line`
  const remedy = word.startsWith('#')
    ? 'move the comment to a line of its own'
    : 'remove any spaces around `=` and commas between attributes, and put a pattern that contains spaces in quotes'
  report({key: `attribute ${word}`, message, remedy})
}

export function parseAssignment(word: string): Assignment {
  const equals = word.indexOf('=')
  const name = equals < 0 ? word : word.slice(0, equals)
  if (name.startsWith('-')) return [name.slice(1), false]
  if (name.startsWith('!')) return [name.slice(1), null]
  if (equals < 0) return [name, true]
  return [name, word.slice(equals + 1)]
}
