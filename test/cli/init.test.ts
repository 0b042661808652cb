import {expect, test} from '@jest/globals'
import {several} from '../support/cases'
import {BOM, dos, executable as x, Repo, SCRIPT, symlink, utf16le} from '../support/repo'

const scripts = (folder, count = 4) => several(`${folder}*`, x(SCRIPT), count)
const pair = pattern => [`${pattern} text=auto eol=lf`, `${pattern}.* !text !eol`]

test.each<any>([
  [
    'a folder of scripts',
    {...scripts('bin/', 77), 'bin/a.sh': 'a\n', 'bin/to': symlink('n0')},
    pair('/bin/*'),
  ],
  ['folders of scripts', {...scripts('a/bin/'), ...scripts('a/bin/b/', 1)}, pair('/a/bin/**/*')],
  ['a blank in its name', scripts('my bin/'), ['"/my bin/*" text=auto eol=lf', '"/my bin/*.*" !text !eol']],
  ['a few scripts', scripts('bin/', 2), ['/bin/n0 text=auto eol=lf', '/bin/n1 text=auto eol=lf']],
  [
    'an excluded file in it',
    {...scripts('bin/'), 'bin/data': 'a\r\n', '.eolint.yml': 'exclude: [data]\n'},
    [...pair('/bin/*'), '/bin/data !text !eol'],
  ],
])('init names many scripts by their folder: %s', (_, files, lines) => {
  const repo = Repo.with(files)
  repo.eolint('init', '--write')
  expect(repo.read('.gitattributes').match(/^"?\/.*/gm)).toEqual(lines)
  expect(repo.report().findings).toEqual([])
})

test('init gives -text only to files that are stored with CRs, and says what each line is for', () => {
  const files = {
    'vendor/a.c': 'a\n',
    'vendor/b.c': 'b\r\n',
    'a.patch': '-a\n',
    'a.png': '\0',
    'a.bat': 'a\r\n',
  }
  const clone = Repo.with(files).clone('--config=core.autocrlf=true')
  clone.eolint('init', '--write')
  expect(clone.read('.gitattributes').split('\n\n')).toEqual([
    '# Git stores text with LF, and gives each checkout the ending of its platform.\n* text=auto',
    '# These get CRLF in every checkout.\n*.bat text=auto eol=crlf',
    '# These are stored with LF, and no checkout may add CRs.\n*.patch text=auto eol=lf\n/vendor/** text=auto eol=lf',
    '# Git must keep the exact bytes of these.\n/vendor/b.c -text',
    '# Git must never convert these, even if they look like text.\n*.png binary\n',
  ])
})

test('init takes only lf for --eol, and repeats it in its advice', () => {
  const repo = Repo.with({'a.js': 'a\n'})
  expect(repo.eolint('init', '--eol', 'lf').stdout).toMatch(/\* text=auto eol=lf[^]*init --write --eol lf/)
  expect(repo.eolint('init', '--eol', 'crlf').status).toBe(2)
})

test('init leaves a generated file alone, and shows the lines', () => {
  const repo = Repo.with({'.gitattributes': '# Do not edit.\n', 'a.js': 'a\n'})
  expect(repo.eolint('init', '--write').stdout).toMatch(/\* text=auto[^]*is generated/)
  expect(repo.read('.gitattributes')).toBe('# Do not edit.\n')
})

const MODULE = 'Attribute VB_Name = "A"\nSub A()\nEnd Sub\n'
const settingsIn = text => text.split(/\r?\n/).filter(line => /^[^#]/.test(line))

test.each<any>([
  ['nothing is missing', '* text=auto\n*.bas text eol=crlf\n', {'a.bas': MODULE, 'a.png': '\0'}, []],
  ['no catch-all', '*.bas text eol=crlf\n*.dat -text', {'a.bas': MODULE, 'a.dat': 'a\r\n'}, ['* text=auto']],
  ['no line for scripts', '* text=auto\n', {'a.sh': x(SCRIPT)}, ['*.sh text=auto eol=lf']],
  [
    'a line for some scripts',
    '* text=auto\nwin/*.sh -text\n',
    {'a.sh': x(SCRIPT), 'win/a.sh': x(SCRIPT)},
    ['*.sh text=auto eol=lf'],
  ],
  ['a nested line', '* text=auto\n', {'a/.gitattributes': '*.sh eol=lf\n', 'a/a.sh': x(SCRIPT)}, []],
  ['no conversion at all', '* -text\n', {'a.sh': x(SCRIPT), 'a.bat': 'a\r\n'}, []],
  ['the old crlf attribute', '*.dat -crlf\n', {'a.dat': 'a\r\n'}, ['* text=auto', '*.dat !text !eol']],
  [
    'an eol with no text',
    '*.txt eol=crlf\n',
    {'vendor/a.txt': 'a\n', 'vendor/b.c': 'b\n'},
    ['* text=auto', '/vendor/** text=auto eol=lf'],
  ],
  [
    'test data among batch files',
    '* text=auto\n',
    {'a.bat': 'a\n', 'testdata/a.bat': 'a\n'},
    ['/a.bat text=auto eol=crlf', '/testdata/** text=auto eol=lf'],
  ],
])('init adds only the missing lines, and overrides none: %s', (_, existing, files, added) => {
  const repo = Repo.with({...files, '.gitattributes': existing})
  const attributes = () => repo.git('check-attr', 'text', 'eol', '--', ...Object.keys(files)).split('\n')
  const before = attributes().filter(line => !line.endsWith('unspecified'))
  const proposed = repo.eolint('init').stdout
  for (const line of added) expect(proposed).toContain(`    ${line}\n`)

  repo.eolint('init', '--write')
  const written = repo.read('.gitattributes')
  expect(settingsIn(written)).toEqual([...added, ...settingsIn(existing)])
  expect([written.endsWith(existing), attributes()]).toEqual([true, expect.arrayContaining(before)])
  repo.eolint('init', '--write')
  expect(repo.read('.gitattributes')).toBe(written)
})

test("init keeps the file's byte-order mark, heading and endings, and refuses UTF-16", () => {
  const repo = Repo.with({'.gitattributes': BOM + dos('# Ours\n\n*.dat -text\n')})
  repo.eolint('init', '--write')
  expect(repo.read('.gitattributes')).toMatch(
    /^\xef\xbb\xbf# Ours\r\n\r\n#.*\r\n\* text=auto\r\n\r\n\*\.dat -text\r\n$/,
  )

  const wide = utf16le('*.dat -text\n')
  const {status, stderr} = repo.write({'.gitattributes': wide}).eolint('init', '--write')
  expect([status, stderr, repo.read('.gitattributes')]).toEqual([2, expect.stringContaining('UTF-8'), wide])
})

test("init does not count this machine's attributes, and replaces nothing that a sparse checkout hides", () => {
  const workflow = '.github/workflows/eolint.yml'
  const repo = Repo.with({'.gitattributes': '*.dat -text\n', [workflow]: 'name: ours\n', a: 'a\n'})
  repo.write({'.git/info/attributes': '* text=auto\n'}).git('sparse-checkout', 'set', '--no-cone', '/a')
  expect(repo.eolint('init', '--write').stderr).toContain('`git sparse-checkout add .gitattributes`')
  repo.git('sparse-checkout', 'add', '.gitattributes')
  expect(repo.eolint('init', '--write').status).toBe(0)
  const tree = repo.commitAll()
  expect([settingsIn(tree['.gitattributes']), tree[workflow]]).toEqual([
    ['* text=auto', '*.dat -text'],
    'name: ours\n',
  ])
})
