// A git process that stays up and answers one question after another.
import {once} from 'node:events'
import {gitFailure, type Git, type GitCall, type GitProcess} from './git'

interface Question {
  take(chunk: Buffer): boolean
  resolve(): void
  reject(error: unknown): void
}

export class Session {
  private child: GitProcess | undefined
  private question: Question | undefined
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
    if (child?.pid === undefined || hasEnded(child)) return
    // Not `kill`, which on Windows stops git's launcher and leaves git itself running.
    child.stdin.destroy()
    child.stdout.destroy()
    child.ref()
    await once(child, 'exit')
  }

  private async exchange(input: Buffer, take: Question['take']): Promise<void> {
    const child = (this.child ??= this.start())
    if (hasEnded(child)) throw gitFailure(this.args[0]!, 'it was stopped')
    const handles = [child, child.stdin, child.stdout, child.stderr]
    for (const handle of handles) handle.ref()
    try {
      await new Promise<void>((resolve, reject) => {
        this.question = {take, resolve, reject}
        child.stdin.write(input)
      })
    } finally {
      this.question = undefined
      // While idle it must not keep Node alive. It ends when its input closes.
      for (const handle of handles) handle.unref()
    }
  }

  private start(): GitProcess {
    const child = this.git.start(this.args, {config: this.config})
    const fail = (error: unknown): void => void (this.child === child && this.question?.reject(error))
    let stderr = ''
    child.on('error', fail).on('close', () => fail(gitFailure(this.args[0]!, stderr)))
    child.stderr.on('data', (chunk: Buffer) => (stderr += chunk.toString()))
    child.stdout.on('data', (chunk: Buffer) => {
      try {
        if (this.question?.take(chunk)) this.question.resolve()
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
