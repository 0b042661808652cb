// Makes the commit that `git add --all` and `git commit` would make, so that uncommitted work can be checked like any
// other change. Its objects and its index are in a temporary folder: nothing is written to the repository.
import {mkdirSync} from 'node:fs'
import {delimiter, join} from 'node:path'
import {compact} from '../../util/collections'
import {MODE_NUMBERS} from '../../util/content'
import {orFailure} from '../../util/errors'
import {LIMITS} from '../../util/limits'
import {gitQuoted, joinNul, pathsOf} from '../../util/paths'
import {Git, type ConfigEntry, type GitCall} from '../git'
import {readCommits} from '../history'
import {parseIndexListing} from '../listings'
import {prefetcher} from '../partial-clone'
import {mergeHeads, type Repository} from '../repository'
import {withFile} from '../snapshots/files'
import type {BlobEntry} from '../snapshots/snapshot'
import type {Edit} from '../status'

export interface Draft {
  id: string
  /** `HEAD`, and whatever is being merged into it. Before the first commit, it is an empty commit. */
  parents: string[]
}

const PRIVATE_WRITES: ConfigEntry[] = [
  // These would refuse a file, skip it, or write beside the real index.
  ['core.safecrlf', 'false'],
  ['core.ignoreStat', 'false'],
  ['core.sparseCheckout', 'false'],
  ['core.splitIndex', 'false'],
  // Nothing here outlives the run.
  ['core.fsync', 'none'],
  ['core.looseCompression', '1'],
  ['fastimport.unpackLimit', '0'],
]

const BRANCH = 'refs/eolint/draft'
const COMMITTER = 'committer eolint <eolint> 0 +0000\n'

export class Drafts {
  /** The repository with the drafts in it. Only for reading: git would not store an object that a draft has. */
  readonly repository: Repository
  private readonly objects: string
  private count = 0

  /** `folder` is empty. The caller removes it, after `close`. */
  constructor(
    private readonly real: Repository,
    private readonly folder: string,
  ) {
    this.objects = join(folder, 'objects')
    mkdirSync(join(this.objects, 'pack'), {recursive: true})

    const git = new Git(real.git.cwd, {...real.git.env, ...this.withAlternate(this.objects)})
    this.repository = {...real, git}
    if (real.prefetch) this.repository.prefetch = prefetcher(git)
  }

  async commit(edits: Edit[]): Promise<Draft> {
    const fromDisk = edits.filter(({from}) => from === 'disk')
    const storable = fromDisk.filter(edit => this.canStore(edit))
    const [stored, parentCommits] = await Promise.all([
      this.store(storable),
      readCommits(this.repository.git, ['HEAD', ...mergeHeads(this.real)]),
    ])

    const parents = compact(parentCommits).map(({id}) => id)
    if (parents.length === 0) parents.push(await this.importCommit([]))

    const parentLines = parents.map((id, index) => `${index === 0 ? 'from' : 'merge'} ${id}\n`)
    const id = await this.importCommit([...parentLines, ...fileCommands(edits, stored)])
    return {id, parents}
  }

  /** Windows cannot remove a pack that git has open. */
  close(): Promise<void> {
    return this.repository.git.closeSessions()
  }

  /** A huge file would fill the temporary folder, and an unreadable one would stop git. */
  private canStore({path}: Edit): boolean {
    const root = this.real.git.cwd
    const size = orFailure(() => withFile(root, path, ({stats}) => stats.size))
    if (typeof size === 'object') return false
    return typeof size === 'string' || size <= LIMITS.fixInMemoryBytes
  }

  /** Adds the files to an index that holds only their own entries, which decide how git converts them. */
  private async store(edits: Edit[]): Promise<BlobEntry[]> {
    if (edits.length === 0) return []

    this.count++
    const indexFile = join(this.folder, `index-${this.count}`)

    const entries: string[] = []
    for (const {path, indexed} of edits) {
      if (indexed) entries.push(`${indexed.mode} ${indexed.id}\t${path}`)
    }
    if (entries.length > 0) {
      await this.write(['update-index', '-z', '--index-info'], joinNul(entries), indexFile)
    }

    // `--remove` is for a file that is deleted meanwhile.
    const add = ['update-index', '-z', '--add', '--remove', '--replace', '--stdin']
    await this.write(add, joinNul(pathsOf(edits)), indexFile)
    return parseIndexListing(await this.write(['ls-files', '-t', '-s', '-z'], '', indexFile))
  }

  private async importCommit(commands: string[]): Promise<string> {
    // After the `reset`, git does not create the branch.
    const stream = `commit ${BRANCH}\nmark :1\n${COMMITTER}data 0\n${commands.join('')}\nget-mark :1\nreset ${BRANCH}\n\n`
    const output = await this.write(['fast-import', '--quiet'], stream)
    return output.toString().trim()
  }

  private write(args: string[], input: GitCall['input'], indexFile?: string): Promise<Buffer> {
    const {git, commonDirectory} = this.real
    const realObjects = git.env.GIT_OBJECT_DIRECTORY ?? join(commonDirectory, 'objects')
    const variables = {
      ...this.withAlternate(realObjects),
      GIT_OBJECT_DIRECTORY: this.objects,
      GIT_INDEX_FILE: indexFile ?? join(this.folder, 'no-index'),
    }
    // Where git ignores case, `fast-import` would turn a rename to another case into nothing.
    const exactCase: ConfigEntry[] = indexFile ? [] : [['core.ignorecase', 'false']]
    return git.run(args, {input, variables, config: [...PRIVATE_WRITES, ...exactCase]})
  }

  private withAlternate(objects: string): NodeJS.ProcessEnv {
    const inherited = this.real.git.env.GIT_ALTERNATE_OBJECT_DIRECTORIES
    const folders = compact([gitQuoted(objects), inherited])
    return {GIT_ALTERNATE_OBJECT_DIRECTORIES: folders.join(delimiter)}
  }
}

/** Deletions come first, since a file may have become a folder. A later command for a path replaces an earlier one. */
function fileCommands(edits: Edit[], stored: BlobEntry[]): string[] {
  const storedPaths = new Set(pathsOf(stored))
  const deletions: string[] = []
  const additions: string[] = []
  for (const {path, from, indexed} of edits) {
    const name = gitQuoted(path)
    if (from === 'nowhere') {
      deletions.push(`D ${name}\n`)
    } else if (from === 'index' && indexed) {
      additions.push(`M ${indexed.mode} ${indexed.id} ${name}\n`)
    } else if (!storedPaths.has(path)) {
      // The check reads the disk, so the draft only has to show that the file changed.
      additions.push(`M ${MODE_NUMBERS.plain} inline ${name}\ndata 0\n`)
    }
  }

  for (const {path, mode, id} of stored) {
    additions.push(`M ${MODE_NUMBERS[mode]} ${id} ${gitQuoted(path)}\n`)
  }
  return deletions.concat(additions)
}
