// A GitHub on loopback: a real repository behind `git http-backend`, and the REST stand-in.
import {appendFileSync, mkdirSync} from 'node:fs'
import {createServer} from 'node:http'
import {join} from 'node:path'
import {afterEach, expect} from '@jest/globals'
import {basicAuth, bodyOf, gitBackend} from './git-http.mjs'
import {breaches, exampleOf, queryBreaches} from './openapi'
import {executable, Repo} from './repo'
import {restRoutes} from './rest'
import {ENV, run, scratch} from './shell'

export const REPOSITORY = 'acme/widgets'
export const FORK = 'someone/widgets'
export const TOKEN = 'ghs_loopbackOnly0123456789'

const running = []
afterEach(() => {
  const stopped = running.splice(0)
  for (const {server} of stopped) server.close().closeAllConnections()
  expect(stopped.flatMap(hub => hub.breaches)).toEqual([])
})

export class Hub {
  root = scratch()
  repo: Repo
  server = createServer((request, response) => this.serve(request, response))
  url = ''
  /** As `METHOD path`. */
  requests = []
  bytesSent = 0
  breaches = []
  /** A second repository, once `addFork` has made it. */
  fork: Repo
  forkTakesToken = true
  tokens = [TOKEN]
  pulls = []
  mayReadPulls = true
  /** The setting "Allow GitHub Actions to create and approve pull requests". */
  mayOpenPulls = true
  comments = []
  checkRuns = []
  writable = new Set(['contents', 'checks', 'pull-requests'])
  login = 'github-actions[bot]'
  isProtected = false
  isPublic = false
  guardsWorkflows = false
  mangle = text => text
  private disruptions = []

  static async start(...initFlags) {
    const hub = new Hub()
    hub.repo = hub.add(REPOSITORY, ...initFlags)
    await new Promise<void>(resolve => hub.server.listen(0, '127.0.0.1', resolve))
    hub.url = `http://127.0.0.1:${(hub.server.address() as any).port}`
    running.push(hub)
    return hub
  }

  /** A server on which `topic` adds `changes` to the `files` of `main`. */
  static async withTopic(changes, files: any = {'README.md': 'hello\n'}, ...initFlags) {
    const hub = await Hub.start(...initFlags)
    hub.repo.commitTopic(files, changes)
    return hub
  }

  /** Its `branch` adds `changes` to `main`. As on GitHub, its commits can be fetched from here. */
  addFork(branch, changes) {
    this.fork = this.add(FORK)
    this.fork.git('fetch', '--quiet', this.repo.dir, 'main:main')
    this.fork.commit(branch, changes, [this.tip('main')])
    return this.fork
  }

  add(name, ...initFlags) {
    const repo = new Repo(join(this.root, `${name}.git`))
    mkdirSync(repo.dir, {recursive: true})
    repo.init('--bare', ...initFlags)
    appendFileSync(
      repo.path('config'),
      '[uploadpack]\nallowFilter = true\nallowAnySHA1InWant = true\n[receive]\nautogc = false\n',
    )
    return repo
  }

  tip(branch) {
    return this.repo.git('for-each-ref', '--format=%(objectname)', `refs/heads/${branch}`)
  }

  /** While it is open, its head follows `branch`. One `from` a fork has its commits here too, as on GitHub. */
  openPull(branch, {base = 'main', from = REPOSITORY, author = 'contributor', ...fields}: any = {}) {
    const side = (ref, full_name) => ({ref, repo: {full_name, owner: {type: 'User'}}})
    const pull = {
      number: this.pulls.length + 1,
      state: 'open',
      head: side(branch, from) as any,
      base: {...side(base, REPOSITORY), sha: this.tip(base)},
      user: {login: author, type: author.endsWith('[bot]') ? 'Bot' : 'User'},
      isFromFork: from !== REPOSITORY,
      ...fields,
    }
    this.pulls.push(pull)
    return pull
  }

  closePull(pull, {deletesBranch = true} = {}) {
    pull.state = 'closed'
    pull.head.sha = this.tip(pull.head.ref)
    this.repo.git('update-ref', `refs/pull/${pull.number}/head`, pull.head.sha)
    if (deletesBranch) this.repo.git('update-ref', '-d', `refs/heads/${pull.head.ref}`)
  }

