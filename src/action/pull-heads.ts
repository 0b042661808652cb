// Fetches the last commit of a pull request that is no longer open.
import type {Commit} from '../git/history'
import type {Mirror} from '../git/mirror'
import {compact} from '../util/collections'
import {isOnGitea, type PullRequest} from './context'

/** The server keeps it under a ref of the pull request, even if the branch or its fork was deleted. */
export async function fetchLastHead(
  mirror: Mirror,
  {number, head}: PullRequest,
): Promise<Commit | undefined> {
  // Gitea reports the branch's tip of today, which moves on if the branch is used again.
  const id = isOnGitea() ? undefined : head?.sha

  for (const name of compact([id, `refs/pull/${number}/head`])) {
    const commit = await mirror.resolve(name)
    if (commit) return commit
  }
  return undefined
}
