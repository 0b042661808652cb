// The interfaces through which a check reads a repository.
import type {ContentInfo} from '../../analyze/content/scanner'
import {getOrCreate, groupBy, unique} from '../../util/collections'
import {isRegular, type Mode} from '../../util/content'
import type {FailureInfo} from '../../util/errors'
import {nameOf} from '../../util/paths'
import type {Progress} from '../../util/threads'
import type {GitSettings} from '../settings'

export interface Entry {
  path: string
  /** On disk it is a guess, except in an entry from `quickScan` or `find`. */
  mode: Mode
  /** The blob: for a file on disk, the one in the index. */
  id?: string
}

/** The paths of all files in a snapshot: its `own`, and those of a `parent` listing that were not `removed`. */
export class Paths {
  /** By the last letters of the name. Only the groups that are asked for are split by name, which saves 15 MB in a large tree. */
  private byTail: Map<string, string[]> | undefined
  private readonly byName = new Map<string, Map<string, string[]>>()
  private readonly sets = new Map<string, Set<string>>()
  private readonly byPattern = new WeakMap<RegExp, string[]>()

  constructor(
    private readonly own: string[],
    private readonly parent?: Paths,
    private readonly removed?: Set<string>,
  ) {}

  has(path: string): boolean {
    const alike = getOrCreate(this.sets, nameOf(path), () => new Set(this.ownNamed(nameOf(path))))
    return alike.has(path) || (!!this.parent?.has(path) && !this.removed?.has(path))
  }

  /** The paths of the files that have this name. */
  named(name: string): string[] {
    return this.joined(this.ownNamed(name), this.parent?.named(name))
  }

  private ownNamed(name: string): string[] {
    this.byTail ??= groupBy(this.own, path => nameOf(path).slice(-4))
    const alike = this.byTail.get(name.slice(-4)) ?? []
    return getOrCreate(this.byName, name.slice(-4), () => groupBy(alike, nameOf)).get(name) ?? []
  }

  matching(pattern: RegExp): string[] {
    const own = getOrCreate(this.byPattern, pattern, () =>
      this.own.filter(path => pattern.test(path)),
    )
    return this.joined(own, this.parent?.matching(pattern))
  }

  private joined(own: string[], inherited?: string[]): string[] {
    return inherited ? [...inherited.filter(path => !this.removed?.has(path)), ...own].sort() : own
  }
}

/** `index` is the entry's position among those given. `info` is absent if the file turned out to be a symlink. */
export type Observer = (entry: Entry, info: ContentInfo | undefined, index: number) => void

/** For a file that is over the limit, it gets only the size. */
export type Visitor = (entry: Entry, bytes: Buffer | undefined, size: number) => void

/** A tree of files: a commit, the index or the disk. */
export interface Snapshot {
  isInGit: boolean
  isOnDisk: boolean
  list(): Promise<Entry[]>
  /** The paths that `list` gives, for a fraction of its cost. */
  paths(): Promise<Paths>
  /** Those of `paths` that exist, without listing the whole tree where that can be avoided. */
  find(paths: string[]): Promise<Entry[]>
  /** On disk: the paths that have one of these names, in the folders that `list` reaches, even if git ignores them. */
  withNames?(names: string[]): Promise<string[]>
  /** The files directly in each folder. On disk their modes are guesses. */
  children(folders: string[]): Promise<Map<string, Entry[]>>
  /** The fast path, in which plain LF files get a placeholder. Files come in any order, and one that is gone is skipped. */
  quickScan(entries: Entry[], observe: Observer, progress?: Progress): Promise<void>
  /** Reads every byte. The results are in the order of the entries. */
  scan(entries: Entry[], progress?: Progress): Promise<ContentInfo[]>
  read(entries: Entry[], limit: number, visit: Visitor): Promise<void>
  /** Where each symlink leads, in the order of the entries. None is followed. */
  targets(entries: Entry[]): Promise<(string | undefined)[]>
  /** On disk: why `quickScan` skipped each file that is locked or unreadable. */
  unread?: FailureInfo[]
  /** Only on disk in a git work tree. */
  workTree?: WorkTree
}

/** The results are in the order of the entries. */
export async function quickScanAll(snapshot: Snapshot, entries: Entry[]): Promise<ContentInfo[]> {
  const all = new Array<ContentInfo>(entries.length)
  await snapshot.quickScan(entries, (_, info, index) => (all[index] = info!))
  return all
}

/** The entries in their order, each with what a quick scan finds. */
export async function withQuickScan(
  snapshot: Snapshot,
  entries: Entry[],
): Promise<(Entry & {info: ContentInfo})[]> {
  return (await quickScanAll(snapshot, entries)).map((info, at) => ({...entries[at]!, info}))
}

/** Reads each blob once. */
export async function quickScanById(
  snapshot: Snapshot,
  entries: Entry[],
): Promise<Map<string, ContentInfo>> {
  const found = new Map<string, ContentInfo>()
  const distinct = new Map(entries.map(entry => [entry.id, entry]))
  await snapshot.quickScan([...distinct.values()], ({id}, info) => found.set(id!, info!))
  return found
}

