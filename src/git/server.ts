// Runs git against the server, with the token, time limits and retries.
import {setTimeout as sleep} from 'node:timers/promises'
import {barrierIn, type TokenKind} from '../util/refusal'
import {errorMessageOf, type Git, type GitResult} from './git'

export interface Server {
  url: string
  token: string
  tokenKind: TokenKind
}

const TIMEOUT_SECONDS = 600
const STALL_SECONDS = 60
export const BACK_OFF_SECONDS = [1, 3, 9]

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
    result.status !== 0 && !isDenied(result) && !barrierIn(result.stderr) && !PERMANENT.test(result.stderr)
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
    if (token && /^https?:/.test(url))
      this.config.push([header, ''], [header, `Authorization: Basic ${credentials}`])
  }

  /** A connection to another repository on the same server. */
  to(url: string): Connection {
    return new Connection(this.git, {...this.server, url})
  }

  async once(args: string[], input?: string): Promise<GitResult> {
    const result = await this.git.attempt(args, {input, config: this.config, timeoutSeconds: TIMEOUT_SECONDS})
    return {
      ...result,
      stderr: this.secrets.reduce((text, secret) => text.replaceAll(secret, '***'), result.stderr),
    }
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
}

export function reasonOf({stderr, stdout}: GitResult): string {
  return errorMessageOf(`${stderr}\n${/\[.*rejected\].*/.exec(stdout.toString())?.[0] ?? ''}`)
}
