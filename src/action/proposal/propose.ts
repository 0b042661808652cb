// `fix: pull-request` on a branch: keeps one commit on a branch of eolint's own, and one pull request for it.
import {isDeepStrictEqual} from 'node:util'
import type {Rewrite} from '../../fix/plan'
import {readListedCommits, type Commit} from '../../git/history'
import {compact} from '../../util/collections'
import {uriOf} from '../../util/paths'
import type {Delivery} from '../../util/refusal'
import {code} from '../../util/text'
import {detailOf, isApiFailure, isLasting, remedyFor} from '../api'
import {commitWhatIsAllowed, replaceBranch, type CommitOutcome} from '../commit'
import type {Delivered, DeliveryRequest} from '../delivery'
import {whyNotCommitted, type NoCommitReason, type Note} from '../refusals'
import {fetchFinished, findDeclined, proposalBranchOf, readBranch, type BranchState} from './branch'
import {bodyOf, titleOf} from './description'
import type {Checker} from './edits'
import {draftCommit} from './fix-commits'
import {neededRewrites} from './needed'
import {findPulls, openPull, updatePull, type Branches, type BranchPulls} from './pulls'

interface ProposalRequest extends DeliveryRequest {
  branches: Branches
}

/** What became of eolint's branch in one attempt. */
interface Attempt extends CommitOutcome {
  pulls: BranchPulls
  /** The branch's commit before this run, if that was eolint's. */
  earlier?: Commit
  /** Why fixes were left out before anything was sent. */
  reason?: NoCommitReason
}

// The runs for pushes in quick succession can race for the branch.
const MAX_ATTEMPTS = 3

const NO_PULLS: BranchPulls = {finished: []}
const ACTIONS_MAY_NOT_OPEN = /is not permitted to create or approve pull requests/i

export async function propose(
  rewrites: Rewrite[],
  base: string,
  delivery: DeliveryRequest,
): Promise<Delivered> {
  const {inputs} = delivery
  const request = {...delivery, branches: {head: proposalBranchOf(base), base}}

  let attempt = await updateBranch(rewrites, request)
  for (let count = 1; count < MAX_ATTEMPTS && attempt.refusal?.cause === 'moved'; count++) {
    attempt = await updateBranch(rewrites, request)
  }

  const {commit, refusal, reason, earlier, pulls} = attempt
  const notes: Note[] = []
  if (reason) notes.push(whyNotCommitted(reason, inputs))
  if (refusal) notes.push(whyNotCommitted(reasonOf(refusal.cause), inputs, refusal.detail))
  if (!commit) return {committed: [], notes, pullUrl: pulls.open?.html_url}

  const {pullUrl, note} = await publishPull(attempt, commit, request)
  const proposal = {
    url: pullUrl ?? compareUrl(request),
    isOpen: pullUrl !== undefined,
    files: attempt.committed.length,
  }
  return {
    commit: commit === earlier?.id ? undefined : commit,
    committed: [],
    notes: compact([...notes, note]),
    proposal,
    pullUrl,
  }
}

/** The usual advice for these is about the checked branch. */
function reasonOf(cause: NoCommitReason): NoCommitReason {
  if (cause === 'protected') return 'proposal-protected'
  return cause === 'moved' ? 'proposal-moved' : cause
}

async function updateBranch(rewrites: Rewrite[], request: ProposalRequest): Promise<Attempt> {
  const {mirror, revisions, inputs, branches} = request
  let pulls = NO_PULLS
  try {
    pulls = await findPulls(inputs.token, branches)
  } catch (error) {
    // A token that may only push still gets its branch. Opening the pull request then says what it lacks.
    if (!isApiFailure(error)) throw error
    if (!isLasting(error)) return {pulls, committed: [], reason: 'pulls-unknown'}
  }

  // This run may be late, or a repeat, so its fixes go on the base as it is now.
  const baseTip = await mirror.resolve(`refs/heads/${branches.base}`)
  if (!baseTip) return {pulls, committed: [], reason: 'deleted-branch'}

  const finished = await fetchFinished(mirror, pulls.finished)
  const state = await readBranch(mirror, branches.head, {baseTip: baseTip.id, finished})
  if (state.kind === 'edited') return {pulls, committed: [], reason: 'proposal-edited'}

  const declined = await findDeclined(mirror, finished, baseTip.id)
  const earlier = state.kind === 'proposing' ? state : undefined
  const needed = await neededRewrites(
    {tip: baseTip.id, head: revisions.head.id, rewrites, earlier: earlier?.fix, declined},
    checkerOf(request),
  )

  const reason = needed.hasDeclined ? 'declined' : undefined
  if (needed.rewrites.length === 0) return {pulls, committed: [], reason}

  const outcome = await commitWhatIsAllowed(needed.rewrites, files =>
    sendIfNew(files, {state, baseTip}, request),
  )
  return {...outcome, pulls, reason, earlier: earlier?.tip}
}

function checkerOf({mirror, options, inputs, revisions}: DeliveryRequest): Checker {
  const {policy} = revisions.source
  const fixedPolicy = policy.isFixed ? policy : undefined
  return {mirror, options, unsafe: inputs.unsafeFixes, fixedPolicy}
}

async function sendIfNew(
  files: Rewrite[],
  {state, baseTip}: {state: Exclude<BranchState, {kind: 'edited'}>; baseTip: Commit},
  {mirror, inputs, branches}: ProposalRequest,
): Promise<Delivery> {
  if (state.kind === 'proposing') {
    const draft = await draftCommit(mirror, baseTip.id, files)
    if (isDeepStrictEqual(draft.differences, state.fix.differences)) return {commit: state.tip.id}
  }

  const request = {connection: mirror.connection, branch: branches.head, head: baseTip, inputs}
  return replaceBranch(files, request, state.tip?.id)
}

async function publishPull(
  {pulls, committed, earlier}: Attempt,
  commit: string,
  request: ProposalRequest,
): Promise<{pullUrl?: string; note?: Note}> {
  const {mirror, inputs, branches} = request
  const {open} = pulls
  if (open && commit === earlier?.id) return {pullUrl: open.html_url}

  const [fixCommit] = await readListedCommits(mirror.git, [commit])
  const title = titleOf(fixCommit?.message ?? '')
  const description = {title, body: bodyOf(committed, branches.base)}
  try {
    if (!open) return {pullUrl: await openPull(inputs.token, branches, description)}

    const oldTitle = earlier && titleOf(earlier.message)
    await updatePull(inputs.token, open, {...description, oldTitle})
    return {pullUrl: open.html_url}
  } catch (error) {
    if (!isApiFailure(error)) throw error

    const problem = open
      ? "update its pull request's description"
      : `open a pull request for ${code(branches.head)}`
    const text = `eolint could not ${problem}: ${code(detailOf(error))}. ${howToAllow(error, request)}`
    return {pullUrl: open?.html_url, note: {text}}
  }
}

function howToAllow(error: unknown, {inputs}: DeliveryRequest): string {
  if (ACTIONS_MAY_NOT_OPEN.test(detailOf(error))) {
    return 'To let it, turn on "Allow GitHub Actions to create and approve pull requests" under Settings, Actions, General.'
  }

  // On Gitea, opening a pull request takes the scope for the code, and not that for comments.
  const permission = inputs.isOnGitea ? 'contents: write' : 'pull-requests: write'
  return remedyFor(error, inputs.tokenKind, permission)
}

/** The page on which a person opens the pull request. */
function compareUrl({context, branches}: ProposalRequest): string {
  return `${context.repositoryUrl}/compare/${uriOf(branches.base)}...${uriOf(branches.head)}?expand=1`
}
