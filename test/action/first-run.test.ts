// The run that adds eolint also protects the repository as it stands.
import {readFileSync} from 'node:fs'
import {describe, expect, test} from '@jest/globals'
import {mergeGroup, onBranch, pullRequest, push, pushOf} from '../support/events'
import {Hub, REPOSITORY} from '../support/hub'
import {CRLF_SCRIPT, executable, SCRIPT} from '../support/repo'
import {blocksIn, runAction} from '../support/runner'

const PATH = '.github/workflows/eolint.yml'
const workflow = (action = 'tools/eolint@v1') =>
  `on: [push, pull_request]\njobs:\n  check:\n    runs-on: ubuntu-latest\n    steps:\n      - uses: ${action}\n`
const ADDED = {[PATH]: workflow()}
const OTHER_WORKFLOW = workflow('actions/checkout@v5')
const SH_LINE = '*.sh text=auto eol=lf'
const LOOKED = 'looked once at the whole repository'

const OLD = {
  'good.sh': executable(SCRIPT),
  'crlf.sh': executable(CRLF_SCRIPT),
  'bare.sh': 'echo a\r\necho b',
  'called.sh': SCRIPT,
  'guess.sh': SCRIPT,
  'bin/tool': executable(SCRIPT),
  'notes.txt': 'old\r\n',
  Makefile: 'all:\n\t./called.sh\n',
}

const run = (hub, event, inputs = {}, path = PATH) =>
  runAction(hub, event, inputs, {
    env: {GITHUB_WORKFLOW_REF: path && `${REPOSITORY}/${path}@${event.ref}`},
  })

const changedBy = (hub, branch) => hub.repo.git('diff', '--name-only', `${branch}~`, branch).split('\n')

async function fixedTopic() {
  const hub = await Hub.withTopic(ADDED, OLD)
  const outcome = await run(hub, pullRequest(hub), {fix: 'commit'})
  return {hub, ...outcome}
}

/** Takes the topic's last commit back. */
function revert(hub) {
  const parents = ['-p', hub.tip('topic')]
  const commit = hub.repo.git('commit-tree', '-m', 'Not now', ...parents, 'topic~^{tree}')
  hub.repo.git('update-ref', 'refs/heads/topic', commit)
}

