// Builds the `Source` for each kind of check: a whole tree, a range of commits, the staged changes or the disk.
import {compact, getOrCreate} from '../../util/collections'
import {keyedByPath, pathsOf} from '../../util/paths'
import type {Git} from '../git'
import {
  commitsBetween,
  diffCommits,
  mergeBasesOf,
  onlyParentOf,
  readCommits,
  readListedCommits,
  type Commit,
} from '../history'
import {parseDifferences, RAW_DIFF} from '../listings'
import {mergeHeads, type Repository} from '../repository'
import {CommitSnapshot, StagedSnapshot} from '../snapshots/blobs'
import type {DiskSnapshot} from '../snapshots/disk'
import {
  withoutInherited,
  type Base,
  type BlobEntry,
  type ChangeSource,
  type History,
  type Snapshot,
  type Source,
} from '../snapshots/source'
import type {CommitRange} from './commit-log'
import {Comparison, type Differ} from './comparison'
import {branchPointOf, defaultUpstream} from './upstream'

/** Finds the merge bases of the branch with the default branch. */
type BranchPointFinder = () => Promise<string[]>

/** Compares the head with the commit that has this id. */
type Comparer = (id: string) => Promise<Comparison>

type Comparisons = [nearest: Comparison, ...others: Comparison[]]

type SnapshotFactory = (id: string) => CommitSnapshot

export function wholeSource(snapshot: Snapshot): Source {
  return {snapshot, bases: [], policy: {snapshot}}
}

/** Takes the policy from `commit`, if one is given, so that the change cannot alter it. */
export function withPolicyOf(
  repository: Repository,
  commit: string | undefined,
  source: Source,
): Source {
  if (!commit) return source
  const snapshot = new CommitSnapshot(repository, commit)
  return {...source, policy: {snapshot, isFixed: true}}
}

/**
 * The change that leads to `head`. `mergeBases` has a list for each ref that it is compared with, nearest first.
 * A list has more than one commit only after criss-cross merges.
 */
export async function rangeSource(
  repository: Repository,
  head: string,
  mergeBases: string[][],
  findBranchPoint?: BranchPointFinder,
  snapshotOf: SnapshotFactory = id => new CommitSnapshot(repository, id),
): Promise<ChangeSource> {
  const compareWith: Comparer = id => {
    const diff: Differ = options => diffCommits(repository.git, id, head, options)
    return Comparison.run(repository, snapshotOf(id), diff)
  }

  // A commit that is in several lists keeps its last place, since the branch points come last.
  const allIds = mergeBases.flat()
  const ids = allIds.filter((id, index) => allIds.lastIndexOf(id) === index)
  const bases = await compareWithEach(ids, compareWith)
  const branchPoints = mergeBases.slice(-1).flat()
  return {
    ...changeSource(snapshotOf(head), bases),
    findBranchPoint: findBranchPoint && lazyBranchPoints(findBranchPoint, bases, compareWith),
    history: historyOf(repository, {tips: [head], baseIds: branchPoints}),
  }
}

/** The commit that `git commit` would make. During a merge it has several parents. */
export async function stagedSource(repository: Repository): Promise<ChangeSource> {
  const {git} = repository
  const compareWith: Comparer = id =>
    Comparison.run(repository, new CommitSnapshot(repository, id), indexDiffer(git, id))

  const parentCommits = await readCommits(git, ['HEAD', ...mergeHeads(repository)])
  const parents = compact(parentCommits).map(({id}) => id)
  const isFirstCommit = parents.length === 0
  const ids = isFirstCommit ? [await emptyTreeId(git)] : parents
  const bases = await compareWithEach(ids, compareWith)

  const [head] = bases
  const snapshot = new StagedSnapshot(repository, head.snapshot, head.differences)
  const source = {...changeSource(snapshot, bases), change: {isStaged: true}}
  if (isFirstCommit) return source

  const isMerge = parents.length > 1
  return {
    ...source,
    findBranchPoint: lazyBranchPoints(() => branchPointOf(repository, parents), bases, compareWith),
    findUpstream: () => defaultUpstream(repository, parents),
    history: historyOf(repository, {
      tips: parents,
      baseIds: parents.slice(-1),
      staged: isMerge ? undefined : head.differences,
    }),
  }
}

export function historyOf(repository: Repository, range: CommitRange): History {
  return {
    baseIds: range.baseIds,
    async revisionsOf(files) {
      const {readRevisions} = await import('./revisions')
      return readRevisions(repository, range, files)
    },
    since: baseIds => historyOf(repository, {...range, baseIds}),
  }
}

function indexDiffer(git: Git, base: string): Differ {
  const command = ['diff-index', '--cached', '--ita-invisible-in-index', base, ...RAW_DIFF]
  return async options => {
    const output = await git.run([...command, ...options, '--'])
    return parseDifferences(output)
  }
}

function emptyTreeId(git: Git): Promise<string> {
  return git.line(['hash-object', '-t', 'tree', '--stdin'])
}

async function compareWithEach(ids: string[], compareWith: Comparer): Promise<Comparisons> {
  const [nearest, ...others] = await Promise.all(ids.map(compareWith))
  if (!nearest) throw new Error('a change needs a commit to be compared with')
  return [nearest, ...others]
}

