import {readFileSync} from 'node:fs'
import {Failure, messageOf} from '../util/errors'
import {code} from '../util/text'

interface PullSide {
  sha?: string
  ref?: string
  repo?: NamedRepository | null
}

interface NamedRepository {
  full_name?: string
  default_branch?: string
  owner?: Account | null
}

export interface Account {
  login?: string
  type?: string
}

export interface PullRequest {
  number?: number
  state?: string
  maintainer_can_modify?: boolean
  /** Gitea's name for the same. */
  allow_maintainer_edit?: boolean
  head?: PullSide
  base?: PullSide
  user?: Account | null
}

export interface WorkflowRun {
  event?: string
  head_sha?: string
  head_branch?: string | null
  head_repository?: NamedRepository | null
}

/** The parts of a webhook payload that eolint reads. Nothing in it is trusted to be present. */
export interface Payload {
  pull_request?: PullRequest
  workflow_run?: WorkflowRun
  merge_group?: {base_sha?: string; head_sha?: string}
  repository?: {default_branch?: string}
  sender?: Account | null
  pusher?: {name?: string}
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

export const OUTSIDE_WORKFLOW = 'Run the action in a GitHub workflow; elsewhere, use the command line.'

/** Not the `context` of `@actions/github`, which loads an HTTP client that most runs never use. */
export function readContext(): Context {
  const required = (name: string): string => {
    if (process.env[name]) return process.env[name]
    throw new Failure(`${name} is not set`, OUTSIDE_WORKFLOW)
  }
  const {GITHUB_EVENT_PATH: file, GITHUB_SHA: sha = '', GITHUB_REF: ref = ''} = process.env
  return {
    eventName: required('GITHUB_EVENT_NAME'),
    repository: required('GITHUB_REPOSITORY'),
    serverUrl: required('GITHUB_SERVER_URL').replace(/\/+$/, ''),
    payload: file ? readPayload(file) : {},
    sha,
    ref,
  }
}

/** GitHub's API is at a host of its own, or at `/api/v3`. */
export function isOnGitea(): boolean {
  return /\/api\/v1\/?$/.test(process.env.GITHUB_API_URL ?? '')
}

function readPayload(file: string): Payload {
  try {
    return (JSON.parse(readFileSync(file, 'utf8')) as Payload | null) ?? {}
  } catch (error) {
    throw new Failure(`the event file cannot be read: ${code(messageOf(error))}`, OUTSIDE_WORKFLOW)
  }
}

export function isSameRepository(repository: NamedRepository | null | undefined, name: string): boolean {
  return repository?.full_name?.toLowerCase() === name.toLowerCase()
}
