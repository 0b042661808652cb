// Our own reader, because `git check-attr` names no file or line and cannot read a commit before git 2.40.
import {MACRO_PREFIX, parseAttributeLine, type Assignment, type State} from './line'
import {encodingProblem, lineProblem} from './problems'
import {ClauseList} from '../clause-list'
import {clause, isCatchAll, type Clause, type Origin, type Problem, type Stated} from '../clauses'
import {compileGlob} from '../glob/parse'
import {decodePolicy, linesOf, NUL_PROBLEM, type PolicyFile} from '../policy-file'

export interface AttributeRule {
  assignments: Assignment[]
  origin: Origin
}

export type Macros = Map<string, Assignment[]>

export interface AttributesFile {
  clauses: ClauseList<AttributeRule>
  macros: Macros
  problems: Problem[]
}

/** What git does to a path's endings, and the other attributes that bear on a verdict. */
export interface Attributes {
  /** `on` for plain `text`, and for an `eol=` that implies it. */
  text?: Stated<'on' | 'auto' | 'off'>
  eol?: Stated<'lf' | 'crlf'>
  /** The strongest line that sets or unsets either. A line that is to outrank it goes into its file. */
  last?: Origin
  skip?: 'binary' | 'filter'
  /** Git re-encodes the file on disk, so its bytes there say little about the blob. */
  isReencoded: boolean
  isGenerated: boolean
}

export const BUILT_IN_MACROS: Macros = new Map([['binary', [['text', false]]]])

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
  const clauses: Clause<AttributeRule>[] = []
  const macros: Macros = new Map()
  const problems: Problem[] = []
  const complain = (line: number, problem: Omit<Problem, 'line'> | undefined): void => {
    if (problem) problems.push({line, ...problem})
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
      clauses.push(clause(matcher, {assignments, origin}))
    }
  })
  return {clauses: new ClauseList(clauses), macros, problems}
}

/** The state of each attribute. `rules` run from the weakest to the strongest. */
export function resolveStates(rules: AttributeRule[], macros: Macros): Map<string, Stated<State>> {
  const states = new Map<string, Stated<State>>()
  for (const {assignments, origin} of rules.toReversed()) {
    // As in git, the strongest word goes first, and a macro expands only where it takes effect.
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
  const stated = [states.get('text'), states.get('crlf')].find(state => TEXT_STATES.has(state?.value))
  const written = states.get('eol')
  const eol: Attributes['eol'] =
    written?.value === 'lf' || written?.value === 'crlf'
      ? {value: written.value, origin: written.origin}
      : stated?.value === 'input'
        ? {value: 'lf', origin: stated.origin}
        : undefined
  const text: Attributes['text'] = stated
    ? {value: TEXT_STATES.get(stated.value)!, origin: stated.origin}
    : eol && {value: 'on', origin: eol.origin}

  const isBinary = valueOf('binary') === true && text?.value === 'off'
  const hasFilter = typeof valueOf('filter') === 'string' && valueOf('filter') !== ''
  const deciding = ['text', 'crlf', 'eol'].map(name => states.get(name)?.origin)
  return {
    text,
    eol,
    last: rules.findLast(({origin}) => deciding.includes(origin))?.origin,
    skip: hasFilter ? 'filter' : isBinary ? 'binary' : undefined,
    isReencoded: /^(?!utf-?8$)./i.test(String(valueOf('working-tree-encoding') || '')),
    isGenerated: isOn('linguist-generated') || isOn('linguist-vendored'),
  }
}
