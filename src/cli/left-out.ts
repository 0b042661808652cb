// `--base` checks commits, so its "No problems" says nothing of the edits on disk.
import {statSync} from 'node:fs'
import {join} from 'node:path'
import {readCommits} from '../git/history'
import {pathspecsFor} from '../git/pathspecs'
import type {Repository} from '../git/repository'
import type {Source} from '../git/snapshots/source'
import {listEdits} from '../git/status'
import {unique} from '../util/collections'
import {ifFailure} from '../util/errors'
import {pathsOf} from '../util/paths'
import {counted} from '../util/text'
import {isForPeople, type Flags} from './flags'
import type {Request} from './request'
import {namesOnlyFiles} from './workspace'

// About 10,000 files. Git looks at every file to find the edits, which past this takes longer than the check.
const LARGE_INDEX_BYTES = 1024 * 1024

/**
 * Says how many of the selected files have uncommitted edits that a check of `source` leaves out, if any do.
 * In a large tree it does not look, and always says that edits are left out.
 */
export async function leftOutNote(request: Request, source: Source): Promise<string | undefined> {
  const {workspace, flags, options} = request
  const {repository, named} = workspace
  if (!repository?.workTree || !checksOnlyCommits(flags)) return undefined

  const {git} = repository
  if (flags.head !== undefined) {
    const [head, checkedOut] = await readCommits(git, [flags.head, 'HEAD'])
    if (head?.id !== checkedOut?.id) return undefined
  }

  if (hasLargeIndex(repository) && !namesOnlyFiles(workspace)) {
    return 'Uncommitted edits, if there are any, were left out; `--uncommitted` includes them.'
  }

  // Commits can be checked even if the index cannot be read.
  const edits = await listEdits(git, named && pathspecsFor(named)).catch(ifFailure([]))
  const present = unique(pathsOf(edits.filter(({from}) => from !== 'nowhere')))
  const selected = present.filter(path => options.selects?.(path) ?? true)

  // `fix` reads the files of the range from the disk.
  const readFromDisk = new Set(source.snapshot.isOnDisk ? pathsOf(source.changed ?? []) : [])
  const count = selected.filter(path => !readFromDisk.has(path)).length
  if (count === 0) return undefined
  return `Uncommitted edits to ${counted(count, 'file')} were left out; \`--uncommitted\` includes them.`
}

function hasLargeIndex({gitDirectory}: Repository): boolean {
  const stats = statSync(join(gitDirectory, 'index'), {throwIfNoEntry: false})
  return stats !== undefined && stats.size > LARGE_INDEX_BYTES
}

function checksOnlyCommits(flags: Flags): boolean {
  if (flags.base === undefined || flags.uncommitted || flags.eachCommit) return false
  // With `--output`, the terminal gets the text report whatever the format.
  return isForPeople(flags) || flags.output !== undefined
}
