import {describe, expect, test} from '@jest/globals'
import {pullRequest} from '../support/events'
import {Hub} from '../support/hub'
import {BOM, CRLF_SCRIPT, executable, SCRIPT, utf16le, UNPINNED_OFF} from '../support/repo'
import {eolintBlock, runAction} from '../support/runner'
import {bash} from '../support/shell'

const WORKFLOW = '.github/workflows/ci.yml'
const PUSH = /git-receive-pack/
const FIX = {fix: 'commit'}
const SIGNED = {fix: 'commit', 'sign-commits': true}
const start = (more = {}) => Hub.withTopic({run: CRLF_SCRIPT, ...more}, UNPINNED_OFF)
const moveOn = hub => () => hub.repo.commit('topic', {later: 'x\n'})
const rewind = hub => () => hub.repo.git('update-ref', 'refs/heads/topic', hub.tip('main'))
const isFixed = hub => hub.repo.tree('topic').run?.text === SCRIPT

function pasteCommand(hub, summary, clone) {
  return bash(clone.dir, eolintBlock(summary).replace(`${hub.url}/acme/widgets`, hub.repo.dir))
}

describe('when the commit cannot be made, the findings stand with a reason, a patch and a command', () => {
  // Most rows get the same command, which is tried once.
  const pasted = new Set()

  test.each<any>([
    ['a fork', FIX, {from: 'someone/widgets'}, () => {}, /comes from a fork/],
    [
      'a fork whose branch is named like one here',
      FIX,
      {from: 'someone/widgets', ref: 'main'},
      () => {},
      /comes from a fork/,
    ],
    ['a deleted fork', FIX, {from: null}, () => {}, /has been deleted/],
    ["a bot's pull request", FIX, {author: 'dependabot[bot]'}, () => {}, /a bot opened.*fix-bot-prs/],
    ['a read-only token', FIX, {}, hub => hub.writable.clear(), /read-only.*contents: write/],
    [
      'a protected branch',
      FIX,
      {},
      hub => hub.refusePushes('error: GH006: Protected branch update failed'),
      /is protected.*GH006/,
    ],
    ['a branch that moved on', FIX, {}, hub => hub.upset(PUSH, moveOn(hub)), /has moved/],
    ['a branch that was rewound', FIX, {}, hub => hub.upset(PUSH, rewind(hub)), /has moved/],
    [
      'a branch rewound during the push itself',
      FIX,
      {},
      hub => hub.upset(/POST.*receive-pack/, rewind(hub)),
      /has moved/,
    ],
    [
      'a deleted branch',
      FIX,
      {},
      hub => hub.upset(PUSH, () => hub.repo.git('branch', '-D', 'topic')),
      /has moved/,
    ],
    ['signed: a read-only token', SIGNED, {}, hub => hub.writable.clear(), /read-only/],
    ['signed: a protected branch', SIGNED, {}, hub => (hub.isProtected = true), /is protected/],
    [
      'signed: a branch that moved on at the last moment',
      SIGNED,
      {},
      hub => hub.upset(/PATCH/, moveOn(hub)),
      /has moved/,
    ],
    [
      'signed: a branch that was rewound',
      SIGNED,
      {},
      hub => hub.upset(/git\/commits/, rewind(hub)),
      /has moved/,
    ],
    [
      'signed: an API that alters the bytes',
      SIGNED,
      {},
      hub => (hub.mangle = text => text.trim()),
      /tree .* differs/,
    ],
  ])('%s', async (_, inputs, pull, arrange, reason) => {
    const hub = await start()
    const clone = hub.repo.clone('--branch=topic')
    const event = pullRequest(hub, pull)
    arrange(hub)
    const {status, found, said, summary, outputs} = await runAction(hub, event, inputs)
    expect(said).toMatch(reason)
    expect(summary).toMatch(reason)
    expect([status, found, outputs['commit-sha'], outputs['files-fixed']]).toEqual([
      1,
      ['run:1 script-cr', 'run:1 script-not-executable'],
      '',
      '0',
    ])
    expect(hub.repo.git('log', '--all', '--grep=Eolint-Fix-Of')).toBe('')

    clone.git('apply', outputs['patch-file'])
    expect(clone.read('run')).toEqual(executable(SCRIPT))

    const form = eolintBlock(summary).replace(/[\da-f]{5,}/g, 'ID')
    if (pasted.has(form)) return
    pasted.add(form)
    clone.git('reset', '--quiet', '--hard')
    expect([pasteCommand(hub, summary, clone).status, clone.read('run')]).toEqual([0, executable(SCRIPT)])
  })

  test("the command carries the inputs, and a policy that the contributor's clone lacks", async () => {
    const hub = await Hub.withTopic({'a.cs': 'a\n', 'b.py': 'b\n', 'skip.txt': 's\r\n'})
    const clone = hub.repo.clone('--branch=topic')
    hub.repo.commit('main', {'.editorconfig': '[*.cs]\nend_of_line = crlf\n'})
    const {summary} = await runAction(hub, pullRequest(hub), {
      exclude: 'skip.*\nother',
      'shebang-required': '*.py',
    })
    pasteCommand(hub, summary, clone)
    expect(clone.commitAll()).toMatchObject({
      'a.cs': 'a\r\n',
      'b.py': executable('#!/usr/bin/env python3\nb\n'),
      'skip.txt': 's\r\n',
    })
  })

  test('its own fix commit at the head never gets a second', async () => {
    const hub = await start({'b.md': 'b\r\n'})
    await runAction(hub, pullRequest(hub), {...FIX, exclude: '*.md', 'commit-message': 'style: endings'})
    const head = hub.tip('topic')
    const {status, said} = await runAction(hub, pullRequest(hub), FIX)
    expect([status, hub.tip('topic')]).toEqual([1, head])
    expect(said).toContain("already eolint's own fix commit")
  })

  test.each([[FIX], [SIGNED]])(
    'with %j, workflow files that are refused are left out, and the rest is committed',
    async inputs => {
      const hub = await start({[WORKFLOW]: 'on: push\r\n'})
      hub.guardsWorkflows = true
      hub.refusePushes(
        'refusing to allow a GitHub App to create or update workflow',
        'git diff --name-only $old $new | grep -q workflows',
      )
      const {status, found, said, outputs} = await runAction(hub, pullRequest(hub), inputs)
      expect([status, found, isFixed(hub)]).toEqual([1, [`${WORKFLOW}:1 line-ending`], true])
      expect(said).toContain('may not change workflow files')
      const clone = hub.repo.clone('--branch=topic')
      clone.git('apply', outputs['patch-file'])
      expect(clone.read(WORKFLOW)).toBe('on: push\n')
    },
  )

  test('a file over the limit keeps its finding, and the rest is committed', async () => {
    const hub = await start({'big.txt': `${'x'.repeat(1022)}\r\n`.repeat(102_401)})
    const {found, said, outputs} = await runAction(hub, pullRequest(hub), FIX)
    expect([found, outputs['files-fixed']]).toEqual([['big.txt:1 line-ending'], '1'])
    expect(said).toContain('limit of 100 MiB')
  })
})

