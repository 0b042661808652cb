// The interface through which a check reads a tree of files, and the common ways to use it.
import type {QuickScanOptions} from '../../analyze/content/fast-path'
import type {ContentInfo} from '../../analyze/content/scanner'
import {unique} from '../../util/collections'
import {isRegular, type Mode} from '../../util/content'
import type {FailureInfo} from '../../util/errors'
import type {Progress} from '../../util/threads'
import type {GitSettings} from '../settings'
import type {Paths} from './paths'

/** A file in any snapshot. */
export interface Entry {
  path: string
  /** On disk it is a guess, except in an entry from `quickScan` or `find`. */
  mode: Mode
  /** The blob. For a file on disk it is the one in the index, so an untracked file has none. */
  id?: string
  /** In uncommitted work: whether `git add` would replace that blob. */
  getsNewBlob?: boolean
}

/** A file in a commit or in the index. */
export interface BlobEntry extends Entry {
  id: string
}

export type Scanned<Item extends Entry = Entry> = Item & {info: ContentInfo}

/**
 * `index` is the entry's position among those given. On disk, `entry` is a copy if its mode was wrong, and
 * `info` is absent if the file turned out to be a symlink.
 */
export type Observer<Item extends Entry = Entry> = (
  entry: Item,
  info: ContentInfo | undefined,
  index: number,
) => void

export interface QuickScanRequest extends QuickScanOptions {
  progress?: Progress
}

/** For a file that is over the limit, it gets only the size. */
export type Visitor<Item extends Entry = Entry> = (
  entry: Item,
  bytes: Buffer | undefined,
  size: number,
) => void

/** A tree of files: a commit, the index or the disk. Files are read in any order. */
export interface Snapshot<Listed extends Entry = Entry> {
  isInGit: boolean
  isOnDisk: boolean
  list(): Promise<Listed[]>
  /** The paths that `list` gives, for a fraction of its cost. */
  paths(): Promise<Paths>
  /** Those of `paths` that exist, without listing the whole tree where that can be avoided. */
  find(paths: string[]): Promise<Listed[]>
  /** On disk: the paths that have one of these names, in the folders that `list` reaches, even if git ignores them. */
  withNames?(names: string[]): Promise<string[]>
  /** The files directly in each folder. On disk their modes are guesses. */
  children(folders: string[]): Promise<Map<string, Listed[]>>
  /** The fast path, in which plain LF files get a placeholder. A file that is gone is skipped. */
  quickScan<Item extends Entry>(
    entries: Item[],
    observe: Observer<Item>,
    options?: QuickScanRequest,
  ): Promise<void>
  /** Reads every byte of every entry, or fails. */
  scanEach<Item extends Entry>(
    entries: Item[],
    progress?: Progress,
  ): Promise<Map<Item, ContentInfo>>
  /** A file that is gone is skipped. */
  read<Item extends Entry>(entries: Item[], limit: number, visit: Visitor<Item>): Promise<void>
  /** Where each symlink leads, if that can be read. None is followed. */
  targetsOf<Item extends Entry>(entries: Item[]): Promise<Map<Item, string>>
  /** On disk: why `quickScan` skipped each file that is locked or unreadable. */
  unread?: FailureInfo[]
  /** Only on disk in a git work tree. */
  workTree?: WorkTree
}

/** A commit or the index. */
export type GitSnapshot = Snapshot<BlobEntry>

export interface WorkTree {
  settings: GitSettings
  index: GitSnapshot
  /** The tree whose attributes git reads in place of those on disk. */
  attributeSource?: GitSnapshot
}

/** Has git list the paths while this thread does other work. A failure is thrown to whoever asks for them later. */
export function startListingPaths(snapshot: Snapshot): void {
  snapshot.paths().catch(() => undefined)
}

/** The snapshot's files as git stores them: for the disk, the index. Undefined outside git. */
export function storedSnapshotOf(snapshot: Snapshot): GitSnapshot | undefined {
  return snapshot.isOnDisk ? snapshot.workTree?.index : (snapshot as GitSnapshot)
}

/** What a quick scan finds in each entry. On disk, a file that is gone or has become a symlink is left out. */
export async function quickScanEach<Item extends Entry>(
  snapshot: Snapshot,
  entries: Item[],
): Promise<Map<Item, ContentInfo>> {
  const found = new Map<Item, ContentInfo>()
  await snapshot.quickScan(entries, (_, info, index) => {
    // The observer may be given a copy, and the key must be the caller's entry.
    const entry = entries[index]
    if (entry && info) found.set(entry, info)
  })
  return found
}

/** Reads each blob once. */
export async function quickScanById(
  snapshot: Pick<Snapshot, 'quickScan'>,
  entries: BlobEntry[],
): Promise<Map<string, ContentInfo>> {
  const distinct = new Map(entries.map(entry => [entry.id, entry]))
  const found = new Map<string, ContentInfo>()
  await snapshot.quickScan([...distinct.values()], ({id}, info) => {
    if (info) found.set(id, info)
  })
  return found
}

/** The bytes of each entry. A file that is over `limit`, or gone, is left out. */
export async function readEach<Item extends Entry>(
  snapshot: Snapshot,
  entries: Item[],
  limit: number,
): Promise<Map<Item, Buffer>> {
  const found = new Map<Item, Buffer>()
  await snapshot.read(entries, limit, (entry, bytes) => {
    if (bytes) found.set(entry, bytes)
  })
  return found
}

/** Like `readEach`, for callers that read one file or take the results by position. */
export async function readAll(
  snapshot: Snapshot,
  entries: Entry[],
  limit: number,
): Promise<(Buffer | undefined)[]> {
  const found = await readEach(snapshot, entries, limit)
  return entries.map(entry => found.get(entry))
}

/** Those of `paths` that are files with content, and not symlinks or submodules. */
export async function findRegular<Listed extends Entry>(
  snapshot: Snapshot<Listed>,
  paths: string[],
): Promise<Listed[]> {
  if (paths.length === 0) return []
  const found = await snapshot.find(unique(paths))
  return found.filter(({mode}) => isRegular(mode))
}
