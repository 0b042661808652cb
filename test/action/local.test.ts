// Events that name no commit, or little else, as under nektos/act.
import {expect, test} from '@jest/globals'
import {Hub} from '../support/hub'
import {runAction} from '../support/runner'
import {scratch} from '../support/shell'

const OLD = 'old.txt:1 line-ending'
const NEW = 'new.txt:1 line-ending'

/** A clone whose newest commit the server lacks. */
async function start() {
  const hub = await Hub.withTopic({}, {'old.txt': 'o\r\n'})
  const clone = hub.repo.clone('--branch=topic')
  const head = clone.commit('topic', {'new.txt': 'n\r\n'})
  const act = (name, inputs = {}, {payload = {}, workspace = clone.dir} = {}) =>
    runAction(
      hub,
      {name, payload, sha: head, ref: 'refs/heads/topic'},
      {token: '', 'fallback-token': '', ...inputs},
      {workspace},
    )
  return {hub, clone, head, act}
}

test.each(['push', 'pull_request', 'pull_request_target', 'merge_group', 'workflow_dispatch'])(
  'an empty %s event checks the clone, whole or against `base`, and says which, without the server',
  async name => {
    const {hub, head, act} = await start()
    const [whole, change] = [await act(name), await act(name, {base: 'main'})]
    expect([whole.status, whole.found, change.found, hub.requests]).toEqual([1, [NEW, OLD], [NEW], []])
    expect(whole.said).toMatch(new RegExp(`whole tree.*${head.slice(0, 7)}`))
    expect(change.said).toContain('against `main`')
  },
)

test("a name is the clone's before it is the server's, and `scope: all` still takes the whole tree", async () => {
  const {hub, clone, act} = await start()
  clone.commit('main', {'.eolint.yml': 'exclude: [new.txt]\n'}, [hub.tip('main')])
  expect((await act('push', {'policy-ref': 'main'})).found).toEqual([OLD])
  const {found, said} = await act('push', {base: 'main', scope: 'all'})
  expect([found, said, hub.requests]).toEqual([[NEW, OLD], expect.stringContaining('whole tree'), []])
})

test.each(['push', 'pull_request'])('an empty %s event never leads to a commit', async name => {
  const {hub, clone, head, act} = await start()
  clone.git('push', '--quiet', 'origin', 'topic')
  const {status} = await act(name, {fix: 'commit', comment: true, token: hub.tokens[0]})
  expect([status, hub.tip('topic'), hub.requests]).toEqual([1, head, []])
})

test.each([true, false])('with no checkout it asks for one; the repository is public: %s', async isPublic => {
  const {hub, act} = await start()
  hub.isPublic = isPublic
  const {status, said} = await act('push', {}, {workspace: scratch()})
  expect([status, said]).toEqual([2, expect.stringContaining('`actions/checkout`')])
})

test.each([
  ['push', {after: 'abc'}],
  ['pull_request', {pull_request: {head: {sha: 'abc'}}}],
  ['merge_group', {merge_group: {head_sha: 'abc'}}],
])(
  'a %s event with a wrong id is told what to pass, and that works without the server',
  async (name, wrong) => {
    const {hub, head, act} = await start()
    const {status, said} = await act(name, {}, {payload: wrong})
    expect([status, said]).toEqual([2, expect.stringContaining('--eventpath')])
    const payload = JSON.parse(
      /`(\{.*?)`/.exec(said)[1].replace('BASE', hub.tip('topic')).replace('HEAD', head),
    )
    expect([(await act(name, {}, {payload})).found, hub.requests]).toEqual([[NEW], []])
  },
)

test('a pull request that names only its commits is not taken for a deleted fork', async () => {
  const {hub, head, act} = await start()
  const payload = {pull_request: {base: {sha: hub.tip('topic')}, head: {sha: head}}}
  const {found, said} = await act('pull_request', {fix: 'commit', comment: true}, {payload})
  expect([found, hub.requests]).toEqual([[NEW], []])
  expect(said).toMatch(/not committed(?!.*fork)/)
})
