// A new attribute over files that are stored with CRLF.
import {expect, test} from '@jest/globals'
import {changes} from '../support/cases'
import {Life} from '../support/life'
import {CRLF_SCRIPT, executable, Repo, SCRIPT} from '../support/repo'

const OLD = {'a.cs': 'a\r\n', 'b.cs': 'a\nb\r\n', 'c.cs': 'a\n'}
const MODIFIED_EVERYWHERE = {
  base: OLD,
  found: ['a.cs:1 line-ending safe', 'b.cs:2 line-ending safe'],
  fixed: {'a.cs': 'a\n', 'b.cs': 'a\nb\n'},
}
const adding = line => ({'.gitattributes': `${line}\n`})

changes({
  'plain text makes them errors': {...MODIFIED_EVERYWHERE, files: adding('* text')},
  'so does eol alone, even under only-new': {
    ...MODIFIED_EVERYWHERE,
    files: adding('*.cs eol=lf'),
    flags: ['--only-new'],
  },
  'so does plain text in place of text=auto': {
    ...MODIFIED_EVERYWHERE,
    base: {...OLD, ...adding('*.cs text=auto eol=crlf')},
    files: adding('*.cs text eol=crlf'),
  },
  'a script is one of them': {
    base: {'a.sh': executable(CRLF_SCRIPT)},
    files: adding('*.sh text eol=lf'),
    found: ['a.sh:1 script-cr safe'],
    fixed: {'a.sh': executable(SCRIPT)},
  },
  'text=auto in place of plain text is a repair': {
    base: {...OLD, ...adding('* text eol=lf'), 'a.sh': executable(CRLF_SCRIPT), 'a.bat': 'a\r\n'},
    files: adding('* text=auto eol=lf'),
  },
  'text=auto leaves them alone, with either eol, and in an edited file too': {
    base: {...OLD, 'a.bat': 'a\r\n', 'a.sh': executable(CRLF_SCRIPT)},
    files: {...adding('* text=auto eol=lf\n*.bat text=auto eol=crlf'), 'a.cs': 'a\r\nb\r\n'},
  },
})

test.each<any>([
  ['a.bat', '* text eol=lf', {}],
  ['a.bat', '*.bat text eol=crlf', {}],
  ['a.csv', '* text', {}],
  ['a.csv', '*.csv eol=crlf', {}],
  ['vendor/a.c', '* text', {}],
  ['a.sh', '* text', {'.eolint.yml': 'overrides: [{files: [a.sh], eol: ignore}]\n'}],
])('plain text over a CRLF %s fails the check: `%s`', (path, line, configuration) => {
  const base = {...configuration, ...adding('* text=auto eol=lf'), [path]: 'a\r\n'}
  expect(Repo.withTopic(base, adding(line)).report('--base', 'main').status).toBe(1)
})

test('a CRLF file that the base branch has gained meanwhile is an error, wherever the change is checked', async () => {
  const life = (await Life.start({'a.c': 'a\n'})).commit(adding('*.c text')).push()
  life.mainMoves({'b.c': 'b\r\n', 'c.c': 'c\n', 'd.txt': 'd\r\n'})

  const reports = [
    (await life.onPull()).report,
    (await life.onPush()).report,
    life.work.report('--base', 'origin/main'),
  ]
  for (const {findings} of reports) {
    expect(findings).toMatchObject([
      {
        path: '.gitattributes',
        level: 'error',
        message: expect.stringMatching(/leave `b\.c` modified.*erge `/),
      },
    ])
  }
})

test('it is none if the base branch exempts that file, or the line has text=auto', () => {
  const exempted = {'a/b.c': 'b\r\n', 'a/.gitattributes': '* -text\n'}
  for (const [line, gained] of [
    ['*.c text', exempted],
    ['*.c text=auto', {'b.c': 'b\r\n'}],
  ]) {
    const repo = Repo.withTopic({'a.c': 'a\n'}, adding(line))
    repo.commit('main', gained)
    expect(repo.report('--base', 'main').findings).toEqual([])
  }
})