test('it tells what is old, and neither fails, counts nor annotates it', async () => {
  const hub = await Hub.withTopic(ADDED, OLD)
  const {status, summary, outputs, commands, log} = await run(hub, pullRequest(hub))
  expect([status, outputs.errors, outputs.warnings, commands]).toEqual([0, '0', '0', []])

  expect(blocksIn(summary, 'gitattributes')).toEqual([`${SH_LINE}\n/bin/tool text=auto eol=lf`])
  const [, cannotRun] = /Cannot run today([^]*?)<details>/.exec(summary) ?? []
  expect(cannotRun.match(/(?<=^- <code>)[\w.]+/gm)).toEqual(['bare.sh', 'called.sh', 'crlf.sh'])
  expect(summary).toMatch(/Left alone.*1 file with CRLF.*docs\/guides\/convert\.md/)
  expect(summary).toContain('eol: lf')
  expect(log).toMatch(/^old\[.*crlf\.sh/m)
  expect(readFileSync(outputs['patch-file'], 'utf8')).toContain(`+${SH_LINE}`)
})

test('the fix commit has the lines and what cannot run, and nothing else that is old', async () => {
  const {hub, status, commands, summary} = await fixedTopic()
  expect([status, commands]).toEqual([0, []])
  expect(changedBy(hub, 'topic')).toEqual(['.gitattributes', 'bare.sh', 'called.sh', 'crlf.sh'])
  expect(hub.repo.tree('topic')).toMatchObject({
    'crlf.sh': executable(SCRIPT),
    'bare.sh': 'echo a\necho b',
    'called.sh': executable(SCRIPT),
  })
  expect(summary).toContain('✅ Fixed: <code>crlf.sh')

  const again = await run(hub, pullRequest(hub), {fix: 'commit'})
  expect([again.said, again.outputs['commit-sha']]).toEqual(['', ''])
})

test('with nothing to do, one line says that it looked', async () => {
  const hub = await Hub.withTopic(ADDED, {'.gitattributes': `${SH_LINE}\n`, 'a.sh': executable(SCRIPT)})
  const {summary} = await run(hub, pullRequest(hub), {fix: 'commit'})
  expect(summary.trim().split('\n')).toEqual([expect.stringContaining(LOOKED)])
})

test('a script that cannot run gets no fix but the one that makes it run', async () => {
  const old = {'.editorconfig': '[*]\ninsert_final_newline = true\n', 'a.sh': '#!/bin/sh\r\necho'}
  const hub = await Hub.withTopic(ADDED, old)
  await run(hub, pullRequest(hub), {fix: 'commit', 'unsafe-fixes': true})
  expect(hub.repo.tree('topic')['a.sh']).toBe('#!/bin/sh\necho')
})

test("the change's own problems fail it, and share the commit", async () => {
  const hub = await Hub.withTopic(
    {...ADDED, 'new.md': 'n\r\n', new: executable(SCRIPT)},
    {'a.sh': executable(SCRIPT)},
  )
  const checked = await run(hub, pullRequest(hub))
  expect([checked.status, checked.annotated]).toEqual([1, ['error new.md:1', 'warning new:1']])

  const fixed = await run(hub, pullRequest(hub), {fix: 'commit'})
  expect([fixed.status, fixed.outputs.warnings]).toEqual([0, '0'])
  expect(hub.repo.tree('topic')['.gitattributes']).toBe(`${SH_LINE}\n/new text=auto eol=lf\n`)
})

test('a reverted fix commit stays reverted', async () => {
  const {hub} = await fixedTopic()
  revert(hub)
  const reverted = hub.tip('topic')
  const {status} = await run(hub, pullRequest(hub), {fix: 'commit'})
  expect([status, hub.tip('topic')]).toEqual([0, reverted])
})

test.each(['merge', 'squash', 'rebase'])('and after a %s', async method => {
  const {hub} = await fixedTopic()
  revert(hub)
  const pull = hub.openPull('topic')
  const event = pushOf(hub, () => hub.mergePull(pull, method))
  const {status, outputs} = await run(hub, event, {fix: 'commit'})
  expect([status, outputs['commit-sha'], hub.tip('main')]).toEqual([0, '', event.sha])
})

describe('a squash under fix: commit', () => {
  async function squashed(hub) {
    const pull = hub.openPull('topic')
    const event = pushOf(hub, () => hub.mergePull(pull, 'squash'))
    return {event, ...(await run(hub, event, {fix: 'commit'}))}
  }

  test('gets only the lines, if its pull request was merged without the fixes', async () => {
    const hub = await Hub.withTopic(ADDED, OLD)
    const {summary} = await squashed(hub)
    expect(changedBy(hub, 'main')).toEqual(['.gitattributes'])
    expect(summary).toContain('Cannot run today')
  })

  test('gets no fix if the token cannot learn of a revert, and says so', async () => {
    const {hub} = await fixedTopic()
    revert(hub)
    hub.mayReadPulls = false
    const {event, status, said} = await squashed(hub)
    expect([status, hub.tip('main')]).toEqual([0, event.sha])
    expect(said).toContain('pull-requests: read')
  })

  test('does not fail for an old problem in a file that only the fix commit changed', async () => {
    const old = {'.eolint.yml': 'final-newline: true\n', 'a.sh': executable('#!/bin/sh\r\necho')}
    const hub = await Hub.withTopic(ADDED, old)
    await run(hub, pullRequest(hub), {fix: 'commit'})
    const again = await run(hub, pullRequest(hub), {fix: 'commit'})
    const merged = await squashed(hub)
    expect([again.status, again.found, merged.status, merged.found]).toEqual([0, [], 0, []])
  })
})

test("a merge queue gives a deliberate conversion its pull request's verdict", async () => {
  const hub = await Hub.withTopic({'a.md': 'a\r\nb\r\n'}, {'a.md': 'a\nb\n'})
  hub.repo.commit('topic', {'a.md': 'a\r\nb\r\nc\r\n'})
  const inPull = await run(hub, pullRequest(hub))
  const squash = hub.repo.git('commit-tree', '-m', 'Squash', '-p', 'main', 'topic^{tree}')
  hub.repo.git('update-ref', 'refs/heads/gh-readonly-queue/main/pr-7', squash)
  const inQueue = await run(hub, mergeGroup(hub.tip('main'), squash))
  expect([inPull.status, inQueue.status, inQueue.annotated]).toEqual([0, 0, ['warning a.md:1']])
})

test.each([
  ['a.sh', SH_LINE],
  ['tool', '/tool text=auto eol=lf'],
])('the line for %s stays out if the change removes it', async (path, line) => {
  const old = {'.gitattributes': `${line}\n*.png binary\n`, [path]: executable(SCRIPT)}
  const hub = await Hub.withTopic({...ADDED, '.gitattributes': '*.png binary\n'}, old)
  const {outputs} = await run(hub, pullRequest(hub), {fix: 'commit'})
  expect(outputs['commit-sha']).toBe('')
})

test("the lines join the fix of the change's own .gitattributes, which is not old", async () => {
  const change = {...ADDED, '.gitattributes': '*.png binary\r\n'}
  const hub = await Hub.withTopic(change, {'a.sh': executable(SCRIPT)})
  const {summary} = await run(hub, pullRequest(hub), {fix: 'commit'})
  expect(hub.repo.tree('topic')['.gitattributes']).toBe(`${SH_LINE}\n*.png binary\n`)
  expect(summary).not.toContain('Left alone')
})

test('an attribute that gives scripts CRLF stops them from running', async () => {
  const old = {'.gitattributes': '* text=auto eol=crlf\n', 'a.sh': executable(SCRIPT)}
  const hub = await Hub.withTopic(ADDED, old)
  const {status, summary} = await run(hub, pullRequest(hub))
  expect(status).toBe(0)
  expect(summary).toMatch(/Cannot run today[^]*a\.sh[^]*eol=lf/)
})

test('a new problem in a script does not hide its old one', async () => {
  const hub = await Hub.withTopic({...ADDED, 'called.sh': '#!/usr/local/bin/bash\necho\n'}, OLD)
  await run(hub, pullRequest(hub), {fix: 'commit'})
  expect(hub.repo.tree('topic')['called.sh']).toEqual(executable('#!/usr/local/bin/bash\necho\n'))
})

test('a script that the base branch has changed meanwhile is not rewritten', async () => {
  const hub = await Hub.withTopic(ADDED, OLD)
  hub.repo.commit('main', {'crlf.sh': executable(`${CRLF_SCRIPT}more\r\n`)})
  await run(hub, pullRequest(hub), {fix: 'commit'})
  expect(changedBy(hub, 'topic')).toEqual(['.gitattributes', 'bare.sh', 'called.sh'])
})

test('a push that adds the workflow gets a pull request', async () => {
  const hub = await Hub.start()
  hub.repo.commit('main', OLD, [])
  const event = pushOf(hub, () => hub.repo.commit('main', ADDED))
  const {status, outputs, summary} = await run(hub, event, {fix: 'pull-request'})
  expect([status, hub.tip('main')]).toEqual([0, event.sha])
  expect(summary).toContain(outputs['pull-request-url'])
  expect(changedBy(hub, 'eolint-fixes/main')).toEqual(['.gitattributes', 'bare.sh', 'called.sh', 'crlf.sh'])
})

test("a repository's first push has an empty change", async () => {
  const hub = await Hub.start()
  hub.repo.commit('main', {...OLD, ...ADDED}, [])
  const {status, found, summary} = await run(hub, push('refs/heads/main', undefined, hub.tip('main')))
  expect([status, found]).toEqual([0, []])
  expect(summary).toContain('Cannot run today')
})

test('exclusions hold, and the comment has the overview', async () => {
  const hub = await Hub.withTopic(ADDED, OLD)
  await run(hub, pullRequest(hub), {exclude: 'crlf.sh', comment: true})
  expect(hub.comments[0].body).toContain('bare.sh')
  expect(hub.comments[0].body).not.toMatch(/^- .*crlf\.sh/m)
})

test('a failure in the rest of the repository does not fail the check', async () => {
  const hub = await Hub.withTopic(ADDED, {...OLD, 'big/.editorconfig': '#\n'.repeat(600_000), 'big/a': 'a\n'})
  const {status, said} = await run(hub, pullRequest(hub))
  expect(status).toBe(0)
  expect(said).toContain('could not look at the rest of the repository')
})

test('a tree that takes two fetches is read to its end', async () => {
  const many = Array.from({length: 10_100}, (_, index) => [`many/${index}.c`, `${index}\n`])
  const old = {'a.sh': CRLF_SCRIPT, ...Object.fromEntries(many), 'z.sh': `${CRLF_SCRIPT}z\r\n`}
  const hub = await Hub.withTopic(ADDED, old)
  const {said} = await run(hub, pullRequest(hub), {fix: 'commit'})
  expect([said, changedBy(hub, 'topic')]).toEqual(['', ['.gitattributes', 'a.sh', 'z.sh']])
})

test('past the limit it says what it skipped, and passes', async () => {
  const hub = await Hub.start()
  const folderOf = (count, entry) => {
    const entries = Array.from({length: count}, (_, index) => `${entry}\t${index}\n`)
    return hub.repo.gitWith(entries.join(''), 'mktree').toString().trim()
  }
  const blob = hub.repo.gitWith(SCRIPT, 'hash-object', '-w', '--stdin').toString().trim()
  const tree = folderOf(101, `040000 tree ${folderOf(1000, `100755 blob ${blob}`)}`)
  hub.repo.git('update-ref', 'refs/heads/main', hub.repo.git('commit-tree', '-m', 'Large', tree))

  const event = pushOf(hub, () => hub.repo.commit('main', ADDED))
  const {status, said, outputs} = await run(hub, event, {fix: 'commit'})
  expect([status, outputs['commit-sha']]).toEqual([0, ''])
  expect(said).toContain('it has 101,001 files, and the limit is 100,000')
})

describe('which run is the first', () => {
  const CI = '.github/workflows/ci.yml'
  test.each<any>([
    ['eolint is added to a workflow', {[PATH]: OTHER_WORKFLOW}, ADDED, {}, true],
    ['a new file calls a wrapper', {}, {[PATH]: workflow('acme/policy@v2')}, {}, true],
    ['the runner names no workflow', {}, ADDED, {path: ''}, true],
    ['it names none, and the new one is for something else', {}, {[CI]: OTHER_WORKFLOW}, {path: ''}, false],
    ['a new version', ADDED, {[PATH]: workflow('tools/eolint@v2')}, {}, false],
    ['a renamed workflow', {[CI]: workflow()}, {[CI]: null, ...ADDED}, {}, false],
    ['the step moves to its own file', {[CI]: workflow()}, {[CI]: OTHER_WORKFLOW, ...ADDED}, {}, false],
    ['another workflow is added', ADDED, {[CI]: workflow()}, {}, false],
    ['pull_request_target', {}, ADDED, {name: 'pull_request_target'}, false],
  ])('%s', async (_, base, change, {path, name}, isFirst) => {
    const hub = await Hub.withTopic(change, {...OLD, ...base})
    const {status, summary} = await run(hub, pullRequest(hub, {name}), {}, path)
    expect([status, summary.includes(LOOKED)]).toEqual([0, isFirst])
  })

  test('not if the default branch has the workflow already', async () => {
    const hub = await Hub.withTopic(ADDED, OLD)
    hub.repo.commit('main', ADDED)
    const {summary} = await run(hub, pullRequest(hub))
    expect(summary).not.toContain(LOOKED)
  })
})

test('a manual run opens with the overview, and fails as a whole check does', async () => {
  const hub = await Hub.start()
  hub.repo.commit('main', OLD, [])
  const {status, summary} = await run(hub, onBranch(hub, 'workflow_dispatch', 'main'))
  expect(status).toBe(1)
  expect(summary).toMatch(/^### .*\n\n\*\*Would break on Windows[^]*Cannot run today[^]*called\.sh/)
  expect(summary).not.toContain('Left alone')
})
