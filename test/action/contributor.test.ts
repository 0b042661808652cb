// A contributor who has git and no eolint follows the summary.
import {utimesSync} from 'node:fs'
import {describe, expect, test} from '@jest/globals'
import {marked} from 'marked'
import {cloneWith, FIXED, gitBlock, hubWithEveryGitFix, pathWithOnlyGit} from '../support/contributor'
import {fromFork, pullRequest} from '../support/events'
import {Hub} from '../support/hub'
import {BOM, CRLF_SCRIPT, executable, SCRIPT, UNPINNED_OFF} from '../support/repo'
import {blocksIn, eolintBlock, runAction} from '../support/runner'
import {bash, run} from '../support/shell'

const PATH = pathWithOnlyGit()
const paste = (clone, block) => run('/bin/sh', ['-c', block], {cwd: clone.dir, env: {PATH}})
const check = (hub, inputs = {}, event = pullRequest(hub)) =>
  runAction(hub, event, inputs, {env: {GITHUB_ACTION_REPOSITORY: ''}})
const inView = summary => summary.replace(/<details>[^]*?<\/details>/g, '')
const asRead = markdown =>
  (marked.parse(markdown) as string)
    .replace(/<\/?code>/g, '`')
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))

describe('the git commands', () => {
  test('make every fix and leave a clean work tree, under each core.autocrlf and core.fileMode', async () => {
    const hub = await hubWithEveryGitFix()
    const block = gitBlock((await check(hub)).summary)
    let clone
    for (const autocrlf of ['true', 'input', 'false'])
      for (const fileMode of [true, false]) {
        clone = cloneWith(hub, {autocrlf, fileMode})
        const {status, stderr} = paste(clone, block)
        // Git must compare the files, and not trust their times.
        for (const path of Object.keys(FIXED)) utimesSync(clone.path(path), 1, 1)
        expect({
          settings: [autocrlf, fileMode],
          failure: status && stderr,
          tree: clone.tree(),
          status: clone.git('status', '--porcelain'),
          commits: clone.git('rev-list', '--count', 'origin/topic..'),
        }).toEqual({settings: [autocrlf, fileMode], failure: 0, tree: FIXED, status: '', commits: '1'})
      }
    clone.git('push', '--quiet')
    expect((await check(hub)).found).toEqual([])
  })

  test.each(['true', 'false'])(
    'put a line above those of .gitattributes, under core.autocrlf=%s',
    async autocrlf => {
      const hub = await Hub.withTopic(
        {'a.sh': executable(SCRIPT)},
        {'.gitattributes': '# Ours\n\n*.png binary\n'},
      )
      const clone = cloneWith(hub, {autocrlf})
      const {status, stderr} = paste(clone, gitBlock((await check(hub)).summary))
      expect([
        status && stderr,
        clone.tree()['.gitattributes'],
        clone.read('a.sh'),
        clone.git('status', '--porcelain'),
      ]).toEqual([0, '# Ours\n\n*.sh text=auto eol=lf\n*.png binary\n', executable(SCRIPT), ''])
    },
  )

  test('leave out an unsafe fix, which has its reason and a block of its own', async () => {
    const hub = await Hub.withTopic({'a.c': 'a\r\n', 'fixtures/b.c': 'b\r\n'}, {'.eolint.yml': 'eol: lf\n'})
    const {summary} = await check(hub)
    expect(asRead(inView(summary))).toContain('`fixtures/b.c`: it looks like test data')
    const clone = cloneWith(hub, {})
    const after = block => paste(clone, block) && clone.tree()
    expect(blocksIn(summary).slice(0, 2).map(after)).toMatchObject([
      {'a.c': 'a\n', 'fixtures/b.c': 'b\r\n'},
      {'a.c': 'a\n', 'fixtures/b.c': 'b\n'},
    ])
  })

  test('give way to the eolint command for many files', async () => {
    const files = Object.fromEntries(Array.from({length: 21}, (_, at) => [`${at}.c`, 'a\r\n']))
    const {summary} = await check(await Hub.withTopic(files))
    expect(blocksIn(inView(summary))).toEqual([expect.stringMatching(/^eolint fix --base \w{12}$/)])
  })
})

