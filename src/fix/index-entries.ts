// Makes fixes in the index. Each starts from the blob that the index already has, so none of the user's edits is staged.
import {scan} from '../analyze/content/scanner'
import {editIndex, type IndexEdit} from '../git/edit-index'
import type {Git} from '../git/git'
import type {GitSnapshot} from '../git/snapshots/source'
import {storeBlobs} from '../git/write'
import {convertTo} from '../lint/fixes'
import {toBuffer, type Ending, type Mode} from '../util/content'
import {Failure} from '../util/errors'
import {keyedByPath} from '../util/paths'
import {counted} from '../util/text'
import {applyEdit} from './edit'
import type {Rewrite} from './plan'

export interface IndexFix {
  path: string
  mode?: Mode
  ending?: Ending
}

export async function stageRewrites(rewrites: Rewrite[], git: Git): Promise<void> {
  const stored = await storeBlobs(git, rewrites)
  const edits = stored.map(({path, mode, id, before}) => ({path, mode, id, previousId: before?.id}))
  await editIndex(git, edits)
}

export async function fixIndex(fixes: IndexFix[], index: GitSnapshot, git: Git): Promise<void> {
  if (fixes.length === 0) return
  const fixesByPath = keyedByPath(fixes)
  const entries = await index.find([...fixesByPath.keys()])

  const converted: {path: string; bytes: Buffer}[] = []
  const toConvert = entries.filter(({path}) => fixesByPath.get(path)?.ending)
  await index.read(toConvert, Infinity, ({path}, blob) => {
    const to = fixesByPath.get(path)?.ending
    const bytes = blob && to && convertBlob(blob, to)
    if (bytes) converted.push({path, bytes})
  })
  const newBlobs = keyedByPath(await storeBlobs(git, converted))

  const edits = entries.map(({path, mode, id}): IndexEdit => ({
    path,
    mode: fixesByPath.get(path)?.mode ?? mode,
    id: newBlobs.get(path)?.id ?? id,
    previousId: id,
  }))
  await editIndex(git, edits)
}

/** Undefined for a blob that a conversion could break. */
function convertBlob(blob: Buffer, to: Ending): Buffer | undefined {
  const info = scan([blob])
  if (info.isBinary || info.wideEncoding || info.isSigned) return undefined

  const conversion = convertTo(to, {isCrOnly: info.endings.cr.count > 0})
  const lfOnLine = info.shebangLine?.line === 1 ? 1 : undefined
  // Without one CRLF in the blob, git would strip them all from the file on disk.
  const needsFirstEnding = to === 'crlf' && !info.hasCr && !info.hasLf
  const append = needsFirstEnding ? to : undefined
  return toBuffer(applyEdit([blob], {endings: {...conversion, lfOnLine}, append}))
}

/**
 * Git takes a file for modified, without comparing it, if its size is not the one that the index has noted.
 * Writing the entries anew makes it compare them.
 */
export async function refreshIndex(paths: string[], index: GitSnapshot, git: Git): Promise<void> {
  if (paths.length === 0) return
  try {
    const unchanged = paths.map(path => ({path}))
    await fixIndex(unchanged, index, git)
  } catch (error) {
    if (!(error instanceof Failure)) throw error
    throw new Failure(
      `git will show ${counted(paths.length, 'unchanged file')} as modified, and may refuse to pull, because ${error.problem}`,
      `${error.remedy} Then run \`eolint fix\` again.`,
    )
  }
  // This only saves git from comparing them again, so it may fail.
  await git.attempt(['update-index', '-q', '--unmerged', '--refresh'])
}
