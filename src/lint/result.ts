// The end of the pipeline: adjusts each file's problems, groups the findings and counts what is left out.
import type {PolicyFile} from '../config/policy-file'
import {groupBy} from '../util/collections'
import {byPath} from '../util/paths'
import {adjust} from './adjust'
import {isJudgedAsChange, type Conversion, type FileContext, type SkipReason} from './file-context'
import {compareFindings, hasOwnFix, identityOf, isSerious, type Finding} from './finding'
import {RULES_BY_ID} from './rules'
import type {Rule} from './rules/rule'
import {runRules} from './run-rules'

export interface Result {
  checked: number
  skipped: {path: string; reason: SkipReason}[]
  /** Sorted by path, line and rule. */
  findings: Finding[]
  /** How many errors and warnings are not reported, because they were there before the change. */
  preExisting: number
  /** The files whose line endings the change altered, sorted by path. */
  conversions: Conversion[]
  /** The files that have findings, and those of them that have a fix of their own. */
  faulty: FileContext[]
  fixable: FileContext[]
  /** Every file, if the check was asked to describe them. */
  files?: FileContext[]
  /** How many commits were checked, if each was checked by itself. */
  commits?: number
  /** The configuration that was in use. */
  configuration?: PolicyFile
}

export function emptyResult(): Result {
  return {
    checked: 0,
    skipped: [],
    findings: [],
    preExisting: 0,
    conversions: [],
    faulty: [],
    fixable: [],
  }
}

/** A binary's mode is checked, but it is counted as skipped. */
export function skipReasonOf({skipped, kind}: FileContext): SkipReason | undefined {
  return skipped ?? (kind === 'binary' ? kind : undefined)
}

export function countFile(result: Result, path: string, reason: SkipReason | undefined): void {
  if (reason) result.skipped.push({path, reason})
  else result.checked++
}

/** Completes `result`. The `untouched` files are those that only a changed policy or a new call brought in. */
export function withFindings(
  result: Result,
  files: FileContext[],
  untouched: ReadonlySet<string>,
  commit: string | undefined,
): Result {
  const all: Finding[] = []
  const preExisting = new Set<string>()
  for (const file of files.toSorted(byPath)) {
    const isUntouched = untouched.has(file.path)
    if (isUntouched) file.baseline!.isUnaffected = hasSameProblemsAsBefore(file)
    const findings = adjust(file)
    for (const finding of findings) all.push(commit ? {...finding, commit} : finding)
    const text = file.policy.attributes.text?.value
    if (file.conversion) {
      result.conversions.push({...file.conversion, isError: findings.some(isEndingError), text})
    }
    if (findings.length > 0) result.faulty.push(file)
    if (findings.some(hasOwnFix)) result.fixable.push(file)
    if (isUntouched && findings.length > 0) countFile(result, file.path, skipReasonOf(file))
    for (const {rule, path, line} of isUntouched ? [] : unreportedOldProblems(file, findings)) {
      preExisting.add(`${rule} ${line} ${path}`)
    }
  }
  result.skipped.sort(byPath)
  return {...result, findings: grouped(all).sort(compareFindings), preExisting: preExisting.size}
}

function isEndingError({level, subject, fix}: Finding): boolean {
  return level === 'error' && (subject === 'ending' || fix?.endings !== undefined)
}

function hasSameProblemsAsBefore(file: FileContext): boolean {
  const {was, wasChecked} = file.baseline!
  const keyOf = (problem: Finding): string =>
    [identityOf(problem), problem.level, problem.path === file.path ? problem.line : ''].join()
  const isKnown = (problem: Finding): boolean =>
    wasChecked &&
    !!was?.problems.some(old => keyOf(old) === keyOf(problem) && old.count >= problem.count)
  return file.problems.every(
    problem => problem.fix?.isRefresh || (problem.impact !== 'regression' && isKnown(problem)),
  )
}

/** The errors and warnings that the file had before the change and still has, and that are not reported. */
function unreportedOldProblems(file: FileContext, reported: Finding[]): Finding[] {
  const old = new Set(
    isJudgedAsChange(file.baseline) ? file.baseline.was?.problems.map(identityOf) : [],
  )
  if (old.size === 0) return []
  for (const finding of reported) old.delete(identityOf(finding))
  const {problems} = runRules({...file, baseline: undefined})
  return problems.filter(problem => isSerious(problem) && old.has(identityOf(problem)))
}

/** A merged finding has the highest level of its members. */
function grouped(findings: Finding[]): Finding[] {
  const groupOf = ({rule}: Finding): Rule['group'] => RULES_BY_ID.get(rule)!.group
  const groups = groupBy(findings.filter(groupOf), one => `${one.rule} ${groupOf(one)!.key(one)}`)
  const merged = Array.from(groups.values(), members => {
    const worst =
      members.find(({level}) => level === 'error') ?? members.find(isSerious) ?? members[0]!
    return {...groupOf(worst)!.merge(members), level: worst.level}
  })
  return findings.filter(finding => !groupOf(finding)).concat(merged)
}
