// Works out a file's type and expected ending, and runs the rules on it.
import {
  commonestEnding,
  hasCrlf,
  afterGitNormalises,
  type Endings,
} from '../analyze/content/endings'
import {fileTypeOf} from '../analyze/file-types/file-type'
import {expectedEnding, type PathPolicy} from '../config/path-policy'
import {storedEndings} from '../config/check-in'
import {storageOf} from '../config/storage'
import {NO_EVIDENCE} from './evidence'
import {endingInChange, endingInTree, isInferred} from './expected-ending'
import {
  isJudgedAsChange,
  previousEndings,
  type FileContext,
  type FileInput,
  type RuleContext,
} from './file-context'
import type {Basis, Finding, Problem} from './finding'
import type {Fix} from './fixes'
import {RULES} from './rules'
import {withNewCall} from './rules/calls'
import type {ContentRule, NamedFile, Rule} from './rules/rule'

const CONTENT_RULES = RULES.filter(rule => rule.reads !== 'name')
const NAME_RULES = RULES.filter(rule => rule.reads === 'name')

/** To change a part of a file's context, pass it again with that part replaced. */
export function runRules(input: FileInput): FileContext {
  const file = withoutProblems(input)

  const found = runNameRules(file)
  if (!file.skipped) found.push(...runContentRules(file))
  if (found.length === 0) return file

  const isReplaced = ({rule}: Finding): boolean =>
    found.some(({replaces}) => replaces?.includes(rule))
  const remaining = found.filter(problem => !isReplaced(problem))
  // `map` makes an array of the exact length, where `push` leaves room for 16 more.
  const problems = remaining.map(problem => withNewCall(problem, file))
  return Object.assign(file, {problems})
}

/** The file's type and expected ending, without the cost of running the rules. */
export function withoutProblems(input: FileInput): FileContext {
  const {path, mode, info, policy, isInGit, checkIn} = input
  const type = fileTypeOf(path, mode, info)
  const allEndings = checkIn ? storedEndings(checkIn, info) : info.endings
  const endings = withoutIgnoredEndings(allEndings, input)

  let expected = expectedEnding(policy, type)
  if (!isJudgedAsChange(input)) {
    expected = endingInTree(expected, input, allEndings)
  } else if (!type.isShell) {
    expected = endingInChange(expected, {file: input, type, endings: allEndings})
  }

  const oldEndings = previousEndings(input)
  const endingToKeep = input.endingToKeep ?? (oldEndings && commonestEnding(oldEndings))
  const attributes = isInGit ? policy.attributes : {}
  const storage = storageOf(expected, attributes, type.kind, endings, endingToKeep)

  // Spelt out, because spreading is slow, and `Object.assign` makes an object of this size five times as large.
  // A field that is missing here is a type error.
  return {
    path,
    mode,
    id: input.id,
    info,
    policy,
    isInGit,
    skipped: input.skipped,
    syntaxProblems: input.syntaxProblems,
    checkIn,
    endingToKeep: input.endingToKeep,
    findIgnoredLines: input.findIgnoredLines,
    target: input.target,
    baseline: input.baseline,
    evidence: input.evidence ?? NO_EVIDENCE,
    kind: type.kind,
    format: type.format,
    extension: type.extension,
    shebang: type.shebang,
    language: type.language,
    isShell: type.isShell,
    isTemplate: type.isTemplate,
    targetEnding: storage.targetEnding,
    targetInBlob: storage.targetInBlob,
    isNormalised: storage.isNormalised,
    endings,
    expected,
    hasOnlyCheckoutCrs: hasOnlyCheckoutCrs(input),
    problems: [],
  } satisfies Record<keyof FileContext, unknown>
}

/** `stored` are the endings that git would store, on all lines. */
function withoutIgnoredEndings(stored: Endings, {info}: FileInput): Endings {
  if (!info.ignored) return stored
  const isConvertedByGit = stored !== info.endings
  return isConvertedByGit ? afterGitNormalises(info.ignored.endings) : info.ignored.endings
}

function hasOnlyCheckoutCrs({checkIn}: FileInput): boolean {
  if (!checkIn?.crlfCheckoutCause || !checkIn.indexBlob) return false
  return !hasCrlf(checkIn.indexBlob.endings)
}

export function runNameRules(file: NamedFile): Finding[] {
  const findings: Finding[] = []
  for (const rule of NAME_RULES) {
    for (const problem of rule.check(file)) {
      const finding = findingOf(problem, rule, file)
      if (finding) findings.push(finding)
    }
  }
  return findings
}

function runContentRules(file: RuleContext): Finding[] {
  const findings: Finding[] = []
  for (const rule of CONTENT_RULES) {
    const problem = rule.check(file)
    const finding = problem && findingOf(problem, rule, file)
    if (finding) findings.push(finding)
  }
  return findings
}

/** Whether a rule that is on needs more of this file than the fast path reads. */
export function needsAllContent(file: RuleContext): boolean {
  return CONTENT_RULES.some(rule => levelOf(rule, file.policy) !== 'off' && readsAll(rule, file))
}

function readsAll({reads}: ContentRule, file: RuleContext): boolean {
  const needed = typeof reads === 'function' ? reads(file) : reads
  return needed === 'all'
}

/** A configured level wins over the problem's own, and that over the rule's default. */
function levelOf(rule: Rule, {settings}: PathPolicy, problem?: Problem): Rule['level'] {
  return settings.rules?.[rule.id] ?? problem?.level ?? rule.level
}

/** Fills in the defaults. Returns undefined if the rule is off. */
function findingOf(problem: Problem, rule: Rule, file: NamedFile): Finding | undefined {
  const level = levelOf(rule, file.policy, problem)
  if (level === 'off') return undefined

  const {remedy, fix} = problem
  // Spreading problems of many shapes is slow.
  return Object.assign({}, problem, {
    rule: rule.id,
    subject: rule.subject,
    basis: basisOf(problem, rule, file),
    isInChange: isJudgedAsChange(file),
    level,
    path: problem.path ?? file.path,
    line: problem.line ?? 1,
    count: problem.count ?? 1,
    impact: problem.impact ?? 'style',
    remedy: typeof remedy === 'string' ? [remedy] : remedy,
    fix: fix && withoutIgnoredLines(fix, file),
  })
}

function basisOf(problem: Problem, rule: Rule, file: NamedFile): Basis {
  if (!isJudgedAsChange(file) || isConfigured(problem, rule, file)) return 'explicit'
  const isCertain = problem.impact === 'fatal' || problem.impact === 'regression'
  return isCertain ? 'certain' : 'inferred'
}

/** Whether a flag, an input, the configuration or a line of a policy file asks for it. */
function isConfigured(problem: Problem, rule: Rule, {policy, expected}: NamedFile): boolean {
  if (problem.isAlwaysInferred) return false
  if (expected && rule.subject === 'ending') return !isInferred(expected, policy)
  if (policy.settings.rules?.[rule.id] !== undefined) return true

  const citesPolicyLine = typeof problem.policy === 'object' && problem.policy !== policy.bin
  return citesPolicyLine && rule.subject !== 'configuration'
}

/** Git cannot leave some lines out of a conversion, so such a fix leaves the blob to `git add`. */
function withoutIgnoredLines(fix: Fix, {info}: NamedFile): Fix {
  if (fix.kind !== 'edit' || !fix.endings || !info?.ignored) return fix
  const endings = {...fix.endings, ignored: info.ignored.lines}
  return {...fix, endings, store: undefined}
}
