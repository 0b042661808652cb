import {expect, test} from '@jest/globals'
import {BOM, Folder, levels, Repo} from '../support/repo'
import {bash} from '../support/shell'

const CRLF = 'a\r\n'
const FILES = {'a.txt': CRLF, 'gen/a.txt': CRLF, 'lib/a.txt': CRLF, 'lib/b.md': CRLF}

const shared = text => ['--shared-config', `${new Folder().write({'team.yml': text}).dir}/team.yml`]
const pathsIn = found => found.map(line => line.split(':')[0])

test.each<any>([
  ['no configuration of its own', 'exclude: [lib]', undefined, [], ['a.txt', 'gen/a.txt']],
  ['exclude adds up', 'exclude: [lib]', 'exclude: [gen]', [], ['a.txt']],
  ['also with an input', 'exclude: [lib]', 'exclude: [a.txt]', ['--with', 'exclude=gen'], ['a.txt']],
  ['a glob is taken back', 'exclude: [lib, gen]', 'exclude: ["!*.md"]', [], ['a.txt', 'lib/b.md']],
  ['"all but" stays so', 'exclude: ["!lib"]', 'exclude: ["*.md"]', [], ['lib/a.txt']],
  ['include is inherited', 'include: [gen]', 'eol: lf', [], ['gen/a.txt']],
  ['include is replaced', 'include: [gen]', 'include: [lib/b.md]', [], ['lib/b.md']],
  ['a value is replaced', 'eol: lf\nextensions: [md]', 'eol: ignore', [], []],
  ['a flag replaces both', 'eol: ignore\nextensions: [md]', 'eol: ignore', ['--eol', 'lf'], ['lib/b.md']],
  [
    'overrides add up',
    'overrides: [{files: [lib, gen], eol: crlf}]',
    'overrides: [{files: ["*.md"], eol: lf}]',
    [],
    ['a.txt', 'lib/b.md'],
  ],
])('%s', (_, team, own, flags, expected) => {
  const folder = new Folder().write({...FILES, ...(own && {'.eolint.yml': own})})
  expect(pathsIn(folder.found(...shared(team), ...flags))).toEqual(expected)
})

test('rules merge by key, and each level cites its own line', () => {
  const flags = shared('rules:\n  line-ending: warning\n  bom: error\n')
  const folder = new Folder().write({
    '.eolint.yml': 'rules: {line-ending: notice}\n',
    a: CRLF,
    b: `${BOM}b\n`,
  })
  const report = folder.report(...flags)
  expect(levels(report)).toEqual(['a notice safe', 'b error safe'])
  expect(report.findings[1].policy).toMatchObject({file: flags[1], line: 3})
})

test('a missing or wrong file stops even a run with nothing to check', () => {
  const repo = Repo.with({a: 'a\n'})
  const wrong = repo.eolint('--staged', ...shared('eol: lf\nexlude: [a]\n'))
  expect([wrong.status, wrong.stderr]).toEqual([2, expect.stringMatching(/team\.yml:2: unknown key/)])
  const missing = repo.eolint('--staged', '--shared-config', 'none.yml')
  expect([missing.status, missing.stderr]).toEqual([2, expect.stringContaining('`none.yml`')])
})

test("it holds on both sides of a change to the repository's configuration, and under --policy-ref", () => {
  const flags = ['--base', 'main', ...shared('eol: lf\nexclude: [gen]\n')]
  const repo = Repo.withTopic(
    {...FILES, '.eolint.yml': 'exclude: [lib]\n'},
    {'.eolint.yml': null, 'gen/b': CRLF},
  )
  expect(pathsIn(repo.found(...flags))).toEqual(['lib/a.txt', 'lib/b.md'])
  expect(repo.found(...flags, '--policy-ref', 'main')).toEqual([])
})

test("explain cites it, allow writes the repository's file, and the suggested fix repeats it", () => {
  const team = 'overrides:\n  - files: ["*.txt"]\n    eol: crlf\n'
  const flags = shared(team)
  const repo = Repo.with({'a.txt': 'a\n', 'b.txt': 'b\n', 'c.txt': CRLF})
  expect(repo.eolint('explain', 'a.txt', ...flags).stdout).toContain('team.yml:3')
  expect(repo.eolint('allow', 'a.txt', ...flags).status).toBe(0)
  expect(repo.read('.eolint.yml')).toBe("overrides:\n  - files: ['/a.txt']\n    eol: lf\n")
  bash(repo.dir, /`(eolint fix[^`]*)`/.exec(repo.eolint(...flags).stdout)[1])
  expect(['a.txt', 'b.txt', 'c.txt'].map(name => repo.read(name))).toEqual(['a\n', 'b\r\n', CRLF])
})
