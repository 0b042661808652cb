// Why the fix commit was not made, and what to do about it.
import type {Refusal} from '../base/refusal'
import {code} from '../base/text'
import type {NoBranch} from './event'

export type Obstacle = NoBranch | Refusal['cause'] | 'own-commit' | 'bot'

const REASONS: Record<Obstacle, string> = {
  fork: 'this pull request comes from a fork, and eolint never pushes to one. Whoever opened it can make them by hand.',
  'deleted-fork': 'the fork that this pull request came from has been deleted. Make them on a new branch.',
  closed: 'this pull request is closed. Make them on a new branch.',
  tag: 'this run is for a tag, and eolint never moves one. Make them on a branch.',
  'merge-queue': 'a merge queue takes no new commits. Make them in the pull request.',
  event:
    'this event has no branch to commit to. Use `pull_request`, `push`, `workflow_dispatch` or `schedule`.',
  'own-commit':
    "the head is already eolint's own fix commit, and a second one could start a loop. Make the rest by hand.",
  bot: 'a bot opened this pull request, and may stop updating a branch that others push to. Set `fix-bot-prs: true` to commit all the same.',
  'read-only': 'the token is read-only. Give the job `permissions: contents: write`.',
  protected: 'the branch is protected. Make them by hand, or use a token that its rules let through.',
  moved:
    'the branch has moved since this run began, and eolint never forces a push. The run for its new head will check it again.',
  workflows:
    'the token may not change workflow files. Make them by hand, or use a token with the Workflows permission.',
  unplanned:
    'the commit that git built differs from the plan at one path, so it was not sent. Make them by hand.',
  other: 'the server did not take the commit. Run the job again, or make them by hand.',
}

export function explainObstacle(obstacle: Obstacle, detail?: string): string {
  const subject = obstacle === 'workflows' ? 'The fixes under `.github/workflows/`' : 'The fixes'
  return `${subject} were not committed: ${REASONS[obstacle]}${detail ? ` Details: ${code(detail)}` : ''}`
}
