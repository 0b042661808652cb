// Reads what each commit of a change did to some files: whether it edited them, or only converted their endings.
// Blobs are requested in bulk, because in the action each request is a fetch.
import {uniformEnding} from '../../analyze/content/endings'
import {protectionByPath} from '../../analyze/file-types/protected'
import {addTo, unique} from '../../util/collections'
import {isRegular} from '../../util/content'
import {keyedByPath, pathsOf} from '../../util/paths'
import {deletedIn, type Difference} from '../listings'
import {hasFixTrailer, isFixCommit, revertedBy} from '../messages'
import type {Repository} from '../repository'
import {BlobReader} from '../snapshots/blob-reader'
import {
  quickScanById,
  type BlobEntry,
  type BlobVersion,
  type FileHistories,
  type FileRevision,
  type FollowedFile,
} from '../snapshots/source'
import {readLog, type CommitRange, type LogEntry} from './commit-log'
import {contentChangesOf, conversionsAmong, isPolicyEdit} from './conversions'

/** What one commit did to the file that is at `path` in the head. */
interface FileDiff {
  path: string
  logEntry: LogEntry
  difference: Difference & {now: BlobEntry}
}

interface ScannedDiff extends FileDiff {
  /** As far as a quick scan and the commit's message can tell. */
  revision: FileRevision
}

export async function readRevisions(
  repository: Repository,
  range: CommitRange,
  files: FollowedFile[],
): Promise<FileHistories> {
  const log = await readLog(repository.git, range)
  const diffs = await scanDiffs(repository, followFiles(log.entries, files))
  const isEditedByDifference = await findEdits(repository, diffs)

  const converting = diffs.filter(({revision}) => changesEndingOrMode(revision))
  const candidates = unique(converting.map(({logEntry}) => logEntry))
  const conversions = await conversionsAmong(repository, candidates)

  const revisions = new Map<string, FileRevision[]>()
  for (const {path, logEntry, difference, revision} of diffs) {
    const isEdited = isEditedByDifference.get(difference)
    // A squash copies the trailer too. If it also edits the file, it is the author's commit and not a fix.
    const isOriginalFix =
      logEntry.commit !== undefined && revision.isFix && isFixCommit(logEntry.commit)
    const isFix = isEdited ? isOriginalFix : revision.isFix
    const isConversion = conversions.has(logEntry) && !isEdited
    addTo(revisions, path, {...revision, isFix, isEdited, isConversion})
  }
  return {revisions, isCut: log.isCut}
}

/** Follows a rename if it keeps the file's bytes, or if the old path is the one that the file has in the base. */
function followFiles(logEntries: LogEntry[], files: FollowedFile[]): FileDiff[] {
  const followed = keyedByPath(files)
  const diffs: FileDiff[] = []
  for (const logEntry of logEntries) {
    const deleted = deletedIn(logEntry.differences)
    const deletedByPath = keyedByPath(deleted)
    const deletedById = new Map(deleted.map(entry => [entry.id, entry]))

    for (const {path, before, now} of logEntry.differences) {
      const file = followed.get(path)
      if (!file || !now || !isRegular(now.mode)) continue

      const atFormerPath = file.former ? deletedByPath.get(file.former) : undefined
      const origin = before ?? atFormerPath ?? deletedById.get(now.id)
      if (origin && !followed.has(origin.path)) followed.set(origin.path, file)

      const regularOrigin = origin && isRegular(origin.mode) ? origin : undefined
      diffs.push({path: file.path, logEntry, difference: {path, before: regularOrigin, now}})
    }
  }
  return diffs
}

async function scanDiffs(repository: Repository, diffs: FileDiff[]): Promise<ScannedDiff[]> {
  const blobs: BlobEntry[] = []
  for (const {difference} of diffs) {
    if (difference.before) blobs.push(difference.before)
    blobs.push(difference.now)
  }
  const infoById = await quickScanById(new BlobReader(repository), blobs)

  function versionOf({id, mode}: BlobEntry): BlobVersion {
    const info = infoById.get(id)
    if (!info) throw new Error(`the blob ${id} was not scanned`)
    return {id, mode, info}
  }

  return diffs.map(diff => {
    const {commit, isEarlier} = diff.logEntry
    const {before, now} = diff.difference
    const revision = {
      commit: commit?.id,
      before: before && versionOf(before),
      now: versionOf(now),
      isFix: commit ? hasFixTrailer(commit) : false,
      reverted: commit ? revertedBy(commit) : [],
      isEarlier,
    }
    return {...diff, revision}
  })
}

/** Whether more than the endings changed. That takes both versions in full, so it is found only where a verdict needs it. */
async function findEdits(
  repository: Repository,
  diffs: ScannedDiff[],
): Promise<Map<Difference, boolean>> {
  const fixes = diffs.filter(({revision}) => revision.isFix)
  const fixedPaths = new Set(pathsOf(fixes))
  const needed = diffs.filter(diff => fixedPaths.has(diff.path) || mayDecideVerdict(diff))
  const differences = needed.map(({difference}) => difference)
  const changes = await contentChangesOf(repository, differences)

  const isEdited = new Map<Difference, boolean>()
  for (const difference of differences) {
    isEdited.set(difference, changes.get(difference) === 'edited')
  }
  return isEdited
}

function mayDecideVerdict({path, difference, revision}: ScannedDiff): boolean {
  if (isPolicyEdit(difference)) return true
  if (newEnding(revision) === 'lf') return true
  return protectionByPath(path)?.isMigration ?? false
}

/** The file's uniform ending after the commit, if it did not have that ending before. */
function newEnding({before, now}: FileRevision): string | undefined {
  if (!before) return undefined
  const ending = uniformEnding(now.info.endings)
  return ending === uniformEnding(before.info.endings) ? undefined : ending
}

function changesEndingOrMode(revision: FileRevision): boolean {
  if (!revision.before) return false
  return revision.before.mode !== revision.now.mode || newEnding(revision) !== undefined
}
