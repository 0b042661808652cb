// Reads what each commit of a change did to some files: whether it edited them, or only converted their endings.
// Blobs are asked for in bulk, because in the action each request is a fetch.
import {uniformEnding, withLf} from '../../analyze/content/endings'
import {protectionByPath} from '../../analyze/file-types/protected'
import {isPolicyPath, MANIFEST} from '../../config/policy-file'
import {addTo, compact, getOrCreate, unique} from '../../util/collections'
import {isRegular, narrowed} from '../../util/content'
import {LIMITS} from '../../util/limits'
import {keyedByPath, nameOf, pathsOf} from '../../util/paths'
import type {Git} from '../git'
import {
  commitsBetween,
  differencesOf,
  hasFixTrailer,
  isFixCommit,
  readCommits,
  revertedBy,
} from '../history'
import type {Commit} from '../history'
import type {BlobEntry, Difference} from '../listings'
import type {Repository} from '../repository'
import {CommitSnapshot} from '../snapshots/blobs'
import {quickScanById} from '../snapshots/source'
import type {
  Entry,
  FileHistories,
  FileRevision,
  History,
  Snapshot,
  Version,
} from '../snapshots/source'

interface CommitRange {
  tips: string[]
  /** Each is an ancestor of a tip, or a tip itself. */
  bases: string[]
  /** The staged changes, which count as the newest commit. */
  staged?: Difference[]
}

interface CommitDiff {
  /** Absent for the staged changes. */
  commit?: Commit
  differences: Difference[]
  isEarlier?: boolean
}

/** What one commit did to the file that is at `path` in the head. */
interface FileDiff {
  path: string
  commitDiff: CommitDiff
  difference: Difference & {now: BlobEntry}
}

type Files = Parameters<History['revisionsOf']>[0]

export async function readRevisions(
  repository: Repository,
  range: CommitRange,
  files: Files,
): Promise<FileHistories> {
  const blobs = new CommitSnapshot(repository, range.bases[0]!)
  const {commitDiffs, isCut} = await readCommitDiffs(repository, range)
  const fileDiffs = await withRevisions(fileDiffsOf(commitDiffs, files), blobs)

  const fixedPaths = new Set(pathsOf(fileDiffs.filter(({revision}) => revision.isFix)))
  // Telling an edit from a conversion reads both versions in full, so it is done only where a verdict needs it.
  const needsContentChange = ({path, difference, revision}: (typeof fileDiffs)[number]): boolean =>
    fixedPaths.has(path) ||
    isPolicyEdit(difference) ||
    newEnding(revision) === 'lf' ||
    !!protectionByPath(path)?.isMigration
  const compared = new Set<Difference>(
    fileDiffs.filter(needsContentChange).map(({difference}) => difference),
  )
  const contentChanges = await contentChangesOf([...compared], blobs)
  const candidates = fileDiffs.filter(({revision}) => changesEndingOrMode(revision))
  const conversions = await conversionsAmong(
    unique(candidates.map(({commitDiff}) => commitDiff)),
    repository,
    blobs,
  )

  const revisions = new Map<string, FileRevision[]>()
  for (const {path, commitDiff, difference, revision} of fileDiffs) {
    const isEdited = compared.has(difference)
      ? contentChanges.get(difference) === 'edited'
      : undefined
    // A squash copies the trailer too. If it also edits the file, it is the author's commit and not a fix.
    const isFix = revision.isFix && (isFixCommit(commitDiff.commit!) || !isEdited)
    const isConversion = conversions.has(commitDiff) && !isEdited
    addTo(revisions, path, {...revision, isFix, isEdited, isConversion})
  }
  return {revisions, isCut}
}

