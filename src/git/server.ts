// Runs git against the server, with the token, time limits and retries.
import {mkdtempSync} from 'node:fs'
import {join} from 'node:path'
import {setTimeout as sleep} from 'node:timers/promises'
import {barrierIn, causeIn, type Delivery, type Refusal, type TokenKind} from '../util/refusal'
import {errorMessageOf} from './failures'
import {Git, type GitResult} from './git'
import {FETCH_OBJECTS} from './partial-clone'

export interface Server {
  url: string
  token: string
  tokenKind: TokenKind
}

// This is the only limit. A busy server sends 5 bytes every 5 seconds to say that it is alive, and
// even the lowest `http.lowSpeedLimit` takes that for a stall.
const TIMEOUT_SECONDS = 600
const BACK_OFF_SECONDS = [1, 3, 9]

const DENIED =
  /Authentication failed|could not read (Username|Password)|error: 40[13]|HTTP 40[13]|Permission to .* denied|Permission denied \(publickey|Write access .* not granted/
const PERMANENT =
  /not our ref|couldn't find remote ref|unadvertised object|not found|error: 404|does not appear to be a git repo|mismatched algorithms|hash algorithm|No space left/i
const WORKFLOW_REFUSED = /refusing to allow [\w ]+ to create or update workflow/
const PUSH_DENIED = /\(permission denied\)|Repository not found/
const UNKNOWN_TO_SERVER =
  /not our ref|couldn't find remote ref|unadvertised object|no such remote ref/

export function isDenied({stderr}: GitResult): boolean {
  return DENIED.test(stderr)
}

/** Whether a fetch failed because the server lacks a ref or an object. */
export function isUnknownToServer({stderr}: GitResult): boolean {
  return UNKNOWN_TO_SERVER.test(stderr)
}

/** Whether the call failed in a way that a retry may cure. */
export function isTransient(result: GitResult): boolean {
  if (result.status === 0 || isDenied(result)) return false
  return !barrierIn(result.stderr) && !PERMANENT.test(result.stderr)
}

export class Connection {
  private readonly secrets: string[]
  private readonly config: [string, string][]

  constructor(
    readonly git: Git,
    readonly server: Server,
  ) {
    const {url, token} = server
    const credentials = Buffer.from(`x-access-token:${token}`).toString('base64')
    const header = `http.${url}.extraheader`
    this.secrets = token ? [token, credentials] : []

    this.config = Object.entries({
      'remote.origin.url': url,
      // Only these calls know of a promisor, so no other git command can fetch a missing blob by itself.
      'remote.origin.promisor': 'true',
      'remote.origin.partialclonefilter': 'blob:none',
      'protocol.version': '2',
      'fetch.negotiationAlgorithm': 'noop',
      'core.alternateRefsPrefixes': 'refs/none',
      'credential.helper': '',
    })

    // An empty value drops any header that is already configured; two would be refused.
    if (token && /^https?:/.test(url)) {
      this.config.push([header, ''], [header, `Authorization: Basic ${credentials}`])
    }
  }

  /** A connection to another repository on the same server. */
  to(url: string): Connection {
    return new Connection(this.git, {...this.server, url})
  }

  async once(args: string[], input?: string): Promise<GitResult> {
    const result = await this.git.attempt(args, {
      input,
      config: this.config,
      timeoutSeconds: TIMEOUT_SECONDS,
    })
    for (const secret of this.secrets) {
      result.stderr = result.stderr.replaceAll(secret, '***')
    }
    return result
  }

  /** For calls that only read, and so can be repeated blindly. */
  async withRetries(args: string[], input?: string): Promise<GitResult> {
    let result = await this.once(args, input)
    for (const seconds of BACK_OFF_SECONDS) {
      if (!isTransient(result)) break
      await sleep(seconds * 1000)
      result = await this.once(args, input)
    }
    return result
  }

  /** Whether `insteadOf` in git's configuration sends requests to an address that the token is not for. */
  async dropsToken(direction: 'fetch' | 'push'): Promise<boolean> {
    if (!this.server.token) return false

    const remotes = await this.once(['remote', '--verbose'])
    const line = new RegExp(`^origin\\t(.+) \\(${direction}\\)`, 'm')
    const url = line.exec(remotes.stdout.toString())?.[1]
    if (!url || url === this.server.url) return false

    const header = await this.once(['config', '--get-urlmatch', 'http.extraheader', url])
    return !this.secrets.some(secret => header.stdout.includes(secret))
  }

  /** Fetches commits with their trees, or the blobs that are named. */
  fetch(names: string[], depth?: number): Promise<GitResult> {
    const args = [...FETCH_OBJECTS]
    if (depth) args.push(`--depth=${depth}`)
    return this.withRetries([...args, 'origin'], `${names.join('\n')}\n`)
  }
}

export function reasonOf({stderr, stdout}: GitResult): string {
  const rejection = /\[.*rejected\].*/.exec(stdout.toString())?.[0] ?? ''
  return errorMessageOf(`${stderr}\n${rejection}`)
}

interface Push {
  branch: string
  /** Where the branch must be. Absent if it must not exist. */
  expected?: string
  commit: string
}

const PUSH_OPTIONS = [
  '--porcelain',
  '--no-verify',
  '--no-thin',
  '--no-signed',
  '--no-follow-tags',
  '--recurse-submodules=no',
]

/**
 * Moves `branch` to `commit`. The server refuses unless the branch is exactly at `expected`, so no commit that
 * we have not seen is lost, and a branch that was rewound stays rewound.
 */
export async function pushWithLease(connection: Connection, push: Push): Promise<Delivery> {
  const {branch, expected, commit} = push
  const ref = `refs/heads/${branch}`
  const lease = `--force-with-lease=${ref}:${expected ?? ''}`
  const args = ['push', ...PUSH_OPTIONS, lease, 'origin', `${commit}:${ref}`]

  for (let attempt = 0; ; attempt++) {
    const result = await connection.once(args)
    if (result.status === 0) return {commit}

    const detail = reasonOf(result)
    const cause = definiteCause(result)
    if (cause === 'denied' && (await connection.dropsToken('push'))) {
      return {cause: 'redirected', detail}
    }
    if (cause) return {cause, detail}

    // The push may have landed though its answer was lost.
    const tip = await readTip(connection, ref)
    if (tip.kind === 'unreadable') {
      return {cause: 'other', detail: `${detail} (and the branch could not be read afterwards)`}
    }
    if (tip.kind === 'missing' && expected) return {cause: 'moved'}
    if (tip.kind === 'found' && tip.id !== expected) {
      const hasLanded = await contains(connection, tip.id, commit)
      return hasLanded ? {commit} : {cause: 'moved'}
    }

    const seconds = BACK_OFF_SECONDS[attempt]
    const isRejected = result.stdout.includes('[remote rejected]')
    if (!seconds || isRejected) return {cause: 'other', detail}
    await sleep(seconds * 1000)
  }
}

function definiteCause(result: GitResult): Refusal['cause'] | undefined {
  const output = `${result.stderr}\n${result.stdout.toString()}`
  if (WORKFLOW_REFUSED.test(output)) return 'workflows'

  const cause = causeIn(output)
  if (cause) return cause
  return isDenied(result) || PUSH_DENIED.test(output) ? 'denied' : undefined
}

/** Someone may already have built on the commit. */
async function contains(connection: Connection, tip: string, commit: string): Promise<boolean> {
  if (tip === commit) return true
  if (!(await fetchRecentHistory(connection, tip))) return false
  return connection.git.succeeds(['merge-base', '--is-ancestor', commit, tip])
}

/** Where a ref points on the server. */
type Tip = {kind: 'found'; id: string} | {kind: 'missing'} | {kind: 'unreadable'}

/**
 * `ls-remote` would download every ref, and GitHub has one for each pull request. A fetch asks for
 * only this one. It goes to an empty repository, since its lone commit would cut off our history.
 */
export async function readTip(connection: Connection, ref: string): Promise<Tip> {
  const git = await emptyRepositoryIn(connection.git)
  const args = ['fetch', '--quiet', '--no-tags', '--depth=1', '--filter=tree:0', 'origin', ref]
  const result = await new Connection(git, connection.server).withRetries(args)
  if (result.status !== 0) return {kind: isUnknownToServer(result) ? 'missing' : 'unreadable'}

  return {kind: 'found', id: await git.line(['rev-parse', 'FETCH_HEAD'])}
}

/** It is inside the temporary repository, and so is removed with it. */
async function emptyRepositoryIn(parent: Git): Promise<Git> {
  const format = await parent.line(['rev-parse', '--show-object-format'])
  return initBare(mkdtempSync(join(parent.cwd, 'tip-')), format, parent.env)
}

export async function initBare(
  directory: string,
  objectFormat: string,
  env: NodeJS.ProcessEnv,
): Promise<Git> {
  const git = new Git(directory, {...env, GIT_DIR: directory})
  await git.run(['init', '--quiet', '--bare', '--template=', `--object-format=${objectFormat}`])
  return git
}

const RECENT_COMMITS = 64

/** Returns whether the server sent it. */
export async function fetchRecentHistory(connection: Connection, tip: string): Promise<boolean> {
  const {status} = await connection.fetch([tip], RECENT_COMMITS)
  return status === 0
}
