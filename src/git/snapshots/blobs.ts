// The reading half of a snapshot whose files are git blobs.
import {QuickScanner} from '../../analyze/content/fast-path'
import {Scanner, type ContentInfo} from '../../analyze/content/scanner'
import {getOrCreate} from '../../util/collections'
import {Failure} from '../../util/errors'
import {threadCount, type Progress} from '../../util/lanes'
import {LIMITS} from '../../util/limits'
import {decodeBytes, folderOf, splitNul} from '../../util/paths'
import {code} from '../../util/text'
import type {Git} from '../git'
import type {IndexEntry} from '../listings'
import {collecting, readObjects, type Sink} from '../objects'
import type {Repository} from '../repository'
import {namedAmong, Paths, type Entry, type Observer, type Snapshot} from './source'

const PROCESSES_FROM = 2000
const RUNS_PER_LANE = 6
const SHORTEST_RUN = 500
const LONGEST_RUN = 20_000

// A change meets the same blobs again in its past, its commits and its neighbours. A large read is not kept.
const MOST_REMEMBERED = 500
const glanced = new WeakMap<Git, Map<string, ContentInfo>>()

export abstract class BlobSnapshot implements Snapshot {
  readonly isInGit = true
  readonly isOnDisk = false

  protected listing: Promise<IndexEntry[]> | undefined
  private pathList: Promise<Paths> | undefined

  constructor(protected readonly repository: Repository) {}

  abstract list(): Promise<IndexEntry[]>

  /** The git command that lists the paths alone. */
  protected abstract pathsCommand(): string[]

  paths(): Promise<Paths> {
    return (this.pathList ??= this.repository.git
      .run(this.pathsCommand())
      .then(output => new Paths(splitNul(output))))
  }

  async find(paths: string[]): Promise<IndexEntry[]> {
    const wanted = new Set(paths)
    return (await this.list()).filter(({path}) => wanted.has(path))
  }

  async children(folders: string[]): Promise<Map<string, Entry[]>> {
    const found = new Map(folders.map(folder => [folder, [] as Entry[]]))
    for (const entry of await this.list()) found.get(folderOf(entry.path))?.push(entry)
    return found
  }

  async withNames(names: string[]): Promise<string[]> {
    return namedAmong(await this.list(), names)
  }

  async quickScan(entries: Entry[], observe: Observer, progress?: Progress): Promise<void> {
    if (entries.length > MOST_REMEMBERED) return this.quickScanUncached(entries, observe, progress)
    const {git} = this.repository
    const known = getOrCreate(glanced, git, () => new Map())
    const keyOf = ({id, mode}: Entry): string => `${id} ${mode}`
    const unread = new Map(
      entries.filter(entry => !known.has(keyOf(entry))).map(entry => [keyOf(entry), entry]),
    )
    await this.quickScanUncached([...unread.values()], (entry, info) => known.set(keyOf(entry), info!))
    entries.forEach((entry, index) => observe(entry, known.get(keyOf(entry)), index))
  }

  private async quickScanUncached(entries: Entry[], observe: Observer, progress?: Progress): Promise<void> {
    const again: number[] = []
    const open = (index: number): Sink => {
      const entry = entries[index]!
      return quickScanSink(entry, info => (info ? observe(entry, info, index) : again.push(index)))
    }
    await this.stream(entries, open, progress)
    const scanned = await this.scan(again.map(index => entries[index]!))
    again.forEach((index, at) => observe(entries[index]!, scanned[at], index))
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

  read(entries: Entry[], limit: number, visit: Parameters<Snapshot['read']>[2]): Promise<void> {
    return this.stream(entries, (index, size) => {
      if (size <= limit) return collecting(bytes => visit(entries[index]!, bytes, size))
      visit(entries[index]!, undefined, size)
      return undefined
    })
  }

  async targets(entries: Entry[]): Promise<(string | undefined)[]> {
    const targets = new Map<Entry, string | undefined>()
    await this.read(entries, LIMITS.policyFileBytes, (entry, bytes) =>
      targets.set(entry, bytes && decodeBytes(bytes)),
    )
    return entries.map(entry => targets.get(entry))
  }

  private async stream(
    entries: Entry[],
    open: (index: number, size: number) => Sink | undefined,
    progress?: Progress,
  ): Promise<void> {
    if (entries.length === 0) return
    const {git, prefetch} = this.repository
    const idsOf = (some: Entry[]): string[] => some.map(({id}) => id!)
    await prefetch?.(idsOf(entries))
    // Inflating is the slow part and git does it on one core, so several run at once.
    const lanes = threadCount({threadsFrom: PROCESSES_FROM}, entries.length)
    // The lanes share it, so one that fails ends it for all.
    const runs = runsOf(entries.length, lanes)
    let done = 0
    const readLane = async (): Promise<void> => {
      for (const [start, end] of runs)
        await readObjects(git, idsOf(entries.slice(start, end)), (at, header) => {
          if (done++ % 256 === 0) progress?.(done, entries.length)
          if (header) return open(start + at, header.size)
          throw new Failure(
            `the content of ${code(entries[start + at]!.path)} is missing from the repository`,
            'Fetch it, or check the repository with `git fsck`.',
          )
        })
    }
    await Promise.all(Array.from({length: lanes}, readLane))
  }
}

/** The rules want the facts of every executable. It, and a blob whose first chunk fails the glance, is scanned at once. */
export function quickScanSink(
  {mode}: Pick<Entry, 'mode'>,
  done: (info: ContentInfo | undefined) => void,
): Sink {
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

/** Neighbours share delta bases, so a process gets a run of them. Sizes are unknown, so a free lane takes the next. */
function* runsOf(count: number, lanes: number): Generator<[start: number, end: number]> {
  const share = Math.ceil(count / lanes)
  const fair = lanes === 1 ? count : Math.max(SHORTEST_RUN, Math.ceil(share / RUNS_PER_LANE))
  const length = Math.min(share, fair, LONGEST_RUN)
  for (let start = 0; start < count; start += length) yield [start, start + length]
}
