// The files on disk, in a git work tree or in a plain folder.
import {PLACEHOLDERS} from '../../analyze/content/fast-path'
import type {ContentInfo} from '../../analyze/content/scanner'
import {unique} from '../../util/collections'
import {toBuffer, isRegular, type Mode} from '../../util/content'
import {Failure, type FailureInfo} from '../../util/errors'
import {foldersAbove, keyedByPath, nameOf, pathsOf, splitNul} from '../../util/paths'
import {code} from '../../util/text'
import {runOnFiles, type Progress} from '../../util/threads'
import type {Git} from '../git'
import type {IndexEntry} from '../listings'
import {withPolicyPaths} from '../pathspecs'
import type {Repository} from '../repository'
import {readGitSettings} from '../settings'
import {CommitSnapshot, IndexSnapshot} from './blobs'
import {quickScanWork, scanWork} from './disk-scans'
import {hasExecutableBit, mayExist, namesIn, statInside, targetOf, walk, withFile} from './files'
import {Paths} from './paths'
import type {Entry, Observer, QuickScanRequest, Snapshot, Visitor, WorkTree} from './snapshot'

export interface DiskOptions {
  /** Paths that the user named. They are listed even if git ignores them. */
  named?: string[]
  trackedOnly?: boolean
  /** Reads from the index what a sparse checkout left off the disk. */
  readsSparse?: boolean
  /** Whether few files will be read, so that nothing should be listed before it is needed. */
  isLazy?: boolean
}

export class DiskSnapshot implements Snapshot {
  readonly isInGit: boolean
  readonly isOnDisk = true
  readonly unread: FailureInfo[] = []
  /** The files that a sparse checkout left off the disk, and that were read from the index. */
  readonly leftOut = new Set<string>()
  /** Whether the executable bit on disk means anything. */
  private readonly trustsModes: boolean
  private listing: Promise<Entry[]> | undefined
  private pathList: Promise<Paths> | undefined
  private untracked: Promise<string[]> | undefined

  private constructor(
    readonly root: string,
    private readonly options: DiskOptions,
    private readonly git?: Git,
    private readonly index?: IndexSnapshot,
    readonly workTree?: WorkTree,
  ) {
    this.isInGit = workTree !== undefined
    this.trustsModes = workTree?.settings.trustsFileMode ?? process.platform !== 'win32'
  }

  static async open(
    root: string,
    repository: Repository | undefined,
    options: DiskOptions,
  ): Promise<DiskSnapshot> {
    if (!repository) return new DiskSnapshot(root, options)

    const {git} = repository
    const {named = [], isLazy, trackedOnly} = options
    const index = new IndexSnapshot(repository)
    // The slow ones start first.
    const tracked = isLazy ? index.find(withPolicyPaths(named)) : index.list()
    const untracked = isLazy || trackedOnly ? undefined : listUntracked(git)
    const [settings] = await Promise.all([readGitSettings(repository), tracked, untracked])

    const workTree: WorkTree = {settings, index}
    if (settings.attributeTree) {
      workTree.attributeSource = new CommitSnapshot(repository, settings.attributeTree)
    }
    const disk = new DiskSnapshot(root, options, git, index, workTree)
    disk.untracked = untracked
    return disk
  }

  list(): Promise<Entry[]> {
    this.listing ??= this.listEntries()
    return this.listing
  }

  paths(): Promise<Paths> {
    this.pathList ??= this.listPaths()
    return this.pathList
  }

  /** The entries of the named paths, if each is a file. For anything else it takes `list` to tell what they stand for. */
  async namedFiles(): Promise<Entry[] | undefined> {
    const {named, isLazy} = this.options
    if (!named || !isLazy) return undefined

    const paths = unique(named).sort()
    const entries = await this.find(paths)
    if (entries.length < paths.length) return undefined

    // Git may track it under another spelling.
    const mayBeMisspelt = this.workTree?.settings.ignoresCase && entries.some(({id}) => !id)
    return mayBeMisspelt ? undefined : entries
  }

