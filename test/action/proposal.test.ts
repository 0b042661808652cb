// `fix: pull-request`: one branch of eolint's own for each base, and one pull request.
import {expect, test} from '@jest/globals'
import {onBranch, pullRequest, push, pushOf} from '../support/events'
import {FORK, Hub} from '../support/hub'
import {CRLF_SCRIPT, executable, SCRIPT, UNPINNED_OFF} from '../support/repo'
import {runAction} from '../support/runner'

const BRANCH = 'eolint-fixes/main'
const BASE = {'a.md': 'a\n', 'b.md': 'b\n', 'c.md': 'c\n', 'd.md': 'd\n'}
const MODE = {fix: 'pull-request'}

async function project(files: any = BASE) {
  const hub = await Hub.start()
  hub.repo.commit('main', files, [])
  const commit = changes => pushOf(hub, () => hub.repo.commit('main', changes))
  const run = (event, inputs = {}) => runAction(hub, event, {...MODE, ...inputs})
  return {
    hub,
    commit,
    run,
    pushed: (changes, inputs?) => run(commit(changes), inputs),
    scheduled: (inputs?) => run(onBranch(hub, 'schedule', 'main'), inputs),
    /** The files that the branch's one commit changes. */
    proposed() {
      const base = hub.repo.tree(`${BRANCH}~`)
      const changed = Object.entries(hub.repo.tree(BRANCH)).filter(
        ([path, file]) => JSON.stringify(file) !== JSON.stringify(base[path]),
      )
      return Object.fromEntries(changed)
    },
    states: () => hub.pulls.map(({state}) => state),
  }
}

const writes = hub => hub.requests.filter(line => /^(PATCH|POST) \/api|receive-pack/.test(line))

test('a push gets a pull request, its findings stand, and its branch is not touched', async () => {
  const {hub, commit, run, proposed} = await project()
  const event = commit({'new.md': 'n\r\n'})
  const {status, found, outputs, said, summary} = await run(event)
  expect([status, found, said, hub.tip('main')]).toEqual([1, ['new.md:1 line-ending'], '', event.sha])
  expect(proposed()).toEqual({'new.md': 'n\n'})
  expect(outputs).toMatchObject({
    'pull-request-url': `${hub.url}/acme/widgets/pull/1`,
    'commit-sha': hub.tip(BRANCH),
    'files-fixed': '0',
    errors: '1',
  })
  expect(hub.pulls).toMatchObject([
    {head: {ref: BRANCH}, base: {ref: 'main'}, title: 'Fix line endings in 1 file'},
  ])
  expect(summary).toContain(`](${outputs['pull-request-url']})`)
  expect(hub.pulls[0].body).toMatch(/new\.md.*convert to LF[^]*close it to decline/)
})

test('on a pull request it commits', async () => {
  const hub = await Hub.withTopic({'new.md': 'n\r\n'}, BASE)
  const {status, outputs} = await runAction(hub, pullRequest(hub), MODE)
  expect([status, hub.repo.tree('topic')['new.md'], outputs['pull-request-url']]).toEqual([0, 'n\n', ''])
})

test('each base has its branch, even beside one named eolint', async () => {
  const {hub, run, pushed} = await project()
  for (const name of ['eolint', 'release/1']) hub.repo.git('branch', name, 'main')
  await run(pushOf(hub, () => hub.repo.commit('release/1', {'r.md': 'r\r\n'}), 'release/1'))
  await pushed({'new.md': 'n\r\n'})
  expect(hub.pulls.map(({head, base}) => [head.ref, base.ref])).toEqual([
    ['eolint-fixes/release/1', 'release/1'],
    [BRANCH, 'main'],
  ])
})

test('no run on its own branch opens a pull request or commits', async () => {
  const {hub, run, pushed} = await project({...BASE, '.eolint.yml': 'eol: lf\n', 'old.md': 'o\r\n'})
  await pushed({'new.md': 'n\r\n'})
  hub.requests.length = 0
  await run(push(`refs/heads/${BRANCH}`, undefined, hub.tip(BRANCH)))
  await run(pullRequest(hub, {branch: BRANCH}), {scope: 'all'})
  await run(onBranch(hub, 'workflow_dispatch', BRANCH))
  const {said} = await run(pushOf(hub, () => hub.repo.commit(BRANCH, {'x.md': 'x\r\n'}), BRANCH))
  expect([writes(hub), said]).toEqual([[], expect.stringContaining('opens no pull request')])
})

