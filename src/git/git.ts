// The only place that starts git. There is no shell, and paths travel on stdin.
import {spawn, type ChildProcessByStdio} from 'node:child_process'
import {once} from 'node:events'
import {accessSync, constants, statSync} from 'node:fs'
import type {Socket} from 'node:net'
import {delimiter, isAbsolute, join} from 'node:path'
import {MessageChannel, type MessagePort} from 'node:worker_threads'
import {getOrCreate} from '../util/collections'
import {Failure, messageOf, systemFailure} from '../util/errors'
import {splitNul} from '../util/paths'
import {code, shorten} from '../util/text'

const OLDEST_GIT = '2.31'

export interface GitCall {
  input?: Buffer | string | (Buffer | string)[]
  /** Settings for this call alone. They travel in the environment, so that a secret is in no argument list. */
  config?: [key: string, value: string][]
  /** Added to the environment of this call alone. */
  variables?: NodeJS.ProcessEnv
  timeoutSeconds?: number
  /** Receives the output as it arrives, instead of collecting it. A chunk is valid only during the call. */
  onOutput?: (chunk: Buffer) => void
}

type GitProcess = ChildProcessByStdio<Socket, Socket, Socket>

export interface GitResult {
  status: number | null
  stdout: Buffer
  stderr: string
}

export class MissingGit extends Failure {
  constructor() {
    super('git was not found', `Install git ${OLDEST_GIT} or later, and put it on the PATH.`)
  }
}

// No hook, housekeeping or file-system monitor may run, and a replace ref must not hide what was pushed.
const SAFETY_OPTIONS =
  '--no-replace-objects -c core.hooksPath=/dev/null -c core.fsmonitor= -c gc.auto=0 -c maintenance.auto=false'
const COMMANDS_WITH_HOOKS = ['init', 'fetch', 'push', 'fast-import', 'update-index', 'add']
const HOOK_OR_FILTER = '^(hook\\..*\\.event|filter\\..*\\.(clean|process|required))$'

export class Git {
  private program?: Program
  private readonly hooks = new Map<string, Promise<Map<string, string>>>()
  private readonly sessions = new Map<string, Session>()

  constructor(
    readonly cwd: string,
    readonly env: NodeJS.ProcessEnv = process.env,
  ) {}

  /** Throws unless git succeeds. */
  async run(args: string[], call?: GitCall): Promise<Buffer> {
    const result = await this.attempt(args, call)
    if (result.status !== 0) throw gitFailure(args[0]!, result.stderr)
    return result.stdout
  }

  async line(args: string[], call?: GitCall): Promise<string> {
    return (await this.run(args, call)).toString().trim()
  }

  async succeeds(args: string[], call?: GitCall): Promise<boolean> {
    return (await this.attempt(args, call)).status === 0
  }

  /** The last value of each setting whose key matches `keys`. A key with no value at all is true. */
  async settings(keys: string, call?: GitCall): Promise<Map<string, string>> {
    const records = splitNul(
      (await this.attempt(['config', '-z', '--get-regexp', keys], call)).stdout,
    )
    return new Map(records.map(record => [record.split('\n')[0]!, record.split('\n')[1] ?? 'true']))
  }

  /** Returns git's exit status, whatever it is. */
  async attempt(args: string[], call: GitCall = {}): Promise<GitResult> {
    return this.execute(
      args,
      COMMANDS_WITH_HOOKS.includes(args[0]!) ? await this.withoutHooks(call) : call,
    )
  }

  /** The running process for a command that reads requests from stdin. It starts on first use. */
  session(args: string[], call: GitCall): Session {
    return getOrCreate(
      this.sessions,
      args.join(' '),
      () => new Session(args[0]!, () => this.spawn(args, call)),
    )
  }

  /** Windows cannot remove a repository that a process still has open. */
  async closeSessions(): Promise<void> {
    for (const session of this.sessions.values()) await session.close()
  }

  /** The configuration can define filters and, from git 2.54, hooks. Each has to be turned off by its name. */
  private async withoutHooks(call: GitCall): Promise<GitCall> {
    const {config = []} = call
    // The call's own settings can bring in a file, by `includeIf`.
    const found = await getOrCreate(this.hooks, String(config), () =>
      this.settings(HOOK_OR_FILTER, {config}),
    )
    // Git reads an empty value as false, or as no command.
    const off = Array.from(found, ([key]): [string, string] => [
      key.replace(/event$/, 'enabled'),
      '',
    ])
    return {...call, config: [...config, ...off]}
  }

