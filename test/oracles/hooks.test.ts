import {join} from 'node:path'
import {describe, expect, test} from '@jest/globals'
import {CRLF_SCRIPT, executable, Repo, SCRIPT} from '../support/repo'
import {bash, PROJECT, run, scratch} from '../support/shell'

describe.each([
  ['prek', join(PROJECT, 'node_modules/.bin/prek')],
  ['pre-commit', 'pre-commit'],
])('%s', (_, program) => {
  const env = {PREK_HOME: scratch(), PRE_COMMIT_HOME: scratch(), npm_config_offline: 'true'}
  const hooks = Repo.init()
  run('cp', ['-r', 'dist', '.pre-commit-hooks.yaml', hooks.dir], {cwd: PROJECT})
  // The bundle needs none of the development dependencies, which pre-commit would install.
  hooks.write({
    'package.json': JSON.stringify({name: 'eolint', version: '1.0.0', bin: {eolint: 'dist/cli/index.js'}}),
  })
  hooks.git('add', '--all')
  hooks.commitAll()
  const using = id => ({
    '.pre-commit-config.yaml': `repos:\n  - repo: ${hooks.dir}\n    rev: ${hooks.git('rev-parse', 'HEAD')}\n    hooks: [{id: ${id}, language_version: system}]\n`,
  })
  const runHooks = (repo, ...args) => run(program, ['run', ...args], {cwd: repo.dir, env})

  test('installs both hooks from a repository of eolint, and they check and mend', () => {
    const repo = Repo.with({a: 'a\n'}).write({'-run me': CRLF_SCRIPT})
    const runHook = id => {
      repo.write(using(id)).git('add', '--all')
      return runHooks(repo)
    }
    expect(runHook('eolint')).toMatchObject({status: 1, stdout: expect.stringContaining('error[script-cr]')})
    expect(runHook('eolint-fix').status).toBe(1)
    expect(repo.read('-run me')).toEqual(executable(SCRIPT))
    expect(runHook('eolint').status).toBe(0)
  })

  test.each([true, false])(
    'never edits the index, and gives the command that does; unstaged edits: %s',
    hasEdits => {
      const repo = Repo.with({...using('eolint-fix'), 'a.md': '1\n2\r\n', 'b.md': 'b\n'})
      repo.git('config', 'core.autocrlf', 'true')
      repo.write({'a.md': '1\n2\r\n3\r\n'}).git('add', 'a.md')
      if (hasEdits) repo.write({'a.md': '1\n2\r\n3\r\nmine\r\n', 'b.md': 'b\nmine\n'})
      const state = () => [
        repo.git('ls-files', '-s'),
        ...['a.md', 'b.md'].map(name => repo.read(name).includes('mine')),
      ]
      const before = state()

      const {status, stdout} = runHooks(repo)
      expect([status, state()]).toEqual([1, before])
      expect(bash(repo.dir, /commit again:\s+(.*)/.exec(stdout)[1]).status).toBe(0)
      expect([repo.gitWith('', 'show', ':a.md').toString(), state().slice(1)]).toEqual([
        '1\n2\n3\n',
        [hasEdits, hasEdits],
      ])
      expect(runHooks(repo).status).toBe(0)
    },
  )

  test('does not run on a commit message', () => {
    const repo = Repo.with(using('eolint')).write({message: 'a\r\n'})
    const {stdout} = runHooks(repo, '--hook-stage', 'commit-msg', '--commit-msg-filename', 'message')
    expect(stdout).not.toContain('line-ending')
    expect(runHooks(repo, '--files', 'message').stdout).toContain('line-ending')
  })
})
