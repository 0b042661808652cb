// All that releases 1.0.0 to 1.4.0 offered. Workflows and scripts rely on it, so nothing here may be taken out or changed.
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from '@jest/globals'
import {parse} from 'yaml'
import {read} from '../support/docs'
import {fromFork, onBranch, pullRequest} from '../support/events'
import {Hub, TOKEN} from '../support/hub'
import {BOM, CRLF_SCRIPT, executable, Folder, Repo, SCRIPT, utf16le} from '../support/repo'
import {ACTION, runAction} from '../support/runner'
import {eolint} from '../support/shell'

const RULES = {
  error:
    'filename-cr final-newline line-ending script-cr shebang-forbidden shebang-interpreter shebang-malformed shebang-required shebang-unrunnable',
  warning:
    'executable-not-script policy-conflict policy-syntax script-not-executable shebang-unportable stray-cr',
  notice: 'checkout-ending converted-in-base hidden-edit script-unpinned',
  off: 'bom shebang-mismatch',
}
const RULE_IDS = Object.values(RULES).join(' ').split(' ')

test('every rule has its id and its level', () => {
  const {stdout} = new Folder().eolint('rules')
  for (const [level, ids] of Object.entries(RULES))
    for (const id of ids.split(' ')) expect(stdout).toMatch(new RegExp(`^${id} +${level} `, 'm'))
})

test.each(['.eolint.yml', '.github/eolint.yml'])('%s with every key has all its effects', name => {
  const configuration = `
include: [src, bin, lib]
exclude: ['*.skip.txt']
extensions: [txt, py, sh, '']
eol: crlf
final-newline: true
stray-cr: delete
shebang: optional
interpreter: /usr/bin/env bash
allowed-interpreters: [bash, python3, sh]
replace-interpreters: {python: python3}
shebang-style: env
rules: {${RULE_IDS.map(id => `${id}: warning`).join(', ')}}
overrides:
  - {files: [bin], eol: lf, shebang: required, interpreter: /bin/sh, final-newline: false, stray-cr: newline}
  - files: [lib]
    eol: keep
    shebang: forbidden
    allowed-interpreters: [sh]
    replace-interpreters: {}
    shebang-style: absolute
    rules: {bom: off}
`
  const kept = {
    'other.txt': 'a\n',
    'src/a.skip.txt': 'a\n',
    'src/a.md': 'a\n',
    'lib/a.txt': `${BOM}a\n`,
    'src/tool': executable('#!/usr/bin/env ruby\n'),
  }
  const folder = new Folder().write({
    ...kept,
    [name]: configuration,
    'src/a.txt': `${BOM}a\rb\nc`,
    'src/a.sh': executable('#!/bin/bash\n'),
    'bin/a.py': executable('#!/usr/bin/env python\n'),
    'bin/run': 'a\rb\r\nc',
    'lib/a.sh': executable(SCRIPT),
  })
  expect(folder.eolint('fix').status).toBe(0)
  const fixed = {
    ...kept,
    'src/a.txt': 'ab\r\nc\r\n',
    'src/a.sh': executable('#!/usr/bin/env bash\n'),
    'bin/a.py': executable('#!/usr/bin/env python3\n'),
    'bin/run': executable('#!/bin/sh\na\nb\nc'),
    'lib/a.sh': 'echo ok\n',
  }
  expect(Object.fromEntries(Object.keys(fixed).map(path => [path, folder.read(path)]))).toEqual(fixed)
  expect(folder.found()).toEqual(['src/tool:1 shebang-interpreter'])
})

