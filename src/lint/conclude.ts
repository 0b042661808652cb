// The second half of the pipeline: loads evidence for the candidates, adjusts their problems, groups the findings
// and counts what is left out.
import {groupBy} from '../util/collections'
import {byPath} from '../util/paths'
import {adjust} from './adjust'
import {newProblems} from './adjustments'
import {selectedAmong, type Comparison} from './compare'
import {withAttributePlan} from './context/attribute-plan'
import {convertedFrom} from './context/conversions'
import {STAGES} from './context/stages'
import {inferredFlipOf, mayBeStoredByAutocrlf} from './expected-ending'
import {previousVersion, type FileContext} from './file-context'
import {compareFindings, identityOf, isSerious, type Finding} from './finding'
import {editOf, hasEdit} from './fixes'
import type {CheckOptions} from './options'
import {cleanResult, countFile, skipReasonOf, type ReportedConversion, type Result} from './result'
import {RULES} from './rules'
import type {Grouping} from './rules/rule'
import {runRules} from './run-rules'

const GROUPINGS = new Map(RULES.map(({id, group}) => [id, group]))

export async function conclude(comparison: Comparison, options: CheckOptions): Promise<Result> {
  const {source, candidates, policy, untouched} = comparison
  const known = await STAGES.run(candidates, {source, options, policy, untouched})
  const {files, plan} = await withAttributePlan(known, comparison, options)

  const result = {...resultOf(comparison, files), attributePlan: plan}
  if (!options.describe) return result
  return {...result, files: selectedAmong(files, comparison)}
}

/** A conversion is no problem by itself, but becomes one if it hides an edit, or leaves the neighbours' ending. */
export function mayBeReported(file: FileContext): boolean {
  if (newProblems(file).length > 0) return true
  return inferredFlipOf(file) === 'lf' || convertedFrom(file) !== undefined
}

/** `files` are the comparison's candidates, with all their evidence. */
function resultOf(comparison: Comparison, files: FileContext[]): Result {
  const {source, untouched} = comparison
  const {commit} = source
  const result = cleanResult(comparison)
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
