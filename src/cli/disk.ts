// The requests that read the files on disk.
import {join} from 'node:path'
import {expectConfiguration} from '../config/load'
import {CONFIGURATIONS} from '../config/policy-file'
import {diskSource, onDisk} from '../git/change/sources'
import {DiskSnapshot} from '../git/snapshots/disk'
import type {Source} from '../git/snapshots/source'
import type {Flags} from './flags'
import {hookSource} from './hook'
import {existsOnDisk, requireWorkTree, type Place} from './place'

/** Every file on disk, or those that a hook was given. */
export async function openDiskSource(place: Place, {config}: Flags): Promise<Source> {
  const {root, repository, named} = place
  // Git is listing the files by the time this runs.
  if (config || CONFIGURATIONS.some(path => existsOnDisk(join(root, path)))) setImmediate(expectConfiguration)
  const disk = await openDisk(place)
  return repository && named && isInHook() ? hookSource(disk, repository) : diskSource(disk, repository)
}

function openDisk(place: Place, trackedOnly: boolean = false): Promise<DiskSnapshot> {
  const {root, repository, named} = place
  requireWorkTree(place)
  return DiskSnapshot.open(root, repository, {named, trackedOnly, readsSparse: trackedOnly})
}

/** The same files as they are on disk. */
export async function sourceOnDisk({source, place}: {source: Source; place: Place}): Promise<Source> {
  return source.snapshot.isOnDisk ? source : onDisk(source, await openDisk(place, true))
}

/** Git gives a commit's hooks the index, and pre-commit and prek name themselves at every stage. */
function isInHook(): boolean {
  return Boolean(process.env.PRE_COMMIT || process.env.GIT_INDEX_FILE)
}
