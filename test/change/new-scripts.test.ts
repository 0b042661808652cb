// A change that adds a script also gets the attribute that keeps it LF on Windows.
import {describe, expect, test} from '@jest/globals'
import {several} from '../support/cases'
import {push} from '../support/events'
import {FIX, Life} from '../support/life'
import {CRLF_SCRIPT, executable as x, dos, Folder, Repo, SCRIPT, symlink, utf16le} from '../support/repo'
import {runAction} from '../support/runner'
import {bash, eolint, run} from '../support/shell'

const PYTHON = '#!/usr/bin/env python3\npass\n'
const NODE = '#!/usr/bin/env node\n'
const README = {'README.md': 'a\n'}
const SH_LINE = '*.sh text=auto eol=lf\n'
const linesFor = (...patterns) => patterns.map(pattern => `${pattern} text=auto eol=lf\n`).join('')
const unpinned = ({findings}) =>
  findings.filter(({rule}) => rule === 'script-unpinned').map(({level, fix}) => `${level} ${fix}`)

test.each<any>([
  ['one line for a shell extension', README, {'a/b.sh': 'a\n', 'c.sh': x(SCRIPT)}, ['*.sh']],
  ['the path of a script without an extension', {'bin/old': x(SCRIPT)}, {'bin/new': x(SCRIPT)}, ['/bin/new']],
  ['a path beside other files', {'bin/a.cmd': x('a\r\n')}, {'bin/a b': x(SCRIPT)}, ['"/bin/a b"']],
  ['no line for modules', {'lib/a.py': 'a\n'}, {'tools/b.py': x(PYTHON)}, ['/tools/*.py']],
  ['a script that only gets its executable bit from the fix', README, {'a.py': PYTHON}, ['*.py']],
  [
    "a package's command",
    {'src/a.js': 'a\n'},
    {'package.json': '{"bin": "src/cli.js"}\n', 'src/cli.js': NODE},
    ['/src/cli.js'],
  ],
  [
    'other files that need LF',
    README,
    {Dockerfile: 'FROM a\nRUN <<END\nb\nEND\n', '.tool-versions': 'a 1\n'},
    ['/.tool-versions', '/Dockerfile'],
  ],
  ['a wildcard above an exemption', {'.gitattributes': 'raw/** -text\n'}, {'a/b.sh': 'a\n'}, ['*.sh']],
  ['an exempt binary is no obstacle', {'.gitattributes': 'a/b.jar binary\n'}, {'a.sh': 'a\n'}, ['*.sh']],
  [
    'a nested `text` does not outrank `eol`',
    {'a/.gitattributes': '* text=auto\n'},
    {'a/b.sh': 'a\n'},
    ['*.sh'],
  ],
  [
    'a renamed script that loses its line',
    {'.gitattributes': '/a eol=lf\n', a: x(SCRIPT)},
    {a: null, b: x(SCRIPT)},
    ['/b'],
  ],
  [
    'nothing for an edited or moved script',
    {'a.sh': 'a\n', 'b.sh': 'b\n'},
    {'a.sh': 'c\n', 'b.sh': null, 'd.sh': 'b\n'},
    [],
  ],
  ['nothing for a module with a shebang', several('*.py', PYTHON), {'a.py': `${PYTHON}a\n`}, []],
])('%s', (_, base, files, patterns) => {
  const repo = Repo.withTopic(base, files)
  expect(unpinned(repo.report('--base', 'main'))).toEqual(patterns.length > 0 ? ['warning safe'] : [])
  repo.eolint('fix', '--base', 'main')
  expect(repo.commitAll()['.gitattributes'] ?? '').toBe(
    linesFor(...patterns) + (base['.gitattributes'] ?? ''),
  )
  expect(repo.report('--base', 'main').findings).toEqual([])
})

test.each(['.sh', ''])('a line for scripts spares later test data beside CRLF data: `%s`', suffix => {
  const scripts = {...several(`a/*${suffix}`, x(SCRIPT), 5), ...several(`b/*${suffix}`, x(SCRIPT), 5)}
  const repo = Repo.withTopic({[`a/testdata/old${suffix}`]: 'a\r\n'}, scripts)
  repo.eolint('fix', '--base', 'main')
  repo.write({[`a/testdata/new${suffix}`]: 'b\r\n'}).git('add', '--all')
  expect(repo.commitAll()[`a/testdata/new${suffix}`]).toBe('b\r\n')
  expect(repo.git('check-attr', 'eol', `a/n0${suffix}`)).toMatch(/: lf$/)
})

test('a line that the change removes is not put back', () => {
  const repo = Repo.withTopic({'.gitattributes': SH_LINE, 'a.sh': 'a\n'}, {'.gitattributes': null})
  expect(unpinned(repo.report('--base', 'main'))).toEqual(['notice unsafe'])
})

