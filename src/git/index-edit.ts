// Gives index entries another blob or mode, and leaves all else about them as it was.
import {existsSync} from 'node:fs'
import {basename, dirname, join} from 'node:path'
import {MODE_NUMBERS} from '../util/content'
import {encodeBytes, splitNul} from '../util/paths'
import type {Git, GitCall} from './git'
import type {BlobEntry} from './listings'

export interface IndexEdit extends BlobEntry {
  /** The blob that the edit starts from. An entry that has another is left alone. */
  was: string
}

// Left sparse, the index would get the new entry beside that of its folder. Git makes it sparse again at its next write.
const config: GitCall['config'] = [['index.sparse', 'false']]

export async function editIndex(git: Git, edits: IndexEdit[]): Promise<void> {
  if (edits.length === 0) return
  await editOne(git, edits, {})
  // `git commit PATH` runs its hooks on a temporary index. The one that it installs afterwards waits in the lock.
  const current = git.env.GIT_INDEX_FILE ?? ''
  const next = join(dirname(current), 'index.lock')
  if (/^next-index-\d+\.lock$/.test(basename(current)) && existsSync(next))
    await editOne(git, edits, {GIT_INDEX_FILE: next})
}

async function editOne(git: Git, edits: IndexEdit[], variables: Record<string, string>): Promise<void> {
  const byPath = new Map(edits.map(edit => [edit.path, edit]))
  const tagged = splitNul(await git.run(['ls-files', '-v', '-s', '-z'], {variables})).flatMap(record => {
    const tab = record.indexOf('\t')
    const edit = byPath.get(record.slice(tab + 1))
    const [tag = '', , id, stage] = edit ? record.slice(0, tab).split(' ') : []
    return edit && edit.was === id && stage === '0' ? [{...edit, tag}] : []
  })
  const update = async (options: string[], records: string[]): Promise<void> => {
    const input = encodeBytes(records.map(record => `${record}\0`).join(''))
    if (records.length > 0) await git.run(['update-index', '-z', ...options], {input, variables, config})
  }
  await update(
    ['--index-info'],
    tagged.map(({path, mode, id}) => `${MODE_NUMBERS[mode]} ${id}\t${path}`),
  )
  // That made new entries, without their flags. `S` is skip-worktree, and lower case is assume-unchanged.
  for (const [flag, tags] of Object.entries({'--skip-worktree': /s/i, '--assume-unchanged': /[a-z]/}))
    await update(
      [flag, '--stdin'],
      tagged.flatMap(({path, tag}) => (tags.test(tag) ? [path] : [])),
    )
}
