// The files on disk, in a git work tree or in a plain folder.
import {isPlaceholder, PLACEHOLDERS, QuickScanner} from '../../analyze/content/fast-path'
import {scan, type ContentInfo} from '../../analyze/content/scanner'
import {collect, isRegular, type Mode} from '../../util/content'
import {Failure, type FailureInfo} from '../../util/errors'
import {foldersAbove, keyedByPath, nameOf, pathsOf, splitNul} from '../../util/paths'
import {code} from '../../util/text'
import {runJob, type Job, type Progress} from '../../util/threads'
import type {IndexEntry} from '../listings'
import type {Repository} from '../repository'
import {readGitSettings} from '../settings'
import {CommitSnapshot, IndexSnapshot} from './blobs'
import {
  hasExecutableBit,
  mayExist,
  namesIn,
  statInside,
  targetOf,
  walk,
  withFile,
  type OpenFile,
  type Unopened,
} from './files'
import {
  Paths,
  type Entry,
  type Observer,
  type Snapshot,
  type Visitor,
  type WorkTree,
} from './source'

export interface DiskOptions {
  /** Paths that the user named. They are listed even if git ignores them. */
  named?: string[]
  trackedOnly?: boolean
  /** Reads from the index what a sparse checkout left off the disk. */
  readsSparse?: boolean
}

export class DiskSnapshot implements Snapshot {
  readonly isInGit: boolean
  readonly isOnDisk = true
  readonly unread: FailureInfo[] = []
  /** Whether the executable bit on disk means anything. */
  private readonly trustsModes: boolean
  /** The files that were read from the index. */
  readonly leftOut = new Set<string>()
  private listing: Promise<Entry[]> | undefined
  private pathList: Paths | undefined

  private constructor(
    readonly root: string,
    private readonly options: DiskOptions,
    private readonly index: IndexSnapshot | undefined,
    private readonly untracked: string[],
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
    if (!repository) return new DiskSnapshot(root, options, undefined, [])
    const index = new IndexSnapshot(repository)
    const others = options.trackedOnly
      ? undefined
      : repository.git.run(['ls-files', '-o', '--exclude-standard', '-z'])
    const [settings, untracked] = await Promise.all([
      readGitSettings(repository),
      others,
      index.list(),
    ])
    const tree = settings.attributeTree
    const attributeSource = tree ? new CommitSnapshot(repository, tree) : undefined
    const workTree = {settings, index, attributeSource}
    return new DiskSnapshot(root, options, index, untracked ? splitNul(untracked) : [], workTree)
  }

  list(): Promise<Entry[]> {
    return (this.listing ??= this.listAll())
  }

  async paths(): Promise<Paths> {
    return (this.pathList ??= new Paths(pathsOf(await this.list())))
  }

  async withNames(names: string[]): Promise<string[]> {
    const [entries, tracked] = [await this.list(), (await this.index?.list()) ?? []]
    // These may lead to no file, so looking for one would miss them.
    const unusual = tracked.filter(({mode, state}) => mode === 'symlink' || state === 'sparse')
    const listed = this.isInGit ? pathsOf(unusual).concat(this.untracked) : pathsOf(entries)
    const found = listed.filter(path => names.includes(nameOf(path)))
    for (const folder of this.isInGit ? foldersAbove(pathsOf(entries)) : []) {
      for (const name of names) if (mayExist(this.root, folder + name)) found.push(folder + name)
    }
    return found
  }

  private async listAll(): Promise<Entry[]> {
    const tracked = (await this.index?.list()) ?? []
    const entries = tracked.map(entry => this.entryOf(entry.path, entry))
    for (const path of this.untracked) {
      // Git lists a repository inside this one as a folder.
      entries.push(
        path.endsWith('/') ? {path: path.slice(0, -1), mode: 'submodule'} : this.entryOf(path),
      )
    }
    const named = this.options.named ?? (this.isInGit ? [] : [''])
    if (named.length === 0 || this.options.trackedOnly) return entries

    const listed = new Set(pathsOf(entries))
    const folders = this.isInGit ? foldersAbove(pathsOf(entries)) : new Set()
    for (const name of named.filter(
      path => !listed.has(path) && !folders.has(path && `${path}/`),
    )) {
      for (const path of walk(this.root, name)) {
        if (!listed.has(path)) entries.push(this.entryOf(path))
        listed.add(path)
      }
    }
    return entries
  }

  private entryOf(path: string, tracked?: IndexEntry): Entry {
    if (!tracked) return {path, mode: 'plain', id: undefined}
    const {mode, id} = tracked
    const isUnmerged = tracked.state === 'unmerged'
    // Where git can make symlinks, the disk says whether the path still is one.
    const mayBeFileNow = mode === 'symlink' && this.workTree?.settings.hasSymlinks
    if (!mayBeFileNow && !isUnmerged) return tracked
    return {path, mode: mayBeFileNow ? 'plain' : mode, id: isUnmerged ? undefined : id}
  }

