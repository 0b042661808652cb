// The snapshots whose files are git blobs: a commit, the index and the staged changes.
import {QuickScanner} from '../../analyze/content/fast-path'
import {Scanner, type ContentInfo} from '../../analyze/content/scanner'
import {chunks, getOrCreate, groupBy} from '../../util/collections'
import {Failure} from '../../util/errors'
import {LIMITS} from '../../util/limits'
import {decodeBytes, folderOf, splitNul} from '../../util/paths'
import {code} from '../../util/text'
import {threadCount, type Progress} from '../../util/threads'
import type {Git} from '../git'
import {diffCommits} from '../history'
import {
  listCommit,
  listIndex,
  parseTreeObject,
  type BlobEntry,
  type Difference,
  type IndexEntry,
} from '../listings'
import {collecting, readObjects, type Sink} from '../objects'
import type {Repository} from '../repository'
import {Paths, readAll, type Entry, type Observer, type Snapshot, type Visitor} from './source'

const PROCESSES_FROM = 2000
const BATCHES_PER_PROCESS = 6
const SMALLEST_BATCH = 500
const LARGEST_BATCH = 20_000

// A check reads the same blobs again as old versions, in the history and as neighbours. Large reads are not cached.
const MOST_CACHED = 500
const quickScans = new WeakMap<Git, Map<string, ContentInfo>>()

type SinkOpener = (index: number, size: number) => Sink | undefined

abstract class BlobSnapshot implements Snapshot {
  readonly isInGit = true
  readonly isOnDisk = false

  protected listing: Promise<IndexEntry[]> | undefined
  private pathList: Promise<Paths> | undefined

  constructor(protected readonly repository: Repository) {}

  abstract list(): Promise<IndexEntry[]>

  protected abstract listPaths(): Promise<Paths>

  paths(): Promise<Paths> {
    return (this.pathList ??= this.listPaths())
  }

  async find(paths: string[]): Promise<IndexEntry[]> {
    const wanted = new Set(paths)
    return (await this.list()).filter(({path}) => wanted.has(path))
  }

  async children(folders: string[]): Promise<Map<string, BlobEntry[]>> {
    const found = new Map(folders.map(folder => [folder, [] as BlobEntry[]]))
    for (const entry of await this.list()) found.get(folderOf(entry.path))?.push(entry)
    return found
  }

  async quickScan(entries: Entry[], observe: Observer, progress?: Progress): Promise<void> {
    if (entries.length > MOST_CACHED) return this.quickScanUncached(entries, observe, progress)
    const known = getOrCreate(quickScans, this.repository.git, () => new Map())
    const keyOf = ({id, mode}: Entry): string => `${id} ${mode}`
    const distinct = new Map(entries.map(entry => [keyOf(entry), entry]))
    const unread = [...distinct.values()].filter(entry => !known.has(keyOf(entry)))
    await this.quickScanUncached(unread, (entry, info) => known.set(keyOf(entry), info!))
    entries.forEach((entry, index) => observe(entry, known.get(keyOf(entry)), index))
  }

  private async quickScanUncached(
    entries: Entry[],
    observe: Observer,
    progress?: Progress,
  ): Promise<void> {
    const toRescan: number[] = []
    const open = (index: number): Sink =>
      quickScanSink(entries[index]!, info =>
        info ? observe(entries[index]!, info, index) : toRescan.push(index),
      )
    await this.stream(entries, open, progress)
    const scanned = await this.scan(toRescan.map(index => entries[index]!))
    toRescan.forEach((index, at) => observe(entries[index]!, scanned[at], index))
  }

  async scan(entries: Entry[], progress?: Progress): Promise<ContentInfo[]> {
    const info = new Array<ContentInfo>(entries.length)
    const open = (index: number): Sink => {
      const scanner = new Scanner()
      return {push: chunk => scanner.push(chunk), end: () => void (info[index] = scanner.finish())}
    }
    await this.stream(entries, open, progress)
    return info
  }

  read(entries: Entry[], limit: number, visit: Visitor): Promise<void> {
    return this.stream(entries, (index, size) => {
      if (size <= limit) return collecting(bytes => visit(entries[index]!, bytes, size))
      visit(entries[index]!, undefined, size)
      return undefined
    })
  }

  async targets(entries: Entry[]): Promise<(string | undefined)[]> {
    return (await readAll(this, entries, LIMITS.policyFileBytes)).map(
      bytes => bytes && decodeBytes(bytes),
    )
  }

  private async stream(entries: Entry[], open: SinkOpener, progress?: Progress): Promise<void> {
    if (entries.length === 0) return
    const {git, prefetch} = this.repository
    const ids = entries.map(({id}) => id!)
    await prefetch?.(ids)
    // Inflating is the slow part and git does it on one core, so several run at once.
    const processes = threadCount(PROCESSES_FROM, ids.length)
    const size = batchSize(ids.length, processes)
    const batches = chunks(ids, size)
    const queue = batches.entries()
    let done = 0
    const readBatches = async (): Promise<void> => {
      for (const [batch, some] of queue) {
        await readObjects(git, some, (at, header) => {
          if (done++ % 256 === 0) progress?.(done, ids.length)
          if (header) return open(batch * size + at, header.size)
          throw new Failure(
            `the content of ${code(entries[batch * size + at]!.path)} is missing from the repository`,
            'Fetch it, or check the repository with `git fsck`.',
          )
        })
      }
    }
    // After a failure, the other processes take no more batches.
    await Promise.all(Array.from({length: processes}, readBatches)).finally(() => batches.splice(0))
  }
}

