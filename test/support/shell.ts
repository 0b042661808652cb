// Scratch folders and child processes, cut off from the machine's own git configuration.
import {spawn, spawnSync} from 'node:child_process'
import {mkdtempSync, realpathSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {delimiter, dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {afterAll, test} from '@jest/globals'

export const PROJECT = fileURLToPath(new URL('../..', import.meta.url))
export const CLI = join(PROJECT, 'dist/cli/index.js')
/** What `npm run install:tools` brings, for the comparisons alone. */
export const TOOLS = join(PROJECT, 'node_modules/.tools')

const top = realpathSync(mkdtempSync(join(tmpdir(), 'eolint-test-')))
afterAll(() => rmSync(top, {recursive: true, force: true}), 120_000)

export const SCRATCH_ROOT = top
export const scratch = () => mkdtempSync(join(top, 'x'))

export const ENV = {
  PATH: `${dirname(process.execPath)}${delimiter}${process.env.PATH}`,
  HOME: scratch(),
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_ATTR_NOSYSTEM: '1',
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

export function run(command, args, {env = {}, ...options}: any = {}) {
  const done = spawnSync(command, args, {
    env: {...ENV, ...env},
    maxBuffer: 1 << 30,
    timeout: 100_000,
    ...options,
  })
  if (!done.stdout && done.error) throw done.error
  return outcome(done.status, done.stdout ?? Buffer.alloc(0), done.stderr ?? '')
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

export const eolint = (cwd, args, options = {}) => run(process.execPath, [CLI, ...args], {cwd, ...options})

/** Runs a line as a user would type it, with `eolint` on the PATH. */
export function bash(cwd, script, options: any = {}) {
  return run('bash', ['-c', script], {cwd, ...options, env: {PATH: pathWithEolint(), ...options.env}})
}

let binFolder
export function pathWithEolint() {
  if (!binFolder) run('ln', ['-s', CLI, join((binFolder = scratch()), 'eolint')])
  return `${binFolder}${delimiter}${ENV.PATH}`
}
