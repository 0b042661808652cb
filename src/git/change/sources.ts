// A door says what it knows: a head, and the commits that it starts from. These make a source of that.
import {existsSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {mergeBaseOf, readCommits, withoutIndex} from '../history'
import type {Difference} from '../listings'
import type {Repository} from '../repository'
import {CommitSnapshot} from '../snapshots/commit'
import {withoutInherited, type Base, type History, type Snapshot, type Source} from '../snapshots/source'
import {StagedSnapshot} from '../snapshots/staged'
import {Comparison, listerOf} from './comparison'
import {readRevisions} from './revisions'

/** Gives the commit at which the branch began, if that can be told. */
export type BranchPointFinder = () => Promise<string | undefined>

const DEFAULT_BRANCHES = [
  'refs/remotes/origin/HEAD',
  'refs/remotes/origin/main',
  'refs/remotes/origin/master',
  'refs/heads/main',
  'refs/heads/master',
]

export function wholeSource(snapshot: Snapshot): Source {
  return {snapshot, bases: [], policy: {snapshot}}
}

export function withPolicyOf(repository: Repository, commit: string | undefined, source: Source): Source {
  return commit
    ? {...source, policy: {snapshot: new CommitSnapshot(repository, commit), isFixed: true}}
    : source
}

export async function rangeSource(
  repository: Repository,
  head: string,
  ids: string[],
  findBranchPoint?: BranchPointFinder,
): Promise<Source> {
  const call = {variables: withoutIndex(repository.git)}
  const from = async (id: string): Promise<Comparison> => {
    const list = listerOf(repository, ['diff-tree', '-r', id, head], call)
    return new Comparison(repository, id, await list(), list)
  }
  const bases = await Promise.all(ids.filter((id, at) => ids.lastIndexOf(id) === at).map(from))
  return {
    ...changeSource(new CommitSnapshot(repository, head), bases, from, findBranchPoint),
    change: {isStaged: false},
    history: historyOf(repository, [head], ids.at(-1)!),
  }
}

export async function stagedSource(repository: Repository): Promise<Source> {
  const {git, ownDirectory} = repository
  const from = async (id: string): Promise<Comparison> => {
    const list = listerOf(repository, ['diff-index', '--cached', '--ita-invisible-in-index', id])
    return new Comparison(repository, id, await list(), list)
  }
  const merging = join(ownDirectory, 'MERGE_HEAD')
  const merged = existsSync(merging) ? (readFileSync(merging, 'latin1').match(/\w+/g) ?? []) : []
  const parents = (await readCommits(git, ['HEAD', ...merged])).flatMap(commit => commit?.id ?? [])
  const isFirst = parents.length === 0
  const ids = isFirst ? [await git.line(['hash-object', '-t', 'tree', '--stdin'])] : parents
  const bases = await Promise.all(ids.map(from))
  const pending = parents.length === 1 ? bases[0]!.differences : undefined
  return {
    ...changeSource(
      new StagedSnapshot(repository, bases[0]!.snapshot, bases[0]!.differences),
      bases,
      from,
      isFirst ? undefined : () => branchPointOf(repository, parents),
    ),
    change: {isStaged: true},
    history: isFirst ? undefined : historyOf(repository, parents, parents.at(-1)!, pending),
  }
}

function changeSource(
  snapshot: Snapshot,
  bases: Comparison[],
  from: (id: string) => Promise<Comparison>,
  findBranchPoint?: BranchPointFinder,
): Source {
  let base: Promise<Base | undefined> | undefined
  const startAt = (id: string | undefined): Promise<Base> | Base | undefined =>
    id === undefined ? undefined : (bases.find(start => start.id === id) ?? from(id))
  return {
    snapshot,
    changed: withoutInherited(
      bases[0]!.differences.flatMap(({now}) => now ?? []),
      bases,
    ),
    bases,
    findBranchPoint: findBranchPoint && (() => (base ??= findBranchPoint().then(startAt))),
    policy: {snapshot},
  }
}

function historyOf(repository: Repository, tips: string[], base: string, pending?: Difference[]): History {
  return {
    revisionsOf: files => readRevisions(repository, {tips, base, pending}, files),
    since: other => historyOf(repository, tips, other, pending),
  }
}

/** The merge base of a clone's default branch with the commit that has these parents. */
export async function branchPointOf(repository: Repository, parents: string[]): Promise<string | undefined> {
  const branch = (await readCommits(repository.git, DEFAULT_BRANCHES)).find(Boolean)
  return branch && (parents.includes(branch.id) ? branch.id : mergeBaseOf(repository.git, branch.id, parents))
}
