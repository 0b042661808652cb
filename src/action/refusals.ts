// Why the fix commit was not made, and what to do about it.
import {barrierRemedy, permissionRemedy, REDIRECTED_REMEDY} from '../util/refusal'
import {code} from '../util/text'
import type {Inputs} from './inputs'

const SUBJECTS: Partial<Record<NoCommitReason, string>> = {
  workflows: 'The fixes under `.github/workflows/`',
  vetoed: 'Some fixes',
  dropped: 'Some fixes',
  accepted: 'Some fixes',
  declined: 'Some fixes',
}

const FOR_AUTHOR: NoCommitReason[] = ['no-edits', 'moved', 'dropped', 'closed']

function allowEdits({isOnGitea}: Inputs): string {
  return isOnGitea ? 'tick "Allow edits from maintainers"' : 'tick "Allow edits by maintainers"'
}

function forkEvents({isOnGitea}: Inputs): string {
  return isOnGitea ? '`pull_request_target`' : '`workflow_run` or `pull_request_target`'
}

function tokenForForks({isOnGitea}: Inputs): string {
  return isOnGitea ? 'personal token' : 'classic personal token'
}

function howToSign({isOnGitea, signCommits, tokenKind}: Inputs): string {
  if (isOnGitea) return 'Make them by hand'

  const setting = signCommits ? 'Keep `sign-commits`' : 'Set `sign-commits: true`'
  if (tokenKind !== 'personal') return setting
  return `${setting}, and use the workflow's token or an App's: GitHub does not sign commits for a personal token`
}

const REASONS = {
  fork: 'this pull request comes from a fork, and `fix-forks` is not set. The job summary tells its author how to make them.',
  'fork-event': inputs =>
    `this pull request comes from a fork, and \`fix-forks\` works only under ${forkEvents(inputs)}.`,
  'no-edits': inputs =>
    `this pull request does not allow edits by maintainers. Its author can ${allowEdits(inputs)} and push again, or make them by hand.`,
  organisation:
    'this fork belongs to an organisation, and GitHub lets no maintainer push to such a fork. The author can make them by hand.',
  'signed-fork':
    '`sign-commits` does not work on a fork: pushing there needs a personal token, and GitHub does not sign commits for one. Turn it off in this workflow, or make them by hand.',
  'denied-by-fork': inputs =>
    `the fork refused the token. A ${tokenForForks(inputs)} of someone who can push to this repository works, if the author agrees to ${allowEdits(inputs)}.`,
  'deleted-fork':
    'the fork that this pull request came from has been deleted. Make them on a new branch.',
  'signed-on-gitea':
    'Gitea lacks the API that `sign-commits` uses. Turn that off, or make them by hand.',
  agit: 'this pull request has no branch to push to, as when it is made through AGit. Its author can make them by hand.',
  unnamed: 'the event does not name a branch to commit to. Make them by hand.',
  closed: 'this pull request is closed. Make them on a new branch.',
  'default-branch':
    "this pull request comes from the repository's default branch, and eolint never commits to that from a pull request. Make them on another branch.",
  tag: 'this run is for a tag, and eolint never moves a tag. Make them on a branch.',
  'merge-queue': 'a merge queue does not accept new commits. Make them in the pull request.',
  event:
    'this event has no branch to commit to. Run the workflow on `pull_request`, `push`, `workflow_dispatch` or `schedule`.',
  'own-commit':
    "the last commit is already eolint's own fix commit, and another could start a loop. Make the rest by hand.",
  vetoed:
    "the fork's configuration does not ask for them. eolint commits to a fork only what both its configuration and this repository's ask for.",
  dropped:
    'this push dropped the commit that made them, so they seem to be unwanted. Exempt those files, or the next push gets them again.',
  bot: 'a bot opened this pull request or manages this branch, and may stop updating it once others push. Set `fix-bot-prs: true` to commit anyway.',
  denied: ({tokenKind}) =>
    `the token is read-only. ${permissionRemedy(tokenKind, 'contents: write')}`,
  'allow-list': `the server refuses this runner. ${barrierRemedy('allow-list')}`,
  saml: `the server refuses the token. ${barrierRemedy('saml')}`,
  certificate: `this runner does not trust the server. ${barrierRemedy('certificate')}`,
  schannel: `this runner does not trust the server. ${barrierRemedy('schannel')}`,
  redirected: `git did not send the token. ${REDIRECTED_REMEDY}`,
  protected:
    'the branch is protected. Make them by hand, or use a token that may bypass the protection.',
  'protected-base':
    'the branch is protected. Set `fix: pull-request`, and eolint proposes them in a pull request.',
  accepted:
    'this push merges a pull request that was accepted without them. Make them in another one.',
  'in-doubt': 'they could undo what a merged pull request did on purpose. Run the job again.',
  declined:
    "a person closed or reverted eolint's pull request that had them. Exempt those files, or make the fixes by hand.",
  'proposal-branch':
    'this is the branch on which eolint proposes fixes, and it opens no pull request for it. Make them by hand.',
  'proposal-edited':
    "someone has pushed to eolint's branch under `eolint-fixes/`, and eolint never overwrites that. Make them there, or merge or delete that branch and run the job again.",
  'proposal-protected':
    "a rule protects eolint's branch. Let the token create and force-push the branches under `eolint-fixes/`.",
  'proposal-moved': "eolint's branch kept moving while it was updated. Run the job again.",
  'pulls-unknown':
    'the server did not list its pull requests, so eolint cannot tell which fixes were declined. Run the job again.',
  'deleted-branch': 'the branch has been deleted. Make them on another one.',
  unsigned: inputs => `the branch accepts only signed commits. ${howToSign(inputs)}.`,
  moved:
    'the branch has moved since this run began, and eolint never forces a push. The run for the newer commit will check it again.',
  workflows:
    'the token may not change workflow files. Make them by hand, or use a token with the Workflows permission.',
  'no-api':
    '`sign-commits` needs the API, which this runner is not set up to reach. Check `https_proxy` and `no_proxy`, or turn `sign-commits` off.',
  unplanned:
    'the commit that git built did not hold exactly those fixes, so eolint did not push it. Make them by hand, and please report this as a bug.',
  other: 'the server did not take the commit. Run the job again, or make them by hand.',
} satisfies Record<string, string | ((inputs: Inputs) => string)>

export type NoCommitReason = keyof typeof REASONS

/** A sentence about the run itself. It is for maintainers, unless the author of the pull request can act on it. */
export interface Note {
  text: string
  isForAuthor?: boolean
}

export function whyNotCommitted(reason: NoCommitReason, inputs: Inputs, detail?: string): Note {
  const subject = SUBJECTS[reason] ?? 'The fixes'
  const entry = REASONS[reason]
  const why = typeof entry === 'string' ? entry : entry(inputs)
  const details = detail ? ` Details: ${code(detail)}` : ''
  return {
    text: `${subject} were not committed: ${why}${details}`,
    isForAuthor: FOR_AUTHOR.includes(reason),
  }
}
