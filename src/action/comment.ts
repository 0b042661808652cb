// Keeps one comment on a pull request up to date.
import {ifRequestFails, writeOnce, type Client} from './api'
import {isOnGitea} from './context'

const MARKER = '<!-- eolint -->'
const ACTIONS_BOT = 'github-actions[bot]'

interface Comment {
  pullNumber: number
  markdown: string
  /** If not, it only replaces an earlier one. */
  isWorthPosting: boolean
  /** An earlier one that contains this stays as it is. */
  unlessContains: string
}

interface PostedComment {
  id: number
  body?: string
}

export async function upsertComment(client: Client, comment: Comment): Promise<void> {
  const {issues} = client.octokit.rest
  const {pullNumber} = comment
  const body = `${MARKER}\n${comment.markdown}`

  const earlier = await findComment(client, pullNumber)
  if (earlier) {
    if (earlier.body === body || earlier.body?.includes(comment.unlessContains)) return
    await issues.updateComment({...client.repo, comment_id: earlier.id, body})
  } else if (comment.isWorthPosting) {
    await writeOnce(
      request => issues.createComment({...client.repo, issue_number: pullNumber, body, request}),
      async () => (await findComment(client, pullNumber)) !== undefined,
    )
  }
}

/** Anyone can paste the marker, so the author must be us too. */
async function findComment(client: Client, pullNumber: number): Promise<PostedComment | undefined> {
  const {octokit, repo} = client
  const comments = await octokit.paginate(octokit.rest.issues.listComments, {
    ...repo,
    issue_number: pullNumber,
    per_page: 100,
  })
  const marked = comments.filter(({body}) => body?.startsWith(MARKER))
  if (marked.length === 0) return undefined

  const byActions = marked.find(({user}) => user?.login === ACTIONS_BOT)
  if (byActions) return byActions

  const login = await loginOfToken(client)
  if (!login) return undefined
  return marked.find(({user}) => user?.login === login)
}

/** A personal token can ask REST who it is; an App's token can only ask GraphQL. */
async function loginOfToken({octokit}: Client): Promise<string | undefined> {
  const byRest = octokit.rest.users.getAuthenticated().then(({data}) => data.login)
  // Gitea has no GraphQL, and going on without the name would add a comment at every run.
  if (isOnGitea()) return byRest

  const login = await byRest.catch(ifRequestFails(undefined))
  return login ?? loginByGraphql(octokit)
}

async function loginByGraphql(octokit: Client['octokit']): Promise<string | undefined> {
  const query = '{viewer {login}}'
  try {
    const {viewer} = await octokit.graphql<{viewer: {login: string}}>(query, {
      request: {retries: 0},
    })
    return viewer.login
  } catch (error) {
    // GraphQL can refuse in an answer whose status is 200.
    if (error instanceof Error && error.name === 'GraphqlResponseError') return undefined
    return ifRequestFails(undefined)(error)
  }
}
