// The workflows in the docs, as written, under a runner that others wrote.
import {describe, expect, test} from '@jest/globals'
import {act, APP_TOKEN} from '../support/act'
import {block, BLOCKS, workflowUnder} from '../support/docs'
import {fromFork, onBranch, pullRequest, push} from '../support/events'
import {Hub} from '../support/hub'
import {brief, CRLF_SCRIPT, executable, Folder, Repo, SCRIPT} from '../support/repo'

const start = () => Hub.withTopic({'new.txt': 'n\r\n'}, {'old.txt': 'o\r\n'})
const FIXED = {'old.txt': 'o\r\n', 'new.txt': 'n\n'}

test('each workflow in the docs is run, here or on Gitea', () => {
  const tried = [
    'eolint',
    'The action',
    'Forks',
    'Checks after the fix commit',
    'Code scanning',
    'Gitea',
    'One policy for many repositories',
    'Propose fixes on a schedule',
    'If you added eolint earlier',
  ].map(workflowUnder)
  expect(BLOCKS.filter(text => /^jobs:/m.test(text) && !tried.includes(text))).toEqual([])
})

test("the README's workflow commits the fix, and a later step reads every output", async () => {
  const hub = await Hub.withTopic({'run.sh': executable(CRLF_SCRIPT), b: 'b\n'})
  const author = hub.repo.clone('--branch=topic')
  const {status, outputs, report, patch} = await act(workflowUnder('eolint'), {hub, event: pullRequest(hub)})
  expect([status, hub.repo.tree('topic')['run.sh'], brief(report.findings)]).toEqual([
    0,
    executable(SCRIPT),
    [],
  ])
  expect(outputs).toMatchObject({
    errors: '0',
    warnings: '0',
    'files-checked': '2',
    // The script, and the `.gitattributes` that keeps it LF.
    'files-fixed': '2',
    'commit-sha': hub.tip('topic'),
  })
  author.gitWith(patch, 'apply', '--index')
  expect(author.git('write-tree')).toBe(hub.repo.git('rev-parse', 'topic^{tree}'))
})

test("the action's own page: the fix is committed, and a comment says so", async () => {
  const hub = await start()
  const {status} = await act(workflowUnder('The action'), {hub, event: pullRequest(hub)})
  expect([status, hub.repo.tree('topic')]).toEqual([0, FIXED])
  expect(hub.comments).toMatchObject([{body: expect.stringContaining('eolint fixed 1 file')}])
})

test('forks: the first workflow gives the verdict, and the second commits to the fork', async () => {
  const hub = await start()
  const fork = hub.addFork('patch', {'new.txt': 'n\r\n'})
  hub.writable.clear()
  const first = await act(workflowUnder('eolint'), {hub, event: fromFork(hub, 'pull_request', 'patch')})
  expect([first.status, first.outputs.errors, first.outputs['commit-sha']]).toEqual([1, '1', ''])
  expect(first.log).toMatch(/::error .*file=new\.txt,line=1/)

  const secrets = {MAINTAINER_TOKEN: 'ghp_ofAMaintainerOnLoopback'}
  Object.assign(hub, {tokens: [secrets.MAINTAINER_TOKEN], login: 'maintainer'}).writable.add('pull-requests')
  const second = await act(workflowUnder('Forks'), {
    hub,
    secrets,
    event: fromFork(hub, 'workflow_run', 'patch'),
  })
  expect([second.status, fork.tree('patch'), hub.comments.length]).toEqual([0, FIXED, 1])
})

test.each([
  ["an App's token", {APP_KEY: 'key'}],
  ["the workflow's, where there is no secret", {}],
])('checks after the fix commit: signed with %s', async (_, secrets: any) => {
  const hub = await start()
  if (secrets.APP_KEY) hub.tokens = [APP_TOKEN]
  const {status} = await act(workflowUnder('Checks after the fix commit'), {
    hub,
    secrets,
    vars: {APP_ID: '1'},
    event: pullRequest(hub),
  })
  expect([status, hub.repo.tree('topic')]).toEqual([0, FIXED])
  expect(hub.requests).toContainEqual(expect.stringMatching(/POST .*git\/commits/))
})

