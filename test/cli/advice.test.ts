// Advice that depends on the run: its selection, flags and folder. The tables follow the advice of single findings.
import {expect, test} from '@jest/globals'
import {expectAdviceToWork, follow} from '../support/advice'
import {cases, changes} from '../support/cases'
import {CRLF_SCRIPT, executable as x, Repo, SCRIPT} from '../support/repo'
import {bash, eolint} from '../support/shell'

const WRONG = {'a.txt': 'a\r\n', 'b.txt': 'b\r\n', 'old/c.txt': 'c\r\n', 'old/d.md': 'd\r\n'}
const changed = repo => repo.git('diff', '--name-only').split('\n')

test.each([
  ['eolint a.txt', ['a.txt']],
  ["eolint --exclude 'old/**'", ['a.txt', 'b.txt']],
  ['eolint --ext md', ['old/d.md']],
  ["eolint old --include '*.txt'", ['old/c.txt']],
  ['echo b.txt | eolint --files-from -', ['b.txt']],
  ['cd old; eolint ../a.txt c.txt', ['a.txt', 'old/c.txt']],
])('the command that closes `%s` fixes those files alone', (line, fixed) => {
  const repo = Repo.with(WRONG)
  const [, command] = /`(eolint fix[^`]*)` fixes/.exec(bash(repo.dir, line).stdout)
  bash(repo.dir, `${/^cd \w+;/.exec(line) ?? ''} ${command}`)
  expect(changed(repo)).toEqual(fixed)
})

test("an annotation's command has the flags that made the finding", () => {
  const repo = Repo.with({'a.txt': 'a\n', 'b.txt': 'b\n'})
  const {stdout} = repo.eolint('--format', 'github', '--eol', 'crlf', 'a.txt')
  expect(bash(repo.dir, /Fix: (.*)/.exec(stdout)[1]).stdout).toContain('fixed a.txt')
  expect(changed(repo)).toEqual(['a.txt'])
})

test('in a subfolder, the paths in advice start there', () => {
  const repo = Repo.with({'d/run': x(SCRIPT), 'd/test/data/a.txt': 'a\r\n'})
  const inside = new Repo(`${repo.dir}/d`)
  const help = eolint(inside.dir, []).stdout.match(/help: .*/g)
  expect(help).toHaveLength(2)
  follow(inside, help.join('\n'))
  expect(repo.report().findings).toEqual([])
})

test.each([
  ['a missing executable bit', {run: SCRIPT}],
  ['a needless executable bit', {'a.md': x('a\n'), 'a.py': x('a\n')}],
])('under core.fileMode=false, the advice on %s works', (_, files) => {
  const repo = Repo.with(files, {'core.fileMode': 'false'})
  const {findings} = repo.report()
  expect(findings.filter(({level}) => level !== 'notice')).not.toEqual([])
  expectAdviceToWork(repo, [], findings)
})

test.each([
  ['as a rule', {'a.c': 'a\r\n'}, {}, 'git apply fix.patch'],
  ['where git reads no modes', {run: SCRIPT}, {'core.fileMode': 'false'}, 'git apply --index fix.patch'],
  ['where git adds CRs', {'a.c': 'a\r\n'}, {'core.autocrlf': 'true'}, 'git apply --index fix.patch'],
  [
    'where the file wants them',
    {'.gitattributes': '*.c text eol=crlf\n', 'a.c': 'a\r\n'},
    {},
    'git apply fix.patch',
  ],
])('a patch comes with the command that applies it, %s', (_, files, config, command) => {
  const repo = Repo.with(files, config)
  expect(repo.found('--rev', 'HEAD')).toHaveLength(1)
  expect(repo.eolint('fix', '--dry-run', '--output', 'fix.patch').stderr).toContain(`\`${command}\``)
  bash(repo.dir, command)
  repo.commitAll()
  expect(repo.found('--rev', 'HEAD')).toEqual([])
})

test('in a subfolder, that command reaches the files outside it', () => {
  const repo = Repo.with(WRONG)
  const inside = new Repo(`${repo.dir}/old`)
  follow(inside, /Apply the patch .*/.exec(inside.eolint('fix', '--dry-run', '--output', 'a b').stderr)[0])
  expect(changed(repo)).toEqual(Object.keys(WRONG))
})

test('a patch leaves out the CRs that git would add again, and says so', () => {
  const {stdout, stderr} = Repo.with({run: x(SCRIPT)}, {'core.autocrlf': 'true'}).eolint('fix', '--dry-run')
  expect([stdout.match(/^\+\+\+ .*/gm), stderr]).toEqual([
    ['+++ b/.gitattributes'],
    expect.stringContaining('`run` is not in the patch'),
  ])
})

