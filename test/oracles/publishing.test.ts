// From a clone to `uses: their-name/eolint@v1`, by the steps in CONTRIBUTING.md, with act as the runner.
import {cpSync, symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {beforeAll, expect, test} from '@jest/globals'
import {ACTION} from '../../src/util/home'
import {act} from '../support/act'
import {read} from '../support/docs'
import {pullRequest} from '../support/events'
import {Hub} from '../support/hub'
import {Folder, Repo} from '../support/repo'
import {PROJECT, run} from '../support/shell'

const HOME = 'their-name/eolint'
const {version} = JSON.parse(read('package.json'))
const MAJOR = `v${parseInt(version)}`
const project = Repo.init()
const npm = (...args) =>
  run('npm', ['run', '--silent', ...args], {cwd: project.dir, env: {npm_config_offline: 'true'}})
const withManifest = (change, parent = 'main') =>
  project.commit('changed', {'package.json': change(project.git('show', `${parent}:package.json`))}, [
    project.git('rev-parse', parent),
  ])

beforeAll(() => {
  const files = run('git', ['ls-files', '-z', '-co', '--exclude-standard', ':!test', ':!dist'], {
    cwd: PROJECT,
  })
  for (const name of [...files.stdout.split('\0').slice(0, -1), 'dist'])
    cpSync(join(PROJECT, name), join(project.dir, name), {recursive: true})
  project.git('add', '--all')
  project.commitAll()
  project.git('branch', 'unpublished')
  symlinkSync(join(PROJECT, 'node_modules'), join(project.dir, 'node_modules'))
  expect(npm('set-owner', '--', 'their-name')).toMatchObject({status: 0})
  project.git('add', '--all', 'dist')
  project.commitAll()
}, 300_000)

/** Runs the release workflow's step as a shell would, on a clone of `origin` at `commit`. */
function release(origin, commit, TAG, GITHUB_REPOSITORY = HOME) {
  project.git('push', '--quiet', '--force', origin.dir, `${commit}:refs/heads/main`)
  return run('node', ['scripts/release.mjs'], {
    cwd: origin.clone('--depth=1').dir,
    env: {TAG, GITHUB_REPOSITORY},
  })
}

test('one command leaves no mention of the former owner, and a wrong name changes nothing', () => {
  expect(npm('set-owner', '--', 'their-name/eolint').status).toBe(2)
  expect(project.git('diff', '--name-only')).toBe('')
  const mentions = name => run('git', ['grep', '-lF', name], {cwd: project.dir}).stdout
  expect(mentions(ACTION.split('@')[0])).toBe('')
  expect(mentions(HOME)).toMatch(/README[^]*dist\/cli[^]*guides[^]*schema[^]*package\.json/)
  expect(project.read('README.md')).not.toContain('OWNER')
})

test("after the release workflow, the workflow that `init` writes takes the action from the server's major tag", async () => {
  const hub = await Hub.withTopic({'a.md': 'a\r\n'})
  const origin = hub.add(HOME)
  project.git('push', '--quiet', origin.dir, 'main')
  const payload = {action: 'released', release: {tag_name: `v${version}`}}
  const event = {name: 'release', payload}
  const released = await act(read('.github/workflows/release.yml'), {
    hub,
    event,
    repository: HOME,
    clone: origin.clone(),
  })
  expect([released.status, origin.git('rev-parse', MAJOR)]).toEqual([0, project.git('rev-parse', 'main')])

  const user = new Folder()
  const {stdout} = run('node', [join(project.dir, 'dist/cli/index.js'), 'init', '--write'], {cwd: user.dir})
  expect(stdout).not.toContain('OWNER')
  hub.isPublic = true
  const {status, outputs} = await act(user.read('.github/workflows/eolint.yml'), {
    hub,
    event: pullRequest(hub),
  })
  expect([status, outputs.errors]).toEqual([1, '1'])
})

test.each<any>([
  [
    'the placeholder',
    () => withManifest(text => text.replaceAll('their-name', 'OWNER')),
    version,
    HOME,
    /placeholder.*set-owner -- their-name/,
  ],
  ['another owner', () => 'main', version, 'someone/eolint', /their-name.*set-owner -- someone/],
  ['another name', () => 'main', version, 'their-name/lint', /Rename/],
  ['a wrong tag', () => 'main', '9.9.9', HOME, `must be \`v${version}\``],
  [
    'a bundle of another version',
    () => withManifest(text => text.replace(version, '9.9.9')),
    '9.9.9',
    HOME,
    /npm run bundle/,
  ],
  [
    'a bundle of another owner',
    () => withManifest(() => project.read('package.json'), 'unpublished'),
    version,
    HOME,
    /init.*set-owner/,
  ],
])('a release with %s is refused, with the reason', (_, commit, number, repository, reason) => {
  const origin = Repo.init('--bare')
  const {status, stdout} = release(origin, commit(), `v${number}`, repository)
  expect([status, stdout, origin.git('tag')]).toEqual([1, expect.stringMatching(reason), ''])
})

test.each([
  ['0.0', true],
  ['100.0', false],
])('the major tag at a minor release %s moves: %s', (minor, moves) => {
  const origin = Repo.init('--bare')
  const other = withManifest(text => text.replace(version, `${parseInt(version)}.${minor}`))
  project.git('push', '--quiet', origin.dir, `${other}:refs/tags/${MAJOR}`)
  expect(release(origin, 'main', `v${version}`).status).toBe(0)
  expect(origin.git('rev-parse', MAJOR)).toBe(moves ? project.git('rev-parse', 'main') : other)
})
