// The trailer that shows whether anyone changed eolint's commit. Apart from messages.ts, since node:crypto would slow a hook.
import {createHash} from 'node:crypto'
import type {Commit} from './history'

const SEAL = 'Eolint-Seal'
const SEAL_LINE = new RegExp(`^${SEAL}: .*`, 'gm')

/** A digest of the rest of the commit. An amended commit keeps its trailers, but then this one no longer fits. */
export function sealTrailer({tree, parents, message}: Omit<Commit, 'id'>): string {
  // A server may tidy the blanks in a message.
  const words = message.replace(SEAL_LINE, '').split(/\s+/).filter(Boolean)
  const digest = createHash('sha256').update([tree, ...parents, ...words].join(' '))
  return `${SEAL}: ${digest.digest('hex').slice(0, 16)}`
}

/** Whether eolint made the commit for a branch of its own, and nobody has changed it since. */
export function hasIntactSeal(commit: Commit): boolean {
  return commit.message.split(/\r?\n/).includes(sealTrailer(commit))
}
