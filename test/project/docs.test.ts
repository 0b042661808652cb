// The examples in the docs, and the project's own workflows, are run or validated here.
import {createRequire} from 'node:module'
import {describe, expect, test} from '@jest/globals'
import {parse} from 'yaml'
import {POLICY_INPUTS} from '../../src/config/overlay'
import {GUIDE_PARTS} from '../../scripts/guides'
import {block, BLOCKS, brokenLinks, read, within, workflowUnder} from '../support/docs'
import {CRLF_SCRIPT, dos, executable, Folder, Repo, SCRIPT} from '../support/repo'
import {ACTION, blocksIn} from '../support/runner'
import {bash, PROJECT} from '../support/shell'
import Ajv from 'ajv'

const {validateAction, validateWorkflow} = createRequire(import.meta.url)('@action-validator/core')

test('action.yml fits its schema, and has what the Marketplace asks for', () => {
  // The validator's schema knows no runtime after node20.
  expect(ACTION.runs.using).toBe('node24')
  expect(validateAction(read('action.yml').replace('node24', 'node20')).errors).toEqual([])
  expect(validateAction('name: broken').errors).not.toEqual([])
  expect(ACTION.description.length).toBeLessThanOrEqual(125)
  expect(Object.keys(ACTION.branding)).toEqual(['icon', 'color'])
})

test('every workflow fits the schema, and gives eolint only inputs that it has', () => {
  const written = new Folder()
  written.eolint('init', '--write')
  const workflows = [
    ...within('.github/workflows').map(path => read(path)),
    ...BLOCKS.filter(text => /^jobs:/m.test(text)),
    written.read('.github/workflows/eolint.yml'),
  ]
  expect(workflows.length).toBeGreaterThan(6)
  for (const text of workflows) {
    expect(validateWorkflow(text).errors).toEqual([])
    const steps = Object.values<any>(parse(text).jobs).flatMap(job => job.steps)
    const inputs = steps.flatMap(step =>
      /^\.\/$|\/eolint@/.test(step.uses) ? Object.keys(step.with ?? {}) : [],
    )
    expect(inputs.filter(name => !(name in ACTION.inputs))).toEqual([])
  }
})

test("`init` writes the README's workflow", () => {
  const folder = new Folder()
  folder.eolint('init', '--write')
  expect(folder.read('.github/workflows/eolint.yml')).toBe(workflowUnder('eolint'))
})

test.each([
  ['main', ['main', 'master']],
  ['release/2.x', ['release/2.x']],
  ['1.0', ['1.0']],
  ["c++'s", ["c\\+\\+'s"]],
])("in a clone whose default branch is %s, `init`'s workflow runs on pushes to it", (name, branches) => {
  const server = Repo.with({a: 'a\n'})
  server.git('branch', '--move', name)
  const clone = server.clone()
  clone.eolint('init', '--write')
  expect(parse(clone.read('.github/workflows/eolint.yml')).on.push).toEqual({branches})
})

test('every link in the docs leads somewhere', () => {
  expect(brokenLinks(PROJECT)).toEqual([])
})

test('the sample configuration is accepted by eolint and by the JSON Schema, which refuses a wrong one', () => {
  const validate = new Ajv().compile(JSON.parse(read('eolint.schema.json')))
  expect([
    validate(parse(block('# .eolint.yml\n'))),
    validate({eol: 'dos'}),
    validate({rules: {nope: 'off'}}),
  ]).toEqual([true, false, false])
  expect(new Folder().write({'.eolint.yml': block('# .eolint.yml\n'), 'scripts/a': 'a\n'}).found()).toEqual([
    'scripts/a:1 shebang-required',
  ])
})

test('the sample commands run, and the sample report has the real shape', () => {
  const repo = Repo.with({'README.md': 'a\n', FILE: 'a\n', 'DIR/a.sh': 'a\n'})
  const inTables = read('docs/reference/other-tools.md').match(/(?<=\| `)eolint [^`]*/g)
  expect(bash(repo.dir, `set -e\n${block('eolint list -z')}\n${inTables.join('\n')}`).status).toBe(0)

  const sample = JSON.parse(block('"version": 1'))
  const {findings, skipped} = Repo.with({run: executable(CRLF_SCRIPT), 'a.png': '\0'}).report()
  expect([findings[0], skipped]).toMatchObject([
    {...sample.findings[0], message: expect.any(String)},
    sample.skipped,
  ])
})

/** Runs a guide's blocks of commands, which must all succeed, and returns what they print. */
function follow(repo, ...markers) {
  const {status, stdout, stderr} = bash(repo.dir, `set -e\n${markers.map(block).join('')}`)
  if (status !== 0) throw new Error(stdout + stderr)
  return stdout
}

