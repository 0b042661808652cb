// Writes blobs, commits and index entries. `fast-import` needs no work tree, runs no filter, and can
// build a commit without the blobs that it leaves unchanged.
import {existsSync} from 'node:fs'
import {basename, dirname, join} from 'node:path'
import {MODE_NUMBERS, type Mode} from '../util/content'
import {encodeBytes, gitQuoted, keyedByPath, pathsOf, splitNul} from '../util/paths'
import type {Git, GitCall} from './git'
import {diffCommits} from './history'
import type {BlobEntry} from './listings'

interface Plan {
  parent: string
  files: {path: string; mode: Mode; bytes: Buffer}[]
}

/** People are written as `Name <email>`. */
type NewCommit = Plan & Record<'message' | 'author' | 'committer', string>

function data(bytes: Buffer): (Buffer | string)[] {
  return [`data ${bytes.length}\n`, bytes, '\n']
}

export async function writeBlobs(git: Git, blobs: {bytes: Buffer}[]): Promise<string[]> {
  // `get-mark` prints each id at once, so one mark serves them all.
  const input = blobs.flatMap(({bytes}) => ['blob\nmark :1\n', ...data(bytes), 'get-mark :1\n'])
  return blobs.length > 0 ? (await git.line(['fast-import', '--quiet'], {input})).split('\n') : []
}

/** Returns the commit's id. Only for a repository of eolint's own: it moves a ref there. */
export function writeCommit(git: Git, commit: NewCommit): Promise<string> {
  const {parent, message, author, committer, files} = commit
  const when = `${Math.floor(Date.now() / 1000)} +0000`
  const input = [
    `commit refs/eolint/fix\nmark :1\nauthor ${author} ${when}\ncommitter ${committer} ${when}\n`,
    ...data(Buffer.from(message)),
    `from ${parent}\n`,
    ...files.flatMap(({path, mode, bytes}) => [
      `M ${MODE_NUMBERS[mode]} inline ${gitQuoted(path)}\n`,
      ...data(bytes),
    ]),
    '\nget-mark :1\n',
  ]
  // Where git ignores case, it would take `readme.txt` for an existing `README.txt`.
  return git.line(['fast-import', '--quiet', '--force'], {
    input,
    config: [['core.ignorecase', 'false']],
  })
}

/** A path at which `commit` does not differ from its parent exactly as planned, if there is one. */
export async function firstUnplanned(
  git: Git,
  commit: string,
  plan: Plan,
): Promise<string | undefined> {
  const {parent, files} = plan
  const ids = await writeBlobs(git, files)
  const planned = new Map(
    files.map(({path, mode}, at) => [path, `${MODE_NUMBERS[mode]} ${ids[at]}`]),
  )
  for (const {path, now} of await diffCommits(git, parent, commit)) {
    if (!now || planned.get(path) !== `${MODE_NUMBERS[now.mode]} ${now.id}`) return path
    planned.delete(path)
  }
  return [...planned.keys()][0]
}

/** Makes `git commit -a` and `git diff` include an untracked file, without staging its content. */
export async function intendToAdd(git: Git, path: string): Promise<void> {
  const options = ['--intent-to-add', '--force', '--pathspec-from-file=-', '--pathspec-file-nul']
  for (const variables of indexesOf(git)) {
    await git.run(['add', ...options], {input: encodeBytes(`:(literal)${path}`), variables})
  }
}

interface IndexEdit extends BlobEntry {
  /** The blob that the edit starts from. An entry that has another is left alone. Absent for a new file. */
  was?: string
}

// Left sparse, the index would get the new entry beside that of its folder. Git makes it sparse again at its next write.
const FULL_INDEX: GitCall['config'] = [['index.sparse', 'false']]

/** Gives index entries another blob or mode, and keeps their flags. */
export async function editIndex(git: Git, edits: IndexEdit[]): Promise<void> {
  if (edits.length > 0) {
    for (const variables of indexesOf(git)) await editIndexFile(git, edits, variables)
  }
}

/** `git commit PATH` runs its hooks on a temporary index. The index that it installs afterwards is in index.lock. */
function indexesOf(git: Git): Record<string, string>[] {
  const current = git.env.GIT_INDEX_FILE ?? ''
  const next = join(dirname(current), 'index.lock')
  const isTemporary = /^next-index-\d+\.lock$/.test(basename(current)) && existsSync(next)
  return isTemporary ? [{}, {GIT_INDEX_FILE: next}] : [{}]
}

async function editIndexFile(
  git: Git,
  edits: IndexEdit[],
  variables: Record<string, string>,
): Promise<void> {
  const byPath = keyedByPath(edits)
  const tagged = splitNul(await git.run(['ls-files', '-v', '-s', '-z'], {variables})).flatMap(
    record => {
      const tab = record.indexOf('\t')
      const edit = byPath.get(record.slice(tab + 1))
      const [tag = '', , id, stage] = edit ? record.slice(0, tab).split(' ') : []
      if (edit && stage !== '0') byPath.delete(edit.path)
      return edit && edit.was === id && stage === '0' ? [{...edit, tag}] : []
    },
  )
  const added = [...byPath.values()].filter(({was}) => was === undefined)
  const update = async (options: string[], records: string[]): Promise<void> => {
    const input = encodeBytes(records.map(record => `${record}\0`).join(''))
    if (records.length > 0) {
      await git.run(['update-index', '-z', ...options], {input, variables, config: FULL_INDEX})
    }
  }
  const records = [...tagged, ...added].map(
    ({path, mode, id}) => `${MODE_NUMBERS[mode]} ${id}\t${path}`,
  )
  await update(['--add', '--index-info'], records)
  // That made new entries, without their flags. `S` is skip-worktree, and lower case is assume-unchanged.
  for (const [flag, tags] of Object.entries({
    '--skip-worktree': /s/i,
    '--assume-unchanged': /[a-z]/,
  })) {
    await update([flag, '--stdin'], pathsOf(tagged.filter(({tag}) => tags.test(tag))))
  }
}
