// In any state of a clone, a suggested sequence discards and commits nothing of the user's.
import {readFileSync} from 'node:fs'
import {expect, test} from '@jest/globals'
import {git} from '../../src/lint/sequences'
import {isPortable, sequenceText} from '../../src/report/paste'
import {gitBlock} from '../support/contributor'
import {block} from '../support/docs'
import {pullRequest} from '../support/events'
import {Hub} from '../support/hub'
import {allForms, expectNoHarm, PATH, trialsOf} from '../support/paste'
import {dos, Repo} from '../support/repo'
import {runAction} from '../support/runner'
import {bash, run} from '../support/shell'

const BASH = bash('/', 'command -v bash').stdout.trim()

function paste(cwd, command, path = PATH) {
  const {status, stdout, stderr} = run('/bin/sh', ['-c', command], {cwd, env: {PATH: path}})
  return {status, output: stdout + stderr}
}

/** Only an interactive bash takes `!` for its history. */
const typeIntoBash = (cwd, command, path = PATH) =>
  run(BASH, ['--norc', '-i'], {cwd, env: {PATH: path}, input: `${command}\n`, detached: true})

test('every form of sequence, in every state', async () => {
  for (const form of await allForms()) {
    const [clean, ...others] = trialsOf(form)
    const {status, stdout, stderr} = typeIntoBash(clean.cwd, form.command, clean.path)
    expectNoHarm(clean, {status, output: stdout + stderr})
    for (const trial of others) expectNoHarm(trial, paste(trial.cwd, form.command, trial.path))
  }
}, 300_000)

test('the forced push keeps a commit that arrives after the rebase, even once it is fetched', () => {
  const server = Repo.init('--bare')
  server.commitTopic({'a.c': dos('a\nb\n')}, {'b.c': 'b\n'})
  server.commit('main', {'a.c': 'a\nb\n'})
  const clone = server.clone('--branch=topic')
  expect(paste(clone.dir, block('# Rebase across')).status).toBe(0)

  const theirs = server.commit('topic', {theirs: 't\n'})
  clone.git('fetch')
  const [push] = /git push --force[^`]*/.exec(readFileSync('docs/guides/convert.md', 'utf8'))
  expect([paste(clone.dir, push).status, server.git('rev-parse', 'topic')]).toEqual([1, theirs])
})

test('a conflict stops the rebase, and the next step is named', () => {
  const server = Repo.init('--bare')
  server.commitTopic({'a.c': dos('a\n')}, {'a.c': dos('mine\n')})
  server.commit('main', {'a.c': 'theirs\n', '.gitattributes': '* text\n'})
  const clone = server.clone('--branch=topic')
  expect(paste(clone.dir, block('# Rebase across')).output).toMatch(/Stopped.*git rebase --continue/)
  expect(clone.git('rev-parse', 'topic')).toBe(server.git('rev-parse', 'topic'))
})

test('a branch of several commits is rebased, though all its files look modified', () => {
  const server = Repo.init('--bare')
  const base = {'.gitattributes': '* text\n', 'a.c': dos('a\nb\nc\nd\n'), 'left.c': dos('l\n')}
  server.commitTopic(base, {'a.c': dos('A\nb\nc\nd\n'), 'new.c': dos('n\n')})
  server.commit('topic', {'a.c': dos('A\nb\nc\nD\n'), 'new.c': dos('n\nm\n')})
  server.commit('main', {'a.c': 'a\nb\nc\nd\n'})
  const clone = server.clone('--branch=topic')
  bash(clone.dir, 'touch -d 2001-01-01 *.c')
  expect(paste(clone.dir, block('# Rebase across'))).toMatchObject({status: 0})
  expect(clone.git('status', '--porcelain')).toBe('')
  expect(clone.tree()).toMatchObject({'a.c': 'A\nb\nc\nD\n', 'new.c': 'n\nm\n'})
})

test('a branch that tracks its base, and was never pushed, can be rebased', () => {
  const server = Repo.with({'a.c': 'a\n'})
  const clone = server.clone()
  clone.git('switch', '--create', 'topic', 'origin/main')
  const tip = server.commit('main', {'b.c': 'b\n'})
  expect([paste(clone.dir, block('# Rebase across')).status, clone.git('rev-parse', 'HEAD')]).toEqual([
    0,
    tip,
  ])
})

test.each([
  ["it's;(a)&b|c>d#é", true],
  ['a$(>ran)', false],
  ["a$'b", true],
  ['a`>ran`"!!%x%', false],
])('the name %s stays text, as a file and as a branch', (name, isForEveryShell) => {
  const sequence: any = {steps: [git('update-index --chmod=+x', [name])], ifStopped: '', reach: 'commit'}
  const repo = Repo.with({[name]: 'a\n'})
  const command = sequenceText(sequence, name)
  expect(isPortable(sequence, name)).toBe(isForEveryShell)
  expect(typeIntoBash(repo.dir, command).stdout).toContain(`switch to ${name}.`)

  repo.git('switch', '--create', name)
  expect(typeIntoBash(repo.dir, command).status).toBe(0)
  expect([repo.git('ls-files', '--others'), repo.git('ls-files', '--stage')]).toEqual([
    '',
    expect.stringMatching(/^100755/),
  ])
})

test('a name that some shell would act on gets the patch, and no command', async () => {
  const hub = await Hub.withTopic({'$(a).c': 'a\r\n'})
  const {summary} = await runAction(hub, pullRequest(hub))
  expect([gitBlock(summary), summary]).toEqual([undefined, expect.stringContaining('git apply --index')])
})
