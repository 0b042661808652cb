// What each event asks for: which commits to compare, and where a fix may go.
import {isObjectId} from '../git/history'
import {compact} from '../util/collections'
import {Failure} from '../util/errors'
import {code} from '../util/text'
import {connect, detailOf, pullOfRun, remedyFor} from './api'
import {
  isSameRepository,
  OUTSIDE_WORKFLOW,
  type Account,
  type Context,
  type PullRequest,
} from './context'
import type {Inputs} from './inputs'
import type {NoCommitReason} from './refusals'

export interface Task {
  head: string
  /** Candidates for the base, as commits or refs. The first that exists is used. Without any, the whole tree is checked. */
  baseRefs: string[]
  /** The branch's tip before this event, which is a second base for a push. */
  previous?: string
  /** Whether the check must fail, rather than take the whole tree, when no base works. */
  needsBase: boolean
  /** `from` is the repository that has its branch, and `ref` follows its head in this one. */
  pull?: {number: number; testMerge: string; from?: string; ref: string}
  isByBot?: boolean
  isFromFork?: boolean
  /** Whether the event names no commit, as under nektos/act. The head is then that of the user's clone. */
  isLocal?: boolean
  /** Whether the head comes from a fork. Its policy must not decide what a maintainer's token writes. */
  distrustsHead?: boolean
  /** `fork` is the repository, as `owner/name`, where that is not this one. */
  target: {branch: string; fork?: string} | {none: NoCommitReason}
}

/** There is nothing to check. */
export type NoTask = {notes: string[]}

const BRANCH = 'refs/heads/'
const PULL_REF = 'refs/pull/'
const BOT_BRANCH = /^refs\/heads\/(dependabot\/|renovate\/|pre-commit-ci-update-config$)/
const PULL_EVENTS = ['pull_request', 'pull_request_target']
const SAMPLE_PULL = '{"pull_request": {"base": {"sha": "BASE"}, "head": {"sha": "HEAD"}}}'
const SAMPLE_EVENTS: Record<string, string> = {
  push: '{"before": "BASE", "after": "HEAD"}',
  merge_group: '{"merge_group": {"base_sha": "BASE", "head_sha": "HEAD"}}',
}

export async function taskOf(context: Context, inputs: Inputs): Promise<Task | NoTask> {
  const {eventName, payload, sha, ref} = context
  const plain = (): Task => wholeTreeTask(commitId(context, 'GITHUB_SHA', sha))
  if (lacksHead(context)) return {...plain(), target: {none: 'unnamed'}, isLocal: true}
  if (PULL_EVENTS.includes(eventName)) return pullTask(payload.pull_request ?? {}, context, inputs)
  const followsPull =
    eventName === 'workflow_run' && PULL_EVENTS.includes(payload.workflow_run?.event ?? '')
  if (followsPull && inputs.fixForks) return taskOfRun(context, inputs)
  if (eventName === 'push') return pushTask(context)
  if (eventName === 'merge_group') {
    const head = commitId(context, 'merge_group.head_sha', payload.merge_group?.head_sha)
    const base = commitId(context, 'merge_group.base_sha', payload.merge_group?.base_sha)
    return {head, baseRefs: [base], needsBase: true, target: {none: 'merge-queue'}}
  }
  const mayCommit = eventName === 'workflow_dispatch' || eventName === 'schedule'
  return {
    ...plain(),
    ...(mayCommit && {target: refTarget(ref)}),
    isLocal: Object.keys(payload).length === 0,
  }
}

export function wholeTreeTask(head: string): Task {
  return {head, baseRefs: [], needsBase: false, target: {none: 'event'}}
}

/** GitHub's events always name a head. nektos/act sends an empty event unless it is given an event file. */
function lacksHead({eventName, payload}: Context): boolean {
  if (PULL_EVENTS.includes(eventName)) return !payload.pull_request?.head?.sha
  if (eventName === 'merge_group') return !payload.merge_group?.head_sha
  return eventName === 'push' && !payload.after && !payload.deleted
}

function commitId({eventName}: Context, name: string, value: string | undefined): string {
  if (value && isObjectId(value)) return value
  const sample = PULL_EVENTS.includes(eventName) ? SAMPLE_PULL : SAMPLE_EVENTS[eventName]
  const remedy = sample
    ? `Under nektos/act, pass \`--eventpath\` a file that holds ${code(sample)} with full commit ids, and check out first; or run \`eolint --base main\` in your clone.`
    : OUTSIDE_WORKFLOW
  throw new Failure(`the ${eventName} event has no commit id in ${name}`, remedy)
}

