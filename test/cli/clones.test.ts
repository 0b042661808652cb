// Clones and machines that differ from the usual one.
import {existsSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from '@jest/globals'
import {userFile} from '../../src/git/settings'
import {executable, Folder, Repo} from '../support/repo'
import {bash, ENV, eolint, scratch} from '../support/shell'

describe('under core.ignorecase', () => {
  const start = () =>
    Repo.with(
      {'.gitattributes': '*.dat -text\n', 'A.DAT': 'a\r\n', 'Src/ReadMe.md': 'a\r\n', other: 'a\r\n'},
      {'core.ignorecase': 'true'},
    )

  test("attributes on disk match in any case, as git's do, and a commit's do not", () => {
    const repo = start()
    expect(repo.git('check-attr', 'text', 'A.DAT')).toContain('unset')
    expect(repo.found('--rev', 'HEAD')).toContain('A.DAT:1 line-ending')
    expect([repo.eolint('fix').status, repo.read('A.DAT'), repo.read('other')]).toEqual([0, 'a\r\n', 'a\n'])
  })

  test.each([[[]], [['--rev', 'HEAD']]])('a path in another case finds its file, with %j', flags => {
    const repo = start()
    for (const typed of ['src/README.MD', 'SRC'])
      expect(repo.found(...flags, typed)).toEqual(['Src/ReadMe.md:1 line-ending'])
    repo.git('config', 'core.ignorecase', 'false')
    expect(repo.eolint(...flags, 'SRC').status).toBe(2)
  })

  test('a staged file is found though the disk spells it otherwise', () => {
    const repo = start().write({'New.md': 'a\r\n'})
    bash(repo.dir, 'git add New.md && mv New.md new.md')
    expect(repo.found('--staged', '--no-only-new', 'new.md')).toEqual(['New.md:1 line-ending'])
  })
})

test.each(['.', '', 'bin', 'ROOT/node_modules/.bin'])(
  'a git in the checked folder is not run with %j on the PATH',
  entry => {
    const git = executable('#!/bin/sh\ntouch ran\n')
    const repo = Repo.with({git, 'bin/git': git, 'node_modules/.bin/git': git, a: 'a\r\n'})
    const {status} = eolint(repo.dir, ['--rev', 'HEAD'], {
      env: {PATH: `${entry.replace('ROOT', repo.dir)}:${ENV.PATH}`},
    })
    expect([status, existsSync(repo.path('ran'))]).toEqual([1, false])
  },
)

test("on Windows the user's attributes are looked for in HOME, then the home drive, then USERPROFILE", () => {
  const [HOMEPATH, inside] = [scratch(), home => join(home, '.config/git/attributes')]
  const all = {HOME: '/home', HOMEPATH, USERPROFILE: '/profile'}
  expect(
    [all, {...all, HOME: ''}, {HOMEPATH: join(HOMEPATH, 'gone'), USERPROFILE: '/profile'}].map(env =>
      userFile(env, 'win32'),
    ),
  ).toEqual(['/home', HOMEPATH, '/profile'].map(inside))
  expect(userFile({USERPROFILE: '/profile'}, 'linux')).toBeUndefined()
})

test.each([[['--rev', 'HEAD']], [['--base', 'origin/main']], [['--base', 'origin/main', '--each-commit']]])(
  'a blobless clone brings what %j needs in a few fetches',
  flags => {
    const files = (from, text) =>
      Object.fromEntries(
        Array.from({length: 20}, (_, at) => [`d${at}/${from + at}.txt`, `${from + at}${text}`]),
      )
    const origin = Repo.withTopic({...files(0, '\n'), '.gitattributes': '*.bin binary\n'}, files(0, '!\r\n'))
    for (const from of [100, 200, 300, 400, 500]) origin.commit('topic', files(from, '\n'))
    origin.git('config', 'uploadpack.allowFilter', 'true')
    origin.git('config', 'uploadpack.allowAnySHA1InWant', 'true')
    const [clone, GIT_TRACE] = [origin.clone('--filter=blob:none', '--no-checkout'), join(scratch(), 'trace')]
    const report = (dir, env?) => eolint(dir, [...flags, '--format', 'json'], {env}).stdout
    expect(report(clone.dir, {GIT_TRACE})).toBe(report(origin.clone().dir))
    expect(readFileSync(GIT_TRACE, 'utf8').match(/built-in: git upload-pack/g).length).toBeLessThanOrEqual(4)
  },
)

test('under --each-commit, a blobless clone is not asked again for the blobs of each commit', () => {
  const origin = Repo.withTopic({'a.txt': 'a\n'}, {'a.txt': 'b\n'})
  for (const text of 'cdefg') origin.commit('topic', {'a.txt': `${text}\n`})
  origin.git('config', 'uploadpack.allowFilter', 'true')
  origin.git('config', 'uploadpack.allowAnySHA1InWant', 'true')
  const clone = origin.clone('--filter=blob:none', '--no-checkout')
  const GIT_TRACE = join(scratch(), 'trace')

  const flags = ['--base', 'origin/main', '--head', 'origin/topic', '--each-commit']
  expect(eolint(clone.dir, flags, {env: {GIT_TRACE}}).status).toBe(0)
  expect(readFileSync(GIT_TRACE, 'utf8').match(/--missing=allow-any/g)).toHaveLength(1)
})

test.each(['@echo off', 'a\nb\n', 'a\rb\n', ''])(
  'under core.autocrlf, fix settles an edited batch file that was %j, or offers nothing',
  blob => {
    const repo = Repo.with({'a.bat': blob}, {'core.autocrlf': 'true'}).write({'a.bat': '@echo off\nmine\n'})
    const {fix} = repo.report().findings[0]
    repo.eolint('fix')
    expect(repo.git('diff', '--cached')).not.toContain('mine')
    if (/^(@|a\n)/.test(blob))
      expect([fix, repo.found(), repo.commitAll()['a.bat']]).toEqual(['safe', [], '@echo off\r\nmine\r\n'])
    else
      expect(repo.report().findings).toMatchObject([
        {fix: 'none', remedy: expect.stringContaining('*.bat text=auto eol=crlf')},
      ])
  },
)

test('a policy file that git ignores counts for the tree as for a named path', () => {
  const repo = Repo.with({
    '.gitignore': '.gitattributes\n/built/\n',
    'd/a.x': 'a\r\n',
    'built/b.x': 'b\r\n',
    'c.x': 'c\r\n',
  })
  repo.write({'d/.gitattributes': '*.x -text\n', 'built/.editorconfig': '[*]\nend_of_line = crlf\n'})
  for (const paths of [[], ['d/a.x', 'built/b.x', 'c.x']])
    expect(repo.found(...paths)).toEqual(['c.x:1 line-ending'])
})

test('a list of files may have stray blanks, unless a name has them or it is NUL-separated', () => {
  const repo = Repo.with({a: 'a\r\n', b: 'b\r\n', 'b ': 'b\r\n', c: 'c\r\n'})
  const named = (dir, input, ...flags) =>
    eolint(dir, ['list', '--format', 'json', '--files-from', '-', ...flags], {input})
  for (const {stdout} of [
    named(repo.dir, 'a \t\r\n  \nb \n  c'),
    named(repo.clone('--bare').dir, 'a \n \nb \n c', '--rev', 'HEAD'),
  ])
    expect(JSON.parse(stdout).files.map(({path}) => path)).toEqual(['a', 'b ', 'c'])
  expect(named(repo.dir, 'a \0', '-z')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('does not exist'),
  })
})

test('a wildcard that no shell expanded is expanded, unless a file has that name', () => {
  const folder = new Folder().write({'a.sh': 'a\r\n', '.b.sh': 'b\r\n', '[x]/c?': 'c\r\n', '[x]/cd': 'c\r\n'})
  expect(['*.sh', '[x]/c?', '[x]/?d'].map(typed => folder.found(typed))).toEqual([
    ['a.sh:1 script-cr'],
    ['[x]/c?:1 line-ending'],
    ['[x]/cd:1 line-ending'],
  ])
})
