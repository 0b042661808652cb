import {describe, expect, test} from '@jest/globals'
import {several} from '../support/cases'
import {fromFork, pullRequest, push} from '../support/events'
import {FORK, Hub} from '../support/hub'
import {FIX, Life} from '../support/life'
import {CRLF_SCRIPT, executable, Repo, SCRIPT, utf16le} from '../support/repo'
import {runAction} from '../support/runner'
import {eolint} from '../support/shell'

const BASE = {'a.md': 'a\nb\n', 'b.md': 'b\n', 'c.md': 'c\n', ...several('*.md', 'n\n', 4)}
const KEEP = {...BASE, '.eolint.yml': 'eol: keep\n'}
const SLIP = {'a.md': 'a\r\nb\r\nc\r\n'}
const CONVERSION = {'a.md': 'a\r\nb\r\n'}
const levels = ({findings}) => findings.map(({path, level, fix}) => `${path} ${level} ${fix}`)

describe('a change has several starts', () => {
  test.each(['merge', 'rebase'])('a push after a %s answers for its own slips alone', async way => {
    const life = (await Life.start(BASE)).commit({'c.md': 'c\nd\n'}).push()
    life.mainMoves({...CONVERSION, 'run.sh': CRLF_SCRIPT}).git(way, '--quiet', 'origin/main')
    expect((await life.push().onPush(FIX)).found).toEqual([])

    life.mainMoves({'a.md': 'a\r\n', 'new.md': 'n\r\n'}).git(way, '--quiet', 'origin/main')
    const {outputs} = await life.commit({'b.md': 'b\r\nc\r\n'}).push().onPush(FIX)
    expect([outputs['files-fixed'], life.file('b.md'), life.file('new.md')]).toEqual(['1', 'b\nc\n', 'n\r\n'])
  })

  test('each commit of a push leaves out those of the default branch', async () => {
    const life = (await Life.start(BASE)).commit({'c.md': 'c\nd\n'}).push()
    life.mainMoves(SLIP).git('merge', '--quiet', 'origin/main').commit({'b.md': 'b\r\nc\r\n'}).push()
    expect((await life.onPush({'each-commit': true})).found).toEqual(['b.md:1 line-ending'])
  })

  test('the command that a push suggests names both starts, and mends the same', async () => {
    const life = (await Life.start(BASE)).commit(SLIP).push()
    life
      .mainMoves({'c.md': 'c\r\n'})
      .git('merge', '--quiet', 'origin/main')
      .commit({'b.md': 'b\r\nc\r\n'})
      .push()
    const {summary, found} = await life.onPush()
    expect(found).toEqual(['b.md:1 line-ending'])
    life.work.eolint(...summary.match(/ (fix --base \w+ --base \w+)$/m)[1].split(' '))
    expect(life.work.git('diff', '--name-only')).toBe('b.md')
  })

  test('a merge in the making leaves the other side alone, and its policy too', async () => {
    const life = (await Life.start(BASE)).commit({'a.md': 'z\na\nb\n'})
    life.mainMoves({...CONVERSION, 'b.md': 'b\r\n', '.editorconfig': '[c.md]\nend_of_line = crlf\n'})
    life.git('merge', '--quiet', '--no-commit', '--strategy-option=ours', 'origin/main')
    life.stage({'a.md': 'z\r\na\r\nb\r\n', 'own.md': 'x\r\n'})
    expect(life.work.found('--staged')).toEqual(['own.md:1 line-ending'])
    life.work.eolint('fix', '--staged')
    expect(life.work.commitAll()).toMatchObject({'a.md': 'z\r\na\r\nb\r\n', 'b.md': 'b\r\n', 'own.md': 'x\n'})
  })

  test('under `keep`, our own fix and a return to the base pass at every door', async () => {
    const life = (await Life.start(KEEP)).commit(SLIP).push()
    expect((await life.onPush(FIX)).outputs['files-fixed']).toBe('1')
    expect((await life.pull().onPush(FIX)).status).toBe(0)

    life.commit({'b.md': 'b\r\nc\r\n'}).push().stage({'b.md': 'b\nc\nd\n'})
    expect(life.work.found('--staged')).toEqual([])
    expect((await life.commit().push().onPush(FIX)).found).toEqual([])
  })

  test('on the default branch, the push of our own fix passes', async () => {
    const hub = await Hub.start()
    const first = hub.repo.commit('main', KEEP)
    const slip = hub.repo.commit('main', SLIP)
    const {outputs} = await runAction(hub, push('refs/heads/main', first, slip), FIX)
    expect((await runAction(hub, push('refs/heads/main', slip, outputs['commit-sha']), FIX)).found).toEqual(
      [],
    )
  })

  test('a branch cannot vouch for itself, and its own fault sets no standard', async () => {
    const life = (await Life.start(BASE)).commit({
      ...several('*.md', 'x\r\n', 9),
      'tool.py': executable('x\n'),
    })
    life.stage({'new.md': 'x\r\n', 'n0.md': 'x\r\ny\n', 'n1.md': 'x\r\ny\r\n', 'tool.py': 'x\ny\n'})
    expect(life.work.found('--staged')).toEqual(['n0.md:1 line-ending', 'new.md:1 line-ending'])
    life.work.eolint('fix', '--staged')
    expect(life.work.read('n0.md')).toBe('x\ny\n')
  })

  test('a rename gets one verdict, whatever else is deleted', () => {
    const text = ending => `one${ending}two${ending}three${ending}`
    const base = {
      'a.js': text('\r\n'),
      ...several('*.ts', 'x\r\n'),
      'other.ts': 'y\r\n',
      '.eolint.yml': 'rules: {}\n',
    }
    const found = more =>
      Repo.withTopic(base, {'a.js': null, 'a.ts': `${text('\r\n')}four\n`, ...more}).found('--base', 'main')
    expect([found({}), found({'other.ts': null})]).toEqual([['a.ts:4 line-ending'], ['a.ts:4 line-ending']])

    const tool = `${'print(1)\n'.repeat(9)}`
    const lost = more =>
      Repo.withTopic({'a.js': executable(tool), 'b.py': 'b\n'}, {'a.js': null, 'a.py': `${tool}x\n`, ...more})
    expect(lost({}).found('--base', 'main')).toEqual(['a.py:1 script-not-executable'])
    expect(lost({'b.py': null}).found('--base', 'main')).toEqual(['a.py:1 script-not-executable'])
  })

  test('without a test merge, the live branch outranks a stale base', async () => {
    const life = (await Life.start(BASE)).commit({'c.md': 'c\nd\n'})
    const stale = life.hub.tip('main')
    life.mainMoves(SLIP).git('merge', '--quiet', 'origin/main').commit({'b.md': 'b\r\nc\r\n'}).push()
    const event = pullRequest(life.hub, {name: 'pull_request_target'})
    life.hub.repo.git('update-ref', '-d', 'refs/pull/7/merge')
    event.payload.pull_request.base.sha = stale
    expect((await runAction(life.hub, event)).found).toEqual(['b.md:1 line-ending'])

    // Once merged, the live branch no longer shows the change.
    event.payload.pull_request.base.sha = life.hub.tip('main')
    life.hub.repo.git('update-ref', 'refs/heads/main', 'topic')
    expect((await runAction(life.hub, event)).found).toEqual(['b.md:1 line-ending'])
  })
})

