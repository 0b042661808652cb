// Our own reader, because `git check-attr` names no file or line and cannot read a commit before git 2.40.
import {byteString, readGitQuoted} from '../../util/paths'
import {code, listed, shown} from '../../util/text'
import {compileGlob} from '../glob/parse'
import {PatternList} from '../glob/pattern-list'
import {
  clause,
  decodePolicy,
  isCatchAll,
  linesOf,
  NUL_PROBLEM,
  type PatternRule,
  type PolicyFile,
  type PolicyText,
  type SyntaxProblem,
} from '../policy-file'
import type {AttributeRule, Macros} from './resolve'

export interface AttributesFile {
  rules: PatternList<AttributeRule>
  macros: Macros
  syntaxProblems: SyntaxProblem[]
}

// Lines with only these cannot bear on a verdict, and leaving them out saves matching them.
const IRRELEVANT = new Set([
  'diff',
  'merge',
  'whitespace',
  'export-ignore',
  'export-subst',
  'linguist-language',
])

/** `isTopLevel` is true for the root's file and the machine's own, which alone may define macros. */
export function readAttributes(
  file: PolicyFile,
  isTopLevel: boolean,
  ignoresCase: boolean = false,
): AttributesFile {
  const decoded = decodePolicy(file)
  const rules: PatternRule<AttributeRule>[] = []
  const macros: Macros = new Map()
  const syntaxProblems: SyntaxProblem[] = []
  const complain = (line: number, problem: Omit<SyntaxProblem, 'line'> | undefined): void => {
    if (problem) syntaxProblems.push({line, ...problem})
  }
  complain(1, encodingProblem(decoded))

  linesOf(decoded.text).forEach((text, index) => {
    const line = index + 1
    if (/[^\0\r]/.test(text) && text.includes('\0')) complain(line, NUL_PROBLEM)
    const parsed = parseAttributeLine(text.split('\0', 1)[0]!)
    if (!parsed) return
    complain(line, lineProblem(parsed))
    const {pattern, assignments, fault} = parsed
    if (fault) return
    if (pattern.startsWith(MACRO_PREFIX) && pattern !== MACRO_PREFIX) {
      if (isTopLevel) macros.set(pattern.slice(MACRO_PREFIX.length), assignments)
      else
        complain(line, {
          message: 'defines a macro, which git ignores here',
          remedy: "move it to the root's file",
        })
    } else if (!assignments.every(([name]) => IRRELEVANT.has(name))) {
      const options = {atAnyDepth: !pattern.includes('/'), ignoresCase}
      const matcher = compileGlob(pattern.replace(/^\//, ''), 'git', options, `${file.path}:${line}`)
      const catchAll = isCatchAll(isTopLevel ? '' : file.path, pattern)
      const origin = {file: file.path, line, text: text.trim().replace(/\s+/g, ' '), isCatchAll: catchAll}
      rules.push(clause(matcher, {assignments, origin}))
    }
  })
  return {rules: new PatternList(rules), macros, syntaxProblems}
}

// The syntax of one line of .gitattributes, as git's attr.c reads it.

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

// The lines of .gitattributes that git reads differently from how they were meant.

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
