// Runs git against the server, with the token, time limits and retries.
import {setTimeout as sleep} from 'node:timers/promises'
import {compact} from '../util/collections'
import {barrierIn, causeIn, type Delivery, type Refusal, type TokenKind} from '../util/refusal'
import {errorMessageOf, type Git, type GitResult} from './git'
import {FETCH_OBJECTS} from './repository'

export interface Server {
  url: string
  token: string
  tokenKind: TokenKind
}

const TIMEOUT_SECONDS = 600
const STALL_SECONDS = 60
const BACK_OFF_SECONDS = [1, 3, 9]

const DENIED =
  /Authentication failed|could not read (Username|Password)|error: 40[13]|HTTP 40[13]|Permission to .* denied|Write access .* not granted/
const PERMANENT =
  /not our ref|couldn't find remote ref|unadvertised object|not found|error: 404|does not appear to be a git repo|mismatched algorithms|hash algorithm|No space left/i

export function isDenied({stderr}: GitResult): boolean {
  return DENIED.test(stderr)
}

/** Whether the call failed in a way that a retry may cure. */
export function isTransient(result: GitResult): boolean {
  return (
    result.status !== 0 &&
    !isDenied(result) &&
    !barrierIn(result.stderr) &&
    !PERMANENT.test(result.stderr)
  )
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
      'http.lowSpeedLimit': '1',
      'http.lowSpeedTime': String(STALL_SECONDS),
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
    for (const secret of this.secrets) result.stderr = result.stderr.replaceAll(secret, '***')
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

  /** Fetches commits with their trees, or the blobs that are named. */
  fetch(wanted: string[], depth?: number): Promise<GitResult> {
    const args = compact([...FETCH_OBJECTS, depth && `--depth=${depth}`, 'origin'])
    return this.withRetries(args, `${wanted.join('\n')}\n`)
  }
}

export function reasonOf({stderr, stdout}: GitResult): string {
  return errorMessageOf(`${stderr}\n${/\[.*rejected\].*/.exec(stdout.toString())?.[0] ?? ''}`)
}

/**
 * Moves `branch` from `parent` to its child `commit`. The lease forces nothing here: it only makes the
 * server refuse unless the branch is exactly at `parent`, so a branch that was rewound stays rewound.
 */
export async function pushChild(
  connection: Connection,
  branch: string,
  parent: string,
  commit: string,
): Promise<Delivery> {
  const ref = `refs/heads/${branch}`
  const push =
    'push --porcelain --no-verify --no-thin --no-signed --no-follow-tags --recurse-submodules=no'
  const args = [
    ...push.split(' '),
    `--force-with-lease=${ref}:${parent}`,
    'origin',
    `${commit}:${ref}`,
  ]
  for (let attempt = 0; ; attempt++) {
    const result = await connection.once(args)
    if (result.status === 0) return {commit}
    const refusal = definiteRefusal(result)
    if (refusal) return refusal

    // The push may have landed though its answer was lost.
    const detail = reasonOf(result)
    const tip = await readTip(connection, ref)
    if (tip === undefined) {
      return {cause: 'other', detail: `${detail} (and the branch could not be read afterwards)`}
    }
    if (tip !== parent) {
      return (await contains(connection, tip, commit)) ? {commit} : {cause: 'moved'}
    }
    const seconds = BACK_OFF_SECONDS[attempt]
    if (!seconds || /\[remote rejected\]/.test(result.stdout.toString())) {
      return {cause: 'other', detail}
    }
    await sleep(seconds * 1000)
  }
}

function definiteRefusal(result: GitResult): Refusal | undefined {
  const output = `${result.stderr}\n${result.stdout.toString()}`
  const isWorkflow = /refusing to allow [\w ]+ to create or update workflow/.test(output)
  const isForbidden = isDenied(result) || /\(permission denied\)|Repository not found/.test(output)
  const cause = isWorkflow ? 'workflows' : (causeIn(output) ?? (isForbidden ? 'denied' : undefined))
  return cause && {cause, detail: reasonOf(result)}
}

/** Someone may already have built on the commit. */
async function contains(connection: Connection, tip: string, commit: string): Promise<boolean> {
  if (tip === commit) return true
  return (
    (await fetchTip(connection, tip)) &&
    connection.git.succeeds(['merge-base', '--is-ancestor', commit, tip])
  )
}

/** Empty for a ref that does not exist, and nothing if the server does not answer. */
export async function readTip(connection: Connection, ref: string): Promise<string | undefined> {
  const {status, stdout} = await connection.withRetries(['ls-remote', 'origin', ref])
  if (status !== 0) return undefined
  return (
    stdout
      .toString()
      .split('\n')
      .find(line => line.endsWith(`\t${ref}`))
      ?.split('\t')[0] ?? ''
  )
}

/** Fetches what `readTip` named, with its recent history. */
export async function fetchTip(connection: Connection, tip: string): Promise<boolean> {
  return tip !== '' && (await connection.fetch([tip], 64)).status === 0
}
