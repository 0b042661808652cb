// Makes the fix commit on top of the checked head, and pushes it.
import type {Rewrite} from '../fix/plan'
import type {Commit} from '../git/history'
import {fixTrailer} from '../git/messages'
import {sealTrailer} from '../git/seal'
import {fetchRecentHistory, pushWithLease, type Connection} from '../git/server'
import {firstUnplanned, writeCommit} from '../git/write'
import {compact} from '../util/collections'
import {Failure} from '../util/errors'
import type {Delivery, Refusal} from '../util/refusal'
import {connect, type Client} from './api'
import {describeRewrites} from './commit-message'
import {findPushedFix} from './earlier-fixes'
import type {Inputs} from './inputs'
import {commitSigned, createSigned, isWorkflow, type SignedCommit} from './signed-commit'

export const ACTIONS_BOT =
  'github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>'

interface CommitRequest {
  /** From the temporary repository to the one that has the branch. */
  connection: Connection
  branch: string
  head: Commit
  inputs: Inputs
}

export interface CommitOutcome {
  commit?: string
  committed: Rewrite[]
  /** Why some or all of the rewrites were not committed. */
  refusal?: Refusal
}

export async function commitRewrites(
  rewrites: Rewrite[],
  request: CommitRequest,
): Promise<CommitOutcome> {
  const outcome = await commitWhatIsAllowed(rewrites, files => addToBranch(files, request))
  if (outcome.refusal?.cause !== 'moved') return outcome

  const pushedFix = await findPushedFix(rewrites, request)
  return {...outcome, ...pushedFix}
}

/** If the token may not change workflows, commits the other files. */
export async function commitWhatIsAllowed(
  rewrites: Rewrite[],
  send: (files: Rewrite[]) => Promise<Delivery>,
): Promise<CommitOutcome> {
  const whole = await send(rewrites)
  if ('commit' in whole) return {commit: whole.commit, committed: rewrites}

  const otherFiles = rewrites.filter(rewrite => !isWorkflow(rewrite))
  const hasBothKinds = otherFiles.length > 0 && otherFiles.length < rewrites.length
  if (whole.cause !== 'workflows' || !hasBothKinds) return {committed: [], refusal: whole}

  const part = await send(otherFiles)
  if ('commit' in part) return {commit: part.commit, committed: otherFiles, refusal: whole}
  return {committed: [], refusal: part}
}

async function addToBranch(files: Rewrite[], request: CommitRequest): Promise<Delivery> {
  const {connection, branch, head, inputs} = request
  const message = commitMessage(files, request)
  const written = await writeChecked(files, message, request)
  if (!('commit' in written)) return written

  const {commit} = written
  if (!inputs.signCommits) return pushWithLease(connection, {branch, expected: head.id, commit})

  const signed = {parent: head, tree: await treeOf(commit, request), message, files}
  return throughApi(inputs, client => commitSigned(client, {...signed, branch}))
}

/**
 * Makes a child of `head` the tip of a branch of eolint's own, if that is still at `expected`, or does not exist
 * where that is absent. The commit is sealed, so that a later run can tell whether someone has amended it.
 */
export async function replaceBranch(
  files: Rewrite[],
  request: CommitRequest,
  expected: string | undefined,
): Promise<Delivery> {
  const {connection, branch, head, inputs} = request
  const plainMessage = commitMessage(files, request)
  const unsealed = await writeChecked(files, plainMessage, request)
  if (!('commit' in unsealed)) return unsealed

  const tree = await treeOf(unsealed.commit, request)
  const seal = sealTrailer({tree, parents: [head.id], message: plainMessage})
  const message = commitMessage(files, request, seal)
  const sealed = inputs.signCommits
    ? await fetchSigned({parent: head, tree, message, files}, request)
    : await writeChecked(files, message, request)
  if (!('commit' in sealed)) return sealed

  return pushWithLease(connection, {branch, expected, commit: sealed.commit})
}

/** The API can force a branch, but has no lease. So it only makes the commit, and git moves the branch. */
async function fetchSigned(signed: SignedCommit, request: CommitRequest): Promise<Delivery> {
  const created = await throughApi(request.inputs, client => createSigned(client, signed))
  if (!('commit' in created)) return created

  if (await fetchRecentHistory(request.connection, created.commit)) return created
  return {cause: 'other', detail: 'the signed commit could not be fetched'}
}

async function writeChecked(
  files: Rewrite[],
  message: string,
  {connection: {git}, head, inputs}: CommitRequest,
): Promise<Delivery> {
  const plan = {parent: head.id, files}
  const author = authorOf(inputs)
  const commit = await writeCommit(git, {...plan, message, author, committer: ACTIONS_BOT})

  const unplanned = await firstUnplanned(git, commit, plan)
  return unplanned === undefined ? {commit} : {cause: 'unplanned', detail: unplanned}
}

function treeOf(commit: string, {connection}: CommitRequest): Promise<string> {
  return connection.git.line(['rev-parse', `${commit}^{tree}`])
}

async function throughApi(
  {token}: Inputs,
  call: (client: Client) => Promise<Delivery>,
): Promise<Delivery> {
  try {
    return await call(await connect(token))
  } catch (error) {
    if (error instanceof Failure) return {cause: 'no-api', detail: error.problem}
    throw error
  }
}

function authorOf({commitAuthor}: Inputs): string {
  return commitAuthor ?? ACTIONS_BOT
}

function commitMessage(files: Rewrite[], {head, inputs}: CommitRequest, seal?: string): string {
  const author = authorOf(inputs)
  const trailers = compact([seal, fixTrailer(head.id)])
  if (inputs.signCommits && inputs.commitAuthor) trailers.push(`Co-authored-by: ${author}`)
  if (inputs.signoff) trailers.push(`Signed-off-by: ${author}`)

  const body = inputs.commitMessage ?? describeRewrites(files)
  return `${body}\n\n${trailers.join('\n')}\n`
}