/** Scans in full an executable, or a blob whose first chunk fails the fast path. If a later chunk fails it, `done` gets nothing. */
export function quickScanSink({mode}: Entry, done: (info: ContentInfo | undefined) => void): Sink {
  const quickScan = new QuickScanner()
  let [scanner, isFirst] = [mode === 'executable' ? new Scanner() : undefined, true]
  return {
    push(chunk) {
      if (!scanner && !quickScan.push(chunk) && isFirst) scanner = new Scanner()
      scanner?.push(chunk)
      isFirst = false
    },
    end: () => done((scanner ?? quickScan).finish()),
  }
}

/** Neighbouring blobs share delta bases, so each batch is contiguous. Sizes are unknown, so each process takes several small batches. */
function batchSize(count: number, processes: number): number {
  const share = Math.ceil(count / processes)
  const fair =
    processes === 1 ? count : Math.max(SMALLEST_BATCH, Math.ceil(share / BATCHES_PER_PROCESS))
  return Math.min(share, fair, LARGEST_BATCH)
}

// Git walks down from the root for each folder, so past this many one listing of the whole tree is quicker.
const MOST_FOLDERS = 300

export class CommitSnapshot extends BlobSnapshot {
  /** Tree objects by folder. A check asks for the same few many times. */
  private readonly trees = new Map<string, {bytes: Buffer; idBytes: number}>()

  /** With `similar`, its paths are worked out from the diff with that commit, so many commits share one listing. */
  constructor(
    repository: Repository,
    readonly id: string,
    private readonly similar?: CommitSnapshot,
  ) {
    super(repository)
  }

  list(): Promise<BlobEntry[]> {
    return (this.listing ??= listCommit(this.repository.git, this.id))
  }

  protected async listPaths(): Promise<Paths> {
    const [{git}, {id, similar}] = [this.repository, this]
    if (!similar) {
      return new Paths(
        splitNul(await git.run(['ls-tree', '-r', '-z', '--full-tree', '--name-only', id])),
      )
    }
    const differences = await diffCommits(git, similar.id, id)
    const added = differences.flatMap(({path, before}) => (before ? [] : path))
    const removed = differences.flatMap(({path, now}) => (now ? [] : path))
    return new Paths(added, await similar.paths(), new Set(removed))
  }

  override async find(paths: string[]): Promise<BlobEntry[]> {
    const byFolder = groupBy(paths, folderOf)
    if (this.prefersListing([...byFolder.keys()])) return super.find(paths)
    await this.readTrees([...byFolder.keys()])
    return [...byFolder].flatMap(([folder, own]) => this.filesIn(folder, own))
  }

  override async children(folders: string[]): Promise<Map<string, BlobEntry[]>> {
    if (this.prefersListing(folders)) return super.children(folders)
    await this.readTrees(folders)
    return new Map(folders.map(folder => [folder, this.filesIn(folder)]))
  }

  private async readTrees(folders: string[]): Promise<void> {
    const unread = folders.filter(folder => !this.trees.has(folder))
    const names = unread.map(folder => `${this.id}:${folder.slice(0, -1)}`)
    await readObjects(this.repository.git, names, (at, header) => {
      if (header?.type !== 'tree') return undefined
      return collecting(bytes =>
        this.trees.set(unread[at]!, {bytes, idBytes: header.id.length / 2}),
      )
    })
  }

  private filesIn(folder: string, paths?: string[]): BlobEntry[] {
    const tree = this.trees.get(folder)
    return tree ? parseTreeObject(tree.bytes, folder, tree.idBytes, paths) : []
  }

  private prefersListing(folders: string[]): boolean {
    return (
      !!this.listing ||
      folders.length > MOST_FOLDERS ||
      folders.some(folder => /[\r\n]/.test(folder))
    )
  }
}

export class IndexSnapshot extends BlobSnapshot {
  list(): Promise<IndexEntry[]> {
    return (this.listing ??= listIndex(this.repository.git))
  }

  protected async listPaths(): Promise<Paths> {
    return new Paths(splitNul(await this.repository.git.run(['ls-files', '--deduplicate', '-z'])))
  }
}

/** The index as HEAD plus the staged differences, which answers most questions without listing the index. */
export class StagedSnapshot extends IndexSnapshot {
  private readonly changed: Map<string, Difference['now']>

  constructor(
    repository: Repository,
    private readonly head: CommitSnapshot,
    differences: Difference[],
  ) {
    super(repository)
    this.changed = new Map(differences.map(({path, now}) => [path, now]))
  }

  override async find(paths: string[]): ReturnType<IndexSnapshot['find']> {
    const {changed} = this
    // An unmerged path looks like a deleted one.
    if (this.listing || paths.some(path => changed.has(path) && !changed.get(path))) {
      return super.find(paths)
    }
    const untouched = await this.head.find(paths.filter(path => !changed.has(path)))
    return paths.flatMap(path => changed.get(path) ?? []).concat(untouched)
  }

  override async children(folders: string[]): Promise<Map<string, BlobEntry[]>> {
    const isUntouched = ({path}: Entry): boolean => !this.changed.has(path)
    const found = await this.head.children(folders)
    for (const [folder, entries] of found) found.set(folder, entries.filter(isUntouched))
    for (const entry of this.changed.values()) {
      if (entry) found.get(folderOf(entry.path))?.push(entry)
    }
    return found
  }
}
