// Carries a result's fixes to the disk, and to the index where `git add` would not.
import {collect, type Ending, type Mode} from '../base/content'
import {Failure} from '../base/errors'
import type {Progress} from '../base/threads'
import {convertTo} from '../edit/endings'
import {applyEdit} from '../edit/edit'
import {findingsByPath, planAttributes, planChanges} from './changes'
import type {Result} from '../judge/result'
import {hasOwnFix, type Finding} from '../rules/finding'
import {mend} from './mend'
import type {Evidence} from '../rules/evidence'
import type {Git} from '../git/git'
import type {BlobEntry} from '../git/listings'
import {updateIndex, writeBlobs} from '../git/write'
import {scan} from '../scan/scanner'
import type {DiskSnapshot} from '../source/disk'
import {withFile} from '../source/files'
import type {Snapshot} from '../source/source'
import {createFile} from './create'
import {replaceFile} from './replace'

export interface DiskOutcome {
  /** The files that were changed, each with the findings that this mended. */
  fixed: Map<string, Finding[]>
  /** Files that someone else changed meanwhile, and that were left alone. */
  moving: string[]
  /** Files that could not be written. The others are mended all the same. */
  failures: Failure[]
}

interface IndexFix {
  path: string
  mode?: Mode
  ending?: Ending
}

export async function fixOnDisk(
  result: Result,
  disk: DiskSnapshot,
  git: Git | undefined,
  unsafe: boolean,
  progress?: Progress,
): Promise<DiskOutcome> {
  const outcome: DiskOutcome = {fixed: new Map(), moving: [], failures: []}
  const findingsOf = findingsByPath(result.findings)
  const indexFixes: IndexFix[] = []

  const fixFile = (file: Evidence): void => {
    const {path} = file
    withFile(disk.root, path, open => {
      const mended = mend(file, open.content, {unsafe, isForDisk: true})
      if (!mended) return
      const mode = mended.mode === file.mode ? undefined : mended.mode
      if (!replaceFile(disk.root, path, open, mended.hasNewBytes ? mended.content : undefined, mode))
        return void outcome.moving.push(path)
      outcome.fixed.set(path, findingsOf(path, mended.rules))
      const indexMode = file.checkIn?.trustsFileMode === false ? mode : undefined
      if (file.checkIn?.isTracked && (indexMode ?? mended.indexEnding))
        indexFixes.push({path, mode: indexMode, ending: mended.indexEnding})
    })
  }
  for (const [done, file] of result.mendable.entries()) {
    progress?.(done, result.mendable.length)
    try {
      fixFile(file)
    } catch (error) {
      if (!(error instanceof Failure)) throw error
      outcome.failures.push(error)
    }
  }
  if (git && disk.workTree) await fixIndex(indexFixes, disk.workTree.index, git)
  if (unsafe) await addAttributes(result, disk, outcome)
  return outcome
}

/** Edits the blob that the index already has, so that none of the user's own edits is staged. */
async function fixIndex(fixes: IndexFix[], index: Snapshot, git: Git): Promise<void> {
  if (fixes.length === 0) return
  const byPath = new Map(fixes.map(fix => [fix.path, fix]))
  const entries = (await index.find([...byPath.keys()])) as BlobEntry[]
  const converted = new Map<string, Buffer>()
  await index.read(
    entries.filter(({path}) => byPath.get(path)!.ending),
    Infinity,
    ({path}, bytes) => {
      const facts = scan([bytes!])
      if (facts.isBinary || facts.wide) return
      const to = byPath.get(path)!.ending!
      const lfOnLine = facts.shebangLine?.line === 1 ? 1 : undefined
      converted.set(
        path,
        collect(
          applyEdit([bytes!], {endings: {...convertTo(to, facts.endings.cr.count > 0), lfOnLine}}, undefined),
        ),
      )
    },
  )
  const written = await writeBlobs(git, [...converted.values()])
  const ids = new Map([...converted.keys()].map((path, at) => [path, written[at]!]))
  await updateIndex(
    git,
    entries.map(({path, mode, id}) => ({
      path,
      mode: byPath.get(path)!.mode ?? mode,
      id: ids.get(path) ?? id,
    })),
  )
}

/** Mends what is staged, so that a commit that is under way gets the fixes. Returns the paths that changed. */
export async function fixStaged(
  result: Result,
  index: Snapshot,
  git: Git,
  unsafe: boolean,
): Promise<Map<string, Finding[]>> {
  const findings = result.findings.filter(hasOwnFix)
  const {changes} = await planChanges({...result, findings}, index, unsafe)
  const ids = await writeBlobs(
    git,
    changes.map(({bytes}) => bytes),
  )
  await updateIndex(
    git,
    changes.map(({path, mode}, at) => ({path, mode, id: ids[at]!})),
  )
  return new Map(changes.map(({path, findings}) => [path, findings]))
}

async function addAttributes(
  result: Result,
  disk: DiskSnapshot,
  {fixed, moving}: DiskOutcome,
): Promise<void> {
  const change = await planAttributes(result, disk)
  if (!change) return
  const {path, bytes, before, findings} = change
  const written = withFile(
    disk.root,
    path,
    open =>
      Boolean(before?.bytes.equals(collect(open.content))) && replaceFile(disk.root, path, open, [bytes]),
  )
  if (written === 'absent') createFile(disk.root, path, bytes)
  if (written === true || written === 'absent') fixed.set(path, [...(fixed.get(path) ?? []), ...findings])
  else moving.push(path)
}
