// What people commonly type, and what shells make of it.
import {existsSync} from 'node:fs'
import {describe, expect, test} from '@jest/globals'
import {CRLF_SCRIPT, Folder, Repo, symlink} from '../support/repo'
import {bash, eolint} from '../support/shell'

const BAD = 'a\r\n'

test.each([[[]], [['a']], [['--unsafe']], [['--dry-run']], [['--format', 'json']]])(
  '--fix does what fix does, with %j',
  flags => {
    const [byFlag, byCommand] = ['--fix', 'fix'].map(word => {
      const repo = Repo.with({a: BAD, b: 'b\rc\n', run: CRLF_SCRIPT})
      return {...repo.eolint(word, ...flags), tree: repo.commitAll()}
    })
    expect(byFlag).toEqual(byCommand)
    expect(byFlag.tree.a).toBe(flags.includes('--dry-run') ? BAD : 'a\n')
  },
)

describe('--output', () => {
  test('holds a patch that git applies, with its CRs and whatever bytes', () => {
    const repo = Repo.with({a: '\xe9\r\n'})
    const {status, stdout} = repo.eolint('fix', '--dry-run', '--output', 'out/fix.patch')
    expect([status, stdout, repo.read('a')]).toEqual([1, '', '\xe9\r\n'])
    repo.git('apply', 'out/fix.patch')
    expect(repo.read('a')).toBe('\xe9\n')
  })

  test.each(['check', 'fix'])('of %s holds the plain report, and the terminal gets the text', command => {
    const start = () => Repo.with({a: BAD, '.gitignore': 'report\n'}).write({report: 'old '.repeat(999)})
    const env = {FORCE_COLOR: '1'}
    const text = eolint(start().dir, [command], {env})
    for (const format of ['text', 'json']) {
      const repo = start()
      expect(eolint(repo.dir, [command, '--format', format, '--output', 'report'], {env})).toEqual(text)
      expect(repo.read('report')).toBe(start().eolint(command, '--format', format).stdout)
    }
  })

  test.each([
    ['a', 'git tracks'],
    ['link', 'is a symlink'],
    ['way/c', 'goes through a symlink'],
    ['sub', 'is a folder'],
    ['', 'name of a file'],
    ['-', 'name of a file'],
  ])('refuses %j before anything is written', (name, reason) => {
    const repo = Repo.with({a: BAD, 'sub/b': BAD}).write({link: symlink('a'), way: symlink('sub')})
    const {status, stderr} = repo.eolint('fix', '--output', name)
    expect([status, stderr]).toEqual([2, expect.stringContaining(reason)])
    expect([repo.git('diff'), existsSync(repo.path('sub/c'))]).toEqual(['', false])
  })

  test('that cannot be written is an error', () => {
    const {status, stderr} = new Folder().write({a: 'a\n'}).eolint('--output', 'a/report')
    expect([status, stderr]).toEqual([2, expect.stringContaining('cannot write `a/report`')])
  })
})

test.each([
  ['--ext', 'sh py'],
  ['--ext', ' sh, py '],
  ['--with', 'extensions=sh py'],
])('blanks part extensions as commas do: %s %j', (...flags) => {
  const folder = new Folder().write({'a.sh': BAD, 'b.py': BAD, 'c.md': BAD, d: BAD})
  expect(folder.report(...flags).findings.map(({path}) => path)).toEqual(['a.sh', 'b.py'])
})

describe('a selection that matches nothing passes, and says so', () => {
  const start = () => Repo.with({'.eolint.yml': 'exclude: [vendor]\n', 'a.txt': BAD, 'vendor/b': BAD})

  test.each([
    ['eolint --ext hs', 'No file matches `--ext hs`.'],
    ['eolint fix --include "a b"', 'No file matches `--include "a b"`.'],
    ['eolint list --exclude a.txt a.txt', 'No file matches `--exclude a.txt a.txt`.'],
    ['eolint convert lf --ext hs .', 'No file matches `--ext hs .`.'],
    [
      'eolint --base main --format json',
      'There is nothing to check: no file is new or changed since `main`.',
    ],
    ['eolint --staged', 'There is nothing to check: no new or changed file is staged.'],
    ['true | eolint --files-from -', 'No file matches `--files-from -`.'],
    ['mkdir empty; eolint empty', 'No file matches `empty`.'],
    ['rm a.txt; eolint --ext txt', 'No file matches `--ext txt`.'],
    ['eolint vendor', 'leaves them all out'],
    ['eolint --with extensions=hs', 'leaves them all out'],
  ])('%s', (line, note) => {
    expect(bash(start().dir, line)).toMatchObject({status: 0, stderr: expect.stringContaining(note)})
  })

  test('but not where a fix leaves nothing staged, or the files are binary', () => {
    const repo = Repo.with({'.eolint.yml': 'eol: lf\n', a: 'a\n', 'b.png': '\0'}).write({a: BAD})
    const {status, stderr} = bash(repo.dir, 'git add a && eolint fix --staged && eolint b.png')
    expect([status, stderr, repo.git('status', '--porcelain')]).toEqual([0, '', ''])
  })
})

