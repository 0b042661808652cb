// A push's history with the commits of its pull requests put back, since a squash hides what each of them did.
import {historyOf} from '../git/change/sources'
import type {Mirror} from '../git/mirror'
import type {FileHistories, FileRevision, FollowedFile, History} from '../git/snapshots/source'
import type {MergedPull} from './merged-pulls'

export function withCommitsOf(pull: MergedPull, history: History, mirror: Mirror): History {
  const {range} = pull
  if (!range) return history

  const original = historyOf(mirror, {tips: [range.head], baseIds: range.mergeBases})
  const revisionsOf = async (files: FollowedFile[]): Promise<FileHistories> =>
    combined(await history.revisionsOf(files), await original.revisionsOf(files), pull)

  return {
    baseIds: history.baseIds,
    revisionsOf,
    since: baseIds => withCommitsOf(pull, history.since(baseIds), mirror),
  }
}

function combined(pushed: FileHistories, original: FileHistories, pull: MergedPull): FileHistories {
  const revisions = new Map(pushed.revisions)
  for (const [path, originals] of original.revisions) {
    revisions.set(path, replaced(revisions.get(path) ?? [], originals, pull))
  }
  return {revisions, isCut: pushed.isCut || original.isCut}
}

function replaced(
  pushed: FileRevision[],
  originals: FileRevision[],
  {landed}: MergedPull,
): FileRevision[] {
  // After a merge commit, the push has the original commits already.
  const replacedIds = new Set<string | undefined>(landed.map(({commit}) => commit.id))
  for (const {commit, isEarlier} of originals) {
    if (!isEarlier) replacedIds.add(commit)
  }
  const isReplaced = ({commit}: FileRevision): boolean => replacedIds.has(commit)

  const first = pushed.findIndex(isReplaced)
  if (first === -1) return [...pushed, ...originals]

  const older = pushed.slice(first).filter(revision => !isReplaced(revision))
  return [...pushed.slice(0, first), ...originals, ...older]
}
