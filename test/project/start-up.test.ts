// A stray import can pull a large library into every run, and no other test would notice.
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from '@jest/globals'
import {pullRequest} from '../support/events'
import {Hub} from '../support/hub'
import {executable, Folder, Repo, SCRIPT} from '../support/repo'
import {runAction} from '../support/runner'
import {eolint} from '../support/shell'

// Chunks are named by the bundler, so each library is known by a string that only it holds.
const MARKS = {
  editorconfig: 'neither a section nor a setting',
  yaml: 'YAMLParseError',
  globby: 'Patterns must be a string',
  re2js: 'RE2JSException',
  throttling: 'BottleneckError',
  callers: 'travis_retry',
  shell: 'ProcessSubstitution',
  linguist: 'sublime-keymap',
}
const SPY = `process.on('exit', () => {
  const files = Object.keys(require.cache).filter(file => file !== __filename)
  const hasTls = process.moduleLoadList.includes('NativeModule tls')
  require('node:fs').writeFileSync(__dirname + '/loaded', JSON.stringify({files, hasTls}))
})`

async function loadedBy(start) {
  const {dir} = new Folder().write({'spy.cjs': SPY})
  const {status} = await start({NODE_OPTIONS: `--require ${JSON.stringify(join(dir, 'spy.cjs'))}`})
  const {files, hasTls} = JSON.parse(readFileSync(join(dir, 'loaded'), 'utf8'))
  const chunks = files.map(file => readFileSync(file, 'utf8'))
  return {
    status,
    hasTls,
    chunks: chunks.length,
    libraries: Object.keys(MARKS).filter(name => chunks.some(text => text.includes(MARKS[name]))),
  }
}

test.each([
  ['.gitattributes', '* text=auto\n', []],
  ['.editorconfig', '[*]\nend_of_line = lf\n', ['editorconfig']],
  ['.eolint.yml', 'eol: lf\n', ['yaml']],
  ['.hgeol', '[patterns]\nre:a+ = LF\n', ['re2js']],
])('beside a %s, the command line loads only what reads it', async (name, text, libraries) => {
  const {dir} = Repo.with({[name]: text, a: 'a\n'})
  expect(await loadedBy(env => eolint(dir, [], {env}))).toMatchObject({status: 0, hasTls: false, libraries})
})

test('outside git, the command line loads globby only for a wildcard', async () => {
  const {dir} = new Folder().write({a: 'a\n'})
  const loaded = args => loadedBy(env => eolint(dir, args, {env}))
  expect(await loaded([])).toMatchObject({status: 0, hasTls: false, libraries: []})
  expect(await loaded(['*'])).toMatchObject({status: 0, hasTls: false, libraries: ['globby']})
})

test('a clean --staged loads one file, starts git three times, and never lists the index', async () => {
  const repo = Repo.with({'a/b.c': 'a\n'}).write({
    'a/b.c': 'b\n',
    c: 'c\n',
  })
  repo.git('add', '.')
  const traces = new Folder()
  const loaded = await loadedBy(env =>
    eolint(repo.dir, ['--staged'], {env: {...env, GIT_TRACE2: traces.dir}}),
  )
  expect(loaded).toMatchObject({status: 0, chunks: 1})
  // Two of them run side by side, so the order is taken from the process ids, which end the files' names.
  const started = readdirSync(traces.dir).sort((one, other) => one.slice(-8).localeCompare(other.slice(-8)))
  expect(started.map(name => /cmd_name (\S+)/.exec(traces.read(name))[1])).toEqual([
    'rev-parse',
    'cat-file',
    'diff-index',
  ])
})

test.each<any>([
  ['touches no caller', {'a.sh': executable(`${SCRIPT}a\n`), 'b.py': 'b\n'}, 0, []],
  ['calls nothing without the executable bit', {Makefile: 'a:\n\t./a.sh --all\n'}, 0, ['callers']],
  ['breaks a call', {'a.sh': SCRIPT}, 1, ['callers', 'shell']],
])('a change that %s loads no more than it needs to read callers', async (_, files, status, libraries) => {
  const {dir} = Repo.withTopic({'a.sh': executable(SCRIPT), Makefile: 'a:\n\t./a.sh\n'}, files)
  expect(await loadedBy(env => eolint(dir, ['--base', 'main'], {env}))).toMatchObject({status, libraries})
})

test('the known types are loaded only where a safe fix depends on them', async () => {
  const loaded = files =>
    loadedBy(env =>
      eolint(Repo.withTopic({'a.c': 'a\n', 'b.c': 'b\r\n'}, files).dir, ['--base', 'main'], {env}),
    )
  expect(await loaded({'b.c': 'c\r\n', 'c.c': 'c\n'})).toMatchObject({status: 0, libraries: []})
  expect(await loaded({'a.c': 'b\r\n'})).toMatchObject({status: 1, libraries: []})
  expect(await loaded({'c.c': 'c\r\n'})).toMatchObject({status: 1, libraries: ['linguist']})
})

test('the action loads an HTTP client only to call the API', async () => {
  const hub = await Hub.withTopic({a: 'b\r\n'}, {a: 'a\n'})
  const loaded = inputs => loadedBy(env => runAction(hub, pullRequest(hub), inputs, {env}))
  expect(await loaded({})).toMatchObject({status: 1, hasTls: false, libraries: []})
  expect(await loaded({comment: true})).toMatchObject({status: 1, hasTls: true, libraries: ['throttling']})
})
