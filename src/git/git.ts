// The only place that starts git. There is no shell, and paths travel on stdin.
import {spawn, type ChildProcessByStdio} from 'node:child_process'
import {once} from 'node:events'
import {accessSync, constants, statSync} from 'node:fs'
import type {Socket} from 'node:net'
import {delimiter, isAbsolute, join} from 'node:path'
import {MessageChannel, type MessagePort} from 'node:worker_threads'
import {getOrCreate} from '../util/collections'
import {Failure, systemFailure} from '../util/errors'
import {splitNul} from '../util/paths'
import {code, shorten} from '../util/text'

const OLDEST_GIT = '2.31'

export interface GitCall {
  input?: Buffer | string | Iterable<Buffer | string>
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
const SAFETY_OPTIONS = [
  '--no-replace-objects',
  ...['core.hooksPath=/dev/null', 'core.fsmonitor=', 'gc.auto=0', 'maintenance.auto=false'].flatMap(
    setting => ['-c', setting],
  ),
]
const COMMANDS_WITH_HOOKS = ['init', 'fetch', 'push', 'fast-import', 'update-index', 'add']
const HOOK_OR_FILTER = '^(hook\\..*\\.event|filter\\..*\\.(clean|process|required))$'

export class Git {
  private program: Program | undefined
  private readonly hooks = new Map<string, Promise<GitResult>>()
  private readonly sessions = new Map<string, Session>()

  constructor(
    readonly cwd: string,
    readonly env: NodeJS.ProcessEnv = process.env,
  ) {}

  /** The same git in another folder. */
  at(cwd: string): Git {
    return Object.assign(new Git(cwd, this.env), {program: this.program})
  }

  /** Throws unless git succeeds. */
  async run(args: string[], call?: GitCall): Promise<Buffer> {
    const result = await this.attempt(args, call)
    if (result.status !== 0) throw gitFailure(args[0]!, result.stderr)
    return result.stdout
  }

  async line(args: string[], call?: GitCall): Promise<string> {
    return (await this.run(args, call)).toString().trim()
  }

  /** Returns git's exit status, whatever it is. */
  async attempt(args: string[], call: GitCall = {}): Promise<GitResult> {
    return this.execute(args, COMMANDS_WITH_HOOKS.includes(args[0]!) ? await this.withoutHooks(call) : call)
  }

  /** The running process for a command that reads requests from stdin. It starts on first use. */
  session(args: string[], call: GitCall): Session {
    return getOrCreate(this.sessions, args.join(' '), () => new Session(this, args, call))
  }

  /** Windows cannot remove a repository that a process still has open. */
  async closeSessions(): Promise<void> {
    for (const session of this.sessions.values()) await session.close()
  }

  /** The configuration can define filters and, from git 2.54, hooks. Each has to be turned off by its name. */
  private async withoutHooks(call: GitCall): Promise<GitCall> {
    const {config = []} = call
    // The call's own settings can bring in a file, by `includeIf`.
    const {stdout} = await getOrCreate(this.hooks, JSON.stringify(config), () =>
      this.execute(['config', '-z', '--name-only', '--get-regexp', HOOK_OR_FILTER], {config}),
    )
    // Git reads an empty value as false, or as no command.
    const off = splitNul(stdout).map((name): [string, string] => [name.replace(/event$/, 'enabled'), ''])
    return {...call, config: [...config, ...off]}
  }

  private execute(args: string[], call: GitCall): Promise<GitResult> {
    const {input = [], timeoutSeconds, onOutput} = call
    return new Promise((resolve, reject) => {
      const child = this.spawn(args, call)
      const output: Buffer[] = []
      const errors: Buffer[] = []
      const finish = (status: number | null): void => {
        clearTimeout(timer)
        resolve({status, stdout: Buffer.concat(output), stderr: Buffer.concat(errors).toString()})
      }
      // A transport helper can outlive git and hold the pipes open, so stopping does not wait for them.
      const stop = (): void => {
        child.kill()
        child.stdout.destroy()
        child.stderr.destroy()
      }
      const expire = (): void => {
        errors.push(Buffer.from(`\nfatal: timed out after ${timeoutSeconds} seconds`))
        stop()
        finish(null)
      }
      const timer = timeoutSeconds ? setTimeout(expire, timeoutSeconds * 1000) : undefined

      child.on('error', error => {
        clearTimeout(timer)
        reject(systemFailure('start git', error))
      })
      child.on('close', finish)
      child.stderr.on('data', (chunk: Buffer) => errors.push(chunk))
      child.stdout.on('data', (chunk: Buffer) => {
        try {
          if (!onOutput) return void output.push(chunk)
          onOutput(chunk)
          free(chunk)
        } catch (error) {
          reject(error)
          stop()
        }
      })
      for (const part of typeof input === 'string' || Buffer.isBuffer(input) ? [input] : input)
        child.stdin.write(part)
      child.stdin.end()
    })
  }

  spawn(args: string[], call: GitCall): GitProcess {
    const {file, variables} = (this.program ??= findGit(this.env))
    if (!file) throw new MissingGit()
    const env = {...this.environment(call), ...variables}
    const child = spawn(file, [...SAFETY_OPTIONS, ...args], {
      cwd: this.cwd,
      env,
      windowsHide: true,
    }) as GitProcess
    // Git may exit before it has read its input; its status tells why.
    child.stdin?.on('error', () => undefined)
    return child
  }

  private environment({config = [], variables}: GitCall): NodeJS.ProcessEnv {
    const env: NodeJS.ProcessEnv = {...this.env, ...variables, LC_ALL: 'C', GIT_OPTIONAL_LOCKS: '0'}
    // GIT_LITERAL_PATHSPECS and its like change what a pathspec matches.
    for (const name of Object.keys(env)) if (/^GIT_\w+_PATHSPECS$/i.test(name)) delete env[name]
    let count = Number(env.GIT_CONFIG_COUNT) || 0
    for (const [key, value] of config) {
      env[`GIT_CONFIG_KEY_${count}`] = key
      env[`GIT_CONFIG_VALUE_${count}`] = value
      env.GIT_CONFIG_COUNT = String(++count)
    }
    return env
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
  return shorten(lines.map(line => line.replace(/^(fatal|error|remote): ?/, '').trim()).join(' '), 400)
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

interface Program {
  /** Absent if there is no git. */
  file?: string
  /** The PATH for git's own children, under the name that the environment has for it. */
  variables: Record<string, string>
}

const IS_WINDOWS = process.platform === 'win32'
// npx puts the checked project's node_modules/.bin on the PATH.
const PROJECT_FOLDER = /[/\\]node_modules[/\\]\.bin[/\\]?$/i

/** Left to `spawn`, Windows would look for git in the checked folder first, and so would a `.` on any PATH. */
function findGit(env: NodeJS.ProcessEnv): Program {
  const name = (IS_WINDOWS && Object.keys(env).find(key => key.toUpperCase() === 'PATH')) || 'PATH'
  const folders = (env[name] ?? (IS_WINDOWS ? '' : '/usr/bin:/bin'))
    .split(delimiter)
    .map(folder => (IS_WINDOWS ? folder.replaceAll('"', '') : folder))
    .filter(folder => isAbsolute(folder) && !PROJECT_FOLDER.test(folder))
  return {
    file: folders.map(folder => join(folder, IS_WINDOWS ? 'git.exe' : 'git')).find(isRunnable),
    variables: {[name]: folders.join(delimiter)},
  }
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
    private readonly call: GitCall,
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
    const child = this.git.spawn(this.args, this.call)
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
