// Does what the `fix` input asks, and says what came of it.
import {fixOnDisk} from '../fix/disk'
import {findingsByPath, planRewrites, type Rewrite} from '../fix/plan'
import {onDisk} from '../git/change/sources'
import {isFixCommit} from '../git/history'
import type {Mirror} from '../git/mirror'
import type {Repository} from '../git/repository'
import {DiskSnapshot} from '../git/snapshots/disk'
import {check, checkIfReadable, type CheckOptions} from '../lint/check'
import type {Finding} from '../lint/finding'
import type {Result} from '../lint/result'
import {formatSize, LIMITS} from '../util/limits'
import {code, counted} from '../util/text'
import {connect} from './api'
import {commitRewrites, droppedFixes, earlierFix} from './commit'
import type {Task} from './event'
import type {Inputs} from './inputs'
import {whyNotCommitted} from './refusals'
import type {Revisions} from './revisions'

interface FixRequest {
  inputs: Inputs
  task: Task
  revisions: Revisions
  options: CheckOptions
  mirror: Mirror
  serverUrl: string
  checkout?: Repository
}

export interface FixOutcome {
  /** The files that were changed, each with the findings that were fixed. */
  fixed: Map<string, Finding[]>
  commit?: string
  /** For the patch: the fixes that are left, or all of them if none is left. */
  rewrites: Rewrite[]
  notes: string[]
  /** A file in the workspace could not be read or written. A note names it. */
  hasFailed?: boolean
}

const MOST_NOTES = 8

export async function fix(result: Result, request: FixRequest): Promise<FixOutcome> {
  const {inputs, revisions} = request
  const {rewrites, tooLarge} = await planRewrites(result, revisions.source.snapshot, inputs.unsafeFixes)
  if (inputs.fix === 'workspace') return {rewrites, ...(await fixWorkspace(result, request))}

  const others = tooLarge.length > 1 ? `, like ${counted(tooLarge.length - 1, 'other file')}` : ''
  const limit = formatSize(LIMITS.fixInMemoryBytes)
  const notes = tooLarge[0]
    ? [
        `${code(tooLarge[0])} is over the limit of ${limit} for a fix by the action${others}. The command line has no such limit.`,
      ]
    : []
  const untouched: FixOutcome = {fixed: new Map(), rewrites, notes}
  if (inputs.fix === 'none' || rewrites.length === 0) return untouched
  const outcome = await fixByCommit(result, rewrites, request)
  return {...untouched, ...outcome, notes: [...notes, ...outcome.notes]}
}

async function fixByCommit(
  result: Result,
  rewrites: Rewrite[],
  request: FixRequest,
): Promise<Partial<FixOutcome> & {notes: string[]}> {
  const {inputs, task, revisions, mirror, serverUrl} = request
  const {head} = revisions
  if (inputs.signCommits && inputs.isOnGitea) return {notes: [whyNotCommitted('signed-on-gitea', inputs)]}
  if ('none' in task.target) return {notes: [whyNotCommitted(task.target.none, inputs)]}
  if (isFixCommit(head)) return {notes: [whyNotCommitted('own-commit', inputs)]}
  if (task.isByBot && !inputs.fixBotPrs) return {notes: [whyNotCommitted('bot', inputs)]}

  const {allowed, notes} = await withoutVetoed(result, rewrites, request)
  if (allowed.length === 0) return {notes}

  const {branch, fork} = task.target
  const connection = fork ? mirror.connection.to(`${serverUrl}/${fork}`) : mirror.connection
  const delivered = await commitRewrites(allowed, {
    connection,
    branch,
    head,
    message: inputs.commitMessage,
    author: inputs.commitAuthor,
    signoff: inputs.signoff,
    client: inputs.signCommits ? await connect(inputs.token) : undefined,
  })
  const earlier =
    delivered.refusal?.cause === 'moved' ? await earlierFix(connection, branch, head.id, allowed) : undefined
  const {commit, committed} = earlier?.committed.length ? earlier : delivered
  const fixed = new Map(committed.map(({path, findings}) => [path, findings]))
  const {cause, detail} = (committed.length < allowed.length && delivered.refusal) || {}
  if (cause)
    notes.push(whyNotCommitted(fork && cause === 'denied' ? 'denied-by-fork' : cause, inputs, detail))
  const left = rewrites.filter(({path}) => !fixed.has(path))
  return {fixed, commit, rewrites: left.length > 0 ? left : rewrites, notes}
}

/** A fork's own policy can veto a write, and so can a push that dropped the fix commit. */
async function withoutVetoed(
  result: Result,
  rewrites: Rewrite[],
  {inputs, task, revisions: {head, source, asProposed}, options, mirror}: FixRequest,
): Promise<{allowed: Rewrite[]; notes: string[]}> {
  const count = (some: Rewrite[]): number => some.flatMap(({findings}) => findings).length
  const proposed = asProposed && (await checkIfReadable(asProposed, options))
  const agreed = proposed
    ? (await planRewrites(result, source.snapshot, inputs.unsafeFixes, proposed)).rewrites
    : rewrites
  const dropped = await droppedFixes(mirror, task.previous, head, agreed)
  const reasons = [count(agreed) < count(rewrites) && 'vetoed', dropped.size > 0 && 'dropped'] as const
  return {
    allowed: agreed.filter(({path}) => !dropped.has(path)),
    notes: reasons.flatMap(reason => (reason ? [whyNotCommitted(reason, inputs)] : [])),
  }
}

/** The checkout may hold the test merge, so its files are checked again, under the same policy. */
async function fixWorkspace(
  result: Result,
  request: FixRequest,
): Promise<Pick<FixOutcome, 'fixed' | 'notes' | 'hasFailed'>> {
  const {inputs, options, revisions} = request
  const checkout = request.checkout!
  const disk = await DiskSnapshot.open(checkout.workTree!, checkout, {trackedOnly: true})
  const source = {...(await onDisk(revisions.source, disk)), policy: revisions.source.policy}
  const {fixed, moving, failures} = await fixOnDisk(await check(source, options), disk, {
    git: checkout.git,
    unsafe: inputs.unsafeFixes,
  })

  const findingsOf = findingsByPath(result.findings)
  const own = (findings: Finding[]): Finding[] => findings.flatMap(({path, rule}) => findingsOf(path, [rule]))
  return {
    fixed: new Map(Array.from(fixed, ([path, findings]) => [path, own(findings)])),
    notes: [
      ...failures.map(({problem, remedy}) => `eolint ${problem}. ${remedy}`),
      ...moving.map(path => `${code(path)} changed while it was being fixed, and was left alone.`),
    ].slice(0, MOST_NOTES),
    hasFailed: failures.length > 0,
  }
}
