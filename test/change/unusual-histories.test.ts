import {readdirSync} from 'node:fs'
import {describe, expect, test} from '@jest/globals'
import {several} from '../support/cases'
import {pullRequest, push} from '../support/events'
import {Hub} from '../support/hub'
import {FIX, Life} from '../support/life'
import {dos, Folder, levels, Repo} from '../support/repo'
import {runAction} from '../support/runner'
import {eolint} from '../support/shell'

const BASE = {'a.md': 'a\nb\n', 'b.md': 'b\n', 'c.md': 'c\n', ...several('*.md', 'n\n', 9)}
const numbered = (count, make) => Object.fromEntries(Array.from({length: count}, (_, at) => make(at)))

describe('after criss-cross merges', () => {
  const ONE = {'a.md': 'a\r\nb\r\n', 'one.md': 'one\r\n1\r\n'}
  const OTHER = {'b.md': 'b\r\nb\r\n', 'other.md': 'other\r\n2\r\n'}

  /** `main` and `topic` each merge the same two commits, which lie `depth` commits above the fork. */
  function crissCross(repo, depth = 0) {
    const root = repo.commit('main', BASE, [])
    const [one, other] = [ONE, OTHER].map(files => {
      let tip = repo.commit('side', files, [root])
      for (let at = 0; at < depth; at++) tip = repo.commit('side', {}, [tip])
      return tip
    })
    repo.commit('main', OTHER, [one, other])
    return repo.commit('topic', ONE, [other, one])
  }

  test.each([[[]], [['--each-commit']]])('the files of neither merge base are blamed: %j', flags => {
    const repo = Repo.init()
    crissCross(repo)
    repo.commit('topic', {'a.md': 'a\r\nb\r\nc\r\n', 'b.md': 'b\r\n', 'c.md': 'c\r\nd\r\n'})
    expect(repo.found('--base', 'main', '--head', 'topic', ...flags)).toEqual(['c.md:1 line-ending'])
  })

  test('a damaged file gets back the ending of the merge base that it comes from', () => {
    const repo = Repo.init()
    crissCross(repo)
    const edit = (files, ending) =>
      Object.fromEntries(Object.entries(files).map(([path, text]) => [path, `${text}more${ending}`]))
    repo.commit('topic', edit({...ONE, ...OTHER}, '\n'))
    repo.git('checkout', '--quiet', '--force', 'topic')
    repo.eolint('fix', '--base', 'main')
    expect(repo.commitAll()).toMatchObject(edit({...ONE, ...OTHER}, '\r\n'))
  })

  test.each(['pull request', 'push'])('the action converts only the files of the %s', async kind => {
    const hub = await Hub.start()
    crissCross(hub.repo, 9)
    const head = hub.repo.commit('topic', {'c.md': 'c\r\nd\r\n'})
    const event = kind === 'push' ? push('refs/heads/topic', undefined, head) : pullRequest(hub)
    await runAction(hub, event, {...FIX, 'unsafe-fixes': true})
    expect(hub.repo.git('diff', '--name-only', head, 'topic')).toBe('c.md')
  })
})

test('a revert is recognised by an abbreviated id', async () => {
  const life = (await Life.start(BASE)).commit({'a.md': 'a\r\nb\r\nc\r\n'}).push()
  expect((await life.onPull(FIX)).outputs['files-fixed']).toBe('1')
  // The commit also edits the file, so only its message shows that it is a revert.
  const reference = life.pull().work.git('show', '--no-patch', '--pretty=reference')
  life.commit({'b.md': 'x\n'}).push().stage({'a.md': 'a\r\nb\r\nd\r\n'})
  life.git('commit', '--quiet', '--message=Keep CRLF', `--message=This reverts commit ${reference}.`).push()
  for (const {status, outputs} of [await life.onPush(FIX), await life.onPull(FIX)])
    expect([status, outputs['commit-sha']]).toEqual([0, ''])
})

