// A fix commit, as the record of which fixes were made.
import type {Rewrite} from '../../fix/plan'
import {diffCommits, type Commit} from '../../git/history'
import type {Difference} from '../../git/listings'
import type {Mirror} from '../../git/mirror'
import {writeCommit} from '../../git/write'
import {byPath, keyedByPath} from '../../util/paths'
import {ACTIONS_BOT} from '../commit'

export interface FixCommit {
  id: string
  parent: string
  differences: Difference[]
}

export async function readFixCommit(
  mirror: Mirror,
  commit: Commit,
): Promise<FixCommit | undefined> {
  const [parent] = commit.parents
  if (!parent || !(await mirror.resolve(parent))) return undefined

  const differences = await diffCommits(mirror.git, parent, commit.id)
  return {id: commit.id, parent, differences}
}

/** A commit that is never pushed. It lets a check see the files as the rewrites leave them. */
export async function draftCommit(
  mirror: Mirror,
  parent: string,
  files: Rewrite[],
): Promise<FixCommit> {
  if (files.length === 0) return {id: parent, parent, differences: []}

  const identity = {author: ACTIONS_BOT, committer: ACTIONS_BOT}
  const id = await writeCommit(mirror.git, {parent, files, message: 'Draft', ...identity})
  const differences = await diffCommits(mirror.git, parent, id)
  mirror.addLocalBlobs(differences.flatMap(({now}) => now?.id ?? []))
  return {id, parent, differences}
}

/** `second` starts from the files as `first` leaves them. */
export function inSequence(first: Rewrite[], second: Rewrite[]): Rewrite[] {
  const rewrites = keyedByPath(first)
  for (const rewrite of second) {
    const earlier = rewrites.get(rewrite.path)
    const before = earlier ? earlier.before : rewrite.before
    const findings = [...(earlier?.findings ?? []), ...rewrite.findings]
    rewrites.set(rewrite.path, {...rewrite, before, findings})
  }
  return [...rewrites.values()].filter(changesFile).sort(byPath)
}

function changesFile({before, bytes, mode}: Rewrite): boolean {
  return !before || before.mode !== mode || !before.bytes.equals(bytes)
}
