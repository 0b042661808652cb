// Does what the `fix` input asks, and says what came of it.
import {DiskFixer} from '../fix/disk'
import {describeCircularFixes, type CircularFixes} from '../fix/fix-file'
import {findingsByPath, planRewrites, type Rewrite} from '../fix/plan'
import {changedMeanwhile} from '../fix/write-file'
import {onDisk} from '../git/change/sources'
import {DiskSnapshot} from '../git/snapshots/disk'
import {check, checkIfReadable} from '../lint/check'
import {ruleAndPathOf, type Finding, type Fixed} from '../lint/finding'
import type {Result} from '../lint/result'
import {formatSize, LIMITS} from '../util/limits'
import {pathsOf} from '../util/paths'
import {code, counted} from '../util/text'
import type {Workspace} from './checkout'
import type {Delivered, DeliveryRequest} from './delivery'
import {commitsFixes} from './inputs'
import {withOldFixes} from './old-fixes'
import {whyNotCommitted, type Note} from './refusals'
import type {Verdict} from './verdict'

interface FixRequest extends DeliveryRequest {
  /** Set under `fix: workspace`. */
  workspace?: Workspace
  /** The first run's. They are committed, but never written to the workspace, where nobody would review them. */
  oldFixes: Rewrite[]
}

export interface FixOutcome extends Omit<Delivered, 'committed'> {
  fixed: Fixed
  /** The fixes for the check's own findings, whether or not they were made. */
  rewrites: Rewrite[]
  /** The fixes that are left, or all of them if none is left. */
  patch: Rewrite[]
  /** A file in the workspace could not be read or written. A note names it. */
  hasFailed?: boolean
}

type Judged = Pick<Verdict, 'result' | 'accepted' | 'isInDoubt'>

const MAX_NOTES = 8

export async function fix(verdict: Judged, request: FixRequest): Promise<FixOutcome> {
  const {result, accepted} = verdict
  const {inputs, revisions, workspace, oldFixes} = request
  const {snapshot} = revisions.source
  const {rewrites, tooLarge, circular} = await planRewrites(result, snapshot, {
    unsafe: inputs.unsafeFixes,
  })

  const patch = await withOldFixes(rewrites, oldFixes, {result, snapshot})
  const unfixed = {fixed: new Map(), rewrites, patch}

  if (workspace) {
    const outcome = await fixWorkspace({result, accepted}, workspace, request)
    return {...unfixed, ...outcome}
  }

  const planNotes = [...tooLargeNotes(tooLarge), ...circular.slice(0, MAX_NOTES).map(circularNote)]
  if (!commitsFixes(inputs) || patch.length === 0) return {...unfixed, notes: planNotes}

  if (verdict.isInDoubt) {
    return {...unfixed, notes: [...planNotes, whyNotCommitted('in-doubt', inputs)]}
  }

  const fresh = await withoutAccepted({result, accepted}, rewrites, request)
  if (countFindings(fresh) < countFindings(rewrites)) {
    planNotes.push(whyNotCommitted('accepted', inputs))
  }

  const agreed = await withoutVetoed(result, fresh, request)
  if (countFindings(agreed) < countFindings(fresh)) {
    planNotes.push(whyNotCommitted('vetoed', inputs))
  }

  const toDeliver = await withOldFixes(agreed, oldFixes, {result, snapshot})
  if (toDeliver.length === 0) return {...unfixed, notes: planNotes}

  const {deliver} = await import('./delivery')
  const {committed, notes, ...delivered} = await deliver(toDeliver, request)
  const fixed = new Map(committed.map(({path, findings}) => [path, findings]))
  const left = patch.filter(({path}) => !fixed.has(path))
  return {
    ...delivered,
    fixed,
    rewrites,
    patch: left.length > 0 ? left : patch,
    notes: [...planNotes, ...notes],
  }
}

function tooLargeNotes([first, ...rest]: string[]): Note[] {
  if (!first) return []

  const limit = formatSize(LIMITS.fixInMemoryBytes)
  const others = rest.length > 0 ? `, like ${counted(rest.length, 'other file')}` : ''
  const text = `${code(first)} is over the limit of ${limit} for a fix by the action${others}. The command line has no such limit.`
  return [{text}]
}

function circularNote({path, rules}: CircularFixes): Note {
  return {text: describeCircularFixes(path, rules)}
}

/** What a pull request was merged with is not fixed behind the backs of those who merged it. */
async function withoutAccepted(
  {result, accepted}: Judged,
  rewrites: Rewrite[],
  {inputs, revisions}: FixRequest,
): Promise<Rewrite[]> {
  if (accepted.length === 0) return rewrites

  const keys = new Set(accepted.map(ruleAndPathOf))
  const skips = (finding: Finding): boolean => keys.has(ruleAndPathOf(finding))

  const findings = result.findings.filter(finding => !skips(finding))
  const options = {unsafe: inputs.unsafeFixes, skips}
  const plan = await planRewrites({...result, findings}, revisions.source.snapshot, options)
  return plan.rewrites
}

/** A fork gets only the fixes that its policy asks for too. */
async function withoutVetoed(
  result: Result,
  rewrites: Rewrite[],
  {inputs, options, task, revisions}: FixRequest,
): Promise<Rewrite[]> {
  const {source, asProposed} = revisions
  if (!asProposed || 'none' in task.target) return rewrites

  const proposed = await checkIfReadable(asProposed, options)
  const plan = await planRewrites(result, source.snapshot, {
    unsafe: inputs.unsafeFixes,
    underOtherPolicy: proposed,
  })
  return plan.rewrites
}

function countFindings(rewrites: Rewrite[]): number {
  return rewrites.flatMap(rewrite => rewrite.findings).length
}

/** The checkout may hold the test merge, so its files are checked again, under the same policy. */
async function fixWorkspace(
  {result, accepted}: Judged,
  workspace: Workspace,
  {inputs, options, revisions}: FixRequest,
): Promise<Omit<FixOutcome, 'rewrites' | 'patch'>> {
  const disk = await DiskSnapshot.open(workspace.workTree, workspace, {trackedOnly: true})
  const source = await onDisk(revisions.source, disk)
  const resultOnDisk = await check({...source, policy: revisions.source.policy}, options)

  const fixer = new DiskFixer({git: workspace.git, unsafe: inputs.unsafeFixes})
  const acceptedPaths = new Set(pathsOf(accepted))
  const fixable = resultOnDisk.fixable.filter(({path}) => !acceptedPaths.has(path))
  await fixer.fixOnDisk({...resultOnDisk, fixable}, disk)
  const {fixed, moving, failures, circular} = fixer.outcome

  const notes = [
    ...failures.map(({problem, remedy}) => ({text: `eolint ${problem}. ${remedy}`})),
    ...moving.map(path => ({text: changedMeanwhile(path).message})),
    ...circular.map(circularNote),
  ]
  return {
    fixed: asReported(fixed, result),
    notes: notes.slice(0, MAX_NOTES),
    hasFailed: failures.length > 0,
  }
}

/** Replaces the findings of the check on disk with the same ones from `result`. */
function asReported(fixedOnDisk: Fixed, result: Result): Fixed {
  const findingsOf = findingsByPath(result.findings)
  const fixed: Fixed = new Map()
  for (const [path, findings] of fixedOnDisk) {
    const reported = findings.flatMap(finding => findingsOf(finding.path, [finding.rule]))
    fixed.set(path, reported)
  }
  return fixed
}
