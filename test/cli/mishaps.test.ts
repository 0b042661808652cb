// Odd command lines, full disks, sparse checkouts and huge files must lose nothing.
import {describe, expect, test} from '@jest/globals'
import {Folder, Repo} from '../support/repo'
import {commandsIn} from '../support/runner'
import {bash, eolint, linuxTest} from '../support/shell'

const CRLF = 'a\r\n'
const YML = '.eolint.yml'
const commandIn = text => /`(git [^`]*)`/.exec(text)[1]

test("one of the command's flags is never taken for a missing value", () => {
  const folder = new Folder().write({a: CRLF, '--dry-run': CRLF, '--write': CRLF})
  for (const next of ['--dry-run', '--format=json', '-z', '--help']) {
    const {status, stderr} = folder.eolint('fix', '--exclude', next)
    expect([status, stderr, folder.read('a')]).toEqual([2, expect.stringContaining('is missing'), CRLF])
  }
  expect(folder.found('--exclude=--dry-run', '--exclude', '--write')).toEqual(['a:1 line-ending'])
})

test('after `--`, the name of a command is a path', () => {
  const folder = new Folder().write({a: CRLF, list: CRLF})
  expect(folder.found('--', 'list')).toEqual(['list:1 line-ending'])
  const {status, stderr} = folder.eolint('--', 'fix')
  expect([status, stderr, folder.read('a')]).toEqual([
    2,
    expect.stringContaining('`fix` does not exist'),
    CRLF,
  ])
})

test.each(['-1', '-12.5', '-hello.txt', '-zh', '-a-b'])(
  'the path %s needs `--`, and the error says so',
  name => {
    const folder = new Folder().write({[name]: CRLF, a: CRLF})
    const {status, stderr} = folder.eolint(name)
    expect([status, stderr]).toEqual([
      2,
      expect.stringContaining(`write \`./${name}\`, or put \`--\` before it`),
    ])
    expect(folder.found('--', name)).toEqual([`${name}:1 line-ending`])
    expect(folder.found(`./${name}`)).toEqual([`${name}:1 line-ending`])
  },
)

test.each([
  ['.github/eolint.yml', ['sub'], []],
  [YML, ['--no-cone', '/sub'], ['--rev', 'HEAD']],
])('allow writes no second configuration where a sparse checkout hides %s', (path, patterns, flags) => {
  const repo = Repo.with({[path]: 'exclude: [x]\n', 'sub/a': CRLF})
  repo.git('sparse-checkout', 'set', ...patterns)
  const {status, stderr} = repo.eolint('allow', 'sub/a', ...flags)
  expect([status, repo.git('status', '--porcelain')]).toEqual([2, ''])
  bash(repo.dir, commandIn(stderr))
  expect(repo.eolint('allow', 'sub/a', ...flags).status).toBe(0)
  expect(repo.commitAll()[path]).toMatch(/^exclude: \[x\]\noverrides:/)
})

test('nor where the configuration is misnamed, or only in the revision that sets the policy', () => {
  const repo = Repo.with({a: CRLF})
  repo.commit('policy', {[YML]: 'exclude: [x]\n'}, [])
  expect(repo.eolint('allow', 'a', '--policy-ref', 'policy').stderr).toContain('another revision')
  expect(repo.write({'.eolint.yaml': 'exclude: [x]\n'}).eolint('allow', 'a').stderr).toContain('Rename it')
  expect(repo.git('status', '--porcelain')).toBe('?? .eolint.yaml')
})

test('allow --staged leaves a merge conflict in the configuration unresolved', () => {
  const repo = Repo.withTopic({[YML]: 'exclude: [x]\n'}, {[YML]: 'exclude: [y]\n'})
  repo.commit('main', {[YML]: null})
  bash(repo.dir, 'git merge main')
  repo.write({'a.txt': CRLF}).git('add', 'a.txt')
  expect(repo.eolint('allow', '--staged', 'a.txt').status).toBe(0)
  expect([repo.git('diff', '--name-only', '--diff-filter=U'), repo.read(YML)]).toEqual([
    YML,
    expect.stringContaining('a.txt'),
  ])
})