test('the line goes into a nested file that would outrank the root', () => {
  const repo = Repo.withTopic({'a/.gitattributes': '* !eol\r\n'}, {'a/b.sh': 'a\n'})
  repo.eolint('fix', '--base', 'main')
  expect(repo.commitAll()['a/.gitattributes']).toBe('* !eol\r\n/b.sh text=auto eol=lf\r\n')
  expect(repo.git('check-attr', 'eol', 'a/b.sh')).toBe('a/b.sh: eol: lf')
})

test('the suggested command adds every line, and a new attributes file obeys the policy', () => {
  const repo = Repo.withTopic({'.eolint.yml': 'eol: crlf\r\n'}, {'a.sh': 'a\n', b: x(SCRIPT)})
  const [, command] = /Fix: eolint (.*)/.exec(repo.report('--base', 'main').findings[0].message)
  repo.eolint(...command.split(' '))
  expect(repo.commitAll()['.gitattributes']).toBe('*.sh text=auto eol=lf\r\n/b text=auto eol=lf\r\n')
})

test('`allow` and a level of `off` each end the warning', () => {
  const repo = Repo.withTopic(README, {'a.sh': 'a\n'})
  repo.eolint('allow', '--base', 'main', 'a.sh')
  expect(repo.read('.eolint.yml')).toContain('script-unpinned: off')
  repo.git('add', '--all')
  repo.commitAll()
  expect(repo.report('--base', 'main').findings).toEqual([])
})

test('the line lifts no protection', () => {
  const files = {
    'vendor/a.sh': x(CRLF_SCRIPT),
    'vendor/b.sh': SCRIPT,
    'vendor/c.py': x('#!/usr/bin/env python3\na\r\n'),
    'test/fixtures/d.sh': CRLF_SCRIPT,
  }
  const verdicts = base => {
    const repo = Repo.withTopic(base, files)
    return [repo.report('--base', 'main'), repo.report()].map(({findings}) =>
      findings.flatMap(({rule, path, level, fix}) =>
        rule === 'script-unpinned' ? [] : `${path} ${rule} ${level} ${fix}`,
      ),
    )
  }
  const without = verdicts(README)
  expect(without[0]).toContain('vendor/a.sh script-cr warning unsafe')
  expect(verdicts({'.gitattributes': linesFor('*.sh', '*.py')})).toEqual(without)
})

test('the line brings no finding for an old script that has CRLF', () => {
  const repo = Repo.withTopic({'old.py': x(dos(PYTHON))}, {'.gitattributes': linesFor('*.py')})
  expect(repo.report('--base', 'main').findings).toEqual([])
})

test('there is no fix if git cannot read the attributes file', () => {
  for (const file of [utf16le('*.a binary\n'), '*.a binary\r*.b binary\r', symlink('other')]) {
    const report = Repo.withTopic({'.gitattributes': file}, {'a.sh': 'a\n'}).report('--base', 'main')
    expect(report.findings).toMatchObject([{fix: 'none', remedy: expect.stringContaining('git cannot read')}])
  }
})

test("the user's own attributes file does not stand in for the line", () => {
  const repo = Repo.withTopic(README, {'a.sh': 'a\n'})
  repo.git('config', 'core.attributesFile', `${new Folder().write({own: '* text=auto eol=lf\n'}).dir}/own`)
  repo.eolint('fix', '--base', 'main')
  expect(repo.read('.gitattributes')).toBe(SH_LINE)
})

describe('in a commit hook', () => {
  const staging = (files = {}) => {
    const repo = Repo.with({...README, ...files}).write({'a.sh': 'a\n'})
    repo.git('add', 'a.sh')
    return repo
  }

  test('`fix --staged` stages the line, and no other edit', () => {
    const repo = staging({'.gitattributes': '*.png binary\n'}).write({
      '.gitattributes': '*.png binary\n# mine\n',
    })
    expect(repo.eolint('fix', '--staged').status).toBe(0)
    expect(repo.git('show', ':.gitattributes')).toBe(`${SH_LINE}*.png binary`)
    expect(repo.read('.gitattributes')).toBe(`${SH_LINE}*.png binary\n# mine\n`)
  })

  test('under `git commit PATH`, a new attributes file stays in the index', () => {
    const repo = staging().write({'.git/hooks/pre-commit': x('#!/bin/sh\neolint fix --staged\n')})
    bash(repo.dir, 'git commit --message=script a.sh')
    expect([repo.tree()['.gitattributes'], repo.git('status', '--porcelain')]).toEqual([SH_LINE, ''])
  })

  test('it does not stage an attributes file that the user keeps untracked', () => {
    const repo = staging().write({'.gitattributes': '*.md diff=mine\n'})
    repo.eolint('fix', '--staged')
    expect(repo.git('status', '--porcelain')).toBe('A  a.sh\n?? .gitattributes')
  })

  test('it stages a new attributes file', () => {
    const repo = staging()
    repo.eolint('fix', '--staged')
    expect(repo.git('status', '--porcelain')).toBe('A  .gitattributes\nA  a.sh')
  })

  test.each<any>([
    [{PRE_COMMIT: '1'}, 'a.sh'],
    [{PRE_COMMIT: '1'}, '--staged'],
    [{GIT_INDEX_FILE: '.git/index'}, 'a.sh'],
  ])('under %j, `fix %s` only prints the line', (env, word) => {
    const repo = staging()
    const {status, stdout} = eolint(repo.dir, ['fix', word], {env})
    expect([status, repo.git('status', '--porcelain')]).toEqual([0, 'A  a.sh'])
    expect(stdout).toContain(SH_LINE.trim())
  })
})