function changeSource(snapshot: Snapshot, bases: Comparisons): ChangeSource {
  const [nearest] = bases
  const touched = compact(nearest.differences.map(({now}) => now))
  return {
    snapshot,
    change: {},
    changed: withoutInherited(touched, bases),
    bases,
    policy: {snapshot},
  }
}

/** Looks the branch points up once, and compares with those that are not among the `bases` already. */
function lazyBranchPoints(
  findIds: BranchPointFinder,
  bases: Base[],
  compareWith: Comparer,
): () => Promise<Base[]> {
  return once(async () => {
    const ids = await findIds()
    const found = ids.map(async id => bases.find(base => base.id === id) ?? compareWith(id))
    return Promise.all(found)
  })
}

function once<Value>(load: () => Promise<Value>): () => Promise<Value> {
  let loading: Promise<Value> | undefined
  return () => {
    loading ??= load()
    return loading
  }
}

/** The files on disk. `HEAD` is read only for `eol: keep`, which needs a file's old ending. */
export async function diskSource(
  disk: DiskSnapshot,
  repository: Repository | undefined,
): Promise<Source> {
  const source = wholeSource(disk)
  if (!repository) return source
  return {...source, changed: await disk.namedFiles(), bases: [headAsBase(repository)]}
}

/** Gives the versions in `HEAD`, and counts no file as changed. */
function headAsBase(repository: Repository): Base {
  const snapshot = new CommitSnapshot(repository, 'HEAD')
  return {
    id: 'HEAD',
    snapshot,
    paths: new Set(),
    replaced: [],
    mayHaveBaseline: () => false,
    async versionsOf(paths) {
      const [head] = await readCommits(repository.git, ['HEAD'])
      if (!head) return new Map<string, BlobEntry>()
      return keyedByPath(await snapshot.find(paths))
    },
  }
}

/** The files on disk that another source selects, compared with the same bases. */
export async function onDisk(source: Source, disk: DiskSnapshot): Promise<Source> {
  const selected = source.changed ?? (await source.snapshot.list())
  const changed = await disk.find(pathsOf(selected))

  const isPolicyInSnapshot = source.policy.snapshot === source.snapshot
  const policy = isPolicyInSnapshot ? {...source.policy, snapshot: disk} : source.policy
  return {...source, snapshot: disk, changed, policy}
}

/** Each commit of a range as a separate change, oldest first. Its bases are its parents and its branch point. */
export async function* eachCommitSources(
  repository: Repository,
  baseIds: string[],
  head: string,
  policy: string | undefined,
): AsyncIterable<Source> {
  const sources = await sourcesOfCommits(repository, baseIds, head)
  await repository.prefetch?.(touchedBlobIds(sources))

  // Drop each source once it is checked, to free what it has read.
  for (let source = sources.shift(); source; source = sources.shift()) {
    yield withPolicyOf(repository, policy, source)
  }
  await repository.git.closeSessions()
}

async function sourcesOfCommits(
  repository: Repository,
  baseIds: string[],
  head: string,
): Promise<Source[]> {
  const {git} = repository
  const farthestBase = baseIds.at(-1)
  if (!farthestBase) throw new Error('a range of commits needs a base')

  const ids = await commitsBetween(git, baseIds, [head])
  const commits = await readListedCommits(git, ids)
  const snapshotOf = sharedSnapshots(repository, head, new Set(ids))
  const finders = new Map<string, BranchPointFinder>()

  const sources: Source[] = []
  for (const commit of commits.reverse()) {
    const {id, parents} = commit
    if (parents.length === 0) {
      sources.push({...wholeSource(snapshotOf(id)), commit: id})
      continue
    }

    const findBranchPoint =
      inheritedFinder(commit, finders) ?? once(() => mergeBasesOf(git, farthestBase, parents))
    finders.set(id, findBranchPoint)

    const bases = parents.map(parent => [parent])
    const source = await rangeSource(repository, id, bases, findBranchPoint, snapshotOf)
    sources.push({...source, commit: id})
  }
  return sources
}

/** Only a merge can move the branch point, so any other commit has its parent's. */
function inheritedFinder(
  commit: Commit,
  finders: Map<string, BranchPointFinder>,
): BranchPointFinder | undefined {
  const parent = onlyParentOf(commit)
  return parent ? finders.get(parent) : undefined
}

/** All commits share one listing of paths, and one snapshot of each commit before the range. */
function sharedSnapshots(
  repository: Repository,
  head: string,
  inRange: Set<string>,
): SnapshotFactory {
  const headSnapshot = new CommitSnapshot(repository, head)
  const earlier = new Map<string, CommitSnapshot>()
  return id => {
    const create = (): CommitSnapshot => new CommitSnapshot(repository, id, headSnapshot)
    return inRange.has(id) ? create() : getOrCreate(earlier, id, create)
  }
}

/** The blobs of the changed files, before and after. */
function touchedBlobIds(sources: Source[]): string[] {
  const ids: string[] = []
  for (const {changed = [], bases} of sources) {
    const replaced = bases[0]?.replaced ?? []
    for (const {id, mode} of changed.concat(replaced)) {
      if (id && mode !== 'submodule') ids.push(id)
    }
  }
  return ids
}