describe('the commit', () => {
  test('includes workflow files where the token may change them, and bots where asked', async () => {
    const hub = await Hub.withTopic({[WORKFLOW]: 'on: push\r\n'})
    await runAction(hub, pullRequest(hub, {author: 'renovate[bot]'}), {...FIX, 'fix-bot-prs': true})
    expect(hub.repo.tree('topic')[WORKFLOW]).toBe('on: push\n')
  })

  test('takes a message, an author and a sign-off', async () => {
    const hub = await start()
    const [head, author] = [hub.tip('topic'), 'Release Bot <bot@example.invalid>']
    await runAction(hub, pullRequest(hub), {
      ...FIX,
      'commit-message': 'style: fix',
      'commit-author': author,
      signoff: true,
    })
    expect(hub.repo.git('log', '-1', '--format=%an <%ae>%n%B', 'topic')).toBe(
      `${author}\nstyle: fix\n\nEolint-Fix-Of: ${head}\nSigned-off-by: ${author}`,
    )
  })

  test('holds unsafe fixes only on request', async () => {
    const hub = await Hub.withTopic({run: executable('#!/usr/bin/env sh -e\n')}, UNPINNED_OFF)
    const held = await runAction(hub, pullRequest(hub), FIX)
    expect([held.status, held.outputs['commit-sha']]).toEqual([1, ''])
    expect(held.log).toContain('1 unsafe fix is held back')
    await runAction(hub, pullRequest(hub), {...FIX, 'unsafe-fixes': true})
    expect(hub.repo.tree('topic').run).toEqual(executable('#!/usr/bin/env -S sh -e\n'))
  })

  test('signed, it keeps bytes and modes, with 300 files in under 30 writes', async () => {
    const many = ending =>
      Object.fromEntries(Array.from({length: 296}, (_, index) => [`src/${index}.txt`, `${index}${ending}`]))
    const odd = ending => ({
      'latin1.txt': `caf\xe9${ending}`,
      'bom.cs': `${BOM}a${ending}`,
      'utf16.rc': utf16le(`a${ending}`),
    })
    const hub = await Hub.withTopic(
      {...many('\r\n'), ...odd('\r\n'), run: SCRIPT},
      {'.editorconfig': '[*.rc]\nend_of_line = lf\n'},
    )
    const head = hub.tip('topic')
    const {status, outputs} = await runAction(hub, pullRequest(hub), SIGNED)
    expect([status, outputs['commit-sha'], hub.repo.git('rev-parse', 'topic^@')]).toEqual([
      0,
      hub.tip('topic'),
      head,
    ])
    expect(hub.repo.tree('topic')).toMatchObject({...many('\n'), ...odd('\n'), run: executable(SCRIPT)})
    expect(hub.requests.filter(line => /^(POST|PATCH) \/api/.test(line)).length).toBeLessThan(30)
    expect(hub.requests.join()).not.toMatch(PUSH)
  })
})