describe('the command line', () => {
  const start = () =>
    Repo.withTopic({'old.md': 'o\r\n', 'a.png': '\0'}, {'new.txt': 'n\r\n'}).write({
      '.git/list': 'new.txt\0',
      '.git/rules.yml': 'eol: lf\n',
    })
  const REVISIONS = ['--staged', '--base main', '--base main --head topic', '--rev HEAD']
  const NARROWING = ['--include *.txt', '--exclude *.md', '--ext txt', '--files-from .git/list -z']
  const POLICY = [
    '--config .git/rules.yml',
    '--policy-ref main',
    ...['lf', 'crlf', 'keep', 'ignore'].map(value => `--eol ${value}`),
    '--with eol=lf --with include=* --with exclude=x --with extensions=txt --with allowed-interpreters=sh --with shebang-style=env --with shebang-required=x',
  ]
  const REPORTING = [
    '--base main --each-commit',
    '--base main --only-new',
    '--unsafe',
    ...['text', 'json', 'github', 'sarif', 'gitlab', 'rdjson'].map(name => `--format ${name}`),
  ]

  test.each([
    ['check --fail-on never', [...REVISIONS, ...NARROWING, ...POLICY, ...REPORTING]],
    ['fix --fail-on never', ['--dry-run', ...REVISIONS, ...NARROWING, ...POLICY, ...REPORTING]],
    ['explain new.txt', [...REVISIONS, ...POLICY]],
    ['list', [...REVISIONS, ...NARROWING, ...POLICY, '--format text', '--format json']],
    ['convert', NARROWING.flatMap(flags => [`lf . ${flags}`, `crlf . ${flags}`])],
    ['init', ['', '--write', '--action tools/eolint@v1']],
    ['', ['rules bom', 'help fix', '--help', '-h', '--version']],
  ])('`eolint %s` takes its flags', (command, variants) => {
    const repo = start()
    for (const flags of variants) {
      const {status, stdout} = repo.eolint(...`${command} ${flags}`.trim().split(' '))
      const isSilent = stdout === '' && !(command === 'list' && flags === '--staged')
      expect([flags, status, isSilent]).toEqual([flags, 0, false])
    }
  })

  test('exits with 0, 1 or 2', () => {
    const folder = new Folder().write({run: SCRIPT, a: 'a\r\n'})
    const runs = [['run'], ['run', '--fail-on', 'warning'], ['--fail-on', 'error'], ['absent']]
    expect(runs.map(args => folder.eolint(...args).status)).toEqual([0, 1, 1, 2])
  })

  test('writes every JSON field', () => {
    const repo = Repo.withTopic({'.gitattributes': '*.txt eol=lf\n', 'a.png': '\0'}, {'a.txt': 'a\rb\r\n'})
    const json = (...args) => JSON.parse(repo.eolint(...args, '--format', 'json').stdout)
    const finding = {level: 'error', path: 'a.txt', line: 1, message: expect.any(String), count: 1}
    expect(json('--rev', 'HEAD')).toMatchObject({
      version: 1,
      checked: 2,
      skipped: [{path: 'a.png', reason: 'binary'}],
      findings: [
        {
          ...finding,
          rule: 'line-ending',
          fix: 'safe',
          policy: {text: '*.txt eol=lf', file: '.gitattributes', line: 1},
        },
        {...finding, rule: 'stray-cr', level: 'warning', fix: 'none', remedy: expect.any(String)},
      ],
    })
    expect(json('--base', 'main', '--each-commit').findings[0].commit).toBe(repo.git('rev-parse', 'HEAD'))
    expect(json('list', 'a.txt')).toEqual({
      version: 1,
      files: [{path: 'a.txt', kind: 'text', endings: 'crlf', mode: '100644'}],
    })
    expect(json('fix').fixed).toEqual([{path: 'a.txt', rules: ['line-ending']}])
  })
})

