// From a clone to `uses: their-name/eolint@v1`, by the steps in CONTRIBUTING.md, with act as the runner.
import {cpSync} from 'node:fs'
import {delimiter, join} from 'node:path'
import {beforeAll, expect, test} from '@jest/globals'
import {ACTION} from '../../src/util/home'
import {act} from '../support/act'
import {block, read} from '../support/docs'
import {pullRequest} from '../support/events'
import {basicAuth} from '../support/git-http.mjs'
import {Hub, TOKEN} from '../support/hub'
import {ReleaseServices} from '../support/releases'
import {executable, Folder, Repo} from '../support/repo'
import {ENV, PROJECT, run, runAsync} from '../support/shell'

const HOME = 'their-name/eolint'
const {version} = JSON.parse(read('package.json'))
const MAJOR = `v${parseInt(version)}`
const TAG = `v${version}`
const SLOW = 600_000
const project = Repo.init()

// `npm ci` needs a registry, so it copies this clone's packages. A symlink would change the bundle's module ids.
const npmStandIn = new Folder().write({
  npm: executable(`#!/bin/sh
PATH='${ENV.PATH}'
test "$1" = ci || exec npm "$@"
mkdir node_modules
cp -al '${PROJECT}'/node_modules/* node_modules || cp -af '${PROJECT}'/node_modules/* node_modules
`),
})
const PATH = `${npmStandIn.dir}${delimiter}${ENV.PATH}`
const npm = (...args) =>
  run('npm', ['run', '--silent', ...args], {
    cwd: project.dir,
    env: {npm_config_offline: 'true'},
    timeout: SLOW,
  })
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
  expect(run('npm', ['ci'], {cwd: project.dir, env: {PATH}})).toMatchObject({status: 0})
  expect(npm('set-owner', '--', 'their-name')).toMatchObject({status: 0})
  project.git('add', '--all', 'dist')
  project.commitAll()
}, SLOW)

/** A server on which `main` is `commit`, and a clone as actions/checkout leaves it. */
async function host(commit = 'main') {
  const hub = await Hub.start()
  const origin = hub.add(HOME)
  const addTag = (name, target) => project.git('push', '--quiet', origin.dir, `${target}:refs/tags/${name}`)
  project.git('push', '--quiet', origin.dir, `${commit}:refs/heads/main`)

  const clone = origin.clone('--depth=1')
  clone.git('remote', 'set-url', 'origin', `${hub.url}/${HOME}.git`)
  clone.git('config', `http.${hub.url}/.extraheader`, `Authorization: ${basicAuth(TOKEN)}`)
  const services = await ReleaseServices.start(origin, HOME)

  const runWorkflow = (vars = {}) =>
    act(read('.github/workflows/release.yml'), {
      hub,
      clone,
      vars,
      event: {name: 'workflow_dispatch', payload: {inputs: {version}}},
      repository: HOME,
      env: {PATH, ...services.env},
    })
  const outputs = new Folder()
  const runStep = (step, env = {}) =>
    runAsync('node', ['scripts/release.mjs', step], {
      cwd: clone.dir,
      env: {
        VERSION: version,
        GITHUB_REPOSITORY: HOME,
        GITHUB_TOKEN: TOKEN,
        GITHUB_OUTPUT: join(outputs.dir, 'outputs'),
        ...services.env,
        ...env,
      },
    })
  return {hub, origin, services, outputs, addTag, runWorkflow, runStep}
}

const atVersion = number => withManifest(text => text.replace(version, number))

test('one command leaves no mention of the former owner, and a wrong name changes nothing', () => {
  expect(npm('set-owner', '--', 'their-name/eolint').status).toBe(2)
  expect(project.git('diff', '--name-only')).toBe('')
  const mentions = name => run('git', ['grep', '-lF', name], {cwd: project.dir}).stdout
  expect(mentions(ACTION.split('@')[0])).toBe('')
  expect(mentions(HOME)).toMatch(/README[^]*dist\/cli[^]*guides[^]*schema[^]*package\.json/)
  expect(project.read('README.md')).not.toContain('OWNER')
})

test(
  'after the workflow, users get the action by its major tag or its commit id, and npm gets nothing',
  async () => {
    const {hub, origin, services, runWorkflow} = await host()
    const commit = project.git('rev-parse', 'main')
    expect(await runWorkflow()).toMatchObject({status: 0})
    expect(origin.git('rev-parse', TAG, MAJOR)).toBe(`${commit}\n${commit}`)
    expect(services).toMatchObject({releases: [{tag_name: TAG, make_latest: 'true'}], packages: []})

    const user = new Folder()
    const {stdout} = run('node', [join(project.dir, 'dist/cli/index.js'), 'init', '--write'], {cwd: user.dir})
    expect(stdout).not.toContain('OWNER')
    const byTag = user.read('.github/workflows/eolint.yml')

    hub.isPublic = true
    const lookUp = block('# Find the commit of a release').replace(/https:\S+/, `${hub.url}/${HOME}.git`)
    const [id] = (await runAsync('sh', ['-c', lookUp])).stdout.split('\t')
    expect(id).toBe(commit)
    const byId = byTag.replace(`${HOME}@${MAJOR}`, `${HOME}@${id}`)

    hub.repo.commitTopic({'README.md': 'hello\n'}, {'a.md': 'a\r\n'})
    for (const workflow of [byTag, byId]) {
      const {status, outputs} = await act(workflow, {hub, event: pullRequest(hub), inputs: {fix: 'none'}})
      expect([status, outputs.errors]).toEqual([1, '1'])
    }
  },
  SLOW,
)

