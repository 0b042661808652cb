// A real Gitea on loopback. The tests take its runner's place, and hand each job to act.
import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {chownSync, copyFileSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {createServer} from 'node:net'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {setTimeout as sleep} from 'node:timers/promises'
import {act} from './act'
import {IS_ROOT, run, TOOLS} from './shell'

// Gitea refuses to run as root.
const ACCOUNT = IS_ROOT ? {uid: 65534, gid: 65534} : undefined

/** Nothing here lets it reach beyond this machine. */
const settings = port => `
[server]
HTTP_ADDR = 127.0.0.1
HTTP_PORT = ${port}
ROOT_URL = http://127.0.0.1:${port}/
OFFLINE_MODE = true
DISABLE_SSH = true
[database]
DB_TYPE = sqlite3
SQLITE_JOURNAL_MODE = WAL
SQLITE_TIMEOUT = 20000
[security]
INSTALL_LOCK = true
[picture]
DISABLE_GRAVATAR = true
[cron.update_checker]
ENABLED = false
[actions]
DEFAULT_ACTIONS_URL = self
[queue]
TYPE = channel
[log]
LEVEL = Warn
`

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const {port} = server.address() as any
  await once(server.close(), 'close')
  return port
}

/** Gitea does much of its work after it has answered. */
export async function eventually(what, attempt) {
  for (let tries = 0; tries < 600; tries++) {
    const result = await attempt()
    if (result) return result
    await sleep(100)
  }
  throw new Error(`Gave up waiting for ${what}`)
}

export class Gitea {
  // Not a scratch folder, which only the tests' own user may enter.
  private home = mkdtempSync(join(tmpdir(), 'eolint-gitea-'))
  private server
  /** Runs a command that makes a token, and returns that. */
  private admin
  url = ''
  /** Each user's personal token, with every scope. */
  tokens: Record<string, string> = {}

  async start(...users) {
    const [port, program, configuration] = [
      await freePort(),
      join(this.home, 'gitea'),
      join(this.home, 'app.ini'),
    ]
    this.url = `http://127.0.0.1:${port}`
    copyFileSync(join(TOOLS, 'gitea/bin/gitea'), program)
    writeFileSync(configuration, settings(port))
    if (ACCOUNT) for (const path of [this.home, configuration]) chownSync(path, ACCOUNT.uid, ACCOUNT.gid)
    const options = {...ACCOUNT, cwd: this.home, env: {PATH: process.env.PATH, HOME: this.home}}
    const place = ['--config', configuration, '--work-path', this.home]

    let log = ''
    this.server = spawn(program, ['web', ...place], options)
    for (const stream of [this.server.stdout, this.server.stderr]) stream.on('data', text => (log += text))
    await eventually('Gitea to start', () => {
      if (this.server.exitCode !== null) throw new Error(log)
      return fetch(`${this.url}/api/healthz`).then(
        ({ok}) => ok,
        () => false,
      )
    })
    this.admin = (...args) => {
      const {stdout, stderr} = run(program, ['admin', 'user', ...args, ...place], options)
      const [token] = /\b[\da-f]{40}\b/.exec(stdout) ?? []
      if (!token) throw new Error(stdout + stderr)
      return token
    }
    for (const name of users) {
      const details = ['--username', name, '--email', `${name}@example.invalid`, '--random-password']
      this.tokens[name] = this.admin('create', ...details, '--must-change-password=false', '--access-token')
    }
  }

  tokenWith(user, scopes) {
    const list = scopes.join(',')
    return this.admin('generate-access-token', '--username', user, '--token-name', list, '--scopes', list)
  }

  async stop() {
    if (this.server?.exitCode === null && this.server.kill('SIGKILL')) await once(this.server, 'exit')
    rmSync(this.home, {recursive: true, force: true, maxRetries: 5})
  }

  remote(user, repository) {
    return `${this.url.replace('//', `//${user}:${this.tokens[user]}@`)}/${repository}.git`
  }

  /** `route` is as `GET /user`. */
  api(user, route, body?) {
    const [method, path] = route.split(' ')
    return this.call(method, `/api/v1${path}`, {authorization: `token ${this.tokens[user]}`}, body)
  }

  /** Registers a runner for the repository. The function that it returns waits for a job, runs it and reports back. */
  async addRunner(repository) {
    const service = (name, body, headers = {}) =>
      this.call('POST', `/api/actions/runner.v1.RunnerService/${name}`, headers, body)
    const {token} = await this.api(
      repository.split('/')[0],
      `POST /repos/${repository}/actions/runners/registration-token`,
    )
    const {runner} = await service('Register', {name: 'tests', token, labels: ['ubuntu-latest']})
    const headers = {'x-runner-uuid': runner.uuid, 'x-runner-token': runner.token}

    return async (inputs = {}) => {
      const task = await eventually('a job', async () => (await service('FetchTask', {}, headers)).task)
      const {event, event_name, sha, ref, server_url, api_url, token} = task.context
      const outcome = await act(Buffer.from(task.workflowPayload, 'base64').toString(), {
        event: {name: event_name, payload: event, sha, ref},
        repository,
        inputs,
        secrets: {...task.secrets, GITHUB_TOKEN: token},
        env: {GITHUB_SERVER_URL: server_url.replace(/\/$/, ''), GITHUB_API_URL: api_url},
      })
      const result = outcome.status === 0 ? 'RESULT_SUCCESS' : 'RESULT_FAILURE'
      await service(
        'UpdateTask',
        {state: {id: task.id, result, stoppedAt: new Date().toISOString()}},
        headers,
      )
      return {...outcome, event}
    }
  }

  private async call(method, path, headers, body) {
    const response = await fetch(this.url + path, {
      method,
      headers: {'content-type': 'application/json', ...headers},
      body: JSON.stringify(body),
    })
    const text = await response.text()
    if (!response.ok) throw new Error(`${method} ${path}: ${response.status} ${text}`)
    return text && JSON.parse(text)
  }
}
