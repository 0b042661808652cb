// Clones that were checked out before an attribute came, or without one.
import {expect, test} from '@jest/globals'
import {CRLF_SCRIPT, dos, executable, Repo, SCRIPT} from '../support/repo'
import {eolint} from '../support/shell'

const DOCKERFILE = 'FROM a\nRUN <<END\nb\nEND\n'
const found = (repo, ...flags) =>
  repo.report(...flags).findings.map(({path, rule, level, fix}) => `${path} ${rule} ${level} ${fix}`)
const status = repo => repo.gitWith(undefined, 'status', '--porcelain').toString()

function afterPull(files, attributes, autocrlf) {
  const origin = Repo.with(files)
  const clone = origin.clone('-c', `core.autocrlf=${autocrlf}`)
  origin.commit('main', {'.gitattributes': attributes})
  clone.git('pull', '--quiet')
  return clone
}

test('fix refreshes old CRLF copies, keeps edits, and stages nothing', () => {
  const files = {
    'a.md': 'a\n',
    'b.md': 'b\n',
    'c.patch': '-a\n',
    'run.sh': executable(SCRIPT),
    'vendor/d.sh': 'd\n',
    'vendor/e.js': 'e\n',
  }
  const clone = afterPull(
    {...files, '.eolint.yml': 'rules: {line-ending: error}\n'},
    '* text=auto eol=lf\n',
    true,
  )
  clone.write({'b.md': 'b\r\nmine\r\n'})
  expect(found(clone, '*.md')).toEqual([
    'a.md checkout-ending notice safe',
    'b.md checkout-ending notice safe',
  ])

  expect(clone.eolint('fix').status).toBe(0)
  expect(Object.keys(files).map(path => clone.read(path))).toEqual(
    Object.values({...files, 'b.md': 'b\nmine\n'}),
  )
  expect([status(clone), found(clone)]).toEqual([' M b.md\n', []])
})

test('fix refreshes old LF copies too, but not a script, nor a file that someone has just converted', () => {
  const files = {'a.cs': 'a\n', 'b.cs': 'b\r\n', 'c.sh': 'c\n'}
  const clone = afterPull(files, '*.cs text=auto eol=crlf\n*.sh eol=crlf\n', false).write({'b.cs': 'b\n'})
  clone.eolint('fix')
  expect(Object.keys(files).map(path => clone.read(path))).toEqual(['a\r\n', 'b\n', 'c\n'])
  expect(status(clone)).toBe(' M b.cs\n')
})

test('a hook manager gets no refresh, and neither does a patch', () => {
  const clone = afterPull({'a.md': 'a\n'}, '* text=auto eol=lf\n', true)
  eolint(clone.dir, ['fix', 'a.md'], {env: {PRE_COMMIT: '1'}})
  expect([clone.read('a.md'), clone.eolint('fix', '--dry-run').stdout]).toEqual(['a\r\n', ''])
})

test('a script that is fixed under a hook manager does not look modified', () => {
  const clone = afterPull({'run.sh': executable(SCRIPT)}, '* text=auto eol=lf\n', true)
  eolint(clone.dir, ['fix', 'run.sh'], {env: {PRE_COMMIT: '1'}})
  expect([clone.read('run.sh'), status(clone)]).toEqual([executable(SCRIPT), ''])
})

test('a refresh does not stage a file that is only marked to be added', () => {
  const repo = Repo.with({'.gitattributes': '* text=auto eol=lf\n'}).write({'a.md': 'a\r\n'})
  repo.git('add', '--intent-to-add', 'a.md')
  repo.eolint('fix')
  expect([repo.read('a.md'), status(repo)]).toEqual(['a\n', ' A a.md\n'])
})

test("another revision's attribute is no reason to convert a file on disk", () => {
  const repo = Repo.withTopic({'a.cs': 'a\n'}, {'b.md': 'b\n'})
  repo.commit('main', {'.gitattributes': '*.cs text eol=crlf\n'})
  expect(found(repo, '--policy-ref', 'main')).toEqual([])
})

test('what a checkout has broken is an error, and its fix adds the attribute', () => {
  const files = {'a.md': 'a\n', Dockerfile: DOCKERFILE, 'run.sh': executable(SCRIPT)}
  const clone = Repo.with(files).clone('-c', 'core.autocrlf=true')
  expect([clone.read('Dockerfile'), clone.read('run.sh')]).toEqual([dos(DOCKERFILE), executable(CRLF_SCRIPT)])
  expect(found(clone)).toEqual([
    'Dockerfile checkout-ending error safe',
    'Dockerfile script-unpinned notice safe',
    'run.sh script-cr error safe',
  ])
  expect(clone.eolint('fix').status).toBe(0)
  expect([status(clone), clone.git('diff', '--cached', '--name-only')]).toEqual([
    'A  .gitattributes\n',
    '.gitattributes',
  ])
  clone.commitAll()
  const next = clone.clone('-c', 'core.autocrlf=true')
  expect(Object.keys(files).map(path => next.read(path))).toEqual(['a\r\n', DOCKERFILE, executable(SCRIPT)])
})

test('explain gives the line for any file that a checkout gave CRLF', () => {
  const clone = Repo.with({setup: 'echo a\n'}).clone('-c', 'core.autocrlf=true')
  const text = clone.eolint('explain', 'setup').stdout.replace(/\s+/g, ' ')
  const [, line, command] = /add `(.+)` to the top of `.gitattributes`, and run `eolint (.+)`/.exec(text)
  clone.write({'.gitattributes': `${line}\n`}).eolint(...command.split(' '))
  expect([clone.read('setup'), status(clone)]).toEqual(['echo a\n', '?? .gitattributes\n'])
})
