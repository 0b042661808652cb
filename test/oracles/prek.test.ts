import {join} from 'node:path'
import {expect, test} from '@jest/globals'
import {CRLF_SCRIPT, executable, Repo, SCRIPT} from '../support/repo'
import {PROJECT, run, scratch} from '../support/shell'

test('prek installs both hooks from a repository of eolint, and they check and mend', () => {
  const hooks = Repo.init()
  run('cp', ['-r', 'dist', 'package.json', '.pre-commit-hooks.yaml', hooks.dir], {cwd: PROJECT})
  hooks.git('add', '--all')
  hooks.commitAll()
  const repo = Repo.with({a: 'a\n'}).write({'-run me': CRLF_SCRIPT})
  const env = {PREK_HOME: scratch(), npm_config_offline: 'true'}
  const prek = id => {
    repo.write({
      '.pre-commit-config.yaml': `repos:\n  - repo: ${hooks.dir}\n    rev: ${hooks.git('rev-parse', 'HEAD')}\n    hooks: [{id: ${id}}]\n`,
    })
    repo.git('add', '--all')
    return run(join(PROJECT, 'node_modules/.bin/prek'), ['run'], {cwd: repo.dir, env})
  }
  expect(prek('eolint')).toMatchObject({status: 1, stdout: expect.stringContaining('error[script-cr]')})
  expect(prek('eolint-fix').status).toBe(1)
  expect(repo.read('-run me')).toEqual(executable(SCRIPT))
  expect(prek('eolint').status).toBe(0)
})