  /** `method` is `merge`, `squash` or `rebase`. A squash gets the messages of all the commits, as on GitHub. */
  mergePull(pull, method, options?) {
    const before = this.tip(pull.base.ref)
    const head = this.tip(pull.head.ref)
    const clone = this.repo.clone(`--branch=${pull.base.ref}`)
    if (method === 'rebase') clone.git('rebase', '--force-rebase', before, head)
    else clone.git('merge', method === 'squash' ? '--squash' : '--no-ff', '--no-edit', head)
    if (method === 'squash') {
      const messages = clone.git('log', '--reverse', '--format=* %B', `${before}..${head}`)
      clone.git('commit', '--message', `A change (#${pull.number})\n\n${messages}`)
    }
    clone.git('push', 'origin', `HEAD:refs/heads/${pull.base.ref}`)

    pull.commits = clone.git('rev-list', `${before}..HEAD`).split('\n')
    pull.merged_at = '2026-01-01T00:00:00Z'
    this.closePull(pull, options)
  }

  /** Refuses pushes for which the shell test `condition` holds, with GitHub's words. */
  refusePushes(words, condition = 'true') {
    const script = `#!/bin/sh\nread old new ref\nif ${condition}; then echo '${words}' >&2; exit 1; fi\n`
    this.repo.write({'hooks/pre-receive': executable(script)})
  }

  /**
   * Disrupts the next `times` requests that match. `disruption` is `[status, headers, message]`, `drop` (before the
   * request takes effect), `lose` (its answer, afterwards), or a function to call and wait for first.
   */
  upset(pattern, disruption, times = 1) {
    this.disruptions.push({pattern, disruption, times})
  }

  private async serve(request, response) {
    const body = await bodyOf(request)
    const line = `${request.method} ${decodeURIComponent(request.url)}`
    this.requests.push(line)
    const {disruption} = this.disruptions.find(item => item.pattern.test(line) && item.times-- > 0) ?? {}
    if (typeof disruption === 'function') await disruption()
    if (disruption === 'drop') return request.socket.destroy()
    const answer = Array.isArray(disruption)
      ? failure(request, ...(disruption as [number]))
      : await (request.url.startsWith('/api/v3/')
          ? this.serveRest(request, body)
          : this.serveGit(request, body))
    if (disruption === 'lose') return request.socket.destroy()
    this.bytesSent += answer.body.length
    response.writeHead(answer.status, answer.headers).end(answer.body)
  }

  private serveGit(request, body) {
    const isOpen = this.isPublic && !request.url.includes('git-receive-pack')
    if (!isOpen && !this.tokens.map(basicAuth).includes(request.headers.authorization))
      return json(401, {}, {'www-authenticate': 'Basic realm="GitHub"'})
    const mayPush = request.url.startsWith(`/${FORK}/`) ? this.forkTakesToken : this.writable.has('contents')
    if (request.url.includes('git-receive-pack') && !mayPush)
      return failure(request, 403, {}, 'Write access to repository not granted.')
    return gitBackend(
      this.root,
      request,
      body,
      ENV,
      (input, env) => run('git', ['http-backend'], {input, env}).bytes,
    )
  }

  private serveRest(request, bytes) {
    if (!this.tokens.some(token => request.headers.authorization === `token ${token}`))
      return json(401, {message: 'Bad credentials'})
    const {pathname, searchParams} = new URL(request.url, this.url)
    for (const [route, [permission, handle]] of Object.entries<any>(restRoutes(this))) {
      const pattern = route.replace('{owner}/{repo}', REPOSITORY).replace(/\{\w+\}/, '(.+)')
      const match = new RegExp(`^${pattern}$`).exec(
        `${request.method} ${decodeURIComponent(pathname.slice('/api/v3'.length))}`,
      )
      if (!match) continue
      const body = bytes.length > 0 ? JSON.parse(bytes) : undefined
      if (body) this.breaches.push(...breaches(route, body))
      this.breaches.push(...queryBreaches(route, searchParams))
      if (permission && !this.writable.has(permission))
        return json(403, {message: 'Resource not accessible by integration'})
      if (permission === 'checks' && !request.headers.authorization.startsWith('token ghs_'))
        return json(403, {message: 'You must authenticate via a GitHub App.'})
      const [status, data, headers] = handle({body, last: match[1], path: pathname, query: searchParams})
      if (status >= 400) return json(status, data)
      const answer = Array.isArray(data) ? data : {...exampleOf(route, status), ...data}
      this.breaches.push(...breaches(route, answer, status))
      return json(status, answer, headers)
    }
    this.breaches.push(`no such route: ${request.method} ${pathname}`)
    return json(404, {message: 'Not Found'})
  }
}

/** Git shows the reason only if it is plain text. */
function failure(request, status, headers = {}, message = 'Server Error') {
  if (request.url.startsWith('/api/')) return json(status, {message}, headers)
  return {status, headers: {'content-type': 'text/plain', ...headers}, body: Buffer.from(message)}
}

function json(status, value, headers = {}) {
  return {
    status,
    headers: {'content-type': 'application/json', ...headers},
    body: Buffer.from(JSON.stringify(value)),
  }
}
