// "No problems" is said only of what was checked.
import {renameSync} from 'node:fs'
import {gzipSync} from 'node:zlib'
import {describe, expect, test} from '@jest/globals'
import {block} from '../support/docs'
import {CRLF_SCRIPT, executable, Folder, Repo, SCRIPT, symlink, UNPINNED_OFF} from '../support/repo'
import {bash, linuxTest} from '../support/shell'

const REASSURES = /no problems/i
const ARCHIVE = gzipSync(CRLF_SCRIPT).toString('latin1')
const CRLF_COMMAND = '#!/usr/bin/env node\r\nrun()\r\n'

describe('a named file that is skipped', () => {
  const FILES = {'a.c': 'a\n', 'x.tgz': ARCHIVE, 'a.png': '\0', empty: '', link: symlink('a.c')}

  test.each([
    ['x.tgz', 'it is an archive. Unpack it, and check the folder.'],
    ['a.png', 'it is binary.'],
    ['empty', 'it is empty.'],
    ['link', 'it is a symlink.'],
  ])('%s passes, and the report says why it was not checked', (name, reason) => {
    const repo = Repo.with(FILES)
    for (const command of [['check'], ['fix'], ['--dry-run'], ['--format=concise'], ['--rev=main']]) {
      const {status, stdout, stderr} = repo.eolint(...command, name)
      expect(status).toBe(0)
      expect(stdout + stderr).toContain(`\`${name}\` was not checked, because ${reason}`)
      expect(stdout + stderr).not.toMatch(REASSURES)
    }
  })

  test('is named beside the files that were checked, and so is one that the configuration leaves out', () => {
    const repo = Repo.with({...FILES, '.eolint.yml': 'exclude: [b.c]\n', 'b.c': 'b\r\n'})
    expect(repo.eolint('a.c', 'b.c', 'x.tgz').stdout).toMatch(
      /^No problems in 1 file.\n`x.tgz` was not checked.*\n`b.c` was not checked, because the setting/,
    )
    expect(repo.eolint().stdout).not.toContain('not checked')
  })

  test('is not called free of problems by explain', () => {
    const {stdout} = new Folder().write(FILES).eolint('explain', 'x.tgz')
    expect([stdout.includes('Unpack it'), REASSURES.test(stdout)]).toEqual([true, false])
  })
})

