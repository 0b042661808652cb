// Lists the work that is not committed yet: staged, unstaged and untracked.
import {splitNul} from '../util/paths'
import type {Git} from './git'

/** A path that may differ from `HEAD`. */
export interface Edit {
  path: string
  /** Its entry in the index, with the mode in octal. In a conflict it is our side, which `git add` goes by. */
  indexed?: {mode: string; id: string}
  /** Where `git add` would take it from. It is the index if the disk has no further edit, or if git is told to ignore that. */
  from: 'disk' | 'index' | 'nowhere'
}

const STATUS = [
  'status',
  '--porcelain=v2',
  '-z',
  '--no-renames',
  '--untracked-files=all',
  '--ignore-submodules=dirty',
]

// The records are described under "Porcelain Format Version 2" in git-status(1).
const CHANGED =
  /^1 .(?<unstaged>.) \S+ \d+ (?<mode>\d+) (?<diskMode>\d+) \w+ (?<id>\w+) (?<path>.*)$/s
const UNMERGED = /^u .. \S+ \d+ (?<mode>\d+) \d+ (?<diskMode>\d+) \w+ (?<id>\w+) \w+ (?<path>.*)$/s
const NO_MODE = '000000'

/** A path comes twice after `git rm --cached`: first as deleted, then as untracked. */
export async function listEdits(git: Git, pathspecs: string[] = []): Promise<Edit[]> {
  const output = await git.run([...STATUS, ...pathspecs])

  const edits: Edit[] = []
  for (const record of splitNul(output)) {
    const edit = record.startsWith('? ') ? untrackedEdit(record.slice(2)) : trackedEdit(record)
    if (edit) edits.push(edit)
  }
  return edits
}

function untrackedEdit(path: string): Edit | undefined {
  const isOtherRepository = path.endsWith('/')
  return isOtherRepository ? undefined : {path, from: 'disk'}
}

/** Undefined for a header, which a setting such as `status.showStash` can add. */
function trackedEdit(record: string): Edit | undefined {
  const fields = (CHANGED.exec(record) ?? UNMERGED.exec(record))?.groups
  if (!fields) return undefined

  const {path = '', unstaged, mode = NO_MODE, diskMode, id = ''} = fields
  const indexed = mode === NO_MODE ? undefined : {mode, id}
  if (unstaged === '.') return {path, indexed, from: indexed ? 'index' : 'nowhere'}
  return {path, indexed, from: diskMode === NO_MODE ? 'nowhere' : 'disk'}
}
