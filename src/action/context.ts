// What the runner says about this run: the event, the repository and the server.
import {readFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {Failure, messageOf} from '../util/errors'
import {code} from '../util/text'

interface PullSide {
  sha?: string
  ref?: string
  label?: string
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
  title?: string
  body?: string | null
  html_url?: string
  merged_at?: string | null
  maintainer_can_modify?: boolean
  /** Gitea's name for the same. */
  allow_maintainer_edit?: boolean
  head?: PullSide
  base?: PullSide
  user?: Account | null
  stack?: Stack | null
}

/** A chain of pull requests, each into the branch of the one below it. */
interface Stack {
  /** The trunk, which the whole stack is to be merged into. */
  base?: PullSide
  /** Of this pull request. The lowest has 1. */
  position?: number
  size?: number
}

export interface WorkflowRun {
  event?: string
  head_sha?: string
  head_branch?: string | null
  head_repository?: NamedRepository | null
}

/** The parts of a webhook payload that eolint reads. Any of them may be missing. */
interface Payload {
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
  repositoryUrl: string
  /** As `owner/name`. */
  repository: string
  /** The running workflow, as `owner/name/path@ref`. Not every runner says. */
  workflowRef?: string
}

export const OUTSIDE_WORKFLOW =
  'Run the action in a GitHub workflow; elsewhere, use the command line.'

/** Not the toolkit's `context`: loading the toolkit sets up the API's proxy, which can fail. */
export function readContext(): Context {
  const eventName = requiredVariable('GITHUB_EVENT_NAME')
  const repository = requiredVariable('GITHUB_REPOSITORY')
  const serverUrl = requiredVariable('GITHUB_SERVER_URL').replace(/\/+$/, '')

  const apiUrl = process.env.GITHUB_API_URL
  if (apiUrl && !URL.canParse(apiUrl)) {
    throw new Failure('GITHUB_API_URL cannot be read as a URL', OUTSIDE_WORKFLOW)
  }

  return {
    eventName,
    payload: readPayload(),
    sha: process.env.GITHUB_SHA ?? '',
    ref: process.env.GITHUB_REF ?? '',
    serverUrl,
    repositoryUrl: `${serverUrl}/${repository}`,
    repository,
    workflowRef: process.env.GITHUB_WORKFLOW_REF,
  }
}

function readPayload(): Payload {
  const file = process.env.GITHUB_EVENT_PATH
  if (!file) return {}

  try {
    return JSON.parse(readFileSync(file, 'utf8')) ?? {}
  } catch (error) {
    throw new Failure(`the event file cannot be read: ${code(messageOf(error))}`, OUTSIDE_WORKFLOW)
  }
}

/** The toolkit falls back on github.com, which must never get another server's token. */
export function requiredVariable(name: string): string {
  const value = process.env[name]
  if (value) return value
  throw new Failure(`${name} is not set`, OUTSIDE_WORKFLOW)
}

export function temporaryFolder(): string {
  return process.env.RUNNER_TEMP || tmpdir()
}

/** Gitea serves its API at `/api/v1`. GitHub's has its own host, or is at `/api/v3`. */
export function isOnGitea(): boolean {
  return /\/api\/v1\/?$/.test(process.env.GITHUB_API_URL ?? '')
}

export function isSameRepository(
  repository: NamedRepository | null | undefined,
  name: string,
): boolean {
  return repository?.full_name?.toLowerCase() === name.toLowerCase()
}
