// What each event asks for: which commits to compare, and where a fix may go.
import {isObjectId} from '../git/history'
import {compact} from '../util/collections'
import {Failure} from '../util/errors'
import {code} from '../util/text'
import {connect, detailOf, remedyFor} from './api'
import {
  isSameRepository,
  OUTSIDE_WORKFLOW,
  type Account,
  type Context,
  type PullRequest,
  type WorkflowRun,
} from './context'
import type {Inputs} from './inputs'
import type {NoCommitReason} from './refusals'
import {pullOfRun} from './workflow-run'

export interface Task {
  head: string
  /** Candidates for the base, as commits or refs. The first that exists is used. Without any, the whole tree is checked. */
  baseRefs: string[]
  /** The branch's tip before this event, which is a second base for a push. */
  previous?: string
  /** Whether the check must fail, rather than take the whole tree, when no base works. */
  needsBase: boolean
  pull?: TaskPull
  /** Whether the head is that of a pull request, or was pushed to a branch other than the default. */
  isTopicBranch?: boolean
  isByBot?: boolean
  isFromFork?: boolean
  /** Whether the event names no commit, as under nektos/act. The head is then that of the user's clone. */
  isLocal?: boolean
  /** Whether the head comes from a fork. Its policy must not decide what a maintainer's token writes. */
  distrustsHead?: boolean
  /** Where a fix commit may go, or why there is no such place. */
  target: Target | {none: NoCommitReason}
}

interface TaskPull {
  number: number
  /** As a commit or a ref. */
  testMerge: string
  /** The repository that has its branch, as `owner/name`. */
  from?: string
  /** The ref in this repository that follows its head. */
  ref: string
  /** Candidates for the trunk, like `baseRefs`. Set if it is above another pull request in a stack. */
  trunkRefs?: string[]
  /** Whether it is in a stack, and not known to be the top. */
  hasLayersAbove: boolean
}

export interface Target {
  branch: string
  /** The branch's repository, as `owner/name`, where that is not this one. */
  fork?: string
}

/** There is nothing to check. */
export interface NoTask {
  notes: string[]
}

const BRANCH_PREFIX = 'refs/heads/'
const PULL_PREFIX = 'refs/pull/'
const BOT_BRANCH = /^refs\/heads\/(dependabot\/|renovate\/|pre-commit-ci-update-config$)/
const REPOSITORY_NAME = /^[\w-][\w.-]*\/[\w.-]+$/
const PULL_EVENTS = ['pull_request', 'pull_request_target']
const SAMPLE_PULL = '{"pull_request": {"base": {"sha": "BASE"}, "head": {"sha": "HEAD"}}}'
const SAMPLE_EVENTS: Record<string, string> = {
  pull_request: SAMPLE_PULL,
  pull_request_target: SAMPLE_PULL,
  push: '{"before": "BASE", "after": "HEAD"}',
  merge_group: '{"merge_group": {"base_sha": "BASE", "head_sha": "HEAD"}}',
}

export async function taskOf(context: Context, inputs: Inputs): Promise<Task | NoTask> {
  const {eventName, payload} = context
  if (lacksHead(context)) {
    return {...otherEventTask(context), target: {none: 'unnamed'}, isLocal: true}
  }

  if (PULL_EVENTS.includes(eventName)) return pullTask(payload.pull_request ?? {}, context, inputs)
  if (eventName === 'push') return pushTask(context)
  if (eventName === 'merge_group') return mergeGroupTask(context)

  if (eventName === 'workflow_run' && inputs.fixForks) {
    const run = payload.workflow_run
    if (run?.event && PULL_EVENTS.includes(run.event)) return workflowRunTask(run, context, inputs)
  }
  return otherEventTask(context)
}

export function wholeTreeTask(head: string): Task {
  return {head, baseRefs: [], needsBase: false, target: {none: 'event'}}
}

/** Nothing for a commit id, or a ref that is not a branch. */
export function branchOf(ref: string | undefined): string | undefined {
  return ref?.startsWith(BRANCH_PREFIX) ? ref.slice(BRANCH_PREFIX.length) : undefined
}

function refOf(branch: string | undefined): string | undefined {
  return branch ? BRANCH_PREFIX + branch : undefined
}

/** GitHub's events always name a head. nektos/act sends an empty event unless it is given an event file. */
function lacksHead({eventName, payload}: Context): boolean {
  if (PULL_EVENTS.includes(eventName)) return !payload.pull_request?.head?.sha
  if (eventName === 'merge_group') return !payload.merge_group?.head_sha
  return eventName === 'push' && !payload.after && !payload.deleted
}

function commitId({eventName}: Context, field: string, value: string | undefined): string {
  if (value && isObjectId(value)) return value

  const sample = SAMPLE_EVENTS[eventName]
  const remedy = sample
    ? `Under nektos/act, pass \`--eventpath\` a file that holds ${code(sample)} with full commit ids, and check out first; or run \`eolint --base main\` in your clone.`
    : OUTSIDE_WORKFLOW
  throw new Failure(`the ${eventName} event has no commit id in ${field}`, remedy)
}

function isBot(account: Account | null | undefined): boolean {
  if (account?.type === 'Bot') return true
  return account?.login?.endsWith('[bot]') ?? false
}

function isZero(id: string = ''): boolean {
  return /^0+$/.test(id)
}

function previousTip({payload}: Context): string | undefined {
  const {before} = payload
  if (!before || !isObjectId(before) || isZero(before)) return undefined
  return before
}

function refTarget(ref: string): Task['target'] {
  const branch = branchOf(ref)
  return branch ? {branch} : {none: 'tag'}
}

