import {describe, expect, test} from '@jest/globals'
import {mergeGroup, onBranch, pullRequest, push} from '../support/events'
import {Hub} from '../support/hub'
import {Folder, executable} from '../support/repo'
import {runAction} from '../support/runner'
import {ENV, PROJECT, scratch} from '../support/shell'

const OLD = 'old.txt:1 line-ending'
const NEW = 'new.txt:1 line-ending'
const start = () => Hub.withTopic({'new.txt': 'n\r\n'}, {'old.txt': 'o\r\n'})

describe('push', () => {
  test('checks what was pushed, and commits to that branch', async () => {
    const hub = await start()
    const before = hub.tip('topic')
    const event = push('refs/heads/topic', before, hub.repo.commit('topic', {'last.txt': 'l\r\n'}))
    expect((await runAction(hub, event)).found).toEqual(['last.txt:1 line-ending'])
    await runAction(hub, event, {fix: 'commit'})
    expect(hub.repo.tree('topic')).toEqual({'old.txt': 'o\r\n', 'new.txt': 'n\r\n', 'last.txt': 'l\n'})
  })

  test.each([
    ['a new branch', undefined],
    ['a `before` that is gone', 'a'.repeat(40)],
  ])('%s is compared with the default branch', async (_, before) => {
    const hub = await start()
    expect((await runAction(hub, push('refs/heads/topic', before, hub.tip('topic')))).found).toEqual([NEW])
  })

  test('a forced push is checked from where it parted', async () => {
    const hub = await start()
    const before = hub.repo.commit('dropped', {'old.txt': 'o\n'}, [hub.tip('main')])
    expect((await runAction(hub, push('refs/heads/topic', before, hub.tip('topic')))).found).toEqual([NEW])
  })

  test.each([
    ['a first commit under `scope: all`', undefined, {scope: 'all'}],
    ['a rewritten default branch', 'a'.repeat(40), {}],
  ])('%s is checked whole', async (_, before, inputs) => {
    const hub = await start()
    const event = push('refs/heads/main', before, hub.tip('main'))
    expect((await runAction(hub, event, inputs)).found).toEqual([OLD])
  })

  test.each<any>([
    ['topic', 'some-app[bot]', {}, [NEW]],
    ['renovate/left-pad', 'contributor', {}, [NEW]],
    ['topic', 'some-app[bot]', {'fix-bot-prs': true}, []],
    ['main', 'github-merge-queue[bot]', {}, []],
  ])('to %s by %s, with %j, leaves %j', async (branch, login, inputs, left) => {
    const hub = await start()
    const event = push(`refs/heads/${branch}`, hub.tip('main'), hub.tip('topic'))
    hub.repo.git('update-ref', event.ref, event.sha)
    event.payload.sender.login = login
    expect((await runAction(hub, event, {fix: 'commit', ...inputs})).found).toEqual(left)
  })

  test("the SARIF file is the whole branch's, after a deletion too, and a pull request's is its own", async () => {
    const [hub, folder] = [await start(), new Folder()]
    const alerts = async (event, inputs = {}) => {
      const {found} = await runAction(
        hub,
        event,
        {'sarif-file': 'a.sarif', ...inputs},
        {workspace: folder.dir},
      )
      const {results} = JSON.parse(folder.read('a.sarif')).runs[0]
      for (const {partialFingerprints} of results)
        expect(Object.keys(partialFingerprints)).toEqual(['eolint/v1'])
      return [found, results.map(({locations}) => locations[0].physicalLocation.artifactLocation.uri)]
    }
    const pushed = push('refs/heads/topic', hub.tip('main'), hub.tip('topic'))
    expect(await alerts(pushed)).toEqual([[NEW], ['new.txt', 'old.txt']])
    expect(await alerts(pullRequest(hub))).toEqual([[NEW], ['new.txt']])
    expect(await alerts(push('refs/heads/gone', hub.tip('main'), undefined))).toEqual([[], ['old.txt']])
    expect(await alerts(pushed, {fix: 'commit'})).toEqual([[], ['old.txt']])
  })

  test('a deletion checks nothing', async () => {
    const hub = await start()
    const {status, outputs} = await runAction(hub, push('refs/heads/topic', hub.tip('topic'), undefined))
    expect([status, outputs['files-checked'], hub.requests]).toEqual([0, '0', []])
  })

  test('an annotated tag is checked and never moved', async () => {
    const hub = await start()
    hub.repo.git('tag', '--annotate', '--message=v1', 'v1', 'topic')
    const refs = hub.repo.git('show-ref')
    const {found, said} = await runAction(
      hub,
      push('refs/tags/v1', undefined, hub.repo.git('rev-parse', 'v1')),
      {fix: 'commit'},
    )
    expect([found, hub.repo.git('show-ref')]).toEqual([[NEW], refs])
    expect(said).toContain('for a tag')
  })
})

