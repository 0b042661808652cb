// The short reports, and runs that span several repositories.
import {describe, expect, test} from '@jest/globals'
import {CRLF_SCRIPT, executable, Folder, Repo} from '../support/repo'
import {eolint} from '../support/shell'

const CRLF = 'a\r\n'
const FILES = {'a.txt': CRLF, 'sub/b.txt': `b\n${CRLF}`, 'testdata/c.txt': CRLF, run: executable(CRLF_SCRIPT)}

test("--format concise gives each finding one line, with a path from the user's folder", () => {
  const {status, stdout} = eolint(`${new Folder().write(FILES).dir}`, ['--format', 'concise'])
  expect([status, ...stdout.trimEnd().split('\n')]).toEqual([
    1,
    expect.stringMatching(/^a\.txt:1: error\[line-ending\] has /),
    expect.stringMatching(/^run:1: error\[script-cr\] /),
    expect.stringMatching(/^sub\/b\.txt:2: error\[line-ending\] /),
    expect.stringMatching(/^testdata\/c\.txt:1: /),
    expect.stringMatching(/^4 errors in 4 files\./),
  ])
  const repo = Repo.with({'a.txt': CRLF, 'sub/b.txt': 'b\n'})
  expect(eolint(`${repo.dir}/sub`, ['--format', 'concise']).stdout).toMatch(/^\.\.\/a\.txt:1: /)
})

test('--statistics counts by rule, with the safe and the unsafe fixes', () => {
  const folder = new Folder().write(FILES)
  const {status, stdout} = folder.eolint('--statistics')
  expect([status, ...stdout.split('\n', 3).map(line => line.split(/ +/).join(' '))]).toEqual([
    1,
    'rule findings errors warnings notices fixable unsafe',
    'line-ending 3 3 0 0 2 1',
    'script-cr 1 1 0 0 1 0',
  ])
  expect(folder.eolint('--statistics', '--format', 'sarif').status).toBe(2)
  expect(JSON.parse(folder.eolint('fix', '--statistics', '--format', 'json').stdout).statistics).toEqual([
    {rule: 'line-ending', findings: 1, errors: 1, warnings: 0, notices: 0, fixable: 0, unsafe: 1},
  ])
})

test('--statistics --each-commit counts the commits that would have failed', () => {
  const repo = Repo.withTopic({'a.txt': 'a\n'}, {'b.txt': CRLF, 'c.txt': CRLF})
  repo.commit('topic', {'a.txt': 'b\n'})
  repo.commit('topic', {'a.txt': 'b\rc\n'})
  const lastLine = level =>
    repo
      .eolint('--base', 'main', '--each-commit', '--statistics', '--fail-on', level)
      .stdout.split('\n')
      .at(-2)
  expect(['error', 'warning', 'never'].map(lastLine)).toEqual(
    [1, 2, 1].map(count => `${count} of 3 commits would have failed.`),
  )
})

describe('several clones', () => {
  const withClones = folder => {
    const origin = Repo.with({'.eolint.yml': 'exclude: [kept.txt]\n', 'kept.txt': CRLF})
    for (const name of ['a', 'b']) origin.git('clone', '--quiet', '.', `${folder.dir}/clones/${name}`)
    return folder.write({'own.txt': CRLF})
  }

  test.each<any>([
    ['a plain folder', () => new Folder(), [[], ['.'], ['clones']]],
    ['another repository', () => Repo.with({x: 'x\n'}), []],
    ['a folder that git ignores', () => Repo.with({'.gitignore': 'clones\n'}), [['clones']]],
  ])('are refused in %s', (_, start, selections) => {
    const folder = withClones(start())
    for (const paths of [...selections, ['clones/a', 'clones/b'], ['clones/a/kept.txt', 'own.txt']]) {
      const {status, stderr} = folder.eolint('fix', ...paths)
      expect([paths, status, stderr]).toEqual([
        paths,
        2,
        expect.stringMatching(/`clones\/a`.* separate repo/),
      ])
    }
    expect(folder.eolint('fix', 'clones/a').status).toBe(0)
    expect(folder.eolint('fix', '.', '--exclude', 'clones').status).toBe(0)
    expect(['clones/a/kept.txt', 'own.txt'].map(name => folder.read(name))).toEqual([CRLF, 'a\n'])
  })

  test('are no obstacle where the configuration excludes them', () => {
    expect(withClones(new Folder()).write({'.eolint.yml': 'exclude: [clones]\n'}).found()).toEqual([
      'own.txt:1 line-ending',
    ])
  })
})
