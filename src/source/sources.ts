// The ways to choose what is checked.
import {join} from 'node:path'
import {isRegular} from '../base/content'
import type {GitCall} from '../git/git'
import {commitsBetween, readCommits, type Commit} from '../git/history'
import {parseDifferences, type Difference} from '../git/listings'
import type {Repository} from '../git/repository'
import {CommitSnapshot} from './commit'
import type {DiskSnapshot} from './disk'
import {IndexSnapshot} from './index-snapshot'
import type {Before, Entry, Snapshot, Source} from './source'

const RAW = ['--raw', '-z', '--no-abbrev', '--no-ext-diff', '--ignore-submodules=none']

export function wholeSource(snapshot: Snapshot): Source {
  return {snapshot, policy: {snapshot}}
}

/** All files on disk. `HEAD` is read only if `keep` asks what a file was. */
export function diskSource(disk: DiskSnapshot, repository: Repository | undefined): Source {
  if (!repository) return wholeSource(disk)
  const snapshot = new CommitSnapshot(repository, 'HEAD')
  const versionsOf = async (paths: string[]): Promise<Map<string, Entry>> => {
    const [head] = await readCommits(repository.git, ['HEAD'])
    return new Map(head ? (await snapshot.find(paths)).map(entry => [entry.path, entry]) : [])
  }
  return {...wholeSource(disk), before: {snapshot, versionsOf}}
}

export function rangeSource(repository: Repository, mergeBase: string, head: string): Promise<Source> {
  const command = ['diff-tree', '-r', ...RAW, mergeBase, head]
  // Git would load the index first, which in a large tree takes five times as long as the comparison.
  const variables = {GIT_INDEX_FILE: join(repository.commonDirectory, 'no-such-index')}
  return changeSource(repository, new CommitSnapshot(repository, head), mergeBase, command, {variables})
}

export async function stagedSource(repository: Repository): Promise<Source> {
  const index = new IndexSnapshot(repository)
  const [head] = await readCommits(repository.git, ['HEAD'])
  const before = head?.id ?? (await repository.git.line(['hash-object', '-t', 'tree', '--stdin']))
  return changeSource(repository, index, before, [
    'diff-index',
    '--cached',
    '--ita-invisible-in-index',
    ...RAW,
    before,
  ])
}

/** Each commit of a range by itself. A merge answers only for what differs from all its parents. */
export async function* eachCommitSources(
  repository: Repository,
  base: string,
  head: string,
  adjust: (source: Source) => Source,
): AsyncIterable<Source> {
  const {git} = repository
  for (const {id, parents} of (await readCommits(git, await commitsBetween(git, base, head))) as Commit[]) {
    const [first] = parents
    if (!first) {
      yield adjust({...wholeSource(new CommitSnapshot(repository, id)), commit: id})
      continue
    }
    const source = await rangeSource(repository, first, id)
    for (const other of parents.slice(1)) {
      const differing = new Set((await rangeSource(repository, other, id)).policy.change!.paths)
      source.changed = source.changed!.filter(({path}) => differing.has(path))
      source.policy.change!.paths = source.policy.change!.paths.filter(path => differing.has(path))
    }
    yield adjust({...source, commit: id})
  }
}

/** The files on disk that another source selects, compared with the same past. */
export async function onDisk(source: Source, disk: DiskSnapshot): Promise<Source> {
  const selected = source.changed ?? (await source.snapshot.list())
  const ownsPolicy = source.policy.snapshot === source.snapshot
  return {
    snapshot: disk,
    changed: await disk.find(selected.map(({path}) => path)),
    before: source.before,
    policy: ownsPolicy ? {...source.policy, snapshot: disk} : source.policy,
  }
}

async function changeSource(
  repository: Repository,
  snapshot: Snapshot,
  beforeId: string,
  command: string[],
  call?: GitCall,
): Promise<Source> {
  const differences = async (option: string[]): Promise<Difference[]> =>
    parseDifferences(await repository.git.run([...command, ...option, '--'], call))
  const all = await differences(['--no-renames'])

  // Finding renames reads the deleted files, so it waits until someone asks what an added file was.
  const versionsOf: Before['versionsOf'] = async paths => {
    const wanted = new Set(paths)
    const deleted = all.flatMap(({before, now}) => (before && !now ? [before] : []))
    const added = all.flatMap(({before, now}) => (now && !before ? [now] : []))
    const mayBeRenamed = deleted.length > 0 && added.some(({path}) => wanted.has(path))
    if (mayBeRenamed)
      await repository.prefetch?.(
        [...deleted, ...added].filter(({mode}) => mode !== 'submodule').map(({id}) => id),
      )
    const pairs = mayBeRenamed ? await differences(['--find-renames', '-l5000']) : all
    const versions = new Map<string, Entry>()
    for (const {path, before} of pairs)
      if (before && wanted.has(path) && isRegular(before.mode)) versions.set(path, before)
    // A file that the change left alone was what it is.
    const touched = new Set(all.map(({path}) => path))
    for (const entry of await before.find(paths.filter(path => !touched.has(path))))
      versions.set(entry.path, entry)
    return versions
  }

  const before = new CommitSnapshot(repository, beforeId)
  return {
    snapshot,
    changed: all.flatMap(({now}) => now ?? []),
    before: {snapshot: before, versionsOf},
    policy: {snapshot, change: {before, paths: all.map(({path}) => path)}},
  }
}
