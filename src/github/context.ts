import {existsSync} from 'node:fs'
import {Failure, messageOf} from '../base/errors'
import {code} from '../base/text'

interface PullSide {
  sha?: string
  ref?: string
  repo?: {full_name?: string} | null
}

/** The parts of a webhook payload that eolint reads. Nothing in it is trusted to be present. */
export interface Payload {
  pull_request?: {
    number?: number
    state?: string
    head?: PullSide
    base?: PullSide
    user?: {login?: string; type?: string} | null
  }
  merge_group?: {base_sha?: string; head_sha?: string}
  repository?: {default_branch?: string}
  ref?: string
  before?: string
  after?: string
  deleted?: boolean
}

export interface Context {
  eventName: string
  payload: Payload
  sha: string
  ref: string
  serverUrl: string
  /** As `owner/name`. */
  repository: string
}

export async function readContext(): Promise<Context> {
  const remedy = 'Run the action in a GitHub workflow; elsewhere, use the command line.'
  const {GITHUB_EVENT_PATH: file, GITHUB_REPOSITORY: repository = ''} = process.env
  const unset = ['GITHUB_EVENT_NAME', 'GITHUB_REPOSITORY', 'GITHUB_SERVER_URL'].find(
    name => !process.env[name],
  )
  if (unset) throw new Failure(`${unset} is not set`, remedy)
  if (file && !existsSync(file)) throw new Failure(`the event file ${code(file)} does not exist`, remedy)
  try {
    // The package reads the event file as it loads, so a broken one throws here.
    const {eventName, payload, sha = '', ref = '', serverUrl} = (await import('@actions/github')).context
    return {
      eventName,
      payload: (payload ?? {}) as Payload,
      sha,
      ref,
      serverUrl: serverUrl.replace(/\/+$/, ''),
      repository,
    }
  } catch (error) {
    throw new Failure(`the event file cannot be read: ${code(messageOf(error))}`, remedy)
  }
}
