// A git process that stays up and answers one question after another.
import {once} from 'node:events'
import {gitFailure, type Git, type GitCall, type GitProcess} from './git'

export class Session {
  private child: GitProcess | undefined
  private turn: Promise<unknown> | undefined

  constructor(
    private readonly git: Git,
    private readonly args: string[],
    private readonly config: GitCall['config'],
  ) {}

  /** `take` gets the answer as it comes, and returns true once it has all of it. */
  ask(input: Buffer, take: (chunk: Buffer) => boolean): Promise<void> {
    const answer = this.turn?.then(() => this.exchange(input, take)) ?? this.exchange(input, take)
    this.turn = answer.catch(() => this.close())
    return answer
  }

  async close(): Promise<void> {
    const {child} = this
    this.child = undefined
    if (child?.pid === undefined || child.exitCode !== null || child.signalCode !== null) return
    // Not `kill`, which on Windows stops git's launcher and leaves git itself running.
    child.stdin!.destroy()
    child.stdout!.destroy()
    child.ref()
    await once(child, 'exit')
  }

  private async exchange(input: Buffer, take: (chunk: Buffer) => boolean): Promise<void> {
    const child = (this.child ??= this.git.start(this.args, {config: this.config}, true))
    const stdout = child.stdout!
    const handles = [child, child.stdin!, stdout, child.stderr]
    let stderr = ''
    for (const handle of handles) handle.ref()
    try {
      await new Promise<void>((resolve, reject) => {
        child.on('error', reject).on('close', () => reject(gitFailure(this.args[0]!, stderr)))
        child.stderr.on('data', (chunk: Buffer) => (stderr += chunk.toString()))
        stdout.on('data', (chunk: Buffer) => {
          try {
            if (take(chunk)) resolve()
          } catch (error) {
            reject(error)
          }
        })
        if (child.exitCode !== null || child.signalCode !== null)
          reject(gitFailure(this.args[0]!, 'it was stopped'))
        child.stdin!.write(input)
      })
    } finally {
      child.removeAllListeners('close').removeAllListeners('error')
      for (const stream of [stdout, child.stderr]) stream.removeAllListeners('data')
      // While idle it must not keep Node alive. It ends when its input closes.
      for (const handle of handles) handle.unref()
    }
  }
}
