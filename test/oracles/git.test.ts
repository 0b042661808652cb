import {expect, test} from '@jest/globals'
import {readGitattributes} from '../../src/config/gitattributes/read'
import {resolveStates} from '../../src/config/gitattributes/resolve'
import {byteString, foldedCase, folderOf, splitNul} from '../../src/util/paths'
import {attributeLines, joined, pathSets, runs} from '../support/random'
import {bytesOf, Folder, Repo} from '../support/repo'
import fc from 'fast-check'

const paths = pathSets(['a', 'b', '.c', 'B', '-', ' ', 'é', '[', '*'], 60)
const GLOB = [
  'a',
  'a',
  'b',
  '.c',
  '/',
  '/',
  '*',
  '*',
  '?',
  '/**/',
  '[ab]',
  'B',
  '[B]',
  '[A-C]',
  '\\B',
  '[!a]',
  '[a-c]',
  '[[:upper:]]',
  '[]a]',
  '\\*',
  '\\[',
  '[',
  '{a,b}',
  '\xc3\xa9',
  '-',
]
const pattern = fc
  .oneof(
    {weight: 6, arbitrary: joined(GLOB, 4, 1)},
    {
      weight: 3,
      arbitrary: fc.constantFrom(
        '*',
        '**',
        '**/a',
        'a/**',
        '"a b"',
        '"\\303\\251*"',
        '!a',
        '[attr]raw',
        '[attr]binary',
        '#a',
      ),
    },
    // Git before 2.52 takes `a**` for a free-standing `**`, against its own manual.
  )
  .filter(text => !/[^/]\*\*/.test(text))
const WORDS = [
  ' text',
  ' -text',
  ' !text',
  ' text=auto',
  '\teol=lf',
  ' eol=crlf',
  ' -eol',
  ' crlf=input',
  ' -crlf',
  ' binary',
  ' -binary',
  ' raw',
  ' filter=x',
  '\r',
]
const line = fc
  .tuple(pattern, joined(WORDS, 3), fc.constantFrom(...Array(12).fill(''), ' # note', ' ='))
  .map(parts => parts.join(''))
const file = fc.array(line, {minLength: 6, maxLength: 30, size: 'max'}).map(lines => `${lines.join('\n')}\n`)

test.each([false, true])(
  'attributes are read as `git check-attr` reads them; core.ignorecase=%s',
  ignoresCase => {
    const repo = Repo.init()
    repo.git('config', 'core.ignorecase', String(ignoresCase))
    const NAMES = ['text', 'eol', 'crlf', 'binary', 'filter', 'raw']
    let specified = 0
    fc.assert(
      fc.property(file, file, paths, (root, nested, all) => {
        repo.write({'.gitattributes': root, 'a/.gitattributes': nested})
        const output = splitNul(
          repo.gitWith(all.map(path => `${path}\0`).join(''), 'check-attr', '-z', '--stdin', ...NAMES),
        )
        const [top, inner] = [
          readGitattributes({path: '.gitattributes', bytes: bytesOf(root)}, {isTopLevel: true, ignoresCase}),
          readGitattributes(
            {path: 'a/.gitattributes', bytes: bytesOf(nested)},
            {isTopLevel: false, ignoresCase},
          ),
        ]
        const macros = new Map<string, any>([['binary', [['text', false]]], ...top.macros])
        const ours = all.flatMap(path => {
          const bytes = ignoresCase ? foldedCase(byteString(path)) : byteString(path)
          const rules = [
            ...top.rules.matching(bytes),
            ...(folderOf(path).startsWith('a/') ? inner.rules.matching(bytes.slice(2)) : []),
          ]
          const states = resolveStates(rules, macros)
          specified += states.size
          const word = value =>
            value === true ? 'set' : value === false ? 'unset' : (value ?? 'unspecified')
          return NAMES.map(name => `${path} ${name} ${word(states.get(name)?.value)}`)
        })
        expect(ours).toEqual(ours.map((_, index) => output.slice(3 * index, 3 * index + 3).join(' ')))
      }),
      runs(300),
    )
    expect(specified).toBeGreaterThan(1000)
  },
)

const text = joined(['a', 'b\n', 'b\n', 'c\r\n', 'c\r\n', '\r\r\n', '\rd\n'], 4, 1)
const situation = fc.record({
  name: fc.constantFrom('a.txt', 'a.bat', 'a.csv'),
  attributes: attributeLines,
  blob: text,
  edit: fc.option(text, {freq: 2}),
})
const situations = fc.array(situation, {minLength: 150, maxLength: 150})
const autocrlf = fc.constantFrom('false', 'true', 'input')
const filesOf = all =>
  Object.fromEntries(
    all.flatMap(({name, attributes, blob}, index) => [
      [`${index}/${name}`, blob],
      [`${index}/.gitattributes`, `${attributes}\n`],
    ]),
  )
