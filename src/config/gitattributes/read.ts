// Our own reader, because `git check-attr` names no file or line and cannot read a commit before git 2.40.
import {PatternList} from '../clause-list'
import {compileGlob} from '../glob/parse'
import {
  clause,
  decodePolicy,
  isCatchAll,
  linesOf,
  NUL_PROBLEM,
  type PatternRule,
  type PolicyFile,
  type SyntaxProblem,
} from '../policy-file'
import {MACRO_PREFIX, parseAttributeLine} from './line'
import {encodingProblem, lineProblem} from './problems'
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