test("code scanning: a failed check still uploads the whole branch's alerts", async () => {
  const hub = await start()
  const event = push('refs/heads/main', hub.tip('main'), hub.repo.commit('main', {'new.txt': 'n\r\n'}))
  const {status, sarif} = await act(workflowUnder('Code scanning'), {hub, event, clone: hub.repo.clone()})
  const paths = sarif.runs[0].results.map(({locations}) => locations[0].physicalLocation.artifactLocation.uri)
  expect([status, paths]).toEqual([1, ['new.txt', 'old.txt']])
})

test("one policy: an organisation's action brings its file, and the repository's own is layered on it", async () => {
  const hub = await Hub.withTopic(
    {'new.txt': 'n\r\n', 'open.txt': 'o', 'third_party/a.txt': 'a', 'legacy/b.txt': 'b'},
    {'.eolint.yml': 'exclude: [legacy/**]\n'},
  )
  const folder = new Folder().write({
    'action.yml': block('# action.yml in'),
    'policy.yml': block('# policy.yml in'),
  })
  const {status, log, patch} = await act(workflowUnder('One policy for many repositories'), {
    hub,
    event: pullRequest(hub),
    actions: {'my-org/eolint-policy@v1': folder},
  })
  expect([status, log.match(/(?<=::error .*file=)[^,]+/g)]).toEqual([1, ['new.txt', 'open.txt']])
  expect(log).toMatch(/Fix: eolint fix --base \w+ --eol lf new\.txt$/m)
  const author = hub.repo.clone('--branch=topic')
  author.gitWith(patch, 'apply', '--index')
  expect(author.commitAll()).toMatchObject({'new.txt': 'n\n', 'open.txt': 'o\n', 'legacy/b.txt': 'b'})
})

test('on a schedule: the old problems get one pull request, and the run passes', async () => {
  const hub = await Hub.withTopic({}, {'old.txt': 'o\r\n', 'open.txt': 'o', 'third_party/a.txt': 'a'})
  const folder = new Folder().write({
    'action.yml': block('# action.yml in'),
    'policy.yml': block('# policy.yml in'),
  })
  const weekly = () =>
    act(workflowUnder('Propose fixes on a schedule'), {
      hub,
      event: onBranch(hub, 'schedule', 'main'),
      actions: {'my-org/eolint-policy@v1': folder},
    })
  const {status} = await weekly()
  const tip = hub.tip('eolint-fixes/main')
  expect([status, hub.repo.tree(tip)]).toMatchObject([
    0,
    {'old.txt': 'o\n', 'open.txt': 'o\n', 'third_party/a.txt': 'a'},
  ])

  hub.repo.commit('main', {'fine.txt': 'f\n'})
  await weekly()
  expect([hub.tip('eolint-fixes/main'), hub.pulls.length]).toEqual([tip, 1])
})

test('a manual run only tells of the old problems, and passes', async () => {
  const hub = await Hub.withTopic({}, {'run.sh': executable(CRLF_SCRIPT)})
  const refs = hub.repo.git('show-ref')
  const {status, outputs} = await act(workflowUnder('If you added eolint earlier'), {
    hub,
    event: onBranch(hub, 'workflow_dispatch', 'main'),
  })
  expect([status, outputs.errors, hub.repo.git('show-ref')]).toEqual([0, '1', refs])
})

describe('plain `act`, with no event and no token', () => {
  const withCheckout = workflowUnder('eolint').replace(/^( +)- uses/m, '$1- uses: actions/checkout@v5\n$&')

  test.each([
    [{}, '2'],
    [{base: 'main'}, '1'],
  ])('checks a clone that has no server, given %j', async (inputs, errors) => {
    const clone = Repo.withTopic({'old.txt': 'o\r\n'}, {'new.txt': 'n\r\n'})
    const {status, outputs} = await act(withCheckout, {clone, inputs, event: {}})
    expect([status, outputs.errors]).toEqual([1, errors])
  })

  test("takes a public repository's commit from the server, and commits nothing", async () => {
    const hub = Object.assign(await start(), {isPublic: true})
    const [clone, refs] = [hub.repo.clone('--branch=topic'), hub.repo.git('show-ref')]
    const {outputs} = await act(workflowUnder('eolint'), {hub, clone, secrets: {GITHUB_TOKEN: ''}, event: {}})
    expect([outputs.errors, hub.repo.git('show-ref')]).toEqual(['2', refs])
  })
})
