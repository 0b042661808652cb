import {describe, expect, test} from '@jest/globals'
import {BOM, Repo, utf16be, utf16le} from '../support/repo'

/** The line that decides the ending of a mixed file, which is wrong under any policy but `ignore`. */
function decider(files, name = 'a.txt', ...flags) {
  const {findings} = Repo.with({...files, [name]: 'a\nb\r\n'}).report('--rev', 'HEAD', name, ...flags)
  const {policy, line} = findings.find(({rule}) => rule === 'line-ending') ?? {}
  return policy
    ? `${line === 1 ? 'crlf' : 'lf'} ${policy.file ?? 'built in'}${policy.line ? `:${policy.line}` : ''}`
    : 'ignore'
}

describe('the first source with an opinion wins', () => {
  const named = {
    '.gitattributes': '# Endings\n*.txt eol=lf\n',
    '.editorconfig': '[*.txt]\nend_of_line = crlf\n',
    '.hgeol': '[patterns]\n**.txt = LF\n',
  }
  const catchAll = {
    '.gitattributes': '* eol=lf\n',
    '.editorconfig': '[**]\nend_of_line = crlf\n',
    '.hgeol': '[patterns]\n** = LF\n',
  }
  const from = (files, index) => Object.fromEntries(Object.entries(files).slice(index))
  const overrides = 'overrides:\n  - {files: [a.txt], eol: lf}\n  - {files: ["*.txt"], eol: crlf}\n'

  test.each<any>([
    ['the last override', {...from(named, 1), '.eolint.yml': overrides}, 'crlf .eolint.yml:3'],
    ['named attributes', named, 'lf .gitattributes:2'],
    ['a named section', from(named, 1), 'crlf .editorconfig:2'],
    ['a named Mercurial pattern', {...from(named, 2), '.eolint.yml': 'eol: crlf\n'}, 'lf .hgeol:2'],
    ['the setting', {...from(catchAll, 2), '.github/eolint.yml': 'eol: crlf\n'}, 'crlf .github/eolint.yml:1'],
    ['catch-all attributes', catchAll, 'lf .gitattributes:1'],
    ['a catch-all section', from(catchAll, 1), 'crlf .editorconfig:2'],
    ['a catch-all Mercurial pattern', from(catchAll, 2), 'lf .hgeol:2'],
    ['the default', {}, 'lf built in'],
    ['named -text', {'.gitattributes': '* eol=lf\n*.txt -text\n'}, 'ignore'],
    ['not a catch-all -text', {'.gitattributes': '* -text\n'}, 'lf built in'],
    ['legacy crlf=input', {'.gitattributes': '*.txt crlf=input\n', ...from(named, 1)}, 'lf .gitattributes:1'],
    ['unset', {'.editorconfig': '[*]\nend_of_line = lf\n[a.*]\nend_of_line = unset\n'}, 'ignore'],
    [
      'native, as the repository stores it',
      {'.hgeol': '[patterns]\nre:.*\\.txt$ = native\n[repository]\nnative = CRLF\n'},
      'crlf .hgeol:2',
    ],
  ])('%s', (_, files, expected) => expect(decider(files)).toBe(expected))

  test('in a long file the last match still wins, whatever part of the path each pattern names', () => {
    const others = Array.from({length: 20}, (_, index) => `d${index}/*.x${index} -text\n`).join('')
    for (const last of ['a.txt', '*.txt', 'sub/**', '/sub/a.txt', '*/a.txt', '*t']) {
      expect(
        decider({'.gitattributes': `${others}a* -text\nsub/* -text\n${last} text eol=lf\n`}, 'sub/a.txt'),
      ).toBe('lf .gitattributes:23')
    }
  })

  test('the file type outranks the setting, and the flag the configuration', () => {
    expect(decider({}, 'a.bat', '--eol', 'lf')).toBe('crlf built in')
    expect(decider({'.eolint.yml': 'eol: lf\n'}, 'a.txt', '--eol', 'CRLF')).toBe('crlf --eol')
  })

  test('`*` in a folder is named, and `root` hides the files above', () => {
    expect(decider({'sub/.editorconfig': '[*]\nend_of_line = lf\n'}, 'sub/a.bat')).toBe(
      'lf sub/.editorconfig:2',
    )
    expect(
      decider({...from(named, 1), '.hgeol': '', 'sub/.editorconfig': 'root = true\n'}, 'sub/a.txt'),
    ).toBe('lf built in')
  })
})

describe('a policy file reads the same however it was saved', () => {
  const SAVED = {
    'a byte-order mark': text => BOM + text,
    'UTF-16': utf16le,
    'UTF-16, big-endian, with CRLF': text => utf16be(text.replaceAll('\n', '\r\n')),
    'UTF-16 without a BOM': text => utf16le(text).slice(2),
    CRLF: text => text.replaceAll('\n', '\r\n'),
    'tabs and trailing blanks': text => text.replace(/ {1,2}/g, '\t').replaceAll('\n', ' \n'),
    'no-break spaces': text => text.replaceAll(': ', ':\xc2\xa0'),
    'no final newline': text => text.trimEnd(),
    capitals: text =>
      text.replace(/end_of_line|crlf|overrides|eol(?=:)|patterns/g, word => word.toUpperCase()),
  }
  const CLEAN = {
    '.gitattributes': '*.txt -text\n',
    '.editorconfig': '[*.txt]\nend_of_line = crlf\n',
    '.hgeol': '[patterns]\n**.txt = crlf\n',
    '.eolint.yml': 'overrides:\n  - files: [a.txt]\n    eol: crlf\n',
  }
  test.each(Object.entries(CLEAN))('%s', (name, text) => {
    const clean = decider({[name]: text})
    expect(clean).not.toBe('lf built in')
    for (const [how, save] of Object.entries(SAVED))
      expect([how, decider({[name]: save(text)})]).toEqual([how, clean])
  })

  test('where git itself reads it otherwise, a message names the cause', () => {
    const said = text =>
      Repo.with({'.gitattributes': text})
        .report()
        .findings.find(({rule}) => rule === 'policy-syntax')?.message
    expect(said(utf16le('* text\n'))).toMatch(/UTF-16, so git reads none of it/)
    expect(said(`${BOM}* text\n`)).toMatch(/byte-order mark/)
    expect(said(`* text\n${utf16le('*.a -text\r\n')}`)).toMatch(/PowerShell/)
    expect(said(`${BOM}# Endings\n* text\n`)).toBeUndefined()
  })
})

test("the machine's own attributes count on disk, and not for a commit", () => {
  const repo = Repo.with({'a.txt': 'a\r\n'}).write({'.git/info/attributes': '*.txt -text\n'})
  expect([repo.found(), repo.found('--rev', 'HEAD')]).toEqual([[], ['a.txt:1 line-ending']])
})
