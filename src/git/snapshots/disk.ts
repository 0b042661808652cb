// The files on disk, in a git work tree or in a plain folder.
import {PLACEHOLDERS, QuickScanner} from '../../analyze/content/fast-path'
import {scan, type ContentInfo} from '../../analyze/content/scanner'
import {collect, isRegular, type Mode} from '../../util/content'
import {Failure, failureInfoOf, type FailureInfo} from '../../util/errors'
import {foldersAbove, nameOf, splitNul} from '../../util/paths'
import {code} from '../../util/text'
import {runJob, streamJob, type Job, type Progress} from '../../util/threads'
import type {IndexEntry} from '../listings'
import type {Repository} from '../repository'
import {readGitSettings} from '../settings'
import {CommitSnapshot, IndexSnapshot} from './blobs'
import {hasExecutableBit, mayExist, namesIn, statInside, targetOf, walk, withFile} from './files'
import type {FileContent, Unopened} from './files'
import {namedAmong, Paths, pathsOf, type Entry, type Observer, type Snapshot, type WorkTree} from './source'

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
  /** The tracked entries that may lead to no file: symlinks, and what a sparse checkout left out. */
  private readonly unusual: Entry[] = []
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
    options: DiskOptions = {},
  ): Promise<DiskSnapshot> {
    if (!repository) return new DiskSnapshot(root, options, undefined, [])
    const index = new IndexSnapshot(repository)
    const [, settings, untracked] = await Promise.all([
      index.list(),
      readGitSettings(repository),
      options.trackedOnly
        ? []
        : repository.git.run(['ls-files', '--others', '--exclude-standard', '-z']).then(splitNul),
    ])
    const attributeSource = settings.attributeTree
      ? new CommitSnapshot(repository, settings.attributeTree)
      : undefined
    return new DiskSnapshot(root, options, index, untracked, {settings, index, attributeSource})
  }

  list(): Promise<Entry[]> {
    return (this.listing ??= this.listAll())
  }

  async paths(): Promise<Paths> {
    return (this.pathList ??= new Paths(pathsOf(await this.list())))
  }

  private async listAll(): Promise<Entry[]> {
    const tracked = (await this.index?.list()) ?? []
    const entries = tracked.map(entry => {
      if (!entry.state && entry.mode !== 'symlink') return entry
      this.unusual.push(entry)
      return this.entryOf(entry.path, entry)
    })
    for (const path of this.untracked) {
      // Git lists a repository inside this one as a folder.
      entries.push(path.endsWith('/') ? {path: path.slice(0, -1), mode: 'submodule'} : this.entryOf(path))
    }
    const named = this.options.named ?? (this.isInGit ? [] : [''])
    if (named.length === 0 || this.options.trackedOnly) return entries

    const listed = new Set(pathsOf(entries))
    const folders = this.isInGit ? foldersAbove(pathsOf(entries)) : new Set()
    for (const name of named.filter(path => !listed.has(path) && !folders.has(path && `${path}/`))) {
      for (const path of walk(this.root, name)) {
        if (!listed.has(path)) entries.push(this.entryOf(path))
        listed.add(path)
      }
    }
    return entries
  }

  async withNames(names: string[]): Promise<string[]> {
    const entries = await this.list()
    if (!this.isInGit) return namedAmong(entries, names)
    const found = namedAmong(this.unusual, names).concat(
      this.untracked.filter(path => names.includes(nameOf(path))),
    )
    for (const folder of foldersAbove(pathsOf(entries)))
      for (const name of names) if (mayExist(this.root, folder + name)) found.push(folder + name)
    return found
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
    const tracked = new Map((await this.index?.find(paths))?.map(entry => [entry.path, entry]))
    return paths.flatMap(path => {
      const [stats, known] = [statInside(this.root, path), tracked.get(path)]
      const entry = this.entryOf(path, known)
      if (stats?.isSymbolicLink()) return [{...entry, mode: 'symlink' as const}]
      if (stats?.isFile() && isRegular(entry.mode))
        return [{...entry, mode: this.modeOf(hasExecutableBit(stats), entry.mode)}]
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
    const take = (answer: QuickScanAnswer, index: number): void => {
      const entry = entries[index]!
      if (answer === 'absent') {
        if (this.options.readsSparse && (entry as IndexEntry).state === 'sparse') sparse.push(index)
        return
      }
      if (answer === 'symlink') return observe({...entry, mode: 'symlink'}, undefined, index)
      const isPlaceholder = typeof answer === 'number'
      if (!isPlaceholder && 'problem' in answer) return void this.unread.push(answer)
      const mode = this.modeOf(!isPlaceholder && answer.isExecutable, entry.mode)
      observe(
        mode === entry.mode ? entry : {...entry, mode},
        isPlaceholder ? PLACEHOLDERS[answer] : answer.info,
        index,
      )
    }
    await streamJob(quickScanJob, {root: this.root, trustsModes: this.trustsModes}, entries, take, progress)
    for (const index of sparse) this.leftOut.add(entries[index]!.path)
    await this.index?.quickScan(
      sparse.map(index => entries[index]!),
      (entry, info, at) => observe(entry, info, sparse[at]!),
    )
  }

  async scan(entries: Entry[], progress?: Progress): Promise<ContentInfo[]> {
    const results = await runJob(scanJob, {root: this.root}, entries, progress)
    const sparse = [...entries.keys()].filter(index => this.leftOut.has(entries[index]!.path))
    const blobs = await this.index?.scan(sparse.map(index => entries[index]!))
    sparse.forEach((index, at) => (results[index] = blobs![at]!))
    return results.map((info, index) => {
      if (typeof info !== 'string') return info
      throw new Failure(
        `${code(entries[index]!.path)} was removed while it was being read`,
        'Run eolint again.',
      )
    })
  }

  async targets(entries: Entry[]): Promise<(string | undefined)[]> {
    return entries.map(({path}) => targetOf(this.root, path))
  }

  /** A file that a sparse checkout left out is read from the index, as git reads its attributes. */
  async read(entries: Entry[], limit: number, visit: Parameters<Snapshot['read']>[2]): Promise<void> {
    const absent = entries.filter(
      entry =>
        withFile(this.root, entry.path, ({content, stats: {size}}) =>
          visit(entry, size <= limit ? collect(content) : undefined, size),
        ) === 'absent',
    )
    await this.workTree?.index.read(
      absent.filter(({id}) => id),
      limit,
      visit,
    )
  }
}

// The work on each file, which worker threads share.

/** For most files, an index into `PLACEHOLDERS`: a number is cheap to send from a worker. */
type QuickScanAnswer = number | {info: ContentInfo; isExecutable: boolean} | Unopened | FailureInfo

export const quickScanJob: Job<{root: string; trustsModes: boolean}, QuickScanAnswer> = {
  name: 'quick-scan',
  threadsFrom: 4000,
  run(path, {root, trustsModes}) {
    try {
      return withFile(root, path, ({content, stats}) => {
        const isExecutable = trustsModes && hasExecutableBit(stats)
        return (isExecutable ? undefined : placeholderFor(content)) ?? {info: scan(content), isExecutable}
      })
    } catch (error) {
      return failureInfoOf(error)
    }
  },
}

function placeholderFor(content: FileContent): number | undefined {
  const quickScan = new QuickScanner()
  for (let at = 0, chunk; (chunk = content.chunkAt(at)) && quickScan.push(chunk);) at += chunk.length
  const info = quickScan.finish()
  const index = info ? PLACEHOLDERS.indexOf(info) : -1
  return index < 0 ? undefined : index
}

export const scanJob: Job<{root: string}, ContentInfo | Unopened> = {
  name: 'scan',
  threadsFrom: 2000,
  run: (path, {root}) => withFile(root, path, ({content}) => scan(content)),
}
