// Configuration files that are on the runner, and that a contributor does not have.
import {expect, test} from '@jest/globals'
import {pullRequest} from '../support/events'
import {Hub} from '../support/hub'
import {CRLF_SCRIPT, executable, Folder} from '../support/repo'
import {blocksIn, eolintBlock, gitBlock, runAction} from '../support/runner'
import {bash} from '../support/shell'

const onRunner = text => `${new Folder().write({'policy.yml': text}).dir}/policy.yml`
const check = (hub, inputs) => runAction(hub, pullRequest(hub), inputs, {env: {GITHUB_ACTION_REPOSITORY: ''}})
const CHANGE = {'a.c': 'a\r\n', 'b.c': 'b\n', 'old/c.c': 'c\r\n'}

test("the repository's configuration is layered on the shared one", async () => {
  const own = {'.eolint.yml': 'exclude: [a.c]\nrules: {final-newline: warning}\n'}
  const hub = await Hub.withTopic({...CHANGE, 'd.c': 'd\r\nd'}, own)
  const {report} = await check(hub, {
    'shared-config': onRunner('eol: lf\nfinal-newline: true\nexclude: [old/**]\n'),
  })
  expect(report.findings).toMatchObject([
    {path: 'd.c', level: 'error', policy: {file: 'shared policy.yml', line: 1}},
    {path: 'd.c', level: 'warning', rule: 'final-newline'},
  ])
})

test.each([
  ['shared-config', 'rules: {bom: error}', /^eolint fix --base \w+$/],
  ['shared-config', 'exclude: [old/**]', /^eolint fix --base \w+ a\.c$/],
  ['shared-config', 'eol: crlf', /^eolint fix --base \w+ --eol crlf$/],
  ['config', 'eol: crlf\nexclude: [d.*]', /^eolint fix --base \w+ --eol crlf b\.c$/],
])("with %s of %j, the command makes the action's fix without that file", async (input, text, form) => {
  const hub = await Hub.withTopic({...CHANGE, 'd.c': 'd\n'})
  const inputs = {[input]: onRunner(text)}
  const clone = hub.repo.clone('--branch=topic')
  const {summary, log} = await check(hub, inputs)
  expect([...blocksIn(summary), ...log.match(/eolint (fix|allow).*/g)].join()).not.toContain('policy.yml')
  expect(eolintBlock(summary)).toMatch(form)
  bash(clone.dir, eolintBlock(summary))
  await check(hub, {...inputs, fix: 'commit'})
  expect(clone.commitAll()).toEqual(hub.repo.tree('topic'))
})

test('no command adds an attribute that the shared file turns off', async () => {
  const hub = await Hub.withTopic({'run.sh': executable(CRLF_SCRIPT)})
  const {summary, log} = await check(hub, {'shared-config': onRunner('rules: {script-unpinned: off}\n')})
  expect(summary + log).not.toContain('eolint fix')
  expect(gitBlock(summary)).toContain('run.sh')
})

test('a fix that no flag can ask for gets steps and the patch, and no command', async () => {
  const hub = await Hub.withTopic({'a.c': 'a\r\n', 'b.c': 'b'})
  const {summary, commands} = await check(hub, {'shared-config': onRunner('final-newline: true\n')})
  expect(commands.map(({message}) => message.split('Fix: ')[1])).toEqual([
    expect.stringMatching(/^eolint fix --base \w+ a\.c$/),
    undefined,
  ])
  expect(summary).not.toMatch(/eolint (fix|allow)/)
  expect(summary).toMatch(/end the last line[^]*patch-file[^]*overrides:/)
})

test.each([
  ['missing', () => `${onRunner('')}.none`, /policy\.yml\.none`, which the shared-config input names/],
  ['wrong', () => onRunner('eol: lf\nfinal-newline: maybe\n'), /policy\.yml:2/],
])('a %s file stops the run before any request', async (_, path, message) => {
  const hub = await Hub.withTopic(CHANGE)
  const {status, said} = await check(hub, {'shared-config': path()})
  expect([status, said, hub.requests]).toEqual([2, expect.stringMatching(message), []])
})
