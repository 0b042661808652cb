// Finds the commits that a task's change starts from.
import type {BranchPointFinder} from '../git/change/sources'
import type {Commit} from '../git/history'
import type {Mirror} from '../git/mirror'
import {Failure} from '../util/errors'
import {code} from '../util/text'
import type {Task} from './event'

interface Parting {
  base: string
  mergeBase: string
}

export interface Range {
  /** The nearest first. */
  partings: Parting[]
  findBranchPoint?: BranchPointFinder
}

/** With `isNeeded`, there is a range or an error. `bases` are tried in their order. */
export async function rangeFrom(
  mirror: Mirror,
  baseRefs: string[],
  head: string,
  isNeeded: boolean,
): Promise<Range | undefined> {
  let unrelated: string | undefined
  let merged: Parting | undefined
  for (const name of baseRefs) {
    const base = (await mirror.resolve(name))?.id
    const mergeBase = base && (await mirror.mergeBase(base, head))
    // A branch that has taken the head in no longer shows what the head changed.
    if (base && mergeBase === head) merged ??= {base, mergeBase}
    else if (base && mergeBase) return {partings: [{base, mergeBase}]}
    else unrelated ??= base
  }
  if (merged || !isNeeded) return merged && {partings: [merged]}
  throw new Failure(
    `cannot tell what changed: ${unrelated ? `${code(unrelated)} and ${code(head)} have no commit in common` : 'the server no longer has the base commit'}`,
    'Set `base` to a commit that the branch grew from, or `scope: all` to check the whole tree.',
  )
}

/** A push starts from the previous tip, and from the merge base with the default branch. */
export async function rangeOfPush(
  mirror: Mirror,
  {previous, baseRefs}: Task,
  head: Commit,
  wantsAll: boolean,
): Promise<Range | undefined> {
  const partingFrom = async (names: string[]): Promise<Parting | undefined> =>
    (await rangeFrom(mirror, names, head.id, false))?.partings[0]
  const near = await partingFrom(previous ? [previous] : [])
  const isForced = near?.mergeBase !== previous
  // After a merge or a rebase most of what differs is the default branch's, and need not be fetched.
  if (near && !isForced && head.parents.length === 1 && !wantsAll)
    return {partings: [near], findBranchPoint: async () => (await partingFrom(baseRefs))?.mergeBase}

  const far = await partingFrom(baseRefs)
  const isRebased =
    isForced && near && far && (await mirror.mergeBase(near.mergeBase, far.mergeBase)) === near.mergeBase
  const partings = [isRebased ? undefined : near, far].filter(parting => parting !== undefined)
  return partings.length > 0 ? {partings} : undefined
}
