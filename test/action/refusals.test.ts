// A refusal keeps the server's reason, and its remedy fits.
import {describe, expect, test} from '@jest/globals'
import {pullRequest} from '../support/events'
import {Hub} from '../support/hub'
import {runAction} from '../support/runner'

const ALLOW_LIST = 'The organization has an IP allow list enabled, and 127.0.0.1 is not permitted.'
const SAML = 'The organization has enabled or enforced SAML SSO.'
const CALLS = {
  'the fetch': [/upload-pack/, {}],
  'the push': [/receive-pack/, {fix: 'commit'}],
  'a signed commit': [/git\/trees/, {fix: 'commit', 'sign-commits': true}],
  'the comment': [/comments/, {comment: true}],
}
const CAUSES = [
  [ALLOW_LIST, '', /runner whose address is on/],
  [SAML, 'ghp_personalLoopback', /Configure SSO/],
  ['No, says the server.', '', /under `permissions`/],
  ['No, says the server.', 'github_pat_loopback', /personal token has not expired/],
  ['No, says the server.', 'ghs_anAppOnLoopback', /Give the App/],
]

// Each cause meets one call through git and one through the API.
const REFUSALS = CAUSES.flatMap((cause, at) =>
  (at % 2 ? ['the fetch', 'the comment'] : ['the push', 'a signed commit']).map(call => [call, ...cause]),
)

test.each(REFUSALS)(
  '%s, refused with %j for the token %j',
  async (call: any, words: any, token: any, remedy: any) => {
    const [hub, [pattern, inputs]] = [await Hub.withTopic({'a.md': 'a\r\n'}), CALLS[call]]
    hub.tokens.push(token)
    hub.upset(pattern, [403, {}, words], Infinity)
    const {said} = await runAction(hub, pullRequest(hub), {...inputs, token})
    expect(said).toContain(words)
    expect([remedy.test(said), said.includes('permissions')]).toEqual([
      true,
      remedy.source.includes('permissions'),
    ])
  },
)

test("Dependabot's run is told to raise its permissions, and not that it can only read", async () => {
  const hub = await Hub.withTopic({'a.md': 'a\r\n'})
  hub.writable.clear()
  const {said} = await runAction(hub, pullRequest(hub, {author: 'dependabot[bot]'}), {comment: true})
  expect(said).toContain('under `permissions`')
  expect(said).not.toContain('Dependabot')
})

test("Schannel's error points to the certificate store, since Schannel ignores GIT_SSL_CAINFO", async () => {
  const hub = await Hub.withTopic({'a.md': 'a\r\n'})
  const words = 'schannel: SEC_E_UNTRUSTED_ROOT (0x80090325) - The certificate chain is not trusted.'
  hub.upset(/upload-pack/, [500, {}, words], Infinity)
  const {said} = await runAction(hub, pullRequest(hub))
  expect(said).toContain('Windows certificate store')
  expect(said).not.toContain('GIT_SSL_CAINFO')
})

describe("a runner's git configuration that rewrites the server's address", () => {
  async function saidUnder(setting, hub, address) {
    const env = {
      GIT_CONFIG_COUNT: '1',
      GIT_CONFIG_KEY_0: `url.${address}/.${setting}`,
      GIT_CONFIG_VALUE_0: `${hub.url}/`,
    }
    return (await runAction(hub, pullRequest(hub), {fix: 'commit'}, {env})).said
  }

  test.each(['insteadOf', 'pushInsteadOf'])('is named when %s leaves the token behind', async setting => {
    const [hub, other] = [await Hub.withTopic({'a.md': 'a\r\n'}), await Hub.start()]
    const said = await saidUnder(setting, hub, other.url)
    expect(said).toContain('`insteadOf`')
    expect(said).not.toContain('contents:')
  })

  test('is not blamed when the token still goes along', async () => {
    const hub = await Hub.withTopic({'a.md': 'a\r\n'})
    hub.writable.clear()
    const said = await saidUnder('insteadOf', hub, hub.url.replace('//', '//name@'))
    expect(said).toContain('`contents: write`')
  })
})

test('a ruleset that wants signatures is told of sign-commits', async () => {
  const hub = await Hub.withTopic({'a.md': 'a\r\n'})
  hub.refusePushes('error: GH013: Repository rule violations found. Commits must have verified signatures.')
  expect((await runAction(hub, pullRequest(hub), {fix: 'commit'})).said).toMatch(
    /Set `sign-commits: true`.*GH013/,
  )
})

test.each(['feature/SAML-login', 'SEC_E_UNTRUSTED_ROOT', 'fix/GH013'])(
  'a branch named %s is told only what the server said',
  async branch => {
    const hub = await Hub.withTopic({'a.md': 'a\r\n'})
    const event = pullRequest(hub)
    event.payload.pull_request.head.ref = branch
    hub.repo.git('branch', branch, 'topic')
    const reason = async () =>
      /not committed: (.*?)\./.exec((await runAction(hub, event, {fix: 'commit'})).said)[1]
    hub.repo.write({[`refs/heads/${branch}.lock`]: ''})
    expect(await reason()).toBe('the server did not take the commit')
    hub.refusePushes(`error: GH006: Protected branch update failed for refs/heads/${branch}.`)
    expect(await reason()).toBe('the branch is protected')
  },
)

test.each(['signed commits', 'IP allow list', 'self-signed certificate'])(
  'a required check named %j is no cause',
  async name => {
    const hub = await Hub.withTopic({'a.md': 'a\r\n'})
    hub.upset(/PATCH .*git\/refs/, [422, {}, `Required status check "${name}" is expected.`], Infinity)
    const {said} = await runAction(hub, pullRequest(hub), {fix: 'commit', 'sign-commits': true})
    expect(said).toContain('the branch is protected')
  },
)

test('the command does not assume that this server hosts the action', async () => {
  const hub = await Hub.withTopic({'a.md': 'a\r\n'})
  const {summary} = await runAction(hub, pullRequest(hub))
  expect(summary).toMatch(
    /```sh\neolint fix [^]*if this server hosts.*or else <code>npx --yes --allow-git=root "github:tools\/eolint/,
  )
  expect(summary).toContain('/a.md?plain=1#L1')
})
