// What a reviewer is told about a change that converts line endings.
import {expect, test} from '@jest/globals'
import {countChangedLines} from '../../src/analyze/content/compare'
import {several} from '../support/cases'
import {Life} from '../support/life'
import {BOM, dos, levels, Repo, utf16be, utf16le} from '../support/repo'

const TEXT = 'a\nb\nc\nd\ne\nf\ng\nh\n'
const EDITED = TEXT.replace('b', 'B').replace('g\n', '')
const rules = ({findings}) => findings.map(({path, rule, level}) => `${path} ${rule} ${level}`)

test.each<any>([
  ['a\nb\nc\n', 'a\nB\nc\n', 1],
  ['a\nb\nc\n', 'x\na\nb\n', 2],
  ['a\nb\nc\nd\n', 'd\na\nb\nc\n', 2],
  ['a\n\nb\n', 'a\n\n\n\nb\n', 2],
  ['a\nb\n', 'a\nb', 1],
  ['a\n', 'x\ny\nz\n', 3],
])('from %j to %j, %d lines changed', (before, after, count) => {
  expect(countChangedLines(before, after)).toBe(count)
})

test('every other byte counts as an edit, under any policy', () => {
  const pairs = {
    bom: [BOM + dos(TEXT), TEXT],
    cr: [TEXT.replaceAll('\n', '\r'), TEXT],
    encoding: [utf16le(dos(TEXT)), utf16be(TEXT)],
    mixed: ['a\r\nb\nc\n', 'a\nb\nc\n'],
    newline: [dos(TEXT), TEXT.trimEnd()],
    same: [dos(TEXT), dos(EDITED)],
    wide: [utf16le(dos(TEXT)), utf16le(TEXT)],
  }
  const side = at => Object.fromEntries(Object.entries(pairs).map(([path, pair]) => [path, pair[at]]))
  const repo = Repo.withTopic(side(0), side(1))
  for (const flags of [[], ['--eol', 'lf'], ['--no-only-new']])
    expect(repo.report('--base', 'main', ...flags).conversions).toEqual([
      {path: 'bom', from: 'crlf', to: 'lf', edited: true},
      {path: 'cr', from: 'cr', to: 'lf', edited: false},
      {path: 'encoding', from: 'crlf', to: 'lf', edited: true},
      {path: 'mixed', from: 'mixed', to: 'lf', edited: false},
      {path: 'newline', from: 'crlf', to: 'lf', edited: true},
      {path: 'wide', from: 'crlf', to: 'lf', edited: false},
    ])
})

test('an edit that also flips a file to LF gets a notice, whatever the level of line-ending', () => {
  const repo = Repo.withTopic(
    {'a.md': dos(TEXT), '.eolint.yml': 'rules: {line-ending: error}\n'},
    {'a.md': EDITED},
  )
  const report = repo.report('--base', 'main')
  expect([report.status, rules(report)]).toEqual([0, ['a.md hidden-edit notice']])
  expect(report.findings[0].message).toContain('all 7 lines as changed, though only 2 lines really')
})

test('an edited file is only listed if most of its neighbours are converted', () => {
  const base = several('*.cs', dos(TEXT), 6)
  const repo = Repo.withTopic(base, {...several('*.cs', TEXT, 4), 'n5.cs': EDITED})
  for (const paths of [[], ['n5.cs']]) expect(repo.report('--base', 'main', ...paths).findings).toEqual([])
  expect(repo.eolint('--base', 'main').stdout).toContain(
    '4 files changed only their line endings (to LF), checked byte by byte, and 1 more was also edited.\n',
  )
  const moved = Repo.withTopic(base, {
    ...several('*.cs', null, 4),
    ...several('old/*.cs', TEXT, 4),
    'n5.cs': EDITED,
  })
  expect(moved.report('--base', 'main').findings).toEqual([])
  const few = Repo.withTopic(base, {...several('*.cs', TEXT, 2), 'n5.cs': EDITED})
  expect(levels(few.report('--base', 'main'))).toEqual(['n5.cs error safe'])
})

test('a conversion that passes starts a comment, which names the edits and links to the diff', async () => {
  const life = await Life.start(several('*.cs', dos(TEXT), 5))
  life.commit({...several('*.cs', TEXT, 4), 'n4.cs': EDITED}).push()
  expect((await life.onPull({comment: true})).status).toBe(0)
  const [{body}] = life.hub.comments
  expect(body).toMatch(
    /4 files changed only their line endings[^]*<code>n4.cs<\/code>: 2 lines really changed/,
  )
  expect(body).toContain('/pull/7/files?w=1)')
  expect(body).toContain('git -c core.autocrlf=input rebase -X renormalize origin/main ')
})

test('an accidental flip gets no advice on conversions, and one to CRLF no rebase', async () => {
  const life = await Life.start({...several('*.md', TEXT), 'a.sln': TEXT})
  const flipped = await life
    .commit({'n0.md': dos(EDITED)})
    .push()
    .onPull()
  expect([flipped.status, flipped.report.conversions.length]).toEqual([1, 1])
  expect(flipped.summary).not.toMatch(/Converted line endings|whitespace hidden/)
  const {summary} = await life
    .commit({'a.sln': dos(TEXT)})
    .push()
    .onPull()
  expect(summary).toMatch(/How to fix it[^]*1 file changed only its line endings \(to CRLF\)/)
  expect(summary).not.toMatch(/rebase -X|rebases/)
})
