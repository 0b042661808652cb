import type {Mode} from '../base/content'
import type {Trouble} from '../base/errors'
import {nameOf} from '../base/paths'
import type {Progress} from '../base/threads'
import type {GitSettings} from '../git/settings'
import type {Facts} from '../scan/scanner'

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
  // This sees every path in a tree, and the last letter settles most.
  const lastLetters = names.map(name => name.at(-1)).join('')
  return pathsOf(
    entries.filter(({path}) => lastLetters.includes(path[path.length - 1]!) && names.includes(nameOf(path))),
  )
}

/** `index` is the entry's place among those given. A symlink in a file's place has no facts. */
export type Observer = (entry: Entry, facts: Facts | undefined, index: number) => void

/** A tree of files: a commit, the index or the disk. */
export interface Snapshot {
  isInGit: boolean
  list(): Promise<Entry[]>
  /** Those of `paths` that exist, without listing the whole tree where that can be avoided. */
  find(paths: string[]): Promise<Entry[]>
  /** The files directly in each folder. On disk their modes are guesses. */
  children(folders: string[]): Promise<Map<string, Entry[]>>
  /** Tells of each file as it is read, in no set order, and not of one that is gone. Most get stand-in facts. */
  glance(entries: Entry[], observe: Observer, progress?: Progress): Promise<void>
  /** In the order of the entries. */
  scan(entries: Entry[], progress?: Progress): Promise<Facts[]>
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
  unread?: Trouble[]
  /** Only on disk in a git work tree. */
  workTree?: WorkTree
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
  before?: Before
  /** Set where the files are judged by what a change did to them. */
  change?: Change
  policy: PolicySource
  /** Set where findings should name their commit. */
  commit?: string
}

export interface Before {
  snapshot: Snapshot
  /** What each path was before the change, through renames. */
  versionsOf(paths: string[]): Promise<Map<string, Entry>>
}

export interface Change {
  /** The flag that names it on the command line. */
  flag: string
  /** The old versions of the files that it changed in place. */
  replaced: Entry[]
  /** Whether a path was touched, and may have had another version. */
  mayHavePast(path: string): boolean
  /** Those of `paths` in which more than the endings changed. */
  editedAmong(paths: string[]): Promise<Set<string>>
  /** Whether it does nothing but convert endings and change modes. */
  isConversion(): Promise<boolean>
}

export interface PolicySource {
  snapshot: Snapshot
  /** The policy as it was, with every path that the change touched. Absent where the change cannot alter it. */
  change?: {before: Snapshot; paths: string[]}
}
