// A git process that stays up and answers one request after another.
import type {ChildProcessByStdio} from 'node:child_process'
import {once} from 'node:events'
import type {Socket} from 'node:net'
import {messageOf} from '../util/errors'
import {gitFailure} from './failures'

export type GitProcess = ChildProcessByStdio<Socket, Socket, Socket>

/** Gets an answer as it comes, and returns true once it has all of it. */
type AnswerReader = (chunk: Buffer) => boolean

interface RunningProcess {
  child: GitProcess
  output: AsyncIterator<Buffer>
  errors: string[]
  ended: Promise<unknown>
}

export class Session {
  private running: RunningProcess | undefined
  private queue: Promise<void> = Promise.resolve()

  constructor(
    private readonly args: string[],
    private readonly spawn: () => GitProcess,
  ) {}

  ask(input: Buffer, read: AnswerReader): Promise<void> {
    const answer = this.queue.then(() => this.exchange(input, read))
    // The caller gets the error. The rest of that answer is unread, so the next request needs a new process.
    this.queue = answer.catch(() => this.close())
    return answer
  }

  async close(): Promise<void> {
    if (!this.running) return
    const {child, ended} = this.running
    this.running = undefined

    // Not `kill`, which on Windows stops git's launcher and leaves git itself running.
    for (const pipe of child.stdio) pipe?.destroy()
    child.ref()
    await ended
  }

  private async exchange(input: Buffer, read: AnswerReader): Promise<void> {
    this.running ??= this.start()
    const {child, output, errors, ended} = this.running
    const handles = [child, child.stdin, child.stdout, child.stderr]
    for (const handle of handles) handle.ref()

    child.stdin.write(input)
    for (let next = await output.next(); !next.done; next = await output.next()) {
      const isComplete = read(next.value)
      if (!isComplete) continue

      // While idle it must not keep Node alive. It ends when its input closes.
      for (const handle of handles) handle.unref()
      return
    }

    await ended
    throw gitFailure(this.args, errors.join('') || 'it was stopped')
  }

  private start(): RunningProcess {
    const child = this.spawn()
    const errors: string[] = []
    child.stderr.on('data', (chunk: Buffer) => errors.push(chunk.toString()))
    // If git cannot start, the request fails with this text.
    const ended = once(child, 'close').catch((error: unknown) => errors.push(messageOf(error)))
    const output = child.stdout[Symbol.asyncIterator]()
    return {child, output, errors, ended}
  }
}
