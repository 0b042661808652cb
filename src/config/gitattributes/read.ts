// Reads .gitattributes, and finds the lines that git does not read as their author intended. `git check-attr`
// would not do: it names no file or line, and cannot read a commit before git 2.40.
import {byteString, readGitQuoted} from '../../util/paths'
import {code, listed, shown, words} from '../../util/text'
import {PatternList, type PatternRule} from '../glob/match'
import {compileGlob} from '../glob/parse'
import {decodePolicy, isCatchAll, linesOf, NUL_PROBLEM} from '../policy-file'
import type {PolicyFile, PolicyText, SyntaxProblem} from '../policy-file'
import type {Assignment, AttributeRule, Macros} from './resolve'

export interface AttributesFile {
  rules: PatternList<AttributeRule>
  macros: Macros
  syntaxProblems: SyntaxProblem[]
}

// A line that sets only these attributes cannot affect a finding, so its pattern is never matched.
const IRRELEVANT = words('diff merge whitespace export-ignore export-subst linguist-language')

/** `isTopLevel` is true for the root's file and for git's global and info files. Only they may define macros. */
export function readAttributes(file: PolicyFile, isTopLevel: boolean, ignoresCase?: boolean): AttributesFile {
  const decoded = decodePolicy(file)
  const rules: PatternRule<AttributeRule>[] = []
  const macros: Macros = new Map()
  const syntaxProblems: SyntaxProblem[] = []
  const report = (line: number, problem: LineProblem | undefined): void => {
    if (problem) syntaxProblems.push({line, ...problem})
  }
  report(1, encodingProblem(decoded))

  linesOf(decoded.text).forEach((text, index) => {
    const line = index + 1
    if (/[^\0\r]/.test(text) && text.includes('\0')) report(line, NUL_PROBLEM)
    const parsed = parseAttributeLine(text.split('\0', 1)[0]!)
    if (!parsed) return
    if ('message' in parsed) return report(line, parsed)
    report(line, lineProblem(parsed))
    const {pattern, assignments} = parsed
    if (pattern.startsWith(MACRO_PREFIX) && pattern !== MACRO_PREFIX) {
      if (isTopLevel) macros.set(pattern.slice(MACRO_PREFIX.length), assignments)
      else
        report(line, {
          message: 'defines a macro, which git ignores outside the top-level .gitattributes',
          remedy: 'move it to that file',
        })
    } else if (!assignments.every(([name]) => IRRELEVANT.has(name))) {
      const options = {atAnyDepth: !pattern.includes('/'), ignoresCase}
      const matcher = compileGlob(pattern.replace(/^\//, ''), 'git', options, `${file.path}:${line}`)
      const catchAll = isCatchAll(isTopLevel ? '' : file.path, pattern)
      const origin = {file: file.path, line, text: text.trim().replace(/\s+/g, ' '), isCatchAll: catchAll}
      rules.push({matcher, value: {assignments, origin}})
    }
  })
  return {rules: new PatternList(rules), macros, syntaxProblems}
}

interface AttributeLine {
  /** One character per byte, as git matches it. */
  pattern: string
  assignments: Assignment[]
}

const LONGEST_LINE = 2047
const NAME = /^[\w.][\w.-]*$/
const MACRO_PREFIX = '[attr]'

/** Parses a line as git's attr.c does. Returns undefined for a comment or a blank line, and a problem if git drops it. */
function parseAttributeLine(text: string): AttributeLine | LineProblem | undefined {
  const whole = byteString(text)
  const line = whole.replace(/^[ \t\r]+/, '')
  if (line === '' || line.startsWith('#')) return undefined
  if (whole.length > LONGEST_LINE)
    return {message: 'has a line of 2,048 bytes or more, which git ignores', remedy: 'split the line'}

  const quoted = readGitQuoted(line)
  const written = quoted?.written ?? /^[^ \t\r]*/.exec(line)![0]
  const pattern = quoted?.name ?? written
  const wordsAfter = line.slice(written.length).match(/[^ \t\r]+/g) ?? []
  const assignments = wordsAfter.map(parseAssignment)
  const bad = wordsAfter[assignments.findIndex(([name]) => !NAME.test(name))]
  if (bad !== undefined) return badNameProblem(bad)
  if (pattern.startsWith('!'))
    return {
      message: `has the negated pattern ${shown(pattern)}, so git ignores the line`,
      remedy: 'drop the `!` and undo the attributes themselves, as in `!text !eol`',
    }
  return {pattern, assignments}
}

function parseAssignment(word: string): Assignment {
  const equals = word.indexOf('=')
  const name = equals < 0 ? word : word.slice(0, equals)
  if (name.startsWith('-')) return [name.slice(1), false]
  if (name.startsWith('!')) return [name.slice(1), null]
  return [name, equals < 0 ? true : word.slice(equals + 1)]
}

type LineProblem = Omit<SyntaxProblem, 'line'>

const VALUES = new Map<string, string[]>([
  ['text', ['auto', 'input']],
  ['crlf', ['auto', 'input']],
  ['eol', ['lf', 'crlf']],
  ['binary', []],
])
const MISTAKEN_NAMES = new Set(['lf', 'auto', 'end_of_line', 'autocrlf', 'eof'])

function lineProblem({pattern, assignments}: AttributeLine): LineProblem | undefined {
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

function badNameProblem(word: string): LineProblem {
  return {
    message: `has ${shown(word)} where an attribute belongs, so git ignores the whole line`,
    remedy: word.startsWith('#')
      ? 'move the comment to a line of its own'
      : 'remove any spaces around `=` and commas between attributes, and put a pattern that contains spaces in quotes',
  }
}

function assignmentProblem([name, state]: Assignment): LineProblem | undefined {
  const lowerName = name.toLowerCase()
  const values = VALUES.get(lowerName)
  if (MISTAKEN_NAMES.has(lowerName)) {
    return {
      message: `has ${shown(name)}, which git does not know and ignores`,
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

function encodingProblem({text, isUtf16, hasUtf8Bom}: PolicyText): LineProblem | undefined {
  const remedy = 'save it as UTF-8 without a byte-order mark, with LF endings'
  if (isUtf16) return {message: 'is saved as UTF-16, so git reads none of it', remedy, isWholeFile: true}
  if (!text.includes('\n') && /\r[^\r]/.test(text)) {
    return {message: 'ends its lines in CR alone, so git reads them as one line', remedy, isWholeFile: true}
  }
  if (!hasUtf8Bom || /^[ \t]*(#|\r|\n|$)/.test(text)) return undefined
  return {
    message:
      'starts with a byte-order mark, so git ignores its first line whenever it reads the file from the index',
    remedy,
    isTolerated: true,
  }
}
