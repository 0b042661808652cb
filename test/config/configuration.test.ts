import {describe, expect, test} from '@jest/globals'
import {compileGlobList} from '../../src/config/glob/parse'
import {Folder, symlink} from '../support/repo'

const YML = '.eolint.yml'

test.each<any>([
  [['vendor'], ['vendor/a', 'lib/vendor/a/b', 'vendor'], ['vendors/a']],
  [['*.min.js'], ['.a.min.js', 'a/b.min.js'], ['a.js']],
  [['/build', 'docs/'], ['build/a', 'a/docs/b'], ['a/build/b']],
  [['src/*.c'], ['src/a.c'], ['src/a/b.c', 'lib/src/a.c']],
  [['src/**/*.{c,h}'], ['src/a.h', 'src/a/b/c.c'], ['src/a.cc']],
  [['lib', '!lib/own', 'lib/own/*.gen'], ['lib/a', 'lib/own/a.gen'], ['lib/own/a']],
  [['!*.md'], ['a.c'], ['a.md']],
  [['[a-c]?\\*'], ['b1*'], ['d1*', 'b1x']],
])('the globs %j', (globs, matched, unmatched) => {
  expect([...matched, ...unmatched].filter(compileGlobList(globs, 'test'))).toEqual(matched)
})

function refusal(files) {
  const folder = new Folder().write({...files, 'a.txt': 'a\r\n'})
  const {status, stdout, stderr} = folder.eolint('fix')
  expect([status, stdout, folder.read('a.txt')]).toEqual([2, '', 'a\r\n'])
  expect(stderr.trimEnd().split('\n')).toHaveLength(2)
  return stderr
}

describe('a wrong configuration is exit 2, with the place and a remedy', () => {
  test.each<any>([
    ['eol: lf\nfinal_newline: true\n', /:2: unknown key `final_newline`\s+Did you mean `final-newline`/],
    ['eol: crfl\n', /:1: `eol` cannot be `crfl`\s+Did you mean `crlf`/],
    ['rules:\n  bom: off\n  script-crlf: off\n', /:3: unknown rule `script-crlf`\s+Did you mean `script-cr`/],
    ['rules: {bom: warn}\n', /Did you mean `warning`/],
    ['overrides:\n  - files: [a]\n    exclude: [b]\n', /:3: unknown key `exclude`/],
    ['overrides:\n  - file: [a]\n', /:2: unknown key `file`\s+Did you mean `files`/],
    ['overrides:\n  - eol: lf\n', /:2: this override has no `files`/],
    ['final-newline: maybe\n', /true or false/],
    ['exclude:\n  - *.min.js\n', /:2: .*alias\s+Put a glob .* in quotes/],
    ['exclude:\n  - !keep\n', /:2: .*\s+Put a glob .* in quotes/],
    ['eol: lf\nEOL: crlf\n', /:2: `EOL` is set twice/],
    ['- eol\n', /map of keys/],
    ['constructor: a\n', /unknown key `constructor`/],
    ['__proto__: {eol: ignore}\n', /unknown key `__proto__`/],
    ['interpreter: "/bin/sh\\nrm x"\n', /one line/],
    ['replace-interpreters: {a: b, b: a}\n', /both a replacement and replaced/],
    ['```yaml\neol: lf\n```\n', /come from Markdown/],
    ['overrides:\n\t- files: [a]\n\teol: lf\n', /:3: .*\s+Indent with spaces/],
    ['include: [a\n', /not valid YAML/],
  ])('%j', (text, message) => expect(refusal({[YML]: text})).toMatch(message))

  test('two of them, one under a near name, or a symlink', () => {
    expect(refusal({[YML]: '', '.github/eolint.yml': ''})).toMatch(/two configurations/)
    expect(refusal({'.eolint.yaml': 'eol: crlf\n'})).toMatch(/Rename it to \.eolint\.yml/)
    expect(refusal({[YML]: symlink('a.txt')})).toMatch(/symlink/)
  })
})

test('an empty file, an empty key, one item for a list and an alias are all fine', () => {
  for (const text of ['', '# Nothing yet\n', 'exclude:\n'])
    expect(new Folder().write({[YML]: text, a: 'a\r\n'}).found()).toHaveLength(1)
  const text = 'exclude: &old legacy\noverrides:\n  - files: *old\n    final-newline: Yes\n'
  expect(new Folder().write({[YML]: text, 'legacy/a': 'a\r\n'}).found()).toEqual([])
})

describe('past a limit, eolint refuses and names it', () => {
  const aliases = Array.from(
    {length: 9},
    (_, level) => `a${level + 1}: &a${level + 1} [${`*a${level},`.repeat(9)}]`,
  )
  test.each<any>([
    ['a policy file', {'.gitattributes': '#'.repeat(1024 * 1024 + 1)}, /limit of 1 MiB/],
    ['a configuration', {[YML]: '#'.repeat(256 * 1024 + 1)}, /limit of 256 KiB/],
    ['a pattern', {'.editorconfig': `[${'a'.repeat(4097)}]\n`}, /\.editorconfig:1: .*limit of 4096/],
    [
      'nested braces',
      {[YML]: `exclude: ['${'{a,'.repeat(17)}${'}'.repeat(17)}']\n`},
      /\.eolint\.yml:1: .*limit of 16/,
    ],
    ['nested YAML', {[YML]: `include: ${'['.repeat(100_000)}`}, /limit of 16 levels/],
    ['YAML aliases', {[YML]: `a0: &a0 [x]\n${aliases.join('\n')}\n`}, /limit of 100/],
    ['a regular expression', {'.hgeol': '[patterns]\nre:((a{999}){999}){999} = LF\n'}, /limit of 20000/],
    ['a back-reference', {'.hgeol': '[patterns]\nre:(a+)\\1 = LF\n'}, /\.hgeol:2: .*\s+Write it without/],
  ])('%s', (_, files, message) => expect(refusal(files)).toMatch(message))
})

test('patterns that would keep a backtracking matcher busy for years just do not match', () => {
  const [stars, name] = [`${'*a'.repeat(60)}?b*`, 'a'.repeat(200)]
  const folder = new Folder().write({
    '.gitattributes': `${stars} -text\n${'**/'.repeat(200)}b* -text\n`,
    '.editorconfig': `[${stars}]\nend_of_line = unset\n[${'{a,aa}'.repeat(200)}?b*]\nend_of_line = unset\n[{1..999999999}]\nend_of_line = unset\n`,
    '.hgeol': `[patterns]\nre:(a+)+b = BIN\n${stars} = BIN\n`,
    [YML]: `exclude: ['${stars}']\n`,
    [name]: 'a\r\n',
  })
  expect(folder.found()).toEqual([`${name}:1 line-ending`])
})

test('a package.json is cited at its `bin` key, not at a "bin" in another value', () => {
  const manifest = '{\n  "files": ["bin"],\n  "directories": {"bin": "x"},\n  "bin": "bin/a.js"\n}\n'
  const {findings} = new Folder().write({'package.json': manifest, 'bin/a.js': 'run()\n'}).report()
  expect(findings).toMatchObject([{rule: 'shebang-required', policy: {file: 'package.json', line: 4}}])
})
