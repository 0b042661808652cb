import {expect, test} from '@jest/globals'
import {Policy} from '../../src/config/policy'
import {Repo} from '../support/repo'

async function problemsOf(text, paths = [], path = '.gitattributes') {
  const files = [{path, bytes: Buffer.from(`${text}\n`)}]
  const policy = await Policy.load({files, links: [], ruleIds: [], listPaths: async () => paths})
  return policy.syntaxProblems.get(path) ?? []
}

test.each([
  ['text eol=crlf', '*.ext text eol=crlf'],
  ['text=auto eol=lf', '* text=auto eol=lf'],
  ['  text=auto\r', '* text=auto'],
  ['eol=lf', '*.ext eol=lf'],
  ['-text', '*.ext -text'],
  ['binary', '*.ext binary'],
  ['binary -diff', '*.ext binary -diff'],
  ['filter=lfs diff=lfs merge=lfs -text', '*.ext filter=lfs diff=lfs merge=lfs -text'],
])('%j has no pattern', async (line, example) => {
  expect(await problemsOf(line, ['a.c', 'text.c', 'context/a'])).toEqual([
    {
      line: 1,
      key: `no pattern ${line.trim().split(' ')[0]}`,
      message: expect.stringContaining('no pattern'),
      remedy: expect.stringContaining(`\`${example}\``),
    },
  ])
})

test.each([
  ['*text=auto eol=lf', '* text=auto'],
  ['*.sheol=lf', '*.sh eol=lf'],
])('%j lacks the space after its pattern', async (line, example) => {
  expect(await problemsOf(line)).toMatchObject([{remedy: `write \`${example}\``}])
})

test.each([
  ['text eol=crlf', ['text']],
  ['binary -text', ['tools/binary']],
  ['binary export-ignore', ['binary/a']],
  ['binary binary', []],
  ['/text eol=crlf', []],
  ['"text" eol=crlf', []],
  ['text/** eol=crlf', []],
  ['year=2020 -text', []],
  ['diff export-ignore', []],
])('%j has a pattern, among the files %j', async (line, paths) => {
  expect(await problemsOf(line, paths)).toEqual([])
})

test('a file of that name counts only below the .gitattributes', async () => {
  expect(await problemsOf('text eol=crlf', ['a/b/text'], 'a/.gitattributes')).toEqual([])
  expect(await problemsOf('text eol=crlf', ['text', 'b/text'], 'a/.gitattributes')).toHaveLength(1)
})

test('a folder of that name gives its files no ending', async () => {
  const problems = await problemsOf('text eol=crlf', ['src/text/a.c'])
  expect(problems).toMatchObject([{remedy: expect.stringContaining('`**/text/**`')}])
})

test('the files are not listed for ordinary lines', async () => {
  const files = [{path: '.gitattributes', bytes: Buffer.from('* text=auto\nMakefile eol=lf\n')}]
  let listings = 0
  const listPaths = async () => {
    listings++
    return []
  }
  await Policy.load({files, links: [], ruleIds: [], listPaths})
  expect(listings).toBe(0)
})

test('the line is a finding, and the suggested one is obeyed by git', () => {
  const repo = Repo.with({'.gitattributes': 'text=auto eol=lf\n', 'a.c': 'a\n'})
  const {findings} = repo.report()
  expect(findings).toMatchObject([{path: '.gitattributes', line: 1, rule: 'policy-syntax', level: 'warning'}])
  expect(repo.git('check-attr', 'eol', 'a.c')).toContain('eol: unspecified')

  const [, suggestion] = /as in `(.*?)`/.exec(findings[0].message)
  repo.write({'.gitattributes': `${suggestion}\n`})
  expect(repo.report().findings).toEqual([])
  expect(repo.git('check-attr', 'eol', 'a.c')).toContain('eol: lf')
})

test('a real file called `text` is found, on disk and in a commit', () => {
  const repo = Repo.with({'.gitattributes': 'text eol=lf\n', 'a/text': 'a\n'})
  expect(repo.report().findings).toEqual([])
  expect(repo.report('--rev', 'HEAD').findings).toEqual([])
  expect(repo.report('.gitattributes').findings).toEqual([])
})
