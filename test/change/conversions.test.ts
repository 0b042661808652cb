// A change that converts line endings, and the branches that were open meanwhile.
import {describe, expect, test} from '@jest/globals'
import {countChangedLines} from '../../src/analyze/content/compare'
import {several} from '../support/cases'
import {FIX, Life} from '../support/life'
import {BOM, dos, levels, Repo, utf16be, utf16le} from '../support/repo'
import {bash} from '../support/shell'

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

describe('for the reviewer', () => {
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
    expect(body).toContain('git -c core.autocrlf=input rebase -X renormalize origin/main\n')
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
    expect(summary).not.toContain('rebase')
  })
})

describe('for an open branch', () => {
  const OLD = {'a.cs': dos(TEXT), 'b.bat': dos(TEXT)}
  const commandsIn = remedy => Array.from(remedy.matchAll(/`(git [^`]+)`/g), ([, command]) => command)
  const opened = (onMain, onTopic = {}) => {
    const repo = Repo.withTopic(OLD, {'a.cs': dos(EDITED), ...onTopic})
    repo.commit('main', onMain)
    return repo
  }

  test.each<any>([
    [{}, 'false'],
    [{}, 'true'],
    [{'.gitattributes': '*.cs text\n'}, 'false'],
    [{'.gitattributes': '*.cs text=auto\n'}, 'true'],
  ])('the command rebases it and keeps blame, with %j and core.autocrlf=%s', (attributes, autocrlf) => {
    const repo = opened({'a.cs': TEXT, ...attributes})
    repo.git('config', 'core.autocrlf', autocrlf)
    const report = repo.report('--base', 'main')
    expect([report.status, rules(report)]).toEqual([0, ['a.cs converted-in-base notice']])
    const [rebase, push] = commandsIn(report.findings[0].remedy)
    expect([bash(repo.dir, rebase).status, push]).toEqual([0, 'git push --force-with-lease'])
    expect([repo.tree()['a.cs'], repo.git('status', '--porcelain')]).toEqual([EDITED, ''])
    expect(repo.git('diff', '--numstat', 'main')).toBe('1\t2\ta.cs')
    expect(repo.report('--base', 'main').findings).toEqual([])
  })

  test('it names the other CRLF files that the rebase converts, and restores them', () => {
    const repo = opened({'a.cs': TEXT, 'b.bat': dos(`${TEXT}i\n`)}, {'b.bat': dos(`0\n${TEXT}`)})
    const {remedy} = repo.report('--base', 'main', 'a.cs').findings[0]
    expect(remedy).toContain('also converts `b.bat` to LF')
    const commands = commandsIn(remedy).filter(command => !command.includes('push'))
    expect(bash(repo.dir, commands.join(' && ')).status).toBe(0)
    expect([repo.tree(), repo.git('status', '--porcelain')]).toEqual([
      {'a.cs': EDITED, 'b.bat': dos(`0\n${TEXT}i\n`)},
      '',
    ])
  })

  test('there is no such command for a conversion to CRLF', () => {
    const repo = Repo.withTopic({'a.cs': TEXT}, {'a.cs': EDITED})
    repo.commit('main', {'a.cs': dos(TEXT)})
    const report = repo.report('--base', 'main')
    expect(rules(report)).toEqual(['a.cs converted-in-base notice'])
    expect(report.findings[0].remedy).not.toContain('renormalize')
  })

  test('a fix commit leaves the file to the rebase, and converts a new one', async () => {
    const life = (await Life.start(OLD)).commit({'a.cs': dos(EDITED), 'new.cs': dos(TEXT)}).push()
    life.mainMoves({'a.cs': TEXT, '.gitattributes': '*.cs text\n'})
    const {status, report} = await life.onPush({...FIX, 'policy-ref': 'base'})
    expect([status, life.file('a.cs'), life.file('new.cs')]).toEqual([0, dos(EDITED), TEXT])
    expect(commandsIn(report.findings[0].remedy).slice(0, 2)).toEqual([
      'git fetch origin',
      'git rebase -X renormalize origin/main',
    ])
  })

  test.each(['false', 'true'])(
    "what is fixed under the base's policy can be committed, with core.autocrlf=%s",
    autocrlf => {
      const repo = opened({'a.cs': TEXT, '.gitattributes': '*.cs text eol=crlf\n'}, {'new.cs': dos(TEXT)})
      repo.git('config', 'core.autocrlf', autocrlf)
      expect(repo.eolint('fix', '--base', 'main', '--policy-ref', 'main').stdout).toContain('Fixed 1 file')
      expect(repo.commitAll()).toEqual({...OLD, 'a.cs': dos(EDITED), 'new.cs': TEXT})
    },
  )
})