/** In the order of the entries. A file that is over `limit`, or gone, has no bytes. */
export async function readAll(
  from: Snapshot,
  entries: Entry[],
  limit: number,
): Promise<(Buffer | undefined)[]> {
  const found = new Map<Entry, Buffer | undefined>()
  await from.read(entries, limit, (entry, bytes) => found.set(entry, bytes))
  return entries.map(entry => found.get(entry))
}

/** Those of `paths` that are files with content, and not symlinks or submodules. */
export async function findRegular(snapshot: Snapshot, paths: string[]): Promise<Entry[]> {
  return paths.length > 0
    ? (await snapshot.find(unique(paths))).filter(({mode}) => isRegular(mode))
    : []
}

export interface WorkTree {
  settings: GitSettings
  index: Snapshot
  /** The tree whose attributes git reads in place of those on disk. */
  attributeSource?: Snapshot
}

/** What to check, and what to compare it with. */
export interface Source {
  snapshot: Snapshot
  /** Absent when the whole snapshot is checked. */
  changed?: Entry[]
  /** The commits to compare with, nearest first. The last are the branch points: see `branchPointsOf`. */
  bases: Base[]
  /** Looks up where the branch began. That costs a request or a process, so it waits until there is a finding. */
  findBranchPoint?: () => Promise<Base[]>
  /** Looks up the base branch, if it has moved on since the merge base. It costs nothing once the branch point is known. */
  findUpstream?: () => Promise<Upstream | undefined>
  /** Set where the files are judged by what a change did to them. */
  change?: Change
  history?: History
  policy: PolicySource
  /** Set where findings should name their commit. */
  commit?: string
}

/** A commit that a change is compared with: a merge base, or a parent. */
export interface Base {
  id: string
  snapshot: Snapshot
  /** The paths at which the change differs from it. */
  paths: ReadonlySet<string>
  /** Its versions of the files that were changed in place. */
  replaced: Entry[]
  /** Whether the change touched this path, and the base may have a version of it, perhaps under another name. */
  mayHaveBaseline(path: string): boolean
  /** The base's version of each path, following renames. */
  versionsOf(paths: string[]): Promise<Map<string, Entry>>
  /** After `versionsOf`: whether the path looks new, but there were too many renames for git to tell. */
  mayHideRename?(path: string): boolean
}

/** The branch that a change is to be merged into, as it is now. */
export interface Upstream {
  snapshot: Snapshot
  mergeBase: Snapshot
  /** Its name in the author's clone, and the command that brings it there. */
  ref: string
  fetch?: string[]
}

export interface Change {
  isStaged?: boolean
  /** Set where only these files are being changed, and any other is judged whole. */
  only?: ReadonlySet<string>
}

/** The commits between a base and the head. */
export interface History {
  /** The ids of the bases that it goes back to. */
  bases: string[]
  /** `former` is a file's path at the base. */
  revisionsOf(files: {path: string; former?: string}[]): Promise<FileHistories>
  /** The same, back to other commits. */
  since(bases: string[]): History
}

/** What the commits did to each file, newest first. With `isCut`, older commits were not read. */
export type FileHistories = {revisions: Map<string, FileRevision[]>; isCut: boolean}

interface PolicySource {
  snapshot: Snapshot
  /** The change cannot alter it. */
  isFixed?: boolean
  /** The policy as it was, if that is not the base's own. */
  before?: Snapshot
}

/** Drops the files that are the same as in another base: a merge brought them in, and the change did not touch them. */
export function withoutInherited(entries: Entry[], [nearest, ...others]: Base[]): Entry[] {
  if (others.length === 0) return entries
  return entries.filter(
    ({path}) => !nearest!.paths.has(path) || others.every(({paths}) => paths.has(path)),
  )
}

/** Whether the path differs from every base, so that the change itself touched it. */
export function isTouched(path: string, {bases}: Source): boolean {
  return bases.every(({paths}) => paths.has(path))
}

/** The bases at which the branch began. There is one, except after criss-cross merges. */
export function branchPointsOf({bases, history}: Source): Base[] {
  return bases.slice(-(history?.bases.length ?? 1))
}

/** Adds the branch points to the bases. Returns the same object if there is nothing to add. */
export async function withBranchPoint(source: Source): Promise<Source> {
  const found = (await source.findBranchPoint?.()) ?? []
  if (found.every(base => branchPointsOf(source).includes(base))) return source
  return {
    ...source,
    bases: [...source.bases.filter(base => !found.includes(base)), ...found],
    changed: source.changed && withoutInherited(source.changed, [...source.bases, ...found]),
    history: source.history?.since(found.map(({id}) => id)),
    findBranchPoint: undefined,
  }
}

/** A file's blob and mode in one commit. */
export interface Version {
  id: string
  mode: Mode
  info: ContentInfo
}

/** What one commit did to one file. */
export interface FileRevision {
  /** Absent for the staged changes. */
  commit?: string
  /** Absent if the commit added the file. */
  before?: Version
  now: Version
  /** Whether eolint made the commit. */
  isFix: boolean
  /** The commits that its message says it reverts. The ids may be abbreviated. */
  reverted: string[]
  /** Whether the commit is older than the change. Of those, only eolint's own fixes are read. */
  isEarlier?: boolean
  /** Whether more than the endings changed. Set only where a verdict can depend on it. */
  isEdited?: boolean
  /** Whether the commit did nothing but convert endings and change modes. Checked only if it changed this file's ending or mode. */
  isConversion?: boolean
}
