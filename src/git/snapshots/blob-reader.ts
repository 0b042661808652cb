// Reads and scans the content of blobs, with several git processes if there are many.
import {QuickScanner, type QuickScanOptions} from '../../analyze/content/fast-path'
import {Scanner, type ContentInfo} from '../../analyze/content/scanner'
import {chunks, getOrCreate} from '../../util/collections'
import {Failure} from '../../util/errors'
import {code} from '../../util/text'
import {threadCount, type Progress} from '../../util/threads'
import type {Git} from '../git'
import {collecting, readObjectsOf, type Sink} from '../objects'
import type {Repository} from '../repository'
import type {Entry, Observer, QuickScanRequest, Visitor} from './snapshot'

const PROCESSES_FROM = 2000
// A process stops whenever its pipe is full, and another can use the core meanwhile.
const PROCESSES_PER_CORE = 2
const BATCHES_PER_PROCESS = 3
const SMALLEST_BATCH = 500
const LARGEST_BATCH = 20_000
const PROGRESS_EVERY = 256

// A check reads the same blobs again as old versions, in the history and as neighbours. Large reads are not cached.
const MOST_CACHED = 500
const quickScans = new WeakMap<Git, Map<string, ContentInfo>>()

/** `index` is the entry's position among those given. Return no sink to skip the blob's bytes. */
type SinkOpener<Item> = (entry: Item, size: number, index: number) => Sink | undefined

export class BlobReader {
  constructor(protected readonly repository: Repository) {}

  async quickScan<Item extends Entry>(
    entries: Item[],
    observe: Observer<Item>,
    request: QuickScanRequest = {},
  ): Promise<void> {
    if (entries.length > MOST_CACHED || request.needsExactType) {
      return this.quickScanUncached(entries, observe, request)
    }

    const cache = getOrCreate(quickScans, this.repository.git, () => new Map())
    const unread = new Map<string, Item>()
    for (const entry of entries) {
      const key = cacheKey(entry)
      if (!cache.has(key)) unread.set(key, entry)
    }
    await this.quickScanUncached([...unread.values()], (entry, info) => {
      cache.set(cacheKey(entry), info)
    })

    entries.forEach((entry, index) => observe(entry, cache.get(cacheKey(entry)), index))
  }

  async scanEach<Item extends Entry>(
    entries: Item[],
    progress?: Progress,
  ): Promise<Map<Item, ContentInfo>> {
    const found = new Map<Item, ContentInfo>()
    await this.stream(entries, entry => scanSink(info => found.set(entry, info)), progress)
    return found
  }

  read<Item extends Entry>(entries: Item[], limit: number, visit: Visitor<Item>): Promise<void> {
    return this.stream(entries, (entry, size) => {
      if (size <= limit) return collecting(bytes => visit(entry, bytes, size))
      visit(entry, undefined, size)
      return undefined
    })
  }

  private async quickScanUncached<Item extends Entry>(
    entries: Item[],
    observe: (entry: Item, info: ContentInfo, index: number) => void,
    request: QuickScanRequest = {},
  ): Promise<void> {
    const toRescan: (Entry & {original: Item; index: number})[] = []
    const open: SinkOpener<Item> = (entry, _size, index) =>
      new QuickScanSink(entry, request, info => {
        if (info) observe(entry, info, index)
        else toRescan.push({...entry, original: entry, index})
      })
    await this.stream(entries, open, request.progress)

    for (const [{original, index}, info] of await this.scanEach(toRescan)) {
      observe(original, info, index)
    }
  }

  private async stream<Item extends Entry>(
    entries: Item[],
    open: SinkOpener<Item>,
    progress?: Progress,
  ): Promise<void> {
    if (entries.length === 0) return
    const {git, prefetch} = this.repository
    await prefetch?.(entries.map(idOf))

    // Inflating is the slow part and git does it on one core, so several run at once.
    const processes = threadCount(PROCESSES_FROM, entries.length, PROCESSES_PER_CORE)
    const size = batchSize(entries.length, processes)
    const batches = chunks(entries, size)
    const queue = batches.entries()
    let done = 0

    const readBatches = async (): Promise<void> => {
      for (const [batchIndex, batch] of queue) {
        await readObjectsOf(git, batch, idOf, (entry, header, index) => {
          done++
          if (done % PROGRESS_EVERY === 1) progress?.(done, entries.length)
          if (!header) throw missingContent(entry)
          return open(entry, header.size, batchIndex * size + index)
        })
      }
    }
    try {
      await Promise.all(Array.from({length: processes}, readBatches))
    } finally {
      // After a failure, the other processes take no more batches.
      batches.length = 0
    }
  }
}

/** The mode is part of it, because an executable is scanned in full. */
function cacheKey({id, mode}: Entry): string {
  return `${id} ${mode}`
}

/** An entry from the disk has no blob if git does not track it. */
function idOf(entry: Entry): string {
  if (entry.id === undefined) throw missingContent(entry)
  return entry.id
}

function missingContent({path}: Entry): Failure {
  return new Failure(
    `the content of ${code(path)} is missing from the repository`,
    'Fetch it, or check the repository with `git fsck`.',
  )
}

/** Neighbouring blobs share delta bases, so each batch is contiguous. Sizes are unknown, so each process takes several small batches. */
function batchSize(count: number, processes: number): number {
  if (processes === 1) return Math.min(count, LARGEST_BATCH)

  const share = Math.ceil(count / processes)
  const preferred = Math.max(SMALLEST_BATCH, Math.ceil(share / BATCHES_PER_PROCESS))
  return Math.min(share, preferred, LARGEST_BATCH)
}

function scanSink(done: (info: ContentInfo) => void): Sink {
  const scanner = new Scanner()
  return {
    push: chunk => scanner.push(chunk),
    end: () => done(scanner.finish()),
  }
}

/**
 * Scans in full an executable, or a blob whose first chunk fails the fast path. If a later chunk fails it, `done` gets nothing.
 * It is a class because V8 can take an object literal here for long-lived, and then keeps 500 MB of them in a million files.
 */
export class QuickScanSink implements Sink {
  private readonly quickScanner: QuickScanner
  private fullScanner: Scanner | undefined
  private isFirstChunk = true

  constructor(
    {mode}: Entry,
    options: QuickScanOptions,
    private readonly done: (info: ContentInfo | undefined) => void,
  ) {
    this.quickScanner = new QuickScanner(options)
    if (mode === 'executable') this.fullScanner = new Scanner()
  }

  push(chunk: Buffer): void {
    if (!this.fullScanner) {
      const isPlain = this.quickScanner.push(chunk)
      if (!isPlain && this.isFirstChunk) this.fullScanner = new Scanner()
    }
    this.fullScanner?.push(chunk)
    this.isFirstChunk = false
  }

  end(): void {
    const scanner = this.fullScanner ?? this.quickScanner
    this.done(scanner.finish())
  }
}
