// Changes entries in the index, without reading or writing the files on disk.
import {existsSync} from 'node:fs'
import {basename, dirname, join} from 'node:path'
import {MODE_NUMBERS} from '../util/content'
import {joinNul, keyedByPath, pathsOf, splitNul} from '../util/paths'
import type {Git, GitCall} from './git'
import {pathspecsFor} from './pathspecs'
import type {BlobEntry} from './snapshots/snapshot'

export interface IndexEdit extends BlobEntry {
  /** The blob that the edit starts from, or none for a new file. An entry that has another is left alone. */
  previousId: string | undefined
}

/** The variables that point git at one index file. */
type IndexVariables = Record<string, string>

/** `tag` is the letter by which `ls-files -v` shows an entry's flags. */
type TaggedEdit = IndexEdit & {tag: string}

const FLAGS = [
  {option: '--skip-worktree', tags: /s/i},
  {option: '--assume-unchanged', tags: /[a-z]/},
]

// Left sparse, the index would get the new entry beside that of its folder. Git makes it sparse again at its next write.
const FULL_INDEX: GitCall['config'] = [['index.sparse', 'false']]

/** Gives index entries another blob or mode, and keeps their flags. */
export async function editIndex(git: Git, edits: IndexEdit[]): Promise<void> {
  if (edits.length === 0) return

  for (const variables of indexesOf(git)) {
    await editIndexFile(git, edits, variables)
  }
}

/** `git commit PATH` runs its hooks on a temporary index. The index that it installs afterwards is in index.lock. */
function indexesOf(git: Git): IndexVariables[] {
  const current = git.env.GIT_INDEX_FILE ?? ''
  const next = join(dirname(current), 'index.lock')
  const isTemporary = /^next-index-\d+\.lock$/.test(basename(current))
  if (isTemporary && existsSync(next)) return [{}, {GIT_INDEX_FILE: next}]
  return [{}]
}

async function editIndexFile(
  git: Git,
  edits: IndexEdit[],
  variables: IndexVariables,
): Promise<void> {
  const pathspecs = pathspecsFor(pathsOf(edits)) ?? []
  const listing = await git.run(['ls-files', '-v', '-s', '-z', ...pathspecs], {variables})
  const {replacements, additions} = applicableEdits(edits, splitNul(listing))

  const records = [...replacements, ...additions].map(indexInfoOf)
  await updateIndex(git, ['--add', '--index-info'], records, variables)

  // That made new entries, without their flags.
  for (const {option, tags} of FLAGS) {
    const flagged = replacements.filter(({tag}) => tags.test(tag))
    await updateIndex(git, [option, '--stdin'], pathsOf(flagged), variables)
  }
}

/** Leaves out an edit to a path that is unmerged or has another blob. The records look like `TAG MODE ID STAGE\tPATH`. */
function applicableEdits(
  edits: IndexEdit[],
  records: string[],
): {replacements: TaggedEdit[]; additions: IndexEdit[]} {
  const byPath = keyedByPath(edits)
  const replacements: TaggedEdit[] = []
  for (const record of records) {
    const tab = record.indexOf('\t')
    const edit = byPath.get(record.slice(tab + 1))
    if (!edit) continue

    const [, , id, stage] = record.slice(0, tab).split(' ')
    if (stage !== '0') byPath.delete(edit.path)
    else if (id === edit.previousId) replacements.push({...edit, tag: record.charAt(0)})
  }

  const additions = [...byPath.values()].filter(({previousId}) => previousId === undefined)
  return {replacements, additions}
}

function indexInfoOf({path, mode, id}: BlobEntry): string {
  return `${MODE_NUMBERS[mode]} ${id}\t${path}`
}

async function updateIndex(
  git: Git,
  options: string[],
  records: string[],
  variables: IndexVariables,
): Promise<void> {
  if (records.length === 0) return

  const input = joinNul(records)
  await git.run(['update-index', '-z', ...options], {input, variables, config: FULL_INDEX})
}
