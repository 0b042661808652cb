// Writes blobs and commits. `fast-import` needs no work tree, runs no filter, and can
// build a commit without the blobs that it leaves unchanged.
import {MODE_NUMBERS, type Mode} from '../util/content'
import {gitQuoted} from '../util/paths'
import type {Git} from './git'
import {parseDifferences} from './listings'

export interface NewCommit {
  parent: string
  message: string
  /** As `Name <email>`. */
  author: string
  committer: string
  files: {path: string; mode: Mode; bytes: Buffer}[]
}

function data(bytes: Buffer): (Buffer | string)[] {
  return [`data ${bytes.length}\n`, bytes, '\n']
}

export async function writeBlobs(git: Git, blobs: Buffer[]): Promise<string[]> {
  if (blobs.length === 0) return []
  const input = blobs.flatMap((bytes, index) => [
    `blob\nmark :${index + 1}\n`,
    ...data(bytes),
    `get-mark :${index + 1}\n`,
  ])
  return (await git.line(['fast-import', '--quiet'], {input})).split('\n')
}

/** Returns the commit's id. Only for a repository of eolint's own: it moves a ref there. */
export function writeCommit(
  git: Git,
  {parent, message, author, committer, files}: NewCommit,
): Promise<string> {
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
  return git.line(['fast-import', '--quiet', '--force'], {input, config: [['core.ignorecase', 'false']]})
}

/** A path at which `commit` does not differ from its parent exactly as planned, if there is one. */
export async function firstUnplanned(
  git: Git,
  commit: string,
  {parent, files}: Pick<NewCommit, 'parent' | 'files'>,
): Promise<string | undefined> {
  const ids = await writeBlobs(
    git,
    files.map(({bytes}) => bytes),
  )
  const planned = new Map(files.map(({path, mode}, at) => [path, `${MODE_NUMBERS[mode]} ${ids[at]}`]))
  const raw = await git.run(['diff-tree', '-r', '--raw', '-z', '--no-abbrev', '--no-renames', parent, commit])
  for (const {path, now} of parseDifferences(raw)) {
    if (!now || planned.get(path) !== `${MODE_NUMBERS[now.mode]} ${now.id}`) return path
    planned.delete(path)
  }
  return [...planned.keys()][0]
}
