// Events for a hub, in the shape of GitHub's published webhook examples.
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {FORK, REPOSITORY} from './hub'
import {PROJECT, run} from './shell'

const EXAMPLES = JSON.parse(
  readFileSync(join(PROJECT, 'node_modules/@octokit/webhooks-examples/api.github.com/index.json'), 'utf8'),
)

function example(name, action?) {
  const {examples} = EXAMPLES.find(event => event.name === name)
  const payload = structuredClone(examples.find(item => !action || item.action === action))
  Object.assign(payload.repository, {full_name: REPOSITORY, default_branch: 'main'})
  return payload
}

/** Nothing if the two conflict. */
function testMerge(hub, base, head) {
  const merged = run('git', ['merge-tree', '--write-tree', base, head], {cwd: hub.repo.dir})
  if (merged.status !== 0) return undefined
  return hub.repo.git('commit-tree', '-m', 'Merge', '-p', base, '-p', head, merged.stdout.trim())
}

/** Opens pull request 7 from `branch` into `main`, with a test merge made as GitHub makes it. */
export function pullRequest(
  hub,
  {
    branch = 'topic',
    name = 'pull_request',
    from = REPOSITORY,
    author = 'contributor',
    ref = branch,
  }: any = {},
) {
  const [head, base] = hub.repo.git('rev-parse', `refs/heads/${branch}`, 'refs/heads/main').split('\n')
  const merge = testMerge(hub, base, head)
  const updates = `update refs/pull/7/head ${head}\n${merge ? `update refs/pull/7/merge ${merge}\n` : ''}`
  hub.repo.gitWith(updates, 'update-ref', '--stdin')

  const payload = example('pull_request', 'opened')
  const pull = payload.pull_request
  payload.number = pull.number = 7
  Object.assign(pull.user, {login: author, type: author.endsWith('[bot]') ? 'Bot' : 'User'})
  Object.assign(pull.base, {sha: base, ref: 'main', repo: {...pull.base.repo, full_name: REPOSITORY}})
  Object.assign(pull.head, {sha: head, ref, repo: from && {...pull.head.repo, full_name: from}})
  const isOnMerge = name === 'pull_request'
  return {
    name,
    payload,
    sha: isOnMerge ? merge : base,
    ref: isOnMerge ? 'refs/pull/7/merge' : 'refs/heads/main',
  }
}

/** Opens pull request 7 from `topic` into `lower`, in a stack on `main`. Its test merge builds on that of `lower`. */
export function upperLayer(hub, {name = 'pull_request'} = {}) {
  const event = pullRequest(hub, {name})
  const lowerMerge = testMerge(hub, hub.tip('main'), hub.tip('lower'))
  const merge = testMerge(hub, lowerMerge, hub.tip('topic'))
  hub.repo.git('update-ref', 'refs/pull/7/merge', merge)

  const pull = event.payload.pull_request
  Object.assign(pull.base, {ref: 'lower', sha: hub.tip('lower')})
  pull.stack = {position: 2, size: 2, base: {ref: 'main', sha: hub.tip('main')}}
  return name === 'pull_request' ? {...event, sha: merge} : event
}

/** Opens pull request 7 from the fork's `branch`, and gives its event, or that of the workflow that ran for it. */
export function fromFork(
  hub,
  name,
  branch,
  {allowsEdits = true, owner = 'User', state = 'open', author}: any = {},
) {
  hub.repo.git('fetch', '--quiet', hub.fork.dir, `+${branch}:refs/heads/incoming`)
  const event = pullRequest(hub, {branch: 'incoming', ref: branch, from: FORK, name, author})
  hub.repo.git('update-ref', '-d', 'refs/heads/incoming')
  const pull = Object.assign(event.payload.pull_request, {maintainer_can_modify: allowsEdits, state})
  pull.head.repo.owner = {...pull.head.repo.owner, type: owner}
  hub.pulls = [pull]
  return name === 'workflow_run' ? runFor(hub, pull) : event
}

export function runFor(hub, {head}) {
  const payload = example('workflow_run', 'completed')
  const run = payload.workflow_run
  Object.assign(run, {event: 'pull_request', head_sha: head.sha, head_branch: head.ref, pull_requests: []})
  run.head_repository.full_name = head.repo.full_name
  return {name: 'workflow_run', payload, sha: hub.tip('main'), ref: 'refs/heads/main'}
}

export function push(ref, before, after) {
  const zero = '0'.repeat((after ?? before).length)
  const payload = {
    ...example('push'),
    ref,
    before: before ?? zero,
    after: after ?? zero,
    created: !before,
    deleted: !after,
  }
  return {name: 'push', payload, sha: after ?? before, ref}
}

export function mergeGroup(base, head) {
  const payload = example('merge_group')
  Object.assign(payload.merge_group, {base_sha: base, head_sha: head})
  return {name: 'merge_group', payload, sha: head, ref: 'refs/heads/gh-readonly-queue/main/pr-7'}
}

/** A schedule has no webhook, and so no example. */
export function onBranch(hub, name, branch) {
  return {
    name,
    payload: name === 'schedule' ? {schedule: '0 0 * * *'} : example(name),
    sha: hub.tip(branch),
    ref: `refs/heads/${branch}`,
  }
}

/** The push that takes `branch` to where `change` leaves it. */
export function pushOf(hub, change, branch = 'main') {
  const before = hub.tip(branch)
  change()
  return push(`refs/heads/${branch}`, before, hub.tip(branch))
}
