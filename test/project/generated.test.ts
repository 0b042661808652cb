import {existsSync, readFileSync} from 'node:fs'
import {expect, test} from '@jest/globals'
import {generated} from '../../scripts/generated'
import {RULE_IDS} from '../../src/lint/rules/ids'

test.each(generated())('%s is up to date; `npm run generate` rewrites it', (path, text) => {
  expect(readFileSync(path, 'utf8')).toBe(text)
})

test('every rule has tests of its own', () => {
  expect(RULE_IDS.filter(id => !existsSync(`test/rules/${id}.test.ts`))).toEqual([])
})
