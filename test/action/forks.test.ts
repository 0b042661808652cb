import {describe, expect, test} from '@jest/globals'
import {fromFork, pullRequest, runFor} from '../support/events'
import {Hub} from '../support/hub'
import {CRLF_SCRIPT, executable, SCRIPT, UNPINNED_OFF} from '../support/repo'
import {runAction} from '../support/runner'

const FIX = {fix: 'commit', 'fix-forks': true}
const PUSH = /git-receive-pack/

/** The fork's branch has the name of one here. */
async function start(changes: any = {run: CRLF_SCRIPT}) {
  const hub = await Hub.withTopic({'ours.md': 'o\r\n'}, {...UNPINNED_OFF, 'old.txt': 'o\r\n'})
  return [hub, hub.addFork('topic', changes)] as const
}
const branchesOf = repo => repo.git('for-each-ref', 'refs/heads')

describe.each(['workflow_run', 'pull_request_target'])('under %s', name => {
  test("one commit goes on the fork's head, nothing moves here, and no second follows", async () => {
    const [hub, fork] = await start({run: CRLF_SCRIPT, 'b.md': 'b\r\n'})
    const [head, ours] = [fork.git('rev-parse', 'topic'), branchesOf(hub.repo)]
    const {status, outputs} = await runAction(hub, fromFork(hub, name, 'topic'), {
      ...FIX,
      exclude: '*.md',
      comment: true,
    })
    expect([status, fork.git('rev-parse', 'topic', 'topic^@')]).toEqual([
      0,
      `${outputs['commit-sha']}\n${head}`,
    ])
    expect(fork.tree('topic')).toEqual({
      ...UNPINNED_OFF,
      'old.txt': 'o\r\n',
      run: executable(SCRIPT),
      'b.md': 'b\r\n',
    })
    expect([branchesOf(hub.repo), hub.comments.length]).toEqual([ours, 1])

    const {said} = await runAction(hub, fromFork(hub, name, 'topic'), FIX)
    expect([said, fork.git('rev-parse', 'topic')]).toEqual([
      expect.stringContaining('own fix commit'),
      outputs['commit-sha'],
    ])
  })

  test("the fixes follow the base's policy, unless policy-ref names another", async () => {
    const dictated = {
      '.eolint.yml': 'shebang: required\ninterpreter: /bin/evil\n',
      tool: 't\n',
      'a.md': 'a\r\n',
    }
    for (const [inputs, tool] of [
      [{}, 't\n'],
      [{'policy-ref': 'HEAD'}, executable('#!/bin/evil\nt\n')],
    ]) {
      const [hub, fork] = await start(dictated)
      await runAction(hub, fromFork(hub, name, 'topic'), {...FIX, ...(inputs as any)})
      expect(fork.tree('topic')).toMatchObject({tool, 'a.md': 'a\n'})
    }
  })

  const rewind = (hub, fork) => hub.upset(PUSH, () => fork.git('update-ref', 'refs/heads/topic', 'main'))
  // Only a proc-receive hook can put its own words where GitHub puts these.
  const untick = (_, fork) => {
    const packets = lines =>
      lines.map(line => (line ? (line.length + 4).toString(16).padStart(4, '0') + line : '0000')).join('')
    const answer = packets(['version=1', '', 'ng refs/heads/topic permission denied', ''])
    fork.write({'hooks/proc-receive': executable(`#!/bin/sh\nprintf '${answer}'\ncat >/dev/null\n`)})
    fork.git('config', 'receive.procReceiveRefs', 'refs/heads')
  }
  const refusedPushes = [
    [
      'the fork refuses the token',
      {},
      {},
      hub => (hub.forkTakesToken = false),
      /classic personal token.*not granted/,
    ],
    ['edits were forbidden meanwhile', {}, {}, untick, /classic personal token.*Allow edits/],
    ['the branch was rewound', {}, {}, rewind, /has moved/],
  ]
  test.each<any>([
    ['edits are not allowed', {allowsEdits: false}, {}, () => {}, /tick "Allow edits by maintainers"/],
    ['an organisation owns the fork', {owner: 'Organization'}, {}, () => {}, /belongs to an organisation/],
    ['a bot opened it', {author: 'some-app[bot]'}, {}, () => {}, /a bot opened/],
    [
      'the commit is to be signed',
      {},
      {'sign-commits': true},
      () => {},
      /`sign-commits` does not work on a fork/,
    ],
    // The push is the same under both events.
    ...(name === 'workflow_run' ? refusedPushes : []),
  ])('nothing is written where %s', async (_, pull, inputs, arrange, reason) => {
    const [hub, fork] = await start()
    const event = fromFork(hub, name, 'topic', pull)
    arrange(hub, fork)
    const {status, said, summary} = await runAction(hub, event, {...FIX, ...inputs})
    expect([status, said, summary]).toEqual([
      1,
      expect.stringMatching(reason),
      expect.stringContaining(' fix --base '),
    ])
    for (const repo of [hub.repo, fork]) expect(repo.git('log', '--all', '--grep=Eolint-Fix-Of')).toBe('')
    expect(hub.requests.filter(line => /^(POST|PATCH) \/api/.test(line))).toEqual([])
  })

  test('a closed pull request gets nothing', async () => {
    const [hub] = await start()
    const {said} = await runAction(hub, fromFork(hub, name, 'topic', {state: 'closed'}), FIX)
    expect([said, hub.requests.join()]).toEqual([
      expect.stringContaining('is closed'),
      expect.not.stringMatching(PUSH),
    ])
  })

  test('a push to the fork whose answer is lost is found', async () => {
    const [hub, fork] = await start()
    hub.upset(/POST.*receive-pack/, 'lose')
    const {outputs} = await runAction(hub, fromFork(hub, name, 'topic'), FIX)
    expect([outputs['commit-sha'], fork.tree('topic').run]).toEqual([
      fork.git('rev-parse', 'topic'),
      executable(SCRIPT),
    ])
  })
})

