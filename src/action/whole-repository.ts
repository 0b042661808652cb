// Looks at the repository as it stands, on the first run and on any run that checks all of it.
import type {Rewrite} from '../fix/plan'
import type {Source} from '../git/snapshots/source'
import {check} from '../lint/check'
import type {FileContext} from '../lint/file-context'
import {ruleAndPathOf, type Finding} from '../lint/finding'
import {restoresRemovedLine} from '../lint/fix-risks'
import type {CheckOptions} from '../lint/options'
import {needsWork, overviewOf, type Overview} from '../lint/overview'
import type {Result} from '../lint/result'
import {asFailure} from '../util/errors'
import {LIMITS} from '../util/limits'
import {pathsOf} from '../util/paths'
import {counted, formatNumber} from '../util/text'
import type {DeliveryRequest} from './delivery'
import {isFirstRun} from './first-run'
import {commitsFixes, type Inputs} from './inputs'
import {logTrace} from './log'
import {planOldFixes} from './old-fixes'
import type {Note} from './refusals'
import {withMergedHistory, type MergedHistory, type Verdict} from './verdict'

export interface WholeRepository {
  /** Absent if this run does not look, or could not. */
  overview?: Overview
  /** Set if the overview is of old problems, which are no part of the verdict. */
  isFirstRun?: boolean
  /** The first run's fixes for those. */
  oldFixes: Rewrite[]
  notes: Note[]
}

const NOT_LOOKED_AT: WholeRepository = {oldFixes: [], notes: []}
const LOOK_BY_HAND = 'To see its old problems, run `eolint` in a clone.'

/** It never fails, since the check of the change does not depend on it. */
export async function lookAtWholeRepository(
  verdict: Verdict,
  request: DeliveryRequest,
): Promise<WholeRepository> {
  const {source} = verdict
  const options = {...request.options, commitsToTopicBranch: false}
  try {
    if (!source.changed) return await afterWholeCheck(verdict, options)
    if (!(await isFirstRun({...request, source}))) return NOT_LOOKED_AT
    return await onFirstRun(verdict, {...request, options})
  } catch (error) {
    const failure = asFailure(error)
    logTrace(failure)
    const text = `eolint could not look at the rest of the repository: ${failure.problem}. This does not affect whether the check passes. ${LOOK_BY_HAND}`
    return {oldFixes: [], notes: [{text}]}
  }
}

async function afterWholeCheck(
  {source, result}: Verdict,
  options: CheckOptions,
): Promise<WholeRepository> {
  const tree = wholeTreeOf(source)
  // Under `only-new: true`, the result lacks the old problems.
  const whole = source.change ? await check(tree, options) : result
  return {...NOT_LOOKED_AT, overview: await overviewOf(whole, tree, options)}
}

async function onFirstRun(verdict: Verdict, request: DeliveryRequest): Promise<WholeRepository> {
  const {options} = request
  const {length: fileCount} = await verdict.source.snapshot.list()
  if (fileCount > LIMITS.firstRunFiles) {
    const text = `eolint did not look at the rest of the repository: it has ${counted(fileCount, 'file')}, and the limit is ${formatNumber(LIMITS.firstRunFiles)}. ${LOOK_BY_HAND}`
    return {oldFixes: [], notes: [{text}]}
  }

  const merged = await findMerge(verdict, request)
  const tree = wholeTreeOf(merged.source)
  const whole = await check(tree, options)
  const overview = withoutJudged(await overviewOf(whole, tree, options), verdict.result)

  const oldFixes = await planOldFixes(partToFix(overview, merged, request.inputs), tree)
  return {overview, isFirstRun: true, oldFixes, notes: needsWork(overview) ? merged.notes : []}
}

/** A squash hides the revert of the fix commit that its pull request got. */
async function findMerge({source}: Verdict, request: DeliveryRequest): Promise<MergedHistory> {
  if (!commitsFixes(request.inputs)) return {source, pulls: [], notes: []}
  return withMergedHistory(pathsOf(source.changed ?? []), request)
}

/** People may have turned the fixes down in a pull request, so after one they are not pushed unasked. */
function partToFix(overview: Overview, merged: MergedHistory, inputs: Inputs): Overview {
  if (inputs.fix !== 'commit') return overview

  const onlyLines = {...overview, broken: [], brokenFiles: []}
  const isHistoryIncomplete = merged.notes.length > 0
  if (isHistoryIncomplete) return {...onlyLines, unprotected: []}
  return merged.pulls.length > 0 ? onlyLines : overview
}

/** The history and the base branch stay, since they show what was reverted and what would conflict. */
function wholeTreeOf({snapshot, bases, history, findUpstream, policy}: Source): Source {
  const fixedPolicy = {snapshot: policy.snapshot, isFixed: true}
  return {snapshot, bases, history, findUpstream, policy: fixedPolicy}
}

/** What the check of the change has judged is not old, and its verdict stands. */
function withoutJudged(overview: Overview, {findings, faulty}: Result): Overview {
  const reported = new Set(findings.map(ruleAndPathOf))
  const isOld = (finding: Finding): boolean => !reported.has(ruleAndPathOf(finding))

  const lostTheirLine = new Set(pathsOf(faulty.filter(hasLostItsLine)))
  const unprotected = overview.unprotected.map(finding => {
    const restoresLine = finding.addition?.paths.some(path => lostTheirLine.has(path))
    return restoresLine ? {...finding, fix: undefined} : finding
  })
  return {
    ...overview,
    unprotected,
    broken: overview.broken.filter(isOld),
    leftAlone: overview.leftAlone.filter(isOld),
  }
}

function hasLostItsLine(file: FileContext): boolean {
  return file.problems.some(problem => restoresRemovedLine(problem, file))
}