test('merge_group checks its range and never commits', async () => {
  const hub = await start()
  const {status, found, said} = await runAction(hub, mergeGroup(hub.tip('main'), hub.tip('topic')), {
    fix: 'commit',
  })
  expect([status, found]).toEqual([1, [NEW]])
  expect(said).toContain('merge queue')
})

test.each([
  ['workflow_dispatch', []],
  ['schedule', []],
  ['release', [NEW, OLD]],
])('%s checks the whole tree, and with fix: commit leaves %j', async (name, left) => {
  const hub = await start()
  const event = onBranch(hub, name, 'topic')
  expect((await runAction(hub, event)).found).toEqual([NEW, OLD])
  expect((await runAction(hub, event, {fix: 'commit'})).found).toEqual(left)
})

describe('bad input gives one message, fails, and changes nothing', () => {
  const oldGit = () => new Folder().write({git: executable('#!/bin/sh\necho git version 2.25.1\n')}).dir
  test.each<any>([
    ['a wrong value', {fix: 'comit'}, {}, /the fix input cannot be `comit`. Did you mean `commit`/],
    ['a wrong boolean', {comment: 'maybe'}, {}, /the comment input cannot be `maybe`/],
    ['a wrong author', {'commit-author': 'nobody'}, {}, /Name <email>/],
    ['a wrong ref', {base: 'no-such'}, {}, /the base input names `no-such`.*Give a branch/],
    ['a ref like an option', {'policy-ref': '--upload-pack=x'}, {}, /the policy-ref input names/],
    ['a wrong path', {config: 'no.yml'}, {}, /`no.yml` does not exist/],
    ['a wrong token', {token: 'wrong-token'}, {}, /token was refused.*personal token.*contents: read/],
    ['no checkout to fix', {fix: 'workspace'}, {}, /actions\/checkout/],
    ['a wrong repository', {}, {GITHUB_REPOSITORY: 'acme/none'}, /cannot fetch.*repository exists/],
    ['a missing event file', {}, {GITHUB_EVENT_PATH: `${scratch()}/none`}, /event file cannot be read/],
    ['a broken event file', {}, {GITHUB_EVENT_PATH: `${PROJECT}/action.yml`}, /event file cannot be read/],
    ['no server', {}, {GITHUB_SERVER_URL: ''}, /GITHUB_SERVER_URL is not set/],
    ['a broken address', {}, {GITHUB_API_URL: 'nonsense'}, /GITHUB_API_URL.* cannot be read/],
    ['no git', {}, {PATH: scratch()}, /git was not found. Install git 2.31/],
    ['an old git', {}, {PATH: `${oldGit()}:${ENV.PATH}`}, /git 2.25.1 is too old/],
  ])('%s', async (_, inputs, env, message) => {
    const hub = await start()
    const head = hub.tip('topic')
    const {status, commands, log, summary} = await runAction(
      hub,
      pullRequest(hub),
      {fix: 'commit', ...inputs},
      {env},
    )
    expect(commands).toMatchObject([{name: 'error', message: expect.stringMatching(message)}])
    expect([status, hub.tip('topic')]).toEqual([2, head])
    expect(summary).toContain('could not run')
    expect(log).not.toMatch(/^\s+at /m)
  })

  test('a wrong key in the configuration', async () => {
    const hub = await Hub.withTopic({'.eolint.yml': 'eol: lf\nexlude: [a]\n'})
    const {status, said} = await runAction(hub, pullRequest(hub))
    expect([status, said]).toEqual([2, '.eolint.yml:2: unknown key `exlude`. Did you mean `exclude`?'])
  })

  test('a head with no history in common with its base', async () => {
    const hub = await start()
    hub.repo.commit('orphan', {a: 'a\n'}, [])
    const {status, said} = await runAction(
      hub,
      pullRequest(hub, {branch: 'orphan', name: 'pull_request_target'}),
    )
    expect([status, said]).toEqual([2, expect.stringContaining('cannot tell what changed')])
  })
})

test("an empty token means the job's own", async () => {
  const hub = await start()
  expect((await runAction(hub, pullRequest(hub), {token: ''})).found).toEqual([NEW])
})
