// What a check is given: a snapshot, and the commits to compare it with. lint/ and report/ import only this file of git/.
import type {ContentInfo} from '../../analyze/content/scanner'
import type {Mode} from '../../util/content'
import {keyedByPath} from '../../util/paths'
import type {BlobEntry, Entry, GitSnapshot, Snapshot} from './snapshot'

export * from './paths'
export * from './snapshot'

/** What to check, and what to compare it with. */
export interface Source {
  snapshot: Snapshot
  /** The files of a change, or those that were named. Absent when the whole snapshot is checked. */
  changed?: Entry[]
  /** For uncommitted work: the files as its commit would have them. `snapshot` has them as they are on disk. */
  stored?: Snapshot
  /** The commits to compare with, nearest first. The last are the branch points: see `branchPointsOf`. */
  bases: Base[]
  /** Looks up where the branch began. That costs a request or a process, so it waits until there is a finding. */
  findBranchPoint?: () => Promise<Base[]>
  /** Looks up the base branch, if it has moved on since the merge base. It costs nothing once the branch point is known. */
  findUpstream?: () => Promise<Upstream | undefined>
  /** Names blobs that may be read soon, so that they need no fetch of their own. Set only where a read is a fetch. */
  addToNextFetch?: (ids: string[]) => void
  /** Set where the files are judged by what a change did to them: see `ChangeSource`. */
  change?: ChangeScope
  history?: History
  policy: PolicySource
  /** Set where findings should name their commit. */
  commit?: string
}

/** A source whose files are judged by what a change did to them. */
export interface ChangeSource extends Source {
  change: ChangeScope
  bases: [nearest: Base, ...others: Base[]]
}

export interface ChangeScope {
  isStaged?: boolean
  /** Set where only these files are being changed, and any other is judged whole. */
  only?: ReadonlySet<string>
}

interface PolicySource {
  snapshot: Snapshot
  /** The change cannot alter it. */
  isFixed?: boolean
  /** The policy before the change, if that is not the one in the base. */
  before?: Snapshot
}

/** A commit that a change is compared with: a merge base, or a parent. */
export interface Base {
  id: string
  snapshot: GitSnapshot
  /** The paths at which the change differs from it. */
  paths: ReadonlySet<string>
  /** Its versions of the files that were changed in place. */
  replaced: BlobEntry[]
  /** Whether the change touched this path, and the base may have a version of it, perhaps under another name. */
  mayHaveBaseline(path: string): boolean
  /** The base's version of each path, following renames. */
  versionsOf(paths: string[]): Promise<Map<string, BlobEntry>>
  /** After `versionsOf`: whether the path looks new, but there were too many renames for git to tell. */
  mayHideRename?(path: string): boolean
}

/** The branch that a change is to be merged into, as it is now. */
export interface Upstream {
  snapshot: GitSnapshot
  mergeBase: GitSnapshot
  /** Its name in the author's clone. */
  ref: string
  /** The command that brings it there. */
  fetch?: string[]
}

/** The commits between a base and the head. */
export interface History {
  /** The commits that it goes back to. */
  baseIds: string[]
  revisionsOf(files: FollowedFile[]): Promise<FileHistories>
  /** The same, back to other commits. */
  since(baseIds: string[]): History
}

export interface FollowedFile {
  path: string
  /** Its path at the base. */
  former?: string
}

export interface FileHistories {
  /** What the commits did to each file, newest first. */
  revisions: Map<string, FileRevision[]>
  /** Whether there are older commits, which were not read. */
  isCut: boolean
}

/** What one commit did to one file. */
export interface FileRevision {
  /** Absent for the staged changes. */
  commit?: string
  /** Absent if the commit added the file. */
  before?: BlobVersion
  now: BlobVersion
  /** Whether eolint made the commit. */
  isFix: boolean
  /** The commits that its message says it reverts. The ids may be abbreviated. */
  reverted: string[]
  /** Whether the commit is older than the change. Of those, only eolint's fixes are read. */
  isEarlier?: boolean
  /** Whether more than the endings changed. Set only where a verdict can depend on it. */
  isEdited?: boolean
  /** Whether the commit did nothing but convert endings and change modes. Checked only if it changed this file's ending or mode. */
  isConversion?: boolean
}

/** A file's blob and mode in one commit. */
export interface BlobVersion {
  id: string
  mode: Mode
  info: ContentInfo
}

export function hasChange(source: Source): source is ChangeSource {
  return source.change !== undefined && source.bases.length > 0
}

/** Drops the files that are the same as in another base: a merge brought them in, and the change did not touch them. */
export function withoutInherited<Item extends Entry>(entries: Item[], bases: Base[]): Item[] {
  const [nearest, ...others] = bases
  if (!nearest || others.length === 0) return entries

  return entries.filter(({path}) => {
    if (!nearest.paths.has(path)) return true
    return others.every(base => base.paths.has(path))
  })
}

/** Whether the path differs from every base, so that the change itself touched it. */
export function isTouched(path: string, {bases}: Source): boolean {
  return bases.every(base => base.paths.has(path))
}

/** The bases at which the branch began. There is one, except after criss-cross merges. */
export function branchPointsOf({bases, history}: Source): Base[] {
  const count = history?.baseIds.length ?? 1
  return bases.slice(-count)
}

/** Those of `paths` whose content the base branch has changed since the merge base. */
export async function changedIn(
  {snapshot, mergeBase}: Upstream,
  paths: string[],
): Promise<string[]> {
  const now = keyedByPath(await snapshot.find(paths))
  const before = keyedByPath(await mergeBase.find(paths))
  return paths.filter(path => now.get(path)?.id !== before.get(path)?.id)
}

/** Adds the branch points to the bases. Returns the same object if there is nothing to add. */
export async function withBranchPoint(source: Source): Promise<Source> {
  const found = (await source.findBranchPoint?.()) ?? []
  const known = branchPointsOf(source)
  if (found.every(base => known.includes(base))) return source

  const nearer = source.bases.filter(base => !found.includes(base))
  return {
    ...source,
    bases: [...nearer, ...found],
    changed: source.changed && withoutInherited(source.changed, [...source.bases, ...found]),
    history: source.history?.since(found.map(({id}) => id)),
    findBranchPoint: undefined,
  }
}
