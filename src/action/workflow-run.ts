// Finds the pull request that a workflow ran for. For a fork, the `workflow_run` payload does not name it.
import type {Client} from './api'
import {isSameRepository, type PullRequest, type WorkflowRun} from './context'

/** The open pull request whose head the workflow ran on. */
export async function pullOfRun(
  {octokit, repo}: Client,
  run: WorkflowRun,
): Promise<PullRequest | undefined> {
  const source = run.head_repository?.full_name
  if (!source || !run.head_branch) return undefined

  const [owner] = source.split('/')
  const listed = await octokit.paginate(octokit.rest.pulls.list, {
    ...repo,
    state: 'open',
    head: `${owner}:${run.head_branch}`,
    per_page: 100,
  })

  // GitHub filters only by owner and branch, and ignores a filter that it cannot parse.
  const candidates = listed.filter(pull => hasHeadOfRun(pull, source, run))
  candidates.sort((left, right) => rank(left) - rank(right))

  for (const {number} of candidates) {
    // The list does not say whether maintainers may edit it.
    const {data} = await octokit.rest.pulls.get({...repo, pull_number: number})
    if (hasHeadOfRun(data, source, run)) return data
  }
  return undefined
}

function hasHeadOfRun({head}: PullRequest, source: string, run: WorkflowRun): boolean {
  if (!head || !isSameRepository(head.repo, source)) return false
  return head.ref === run.head_branch && head.sha === run.head_sha
}

/** One branch can have several pull requests. The one into the default branch comes first. */
function rank({base}: PullRequest): number {
  return base?.ref === base?.repo?.default_branch ? 0 : 1
}
