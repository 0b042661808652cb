// The ways to choose what is checked.
import {join} from 'node:path'
import {commitsBetween, readCommits, type Commit} from '../git/history'
import type {Repository} from '../git/repository'
import {changeSource} from './change'
import {CommitSnapshot} from './commit'
import type {DiskSnapshot} from './disk'
import {IndexSnapshot} from './index-snapshot'
import type {Entry, Snapshot, Source} from './source'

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
  const comparison = {flag: `--base ${mergeBase.slice(0, 12)}`, before: mergeBase, command, call: {variables}}
  return changeSource(repository, new CommitSnapshot(repository, head), comparison)
}

export async function stagedSource(repository: Repository): Promise<Source> {
  const index = new IndexSnapshot(repository)
  const [head] = await readCommits(repository.git, ['HEAD'])
  const before = head?.id ?? (await repository.git.line(['hash-object', '-t', 'tree', '--stdin']))
  const command = ['diff-index', '--cached', '--ita-invisible-in-index', ...RAW, before]
  return changeSource(repository, index, {flag: '--staged', before, command})
}

/** Each commit of a range by itself. A merge answers only for what differs from all its parents. */
export async function* eachCommitSources(
  repository: Repository,
  base: string,
  head: string,
  adjust: (source: Source) => Source,
): AsyncIterable<Source> {
  const {git, prefetch} = repository
  const sources: Source[] = []
  for (const {id, parents} of (await readCommits(git, await commitsBetween(git, base, head))) as Commit[]) {
    const [first] = parents
    if (!first) {
      sources.push({...wholeSource(new CommitSnapshot(repository, id)), commit: id})
      continue
    }
    const source = await rangeSource(repository, first, id)
    for (const other of parents.slice(1)) {
      const differing = new Set((await rangeSource(repository, other, id)).policy.change!.paths)
      source.changed = source.changed!.filter(({path}) => differing.has(path))
      source.policy.change!.paths = source.policy.change!.paths.filter(path => differing.has(path))
    }
    sources.push({...source, commit: id})
  }
  const touched = sources.flatMap(({changed = [], change}) => changed.concat(change?.replaced ?? []))
  await prefetch?.(touched.filter(({mode}) => mode !== 'submodule').map(({id}) => id!))
  // Each is let go once it has been checked, with all that it read.
  for (let source; (source = sources.shift());) yield adjust(source)
}

/** The files on disk that another source selects, compared with the same past. */
export async function onDisk(source: Source, disk: DiskSnapshot): Promise<Source> {
  const selected = source.changed ?? (await source.snapshot.list())
  const ownsPolicy = source.policy.snapshot === source.snapshot
  return {
    snapshot: disk,
    changed: await disk.find(selected.map(({path}) => path)),
    before: source.before,
    change: source.change,
    policy: ownsPolicy ? {...source.policy, snapshot: disk} : source.policy,
  }
}