  private async execute(args: string[], call: GitCall): Promise<GitResult> {
    const {input = [], timeoutSeconds, onOutput} = call
    const child = this.spawn(args, call)
    const [output, errors]: [Buffer[], Buffer[]] = [[], []]
    child.stderr.on('data', (chunk: Buffer) => errors.push(chunk))
    child.stdout.on('data', (chunk: Buffer) => {
      try {
        if (!onOutput) return void output.push(chunk)
        onOutput(chunk)
        free(chunk)
      } catch (error) {
        child.emit('error', error)
      }
    })
    for (const part of [input].flat()) child.stdin.write(part)
    child.stdin.end()
    const signal = timeoutSeconds ? AbortSignal.timeout(timeoutSeconds * 1000) : undefined
    await once(child, 'close', {signal}).catch((error: unknown) => {
      // A transport helper can outlive git and hold the pipes open, so stopping does not wait for them.
      child.kill()
      for (const pipe of [child.stdout, child.stderr]) pipe.destroy()
      if (!signal?.aborted) throw systemFailure('start git', error)
      errors.push(Buffer.from(`\nfatal: timed out after ${timeoutSeconds} seconds`))
    })
    const status = signal?.aborted ? null : child.exitCode
    return {status, stdout: Buffer.concat(output), stderr: Buffer.concat(errors).toString()}
  }

  private spawn(args: string[], {config = [], variables}: GitCall): GitProcess {
    const env: NodeJS.ProcessEnv = {...this.env, ...variables, LC_ALL: 'C', GIT_OPTIONAL_LOCKS: '0'}
    // GIT_LITERAL_PATHSPECS and its like change what a pathspec matches.
    for (const name of Object.keys(env)) if (/^GIT_\w+_PATHSPECS$/i.test(name)) delete env[name]
    let count = Number(env.GIT_CONFIG_COUNT) || 0
    for (const [key, value] of config) {
      env[`GIT_CONFIG_KEY_${count}`] = key
      env[`GIT_CONFIG_VALUE_${count}`] = value
      env.GIT_CONFIG_COUNT = String(++count)
    }
    const {file, path} = (this.program ??= findGit(this.env))
    const options = {cwd: this.cwd, env: {...env, ...path}, windowsHide: true}
    const child = spawn(file, [...SAFETY_OPTIONS.split(' '), ...args], options) as GitProcess
    // Without enough file descriptors it gets no pipes, and Node would throw the error later.
    if (!child.stdin) {
      child.on('error', () => undefined)
      throw new Failure(
        'cannot start git: too many files are open',
        'Raise the limit, as with `ulimit -n 1024`.',
      )
    }
    // Git may exit before it has read its input; its status tells why.
    child.stdin.on('error', () => undefined)
    return child
  }
}

let closedPort: MessagePort | undefined

/**
 * Node allocates a buffer for each read from a pipe, and lets 40 MB of them pile up between collections.
 * Transferring one to a closed port frees it at once. Node 20 has no `ArrayBuffer.transfer`.
 */
function free({buffer, length}: Buffer): void {
  if (!closedPort) (closedPort = new MessageChannel().port1).close()
  if (length === buffer.byteLength) closedPort.postMessage(null, [buffer as ArrayBuffer])
}

/** As git reads a boolean, in its configuration or its environment. */
export function isTrue(value: string = ''): boolean {
  return !['false', 'no', 'off', '0', ''].includes(value.toLowerCase())
}

/** Git's error message on one line, without its hints. */
export function errorMessageOf(stderr: string): string {
  const lines = stderr
    .split(/[\r\n]+/)
    .filter(line => line.trim() && !/^(hint:|warning: filtering)/.test(line))
  return shorten(
    lines.map(line => line.replace(/^(fatal|error|remote): ?/, '').trim()).join(' '),
    400,
  )
}

