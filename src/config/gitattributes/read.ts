// Reads .gitattributes, and finds the lines that git does not read as their author intended. `git check-attr`
// would not do: it names no file or line, and cannot read a commit before git 2.40.
import {byteString, readGitQuoted} from '../../util/paths'
import {code, listed, shown, words} from '../../util/text'
import {PatternList, type PatternRule} from '../glob/match'
import {compileGlob} from '../glob/parse'
import {
  decodePolicy,
  linesOf,
  matchesEveryFile,
  NUL_PROBLEM,
  type Origin,
  type PolicyFile,
  type PolicyText,
  type Report,
  type SyntaxProblem,
  type WithOrigin,
} from '../policy-file'

export interface AttributesFile {
  rules: PatternList<AttributeRule>
  macros: Macros
  syntaxProblems: SyntaxProblem[]
}

// A line that sets only these attributes cannot affect a finding, so its pattern is never matched.
const IRRELEVANT = words('diff merge whitespace export-ignore export-subst linguist-language')

const MACRO_PREFIX = '[attr]'

interface ReadOptions {
  /** The root's file, and git's global and info files. They apply from the root, and only they may define macros. */
  isTopLevel: boolean
  ignoresCase?: boolean
}

export function readGitattributes(
  file: PolicyFile,
  {isTopLevel, ignoresCase}: ReadOptions,
): AttributesFile {
  const rules: PatternRule<AttributeRule>[] = []
  const macros: Macros = new Map()
  const syntaxProblems: SyntaxProblem[] = []

  const decoded = decodePolicy(file)
  const encodingProblem = checkEncoding(decoded)
  if (encodingProblem) syntaxProblems.push(encodingProblem)

  for (const [index, text] of linesOf(decoded.text).entries()) {
    const line = index + 1
    const report: Report = problem => syntaxProblems.push({line, ...problem})
    const parsed = parseAttributeLine(text, report)
    if (!parsed) continue
    checkLine(parsed, report)

    const {pattern, assignments} = parsed
    const isMacro = pattern.startsWith(MACRO_PREFIX) && pattern !== MACRO_PREFIX
    if (isMacro && isTopLevel) {
      macros.set(pattern.slice(MACRO_PREFIX.length), assignments)
    } else if (isMacro) {
      report({
        message: 'defines a macro, which git ignores outside the top-level .gitattributes',
        remedy: 'move it to that file',
      })
    } else if (assignments.some(([name]) => !IRRELEVANT.has(name))) {
      const options = {atAnyDepth: !pattern.includes('/'), ignoresCase}
      const matcher = compileGlob(
        pattern.replace(/^\//, ''),
        'git',
        options,
        `${file.path}:${line}`,
      )
      const origin: Origin = {
        file: file.path,
        line,
        text: text.trim().replace(/\s+/g, ' '),
        isCatchAll: isTopLevel && matchesEveryFile(pattern),
      }
      rules.push({matcher, value: {assignments, origin}})
    }
  }
  return {rules: new PatternList(rules), macros, syntaxProblems}
}

// TEMPORARY
export function readAttributes(
  file: PolicyFile,
  isTopLevel: boolean,
  ignoresCase?: boolean,
): AttributesFile {
  return readGitattributes(file, {isTopLevel, ignoresCase})
}

interface AttributeLine {
  /** One character per byte, as git matches it. */
  pattern: string
  assignments: Assignment[]
}

const MAX_LINE_BYTES = 2047
const ATTRIBUTE_NAME = /^[\w.][\w.-]*$/

/** Undefined for a comment, a blank line or one that git drops. */
function parseAttributeLine(text: string, report: Report): AttributeLine | undefined {
  if (text.includes('\0') && /[^\0\r]/.test(text)) report(NUL_PROBLEM)

  const beforeNul = text.replace(/\0[^]*/, '')
  const bytes = byteString(beforeNul)
  const line = bytes.replace(/^[ \t\r]+/, '')
  if (line === '' || line.startsWith('#')) return undefined
  if (bytes.length > MAX_LINE_BYTES) {
    report({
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
      message: `has the negated pattern ${shown(pattern)}, so git ignores the line`,
      remedy: 'drop the `!` and undo the attributes themselves, as in `!text !eol`',
    })
    return undefined
  }
  return {pattern, assignments}
}

function reportInvalidAttribute(word: string, report: Report): void {
  const message = `has ${shown(word)} where an attribute belongs, so git ignores the whole line`
  const remedy = word.startsWith('#')
    ? 'move the comment to a line of its own'
    : 'remove any spaces around `=` and commas between attributes, and put a pattern that contains spaces in quotes'
  report({message, remedy})
}

function parseAssignment(word: string): Assignment {
  const equals = word.indexOf('=')
  const name = equals < 0 ? word : word.slice(0, equals)
  if (name.startsWith('-')) return [name.slice(1), false]
  if (name.startsWith('!')) return [name.slice(1), null]
  if (equals < 0) return [name, true]
  return [name, word.slice(equals + 1)]
}

interface EolAttribute {
  /** What git accepts after `=`. */
  values: string[]
  /** What to suggest in place of any other value. */
  usualForms: string[]
}

const TEXT_ATTRIBUTE: EolAttribute = {
  values: ['auto', 'input'],
  usualForms: ['text', 'text=auto', '-text'],
}

/** The attributes that decide line endings. */
const EOL_ATTRIBUTES = new Map<string, EolAttribute>([
  ['text', TEXT_ATTRIBUTE],
  ['crlf', TEXT_ATTRIBUTE],
  ['eol', {values: ['lf', 'crlf'], usualForms: ['eol=lf', 'eol=crlf']}],
  ['binary', {values: [], usualForms: ['binary']}],
])

const MISTAKEN_NAMES = words('lf auto end_of_line autocrlf eof')

function checkLine({pattern, assignments}: AttributeLine, report: Report): void {
  if (hasBraceList(pattern)) {
    report({
      message: `has braces in ${shown(pattern)}, which git does not expand, so the line matches nothing`,
      remedy: 'write one line for each alternative',
    })
    return
  }

  if (pattern.endsWith('/') && setsEndings(assignments)) {
    report({
      message: `has the pattern ${shown(pattern)}, which matches a folder and none of the files in it`,
      remedy: `write ${shown(`${pattern}**`)}`,
    })
    return
  }

  for (const assignment of assignments) checkAssignment(assignment, report)
}

function hasBraceList(pattern: string): boolean {
  const hasOpeningBrace = /^[^{]*(?<!\\)\{/.test(pattern)
  return hasOpeningBrace && pattern.includes(',') && pattern.includes('}')
}

function setsEndings(assignments: Assignment[]): boolean {
  return assignments.some(([name]) => EOL_ATTRIBUTES.has(name))
}

function checkAssignment([name, state]: Assignment, report: Report): void {
  const lowerName = name.toLowerCase()
  if (MISTAKEN_NAMES.has(lowerName)) {
    report({
      message: `has ${shown(name)}, which git does not know and ignores`,
      remedy: 'write `text=auto`, `eol=lf` or `eol=crlf`',
    })
    return
  }

  const attribute = EOL_ATTRIBUTES.get(lowerName)
  if (!attribute) return

  if (name !== lowerName) {
    report({
      message: `has ${shown(name)}, which git knows only in lower case`,
      remedy: `write ${code(lowerName)}`,
    })
  } else if (name === 'eol' && state === true) {
    reportUnknownValue(name, attribute.usualForms, report)
  } else if (typeof state === 'string' && !attribute.values.includes(state)) {
    const lowerValue = state.toLowerCase()
    const isOnlyCaseWrong = attribute.values.includes(lowerValue)
    const suggestions = isOnlyCaseWrong ? [`${name}=${lowerValue}`] : attribute.usualForms
    reportUnknownValue(`${name}=${state}`, suggestions, report)
  }
}

function reportUnknownValue(word: string, suggestions: string[], report: Report): void {
  report({
    message: `has ${shown(word)}, a value that git does not know and ignores`,
    remedy: `write ${listed(suggestions.map(code), 'or')}`,
  })
}

function checkEncoding({text, isUtf16, hasUtf8Bom}: PolicyText): SyntaxProblem | undefined {
  const line = 1
  const remedy = 'save it as UTF-8 without a byte-order mark, with LF endings'
  if (isUtf16) {
    const message = 'is saved as UTF-16, so git reads none of it'
    return {line, message, remedy, isWholeFile: true}
  }

  const hasOnlyCrEndings = !text.includes('\n') && /\r[^\r]/.test(text)
  if (hasOnlyCrEndings) {
    const message = 'ends its lines in CR alone, so git reads them as one line'
    return {line, message, remedy, isWholeFile: true}
  }

  const startsWithBlankOrComment = /^[ \t]*(#|\r|\n|$)/.test(text)
  if (hasUtf8Bom && !startsWithBlankOrComment) {
    const message =
      'starts with a byte-order mark, so git ignores its first line whenever it reads the file from the index'
    return {line, message, remedy, isTolerated: true}
  }
  return undefined
}

/** `name`, `-name`, `!name` or `name=value`. */
type State = true | false | null | string

export type Assignment = [name: string, state: State]

export interface AttributeRule {
  assignments: Assignment[]
  origin: Origin
}

export type Macros = Map<string, Assignment[]>

/** The attributes of a path that matter to eolint. */
export interface Attributes {
  /** `on` for plain `text`, and for an `eol=` that implies it. */
  text?: WithOrigin<'on' | 'auto' | 'off'>
  eol?: WithOrigin<'lf' | 'crlf'>
  /** The line with the highest precedence that sets or unsets either. A line that overrides it must go in its file. */
  last?: Origin
  /** The line that makes either unspecified again, as `!eol` does. */
  reset?: Origin
  skip?: 'binary' | 'filter'
  /** Git re-encodes the file on disk, so its bytes there say little about the blob. */
  isReencoded: boolean
  isGenerated: boolean
}

export const BUILT_IN_MACROS: Macros = new Map([['binary', [['text', false]]]])

/** The state of each attribute, by its name. */
type States = Map<string, WithOrigin<State>>

/** `rules` are in order of rising precedence. */
export function resolveStates(rules: AttributeRule[], macros: Macros): States {
  const states: States = new Map()
  for (const {assignments, origin} of rules.toReversed()) {
    // As in git, the last assignment is taken first, and a macro expands only if nothing has overridden it.
    const pending = [...assignments]
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [name, value] = next
      if (states.has(name)) continue

      states.set(name, {value, origin})
      const expansion = macros.get(name)
      if (expansion && value === true) pending.push(...expansion)
    }
  }
  return states
}

export function resolveAttributes(rules: AttributeRule[], macros: Macros): Attributes {
  const states = resolveStates(rules, macros)
  const eol = eolOf(states)
  const text = textOf(states, eol)
  return {
    text,
    eol,
    last: lastDecidingOrigin(rules, states),
    reset: resetOrigin(states, {text, eol}),
    skip: skipReason(states, text),
    isReencoded: isReencoded(states),
    isGenerated: isTrue(states, 'linguist-generated') || isTrue(states, 'linguist-vendored'),
  }
}

const TEXT_STATES = new Map<State | undefined, 'on' | 'auto' | 'off'>([
  [true, 'on'],
  ['input', 'on'],
  ['auto', 'auto'],
  [false, 'off'],
])

/** The state of `text`, or of the legacy `crlf` where `text` says nothing that git knows. */
function textState(states: States): WithOrigin<State> | undefined {
  const text = states.get('text')
  return TEXT_STATES.has(text?.value) ? text : states.get('crlf')
}

function eolOf(states: States): Attributes['eol'] {
  const eol = states.get('eol')
  if (eol?.value === 'lf' || eol?.value === 'crlf') return {value: eol.value, origin: eol.origin}

  const text = textState(states)
  if (text?.value === 'input') return {value: 'lf', origin: text.origin}
  return undefined
}

function textOf(states: States, eol: Attributes['eol']): Attributes['text'] {
  const state = textState(states)
  const value = TEXT_STATES.get(state?.value)
  if (state && value) return {value, origin: state.origin}
  if (eol) return {value: 'on', origin: eol.origin}
  return undefined
}

function lastDecidingOrigin(rules: AttributeRule[], states: States): Origin | undefined {
  const origins = ['text', 'crlf', 'eol'].map(name => states.get(name)?.origin)
  const lastRule = rules.findLast(({origin}) => origins.includes(origin))
  return lastRule?.origin
}

function resetOrigin(
  states: States,
  {text, eol}: Pick<Attributes, 'text' | 'eol'>,
): Origin | undefined {
  const eolState = states.get('eol')
  if (eolState && !eol) return eolState.origin
  if (text) return undefined
  return states.get('text')?.origin
}

function skipReason(states: States, text: Attributes['text']): Attributes['skip'] {
  const filter = states.get('filter')?.value
  if (typeof filter === 'string' && filter !== '') return 'filter'

  const isMarkedBinary = states.get('binary')?.value === true
  if (isMarkedBinary && text?.value === 'off') return 'binary'
  return undefined
}

function isReencoded(states: States): boolean {
  const encoding = states.get('working-tree-encoding')?.value
  if (!encoding) return false
  return !/^utf-?8$/i.test(String(encoding))
}

/** Linguist takes both `name` and `name=true`. */
function isTrue(states: States, name: string): boolean {
  const value = states.get(name)?.value
  return value === true || value === 'true'
}