describe('--files-from', () => {
  const NAMES = ['"quoted"', 'café', 'tab\té\\', '\udcff']

  test.each([
    'git ls-files | eolint --files-from -',
    'git -c core.quotePath=false ls-files | eolint --files-from -',
    'git ls-files > .git/list; git rm -qr .; eolint --rev HEAD --files-from .git/list',
    '{ git ls-files -z; echo; } | eolint --files-from - -z',
    "{ git ls-files -z; printf '\\r\\n'; } | eolint --files-from - -z",
  ])('%s', line => {
    const repo = Repo.with(Object.fromEntries(NAMES.map(name => [name, BAD])))
    const {findings} = JSON.parse(bash(repo.dir, `${line} --format json`).stdout)
    expect(findings.map(({path}) => path)).toEqual(NAMES)
  })

  test('a line that is the very name of a file is taken as it is', () => {
    const {dir} = Repo.with({'"a"': BAD, a: 'a\n', '\n': BAD})
    const statusOf = (input, ...flags) => eolint(dir, ['--files-from', '-', ...flags], {input}).status
    expect([statusOf('"a"\n'), statusOf('\n\0', '-z')]).toEqual([1, 1])
  })
})

describe('a base that the clone lacks', () => {
  function start(...flags) {
    const origin = Repo.withTopic({old: BAD}, {new: BAD})
    origin.git('tag', '--annotate', '--message=first', 'v1', 'main')
    origin.commit('topic', {good: 'a\n'})
    const tip = origin.commit('main', {theirs: BAD})
    return {clone: origin.clone('--branch=topic', ...flags), tip}
  }

  /** Runs the fetch that the error gives, then checks with the base that it gives. */
  function follow(clone, base) {
    const {status, stderr} = clone.eolint('--base', base)
    expect(status).toBe(2)
    expect(bash(clone.dir, /`(git fetch.*?)`/.exec(stderr)?.[1] ?? '').status).toBe(0)
    return [stderr, clone.found('--base', /`--base "?(.*?)"?`/.exec(stderr)?.[1] ?? base)]
  }

  test.each([
    ['origin/main', '--depth=1', 'is shallow and does not fetch every branch'],
    ['origin/main', '--single-branch', 'the clone does not fetch every branch'],
    ['main', '--depth=1', 'use `--base origin/main`'],
    ['v1', '--depth=1', 'is shallow'],
    ['HEAD~2', '--depth=1', 'is shallow\n'],
    ['main', '--no-single-branch', 'Did you mean `--base origin/main`?'],
    ['main^', '--origin=upstream', 'upstream/main^'],
  ])('%s, in a clone made with %s, gets advice that works', (base, flag, words) => {
    expect(follow(start(flag).clone, base)).toEqual([expect.stringContaining(words), ['new:1 line-ending']])
  })

  test.each([40, 12])('and so does an id of %i digits', length => {
    const {clone, tip} = start('--depth=1')
    expect(follow(clone, tip.slice(0, length))[1]).toEqual(['new:1 line-ending'])
  })

  test('no fetch is advised where none can help', () => {
    const {clone} = start()
    const outcomes = [
      ...['a..b', ''].map(base => clone.eolint('--base', base)),
      Repo.with({a: 'a\n'}).eolint('--base', 'origin/main'),
    ]
    for (const outcome of outcomes)
      expect(outcome).toMatchObject({status: 2, stderr: expect.stringMatching(/Check the spelling\.\n$/)})
    expect(clone.eolint('--base', 'HEAD~9').stderr).toMatch(/Go back fewer commits[^`]*$/)
  })
})
