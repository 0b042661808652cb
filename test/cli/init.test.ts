import {expect, test} from '@jest/globals'
import {several} from '../support/cases'
import {BOM, dos, executable as x, Repo, SCRIPT, symlink, utf16le} from '../support/repo'

const scripts = (folder, count = 3) => several(`${folder}*`, x(SCRIPT), count)
const named = folder => Object.keys(scripts(folder)).map(path => `/${path} text=auto eol=lf`)

test.each<any>([
  [
    'a folder of scripts',
    {...scripts('bin/', 77), 'bin/a.sh': 'a\n', 'bin/to': symlink('n0')},
    ['/bin/* text=auto eol=lf'],
  ],
  ['folders of scripts', {...scripts('a/bin/'), ...scripts('a/bin/b/', 1)}, ['/a/bin/** text=auto eol=lf']],
  ['other files beneath it', {...scripts('bin/'), 'bin/doc/a.md': 'a\n'}, ['/bin/* text=auto eol=lf']],
  ['a blank in its name', scripts('my bin/'), ['"/my bin/*" text=auto eol=lf']],
  ['another file in it', {...scripts('bin/'), 'bin/README': 'a\n'}, named('bin/')],
  ['an empty file in it', {...scripts('bin/'), 'bin/.keep': ''}, named('bin/')],
  [
    'an excluded file in it',
    {...scripts('bin/'), 'bin/a.dat': 'a\r\n', '.eolint.yml': 'exclude: ["*.dat"]\n'},
    named('bin/'),
  ],
  ['the root', scripts(''), named('')],
])('init names scripts by their folder only if that reaches no other file: %s', (_, files, lines) => {
  const repo = Repo.with(files)
  repo.eolint('init', '--write')
  expect(repo.read('.gitattributes').match(/^"?\/.*/gm)).toEqual(lines)
  expect(repo.report().findings).toEqual([])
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
  ['the old crlf attribute', '*.dat -crlf\n', {'a.dat': 'a\r\n'}, []],
  ['an eol with no text', '*.txt eol=crlf\n', {'vendor/a.txt': 'a\n', 'vendor/b.c': 'b\n'}, ['* text=auto']],
  [
    'test data among batch files',
    '* text=auto\n',
    {'a.bat': 'a\n', 'testdata/a.bat': 'a\n'},
    ['*.bat text eol=crlf', '/testdata/** !eol'],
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
