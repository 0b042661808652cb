// The client for the REST API, and what its errors mean.
import type * as Toolkit from '@actions/github'
import {errorCode, Failure, messageOf} from '../util/errors'
import {
  barrierIn,
  barrierRemedy,
  permissionRemedy,
  type Permission,
  type TokenKind,
} from '../util/refusal'
import {shorten} from '../util/text'
import {requiredVariable} from './context'

export interface Client {
  octokit: ReturnType<typeof Toolkit.getOctokit>
  repo: {owner: string; repo: string}
}

const REQUEST_TIMEOUT_MS = 60_000
const MAX_WAIT_SECONDS = 90
const MAX_WAITS = 2

// A module that threw while it loaded is half loaded the next time, so the first outcome is kept.
let toolkit: Promise<typeof Toolkit> | undefined

export async function connect(token: string): Promise<Client> {
  toolkit ??= import('@actions/github').catch(explainLoadError)
  const {context, getOctokit} = await toolkit
  const {retry} = await import('@octokit/plugin-retry')
  const {throttling} = await import('@octokit/plugin-throttling')

  const options = {
    baseUrl: requiredVariable('GITHUB_API_URL'),
    throttle: {onRateLimit: mayWait, onSecondaryRateLimit: mayWait},
    // The throttling plugin handles rate limits.
    retry: {doNotRetry: [400, 401, 403, 404, 409, 410, 413, 422, 429, 451]},
    log: {debug: ignore, info: ignore, warn: ignore, error: ignore},
  }
  // `timeout` goes before `retry`, so that each attempt gets the whole time.
  const octokit = getOctokit(token || 'none', options, timeout, retry, throttling)
  return {octokit, repo: context.repo}
}

/** The toolkit sets up its proxy as it loads. The message leaves out the address, which may hold a password. */
function explainLoadError(error: unknown): never {
  switch (errorCode(error)) {
    case 'UND_ERR_INVALID_ARG':
      throw new Failure(
        'the API can be called only through an HTTP or HTTPS proxy, and not a SOCKS one',
        "Set `https_proxy` and `http_proxy` to such a proxy, or add the API's host to `no_proxy`.",
      )
    case 'ERR_INVALID_URL':
      throw new Failure("the proxy's address is not a URL", 'Check `https_proxy` and `http_proxy`.')
    default:
      throw error
  }
}

function mayWait(seconds: number, _request: unknown, _octokit: unknown, waits: number): boolean {
  return seconds <= MAX_WAIT_SECONDS && waits < MAX_WAITS
}

function timeout({hook}: Pick<Client['octokit'], 'hook'>): void {
  hook.before('request', options => {
    options.request = {...options.request, signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS)}
  })
}

function ignore(): void {}

/** Octokit gives every failed request a status, even one that got no answer. Any other error has none. */
export function statusOf(error: unknown): number | undefined {
  return (error as {status?: number} | undefined)?.status
}

/** Whether the error is that of a request, and not a bug. */
export function isRequestError(error: unknown): boolean {
  const isTimeout = error instanceof DOMException
  return isTimeout || statusOf(error) !== undefined
}

export function isForbidden(error: unknown): boolean {
  const status = statusOf(error)
  if (status !== 401 && status !== 403 && status !== 404) return false
  return !/rate limit/i.test(messageOf(error))
}

/** Whether the same call would fail in the next run too. */
export function isLasting(error: unknown): boolean {
  return error instanceof Failure || isForbidden(error)
}

export function detailOf(error: unknown): string {
  if (error instanceof Failure) return error.problem

  const status = statusOf(error) ?? ''
  const withoutLink = messageOf(error).replace(/ - https:\S+$/, '')
  return shorten(`${status} ${withoutLink}`.trim(), 300)
}

/** The advice for a failed call that needed `permission`. */
export function remedyFor(error: unknown, kind: TokenKind, permission: Permission): string {
  if (error instanceof Failure) return error.remedy

  const barrier = barrierIn(messageOf(error))
  if (barrier) return barrierRemedy(barrier)
  if (isForbidden(error)) return permissionRemedy(kind, permission)
  return 'Run the job again.'
}

/** Whether a request failed, or could not be made at all. Anything else is a bug. */
export function isApiFailure(error: unknown): boolean {
  return error instanceof Failure || isRequestError(error)
}

/** For `catch`, where a failed request has a fallback. A bug is still thrown. */
export function ifRequestFails<Fallback>(fallback: Fallback): (error: unknown) => Fallback {
  return error => {
    if (!isRequestError(error)) throw error
    return fallback
  }
}

/**
 * For a write that must not happen twice. If the response is lost, `hasLanded` checks whether the
 * write took effect before it is retried.
 */
export async function writeOnce(
  write: (request: {retries?: number}) => Promise<unknown>,
  hasLanded: () => Promise<boolean>,
): Promise<void> {
  try {
    await write({retries: 0})
  } catch (error) {
    const status = statusOf(error)
    if (status === undefined || status < 500) throw error

    const isDone = await hasLanded().catch(ifRequestFails(false))
    if (!isDone) await write({})
  }
}
