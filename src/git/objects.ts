// Reads any number of objects through one `git cat-file --batch`.
import {Readable} from 'node:stream'
import {chunks} from '../util/collections'
import {LF} from '../util/content'
import {encodeBytes} from '../util/paths'
import type {Git, GitCall} from './git'

interface ObjectHeader {
  id: string
  type: string
  size: number
}

/** Takes the bytes of one object. */
export interface Sink {
  /** The chunk is valid only during the call. */
  push(chunk: Buffer): void
  end(): void
}

/** Called for each object in order. A missing object has no header. Return no sink to skip an object's bytes. */
type SinkFactory = (index: number, header: ObjectHeader | undefined) => Sink | undefined

// Without these, git maps whole packs and keeps them resident.
const LOW_MEMORY: GitCall['config'] = [
  ['core.packedGitLimit', '16m'],
  ['core.packedGitWindowSize', '4m'],
  ['core.deltaBaseCacheLimit', '64m'],
  ['core.bigFileThreshold', '32m'],
]

// A few objects take less time to read than git takes to start, so small requests share one process.
const SEPARATE_PROCESS_FROM = 500
const NAMES_PER_WRITE = 500

/** Reads the object that `nameOf` gives for each item. No name may contain a line break. `open` is like a `SinkFactory`. */
export async function readObjectsOf<Item>(
  git: Git,
  items: Item[],
  nameOf: (item: Item) => string,
  open: (item: Item, header: ObjectHeader | undefined, index: number) => Sink | undefined,
): Promise<void> {
  if (items.length === 0) return

  const names = items.map(nameOf)
  const parser = new BatchParser((index, header) => {
    const item = items[index]
    if (item === undefined) throw new Error(`git returned more than ${items.length} objects`)
    return open(item, header, index)
  })

  if (items.length < SEPARATE_PROCESS_FROM) {
    const session = git.session(['cat-file', '--batch'], {config: LOW_MEMORY})
    return session.ask(linesOf(names), chunk => {
      parser.push(chunk)
      return parser.finished === items.length
    })
  }

  await git.run(['cat-file', '--batch', '--buffer'], {
    input: Readable.from(inParts(names), {objectMode: false}),
    config: LOW_MEMORY,
    onOutput: chunk => parser.push(chunk),
  })
  if (parser.finished !== items.length) {
    throw new Error(`git returned ${parser.finished} of ${items.length} objects`)
  }
}

function linesOf(names: string[]): Buffer {
  return encodeBytes(`${names.join('\n')}\n`)
}

/** Input that lasted as long as its process would stay in memory until the next full garbage collection. */
function* inParts(names: string[]): Generator<Buffer> {
  for (const part of chunks(names, NAMES_PER_WRITE)) yield linesOf(part)
}

/** In the order of the names. A missing object has no header. */
export async function describeObjects(
  git: Git,
  names: string[],
): Promise<(ObjectHeader | undefined)[]> {
  if (names.length === 0) return []

  const input = linesOf(names)
  const output = await git.line(['cat-file', '--batch-check', '--buffer'], {input})
  return output.split('\n').map(parseHeader)
}

/** A sink that hands over the whole object. */
export function collecting(done: (bytes: Buffer) => void): Sink {
  const copies: Buffer[] = []
  return {
    push: chunk => copies.push(Buffer.from(chunk)),
    end: () => done(Buffer.concat(copies)),
  }
}

/** Parses the output of `cat-file --batch`: for each object a header line, its bytes and an LF. */
export class BatchParser {
  private started = 0
  private headerLine = ''
  private sink: Sink | undefined
  /** The unread bytes of the current object, with the LF that follows it. */
  private remaining = 0

  constructor(private readonly open: SinkFactory) {}

  /** How many objects have been read to their end. */
  get finished(): number {
    return this.remaining > 0 ? this.started - 1 : this.started
  }

  push(chunk: Buffer): void {
    let offset = 0
    while (offset < chunk.length) {
      if (this.remaining > 0) offset = this.readBody(chunk, offset)
      else offset = this.readHeader(chunk, offset)
    }
  }

  /** Returns the offset after what it has read, as `readBody` does. */
  private readHeader(chunk: Buffer, offset: number): number {
    const end = chunk.indexOf(LF, offset)
    if (end < 0) {
      this.headerLine += chunk.toString('latin1', offset)
      return chunk.length
    }

    const header = parseHeader(this.headerLine + chunk.toString('latin1', offset, end))
    const index = this.started
    this.started++
    this.headerLine = ''
    this.remaining = header ? header.size + 1 : 0
    this.sink = this.open(index, header)
    return end + 1
  }

  private readBody(chunk: Buffer, offset: number): number {
    const taken = Math.min(this.remaining, chunk.length - offset)
    this.remaining -= taken

    const isComplete = this.remaining === 0
    const length = isComplete ? taken - 1 : taken
    if (length > 0) this.sink?.push(chunk.subarray(offset, offset + length))
    if (isComplete) this.sink?.end()
    return offset + taken
  }
}

/** Parses `ID TYPE SIZE`. */
function parseHeader(line: string): ObjectHeader | undefined {
  const typeStart = line.indexOf(' ') + 1
  const sizeStart = line.lastIndexOf(' ') + 1
  const size = parseInt(line.slice(sizeStart), 10)
  // For an unknown name the line ends in `missing` or `ambiguous`, and not in a size.
  if (Number.isNaN(size) || size < 0) return undefined

  return {
    id: line.slice(0, typeStart - 1),
    type: line.slice(typeStart, sizeStart - 1),
    size,
  }
}
