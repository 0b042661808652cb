// Carries fixes to the index.
import {scan} from '../analyze/content/scanner'
import type {Git} from '../git/git'
import type {BlobEntry} from '../git/listings'
import {pathsOf, type Entry, type Snapshot} from '../git/snapshots/source'
import {editIndex, writeBlobs} from '../git/write'
import {convertTo} from '../lint/edit'
import {collect, type Ending, type Mode} from '../util/content'
import {Failure} from '../util/errors'
import {applyEdit} from './edit'
import type {Rewrite} from './plan'

export interface IndexFix {
  path: string
  mode?: Mode
  ending?: Ending
}

/** Edits the blob that the index already has, so that none of the user's own edits is staged. */
export async function fixIndex(fixes: IndexFix[], index: Snapshot, git: Git): Promise<void> {
  if (fixes.length === 0) return
  const byPath = new Map(fixes.map(fix => [fix.path, fix]))
  const entries = (await index.find([...byPath.keys()])) as BlobEntry[]
  const converted = new Map<string, Buffer>()
  await index.read(
    entries.filter(({path}) => byPath.get(path)!.ending),
    Infinity,
    ({path}, bytes) => {
      const info = scan([bytes!])
      if (info.isBinary || info.wideEncoding || info.isSigned) return
      const to = byPath.get(path)!.ending!
      const lfOnLine = info.shebangLine?.line === 1 ? 1 : undefined
      // Without one CRLF in the blob, git would strip them all from the file on disk.
      const append = to === 'crlf' && !info.hasCr && !info.hasLf ? to : undefined
      converted.set(
        path,
        collect(
          applyEdit(
            [bytes!],
            {endings: {...convertTo(to, info.endings.cr.count > 0), lfOnLine}, append},
            undefined,
          ),
        ),
      )
    },
  )
  const written = await writeBlobs(git, [...converted.values()])
  const ids = new Map([...converted.keys()].map((path, at) => [path, written[at]!]))
  await editIndex(
    git,
    entries.map(({path, mode, id}) => ({
      path,
      mode: byPath.get(path)!.mode ?? mode,
      id: ids.get(path) ?? id,
      was: id,
    })),
  )
}

/**
 * Git takes a file for modified, without comparing it, if its size is not the one that the index has noted.
 * Writing the entries anew makes it compare them.
 */
export async function refreshIndex(files: Entry[], index: Snapshot, git: Git): Promise<void> {
  if (files.length === 0) return
  try {
    await fixIndex(
      pathsOf(files).map(path => ({path})),
      index,
      git,
    )
    await git.attempt(['update-index', '-q', '--unmerged', '--refresh'])
  } catch (error) {
    // The index may be locked. The files are fixed all the same, and only look modified.
    if (!(error instanceof Failure)) throw error
  }
}

export async function stage(rewrites: Rewrite[], git: Git): Promise<void> {
  const ids = await writeBlobs(
    git,
    rewrites.map(({bytes}) => bytes),
  )
  await editIndex(
    git,
    rewrites.map(({path, mode, before}, at) => ({path, mode, id: ids[at]!, was: before?.id})),
  )
}
