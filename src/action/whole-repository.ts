// Looks at the repository as it stands, on the first run and on any run that checks all of it.
import type {Rewrite} from '../fix/plan'
import type {Source} from '../git/snapshots/source'
import {check} from '../lint/check'
import type {CheckOptions} from '../lint/options'
import {overviewOf, type Overview} from '../lint/overview'
import {asFailure} from '../util/errors'
import {LIMITS} from '../util/limits'
import {pathsOf} from '../util/paths'
import {counted, formatNumber} from '../util/text'
import type {DeliveryRequest} from './delivery'
import {isFirstRun} from './first-run'
import {logTrace} from './log'
import {planOldFixes} from './old-fixes'
import type {Note} from './refusals'
import {withMergedHistory, type Verdict} from './verdict'

export interface WholeRepository {
  /** Absent if this run does not look, or could not. */
  overview?: Overview
  /** Set if the overview is of old problems, which are no part of the verdict. */
  isFirstRun?: boolean
  /** The first run's fixes for those. */
  oldFixes: Rewrite[]
  /** Whether a passing failure kept eolint from learning if a merged pull request reverted them. */
  isInDoubt?: boolean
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

  // A squash hides the revert of the fix commit that its pull request got.
  const changedPaths = pathsOf(verdict.source.changed ?? [])
  const {source, isInDoubt} = await withMergedHistory(changedPaths, request)

  const tree = wholeTreeOf(source)
  const whole = await check(tree, options)
  const overview = withoutReported(await overviewOf(whole, tree, options), verdict)
  const oldFixes = await planOldFixes(overview, tree)
  return {overview, isFirstRun: true, oldFixes, isInDoubt, notes: []}
}

/** The history and the base branch stay, since they show what was reverted and what would conflict. */
function wholeTreeOf({snapshot, bases, history, findUpstream, policy}: Source): Source {
  const fixedPolicy = {snapshot: policy.snapshot, isFixed: true}
  return {snapshot, bases, history, findUpstream, policy: fixedPolicy}
}

/** A file that the check of the change has judged is not old. */
function withoutReported(overview: Overview, {result}: Verdict): Overview {
  const reported = new Set(pathsOf(result.findings.filter(({addition}) => !addition)))
  return {
    ...overview,
    broken: overview.broken.filter(({path}) => !reported.has(path)),
    brokenFiles: overview.brokenFiles.filter(({path}) => !reported.has(path)),
  }
}
