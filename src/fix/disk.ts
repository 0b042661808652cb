// Carries a result's fixes to the disk, and to the index where `git add` would not.
import type {Git} from '../git/git'
import type {DiskSnapshot} from '../git/snapshots/disk'
import {statInside, withFile, type OpenFile} from '../git/snapshots/files'
import type {Snapshot, WorkTree} from '../git/snapshots/source'
import type {FileContext} from '../lint/file-context'
import {cannotWork, type Finding, type Fixed} from '../lint/finding'
import {editOf, hasEdit, type FixPermission} from '../lint/fixes'
import type {Result} from '../lint/result'
import {Failure, orFailure, type FailureInfo} from '../util/errors'
import type {Progress} from '../util/threads'
import {planAttributes} from './attributes'
import {fixFile, type CircularFixes, type FixedFile} from './fix-file'
import {fixIndex, refreshIndex, stageRewrites, type IndexFix} from './index-entries'
import {addsLines, findingsByPath, planRewrites, type Rewrite} from './plan'
import {replaceFile, writeIfUnchanged} from './write-file'

export interface DiskOutcome {
  fixed: Fixed
  /** Files that someone else changed meanwhile, and that were left alone. */
  moving: string[]
  /** Files that were left alone, because their fix needs the index and there was no git to edit it with. */
  unstaged: string[]
  /** On files that could not be read or written. The others are fixed all the same. */
  failures: FailureInfo[]
  circular: CircularFixes[]
}

export interface DiskOptions extends FixPermission {
  /** Absent where the index must not be changed. */
  git?: Git
  /** Where `git` is absent, this may still tell the index that a file's size has changed, which stages nothing. */
  gitForRefresh?: Git
  /** Set in a hook that cannot add a file to the commit. It then adds no attribute, and refreshes only what cannot work. */
  isInHook?: boolean
  progress?: Progress
}

/** Fixes the files of one result after another, and keeps count of what came of it. */
export class DiskFixer {
  readonly outcome: DiskOutcome = {
    fixed: new Map(),
    moving: [],
    unstaged: [],
    failures: [],
    circular: [],
  }

  constructor(private readonly options: DiskOptions) {}

  async fixOnDisk(result: Result, disk: DiskSnapshot): Promise<void> {
    const {git, isInHook} = this.options
    this.outcome.failures.push(...disk.unread)

    const {indexFixes, resized} = this.rewriteFiles(result, disk.root)
    const {workTree} = disk
    if (!workTree) return

    if (git) await fixIndex(indexFixes, workTree.index, git)

    // A sparse checkout has these in the index alone.
    const sparse = result.fixable.filter(({path}) => disk.leftOut.has(path))
    if (sparse.length > 0) {
      await this.fixBlobs(
        {...result, fixable: sparse, findings: result.findings.filter(hasEdit)},
        disk,
      )
    }

    if (git && !isInHook) {
      const needLines = result.findings.filter(finding => addsLines(finding, this.options))
      for (const rewrite of await planAttributes(needLines, disk)) {
        await this.notingFailure(() =>
          this.writeAttributes(rewrite, {root: disk.root, workTree, git}),
        )
      }
    }
    await this.refreshIndex(resized, workTree)
  }

  /** Tells git that these files are unchanged, though their size is not. */
  async refreshIndex(paths: string[], {index}: WorkTree): Promise<void> {
    const git = this.options.git ?? this.options.gitForRefresh
    if (git) await this.notingFailure(() => refreshIndex(paths, index, git))
  }

  /** Fixes the blobs in the index, and leaves the disk alone. */
  async fixStaged(result: Result, index: Snapshot, root: string): Promise<void> {
    const findings: Finding[] = []
    for (const finding of result.findings) {
      const {fix} = finding
      if (fix?.kind === 'attributes') {
        if (this.options.isInHook) continue
        // Staging the user's untracked file would publish it with the next `git commit -a`.
        const [tracked] = await index.find([fix.file])
        if (!tracked && statInside(root, fix.file)) continue
      }
      findings.push(finding)
    }
    await this.fixBlobs({...result, findings}, index)
  }

  private async fixBlobs(result: Result, blobs: Snapshot): Promise<void> {
    const {git, unsafe} = this.options
    const {fixed, unstaged} = this.outcome
    const {rewrites} = await planRewrites(result, blobs, {unsafe})
    if (git) await stageRewrites(rewrites, git)

    for (const {path, findings} of rewrites) {
      if (!git) unstaged.push(path)
      else if (!fixed.has(path)) fixed.set(path, findings)
    }
  }