test('what git cannot fix has a step for an editor', async () => {
  const hub = await Hub.withTopic(
    {
      'bom.sh': executable(BOM + SCRIPT),
      'env.sh': executable('#!/bin/env sh\n'),
      'mac.c': 'a\rb\r',
      'raw.c': 'a\r\n',
      'open.c': 'a',
      'bin/tool': executable(SCRIPT),
    },
    {
      '.gitattributes': '*.sh text=auto eol=lf\nraw.c -text\n',
      '.eolint.yml': "final-newline: true\noverrides: [{files: ['*.c'], eol: lf}]\n",
    },
  )
  const {summary} = await check(hub, {'unsafe-fixes': true})
  expect(gitBlock(summary)).toMatch(/\+\/bin\/tool text=auto eol=lf\\n' \| git apply/)
  expect(
    /in an editor.*\n<ul>\n([^]*?)\n<\/ul>/
      .exec(asRead(summary))[1]
      .replace(/<\/?li>/g, '')
      .split('\n'),
  ).toEqual([
    '`bom.sh`: save it as UTF-8 without a byte-order mark (BOM).',
    '`env.sh`: replace the shebang, and anything above it, with `#!/usr/bin/env sh`.',
    '`mac.c`: save it with LF line endings.',
    '`open.c`: end the last line with a line break.',
    '`raw.c`: save it with LF line endings.',
  ])
})

test('the web editor is told to choose the other ending first, for a file that is mostly LF', async () => {
  const {summary} = await check(await Hub.withTopic({'a.c': 'a\nb\nc\r\n'}))
  expect(summary).toMatch(/web editor.*already shows LF, choose CRLF first/)
})

test('a file that cannot run must change, and the steps are in view', async () => {
  const hub = await Hub.withTopic({run: executable('#!/usr/bin/env bash -e\n')}, UNPINNED_OFF)
  const {summary} = await check(hub)
  expect(asRead(inView(summary))).toMatch(
    /must change[^]*replace the shebang.*`#!\/usr\/bin\/env -S bash -e`/,
  )
  expect(summary).not.toMatch(/not sure|exempt it/)
})

test.each(['schedule', 'workflow_dispatch'])('under %s, the summary names the branch', async name => {
  const hub = await Hub.withTopic({}, {'a.c': 'a\r\n'})
  const event = {name, payload: {schedule: ''}, sha: hub.tip('main'), ref: 'refs/heads/main'}
  for (const fix of ['false', 'commit']) {
    const {summary} = await check(hub, {fix}, event as any)
    expect(asRead(summary)).toContain('on `main`')
    expect(summary).not.toMatch(/your branch|pull request/)
  }
})

test("on a fork, the maintainer's setting is folded away, and the web editor is covered", async () => {
  const hub = await Hub.withTopic({a: 'a\n'})
  hub.addFork('patch', {'run.sh': CRLF_SCRIPT})
  const {summary} = await check(hub, {fix: 'commit'}, fromFork(hub, 'pull_request', 'patch'))
  expect([summary, inView(summary)].map(text => text.includes('fix-forks'))).toEqual([true, false])
  expect(inView(summary)).toMatch(/web editor.*status bar.*executable bit[^]*clone on Windows cannot see/)
})

test.each([[{}], [{'policy-ref': 'base'}], [{'policy-ref': 'main'}]])(
  'given %j, an annotation is one sentence and a command that works, with short ids',
  async inputs => {
    const hub = await Hub.withTopic({'a.c': 'a\r\n'})
    const clone = cloneWith(hub, {})
    hub.repo.commit('main', {'.eolint.yml': 'eol: lf\n'})
    const [{message}] = (await check(hub, inputs)).commands
    const [sentence, command] = message.split('. Fix: ')
    expect(sentence).toMatch(/^a\.c:1: has CRLF[^.]*$/)
    expect(command).not.toMatch(/[\da-f]{13}/)
    bash(clone.dir, command.replace(`${hub.url}/acme/widgets`, hub.repo.dir))
    expect(clone.read('a.c')).toBe('a\n')
  },
)

describe('a run that does not fail', () => {
  test('does not look failed under fail-on: never, and keeps its outputs', async () => {
    const hub = await Hub.withTopic({'a.c': 'a\r\n'})
    const {status, summary, annotated, outputs, report} = await check(hub, {
      'fail-on': 'never',
      comment: true,
    })
    for (const text of [summary, hub.comments[0].body]) {
      expect(text).toContain('only reports')
      expect(text).not.toMatch(/❌|error/)
    }
    expect([status, annotated, outputs.errors]).toEqual([0, ['warning a.c:1'], '1'])
    expect([report.findings[0].level, eolintBlock(summary)]).toEqual(['error', expect.any(String)])

    await check(hub, {'fail-on': 'never', annotations: 'checks'})
    expect(hub.checkRuns).toMatchObject([
      {
        conclusion: 'success',
        output: {title: '1 problem (report only)'},
        annotations: [{annotation_level: 'warning'}],
      },
    ])
  })

  test('still shows the errors under workflow_run, where another run fails', async () => {
    const hub = await Hub.withTopic({a: 'a\n'})
    hub.addFork('patch', {'a.c': 'a\r\n'})
    const event = fromFork(hub, 'workflow_run', 'patch')
    const {status, summary} = await check(hub, {'fail-on': 'never', 'fix-forks': true}, event)
    expect([status, summary.split('\n')[0]]).toEqual([0, '### ❌ eolint: 1 error in 1 file'])
    expect(summary).not.toContain('only reports')
  })

  test('says that it passed, unless its warnings fail it', async () => {
    const hub = await Hub.withTopic({'a.c': 'a\r\n'}, {'.eolint.yml': 'rules: {line-ending: warning}\n'})
    expect((await check(hub)).summary).toMatch(/^### ⚠️ eolint: passed, with 1 warning/)
    expect((await check(hub, {'fail-on': 'warning'})).summary).toMatch(/^### ❌ eolint: 1 warning/)
  })
})