test('past the limit on renames, a file that may have been moved gets no safe fix', () => {
  const text = (at, end) => (at === 0 ? dos : String)(`${`line of file ${at}\n`.repeat(5)}${end}`)
  const old = numbered(5001, at => [`old/a${at}.md`, text(at, '')])
  const repo = Repo.init()
  const base = repo.commit('main', {...BASE, ...old}, [])
  const found = count => {
    const deleted = numbered(count, at => [`old/a${at}.md`, null])
    const added = numbered(count, at => [`new/b${at}.md`, text(at, 'edit\n')])
    repo.commit('topic', {...deleted, ...added, 'c.md': 'c\r\nd\r\n'}, [base])
    return levels(repo.report('--base', 'main', '--head', 'topic'))
  }
  expect(found(3)).toEqual(['c.md error safe'])
  expect(found(5001)).toEqual(['c.md error safe', 'new/b0.md error unsafe'])
})

test('among many patches to `a/Makefile`, the one that fits protects the file', () => {
  const makefile = at => `NAME = port${at}\r\nall:\r\n`
  const patch = at =>
    `--- a/Makefile\n+++ b/Makefile\n@@ -1,2 +1,2 @@\n-NAME = port${at}\r\n+NAME = x\r\n all:\r\n`
  const repo = Repo.with({
    ...numbered(50, at => [`port${at}/Makefile`, makefile(at)]),
    ...numbered(49, at => [`port${at}/fix.patch`, patch(at)]),
  })
  const report = repo.report('port7/Makefile', 'port49/Makefile')
  expect(report.findings.map(({path, fix}) => `${path} ${fix}`)).toEqual([
    'port49/Makefile safe',
    'port7/Makefile unsafe',
  ])
  expect(JSON.stringify(report.findings[1])).toContain('port7/fix.patch')
})

describe('--each-commit', () => {
  test('starts git no more often for many commits with problems than for few', () => {
    const starts = count => {
      const repo = Repo.withTopic(BASE, {})
      for (let at = 0; at < count; at++) repo.commit('topic', {[`new${at}.md`]: 'a\r\n'})
      const {dir} = new Folder()
      const flags = ['--base', 'main', '--each-commit', '--format', 'json']
      expect(JSON.parse(eolint(repo.dir, flags, {env: {GIT_TRACE2: dir}}).stdout).findings).toHaveLength(
        count,
      )
      return readdirSync(dir).length
    }
    expect(starts(8)).toBe(starts(2))
  })

  test('sees the patches that each commit has, and no others', () => {
    const patch = '--- a/x.c\n+++ b/x.c\n@@ -1 +1 @@\n-int a;\r\n+int b;\r\n'
    const repo = Repo.withTopic({'.gitattributes': '* text eol=lf\n*.patch -text\n'}, {'x.c': 'int a;\r\n'})
    const commits = [
      repo.git('rev-parse', 'topic'),
      repo.commit('topic', {'x.c': 'int a;\r\n\r\n', 'x.patch': patch}),
      repo.commit('topic', {'x.c': 'int a;\r\n\r\n\r\n', 'x.patch': null}),
    ]
    const fixes = () => {
      const {findings} = repo.report('--base', 'main', '--each-commit')
      return commits.map(id => findings.find(({commit}) => commit === id).fix)
    }
    expect(fixes()).toEqual(['safe', 'unsafe', 'safe'])
    repo.commit('topic', {'x.patch': patch})
    expect(fixes()).toEqual(['safe', 'unsafe', 'safe'])
  })
})

test.each(['LITERAL', 'GLOB', 'NOGLOB', 'ICASE'])(
  'GIT_%s_PATHSPECS does not change what --output may overwrite',
  name => {
    const repo = Repo.with({'report.txt': 'mine\n'})
    const write = path => eolint(repo.dir, ['--output', path], {env: {[`GIT_${name}_PATHSPECS`]: '1'}}).status
    expect([write('report.txt'), repo.read('report.txt'), write('other.txt')]).toEqual([2, 'mine\n', 0])
  },
)