describe('in a pull request', () => {
  const withScript = async (base = README) => (await Life.start(base)).commit({'a.sh': x(SCRIPT)}).push()

  test('after the fix commit, the script runs in a clone that converts to CRLF', async () => {
    const life = await withScript()
    const runs = () =>
      run('./a.sh', [], {cwd: life.hub.repo.clone('-c', 'core.autocrlf=true', '-b', 'topic').dir})
    expect(() => expect(runs().stdout).toBe('ok\n')).toThrow()
    const {summary} = await life.onPull(FIX)
    expect(runs().stdout).toBe('ok\n')
    for (const text of [summary, life.hub.repo.git('log', '-1', '--format=%b', 'topic')])
      expect(text).toContain('stops Git for Windows from checking scripts out with CRLF')
  })

  test('two pull requests that each add a script both merge', async () => {
    const life = await withScript({'.gitattributes': '* text=auto\n'})
    await life.onPull(FIX)
    life
      .pull()
      .git('checkout', '--quiet', '-b', 'second', 'origin/main')
      .commit({'b/c.sh': x(SCRIPT)})
      .push()
    await life.onPull(FIX)
    life.pull().git('merge', '--quiet', '--no-edit', 'topic')
    expect(life.work.read('.gitattributes')).toBe(`${SH_LINE}* text=auto\n`)
  })

  test('only the line for `*.sh` is committed to a branch, and the default branch adds the rest', async () => {
    const life = (await Life.start(README)).commit({'bin/tool': x(SCRIPT), 'b.sh': x(SCRIPT)}).push()
    const reports = [
      (await life.onPush(FIX)).report,
      (await life.pull().onPull(FIX)).report,
      life.work.report('--base', 'origin/main'),
    ]
    const remedy = expect.stringContaining('add to the top of `.gitattributes`: `/bin/tool text=auto eol=lf`')
    for (const {findings} of reports)
      expect(findings).toMatchObject([{path: 'bin/tool', level: 'warning', remedy}])
    expect(life.file('.gitattributes')).toBe(SH_LINE)

    const {hub} = life
    const before = hub.tip('main')
    life.git('checkout', '--quiet', 'main').git('merge', '--quiet', '--no-ff', '--no-edit', 'topic')
    life.git('push', '--quiet', 'origin', 'main')
    await runAction(hub, push('refs/heads/main', before, hub.tip('main')), FIX)
    expect(hub.repo.tree('main')['.gitattributes']).toBe(linesFor('/bin/tool', '*.sh'))
  })

  test.each([{}, {'policy-ref': 'base'}])(
    'the line is added once, and not after a revert: %j',
    async policy => {
      const inputs = {...FIX, ...policy}
      const life = await withScript()
      await life.onPull(inputs)
      const again = await life.pull().commit({'b.md': 'b\n'}).push().onPull(inputs)
      expect([again.outputs['commit-sha'], again.report.findings]).toEqual(['', []])

      life
        .git('revert', '--no-edit', 'HEAD~')
        .mainMoves({'c.md': 'c\n'})
        .git('rebase', '--quiet', 'origin/main')
      life.commit({'d.sh': x(SCRIPT)}).push()
      for (const {outputs, report} of [await life.onPull(inputs), await life.onPush(inputs)])
        expect([outputs['commit-sha'], unpinned(report)]).toEqual(['', ['warning none']])
    },
  )

  test('no line is committed if the base has changed the attributes, and none is needed if it has the line', async () => {
    const life = (await withScript()).mainMoves({'.gitattributes': '*.png binary\n'})
    for (const {outputs, report} of [await life.onPull(FIX), await life.onPush(FIX)])
      expect([outputs['commit-sha'], unpinned(report)]).toEqual(['', ['warning none']])
    expect(unpinned(life.work.report('--base', 'origin/main'))).toEqual(['warning none'])

    life.mainMoves({'.gitattributes': SH_LINE})
    expect(unpinned(life.work.report('--base', 'origin/main'))).toEqual([])
  })
})
