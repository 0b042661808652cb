// The branch that a change is to be merged into, and the point at which the change left it.
import {mergeBasesOf, readCommits} from '../history'
import type {Repository} from '../repository'
import {CommitSnapshot} from '../snapshots/blobs'
import type {Upstream} from '../snapshots/source'

/** The first that exists is taken for a clone's default branch. */
const DEFAULT_BRANCHES = [
  'refs/remotes/origin/HEAD',
  'refs/remotes/origin/main',
  'refs/remotes/origin/master',
  'refs/heads/main',
  'refs/heads/master',
]

interface Branch {
  id: string
  /** Its short name, such as `origin/main`. */
  ref: string
}

/** The merge bases of a clone's default branch with the commit that has these parents. */
export async function branchPointOf(repository: Repository, parents: string[]): Promise<string[]> {
  const branch = await defaultBranch(repository)
  if (!branch) return []
  return mergeBasesWith(repository, branch, parents)
}

/** A clone's default branch, as the upstream of the commit that has these parents. */
export async function defaultUpstream(
  repository: Repository,
  parents: string[],
): Promise<Upstream | undefined> {
  const branch = await defaultBranch(repository)
  if (!branch) return undefined

  const mergeBases = await mergeBasesWith(repository, branch, parents)
  return upstreamOf(repository, branch.id, mergeBases, {ref: branch.ref})
}

/** Nothing if the change has all that `tip` has. */
export function upstreamOf(
  repository: Repository,
  tip: string,
  mergeBases: string[],
  names: Pick<Upstream, 'ref' | 'fetch'>,
): Upstream | undefined {
  const [mergeBase] = mergeBases
  if (!mergeBase || mergeBases.includes(tip)) return undefined

  return {
    snapshot: new CommitSnapshot(repository, tip),
    mergeBase: new CommitSnapshot(repository, mergeBase),
    ...names,
  }
}

async function defaultBranch({git}: Repository): Promise<Branch | undefined> {
  const tips = await readCommits(git, DEFAULT_BRANCHES)
  for (const [index, fullName] of DEFAULT_BRANCHES.entries()) {
    const tip = tips[index]
    if (tip) return {id: tip.id, ref: fullName.replace(/^refs\/\w+\//, '')}
  }
  return undefined
}

async function mergeBasesWith(
  {git}: Repository,
  branch: Branch,
  parents: string[],
): Promise<string[]> {
  if (parents.includes(branch.id)) return [branch.id]
  return mergeBasesOf(git, branch.id, parents)
}
