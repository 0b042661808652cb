// Takes rewrites to the server, whichever check they came from.
import type {Rewrite} from '../fix/plan'
import {isFixCommit} from '../git/messages'
import type {Mirror} from '../git/mirror'
import type {Connection} from '../git/server'
import {commitRewrites} from './commit'
import {withoutDroppedFixes} from './earlier-fixes'
import type {Target, Task} from './event'
import type {Step} from './inputs'
import {whyNotCommitted, type Note} from './refusals'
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

  const delivered = await commitTo(target, allowed, request)
  return {...delivered, notes: [...notes, ...delivered.notes]}
}

function targetOf({inputs, task, revisions}: DeliveryRequest): Task['target'] {
  if (inputs.signCommits && inputs.isOnGitea) return {none: 'signed-on-gitea'}
  if ('none' in task.target) return task.target
  if (isFixCommit(revisions.head)) return {none: 'own-commit'}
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
    const reason = target.fork && refusal.cause === 'denied' ? 'denied-by-fork' : refusal.cause
    notes.push(whyNotCommitted(reason, inputs, refusal.detail))
  }
  if (commit && task.pull?.hasLayersAbove) notes.push(REBASE_STACK)
  return {commit, committed, notes}
}

function connectionTo({fork}: Target, {mirror, context}: DeliveryRequest): Connection {
  if (!fork) return mirror.connection
  return mirror.connection.to(`${context.serverUrl}/${fork}`)
}
