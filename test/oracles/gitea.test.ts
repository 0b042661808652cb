// The recipe for Gitea on a real one, with its own payloads, job tokens and rules.
import {afterAll, beforeAll, expect, test} from '@jest/globals'
import {workflowUnder} from '../support/docs'
import {eventually, Gitea} from '../support/gitea'
import {Repo} from '../support/repo'
import {bash} from '../support/shell'

const RECIPE = workflowUnder('Gitea')
const WORKFLOW = /^# (.*)/.exec(RECIPE)[1]
const WRONG = {'new.txt': 'n\r\n'}
const scopesIn = text => text.match(/\b(read|write):\w+/g)

const gitea = new Gitea()
let recipeToken
beforeAll(async () => {
  await gitea.start('maintainer', 'contributor')
  recipeToken = gitea.tokenWith('maintainer', scopesIn(RECIPE))
}, 300_000)
afterAll(() => gitea.stop())

/** A repository on the server with a pre-existing problem and these workflows, and a local one to push from. */
async function project(name, workflows = {[WORKFLOW]: RECIPE}, isPrivate = false) {
  const [repository, fork] = [`maintainer/${name}`, `contributor/${name}`]
  await gitea.api('maintainer', 'POST /user/repos', {name, default_branch: 'main', private: isPrivate})
  const local = Repo.with({...workflows, 'old.txt': 'o\r\n'})
  const remote = where => gitea.remote(where.split('/')[0], where)
  const api = (route, body?, user = 'maintainer') =>
    gitea.api(user, route.replace(' ', ` /repos/${repository}`), body)
  const push = (branch, files, {to = repository, as = branch} = {}) => {
    local.commit(branch, files, [
      local.git('for-each-ref', '--format=%(objectname)', `refs/heads/${branch}`) ||
        local.git('rev-parse', 'main'),
    ])
    local.git('push', '--quiet', remote(to), `${branch}:${as}`)
  }
  local.git('push', '--quiet', remote(repository), 'main')
  return {
    local,
    fork,
    api,
    push,
    runJob: await gitea.addRunner(repository),
    open: (head, user?) => api('POST /pulls', {head, base: 'main', title: 'A change'}, user),
    setSecret: () => api('PUT /actions/secrets/EOLINT_TOKEN', {data: recipeToken}),
    comments: async () => (await api('GET /issues/1/comments')).map(({body}) => body),
    /** What the server has, in the form that `commit` takes. */
    fetched(branch, from = repository) {
      local.git('fetch', '--quiet', '--update-head-ok', remote(from), `${branch}:${branch}`)
      return local.tree(branch)
    },
    async addFork() {
      await api('POST /forks', {}, 'contributor')
      // The API cannot approve a stranger's first run.
      await api('PUT /collaborators/contributor', {permission: 'write'})
    },
  }
}

const warningsOf = ({log}) => log.match(/::warning.*/g)?.join('\n') ?? ''

test("a private pull request is checked, commented on and fixed with the job's token", async () => {
  const {push, open, runJob, comments, fetched} = await project('own', undefined, true)
  push('topic', WRONG)
  await open('topic')
  const refused = await runJob({'sign-commits': true, annotations: 'checks'})
  expect([refused.status, refused.outputs.errors, fetched('topic')]).toMatchObject([1, '1', WRONG])
  expect(warningsOf(refused)).toMatch(/Gitea.*`sign-commits`[^]*Gitea.*`annotations: checks`/)
  expect(warningsOf(refused)).not.toMatch(/token|permission/)
  const [complaint] = await comments()
  expect(complaint).toContain('new.txt')

  push('topic', {'good.txt': 'g\n'})
  const {status, outputs} = await runJob()
  expect([status, fetched('topic')]).toMatchObject([0, {'new.txt': 'n\n', 'old.txt': 'o\r\n'}])
  expect(await comments()).toEqual([expect.stringContaining(outputs['commit-sha'])])

  push('topic', {'last.txt': 'l\r\n'})
  const narrow = await runJob({token: gitea.tokenWith('maintainer', ['read:repository', 'write:issue'])})
  expect(scopesIn(warningsOf(narrow))).toEqual(expect.arrayContaining(scopesIn(RECIPE)))
  expect([narrow.status, (await comments()).length]).toEqual([1, 1])
})