/** Newest first. Merges are skipped, because other commits made the changes that they bring in. */
async function readCommitDiffs(
  {git}: Repository,
  range: CommitRange,
): Promise<{commitDiffs: CommitDiff[]; isCut: boolean}> {
  const {bases, staged} = range
  const log = getOrCreate(logs, git, () => new CommitLog(git))
  const ids = await log.idsIn(range, LIMITS.historyCommits + 1)
  const own = await log.read(ids.slice(0, LIMITS.historyCommits))
  // After a direct push, the fix that a commit reverts is older than the change: it is the base, or the revert names it.
  const named = await readCommits(
    git,
    unique([...bases, ...own.flatMap(({commit}) => revertedBy(commit!))]),
  )
  const fixes = compact(named).flatMap(commit =>
    isFixCommit(commit) && !ids.includes(commit.id) ? commit.id : [],
  )
  const earlier = (await log.read(unique(fixes))).map(commitDiff => ({
    ...commitDiff,
    isEarlier: true,
  }))
  const commitDiffs = [...own, ...earlier].filter(({commit}) => commit!.parents.length === 1)
  if (staged) commitDiffs.unshift({differences: staged})
  return {commitDiffs, isCut: ids.length > own.length}
}

const logs = new WeakMap<Git, CommitLog>()

/** Asks git each thing once, because under `--each-commit` every commit asks about all the commits before it. */
class CommitLog {
  private readonly diffs = new Map<string, CommitDiff>()
  private readonly ranges = new Map<string, Promise<string[]>>()

  constructor(private readonly git: Git) {}

  /** Newest first. It follows single parents by itself, and runs `rev-list` only from a merge downwards. */
  async idsIn({tips, bases}: CommitRange, most: number): Promise<string[]> {
    const ids: string[] = []
    while (tips.length === 1 && ids.length < most) {
      const tip = tips[0]!
      if (bases.includes(tip)) return ids
      const parents = (this.diffs.get(tip) ?? (await this.read([tip]))[0]!).commit!.parents
      if (parents.length !== 1) break
      ids.push(tip)
      tips = parents
    }
    if (ids.length === most) return ids
    const rest = await getOrCreate(this.ranges, `${tips} ${bases}`, () =>
      commitsBetween(this.git, bases, tips, most),
    )
    return ids.concat(rest).slice(0, most)
  }

  async read(ids: string[]): Promise<CommitDiff[]> {
    const {git, diffs} = this
    const unread = ids.filter(id => !diffs.has(id))
    const commits = compact(await readCommits(git, unread))
    const plain = commits.filter(({parents}) => parents.length === 1)
    const differences = await differencesOf(git, plain)
    for (const commit of commits) {
      diffs.set(commit.id, {commit, differences: differences[plain.indexOf(commit)] ?? []})
    }
    return ids.map(id => diffs.get(id)!)
  }
}

/** Follows a rename if it keeps the file's bytes, or if the old path is the one that the file has in the base. */
function fileDiffsOf(commitDiffs: CommitDiff[], files: Files): FileDiff[] {
  const followed = keyedByPath(files)
  return commitDiffs.flatMap(commitDiff => {
    const deleted = commitDiff.differences.flatMap(({before, now}) =>
      before && !now ? [before] : [],
    )
    const [byPath, byId] = [keyedByPath(deleted), new Map(deleted.map(entry => [entry.id, entry]))]
    return commitDiff.differences.flatMap(({path, before, now}) => {
      const file = followed.get(path)
      if (!file || !now || !isRegular(now.mode)) return []
      const was = before ?? byPath.get(file.former ?? '') ?? byId.get(now.id)
      if (was && !followed.has(was.path)) followed.set(was.path, file)
      const difference = {path, before: was && isRegular(was.mode) ? was : undefined, now}
      return [{path: file.path, commitDiff, difference}]
    })
  })
}

async function withRevisions(
  fileDiffs: FileDiff[],
  blobs: Snapshot,
): Promise<(FileDiff & {revision: FileRevision})[]> {
  const info = await quickScanById(
    blobs,
    compact(fileDiffs.flatMap(({difference}) => [difference.before, difference.now])),
  )
  const versionOf = ({id, mode}: BlobEntry): Version => ({id, mode, info: info.get(id)!})
  return fileDiffs.map(fileDiff => {
    const [{commit, isEarlier}, {before, now}] = [fileDiff.commitDiff, fileDiff.difference]
    const [isFix, reverted] = commit ? [hasFixTrailer(commit), revertedBy(commit)] : [false, []]
    const versions = {before: before && versionOf(before), now: versionOf(now)}
    return {...fileDiff, revision: {commit: commit?.id, ...versions, isFix, reverted, isEarlier}}
  })
}

