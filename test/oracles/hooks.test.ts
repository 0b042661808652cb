import {delimiter, join} from 'node:path'
import {describe, expect, test} from '@jest/globals'
import {block} from '../support/docs'
import {CRLF_SCRIPT, dos, executable, Repo, SCRIPT} from '../support/repo'
import {bash, pathWithEolint, PROJECT, run, scratch, TOOLS} from '../support/shell'

describe.each([
  ['prek', join(PROJECT, 'node_modules/.bin/prek')],
  ['pre-commit', join(TOOLS, 'pre-commit/bin/pre-commit')],
  ['pre-commit 3.2', join(TOOLS, 'pre-commit-3.2/bin/pre-commit')],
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

  test('gives no warning about the hooks', () => {
    const repo = Repo.with(using('eolint'))
    // pre-commit warns only when it first clones the hooks.
    const unused = {PREK_HOME: scratch(), PRE_COMMIT_HOME: scratch()}
    const {status, stdout, stderr} = run(program, ['run', '--all-files'], {
      cwd: repo.dir,
      env: {...env, ...unused},
    })
    expect([status, stdout]).toEqual([0, expect.stringMatching(/eolint\.+Passed/)])
    expect(stdout + stderr).not.toMatch(/warning|deprecated/i)
  })

  test('installs both hooks from a repository of eolint, and they check and fix', () => {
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
      const repo = Repo.with({...using('eolint-fix'), 'a.md': '1\n2\n', 'b.md': 'b\n'})
      repo.write({'a.md': '1\n2\r\n3\r\n'}).git('add', 'a.md')
      repo.git('config', 'core.autocrlf', 'true')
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

  test('an edit to an old CRLF file is judged as a change, and an unchanged file whole', () => {
    const repo = Repo.with({...using('eolint-fix'), 'edited.md': 'a\r\n', 'same.md': 'a\r\n'})
    const onDisk = () => ['edited.md', 'same.md'].map(name => repo.read(name))
    repo.write({'edited.md': 'a\r\nb\r\n'}).git('add', '--all')
    expect([runHooks(repo).status, onDisk()]).toEqual([0, ['a\r\nb\r\n', 'a\r\n']])
    expect([runHooks(repo, '--all-files').status, onDisk()]).toEqual([1, ['a\r\nb\r\n', 'a\n']])
  })

  test('does not run on a commit message', () => {
    const repo = Repo.with(using('eolint')).write({message: 'a\r\n'})
    const {stdout} = runHooks(repo, '--hook-stage', 'commit-msg', '--commit-msg-filename', 'message')
    expect(stdout).not.toContain('line-ending')
    expect(runHooks(repo, '--files', 'message').stdout).toContain('line-ending')
  })
})

const MANAGERS = {
  lefthook: ['lefthook.yml', 'lefthook install'],
  'lint-staged': ['.lintstagedrc.yml', 'husky && echo lint-staged > .husky/pre-commit'],
  husky: ['.husky/pre-commit', 'husky'],
}

describe.each(Object.entries(MANAGERS))('%s', (manager, [file, install]) => {
  const recipe = block(`# ${file}\n`)
  const env = {PATH: `${join(TOOLS, 'hooks/node_modules/.bin')}${delimiter}${pathWithEolint()}`}
  const OLD = '1\n2\n3\n4\n5\n6\n7\n8\n'
  const STAGED = `staged\n${OLD}`

  /** An editor has flipped a file, which is staged. `edits` come afterwards. */
  function start(configuration, edits) {
    const repo = Repo.with({[file]: configuration, '-a b.md': OLD, 'other.md': 'b\n'})
    const shell = line => bash(repo.dir, `exec 2>&1; ${line}`, {env})
    expect(shell(install)).toMatchObject({status: 0})
    repo.write({'-a b.md': dos(STAGED)}).git('add', '--', '-a b.md')
    repo.write(edits)
    const onDisk = () => ['-a b.md', 'other.md'].map(name => repo.read(name))
    return {repo, shell, onDisk, commit: () => shell('git commit --message=change')}
  }
  const ADDED = `${STAGED}mine\n`
  const REWORDED = STAGED.replace('4', 'four')
  const editsTo = text => ({'-a b.md': dos(text), 'other.md': 'b\nmine\n'})
  const hidesEdits = manager !== 'husky'

  test.each([
    ['none', {}, [STAGED, 'b\n']],
    ['a new line in it and in another', editsTo(ADDED), [ADDED, 'b\nmine\n']],
    ...(hidesEdits ? [] : [['a changed line', editsTo(REWORDED), [REWORDED, 'b\nmine\n']]]),
  ])('the recipe fixes the commit and loses nothing; unstaged edits: %s', (_, edits, kept) => {
    const {repo, shell, commit, onDisk} = start(recipe, edits)
    expect(commit()).toMatchObject({status: 0})
    expect(repo.tree()).toMatchObject({'-a b.md': STAGED, 'other.md': 'b\n'})
    expect([onDisk().map(text => text.replaceAll('\r', '')), repo.git('stash', 'list')]).toEqual([kept, ''])

    expect(shell('git commit --all --allow-empty --message=rest')).toMatchObject({status: 0})
    expect([onDisk(), repo.git('status', '--porcelain', '-uno')]).toEqual([kept, ''])
  })

  if (hidesEdits)
    test.each([
      ['a hidden edit no longer fits the fixed file', recipe, REWORDED],
      ['the hook is `fix --staged`', recipe.replace(/fix --.*/, 'fix --staged'), ADDED],
    ])('where %s, the commit stops with all as it was, and one command settles it', (_, hook, text) => {
      const {repo, shell, commit, onDisk} = start(hook, editsTo(text))
      const before = [repo.git('write-tree'), onDisk()]
      const {status, stdout} = commit()
      expect([status, repo.git('write-tree'), onDisk()]).toEqual([1, ...before])
      const command = hook === recipe ? 'eolint fix --staged' : /commit again:\s+(.*)/.exec(stdout)[1]
      expect(shell(command)).toMatchObject({status: 0})
      expect(commit()).toMatchObject({status: 0})
      expect([repo.tree()['-a b.md'], onDisk()]).toEqual([STAGED, [text, 'b\nmine\n']])
    })
})
