import {expect, test} from '@jest/globals'
import {several} from '../support/cases'
import {pullRequest} from '../support/events'
import {Hub} from '../support/hub'
import {executable as x, SCRIPT} from '../support/repo'
import {runAction} from '../support/runner'

const CI = '.github/workflows/ci.yml'
const workflow = run => `jobs: {a: {runs-on: ubuntu-latest, steps: [run: ${run}]}}\n`
const BASE = {
  [CI]: workflow('ci/a.sh'),
  'ci/a.sh': x(SCRIPT),
  'ci/old.sh': `${SCRIPT}old\n`,
  'ci/good.sh': x(`${SCRIPT}good\n`),
  ...several('*/Makefile', 'all:\n\tcc a.c\n', 20),
}

// Two bring the trees and the change. All the callers come in one more, and so does an untouched script that gains a call.
test.each<any>([
  ['touches no caller', {'ci/a.sh': x(`${SCRIPT}a\n`)}, 0, 2],
  ['edits a caller', {[CI]: workflow('ci/a.sh --all')}, 0, 2],
  ['removes the executable bit of a called script', {'ci/a.sh': SCRIPT}, 1, 3],
  ['calls an old script without it', {[CI]: workflow('ci/old.sh')}, 1, 4],
  ['calls an old script that works', {[CI]: workflow('ci/good.sh')}, 0, 3],
])('the fetches for a change that %s', async (_, files, status, fetches) => {
  const hub = await Hub.withTopic(files, BASE)
  const ran = await runAction(hub, pullRequest(hub))
  expect([ran.status, hub.requests.filter(line => line.includes('/info/refs')).length]).toEqual([
    status,
    fetches,
  ])
})

test('the fix commit gives the executable bit to a script that the change only calls', async () => {
  const hub = await Hub.withTopic({[CI]: workflow('ci/old.sh')}, BASE)
  const before = hub.repo.tree('topic')
  expect((await runAction(hub, pullRequest(hub), {fix: 'commit'})).status).toBe(0)
  expect(hub.repo.tree('topic')).toEqual({...before, 'ci/old.sh': x(BASE['ci/old.sh'])})
})