/** The file's uniform ending after the commit, if it did not have that ending before. */
function newEnding({before, now}: FileRevision): string | undefined {
  const ending = uniformEnding(now.info.endings)
  return before && ending !== uniformEnding(before.info.endings) ? ending : undefined
}

function changesEndingOrMode(revision: FileRevision): boolean {
  return !!revision.before && (revision.before.mode !== revision.now.mode || !!newEnding(revision))
}

/** The commits that do nothing but convert endings, change modes and edit policy files. */
async function conversionsAmong(
  commitDiffs: CommitDiff[],
  {prefetch}: Repository,
  blobs: Snapshot,
): Promise<Set<CommitDiff>> {
  const others = ({differences}: CommitDiff): Difference[] =>
    differences.filter(difference => !isPolicyEdit(difference))
  const possible = commitDiffs.filter(commitDiff => others(commitDiff).every(isInPlace))
  const modified = possible.flatMap(others).filter(({before, now}) => before!.id !== now!.id)
  await prefetch?.(modified.flatMap(({before, now}) => [before!.id, now!.id]))
  const found = new Set<CommitDiff>()
  for (const commitDiff of possible) {
    if (await areConversions(others(commitDiff), blobs)) found.add(commitDiff)
  }
  return found
}

/** `damaged` is a conversion that left mixed or doubled endings. */
type ContentChange = 'edited' | 'converted' | 'damaged'

/** How each file's content changed. A file whose blob is the same is left out. */
async function contentChangesOf(
  differences: Difference[],
  blobs: Snapshot,
): Promise<Map<Difference, ContentChange>> {
  const modified = differences.filter(({before, now}) => before?.id !== now?.id)
  const found = new Map<Difference, ContentChange>(
    modified.map(difference => [difference, 'edited']),
  )
  // The two sides are read one after the other, so that few texts are held at a time.
  const sides = new Map<Entry, [Difference, isNew: boolean]>()
  for (const difference of modified.filter(isInPlace)) {
    sides
      .set({...difference.before!}, [difference, false])
      .set({...difference.now!}, [difference, true])
  }
  const waiting = new Map<Difference, string>()
  await blobs.read([...sides.keys()], LIMITS.fixInMemoryBytes, (entry, bytes) => {
    if (!bytes) return
    const [difference, isNew] = sides.get(entry)!
    const [text, other] = [narrowed(bytes).toString('latin1'), waiting.get(difference)]
    if (!waiting.delete(difference)) waiting.set(difference, text)
    else if (withoutEndings(text) === withoutEndings(other!)) {
      found.set(difference, isUniform(isNew ? text : other!) ? 'converted' : 'damaged')
    }
  })
  return found
}

/** Whether the path is a regular file on both sides. */
function isInPlace({before, now}: Difference): boolean {
  return before !== undefined && now !== undefined && isRegular(before.mode) && isRegular(now.mode)
}

/** A deliberate conversion often comes with a new line in `.gitattributes` or the like. */
function isPolicyEdit({path}: Difference): boolean {
  return isPolicyPath(path) && nameOf(path) !== MANIFEST
}

/** Whether these differences are nothing but conversions and changes of mode. */
async function areConversions(differences: Difference[], blobs: Snapshot): Promise<boolean> {
  // The first file is usually an edit, so read in growing batches and stop early.
  for (let start = 0, end = 1; start < differences.length; start = end, end *= 16) {
    const contentChanges = await contentChangesOf(differences.slice(start, end), blobs)
    if ([...contentChanges.values()].some(contentChange => contentChange !== 'converted')) {
      return false
    }
  }
  return true
}

/** An editor that converts a file often adds a final newline too. */
function withoutEndings(text: string): string {
  return withLf(text).replace(/\n$/, '')
}

/** LF throughout, or CRLF throughout. */
function isUniform(text: string): boolean {
  return text.includes('\r\n')
    ? !/(?<!\r)\n|\r\r\n/.test(text)
    : text.includes('\n') || !text.includes('\r')
}