function isBot(account: Account | null | undefined): boolean {
  return account?.type === 'Bot' || /\[bot\]$/.test(account?.login ?? '')
}

function isZero(id: string = ''): boolean {
  return /^0+$/.test(id)
}

function previousTip({payload: {before = ''}}: Context): string | undefined {
  return isObjectId(before) && !isZero(before) ? before : undefined
}

function pushTask(context: Context): Task | NoTask {
  const {after, deleted, repository, sender, pusher, ref = context.ref} = context.payload
  if (deleted || isZero(after)) return {notes: []}
  const defaultRef = repository?.default_branch && BRANCH + repository.default_branch
  const isPushedByBot = isBot(sender) || isBot({login: pusher?.name})
  return {
    head: commitId(context, 'after', after),
    previous: previousTip(context),
    // On the default branch itself, a merge base with it would leave nothing to check.
    baseRefs: defaultRef && defaultRef !== ref ? [defaultRef] : [],
    needsBase: false,
    // Bots merge into the default branch too, which does not make it theirs.
    isByBot: BOT_BRANCH.test(ref) || (isPushedByBot && ref !== defaultRef),
    target: refTarget(ref),
  }
}

function refTarget(ref: string): Task['target'] {
  return ref.startsWith(BRANCH) ? {branch: ref.slice(BRANCH.length)} : {none: 'tag'}
}

async function taskOfRun(context: Context, inputs: Inputs): Promise<Task | NoTask> {
  const onGitea = "Gitea's `workflow_run` event does not say where a pull request came from"
  if (inputs.isOnGitea) throw new Failure(onGitea, 'Run this step under `pull_request_target`.')
  const client = await connect(inputs.token)
  const pull = await pullOfRun(client, context.payload.workflow_run!).catch((error: unknown) => {
    const remedy = remedyFor(error, inputs.tokenKind, 'pull-requests: read')
    throw new Failure(`cannot find the run's pull request: ${code(detailOf(error))}`, remedy)
  })
  const note =
    "Nothing was checked: that run's pull request is closed, or has a newer commit, which gets its own run."
  return pull ? pullTask(pull, context, inputs) : {notes: [note]}
}

function pullTask(pull: PullRequest, context: Context, inputs: Inputs): Task {
  const {number = 0, head, base, user} = pull
  // Anyone who can read a repository can open a pull request in it through AGit.
  const isOwn = isSameRepository(head?.repo, context.repository) && !head?.ref?.startsWith(PULL_REF)
  const isOnMerge = context.eventName === 'pull_request'
  return {
    head: commitId(context, 'pull_request.head.sha', head?.sha),
    // The payload's base can be older than the branch that the head has merged.
    baseRefs: compact([
      base?.ref && BRANCH + base.ref,
      commitId(context, 'pull_request.base.sha', base?.sha),
    ]),
    previous: previousTip(context),
    needsBase: true,
    pull: {
      number,
      testMerge: isOnMerge && isObjectId(context.sha) ? context.sha : `${PULL_REF}${number}/merge`,
      from: head?.repo?.full_name,
      ref: isOwn && head?.ref ? BRANCH + head.ref : `${PULL_REF}${number}/head`,
    },
    isByBot: isBot(user),
    isFromFork: !isOwn,
    distrustsHead: inputs.fixForks && !isOnMerge && !isOwn,
    target: pullTarget(pull, context, inputs),
  }
}

function pullTarget(pull: PullRequest, context: Context, inputs: Inputs): Task['target'] {
  const {eventName, repository, payload} = context
  const {repo, ref: branch} = pull.head ?? {}
  if (repo === null) return {none: 'deleted-fork'}
  if (!repo || !branch) return {none: 'unnamed'}
  if (pull.state === 'closed') return {none: 'closed'}
  if (branch.startsWith(PULL_REF)) return {none: 'agit'}
  // A fork's branch may have the same name as one here, so compare repositories, never branch names.
  const isDefault = branch === (payload.repository?.default_branch ?? repo.default_branch)
  if (isSameRepository(repo, repository)) return isDefault ? {none: 'default-branch'} : {branch}
  if (!inputs.fixForks || !/^[\w-][\w.-]*\/[\w.-]+$/.test(repo.full_name ?? '')) {
    return {none: 'fork'}
  }
  if (eventName === 'pull_request') return {none: 'fork-event'}
  if (repo.owner?.type === 'Organization') return {none: 'organisation'}
  if ((pull.maintainer_can_modify ?? pull.allow_maintainer_edit) !== true) return {none: 'no-edits'}
  return inputs.signCommits ? {none: 'signed-fork'} : {branch, fork: repo.full_name}
}