  /** Returns what is left to tell the index. */
  private rewriteFiles(result: Result, root: string): {indexFixes: IndexFix[]; resized: string[]} {
    const findingsOf = findingsByPath(result.findings)
    const indexFixes: IndexFix[] = []
    const resized: string[] = []

    const rewrite = (file: FileContext, open: OpenFile): void => {
      const fixed = this.rewriteFile(file, open, root)
      if (!fixed) return
      this.noteFixed(file.path, findingsOf(file.path, fixed.rules))

      const indexFix = indexFixFor(file, fixed)
      if (indexFix) indexFixes.push(indexFix)
      else if (fixed.hasNewBytes && hasStagedContent(file)) resized.push(file.path)
    }

    for (const [done, file] of result.fixable.entries()) {
      this.options.progress?.(done, result.fixable.length)
      const failure = orFailure(() => withFile(root, file.path, open => rewrite(file, open)))
      if (typeof failure === 'object') this.outcome.failures.push(failure)
    }
    return {indexFixes, resized}
  }

  /** Returns undefined if the file was left alone. */
  private rewriteFile(file: FileContext, open: OpenFile, root: string): FixedFile | undefined {
    const {unsafe, git, isInHook} = this.options
    const skips = isInHook ? isOptionalRefresh : undefined
    const {fixed, circular} = fixFile(file, open.content, {unsafe, isForDisk: true, skips})
    if (circular) this.outcome.circular.push(circular)
    if (!fixed) return undefined

    if (!git && indexFixFor(file, fixed)) {
      this.outcome.unstaged.push(file.path)
      return undefined
    }

    const content = fixed.hasNewBytes ? fixed.content : undefined
    const mode = fixed.mode === file.mode ? undefined : fixed.mode
    if (replaceFile(root, file.path, open, {content, mode})) return fixed

    this.outcome.moving.push(file.path)
    return undefined
  }

  private async writeAttributes(
    rewrite: Rewrite,
    {root, workTree, git}: {root: string; workTree: WorkTree; git: Git},
  ): Promise<void> {
    const {path, bytes, before, findings} = rewrite
    const [tracked] = await workTree.index.find([path])
    // Someone has deleted the file on disk, and one with only the new line would lose the others.
    if (tracked && !before) return

    // A sparse checkout has left it in the index alone, and git would commit no edit on disk.
    if (before && !statInside(root, path)) {
      await stageRewrites([rewrite], git)
      this.noteFixed(path, findings)
      return
    }

    if (!writeIfUnchanged(root, path, before?.bytes, bytes)) {
      this.outcome.moving.push(path)
      return
    }
    this.noteFixed(path, findings)

    // A file that eolint has made is staged, so that `git commit -a` includes it. `git add -N` would break `git stash`.
    if (!before) await stageRewrites([rewrite], git)
  }

  /** A folder may be read-only, or the index locked. The other fixes are made all the same. */
  private async notingFailure(work: () => Promise<void>): Promise<void> {
    try {
      await work()
    } catch (error) {
      if (!(error instanceof Failure)) throw error
      this.outcome.failures.push(error)
    }
  }

  private noteFixed(path: string, findings: Finding[]): void {
    const earlier = this.outcome.fixed.get(path) ?? []
    this.outcome.fixed.set(path, [...earlier, ...findings])
  }
}

/** A file that is only marked with `git add -N` has an empty blob, and a new entry would stage that. */
function hasStagedContent({checkIn}: FileContext): boolean {
  return checkIn?.indexBlob !== undefined && checkIn.indexBlob.size !== 0
}

function isOptionalRefresh(finding: Finding): boolean {
  return editOf(finding)?.isRefresh === true && !cannotWork(finding)
}

/** The part of a fix that `git add` would not take from the disk. */
function indexFixFor({path, mode, checkIn}: FileContext, fixed: FixedFile): IndexFix | undefined {
  if (!checkIn?.isTracked) return undefined

  const isModeUnseen = fixed.mode !== mode && !checkIn.trustsFileMode
  if (!isModeUnseen && !fixed.indexEnding) return undefined
  return {path, mode: isModeUnseen ? fixed.mode : undefined, ending: fixed.indexEnding}
}
