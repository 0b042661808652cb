// A person outranks the fix commit.
import {expect, test} from '@jest/globals'
import {several} from '../support/cases'
import {fromFork, pullRequest} from '../support/events'
import {Hub} from '../support/hub'
import {FIX, Life} from '../support/life'
import {CRLF_SCRIPT, executable, levels, SCRIPT, UNPINNED_OFF} from '../support/repo'
import {runAction} from '../support/runner'

const BASE = {'a.md': 'a\nb\n', 'b.md': 'b\n', 'c.md': 'c\n', ...several('*.md', 'n\n', 4)}
const ACCIDENT = {'a.md': 'a\r\nb\r\nc\r\n'}

const afterFix = async (base, files = ACCIDENT) => {
  const life = (await Life.start(base)).commit(files).push()
  expect((await life.onPull(FIX)).outputs['files-fixed']).toBe('1')
  return life.pull()
}

test.each<any>([
  ['a revert', life => life.git('revert', '--no-edit', 'HEAD')],
  ['the old file among other edits', life => life.commit({...ACCIDENT, 'b.md': 'x\n'})],
  [
    'a conversion after an edit',
    life => life.commit({'a.md': 'a\n'}).commit({'a.md': 'a\r\n', 'b.md': 'x\n'}),
  ],
  [
    'a revert that is rebased',
    life =>
      life.git('revert', '--no-edit', 'HEAD').mainMoves({'c.md': 'x\n'}).git('rebase', '-q', 'origin/main'),
  ],
])('%s undoes a fix for good', async (_, revert) => {
  const life = await afterFix(BASE)
  revert(life).push()
  const inputs = {...FIX, 'unsafe-fixes': true}
  for (const run of [
    await life.onPush(inputs),
    await life.commit({'a.md': 'more\r\n'}).push().onPull(inputs),
  ])
    expect([run.status, run.outputs['commit-sha']]).toEqual([0, ''])
})

test.each<any>([
  ['an executable bit that a call needs', {'a.sh': SCRIPT}, {Makefile: 'all:\n\t./a.sh\n'}],
  ['an executable bit that was lost', {'a.sh': executable(SCRIPT)}, {'a.sh': `${SCRIPT}a\n`}],
  ["a script's CRs", UNPINNED_OFF, {'a.sh': executable(CRLF_SCRIPT)}],
])('the fix of %s stays reverted', async (_, base, files) => {
  const life = (await afterFix({...BASE, ...base}, files)).git('revert', '--no-edit', 'HEAD').push()
  const runs = [await life.onPush(FIX), await life.onPull(FIX)]
  runs.push(await life.commit({'b.md': 'x\n'}).push().onPull(FIX))
  expect(runs.map(({outputs}) => outputs['commit-sha'])).toEqual(['', '', ''])
})

test('a fix to CRLF, which only the neighbours ask for, stays reverted too', async () => {
  const life = await afterFix(several('*.cs', 'a\r\n', 5), {'n0.cs': 'a\nb\n'})
  life
    .git('revert', '--no-commit', 'HEAD')
    .stage({'n0.cs': 'a\nb\nc\n'})
    .git('commit', '--quiet', '--no-edit')
  for (const {status, outputs} of [await life.push().onPush(FIX), await life.onPull(FIX)])
    expect([status, outputs['commit-sha']]).toEqual([0, ''])
})

test('the hook lets a fix be reverted too', async () => {
  const life = (await afterFix(BASE)).stage({...ACCIDENT, 'b.md': 'x\n'})
  expect(life.work.eolint('fix', '--staged').status).toBe(0)
  expect(life.work.read('a.md')).toBe(ACCIDENT['a.md'])
})

test.each([{}, {scope: 'all'}])('an explicit finding stands, with the way to settle it: %j', async inputs => {
  const life = (await afterFix({...BASE, '.eolint.yml': 'eol: lf\n'}))
    .git('revert', '--no-edit', 'HEAD')
    .push()
  const {status, outputs, report} = await life.onPull({...FIX, ...inputs})
  expect([status, outputs['commit-sha'], levels(report)]).toEqual([1, '', ['a.md error none']])
  expect(report.findings[0].remedy).toMatch(/was reverted.*eolint/)
})

test('a second accident is not a decision, and is fixed again', async () => {
  const life = (await afterFix(BASE)).commit({'a.md': 'other\r\n'}).push()
  expect((await life.onPull(FIX)).outputs['files-fixed']).toBe('1')
})

test('a push that drops the fix commit does not get it again', async () => {
  const life = (await afterFix(BASE)).git('reset', '--quiet', '--hard', 'HEAD^').push()
  expect((await life.onPush(FIX)).outputs['commit-sha']).toBe('')
  const {outputs, said} = await life.onPull(FIX)
  expect([outputs['commit-sha'], said]).toEqual(['', expect.stringContaining('dropped the commit')])
})

test('a second run sees the fix commit, and no stale run touches the comment', async () => {
  const life = (await Life.start(BASE)).commit(ACCIDENT).push()
  const [event, inputs] = [life.pullEvent(), {...FIX, comment: true}]
  const first = await runAction(life.hub, event, inputs)
  const told = life.hub.comments[0].body
  // Another message, since within one second the very same commit would be made.
  const second = await runAction(life.hub, event, {...inputs, 'commit-message': 'Again'})
  expect([second.status, second.outputs['commit-sha']]).toEqual([0, first.outputs['commit-sha']])
  await life.pull().onPull(inputs)
  expect((await runAction(life.hub, event, {comment: true})).status).toBe(1)
  expect(life.hub.comments.map(({body}) => body)).toEqual([told])
})

test("a pull request from this repository's default branch gets no commit", async () => {
  const hub = await Hub.withTopic(ACCIDENT, BASE)
  const event = pullRequest(hub)
  event.payload.repository.default_branch = 'topic'
  const {status, outputs, said} = await runAction(hub, event, FIX)
  expect([status, outputs['commit-sha'], said]).toEqual([1, '', expect.stringContaining('default branch')])
})

test('a fork can veto a write, and never dictate one', async () => {
  const hub = await Hub.withTopic({}, {...BASE, '.eolint.yml': 'final-newline: true\n'})
  const own = 'overrides: [{files: [a.md], eol: ignore}, {files: [c.md], eol: crlf}]\n'
  const fork = hub.addFork('main', {...ACCIDENT, 'b.md': 'b\r\nc', '.eolint.yml': own})
  const {said} = await runAction(hub, fromFork(hub, 'workflow_run', 'main'), {...FIX, 'fix-forks': true})
  expect(fork.tree('main')).toMatchObject({...ACCIDENT, 'b.md': 'b\nc', 'c.md': 'c\n'})
  expect(said).toContain("the fork's configuration does not ask for them")
})
