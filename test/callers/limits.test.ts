import {expect, test} from '@jest/globals'
import {callsIn} from './calls'

const times = (count, line) => Array.from({length: count}, (_, at) => line(at)).join('\n')
const aliases = `.a0: &a0 []\n${times(40, at => `.a${at + 1}: &a${at + 1} [*a${at}, *a${at}]`)}`

test.each<any>([
  ['doubling aliases', {'.gitlab-ci.yml': `${aliases}\na: {script: [./a.sh, *a40]}`}],
  ['an alias inside its anchor', {'.gitlab-ci.yml': 'a: &a {script: [./a.sh, *a]}'}],
  [
    'jobs times tags',
    {
      '.gitlab-ci.yml': `default: {tags: [${'a,'.repeat(2000)}]}\n${times(500, at => `j${at}: {script: ./a.sh}`)}`,
    },
  ],
  [
    'a long folder times many words',
    {Makefile: `all:\n\t./a.sh; cd ${'a/'.repeat(400)}; cp ${'b '.repeat(9000)}`},
  ],
  ['a file over the size limit', {Makefile: `all:\n\t./a.sh\n${'#'.repeat(300_000)}`}],
])('a caller with %s is in doubt, and the others are still read', async (_, files) => {
  expect(await callsIn({...files, '.travis.yml': 'script: ci/b.sh'})).toBe('ci/b.sh:1')
})
