// The stand-in for GitHub's REST API. Git data lives in the real repository.
import {join} from 'node:path'
import {exampleOf} from './openapi'
import {run, scratch} from './shell'

const REPO = '/repos/{owner}/{repo}'
const DENIED = [403, {message: 'Resource not accessible by integration'}]

/** Each route's permission and handler. A handler returns the status and what differs from the example. */
export function restRoutes(hub) {
  const {repo} = hub
  const comment = ({id, body, login}) => {
    const example = exampleOf(`POST ${REPO}/issues/{issue_number}/comments`, 201)
    return {
      ...example,
      id,
      body,
      user: {...example.user, login, type: login.endsWith('[bot]') ? 'Bot' : 'User'},
    }
  }
  const checkRun = id => {
    const {output} = exampleOf(`GET ${REPO}/check-runs/{check_run_id}`, 200)
    return {id, output: {...output, annotations_count: hub.checkRuns[id - 1].annotations.length}}
  }
  const tipOf = ref => repo.git('for-each-ref', '--format=%(objectname)', `refs/${ref}`)
  const reference = ref => ({ref: `refs/${ref}`, object: {type: 'commit', sha: tipOf(ref), url: hub.url}})
  const store = bytes => repo.gitWith(bytes, 'hash-object', '-w', '--stdin').toString().trim()

  const pullAs = (example, pull) => {
    const {number, state, head, base, user, title = 'A change', body = null, merged_at = null} = pull
    const side = (own, {ref, sha, repo: {full_name, owner}}) => ({
      ...own,
      ref,
      sha,
      repo: {...own.repo, full_name, default_branch: 'main', owner: {...own.repo.owner, type: owner.type}},
    })
    return {
      ...example,
      // The published examples of these lack fields that their schemas ask for.
      labels: [],
      requested_teams: [],
      number,
      state,
      title,
      body,
      merged_at,
      html_url: `${hub.url}/${base.repo.full_name}/pull/${number}`,
      head: side(example.head, {...head, sha: head.sha ?? hub.tip(head.ref)}),
      base: side(example.base, base),
      user: {...example.user, login: user.login, type: user.type},
    }
  }

  const pullNumbered = last => hub.pulls.find(({number}) => number === Number(last))

  return {
    [`GET ${REPO}/commits/{commit_sha}/pulls`]: [
      undefined,
      ({last}) => {
        if (!hub.mayReadPulls) return DENIED
        const [example] = exampleOf(`GET ${REPO}/commits/{commit_sha}/pulls`, 200)
        const found = hub.pulls.filter(({commits}) => commits?.includes(last))
        return [200, found.map(pull => pullAs(example, pull))]
      },
    ],
    [`POST ${REPO}/pulls`]: [
      'pull-requests',
      ({body: {head, base, title, body}}) => {
        if (!hub.mayOpenPulls)
          return [403, {message: 'GitHub Actions is not permitted to create or approve pull requests.'}]
        if (hub.pulls.some(pull => pull.state === 'open' && pull.head.ref === head && !pull.isFromFork))
          return [422, {message: 'Validation Failed'}]
        const pull = hub.openPull(head, {base, title, body, author: hub.login})
        return [201, pullAs(exampleOf(`POST ${REPO}/pulls`, 201), pull)]
      },
    ],
    [`PATCH ${REPO}/pulls/{pull_number}`]: [
      'pull-requests',
      ({last, body}) => [
        200,
        pullAs(exampleOf(`PATCH ${REPO}/pulls/{pull_number}`, 200), Object.assign(pullNumbered(last), body)),
      ],
    ],
    [`GET ${REPO}/pulls`]: [
      undefined,
      ({query}) => {
        if (!hub.mayReadPulls) return DENIED
        const label = ({repo, ref}) => `${repo.full_name.split('/')[0]}:${ref}`
        const found = hub.pulls.filter(
          ({state, head}) => state === query.get('state') && label(head) === query.get('head'),
        )
        return [200, found.map(pull => pullAs(exampleOf(`GET ${REPO}/pulls`, 200)[0], pull))]
      },
    ],
    [`GET ${REPO}/pulls/{pull_number}`]: [
      undefined,
      ({last}) => {
        const pull = pullNumbered(last)
        return [
          200,
          {
            ...pullAs(exampleOf(`GET ${REPO}/pulls/{pull_number}`, 200), pull),
            maintainer_can_modify: pull.maintainer_can_modify,
          },
        ]
      },
    ],

    'GET /user': [undefined, () => (hub.login.endsWith('[bot]') ? DENIED : [200, {login: hub.login}])],

    [`GET ${REPO}/issues/{issue_number}/comments`]: [
      undefined,
      ({query, path}) => {
        const [page, size] = [Number(query.get('page') ?? 1), Number(query.get('per_page') ?? 30)]
        const next = page * size < hub.comments.length && {
          link: `<${hub.url}${path}?per_page=${size}&page=${page + 1}>; rel="next"`,
        }
        return [200, hub.comments.slice((page - 1) * size, page * size).map(comment), next]
      },
    ],
    [`POST ${REPO}/issues/{issue_number}/comments`]: [
      'pull-requests',
      ({body: {body}}) => {
        if (body.length > 65_536) return [422, {message: 'Body is too long'}]
        hub.comments.push({id: hub.comments.length + 1, body, login: hub.login})
        return [201, comment(hub.comments.at(-1))]
      },
    ],
    [`PATCH ${REPO}/issues/comments/{comment_id}`]: [
      'pull-requests',
      ({last, body: {body}}) => [
        200,
        comment(
          Object.assign(
            hub.comments.find(({id}) => id === Number(last)),
            {body},
          ),
        ),
      ],
    ],

    [`POST ${REPO}/check-runs`]: [
      'checks',
      ({body}) => [201, checkRun(hub.checkRuns.push({...body, annotations: [...body.output.annotations]}))],
    ],
    [`PATCH ${REPO}/check-runs/{check_run_id}`]: [
      'checks',
      ({last, body}) => {
        hub.checkRuns[last - 1].annotations.push(...body.output.annotations)
        return [200, checkRun(Number(last))]
      },
    ],
    [`GET ${REPO}/check-runs/{check_run_id}`]: [undefined, ({last}) => [200, checkRun(Number(last))]],

    [`POST ${REPO}/git/blobs`]: [
      'contents',
      ({body}) => [201, {sha: store(Buffer.from(body.content, body.encoding))}],
    ],
    [`POST ${REPO}/git/trees`]: [
      'contents',
      ({body}) => {
        if (hub.guardsWorkflows && body.tree.some(({path}) => path.startsWith('.github/workflows/')))
          return DENIED
        const git = (args, input?) => run('git', args, {cwd: repo.dir, input, env: index}).stdout.trim()
        const index = {GIT_INDEX_FILE: join(scratch(), 'index')}
        if (body.base_tree) git(['read-tree', body.base_tree])
        const records = body.tree.map(
          ({mode, sha, content, path}) => `${mode} ${sha ?? store(hub.mangle(content))}\t${path}\0`,
        )
        git(['update-index', '-z', '--index-info'], records.join(''))
        return [201, {sha: git(['write-tree'])}]
      },
    ],
    [`POST ${REPO}/git/commits`]: [
      'contents',
      ({body}) => {
        const parents = body.parents.flatMap(id => ['-p', id])
        return [
          201,
          {
            sha: repo
              .gitWith(body.message, 'commit-tree', body.tree, ...parents)
              .toString()
              .trim(),
          },
        ]
      },
    ],
    [`GET ${REPO}/git/ref/{ref}`]: [
      undefined,
      ({last}) => (tipOf(last) ? [200, reference(last)] : [404, {message: 'Not Found'}]),
    ],
    [`PATCH ${REPO}/git/refs/{ref}`]: [
      'contents',
      ({last, body}) => {
        if (hub.isProtected) return [422, {message: 'Repository rule violations found'}]
        const isAhead =
          run('git', ['merge-base', '--is-ancestor', tipOf(last), body.sha], {cwd: repo.dir}).status === 0
        if (!isAhead && !body.force) return [422, {message: 'Update is not a fast forward'}]
        repo.git('update-ref', `refs/${last}`, body.sha)
        return [200, reference(last)]
      },
    ],
  }
}
