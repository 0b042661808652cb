// Builds the `Source` for each kind of check: a whole tree, a range of commits, the staged changes or the disk.
import {existsSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {BINARY_EXTENSIONS} from '../../analyze/file-types/names'
import {compact, getOrCreate} from '../../util/collections'
import {LIMITS} from '../../util/limits'
import {extensionOf, keyedByPath, pathsOf} from '../../util/paths'
import {commitsBetween, diffCommits, mergeBasesOf, readCommits, type Commit} from '../history'
import {parseDifferences, RAW_DIFF, type Difference} from '../listings'
import type {Repository} from '../repository'
import {CommitSnapshot, StagedSnapshot} from '../snapshots/blobs'
import type {DiskSnapshot} from '../snapshots/disk'
import {withoutInherited} from '../snapshots/source'
import type {Base, BlobEntry, History, Snapshot, Source, Upstream} from '../snapshots/source'
import {readRevisions} from './revisions'

/** Finds the merge bases of the branch with the default branch. */
type BranchPointFinder = () => Promise<string[]>

const DEFAULT_BRANCHES =
  'remotes/origin/HEAD remotes/origin/main remotes/origin/master heads/main heads/master'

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
  return {...source, policy: {snapshot: new CommitSnapshot(repository, commit), isFixed: true}}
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
  snapshotOf = (id: string): CommitSnapshot => new CommitSnapshot(repository, id),
): Promise<Source> {
  const compareWith = async (id: string): Promise<Comparison> => {
    const diff: Differ = options => diffCommits(repository.git, id, head, options)
    return new Comparison(repository, snapshotOf(id), await diff([]), diff)
  }
  const ids = mergeBases.flat().filter((id, at, all) => all.lastIndexOf(id) === at)
  const bases = await Promise.all(ids.map(compareWith))
  const history = historyOf(repository, [head], mergeBases.at(-1)!)
  return {...changeSource(snapshotOf(head), bases, compareWith, findBranchPoint), history}
}

/** The commit that `git commit` would make. During a merge it has several parents. */
export async function stagedSource(repository: Repository): Promise<Source> {
  const {git, ownDirectory} = repository
  const compareWith = async (id: string): Promise<Comparison> => {
    const command = ['diff-index', '--cached', '--ita-invisible-in-index', id, ...RAW_DIFF]
    const diff: Differ = async options =>
      parseDifferences(await git.run([...command, ...options, '--']))
    return new Comparison(repository, new CommitSnapshot(repository, id), await diff([]), diff)
  }
  const merging = join(ownDirectory, 'MERGE_HEAD')
  const merged = existsSync(merging) ? (readFileSync(merging, 'latin1').match(/\w+/g) ?? []) : []
  const parents = compact(await readCommits(git, ['HEAD', ...merged])).map(({id}) => id)
  const ids =
    parents.length > 0 ? parents : [await git.line(['hash-object', '-t', 'tree', '--stdin'])]
  const bases = await Promise.all(ids.map(compareWith))
  const {snapshot: head, differences} = bases[0]!
  const snapshot = new StagedSnapshot(repository, head, differences)
  if (parents.length === 0) {
    return {...changeSource(snapshot, bases, compareWith), change: {isStaged: true}}
  }
  return {
    ...changeSource(snapshot, bases, compareWith, () => branchPointOf(repository, parents)),
    findUpstream: () => defaultUpstream(repository, parents),
    change: {isStaged: true},
    history: historyOf(
      repository,
      parents,
      parents.slice(-1),
      parents.length === 1 ? differences : undefined,
    ),
  }
}

function changeSource(
  snapshot: Snapshot,
  bases: Comparison[],
  compareWith: (id: string) => Promise<Comparison>,
  findBranchPoint?: BranchPointFinder,
): Source {
  let branchPoints: Promise<Base[]> | undefined
  const basesAt = (ids: string[]): Promise<Base[]> =>
    Promise.all(ids.map(async id => bases.find(known => known.id === id) ?? compareWith(id)))
  return {
    snapshot,
    change: {},
    changed: withoutInherited(compact(bases[0]!.differences.map(({now}) => now)), bases),
    bases,
    findBranchPoint: findBranchPoint && (() => (branchPoints ??= findBranchPoint().then(basesAt))),
    policy: {snapshot},
  }
}

