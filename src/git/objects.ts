// Reads any number of objects through one `git cat-file --batch`.
import {LF} from '../util/content'
import {encodeBytes} from '../util/paths'
import type {Git, GitCall} from './git'

interface ObjectHeader {
  id: string
  type: string
  size: number
}

export interface Sink {
  /** The chunk is valid only during the call. */
  push(chunk: Buffer): unknown
  end(): void
}

/** Called for each object in order. A missing object has no header. Return no sink to skip an object's bytes. */
type SinkFactory = (index: number, header: ObjectHeader | undefined) => Sink | undefined

export class BatchParser {
  private count = 0
  private header = ''
  private sink: Sink | undefined
  /** The unread bytes of the current object, with the LF that follows it. */
  private remaining = 0

  constructor(private readonly open: SinkFactory) {}

  get finished(): number {
    return this.count - (this.remaining > 0 ? 1 : 0)
  }

  push(chunk: Buffer): void {
    for (let at = 0; at < chunk.length;) {
      at = this.remaining > 0 ? this.readBody(chunk, at) : this.readHeader(chunk, at)
    }
  }

  private readHeader(chunk: Buffer, at: number): number {
    const end = chunk.indexOf(LF, at)
    this.header += chunk.toString('latin1', at, end < 0 ? chunk.length : end)
    if (end < 0) return chunk.length
    const header = parseHeader(this.header)
    this.header = ''
    this.remaining = header ? header.size + 1 : 0
    this.sink = this.open(this.count++, header)
    return end + 1
  }

  private readBody(chunk: Buffer, at: number): number {
    const taken = Math.min(this.remaining, chunk.length - at)
    this.remaining -= taken
    const length = this.remaining === 0 ? taken - 1 : taken
    if (length > 0) this.sink?.push(chunk.subarray(at, at + length))
    if (this.remaining === 0) this.sink?.end()
    return at + taken
  }
}

function parseHeader(line: string): ObjectHeader | undefined {
  // For an unknown name the line ends in `missing` or `ambiguous`, and not in a size.
  const [typeAt, sizeAt] = [line.indexOf(' ') + 1, line.lastIndexOf(' ') + 1]
  const size = Number(line.slice(sizeAt) || NaN)
  return size >= 0
    ? {id: line.slice(0, typeAt - 1), type: line.slice(typeAt, sizeAt - 1), size}
    : undefined
}

// Without these, git maps whole packs and keeps them resident.
const LOW_MEMORY: GitCall['config'] = [
  ['core.packedGitLimit', '16m'],
  ['core.packedGitWindowSize', '4m'],
  ['core.deltaBaseCacheLimit', '64m'],
  ['core.bigFileThreshold', '32m'],
]

// A few objects take less time to read than git takes to start, so small requests share one process.
const OWN_PROCESS_FROM = 500

/** No name may contain a line break. */
export async function readObjects(git: Git, names: string[], open: SinkFactory): Promise<void> {
  if (names.length === 0) return
  const parser = new BatchParser(open)
  const input = encodeBytes(`${names.join('\n')}\n`)
  if (names.length < OWN_PROCESS_FROM) {
    return git.session(['cat-file', '--batch'], {config: LOW_MEMORY}).ask(input, chunk => {
      parser.push(chunk)
      return parser.finished === names.length
    })
  }
  const onOutput = (chunk: Buffer): void => parser.push(chunk)
  await git.run(['cat-file', '--batch', '--buffer'], {input, config: LOW_MEMORY, onOutput})
  if (parser.finished !== names.length) {
    throw new Error(`git returned ${parser.finished} of ${names.length} objects`)
  }
}

export async function describeObjects(
  git: Git,
  names: string[],
): Promise<(ObjectHeader | undefined)[]> {
  if (names.length === 0) return []
  const output = await git.line(['cat-file', '--batch-check', '--buffer'], {
    input: `${names.join('\n')}\n`,
  })
  return output.split('\n').map(parseHeader)
}

export function collecting(done: (bytes: Buffer) => void): Sink {
  const chunks: Buffer[] = []
  return {push: chunk => chunks.push(Buffer.from(chunk)), end: () => done(Buffer.concat(chunks))}
}
