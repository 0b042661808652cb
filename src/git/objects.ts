// Reads any number of objects through one `git cat-file --batch`.
import {once} from 'node:events'
import {LF} from '../util/content'
import {encodeBytes} from '../util/paths'
import {gitFailure, type Git, type GitCall, type GitProcess} from './git'

export interface ObjectHeader {
  id: string
  type: string
  size: number
}

export interface Sink {
  push(chunk: Buffer): unknown
  end(): void
}

/** Called for each object in order. A missing object has no header. Return no sink to skip an object's bytes. */
export type SinkFactory = (index: number, header: ObjectHeader | undefined) => Sink | undefined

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
    for (let at = 0; at < chunk.length;)
      at = this.remaining > 0 ? this.readBody(chunk, at) : this.readHeader(chunk, at)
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
  return size >= 0 ? {id: line.slice(0, typeAt - 1), type: line.slice(typeAt, sizeAt - 1), size} : undefined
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
const sessions = new WeakMap<Git, Session>()

/** No name may contain a line break. */
export async function readObjects(git: Git, names: string[], open: SinkFactory): Promise<void> {
  if (names.length === 0) return
  const parser = new BatchParser(open)
  const input = encodeBytes(`${names.join('\n')}\n`)
  if (names.length < OWN_PROCESS_FROM) {
    if (!sessions.has(git)) sessions.set(git, new Session(git, ['cat-file', '--batch'], LOW_MEMORY))
    return sessions.get(git)!.ask(input, chunk => {
      parser.push(chunk)
      return parser.finished === names.length
    })
  }
  await git.run(['cat-file', '--batch', '--buffer'], {
    input,
    config: LOW_MEMORY,
    onOutput: chunk => parser.push(chunk),
  })
  if (parser.finished !== names.length)
    throw new Error(`git returned ${parser.finished} of ${names.length} objects`)
}

/** Windows cannot remove a repository that a process still has open. */
export async function releaseObjects(git: Git): Promise<void> {
  await sessions.get(git)?.close()
}

export async function describeObjects(git: Git, names: string[]): Promise<(ObjectHeader | undefined)[]> {
  if (names.length === 0) return []
  const output = await git.line(['cat-file', '--batch-check', '--buffer'], {input: `${names.join('\n')}\n`})
  return output.split('\n').map(parseHeader)
}

export function collecting(done: (bytes: Buffer) => void): Sink {
  const chunks: Buffer[] = []
  return {push: chunk => chunks.push(chunk), end: () => done(Buffer.concat(chunks))}
}

interface Request {
  take(chunk: Buffer): boolean
  resolve(): void
  reject(error: unknown): void
}

/** A git process that stays up and answers one request after another. */
class Session {
  private child: GitProcess | undefined
  private request: Request | undefined
  private queue: Promise<unknown> = Promise.resolve()

  constructor(
    private readonly git: Git,
    private readonly args: string[],
    private readonly config: GitCall['config'],
  ) {}

  /** `take` gets the answer as it comes, and returns true once it has all of it. */
  ask(input: Buffer, take: (chunk: Buffer) => boolean): Promise<void> {
    const answer = this.queue.then(() => this.exchange(input, take))
    this.queue = answer.catch(() => this.close())
    return answer
  }

  async close(): Promise<void> {
    const {child} = this
    this.child = undefined
    if (child?.pid === undefined || hasEnded(child)) return
    // Not `kill`, which on Windows stops git's launcher and leaves git itself running.
    child.stdin.destroy()
    child.stdout.destroy()
    child.ref()
    await once(child, 'exit')
  }

  private async exchange(input: Buffer, take: Request['take']): Promise<void> {
    const child = (this.child ??= this.start())
    if (hasEnded(child)) throw gitFailure(this.args[0]!, 'it was stopped')
    const handles = [child, child.stdin, child.stdout, child.stderr]
    for (const handle of handles) handle.ref()
    try {
      await new Promise<void>((resolve, reject) => {
        this.request = {take, resolve, reject}
        child.stdin.write(input)
      })
    } finally {
      this.request = undefined
      // While idle it must not keep Node alive. It ends when its input closes.
      for (const handle of handles) handle.unref()
    }
  }

  private start(): GitProcess {
    const child = this.git.spawn(this.args, {config: this.config})
    const fail = (error: unknown): void => void (this.child === child && this.request?.reject(error))
    let stderr = ''
    child.on('error', fail).on('close', () => fail(gitFailure(this.args[0]!, stderr)))
    child.stderr.on('data', (chunk: Buffer) => (stderr += chunk.toString()))
    child.stdout.on('data', (chunk: Buffer) => {
      try {
        if (this.request?.take(chunk)) this.request.resolve()
      } catch (error) {
        fail(error)
      }
    })
    return child
  }
}

function hasEnded({exitCode, signalCode}: GitProcess): boolean {
  return exitCode !== null || signalCode !== null
}
