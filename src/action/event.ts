// What each event asks for: which commits to compare, and where a fix may go.
import {Failure} from '../base/errors'
import {isObjectId} from '../git/mirror'
import type {Context} from '../github/context'

/** Why an event has no branch that takes a fix. */
export type NoBranch = 'fork' | 'deleted-fork' | 'closed' | 'tag' | 'merge-queue' | 'event'

export interface Task {
  head: string
  /** Commits or refs to take the merge base with: the first that works. With none, the whole tree is checked. */
  bases: string[]
  /** Whether the check must fail, rather than take the whole tree, when no base works. */
  needsBase: boolean
  pull?: {number: number; testMerge: string; isByBot: boolean}
  target: {branch: string} | {none: NoBranch}
}

const BRANCH = 'refs/heads/'

/** Nothing for the deletion of a branch or a tag. */
export function taskOf(context: Context): Task | undefined {
  const {eventName, payload, sha, ref} = context
  const id = (name: string, value: string | undefined): string => {
    if (value && isObjectId(value)) return value
    throw new Failure(
      `the ${eventName} event has no commit id in ${name}`,
      'Run the action in a GitHub workflow; elsewhere, use the command line.',
    )
  }

  if (eventName === 'pull_request' || eventName === 'pull_request_target') {
    const {number = 0, head, base, user} = payload.pull_request ?? {}
    const testMerge = `refs/pull/${number}/merge`
    return {
      head: id('pull_request.head.sha', head?.sha),
      bases: [id('pull_request.base.sha', base?.sha), ...(base?.ref ? [BRANCH + base.ref] : [])],
      needsBase: true,
      pull: {
        number,
        testMerge: eventName === 'pull_request' && isObjectId(sha) ? sha : testMerge,
        isByBot: user?.type === 'Bot' || /\[bot\]$/.test(user?.login ?? ''),
      },
      target: pullTarget(context),
    }
  }
  if (eventName === 'merge_group') {
    const {head_sha: head, base_sha: base} = payload.merge_group ?? {}
    return {
      head: id('merge_group.head_sha', head),
      bases: [id('merge_group.base_sha', base)],
      needsBase: true,
      target: {none: 'merge-queue'},
    }
  }
  if (eventName === 'push') {
    const {before = '', after, deleted, repository, ref: pushed = ref} = payload
    if (deleted || isZero(after)) return undefined
    const defaultRef = repository?.default_branch && BRANCH + repository.default_branch
    // On the default branch itself, a merge base with it would leave nothing to check.
    const bases = [
      ...(isObjectId(before) && !isZero(before) ? [before] : []),
      ...(defaultRef && defaultRef !== pushed ? [defaultRef] : []),
    ]
    return {head: id('after', after), bases, needsBase: false, target: refTarget(pushed)}
  }
  const mayCommit = eventName === 'workflow_dispatch' || eventName === 'schedule'
  return {
    head: id('GITHUB_SHA', sha),
    bases: [],
    needsBase: false,
    target: mayCommit ? refTarget(ref) : {none: 'event'},
  }
}

function isZero(id: string | undefined): boolean {
  return /^0+$/.test(id ?? '')
}

function refTarget(ref: string): Task['target'] {
  return ref.startsWith(BRANCH) ? {branch: ref.slice(BRANCH.length)} : {none: 'tag'}
}

function pullTarget({payload, repository}: Context): Task['target'] {
  const {head, state} = payload.pull_request ?? {}
  if (!head?.repo) return {none: 'deleted-fork'}
  // A fork's branch may have the name of one here, so the repository decides and the name never does.
  if (head.repo.full_name?.toLowerCase() !== repository.toLowerCase() || !head.ref) return {none: 'fork'}
  return state === 'closed' ? {none: 'closed'} : {branch: head.ref}
}
