// Carries a result's fixes to the disk, and to the index where `git add` would not.
import {scan} from '../analyze/content/scanner'
import type {Git} from '../git/git'
import type {BlobEntry} from '../git/listings'
import type {DiskSnapshot} from '../git/snapshots/disk'
import {withFile} from '../git/snapshots/files'
import type {Entry, Snapshot} from '../git/snapshots/source'
import {editIndex, intendToAdd, writeBlobs} from '../git/write'
import type {FileContext} from '../lint/file-context'
import {cannotWork, type Finding, type Fixed} from '../lint/finding'
import {convertTo, editOf, hasEdit} from '../lint/fixes'
import type {Result} from '../lint/result'
import {collect, type Ending, type Mode} from '../util/content'
import {Failure, ifFailure, orFailure, type FailureInfo} from '../util/errors'
import {keyedByPath} from '../util/paths'
import type {Progress} from '../util/threads'
import {planAttributes} from './attributes'
import {applyEdit} from './edit'
import {fixFile, type CircularFixes} from './fix-file'
import {addsLines, findingsByPath, planRewrites} from './plan'
import {replaceFile, writeIfUnchanged} from './write-file'

interface Outcome {
  fixed: Fixed
  /** Files that someone else changed meanwhile, and that were left alone. */
  moving: string[]
  /** Files that were left alone, because their fix needs the index and there was no git to edit it with. */
  unstaged: string[]
  /** On files that could not be read or written. The others are fixed all the same. */
  failures: FailureInfo[]
  circular: CircularFixes[]
}

export interface DiskOptions {
  unsafe: boolean
  /** Absent where the index must not be changed. */
  git?: Git
  /** Where `git` is absent, this may still tell the index that a file's size has changed, which stages nothing. */
  gitForRefresh?: Git
  /** Set in a hook that cannot add a file to the commit. It then adds no attribute, and refreshes only what cannot work. */
  isInHook?: boolean
  progress?: Progress
}

export async function fixOnDisk(
  result: Result,
  disk: DiskSnapshot,
  options: DiskOptions,
): Promise<Outcome> {
  const {unsafe, git, gitForRefresh = git, isInHook, progress} = options
  const outcome: Outcome = {
    fixed: new Map(),
    moving: [],
    unstaged: [],
    failures: [...disk.unread],
    circular: [],
  }
  const findingsOf = findingsByPath(result.findings)
  const indexFixes: IndexFix[] = []
  const resized: FileContext[] = []
  const skips = (finding: Finding): boolean =>
    Boolean(isInHook && editOf(finding)?.isRefresh && !cannotWork(finding))

  const fixOne = (file: FileContext): void => {
    const {path, checkIn} = file
    withFile(disk.root, path, open => {
      const {fixed, circular} = fixFile(file, open.content, {unsafe, isForDisk: true, skips})
      if (circular) outcome.circular.push(circular)
      if (!fixed) return
      const mode = fixed.mode === file.mode ? undefined : fixed.mode
      const indexMode = checkIn?.trustsFileMode === false ? mode : undefined
      const needsIndex = checkIn?.isTracked && (indexMode ?? fixed.indexEnding)
      if (needsIndex && !git) return void outcome.unstaged.push(path)
      if (
        !replaceFile(disk.root, path, open, fixed.hasNewBytes ? fixed.content : undefined, mode)
      ) {
        return void outcome.moving.push(path)
      }
      outcome.fixed.set(path, findingsOf(path, fixed.rules))
      if (needsIndex) indexFixes.push({path, mode: indexMode, ending: fixed.indexEnding})
      // A file that is only marked with `git add -N` has an empty blob, and a new entry would stage that.
      else if (checkIn?.index?.size && fixed.hasNewBytes) resized.push(file)
    })
  }
  for (const [done, file] of result.fixable.entries()) {
    progress?.(done, result.fixable.length)
    const failure = orFailure(() => fixOne(file))
    if (failure) outcome.failures.push(failure)
  }
  if (git && disk.workTree) await fixIndex(indexFixes, disk.workTree.index, git)
  const sparse = result.fixable.filter(({path}) => disk.leftOut.has(path))
  if (sparse.length > 0) {
    await fixStaged({...result, fixable: sparse}, disk, {...options, isInHook: true}, outcome)
  }
  const lines = isInHook ? [] : result.findings.filter(finding => addsLines(finding, options))
  if (git && disk.workTree) await addAttributes(lines, disk, git, outcome)
  if (gitForRefresh && disk.workTree) {
    await refreshIndex(resized, disk.workTree.index, gitForRefresh)
  }
  return outcome
}

