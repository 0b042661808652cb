// Keeps one comment on a pull request up to date.
import {writeOnce, type Client} from './client'
import {isOnGitea} from './context'

const MARKER = '<!-- eolint -->'
const ACTIONS_BOT = 'github-actions[bot]'

/** With `isWorthPosting` false, an existing comment is brought up to date but none is started. One that holds `keptIf` stays. */
export async function keepComment(
  client: Client,
  pullNumber: number,
  markdown: string,
  isWorthPosting: boolean,
  keptIf: string,
): Promise<void> {
  const {octokit, repo} = client
  const body = `${MARKER}\n${markdown}`
  const own = await findOwnComment(client, pullNumber)
  if (own) {
    if (own.body !== body && !own.body?.includes(keptIf))
      await octokit.rest.issues.updateComment({...repo, comment_id: own.id, body})
  } else if (isWorthPosting) {
    await writeOnce(
      request => octokit.rest.issues.createComment({...repo, issue_number: pullNumber, body, request}),
      async () => (await findOwnComment(client, pullNumber)) !== undefined,
    )
  }
}

/** Anyone can paste the marker, so the author must be us too. */
async function findOwnComment(
  client: Client,
  pullNumber: number,
): Promise<{id: number; body?: string} | undefined> {
  const {octokit, repo} = client
  const comments = await octokit.paginate(octokit.rest.issues.listComments, {
    ...repo,
    issue_number: pullNumber,
    per_page: 100,
  })
  const marked = comments.filter(({body}) => body?.startsWith(MARKER))
  const byActions = marked.find(({user}) => user?.login === ACTIONS_BOT)
  if (byActions || marked.length === 0) return byActions
  const login = await ownLogin(client)
  return marked.find(({user}) => user && user.login === login)
}

/** A personal token can ask REST who it is; an App's token can only ask GraphQL. */
async function ownLogin({octokit}: Client): Promise<string | undefined> {
  try {
    return (await octokit.rest.users.getAuthenticated()).data.login
  } catch (error) {
    // Gitea has no GraphQL, and going on without the name would add a comment at every run.
    if (isOnGitea()) throw error
    const asked = octokit.graphql<{viewer: {login: string}}>('{viewer {login}}', {request: {retries: 0}})
    return asked.then(({viewer}) => viewer.login).catch(() => undefined)
  }
}
