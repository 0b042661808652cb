import {expect, test} from '@jest/globals'
import {PatternList} from '../../src/config/glob/pattern-list'
import {advance} from '../../src/config/glob/tokens'
import {compileGlob, parseGlob} from '../../src/config/glob/parse'
import {joined, pathSets, runs} from '../support/random'
import fc from 'fast-check'

const LITERALS = ['a', 'b', '.', '.c', '.C', '.h', '1']
const WILDCARDS = ['/', '/', '*', '*', '**', '**/', '?', '[ac]', '[!a]', '{1..3}']
const BRACES = ['{a,b}', '{.c,.h}', '{,a}', '{*.c,a/b,b*}', '{a,*.{c,h}}', '{', '}', ',']

const globs = fc.tuple(
  joined([...LITERALS, ...WILDCARDS, ...BRACES], 4),
  fc.constantFrom('git', 'editorconfig', 'mercurial', 'eolint'),
  fc.record({atAnyDepth: fc.boolean(), withContents: fc.constantFrom(false, false, true)}),
)

test('the index and the literal shortcuts match what a plain walk of each pattern matches', () => {
  let matches = 0
  fc.assert(
    fc.property(fc.array(globs, {minLength: 1, maxLength: 12}), pathSets(LITERALS, 30), (patterns, paths) => {
      const list = new PatternList(
        patterns.map((glob, index) => ({matcher: compileGlob(...glob, ''), value: index})),
      )
      const walks = patterns.map(glob => parseGlob(...glob, ''))
      for (const path of paths.toSorted()) {
        const expected = walks.flatMap((tokens, index) =>
          advance(tokens, path, [0]).includes(path.length) ? [index] : [],
        )
        matches += expected.length
        expect(`${path}: ${list.matching(path)}`).toBe(`${path}: ${expected}`)
      }
    }),
    runs(500),
  )
  expect(matches).toBeGreaterThan(5000)
})

test('braces that multiply are not expanded', () => {
  const routes = pattern => compileGlob(pattern, 'editorconfig', {}, '').length
  expect(['*.{js,ts,css}', '{a,b}'.repeat(10)].map(routes)).toEqual([3, 1])
})
