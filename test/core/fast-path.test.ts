import {expect, jest, test} from '@jest/globals'
import {EMPTY_CONTENT, QuickScanner} from '../../src/analyze/content/fast-path'
import {scan} from '../../src/analyze/content/scanner'
import {rangeSource, wholeSource} from '../../src/git/change/sources'
import {findRepository} from '../../src/git/repository'
import {CommitSnapshot} from '../../src/git/snapshots/blobs'
import {DiskSnapshot} from '../../src/git/snapshots/disk'
import {check, describe} from '../../src/lint/check'
import {listRow} from '../../src/report/list'
import {contents, scaled, SEED} from '../support/random'
import {dos, executable, Repo} from '../support/repo'
import {ENV} from '../support/shell'
import fc from 'fast-check'

const NAMES =
  `a a.txt a.sh a.py a.c a.dat a.png a.bat a.cmd a.vba a.dsp a.am a.env a.cron a.patch a.sh.in .profile
  Dockerfile config.h.in haproxy-a.cfg patches/a cron.d/a .husky/pre-commit .gitignore`.split(/\s+/)

// The fast path accepts these, though each says something about the type of its file.
const PLAIN = [
  'one\ntwo\n',
  'no ending',
  'one\nno ending',
  '{"a": 1}\n',
  '/* C */\nint a;\n',
  'echo "$1"\n',
  '@echo off\n:again\ngoto again\n',
  ':; exit\n@echo off\n',
  'A=1\n',
  'A=1\n0 * * * * run',
  'global\n  daemon',
  '#undef A\n',
  'bin_PROGRAMS = a\n',
  'Sub Main()\nEnd Sub\n',
  'FROM a\nRUN <<END\necho\nEND\n',
  '--- a\n+++ b\n@@ -1 +1 @@\n-a\n+b\n',
]
const POLICIES = [
  {},
  {'.eolint.yml': 'eol: crlf\n'},
  {'.eolint.yml': 'eol: keep\nfinal-newline: true\n'},
  {'.eolint.yml': 'shebang: required\ninterpreter: bash\n'},
  {'.gitattributes': '* text\n'},
  {'.gitattributes': '* text=auto eol=lf\n'},
  {'.gitattributes': '* text eol=crlf\n'},
  {'.editorconfig': '[*]\nend_of_line = crlf\ninsert_final_newline = true\n'},
]

const plain = fc.constantFrom(...PLAIN)
const text = fc.oneof({weight: 4, arbitrary: plain}, {weight: 2, arbitrary: plain.map(dos)}, contents)
const file = fc.oneof({weight: 9, arbitrary: text}, text.map(executable))
const changedFile = fc.record({name: fc.constantFrom(...NAMES), before: fc.option(file), after: file})

async function findingsIn(repo: Repo) {
  const repository = await findRepository(repo.dir, ENV)
  const [head, base] = repo.git('rev-parse', 'topic', 'main').trim().split('\n')
  const change = await rangeSource(repository, head, [base])
  return {
    change: (await check(change, {})).findings,
    tree: (await check(wholeSource(change.snapshot), {})).findings,
  }
}

test.each(POLICIES.map((policy, at) => [policy, at] as const))(
  'the fast path changes no finding under %j',
  async (policy, at) => {
    const [base, topic] = [{...policy}, {}]
    fc.sample(changedFile, {seed: SEED + at, numRuns: scaled(150)}).forEach(
      ({name, before, after}, index) => {
        if (before !== null) base[`${index}/${name}`] = before
        topic[`${index}/${name}`] = after
      },
    )
    const repo = Repo.withTopic(base, topic)
    const fast = await findingsIn(repo)

    const turnedOff = jest.spyOn(QuickScanner.prototype, 'push').mockReturnValue(false)
    const full = await findingsIn(repo).finally(() => turnedOff.mockRestore())

    expect(full.change.length).toBeGreaterThan(0)
    expect(fast).toEqual(full)
  },
)

// Nothing in their first bytes tells these from plain text.
const OPENING = 'Write-Output 1\n'.repeat(20)
const TYPED_LATE = {
  'controls.txt': `${OPENING}${'\x01'.repeat(20)}\n`,
  'one-control.txt': `${OPENING}\x01\n`,
  'signed.ps1': `${OPENING}# SIG # Begin signature block\n# AAAA\n# SIG # End signature block\n`,
  'patches/late': `${OPENING}--- a\n+++ b\n@@ -1 +1 @@\n-a\n+b\n`,
}

test('`list` gives each file the type that a full scan does, on disk and in a commit', async () => {
  const files = {...TYPED_LATE}
  for (const [index, text] of PLAIN.entries()) for (const name of NAMES) files[`${index}/${name}`] = text
  const repo = Repo.withTopic({}, files)
  const repository = await findRepository(repo.dir, ENV)
  const commit = new CommitSnapshot(repository, repo.git('rev-parse', 'topic').trim())

  for (const snapshot of [commit, await DiskSnapshot.open(repo.dir, repository, {})]) {
    const rowsOf = async options => (await describe(wholeSource(snapshot), options)).map(listRow)
    const rows = await rowsOf({describe: 'types'})
    expect(rows).toEqual(await rowsOf({describe: 'full'}))
    const kinds = Object.keys(TYPED_LATE).map(path => rows.find(row => row.path === path).kind)
    expect(kinds).toEqual(['binary', 'text', 'signed', 'verbatim'])
  }
})

test('the content of an empty file is what a scan finds', () => {
  expect(EMPTY_CONTENT).toStrictEqual(scan([]))
})
