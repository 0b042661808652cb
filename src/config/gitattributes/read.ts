// Reads .gitattributes. `git check-attr` would not do: it names no file or line, and cannot read a commit
// before git 2.40.
import {words} from '../../util/text'
import {PatternList, type PatternRule} from '../glob/pattern-list'
import {compileGlob} from '../glob/parse'
import {
  decodePolicy,
  splitPolicyLines,
  matchesEveryFile,
  type Origin,
  type PolicyFile,
  type Report,
  type SyntaxProblem,
} from '../policy-file'
import {parseAttributeLine} from './line'
import {startsWithAttribute, type NumberedLine} from './missing-pattern'
import {checkEncoding, checkLine} from './mistakes'
import type {AttributeRule, Macros} from './resolve'

export interface AttributesFile {
  rules: PatternList<AttributeRule>
  macros: Macros
  syntaxProblems: SyntaxProblem[]
  /** Lines that seem to lack a pattern. Only the names of the tree's files can tell. */
  doubtfulLines: NumberedLine[]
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
  const doubtfulLines: NumberedLine[] = []

  const decoded = decodePolicy(file)
  const encodingProblem = checkEncoding(decoded)
  if (encodingProblem) syntaxProblems.push(encodingProblem)

  for (const [index, text] of splitPolicyLines(decoded.text).entries()) {
    const line = index + 1
    const report: Report = problem => syntaxProblems.push({line, ...problem})
    const parsed = parseAttributeLine(text, report)
    if (!parsed) continue
    checkLine(parsed, report)
    if (startsWithAttribute(parsed)) doubtfulLines.push({...parsed, line})

    const {pattern, assignments} = parsed
    const isMacro = pattern.startsWith(MACRO_PREFIX) && pattern !== MACRO_PREFIX
    if (isMacro && isTopLevel) {
      macros.set(pattern.slice(MACRO_PREFIX.length), assignments)
    } else if (isMacro) {
      report({
        key: 'macro',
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
  return {rules: new PatternList(rules), macros, syntaxProblems, doubtfulLines}
}
