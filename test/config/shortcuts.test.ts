import {expect, test} from '@jest/globals'
import {PatternList} from '../../src/config/glob/pattern-list'
import {advance} from '../../src/config/glob/tokens'
import {compileGlob, parseGlob} from '../../src/config/glob/parse'
import {Policy} from '../../src/config/policy'
import {encodeBytes} from '../../src/util/paths'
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

const PATTERNS = [
  '*.c',
  '*.C',
  '*.é',
  '*.\udce9',
  '*.a.c',
  'a',
  'a.c',
  '/b/a.h',
  'a*.c',
  '*.[ch]',
  'b/*',
  '*',
]
const ATTRIBUTES = [
  'binary',
  '-text',
  'text',
  '-binary',
  'filter=lfs',
  'working-tree-encoding=UTF-16',
  'big',
  'big small',
  '-small',
]
const PATHS = ['a', 'a.c', 'A.C', 'a.a.c', 'a.é', 'a.É', 'a.\udce9', 'a.h'].flatMap(name => [
  name,
  `b/${name}`,
])

const attributesFile = path =>
  fc
    .array(fc.tuple(fc.constantFrom(...PATTERNS), fc.constantFrom(...ATTRIBUTES)), {maxLength: 2})
    .map(lines => ({path, bytes: encodeBytes(lines.map(line => `${line.join(' ')}\n`).join(''))}))

test('the look at a suffix passes no file that its attributes skip', async () => {
  const macro = {path: 'system', bytes: Buffer.from('[attr]big filter=lfs\n[attr]small -filter\n')}
  const files = ['.gitattributes', 'b/.gitattributes', 'global', 'info'].map(attributesFile)
  const counts = {skipped: 0, passed: 0}
  await fc.assert(
    fc.asyncProperty(fc.tuple(...files), fc.boolean(), async ([root, nested, outer, info], ignoresCase) => {
      const machine = {outerAttributes: [macro, outer], infoAttributes: info, ignoresCase}
      const policy = await Policy.load({files: [root, nested], links: [], ruleIds: [], machine})
      for (const path of PATHS) {
        const {skipReason, isReencoded} = policy.of(path).attributes
        if (skipReason || isReencoded) counts.skipped++
        if (policy.maySkip(path)) continue
        counts.passed++
        expect([path, skipReason, isReencoded]).toEqual([path, undefined, false])
      }
    }),
    runs(500),
  )
  expect(Math.min(counts.skipped, counts.passed)).toBeGreaterThan(500)
})