test(
  'if the major tag may not move, the rest is done, npm included, and the printed command moves it',
  async () => {
    const {origin, services, addTag, runWorkflow} = await host()
    const older = atVersion(`${parseInt(version)}.0.0`)
    addTag(MAJOR, older)
    const ownersClone = Repo.init()
    ownersClone.git('remote', 'add', 'origin', origin.dir)
    // Only a push over HTTP, with the workflow's token, has REMOTE_USER.
    origin.write({'hooks/pre-receive': executable('#!/bin/sh\ntest -z "$REMOTE_USER"\n')})

    const {status, log} = await runWorkflow({PUBLISH_TO_NPM: 'true'})
    expect([status, origin.git('rev-parse', MAJOR)]).toEqual([1, older])
    expect(services).toMatchObject({
      releases: [{tag_name: TAG}],
      packages: [{name: 'eolint', 'dist-tags': {latest: version}}],
    })

    const [, command] = /In your clone, run: (.*)/.exec(log)
    expect(run('sh', ['-c', command], {cwd: ownersClone.dir})).toMatchObject({status: 0})
    expect(origin.git('rev-parse', MAJOR)).toBe(project.git('rev-parse', 'main'))
  },
  SLOW,
)

test(
  'if dist/ is not what the source gives, the workflow makes nothing',
  async () => {
    const edited = {
      'dist/action/index.js': `${project.git('show', 'main:dist/action/index.js')}\n// by hand\n`,
    }
    const {origin, services, runWorkflow} = await host(
      project.commit('changed', edited, [project.git('rev-parse', 'main')]),
    )
    const {status, log} = await runWorkflow({PUBLISH_TO_NPM: 'true'})
    expect(log).toMatch(/M dist\/action\/index\.js\n.*A clean rebuild differs/)
    expect([status, origin.git('tag'), services.releases, services.packages]).toEqual([1, '', [], []])
  },
  SLOW,
)

test.each<any>([
  [
    'the placeholder',
    () => withManifest(text => text.replaceAll('their-name', 'OWNER')),
    {},
    /placeholder.*set-owner -- their-name/,
  ],
  ['another owner', () => 'main', {GITHUB_REPOSITORY: 'someone/eolint'}, /their-name.*set-owner -- someone/],
  ['another name', () => 'main', {GITHUB_REPOSITORY: 'their-name/lint'}, /Rename/],
  ['another version', () => 'main', {VERSION: '9.9.9'}, `This commit is version ${version}`],
  ['a pre-release', () => atVersion('9.9.9-rc.1'), {VERSION: '9.9.9-rc.1'}, /pre-release/],
  ['a bundle of another version', () => atVersion('9.9.9'), {VERSION: '9.9.9'}, /npm run bundle/],
  [
    'a bundle of another owner',
    () => withManifest(() => project.read('package.json'), 'unpublished'),
    {},
    /init.*set-owner/,
  ],
])('the check refuses %s, with the reason', async (_, commit, env, reason) => {
  const {runStep} = await host(commit())
  expect(await runStep('check', env)).toMatchObject({status: 1, stdout: expect.stringMatching(reason)})
})

test.each(['check', 'create'])('`%s` refuses a tag that names another commit', async step => {
  const {services, addTag, runStep} = await host()
  addTag(TAG, 'unpublished')
  const {status, stdout} = await runStep(step)
  expect([status, stdout, services.releases]).toEqual([1, expect.stringContaining('Raise the version'), []])
})

test('an annotated tag on this commit, and a version typed with its `v`, are accepted', async () => {
  const {origin, runStep} = await host()
  origin.git('tag', '--message=release', TAG, 'main')
  expect(await runStep('check', {VERSION: TAG})).toMatchObject({status: 0})
})

test("a refused release gives GitHub's reason, and further runs make it once", async () => {
  const {services, runStep} = await host()
  services.refusal = 'Resource not accessible by integration'
  expect(await runStep('create')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(services.refusal),
  })

  services.refusal = undefined
  for (const step of ['create', 'check', 'create']) expect(await runStep(step)).toMatchObject({status: 0})
  expect(services.releases).toHaveLength(1)
})

test.each([
  ['0.0', true],
  ['100.0', false],
])(
  'after the minor release %s, this one is the latest and takes the major tag: %s',
  async (minor, isLatest) => {
    const {origin, services, outputs, addTag, runStep} = await host()
    const other = atVersion(`${parseInt(version)}.${minor}`)
    addTag(MAJOR, other)
    addTag(`${MAJOR}.${minor}`, other)

    for (const step of ['create', 'move-major-tag']) expect(await runStep(step)).toMatchObject({status: 0})
    expect(origin.git('rev-parse', MAJOR)).toBe(isLatest ? project.git('rev-parse', 'main') : other)
    expect(services.releases).toMatchObject([{make_latest: String(isLatest)}])
    expect(outputs.read('outputs')).toBe(`npm-tag=${isLatest ? 'latest' : 'backport'}\n`)
  },
)