test('allow refuses to pass the size limit, and suggests an override that works', () => {
  const deep = `data/${'long-name/'.repeat(80)}`
  const folder = new Folder().write(
    Object.fromEntries(Array.from({length: 330}, (_, n) => [`${deep}${n}`, CRLF])),
  )
  const {status, stderr} = folder.eolint('allow', 'data')
  expect([status, bash(folder.dir, 'ls -A').stdout]).toEqual([2, 'data\n'])
  expect(folder.write({[YML]: `${/`(overrides: .*)`/.exec(stderr)[1]}\n`}).found()).toEqual([])
})

linuxTest.each<any>([
  ['allow a', {}],
  ['allow a', {[YML]: 'eol: lf\n'}],
  ['init --write', {}],
  ['init --write', {'.gitattributes': '* text=auto\n'}],
  ['fix --dry-run --output fix.patch', {}],
])('a write that fails during `%s` leaves nothing, with %j', (command, files) => {
  const repo = Repo.with({a: CRLF, ...files})
  const list = () => bash(repo.dir, 'ls -A; git diff').stdout
  const before = list()
  // The limit holds for files only, so the output goes through a pipe.
  const {stdout} = bash(repo.dir, `(ulimit -f 0; eolint ${command}; echo "exit $?") 2>&1 | cat`)
  expect([stdout, list()]).toEqual([expect.stringMatching(/cannot write[^]*exit 2/), before])
})

test.each([
  ['.editorconfig', 'wrong\n'],
  ['.gitattributes', 'a eol=dos\n'],
  ['.hgeol', 'wrong\n'],
])('%s with many wrong lines gets the first few, and a count', (name, line) => {
  const {findings} = new Folder().write({[name]: line.repeat(2000)}).report()
  expect(findings.map(({line, count}) => [line, count])).toEqual(
    Array.from({length: 11}, (_, at) => [at + 1, at < 10 ? 1 : 1990]),
  )
  expect(findings[10].message).toContain('1,990 more lines')
})

test('among many wrong lines, a warning is not lost behind notices, nor a new one behind old ones', () => {
  const notices = `[*]\n${'charset: utf-8\n'.repeat(30)}`
  expect(new Folder().write({'.editorconfig': `${notices}wrong\n`}).found()).toEqual([
    '.editorconfig:32 policy-syntax',
  ])
  const withLines = count =>
    Repo.withTopic({'.editorconfig': 'x\n'.repeat(30)}, {'.editorconfig': 'x\n'.repeat(count)})
  expect(withLines(31).found('--base', 'main', '--only-new')).toEqual(['.editorconfig:11 policy-syntax'])
  expect(withLines(29).found('--base', 'main', '--only-new')).toEqual([])
})

test('in a whole tree, an .editorconfig that git ignores counts, and such a package.json does not', () => {
  const repo = Repo.with({'.gitignore': 'package.json\n.editorconfig\n', 'p/cli.js': 'a\n', 'p/a.txt': 'a\n'})
  repo.write({'p/package.json': '{"bin": "cli.js"}\n', 'p/.editorconfig': '[a.txt]\nend_of_line = crlf\n'})
  expect(repo.found()).toEqual(['p/a.txt:1 line-ending'])
})

linuxTest('too few file descriptors to start git is exit 2, with a remedy', () => {
  const repo = Repo.with({a: 'a\n'})
  // Node itself takes about twenty, and how many depends on its version.
  const runs = [24, 26, 28, 30, 32, 34].map(limit => bash(repo.dir, `ulimit -n ${limit}; eolint`))
  const refused = runs.filter(({stderr}) => stderr.includes('cannot start git'))
  expect(new Set(refused.map(({status}) => status))).toEqual(new Set([2]))
  expect(refused[0].stderr).toContain('ulimit -n')
  expect(runs.map(({stderr}) => stderr).join('')).not.toContain('Unhandled')
})

