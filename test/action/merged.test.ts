// The push that merges a pull request gets that pull request's verdict.
import {describe, expect, test} from '@jest/globals'
import {pullRequest, pushOf} from '../support/events'
import {FORK, Hub} from '../support/hub'
import {CRLF_SCRIPT, executable, levels, SCRIPT} from '../support/repo'
import {runAction} from '../support/runner'

const BASE = {'a.md': 'a\nb\n', 'b.md': 'b\n', 'c.md': 'c\n', 'd.md': 'd\n', 'e.md': 'e\n'}
const CONVERSION = {'a.md': 'a\r\nb\r\n'}
const COMMIT = {fix: 'commit'}

/** `topic` converts a file in one commit, and edits another in the next. */
async function withConversion() {
  const hub = await Hub.withTopic(CONVERSION, BASE)
  hub.repo.commit('topic', {'b.md': 'edited\n'})
  return hub
}

const merging = (hub, method, options?) =>
  pushOf(hub, () => hub.mergePull(hub.openPull('topic', options), method))
const apiCalls = hub => hub.requests.filter(line => line.includes('/api/'))

async function fixAndRevert(hub) {
  const {outputs} = await runAction(hub, pullRequest(hub), COMMIT)
  const clone = hub.repo.clone('--branch=topic')
  clone.git('revert', '--no-edit', outputs['commit-sha'])
  clone.git('push')
}

describe.each(['merge', 'squash', 'rebase'])('after a %s onto a base that has moved', method => {
  async function runOnMerge(hub, inputs = COMMIT) {
    hub.repo.commit('main', {'e.md': 'moved\n'})
    const event = merging(hub, method)
    return {...(await runAction(hub, event, inputs)), isUntouched: hub.tip('main') === event.sha}
  }

  test('a deliberate conversion stays a warning, and is not undone', async () => {
    const {status, report, isUntouched, said} = await runOnMerge(await withConversion())
    expect([status, levels(report), isUntouched, said]).toEqual([0, ['a.md warning unsafe'], true, ''])
  })

  test('a reverted fix and its attribute line stay reverted', async () => {
    const hub = await Hub.withTopic({'new.md': 'n\r\n', 'run.sh': executable(SCRIPT)}, BASE)
    await fixAndRevert(hub)
    const {status, report, isUntouched} = await runOnMerge(hub)
    expect([status, levels(report), isUntouched]).toEqual([0, ['new.md warning none'], true])
  })

  test('what was left unfixed still fails, and only the attribute line is committed', async () => {
    const changes = {'new.md': 'n\r\n', 'run.sh': executable(SCRIPT)}
    const hub = await Hub.withTopic(changes, BASE)
    hub.repo.commit('topic', {'b.md': 'edited\n'})
    const {status, found, said} = await runOnMerge(hub)
    expect([status, found]).toEqual([1, ['new.md:1 line-ending']])
    expect(hub.repo.tree('main')).toMatchObject({
      ...changes,
      '.gitattributes': expect.stringContaining('*.sh'),
    })
    expect(said).toContain('accepted without them')
  })
})

test("a fork's conversion is not undone even with unsafe fixes", async () => {
  const hub = await withConversion()
  const event = merging(hub, 'squash', {from: FORK})
  const {status} = await runAction(hub, event, {...COMMIT, 'unsafe-fixes': true})
  expect([status, hub.tip('main')]).toEqual([0, event.sha])
})

test('each-commit judges the squash like the pull request', async () => {
  const hub = await withConversion()
  const {status, report} = await runAction(hub, merging(hub, 'squash'), {'each-commit': true})
  expect([status, levels(report)]).toEqual([0, ['a.md warning unsafe']])
})

test('the verdict follows a file that the base renamed meanwhile', async () => {
  const hub = await Hub.withTopic(
    {'a.md': 'a\nb\n'.repeat(9) + 'c\r\n'},
    {...BASE, 'a.md': 'a\nb\n'.repeat(9)},
  )
  hub.repo.commit('main', {'a.md': null, 'z.md': 'a\nb\n'.repeat(9)})
  const event = merging(hub, 'squash')
  const {found} = await runAction(hub, event, COMMIT)
  expect([found, hub.tip('main')]).toEqual([[expect.stringMatching(/^z.md/)], event.sha])
})

test('in a push of two pull requests and a direct commit, only the direct commit is fixed', async () => {
  const hub = await withConversion()
  hub.repo.commit('second', {'run.sh': executable(CRLF_SCRIPT)}, [hub.tip('main')])
  const event = pushOf(hub, () => {
    hub.mergePull(hub.openPull('topic'), 'squash')
    hub.mergePull(hub.openPull('second'), 'squash')
    // The same bytes as the conversion, and a second problem in the pull request's script.
    hub.repo.commit('main', {'direct.md': CONVERSION['a.md'], 'run.sh': CRLF_SCRIPT})
  })
  await runAction(hub, event, COMMIT)
  expect(hub.repo.tree('main')).toMatchObject({
    ...CONVERSION,
    'direct.md': 'a\nb\n',
    'run.sh': executable(CRLF_SCRIPT),
  })
})

