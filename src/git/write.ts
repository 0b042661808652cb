// Writes blobs and commits. `fast-import` needs no work tree, runs no filter, and can
// build a commit without the blobs that it leaves unchanged.
import {MODE_NUMBERS, type Mode} from '../util/content'
import {gitQuoted, keyedByPath} from '../util/paths'
import type {Git} from './git'
import {diffCommits} from './history'
import type {BlobEntry} from './snapshots/snapshot'

interface CommitPlan {
  parent: string
  files: {path: string; mode: Mode; bytes: Buffer}[]
}

interface NewCommit extends CommitPlan {
  message: string
  /** Written as `Name <email>`, like the committer. */
  author: string
  committer: string
}

type ImportStream = (Buffer | string)[]

/** Writes each item's bytes as a blob, and gives the items back in order, with the ids of their blobs. */
export async function storeBlobs<Item extends {bytes: Buffer}>(
  git: Git,
  items: Item[],
): Promise<(Item & {id: string})[]> {
  if (items.length === 0) return []

  const input: ImportStream = []
  for (const {bytes} of items) {
    // `get-mark` prints each id at once, so one mark serves them all.
    input.push('blob\nmark :1\n', ...dataCommand(bytes), 'get-mark :1\n')
  }
  const output = await git.line(['fast-import', '--quiet'], {input})

  const ids = output.split('\n')
  return items.map((item, index) => {
    const id = ids[index]
    if (!id) throw new Error(`git wrote ${index} of ${items.length} blobs`)
    return {...item, id}
  })
}

/** Returns the commit's id. Only for a repository that eolint has made: it moves a ref there. */
export function writeCommit(git: Git, commit: NewCommit): Promise<string> {
  const time = `${Math.floor(Date.now() / 1000)} +0000`
  const input: ImportStream = [
    'commit refs/eolint/fix\n',
    'mark :1\n',
    `author ${commit.author} ${time}\n`,
    `committer ${commit.committer} ${time}\n`,
    ...dataCommand(Buffer.from(commit.message)),
    `from ${commit.parent}\n`,
  ]
  for (const {path, mode, bytes} of commit.files) {
    input.push(`M ${MODE_NUMBERS[mode]} inline ${gitQuoted(path)}\n`, ...dataCommand(bytes))
  }
  input.push('\nget-mark :1\n')

  return git.line(['fast-import', '--quiet', '--force'], {
    input,
    // Where git ignores case, it would take `readme.txt` for an existing `README.txt`.
    config: [['core.ignorecase', 'false']],
  })
}

function dataCommand(bytes: Buffer): ImportStream {
  return [`data ${bytes.length}\n`, bytes, '\n']
}

/** A path at which `commit` does not differ from its parent exactly as planned, if there is one. */
export async function firstUnplanned(
  git: Git,
  commit: string,
  plan: CommitPlan,
): Promise<string | undefined> {
  const unseen = keyedByPath(await storeBlobs(git, plan.files))
  for (const {path, now} of await diffCommits(git, plan.parent, commit)) {
    const planned = unseen.get(path)
    if (!now || !planned || !isSameInGit(now, planned)) return path
    unseen.delete(path)
  }

  const [missing] = unseen.keys()
  return missing
}

function isSameInGit(actual: BlobEntry, planned: BlobEntry): boolean {
  return actual.id === planned.id && MODE_NUMBERS[actual.mode] === MODE_NUMBERS[planned.mode]
}
