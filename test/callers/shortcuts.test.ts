// The quick ways through the readers give what the slow ways give.
import {expect, jest, test} from '@jest/globals'
import {Instruction} from 'dockerfile-ast'
import {parseDockerfile} from '../../src/analyze/callers/dockerfile-syntax'
import {CALLER_LIMITS} from '../../src/analyze/callers/limits'
import {contains, resolve, UNKNOWN} from '../../src/analyze/callers/places'
import {nearestTo} from '../../src/lint/context/caller-files'

test('a Dockerfile instruction is split once, and gives the same arguments every time', () => {
  const [run] = parseDockerfile('RUN --network=none a \\\n  b\n').getInstructions()
  const split = jest.spyOn(Instruction.prototype as any, 'getRawArguments')

  for (let round = 0; round < 3; round++) {
    expect(run.getArguments().map(String)).toEqual(['a', 'b'])
  }
  expect(split).not.toHaveBeenCalled()
  split.mockRestore()
})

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
