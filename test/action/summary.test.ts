// The summary as a contributor reads it, and its advice followed to the letter.
import {existsSync} from 'node:fs'
import {expect, test} from '@jest/globals'
import {pullRequest} from '../support/events'
import {Hub} from '../support/hub'
import {CRLF_SCRIPT, executable, SCRIPT} from '../support/repo'
import {blocksIn, eolintBlock, runAction} from '../support/runner'
import {bash} from '../support/shell'

const BASE = {'src/a.c': 'a\n', 'run.sh': executable(SCRIPT)}
const CHANGE = {'src/a.c': 'A\r\n', 'run.sh': executable(CRLF_SCRIPT)}
// The command is then a plain `eolint`.
const env = {GITHUB_ACTION_REPOSITORY: ''}
const run = (hub, inputs = {}) => runAction(hub, pullRequest(hub), inputs, {env})

function commitAndPush(clone) {
  clone.git('add', '.')
  clone.git('commit', '--quiet', '--message=advice')
  clone.git('push', '--quiet')
}

test('a failed run says what is wrong, how to fix it and why, and folds the eolint command away', async () => {
  const hub = await Hub.withTopic(CHANGE, BASE)
  const {summary} = await run(hub)
  const [inView] = summary.split('<details>')
  expect(inView).toMatch(
    /^### ❌ eolint: 2 errors[^]*run\.sh:1[^]*How to fix[^]*git commit[^]*core\.autocrlf input/,
  )
  expect(inView).not.toMatch(/eolint (fix|allow)|overrides/)
  const clone = hub.repo.clone('--branch=topic')
  bash(clone.dir, eolintBlock(summary))
  commitAndPush(clone)
  expect((await run(hub)).found).toEqual([])
})

test('under each-commit, each row leads to its own commit, and no command promises to fix all', async () => {
  const hub = await Hub.withTopic(CHANGE, BASE)
  hub.repo.commit('topic', {'src/b.c': 'b\r\n'})
  const {summary} = await run(hub, {'each-commit': true})
  expect(blocksIn(summary)).toEqual([])
  const clone = hub.repo.clone('--branch=topic')
  const editors = {GIT_SEQUENCE_EDITOR: 'sed -i.old 1s/pick/edit/', GIT_EDITOR: 'true'}
  const rows = [...summary.replaceAll('&#126;', '~').matchAll(/<code>(git rebase.*?)<.*Fix: <code>(.*?)</g)]
  for (const [, stop, fix] of rows.reverse()) {
    const steps = [stop, fix, 'git commit -a --amend', 'git rebase --continue']
    expect(bash(clone.dir, steps.join(' && '), {env: editors}).status).toBe(0)
  }
  clone.git('push', '--quiet', '--force')
  expect((await run(hub, {'each-commit': true})).found).toEqual([])
})

test('a fixed run says to pull, and shows what was wrong outside any fold', async () => {
  const hub = await Hub.withTopic(CHANGE, BASE)
  const {summary} = await run(hub, {fix: 'commit'})
  const [inView] = summary.split('<details>')
  expect(inView).toMatch(/^### ✅ eolint fixed 2 files\n\n.*`git pull`[^]*run\.sh:1[^]*src\/a\.c:1/)
  expect(inView).not.toContain('--unsafe')
})

const CONFIGURATIONS = [
  ['no configuration', {}],
  [
    'one that has overrides',
    {'.github/eolint.yml': 'overrides:\n  - {files: [x], eol: lf}\nfinal-newline: false\n'},
  ],
  ['one on a single line', {'.eolint.yml': 'overrides: [{files: [x], eol: lf}]\n'}],
]
// Each configuration meets both ways and both values of `fix`, and so does each way.
const WAYS = CONFIGURATIONS.flatMap(([name, files], at) =>
  ['with', 'without'].map((way, other) => [['false', 'commit'][(at + other) % 2], name, way, files]),
)

test.each<any>(WAYS)('under fix: %s and %s, a file can be kept %s eolint', async (fix, _, way, files) => {
  const hub = await Hub.withTopic(CHANGE, {...BASE, ...files})
  const clone = hub.repo.clone('--branch=topic')
  const {summary} = await run(hub, {fix})
  const commands = blocksIn(summary.slice(summary.indexOf('To exempt')))
    .join('\n')
    .split('\n')
  expect(commands.at(-1)).toMatch(/^eolint allow .* src\/a\.c$/)
  expect(
    bash(clone.dir, ['set -e', ...(way === 'with' ? commands : commands.slice(0, -1))].join('\n')).status,
  ).toBe(0)
  if (way === 'without') {
    const [, file, place, line = 0] =
      /Put this in <code>(.*?)<\/code>, (as a new file|below|in place of)(?: line (\d+))?/.exec(summary)
    const lines = existsSync(clone.path(file)) ? clone.read(file).split('\n') : ['']
    const replaced = Number(place === 'in place of')
    lines.splice(Number(line) - replaced, replaced, blocksIn(summary, 'yaml')[0])
    clone.write({[file]: lines.join('\n')})
  }
  commitAndPush(clone)

  const {found} = await run(hub, {fix})
  expect(found).toEqual(fix === 'commit' ? [] : ['run.sh:1 script-cr'])
  expect(hub.repo.tree('topic')['src/a.c']).toBe('A\r\n')
})
