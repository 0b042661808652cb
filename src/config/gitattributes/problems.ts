// The lines of .gitattributes that git reads differently from how they were meant.
import {code, listed, shown} from '../../util/text'
import type {PolicyText, SyntaxProblem} from '../policy-file'
import type {Assignment, AttributeLine} from './line'

type Complaint = Omit<SyntaxProblem, 'line'>

const VALUES = new Map<string, string[]>([
  ['text', ['auto', 'input']],
  ['crlf', ['auto', 'input']],
  ['eol', ['lf', 'crlf']],
  ['binary', []],
])
const MISTAKEN_NAMES = new Set(['lf', 'auto', 'end_of_line', 'autocrlf', 'eof'])

export function lineProblem({pattern, assignments, fault}: AttributeLine): Complaint | undefined {
  if (fault) return faultProblem(fault)
  if (/^[^{]*(?<!\\)\{/.test(pattern) && /^[^,]*,/.test(pattern) && pattern.includes('}')) {
    return {
      message: `has braces in ${shown(pattern)}, which git does not expand, so the line matches nothing`,
      remedy: 'write one line for each alternative',
    }
  }
  if (pattern.endsWith('/') && assignments.some(([name]) => VALUES.has(name))) {
    return {
      message: `has the pattern ${shown(pattern)}, which matches a folder and none of the files in it`,
      remedy: `write ${shown(`${pattern}**`)}`,
    }
  }
  return assignments.map(assignmentProblem).find(problem => problem)
}

function faultProblem({kind, word}: NonNullable<AttributeLine['fault']>): Complaint {
  if (kind === 'too-long') {
    return {message: 'has a line of 2,048 bytes or more, which git ignores', remedy: 'split the line'}
  }
  if (kind === 'negated') {
    return {
      message: `has the negated pattern ${shown(word)}, so git ignores the line`,
      remedy: 'drop the `!` and undo the attributes themselves, as in `!text !eol`',
    }
  }
  return {
    message: `has ${shown(word)} where an attribute belongs, so git ignores the whole line`,
    remedy: word.startsWith('#')
      ? 'move the comment to a line of its own'
      : 'write no blanks around `=`, no commas between attributes, and quotes around a pattern with blanks',
  }
}

function assignmentProblem([name, state]: Assignment): Complaint | undefined {
  const lowerName = name.toLowerCase()
  const values = VALUES.get(lowerName)
  if (MISTAKEN_NAMES.has(lowerName)) {
    return {
      message: `has ${shown(name)}, which git does not know`,
      remedy: 'write `text=auto`, `eol=lf` or `eol=crlf`',
    }
  }
  if (!values) return undefined
  if (name !== lowerName) {
    return {
      message: `has ${shown(name)}, which git knows only in lower case`,
      remedy: `write ${code(lowerName)}`,
    }
  }
  const isWrong = typeof state === 'string' ? !values.includes(state) : name === 'eol' && state === true
  if (!isWrong) return undefined
  const lowerValue = String(state).toLowerCase()
  const choices =
    name === 'eol' ? ['eol=lf', 'eol=crlf'] : name === 'binary' ? [name] : ['text', 'text=auto', '-text']
  return {
    message: `has ${shown(state === true ? name : `${name}=${state}`)}, a value that git does not know and ignores`,
    remedy: `write ${listed((values.includes(lowerValue) ? [`${name}=${lowerValue}`] : choices).map(code), 'or')}`,
  }
}

export function encodingProblem({text, isWide, hasUtf8Bom}: PolicyText): Complaint | undefined {
  const remedy = 'save it as UTF-8 without a byte-order mark, with LF endings'
  if (isWide) return {message: 'is saved as UTF-16, so git reads none of it', remedy}
  if (!text.includes('\n') && /\r[^\r]/.test(text)) {
    return {message: 'ends its lines in CR alone, so git reads them as one line', remedy}
  }
  if (!hasUtf8Bom || /^[ \t]*(#|\r|\n|$)/.test(text)) return undefined
  return {
    message:
      'starts with a byte-order mark, so git loses the first line when it reads the file from the index',
    remedy,
    isTolerated: true,
  }
}