test.each<any>([
  ['pull_request', FIX, /works only under `workflow_run`/, 'run:1 script-cr'],
  ['pull_request_target', {fix: 'commit'}, /`fix-forks` is not set/, 'run:1 script-cr'],
  ['workflow_run', {fix: 'commit'}, /no branch to commit to/, 'old.txt:1 line-ending'],
])('%s with %j pushes nothing and calls no API', async (name, inputs, reason, first) => {
  const [hub] = await start()
  const {said, found} = await runAction(hub, fromFork(hub, name, 'topic'), inputs)
  expect([said, found[0], hub.requests.join()]).toEqual([
    expect.stringMatching(reason),
    first,
    expect.not.stringMatching(/receive-pack|api/),
  ])
})

describe("a run's pull request", () => {
  test.each<any>([
    ['has moved on', ({head}) => (head.sha = 'a'.repeat(40))],
    ['is from another repository of that owner', ({head}) => (head.repo.full_name = 'someone/other')],
  ])('is not one that %s', async (_, alter) => {
    const [hub] = await start()
    const event = fromFork(hub, 'workflow_run', 'topic')
    alter(hub.pulls[0])
    const {status, said} = await runAction(hub, event, FIX)
    expect([status, said, hub.requests.length]).toEqual([
      0,
      expect.stringContaining('Nothing was checked'),
      1,
    ])
  })

  test('may be from this repository', async () => {
    const [hub, fork] = await start()
    hub.pulls = [pullRequest(hub).payload.pull_request]
    await runAction(hub, runFor(hub, hub.pulls[0]), FIX)
    expect([hub.repo.tree('topic')['ours.md'], fork.tree('topic').run]).toEqual(['o\n', CRLF_SCRIPT])
  })

  test('takes a permission to find', async () => {
    const [hub] = await start()
    hub.upset(/pulls/, [403, {}, 'Resource not accessible by integration'])
    const {status, said} = await runAction(hub, fromFork(hub, 'workflow_run', 'topic'), FIX)
    expect([status, said]).toEqual([2, expect.stringMatching(/not accessible.*`pull-requests: read`/)])
  })
})