test('a later push keeps the earlier fixes that are still needed, as the files are now', async () => {
  const long = 'line\r\n'.repeat(20)
  const {hub, commit, pushed, proposed} = await project({
    ...BASE,
    ...UNPINNED_OFF,
    'tool.sh': executable(SCRIPT),
  })
  const names = ['same', 'edited', 'fixed', 'deleted', 'excluded', 'left']
  const wrong = Object.fromEntries(names.map(name => [`${name}.md`, `${name}\r\n`]))
  await pushed({...wrong, 'moved.md': long, 'tool.sh': SCRIPT})
  commit({
    'edited.md': 'edited\r\nagain\r\n',
    'fixed.md': 'fixed\n',
    'deleted.md': null,
    'moved.md': null,
    'renamed.md': long,
    'not-ours.md': 'unjudged\r\n',
    '.eolint.yml': `${UNPINNED_OFF['.eolint.yml']}exclude: [excluded.md]\n`,
  })
  await pushed({'new.py': 'a\nb\nc\r\n', 'tool.sh': CRLF_SCRIPT}, {exclude: 'excluded.md, left.md'})
  expect(proposed()).toEqual({
    'same.md': 'same\n',
    'edited.md': 'edited\nagain\n',
    'renamed.md': 'line\n'.repeat(20),
    'tool.sh': executable(SCRIPT),
    'new.py': 'a\nb\nc\n',
  })
  expect(hub.repo.git('rev-parse', `${BRANCH}~`)).toBe(hub.tip('main'))
  expect(hub.pulls).toMatchObject([
    {title: expect.stringContaining('5 files'), body: expect.stringContaining('same.md')},
  ])
})

test('restored CRLF and the fixes of a scheduled run are kept too', async () => {
  const sources = ending => Object.fromEntries([1, 2, 3, 4].map(n => [`src/${n}.cs`, `class C${n}${ending}`]))
  const {pushed, proposed} = await project({...BASE, ...sources('\r\n')})
  await pushed(sources(' {}\n'))
  await pushed({'a.md': 'a\r\nb\n'})
  expect(proposed()).toEqual({...sources(' {}\r\n'), 'a.md': 'a\nb\n'})

  const whole = await project({
    ...BASE,
    ...UNPINNED_OFF,
    'old.sh': executable(CRLF_SCRIPT),
    'm.md': 'a\nb\nc\r\n',
  })
  await whole.scheduled()
  const first = whole.proposed()
  await whole.pushed({'new.md': 'n\r\n'})
  expect([first['old.sh'], whole.proposed()]).toEqual([executable(SCRIPT), {...first, 'new.md': 'n\n'}])
})

test('the bit of an old script that is called is kept, though its neighbours have none', async () => {
  const scripts = Object.fromEntries([1, 2, 3, 4, 5, 6].map(n => [`ci/${n}.sh`, SCRIPT]))
  const {pushed, proposed} = await project({...BASE, ...UNPINNED_OFF, ...scripts})
  await pushed({Makefile: 'all:\n\t./ci/1.sh\n'})
  await pushed({'new.md': 'n\r\n'})
  expect(proposed()).toEqual({'ci/1.sh': executable(SCRIPT), 'new.md': 'n\n'})
})

test('the lines for all text and for binaries are kept', async () => {
  const image = '\x89PNG\r\n\x1a\n\0'
  const rescued = await project({...BASE, 'a.png': image})
  await rescued.pushed({'.gitattributes': '* text eol=lf\n'})
  await rescued.pushed({'a.md': 'a\nb\r\n'})
  expect(rescued.proposed()).toEqual({'.gitattributes': expect.stringContaining('binary'), 'a.md': 'a\nb\n'})

  const {pushed, scheduled, proposed} = await project({...BASE, '.eolint.yml': 'eol: lf\n'})
  await scheduled()
  const first = proposed()
  await pushed({'run.sh': executable(SCRIPT), 'new.md': 'n\r\n'})
  expect(first).toEqual({'.gitattributes': expect.stringContaining('* text=auto eol=lf')})
  expect(proposed()).toEqual({...first, 'new.md': 'n\n'})
})

