import {rmSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from '@jest/globals'
import {executable, Folder, Repo, SCRIPT} from '../support/repo'
import {bash, eolint, scratch} from '../support/shell'

const BAD = 'a\r\n'
const paths = found => found.map(text => text.split(':')[0])

describe('on disk', () => {
  const start = () =>
    Repo.with({'.gitignore': 'out\n', 'a.txt': BAD, 'gone.txt': BAD, 'sub/b.SH': BAD, 'sub/c': BAD}).write({
      'new.md': BAD,
      'out/x.txt': BAD,
    })

  test.each<any>([
    [[], ['a.txt', 'new.md', 'sub/b.SH', 'sub/c']],
    [
      ['sub', './a.txt'],
      ['a.txt', 'sub/b.SH', 'sub/c'],
    ],
    [['out'], ['out/x.txt']],
    [
      ['--ext', 'sh,'],
      ['sub/b.SH', 'sub/c'],
    ],
    [
      ['--include', '*.txt', '--include', 'sub', '--exclude', 'c'],
      ['a.txt', 'sub/b.SH'],
    ],
  ])('%j', (flags, expected) => {
    const repo = start()
    rmSync(repo.path('gone.txt'))
    expect(paths(repo.found(...flags))).toEqual(expected)
  })

  test('--files-from, by line or by NUL; an empty list checks nothing', () => {
    const {dir} = start()
    const checked = (input, ...flags) =>
      JSON.parse(eolint(dir, ['--files-from', '-', '--format', 'json', ...flags], {input}).stdout).checked
    expect([checked('\ufeffa.txt\r\n\r\nsub\r\n'), checked('a.txt\0sub/c\0', '-z'), checked('')]).toEqual([
      3, 2, 0,
    ])
  })

  test("from a subfolder, the policy is the root's, and paths are local in text and whole in JSON", () => {
    const repo = Repo.with({
      '.editorconfig': '[*.cs]\nend_of_line = crlf\n',
      'sub/a.cs': 'a\n',
      'top.txt': BAD,
    })
    const sub = new Folder(join(repo.dir, 'sub'))
    expect([paths(sub.found('.')), paths(sub.found())]).toEqual([['sub/a.cs'], ['sub/a.cs', 'top.txt']])
    expect(sub.eolint().stdout).toMatch(/eolint fix a\.cs[^]*eolint fix \.\.\/top\.txt/)
  })

  test('a repository or a folder elsewhere is checked under its own policy', () => {
    const files = {'.eolint.yml': 'exclude: [b]\n', a: BAD, b: BAD}
    for (const {dir} of [Repo.with(files), new Folder().write(files)])
      expect(paths(new Folder().found(dir))).toEqual(['a'])
  })

  test('a plain folder needs no git, reads nothing above itself, and lists any name', () => {
    const outer = new Folder().write({
      '.editorconfig': '[*]\nend_of_line = crlf\n',
      'in/a\nb/c\\d%0041\udcff': BAD,
      'in/.hg/store': BAD,
      'in/run': SCRIPT,
    })
    const {stdout} = eolint(join(outer.dir, 'in'), ['--format', 'json'], {env: {PATH: scratch()}})
    expect(JSON.parse(stdout).findings.map(({path, rule}) => [path, rule])).toEqual([
      ['a\nb/c\\d%0041\udcff', 'filename-cr'],
      ['a\nb/c\\d%0041\udcff', 'line-ending'],
      ['run', 'script-not-executable'],
    ])
  })

  test('outside git nothing is normalised, so a file must have the ending that it wants', () => {
    const folder = new Folder().write({
      '.gitattributes': '*.txt text eol=crlf\n',
      'a.txt': 'a\r\n',
      'b.txt': 'b\n',
    })
    expect(paths(folder.found())).toEqual(['b.txt'])
  })

  test('in a linked work tree, a shallow clone and a sparse one', () => {
    const repo = Repo.with({
      '.eolint.yml': 'eol: crlf\r\n',
      'in/a.cs': 'a\n',
      'out/b.cs': 'b\n',
    })
    const linked = new Repo(join(scratch(), 'linked'))
    repo.git('worktree', 'add', '--quiet', '--detach', linked.dir)
    const sparse = repo.clone('--depth=1')
    sparse.git('sparse-checkout', 'set', '--no-cone', '/in')
    expect([paths(linked.found()), paths(sparse.found())]).toEqual([['in/a.cs', 'out/b.cs'], ['in/a.cs']])
  })

  test('skipped files are listed with their reason, and not counted', () => {
    const {checked, skipped, version} = Repo.with({
      'a.png': '\0',
      empty: '',
      link: {mode: '120000', text: 'a'},
      text: 'a\n',
    }).report()
    expect([version, checked, skipped]).toEqual([
      1,
      1,
      [
        {path: 'a.png', reason: 'binary'},
        {path: 'empty', reason: 'empty'},
        {path: 'link', reason: 'symlink'},
      ],
    ])
  })
})

describe('a range', () => {
  test('is what the branch changed since it parted, also in a bare repository', () => {
    const repo = Repo.withTopic(
      {old: BAD, 'a.txt': 'old\n', run: executable(SCRIPT), gone: BAD},
      {'a.txt': BAD, run: SCRIPT, gone: null},
    )
    repo.commit('main', {old: 'a\n', theirs: BAD})
    expect(paths(repo.found('--base', 'main'))).toEqual(['a.txt', 'run'])
    const bare = repo.clone('--bare')
    expect(paths(bare.found('--base', 'main', '--head', 'topic', 'a.txt'))).toEqual(['a.txt'])
    expect(paths(bare.found('--rev', 'main', 'theirs'))).toEqual(['theirs'])
  })

  test.each<any>([
    [
      'a deleted exemption',
      {'sub/.gitattributes': '*.txt -text\n'},
      {'sub/.gitattributes': null},
      ['sub/a.txt'],
    ],
    ['a dropped exclusion', {'.eolint.yml': 'exclude: [sub]\n'}, {'.eolint.yml': '# None\n'}, ['sub/a.txt']],
    ['a repaired configuration', {'.eolint.yml': 'eol: crfl\n'}, {'.eolint.yml': 'eol: lf\n'}, []],
    ['an attribute that changes no verdict', {}, {'.gitattributes': '* text=auto\n'}, []],
    ['a new command of a package', {'cli.js': 'go()\n'}, {'package.json': '{"bin": "cli.js"}\n'}, ['cli.js']],
  ])('reaches the files whose verdict changes: %s', (_, files, changes, expected) => {
    expect(
      paths(
        Repo.withTopic({...files, 'sub/a.txt': BAD, 'old.txt': BAD}, changes).found(
          '--base',
          'main',
          '--no-only-new',
        ),
      ),
    ).toEqual(expected)
  })

  test('keep and --only-new follow a rename', () => {
    const text = 'line\r\n'.repeat(30)
    const repo = Repo.withTopic(
      {a: text, b: 'b\r\n', c: 'c\r\n'},
      {a: null, moved: `${text.slice(6)}line\n`, b: 'b\n', c: 'c\r\nd\r\n'},
    )
    expect(repo.found('--base', 'main', '--eol', 'keep')).toEqual(['b:1 line-ending', 'moved:30 line-ending'])
    expect(repo.found('--base', 'main', '--only-new')).toEqual(['moved:30 line-ending'])
  })

  test('fix --only-new leaves a pre-existing problem alone in a file that has a new one', () => {
    const repo = Repo.withTopic({run: SCRIPT}, {run: `${SCRIPT}true\r\n`})
    expect(repo.eolint('fix', '--base', 'main', '--only-new').status).toBe(0)
    expect(repo.read('run')).toBe(`${SCRIPT}true\n`)
  })

  test('--each-commit judges each under its own policy, and a merge only for its own changes', () => {
    const repo = Repo.withTopic({a: 'a\n'}, {b: BAD})
    const first = repo.git('rev-parse', 'topic')
    const second = repo.commit('topic', {'.eolint.yml': 'exclude: [b, c]\n', c: BAD})
    const merge = repo.commit('topic', {theirs: BAD, evil: BAD}, [second, repo.commit('main', {theirs: BAD})])
    const {findings} = repo.report('--base', 'main', '--each-commit', '--no-only-new')
    expect(findings.map(({path, commit}) => [path, commit])).toEqual([
      ['b', first],
      ['evil', merge],
    ])
  })

  test('--policy-ref takes the policy from there, and the syntax from the head', () => {
    const repo = Repo.withTopic({a: 'a\n'}, {'.gitattributes': 'b -text\n*.{a,b} text\n', b: BAD})
    expect(repo.found('--base', 'main', '--policy-ref', 'main')).toEqual([
      '.gitattributes:2 policy-syntax',
      'b:1 line-ending',
    ])
  })

  test('a clone too shallow to show the merge base is an error, and never a guess', () => {
    const repo = Repo.withTopic({a: 'a\n'}, {b: 'b\n'})
    repo.commit('main', {c: BAD})
    const {status, stderr} = repo.clone('--depth=1', '--no-single-branch').eolint('--base', 'origin/main')
    expect([status, stderr]).toEqual([2, expect.stringContaining('git fetch --unshallow')])
  })
})

test('--staged reads the index and its policy, before the first commit too', () => {
  const repo = Repo.init().write({a: BAD, b: 'b\n'})
  repo.git('add', '.')
  repo.write({a: 'a\n', b: BAD, '.eolint.yml': 'eol: ignore\n'})
  expect(paths(repo.found('--staged'))).toEqual(['a'])
  repo.git('commit', '--quiet', '--message=first')
  expect(repo.found('--staged')).toEqual([])
})

describe('bad input is exit 2, with the cause and the remedy', () => {
  test.each<any>([
    ['eolint nothing.txt', /`nothing.txt` does not exist/],
    ['eolint --rev HEAD nothing.txt', /`nothing.txt` does not exist/],
    ['ln -s . link && eolint fix link/a', /`link\/a` goes through a symlink/],
    ['eolint fix a ""', /a path is empty/],
    ['eolint --base nope', /--base names `nope`.*\s+Check the spelling/],
    ['eolint --base=--output=x', /--base names `--output=x`/],
    ['eolint --base ""', /--base names/],
    ['eolint --staged --rev HEAD', /cannot be used together/],
    ['eolint --head main', /--head needs a range/],
    ['eolint --only-new', /--only-new needs/],
    ['eolint --format jsn', /Did you mean `json`/],
    ['eolint fix --eol dos', /--eol cannot be `dos`/],
    ['eolint --stagd', /unknown option '--stagd'.*--staged/],
    ['eolint --write', /unknown option '--write'.*for init/],
    ['eolint --staged=no', /'--staged' takes no value/],
    ['eolint --base', /the value of --base is missing/],
    ['eolint --base --staged', /the value of --base is missing/],
    ['eolint explain', /missing required argument 'path'/],
    ['eolint explain a a', /too many arguments for 'explain'/],
    ['eolint -- --help', /`--help` does not exist/],
    ['eolint --config none.yml', /cannot read `none.yml`/],
    ['eolint rules script-crlf', /Did you mean `script-cr`/],
    ['eolint convert unix a', /cannot be `unix`/],
    ['eolint explain .', /is not a file/],
    ['cd .git && eolint', /no work tree/],
    ['cd "$HOME" && eolint --staged', /--staged needs git and a repository/],
    ['node=$(command -v node); cli=$(command -v eolint); PATH=/none "$node" "$cli" fix', /git was not found/],
    [
      `printf '#!/bin/sh\\necho git version 2.25.1' >.git/git; chmod +x .git/git; PATH=$PWD/.git:$PATH eolint fix`,
      /git 2.25.1 is too old/,
    ],
    ['eolint > /dev/full', /cannot write the output: the disk is full/],
  ])('%s', (line, message) => {
    const repo = Repo.with({a: BAD})
    const {status, stderr} = bash(repo.dir, line)
    expect(stderr).toMatch(message)
    expect([status, repo.read('a'), stderr.trimEnd().split('\n').length]).toEqual([2, BAD, 2])
  })
})