test('with a personal token the fix commit gets a run of its own, so that a required check lets it merge', async () => {
  const {push, open, runJob, api, setSecret, comments, fetched} = await project('merged')
  await setSecret()
  await api('POST /branch_protections', {
    rule_name: 'main',
    enable_status_check: true,
    status_check_contexts: ['*eolint*'],
  })
  push('topic', WRONG)
  await open('topic')
  const first = await runJob()
  const [comment] = await comments()
  const links = comment.match(/http:[^)\s]+/g).filter(link => /\/(blob|commit)\//.test(link))
  expect(await Promise.all(links.map(async link => (await fetch(link)).status))).toEqual([200, 200])
  const merge = () =>
    api('POST /pulls/1/merge', {Do: 'merge'}).then(
      () => 'merged',
      ({message}) => !/try again/i.test(message) && message,
    )
  expect(await eventually('an answer', merge)).toMatch(/status checks/)

  const second = await runJob()
  expect([second.status, second.event.pull_request.head.sha, second.outputs['commit-sha']]).toEqual([
    0,
    first.outputs['commit-sha'],
    '',
  ])
  expect(await eventually('an answer', merge)).toBe('merged')
  expect([fetched('main')['new.txt'], (await comments()).length]).toEqual(['n\n', 1])
})

test('where a branch takes no commit, the finding stands with the true reason', async () => {
  const {push, open, runJob, api, fetched} = await project('guarded')
  const reasonFor = async (branch, rule, inputs?) => {
    push(branch, WRONG)
    await api('POST /branch_protections', {rule_name: branch, ...rule})
    await open(branch)
    const outcome = await runJob(inputs)
    expect([outcome.status, fetched(branch)]).toMatchObject([1, WRONG])
    return warningsOf(outcome)
  }
  expect(await reasonFor('locked', {})).toContain('protected')
  const unsigned = await reasonFor(
    'signed',
    {enable_push: true, require_signed_commits: true},
    {token: recipeToken},
  )
  expect(unsigned).toContain('signed commits')
  expect(unsigned).not.toContain('sign-commits')

  push('agit', WRONG, {as: 'refs/for/main/locked'})
  const agit = await runJob()
  expect([agit.status, warningsOf(agit)]).toEqual([1, expect.stringContaining('AGit')])
  expect((await api('GET /branches')).map(({name}) => name).sort()).toEqual(['locked', 'main', 'signed'])
})

