import {expect, test} from '@jest/globals'
import {checkInMemory} from '../support/memory'

test.each([0, 1, 200, 201, 450])('a JSON report that is built in parts has all %i findings', async count => {
  const paths = Array.from({length: count}, (_, index) => `${index}.txt`).sort()
  const {findings} = await checkInMemory(Object.fromEntries(paths.map(path => [path, 'a\r\n'])))
  expect(findings.map(({path}) => path)).toEqual(paths)
})
