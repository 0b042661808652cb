// Each test is one user's trouble, typed as they would type it.
import {expect, test} from '@jest/globals'
import {BOM, CRLF_SCRIPT, executable as x, Folder, Repo, SCRIPT, symlink, utf16le} from '../support/repo'
import {bash, eolint} from '../support/shell'

test('bad interpreter: explain shows the CR and blames core.autocrlf, and fix makes it run', () => {
  const {dir} = Repo.with(
    {'run.sh': x(SCRIPT), 'notes.txt': 'a\n', 'module.py': '#!python\n'},
    {'core.autocrlf': 'true'},
  )
  expect(bash(dir, './run.sh').status).not.toBe(0)
  expect(new Folder(dir).found()).toEqual(['run.sh:1 script-cr'])
  expect(bash(dir, 'eolint explain run.sh').stdout).toMatch(
    /#!\/bin\/sh\^M[^]*core\.autocrlf[^]*on Windows.*CRLF[^]*\*\.sh text=auto eol=lf[^]*VS Code/,
  )
  expect(
    bash(dir, 'eolint fix >/dev/null && ./run.sh && git diff HEAD --name-only && cat notes.txt').stdout,
  ).toBe('ok\n.gitattributes\na\r\n')
})

test('syntax error near unexpected token, under a clean first line', () => {
  const {dir} = new Folder().write({run: x('#!/bin/bash\nfor a in 1; do\r\necho ok\r\ndone\r\n')})
  expect(bash(dir, './run').stderr).toContain('syntax error near unexpected token')
  expect(bash(dir, 'eolint explain run').stdout).toContain('for a in 1; do^M')
  expect(bash(dir, 'eolint fix >/dev/null && ./run').stdout).toBe('ok\n')
})

test('a folder of scripts from Windows runs after one fix', () => {
  const files = {
    'a b.sh': 'echo ok\r\n',
    'c.sh': CRLF_SCRIPT,
    'd e.sh': `${BOM}echo ok\r\n`,
    '.eolint.yml': 'shebang: required\r\n',
  }
  expect(
    bash(new Folder().write(files).dir, 'eolint fix >/dev/null && for s in *.sh; do "./$s"; done').stdout,
  ).toBe('ok\nok\nok\n')
})

test('files that are not of these extensions, previewed and piped on', () => {
  const {dir} = Repo.with({'a.c': 'a\n', 'b c.txt': 'b\r\n', 'd.png': '\0', 'keep/e': x('e')})
  expect(bash(dir, "eolint list --exclude '*.{c,h}'").stdout).toBe(
    'text        crlf  100644 b c.txt\nbinary      -     100644 d.png\ntext        none  100755 keep/e\n',
  )
  expect(bash(dir, "eolint list -z --exclude '*.c' --exclude keep | xargs -0 rm && ls").stdout).toBe(
    'a.c\nkeep\n',
  )
  expect(bash(dir, "cd keep && eolint list -z --ext c,''").stdout).toBe('../a.c\0e\0')
})

test('convert takes a folder, asks no policy, and skips binaries and symlinks', () => {
  const outside = new Folder().write({a: 'a\r\n'})
  const kept = {'d/a.bin2': '\0\r\n', 'd/doc': '%PDF-1.4\r\n', other: 'a\r\n'}
  const folder = new Folder().write({
    ...kept,
    'd/a.bat': 'a\r\nb\rc\n',
    'd/e/mac': x('a\rb'),
    'd/utf16': utf16le('a\r\n'),
    'd/link': symlink(`${outside.dir}/a`),
    'd/dir': symlink(outside.dir),
  })
  expect(folder.eolint('convert', 'lf', 'd').stdout).toBe(
    'Converted 3 files to LF; skipped 4 binaries or symlinks.\n',
  )
  expect(['d/a.bat', 'd/e/mac', 'd/utf16', ...Object.keys(kept)].map(name => folder.read(name))).toEqual([
    'a\nb\rc\n',
    x('a\nb'),
    utf16le('a\n'),
    ...Object.values(kept),
  ])
  expect(outside.read('a')).toBe('a\r\n')
})

test('convert is a filter with no path, however large the input', () => {
  const {dir} = new Folder()
  expect(eolint(dir, ['convert', 'CRLF'], {input: 'a\nb\r\n'}).stdout).toBe('a\r\nb\r\n')
  expect(eolint(dir, ['convert', 'lf'], {input: '\0\r\n'})).toMatchObject({status: 0, stdout: '\0\r\n'})
  expect(
    eolint(dir, ['convert', 'lf'], {input: 'line\r\n'.repeat(3e6)}).stdout === 'line\n'.repeat(3e6),
  ).toBe(true)
})

test('a repository that never had attributes is clean in every clone after init, fix and commit', () => {
  const kept = {
    'a.pdf': '%PDF-1.4\r\n',
    'fix.patch': '+a\r\n-b\n',
    'test/fixtures/run.sh': SCRIPT,
    'test/fixtures/in.txt': 'a\r\n',
    'utf16.rc': utf16le('a\r\n'),
    'setup.sh': x('#!/bin/sh\n\0\r\n'),
  }
  const repo = Repo.with({
    ...kept,
    'a.txt': 'a\r\n',
    'b.bat': 'b\r\n',
    'bin/my tool': CRLF_SCRIPT,
    'c.sh': 'c\n',
  })
  expect(bash(repo.dir, 'eolint init >/dev/null && git status --porcelain').stdout).toBe('')
  expect(bash(repo.dir, 'eolint init --write && eolint fix && git add --all').status).toBe(0)
  expect(repo.commitAll()).toMatchObject({...kept, 'a.txt': 'a\n', 'b.bat': 'b\n', 'bin/my tool': x(SCRIPT)})

  for (const autocrlf of ['true', 'false']) {
    const clone = repo.clone(`--config=core.autocrlf=${autocrlf}`)
    clone.git('add', '--renormalize', '.')
    expect([clone.git('status', '--porcelain'), clone.found()]).toEqual([
      '',
      ['test/fixtures/run.sh:1 script-not-executable'],
    ])
    expect(['b.bat', 'bin/my tool', ...Object.keys(kept)].map(name => clone.read(name))).toEqual([
      'b\r\n',
      x(SCRIPT),
      ...Object.values(kept),
    ])
  }
})

test('init overwrites no workflow', () => {
  const repo = Repo.with({a: 'a\n'})
  expect(repo.eolint('init', '--write', '--action', 'tools/eolint@v1').stdout).toContain('Wrote .github')
  expect(repo.eolint('init', '--write').stdout).toContain('eolint.yml exists')
  expect(repo.read('.github/workflows/eolint.yml')).toContain('uses: tools/eolint@v1')
})
