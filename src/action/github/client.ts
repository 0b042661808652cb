import {defaults, getOctokitOptions, GitHub} from '@actions/github/lib/utils'
import {retry} from '@octokit/plugin-retry'
import {throttling} from '@octokit/plugin-throttling'
import {messageOf} from '../../util/errors'
import {barrierIn, barrierRemedy, permissionRemedy, type Permission, type TokenKind} from '../../util/refusal'
import {shorten} from '../../util/text'

export interface Client {
  octokit: InstanceType<typeof GitHub>
  repo: {owner: string; repo: string}
}

const REQUEST_TIMEOUT_MS = 60_000
const LONGEST_WAIT_SECONDS = 90
const MOST_WAITS = 2

export function connect(token: string, repository: string): Client {
  const mayWait = (seconds: number, _request: unknown, _octokit: unknown, waits: number): boolean =>
    seconds <= LONGEST_WAIT_SECONDS && waits < MOST_WAITS
  // The toolkit's fetch knows the runner's proxy; this adds a time limit to each try.
  const proxied = defaults.request!.fetch as typeof fetch
  const timed: typeof fetch = (url, options) =>
    proxied(url, {...options, signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS)})
  const silent = (): void => undefined
  const options = {
    request: {...defaults.request, fetch: timed},
    throttle: {onRateLimit: mayWait, onSecondaryRateLimit: mayWait},
    // Rate limits are the throttle's to wait out.
    retry: {doNotRetry: [400, 401, 403, 404, 409, 410, 413, 422, 429, 451]},
    log: {debug: silent, info: silent, warn: silent, error: silent},
  }
  const [owner = '', repo = ''] = repository.split('/')
  const Octokit = GitHub.plugin(retry, throttling)
  return {octokit: new Octokit(getOctokitOptions(token || 'none', options)), repo: {owner, repo}}
}

export function statusOf(error: unknown): number | undefined {
  return (error as {status?: number} | undefined)?.status
}

export function isForbidden(error: unknown): boolean {
  return [401, 403, 404].includes(statusOf(error) ?? 0) && !/rate limit/i.test(messageOf(error))
}

export function detailOf(error: unknown): string {
  return shorten(`${statusOf(error) ?? ''} ${messageOf(error).replace(/ - https:\S+$/, '')}`.trim(), 300)
}

/** What helps a call that needed `permission` and failed. */
export function remedyFor(error: unknown, kind: TokenKind, permission: Permission): string {
  const barrier = barrierIn(messageOf(error))
  if (barrier) return barrierRemedy(barrier)
  return isForbidden(error) ? permissionRemedy(kind, permission) : 'Run the job again.'
}

/**
 * For a write that must not happen twice. The first try is not repeated blindly: if its answer is lost,
 * `hasLanded` looks whether it took effect.
 */
export async function writeOnce(
  write: (request: {retries?: number}) => Promise<unknown>,
  hasLanded: () => Promise<boolean>,
): Promise<void> {
  try {
    await write({retries: 0})
  } catch (error) {
    if ((statusOf(error) ?? 0) < 500) throw error
    if (!(await hasLanded().catch(() => false))) await write({})
  }
}
