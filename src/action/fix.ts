// Does what the `fix` input asks, and says what came of it.
import {fixOnDisk} from '../fix/disk'
import {describeCircularFixes} from '../fix/fix-file'
import {findingsByPath, planRewrites, type Rewrite} from '../fix/plan'
import {changedMeanwhile} from '../fix/write-file'
import {onDisk} from '../git/change/sources'
import {isFixCommit} from '../git/history'
import type {Mirror} from '../git/mirror'
import type {Repository} from '../git/repository'
import {DiskSnapshot} from '../git/snapshots/disk'
import {check, checkIfReadable} from '../lint/check'
import type {Finding, Fixed} from '../lint/finding'
import type {Result} from '../lint/result'
import {formatSize, LIMITS} from '../util/limits'
import {code, counted} from '../util/text'
import {commitRewrites, droppedFixes} from './commit'
import type {Task} from './event'
import type {Step} from './inputs'
import {whyNotCommitted, type NoCommitReason, type Note} from './refusals'
import type {Revisions} from './revisions'

interface FixRequest extends Step {
  task: Task
  revisions: Revisions
  mirror: Mirror
  checkout?: Repository
}

export interface FixOutcome {
  fixed: Fixed
  commit?: string
  /** For the patch: the fixes that are left, or all of them if none is left. */
  rewrites: Rewrite[]
  notes: Note[]
  /** A file in the workspace could not be read or written. A note names it. */
  hasFailed?: boolean
}

const MOST_NOTES = 8

export async function fix(result: Result, request: FixRequest): Promise<FixOutcome> {
  const {inputs, revisions} = request
  const {rewrites, tooLarge, circular} = await planRewrites(result, revisions.source.snapshot, {
    unsafe: inputs.unsafeFixes,
  })
  if (inputs.fix === 'workspace') return {...(await fixWorkspace(result, request)), rewrites}

  const others = tooLarge.length > 1 ? `, like ${counted(tooLarge.length - 1, 'other file')}` : ''
  const limit = `is over the limit of ${formatSize(LIMITS.fixInMemoryBytes)} for a fix by the action${others}`
  const notes = tooLarge[0]
    ? [{text: `${code(tooLarge[0])} ${limit}. The command line has no such limit.`}]
    : []
  for (const {path, rules} of circular.slice(0, MOST_NOTES)) {
    notes.push({text: describeCircularFixes(path, rules)})
  }
  const outcome: FixOutcome = {fixed: new Map(), rewrites, notes}
  if (inputs.fix === 'commit' && rewrites.length > 0) await fixByCommit(result, request, outcome)
  return outcome
}

/** Adds what it does to `outcome`. */
async function fixByCommit(
  result: Result,
  request: FixRequest,
  outcome: FixOutcome,
): Promise<void> {
  const {inputs, context, task, revisions, mirror} = request
  const {rewrites, fixed, notes} = outcome
  const {head, source, asProposed} = revisions
  const refuse = (reason: NoCommitReason, detail?: string): void =>
    void notes.push(whyNotCommitted(reason, inputs, detail))
  if (inputs.signCommits && inputs.isOnGitea) return refuse('signed-on-gitea')
  if ('none' in task.target) return refuse(task.target.none)
  if (isFixCommit(head)) return refuse('own-commit')
  if (task.isByBot && !inputs.fixBotPrs) return refuse('bot')

  // A fork's own policy can veto a write, and so can a push that dropped the fix commit.
  const proposed = asProposed && (await checkIfReadable(asProposed, request.options))
  const plan =
    proposed &&
    (await planRewrites(result, source.snapshot, {
      unsafe: inputs.unsafeFixes,
      underOtherPolicy: proposed,
    }))
  const agreed = plan?.rewrites ?? rewrites
  const count = (some: Rewrite[]): number => some.flatMap(({findings}) => findings).length
  if (count(agreed) < count(rewrites)) refuse('vetoed')
  const dropped = await droppedFixes(mirror, head, task.previous)
  const allowed = agreed.filter(({path, before}) => !dropped.has(`${before?.id} ${path}`))
  if (allowed.length < agreed.length) refuse('dropped')
  if (allowed.length === 0) return

  const {branch, fork} = task.target
  const connection = fork ? mirror.connection.to(`${context.serverUrl}/${fork}`) : mirror.connection
  const {commit, committed, refusal} = await commitRewrites(allowed, {
    connection,
    branch,
    head,
    inputs,
  })
  for (const {path, findings} of committed) fixed.set(path, findings)
  if (refusal && committed.length < allowed.length) {
    refuse(fork && refusal.cause === 'denied' ? 'denied-by-fork' : refusal.cause, refusal.detail)
  }
  outcome.commit = commit
  if (fixed.size < rewrites.length) outcome.rewrites = rewrites.filter(({path}) => !fixed.has(path))
}

/** The checkout may hold the test merge, so its files are checked again, under the same policy. */
async function fixWorkspace(
  result: Result,
  request: FixRequest,
): Promise<Omit<FixOutcome, 'rewrites'>> {
  const {inputs, options, revisions} = request
  const checkout = request.checkout!
  const disk = await DiskSnapshot.open(checkout.workTree!, checkout, {trackedOnly: true})
  const source = {...(await onDisk(revisions.source, disk)), policy: revisions.source.policy}
  const fixing = {git: checkout.git, unsafe: inputs.unsafeFixes}
  const {fixed, moving, failures, circular} = await fixOnDisk(
    await check(source, options),
    disk,
    fixing,
  )

  const findingsOf = findingsByPath(result.findings)
  const reported = ({path, rule}: Finding): Finding[] => findingsOf(path, [rule])
  for (const [path, findings] of fixed) fixed.set(path, findings.flatMap(reported))
  const texts = failures.map(({problem, remedy}) => `eolint ${problem}. ${remedy}`)
  texts.push(...moving.map(path => changedMeanwhile(path).message))
  texts.push(...circular.map(({path, rules}) => describeCircularFixes(path, rules)))
  return {
    fixed,
    notes: texts.slice(0, MOST_NOTES).map(text => ({text})),
    hasFailed: failures.length > 0,
  }
}
