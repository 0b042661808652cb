import {expect, test} from '@jest/globals'
import {pullRequest} from '../support/events'
import {Hub} from '../support/hub'
import {Folder, Repo} from '../support/repo'
import {runAction} from '../support/runner'

const NESTED = {'pkg/.eolint.yml': 'eol: crlf\n'}
const NOTICE = ['pkg/.eolint.yml:1 policy-syntax']
const allFound = (folder, ...flags) =>
  folder.report(...flags).findings.map(({path, line, rule}) => `${path}:${line} ${rule}`)

test('a nested .eolint.yml gets a notice, however the files are chosen', () => {
  const repo = Repo.withTopic({'pkg/a.md': 'a\n'}, NESTED)
  for (const flags of [[], ['pkg'], ['pkg/.eolint.yml'], ['--rev', 'HEAD'], ['--base', 'main']]) {
    expect([flags, allFound(repo, ...flags)]).toEqual([flags, NOTICE])
  }
  expect(repo.report().findings).toMatchObject([
    {level: 'notice', remedy: expect.stringContaining('overrides')},
  ])
  expect(allFound(new Folder().write(NESTED))).toEqual(NOTICE)
})

test('a change is not told of one that was already there', () => {
  const repo = Repo.withTopic(NESTED, {'pkg/.eolint.yml': 'eol: keep\n'})
  expect(allFound(repo, '--base', 'main')).toEqual([])
})

test.each(['.eolint.yml', '.github/eolint.yml', 'test/fixtures/a/.eolint.yml', 'testdata/.eolint.yml'])(
  '%s gets none',
  path => {
    expect(allFound(Repo.with({[path]: 'final-newline: true\n'}))).toEqual([])
  },
)

test('the one that --config names gets none', () => {
  const repo = Repo.with({...NESTED, 'ci/.eolint.yml': 'final-newline: true\n'})
  for (const path of ['ci/.eolint.yml', './ci/.eolint.yml', `${repo.dir}/ci/.eolint.yml`]) {
    expect(allFound(repo, '--config', path)).toEqual(NOTICE)
  }
})

test("it is reported under another revision's policy too", () => {
  const repo = Repo.withTopic({'a.md': 'a\n'}, {...NESTED, '.gitattributes': '*.dat -text\n'})
  expect(allFound(repo, '--policy-ref', 'main')).toEqual(NOTICE)
  expect(allFound(repo, '--policy-ref', 'main', '--base', 'main')).toEqual(NOTICE)
})

test('the one that shared-config names gets none', async () => {
  const files = {...NESTED, 'ci/.eolint.yml': 'final-newline: true\n'}
  expect(allFound(Repo.with(files), '--shared-config', 'ci/.eolint.yml')).toEqual(NOTICE)

  const hub = await Hub.withTopic(files)
  const workspace = hub.repo.clone('--branch=topic').dir
  const {annotated} = await runAction(hub, pullRequest(hub), {'shared-config': 'ci/.eolint.yml'}, {workspace})
  expect(annotated).toEqual(['notice pkg/.eolint.yml:1'])
})