/** Fixes the blobs in the index alone, and adds to `outcome`. */
export async function fixStaged(
  result: Result,
  blobs: Snapshot,
  {git, unsafe, isInHook}: DiskOptions,
  {fixed, unstaged}: Outcome,
): Promise<void> {
  const findings = isInHook ? result.findings.filter(hasEdit) : result.findings
  const {rewrites} = await planRewrites({...result, findings}, blobs, {unsafe})
  if (git) {
    const ids = await writeBlobs(git, rewrites)
    const edits = rewrites.map(({path, mode, before}, at) => ({
      path,
      mode,
      id: ids[at]!,
      was: before?.id,
    }))
    await editIndex(git, edits)
  }
  for (const {path, findings} of rewrites) {
    if (!git) unstaged.push(path)
    else if (!fixed.has(path)) fixed.set(path, findings)
  }
}

async function addAttributes(
  lines: Finding[],
  disk: DiskSnapshot,
  git: Git,
  outcome: Outcome,
): Promise<void> {
  const {fixed, moving, failures} = outcome
  for (const {path, bytes, before, findings} of await planAttributes(lines, disk)) {
    const [tracked] = await disk.workTree!.index.find([path])
    // Someone has deleted the file on disk, and one with only the new line would lose the others.
    if (tracked && !before) continue
    const written = orFailure(() => writeIfUnchanged(disk.root, path, before?.bytes, bytes))
    if (written === false) moving.push(path)
    else if (written !== true) failures.push(written)
    else {
      fixed.set(path, [...(fixed.get(path) ?? []), ...findings])
      // The index may be locked.
      const keep = (error: unknown): unknown =>
        error instanceof Failure ? failures.push(error) : Promise.reject(error)
      if (!tracked) await intendToAdd(git, path).catch(keep)
    }
  }
}

interface IndexFix {
  path: string
  mode?: Mode
  ending?: Ending
}

/** Edits the blob that the index already has, so that none of the user's own edits is staged. */
async function fixIndex(fixes: IndexFix[], index: Snapshot, git: Git): Promise<void> {
  if (fixes.length === 0) return
  const byPath = keyedByPath(fixes)
  const entries = (await index.find([...byPath.keys()])) as BlobEntry[]
  const converted: {path: string; bytes: Buffer}[] = []
  const toConvert = entries.filter(({path}) => byPath.get(path)!.ending)
  await index.read(toConvert, Infinity, ({path}, bytes) => {
    const info = scan([bytes!])
    if (info.isBinary || info.wideEncoding || info.isSigned) return
    const to = byPath.get(path)!.ending!
    const lfOnLine = info.shebangLine?.line === 1 ? 1 : undefined
    const endings = {...convertTo(to, {isCrOnly: info.endings.cr.count > 0}), lfOnLine}
    // Without one CRLF in the blob, git would strip them all from the file on disk.
    const append = to === 'crlf' && !info.hasCr && !info.hasLf ? to : undefined
    converted.push({path, bytes: collect(applyEdit([bytes!], {endings, append}, undefined))})
  })
  const ids = new Map((await writeBlobs(git, converted)).map((id, at) => [converted[at]!.path, id]))
  const modeOf = ({path, mode}: Entry): Mode => byPath.get(path)!.mode ?? mode
  const edits = entries.map(old => ({
    ...old,
    mode: modeOf(old),
    id: ids.get(old.path) ?? old.id,
    was: old.id,
  }))
  await editIndex(git, edits)
}

/**
 * Git takes a file for modified, without comparing it, if its size is not the one that the index has noted.
 * Writing the entries anew makes it compare them.
 */
async function refreshIndex(files: Entry[], index: Snapshot, git: Git): Promise<void> {
  if (files.length === 0) return
  const unchanged = files.map(({path}) => ({path}))
  await fixIndex(unchanged, index, git)
    .then(() => git.attempt(['update-index', '-q', '--unmerged', '--refresh']))
    // The index may be locked. The files are fixed all the same, and only look modified.
    .catch(ifFailure(undefined))
}