function gitFailure(command: string, stderr: string): Failure {
  const remedy = /index\.lock/.test(stderr)
    ? 'Wait for the other git process to end, or remove the lock if none is running.'
    : 'Check the repository with `git status` and `git fsck`.'
  return new Failure(`git ${command} failed: ${code(errorMessageOf(stderr))}`, remedy)
}

export async function isGitAtLeast(git: Git, version: string): Promise<boolean> {
  const rank = (text: string): number => {
    const [, major, minor] = /(\d+)\.(\d+)/.exec(text) ?? []
    return Number(major) * 1000 + Number(minor)
  }
  return rank(await git.line(['version'])) >= rank(version)
}

export async function requireRecentGit(git: Git): Promise<void> {
  if (await isGitAtLeast(git, OLDEST_GIT)) return
  const found = (await git.line(['version'])).replace(' version', '')
  throw new Failure(`${found} is too old`, `Install git ${OLDEST_GIT} or later.`)
}

const IS_WINDOWS = process.platform === 'win32'
// npx puts the checked project's node_modules/.bin on the PATH.
const PROJECT_FOLDER = /[/\\]node_modules[/\\]\.bin[/\\]?$/i

interface Program {
  file: string
  /** The PATH for git's own children, under the name that the environment has for it. */
  path: NodeJS.ProcessEnv
}

/** Left to `spawn`, Windows would look for git in the checked folder first, and so would a `.` on any PATH. */
function findGit(env: NodeJS.ProcessEnv): Program {
  const name = (IS_WINDOWS && Object.keys(env).find(key => key.toUpperCase() === 'PATH')) || 'PATH'
  const folders = (env[name] ?? (IS_WINDOWS ? '' : '/usr/bin:/bin'))
    .split(delimiter)
    .map(folder => (IS_WINDOWS ? folder.replaceAll('"', '') : folder))
    .filter(folder => isAbsolute(folder) && !PROJECT_FOLDER.test(folder))
  const file = folders.map(folder => join(folder, IS_WINDOWS ? 'git.exe' : 'git')).find(isRunnable)
  if (!file) throw new MissingGit()
  return {file, path: {[name]: folders.join(delimiter)}}
}

function isRunnable(file: string): boolean {
  try {
    if (!statSync(file, {throwIfNoEntry: false})?.isFile()) return false
    accessSync(file, constants.X_OK)
    return true
  } catch {
    return false
  }
}

/** A git process that stays up and answers one request after another. */
class Session {
  private running?: {
    child: GitProcess
    output: AsyncIterator<Buffer>
    errors: string[]
    ended: Promise<unknown>
  }
  private queue: Promise<unknown> = Promise.resolve()

  constructor(
    private readonly command: string,
    private readonly spawn: () => GitProcess,
  ) {}

  /** `take` gets the answer as it comes, and returns true once it has all of it. */
  ask(input: Buffer, take: (chunk: Buffer) => boolean): Promise<void> {
    const answer = this.queue.then(() => this.exchange(input, take))
    this.queue = answer.catch(() => this.close())
    return answer
  }

  async close(): Promise<void> {
    const {child, ended} = this.running ?? {}
    this.running = undefined
    // Not `kill`, which on Windows stops git's launcher and leaves git itself running.
    for (const pipe of child?.stdio ?? []) pipe?.destroy()
    child?.ref()
    await ended
  }

  private async exchange(input: Buffer, take: (chunk: Buffer) => boolean): Promise<void> {
    const {child, output, errors, ended} = (this.running ??= this.start())
    const handles = [child, child.stdin, child.stdout, child.stderr]
    for (const handle of handles) handle.ref()
    child.stdin.write(input)
    for (let next; !(next = await output.next()).done;) {
      // While idle it must not keep Node alive. It ends when its input closes.
      if (take(next.value)) return handles.forEach(handle => handle.unref())
    }
    await ended
    throw gitFailure(this.command, errors.join('') || 'it was stopped')
  }

  private start(): NonNullable<Session['running']> {
    const [child, errors] = [this.spawn(), [] as string[]]
    child.stderr.on('data', (chunk: Buffer) => errors.push(chunk.toString()))
    const ended = once(child, 'close').catch((error: unknown) => errors.push(messageOf(error)))
    return {child, output: child.stdout[Symbol.asyncIterator](), errors, ended}
  }
}
