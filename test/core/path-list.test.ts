import {expect, test} from '@jest/globals'
import {PathList} from '../../src/util/path-list'
import {nameOf} from '../../src/util/paths'
import fc from 'fast-check'

const name = fc.string({
  unit: fc.constantFrom('a', 'b', '.', 'é', '\udcff', '\n'),
  minLength: 1,
  maxLength: 3,
})
const path = fc.array(name, {minLength: 1, maxLength: 3}).map(parts => parts.join('/'))

test('a list of paths answers as an array would, before and after it sorts them by name', () => {
  const questions = fc.array(path, {minLength: 100, maxLength: 200})
  fc.assert(
    fc.property(fc.uniqueArray(path, {maxLength: 40}), questions, (paths, asked) => {
      const list = PathList.of(paths.map(one => ({path: one})))
      expect(list.matching(/a\.|b\0/)).toEqual(paths.filter(one => /a\.|b$/.test(one)))
      for (const one of [...asked, ...paths]) {
        expect(list.has(one)).toBe(paths.includes(one))
        expect(list.named(nameOf(one))).toEqual(paths.filter(other => nameOf(other) === nameOf(one)))
      }
    }),
    {seed: 1, numRuns: 30},
  )
})
