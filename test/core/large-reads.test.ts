// Many blobs are read by git processes of their own.
import {rmSync} from 'node:fs'
import {expect, test} from '@jest/globals'
import {brief, Repo} from '../support/repo'
import {eolint} from '../support/shell'

const numbered = (count, entry) => Object.fromEntries(Array.from({length: count}, (_, index) => entry(index)))
const nameOf = index => String(index).padStart(4, '0')

// More than two processes take at once. Every hundredth file spans several reads, and has its one CRLF at the very end.
const FILES = numbered(1101, index => [
  nameOf(index),
  index % 100 === 0 ? `${'a\n'.repeat(300_000)}${index}\r\n` : `${index}\n`,
])
const FOUND = Array.from({length: 12}, (_, index) => `${nameOf(index * 100)}:300001 line-ending`)

test('two processes that share the blobs of a commit read each of them whole', () => {
  const {stdout} = eolint(Repo.with(FILES).dir, ['--rev=HEAD', '--format=json'], {env: {EOLINT_THREADS: '2'}})
  expect(brief(JSON.parse(stdout).findings)).toEqual(FOUND)
})

test('a lost blob among many is an error that names its file', () => {
  const repo = Repo.init().write(FILES)
  repo.git('add', '.')
  repo.git('commit', '--quiet', '--message=all')
  const id = repo.git('rev-parse', 'HEAD:0001')
  rmSync(repo.path(`.git/objects/${id.slice(0, 2)}/${id.slice(2)}`))
  const {status, stdout, stderr} = eolint(repo.dir, ['--rev=HEAD'], {env: {EOLINT_THREADS: '2'}})
  expect([status, stdout]).toEqual([2, ''])
  expect(stderr).toMatch(/the content of `?0001`? is missing from the repository/)
  expect(stderr).not.toMatch(/^\s+at /m)
})

test('each of many policy files applies', () => {
  const padding = '# a comment\n'.repeat(300)
  const repo = Repo.with({
    ...numbered(300, index => [
      `${nameOf(index)}/.gitattributes`,
      `${index === 7 ? '' : `f${index} -text\n`}${padding}`,
    ]),
    ...numbered(300, index => [`${nameOf(index)}/f${index}`, 'a\r\n']),
  })
  expect(repo.found('--rev=HEAD')).toEqual(['0007/f7:1 line-ending'])
})
