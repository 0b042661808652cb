import {describe, expect, test} from '@jest/globals'
import {several} from '../support/cases'
import {pullRequest, push} from '../support/events'
import {Hub} from '../support/hub'
import {FIX, Life} from '../support/life'
import {CRLF_SCRIPT, executable, levels, Repo} from '../support/repo'
import {runAction} from '../support/runner'

const BASE = {'a.md': 'a\nb\n', 'b.md': 'b\n', 'c.md': 'c\n', ...several('*.md', 'n\n', 4)}
const KEEP = {...BASE, '.eolint.yml': 'eol: keep\n'}
const ACCIDENT = {'a.md': 'a\r\nb\r\nc\r\n'}
const CONVERSION = {'a.md': 'a\r\nb\r\n'}

describe('a change has several bases', () => {
  test.each(['merge', 'rebase'])('a push after a %s is blamed only for its own accidents', async way => {
    const life = (await Life.start(BASE)).commit({'c.md': 'c\nd\n'}).push()
    life.mainMoves({...CONVERSION, 'run.sh': CRLF_SCRIPT}).git(way, '--quiet', 'origin/main')
    expect((await life.push().onPush(FIX)).found).toEqual([])

    life.mainMoves({'a.md': 'a\r\n', 'new.md': 'n\r\n'}).git(way, '--quiet', 'origin/main')
    const {outputs} = await life.commit({'b.md': 'b\r\nc\r\n'}).push().onPush(FIX)
    expect([outputs['files-fixed'], life.file('b.md'), life.file('new.md')]).toEqual(['1', 'b\nc\n', 'n\r\n'])
  })

  test('each commit of a push leaves out those of the default branch', async () => {
    const life = (await Life.start(BASE)).commit({'c.md': 'c\nd\n'}).push()
    life.mainMoves(ACCIDENT).git('merge', '--quiet', 'origin/main').commit({'b.md': 'b\r\nc\r\n'}).push()
    expect((await life.onPush({'each-commit': true})).found).toEqual(['b.md:1 line-ending'])
  })

  test('the command that a push suggests names both bases, and fixes the same', async () => {
    const life = (await Life.start(BASE)).commit(ACCIDENT).push()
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

  test('a merge in progress leaves the other side alone, and its policy too', async () => {
    const life = (await Life.start(BASE)).commit({'a.md': 'z\na\nb\n'})
    life.mainMoves({...CONVERSION, 'b.md': 'b\r\n', '.editorconfig': '[c.md]\nend_of_line = crlf\n'})
    life.git('merge', '--quiet', '--no-commit', '--strategy-option=ours', 'origin/main')
    life.stage({'a.md': 'z\r\na\r\nb\r\n', 'own.md': 'x\r\n'})
    expect(life.work.found('--staged')).toEqual(['own.md:1 line-ending'])
    life.work.eolint('fix', '--staged')
    expect(life.work.commitAll()).toMatchObject({'a.md': 'z\r\na\r\nb\r\n', 'b.md': 'b\r\n', 'own.md': 'x\n'})
  })

  test('under `keep`, our own fix and a return to the base pass at every entry point', async () => {
    const life = (await Life.start(KEEP)).commit(ACCIDENT).push()
    expect((await life.onPush(FIX)).outputs['files-fixed']).toBe('1')
    expect((await life.pull().onPush(FIX)).status).toBe(0)

    life.commit({'b.md': 'b\r\nc\r\n'}).push().stage({'b.md': 'b\nc\nd\n'})
    expect(life.work.found('--staged')).toEqual([])
    expect((await life.commit().push().onPush(FIX)).found).toEqual([])
  })

  test('on the default branch, the push of our own fix passes', async () => {
    const hub = await Hub.start()
    const first = hub.repo.commit('main', KEEP)
    const accident = hub.repo.commit('main', ACCIDENT)
    const {outputs} = await runAction(hub, push('refs/heads/main', first, accident), FIX)
    expect(
      (await runAction(hub, push('refs/heads/main', accident, outputs['commit-sha']), FIX)).found,
    ).toEqual([])
  })

  test("a branch's own files and problems set no convention", async () => {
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
    life.mainMoves(ACCIDENT).git('merge', '--quiet', 'origin/main').commit({'b.md': 'b\r\nc\r\n'}).push()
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
  const [DELIBERATE, ACCIDENTAL] = [['a.md warning unsafe'], ['a.md error safe']]

  test.each<any>([
    ['a conversion among other commits', [CONVERSION], DELIBERATE],
    ['one that is edited later', [CONVERSION, ACCIDENT], DELIBERATE],
    ['one that comes with a policy line', [{...CONVERSION, '.gitattributes': '*.png binary\n'}], DELIBERATE],
    [
      'one that is renamed later',
      [CONVERSION, {'a.md': null, 'z.md': CONVERSION['a.md']}],
      ['z.md warning unsafe'],
    ],
    ['a change of mode', [{'x.py': '#!/usr/bin/env python3\n'}], ['x.py warning unsafe']],
    ['a conversion beside an edit', [{...CONVERSION, 'b.md': 'x\n'}], ACCIDENTAL],
    ['one beside a new package.json', [{...CONVERSION, 'package.json': '{}\n'}], ACCIDENTAL],
    ['one that was undone, and then an accident', [CONVERSION, {'a.md': BASE['a.md']}, ACCIDENT], ACCIDENTAL],
    ['mixed endings', [{'a.md': 'a\r\nb\n'}], ACCIDENTAL],
    ['doubled CRs', [{'a.md': 'a\r\r\nb\r\r\n'}], ACCIDENTAL],
  ])('%s', (_, commits, expected) => expect(verdict(...commits)).toEqual(expected))

  test('a pull request from `develop` keeps a conversion that was merged into it', async () => {
    const life = (await Life.start(BASE)).git('checkout', '--quiet', '-b', 'convert').commit(CONVERSION)
    life.git('checkout', '--quiet', 'topic').commit({'b.md': 'b\r\nc\r\n'})
    await life.git('merge', '--quiet', '--no-edit', 'convert').commit(ACCIDENT).push().onPull(FIX)
    expect([life.file('a.md'), life.file('b.md')]).toEqual([ACCIDENT['a.md'], 'b\nc\n'])
  })

  test('damage after a conversion is fixed toward it', async () => {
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
    expect(levels(repo.report('--base', 'main', '--head', 'topic~1'))).toEqual(DELIBERATE)
  })
})
