// Carries fixes to the index.
import {scan} from '../analyze/content/scanner'
import type {Git} from '../git/git'
import type {BlobEntry} from '../git/listings'
import type {Entry, Snapshot} from '../git/snapshots/source'
import {editIndex, writeBlobs} from '../git/write'
import {convertTo} from '../lint/finding'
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
  const converted: {path: string; bytes: Buffer}[] = []
  const toConvert = entries.filter(({path}) => byPath.get(path)!.ending)
  await index.read(toConvert, Infinity, ({path}, bytes) => {
    const info = scan([bytes!])
    if (info.isBinary || info.wideEncoding || info.isSigned) return
    const to = byPath.get(path)!.ending!
    const lfOnLine = info.shebangLine?.line === 1 ? 1 : undefined
    const endings = {...convertTo(to, info.endings.cr.count > 0), lfOnLine}
    // Without one CRLF in the blob, git would strip them all from the file on disk.
    const append = to === 'crlf' && !info.hasCr && !info.hasLf ? to : undefined
    converted.push({path, bytes: collect(applyEdit([bytes!], {endings, append}, undefined))})
  })
  const ids = new Map((await writeBlobs(git, converted)).map((id, at) => [converted[at]!.path, id]))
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
    const unchanged = files.map(({path}) => ({path}))
    await fixIndex(unchanged, index, git)
    await git.attempt(['update-index', '-q', '--unmerged', '--refresh'])
  } catch (error) {
    // The index may be locked. The files are fixed all the same, and only look modified.
    if (!(error instanceof Failure)) throw error
  }
}

export async function stage(rewrites: Rewrite[], git: Git): Promise<void> {
  const ids = await writeBlobs(git, rewrites)
  await editIndex(
    git,
    rewrites.map(({path, mode, before}, at) => ({path, mode, id: ids[at]!, was: before?.id})),
  )
}
