import {expect, test} from '@jest/globals'
import {several} from '../support/cases'
import {pullRequest} from '../support/events'
import {Hub} from '../support/hub'
import {executable as x, Repo, SCRIPT, UNPINNED_OFF} from '../support/repo'
import {eolintBlock, runAction} from '../support/runner'
import {bash} from '../support/shell'

const BASE = {...several('src/*.cs', 'x\r\n'), 'src/a.cs': 'a\r\n', 'old.c': 'a\r\n', 'old.sh': 'a\r\n'}
const CHANGE = {'src/a.cs': 'b\n', 'old.c': 'b\r\n', 'old.sh': 'b\r\n'}

test('one line counts the pre-existing problems, and explain shows what a finding rests on', () => {
  const repo = Repo.withTopic(BASE, CHANGE)
  expect(repo.eolint('--base', 'main').stdout).toMatch(
    /\n1 pre-existing problem is not reported; `--no-only-new` shows it\.\n$/,
  )
  expect(repo.eolint('explain', '--base', 'main', 'src/a.cs').stdout).toMatch(
    /expected +CRLF: it had CRLF before this change, and 3 of the 3 `.cs` files in `src\/` have CRLF/,
  )
  expect(repo.found('old.c')).toEqual(['old.c:1 line-ending'])
})

test('a flip goes back under core.autocrlf too', () => {
  const repo = Repo.withTopic(
    {...BASE, ...several('*.c', 'x\n'), 'b.c': 'a\n'},
    {'src/a.cs': 'b\n', 'b.c': 'b\r\n'},
  ).clone('-c', 'core.autocrlf=true')
  expect(repo.eolint('fix', '--base', 'origin/main').status).toBe(0)
  expect(repo.commitAll()).toMatchObject({'src/a.cs': 'b\r\n', 'b.c': 'b\n'})
})

test.each<any>([
  [
    'auto',
    {'src/a.cs': 'b\r\n', 'old.sh': 'b\n'},
    /1 pre-existing problem is not reported; `only-new: false` shows it/,
  ],
  ['true', {'src/a.cs': 'b\r\n'}, /2 pre-existing problems are not reported/],
  [
    'false',
    {'old.c': 'b\n', 'old.sh': 'b\n', '.gitattributes': '*.sh text=auto eol=lf\n'},
    /^(?![^]*pre-existing)/,
  ],
])(
  'under only-new: %s the suggested command makes the same fix as the action',
  async (value, fixed, says) => {
    const hub = await Hub.withTopic(CHANGE, BASE)
    const clone = hub.repo.clone('--branch=topic')
    const {summary} = await runAction(
      hub,
      pullRequest(hub),
      {'only-new': value},
      {env: {GITHUB_ACTION_REPOSITORY: ''}},
    )
    expect(summary).toMatch(says)
    bash(clone.dir, eolintBlock(summary))
    await runAction(hub, pullRequest(hub), {'only-new': value, fix: 'commit'})
    expect([clone.commitAll(), hub.repo.tree('topic')]).toEqual(Array(2).fill({...BASE, ...CHANGE, ...fixed}))
  },
)

test('the action pushes nothing onto a change that only converts', async () => {
  const hub = await Hub.withTopic({'a.c': 'a\r\n'}, {'a.c': 'a\n'})
  const {status, outputs} = await runAction(hub, pullRequest(hub), {fix: 'commit'})
  expect([status, outputs.warnings, outputs['commit-sha']]).toEqual([0, '1', ''])
})

test('neighbours are read only for a finding, as a sample, and in as many fetches for forty folders as for one', async () => {
  const noise = index => Array.from({length: 40}, (_, line) => `${Math.sin(index * 40 + line)}\r\n`).join('')
  const inFolders = (count, files) =>
    Object.assign({}, ...Array.from({length: count}, (_, at) => files(`d${at}`)))
  const base = {
    ...UNPINNED_OFF,
    ...inFolders(40, folder => ({
      ...several(`${folder}/*.cs`, `${folder}\r\n`),
      ...several(`${folder}/*.sh`, x(SCRIPT + folder)),
    })),
    ...Object.fromEntries(Array.from({length: 400}, (_, at) => [`big/${at}.cs`, noise(at)])),
  }
  const costOf = async files => {
    const hub = await Hub.withTopic(files, base)
    await runAction(hub, pullRequest(hub))
    return {fetches: hub.requests.filter(line => line.includes('/info/refs')).length, bytes: hub.bytesSent}
  }
  const withProblems = folder => ({[`${folder}/a.cs`]: 'a\r\n', [`${folder}/a.sh`]: SCRIPT})
  const clean = await costOf({'big/a.cs': 'a\n'})
  const sampled = await costOf({'big/a.cs': 'a\r\n'})
  expect(
    [clean, sampled, await costOf(inFolders(1, withProblems)), await costOf(inFolders(40, withProblems))].map(
      ({fetches}) => fetches,
    ),
  ).toEqual([2, 3, 3, 3])
  expect(sampled.bytes - clean.bytes).toBeLessThan(20 * noise(1).length)
})
