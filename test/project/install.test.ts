import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from '@jest/globals'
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

test('the command line runs from a packed tarball, with no registry', () => {
  const folder = scratch()
  npx(
    join(
      folder,
      run('npm', ['pack', '--silent', '--offline', '--pack-destination', folder], {
        cwd: PROJECT,
      }).stdout.trim(),
    ),
  )
})

test('the command line runs from a git URL, with no registry', () => {
  const repo = Repo.init()
  run('cp', ['-r', 'dist', 'package.json', 'package-lock.json', '.gitattributes', repo.dir], {cwd: PROJECT})
  repo.git('add', '--all')
  repo.commitAll()
  npx(`git+file://${repo.dir}`)
})

test.each([
  ['cli', 'commander'],
  ['action', '@actions/core'],
])("the %s bundle carries its dependencies' licences", (door, dependency) => {
  const licences = readFileSync(join(PROJECT, 'dist', door, 'licenses.txt'), 'utf8').split('\n')
  expect(licences).toEqual(expect.arrayContaining([dependency, 'editorconfig', 'yaml']))
})

test('eolint reports nothing on its own repository', () => {
  expect(JSON.parse(eolint(PROJECT, ['--format', 'json']).stdout).findings).toEqual([])
})
