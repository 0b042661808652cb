// Stacked pull requests: `lower` goes into the trunk, `main`, and `topic` into `lower`.
import {expect, test} from '@jest/globals'
import {pullRequest, upperLayer} from '../support/events'
import {Hub} from '../support/hub'
import {eolintBlock, runAction} from '../support/runner'
import {bash} from '../support/shell'

const CRLF_FOR_CS = {'.editorconfig': '[*.cs]\nend_of_line = crlf\n'}

async function stack(lower, topic) {
  const hub = await Hub.start()
  const root = hub.repo.commit('main', {'README.md': 'hello\n'})
  hub.repo.commit('topic', topic, [hub.repo.commit('lower', lower, [root])])
  return hub
}

/** Runs the summary's command in a clone that has only the author's branch. */
function follow(hub, summary) {
  const clone = hub.repo.clone('--branch=topic', '--single-branch')
  const command = eolintBlock(summary).replace(/"?http:[^\s"]+"?/, `file://${hub.repo.dir}`)
  expect(bash(clone.dir, command)).toMatchObject({status: 0})
  return clone
}

test.each(['pull_request', 'pull_request_target'])(
  "on %s, policy-ref: base is the trunk's policy, which no lower layer can loosen",
  async name => {
    const hub = await stack({'.eolint.yml': 'eol: ignore\n', 'lower.txt': 'l\n'}, {'a.cs': 'a\n'})
    const staleTrunk = hub.tip('main')
    hub.repo.commit('main', CRLF_FOR_CS)
    const event = upperLayer(hub, {name})
    event.payload.pull_request.stack.base.sha = staleTrunk

    const {found, summary} = await runAction(hub, event, {'policy-ref': 'base'})
    expect(found).toEqual(['a.cs:1 line-ending'])
    expect(follow(hub, summary).read('a.cs')).toBe('a\r\n')
  },
)

test.each([
  [['main'], 'refs/heads/main'],
  [['lower'], 'refs/heads/lower'],
  [['main', 'lower'], 'the test merge'],
])('when the policy has changed on %j, the command fetches %s, and works', async (branches, name) => {
  const hub = await stack({'lower.txt': 'l\n'}, {'a.cs': 'a\n'})
  const changes = [CRLF_FOR_CS, {'.gitattributes': '*.png binary\n'}]
  branches.forEach((branch, index) => hub.repo.commit(branch, changes[index]))
  const event = upperLayer(hub)

  const {found, summary} = await runAction(hub, event)
  expect(found).toEqual(['a.cs:1 line-ending'])
  expect(follow(hub, summary).read('a.cs')).toBe('a\r\n')
  expect(eolintBlock(summary)).toContain(name === 'the test merge' ? event.sha : name)
})

test.each([
  ['a lower layer', {position: 1, size: 2}, true],
  ['a layer whose place is unknown', {}, true],
  ['the top layer', {position: 2, size: 2}, false],
])('after a fix commit on %s, the summary says whether to rebase the stack', async (_, place, isTold) => {
  const hub = await Hub.withTopic({'a.md': 'a\r\n'})
  const event = pullRequest(hub)
  event.payload.pull_request.stack = {...place, base: {ref: 'main', sha: hub.tip('main')}}

  expect((await runAction(hub, event)).summary).not.toContain('Rebase stack')
  const {summary, outputs} = await runAction(hub, event, {fix: 'commit'})
  expect([outputs['commit-sha'], summary.includes('Rebase stack')]).toEqual([hub.tip('topic'), isTold])
})

test('policy-ref: base does not fall back on a lower layer when the trunk is gone', async () => {
  const hub = await stack({'.eolint.yml': 'eol: ignore\n'}, {'a.md': 'a\r\n'})
  const event = upperLayer(hub)
  event.payload.pull_request.stack.base = {ref: 'deleted', sha: '1'.repeat(40)}

  const {status, said} = await runAction(hub, event, {'policy-ref': 'base'})
  expect([status, said]).toEqual([2, expect.stringContaining('Set `policy-ref`')])
})
