// `end_of_line = crlf` describes the working copy, so a project may store those files with LF.
import {expect, test} from '@jest/globals'
import {several} from '../support/cases'
import {Folder, Repo} from '../support/repo'

const SETTING = {'.editorconfig': '[*.{cs,bat}]\nend_of_line = crlf\n'}
const STORED_WITH_LF = {...SETTING, ...several('src/*.cs', 'a\nb\n')}

test.each(['true', 'input', 'false'])(
  'with core.autocrlf=%s, files that are all stored with LF stay so',
  value => {
    const clone = Repo.with(STORED_WITH_LF).clone('--config', `core.autocrlf=${value}`)
    for (const args of [[], ['--rev', 'HEAD'], ['src/n0.cs'], ['--rev', 'HEAD', 'src/n0.cs']])
      expect(clone.found(...args)).toEqual([])
    clone.eolint('fix', '--unsafe')
    expect(clone.commitAll()).toEqual(STORED_WITH_LF)
  },
)

test.each([
  ['a mixed file', {...STORED_WITH_LF, 'src/a.cs': 'a\r\nb\n'}, ['src/a.cs:2 line-ending']],
  ['a batch file', {...STORED_WITH_LF, 'src/a.bat': 'a\n'}, ['src/a.bat:1 line-ending']],
  ['LF among CRLF', {...SETTING, ...several('*.cs', 'a\r\n'), 'a.cs': 'a\n'}, ['a.cs:1 line-ending']],
  ['the only such file', {...SETTING, ...several('*.md', 'a\n'), 'a.cs': 'a\n'}, ['a.cs:1 line-ending']],
  [
    'LF where the configuration asks for CRLF too',
    {...SETTING, '.eolint.yml': "overrides: [{files: ['*.cs'], eol: crlf}]\n", ...several('*.cs', 'a\n', 2)},
    ['n0.cs:1 line-ending', 'n1.cs:1 line-ending'],
  ],
])('%s is still reported', (_, files, found) => {
  expect(Repo.with(files).found('--rev', 'HEAD')).toEqual(found)
})

test('outside git, the files on disk are the working copy', () => {
  expect(new Folder().write(STORED_WITH_LF).found()).toHaveLength(3)
})

test('a change that adds the setting is told of the files that break it', () => {
  const repo = Repo.withTopic(several('src/*.cs', 'a\nb\n'), {...SETTING, 'src/n0.cs': 'c\n'})
  expect(repo.found('--base', 'main')).toHaveLength(3)
  expect(repo.found('--base', 'main', '--no-only-new')).toContain('src/n0.cs:1 line-ending')
})

test('an edit to such a file has no pre-existing problem', () => {
  const repo = Repo.withTopic(STORED_WITH_LF, {'src/n0.cs': 'c\n'})
  expect(repo.report('--base', 'main')).toMatchObject({findings: []})
  expect(repo.report('--base', 'main').letBe).toBeUndefined()
  expect(repo.found('--base', 'main', '--no-only-new')).toEqual([])
})
