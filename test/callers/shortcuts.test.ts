// The quick ways through the readers give what the slow ways give.
import {expect, jest, test} from '@jest/globals'
import {CALLER_LIMITS} from '../../src/analyze/callers/limits'
import {contains, resolve, UNKNOWN} from '../../src/analyze/callers/places'
import {nearestTo} from '../../src/lint/context/caller-files'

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
