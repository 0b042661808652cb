// Asks the server which pull requests a push merges.
import {isPolicyPath} from '../config/policy-file'
import {commitsBetween, readListedCommits, withDifferences, type CommitDiff} from '../git/history'
import type {Mirror} from '../git/mirror'
import {getOrCreate} from '../util/collections'
import {LIMITS} from '../util/limits'
import {pathsOf} from '../util/paths'
import {code} from '../util/text'
import {connect, detailOf, isApiFailure, isLasting, remedyFor, statusOf, type Client} from './api'
import {isSameRepository, type PullRequest} from './context'
import type {Step} from './inputs'
import {fetchLastHead} from './pull-heads'
import type {Note} from './refusals'

export interface Push {
  branch: string
  previous: string
  head: string
  /** In a merge queue, the number of the pull request. The server does not count it as merged yet. */
  queuedPull?: number
}

export interface MergedPull {
  number: number
  /** What merging it put on the branch, newest first: a merge commit, a squash, or rebased commits. */
  landed: [CommitDiff, ...CommitDiff[]]
  /** Its commits as they were checked. Absent if the server no longer has them. */
  range?: {head: string; mergeBases: string[]}
}

interface MergedPulls {
  pulls: MergedPull[]
  notes: Note[]
  /** Whether the request failed in a way that another run may not. */
  isUnanswered?: boolean
}

interface Lookup extends Step {
  mirror: Mirror
  push: Push
}

interface Answer {
  pull: PullRequest
  commits: CommitDiff[]
}

// Each takes a request, and the workflow's token has 1,000 an hour.
const MAX_COMMITS = 50

const AS_DIRECT_PUSH =
  'as a direct push, in which a deliberate conversion or a revert may be missed'

/** The pull requests that may explain the findings in `paths`. */
export async function findMergedPulls(paths: string[], lookup: Lookup): Promise<MergedPulls> {
  const {mirror, push, inputs} = lookup
  const commits = await pushedCommits(mirror, push)
  if (push.queuedPull) {
    const queued = await withRanges([{pull: {number: push.queuedPull}, commits}], lookup)
    return {pulls: queued.filter(({range}) => range), notes: []}
  }

  const suspects = suspectsAmong(commits, paths)

  let answers: Answer[]
  try {
    answers = await askAbout(suspects.slice(0, MAX_COMMITS), lookup)
  } catch (error) {
    if (!isApiFailure(error)) throw error

    const remedy = remedyFor(error, inputs.tokenKind, 'pull-requests: read')
    const text = `eolint could not ask whether this push merges a pull request: ${code(detailOf(error))}. It was judged ${AS_DIRECT_PUSH}. ${remedy}`
    return {pulls: [], notes: [{text}], isUnanswered: !isLasting(error)}
  }

  const pulls = await withRanges(answers, lookup)
  const notes = pulls.filter(({range}) => !range).map(lostCommitsNote)
  if (suspects.length > MAX_COMMITS) {
    const text = `eolint looked up the pull requests of only ${MAX_COMMITS} commits of this push. The older ones were judged ${AS_DIRECT_PUSH}.`
    notes.push({text})
  }
  return {pulls, notes}
}

function lostCommitsNote({number}: MergedPull): Note {
  return {
    text: `This push merges pull request ${number}, whose commits the server no longer has. It was judged ${AS_DIRECT_PUSH}.`,
  }
}

/** Newest first, by first parents: the other parent of a merge has the commits that it merged. */
async function pushedCommits(mirror: Mirror, {previous, head}: Push): Promise<CommitDiff[]> {
  const {git} = mirror
  if (!(await mirror.resolve(previous))) return []

  const mergeBases = await mirror.mergeBases(previous, head)
  if (mergeBases.length === 0) return []

  const ids = await commitsBetween(git, mergeBases, [head], LIMITS.historyCommits)
  const commits = await readListedCommits(git, ids)
  const byId = new Map(commits.map(commit => [commit.id, commit]))

  const chain = []
  for (let commit = byId.get(head); commit; commit = byId.get(commit.parents[0] ?? '')) {
    chain.push(commit)
  }
  return withDifferences(git, chain)
}

export function pathsChangedBy(commits: CommitDiff[]): Set<string> {
  return new Set(commits.flatMap(({differences}) => pathsOf(differences)))
}

/** The commits that can have caused a finding in one of `paths`. */
function suspectsAmong(commits: CommitDiff[], paths: string[]): CommitDiff[] {
  // Any commit may have added the call that gives an untouched file its finding.
  const changed = pathsChangedBy(commits)
  if (paths.some(path => !changed.has(path))) return commits

  const faulty = new Set(paths)
  const mayMatter = ({path}: {path: string}): boolean => faulty.has(path) || isPolicyPath(path)
  // Gitea knows a rebased pull request only by its last commit.
  return commits.filter(({differences}, index) => index === 0 || differences.some(mayMatter))
}

async function askAbout(commits: CommitDiff[], lookup: Lookup): Promise<Answer[]> {
  if (commits.length === 0) return []

  const client = await connect(lookup.inputs.token)
  const pullsOf = lookup.inputs.isOnGitea ? pullsOnGitea : pullsOnGitHub

  const answers = new Map<number | undefined, Answer>()
  for (const diff of commits) {
    const pulls = await pullsOf(client, diff.commit.id)
    const pull = pulls.find(candidate => isMergedHere(candidate, lookup))
    if (pull) getOrCreate(answers, pull.number, () => ({pull, commits: []})).commits.push(diff)
  }
  return [...answers.values()]
}

async function pullsOnGitHub({octokit, repo}: Client, id: string): Promise<PullRequest[]> {
  const request = {...repo, commit_sha: id, per_page: 100}
  const {data} = await octokit.rest.repos.listPullRequestsAssociatedWithCommit(request)
  return data
}

async function pullsOnGitea({octokit, repo}: Client, id: string): Promise<PullRequest[]> {
  try {
    const route = 'GET /repos/{owner}/{repo}/commits/{id}/pull'
    const {data} = await octokit.request(route, {...repo, id})
    return [data]
  } catch (error) {
    if (statusOf(error) === 404) return []
    throw error
  }
}

/** GitHub also lists open pull requests that have the commit, and those into other branches and repositories. */
function isMergedHere({merged_at, base}: PullRequest, {push, context}: Lookup): boolean {
  if (!merged_at || base?.ref !== push.branch) return false
  return isSameRepository(base.repo, context.repository)
}

async function withRanges(answers: Answer[], {mirror, push}: Lookup): Promise<MergedPull[]> {
  // A fetch can shorten the history at hand, so all heads come before any merge base.
  const heads = new Map<Answer, string | undefined>()
  for (const answer of answers) {
    const head = await fetchLastHead(mirror, answer.pull)
    heads.set(answer, head?.id)
  }
  if (heads.size > 0) await mirror.mergeBases(push.previous, push.head)

  const pulls: MergedPull[] = []
  for (const [{pull, commits}, head] of heads) {
    const [newest, ...older] = commits
    if (!newest) continue

    const mergeBases = head ? await mirror.mergeBases(push.previous, head) : []
    const range = head && mergeBases.length > 0 ? {head, mergeBases} : undefined
    pulls.push({number: pull.number ?? 0, landed: [newest, ...older], range})
  }
  return pulls
}
