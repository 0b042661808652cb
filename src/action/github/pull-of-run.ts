// Finds the pull request that a workflow ran for. For a fork, the `workflow_run` payload names none.
import type {Client} from './client'
import {isSameRepository, type PullRequest, type WorkflowRun} from './context'

/** Nothing unless one is open and still has that commit as its head. */
export async function pullOfRun(
  {octokit, repo}: Client,
  {head_repository: source, head_branch: branch, head_sha: commit}: WorkflowRun,
): Promise<PullRequest | undefined> {
  const name = source?.full_name
  if (!name || !branch) return undefined
  // The filter knows only the owner and the branch, and one that GitHub cannot read lists every pull request.
  const fits = ({head}: PullRequest): boolean =>
    isSameRepository(head?.repo, name) && head?.ref === branch && head.sha === commit
  const listed = await octokit.paginate(octokit.rest.pulls.list, {
    ...repo,
    state: 'open',
    head: `${name.split('/')[0]}:${branch}`,
    per_page: 100,
  })
  // One branch can be proposed to several.
  const rank = ({base}: (typeof listed)[number]): number => (base.ref === base.repo.default_branch ? 0 : 1)
  for (const {number} of listed.filter(fits).sort((left, right) => rank(left) - rank(right))) {
    // The list does not say whether maintainers may edit it.
    const {data} = await octokit.rest.pulls.get({...repo, pull_number: number})
    if (fits(data)) return data
  }
  return undefined
}
