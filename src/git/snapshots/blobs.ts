// The snapshots whose files are git blobs: a commit, the index and the staged changes.
import {compact, groupBy, unique} from '../../util/collections'
import {LIMITS} from '../../util/limits'
import {decodeBytes, folderOf, keyedByPath, pathsOf} from '../../util/paths'
import {diffCommits} from '../history'
import {listCommit, listIndex, parseTreeObject, type Difference, type IndexEntry} from '../listings'
import {collecting, readObjectsOf} from '../objects'
import {pathspecsFor} from '../pathspecs'
import type {Repository} from '../repository'
import {BlobReader} from './blob-reader'
import {Paths} from './paths'
import {readEach, type BlobEntry, type Entry, type GitSnapshot} from './snapshot'

// Git walks down from the root for each folder, so past this many one listing of the whole tree is quicker.
const MOST_FOLDERS = 300

abstract class BlobSnapshot extends BlobReader implements GitSnapshot {
  readonly isInGit = true
  readonly isOnDisk = false

  protected listing: Promise<IndexEntry[]> | undefined
  private pathList: Promise<Paths> | undefined

  protected abstract listEntries(): Promise<IndexEntry[]>

  protected abstract listPaths(): Promise<Paths>

  list(): Promise<IndexEntry[]> {
    this.listing ??= this.listEntries()
    return this.listing
  }

  paths(): Promise<Paths> {
    this.pathList ??= this.listing?.then(entries => Paths.of(pathsOf(entries)))
    this.pathList ??= this.listPaths()
    return this.pathList
  }

  async find(paths: string[]): Promise<IndexEntry[]> {
    const pathSet = new Set(paths)
    const entries = await this.list()
    return entries.filter(({path}) => pathSet.has(path))
  }

  async children(folders: string[]): Promise<Map<string, BlobEntry[]>> {
    const found = new Map<string, BlobEntry[]>()
    for (const folder of folders) found.set(folder, [])

    for (const entry of await this.list()) {
      found.get(folderOf(entry.path))?.push(entry)
    }
    return found
  }

  async targetsOf<Item extends Entry>(entries: Item[]): Promise<Map<Item, string>> {
    const targets = new Map<Item, string>()
    for (const [entry, bytes] of await readEach(this, entries, LIMITS.policyFileBytes)) {
      targets.set(entry, decodeBytes(bytes))
    }
    return targets
  }
}

interface TreeObject {
  bytes: Buffer
  /** The length of a binary id, which depends on the repository's hash function. */
  idBytes: number
}

export class CommitSnapshot extends BlobSnapshot {
  /** By folder. A check needs the same few many times. */
  private readonly trees = new Map<string, TreeObject>()

  /** With `similar`, its paths are worked out from the diff with that commit, so many commits share one listing. */
  constructor(
    repository: Repository,
    readonly id: string,
    private readonly similar?: CommitSnapshot,
  ) {
    super(repository)
  }

  protected listEntries(): Promise<BlobEntry[]> {
    return listCommit(this.repository.git, this.id)
  }

  protected async listPaths(): Promise<Paths> {
    const {git} = this.repository
    const {id, similar} = this
    if (!similar) {
      const output = await git.run(['ls-tree', '-r', '-z', '--full-tree', '--name-only', id])
      return new Paths(decodeBytes(output))
    }

    const added: string[] = []
    const removed = new Set<string>()
    for (const {path, before, now} of await diffCommits(git, similar.id, id)) {
      if (!before) added.push(path)
      if (!now) removed.add(path)
    }
    return Paths.of(added, await similar.paths(), removed)
  }

  override async find(paths: string[]): Promise<BlobEntry[]> {
    const byFolder = groupBy(paths, folderOf)
    const folders = [...byFolder.keys()]
    if (this.prefersListing(folders)) return super.find(paths)

    await this.readTrees(folders)
    return folders.flatMap(folder => this.filesIn(folder, byFolder.get(folder)))
  }

  override async children(folders: string[]): Promise<Map<string, BlobEntry[]>> {
    if (this.prefersListing(folders)) return super.children(folders)

    await this.readTrees(folders)
    return new Map(folders.map(folder => [folder, this.filesIn(folder)]))
  }

  private prefersListing(folders: string[]): boolean {
    if (this.listing || folders.length > MOST_FOLDERS) return true
    // `cat-file` takes one name on a line.
    return folders.some(folder => /[\r\n]/.test(folder))
  }

  private async readTrees(folders: string[]): Promise<void> {
    const unread = folders.filter(folder => !this.trees.has(folder))
    const treeName = (folder: string): string => `${this.id}:${folder.slice(0, -1)}`

    await readObjectsOf(this.repository.git, unread, treeName, (folder, header) => {
      if (header?.type !== 'tree') return undefined
      const idBytes = header.id.length / 2
      return collecting(bytes => this.trees.set(folder, {bytes, idBytes}))
    })
  }

  private filesIn(folder: string, only?: string[]): BlobEntry[] {
    const tree = this.trees.get(folder)
    if (!tree) return []
    return parseTreeObject(tree.bytes, folder, tree.idBytes, only)
  }
}

export class IndexSnapshot extends BlobSnapshot {
  /** The answers so far, since git loads the whole index for each. An untracked path has no entry. */
  private readonly lookedUp = new Map<string, IndexEntry | undefined>()

  override async find(paths: string[]): Promise<IndexEntry[]> {
    if (this.listing) return super.find(paths)

    const distinct = unique(paths)
    const unknown = distinct.filter(path => !this.lookedUp.has(path))
    const pathspecs = pathspecsFor(unknown)
    if (!pathspecs) return super.find(paths)

    if (unknown.length > 0) {
      const entries = keyedByPath(await listIndex(this.repository.git, pathspecs))
      for (const path of unknown) this.lookedUp.set(path, entries.get(path))
    }
    return compact(distinct.map(path => this.lookedUp.get(path)))
  }

  protected listEntries(): Promise<IndexEntry[]> {
    return listIndex(this.repository.git)
  }

  protected async listPaths(): Promise<Paths> {
    const output = await this.repository.git.run(['ls-files', '--deduplicate', '-z'])
    return new Paths(decodeBytes(output))
  }
}

/** The index as HEAD plus the staged differences, which answers most questions without listing the index. */
export class StagedSnapshot extends IndexSnapshot {
  /** A deleted path has no entry. */
  private readonly staged = new Map<string, BlobEntry | undefined>()

  constructor(
    repository: Repository,
    private readonly head: CommitSnapshot,
    differences: Difference[],
  ) {
    super(repository)
    for (const {path, now} of differences) this.staged.set(path, now)
  }

  override async find(paths: string[]): Promise<IndexEntry[]> {
    if (this.listing) return super.find(paths)

    const found: BlobEntry[] = []
    const untouched: string[] = []
    for (const path of paths) {
      const entry = this.staged.get(path)
      if (entry) {
        found.push(entry)
      } else if (this.staged.has(path)) {
        // An unmerged path looks like a deleted one, and only the index can tell them apart.
        return super.find(paths)
      } else {
        untouched.push(path)
      }
    }
    return found.concat(await this.head.find(untouched))
  }

  override async children(folders: string[]): Promise<Map<string, BlobEntry[]>> {
    const found = await this.head.children(folders)
    for (const [folder, entries] of found) {
      const untouched = entries.filter(({path}) => !this.staged.has(path))
      found.set(folder, untouched)
    }

    for (const entry of this.staged.values()) {
      if (entry) found.get(folderOf(entry.path))?.push(entry)
    }
    return found
  }
}