test('under --each-commit, the advice fixes the commit that did it', () => {
  const repo = Repo.withTopic({'a.c': 'a\n'}, {'a.c': 'A\r\n'})
  repo.commit('topic', {'b.c': 'b\n'})
  repo.git('reset', '--quiet', '--hard')
  const {stdout} = repo.eolint('--base', 'main', '--each-commit')
  expect(stdout).toContain('eolint can fix it.')
  const steps = [
    /`(git rebase [^`]+)`/.exec(stdout)[1],
    /fix: +(.*)/.exec(stdout)[1],
    'git commit -a --amend',
    'git rebase --continue',
  ]
  const env = {GIT_SEQUENCE_EDITOR: 'sed -i.old 1s/pick/edit/', GIT_EDITOR: 'true'}
  expect(bash(repo.dir, steps.join(' && '), {env}).status).toBe(0)
  expect(repo.found('--base', 'main', '--each-commit')).toEqual([])
  expect(repo.tree()).toEqual({'a.c': 'A\n', 'b.c': 'b\n'})
})

const CONFLICT = ['.gitattributes:1 policy-conflict none']
const ALL_LF = {'.gitattributes': '* text=auto eol=lf\n'}

cases({
  'a folder that wants CRLF gets lines for its own files': {
    files: {...ALL_LF, '.editorconfig': '[win/**]\nend_of_line = crlf\n', 'win/a.c': 'a\n', 'b.c': 'b\n'},
    found: CONFLICT,
    says: /`\/win\/a\.c text eol=crlf`/,
  },
  'a shell script in that folder is never given CRLF': {
    files: {
      ...ALL_LF,
      '.editorconfig': '[win/**]\nend_of_line = crlf\n',
      'win/a.sh': x(SCRIPT),
      'win/a.c': 'a\n',
    },
    found: CONFLICT,
    says: /^(?!.*sh text)/s,
  },
  'one NUL makes no type binary': {
    files: {'.gitattributes': '* text\n', 'log.txt': 'a\0\r\n', 'b.txt': 'b\n'},
    found: ['.gitattributes:1 policy-conflict safe'],
    says: /`\/log\.txt binary`/,
    fixed: {'.gitattributes': '* text\n/log.txt binary\n'},
  },
  'a line goes into the attributes that outrank the others': {
    files: {'d/.gitattributes': '* text=auto eol=crlf\n', 'd/a.c': 'a\n', 'd/e/run': x(SCRIPT)},
    found: ['d/.gitattributes:1 policy-conflict none'],
    says: /add to the end of `d\/\.gitattributes`/i,
  },
  'a folder with a CR is moved to one that does not exist yet': {
    files: {'d\r/e/a.txt': 'a\n'},
    found: ['d\r/e/a.txt:1 filename-cr none'],
  },
  'env is not advised where paths are asked for': {
    files: {'.eolint.yml': 'shebang-style: absolute\n', a: x('#!/usr/local/bin/bash\n'), b: x('#!bash\n')},
    found: ['a:1 shebang-unportable none', 'b:1 shebang-unrunnable none'],
    says: /^(?!.*bin\/env)/s,
  },
})

changes({
  'a file that had no line ending is not said to have had one': {
    base: {'.eolint.yml': 'eol: keep\n', 'a.c': 'a'},
    files: {'a.c': 'a\r\nb\r\nc\n'},
    found: ['a.c:3 line-ending safe'],
    fixed: {'a.c': 'a\r\nb\r\nc\r\n'},
    says: /^(?!.*had (CR)?LF)/s,
  },
})

test("explain's steps without eolint repair a script, and keep an uncommitted edit", () => {
  const repo = Repo.with({run: x(CRLF_SCRIPT)}).write({run: x(`${CRLF_SCRIPT}edit\r\n`)})
  const steps = /^ {2}git +(.*)/m.exec(repo.eolint('explain', 'run').stdout.split('without eolint')[1])[1]
  expect(() => follow(repo, steps)).toThrow('stage or stash your edits')
  repo.git('add', 'run')
  follow(repo, steps)
  expect(repo.read('run')).toEqual(x(`${SCRIPT}edit\n`))
})

test.each([
  ['gains an LF line', 'a\r\nb\r\nc\n'],
  ['is flipped to LF among CRLF files', 'a\nb\nc\n'],
])('explain offers no attribute for a file that is stored with CRLF and %s', (_, text) => {
  const others = Object.fromEntries(['b.c', 'c.c', 'd.c'].map(name => [name, 'x\r\n']))
  const repo = Repo.withTopic({'a.c': 'a\r\nb\r\n', ...others}, {'a.c': text})
  const advice = repo.eolint('explain', 'a.c', '--base', 'main').stdout.split('without eolint')[1]
  expect(advice).toContain('choose CRLF')
  expect(advice).not.toContain('eol=crlf')
})
