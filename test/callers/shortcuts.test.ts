// The quick ways through the readers give what the slow ways give.
import {expect, jest, test} from '@jest/globals'
import {CALLER_LIMITS} from '../../src/analyze/callers/limits'
import {programNamesIn} from '../../src/analyze/callers/job'
import {makefile, skimMakefile} from '../../src/analyze/callers/makefile'
import {hasPathTo} from '../../src/analyze/callers/mentions'
import {contains, resolve, UNKNOWN} from '../../src/analyze/callers/places'
import {callerFilesOf, nearestTo} from '../../src/lint/context/caller-files'
import {callsTo} from '../../src/lint/context/callers'
import {snapshotOf} from '../support/memory'
import {joined, runs} from '../support/random'
import fc from 'fast-check'

test.each([
  ['a/b.sh', '/app/a/b.sh'],
  ['a/', '/app/a'],
  ['', '/app'],
  ['.', '/app'],
  ['a//b', '/app/a/b'],
  ['a/../.b', '/app/.b'],
  ['/', '/'],
  [`${UNKNOWN}/../b`, `${UNKNOWN}/b`],
])('%j in /app is %j', (word, place) => {
  expect(resolve('/app', word)).toBe(place)
})

test.each([
  ['/app', '/app', true],
  ['/app', '/app/a', true],
  ['/app/', '/app/a', true],
  ['/', '/a', true],
  ['/app', '/apple', false],
  ['/app', '/usr/app/a', false],
  [`/a${UNKNOWN}p`, '/app/a', true],
])('%j contains %j: %j', (pattern, place, expected) => {
  expect(contains(pattern, place)).toBe(expected)
})

test('the nearest paths come first, and those that do not count take no room', () => {
  const many = folder => Array.from({length: CALLER_LIMITS.files}, (_, index) => `${folder}/${index}`)
  const paths = ['x/y/z/far', ...many('x/a'), 'x/b', 'a/c/d', ...many('skipped'), 'top', 'a/b/near']
  const accepts = jest.fn((path: string) => !path.startsWith('skipped/'))

  expect(nearestTo(['a/b/run.sh'], paths, {accepts})).toEqual(['a/b/near', 'top', 'a/c/d', 'x/b'])
  expect(accepts.mock.calls.map(([path]) => path)).not.toContain('x/y/z/far')
})

const MAKEFILE_LINES = [
  ...['all:', 'tool: a', 'b: ; ./tool', 'A = $(shell ci/tool)', '\tB = $(shell ./tool)', 'C = ./tool'],
  ...['define D', 'endef', 'ifeq ($(OS),Windows_NT)', 'endif', '# ./tool', ''],
  ...['\t./tool', '\t@-"$(DIR)"/\'tool\' a', '\tcd ci && \\', '\tsudo $(CURDIR)/tool;', '\tsh -c ./tool'],
  ...['\ttool', '\tsh ./tool', '\t./tool-a', '\t./tool/a', '\t./other ./tool', '\tgit checkout a'],
].map(line => `${line}\n`)

test('skimming a makefile tells whether it runs a program, as reading all of it does', () => {
  const tree = {has: () => false, named: () => []}
  const answers: boolean[] = []
  fc.assert(
    fc.property(joined(MAKEFILE_LINES, 10), text => {
      const caller = {path: 'Makefile', text, tree}
      const skimmed = skimMakefile(caller, command => hasPathTo(command, ['tool']))
      const runsTool = programNamesIn(makefile(caller)).has('tool')
      expect(programNamesIn(skimmed).has('tool')).toBe(runsTool)
      answers.push(runsTool)
    }),
    runs(1000),
  )
  expect(new Set(answers)).toEqual(new Set([true, false]))
})

test('skimming leaves the other commands unparsed', () => {
  const caller = {
    path: 'Makefile',
    text: 'a:\n\t./tool\n\t./other\n',
    tree: {has: () => false, named: () => []},
  }
  const jobs = skimMakefile(caller, command => hasPathTo(command, ['tool']))
  expect([...programNamesIn(jobs)]).toEqual(['tool'])
})

test.each([
  ['RUN chmod +x /a.sh', false],
  ['RUN true', true],
  ['RUN cp /b /a.sh', true],
])('after %j in an image, whether the other callers are parsed is %j', async (step, isParsed) => {
  const Dockerfile = `FROM a\nCOPY a.sh /\n${step}\nRUN /a.sh\n`
  const snapshot = snapshotOf({Dockerfile, 'a.sh': '', '.travis.yml': 'script: ['})
  const file: any = {path: 'a.sh', mode: 'plain', isShell: true}

  expect(await callsTo(file, snapshot)).toHaveLength(1)
  // It is malformed, which only parsing shows.
  expect(callerFilesOf(snapshot).unreadable.has('.travis.yml')).toBe(isParsed)
})
