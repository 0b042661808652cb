// Servers, proxies and checkouts that are slow, large or partial.
import {setTimeout as sleep} from 'node:timers/promises'
import {describe, expect, test} from '@jest/globals'
import {fromFork, pullRequest, push} from '../support/events'
import {Hub, REPOSITORY} from '../support/hub'
import {Repo} from '../support/repo'
import {runAction} from '../support/runner'

const FOUND = ['src/a.md:1 line-ending']
const start = () => Hub.withTopic({'src/a.md': 'a\r\n'})

test.each([
  ['--depth=1', 1],
  ['--depth=2', 1],
  ['--depth=3', 1],
  ['--no-tags', 10],
])('a treeless checkout made with %s, after %d more commits, changes no verdict', async (depth, commits) => {
  const hub = await start()
  const before = hub.tip('main')
  for (let step = 0; step < commits; step++) hub.repo.commit('topic', {'docs/log': `${step}\n`})
  for (let step = 0; step < commits; step++) hub.repo.commit('main', {'lib/log': `${step}\n`})

  for (const event of [pullRequest(hub), push('refs/heads/topic', before, hub.tip('topic'))]) {
    const clone = Repo.init()
    clone.git('remote', 'add', 'origin', `file://${hub.repo.dir}`)
    clone.git('fetch', '--quiet', '--filter=tree:0', depth, 'origin', event.sha)
    clone.git('checkout', '--quiet', event.sha)
    clone.git('remote', 'set-url', 'origin', `${hub.url}/${REPOSITORY}`)

    const {status, found, said} = await runAction(hub, event, {}, {workspace: clone.dir})
    expect([said, status, found]).toEqual(['', 1, FOUND])
  }
})

test.each(['a branch', 'a fork'])(
  "the comment on %s does not download the server's other refs",
  async from => {
    const hub = await start()
    hub.addFork('patch', {'src/a.md': 'a\r\n'})
    const event = from === 'a fork' ? fromFork(hub, 'pull_request', 'patch') : pullRequest(hub)
    const tip = hub.tip('main')
    const names = Array.from({length: 2000}, (_, index) => [`heads/b${index}`, `pull/${index + 8}/head`])
    hub.repo.write({
      'packed-refs': names
        .flat()
        .map(name => `${tip} refs/${name}\n`)
        .join(''),
    })

    await runAction(hub, event, {comment: true})
    expect(hub.comments).toHaveLength(1)
    expect(hub.bytesSent).toBeLessThan(30_000)
  },
)

test('a server that is slow to prepare a pack is waited for', async () => {
  const hub = await start()
  await runAction(hub, pullRequest(hub))
  const withoutDelay = hub.requests.splice(0)

  hub.upset(/POST.*upload-pack/, () => sleep(3500))
  // This shortens a stall limit to a second if git is given one, and sets none by itself.
  const env = {GIT_HTTP_LOW_SPEED_TIME: '1'}

  const {found} = await runAction(hub, pullRequest(hub), {}, {env})
  expect(found).toEqual(FOUND)
  expect(hub.requests).toEqual(withoutDelay)
})

describe('with a SOCKS proxy in the environment', () => {
  // Nothing connects to the proxy. The toolkit exempts loopback from proxies, but not in this spelling.
  function behindSocks(hub) {
    const {port} = new URL(hub.url)
    const env = {
      http_proxy: `socks5://name:hunter2@127.0.0.1:${port}`,
      no_proxy: '127.0.0.1',
      GITHUB_API_URL: `http://[::ffff:7f00:1]:${port}/api/v3`,
    }
    return {env}
  }

  test('a check and a pushed fix work', async () => {
    const hub = await start()
    const {status, said, outputs} = await runAction(hub, pullRequest(hub), {fix: 'commit'}, behindSocks(hub))
    expect([said, status, outputs['commit-sha']]).toEqual(['', 0, hub.tip('topic')])
  })

  test('each use of the API names the cause, and the verdict stands', async () => {
    const hub = await start()
    const inputs = {fix: 'commit', 'sign-commits': true, annotations: 'checks', comment: true}
    const {status, found, said, log} = await runAction(hub, pullRequest(hub), inputs, behindSocks(hub))
    expect([status, found]).toEqual([1, FOUND])
    expect(said.split('\n')).toEqual(
      ['not committed', 'the check run', 'the comment'].map(use => expect.stringMatching(`${use}.*SOCKS`)),
    )
    expect(log).not.toContain('hunter2')
  })

  test("so does the search for a workflow run's pull request", async () => {
    const hub = await start()
    hub.addFork('patch', {'b.md': 'b\r\n'})
    const event = fromFork(hub, 'workflow_run', 'patch')
    const {status, said} = await runAction(hub, event, {'fix-forks': true}, behindSocks(hub))
    expect([status, said]).toEqual([2, expect.stringContaining('SOCKS')])
  })
})