test('the action takes every input, and gives every output', async () => {
  const inputs = {
    token: '',
    'fallback-token': TOKEN,
    config: 'rules.yml',
    eol: 'lf',
    include: 'bin\n*.md',
    exclude: 'skip.md',
    extensions: "md, sh, ''",
    'allowed-interpreters': 'sh,bash',
    'shebang-style': 'env',
    'shebang-required': 'bin/*.sh',
    scope: 'changed',
    base: 'main',
    'only-new': false,
    'each-commit': false,
    'fail-on': 'warning',
    'policy-ref': 'base',
    fix: 'commit',
    'unsafe-fixes': false,
    'sign-commits': true,
    signoff: true,
    'fix-bot-prs': true,
    'commit-message': 'Tidy',
    'commit-author': 'Release Bot <bot@example.invalid>',
    annotations: 'checks',
    comment: true,
    'sarif-file': 'out.sarif',
  }
  expect(Object.keys(ACTION.inputs)).toEqual(expect.arrayContaining(Object.keys(inputs)))
  const changes = {
    'bin/run': CRLF_SCRIPT,
    'bin/a.sh': 'a\n',
    'a.md': `${BOM}a\rb\n`,
    'skip.md': 's\r\n',
    'a.txt': 'a\r\n',
  }
  const [hub, {dir: workspace}] = [
    await Hub.withTopic(changes, {'rules.yml': 'rules: {bom: error, script-unpinned: off}\n'}),
    new Folder(),
  ]
  const event = pullRequest(hub, {author: 'some-app[bot]'})
  const {status, outputs} = await runAction(hub, event, inputs, {workspace})

  expect([status, hub.comments.length, hub.checkRuns.length]).toEqual([1, 1, 1])
  expect(outputs).toMatchObject({
    errors: '0',
    warnings: '1',
    'files-checked': '3',
    'files-fixed': '3',
    'commit-sha': hub.tip('topic'),
  })
  expect(Object.keys(ACTION.outputs)).toEqual(expect.arrayContaining(Object.keys(outputs)))
  expect(
    [outputs['report-file'], outputs['patch-file'], join(workspace, 'out.sarif')].map(file =>
      readFileSync(file, 'utf8'),
    ),
  ).toEqual(['"fixed"', 'diff --git', '"2.1.0"'].map(text => expect.stringContaining(text)))
  expect(hub.repo.tree('topic')).toMatchObject({
    ...changes,
    'bin/run': executable(SCRIPT),
    'bin/a.sh': executable('#!/usr/bin/env bash\na\n'),
    'a.md': 'a\rb\n',
  })
  expect(hub.repo.git('log', '-1', '--format=%B', 'topic')).toMatch(/^Tidy\n[^]*Signed-off-by: Release Bot/)

  for (const others of [
    {scope: 'all', 'only-new': true, fix: 'none', annotations: 'none'},
    {'each-commit': true, 'unsafe-fixes': true, fix: 'false', annotations: 'commands'},
    {fix: 'true', 'sign-commits': false, 'shebang-style': 'absolute'},
    {fix: 'workspace', eol: 'keep', 'shebang-style': 'any'},
  ]) {
    const run = await runAction(
      hub,
      event,
      {...inputs, ...others, 'fail-on': 'never'},
      {workspace: hub.repo.clone('--branch=topic').dir},
    )
    expect([others, run.status]).toEqual([others, 0])
  }
})

