import {expect, test} from '@jest/globals'
import {cases} from '../support/cases'
import {executable as x, Repo, utf16le} from '../support/repo'

const CONFLICT = ['.gitattributes:1 policy-conflict none']

cases({
  'eol against what files want: one finding for the line, and the files are left alone': {
    files: {'.gitattributes': '* text=auto eol=lf\n', 'a.bat': 'a\r\n', 'b.cmd': '@b\n'},
    found: CONFLICT,
    says: /1 other file.*`\*\.bat text=auto eol=crlf`, `\*\.cmd text=auto eol=crlf`/,
  },
  'a pattern of the same rank in another file': {
    files: {
      '.gitattributes': '*.cs eol=lf\n',
      '.editorconfig': '[*.cs]\nend_of_line = crlf\n',
      'a.cs': 'a\n',
    },
    found: CONFLICT,
    says: /disagrees with `\.editorconfig:2`/,
  },
  'a named attribute simply outranks a catch-all': {
    files: {'.gitattributes': '*.cs eol=crlf\n', '.editorconfig': '[*]\nend_of_line = lf\n', 'a.cs': 'a\n'},
  },
  'CRLF for a script': {
    files: {'.gitattributes': '*.py eol=crlf\n', 'a.py': x('#!/usr/bin/python3\n')},
    found: CONFLICT,
    says: /cannot run/,
  },
  'plain text on data': {
    files: {'.gitattributes': '* text\n', 'a.csv': 'a\r\n'},
    found: CONFLICT,
    says: /`\/a\.csv -text`/,
  },
  'plain text on a binary': {
    files: {'.gitattributes': '* eol=lf\n', 'a.png': '\x89PNG\r\n'},
    found: ['.gitattributes:1 policy-conflict safe'],
    says: /`\*\.png binary`/,
    fixed: {'.gitattributes': '* eol=lf\n*.png binary\n'},
  },
  'plain text on UTF-16': {
    files: {'.gitattributes': '*.rc text\n', 'a.rc': utf16le('a\r\n')},
    found: CONFLICT,
  },
  'text=auto spares all three': {
    files: {
      '.gitattributes': '* text=auto\n',
      'a.csv': 'a\r\n',
      'a.png': '\x89PNG\r\n',
      'a.rc': utf16le('a\r\n'),
    },
  },
})

const PNG = '\x89PNG\r\n\x1a\n\0\0\0\rIHDR'
const verdicts = ({findings}) => findings.map(({level, fix}) => `${level} ${fix}`)

test.each<any>([
  ['a type', '* text eol=lf\n', {'a.png': PNG, 'b/c.png': '\0'}, '*.png binary\n'],
  ['a file of no known type', '* text\n', {'a b.dat': '\0\r\n', 'c.dat': 'a\n'}, '"/a b.dat" binary\n'],
  [
    'a type that also has text',
    '* text\n',
    {'a.pdf': '%PDF-1.4\r\n', 'b.pdf': '%PDF-1.4\n'},
    '/a.pdf binary\n',
  ],
  ['a type with a diff driver', '*.png diff=exif\n* text\n', {'a.png': PNG}, '*.png -text\n'],
  ['a last paragraph with a comment', '# Text\n* text', {'a.png': PNG}, '\n\n*.png binary\n'],
])('the fix rescues binaries with a line at the end: %s', (_, attributes, files, added) => {
  const repo = Repo.with({'.gitattributes': attributes, ...files})
  expect(verdicts(repo.report()).filter(verdict => verdict !== 'warning none')).toEqual(['error safe'])
  expect(repo.eolint('fix').status).toBe(0)
  repo.git('add', '--renormalize', '.')
  expect(repo.commitAll()).toEqual({'.gitattributes': attributes + added, ...files})
})

test('the line goes into the nested file that has the plain text', () => {
  const repo = Repo.with({'a/.gitattributes': '* text\n', 'a/b.bin2': '\0\r\n'})
  repo.eolint('fix')
  expect(repo.read('a/.gitattributes')).toBe('* text\n/b.bin2 binary\n')
})

test('a copy that the checkout has corrupted gets no fix, which would store it', () => {
  const clone = Repo.with({'.gitattributes': '* text\n', 'a.png': PNG}).clone('--config=core.autocrlf=true')
  const report = clone.report()
  expect([verdicts(report), report.findings[0].remedy]).toEqual([
    ['error none'],
    expect.stringContaining('that copy is corrupt'),
  ])
})

test('a new binary without CRLF keeps its warning, even once the others are rescued', () => {
  const damaged = PNG.replace('\r\n', '\n')
  const repo = Repo.withTopic({'.gitattributes': '* text eol=lf\n'}, {'a.png': PNG, 'b.png': damaged})
  expect(verdicts(repo.report('--base', 'main'))).toEqual(['error safe', 'warning none'])

  repo.eolint('fix', '--base', 'main')
  repo.commitAll()
  expect(repo.report('--base', 'main').findings).toMatchObject([
    {level: 'warning', fix: 'none', remedy: expect.stringMatching(/binary`; then add the original/)},
  ])
})
