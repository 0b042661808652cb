// The requests that read the files on disk.
import {join} from 'node:path'
import {expectConfiguration} from '../config/load'
import {CONFIGURATIONS} from '../config/policy-file'
import {diskSource, onDisk} from '../git/change/sources'
import {branchPointOf, rangeSource, stagedSource} from '../git/change/sources'
import {provenMergeBase, readCommits} from '../git/history'
import {shallowCommits, type Repository} from '../git/repository'
import {DiskSnapshot} from '../git/snapshots/disk'
import {withoutInherited, type Source} from '../git/snapshots/source'
import {splitNul} from '../util/paths'
import type {Flags} from './flags'
import {existsOnDisk, requireWorkTree, type Workspace} from './workspace'

/** Every file on disk, or those that a hook was given. */
export async function wholeDiskSource(workspace: Workspace, {config}: Flags): Promise<Source> {
  const {root, repository, named} = workspace
  // Git is listing the files by the time this runs.
  if (config || CONFIGURATIONS.some(path => existsOnDisk(join(root, path)))) setImmediate(expectConfiguration)
  const disk = await openDisk(workspace)
  return repository && named && isInHook() ? hookSource(disk, repository) : diskSource(disk, repository)
}

function openDisk(workspace: Workspace, trackedOnly: boolean = false): Promise<DiskSnapshot> {
  const {root, repository, named} = workspace
  requireWorkTree(workspace)
  return DiskSnapshot.open(root, repository, {named, trackedOnly, readsSparse: trackedOnly})
}

/** The same files as they are on disk. */
export async function sourceOnDisk({
  source,
  workspace,
}: {
  source: Source
  workspace: Workspace
}): Promise<Source> {
  return source.snapshot.isOnDisk ? source : onDisk(source, await openDisk(workspace, true))
}

/** Git gives a commit's hooks the index, and pre-commit and prek name themselves at every stage. */
function isInHook(): boolean {
  return Boolean(process.env.PRE_COMMIT || process.env.GIT_INDEX_FILE)
}

// A hook manager names files and nothing else, so what is happening to them is worked out here.

/** The files on disk. One that is being changed is judged as a change, and any other whole. */
export async function hookSource(disk: DiskSnapshot, repository: Repository): Promise<Source> {
  const [source, edited] = await Promise.all([
    changeUnderWay(repository),
    repository.git.run(['ls-files', '--modified', '-z']).then(splitNul),
  ])
  return {
    ...source,
    snapshot: disk,
    changed: withoutInherited(await disk.list(), source.bases),
    change: {...source.change!, only: new Set([...source.bases[0]!.paths, ...edited])},
    policy: {snapshot: disk},
  }
}

/** A push, or `pre-commit run --from-ref`, is about a range. */
async function changeUnderWay(repository: Repository): Promise<Source> {
  const {PRE_COMMIT_FROM_REF: from, PRE_COMMIT_TO_REF: to} = process.env
  const [base, head] = from && to ? await readCommits(repository.git, [from, to]) : []
  const start =
    base && head && (await provenMergeBase(repository.git, base.id, head.id, shallowCommits(repository)))
  if (!start) return stagedSource(repository)
  // Once the default branch holds the head, it says nothing of where the branch began.
  const findBranchPoint = (): Promise<string | undefined> =>
    branchPointOf(repository, [head.id]).then(id => (id === head.id ? undefined : id))
  return rangeSource(repository, head.id, [start], findBranchPoint)
}
