// Git must go on working after a fix.
import {describe, expect, test} from '@jest/globals'
import {rmSync} from 'node:fs'
import {executable, Repo, SCRIPT} from '../support/repo'
import {bash} from '../support/shell'

const NEW_SCRIPT = {'src/a.sh': executable(SCRIPT)}
const LINE = /^\*\.sh text=auto eol=lf$/m

describe('after a fix has created .gitattributes', () => {
  const fixed = () => {
    const repo = Repo.withTopic({'src/a.txt': 'a\n'}, NEW_SCRIPT)
    expect(repo.eolint('fix', '--base', 'main').status).toBe(0)
    return repo
  }

  test('`git commit -a` includes it', () => {
    expect(fixed().commitAll()['.gitattributes']).toMatch(LINE)
  })

  test('`git stash` works', () => {
    const repo = fixed()
    repo.git('stash')
    expect(repo.git('status', '--porcelain')).toBe('')
    repo.git('stash', 'pop')
    expect(repo.read('.gitattributes')).toMatch(LINE)
  })

  test('`git rebase --continue` works', () => {
    const repo = Repo.withTopic({'src/a.txt': 'a\n'}, NEW_SCRIPT)
    bash(repo.dir, "GIT_SEQUENCE_EDITOR='sed -i s/^pick/edit/' git rebase -i main")
    repo.eolint('fix', '--base', 'main')
    expect(bash(repo.dir, 'GIT_EDITOR=true git rebase --continue').status).toBe(0)
    expect(repo.tree('topic')['.gitattributes']).toMatch(LINE)
  })
})

test.each([
  ['untracked', {}],
  ['ignored', {'.git/info/exclude': '.gitattributes\n'}],
])('a .gitattributes that is %s stays out of the index', (_, more) => {
  const repo = Repo.withTopic({'src/a.txt': 'a\n'}, NEW_SCRIPT).write({
    '.gitattributes': '*.x diff=x\n',
    ...more,
  })
  repo.eolint('fix', '--base', 'main')
  expect(repo.git('ls-files', '.gitattributes')).toBe('')
})

describe('a file whose copy was converted', () => {
  const windowsClone = () => {
    const origin = Repo.with({'a.sh': executable(SCRIPT), 'b.txt': 'b\n'})
    const clone = origin.clone('--config', 'core.autocrlf=true')
    origin.commit('main', {'.gitattributes': '*.sh text=auto eol=lf\n'})
    clone.git('pull', '--quiet')
    return clone
  }

  test('while the index was locked is named as a problem, and a second fix finishes the job', () => {
    const clone = windowsClone().write({'.git/index.lock': ''})
    const {status, stderr} = clone.eolint('fix')
    expect(stderr).toMatch(/git will show 1 unchanged file as modified[^]*index\.lock[^]*`eolint fix` again/)
    expect([status, clone.read('a.sh')]).toEqual([2, executable(SCRIPT)])

    rmSync(clone.path('.git/index.lock'))
    expect(clone.git('status', '--porcelain')).toBe('M a.sh')
    expect([clone.eolint('fix').status, clone.git('status', '--porcelain')]).toEqual([0, ''])
  })

  test.each([[[]], [['a.sh']], [['.']], [['--base', 'HEAD']]])(
    'by a run that was interrupted stops looking modified after fix %s, and no edit is staged',
    args => {
      const clone = windowsClone().write({'a.sh': executable(SCRIPT), 'b.txt': 'edited\r\n', c: 'c\n'})
      clone.git('add', '--intent-to-add', 'c')
      clone.eolint('fix', ...args)
      expect(clone.git('status', '--porcelain', '--branch').split('\n').slice(1)).toEqual([
        ' M b.txt',
        ' A c',
      ])
    },
  )
})

describe('in a sparse checkout without its top folder', () => {
  const sparse = base => {
    const repo = Repo.withTopic({'README.md': 'a\n', ...base}, NEW_SCRIPT)
    repo.git('sparse-checkout', 'set', '--no-cone', '/src/')
    return repo
  }

  test.each([
    ['is created', {}, ''],
    ['keeps its lines', {'.gitattributes': '*.png binary\n'}, '*.png binary\n'],
  ])('.gitattributes %s', (_, base, oldLines) => {
    const repo = sparse(base)
    const {status, stderr} = repo.eolint('fix', '--base', 'main')
    expect([status, stderr]).toEqual([0, ''])

    const attributes = repo.commitAll()['.gitattributes']
    expect(attributes).toMatch(LINE)
    expect(attributes).toContain(oldLines)
    expect(repo.git('status', '--porcelain')).toBe('')
  })
})