const aboutEndings = found => found.filter(item => /line-ending|stray-cr/.test(item))

test('a new or edited file on disk gets the verdict of what `git add` then stores', () =>
  fc.assert(
    fc.property(situations, autocrlf, (all, setting) => {
      const repo = Repo.with(filesOf(all), {'core.autocrlf': setting})
      for (const [index, {name, edit, blob}] of all.entries())
        repo.write({[`${index}/${edit ? '' : 'new-'}${name}`]: `${'edited '.repeat(9)}${edit ?? blob}`})
      const touched = new Set(all.map(({name, edit}, index) => `${index}/${edit ? '' : 'new-'}${name}`))
      const verdict = (...flags) =>
        aboutEndings(repo.found(...flags)).filter(item => touched.has(item.split(':')[0]))
      const onDisk = verdict()
      repo.git('add', '--all')
      expect(onDisk).toEqual(verdict('--staged', '--no-only-new'))
      expect(onDisk.length).toBeGreaterThan(10)
    }),
    {...runs(6), endOnFailure: true},
  ))

test('where git normalises, a finding stands just where `git add --renormalize` changes the blob', () =>
  fc.assert(
    fc.property(situations, all => {
      const normalised = all
        .map(item => ({...item, name: 'a.txt', blob: item.blob.replace(/\r(?!\n)/g, '')}))
        .filter(({attributes}) => /^\S+ (text|eol)/.test(attributes))
      const repo = Repo.with(filesOf(normalised))
      const reported = repo.found('--rev', 'HEAD').map(item => item.split(':')[0])
      const fixed = repo.clone()
      fixed.eolint('fix')
      repo.git('add', '--renormalize', '.')
      expect(reported).toEqual(repo.git('diff', '--cached', '--name-only').split('\n'))
      expect(fixed.commitAll()).toEqual(repo.commitAll())
    }),
    {...runs(3), endOnFailure: true},
  ))

test('after fix and commit -a, the commit has only what fix said it left, under any core.autocrlf', () =>
  fc.assert(
    fc.property(situations, autocrlf, (all, setting) => {
      const repo = Repo.with(filesOf(all), {'core.autocrlf': setting})
      for (const [index, {name, edit}] of all.entries())
        if (edit) repo.write({[`${index}/${name}`]: `${'edited '.repeat(9)}${edit}`})
      const left = JSON.parse(repo.eolint('fix', '--format', 'json').stdout).findings.filter(
        ({rule}) => rule === 'line-ending',
      )
      for (const {fix, remedy} of left)
        expect([fix, remedy]).toEqual(['none', expect.stringContaining('git strips its CRs')])
      expect(repo.git('diff', '--cached')).not.toContain('edited')
      repo.commitAll()
      expect(
        repo
          .found('--rev', 'HEAD')
          .flatMap(item => (item.endsWith('line-ending') ? [item.split(':')[0]] : [])),
      ).toEqual(left.map(({path}) => path))
    }),
    {...runs(6), endOnFailure: true},
  ))

test('`explain` foretells what a checkout writes', () =>
  fc.assert(
    fc.property(
      attributeLines,
      fc.constantFrom('a\nb\n', 'a\r\nb\r\n', 'a\nb\r\n', 'a\rb\n'),
      (attributes, blob) => {
        const repo = Repo.with({'.gitattributes': `${attributes}\n`, 'a.txt': blob})
        const {stdout} = repo.eolint('explain', '--rev', 'HEAD', 'a.txt')
        for (const [system, setting] of [
          ['Linux', 'false'],
          ['Windows', 'true'],
        ]) {
          const written = new Folder(repo.clone(`--config=core.autocrlf=${setting}`).dir).read('a.txt')
          const ending = !written.includes('\r\n') ? 'LF' : /[^\r]\n/.test(written) ? 'mixed' : 'CRLF'
          expect(stdout).toMatch(new RegExp(`on ${system} +a checkout has ${ending}`))
        }
      },
    ),
    runs(25),
  ))

test('a file is binary just where git says so, lone CRs aside', () =>
  fc.assert(
    fc.property(
      fc.array(joined(['a'.repeat(60), 'a', '\r\n', '\x01', '\x1b', '\x7f', '\x1a', '\b', '\xff'], 12, 1), {
        minLength: 300,
        maxLength: 300,
      }),
      all => {
        const repo = Repo.with(Object.fromEntries(all.map((body, index) => [index, `a\r\n${body}`])))
        const byGit = repo
          .git('ls-files', '--eol')
          .split('\n')
          .filter(row => row.startsWith('i/-text'))
          .map(row => row.split('\t')[1])
        expect(repo.report().skipped.map(({path}) => path)).toEqual(byGit)
      },
    ),
    {...runs(2), endOnFailure: true},
  ))