describe('guides', () => {
  test('no block has git commands that would go on after an error', () => {
    const blocks = within('docs/guides').flatMap(page => blocksIn(read(page)))
    const unchecked = /^git (add|apply|checkout|commit|pull|push|rebase|reset|restore|rm|switch)\b/m
    expect(blocks.filter(text => unchecked.test(text))).toEqual([])
    for (const [page, parts] of Object.entries(GUIDE_PARTS)) {
      for (const text of Object.values(parts)) expect(read(page)).toContain(text)
    }
  })

  test('an old repository', () => {
    const repo = Repo.withTopic({'a.c': 'a\r\n'}, {'a.c': 'b\r\n'})
    repo.commit('topic', {'b.h': 'b\r\n'})
    expect(bash(repo.dir, block('# Replay recent').replace('50', '2')).stdout).toMatch(
      /line-ending +1 [^]*1 of 2 commits would have failed/,
    )
  })

  test('checking less of an old repository', () => {
    const files = {'legacy/a.c': 'a\r\n', 'b.c': 'b\r\n', run: SCRIPT}
    const folder = new Folder().write({...files, '.eolint.yml': block('# .eolint.yml, to check less')})
    expect(folder.found()).toEqual(['b.c:1 line-ending'])
  })

  test('a failed check passes after an exemption and a fix', () => {
    const server = Repo.withTopic({'a.c': 'a\n'}, {'a.c': 'b\r\n', 'data/sample.txt': 's\r\n'})
    server.git('switch', '--quiet', 'main')
    const clone = server.clone('--branch=topic')
    expect(bash(clone.dir, block('# On any CI')).status).toBe(1)
    follow(clone, '# Exempt a file', '# Fix this branch', '# On any CI')
    clone.git('push', '--quiet')
    expect(server.tree('topic')).toMatchObject({'a.c': 'b\n', 'data/sample.txt': 's\r\n'})
  })

  test('a script that a Windows checkout broke is repaired there, and in the next clone', () => {
    const onWindows = repo => repo.clone('--config=core.autocrlf=true')
    const clone = onWindows(Repo.with({'run.sh': executable(SCRIPT)}))
    expect(follow(clone, '# Repair a script')).toContain('core.autocrlf=true')
    clone.commitAll()
    for (const repo of [clone, onWindows(clone)]) expect(bash(repo.dir, './run.sh').stdout).toBe('ok\n')
    expect(clone.tree()['.gitattributes']).toBe(block('*.sh text=auto eol=lf'))
  })

  test('a script that was committed with CRLF runs in the next clone on Windows too', () => {
    const repo = Repo.with({'run.sh': executable(CRLF_SCRIPT)}).clone()
    follow(repo, '# Repair a script')
    expect(repo.git('diff', 'HEAD')).toContain(`+${block('*.sh text=auto eol=lf').trim()}`)
    repo.git('commit', '--quiet', '-am', 'Repair')
    expect(bash(repo.clone('--config=core.autocrlf=true').dir, './run.sh').stdout).toBe('ok\n')
  })

  test('a conversion, from init through a squash merge to a rebased branch and a refreshed clone', () => {
    const lines = last => dos(`int first;\nint second;\n${last}\n`)
    const server = Repo.init('--bare')
    server.commitTopic({'a.c': lines('old'), 'run.sh': executable(SCRIPT)}, {'a.c': lines('new')})
    const original = server.git('rev-parse', 'main')
    const [maintainer, author] = [server.clone(), server.clone('--branch=topic')]
    const windows = server.clone('--config=core.autocrlf=true')

    expect(follow(maintainer, '# Convert\n', '# Review the')).toContain(
      '1 file changed only its line endings',
    )
    const squashed = maintainer.git(
      'commit-tree',
      '-p',
      'main',
      '-m',
      'Convert line endings (#1)',
      'HEAD^{tree}',
    )
    maintainer.git('push', '--quiet', 'origin', `${squashed}:main`)
    maintainer.git('switch', '--quiet', 'main')
    follow(maintainer, '# Hide the conversion')
    maintainer.git('push', '--quiet')

    follow(author, '# Rebase across')
    author.git('push', '--quiet', '--force-with-lease', '--force-if-includes')
    expect(server.tree('topic')['a.c']).toBe('int first;\nint second;\nnew\n')

    follow(windows, '# Refresh a clone')
    expect([windows.read('run.sh'), windows.git('status', '--porcelain')]).toEqual([executable(SCRIPT), ''])
    const blamed = windows.git('blame', '--root', '-ls', 'origin/topic', '--', 'a.c').match(/^\w+/gm)
    expect(blamed).toEqual([original, original, server.git('rev-parse', 'topic')])
  })

  test('a shebang policy', () => {
    const folder = new Folder().write({
      '.eolint.yml': block('# .eolint.yml, for shebangs'),
      'scripts/deploy.sh': 'a\n',
      'scripts/report.py': executable('#!/usr/bin/python\n'),
      'scripts/old.pl': executable('#!/usr/bin/perl\n'),
      'lib/util.sh': '#!/bin/bash\na\n',
    })
    expect(bash(folder.dir, block('# Apply the shebang')).status).toBe(1)
    expect(['scripts/deploy.sh', 'scripts/report.py', 'lib/util.sh'].map(path => folder.read(path))).toEqual([
      executable('#!/usr/bin/env bash\na\n'),
      executable('#!/usr/bin/env python3\n'),
      'a\n',
    ])
    expect(folder.found()).toEqual(['scripts/old.pl:1 shebang-interpreter'])
  })

  test('a survey follows the policy of each clone', () => {
    const folder = new Folder().write({
      'a/x.c': 'x\r\n',
      'b/x.c': 'x\r\n',
      'b/.eolint.yml': 'exclude: [x.c]\n',
    })
    for (const name of ['a', 'b']) new Repo(folder.path(name).toString()).init()
    expect(bash(folder.dir, block('# Survey')).stdout).toMatch(
      /^a\/\n[^]*line-ending +1 [^]*b\/\nNo problems/,
    )
  })

  test('a pre-commit hook refuses a commit, or fixes it', () => {
    const repo = Repo.with({a: 'a\n'}).write({a: 'b\r\n'})
    const commitWith = hook =>
      bash(repo.write({'.git/hooks/pre-commit': executable(hook)}).dir, 'git commit -qam change').status
    expect(commitWith(block('# pre-commit\n'))).toBe(1)
    expect([commitWith(block('# pre-commit\n').replace('check', 'fix')), repo.tree().a]).toEqual([0, 'b\n'])
    expect(repo.git('status', '--porcelain')).toBe('')
  })

  test.each([
    ['by heads', 0],
    ['by every commit', 1],
  ])('a pre-receive hook, %s', (name, statusOnceFixed) => {
    const server = Repo.init('--bare').write({
      'hooks/pre-receive': executable(block(`# pre-receive, ${name}`)),
    })
    const repo = Repo.with({a: 'a\n', b: 'b\n'})
    const push = refspec => bash(repo.dir, `git push ${server.dir} ${refspec}`)
    expect([push('main main:other').status, push(':other').status]).toEqual([0, 0])
    repo.commit('main', {a: 'a\r\n', b: null})
    expect(push('main')).toMatchObject({status: 1, stderr: expect.stringContaining('error[line-ending]')})
    repo.commit('main', {a: 'fixed\n'})
    expect(push('main').status).toBe(statusOnceFixed)
  })

  test.each([false, true])("GitLab blames only the branch's files; merged results: %s", isMerged => {
    const repo = Repo.withTopic({a: 'a\n'}, {'b.md': 'b\r\n'})
    const [start, head] = repo.git('rev-parse', 'main', 'topic').split('\n')
    const target = repo.commit('main', {theirs: 't\r\n'})
    if (isMerged) bash(repo.dir, `git checkout --detach main && git merge --no-edit ${head}`)
    const [script] = parse(block('# .gitlab-ci.yml')).eolint.script
    const {status, stdout} = bash(repo.dir, script.replace(/^npx .*#v1/, 'eolint'), {
      env: {
        CI_MERGE_REQUEST_DIFF_BASE_SHA: start,
        CI_MERGE_REQUEST_TARGET_BRANCH_SHA: isMerged ? target : '',
      },
    })
    expect([status, stdout, 'theirs' in repo.tree()]).toEqual([
      1,
      expect.stringContaining('--> b.md:1'),
      isMerged,
    ])
    expect(JSON.parse(repo.read('quality.json'))).toMatchObject([{location: {path: 'b.md'}}])
  })

  test('the guide for forks names every policy input among those to repeat', () => {
    const named = /Repeat each[^]*?\.\n/
      .exec(read('docs/guides/forks-and-tokens.md'))[0]
      .match(/(?<=`)[\w-]+(?=`)/g)
    expect(named).toEqual(expect.arrayContaining([...POLICY_INPUTS]))
    expect(Object.keys(ACTION.inputs)).toEqual(expect.arrayContaining(named))
  })

  test('the pre-commit configuration names a hook that exists', () => {
    const [{id}] = parse(block('# .pre-commit-config.yaml')).repos[0].hooks
    expect(parse(read('.pre-commit-hooks.yaml')).map(hook => hook.id)).toContain(id)
  })
})