describe('intent is read from the commit that did it', () => {
  const verdict = (...commits) => {
    const repo = Repo.withTopic({...BASE, 'x.py': executable('#!/usr/bin/env python3\n')}, {'c.md': 'c\nd\n'})
    for (const files of commits) repo.commit('topic', files)
    return levels(repo.report('--base', 'main')).filter(text => !text.includes('notice'))
  }
  const [MEANT, SLIPPED] = [['a.md warning unsafe'], ['a.md error safe']]

  test.each<any>([
    ['a conversion among other commits', [CONVERSION], MEANT],
    ['one that is edited later', [CONVERSION, SLIP], MEANT],
    ['one that comes with a policy line', [{...CONVERSION, '.gitattributes': '*.png binary\n'}], MEANT],
    [
      'one that is renamed later',
      [CONVERSION, {'a.md': null, 'z.md': CONVERSION['a.md']}],
      ['z.md warning unsafe'],
    ],
    ['a change of mode', [{'x.py': '#!/usr/bin/env python3\n'}], ['x.py warning unsafe']],
    ['a conversion beside an edit', [{...CONVERSION, 'b.md': 'x\n'}], SLIPPED],
    ['one beside a new package.json', [{...CONVERSION, 'package.json': '{}\n'}], SLIPPED],
    ['one that was undone, and then a slip', [CONVERSION, {'a.md': BASE['a.md']}, SLIP], SLIPPED],
    ['mixed endings', [{'a.md': 'a\r\nb\n'}], SLIPPED],
    ['doubled CRs', [{'a.md': 'a\r\r\nb\r\r\n'}], SLIPPED],
  ])('%s', (_, commits, expected) => expect(verdict(...commits)).toEqual(expected))

  test('damage after a conversion is mended toward it', async () => {
    const life = (await Life.start(BASE)).commit(CONVERSION).commit({'a.md': 'a\r\nb\r\nc\n'}).push()
    await life.onPull(FIX)
    expect(life.file('a.md')).toBe('a\r\nb\r\nc\r\n')
    expect((await life.pull().onPull(FIX)).status).toBe(0)
  })

  test('a conversion to LF stays when the file is edited later', () => {
    const repo = Repo.withTopic(several('*.cs', 'x\r\n', 5), {'n0.cs': 'x\n'})
    repo.commit('topic', {'n0.cs': 'x\ny\n'})
    expect(repo.found('--base', 'main')).toEqual([])
  })

  test('past the limit on commits, the finding stands and its fix is unsafe', () => {
    const repo = Repo.withTopic(BASE, CONVERSION)
    const empty = 'commit refs/heads/topic\ncommitter t <t@example.invalid> 1800000000 +0000\ndata 0\n'
    repo.gitWith(
      `${empty}from ${repo.git('rev-parse', 'topic')}\n${empty.repeat(499)}`,
      'fast-import',
      '--quiet',
    )
    expect(levels(repo.report('--base', 'main'))).toEqual(['a.md error unsafe'])
    expect(levels(repo.report('--base', 'main', '--head', 'topic~1'))).toEqual(MEANT)
  })
})