describe('a server in trouble', () => {
  const limited = () => [
    403,
    {'x-ratelimit-remaining': '0', 'x-ratelimit-reset': String(Math.floor(Date.now() / 1000))},
    'API rate limit exceeded',
  ]
  test.each<any>([
    ['a fetch that gets a 502', FIX, /upload-pack/, [502]],
    ['a fetch that is dropped', FIX, /POST.*upload-pack/, 'drop'],
    ['a push that gets a 503', FIX, PUSH, [503]],
    ['a push whose answer is lost', FIX, /POST.*receive-pack/, 'lose'],
    ['an API call that gets a 500', SIGNED, /git\/trees/, [500]],
    ['an API call that is dropped', SIGNED, /git\/commits/, 'drop'],
    ['a ref update whose answer is lost', SIGNED, /PATCH/, 'lose'],
    ['the primary rate limit', SIGNED, /git\/trees/, limited()],
    [
      'the secondary rate limit',
      SIGNED,
      /git\/trees/,
      [429, {'retry-after': '1'}, 'You have exceeded a secondary rate limit'],
    ],
  ])('%s still ends in one commit', async (_, inputs, pattern, disruption) => {
    const hub = await start()
    const head = hub.tip('topic')
    hub.upset(pattern, disruption)
    const {status, outputs} = await runAction(hub, pullRequest(hub), inputs)
    expect([status, outputs['commit-sha'], hub.repo.git('rev-parse', 'topic^'), isFixed(hub)]).toEqual([
      0,
      hub.tip('topic'),
      head,
      true,
    ])
  })

  test('a lost push that someone has already built on is found', async () => {
    const hub = await start()
    hub.upset(/POST.*receive-pack/, 'lose')
    hub.upset(
      {test: line => hub.requests.join().match(/POST[^,]*receive-pack/) && /upload-pack/.test(line)},
      moveOn(hub),
    )
    const {status, outputs} = await runAction(hub, pullRequest(hub), FIX)
    expect([status, outputs['commit-sha']]).toEqual([0, hub.repo.git('rev-parse', 'topic^')])
  })

  test('a fetch that keeps failing gives up', async () => {
    const hub = await start()
    hub.upset(/upload-pack/, [503], Infinity)
    const {status, said} = await runAction(hub, pullRequest(hub))
    expect([status, hub.requests.length]).toEqual([2, 4])
    expect(said).toMatch(/cannot fetch.*503.*run the job again/)
  })

  test('a rate limit of an hour is not waited for', async () => {
    const hub = await start()
    hub.upset(
      /git\/trees/,
      [403, {'retry-after': '3600'}, 'You have exceeded a secondary rate limit'],
      Infinity,
    )
    const {status, said} = await runAction(hub, pullRequest(hub), SIGNED)
    expect([status, said]).toEqual([1, expect.stringContaining('rate limit')])
  })
})
