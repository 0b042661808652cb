// Recognises eolint's own fix commits, and reverts, by their messages.
import type {Commit} from '../history'

const TRAILER = 'Eolint-Fix-Of'

export function fixTrailer(parent: string): string {
  return `${TRAILER}: ${parent}`
}

/** The trailer names the parent, so a squash that copies the message is not mistaken for a fix. */
export function isFixCommit({message, parents}: Commit): boolean {
  return parents.length === 1 && message.split(/\r?\n/).includes(fixTrailer(parents[0]!))
}

/** Also true once the commit has been rebased, and for a squash that includes it. */
export function hasFixTrailer({message}: Commit): boolean {
  return new RegExp(`^${TRAILER}: [\\da-f]+\\r?$`, 'm').test(message)
}

/** The commits that a message from `git revert` names. Under `revert.reference` the ids are abbreviated. */
export function revertedBy({message}: Commit): string[] {
  return Array.from(message.matchAll(/^This reverts commit ([\da-f]{4,64})\b/gm), ([, id]) => id!)
}
