// The sources whose files are on disk.
import {readCommits} from '../history'
import type {Repository} from '../repository'
import {CommitSnapshot} from '../snapshots/commit'
import {DiskSnapshot} from '../snapshots/disk'
import {pathsOf, type Base, type Entry, type Source} from '../snapshots/source'
import {wholeSource} from './sources'

/** All files on disk. `HEAD` is read only if `keep` asks what a file was. */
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

/** The files on disk that another source selects, compared with the same past. */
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
