// Finds the files that git shows as modified, though they are not. Git does not compare a file whose size differs
// from the one in the index, and converting a copy's line endings changes its size.
import {splitNul} from '../util/paths'
import type {Git} from './git'
import {pathspecsFor} from './pathspecs'

/** It may look at more than the `named` files and folders. */
export async function findStaleEntries(git: Git, named: string[] = []): Promise<string[]> {
  const pathspecs = pathspecsFor(named) ?? ['--']
  const lookModified = splitNul(await git.run(['ls-files', '--modified', '-z', ...pathspecs]))
  if (lookModified.length === 0) return []

  // With this setting, `diff` leaves out a file whose content is the same.
  const config: [string, string][] = [['diff.autoRefreshIndex', 'true']]
  const diff = await git.run(['diff', '--name-only', '--no-renames', '-z', ...pathspecs], {
    config,
  })
  const modified = new Set(splitNul(diff))
  return lookModified.filter(path => !modified.has(path))
}
