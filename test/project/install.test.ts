import {readFileSync, rmSync} from 'node:fs'
import {join} from 'node:path'
import {beforeAll, describe, expect, test} from '@jest/globals'
import {brokenLinks, read} from '../support/docs'
import {Folder, Repo} from '../support/repo'
import {bash, eolint, PROJECT, run, scratch} from '../support/shell'

// With these files, a run loads every library that the bundle holds.
const FILES = {
  '.eolint.yml': 'eol: lf\n',
  '.editorconfig': '[*]\nend_of_line = lf\n',
  '.hgeol': '[patterns]\nre:b = BIN\n',
  a: 'a\r\n',
}

const OFFLINE = {npm_config_offline: 'true', npm_config_audit: 'false', npm_config_update_notifier: 'false'}

function npx(source) {
  const {stdout, status} = bash(
    new Folder().write(FILES).dir,
    `npx --yes --offline --allow-git=root --no-update-notifier --package ${source} eolint`,
    {env: {PATH: process.env.PATH}},
  )
  expect([status, stdout]).toEqual([1, expect.stringContaining('1 error in 1 of 4 files')])
}

describe('a packed tarball', () => {
  const folder = scratch()
  let tarball
  beforeAll(() => {
    const {stdout} = run('npm', ['pack', '--silent', '--offline', '--pack-destination', folder], {
      cwd: PROJECT,
    })
    tarball = join(folder, stdout.trim())
  })

  test('runs the command line, with no registry', () => npx(tarball))

  test('installs into a project, with no other package, and `npx eolint` then runs it', () => {
    const project = new Folder().write({'package.json': '{}\n', 'src/a.c': 'a\r\n'})
    const inProject = line => run('sh', ['-c', line], {cwd: project.dir, env: OFFLINE})
    expect(inProject(`npm install --save-dev ${tarball}`)).toMatchObject({status: 0})

    const {packages} = JSON.parse(project.read('package-lock.json'))
    expect(Object.keys(packages)).toEqual(['', 'node_modules/eolint'])
    expect(inProject('npx eolint src')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('src/a.c:1'),
    })
  })

  test("holds the README's picture and all that its pages link to", () => {
    run('tar', ['-xf', tarball], {cwd: folder})
    expect(brokenLinks(join(folder, 'package'))).toEqual([])
  })
})

test('the command line runs from a git URL, with no registry', () => {
  const repo = Repo.init()
  run('cp', ['-r', 'dist', 'package.json', 'package-lock.json', '.gitattributes', repo.dir], {cwd: PROJECT})
  repo.git('add', '--all')
  repo.commitAll()
  npx(`git+file://${repo.dir}`)
})

test("the README's command installs a copy, which outlives the clone", () => {
  const clone = scratch()
  const prefix = scratch()
  run('cp', ['-r', 'dist', 'package.json', 'package-lock.json', clone], {cwd: PROJECT})
  const [command] = /npm install --global[^`#\n]*/.exec(read('README.md'))
  const installed = run('sh', ['-c', command], {cwd: clone, env: {...OFFLINE, npm_config_prefix: prefix}})
  expect(installed).toMatchObject({status: 0})

  rmSync(clone, {recursive: true})
  const {status, stdout} = run(join(prefix, 'bin/eolint'), [], {cwd: new Folder().write(FILES).dir})
  expect([status, stdout]).toEqual([1, expect.stringContaining('1 error in 1 of 4 files')])
})

test.each([
  ['cli', 'globby'],
  ['action', '@actions/core'],
])("the %s bundle carries its dependencies' licences", (entryPoint, dependency) => {
  const licences = readFileSync(join(PROJECT, 'dist', entryPoint, 'licenses.txt'), 'utf8').split('\n')
  expect(licences).toEqual(expect.arrayContaining([dependency, 'valibot', 'yaml']))
})

test('eolint reports nothing on its own repository', () => {
  expect(JSON.parse(eolint(PROJECT, ['--format', 'json']).stdout).findings).toEqual([])
})
