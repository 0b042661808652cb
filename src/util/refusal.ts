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

/**
 * What blocks any token, whatever its permissions. The server's message can quote the names of branches, files
 * and checks, so each pattern matches a phrase, and never a single word.
 */
const BARRIERS = {
  'allow-list': {
    pattern: /has an IP allow list enabled/i,
    remedy: "Use a runner whose address is on the organisation's IP allow list.",
  },
  saml: {
    pattern: /has enabled or enforced SAML|protected by organization SAML enforcement/i,
    remedy:
      "Authorise the token for the organisation's SAML single sign-on, under Configure SSO in its settings.",
  },
  // Git's TLS library on Windows ignores `GIT_SSL_CAINFO`.
  schannel: {
    pattern: /SEC_E_UNTRUSTED_ROOT \(/,
    remedy:
      "If the server's certificate is from a private authority, add that authority to the Windows certificate store, and name its file in `NODE_EXTRA_CA_CERTS`.",
  },
  certificate: {
    pattern:
      /SSL certificate (problem|OpenSSL verify)|(server|certificate) verif(y|ication) failed|self.signed certificate|unable to (get (local )?issuer|verify the first) certificate/i,
    remedy:
      "If the server's certificate is from a private authority, name that authority's file in `GIT_SSL_CAINFO` and `NODE_EXTRA_CA_CERTS`.",
  },
}

type Barrier = keyof typeof BARRIERS

/** Why a server did not take a commit. */
export interface Refusal {
  cause:
    | Barrier
    | 'denied'
    | 'protected'
    | 'unsigned'
    | 'moved'
    | 'workflows'
    | 'redirected'
    | 'no-api'
    | 'unplanned'
    | 'other'
  /** The server's own words. */
  detail?: string
}

export type Delivery = {commit: string} | Refusal

export function barrierIn(message: string): Barrier | undefined {
  const barriers = Object.keys(BARRIERS) as Barrier[]
  return barriers.find(barrier => BARRIERS[barrier].pattern.test(message))
}

const NEEDS_SIGNATURE = /must have (verified|valid) signatures|is protected from unverified commit/i
const BRANCH_RULE =
  /protected branch|rule violations? found|hook declined|made through a pull request|required status check/i

/** Why a commit was refused. Branch protection is tested first: the server reports it only when nothing else blocks the token. */
export function causeIn(message: string): 'unsigned' | 'protected' | Barrier | undefined {
  if (NEEDS_SIGNATURE.test(message)) return 'unsigned'
  if (BRANCH_RULE.test(message)) return 'protected'
  return barrierIn(message)
}

export const REDIRECTED_REMEDY =
  "The runner's git configuration rewrites the server's address with `insteadOf` or `pushInsteadOf`, and the token is not sent to another address. Remove that setting for this job."

export function barrierRemedy(barrier: Barrier): string {
  return BARRIERS[barrier].remedy
}

export function permissionRemedy(kind: TokenKind, permission: Permission): string {
  if (kind === 'personal' && permission === 'checks: write') {
    return "A personal token cannot post a check run. Leave `fallback-token` unset, so that the workflow's token can."
  }

  const scopes = GITEA_SCOPES[permission]
  const needed = `\`${permission}\``
  switch (kind) {
    case 'workflow':
      return `Give the job ${needed} under \`permissions\`; a fork's run can only read.`
    case 'app':
      return `Give the App ${needed}, and install it on this repository.`
    case 'personal':
      return `Check that the personal token has not expired, and has ${needed} or the \`repo\` scope here.`
    case 'gitea-job':
      return `Set \`token\` to a personal token with ${scopes}; a fork's run gets no secrets, and can only read.`
    case 'gitea-personal':
      return `Check that the personal token has ${scopes}, and that its owner may do this here.`
  }
}
