// The only place that starts git. There is no shell, and paths travel on stdin.
import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {Readable} from 'node:stream'
import type {MessagePort} from 'node:worker_threads'
import {getOrCreate} from '../util/collections'
import {Failure, systemFailure} from '../util/errors'
import {splitNul} from '../util/paths'
import {gitFailure} from './failures'
import {findGit, OLDEST_GIT, type Program} from './program'
import {Session, type GitProcess} from './session'

export type ConfigEntry = [key: string, value: string]

export interface GitCall {
  input?: Buffer | string | (Buffer | string)[] | Readable
  /** Settings for this call alone. They travel in the environment, so that a secret is in no argument list. */
  config?: ConfigEntry[]
  /** Added to the environment of this call alone. */
  variables?: NodeJS.ProcessEnv
  timeoutSeconds?: number
  /** Receives the output as it arrives, instead of collecting it. A chunk is valid only during the call. */
  onOutput?: (chunk: Buffer) => void
}

export interface GitResult {
  status: number | null
  stdout: Buffer
  stderr: string
}

// No hook, housekeeping or file-system monitor may run, and a replace ref must not hide what was pushed.
const SAFETY_OPTIONS = [
  '--no-replace-objects',
  ...['-c', 'core.hooksPath=/dev/null'],
  ...['-c', 'core.fsmonitor='],
  ...['-c', 'gc.auto=0'],
  ...['-c', 'maintenance.auto=false'],
]
const COMMANDS_WITH_HOOKS = [
  'init',
  'fetch',
  'push',
  'fast-import',
  'update-index',
  'diff',
  'status',
]
const HOOK_OR_FILTER = '^(hook\\..*\\.event|filter\\..*\\.(clean|process|required))$'
// GIT_LITERAL_PATHSPECS and its like change what a pathspec matches.
const PATHSPEC_VARIABLE = /^GIT_\w+_PATHSPECS$/i

export class Git {
  private program: Program | undefined
  private readonly hookSettings = new Map<string, Promise<Map<string, string>>>()
  private readonly sessions = new Map<string, Session>()

  constructor(
    readonly cwd: string,
    readonly env: NodeJS.ProcessEnv = process.env,
  ) {}

  /** Throws unless git succeeds. */
  async run(args: string[], call?: GitCall): Promise<Buffer> {
    const {status, stdout, stderr} = await this.attempt(args, call)
    if (status !== 0) throw gitFailure(args, stderr)
    return stdout
  }

  /** Like `run`, but gives trimmed text. */
  async line(args: string[], call?: GitCall): Promise<string> {
    const output = await this.run(args, call)
    return output.toString().trim()
  }

  async succeeds(args: string[], call?: GitCall): Promise<boolean> {
    const {status} = await this.attempt(args, call)
    return status === 0
  }

  /** Returns git's exit status, whatever it is. */
  async attempt(args: string[], call: GitCall = {}): Promise<GitResult> {
    const mayRunHooks = COMMANDS_WITH_HOOKS.some(command => command === args[0])
    if (!mayRunHooks) return this.execute(args, call)
    return this.execute(args, await this.withoutHooks(call))
  }

  /** The last value of each setting whose key matches `keys`. A key with no value at all is true. */
  async settings(keys: string, call?: GitCall): Promise<Map<string, string>> {
    const {stdout} = await this.attempt(['config', '-z', '--get-regexp', keys], call)
    const values = new Map<string, string>()
    for (const record of splitNul(stdout)) {
      const [key, value = 'true'] = record.split('\n')
      if (key) values.set(key, value)
    }
    return values
  }

  /** The running process for a command that reads requests from stdin. It starts on first use. */
  session(args: string[], call: GitCall): Session {
    const start = (): GitProcess => this.spawn(args, call)
    return getOrCreate(this.sessions, args.join(' '), () => new Session(args, start))
  }

  /** Windows cannot remove a repository that a process still has open. */
  async closeSessions(): Promise<void> {
    for (const session of this.sessions.values()) await session.close()
  }

  /** The configuration can define filters and, from git 2.54, hooks. Each has to be turned off by its name. */
  private async withoutHooks(call: GitCall): Promise<GitCall> {
    const {config = []} = call
    // The settings of the call can bring in a file, by `includeIf`.
    const found = await getOrCreate(this.hookSettings, String(config), () =>
      this.settings(HOOK_OR_FILTER, {config}),
    )

    const safeConfig = [...config]
    for (const key of found.keys()) {
      // Git reads an empty value as false, or as no command.
      safeConfig.push([key.replace(/event$/, 'enabled'), ''])
    }
    return {...call, config: safeConfig}
  }

