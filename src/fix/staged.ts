// Carries fixes to the index.
import {scan} from '../analyze/content/scanner'
import type {Git} from '../git/git'
import type {BlobEntry} from '../git/listings'
import type {Snapshot} from '../git/snapshots/source'
import {editIndex, writeBlobs} from '../git/write'
import {convertTo} from '../lint/edit'
import {hasOwnFix} from '../lint/finding'
import type {Result} from '../lint/result'
import {collect, type Ending, type Mode} from '../util/content'
import {applyEdit} from './edit'
import {planRewrites, type Rewrite} from './plan'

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

/** What would mend the staged files, so that a commit that is under way gets the fixes. */
export async function planStaged(result: Result, index: Snapshot, unsafe: boolean): Promise<Rewrite[]> {
  return (await planRewrites({...result, findings: result.findings.filter(hasOwnFix)}, index, unsafe))
    .rewrites
}

export async function stage(rewrites: Rewrite[], git: Git): Promise<void> {
  const ids = await writeBlobs(
    git,
    rewrites.map(({bytes}) => bytes),
  )
  await editIndex(
    git,
    rewrites.map(({path, mode, before}, at) => ({path, mode, id: ids[at]!, was: before!.id!})),
  )
}