describe('an unexpected error', () => {
  const MESSAGE = 'broken\n::warning::a\r::warning::b ##[warning]c \x1b[2J'

  /** Runs eolint with a bug in opening a file, in the main thread or in a worker. */
  function runWithBug({inWorker = false, ...env}: any) {
    const bug = new Folder().write({
      'bug.cjs': `
        const fs = require('node:fs')
        const open = fs.openSync
        fs.openSync = function plantedBug(path, ...rest) {
          const isHere = require('node:worker_threads').isMainThread !== ${inWorker}
          if (isHere && String(path).endsWith('.txt')) throw new TypeError(${JSON.stringify(MESSAGE)})
          return open(path, ...rest)
        }`,
    })
    const {dir} = new Folder().write({'a.txt': CRLF, 'b.txt': CRLF})
    const NODE_OPTIONS = `--require ${JSON.stringify(`${bug.dir}/bug.cjs`)}`
    const {status, stderr} = eolint(dir, [], {env: {NODE_OPTIONS, EOLINT_THREADS: '2', ...env}})
    expect([status, commandsIn(stderr), stderr.includes('\x1b')]).toEqual([2, [], false])
    return stderr
  }

  test.each([{}, {EOLINT_DEBUG: '0'}])('says how to see its stack, with %j', env => {
    const stderr = runWithBug(env)
    expect(stderr).toMatch(/unexpected error: broken.*\n.*`EOLINT_DEBUG=1`.*\n$/)
    expect(stderr).not.toContain('plantedBug')
  })

  test.each([{EOLINT_DEBUG: '1'}, {RUNNER_DEBUG: '1'}, {EOLINT_DEBUG: '1', inWorker: true}])(
    'prints its stack as inert text, with %j',
    env => {
      const stderr = runWithBug(env)
      expect(stderr).toMatch(/^\| TypeError: broken\n[^]*^\| +at .*plantedBug/m)
      expect(stderr).not.toContain('EOLINT_DEBUG')
    },
  )

  test('a mistake in the input has no stack', () => {
    const {stderr} = eolint(new Folder().dir, ['missing'], {env: {EOLINT_DEBUG: '1'}})
    expect(stderr.trimEnd().split('\n')).toHaveLength(2)
  })
})

describe('"Did you mean"', () => {
  const errorOf = (line, configuration = '') => {
    const {status, stderr} = new Folder().write({[YML]: configuration}).eolint(...line.split(' '))
    expect(status).toBe(2)
    return stderr
  }

  test.each([
    ['--stagde', '', '--staged'],
    ['-staged', '', '--staged'],
    ['--dryrun', '', '--dry-run'],
    ['--extensions', '', '--ext'],
    ['--fail-on warn', '', 'warning'],
    ['--eol fl', '', 'lf'],
    ['--with shebang_style=env', '', 'shebang-style'],
    ['rules line-endings', '', 'line-ending'],
    ['check', 'allow-interpreters: sh', 'allowed-interpreters'],
    ['check', 'rules: {bmo: off}', 'bom'],
  ])('offers a near miss for `%s` with %j', (line, configuration, name) => {
    expect(errorOf(line, configuration).replaceAll('`', '')).toContain(`Did you mean ${name}?`)
  })

  test.each([
    ['--quiet', '', '--staged, --uncommitted, --base'],
    ['-q', '', '--staged, --uncommitted, --base'],
    ['fix --safe', '', '--unsafe, --dry-run'],
    ['rules --all', '', 'are --help and --version'],
    ['--fail-on notice', '', 'error, warning and never'],
    ['--eol dos', '', 'lf, crlf, keep and ignore'],
    ['--with comment=true', '', 'eol, include'],
    ['rules script', '', 'script-cr, '],
    ['check', 'ignore: [a]', 'include, exclude'],
    ['check', 'eol:', 'lf, crlf, keep and ignore'],
    ['check', 'rules: {tabs: off}', 'line-ending, '],
    ['check', 'rules: {bom: on}', 'error, warning, notice and off'],
  ])('lists the choices instead for `%s` with %j', (line, configuration, choices) => {
    const error = errorOf(line, configuration)
    expect(error).not.toContain('Did you mean')
    expect(error).toContain(choices)
  })
})
