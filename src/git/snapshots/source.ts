import type {ContentInfo} from '../../analyze/content/scanner'
import {groupBy} from '../../util/collections'
import type {Mode} from '../../util/content'
import type {FailureInfo} from '../../util/errors'
import {nameOf} from '../../util/paths'
import type {Progress} from '../../util/threads'
import type {GitSettings} from '../settings'

export interface Entry {
  path: string
  /** On disk it is a guess, except in an entry that `glance` or `find` gives. */
  mode: Mode
  /** The blob: for a file on disk, the one in the index. */
  id?: string
}

export function pathsOf(entries: Entry[]): string[] {
  return entries.map(({path}) => path)
}

export function namedAmong(entries: Entry[], names: string[]): string[] {
  return pathsOf(entries.filter(({path}) => names.includes(nameOf(path))))
}

/** The paths of all files in a snapshot. */
export class Paths {
  private set: Set<string> | undefined
  private byName: Map<string, string[]> | undefined

  constructor(readonly all: string[]) {}

  has(path: string): boolean {
    return (this.set ??= new Set(this.all)).has(path)
  }

  /** The paths of the files that have this name. */
  named(name: string): string[] {
    return (this.byName ??= groupBy(this.all, nameOf)).get(name) ?? []
  }

  matching(pattern: RegExp): string[] {
    return this.all.filter(path => pattern.test(path))
  }
}

/** `index` is the entry's place among those given. A symlink in a file's place has no facts. */
export type Observer = (entry: Entry, info: ContentInfo | undefined, index: number) => void

/** A tree of files: a commit, the index or the disk. */
export interface Snapshot {
  isInGit: boolean
  isOnDisk: boolean
  list(): Promise<Entry[]>
  /** The paths that `list` gives, for a fraction of its cost. */
  paths(): Promise<Paths>
  /** Those of `paths` that exist, without listing the whole tree where that can be avoided. */
  find(paths: string[]): Promise<Entry[]>
  /** The files directly in each folder. On disk their modes are guesses. */
  children(folders: string[]): Promise<Map<string, Entry[]>>
  /** Tells of each file as it is read, in no set order, and not of one that is gone. Most get stand-in facts. */
  quickScan(entries: Entry[], observe: Observer, progress?: Progress): Promise<void>
  /** In the order of the entries. */
  scan(entries: Entry[], progress?: Progress): Promise<ContentInfo[]>
  /** A file over `limit` is given by its size alone. */
  read(
    entries: Entry[],
    limit: number,
    visit: (entry: Entry, bytes: Buffer | undefined, size: number) => void,
  ): Promise<void>
  /** Where each symlink leads, in the order of the entries. None is followed. */
  targets(entries: Entry[]): Promise<(string | undefined)[]>
  /** The paths with one of these names in the folders that `list` reaches. On disk, git may ignore them. */
  withNames(names: string[]): Promise<string[]>
  /** On disk: why `glance` passed over each file that is locked or unreadable. */
  unread?: FailureInfo[]
  /** Only on disk in a git work tree. */
  workTree?: WorkTree
}

/** Lets git list the tree while other work goes on. A failure is met by whoever asks for the list. */
export function expectPaths(snapshot: Snapshot): void {
  snapshot.paths().catch(() => undefined)
}

/** The facts of some blobs, in their order. */
export async function quickScanAll(snapshot: Snapshot, entries: Entry[]): Promise<ContentInfo[]> {
  const all = new Array<ContentInfo>(entries.length)
  await snapshot.quickScan(entries, (_, info, index) => (all[index] = info!))
  return all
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
  /** Absent when the whole snapshot is meant. */
  changed?: Entry[]
  /** The nearest first. The last is the base, where the branch began. */
  bases: Base[]
  /** Finds a further start, which costs a request or a process, and so waits until a finding depends on it. */
  findBranchPoint?: () => Promise<Base | undefined>
  /** Set where the files are judged by what a change did to them. */
  change?: Change
  history?: History
  policy: PolicySource
  /** Set where findings should name their commit. */
  commit?: string
}

/** A commit that a change starts from. */
export interface Base {
  id: string
  snapshot: Snapshot
  /** The paths at which the change differs from it. */
  paths: ReadonlySet<string>
  /** Its versions of the files that were changed in place. */
  replaced: Entry[]
  /** Those of `paths` at which it has a symlink. */
  symlinks: ReadonlySet<string>
  /** Whether a path was touched, and may have had another version. */
  mayHaveBaseline(path: string): boolean
  /** What each path was, through renames. */
  versionsOf(paths: string[]): Promise<Map<string, Entry>>
}

export interface Change {
  isStaged: boolean
  /** Set where only these files are being changed, and any other is judged whole. */
  only?: ReadonlySet<string>
}

/** The commits of a change. */
export interface History {
  /** What they did to each file, newest first. `former` is its path at the base. */
  revisionsOf(
    files: {path: string; former?: string}[],
  ): Promise<{revisions: Map<string, FileRevision[]>; isCut: boolean}>
  /** The same, back to another commit. */
  since(base: string): History
}

export interface PolicySource {
  snapshot: Snapshot
  /** The change cannot alter it. */
  isFixed?: boolean
  /** The policy as it was, where that is not the start's own. */
  before?: Snapshot
}

/** A file that is as it was at another start is not the change's doing. */
export function withoutInherited(entries: Entry[], [nearest, ...others]: Base[]): Entry[] {
  if (others.length === 0) return entries
  return entries.filter(({path}) => !nearest!.paths.has(path) || others.every(({paths}) => paths.has(path)))
}

/** The source with all its starts. It is the same object if it had them. */
export async function withBranchPoint(source: Source): Promise<Source> {
  const base = await source.findBranchPoint?.()
  if (!base || base.id === source.bases.at(-1)?.id) return source
  const bases = [...source.bases.filter(({id}) => id !== base.id), base]
  const changed = source.changed && withoutInherited(source.changed, [...source.bases, base])
  return {...source, bases, changed, history: source.history?.since(base.id), findBranchPoint: undefined}
}

export interface Version {
  id: string
  mode: Mode
  info: ContentInfo
}

/** What one commit did to one file. */
export interface FileRevision {
  /** Absent for the commit in the making. */
  commit?: string
  /** Absent where it added the file. */
  before?: Version
  now: Version
  /** Whether eolint made the commit. */
  isFix: boolean
  /** The commits that its message says it reverts. */
  reverted: string[]
  /** Whether it lies before the change. Only eolint's own commits are read there. */
  isEarlier: boolean
  /** Whether more than the endings changed. Read only where a verdict can depend on it. */
  isEdited?: boolean
  /** Whether the commit did nothing but convert endings and change modes. Read only where it turned this file's. */
  isConversion?: boolean
}