  async withNames(names: string[]): Promise<string[]> {
    const hasName = (path: string): boolean => names.includes(nameOf(path))
    const paths = pathsOf(await this.list())
    if (!this.index) return paths.filter(hasName)

    // These may lead to no file, so looking on the disk would miss them.
    const tracked = await this.index.list()
    const unusual = tracked.filter(({mode, state}) => mode === 'symlink' || state === 'sparse')
    const untracked = await this.untrackedPaths()
    const found = pathsOf(unusual).concat(untracked).filter(hasName)

    for (const folder of foldersAbove(paths)) {
      for (const name of names) {
        const path = folder + name
        if (mayExist(this.root, path)) found.push(path)
      }
    }
    return found
  }

  async find(paths: string[]): Promise<Entry[]> {
    const tracked = keyedByPath(await this.index?.find(paths))
    const found: Entry[] = []
    for (const path of paths) {
      const entry = this.findOnDisk(path, tracked.get(path))
      if (entry) found.push(entry)
    }
    return found
  }

  async children(folders: string[]): Promise<Map<string, Entry[]>> {
    const found = new Map<string, Entry[]>()
    for (const folder of folders) {
      const names = namesIn(this.root, folder)
      const entries = names.map(name => untrackedEntry(folder + name))
      found.set(folder, entries)
    }
    return found
  }

  async quickScan<Item extends Entry>(
    entries: Item[],
    observe: Observer<Item>,
    {needsExactType, progress}: QuickScanRequest = {},
  ): Promise<void> {
    const sparse: (Entry & {original: Item; index: number})[] = []
    const context = {root: this.root, trustsModes: this.trustsModes, needsExactType}

    await runOnFiles(
      quickScanWork,
      context,
      entries,
      (answer, entry, index) => {
        if (typeof answer === 'number') {
          observe(this.withDiskMode(entry, 'plain'), PLACEHOLDERS[answer], index)
        } else if (answer === 'symlink') {
          observe({...entry, mode: 'symlink'}, undefined, index)
        } else if (answer === 'absent') {
          if (this.readsFromIndex(entry)) sparse.push({...entry, original: entry, index})
        } else if ('problem' in answer) {
          this.unread.push(answer)
        } else {
          const diskMode = answer.isExecutable ? 'executable' : 'plain'
          observe(this.withDiskMode(entry, diskMode), answer.info, index)
        }
      },
      progress,
    )

    for (const {path} of sparse) this.leftOut.add(path)
    await this.index?.quickScan(
      sparse,
      ({original, index}, info) => observe(original, info, index),
      {needsExactType},
    )
  }

  async scanEach<Item extends Entry>(
    entries: Item[],
    progress?: Progress,
  ): Promise<Map<Item, ContentInfo>> {
    const sparse = entries.filter(({path}) => this.leftOut.has(path))
    const found = (await this.index?.scanEach(sparse)) ?? new Map<Item, ContentInfo>()

    await runOnFiles(
      scanWork,
      this.root,
      entries,
      (answer, entry) => {
        if (found.has(entry)) return
        if (typeof answer === 'string') {
          const problem = `${code(entry.path)} was removed while it was being read`
          throw new Failure(problem, 'Run eolint again.')
        }
        if ('problem' in answer) throw new Failure(answer.problem, answer.remedy)
        found.set(entry, answer)
      },
      progress,
    )
    return found
  }

  /** A file that a sparse checkout left out is read from the index, as git reads its attributes. */
  async read<Item extends Entry>(
    entries: Item[],
    limit: number,
    visit: Visitor<Item>,
  ): Promise<void> {
    const absent: Item[] = []
    for (const entry of entries) {
      const outcome = withFile(this.root, entry.path, ({content, stats}) => {
        const bytes = stats.size <= limit ? toBuffer(content) : undefined
        visit(entry, bytes, stats.size)
      })
      if (outcome === 'absent' && entry.id) absent.push(entry)
    }
    await this.index?.read(absent, limit, visit)
  }

  async targetsOf<Item extends Entry>(entries: Item[]): Promise<Map<Item, string>> {
    const targets = new Map<Item, string>()
    for (const entry of entries) {
      const target = targetOf(this.root, entry.path)
      if (target !== undefined) targets.set(entry, target)
    }
    return targets
  }

