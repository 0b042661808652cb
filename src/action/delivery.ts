// Takes rewrites to the server, whichever check they came from.
import type {Rewrite} from '../fix/plan'
import {isFixCommit} from '../git/messages'
import type {Mirror} from '../git/mirror'
import type {Connection} from '../git/server'
import type {Proposal} from '../report/summary-parts'
import type {Refusal} from '../util/refusal'
import {commitRewrites} from './commit'
import {withoutDroppedFixes} from './earlier-fixes'
import type {Target, Task} from './event'
import type {Step} from './inputs'
import {isProposalBranch} from './proposal/branch'
import {propose} from './proposal/propose'
import {whyNotCommitted, type NoCommitReason, type Note} from './refusals'
import type {Revisions} from './revisions'

export interface DeliveryRequest extends Step {
  task: Task
  revisions: Revisions
  mirror: Mirror
}

export interface Delivered {
  commit?: string
  /** The rewrites that are now on the checked branch. */
  committed: Rewrite[]
  notes: Note[]
  /** Set if they wait on a branch of eolint's own. */
  proposal?: Proposal
  /** Of the open pull request for that branch. */
  pullUrl?: string
}

const REBASE_STACK: Note = {
  text: 'This pull request is in a stack, and any above it lack the fix commit, so they cannot be merged yet. Choose "Rebase stack" in the merge box, or pull this branch and run `gh stack rebase` and `gh stack push`.',
  isForAuthor: true,
}

/** `rewrites` are of files in the checked head. */
export async function deliver(rewrites: Rewrite[], request: DeliveryRequest): Promise<Delivered> {
  const {inputs, task, revisions, mirror} = request
  const target = targetOf(request)
  if ('none' in target) return {committed: [], notes: [whyNotCommitted(target.none, inputs)]}

  const allowed = await withoutDroppedFixes(rewrites, mirror, revisions.head, task.previous)
  const notes = allowed.length < rewrites.length ? [whyNotCommitted('dropped', inputs)] : []
  if (allowed.length === 0) return {committed: [], notes}

  const delivered = proposes(request)
    ? await propose(allowed, target.branch, request)
    : await commitTo(target, allowed, request)
  return {...delivered, notes: [...notes, ...delivered.notes]}
}

function proposes({inputs, task}: DeliveryRequest): boolean {
  return inputs.fix === 'pull-request' && !task.pull
}

function targetOf(request: DeliveryRequest): Task['target'] {
  const {inputs, task, revisions} = request
  if (inputs.signCommits && inputs.isOnGitea) return {none: 'signed-on-gitea'}
  if ('none' in task.target) return task.target

  // Each guards against a loop.
  if (proposes(request)) {
    if (isProposalBranch(task.target.branch)) return {none: 'proposal-branch'}
  } else if (isFixCommit(revisions.head)) {
    return {none: 'own-commit'}
  }

  if (task.isByBot && !inputs.fixBotPrs) return {none: 'bot'}
  return task.target
}

async function commitTo(
  target: Target,
  rewrites: Rewrite[],
  request: DeliveryRequest,
): Promise<Delivered> {
  const {inputs, task, revisions} = request
  const {commit, committed, refusal} = await commitRewrites(rewrites, {
    connection: connectionTo(target, request),
    branch: target.branch,
    head: revisions.head,
    inputs,
  })

  const notes: Note[] = []
  if (refusal && committed.length < rewrites.length) {
    notes.push(whyNotCommitted(reasonOf(refusal, target, task), inputs, refusal.detail))
  }
  if (commit && task.pull?.hasLayersAbove) notes.push(REBASE_STACK)
  return {commit, committed, notes}
}

function reasonOf({cause}: Refusal, {fork}: Target, {pull}: Task): NoCommitReason {
  if (cause === 'denied' && fork) return 'denied-by-fork'
  // On a pull request, `fix: pull-request` would push to the same branch.
  if (cause === 'protected' && !pull) return 'protected-base'
  return cause
}

function connectionTo({fork}: Target, {mirror, context}: DeliveryRequest): Connection {
  if (!fork) return mirror.connection
  return mirror.connection.to(`${context.serverUrl}/${fork}`)
}