describe('a person outranks the fix commit', () => {
  const mended = async (base, files = SLIP) => {
    const life = (await Life.start(base)).commit(files).push()
    expect((await life.onPull(FIX)).outputs['files-fixed']).toBe('1')
    return life.pull()
  }

  test.each<any>([
    ['a revert', life => life.git('revert', '--no-edit', 'HEAD')],
    ['the old file among other edits', life => life.commit({...SLIP, 'b.md': 'x\n'})],
    [
      'a conversion after an edit',
      life => life.commit({'a.md': 'a\n'}).commit({'a.md': 'a\r\n', 'b.md': 'x\n'}),
    ],
    [
      'a revert that is rebased',
      life =>
        life.git('revert', '--no-edit', 'HEAD').mainMoves({'c.md': 'x\n'}).git('rebase', '-q', 'origin/main'),
    ],
  ])('%s takes a fix back for good', async (_, takeBack) => {
    const life = await mended(BASE)
    takeBack(life).push()
    const inputs = {...FIX, 'unsafe-fixes': true}
    for (const run of [
      await life.onPush(inputs),
      await life.commit({'a.md': 'more\r\n'}).push().onPull(inputs),
    ])
      expect([run.status, run.outputs['commit-sha']]).toEqual([0, ''])
  })

  test('the hook lets a fix be taken back too', async () => {
    const life = (await mended(BASE)).stage({...SLIP, 'b.md': 'x\n'})
    expect(life.work.eolint('fix', '--staged').status).toBe(0)
    expect(life.work.read('a.md')).toBe(SLIP['a.md'])
  })

  test.each([{}, {scope: 'all'}])('a stated finding stands, with the way to settle it: %j', async inputs => {
    const life = (await mended({...BASE, '.eolint.yml': 'eol: lf\n'}))
      .git('revert', '--no-edit', 'HEAD')
      .push()
    const {status, outputs, report} = await life.onPull({...FIX, ...inputs})
    expect([status, outputs['commit-sha'], levels(report)]).toEqual([1, '', ['a.md error none']])
    expect(report.findings[0].remedy).toMatch(/was taken back.*eolint/)
  })

  test('a second slip is no decision, and is mended again', async () => {
    const life = (await mended(BASE)).commit({'a.md': 'other\r\n'}).push()
    expect((await life.onPull(FIX)).outputs['files-fixed']).toBe('1')
  })

  test('a push that drops the fix commit does not get it again', async () => {
    const life = (await mended(BASE)).git('reset', '--quiet', '--hard', 'HEAD^').push()
    expect((await life.onPush(FIX)).outputs['commit-sha']).toBe('')
    const {outputs, said} = await life.onPull(FIX)
    expect([outputs['commit-sha'], said]).toEqual(['', expect.stringContaining('dropped the commit')])
  })

  test('a second run sees the fix commit, and no stale run touches the comment', async () => {
    const life = (await Life.start(BASE)).commit(SLIP).push()
    const [event, inputs] = [life.pullEvent(), {...FIX, comment: true}]
    const first = await runAction(life.hub, event, inputs)
    const told = life.hub.comments[0].body
    // Another message, since within one second the very same commit would be made.
    const second = await runAction(life.hub, event, {...inputs, 'commit-message': 'Again'})
    expect([second.status, second.outputs['commit-sha']]).toEqual([0, first.outputs['commit-sha']])
    await life.pull().onPull(inputs)
    expect((await runAction(life.hub, event, {comment: true})).status).toBe(1)
    expect(life.hub.comments.map(({body}) => body)).toEqual([told])
  })

  test("a pull request from this repository's default branch gets no commit", async () => {
    const hub = await Hub.withTopic(SLIP, BASE)
    const event = pullRequest(hub)
    event.payload.repository.default_branch = 'topic'
    const {status, outputs, said} = await runAction(hub, event, FIX)
    expect([status, outputs['commit-sha'], said]).toEqual([1, '', expect.stringContaining('default branch')])
  })

  test('a fork can veto a write, and never dictate one', async () => {
    const hub = await Hub.withTopic({}, {...BASE, '.eolint.yml': 'final-newline: true\n'})
    const own = 'overrides: [{files: [a.md], eol: ignore}, {files: [c.md], eol: crlf}]\n'
    const fork = hub.addFork('main', {...SLIP, 'b.md': 'b\r\nc', '.eolint.yml': own})
    const {said} = await runAction(hub, fromFork(hub, 'workflow_run', 'main'), {...FIX, 'fix-forks': true})
    expect(fork.tree('main')).toMatchObject({...SLIP, 'b.md': 'b\nc', 'c.md': 'c\n'})
    expect(said).toContain('both policies')
  })
})

