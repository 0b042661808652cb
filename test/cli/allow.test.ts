import {existsSync} from 'node:fs'
import {describe, expect, test} from '@jest/globals'
import {follow} from '../support/advice'
import {BOM, CRLF_SCRIPT, dos, executable, Folder, Repo, SCRIPT, utf16le} from '../support/repo'
import {eolint} from '../support/shell'

const WRONG = {'a.c': 'a\r\n', 'b.c': 'b\r\n'}
const ITEM = "- files: ['/a.c']\n  eol: crlf\n"
const FLOW = "{files: ['/a.c'], eol: crlf}"
const indented = (text, indent = '  ') => text.replace(/^(?=.)/gm, indent)
const ofOthers = repo => repo.found().filter(text => !/eolint\.yml/.test(text))

describe('the configuration keeps its comments, layout and endings', () => {
  const OLD = 'overrides:\n  # why\n  - files: [x]\n    eol: lf # so\n'
  test.each([
    ['no such key', '# mine\neol: lf # always\n', `# mine\neol: lf # always\noverrides:\n${indented(ITEM)}`],
    ['no final newline', 'eol: lf', `eol: lf\noverrides:\n${indented(ITEM).trimEnd()}`],
    ['nothing', '', `overrides:\n${indented(ITEM)}`],
    ['only a comment', '# mine\n', `# mine\noverrides:\n${indented(ITEM)}`],
    ['an empty key', 'overrides:\neol: lf\n', `overrides:\n${indented(ITEM)}eol: lf\n`],
    ['a list, and more below it', `${OLD}\n# next\neol: lf\n`, `${OLD}${indented(ITEM)}\n# next\neol: lf\n`],
    [
      'a list with no indent',
      'overrides:\n- {files: [x], eol: lf}\n',
      `overrides:\n- {files: [x], eol: lf}\n${ITEM}`,
    ],
    ['an empty list', 'overrides: [] # none\n', `overrides: [${FLOW}] # none\n`],
    [
      'a list on one line',
      'overrides: [{files: [x], eol: lf}]\n',
      `overrides: [{files: [x], eol: lf}, ${FLOW}]\n`,
    ],
    ['braces around all', '{"eol": "lf"}\n', `{"eol": "lf", overrides: [${FLOW}]}\n`],
    ['a key in capitals', 'Overrides:\n', `Overrides:\n${indented(ITEM)}`],
    ['an end marker', '---\neol: lf\n...\n', `---\neol: lf\noverrides:\n${indented(ITEM)}...\n`],
    ['a byte-order mark and CRLF', BOM + dos(OLD), BOM + dos(OLD + indented(ITEM))],
    ['UTF-16', utf16le(dos(OLD)), utf16le(dos(OLD + indented(ITEM)))],
    ['Latin-1', '# caf\xe9\n', `# caf\xe9\noverrides:\n${indented(ITEM)}`],
    [
      'tabs',
      'overrides:\n\t- {files: [x], eol: lf}\n',
      `overrides:\n\t- {files: [x], eol: lf}\n${indented(ITEM, '\t')}`,
    ],
  ])('with %s', (_, before, after) => {
    const folder = new Folder().write({...WRONG, '.eolint.yml': before})
    expect(folder.eolint('allow', 'a.c')).toMatchObject({status: 0, stderr: ''})
    expect(folder.read('.eolint.yml')).toBe(after)
    expect(ofOthers(folder)).toEqual(['b.c:1 line-ending'])
  })
})

test('it writes to the configuration in use', () => {
  const repo = Repo.with({...WRONG, '.github/eolint.yml': 'eol: lf\n', 'ci/other.yml': 'eol: lf\n'})
  expect(repo.eolint('allow', 'a.c').stdout).toContain('Allowed 1 file in `.github/eolint.yml`.')
  expect(existsSync(repo.path('.eolint.yml'))).toBe(false)
  expect(repo.found()).toEqual(['b.c:1 line-ending'])

  repo.eolint('allow', '--config', 'ci/other.yml', 'b.c')
  expect(repo.found('--config', 'ci/other.yml')).toEqual(['a.c:1 line-ending'])
})

test('a new configuration has the ending that the policy asks of it', () => {
  const repo = Repo.with({'.editorconfig': '[*]\r\nend_of_line = crlf\r\n', 'a.c': 'a\n'})
  repo.eolint('allow', 'a.c')
  expect(repo.read('.eolint.yml')).toBe("overrides:\r\n  - files: ['/a.c']\r\n    eol: lf\r\n")
  expect(repo.found()).toEqual([])
})

