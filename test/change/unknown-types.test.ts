// A conversion that nobody asked for is safe only for a reason.
import {expect, test} from '@jest/globals'
import {cases, changes, several} from '../support/cases'
import {executable as x, Repo} from '../support/repo'

const README = {'README.md': 'a\n'}
const each = (paths, file) => Object.fromEntries(paths.map(path => [path, file]))
const heldBack = (...paths) => ({found: paths.map(path => `${path}:1 line-ending unsafe`), status: 0})
const converted = (...paths) => ({
  found: paths.map(path => `${path}:1 line-ending safe`),
  fixed: each(paths, 'a\n'),
})

// Sorted, as findings are.
const KNOWN = [
  '.babelrc',
  'A.JAVA',
  'Dockerfile.dev',
  'LICENSE',
  'Makefile.in',
  'a.conf',
  'a.ex',
  'a.md',
  'a.toml',
  'a.xsd',
  'a.yml.example',
  'go.mod',
]
// Unknown; data to linguist; code that counts bytes or drives a machine; claimed by code and by data alike.
const UNKNOWN = ['a.fa', 'a.fa.in', 'a.gcode', 'a.log.1', 'a.obj', 'a.ps', 'a.qqq', 'a.srt', 'genome']

changes({
  'code, markup, configuration and prose are converted': {
    base: README,
    files: each(KNOWN, 'a\r\n'),
    ...converted(...KNOWN),
  },
  'any other new file gets a warning and keeps its bytes': {
    base: README,
    files: each(UNKNOWN, 'a\r\n'),
    ...heldBack(...UNKNOWN),
    says: /does not know this type of file.*eolint allow/,
  },
  'so does one that is mixed, or has CR': {
    base: README,
    files: {'a.qqq': 'a\r\nb\n', 'b.qqq': 'a\rb\r'},
    ...heldBack('a.qqq', 'b.qqq'),
  },
  'any type gets back the ending that it had': {
    base: {'a.qqq': 'b\n', 'b.www': 'a\r\n'},
    files: {'a.qqq': 'a\r\n', 'b.www': 'a\r\nb\n'},
    found: ['a.qqq:1 line-ending safe', 'b.www:2 line-ending safe'],
    fixed: {'a.qqq': 'a\n', 'b.www': 'a\r\nb\r\n'},
  },
  'a file that had no ending has none to get back': {
    base: {'a.qqq': 'a'},
    files: {'a.qqq': 'a\r\n'},
    ...heldBack('a.qqq'),
  },
  'a file that cannot work is converted, whatever its name': {
    base: README,
    files: {'.env.qqq': 'A=1\r\n', 'run.qqq': x('#!/usr/bin/python3\r\na\r\n')},
    found: ['.env.qqq:1 line-ending safe', 'run.qqq:1 script-cr safe'],
    fixed: {'.env.qqq': 'A=1\n', 'run.qqq': x('#!/usr/bin/python3\na\n')},
  },
  'the convention of its type is a reason, for either ending': {
    base: {...several('maps/*.qqq', 'x\n'), ...several('*.www', 'x\r\n')},
    files: {'new/a.qqq': 'a\r\n', 'z.www': 'a\r\nb\n'},
    found: ['new/a.qqq:1 line-ending safe', 'z.www:2 line-ending safe'],
    fixed: {'new/a.qqq': 'a\n', 'z.www': 'a\r\nb\r\n'},
  },
  'that of other types is none, and files without an extension are no type': {
    base: {...several('*.c', 'x\n'), ...several('*', 'x\n'), ...several('*.qqq', 'x\n', 2)},
    files: each(['a.qqq', 'genome'], 'a\r\n'),
    ...heldBack('a.qqq', 'genome'),
  },
})

changes(
  Object.fromEntries(
    Object.entries<any>({
      'a catch-all': {base: {'.editorconfig': '[*]\nend_of_line = lf\n'}},
      'an attribute': {base: {'.gitattributes': '* text=auto\n'}},
      'a level under rules': {base: {'.eolint.yml': 'rules: {line-ending: error}\n'}},
      'a flag': {base: README, flags: ['--eol', 'lf']},
      '--no-only-new': {base: README, flags: ['--no-only-new']},
    }).map(([name, how]) => [
      `${name} is reason enough`,
      {...how, files: {'a.qqq': 'a\r\n'}, ...converted('a.qqq')},
    ]),
  ),
)

cases({'a whole tree needs no reason': {files: {'a.qqq': 'a\r\n'}, ...converted('a.qqq')}})

test('--unsafe converts a file of an unknown type', () => {
  const repo = Repo.withTopic(README, {'a.qqq': 'a\r\n'})
  repo.eolint('fix', '--unsafe', '--base', 'main')
  expect(repo.commitAll()).toEqual({...README, 'a.qqq': 'a\n'})
})