describe('what 1.1.0 added', () => {
  // Each file had CRLF already, and only for the second does a policy state otherwise.
  const OLD = {'.editorconfig': '[b.md]\nend_of_line = lf\n', 'a.md': 'a\r\n', 'b.md': 'b\r\n'}
  const EDITS = {'a.md': 'c\r\n', 'b.md': 'd\r\n'}

  test.each<any>([
    [undefined, [], ['b.md']],
    ['auto', [], ['b.md']],
    [true, ['--only-new'], []],
    [false, ['--no-only-new'], ['a.md', 'b.md']],
  ])('`only-new: %s`, and its flag in every command', async (value, flags, paths) => {
    const [repo, hub] = [Repo.withTopic(OLD, EDITS), await Hub.withTopic(EDITS, OLD)]
    const [range, found] = [['--base', 'main', ...flags], paths.map(path => `${path}:1 line-ending`)]
    expect((await runAction(hub, pullRequest(hub), {'only-new': value})).found).toEqual(found)
    expect([repo.found(...range), repo.report(...range).letBe ?? 0]).toEqual([found, 2 - paths.length])
    const isExplained = path => repo.eolint('explain', path, ...range).stdout.includes('[line-ending]')
    expect(Object.keys(EDITS).filter(isExplained)).toEqual(paths)
    repo.eolint('fix', ...range)
    expect(repo.git('diff', '--name-only')).toBe(paths.join('\n'))
  })

  test.each(['workflow_run', 'pull_request_target'])('`fix-forks` under %s', async name => {
    const hub = await Hub.withTopic({})
    const fork = hub.addFork('work', {run: CRLF_SCRIPT})
    const {status} = await runAction(hub, fromFork(hub, name, 'work'), {fix: 'commit', 'fix-forks': true})
    expect([status, fork.tree('work').run]).toEqual([0, executable(SCRIPT)])
  })

  test('a policy that no file states has only its text in JSON', () => {
    const {findings} = Repo.withTopic({'a.md': 'a\n'}, {'a.md': 'b\r\n'}).report('--base', 'main')
    expect(findings.map(({policy}) => policy)).toEqual([{text: expect.any(String)}])
  })

  test('`list` has its words for the kinds of file', () => {
    const files = {
      basic: ['a.bas', 'Attribute VB_Name = "a"\r\n'],
      batch: ['a.bat', 'a\r\n'],
      binary: ['a.png', '\0'],
      env: ['.env', 'A=1\n'],
      payload: ['a.run', `${SCRIPT}exit\n\0`],
      script: ['a.sh', SCRIPT],
      text: ['a.md', 'a\n'],
      verbatim: ['a.patch', 'a\n'],
      wide: ['a.txt', utf16le('a\n')],
    }
    const folder = new Folder().write(Object.fromEntries(Object.values(files)))
    const listed = JSON.parse(folder.eolint('list', '--format', 'json').stdout).files
    expect(listed.map(({kind}) => kind).sort()).toEqual(Object.keys(files))
  })

  test.each(['eolint', 'eolint-fix'])('the hook `%s` has its stages', id => {
    const {stages} = parse(read('.pre-commit-hooks.yaml')).find(hook => hook.id === id)
    expect(stages).toEqual(expect.arrayContaining(['pre-commit', 'pre-merge-commit', 'pre-push', 'manual']))
  })
})

describe('what 1.2.0 added', () => {
  const start = () => Repo.withTopic({'a.md': 'a\n', 'b.md': 'b\n'}, {'a.md': 'c\r\n'})

  test.each([
    '--base main',
    '--base main --head topic --only-new',
    '--base main --no-only-new --include *.md --exclude b.md --ext md',
    '--rev HEAD --policy-ref main',
    '--eol lf --with eol=lf --files-from .git/list -z',
    '--config .eolint.yml',
  ])('`eolint allow %s` writes an override', flags => {
    const repo = start().write({'.git/list': 'a.md\0', '.eolint.yml': 'final-newline: false\n'})
    expect(repo.eolint('allow', ...flags.split(' '), 'a.md').status).toBe(0)
    expect(parse(repo.read('.eolint.yml')).overrides).toEqual([{files: ['/a.md'], eol: 'crlf'}])
  })

  test('`eolint allow --staged` stages it', () => {
    const repo = start()
    repo.git('reset', '--quiet', '--soft', 'main')
    repo.eolint('allow', '--staged', 'a.md')
    expect(repo.git('diff', '--cached', '--name-only')).toBe('.eolint.yml\na.md')
  })

  test('`--output` takes a report or a patch, and `check --fix` fixes', () => {
    const repo = start()
    repo.eolint('--format', 'json', '--output', 'report.json')
    repo.eolint('fix', '--dry-run', '--output', 'fixes.patch')
    expect([JSON.parse(repo.read('report.json')).version, repo.read('fixes.patch').slice(0, 10)]).toEqual([
      1,
      'diff --git',
    ])
    repo.git('clean', '--force')
    expect([repo.eolint('check', '--fix', 'a.md').status, repo.read('a.md')]).toEqual([0, 'c\n'])
  })

  test('a problem must be new compared with every `--base`', () => {
    const repo = start()
    repo.git('branch', 'pushed')
    repo.commit('topic', {'b.md': 'd\r\n'})
    expect(repo.found('--base', 'pushed', '--base', 'main')).toEqual(['b.md:1 line-ending'])
  })

  test('`list` has its words for the new kinds of file', () => {
    const files = {
      signed: ['a.ps1', 'a\r\n# SIG # Begin signature block\r\n# AAAA\r\n# SIG # End signature block\r\n'],
      studio: ['a.dsp', '# Microsoft Developer Studio Project File\r\n'],
      unix: ['.tool-versions', 'a 1\n'],
    }
    const folder = new Folder().write(Object.fromEntries(Object.values(files)))
    const listed = JSON.parse(folder.eolint('list', '--format', 'json').stdout).files
    expect(listed.map(({kind}) => kind).sort()).toEqual(Object.keys(files))
  })
})

