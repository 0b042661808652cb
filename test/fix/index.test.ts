// What a fix must not lose when it edits the index.
import {expect, test} from '@jest/globals'
import {firstUnplanned} from '../../src/git/write'
import {Git} from '../../src/git/git'
import {pullRequest} from '../support/events'
import {Hub} from '../support/hub'
import {executable, Folder, Repo, SCRIPT, UNPINNED_OFF} from '../support/repo'
import {runAction} from '../support/runner'
import {bash, ENV} from '../support/shell'

test('skip-worktree, assume-unchanged and intent-to-add are kept', () => {
  const repo = Repo.with(
    {...UNPINNED_OFF, a: SCRIPT, b: SCRIPT, c: SCRIPT},
    {'core.fileMode': 'false'},
  ).write({
    d: SCRIPT,
    e: 'e\r\n',
  })
  bash(
    repo.dir,
    'git update-index --skip-worktree a c; git update-index --assume-unchanged b c; git add -N d e',
  )
  expect(repo.eolint('fix').stdout).toContain('git update-index --add --chmod=+x d')
  expect(repo.git('ls-files', '-v')).toBe('H .eolint.yml\nS a\nh b\ns c\nH d\nH e')
  expect(repo.git('diff', '--cached', '--summary')).toBe(
    ['a', 'b', 'c'].map(name => `mode change 100644 => 100755 ${name}`).join('\n '),
  )
  expect(repo.read('e')).toBe('e\n')
})

test.each(['--sparse-index', '--no-sparse-index'])(
  'a staged file outside a sparse checkout stays outside: %s',
  flag => {
    const repo = Repo.withTopic({'in/a': 'a\n', 'out/a': 'a\n'}, {'out/a': 'b\r\n'})
    bash(repo.dir, `git sparse-checkout set ${flag} in && git reset --soft main`)
    expect(repo.eolint('fix', '--staged').status).toBe(0)
    expect([repo.git('ls-files', '-t'), repo.git('status', '--porcelain')]).toEqual([
      'H in/a\nS out/a',
      'M  out/a',
    ])
    expect(repo.commitAll()['out/a']).toBe('b\n')
  },
)

test('under `git commit PATH`, the fixed file is what stays staged', () => {
  const repo = Repo.with({a: 'a\n', b: 'b\n'}).write({
    a: 'A\r\n',
    b: 'B\r\n',
    '.git/hooks/pre-commit': executable('#!/bin/sh\nexec eolint fix --staged\n'),
  })
  expect(bash(repo.dir, 'git add b && git commit -qm change a').status).toBe(0)
  expect([repo.tree(), repo.git('status', '--porcelain'), repo.read('b')]).toEqual([
    {a: 'A\n', b: 'b\n'},
    'M  b',
    'B\r\n',
  ])
})

test('where git ignores case, the fix commit keeps two such names apart', async () => {
  const hub = await Hub.withTopic({'readme.txt': 'lower\r\n'}, {'README.txt': 'upper\n'})
  const HOME = new Folder().write({'.gitconfig': '[core]\nignorecase = true\n'}).dir
  await runAction(hub, pullRequest(hub), {fix: 'commit'}, {env: {HOME}})
  expect(hub.repo.tree('topic')).toEqual({'README.txt': 'upper\n', 'readme.txt': 'lower\n'})
})

test('a commit that differs from its plan in a path, a byte or a mode is found out', async () => {
  const repo = Repo.with({a: 'a\n', b: 'b\n'})
  const plan: any = {
    parent: repo.git('rev-parse', 'HEAD'),
    files: [{path: 'a', mode: 'plain', bytes: Buffer.from('A\n')}],
  }
  const builds = [{a: 'A\n'}, {a: 'A\n', b: null}, {a: 'x\n'}, {a: executable('A\n')}, {}]
  const found = builds.map(files =>
    firstUnplanned(new Git(repo.dir, ENV), repo.commit('fix', files, [plan.parent]), plan),
  )
  expect(await Promise.all(found)).toEqual([undefined, 'b', 'a', 'a', 'a'])
})