describe('the other doors', () => {
  test.each([
    ['acme/tools', 2, 'a\r\n'],
    [FORK, 0, 'a\n'],
  ])('`fix: workspace` in a checkout of %s', async (name, status, text) => {
    const hub = await Hub.withTopic({}, BASE)
    const workspace = hub.addFork('work', {'new.md': 'a\r\n'}).clone('--branch', 'work')
    workspace.git('remote', 'set-url', 'origin', `${hub.url}/${name}`)
    const run = await runAction(
      hub,
      fromFork(hub, 'pull_request', 'work'),
      {fix: 'workspace'},
      {workspace: workspace.dir},
    )
    expect([run.status, workspace.read('new.md')]).toEqual([status, text])
  })

  test('outside a sparse checkout, a fault is mended in the index or counted', () => {
    const repo = Repo.withTopic(
      {'in/a.md': 'a\n'},
      {'in/a.md': 'b\n', 'out/b.md': 'b\r\n', 'out/c.sh': executable('#!/bin/sh -e -u\n')},
    )
    repo.git('sparse-checkout', 'set', 'in')
    const {status, stdout} = repo.eolint('fix', '--base', 'main', '--format', 'json')
    expect([status, JSON.parse(stdout)]).toMatchObject([1, {checked: 3, fixed: [{path: 'out/b.md'}]}])
    expect(repo.git('ls-files', '-t', 'out/b.md')).toBe('S out/b.md')
    expect(repo.commitAll()['out/b.md']).toBe('b\n')
  })

  test.each([{PRE_COMMIT: '1'}, {GIT_INDEX_FILE: '.git/index'}])(
    'in a hook, a named file that is being changed is a change: %j',
    env => {
      const repo = Repo.with({'edited.md': 'a\r\n', 'staged.md': 'a\r\n', 'same.md': 'a\r\n', 'b.txt': 'b\n'})
      repo.write({'staged.md': 'a\r\nb\r\n', 'b.txt': 'b\r\nc\r\n'}).git('add', '--all')
      repo.write({'edited.md': 'a\r\nb\r\n'})
      const {stdout} = eolint(
        repo.dir,
        ['fix', '--format', 'json', 'edited.md', 'staged.md', 'same.md', 'b.txt'],
        {env},
      )
      expect(JSON.parse(stdout).fixed.map(({path}) => path)).toEqual(['b.txt', 'same.md'])
    },
  )

  test("in a push's hook, the change is the range", () => {
    const repo = Repo.withTopic({'old.md': 'a\r\n', 'b.txt': 'b\n'}, {'old.md': 'b\r\n', 'b.txt': 'c\r\n'})
    const env = {PRE_COMMIT: '1', PRE_COMMIT_FROM_REF: 'main', PRE_COMMIT_TO_REF: 'HEAD'}
    const {stdout} = eolint(repo.dir, ['--format', 'json', 'old.md', 'b.txt'], {env})
    expect(levels(JSON.parse(stdout))).toEqual(['b.txt error safe'])
  })

  test('nothing is written while a stash holds the unstaged edits', () => {
    const repo = Repo.with({'a.sh': executable(SCRIPT), 'b.md': 'b\n'})
    repo.write({'a.sh': executable(CRLF_SCRIPT)}).git('add', '--all')
    repo.write({'b.md': 'mine\n'}).git('stash', '--quiet', '--keep-index')
    const {status, stderr} = repo.eolint('fix', '--staged')
    repo.git('stash', 'pop', '--quiet')
    expect([status, stderr, repo.read('b.md')]).toEqual([
      1,
      expect.stringContaining('commit again'),
      'mine\n',
    ])
    expect(repo.eolint('fix', '--staged').status).toBe(0)
  })

  test.each([1, 2, 3, 4])(
    'UTF-16 of %d lines that a checkout spoils is left, and only the attribute is blamed',
    lines => {
      const files = {
        '.gitattributes': '*.ps1 text eol=crlf\n',
        'a.ps1': utf16le('Write-Host 1\r\n'.repeat(lines)),
      }
      const repo = Repo.with(files)
      const spoilt = repo.read('a.ps1')
      expect([repo.found(), repo.found('--rev', 'HEAD')]).toEqual(
        Array(2).fill(['.gitattributes:1 policy-conflict']),
      )
      repo.eolint('fix', '--unsafe')
      expect([repo.read('a.ps1'), repo.commitAll()]).toEqual([spoilt, files])
    },
  )
})
