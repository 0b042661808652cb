// Carries a result's fixes to the disk, and to the index where `git add` would not.
import type {Git} from '../git/git'
import type {DiskSnapshot} from '../git/snapshots/disk'
import {withFile} from '../git/snapshots/files'
import type {Snapshot} from '../git/snapshots/source'
import type {FileContext} from '../lint/file-context'
import type {Finding} from '../lint/finding'
import type {Result} from '../lint/result'
import {failureInfoOf, type FailureInfo} from '../util/errors'
import type {Progress} from '../util/threads'
import {fixFile} from './fix-file'
import {findingsByPath, planAttributes} from './plan'
import {fixIndex, planStaged, stage, type IndexFix} from './staged'
import {replaceFile, writeIfUnchanged} from './write-file'

export interface DiskOutcome {
  /** The files that were changed, each with the findings that this mended. */
  fixed: Map<string, Finding[]>
  /** Files that someone else changed meanwhile, and that were left alone. */
  moving: string[]
  /** Files that were left alone, because their fix needs the index and there was no git to edit it with. */
  unstaged: string[]
  /** On files that could not be read or written. The others are mended all the same. */
  failures: FailureInfo[]
}

export async function fixOnDisk(
  result: Result,
  disk: DiskSnapshot,
  git: Git | undefined,
  unsafe: boolean,
  progress?: Progress,
): Promise<DiskOutcome> {
  const outcome: DiskOutcome = {fixed: new Map(), moving: [], unstaged: [], failures: [...disk.unread]}
  const findingsOf = findingsByPath(result.findings)
  const indexFixes: IndexFix[] = []

  const fixOne = (file: FileContext): void => {
    const {path} = file
    withFile(disk.root, path, open => {
      const mended = fixFile(file, open.content, {unsafe, isForDisk: true})
      if (!mended) return
      const mode = mended.mode === file.mode ? undefined : mended.mode
      const indexMode = file.checkIn?.trustsFileMode === false ? mode : undefined
      const needsIndex = file.checkIn?.isTracked && (indexMode ?? mended.indexEnding)
      if (needsIndex && !git) return void outcome.unstaged.push(path)
      if (!replaceFile(disk.root, path, open, mended.hasNewBytes ? mended.content : undefined, mode))
        return void outcome.moving.push(path)
      outcome.fixed.set(path, findingsOf(path, mended.rules))
      if (needsIndex) indexFixes.push({path, mode: indexMode, ending: mended.indexEnding})
    })
  }
  for (const [done, file] of result.fixable.entries()) {
    progress?.(done, result.fixable.length)
    try {
      fixOne(file)
    } catch (error) {
      outcome.failures.push(failureInfoOf(error))
    }
  }
  if (git && disk.workTree) await fixIndex(indexFixes, disk.workTree.index, git)
  const sparse = result.fixable.filter(({path}) => disk.leftOut.has(path))
  if (sparse.length > 0) await fixStaged({...result, fixable: sparse}, disk, git, unsafe, outcome)
  if (unsafe) await addAttributes(result, disk, outcome)
  return outcome
}

/** Mends the blobs in the index alone, and adds to `outcome`. */
export async function fixStaged(
  result: Result,
  blobs: Snapshot,
  git: Git | undefined,
  unsafe: boolean,
  {fixed, unstaged}: DiskOutcome,
): Promise<void> {
  const rewrites = await planStaged(result, blobs, unsafe)
  if (git) await stage(rewrites, git)
  for (const {path, findings} of rewrites) {
    if (!git) unstaged.push(path)
    else if (!fixed.has(path)) fixed.set(path, findings)
  }
}

async function addAttributes(
  result: Result,
  disk: DiskSnapshot,
  {fixed, moving}: DiskOutcome,
): Promise<void> {
  const rewrite = await planAttributes(result, disk)
  if (!rewrite) return
  const {path, bytes, before, findings} = rewrite
  if (writeIfUnchanged(disk.root, path, before?.bytes, bytes))
    fixed.set(path, [...(fixed.get(path) ?? []), ...findings])
  else moving.push(path)
}
