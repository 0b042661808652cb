// What only a recent git does.
import {cpSync, existsSync, readdirSync} from 'node:fs'
import {join} from 'node:path'
import {beforeAll, expect, test} from '@jest/globals'
import {pullRequest} from '../support/events'
import {Hub} from '../support/hub'
import {Folder, Repo} from '../support/repo'
import {runAction} from '../support/runner'
import {ENV, eolint, run, scratch, TOOLS} from '../support/shell'

beforeAll(() => {
  ENV.PATH = `${TOOLS}/git/bin:${ENV.PATH}`
  expect(Number(run('git', ['version']).stdout.split('.')[1])).toBeGreaterThanOrEqual(54)
})

/** The files whose CRLF git leaves alone, by git's word and by eolint's. */
function spared(repo, env = {}) {
  const names = ['a.x', 'b.y', 'd/c.z']
  repo.write(Object.fromEntries(names.map(name => [name, 'a\r\n'])))
  const [byGit, {stdout}] = [
    run('git', ['check-attr', 'text', ...names], {cwd: repo.dir, env}),
    eolint(repo.dir, [], {env}),
  ]
  const ours = names.filter(name => !stdout.includes(`--> ${name}`))
  expect(ours).toEqual(names.filter(name => byGit.stdout.includes(`${name}: text: unset`)))
  return ours
}

test('attr.tree and GIT_ATTR_SOURCE stand in for the attributes on disk', () => {
  const repo = Repo.with({'.gitattributes': '*.x -text\n'})
  repo.commit('one', {'.gitattributes': '*.y -text\n'})
  repo.commit('two', {'d/.gitattributes': '*.z -text\n'})
  repo.git('config', 'attr.tree', 'nothing')
  expect(spared(repo)).toEqual(['a.x'])
  repo.git('config', 'attr.tree', 'one')
  expect(spared(repo)).toEqual(['b.y'])
  expect(spared(repo, {GIT_ATTR_SOURCE: 'two'})).toEqual(['d/c.z'])
  expect(eolint(repo.dir, [], {env: {GIT_ATTR_SOURCE: 'nothing'}})).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('nothing'),
  })
})

test("the system's attributes count, and the user's outrank them", () => {
  // The file's place is built into git, and this git is the tests' own.
  const system = join(TOOLS, 'git/etc/gitattributes')
  const env = {
    GIT_ATTR_NOSYSTEM: '0',
    HOME: new Folder().write({'.config/git/attributes': '*.y !text\n'}).dir,
  }
  cpSync(new Folder().write({a: '*.x -text\n*.y -text\n'}).path('a').toString(), system)
  try {
    expect(spared(Repo.with({a: 'a\n'}), env)).toEqual(['a.x'])
    expect(spared(Repo.with({a: 'a\n'}))).toEqual([])
  } finally {
    run('rm', [system])
  }
})

function hooksIn(traces) {
  const events = ['post-index-change', 'reference-transaction', 'pre-push', 'pre-auto-gc']
  const text = events.map(
    event => `[hook "On.${event}"]\nevent = ${event}\ncommand = touch ${traces}/${event} && :\n`,
  )
  return {HOME: new Folder().write({'.gitconfig': text.join('')}).dir}
}

test('no hook that the configuration defines runs in a fix to the index', () => {
  const traces = scratch()
  const [repo, env] = [Repo.with({a: 'a\n'}).write({'b.md': 'b\r\n'}), hooksIn(traces)]
  repo.git('add', 'b.md')
  expect(eolint(repo.dir, ['fix', '--staged'], {env}).status).toBe(0)
  expect(readdirSync(traces)).toEqual([])
  run('git', ['add', repo.write({c: 'c\n'}) && 'c'], {cwd: repo.dir, env})
  expect(existsSync(join(traces, 'post-index-change'))).toBe(true)
})

test('nor in the action', async () => {
  const [traces, hub] = [scratch(), await Hub.withTopic({'a.md': 'a\r\n'})]
  const {status} = await runAction(
    hub,
    pullRequest(hub),
    {fix: 'commit', base: 'main'},
    {env: hooksIn(traces)},
  )
  expect([status, hub.repo.tree('topic')['a.md'], readdirSync(traces)]).toEqual([0, 'a\n', []])
})
