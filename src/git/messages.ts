// What a commit's message says: that it is one of eolint's fixes, or that it reverts other commits.
import type {Commit} from './history'

const TRAILER = 'Eolint-Fix-Of'
const ANY_FIX_TRAILER = new RegExp(`^${TRAILER}: [\\da-f]+\\r?$`, 'm')
const REVERTED_ID = /(?<=^This reverts commit )[\da-f]{4,64}\b/gm

export function fixTrailer(parent: string): string {
  return `${TRAILER}: ${parent}`
}

/** The trailer names the parent, so a squash that copies the message is not mistaken for a fix. */
export function isFixCommit({message, parents}: Commit): boolean {
  const [parent] = parents
  if (!parent || parents.length > 1) return false

  const lines = message.split(/\r?\n/)
  return lines.includes(fixTrailer(parent))
}

/** Also true once the commit has been rebased, and for a squash that includes it. */
export function hasFixTrailer({message}: Commit): boolean {
  return ANY_FIX_TRAILER.test(message)
}

/** The commits that a message from `git revert` names. Under `revert.reference` the ids are abbreviated. */
export function revertedBy({message}: Commit): string[] {
  return message.match(REVERTED_ID) ?? []
}
