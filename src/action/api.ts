// Calls to the REST API: the check run, the comment, and finding a workflow run's pull request.
import type {getOctokit} from '@actions/github'
import type {Annotation} from '../report/annotations'
import {messageOf} from '../util/errors'
import {
  barrierIn,
  barrierRemedy,
  permissionRemedy,
  type Permission,
  type TokenKind,
} from '../util/refusal'
import {shorten} from '../util/text'
import {
  isOnGitea,
  isSameRepository,
  requiredVariable,
  type PullRequest,
  type WorkflowRun,
} from './context'

export interface Client {
  octokit: ReturnType<typeof getOctokit>
  repo: {owner: string; repo: string}
}

const REQUEST_TIMEOUT_MS = 60_000
const LONGEST_WAIT_SECONDS = 90
const MOST_WAITS = 2

export async function connect(token: string): Promise<Client> {
  const {context, getOctokit} = await import('@actions/github')
  const {retry} = await import('@octokit/plugin-retry')
  const {throttling} = await import('@octokit/plugin-throttling')
  const mayWait = (seconds: number, _request: unknown, _octokit: unknown, waits: number): boolean =>
    seconds <= LONGEST_WAIT_SECONDS && waits < MOST_WAITS
  // This plugin goes before `retry`, so that each attempt gets a time limit of its own.
  const timeout: Parameters<typeof getOctokit>[2] = ({hook}) =>
    hook.before('request', options => {
      options.request = {...options.request, signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS)}
    })
  const silent = (): void => undefined
  const options = {
    baseUrl: requiredVariable('GITHUB_API_URL'),
    throttle: {onRateLimit: mayWait, onSecondaryRateLimit: mayWait},
    // The throttling plugin handles rate limits.
    retry: {doNotRetry: [400, 401, 403, 404, 409, 410, 413, 422, 429, 451]},
    log: {debug: silent, info: silent, warn: silent, error: silent},
  }
  return {
    octokit: getOctokit(token || 'none', options, timeout, retry, throttling),
    repo: context.repo,
  }
}

export function statusOf(error: unknown): number | undefined {
  return (error as {status?: number} | undefined)?.status
}

export function isForbidden(error: unknown): boolean {
  return [401, 403, 404].includes(statusOf(error) ?? 0) && !/rate limit/i.test(messageOf(error))
}

export function detailOf(error: unknown): string {
  return shorten(
    `${statusOf(error) ?? ''} ${messageOf(error).replace(/ - https:\S+$/, '')}`.trim(),
    300,
  )
}

/** The advice for a failed call that needed `permission`. */
export function remedyFor(error: unknown, kind: TokenKind, permission: Permission): string {
  const barrier = barrierIn(messageOf(error))
  if (barrier) return barrierRemedy(barrier)
  return isForbidden(error) ? permissionRemedy(kind, permission) : 'Run the job again.'
}

type Write = (request: {retries?: number}) => Promise<unknown>

/**
 * For a write that must not happen twice. If the response is lost, `hasLanded` checks whether the write took effect
 * before it is retried.
 */
async function writeOnce(write: Write, hasLanded: () => Promise<boolean>): Promise<void> {
  try {
    await write({retries: 0})
  } catch (error) {
    if ((statusOf(error) ?? 0) < 500) throw error
    if (!(await hasLanded().catch(() => false))) await write({})
  }
}

interface CheckRun {
  headSha: string
  conclusion: 'success' | 'failure'
  title: string
  summary: string
  annotations: Annotation[]
}

type Output = NonNullable<
  NonNullable<Parameters<Client['octokit']['rest']['checks']['create']>[0]>['output']
>

const PER_REQUEST = 50

