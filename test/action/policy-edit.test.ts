// A pull request that loosens the policy for its own files must not look simply clean.
import {expect, test} from '@jest/globals'
import {pullRequest} from '../support/events'
import {FORK, Hub} from '../support/hub'
import {CRLF_SCRIPT, executable as x, SCRIPT} from '../support/repo'
import {runAction} from '../support/runner'

const BASE = {'.gitattributes': '*.sh text=auto eol=lf\n'}
const BROKEN = {'a.sh': x(CRLF_SCRIPT)}
const EXCLUDE_ALL = {'.eolint.yml': "exclude: ['**']\n"}

async function run(changes, inputs = {}, event = {}) {
  const hub = await Hub.withTopic(changes, BASE)
  const outcome = await runAction(hub, pullRequest(hub, event), inputs)
  return {...outcome, text: outcome.summary.replace(/<\/?code>/g, '`')}
}

test('the summary says that files were left unchecked', async () => {
  const {status, text, log} = await run({...BROKEN, ...EXCLUDE_ALL})
  const note =
    'This change edits the policy, in `.eolint.yml`, and that left 2 files unchecked. The policy before it finds 1 more problem, in `a.sh`.'
  expect([status, text, log]).toEqual([0, expect.stringContaining(note), expect.stringContaining(note)])
  expect(text).not.toContain('policy-ref')
})

test.each<[string, any, string]>([
  [
    'a rule that is off',
    {...BROKEN, '.eolint.yml': 'rules: {script-cr: off, line-ending: off}\n'},
    'script-cr',
  ],
  ['a rule that is lowered', {...BROKEN, '.eolint.yml': 'rules: {script-cr: notice}\n'}, 'script-cr'],
  ['an attribute', {'a.c': 'a\r\n', '.gitattributes': `${BASE['.gitattributes']}a.c -text\n`}, 'line-ending'],
])('the summary names %s', async (_, changes, rule) => {
  const {status, text} = await run(changes)
  expect([status, text]).toEqual([0, expect.stringContaining(`turned off or lowered \`${rule}\``)])
})

test('for a fork it tells the maintainer about policy-ref, which works', async () => {
  const changes = {...BROKEN, ...EXCLUDE_ALL}
  expect((await run(changes, {}, {from: FORK})).text).toContain('set `policy-ref: base`')

  const {status, text} = await run(changes, {'policy-ref': 'base'}, {from: FORK})
  expect([status, text]).toEqual([1, expect.not.stringContaining('edits the policy')])
})

test.each<[string, any]>([
  ['spares none of its files', {'a.sh': x(SCRIPT), '.eolint.yml': "exclude: ['docs/**']\n"}],
  [
    'adds the attribute that a new script needs',
    {run: x(SCRIPT), '.gitattributes': '/run text=auto eol=lf\n'},
  ],
])('nothing is said of an edit that %s', async (_, changes) => {
  expect((await run(changes)).summary).toMatch(/^✅ \*\*eolint:\*\* no problems in 2 files\.\n$/)
})
