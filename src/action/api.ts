import {defaults, getOctokitOptions, GitHub} from '@actions/github/lib/utils'
import {retry} from '@octokit/plugin-retry'
import {throttling} from '@octokit/plugin-throttling'
import {messageOf} from '../util/errors'
import {barrierIn, barrierRemedy, permissionRemedy, type Permission, type TokenKind} from '../util/refusal'
import {shorten} from '../util/text'
import {isOnGitea, isSameRepository, type PullRequest, type WorkflowRun} from './context'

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

export interface CheckRun {
  headSha: string
  conclusion: 'success' | 'failure'
  title: string
  summary: string
  annotations: {
    level: 'error' | 'warning' | 'notice'
    file: string
    line: number
    title: string
    message: string
  }[]
}

type Output = NonNullable<NonNullable<Parameters<Client['octokit']['rest']['checks']['create']>[0]>['output']>

const PER_REQUEST = 50

export async function postCheckRun({octokit, repo}: Client, run: CheckRun): Promise<void> {
  const {headSha, conclusion, title, summary} = run
  const outputFrom = (start: number): Output => ({
    title,
    summary,
    annotations: run.annotations.slice(start, start + PER_REQUEST).map(({level, file, line, ...words}) => ({
      path: file,
      start_line: line,
      end_line: line,
      annotation_level: level === 'error' ? ('failure' as const) : level,
      ...words,
    })),
  })
  // Completed from the start, so that a run that breaks off leaves no check pending for ever.
  const {data} = await octokit.rest.checks.create({
    ...repo,
    name: 'eolint',
    head_sha: headSha,
    status: 'completed',
    conclusion,
    output: outputFrom(0),
  })
  const target = {...repo, check_run_id: data.id}
  for (let start = PER_REQUEST; start < run.annotations.length; start += PER_REQUEST) {
    // An update appends, so one that is sent twice shows its annotations twice.
    await writeOnce(
      request => octokit.rest.checks.update({...target, output: outputFrom(start), request}),
      async () => (await octokit.rest.checks.get(target)).data.output.annotations_count > start,
    )
  }
}

// Keeps one comment on a pull request up to date.

const MARKER = '<!-- eolint -->'
const ACTIONS_BOT = 'github-actions[bot]'

/** With `isWorthPosting` false, an existing comment is brought up to date but none is started. One that holds `keptIf` stays. */
export async function upsertComment(
  client: Client,
  pullNumber: number,
  markdown: string,
  isWorthPosting: boolean,
  keptIf: string,
): Promise<void> {
  const {octokit, repo} = client
  const body = `${MARKER}\n${markdown}`
  const own = await findOwnComment(client, pullNumber)
  if (own) {
    if (own.body !== body && !own.body?.includes(keptIf))
      await octokit.rest.issues.updateComment({...repo, comment_id: own.id, body})
  } else if (isWorthPosting) {
    await writeOnce(
      request => octokit.rest.issues.createComment({...repo, issue_number: pullNumber, body, request}),
      async () => (await findOwnComment(client, pullNumber)) !== undefined,
    )
  }
}

/** Anyone can paste the marker, so the author must be us too. */
async function findOwnComment(
  client: Client,
  pullNumber: number,
): Promise<{id: number; body?: string} | undefined> {
  const {octokit, repo} = client
  const comments = await octokit.paginate(octokit.rest.issues.listComments, {
    ...repo,
    issue_number: pullNumber,
    per_page: 100,
  })
  const marked = comments.filter(({body}) => body?.startsWith(MARKER))
  const byActions = marked.find(({user}) => user?.login === ACTIONS_BOT)
  if (byActions || marked.length === 0) return byActions
  const login = await ownLogin(client)
  return marked.find(({user}) => user && user.login === login)
}

/** A personal token can ask REST who it is; an App's token can only ask GraphQL. */
async function ownLogin({octokit}: Client): Promise<string | undefined> {
  try {
    return (await octokit.rest.users.getAuthenticated()).data.login
  } catch (error) {
    // Gitea has no GraphQL, and going on without the name would add a comment at every run.
    if (isOnGitea()) throw error
    const asked = octokit.graphql<{viewer: {login: string}}>('{viewer {login}}', {request: {retries: 0}})
    return asked.then(({viewer}) => viewer.login).catch(() => undefined)
  }
}

// Finds the pull request that a workflow ran for. For a fork, the `workflow_run` payload names none.

/** Nothing unless one is open and still has that commit as its head. */
export async function pullOfRun(
  {octokit, repo}: Client,
  {head_repository: source, head_branch: branch, head_sha: commit}: WorkflowRun,
): Promise<PullRequest | undefined> {
  const name = source?.full_name
  if (!name || !branch) return undefined
  // The filter knows only the owner and the branch, and one that GitHub cannot read lists every pull request.
  const fits = ({head}: PullRequest): boolean =>
    isSameRepository(head?.repo, name) && head?.ref === branch && head.sha === commit
  const listed = await octokit.paginate(octokit.rest.pulls.list, {
    ...repo,
    state: 'open',
    head: `${name.split('/')[0]}:${branch}`,
    per_page: 100,
  })
  // One branch can be proposed to several.
  const rank = ({base}: (typeof listed)[number]): number => (base.ref === base.repo.default_branch ? 0 : 1)
  for (const {number} of listed.filter(fits).sort((left, right) => rank(left) - rank(right))) {
    // The list does not say whether maintainers may edit it.
    const {data} = await octokit.rest.pulls.get({...repo, pull_number: number})
    if (fits(data)) return data
  }
  return undefined
}
