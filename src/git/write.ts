// Writes blobs, index entries and commits. `fast-import` needs no work tree, runs no filter, and can
// build a commit without the blobs that it leaves unchanged.
import {MODE_NUMBERS, type Mode} from '../base/content'
import {encodeBytes, gitQuoted} from '../base/paths'
import type {Git} from './git'
import type {BlobEntry} from './listings'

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

export async function updateIndex(git: Git, entries: BlobEntry[]): Promise<void> {
  if (entries.length === 0) return
  const records = entries.map(({path, mode, id}) => `${MODE_NUMBERS[mode]} ${id}\t${path}\0`)
  await git.run(['update-index', '-z', '--index-info'], {input: encodeBytes(records.join(''))})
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
  return git.line(['fast-import', '--quiet', '--force'], {input})
}
