// Why a server refuses, whether git or the API is asking, and what helps.

export type TokenKind = 'workflow' | 'personal' | 'app' | 'gitea-job' | 'gitea-personal'

/** Each permission as a workflow spells it, with the scopes that a personal token needs for it on Gitea. */
const GITEA_SCOPES = {
  'contents: read': '`read:repository`',
  'contents: write': '`write:repository`',
  'checks: write': '`write:repository`',
  'pull-requests: read': '`read:repository`',
  'pull-requests: write': '`write:issue` and `read:user`',
}

export type Permission = keyof typeof GITEA_SCOPES

/** What stops any token, whatever its permissions. */
const BARRIERS = {
  'allow-list': {
    words: /IP allow list/i,
    remedy: "Use a runner whose address is on the organisation's IP allow list.",
  },
  saml: {
    words: /\bSAML\b/,
    remedy:
      "Authorise the token for the organisation's SAML single sign-on, under Configure SSO in its settings.",
  },
  certificate: {
    words:
      /(SSL|server|self.signed|issuer|first) certificate|certificate (verif|chain)|SEC_E_UNTRUSTED_ROOT/i,
    remedy:
      "If the server's certificate is from a private authority, name that authority's file in `GIT_SSL_CAINFO` and `NODE_EXTRA_CA_CERTS`.",
  },
}

export type Barrier = keyof typeof BARRIERS

/** Why a server did not take a commit. */
export interface Refusal {
  cause: Barrier | 'denied' | 'protected' | 'unsigned' | 'moved' | 'workflows' | 'unplanned' | 'other'
  /** The server's own words. */
  detail?: string
}

export type Delivery = {commit: string} | Refusal

export function barrierIn(said: string): Barrier | undefined {
  return (Object.keys(BARRIERS) as Barrier[]).find(barrier => BARRIERS[barrier].words.test(said))
}

/** The cause, where a branch's rules refused the commit. */
export function ruleIn(said: string): 'unsigned' | 'protected' | undefined {
  if (/verified signatures|signed commits|unverified commit/i.test(said)) return 'unsigned'
  const words =
    /GH006|GH013|protected branch|rule violation|hook declined|through a pull request|required status/i
  return words.test(said) ? 'protected' : undefined
}

export function barrierRemedy(barrier: Barrier): string {
  return BARRIERS[barrier].remedy
}

export function permissionRemedy(kind: TokenKind, permission: Permission): string {
  const scopes = GITEA_SCOPES[permission]
  if (kind === 'gitea-job')
    return `Set \`token\` to a personal token with ${scopes}; a fork's run gets no secrets, and can only read.`
  if (kind === 'gitea-personal')
    return `Check that the personal token has ${scopes}, and that its owner may do this here.`
  const needed = `\`${permission}\``
  if (kind === 'workflow')
    return `Give the job ${needed} under \`permissions\`; a fork's run and Dependabot's can only read.`
  return kind === 'app'
    ? `Give the App ${needed}, and install it on this repository.`
    : `Check that the personal token has not expired, and has ${needed} or the \`repo\` scope here.`
}