function otherEventTask(context: Context): Task {
  const {eventName, payload, sha, ref} = context
  const task = wholeTreeTask(commitId(context, 'GITHUB_SHA', sha))
  const mayCommit = eventName === 'workflow_dispatch' || eventName === 'schedule'
  return {
    ...task,
    target: mayCommit ? refTarget(ref) : task.target,
    isLocal: Object.keys(payload).length === 0,
  }
}

function mergeGroupTask(context: Context): Task {
  const group = context.payload.merge_group
  return {
    head: commitId(context, 'merge_group.head_sha', group?.head_sha),
    baseRefs: [commitId(context, 'merge_group.base_sha', group?.base_sha)],
    needsBase: true,
    target: {none: 'merge-queue'},
  }
}

function pushTask(context: Context): Task | NoTask {
  const {after, deleted, repository, sender, pusher, ref = context.ref} = context.payload
  if (deleted || isZero(after)) return {notes: []}

  const defaultRef = refOf(repository?.default_branch)
  const isDefaultBranch = ref === defaultRef
  const isPushedByBot = isBot(sender) || isBot({login: pusher?.name})
  return {
    head: commitId(context, 'after', after),
    previous: previousTip(context),
    // On the default branch itself, a merge base with it would leave nothing to check.
    baseRefs: defaultRef && !isDefaultBranch ? [defaultRef] : [],
    needsBase: false,
    isTopicBranch: !isDefaultBranch,
    // Bots merge into the default branch too, which does not make it theirs.
    isByBot: BOT_BRANCH.test(ref) || (isPushedByBot && !isDefaultBranch),
    target: refTarget(ref),
  }
}

async function workflowRunTask(
  run: WorkflowRun,
  context: Context,
  inputs: Inputs,
): Promise<Task | NoTask> {
  if (inputs.isOnGitea) {
    throw new Failure(
      "Gitea's `workflow_run` event does not say where a pull request came from",
      'Run this step under `pull_request_target`.',
    )
  }

  const client = await connect(inputs.token)
  const pull = await pullOfRun(client, run).catch((error: unknown) => {
    const remedy = remedyFor(error, inputs.tokenKind, 'pull-requests: read')
    throw new Failure(`cannot find the run's pull request: ${code(detailOf(error))}`, remedy)
  })
  if (pull) return pullTask(pull, context, inputs)

  const note =
    "Nothing was checked: that run's pull request is closed, or has a newer commit, which gets its own run."
  return {notes: [note]}
}

function pullTask(pull: PullRequest, context: Context, inputs: Inputs): Task {
  const {number = 0, head, base, user} = pull
  const headId = commitId(context, 'pull_request.head.sha', head?.sha)
  const baseId = commitId(context, 'pull_request.base.sha', base?.sha)

  // Anyone who can read a repository can open a pull request in it through AGit.
  const isThroughAgit = head?.ref?.startsWith(PULL_PREFIX) ?? false
  const isFromFork = isThroughAgit || !isSameRepository(head?.repo, context.repository)
  const branchRef = isFromFork ? undefined : refOf(head?.ref)

  const runsOnMerge = context.eventName === 'pull_request'
  const knowsTestMerge = runsOnMerge && isObjectId(context.sha)
  return {
    head: headId,
    // The payload's base can be older than the branch that the head has merged.
    baseRefs: compact([refOf(base?.ref), baseId]),
    previous: previousTip(context),
    needsBase: true,
    pull: {
      number,
      testMerge: knowsTestMerge ? context.sha : `${PULL_PREFIX}${number}/merge`,
      from: head?.repo?.full_name,
      ref: branchRef ?? `${PULL_PREFIX}${number}/head`,
      trunkRefs: trunkRefsOf(pull),
      hasLayersAbove: hasLayersAbove(pull),
    },
    isTopicBranch: true,
    isByBot: isBot(user),
    isFromFork,
    distrustsHead: inputs.fixForks && isFromFork && !runsOnMerge,
    target: pullTarget(pull, context, inputs),
  }
}

function trunkRefsOf({base, stack}: PullRequest): string[] | undefined {
  const trunk = stack?.base
  if (!trunk || trunk.ref === base?.ref) return undefined
  return compact([refOf(trunk.ref), trunk.sha])
}

function hasLayersAbove({stack}: PullRequest): boolean {
  if (!stack) return false
  return stack.size === undefined || stack.position !== stack.size
}

function pullTarget(pull: PullRequest, context: Context, inputs: Inputs): Task['target'] {
  const {repo, ref: branch} = pull.head ?? {}
  if (repo === null) return {none: 'deleted-fork'}
  if (!repo || !branch) return {none: 'unnamed'}
  if (pull.state === 'closed') return {none: 'closed'}
  if (branch.startsWith(PULL_PREFIX)) return {none: 'agit'}

  // A fork's branch may have the same name as one here, so compare repositories, never branch names.
  if (isSameRepository(repo, context.repository)) {
    const defaultBranch = context.payload.repository?.default_branch ?? repo.default_branch
    return branch === defaultBranch ? {none: 'default-branch'} : {branch}
  }

  const fork = repo.full_name ?? ''
  const allowsEdits = pull.maintainer_can_modify ?? pull.allow_maintainer_edit
  if (!inputs.fixForks || !REPOSITORY_NAME.test(fork)) return {none: 'fork'}
  if (context.eventName === 'pull_request') return {none: 'fork-event'}
  if (repo.owner?.type === 'Organization') return {none: 'organisation'}
  if (allowsEdits !== true) return {none: 'no-edits'}
  if (inputs.signCommits) return {none: 'signed-fork'}
  return {branch, fork}
}
