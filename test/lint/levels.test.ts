import {expect, test} from '@jest/globals'
import {checkInMemory} from '../support/memory'
import {Repo} from '../support/repo'

const levelsIn = async files =>
  (await checkInMemory(files)).findings.map(({rule, level, count}) => `${rule} ${level} ${count}`)

test.each(['a.sh', 'b.sh'])(
  'a merged finding has the highest level, if that is the level of %s',
  async path => {
    const configuration = `overrides: [{files: [${path}], rules: {script-unpinned: warning}}]\n`
    expect(await levelsIn({'.eolint.yml': configuration, 'a.sh': 'a\n', 'b.sh': 'b\n'})).toEqual([
      'script-unpinned warning 2',
    ])
  },
)

test("a configured level wins over a problem's own", async () => {
  const files = {'.editorconfig': '[*] # all\n'}
  expect(await levelsIn(files)).toEqual(['policy-syntax notice 1'])
  expect(await levelsIn({...files, '.eolint.yml': 'rules: {policy-syntax: error}\n'})).toEqual([
    'policy-syntax error 1',
  ])
})

test('under plain text, a binary is a conflict wherever its control bytes start', () => {
  const binary = start => `${'a'.repeat(start - 1)}\n${'\x01'.repeat(50)}\n`
  const repo = Repo.with({'.gitattributes': '* text\n', 'early.xyz': binary(100), 'late.xyz': binary(200)})
  for (const path of ['early.xyz', 'late.xyz'])
    expect(repo.found(path)).toEqual(['.gitattributes:1 policy-conflict'])
})

test('explain names the rows that applied', () => {
  const repo = Repo.with({'vendor/a.c': 'a\r\n'})
  expect(repo.eolint('explain', 'vendor/a.c').stdout).toMatch(
    /`line-ending` has an unsafe fix \(protected\): it is vendored/,
  )
})