test('attribute lines add up, and go once the base has its own', async () => {
  const {commit, pushed, proposed} = await project()
  await pushed({'run.sh': executable(CRLF_SCRIPT)})
  await pushed({'bin/tool': executable(SCRIPT)})
  await pushed({'new.md': 'n\r\n'})
  const lines = proposed()['.gitattributes'] as string
  expect([lines.match(/\*\.sh/g), lines]).toEqual([['*.sh'], expect.stringContaining('bin/')])

  commit({'.gitattributes': '*.sh eol=lf\n'})
  await pushed({'last.md': 'l\r\n'})
  expect(proposed()['.gitattributes']).toMatch(/bin\//)
  expect(proposed()['.gitattributes']).not.toMatch(/\*\.sh text/)
})

test('with nothing new it pushes nothing, though the base has moved', async () => {
  const {hub, commit, run, scheduled} = await project({...BASE, '.eolint.yml': 'eol: lf\n'})
  const event = commit({'new.md': 'n\r\n', 'run.sh': executable(SCRIPT)})
  await scheduled()
  hub.requests.length = 0
  await run(event)
  await run(commit({'fine.md': 'f\n'}))
  await run(event)
  const {outputs} = await scheduled()
  expect([writes(hub), outputs['commit-sha'], outputs['pull-request-url']]).toEqual([
    [],
    '',
    expect.stringMatching(/\/1$/),
  ])
})

test('a run that comes late adds its fixes to those of the newer one', async () => {
  const {hub, commit, run, pushed, proposed} = await project()
  const older = commit({'first.md': '1\r\n'})
  await pushed({'second.md': '2\r\n'})
  await run(older)
  expect(proposed()).toEqual({'first.md': '1\n', 'second.md': '2\n'})
  expect(hub.repo.git('rev-parse', `${BRANCH}~`)).toBe(hub.tip('main'))
})

test('of two runs that race, the loser starts again', async () => {
  const {commit, run, proposed, states} = await project()
  const events = [commit({'first.md': '1\r\n'}), commit({'second.md': '2\r\n'})]
  await Promise.all(events.map(event => run(event)))
  expect([proposed(), states()]).toEqual([{'first.md': '1\n', 'second.md': '2\n'}, ['open']])
})

const amending =
  (files, ...flags) =>
  hub => {
    const clone = hub.repo.clone(`--branch=${BRANCH}`).write(files)
    clone.git('commit', '--all', '--amend', '--no-edit', ...flags)
    clone.git('push', '--force')
  }

test.each([
  ['a commit on top', hub => hub.repo.commit(BRANCH, {'mine.md': 'm\n'})],
  ['an amended file', amending({'a.md': 'mine\n'})],
  ['an amended message', amending({}, '--signoff')],
])('%s is never overwritten', async (_, edit) => {
  const {hub, pushed} = await project()
  await pushed({'new.md': 'n\r\n'})
  edit(hub)
  const tip = hub.tip(BRANCH)
  const {said, outputs} = await pushed({'next.md': 'n\r\n'})
  expect([hub.tip(BRANCH), said]).toEqual([tip, expect.stringContaining('never overwrites')])
  expect(outputs['pull-request-url']).toMatch(/\/1$/)

  hub.closePull(hub.pulls[0], {deletesBranch: false})
  await pushed({'last.md': 'l\r\n'})
  expect(hub.tip(BRANCH)).toBe(tip)
})

test.each([false, true])('nor is a commit that comes during the run (sign-commits: %s)', async isSigned => {
  const {hub, pushed} = await project()
  await pushed({'new.md': 'n\r\n'})
  let tip
  hub.upset(/POST .*git-receive-pack/, () => (tip = hub.repo.commit(BRANCH, {'mine.md': 'm\n'})))
  const {said} = await pushed({'next.md': 'n\r\n'}, {'sign-commits': isSigned})
  expect([hub.tip(BRANCH), said]).toEqual([tip, expect.stringContaining('never overwrites')])
})

test.each([true, false])(
  'closed fixes are not proposed again, but new ones are (branch deleted: %s)',
  async deletesBranch => {
    const {hub, commit, run, pushed, scheduled, proposed, states} = await project()
    const event = commit({'a.md': 'a\nb\nc\r\n', 'run.sh': executable(CRLF_SCRIPT)})
    await run(event)
    hub.closePull(hub.pulls[0], {deletesBranch})
    commit({'a.md': 'a\nb\nedited\nc\r\n'})
    const {said} = await run(event)
    await scheduled()
    expect([states(), said]).toEqual([['closed'], expect.stringContaining('closed or reverted')])

    await pushed({'new.md': 'n\r\n', 'run.sh': CRLF_SCRIPT, 'more.sh': executable(SCRIPT)})
    expect([states(), proposed()]).toEqual([
      ['closed', 'open'],
      {'new.md': 'n\n', 'run.sh': executable(CRLF_SCRIPT)},
    ])
  },
)

test.each(['merge', 'squash'])(
  'after a %s a new one is opened, without what was then reverted',
  async method => {
    const {hub, commit, run, pushed, proposed, states} = await project()
    const event = commit({'new.md': 'n\r\n', 'run.sh': executable(CRLF_SCRIPT)})
    await run(event)
    hub.repo.commit(BRANCH, {'mine.md': 'm\n'})
    const merge = await run(pushOf(hub, () => hub.mergePull(hub.pulls[0], method, {deletesBranch: false})))
    await run(event)
    expect([merge.status, states()]).toEqual([0, ['closed']])

    await pushed({'next.md': 'n\r\n'})
    expect([states(), proposed()]).toEqual([['closed', 'open'], {'next.md': 'n\n'}])

    hub.mergePull(hub.pulls[1], method)
    await pushed({'next.md': 'n\r\n', 'last.md': 'l\r\n'})
    expect(proposed()).toEqual({'last.md': 'l\n'})
  },
)

test("a fork's closed pull request from a branch of that name declines nothing", async () => {
  const {hub, commit, run, states} = await project()
  const event = commit({'new.md': 'n\r\n'})
  await run(event)
  hub.pulls[0].head.repo.full_name = FORK.replace('someone', 'acme').replace('widgets', 'copy')
  hub.closePull(hub.pulls[0])
  await run(event)
  expect(states()).toEqual(['closed', 'open'])
})

test.each([
  ['the setting is off', {mayOpenPulls: false}, 'Allow GitHub Actions to create'],
  ['it may only push', {mayReadPulls: false, writable: new Set(['contents'])}, '`pull-requests: write`'],
])('if %s, the branch is pushed, and a later run can open it', async (_, limits, remedy) => {
  const {hub, commit, run, proposed, states} = await project()
  const allowed = {mayOpenPulls: true, mayReadPulls: true, writable: hub.writable}
  const event = commit({'new.md': 'n\r\n'})
  Object.assign(hub, limits)
  const {status, said, outputs, summary} = await run(event)
  expect([status, proposed(), outputs['pull-request-url']]).toEqual([1, {'new.md': 'n\n'}, ''])
  expect(said).toContain(remedy)
  expect(summary).toContain(`](${hub.url}/acme/widgets/compare/main...${BRANCH}?expand=1)`)

  Object.assign(hub, allowed)
  await run(event)
  expect(states()).toEqual(['open'])
})

test('a lost answer opens no second pull request', async () => {
  const {hub, pushed, states} = await project()
  hub.upset(/POST .*\/pulls$/, 'lose')
  const {outputs, said} = await pushed({'new.md': 'n\r\n'})
  expect([states(), said, outputs['pull-request-url']]).toEqual([['open'], '', expect.stringMatching(/\/1$/)])
})

test.each([false, true])('the message, author and sign-off apply (sign-commits: %s)', async isSigned => {
  const {hub, pushed, proposed} = await project()
  const inputs = {
    'sign-commits': isSigned,
    signoff: true,
    'commit-message': 'style: endings',
    'commit-author': 'A <a@example.invalid>',
  }
  await pushed({'first.md': '1\r\n'}, inputs)
  Object.assign(hub.pulls[0], {title: 'Mine', body: 'My words'})
  const {said} = await pushed({'second.md': '2\r\n'}, inputs)
  expect([said, Object.keys(proposed())]).toEqual(['', ['first.md', 'second.md']])
  expect(hub.pulls).toMatchObject([{title: 'Mine', body: 'My words'}])
  expect(hub.repo.git('log', '-1', '--format=%B', BRANCH)).toMatch(/^style: endings\n[^]*Signed-off-by: A </)
  expect(hub.repo.git('log', '-1', '--format=%an %(trailers:key=Co-authored-by)', BRANCH)).toMatch(
    isSigned ? /by: A </ : /^A$/,
  )
  expect(hub.requests.some(line => /POST .*git\/commits/.test(line))).toBe(isSigned)
})

test('a workflow that the token may not change causes no push at every run', async () => {
  const {hub, commit, run, proposed} = await project()
  const words = 'refusing to allow a GitHub App to create or update workflow'
  hub.refusePushes(words, 'git diff --name-only $new~ $new | grep -q workflows/')
  const event = commit({'new.md': 'n\r\n', '.github/workflows/ci.yml': 'on: push\r\n'})
  await run(event)
  const {outputs} = await run(event)
  expect([proposed(), outputs['commit-sha']]).toEqual([{'new.md': 'n\n'}, ''])
})

test('file names stay text in the pull request', async () => {
  const {hub, pushed} = await project()
  await pushed({'@octocat closes #1 [x](y) <img>`\n# h.md': 'n\r\n'})
  const {title, body} = hub.pulls[0]
  expect(body).toContain('octocat')
  expect(title + body).not.toMatch(/@octocat|[^&]#1|\]\(|<img|\n# h/)
})

test('a protected branch under `fix: commit` is told of this mode', async () => {
  const {hub, pushed} = await project()
  hub.refusePushes('GH006: Protected branch update failed', 'test $ref = refs/heads/main')
  const {said} = await pushed({'new.md': 'n\r\n'}, {fix: 'commit'})
  expect(said).toContain('`fix: pull-request`')
})
