// A hook runs on every commit. A stray import or a listing of all files would slow it, and no other test would notice.
import {readdirSync, readFileSync, statSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {expect, test} from '@jest/globals'
import {Folder, Repo} from '../support/repo'
import {CLI, eolint} from '../support/shell'

// The bundler numbers its files, so each library is recognised by a string that only it holds.
const LARGE_LIBRARIES = {
  yaml: 'YAMLParseError',
  valibot: '~standard',
  globby: 'Patterns must be a string',
  re2js: 'error parsing regexp',
}

// The same for the parts of our own code that only findings or other commands need.
const LAZY_PARTS = {
  stages: 'content of patched files',
  adjustments: 'if this is deliberate,',
  advice: 'a later commit does not clear this',
  'text report': 'eolint can fix ',
}

function librariesIn(files, markers = LARGE_LIBRARIES) {
  const code = files.map(file => readFileSync(file, 'utf8')).join()
  return Object.keys(markers).filter(name => code.includes(markers[name]))
}

/** Runs a clean `--staged` in a repository that has these files too. */
function checkStaged(files, env) {
  const repo = Repo.with({'a/b.c': 'a\n', ...files}).write({'a/b.c': 'b\n', c: 'c\n'})
  repo.git('add', '.')
  expect(eolint(repo.dir, ['--staged'], {env}).status).toBe(0)
}

const SPY = `process.on('exit', () => {
  const loaded = {bundles: Object.keys(require.cache), builtIn: process.moduleLoadList}
  require('node:fs').writeFileSync(__dirname + '/loaded', JSON.stringify(loaded))
})`

function loadedByStaged(files) {
  const spy = new Folder().write({'spy.cjs': SPY})
  checkStaged(files, {NODE_OPTIONS: `--require ${JSON.stringify(join(spy.dir, 'spy.cjs'))}`})
  return JSON.parse(spy.read('loaded'))
}

test('each large library and lazy part can be recognised in the bundle', () => {
  const files = readdirSync(dirname(CLI)).map(name => join(dirname(CLI), name))
  expect(librariesIn(files)).toEqual(Object.keys(LARGE_LIBRARIES))
  expect(librariesIn(files, LAZY_PARTS)).toEqual(Object.keys(LAZY_PARTS))
})

test.each([
  [{'.gitattributes': '* text=auto\n', '.editorconfig': '[*]\nend_of_line = lf\n'}, []],
  [{'.eolint.yml': 'eol: lf\n'}, ['yaml', 'valibot']],
])('with %j, a clean --staged loads only the large libraries %j', (files, libraries) => {
  expect(librariesIn(loadedByStaged(files).bundles)).toEqual(libraries)
})

test('a clean --staged loads neither the second half of the pipeline nor the reports', () => {
  const loaded = loadedByStaged({}).bundles
  expect(librariesIn(loaded, LAZY_PARTS)).toEqual([])

  const bytes = loaded.reduce((sum, file) => sum + statSync(file).size, 0)
  expect(bytes).toBeLessThan(310_000)
})

test("a clean --staged loads none of Node's modules for hashes or threads", () => {
  const loaded = loadedByStaged({}).builtIn
  expect(loaded).toContain('NativeModule child_process')
  for (const name of ['crypto', 'worker_threads', 'internal/worker'])
    expect(loaded).not.toContain(`NativeModule ${name}`)
})

test('the action starts without the large libraries, and a worker with little code at all', () => {
  const action = join(dirname(CLI), '../action')
  expect(librariesIn([join(action, 'index.js')])).toEqual([])
  expect(statSync(join(action, 'worker.js')).size).toBeLessThan(50_000)
})

test('a clean --staged starts git three times, and never lists all files', () => {
  const traces = new Folder()
  checkStaged({}, {GIT_TRACE2: traces.dir})
  const commands = readdirSync(traces.dir).map(name => /cmd_name (\S+)/.exec(traces.read(name))[1])
  expect(commands.sort()).toEqual(['cat-file', 'diff-index', 'rev-parse'])
})

test.each([['check'], ['fix'], ['check', '--uncommitted'], ['fix', '--uncommitted', '--base=main']])(
  'on one clean file, %j asks git about no other file than its policy',
  (...command) => {
    const traces = new Folder()
    const repo = Repo.with({'a/b.c': 'a\n', c: 'c\n'}, {'core.ignoreCase': 'true'}).write({'a/b.c': 'b\n'})
    const args = [...command.filter(word => typeof word === 'string'), 'a/b.c']
    expect(eolint(repo.dir, args, {env: {GIT_TRACE2: traces.dir}}).stdout).toContain('No problems in 1 file')

    const listings = readdirSync(traces.dir)
      .map(name => traces.read(name))
      .filter(trace => /cmd_name (ls-files|ls-tree|status|diff-index|diff-files) /.test(trace))
    const unlimited = listings.filter(trace => !trace.includes(':(literal)a/b.c'))
    // `--uncommitted` lists an index of its own, which has only the edited file.
    expect(unlimited).toHaveLength(args.includes('--uncommitted') ? 1 : 0)
  },
)
