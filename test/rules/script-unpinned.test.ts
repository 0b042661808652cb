import {expect, test} from '@jest/globals'
import {executable as x, Folder, Repo, SCRIPT} from '../support/repo'

test('one notice for all, whose unsafe fix keeps a Windows checkout runnable', () => {
  const repo = Repo.with({
    '.gitattributes': 'pinned eol=lf',
    'a b': x(SCRIPT),
    'b.sh': 'a\n',
    'c.sh': 'a\n',
    pinned: x(SCRIPT),
  })
  expect(repo.report().findings).toMatchObject([
    {rule: 'script-unpinned', level: 'notice', path: 'a b', count: 3, fix: 'unsafe'},
  ])
  repo.eolint('fix')
  expect(repo.git('status', '--porcelain')).toBe('')

  repo.eolint('fix', '--unsafe')
  expect(repo.commitAll()['.gitattributes']).toBe(
    'pinned eol=lf\n*.sh text=auto eol=lf\n"/a b" text=auto eol=lf\n',
  )
  const windows = repo.clone('--config=core.autocrlf=true')
  expect([windows.read('a b'), windows.read('b.sh'), windows.report().findings]).toEqual([
    x(SCRIPT),
    'a\n',
    [],
  ])
})

test('no wildcard is added where it would undo an exemption', () => {
  const repo = Repo.with({'.gitattributes': 'raw/** -text\n', 'a.sh': 'a\n', 'raw/b.sh': 'b\n'})
  repo.eolint('fix', '--unsafe')
  expect(repo.read('.gitattributes')).toBe('raw/** -text\n/a.sh text=auto eol=lf\n')
})

test('outside git there is no checkout to fear', () => {
  expect(new Folder().write({run: x(SCRIPT)}).report().findings).toEqual([])
})
