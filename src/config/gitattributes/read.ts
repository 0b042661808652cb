// Reads .gitattributes, and finds the lines that git does not read as their author intended. `git check-attr`
// would not do: it names no file or line, and cannot read a commit before git 2.40.
import {compact} from '../../util/collections'
import {byteString, readGitQuoted} from '../../util/paths'
import {code, listed, shown, words} from '../../util/text'
import {PatternList, type PatternRule} from '../glob/match'
import {compileGlob} from '../glob/parse'
import {
  decodePolicy,
  linesOf,
  NUL_PROBLEM,
  originOf,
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

/** `isTopLevel` is true for the root's file and for git's global and info files. Only they may define macros. */
export function readAttributes(
  file: PolicyFile,
  isTopLevel: boolean,
  ignoresCase?: boolean,
): AttributesFile {
  const decoded = decodePolicy(file)
  const rules: PatternRule<AttributeRule>[] = []
  const macros: Macros = new Map()
  const syntaxProblems = compact([encodingProblem(decoded)])

  linesOf(decoded.text).forEach((text, index) => {
    const line = index + 1
    const report: Report = (message, remedy) => void syntaxProblems.push({line, message, remedy})
    if (/[^\0\r]/.test(text) && text.includes('\0')) syntaxProblems.push({line, ...NUL_PROBLEM})
    const parsed = parseAttributeLine(text.split('\0', 1)[0]!, report)
    if (!parsed) return
    checkLine(parsed, report)
    const {pattern, assignments} = parsed
    if (pattern.startsWith(MACRO_PREFIX) && pattern !== MACRO_PREFIX) {
      if (isTopLevel) return void macros.set(pattern.slice(MACRO_PREFIX.length), assignments)
      report(
        'defines a macro, which git ignores outside the top-level .gitattributes',
        'move it to that file',
      )
    } else if (!assignments.every(([name]) => IRRELEVANT.has(name))) {
      const options = {atAnyDepth: !pattern.includes('/'), ignoresCase}
      const matcher = compileGlob(
        pattern.replace(/^\//, ''),
        'git',
        options,
        `${file.path}:${line}`,
      )
      // Git's global and info files apply from the root, wherever they are.
      const origin = originOf(
        isTopLevel ? '' : file.path,
        line,
        text.trim().replace(/\s+/g, ' '),
        pattern,
      )
      rules.push({matcher, value: {assignments, origin: {...origin, file: file.path}}})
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

/** Parses a line as git's attr.c does. Nothing for a comment, a blank line or one that git drops. */
function parseAttributeLine(text: string, report: Report): AttributeLine | undefined {
  const whole = byteString(text)
  const line = whole.replace(/^[ \t\r]+/, '')
  if (line === '' || line.startsWith('#')) return undefined
  if (whole.length > LONGEST_LINE) {
    return report('has a line of 2,048 bytes or more, which git ignores', 'split the line')
  }

  const quoted = readGitQuoted(line)
  const written = quoted?.written ?? /^[^ \t\r]*/.exec(line)![0]
  const pattern = quoted?.name ?? written
  const wordsAfter = line.slice(written.length).match(/[^ \t\r]+/g) ?? []
  const assignments = wordsAfter.map(parseAssignment)
  const bad = wordsAfter[assignments.findIndex(([name]) => !NAME.test(name))]
  if (bad !== undefined) {
    const remedy = bad.startsWith('#')
      ? 'move the comment to a line of its own'
      : 'remove any spaces around `=` and commas between attributes, and put a pattern that contains spaces in quotes'
    return report(
      `has ${shown(bad)} where an attribute belongs, so git ignores the whole line`,
      remedy,
    )
  }
  if (!pattern.startsWith('!')) return {pattern, assignments}
  const remedy = 'drop the `!` and undo the attributes themselves, as in `!text !eol`'
  return report(`has the negated pattern ${shown(pattern)}, so git ignores the line`, remedy)
}

function parseAssignment(word: string): Assignment {
  const equals = word.indexOf('=')
  const name = equals < 0 ? word : word.slice(0, equals)
  if (name.startsWith('-')) return [name.slice(1), false]
  if (name.startsWith('!')) return [name.slice(1), null]
  return [name, equals < 0 ? true : word.slice(equals + 1)]
}

const TEXT_VALUES = ['auto', 'input']
const VALUES = new Map(
  Object.entries<string[]>({text: TEXT_VALUES, crlf: TEXT_VALUES, eol: ['lf', 'crlf'], binary: []}),
)
const MISTAKEN_NAMES = words('lf auto end_of_line autocrlf eof')

function checkLine({pattern, assignments}: AttributeLine, report: Report): void {
  if (/^[^{]*(?<!\\)\{/.test(pattern) && /^[^,]*,/.test(pattern) && pattern.includes('}')) {
    const message = `has braces in ${shown(pattern)}, which git does not expand, so the line matches nothing`
    report(message, 'write one line for each alternative')
  } else if (pattern.endsWith('/') && assignments.some(([name]) => VALUES.has(name))) {
    const message = `has the pattern ${shown(pattern)}, which matches a folder and none of the files in it`
    report(message, `write ${shown(`${pattern}**`)}`)
  } else for (const assignment of assignments) checkAssignment(assignment, report)
}

function checkAssignment([name, state]: Assignment, report: Report): void {
  const lowerName = name.toLowerCase()
  const values = VALUES.get(lowerName)
  if (MISTAKEN_NAMES.has(lowerName)) {
    report(
      `has ${shown(name)}, which git does not know and ignores`,
      'write `text=auto`, `eol=lf` or `eol=crlf`',
    )
  }
  if (!values) return
  if (name !== lowerName) {
    return report(
      `has ${shown(name)}, which git knows only in lower case`,
      `write ${code(lowerName)}`,
    )
  }
  const isWrong =
    typeof state === 'string' ? !values.includes(state) : name === 'eol' && state === true
  if (!isWrong) return
  const lowerValue = String(state).toLowerCase()
  const usual =
    name === 'eol'
      ? ['eol=lf', 'eol=crlf']
      : name === 'binary'
        ? [name]
        : ['text', 'text=auto', '-text']
  const choices = values.includes(lowerValue) ? [`${name}=${lowerValue}`] : usual
  const typed = shown(state === true ? name : `${name}=${state}`)
  report(
    `has ${typed}, a value that git does not know and ignores`,
    `write ${listed(choices.map(code), 'or')}`,
  )
}

function encodingProblem({text, isUtf16, hasUtf8Bom}: PolicyText): SyntaxProblem | undefined {
  const common = {line: 1, remedy: 'save it as UTF-8 without a byte-order mark, with LF endings'}
  if (isUtf16) {
    return {...common, message: 'is saved as UTF-16, so git reads none of it', isWholeFile: true}
  }
  if (!text.includes('\n') && /\r[^\r]/.test(text)) {
    return {
      ...common,
      message: 'ends its lines in CR alone, so git reads them as one line',
      isWholeFile: true,
    }
  }
  if (!hasUtf8Bom || /^[ \t]*(#|\r|\n|$)/.test(text)) return undefined
  const message =
    'starts with a byte-order mark, so git ignores its first line whenever it reads the file from the index'
  return {...common, message, isTolerated: true}
}

// The lines that match a path are combined into its attributes, as git does it.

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

/** Returns the state of each attribute. `rules` are in order of rising precedence. */
export function resolveStates(
  rules: AttributeRule[],
  macros: Macros,
): Map<string, WithOrigin<State>> {
  const states = new Map<string, WithOrigin<State>>()
  for (const {assignments, origin} of rules.toReversed()) {
    // As in git, the last assignment is taken first, and a macro expands only if nothing has overridden it.
    const pending = [...assignments]
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [name, value] = next
      if (states.has(name)) continue
      states.set(name, {value, origin})
      if (value === true) pending.push(...(macros.get(name) ?? []))
    }
  }
  return states
}

const TEXT_STATES = new Map<State | undefined, 'on' | 'auto' | 'off'>([
  [true, 'on'],
  ['input', 'on'],
  ['auto', 'auto'],
  [false, 'off'],
])

export function resolveAttributes(rules: AttributeRule[], macros: Macros): Attributes {
  const states = resolveStates(rules, macros)
  const valueOf = (name: string): State | undefined => states.get(name)?.value
  const isOn = (name: string): boolean => valueOf(name) === true || valueOf(name) === 'true'

  // The legacy `crlf` counts only where `text` says nothing that git knows.
  const explicit = [states.get('text'), states.get('crlf')].find(state =>
    TEXT_STATES.has(state?.value),
  )
  const written = states.get('eol')
  let eol: Attributes['eol']
  if (written?.value === 'lf' || written?.value === 'crlf') eol = {...written, value: written.value}
  else if (explicit?.value === 'input') eol = {...explicit, value: 'lf'}
  const text: Attributes['text'] = explicit
    ? {value: TEXT_STATES.get(explicit.value)!, origin: explicit.origin}
    : eol && {value: 'on', origin: eol.origin}

  const isBinary = valueOf('binary') === true && text?.value === 'off'
  const hasFilter = typeof valueOf('filter') === 'string' && valueOf('filter') !== ''
  const deciding = ['text', 'crlf', 'eol'].map(name => states.get(name)?.origin)
  return {
    text,
    eol,
    last: rules.findLast(({origin}) => deciding.includes(origin))?.origin,
    reset: written && !eol ? written.origin : text ? undefined : states.get('text')?.origin,
    skip: hasFilter ? 'filter' : isBinary ? 'binary' : undefined,
    isReencoded: /^(?!utf-?8$)./i.test(String(valueOf('working-tree-encoding') || '')),
    isGenerated: isOn('linguist-generated') || isOn('linguist-vendored'),
  }
}