export async function postCheckRun({octokit, repo}: Client, run: CheckRun): Promise<void> {
  const {headSha, conclusion, title, summary} = run
  const outputFrom = (start: number): Output => ({
    title,
    summary,
    annotations: run.annotations
      .slice(start, start + PER_REQUEST)
      .map(({level, file, line, ...words}) => ({
        path: file,
        start_line: line,
        end_line: line,
        annotation_level: level === 'error' ? ('failure' as const) : level,
        ...words,
      })),
  })
  // Created as completed, so that a crash cannot leave the check pending for ever.
  const fields = {name: 'eolint', head_sha: headSha, status: 'completed', conclusion} as const
  const {data} = await octokit.rest.checks.create({...repo, ...fields, output: outputFrom(0)})
  const target = {...repo, check_run_id: data.id}
  for (let start = PER_REQUEST; start < run.annotations.length; start += PER_REQUEST) {
    // An update appends, so one that is sent twice shows its annotations twice.
    await writeOnce(
      request => octokit.rest.checks.update({...target, output: outputFrom(start), request}),
      async () => (await octokit.rest.checks.get(target)).data.output.annotations_count > start,
    )
  }
}

const MARKER = '<!-- eolint -->'
const ACTIONS_BOT = 'github-actions[bot]'

interface Comment {
  pullNumber: number
  markdown: string
  /** If not, it only replaces an earlier one. */
  isWorthPosting: boolean
  /** An earlier one that contains this stays as it is. */
  keptIf: string
}

export async function upsertComment(client: Client, comment: Comment): Promise<void> {
  const {issues} = client.octokit.rest
  const body = `${MARKER}\n${comment.markdown}`
  const issue = {...client.repo, issue_number: comment.pullNumber}
  // Anyone can paste the marker, so the author must be us too.
  const findOwn = async (): Promise<{id: number; body?: string} | undefined> => {
    const all = await client.octokit.paginate(issues.listComments, {...issue, per_page: 100})
    const marked = all.filter(({body}) => body?.startsWith(MARKER))
    const byActions = marked.find(({user}) => user?.login === ACTIONS_BOT)
    if (byActions || marked.length === 0) return byActions
    const login = await ownLogin(client)
    return marked.find(({user}) => user && user.login === login)
  }
  const own = await findOwn()
  if (own && own.body !== body && !own.body?.includes(comment.keptIf)) {
    await issues.updateComment({...client.repo, comment_id: own.id, body})
  }
  const create: Write = request => issues.createComment({...issue, body, request})
  if (!own && comment.isWorthPosting) {
    await writeOnce(create, async () => (await findOwn()) !== undefined)
  }
}

/** A personal token can ask REST who it is; an App's token can only ask GraphQL. */
async function ownLogin({octokit}: Client): Promise<string | undefined> {
  try {
    return (await octokit.rest.users.getAuthenticated()).data.login
  } catch (error) {
    // Gitea has no GraphQL, and going on without the name would add a comment at every run.
    if (isOnGitea()) throw error
    const asked = octokit.graphql<{viewer: {login: string}}>('{viewer {login}}', {
      request: {retries: 0},
    })
    return asked.then(({viewer}) => viewer.login).catch(() => undefined)
  }
}

/** The open pull request whose head the workflow ran on. For a fork, the `workflow_run` payload does not name it. */
export async function pullOfRun(
  {octokit, repo}: Client,
  run: WorkflowRun,
): Promise<PullRequest | undefined> {
  const {head_repository: source, head_branch: branch, head_sha: commit} = run
  const name = source?.full_name
  if (!name || !branch) return undefined
  // GitHub filters only by owner and branch, and ignores a filter that it cannot parse.
  const fits = ({head}: PullRequest): boolean =>
    isSameRepository(head?.repo, name) && head?.ref === branch && head.sha === commit
  const filter = {state: 'open', head: `${name.split('/')[0]}:${branch}`, per_page: 100} as const
  const listed = await octokit.paginate(octokit.rest.pulls.list, {...repo, ...filter})
  // One branch can have several pull requests. Prefer the one into the default branch.
  const rank = ({base}: (typeof listed)[number]): number =>
    base.ref === base.repo.default_branch ? 0 : 1
  for (const {number} of listed.filter(fits).sort((left, right) => rank(left) - rank(right))) {
    // The list does not say whether maintainers may edit it.
    const {data} = await octokit.rest.pulls.get({...repo, pull_number: number})
    if (fits(data)) return data
  }
  return undefined
}
