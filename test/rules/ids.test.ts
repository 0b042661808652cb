import {expect, test} from '@jest/globals'
import {RULES} from '../../src/lint/rules'
import {RULE_IDS} from '../../src/lint/rules/ids'

// The types ensure that each rule has a listed id, but not that each id has a rule.
test('each id belongs to one rule that runs, and the ids are in alphabetical order', () => {
  expect(RULES.map(({id}) => id).sort()).toEqual(RULE_IDS)
})
