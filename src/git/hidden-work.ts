// Hook managers hide unstaged edits while hooks run, and apply them again afterwards. A fix in between can lose them.
import {join} from 'node:path'
import {readCommits} from './history'
import type {Repository} from './repository'
import {namesIn} from './snapshots/files'

/** `index` if only a change to the index could lose that work, and `all` if a change to a file could too. */
export async function unstagedWorkAtRisk(
  repository: Repository,
): Promise<'index' | 'all' | undefined> {
  // pre-commit and prek undo a hook's changes to files if their patch no longer applies.
  if (process.env.PRE_COMMIT) return 'index'
  return hasUnstagedPatch(repository) || (await hasStashOfIndex(repository)) ? 'all' : undefined
}

/** lefthook and lint-staged keep the hidden edits in a patch file. */
function hasUnstagedPatch({ownDirectory, commonDirectory}: Repository): boolean {
  return [ownDirectory, commonDirectory]
    .flatMap(folder => [folder, join(folder, 'info')])
    .some(folder => namesIn(folder, '').some(name => /unstaged.*\.patch$/.test(name)))
}

/** After `git stash --keep-index`, the stash holds the current index, and edits that are not on disk. */
async function hasStashOfIndex({git}: Repository): Promise<boolean> {
  const [head, stash] = await readCommits(git, ['HEAD', 'refs/stash'])
  const [parent, index] = stash?.parents ?? []
  if (!index || parent !== head?.id) return false
  const differs = async (...words: string[]): Promise<boolean> =>
    !(await git.succeeds(['diff', '--quiet', '--no-ext-diff', ...words, '--']))
  return !(await differs('--cached', index)) && differs(stash!.id)
}