describe('what 1.3.0 added', () => {
  const start = () => Repo.withTopic({'a.md': 'a\n', 'b.md': 'b\n'}, {'a.md': 'c\r\n'})
  const shared = text => new Folder().write({'team.yml': text}).path('team.yml').toString()
  const rulesIn = ({findings}) => findings.map(({rule, level}) => `${level} ${rule}`)

  test("`shared-config` is an input and a flag, beneath the repository's own settings", async () => {
    const file = shared('final-newline: true\nexclude: [a.md]\nrules: {final-newline: error}\n')
    const base = {'.eolint.yml': 'exclude: [b.md]\nrules: {final-newline: warning}\n'}
    const changes = {'a.md': 'a', 'b.md': 'b', 'c.md': 'c'}
    const hub = await Hub.withTopic(changes, base)
    const {status, found} = await runAction(hub, pullRequest(hub), {'shared-config': file})
    expect([status, found]).toEqual([0, ['c.md:1 final-newline']])
    expect(Repo.withTopic(base, changes).found('--shared-config', file)).toEqual(found)
  })

  test.each([
    ['check', 'line-ending'],
    ['fix', '1 file'],
    ['allow', 'a.md'],
    ['explain', 'team.yml'],
    ['list', 'a.md'],
  ])('`eolint %s` takes `--shared-config`', (command, text) => {
    const {status, stdout} = start().eolint(command, '--shared-config', shared('eol: lf\n'), 'a.md')
    expect([status, stdout]).toEqual([command === 'check' ? 1 : 0, expect.stringContaining(text)])
  })

  test('`--format concise` has one line for a finding', () => {
    expect(start().eolint('--format', 'concise').stdout).toMatch(/^a\.md:1: error\[line-ending\] \S.*\n/)
  })

  test('`--statistics` counts by rule and by commit', () => {
    const repo = start()
    repo.commit('topic', {'b.md': 'd\n'})
    const report = repo.report('--statistics', '--base', 'main', '--each-commit')
    expect(report.findings).toBeUndefined()
    expect(report).toMatchObject({
      statistics: [{rule: 'line-ending', findings: 1, errors: 1, warnings: 0, notices: 0}],
      commits: {checked: 2, failed: 1},
    })
    expect(repo.report('--statistics').statistics).toMatchObject([{fixable: 1, unsafe: 0}])
    expect(repo.eolint('--statistics').stdout).toMatch(/line-ending +1 /)
    expect(repo.eolint('fix', '--statistics').status).toBe(0)
  })

  test('JSON lists the conversions, and `hidden-edit` reports one with an edit', () => {
    const repo = Repo.withTopic(
      {'a.md': 'a\r\n', 'b.txt': 'b\r\nb\n', 'c.c': 'c\rc\r'},
      {'a.md': 'edited\n', 'b.txt': 'b\nb\n', 'c.c': 'c\nc\n'},
    )
    const report = repo.report('--base', 'main')
    expect(report.conversions).toEqual([
      {path: 'a.md', from: 'crlf', to: 'lf', edited: true},
      {path: 'b.txt', from: 'mixed', to: 'lf', edited: false},
      {path: 'c.c', from: 'cr', to: 'lf', edited: false},
    ])
    expect(rulesIn(report)).toEqual(['notice hidden-edit'])
  })

  test('`converted-in-base` and `checkout-ending` report what they did', () => {
    const branch = Repo.withTopic({'a.md': 'a\r\n'}, {'a.md': 'b\r\n'})
    branch.commit('main', {'a.md': 'a\n'})
    expect(rulesIn(branch.report('--base', 'main'))).toEqual(['notice converted-in-base'])

    const clone = Repo.with({'.gitattributes': '*.md text eol=lf\n', 'a.md': 'a\n'}).write({'a.md': 'a\r\n'})
    expect(rulesIn(clone.report())).toEqual(['notice checkout-ending'])
  })

  test('a name that is not UTF-8 is escaped in JSON, and `--files-from -` reads standard input', () => {
    const folder = new Folder().write({'a\udcff.md': 'a\r\n', 'b.md': 'b\r\n'})
    expect(folder.eolint('--format', 'json').stdout).toContain('a\\udcff.md')
    const {stdout} = eolint(folder.dir, ['--files-from', '-', '--format', 'json'], {input: 'b.md\n'})
    expect(JSON.parse(stdout).findings).toMatchObject([{path: 'b.md'}])
  })

  test('`convert` reads standard input', () => {
    expect(eolint(new Folder().dir, ['convert', 'crlf'], {input: 'a\n'}).stdout).toBe('a\r\n')
  })

  test('the environment sets colour, width and threads', () => {
    const {dir} = start()
    const printed = env => eolint(dir, [], {env}).stdout
    const plain = printed({NO_COLOR: '1'})
    expect([printed({FORCE_COLOR: '1'}), plain].map(text => text.includes('\x1b['))).toEqual([true, false])
    expect(printed({EOLINT_COLUMNS: '40'}).split('\n').length).toBeGreaterThan(plain.split('\n').length)
    expect(printed({EOLINT_THREADS: '1'})).toBe(plain)
  })
})

