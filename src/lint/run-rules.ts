// Works out a file's type and expected ending, and runs the rules on it.
import {commonest, hasCrlf, normalised} from '../analyze/content/endings'
import {fileTypeOf} from '../analyze/file-types/file-type'
import {expectedEnding, type PathPolicy} from '../config/path-policy'
import {storageOf, storedEndings} from '../config/storage'
import {endingInChange, isInferred} from './expected-ending'
import {isJudgedAsChange, type BaseVersion, type FileContext, type FileInput} from './file-context'
import type {Basis, Finding, Fix, Problem} from './finding'
import {RULES} from './rules'
import type {NamedFile, Rule} from './rules/rule'
import {withNewCall} from './rules/shared'

const CONTENT_RULES = RULES.filter(rule => rule.reads !== 'name')
const NAME_RULES = RULES.filter(rule => rule.reads === 'name')

/** To change a part of a file's context, pass it again with that part replaced. */
export function runRules(input: FileInput): FileContext {
  const {path, mode, info, policy, isInGit, checkIn, baseline} = input
  const type = fileTypeOf(path, mode, info)
  const allEndings = checkIn ? storedEndings(checkIn, info) : info.endings
  const counted = info.ignored?.endings
  const endings = !counted
    ? allEndings
    : allEndings === info.endings
      ? counted
      : normalised(counted)
  const usual = expectedEnding(policy, type)
  const mayBeInferred = isJudgedAsChange(baseline) && !type.isShell
  const expected = mayBeInferred ? endingInChange(usual, input, type, allEndings, baseline) : usual
  const before = input.kept ?? (baseline?.had && commonest(baseline.had))
  const storage = storageOf(expected, isInGit ? policy.attributes : {}, type.kind, endings, before)
  const hasOnlyCheckoutCrs =
    checkIn?.checkoutCause !== undefined &&
    checkIn.index !== undefined &&
    !hasCrlf(checkIn.index.endings)
  // Spelt out, because spreading is slow, and `Object.assign` makes an object of this size five times as large.
  // A field that is missing here is a type error.
  const {id, skipped, syntaxProblems, kept, findIgnoredLines, target} = input
  const {revisions, revertedFixes, protection, callers, lfLine, conversion, convertedInBase} = input
  const {kind, format, extension, shebang, language, isShell, isTemplate} = type
  const {wanted, stored, isNormalised} = storage
  // prettier-ignore
  const file: FileContext = {
    path, mode, info, policy, isInGit, checkIn, baseline, id, skipped, syntaxProblems, kept, findIgnoredLines, target,
    revisions, revertedFixes, protection, callers, lfLine, conversion, convertedInBase,
    kind, format, extension, shebang, language, isShell, isTemplate, wanted, stored, isNormalised,
    endings, expected, hasOnlyCheckoutCrs, problems: [],
  } satisfies Record<keyof FileContext, unknown>

  const found = runNameRules(file)
  for (const rule of file.skipped ? [] : CONTENT_RULES) {
    const problem = rule.check(file)
    if (problem) found.push(...withDefaults(problem, rule, file))
  }
  const isReplaced = ({rule}: Finding): boolean =>
    found.some(({replaces}) => replaces?.includes(rule))
  file.problems = found
    .filter(problem => !isReplaced(problem))
    .map(problem => withNewCall(problem, file))
  return file
}

export function runNameRules(file: NamedFile): Finding[] {
  const found: Finding[] = []
  for (const rule of NAME_RULES) {
    for (const problem of rule.check(file)) found.push(...withDefaults(problem, rule, file))
  }
  return found
}

/** Whether a rule that is on needs more of this file than the fast path reads. */
export function needsAllContent(file: FileContext): boolean {
  const readsAll = ({reads}: Rule): boolean =>
    (typeof reads === 'function' ? reads(file) : reads) === 'all'
  return CONTENT_RULES.some(rule => levelOf(rule, file.policy) !== 'off' && readsAll(rule))
}

type Update = (file: FileContext, at: number) => FileInput

/** `files`, with the rules run again on what `update` makes of `some` of them. */
export function updated(files: FileContext[], some: FileContext[], update: Update): FileContext[] {
  if (some.length === 0) return files
  const changed = new Map(some.map((file, at) => [file, runRules(update(file, at))]))
  return files.map(file => changed.get(file) ?? file)
}

/** The file as it would be judged against one base alone. */
export function comparedWith({was, wasChecked, had}: BaseVersion, file: FileContext): FileContext {
  const baseline = {...file.baseline!, was, wasChecked, had, others: []}
  // The ignored lines were those of another base's version.
  return runRules({...withAllLines(file), kept: undefined, baseline})
}

export function withAllLines(file: FileContext): FileInput {
  return {...file, info: {...file.info, ignored: undefined}, findIgnoredLines: undefined}
}

/** A configured level wins over the problem's own, and that over the rule's default. */
function levelOf(rule: Rule, {settings}: PathPolicy, problem?: Problem): Rule['level'] {
  return settings.rules?.[rule.id] ?? problem?.level ?? rule.level
}

/** Nothing if the rule is off. */
function withDefaults(problem: Problem, rule: Rule, file: NamedFile): Finding[] {
  const level = levelOf(rule, file.policy, problem)
  if (level === 'off') return []
  const {path = file.path, line = 1, count = 1, impact = 'style'} = problem
  const remedy = typeof problem.remedy === 'string' ? [problem.remedy] : problem.remedy
  const fix = problem.fix && withoutIgnoredLines(problem.fix, file)
  const [basis, isInChange] = [basisOf(problem, rule, file), isJudgedAsChange(file.baseline)]
  const filled = {
    rule: rule.id,
    subject: rule.subject,
    basis,
    isInChange,
    level,
    path,
    line,
    count,
    impact,
  }
  return [Object.assign({}, problem, filled, {remedy, fix})]
}

function basisOf(problem: Problem, rule: Rule, file: NamedFile): Basis {
  if (!isJudgedAsChange(file.baseline) || isConfigured(problem, rule, file)) return 'explicit'
  return problem.impact === 'fatal' || problem.impact === 'regression' ? 'certain' : 'inferred'
}

/** Whether a flag, an input, the configuration or a line of a policy file asks for it. */
function isConfigured(
  problem: Problem,
  {id, subject}: Rule,
  {policy, expected}: NamedFile,
): boolean {
  if (problem.isAlwaysInferred) return false
  if (subject === 'ending') return !isInferred(expected!, policy)
  const citesLine = typeof problem.policy === 'object' && problem.policy !== policy.bin
  return policy.settings.rules?.[id] !== undefined || (citesLine && subject !== 'configuration')
}

/** Git cannot leave some lines out of a conversion, so such a fix leaves the blob to `git add`. */
function withoutIgnoredLines(fix: Fix, {info}: NamedFile): Fix {
  if (!fix.endings || !info?.ignored) return fix
  return {...fix, endings: {...fix.endings, ignored: info.ignored.lines}, store: undefined}
}