describe("a package's bin that git ignores", () => {
  const manifest = bin => `${JSON.stringify({bin})}\n`
  const PACKAGE = {...UNPINNED_OFF, '.gitignore': 'dist\nnode_modules\n'}

  test.each([{}, {'core.autocrlf': 'true'}])('is checked and fixed on disk, with %j', config => {
    const repo = Repo.with(
      {...PACKAGE, 'a/package.json': manifest({a: './dist/a.js', b: 'dist/b.js'})},
      config,
    )
    repo.write({'a/dist/a.js': CRLF_COMMAND, 'a/dist/other.js': CRLF_COMMAND})
    for (const args of [[], ['a']]) expect(repo.found(...args)).toEqual(['a/dist/a.js:1 script-cr'])
    for (const args of [['--rev=main'], ['--exclude=dist'], ['.gitignore']])
      expect(repo.found(...args)).toEqual([])
    expect(repo.eolint('list').stdout).not.toContain('a.js')

    expect(repo.eolint('fix').status).toBe(0)
    expect(repo.read('a/dist/a.js')).toMatch(/^#!\/usr\/bin\/env node\n/)
    expect(repo.git('status', '--porcelain')).toBe('')
  })

  test('is left alone outside the repository, in its git folder, in a dependency and behind a link', () => {
    const outer = new Folder().write({'a.js': CRLF_COMMAND})
    const paths = ['../a.js', '.git/a.js', 'node_modules/a.js', 'dist/a.js']
    const repo = new Repo(`${outer.dir}/repo`).write({...PACKAGE, 'package.json': manifest(paths)}).init()
    repo.write({'.git/a.js': CRLF_COMMAND, 'node_modules/a.js': CRLF_COMMAND, dist: symlink('..')})
    expect(repo.found()).toEqual([])
  })

  linuxTest("stops `npm pack` under the guide's recipe, and the fix lets it go on", () => {
    const recipe = JSON.parse(block('"prepack"'))
    const scripts = {...recipe.scripts, build: 'mkdir -p dist && cp cli.txt dist/cli.js'}
    const text = JSON.stringify({name: 'tool', version: '1.0.0', files: ['dist'], ...recipe, scripts})
    const repo = Repo.with({'.gitignore': 'dist\ncli.txt\n', 'package.json': text})
    repo.write({'cli.txt': CRLF_COMMAND})
    const pack = (flags = '') => bash(repo.dir, `npm pack --offline --no-update-notifier ${flags}`, {})
    const checkTarball = () => {
      const folder = new Folder()
      renameSync(repo.path('tool-1.0.0.tgz'), folder.path('tool-1.0.0.tgz'))
      return bash(folder.dir, block('# Check a tarball')).status
    }

    const refused = pack()
    expect([refused.status, refused.stdout]).toEqual([1, expect.stringContaining('script-cr')])
    pack('--ignore-scripts')
    expect(checkTarball()).toBe(1)

    repo.write({'package.json': text.replace('eolint check', 'eolint fix')})
    expect(pack().status).toBe(0)
    expect(checkTarball()).toBe(0)
  })
})

describe('explain', () => {
  test('follows a symlink to its file, and no fix does', () => {
    const script = 'node_modules/x/cli.js'
    const repo = Repo.with({'.gitignore': 'node_modules\n'}).write({
      [script]: executable(CRLF_COMMAND),
      'node_modules/alias': symlink('x'),
      'node_modules/.bin/x': symlink('../alias/cli.js'),
    })
    const {stdout} = repo.eolint('explain', 'node_modules/.bin/x')
    expect(stdout).toContain('error[script-cr]')
    expect(stdout).toContain(`eolint fix --unsafe ${script}`)
    expect(stdout).not.toMatch(REASSURES)

    repo.eolint('fix', '--unsafe', 'node_modules/.bin/x')
    expect(repo.read(script)).toEqual(executable(CRLF_COMMAND))
  })

  test('follows a symlink out of the repository, and a chain of them in a commit', () => {
    const outside = new Folder().write({run: executable(CRLF_SCRIPT)})
    const repo = Repo.with({a: symlink('d/b'), 'd/b': symlink('../c'), c: executable(CRLF_SCRIPT)})
    repo.write({c: executable(SCRIPT), out: symlink(`${outside.dir}/run`)})
    expect(repo.eolint('explain', '--rev=main', 'a').stdout).toContain('error[script-cr]')
    expect(repo.eolint('explain', '--uncommitted', 'out').stdout).toContain('error[script-cr]')
  })

  test('says that a symlink leads to no file', () => {
    const repo = Repo.with({gone: symlink('nothing'), circle: symlink('circle'), folder: symlink('.')})
    for (const name of ['gone', 'circle', 'folder']) {
      for (const flags of [[], ['--rev=main']]) {
        expect(repo.eolint('explain', ...flags, name).stdout).toContain('leads to no file')
      }
    }
  })

  test.each([
    [{Dockerfile: 'FROM debian\nCOPY --chmod=755 a.sh /a.sh\nENTRYPOINT ["/a.sh"]\n'}, 'echo a\n'],
    [{Dockerfile: 'FROM debian\nCOPY a.sh /a.sh\nENTRYPOINT ["/a.sh"]\n'}, executable('echo a\n')],
    [{Makefile: 'all:\n\t./a.sh\n'}, executable('echo a\n')],
  ])('reports a file without a shebang that %j runs, and lets it keep its bit', (caller, script) => {
    const {stdout} = Repo.with({...UNPINNED_OFF, ...caller, 'a.sh': script}).eolint('explain', 'a.sh')
    expect(stdout).toMatch(/called by[^]*\[executable-not-script\][^]*add a shebang/)
    expect(stdout).not.toMatch(/chmod.-x|no problems/i)
  })

  linuxTest.each([
    ['#!/usr/bin/env no-such-tool', 'no `no-such-tool` on its PATH'],
    ['#!/usr/bin/env -S no-such-tool -x', 'no `no-such-tool` on its PATH'],
    ['#!/usr/bin/no-such-tool', 'no `/usr/bin/no-such-tool`'],
  ])('says that this machine lacks the interpreter of %s, which is no finding', (shebang, lack) => {
    const folder = new Folder().write({run: executable(`${shebang}\n`)})
    const {status, stdout} = folder.eolint('explain', 'run')
    expect([status, stdout]).toEqual([0, expect.stringContaining(`This machine has ${lack}`)])
    expect(stdout).not.toMatch(REASSURES)
    expect(folder.report().findings).toEqual([])
  })

  test.each([SCRIPT, '#!/usr/bin/env sh\n'])('finds no problems in %j', text => {
    expect(new Folder().write({run: executable(text)}).eolint('explain', 'run').stdout).toMatch(REASSURES)
  })
})

test('the list of rules says when a rule applies, where its level alone would mislead', () => {
  const {stdout} = new Folder().eolint('rules')
  expect(stdout).toMatch(/^bom +off .* an error in a shell script/m)
  for (const id of ['final-newline', 'shebang-required', 'shebang-forbidden', 'shebang-interpreter']) {
    expect(stdout).toMatch(new RegExp(`^${id} +error .* It is off `, 'm'))
  }
})
