// Does what the `fix` input asks, and says what came of it.
import {Failure} from '../base/errors'
import {formatSize, LIMITS} from '../base/limits'
import {code, counted} from '../base/text'
import {findingsByPath, planRewrites, type Rewrite} from '../fix/plan'
import {check, type CheckOptions} from '../engine/check'
import type {Result} from '../judge/result'
import type {Finding} from '../model/finding'
import {commitRewrites} from '../fix/commit'
import {isFixCommit} from '../fix/commit-message'
import {fixOnDisk} from '../fix/disk'
import type {Mirror} from '../git/mirror'
import type {Repository} from '../git/repository'
import type {Client} from '../github/client'
import {DiskSnapshot} from '../source/disk'
import {onDisk} from '../source/sources'
import type {Task} from './event'
import type {Inputs} from './inputs'
import {explainObstacle} from './refusals'
import type {Revisions} from './revisions'

export interface FixRequest {
  inputs: Inputs
  task: Task
  revisions: Revisions
  options: CheckOptions
  mirror: Mirror
  serverUrl: string
  checkout?: Repository
  client(): Promise<Client>
}

export interface FixOutcome {
  /** The files that were changed, each with the findings that this mended. */
  fixed: Map<string, Finding[]>
  commit?: string
  /** For the patch: what is still to do, or all that was done if nothing is. */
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
  const limit = formatSize(LIMITS.mendInMemoryBytes)
  const notes = tooLarge[0]
    ? [
        `${code(tooLarge[0])} is over the limit of ${limit} for a fix by the action${others}. The command line has no such limit.`,
      ]
    : []
  const untouched: FixOutcome = {fixed: new Map(), rewrites, notes}
  if (inputs.fix === 'none' || rewrites.length === 0) return untouched
  const outcome = await fixByCommit(rewrites, request)
  return {...untouched, ...outcome, notes: [...notes, ...outcome.notes]}
}

async function fixByCommit(
  rewrites: Rewrite[],
  request: FixRequest,
): Promise<Partial<FixOutcome> & {notes: string[]}> {
  const {inputs, task, revisions, mirror, serverUrl} = request
  const {head} = revisions
  if ('none' in task.target) return {notes: [explainObstacle(task.target.none, inputs)]}
  if (isFixCommit(head)) return {notes: [explainObstacle('own-commit', inputs)]}
  if (task.isByBot && !inputs.fixBotPrs) return {notes: [explainObstacle('bot', inputs)]}

  const {branch, fork} = task.target
  const {commit, committed, refusal} = await commitRewrites(rewrites, {
    connection: fork ? mirror.connection.to(`${serverUrl}/${fork}`) : mirror.connection,
    branch,
    head,
    message: inputs.commitMessage,
    author: inputs.commitAuthor,
    signoff: inputs.signoff,
    client: inputs.signCommits ? await request.client() : undefined,
  })
  const fixed = new Map(committed.map(({path, findings}) => [path, findings]))
  return {
    fixed,
    commit,
    rewrites: refusal ? rewrites.filter(({path}) => !fixed.has(path)) : rewrites,
    notes: refusal
      ? [
          explainObstacle(
            fork && refusal.cause === 'denied' ? 'denied-by-fork' : refusal.cause,
            inputs,
            refusal.detail,
          ),
        ]
      : [],
  }
}

export function requireCheckout(checkout: Repository | undefined): Repository & {workTree: string} {
  if (checkout?.workTree) return {...checkout, workTree: checkout.workTree}
  throw new Failure(
    '`fix: workspace` found no checkout to mend',
    'Add an `actions/checkout` step before this one, or use `fix: commit`.',
  )
}

/** The checkout may hold the test merge, so its files are judged afresh, under the same policy. */
async function fixWorkspace(
  result: Result,
  request: FixRequest,
): Promise<Pick<FixOutcome, 'fixed' | 'notes' | 'hasFailed'>> {
  const {inputs, options, revisions} = request
  const checkout = requireCheckout(request.checkout)
  const disk = await DiskSnapshot.open(checkout.workTree, checkout, {trackedOnly: true})
  const source = {...(await onDisk(revisions.source, disk)), policy: revisions.source.policy}
  const {fixed, moving, failures} = await fixOnDisk(
    await check(source, options),
    disk,
    checkout.git,
    inputs.unsafeFixes,
  )

  const findingsOf = findingsByPath(result.findings)
  const own = (findings: Finding[]): Finding[] => findings.flatMap(({path, rule}) => findingsOf(path, [rule]))
  return {
    fixed: new Map(Array.from(fixed, ([path, findings]) => [path, own(findings)])),
    notes: [
      ...failures.map(({problem, remedy}) => `eolint ${problem}. ${remedy}`),
      ...moving.map(path => `${code(path)} changed while it was being mended, and was left alone.`),
    ].slice(0, MOST_NOTES),
    hasFailed: failures.length > 0,
  }
}
