// The reading half of a snapshot whose files are git blobs.
import {Failure} from '../base/errors'
import {code} from '../base/text'
import {laneCount, type Progress} from '../base/threads'
import {collecting, readObjects, type Sink} from '../git/objects'
import type {Repository} from '../git/repository'
import {FirstPass} from '../scan/first-pass'
import {Scanner, type Facts} from '../scan/scanner'
import type {Entry, Observer, Snapshot} from './source'

const PROCESSES_FROM = 2000

export abstract class BlobSnapshot implements Snapshot {
  readonly isInGit = true

  constructor(protected readonly repository: Repository) {}

  abstract list(): Promise<Entry[]>

  async find(paths: string[]): Promise<Entry[]> {
    const wanted = new Set(paths)
    return (await this.list()).filter(({path}) => wanted.has(path))
  }

  glance(entries: Entry[], observe: Observer, progress?: Progress): Promise<void> {
    const open = (index: number): Sink => {
      const entry = entries[index]!
      const pass = new FirstPass(entry.mode === 'executable')
      return {push: chunk => pass.push(chunk), end: () => observe(entry, pass.finish(), index)}
    }
    return this.stream(entries, open, progress)
  }

  async scan(entries: Entry[], progress?: Progress): Promise<Facts[]> {
    const facts = new Array<Facts>(entries.length)
    const open = (index: number): Sink => {
      const scanner = new Scanner()
      return {push: chunk => scanner.push(chunk), end: () => void (facts[index] = scanner.finish())}
    }
    await this.stream(entries, open, progress)
    return facts
  }

  read(entries: Entry[], limit: number, visit: Parameters<Snapshot['read']>[2]): Promise<void> {
    return this.stream(entries, (index, size) => {
      if (size <= limit) return collecting(bytes => visit(entries[index]!, bytes, size))
      visit(entries[index]!, undefined, size)
      return undefined
    })
  }

  private async stream(
    entries: Entry[],
    open: (index: number, size: number) => Sink | undefined,
    progress?: Progress,
  ): Promise<void> {
    const {git, prefetch} = this.repository
    const ids = entries.map(({id}) => id!)
    await prefetch?.(ids)
    // Inflating is the slow part and git does it on one core, so several run at once. Each takes every
    // nth block: neighbours share delta bases, and no one process gets all the big folders.
    const lanes = Array.from({length: laneCount(ids.length, PROCESSES_FROM)}, (): number[] => [])
    const block = Math.ceil(ids.length / lanes.length / 32)
    ids.forEach((_, index) => lanes[Math.floor(index / block) % lanes.length]!.push(index))
    let done = 0
    const readLane = (indexes: number[]): Promise<void> =>
      readObjects(
        git,
        indexes.map(index => ids[index]!),
        (at, header) => {
          const index = indexes[at]!
          if (done++ % 256 === 0) progress?.(done, entries.length)
          if (header) return open(index, header.size)
          throw new Failure(
            `the content of ${code(entries[index]!.path)} is missing from the repository`,
            'Fetch it, or check the repository with `git fsck`.',
          )
        },
      )
    await Promise.all(lanes.map(readLane))
  }
}
