// The entry points that write to a checkout: the workspace, hooks, and clones that hold only a part.
import {expect, test} from '@jest/globals'
import {several} from '../support/cases'
import {fromFork} from '../support/events'
import {FORK, Hub} from '../support/hub'
import {CRLF_SCRIPT, executable, levels, Repo, SCRIPT, utf16le, UNPINNED_OFF} from '../support/repo'
import {runAction} from '../support/runner'
import {eolint} from '../support/shell'

test.each([
  ['acme/tools', 2, 'a\r\n'],
  [FORK, 0, 'a\n'],
])('`fix: workspace` in a checkout of %s', async (name, status, text) => {
  const hub = await Hub.withTopic({}, {'a.md': 'a\n'})
  const workspace = hub.addFork('work', {'new.md': 'a\r\n'}).clone('--branch', 'work')
  workspace.git('remote', 'set-url', 'origin', `${hub.url}/${name}`)
  const run = await runAction(
    hub,
    fromFork(hub, 'pull_request', 'work'),
    {fix: 'workspace'},
    {workspace: workspace.dir},
  )
  expect([run.status, workspace.read('new.md')]).toEqual([status, text])
})

test('outside a sparse checkout, a problem is fixed in the index or counted', () => {
  const repo = Repo.withTopic(
    {...UNPINNED_OFF, 'in/a.md': 'a\n'},
    {'in/a.md': 'b\n', 'out/b.md': 'b\r\n', 'out/c.sh': executable('#!/bin/sh -e -u\n')},
  )
  repo.git('sparse-checkout', 'set', 'in')
  const {status, stdout} = repo.eolint('fix', '--base', 'main', '--format', 'json')
  expect([status, JSON.parse(stdout)]).toMatchObject([1, {checked: 3, fixed: [{path: 'out/b.md'}]}])
  expect(repo.git('ls-files', '-t', 'out/b.md')).toBe('S out/b.md')
  expect(repo.commitAll()['out/b.md']).toBe('b\n')
})

test.each([{PRE_COMMIT: '1'}, {GIT_INDEX_FILE: '.git/index'}])(
  'in a hook, a named file that is being changed is a change: %j',
  env => {
    const repo = Repo.with({
      'edited.md': 'a\r\n',
      'staged.md': 'a\r\n',
      'same.md': 'a\r\n',
      'b.txt': 'b\n',
      ...several('*.txt', 'x\n'),
    })
    repo.write({'staged.md': 'a\r\nb\r\n', 'b.txt': 'b\r\nc\r\n'}).git('add', '--all')
    repo.write({'edited.md': 'a\r\nb\r\n'})
    const {stdout} = eolint(
      repo.dir,
      ['fix', '--format', 'json', 'edited.md', 'staged.md', 'same.md', 'b.txt'],
      {env},
    )
    expect(JSON.parse(stdout).fixed.map(({path}) => path)).toEqual(['b.txt', 'same.md'])
  },
)

test("in a push's hook, the change is the range", () => {
  const repo = Repo.withTopic({'old.md': 'a\r\n', 'b.txt': 'b\n'}, {'old.md': 'b\r\n', 'b.txt': 'c\r\n'})
  const env = {PRE_COMMIT: '1', PRE_COMMIT_FROM_REF: 'main', PRE_COMMIT_TO_REF: 'HEAD'}
  const {stdout} = eolint(repo.dir, ['--format', 'json', 'old.md', 'b.txt'], {env})
  expect(levels(JSON.parse(stdout))).toEqual(['b.txt error safe'])
})

test('nothing is written while a stash holds the unstaged edits', () => {
  const repo = Repo.with({'a.sh': executable(SCRIPT), 'b.md': 'b\n'})
  repo.write({'a.sh': executable(CRLF_SCRIPT)}).git('add', '--all')
  repo.write({'b.md': 'mine\n'}).git('stash', '--quiet', '--keep-index')
  const {status, stderr} = repo.eolint('fix', '--staged')
  repo.git('stash', 'pop', '--quiet')
  expect([status, stderr, repo.read('b.md')]).toEqual([1, expect.stringContaining('commit again'), 'mine\n'])
  expect(repo.eolint('fix', '--staged').status).toBe(0)
})

test.each([1, 2, 3, 4])(
  'UTF-16 of %d lines that a checkout spoils is left, and only the attribute is blamed',
  lines => {
    const files = {
      '.gitattributes': '*.ps1 text eol=crlf\n',
      'a.ps1': utf16le('Write-Host 1\r\n'.repeat(lines)),
    }
    const repo = Repo.with(files)
    const spoilt = repo.read('a.ps1')
    expect([repo.found(), repo.found('--rev', 'HEAD')]).toEqual(
      Array(2).fill(['.gitattributes:1 policy-conflict']),
    )
    repo.eolint('fix', '--unsafe')
    expect([repo.read('a.ps1'), repo.commitAll()]).toEqual([spoilt, files])
  },
)