  private async execute(args: string[], call: GitCall): Promise<GitResult> {
    const {input = [], timeoutSeconds, onOutput} = call
    const child = this.spawn(args, call)

    const output: Buffer[] = []
    const errors: Buffer[] = []
    child.stderr.on('data', (chunk: Buffer) => errors.push(chunk))
    if (onOutput) streamOutput(child, onOutput)
    else child.stdout.on('data', (chunk: Buffer) => output.push(chunk))

    if (input instanceof Readable) {
      input.pipe(child.stdin)
    } else {
      for (const part of [input].flat()) child.stdin.write(part)
      child.stdin.end()
    }

    const signal = timeoutSeconds ? AbortSignal.timeout(timeoutSeconds * 1000) : undefined
    try {
      await once(child, 'close', {signal})
    } catch (error) {
      stop(child)
      if (!signal?.aborted) throw systemFailure('start git', error)
      errors.push(Buffer.from(`\nfatal: timed out after ${timeoutSeconds} seconds`))
    }

    return {
      status: signal?.aborted ? null : child.exitCode,
      stdout: Buffer.concat(output),
      stderr: Buffer.concat(errors).toString(),
    }
  }

  private spawn(args: string[], call: GitCall): GitProcess {
    this.program ??= findGit(this.env)
    const {file, variables} = this.program
    const child = spawn(file, [...SAFETY_OPTIONS, ...args], {
      cwd: this.cwd,
      env: {...environmentFor(call, this.env), ...variables},
      windowsHide: true,
    }) as GitProcess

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

function environmentFor(call: GitCall, inherited: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const env: NodeJS.ProcessEnv = {}
  for (const [name, value] of Object.entries({...inherited, ...call.variables})) {
    if (!PATHSPEC_VARIABLE.test(name)) env[name] = value
  }
  env.LC_ALL = 'C'
  env.GIT_OPTIONAL_LOCKS = '0'

  let count = Number(env.GIT_CONFIG_COUNT) || 0
  for (const [key, value] of call.config ?? []) {
    env[`GIT_CONFIG_KEY_${count}`] = key
    env[`GIT_CONFIG_VALUE_${count}`] = value
    count++
    env.GIT_CONFIG_COUNT = String(count)
  }
  return env
}

function streamOutput(child: GitProcess, onOutput: (chunk: Buffer) => void): void {
  child.stdout.on('data', (chunk: Buffer) => {
    try {
      onOutput(chunk)
      free(chunk)
    } catch (error) {
      // Hands the error to the code that waits for git.
      child.emit('error', error)
    }
  })
}

/** A transport helper can outlive git and hold the pipes open, so this does not wait for them to close. */
function stop(child: GitProcess): void {
  child.kill()
  child.stdout.destroy()
  child.stderr.destroy()
}

let closedPort: MessagePort | undefined

/**
 * Node allocates a buffer for each read from a pipe, and lets 40 MB of them pile up between collections.
 * Transferring one to a closed port frees it at once. Node 20 has no `ArrayBuffer.transfer`.
 */
function free({buffer, length}: Buffer): void {
  if (!closedPort) {
    closedPort = new MessageChannel().port1
    closedPort.close()
  }

  const isWholeBuffer = length === buffer.byteLength
  if (isWholeBuffer) closedPort.postMessage(null, [buffer as ArrayBuffer])
}

/** As git reads a boolean, in its configuration or its environment. */
export function isTrue(value: string = ''): boolean {
  return !['false', 'no', 'off', '0', ''].includes(value.toLowerCase())
}

export async function isGitAtLeast(git: Git, version: string): Promise<boolean> {
  const installed = await git.line(['version'])
  return versionRank(installed) >= versionRank(version)
}

export async function requireRecentGit(git: Git): Promise<void> {
  const installed = await git.line(['version'])
  if (versionRank(installed) >= versionRank(OLDEST_GIT)) return

  const name = installed.replace(' version', '')
  throw new Failure(`${name} is too old`, `Install git ${OLDEST_GIT} or later.`)
}

function versionRank(text: string): number {
  const [, major, minor] = /(\d+)\.(\d+)/.exec(text) ?? []
  return Number(major) * 1000 + Number(minor)
}
