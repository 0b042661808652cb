// Why the fix commit was not made, and what to do about it.
import {barrierRemedy, permissionRemedy, type Refusal} from '../util/refusal'
import {code} from '../util/text'
import type {NoBranch} from './event'
import type {Inputs} from './inputs'

export type NoCommitReason =
  | NoBranch
  | Refusal['cause']
  | 'own-commit'
  | 'bot'
  | 'denied-by-fork'
  | 'signed-on-gitea'
  | 'vetoed'
  | 'dropped'

const SUBJECTS: Partial<Record<NoCommitReason, string>> = {
  workflows: 'The fixes under `.github/workflows/`',
  vetoed: 'Some fixes',
  dropped: 'Some fixes',
}

function reasons({tokenKind, signCommits, isOnGitea}: Inputs): Record<NoCommitReason, string> {
  const tick = `tick "Allow edits ${isOnGitea ? 'from' : 'by'} maintainers"`
  const signing = `${signCommits ? 'Keep `sign-commits`' : 'Set `sign-commits: true`'}${tokenKind === 'personal' ? ", and use the workflow's token or an App's: GitHub signs for no personal one" : ''}`
  return {
    fork: 'this pull request comes from a fork, and `fix-forks` is not set. Whoever opened it can make them by hand.',
    'fork-event': `this pull request comes from a fork, and \`fix-forks\` works only under ${isOnGitea ? '' : '`workflow_run` or '}\`pull_request_target\`.`,
    'no-edits': `this pull request does not allow edits by maintainers. Whoever opened it can ${tick} and push again, or make them by hand.`,
    organisation:
      'this fork belongs to an organisation, and GitHub lets no maintainer push to such a fork. Whoever opened the pull request can make them by hand.',
    'signed-fork':
      '`sign-commits` does not work on a fork: it takes a personal token, for which GitHub signs nothing. Turn it off in this workflow, or make them by hand.',
    'denied-by-fork': `the fork refused the token. A ${isOnGitea ? '' : 'classic '}personal token of someone who can push to this repository works, if whoever opened the pull request agrees to ${tick}.`,
    'deleted-fork': 'the fork that this pull request came from has been deleted. Make them on a new branch.',
    'signed-on-gitea': 'Gitea lacks the API that `sign-commits` uses. Turn that off, or make them by hand.',
    agit: 'this pull request has no branch to push to, as when it is made through AGit. Whoever opened it can make them by hand.',
    unnamed: 'the event does not name a branch to commit to. Make them by hand.',
    closed: 'this pull request is closed. Make them on a new branch.',
    'default-branch':
      "this pull request comes from the repository's default branch, which its check never writes to. Make them on another branch.",
    tag: 'this run is for a tag, and eolint never moves one. Make them on a branch.',
    'merge-queue': 'a merge queue takes no new commits. Make them in the pull request.',
    event:
      'this event has no branch to commit to. Use `pull_request`, `push`, `workflow_dispatch` or `schedule`.',
    'own-commit':
      "the head is already eolint's own fix commit, and a second one could start a loop. Make the rest by hand.",
    vetoed:
      "the pull request's own policy does not ask for them, and eolint writes to a fork only what both policies ask for.",
    dropped:
      'this push dropped the commit that made them. To keep those files as they are in later pushes too, exempt them.',
    bot: 'a bot opened this pull request or keeps this branch, and may stop updating it once others push. Set `fix-bot-prs: true` to commit all the same.',
    denied: `the token is read-only. ${permissionRemedy(tokenKind, 'contents: write')}`,
    'allow-list': `the server refuses this runner. ${barrierRemedy('allow-list')}`,
    saml: `the server refuses the token. ${barrierRemedy('saml')}`,
    certificate: `this runner does not trust the server. ${barrierRemedy('certificate')}`,
    protected: 'the branch is protected. Make them by hand, or use a token that its rules let through.',
    unsigned: `the branch takes only signed commits. ${isOnGitea ? 'Make them by hand' : signing}.`,
    moved:
      'the branch has moved since this run began, and eolint never forces a push. The run for its new head will check it again.',
    workflows:
      'the token may not change workflow files. Make them by hand, or use a token with the Workflows permission.',
    unplanned:
      'the commit that git built differs from the plan at one path, so it was not sent. Make them by hand.',
    other: 'the server did not take the commit. Run the job again, or make them by hand.',
  }
}

export function whyNotCommitted(reason: NoCommitReason, inputs: Inputs, detail?: string): string {
  const subject = SUBJECTS[reason] ?? 'The fixes'
  return `${subject} were not committed: ${reasons(inputs)[reason]}${detail ? ` Details: ${code(detail)}` : ''}`
}

/** Whether a note is one that the author of the pull request can act on. The others are for maintainers. */
export function isForAuthor(note: string, inputs: Inputs): boolean {
  return (['no-edits', 'moved', 'dropped', 'closed'] as const).some(
    reason => note === whyNotCommitted(reason, inputs),
  )
}