test('a problem that the merge itself added is fixed', async () => {
  const hub = await withConversion()
  const event = pushOf(hub, () => {
    const before = hub.tip('main')
    const pull = hub.openPull('topic')
    hub.mergePull(pull, 'squash')
    const files = {...hub.repo.tree('main'), 'extra.md': 'x\r\n'}
    pull.commits = [hub.repo.commit('main', files, [before])]
  })
  await runAction(hub, event, COMMIT)
  expect(hub.repo.tree('main')).toMatchObject({...CONVERSION, 'extra.md': 'x\n'})
})

test('a pull request that is open, or was merged into another branch, does not count', async () => {
  const hub = await Hub.withTopic({'new.md': 'n\r\n'}, BASE)
  const event = pushOf(hub, () => hub.repo.git('branch', '--force', 'main', 'topic'))
  hub.openPull('topic', {commits: [event.sha]})
  hub.openPull('topic', {commits: [event.sha], base: 'topic', merged_at: '2026-01-01T00:00:00Z'})
  await runAction(hub, event, COMMIT)
  expect(hub.repo.tree('main')['new.md']).toBe('n\n')
})

test('a clean push asks nothing', async () => {
  const hub = await Hub.withTopic({'new.md': 'n\n'}, BASE)
  const {status} = await runAction(hub, merging(hub, 'squash'), {fix: 'pull-request'})
  expect([status, apiCalls(hub)]).toEqual([0, []])
})

test('a token that may not ask gets the verdict of a direct push, and one note', async () => {
  const hub = await withConversion()
  hub.mayReadPulls = false
  const {status, said, summary} = await runAction(hub, merging(hub, 'squash'))
  expect([status, said.split('\n')]).toEqual([1, [expect.stringContaining('`pull-requests: read`')]])
  expect(summary).toContain('pull-requests: read')
})

test('a rate limit does not get a conversion undone', async () => {
  const hub = await withConversion()
  const event = merging(hub, 'squash')
  hub.upset(/\/pulls/, [403, {'retry-after': '3600'}, 'You have exceeded a secondary rate limit'])
  const {said} = await runAction(hub, event, COMMIT)
  expect([said, hub.tip('main')]).toEqual([expect.stringContaining('Run the job again'), event.sha])
})

test("if the pull request's commits are gone, nothing that it changed is fixed", async () => {
  const hub = await withConversion()
  const event = merging(hub, 'squash')
  hub.repo.git('update-ref', '-d', 'refs/pull/1/head')
  hub.pulls[0].head.sha = '1'.repeat(40)
  const {said} = await runAction(hub, event, COMMIT)
  expect([said, hub.tip('main')]).toEqual([expect.stringContaining('no longer has'), event.sha])
})

test('a long pull request on a long history is judged by its own commits', async () => {
  const hub = await withConversion()
  for (let count = 0; count < 12; count++) {
    hub.repo.commit('topic', {'c.md': `${count}\n`})
    hub.repo.commit('main', {'d.md': `${count}\n`})
  }
  const {report} = await runAction(hub, merging(hub, 'squash'))
  expect(levels(report)).toEqual(['a.md warning unsafe'])
})

test('a squash into a release branch gets the verdict too', async () => {
  const hub = await withConversion()
  hub.repo.commit('release', {'e.md': 'release\n'}, [hub.tip('main')])
  const event = pushOf(
    hub,
    () => hub.mergePull(hub.openPull('topic', {base: 'release'}), 'squash'),
    'release',
  )
  const {report} = await runAction(hub, event, COMMIT)
  expect([levels(report), hub.tip('release')]).toEqual([['a.md warning unsafe'], event.sha])
})

test('`fix: workspace` leaves what was left unfixed', async () => {
  const hub = await Hub.withTopic({'new.md': 'n\r\n'}, BASE)
  const event = merging(hub, 'squash')
  const clone = hub.repo.clone()
  clone.git('remote', 'set-url', 'origin', `${hub.url}/acme/widgets`)
  const {status} = await runAction(hub, event, {fix: 'workspace'}, {workspace: clone.dir})
  expect([status, clone.read('new.md')]).toEqual([1, 'n\r\n'])
})

test('`scope: all` fixes old problems, but not one whose fix was reverted', async () => {
  const hub = await Hub.withTopic(
    {'new.md': 'n\r\n'},
    {...BASE, '.eolint.yml': 'eol: lf\n', 'old.md': 'o\r\n'},
  )
  await fixAndRevert(hub)
  await runAction(hub, merging(hub, 'squash'), {...COMMIT, scope: 'all'})
  expect(hub.repo.tree('main')).toMatchObject({'new.md': 'n\r\n', 'old.md': 'o\n'})
})

test('a conversion to LF and a later edit are no accident once squashed', async () => {
  const sources = text => Object.fromEntries([1, 2, 3, 4, 5].map(n => [`src/${n}.cs`, text]))
  const hub = await Hub.withTopic({'src/1.cs': 'a\nb\n'}, sources('a\r\nb\r\n'))
  hub.repo.commit('topic', {'src/1.cs': 'a\nb\nc\n'})
  const inPull = await runAction(hub, pullRequest(hub))
  const event = merging(hub, 'squash')
  const {report} = await runAction(hub, event, COMMIT)
  expect([levels(report), hub.tip('main')]).toEqual([levels(inPull.report), event.sha])
})
