// Scratch folders and child processes, cut off from the machine's own git configuration.
import {spawn, spawnSync} from 'node:child_process'
import {once} from 'node:events'
import {
  closeSync,
  mkdtempSync,
  openSync,
  read,
  readFileSync,
  readSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
  writeSync,
} from 'node:fs'
import {tmpdir} from 'node:os'
import {delimiter, dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {promisify} from 'node:util'
import {deserialize, serialize} from 'node:v8'
import {afterAll, test} from '@jest/globals'

export const PROJECT = fileURLToPath(new URL('../..', import.meta.url))
export const CLI = join(PROJECT, 'dist/cli/index.js')
/** What `npm run install:tools` brings, for the comparisons alone. */
export const TOOLS = join(PROJECT, 'node_modules/.tools')

const top = realpathSync(mkdtempSync(join(tmpdir(), 'eolint-test-')))
const launchers = []
afterAll(async () => {
  await Promise.all(launchers.splice(0).map(launcher => launcher.stop()))
  rmSync(top, {recursive: true, force: true})
}, 120_000)

export const SCRATCH_ROOT = top
export const scratch = () => mkdtempSync(join(top, 'x'))

export const ENV = {
  PATH: `${dirname(process.execPath)}${delimiter}${process.env.PATH}`,
  HOME: scratch(),
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_ATTR_NOSYSTEM: '1',
  // Scratch repositories need not survive a power cut.
  GIT_TEST_FSYNC: '0',
  GIT_CEILING_DIRECTORIES: top,
  GIT_AUTHOR_NAME: 'eolint tests',
  GIT_AUTHOR_EMAIL: 'tests@example.invalid',
  GIT_COMMITTER_NAME: 'eolint tests',
  GIT_COMMITTER_EMAIL: 'tests@example.invalid',
  // Nothing may ever default to github.com.
  GITHUB_SERVER_URL: 'http://127.0.0.1:1',
  GITHUB_API_URL: 'http://127.0.0.1:1',
}

/** For tests that need Linux's file names, modes or tools. */
export const linuxTest = process.platform === 'linux' ? test : test.skip
export const IS_ROOT = process.getuid?.() === 0

function outcome(status, bytes, errors) {
  return {status, bytes, stdout: bytes.toString(), stderr: errors.toString()}
}

function completed({status, stdout, stderr, error}: any) {
  if (!stdout && error) throw new Error(error)
  return outcome(status, stdout ?? Buffer.alloc(0), stderr ?? '')
}

/** Our end of one launcher.mjs process. */
class Launcher {
  private folder = scratch()
  private requests: number
  private replies: number
  private exited: Promise<unknown>
  /** False while it works on a request, and for good once it has crashed. */
  isFree = true

  constructor(readonly runsBundles: boolean) {
    completed(spawnSync('mkfifo', [this.path('requests'), this.path('replies')]))
    const output = ['stdout', 'stderr'].map(name => openSync(this.path(name), 'a'))
    const script = join(PROJECT, 'test/support/launcher.mjs')
    const child = spawn(process.execPath, [script, this.folder], {env: ENV, stdio: ['ignore', ...output]})
    this.exited = once(child, 'exit')
    for (const descriptor of output) closeSync(descriptor)
    this.requests = openSync(this.path('requests'), 'w')
    this.replies = openSync(this.path('replies'), 'r')
  }

  /** A launcher grows when it runs bundles, and then forks more slowly, so other programs get their own. */
  static for(request) {
    const isBundle = 'bundle' in request
    const free = launchers.find(({isFree, runsBundles}) => isFree && runsBundles === isBundle)
    return free ?? launchers[launchers.push(new Launcher(isBundle)) - 1]
  }

  run(request) {
    this.send(request)
    return this.receive(readSync(this.replies, Buffer.alloc(1)))
  }

  async runAsync(request) {
    this.send(request)
    return this.receive((await promisify(read)(this.replies, Buffer.alloc(1), 0, 1, null)).bytesRead)
  }

  stop() {
    for (const descriptor of [this.requests, this.replies]) closeSync(descriptor)
    return this.exited
  }

  private path(name) {
    return join(this.folder, name)
  }

  private send(request) {
    writeFileSync(this.path('message'), serialize(request))
    this.isFree = false
    writeSync(this.requests, '.')
  }

  private receive(bytesRead) {
    if (bytesRead === 0) throw new Error(`It crashed or timed out: ${readFileSync(this.path('stderr'))}`)
    this.isFree = true
    return completed(deserialize(readFileSync(this.path('message'))))
  }
}

const launch = request => Launcher.for(request).run(request)
const launchAsync = request => Launcher.for(request).runAsync(request)

export function run(command, args, {env = {}, ...rest}: any = {}) {
  const options = {env: {...ENV, ...env}, cwd: process.cwd(), maxBuffer: 1 << 30, timeout: 100_000, ...rest}
  // Open file descriptors cannot be handed to the launcher.
  return options.stdio ? completed(spawnSync(command, args, options)) : launch({command, args, options})
}

/** For a child that talks to a server in this process. */
export function runAsync(command, args, {env = {}, ...options}: any = {}): Promise<any> {
  const child = spawn(command, args, {env: {...ENV, ...env}, stdio: ['ignore', 'pipe', 'pipe'], ...options})
  const [output, errors] = [[], []]
  child.stdout.on('data', chunk => output.push(chunk))
  child.stderr.on('data', chunk => errors.push(chunk))
  return new Promise((resolve, reject) => {
    child.on('error', reject)
    child.on('close', status => resolve(outcome(status, Buffer.concat(output), Buffer.concat(errors))))
  })
}

/** Runs the built command line. With `options`, even empty ones, it gets a process of its own. */
export const eolint = (cwd, args, options?) =>
  options
    ? run(process.execPath, [CLI, ...args], {cwd, ...options})
    : launch({bundle: CLI, args, cwd, env: ENV})

/** Runs a bundle that talks to a server in this process. Node reads `NODE_*` variables only when it starts. */
export const runBundleAsync = (bundle, {cwd, env}) =>
  Object.keys(env).some(name => name.startsWith('NODE_'))
    ? runAsync(process.execPath, [bundle], {cwd, env})
    : launchAsync({bundle, args: [], cwd, env: {...ENV, ...env}})

/** Runs a line as a user would type it, with `eolint` on the PATH. */
export function bash(cwd, script, options?) {
  // For a lone eolint command the shell only has to make the arguments, which saves starting Node.
  const words = !options && /^eolint( [^\n|&;<>()`$#]+)$/.exec(script)?.[1]
  const split = words && run('bash', ['-c', `printf '%s\\0'${words}`], {cwd})
  if (split && split.status === 0) return eolint(cwd, split.stdout.split('\0').slice(0, -1))
  return run('bash', ['-c', script], {cwd, ...options, env: {PATH: pathWithEolint(), ...options?.env}})
}

let binFolder
export function pathWithEolint() {
  if (!binFolder) symlinkSync(CLI, join((binFolder = scratch()), 'eolint'))
  return `${binFolder}${delimiter}${ENV.PATH}`
}