test("a fork's own run only reads, and the command in its comment makes the fix", async () => {
  const {local, push, open, runJob, addFork, fork, setSecret, comments, fetched} = await project('forked')
  await setSecret()
  await addFork()
  push('patch', WRONG, {to: fork})
  await open('contributor:patch', 'contributor')
  const outcome = await runJob()
  expect([outcome.status, fetched('patch', fork)]).toMatchObject([1, WRONG])
  local.git('checkout', '--quiet', 'patch')
  bash(local.dir, /```sh\n([^`]*)```/.exec(await comments())[1])
  expect([local.git('diff', '--name-only', 'HEAD~'), local.git('status', '--porcelain')]).toEqual([
    'new.txt',
    '',
  ])
})

test('`fix-forks` commits to a fork once edits are allowed and there is a personal token', async () => {
  const workflow = RECIPE.replace('on: pull_request', 'on: pull_request_target')
  const {push, open, runJob, addFork, fork, api, setSecret, fetched} = await project('fixed', {
    [WORKFLOW]: workflow,
  })
  const allowEdits = allow_maintainer_edit => api('PATCH /pulls/1', {allow_maintainer_edit}, 'contributor')
  const attempt = async () => [
    warningsOf(await runJob({'fix-forks': true})),
    fetched('patch', fork)['new.txt'],
  ]
  await addFork()
  push('patch', WRONG, {to: fork})
  await open('contributor:patch', 'contributor')
  expect(await attempt()).toEqual([expect.stringContaining('Allow edits from maintainers'), 'n\r\n'])

  await allowEdits(true)
  push('patch', {b: 'b\n'}, {to: fork})
  expect(await attempt()).toEqual([expect.stringContaining('personal token'), 'n\r\n'])

  await setSecret()
  push('patch', {c: 'c\n'}, {to: fork})
  expect(await attempt()).toEqual(['', 'n\n'])
})

test("GitHub's recipe for forks is told to use `pull_request_target`", async () => {
  const {push, open, runJob, addFork, fork} = await project('second', {
    [WORKFLOW]: `name: eolint\n${RECIPE}`,
    '.gitea/workflows/forks.yml': workflowUnder('Forks'),
  })
  await addFork()
  push('patch', WRONG, {to: fork})
  await open('contributor:patch', 'contributor')
  await runJob()
  const {status, log} = await runJob()
  expect([status, log]).toEqual([1, expect.stringMatching(/::error.*pull_request_target/)])
})

const ON_PUSH = {[WORKFLOW]: RECIPE.replace('on: pull_request', 'on: {push: {branches: [main]}}')}
const PROPOSES = {fix: 'pull-request'}

/** A private project, after the run for its first push. */
async function runningOnPush(name) {
  const started = await project(name, {...ON_PUSH, 'a.md': 'a\n'}, true)
  await started.runJob({fix: 'none'})
  return started
}

/** Gitea refuses a merge until it has tested it. */
const merge = (api, number, Do, more = {}) =>
  eventually('the merge', () =>
    api(`POST /pulls/${number}/merge`, {Do, ...more}).then(
      () => true,
      error => {
        if (!/try again/i.test(error.message)) throw error
      },
    ),
  )

test('a protected default branch gets its fixes through one pull request', async () => {
  const {local, push, runJob, api, fetched} = await runningOnPush('proposed')
  const branch = 'eolint-fixes/main'
  const proposed = () => {
    local.git('update-ref', '-d', `refs/heads/${branch}`)
    return fetched(branch)
  }
  const states = async () => (await api('GET /pulls?state=all')).map(({state}) => state).reverse()
  await api('POST /branch_protections', {
    rule_name: 'main',
    enable_push: true,
    enable_push_whitelist: true,
    push_whitelist_usernames: ['maintainer'],
  })
  const mixed = {'one.txt': '1\n2\n3\r\n'}
  push('main', mixed)
  expect(warningsOf(await runJob())).toContain('`fix: pull-request`')

  push('main', {'two.txt': mixed['one.txt']})
  // The job's token may push a branch, but not open a pull request.
  const first = await runJob(PROPOSES)
  expect([first.status, warningsOf(first)]).toEqual([1, expect.stringContaining('personal token')])
  await api('PATCH ', {private: false})
  const page = await fetch(/To propose the fixes, open (\S+)/.exec(first.log)[1])
  expect([page.status, await page.text()]).toEqual([200, expect.stringContaining('two.txt')])
  await api('PATCH ', {private: true})

  await api('PUT /actions/secrets/EOLINT_TOKEN', {data: gitea.tokenWith('maintainer', ['write:repository'])})
  push('main', {'three.txt': mixed['one.txt']})
  const second = await runJob(PROPOSES)
  expect([second.status, warningsOf(second)]).toEqual([1, ''])
  expect(await api('GET /pulls')).toMatchObject([{html_url: second.outputs['pull-request-url']}])

  push('main', {'later.txt': mixed['one.txt']})
  expect(warningsOf(await runJob(PROPOSES))).toBe('')
  expect(proposed()).toMatchObject({...mixed, 'two.txt': '1\n2\n3\n', 'three.txt': '1\n2\n3\n'})
  expect(await api('GET /pulls')).toMatchObject([{body: expect.stringContaining('later.txt')}])

  // Declined twice: once with the branch left, and once with it deleted.
  const everything = {...PROPOSES, scope: 'all', include: 'two.txt, three.txt, four.txt, five.txt'}
  await api('PATCH /pulls/1', {state: 'closed'})
  push('main', {'four.txt': mixed['one.txt']})
  await runJob(everything)
  await api('PATCH /pulls/2', {state: 'closed'})
  await api(`DELETE /branches/${branch}`)
  push('main', {'five.txt': mixed['one.txt']})
  await runJob(everything)
  proposed()
  expect([await states(), local.git('diff', '--name-only', 'main', branch)]).toEqual([
    ['closed', 'closed', 'open'],
    'five.txt',
  ])

  await merge(api, 3, 'squash')
  const merged = await runJob(PROPOSES)
  expect([merged.status, fetched('main')['five.txt']]).toEqual([0, '1\n2\n3\n'])
  push('main', {'six.txt': mixed['one.txt']})
  await runJob(PROPOSES)
  expect([await states(), proposed()['six.txt']]).toEqual([
    ['closed', 'closed', 'closed', 'open'],
    '1\n2\n3\n',
  ])
}, 300_000)

test.each(['squash', 'rebase', 'merge'])(
  'the push of a %s gets the verdict of its pull request',
  async method => {
    const {push, open, runJob, api, fetched} = await runningOnPush(`verdict-${method}`)
    const changes = {'a.md': 'a\r\n', 'mixed.md': '1\n2\n3\r\n'}
    push('topic', {'a.md': changes['a.md']})
    push('topic', {'mixed.md': changes['mixed.md']})
    push('topic', {'last.md': 'l\n'})
    await open('topic')
    await merge(api, 1, method, {delete_branch_after_merge: true})
    const {outputs} = await runJob()
    expect([outputs, fetched('main')]).toMatchObject([
      {errors: '1', warnings: '1', 'commit-sha': ''},
      changes,
    ])
  },
  300_000,
)
