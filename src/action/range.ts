// Finds the commits that the head is compared with.
import type {Commit} from '../git/history'
import type {Mirror} from '../git/mirror'
import {compact} from '../util/collections'
import {Failure} from '../util/errors'
import {code} from '../util/text'
import type {Task} from './event'

/** A commit to compare with, and where its history meets the head's. */
export interface BaseTip {
  id: string
  mergeBases: string[]
}

export interface Range {
  /** The one nearest to the head comes first. */
  tips: BaseTip[]
  /** Set if the default branch belongs among the tips, and has not been looked up yet. */
  findDefaultBranch?: () => Promise<BaseTip | undefined>
}

/** Uses the first of `candidates` that shares history with the head. If none does, there is no range. */
export async function rangeFrom(
  mirror: Mirror,
  candidates: string[],
  head: string,
  {isRequired}: {isRequired: boolean},
): Promise<Range | undefined> {
  let unrelated: string | undefined
  let alreadyMerged: BaseTip | undefined

  for (const name of candidates) {
    const commit = await mirror.resolve(name)
    if (!commit) continue

    const mergeBases = await mirror.mergeBases(commit.id, head)
    const tip = {id: commit.id, mergeBases}
    if (mergeBases.length === 0) {
      unrelated ??= commit.id
    } else if (mergeBases.includes(head)) {
      // A base that has already merged the head would give an empty diff, so prefer another.
      alreadyMerged ??= tip
    } else {
      return {tips: [tip]}
    }
  }

  if (alreadyMerged) return {tips: [alreadyMerged]}
  if (isRequired) throw missingBase(head, unrelated)
  return undefined
}

function missingBase(head: string, unrelated: string | undefined): Failure {
  const reason = unrelated
    ? `${code(unrelated)} and ${code(head)} have no commit in common`
    : 'the server no longer has the base commit'
  return new Failure(
    `cannot tell what changed: ${reason}`,
    'Set `base` to a commit that the branch is based on, or `scope: all` to check the whole tree.',
  )
}

/** A push has two bases: the branch's previous tip, and the default branch. */
export async function rangeOfPush(
  mirror: Mirror,
  task: Task,
  head: Commit,
  {needsBothBases}: {needsBothBases: boolean},
): Promise<Range | undefined> {
  const previous = await findTip(mirror, compact([task.previous]), head)
  const isFastForward = previous?.mergeBases.includes(previous.id) ?? false

  // An ordinary push needs the second base only if it has findings. After a merge or a rebase
  // it is needed at once, to avoid fetching every file that came from the default branch.
  const isOrdinary = isFastForward && head.parents.length === 1
  if (previous && isOrdinary && !needsBothBases) {
    let lookup: Promise<BaseTip | undefined> | undefined
    const findDefaultBranch = (): Promise<BaseTip | undefined> => {
      lookup ??= findTip(mirror, task.baseRefs, head)
      return lookup
    }
    return {tips: [previous], findDefaultBranch}
  }

  const defaultBranch = await findTip(mirror, task.baseRefs, head)
  if (previous && defaultBranch && !isFastForward) {
    const isRebased = await areAncestors(mirror, previous.mergeBases, defaultBranch.id)
    if (isRebased) return {tips: [defaultBranch]}
  }

  const tips = compact([previous, defaultBranch])
  return tips.length > 0 ? {tips} : undefined
}

async function findTip(
  mirror: Mirror,
  candidates: string[],
  head: Commit,
): Promise<BaseTip | undefined> {
  const range = await rangeFrom(mirror, candidates, head.id, {isRequired: false})
  return range?.tips[0]
}

async function areAncestors(mirror: Mirror, ids: string[], commit: string): Promise<boolean> {
  for (const id of ids) {
    if (!(await mirror.isAncestor(id, commit))) return false
  }
  return true
}
