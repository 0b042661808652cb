// Builds the `Source` for each kind of check: a whole tree, a range of commits, the staged changes or the disk.
import {existsSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {BINARY_EXTENSIONS} from '../../analyze/file-types/names'
import {extensionOf} from '../../util/paths'
import type {GitCall} from '../git'
import {commitsBetween, mergeBaseOf, readCommits, withoutIndex, type Commit} from '../history'
import {parseDifferences, type Difference} from '../listings'
import type {Repository} from '../repository'
import {CommitSnapshot, StagedSnapshot} from '../snapshots/blobs'
import {DiskSnapshot} from '../snapshots/disk'
import {
  pathsOf,
  withoutInherited,
  type Base,
  type Entry,
  type History,
  type Snapshot,
  type Source,
} from '../snapshots/source'
import {readRevisions} from './revisions'

/** Finds the commit at which the branch left the default branch, if there is one. */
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

/** Takes the policy from `commit`, if one is given, so that the change cannot alter it. */
export function withPolicyOf(repository: Repository, commit: string | undefined, source: Source): Source {
  return commit
    ? {...source, policy: {snapshot: new CommitSnapshot(repository, commit), isFixed: true}}
    : source
}

/** The change from the commits `ids` to `head`. The nearest comes first. */
export async function rangeSource(
  repository: Repository,
  head: string,
  ids: string[],
  findBranchPoint?: BranchPointFinder,
): Promise<Source> {
  const call = {variables: withoutIndex(repository.git)}
  const compareWith = async (id: string): Promise<Comparison> => {
    const list = differOf(repository, ['diff-tree', '-r', id, head], call)
    return new Comparison(repository, id, await list(), list)
  }
  const bases = await Promise.all(ids.filter((id, at) => ids.lastIndexOf(id) === at).map(compareWith))
  return {
    ...changeSource(new CommitSnapshot(repository, head), bases, compareWith, findBranchPoint),
    change: {isStaged: false},
    history: historyOf(repository, [head], ids.at(-1)!),
  }
}

/** The commit that `git commit` would make. During a merge it has several parents. */
export async function stagedSource(repository: Repository): Promise<Source> {
  const {git, ownDirectory} = repository
  const compareWith = async (id: string): Promise<Comparison> => {
    const list = differOf(repository, ['diff-index', '--cached', '--ita-invisible-in-index', id])
    return new Comparison(repository, id, await list(), list)
  }
  const merging = join(ownDirectory, 'MERGE_HEAD')
  const merged = existsSync(merging) ? (readFileSync(merging, 'latin1').match(/\w+/g) ?? []) : []
  const parents = (await readCommits(git, ['HEAD', ...merged])).flatMap(commit => commit?.id ?? [])
  const isFirstCommit = parents.length === 0
  const ids = isFirstCommit ? [await git.line(['hash-object', '-t', 'tree', '--stdin'])] : parents
  const bases = await Promise.all(ids.map(compareWith))
  const staged = parents.length === 1 ? bases[0]!.differences : undefined
  return {
    ...changeSource(
      new StagedSnapshot(repository, bases[0]!.snapshot, bases[0]!.differences),
      bases,
      compareWith,
      isFirstCommit ? undefined : () => branchPointOf(repository, parents),
    ),
    change: {isStaged: true},
    history: isFirstCommit ? undefined : historyOf(repository, parents, parents.at(-1)!, staged),
  }
}

function changeSource(
  snapshot: Snapshot,
  bases: Comparison[],
  compareWith: (id: string) => Promise<Comparison>,
  findBranchPoint?: BranchPointFinder,
): Source {
  let base: Promise<Base | undefined> | undefined
  const baseAt = (id: string | undefined): Promise<Base> | Base | undefined =>
    id === undefined ? undefined : (bases.find(known => known.id === id) ?? compareWith(id))
  return {
    snapshot,
    changed: withoutInherited(
      bases[0]!.differences.flatMap(({now}) => now ?? []),
      bases,
    ),
    bases,
    findBranchPoint: findBranchPoint && (() => (base ??= findBranchPoint().then(baseAt))),
    policy: {snapshot},
  }
}

function historyOf(repository: Repository, tips: string[], base: string, staged?: Difference[]): History {
  return {
    revisionsOf: files => readRevisions(repository, {tips, base, staged}, files),
    since: other => historyOf(repository, tips, other, staged),
  }
}

/** The merge base of a clone's default branch with the commit that has these parents. */
export async function branchPointOf(repository: Repository, parents: string[]): Promise<string | undefined> {
  const branch = (await readCommits(repository.git, DEFAULT_BRANCHES)).find(Boolean)
  return branch && (parents.includes(branch.id) ? branch.id : mergeBaseOf(repository.git, branch.id, parents))
}

/** All files on disk. `HEAD` is read only for `eol: keep`, which needs a file's old ending. */
export function diskSource(disk: DiskSnapshot, repository: Repository | undefined): Source {
  if (!repository) return wholeSource(disk)
  const snapshot = new CommitSnapshot(repository, 'HEAD')
  const versionsOf = async (paths: string[]): Promise<Map<string, Entry>> => {
    const [head] = await readCommits(repository.git, ['HEAD'])
    return new Map(head ? (await snapshot.find(paths)).map(entry => [entry.path, entry]) : [])
  }
  const base: Base = {
    id: 'HEAD',
    snapshot,
    paths: new Set(),
    replaced: [],
    symlinks: new Set(),
    mayHaveBaseline: () => false,
    versionsOf,
  }
  return {...wholeSource(disk), bases: [base]}
}

/** The files on disk that another source selects, compared with the same bases. */
export async function onDisk(source: Source, disk: DiskSnapshot): Promise<Source> {
  const selected = source.changed ?? (await source.snapshot.list())
  const ownsPolicy = source.policy.snapshot === source.snapshot
  return {
    ...source,
    snapshot: disk,
    changed: await disk.find(pathsOf(selected)),
    policy: ownsPolicy ? {...source.policy, snapshot: disk} : source.policy,
  }
}

/** Each commit of a range as a change of its own, oldest first. Its bases are its parents and its branch point. */
export async function* eachCommitSources(
  repository: Repository,
  baseIds: string[],
  head: string,
  policy: string | undefined,
): AsyncIterable<Source> {
  const {git, prefetch} = repository
  const sources: Source[] = []
  for (const {id, parents} of (
    await readCommits(git, await commitsBetween(git, baseIds, [head]))
  ).reverse() as Commit[]) {
    const source =
      parents.length > 0
        ? await rangeSource(repository, id, parents, () => mergeBaseOf(git, baseIds.at(-1)!, parents))
        : wholeSource(new CommitSnapshot(repository, id))
    sources.push({...source, commit: id})
  }
  const touched = sources.flatMap(({changed = [], bases}) => changed.concat(bases[0]?.replaced ?? []))
  await prefetch?.(touched.filter(({mode}) => mode !== 'submodule').map(({id}) => id!))
  // Drop each source once it is checked, to free what it has read.
  for (let source; (source = sources.shift());) yield withPolicyOf(repository, policy, source)
}

const RAW = ['--raw', '-z', '--no-abbrev', '--no-renames', '--no-ext-diff', '--ignore-submodules=none']

/** Runs a git diff command with some more options. */
type Differ = (...options: string[]) => Promise<Difference[]>

function differOf({git}: Repository, command: string[], call?: GitCall): Differ {
  return async (...options) => parseDifferences(await git.run([...command, ...RAW, ...options, '--'], call))
}

/** The diff from one base to the head. */
class Comparison implements Base {
  readonly snapshot: Snapshot
  readonly symlinks: Set<string>
  readonly paths: ReadonlySet<string>
  private readonly byPath: Map<string, Difference>
  private readonly deleted: Entry[]
  private readonly mayRenameText: boolean
  private hasRenames = false

  constructor(
    private readonly repository: Repository,
    readonly id: string,
    readonly differences: Difference[],
    private readonly list: Differ,
  ) {
    this.snapshot = new CommitSnapshot(repository, id)
    this.byPath = new Map(differences.map(difference => [difference.path, difference]))
    this.paths = new Set(this.byPath.keys())
    this.symlinks = new Set(differences.flatMap(({path, before}) => (before?.mode === 'symlink' ? path : [])))
    this.deleted = differences.flatMap(({before, now}) => (before && !now ? [before] : []))
    this.mayRenameText = this.deleted.some(({path}) => !BINARY_EXTENSIONS.has(extensionOf(path)))
  }

  get replaced(): Entry[] {
    return this.differences.flatMap(({before, now}) => (before && now ? [before] : []))
  }

  mayHaveBaseline(path: string): boolean {
    const difference = this.byPath.get(path)
    return difference !== undefined && (difference.before !== undefined || this.mayRenameText)
  }

  async versionsOf(paths: string[]): Promise<Map<string, Entry>> {
    const isAdded = (path: string): boolean => this.byPath.has(path) && !this.byPath.get(path)!.before
    // Finding renames reads the deleted files, so it is put off until an added file is asked about.
    if (!this.hasRenames && this.deleted.length > 0 && paths.some(isAdded)) await this.findRenames()
    // A path that is not in the diff is looked up in the base's tree.
    const untouched = await this.snapshot.find(paths.filter(path => !this.byPath.has(path)))
    const versions = new Map(untouched.map(entry => [entry.path, entry]))
    for (const path of paths) {
      const was = this.byPath.get(path)?.before
      if (was) versions.set(path, was)
    }
    return versions
  }

  private async findRenames(): Promise<void> {
    const added = this.differences.flatMap(({before, now}) => (now && !before ? [now] : []))
    const unpaired = [...this.deleted, ...added].filter(({mode}) => mode !== 'submodule')
    await this.repository.prefetch?.(unpaired.map(({id}) => id!))
    const paired = await this.list('--find-renames', '-l5000').catch(async (error: unknown) => {
      // If a missing blob is the cause, reading the blobs gives a clearer error.
      await this.snapshot.read(unpaired, 0, () => undefined)
      throw error
    })
    for (const difference of paired) this.byPath.set(difference.path, difference)
    this.hasRenames = true
  }
}
