import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {beforeAll, describe, expect, test} from '@jest/globals'
import {brokenLinks} from '../support/docs'
import {Folder, Repo} from '../support/repo'
import {bash, eolint, PROJECT, run, scratch} from '../support/shell'

// With these files, a run loads every library that the bundle holds.
const FILES = {
  '.eolint.yml': 'eol: lf\n',
  '.editorconfig': '[*]\nend_of_line = lf\n',
  '.hgeol': '[patterns]\nre:b = BIN\n',
  a: 'a\r\n',
}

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
