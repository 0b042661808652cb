// Finds, opens and updates the pull requests of eolint's branch.
import {connect, statusOf, writeOnce, type Client} from '../api'
import {isOnGitea, isSameRepository, type PullRequest} from '../context'
import {isWrittenByEolint, type Description} from './description'

/** The branch that eolint keeps, and the one that it is for. */
export interface Branches {
  head: string
  base: string
}

export interface BranchPulls {
  open?: PullRequest
  /** The latest that were merged or closed. */
  finished: PullRequest[]
}

// Each costs a fetch. A merged one matters only if it was reverted, and that happens soon or never.
const MAX_CLOSED = 50
const MAX_MERGED = 5
// Gitea cannot list by branch, so this many of the repository's latest closed pull requests are searched.
const MAX_SEARCHED = 1000

export async function findPulls(token: string, branches: Branches): Promise<BranchPulls> {
  const client = await connect(token)

  // In this order, one that is closed meanwhile is not missed.
  const [open] = await listPulls(client, branches, 'open')
  const finished = await listPulls(client, branches, 'closed')
  const closed = finished.filter(pull => !pull.merged_at).slice(0, MAX_CLOSED)
  const merged = finished.filter(pull => pull.merged_at).slice(0, MAX_MERGED)
  return {open, finished: [...merged, ...closed]}
}

async function listPulls(
  {octokit, repo}: Client,
  {head}: Branches,
  state: 'open' | 'closed',
): Promise<PullRequest[]> {
  const filter = isOnGitea() ? {limit: 50} : {head: `${repo.owner}:${head}`, per_page: 100}
  const pages = octokit.paginate.iterator(octokit.rest.pulls.list, {...repo, state, ...filter})

  const listed: PullRequest[] = []
  for await (const {data} of pages) {
    listed.push(...data)
    if (state === 'closed' && listed.length >= MAX_SEARCHED) break
  }
  return listed.filter(pull => isFrom(pull, `${repo.owner}/${repo.repo}`, head))
}

/** Anyone can give a fork's branch the same name. Once a branch is deleted, Gitea has its name only in the label. */
function isFrom({head}: PullRequest, repository: string, branch: string): boolean {
  if (!head || !isSameRepository(head.repo, repository)) return false
  return head.ref === branch || head.label === branch
}

/** Returns its URL. */
export async function openPull(
  token: string,
  branches: Branches,
  {title, body}: Description,
): Promise<string | undefined> {
  const client = await connect(token)
  let pull: PullRequest | undefined

  const create = async (request: {retries?: number}): Promise<void> => {
    const parameters = {...client.repo, ...branches, title, body, request}
    const {data} = await client.octokit.rest.pulls.create(parameters)
    pull = data
  }
  const isOpen = async (): Promise<boolean> => {
    const pulls = await listPulls(client, branches, 'open')
    pull = pulls[0]
    return pull !== undefined
  }

  try {
    await writeOnce(create, isOpen)
  } catch (error) {
    // Another run may have opened it first.
    if (!isDuplicate(error) || !(await isOpen())) throw error
  }
  return pull?.html_url
}

function isDuplicate(error: unknown): boolean {
  const status = statusOf(error)
  return status === 409 || status === 422
}

/** A title or a body that a person wrote stays. `oldTitle` is the one that eolint gave it. */
export async function updatePull(
  token: string,
  pull: PullRequest,
  {title, body, oldTitle}: Description & {oldTitle?: string},
): Promise<void> {
  const changes: Partial<Description> = {}
  if (pull.title === oldTitle && title !== oldTitle) changes.title = title
  if (isWrittenByEolint(pull.body ?? '') && pull.body !== body) changes.body = body
  if (!pull.number || Object.keys(changes).length === 0) return

  const {octokit, repo} = await connect(token)
  await octokit.rest.pulls.update({...repo, pull_number: pull.number, ...changes})
}