test('each file gets the narrowest override, and a second run adds nothing', () => {
  const repo = Repo.with({
    '.editorconfig': '[*.txt]\ninsert_final_newline = true\n',
    'd/crlf.c': 'a\r\n',
    'd/crlf.h': 'a\r\n',
    'd/fine.c': 'a\n',
    'd/mixed.c': 'a\r\nb\n',
    'd/open.txt': 'a',
    'd/run': SCRIPT,
    'crlf.c': 'a\r\n',
  })
  repo.eolint('allow', 'd')
  const written = `overrides:
  - files: ['/d/crlf.c', '/d/crlf.h']
    eol: crlf
  - files: ['/d/mixed.c']
    eol: ignore
  - files: ['/d/open.txt']
    final-newline: false
  - files: ['/d/run']
    rules: {script-not-executable: off}
`
  expect(repo.read('.eolint.yml')).toBe(written)
  expect(repo.found()).toEqual(['crlf.c:1 line-ending'])
  expect(repo.eolint('allow', 'd')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('nothing to allow'),
  })
  expect(repo.read('.eolint.yml')).toBe(written)
})

test('a name is taken as it is, from any folder, and its namesakes keep their findings', () => {
  const names = ['[a].c', '*.c', '{a,b}.c', "it's #1.c", 'a\\b.c', 'a`b.c', '!a.c', 'ü.c', '\udcff.c', 'a.c ']
  const others = ['a.c', 'd/a.c', 'd/b.c', 'd/e/!a.c']
  const all = [...names.map(name => `d/${name}`), ...others]
  const repo = Repo.with(Object.fromEntries(all.map(path => [path, 'a\r\n'])))
  const input = Buffer.concat(
    names.map(name => Buffer.concat([repo.path(`d/${name}`).subarray(repo.dir.length + 3), Buffer.of(0)])),
  )
  expect(eolint(`${repo.dir}/d`, ['allow', '--files-from', '-', '-z'], {input}).status).toBe(0)
  expect(repo.found()).toEqual(others.map(path => `${path}:1 line-ending`))
})

test('with --staged it stages the configuration, but not along with other edits', () => {
  const repo = Repo.with({'a.c': 'a\n', 'b.c': 'b\n'}).write({'a.c': 'A\r\n', 'b.c': 'B\r\n'})
  repo.git('add', '.')
  expect(repo.eolint('allow', '--staged', 'a.c').stdout).toContain('It is staged.')
  expect(repo.found('--staged')).toEqual(['b.c:1 line-ending'])

  repo.write({'.eolint.yml': `# unfinished\n${repo.read('.eolint.yml')}`})
  expect(repo.eolint('allow', '--staged', 'b.c').stdout).toContain('Add it to your next commit.')
  expect(repo.git('show', ':.eolint.yml')).not.toContain('unfinished')
})

describe('it writes nothing', () => {
  const refusal = (files, ...args) => {
    const repo = Repo.with({...WRONG, ...files})
    const {status, stderr} = repo.eolint('allow', ...args)
    expect({status, changed: repo.git('status', '--porcelain', '--', '.eolint.yml')}).toEqual({
      status: 2,
      changed: '',
    })
    return {repo, stderr}
  }

  test('if one of the files cannot work as it is', () => {
    const {repo, stderr} = refusal({run: executable(CRLF_SCRIPT)}, 'a.c', 'run')
    expect(stderr).toContain('`run` cannot work as it is')
    follow(repo, stderr)
    expect(repo.found('run')).toEqual([])
  })

  test('if only .gitattributes can settle it', () => {
    const {repo, stderr} = refusal({'.gitattributes': '*.c text\n'}, '--rev', 'HEAD', 'a.c')
    expect(stderr).toContain('comes from .gitattributes')
    follow(repo, stderr.replace('Add', 'add'))
    repo.git('commit', '--quiet', '--message=keep', '.gitattributes')
    expect(repo.found('--rev', 'HEAD')).toEqual(['b.c:1 line-ending'])
  })

  test.each([
    ['without a path', {}, [], 'no file is named'],
    ['for a file that is not there', {}, ['c.c'], 'c.c'],
    ['into a broken configuration', {'.eolint.yml': 'eol: [\n'}, ['a.c'], '.eolint.yml'],
    [
      'into a list that is an alias',
      {'.eolint.yml': 'exclude: &none []\noverrides: *none\n'},
      ['a.c'],
      "files: ['/a.c']",
    ],
  ])('%s', (_, files, args, said) => {
    expect(refusal(files, ...args).stderr).toContain(said)
  })
})