  private async untrackedPaths(): Promise<string[]> {
    if (!this.git || this.options.trackedOnly) return []
    this.untracked ??= listUntracked(this.git)
    return this.untracked
  }

  private async listPaths(): Promise<Paths> {
    const named = this.listing ? undefined : await this.namedFiles()
    if (!this.index || !named) return Paths.of(pathsOf(await this.list()))

    const [tracked, untracked] = await Promise.all([this.index.paths(), this.untrackedPaths()])
    // The first `has` groups all the names, and a file with a blob is tracked.
    const ignored = pathsOf(named.filter(({id, path}) => !id && !tracked.has(path)))
    return Paths.of(unique(untracked.concat(ignored)), tracked)
  }

  private async listEntries(): Promise<Entry[]> {
    const [tracked = [], untracked] = await Promise.all([this.index?.list(), this.untrackedPaths()])
    const entries = tracked.map(entry => this.trackedEntry(entry))

    for (const path of untracked) {
      // Git lists a repository inside this one as a folder.
      if (path.endsWith('/')) entries.push({path: path.slice(0, -1), mode: 'submodule'})
      else entries.push(untrackedEntry(path))
    }

    if (!this.options.trackedOnly) this.addNamedFiles(entries)
    return entries
  }

  /** Walks each named path of which git lists nothing. Outside git, the default is the root. */
  private addNamedFiles(entries: Entry[]): void {
    const named = new Set(this.options.named ?? (this.isInGit ? [] : ['']))
    if (named.size === 0) return

    for (const {path} of entries) named.delete(path)
    if (named.size === 0) return

    const folders = this.isInGit ? foldersAbove(pathsOf(entries)) : new Set<string>()
    const unlisted = [...named].filter(path => !folders.has(path === '' ? '' : `${path}/`))
    if (unlisted.length === 0) return

    const files = new Set(pathsOf(entries))
    for (const start of unlisted) {
      for (const path of walk(this.root, start)) {
        if (!files.has(path)) entries.push(untrackedEntry(path))
        files.add(path)
      }
    }
  }

  /** For most files it is the index's entry itself, which saves memory. */
  private trackedEntry(tracked: IndexEntry): Entry {
    const isUnmerged = tracked.state === 'unmerged'
    // Where git can make symlinks, the disk says whether the path still is one.
    const mayBeFileNow = tracked.mode === 'symlink' && this.workTree?.settings.hasSymlinks
    if (!mayBeFileNow && !isUnmerged) return tracked

    return {
      path: tracked.path,
      mode: mayBeFileNow ? 'plain' : tracked.mode,
      id: isUnmerged ? undefined : tracked.id,
    }
  }

  private findOnDisk(path: string, tracked: IndexEntry | undefined): Entry | undefined {
    const stats = statInside(this.root, path)
    const entry = tracked ? this.trackedEntry(tracked) : untrackedEntry(path)
    if (stats?.isSymbolicLink()) return {...entry, mode: 'symlink'}
    if (!isRegular(entry.mode)) return entry

    if (stats?.isFile()) {
      const diskMode = hasExecutableBit(stats) ? 'executable' : 'plain'
      return {...entry, mode: this.modeOf(entry, diskMode)}
    }
    return tracked?.state === 'sparse' ? entry : undefined
  }

  /** Where git does not trust the disk, the mode in the index is all that is known. */
  private modeOf(entry: Entry, diskMode: Mode): Mode {
    if (this.trustsModes) return diskMode
    return this.isInGit ? entry.mode : 'unknown'
  }

  /** Copies the entry only if its mode was wrong. */
  private withDiskMode<Item extends Entry>(entry: Item, diskMode: Mode): Item {
    const mode = this.modeOf(entry, diskMode)
    return mode === entry.mode ? entry : {...entry, mode}
  }

  private readsFromIndex(entry: Entry): boolean {
    if (!this.options.readsSparse) return false
    return 'state' in entry && entry.state === 'sparse'
  }
}

async function listUntracked(git: Git): Promise<string[]> {
  const output = await git.run(['ls-files', '-o', '--exclude-standard', '-z'])
  return splitNul(output)
}

function untrackedEntry(path: string): Entry {
  return {path, mode: 'plain', id: undefined}
}
