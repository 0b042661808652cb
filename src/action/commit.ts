// Carries rewrites to a branch on the server, as one commit on top of the head that was checked.
import type {Rewrite} from '../fix/plan'
import {readCommits, type Commit} from '../git/history'
import {pushChild} from '../git/push'
import type {Connection} from '../git/server'
import {firstUnplanned, writeCommit} from '../git/write'
import type {Delivery, Refusal} from '../util/refusal'
import {commitMessage} from './commit-message'
import type {Client} from './github/client'

export const ACTIONS_BOT = 'github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>'

export interface CommitRequest {
  /** From the temporary repository to the one that has the branch. */
  connection: Connection
  branch: string
  head: Commit
  message?: string
  author?: string
  signoff: boolean
  /** Given for a signed commit. */
  client?: Client
}

export interface CommitOutcome {
  commit?: string
  committed: Rewrite[]
  /** Why some or all of the rewrites were not committed. */
  refusal?: Refusal
}

export async function commitRewrites(rewrites: Rewrite[], request: CommitRequest): Promise<CommitOutcome> {
  const whole = await deliver(rewrites, request)
  if ('commit' in whole) return {commit: whole.commit, committed: rewrites}
  const others = rewrites.filter(({path}) => !path.startsWith('.github/workflows/'))
  if (whole.cause !== 'workflows' || others.length === 0 || others.length === rewrites.length)
    return {committed: [], refusal: whole}
  const part = await deliver(others, request)
  return 'commit' in part
    ? {commit: part.commit, committed: others, refusal: whole}
    : {committed: [], refusal: part}
}

async function deliver(rewrites: Rewrite[], request: CommitRequest): Promise<Delivery> {
  const {connection, branch, head, client, author = ACTIONS_BOT} = request
  const {git} = connection
  const trailers = [
    ...(client && request.author ? [`Co-authored-by: ${author}`] : []),
    ...(request.signoff ? [`Signed-off-by: ${author}`] : []),
  ]
  const message = commitMessage(rewrites, head.id, request.message, trailers)
  const id = await writeCommit(git, {
    parent: head.id,
    message,
    author,
    committer: ACTIONS_BOT,
    files: rewrites,
  })
  const unplanned = await firstUnplanned(git, id, {parent: head.id, files: rewrites})
  if (unplanned !== undefined) return {cause: 'unplanned', detail: unplanned}
  if (!client) return pushChild(connection, branch, head.id, id)

  const [local] = await readCommits(git, [id])
  const files = rewrites.map(({path, mode, bytes, before}) => ({
    path,
    mode,
    bytes,
    blob: before?.bytes.equals(bytes) ? before.id : undefined,
  }))
  const {commitSigned} = await import('./github/signed-commit')
  return commitSigned(client, {branch, parent: head, tree: local!.tree, message, files})
}
