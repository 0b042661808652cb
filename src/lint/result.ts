// The end of the pipeline: adjusts each file's problems, groups the findings and counts what is left out.
import type {PolicyFile} from '../config/policy-file'
import {groupBy} from '../util/collections'
import {byPath} from '../util/paths'
import {adjust} from './adjust'
import type {LineGroup} from './attributes/lines'
import type {Comparison} from './compare'
import type {Conversion} from './evidence'
import {mayBeStoredByAutocrlf} from './expected-ending'
import {previousVersion, type FileContext, type SkipReason} from './file-context'
import {compareFindings, identityOf, isSerious, type Finding} from './finding'
import {editOf, hasEdit} from './fixes'
import {RULES} from './rules'
import type {Grouping} from './rules/rule'
import {runRules} from './run-rules'

export interface FileCounts {
  checked: number
  skipped: {path: string; reason: SkipReason}[]
}

export interface Result extends FileCounts {
  /** Sorted by path, line and rule. */
  findings: Finding[]
  /** How many errors and warnings are not reported, because they were there before the change. */
  preExisting: number
  /** The files whose line endings the change altered, sorted by path. */
  conversions: ReportedConversion[]
  /** The files that have findings, and those of them that have a fix of their own. */
  faulty: FileContext[]
  fixable: FileContext[]
  /** Every selected file, sorted by path, if the check was asked to describe them. Otherwise empty. */
  files: FileContext[]
  /** The lines that the attributes files lack. Each finding's `addition` is a part of this. */
  attributePlan: LineGroup[]
  /** How many commits were checked, if each was checked by itself. */
  commits?: number
  /** The configuration that was in use. */
  configuration?: PolicyFile
}

export interface ReportedConversion extends Conversion {
  /** The file's `text` attribute. */
  text?: 'on' | 'auto' | 'off'
  /** Whether its new ending is reported as an error. */
  isError: boolean
}

const GROUPINGS = new Map(RULES.map(({id, group}) => [id, group]))

export function emptyResult(): Result {
  return {
    checked: 0,
    skipped: [],
    findings: [],
    preExisting: 0,
    conversions: [],
    faulty: [],
    fixable: [],
    files: [],
    attributePlan: [],
  }
}

/** A binary's mode is checked, but it is counted as skipped. */
export function skipReasonOf({skipped, kind}: FileContext): SkipReason | undefined {
  return skipped ?? (kind === 'binary' ? kind : undefined)
}

export function countFile(counts: FileCounts, path: string, reason: SkipReason | undefined): void {
  if (reason) counts.skipped.push({path, reason})
  else counts.checked++
}

/** `files` are the comparison's candidates, with all their evidence. */
export function resultOf(comparison: Comparison, files: FileContext[]): Result {
  const {source, counts, untouched, policy} = comparison
  const {commit} = source
  const result: Result = {
    ...emptyResult(),
    checked: counts.checked,
    skipped: [...counts.skipped],
    configuration: policy.configurationFile,
  }
  const ungrouped: Finding[] = []
  const preExisting = new Set<string>()

  for (const file of files.toSorted(byPath)) {
    const findings = adjust(file)
    for (const finding of findings) ungrouped.push(commit ? {...finding, commit} : finding)

    const conversion = conversionOf(file, findings)
    if (conversion) result.conversions.push(conversion)
    if (findings.length > 0) result.faulty.push(file)
    if (findings.some(hasEdit)) result.fixable.push(file)

    if (untouched.has(file.path)) {
      // It was not selected, so it counts only if it is reported.
      if (findings.length > 0) countFile(result, file.path, skipReasonOf(file))
      continue
    }
    for (const {rule, path, line} of unreportedOldProblems(file, findings)) {
      preExisting.add(`${rule} ${line} ${path}`)
    }
  }

  result.skipped.sort(byPath)
  result.findings = grouped(ungrouped).sort(compareFindings)
  result.preExisting = preExisting.size
  return result
}

function conversionOf(file: FileContext, findings: Finding[]): ReportedConversion | undefined {
  const {conversion} = file.evidence
  if (!conversion) return undefined
  const text = file.policy.attributes.text?.value
  return {...conversion, text, isError: findings.some(isEndingError)}
}

function isEndingError(finding: Finding): boolean {
  if (finding.level !== 'error') return false
  return finding.subject === 'ending' || editOf(finding)?.endings !== undefined
}

/** The errors and warnings that the file had before the change and still has, and that are not reported. */
function unreportedOldProblems(file: FileContext, reported: Finding[]): Finding[] {
  const oldProblems = previousVersion(file)?.problems
  if (!oldProblems?.length) return []

  const unreported = new Set(oldProblems.map(identityOf))
  for (const finding of reported) unreported.delete(identityOf(finding))

  const inTree = runRules({
    ...file,
    baseline: undefined,
    evidence: {sourcedBy: file.evidence.sourcedBy},
  })
  const problems = inTree.problems.filter(
    problem => isSerious(problem) && unreported.has(identityOf(problem)),
  )
  // Only its neighbours could show that its LF is a problem, and they are not worth a read.
  return mayBeStoredByAutocrlf(inTree)
    ? problems.filter(({subject}) => subject !== 'ending')
    : problems
}

function grouped(findings: Finding[]): Finding[] {
  let result: Finding[] = []
  for (const [rule, ofRule] of groupBy(findings, finding => finding.rule)) {
    const grouping = GROUPINGS.get(rule)
    result = result.concat(grouping ? merged(ofRule, grouping) : ofRule)
  }
  return result
}

/** A merged finding has the highest level of its members. */
function merged(findings: Finding[], {key, merge}: Grouping): Finding[] {
  const groups = groupBy(findings, key)
  return Array.from(groups.values(), members => {
    const worst = members.find(({level}) => level === 'error') ?? members.find(isSerious)
    return {...merge(members), level: worst?.level ?? 'notice'}
  })
}