describe('what 1.4.0 added', () => {
  test.each([
    ['check', 1],
    ['fix', 0],
    ['allow', 0],
    ['explain', 0],
    ['list', 0],
  ])('`eolint %s` takes `--uncommitted`', (command, status) => {
    const repo = Repo.with({'a.md': 'a\n'}).write({'a.md': 'b\r\n'})
    expect(repo.eolint(command, '--uncommitted', 'a.md').status).toBe(status)
  })

  test('`init` takes `--eol`', () => {
    const repo = Repo.with({'a.md': 'a\n'})
    repo.eolint('init', '--write', '--eol', 'lf')
    expect(repo.read('.gitattributes')).toContain('* text=auto eol=lf\n')
  })

  test('`fix: pull-request` gives `pull-request-url`', async () => {
    const hub = await Hub.withTopic({}, {'a.md': 'a\r\n'})
    const {outputs} = await runAction(hub, onBranch(hub, 'schedule', 'main'), {fix: 'pull-request'})
    expect(outputs['pull-request-url']).toMatch(/\/pull\/\d+$/)
    expect([hub.repo.tree('main'), hub.repo.tree('eolint-fixes/main')]).toEqual([
      {'a.md': 'a\r\n'},
      {'a.md': 'a\n'},
    ])
  })
})