function historyOf(
  repository: Repository,
  tips: string[],
  bases: string[],
  staged?: Difference[],
): History {
  return {
    baseIds: bases,
    revisionsOf: files => readRevisions(repository, {tips, bases, staged}, files),
    since: other => historyOf(repository, tips, other, staged),
  }
}

async function defaultBranch({git}: Repository): Promise<{id: string; ref: string} | undefined> {
  const refs = DEFAULT_BRANCHES.split(' ').map(name => `refs/${name}`)
  const tips = await readCommits(git, refs)
  return compact(
    tips.map((tip, at) => tip && {id: tip.id, ref: refs[at]!.replace(/^refs\/\w+\//, '')}),
  )[0]
}

/** The merge bases of a clone's default branch with the commit that has these parents. */
export async function branchPointOf(repository: Repository, parents: string[]): Promise<string[]> {
  const branch = await defaultBranch(repository)
  if (!branch) return []
  return parents.includes(branch.id)
    ? [branch.id]
    : mergeBasesOf(repository.git, branch.id, parents)
}

/** Nothing if the branch has all that `tip` has. */
export function upstreamOf(
  repository: Repository,
  tip: string,
  mergeBases: string[],
  names: Pick<Upstream, 'ref' | 'fetch'>,
): Upstream | undefined {
  if (mergeBases.length === 0 || mergeBases.includes(tip)) return undefined
  const [snapshot, mergeBase] = [tip, mergeBases[0]!].map(id => new CommitSnapshot(repository, id))
  return {snapshot: snapshot!, mergeBase: mergeBase!, ...names}
}

/** A clone's default branch, as the upstream of the commit that has these parents. */
export async function defaultUpstream(
  repository: Repository,
  parents: string[],
): Promise<Upstream | undefined> {
  const branch = await defaultBranch(repository)
  return (
    branch &&
    upstreamOf(repository, branch.id, await branchPointOf(repository, parents), {ref: branch.ref})
  )
}

/** All files on disk. `HEAD` is read only for `eol: keep`, which needs a file's old ending. */
export function diskSource(disk: DiskSnapshot, repository: Repository | undefined): Source {
  if (!repository) return wholeSource(disk)
  const snapshot = new CommitSnapshot(repository, 'HEAD')
  const versionsOf = async (paths: string[]): Promise<Map<string, BlobEntry>> => {
    const [head] = await readCommits(repository.git, ['HEAD'])
    return keyedByPath(head && (await snapshot.find(paths)))
  }
  const unchanged = {paths: new Set<string>(), replaced: [], mayHaveBaseline: () => false}
  return {...wholeSource(disk), bases: [{id: 'HEAD', snapshot, versionsOf, ...unchanged}]}
}

/** The files on disk that another source selects, compared with the same bases. */
export async function onDisk(source: Source, disk: DiskSnapshot): Promise<Source> {
  const selected = source.changed ?? (await source.snapshot.list())
  const policy =
    source.policy.snapshot === source.snapshot ? {...source.policy, snapshot: disk} : source.policy
  return {...source, snapshot: disk, changed: await disk.find(pathsOf(selected)), policy}
}

/** Each commit of a range as a change of its own, oldest first. Its bases are its parents and its branch point. */
export async function* eachCommitSources(
  repository: Repository,
  baseIds: string[],
  head: string,
  policy: string | undefined,
): AsyncIterable<Source> {
  const {git, prefetch} = repository
  const commits = (
    await readCommits(git, await commitsBetween(git, baseIds, [head]))
  ).reverse() as Commit[]
  const finders = new Map<string, BranchPointFinder>()
  const inRange = new Set(commits.map(({id}) => id))
  // All commits share one listing of paths, and one snapshot of each commit before the range.
  const [headSnapshot, earlier] = [
    new CommitSnapshot(repository, head),
    new Map<string, CommitSnapshot>(),
  ]
  const snapshotOf = (id: string): CommitSnapshot => {
    const snapshot = new CommitSnapshot(repository, id, headSnapshot)
    return inRange.has(id) ? snapshot : getOrCreate(earlier, id, () => snapshot)
  }
  const sources: Source[] = []
  for (const {id, parents} of commits) {
    // Only a merge can move the branch point, so any other commit has its parent's.
    let found: Promise<string[]> | undefined
    const inherited = parents.length === 1 ? finders.get(parents[0]!) : undefined
    const findBranchPoint =
      inherited ?? (() => (found ??= mergeBasesOf(git, baseIds.at(-1)!, parents)))
    if (parents.length > 0) finders.set(id, findBranchPoint)
    const bases = parents.map(parent => [parent])
    const source =
      bases.length > 0 && (await rangeSource(repository, id, bases, findBranchPoint, snapshotOf))
    sources.push({...(source || wholeSource(snapshotOf(id))), commit: id})
  }
  const touched = sources.flatMap(({changed = [], bases}) =>
    changed.concat(bases[0]?.replaced ?? []),
  )
  await prefetch?.(touched.filter(({mode}) => mode !== 'submodule').map(({id}) => id!))
  // Drop each source once it is checked, to free what it has read.
  for (let source; (source = sources.shift());) yield withPolicyOf(repository, policy, source)
  await git.closeSessions()
}

/** Runs the diff with some more options. */
type Differ = (options: string[]) => Promise<Difference[]>

/** The diff from one base to the head. */
class Comparison implements Base {
  readonly id: string
  readonly paths: ReadonlySet<string>
  private readonly byPath: Map<string, Difference>
  private readonly deleted: BlobEntry[]
  private readonly mayRenameText: boolean
  private hasRenames = false
  private isOverRenameLimit = false

  constructor(
    private readonly repository: Repository,
    readonly snapshot: CommitSnapshot,
    readonly differences: Difference[],
    private readonly diff: Differ,
  ) {
    this.id = snapshot.id
    this.byPath = keyedByPath(differences)
    this.paths = new Set(this.byPath.keys())
    this.deleted = differences.flatMap(({before, now}) => (before && !now ? [before] : []))
    this.mayRenameText = this.deleted.some(({path}) => !BINARY_EXTENSIONS.has(extensionOf(path)))
  }

  get replaced(): BlobEntry[] {
    return this.differences.flatMap(({before, now}) => (before && now ? [before] : []))
  }

  mayHaveBaseline(path: string): boolean {
    const difference = this.byPath.get(path)
    return difference !== undefined && (difference.before !== undefined || this.mayRenameText)
  }

  async versionsOf(paths: string[]): Promise<Map<string, BlobEntry>> {
    // Finding renames reads the deleted files, so it is put off until an added file is asked about.
    if (!this.hasRenames && this.deleted.length > 0 && paths.some(path => this.isAdded(path))) {
      await this.findRenames()
    }
    // A path that is not in the diff is looked up in the base's tree.
    const versions = keyedByPath(
      await this.snapshot.find(paths.filter(path => !this.byPath.has(path))),
    )
    for (const path of paths) {
      const was = this.byPath.get(path)?.before
      if (was) versions.set(path, was)
    }
    return versions
  }

  mayHideRename(path: string): boolean {
    return this.isOverRenameLimit && this.isAdded(path)
  }

  private isAdded(path: string): boolean {
    return this.byPath.has(path) && !this.byPath.get(path)!.before
  }

  private async findRenames(): Promise<void> {
    const added = this.differences.flatMap(({before, now}) => (now && !before ? [now] : []))
    const unpaired = [...this.deleted, ...added].filter(({mode}) => mode !== 'submodule')
    await this.repository.prefetch?.(unpaired.map(({id}) => id!))
    const paired = await this.diff(['--find-renames', `-l${LIMITS.renames}`]).catch(async error => {
      // If a missing blob is the cause, reading the blobs gives a clearer error.
      await this.snapshot.read(unpaired, 0, () => undefined)
      throw error
    })
    for (const difference of paired) this.byPath.set(difference.path, difference)
    this.hasRenames = true
    // Git does not compare contents if the files left to pair would make more than the limit squared of pairs.
    const pairs =
      paired.filter(({before}) => !before).length * paired.filter(({now}) => !now).length
    this.isOverRenameLimit = pairs > LIMITS.renames ** 2
  }
}
