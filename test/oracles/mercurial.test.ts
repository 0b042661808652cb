import {expect, test} from '@jest/globals'
import fc from 'fast-check'
import {joined, runs} from '../support/random'
import {Folder, Repo} from '../support/repo'
import {run} from '../support/shell'

const PATHS = ['a.c', 'b.txt', '.hgtags2', 'src/a.c', 'src/ab', 'src/lib/b.txt', 'lib/a.c', 'lib/b']
const pattern = fc.oneof(
  joined(['a', 'b', '*', '**', '**/', '?', '.c', '.txt', 'src/', 'lib/', '{a,b}', '[ab]'], 3, 1)
    .filter(text => !text.includes('***'))
    .map(text => text.replace(/^\[/, 'glob:[')),
  fc.constantFrom(
    '**',
    '**.c',
    'src',
    'path:src',
    'relglob:*.txt',
    'glob:lib/*',
    're:.*/a',
    're:src/[^/]+$',
    'relre:b$',
    'rootfilesin:src',
  ),
)
const rule = fc
  .tuple(pattern, fc.constantFrom('LF', 'crlf', 'CRLF', 'BIN', 'native', 'Native'))
  .map(parts => parts.join(' = '))
const hgeol = fc
  .tuple(
    fc.array(rule, {minLength: 2, maxLength: 7}),
    fc.constantFrom('LF', 'CRLF'),
    fc.boolean(),
    fc.boolean(),
  )
  .map(
    ([rules, native, onlyConsistent, trailing]) =>
      `[patterns]\n${rules.join('\n')}\n[repository]\nnative = ${native}\n[eol]\nonly-consistent = ${onlyConsistent}\nfix-trailing-newline = ${trailing}\n`,
  )
const texts = fc.array(fc.constantFrom('a\nb\n', 'a\r\nb\r\n', 'a\nb\r\n', 'a\nb', 'a\r\nb', '\0\r\n'), {
  minLength: PATHS.length,
  maxLength: PATHS.length,
})

test("fix stores what Mercurial's eol extension stores", () => {
  let converted = 0
  fc.assert(
    fc.property(hgeol, texts, (policy, all) => {
      // Mercurial has no default ending, so a last pattern keeps eolint's own from applying.
      const files = {
        '.hgeol': policy.replace('[repository]', 're:.* = BIN\n[repository]'),
        ...Object.fromEntries(PATHS.map((path, index) => [path, all[index]])),
      }
      const theirs = new Folder().write(files)
      const ours = Repo.with(files)
      const hg = (...args) => run('hg', ['--config', 'extensions.eol=', ...args], {cwd: theirs.dir})
      const held = ours.report().findings.flatMap(({path, fix}) => (fix === 'unsafe' ? [path] : []))
      const refusedFile = () =>
        /inconsistent newline style in (.*)/.exec(
          hg('commit', '--addremove', '--user=test', '--message=all').stderr,
        )?.[1]
      hg('init')
      // A mixed file that Mercurial refuses to commit is one whose fix eolint holds back.
      for (let path = refusedFile(); path; path = refusedFile()) {
        expect(held).toContain(path)
        for (const folder of [ours, theirs]) folder.write({[path]: 'a\n'})
      }
      expect(hg('cat', '--rev=.', '--output=stored/%p', ...PATHS).status).toBe(0)

      ours.eolint('fix')
      const stored = ours.commitAll()
      converted += PATHS.filter(path => stored[path] !== files[path]).length
      expect(PATHS.map(path => [path, stored[path]])).toEqual(
        PATHS.map(path => [path, theirs.read(`stored/${path}`)]),
      )
    }),
    {...runs(30), endOnFailure: true},
  )
  expect(converted).toBeGreaterThan(10)
})
