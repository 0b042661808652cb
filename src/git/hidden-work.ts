// Hook managers hide unstaged edits while hooks run, and apply them again afterwards. A fix in between can lose them.
import {join} from 'node:path'
import type {Git} from './git'
import {readCommits} from './history'
import type {Repository} from './repository'
import {namesIn} from './snapshots/files'

const UNSTAGED_PATCH = /unstaged.*\.patch$/

/** `index` if only a change to the index could lose that work, and `all` if a change to a file could too. */
export async function unstagedWorkAtRisk(
  repository: Repository,
): Promise<'index' | 'all' | undefined> {
  // pre-commit and prek undo a hook's changes to files if their patch no longer applies.
  if (process.env.PRE_COMMIT) return 'index'
  if (hasUnstagedPatch(repository)) return 'all'
  if (await hasStashOfIndex(repository.git)) return 'all'
  return undefined
}

/** lefthook and lint-staged keep the hidden edits in a patch file. */
function hasUnstagedPatch({gitDirectory, commonDirectory}: Repository): boolean {
  for (const gitFolder of [gitDirectory, commonDirectory]) {
    for (const folder of [gitFolder, join(gitFolder, 'info')]) {
      const names = namesIn(folder, '')
      if (names.some(name => UNSTAGED_PATCH.test(name))) return true
    }
  }
  return false
}

/** After `git stash --keep-index`, the stash holds the current index, and edits that are not on disk. */
async function hasStashOfIndex(git: Git): Promise<boolean> {
  const [head, stash] = await readCommits(git, ['HEAD', 'refs/stash'])
  if (!head || !stash) return false

  const [stashedHead, stashedIndex] = stash.parents
  if (!stashedIndex || stashedHead !== head.id) return false
  if (await hasDiff(git, ['--cached', stashedIndex])) return false
  return hasDiff(git, [stash.id])
}

async function hasDiff(git: Git, args: string[]): Promise<boolean> {
  const isSame = await git.succeeds(['diff', '--quiet', '--no-ext-diff', ...args, '--'])
  return !isSame
}