  /** `recorded` is the mode in the index, which is all there is where git does not trust the disk. */
  private modeOf(isExecutable: boolean, recorded: Mode): Mode {
    if (!this.trustsModes) return this.workTree ? recorded : 'unknown'
    return isExecutable ? 'executable' : 'plain'
  }

  async find(paths: string[]): Promise<Entry[]> {
    const tracked = keyedByPath(await this.index?.find(paths))
    return paths.flatMap(path => {
      const [stats, known] = [statInside(this.root, path), tracked.get(path)]
      const entry = this.entryOf(path, known)
      if (stats?.isSymbolicLink()) return [{...entry, mode: 'symlink' as const}]
      if (stats?.isFile() && isRegular(entry.mode)) {
        return [{...entry, mode: this.modeOf(hasExecutableBit(stats), entry.mode)}]
      }
      return known?.state === 'sparse' || !isRegular(entry.mode) ? [entry] : []
    })
  }

  async children(folders: string[]): Promise<Map<string, Entry[]>> {
    const entriesIn = (folder: string): Entry[] =>
      namesIn(this.root, folder).map(name => this.entryOf(folder + name))
    return new Map(folders.map(folder => [folder, entriesIn(folder)]))
  }

  async quickScan(entries: Entry[], observe: Observer, progress?: Progress): Promise<void> {
    const sparse: number[] = []
    const take = (answer: QuickScanAnswer | FailureInfo, index: number): void => {
      const entry = entries[index]!
      if (answer === 'absent') {
        if (this.options.readsSparse && (entry as IndexEntry).state === 'sparse') sparse.push(index)
        return
      }
      if (answer === 'symlink') return observe({...entry, mode: 'symlink'}, undefined, index)
      const read =
        typeof answer === 'number' ? {info: PLACEHOLDERS[answer], isExecutable: false} : answer
      if ('problem' in read) return void this.unread.push(read)
      const mode = this.modeOf(read.isExecutable, entry.mode)
      observe(mode === entry.mode ? entry : {...entry, mode}, read.info, index)
    }
    const {root, trustsModes} = this
    await runJob(quickScanJob, {root, trustsModes}, pathsOf(entries), take, progress)
    const leftOut = sparse.map(index => entries[index]!)
    for (const {path} of leftOut) this.leftOut.add(path)
    await this.index?.quickScan(leftOut, (entry, info, at) => observe(entry, info, sparse[at]!))
  }

  async scan(entries: Entry[], progress?: Progress): Promise<ContentInfo[]> {
    const sparse = entries.filter(({path}) => this.leftOut.has(path))
    const blobs = new Map(
      (await this.index?.scan(sparse))?.map((info, at) => [sparse[at]!.path, info]),
    )
    const results = new Array<ContentInfo>(entries.length)
    const take = (answer: ContentInfo | Unopened | FailureInfo, at: number): void => {
      const {path} = entries[at]!
      const info = blobs.get(path) ?? answer
      if (typeof info === 'string') {
        throw new Failure(`${code(path)} was removed while it was being read`, 'Run eolint again.')
      }
      if ('problem' in info) throw new Failure(info.problem, info.remedy)
      results[at] = info
    }
    await runJob(scanJob, this.root, pathsOf(entries), take, progress)
    return results
  }

  async targets(entries: Entry[]): Promise<(string | undefined)[]> {
    return entries.map(({path}) => targetOf(this.root, path))
  }

  /** A file that a sparse checkout left out is read from the index, as git reads its attributes. */
  async read(entries: Entry[], limit: number, visit: Visitor): Promise<void> {
    const absent = entries.filter(entry => {
      const use = ({content, stats: {size}}: OpenFile): void =>
        visit(entry, size <= limit ? collect(content) : undefined, size)
      return withFile(this.root, entry.path, use) === 'absent' && entry.id
    })
    await this.index?.read(absent, limit, visit)
  }
}

// The work on each file, which worker threads share.

/** For most files, an index into `PLACEHOLDERS`: a number is cheap to send from a worker. */
type QuickScanAnswer = number | {info: ContentInfo; isExecutable: boolean} | Unopened

export const quickScanJob: Job<{root: string; trustsModes: boolean}, QuickScanAnswer> = {
  name: 'quick-scan',
  threadsFrom: 4000,
  run: (path, {root, trustsModes}) =>
    withFile(root, path, ({content, stats}) => {
      const isExecutable = trustsModes && hasExecutableBit(stats)
      const quickScan = new QuickScanner()
      for (const chunk of isExecutable ? [] : content) if (!quickScan.push(chunk)) break
      const info = isExecutable ? undefined : quickScan.finish()
      return info && isPlaceholder(info)
        ? PLACEHOLDERS.indexOf(info)
        : {info: scan(content), isExecutable}
    }),
}

export const scanJob: Job<string, ContentInfo | Unopened> = {
  name: 'scan',
  threadsFrom: 2000,
  run: (path, root) => withFile(root, path, ({content}) => scan(content)),
}
