// Makes the fix commit on top of the checked head, and pushes it.
import type {Rewrite} from '../fix/plan'
import type {Commit} from '../git/history'
import {fixTrailer} from '../git/messages'
import {pushChild, type Connection} from '../git/server'
import {firstUnplanned, writeCommit} from '../git/write'
import {Failure} from '../util/errors'
import type {Delivery, Refusal} from '../util/refusal'
import {connect} from './api'
import {describeRewrites} from './commit-message'
import {findPushedFix} from './earlier-fixes'
import type {Inputs} from './inputs'
import {commitSigned, isWorkflow} from './signed-commit'

const ACTIONS_BOT = 'github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>'

interface CommitRequest {
  /** From the temporary repository to the one that has the branch. */
  connection: Connection
  branch: string
  head: Commit
  inputs: Inputs
}

interface CommitOutcome {
  commit?: string
  committed: Rewrite[]
  /** Why some or all of the rewrites were not committed. */
  refusal?: Refusal
}

export async function commitRewrites(
  rewrites: Rewrite[],
  request: CommitRequest,
): Promise<CommitOutcome> {
  const outcome = await commitWhatIsAllowed(rewrites, request)
  if (outcome.refusal?.cause !== 'moved') return outcome

  const pushedFix = await findPushedFix(rewrites, request)
  return {...outcome, ...pushedFix}
}

/** If the token may not change workflows, commits the other files. */
async function commitWhatIsAllowed(
  rewrites: Rewrite[],
  request: CommitRequest,
): Promise<CommitOutcome> {
  const whole = await deliver(rewrites, request)
  if ('commit' in whole) return {commit: whole.commit, committed: rewrites}

  const otherFiles = rewrites.filter(rewrite => !isWorkflow(rewrite))
  const hasBothKinds = otherFiles.length > 0 && otherFiles.length < rewrites.length
  if (whole.cause !== 'workflows' || !hasBothKinds) return {committed: [], refusal: whole}

  const part = await deliver(otherFiles, request)
  if ('commit' in part) return {commit: part.commit, committed: otherFiles, refusal: whole}
  return {committed: [], refusal: part}
}

async function deliver(files: Rewrite[], request: CommitRequest): Promise<Delivery> {
  const {connection, branch, head, inputs} = request
  const {git} = connection
  const author = inputs.commitAuthor ?? ACTIONS_BOT
  const message = commitMessage(files, author, request)

  const plan = {parent: head.id, files}
  const commit = await writeCommit(git, {...plan, message, author, committer: ACTIONS_BOT})
  const unplanned = await firstUnplanned(git, commit, plan)
  if (unplanned !== undefined) return {cause: 'unplanned', detail: unplanned}

  if (!inputs.signCommits) return pushChild(connection, {branch, parent: head.id, commit})

  const tree = await git.line(['rev-parse', `${commit}^{tree}`])
  try {
    const client = await connect(inputs.token)
    return await commitSigned(client, {branch, parent: head, tree, message, files})
  } catch (error) {
    if (error instanceof Failure) return {cause: 'no-api', detail: error.problem}
    throw error
  }
}

function commitMessage(files: Rewrite[], author: string, {head, inputs}: CommitRequest): string {
  const trailers = [fixTrailer(head.id)]
  if (inputs.signCommits && inputs.commitAuthor) trailers.push(`Co-authored-by: ${author}`)
  if (inputs.signoff) trailers.push(`Signed-off-by: ${author}`)

  const body = inputs.commitMessage ?? describeRewrites(files)
  return `${body}\n\n${trailers.join('\n')}\n`
}
