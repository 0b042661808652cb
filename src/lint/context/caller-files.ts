// Finds the callers in one version of the tree, and reads each once at most.
import {CALLER_KINDS, isCaller, readerOf} from '../../analyze/callers'
import {Job, type Caller, type Reader} from '../../analyze/callers/job'
import {Budget, CALLER_LIMITS} from '../../analyze/callers/limits'
import {languageOfExtension} from '../../analyze/file-types/languages'
import {pathsOf, type Snapshot} from '../../git/snapshots/source'
import {getOrCreate, groupBy} from '../../util/collections'
import {isRegular} from '../../util/content'
import {decodeBytes, extensionOf, folderOf, foldersAbove, parentOf} from '../../util/paths'

const opened = new WeakMap<Snapshot, CallerFiles>()

export function callerFilesOf(snapshot: Snapshot): CallerFiles {
  return getOrCreate(opened, snapshot, () => new CallerFiles(snapshot))
}

class CallerFiles {
  readonly budget = new Budget()
  /** The files that are too large, too slow to read or malformed. */
  readonly unreadable = new Set<string>()
  private readonly texts = new Map<string, string | undefined>()
  private readonly jobs = new Map<string, Job[]>()

  constructor(private readonly snapshot: Snapshot) {}

  /**
   * Ordered by how many folders a caller has to climb to reach one of `targets`. Of those that are equally far, all are
   * taken or none, so that no verdict rests on the alphabet. Only the nearest are cut to fit the limit.
   */
  async nearest(targets: string[], touched: string[]): Promise<string[]> {
    const above = foldersAbove(targets)
    const climbFrom = (folder: string): number => (above.has(folder) ? 0 : 1 + climbFrom(parentOf(folder)))
    // Workflows run at the root, wherever they are kept.
    const distanceOf = (path: string): number => (path.startsWith('.') ? 0 : climbFrom(folderOf(path)))
    const tree = await this.snapshot.paths()
    const all = CALLER_KINDS.flatMap(({pattern}) => tree.matching(pattern)).filter(isCaller)
    const groups = groupBy(all.sort(), distanceOf)
    let paths = [...new Set([...(groups.get(0) ?? []), ...touched])]
    for (const [, group] of [...groups].sort(([one], [other]) => one - other)) {
      const wider = new Set([...paths, ...group])
      if (wider.size > CALLER_LIMITS.files) break
      paths = [...wider]
    }
    return paths.slice(0, CALLER_LIMITS.files)
  }

  /** The text of those that exist, in one request. It is empty for one that is too large. */
  async read(paths: string[]): Promise<Map<string, string>> {
    const unread = [...new Set(paths)].filter(path => !this.texts.has(path))
    for (const path of unread) this.texts.set(path, undefined)
    const entries = unread.length > 0 ? await this.snapshot.find(unread) : []
    const files = entries.filter(({mode}) => isRegular(mode))
    await this.snapshot.read(files, CALLER_LIMITS.bytes, ({path}, bytes) => {
      if (!bytes) this.unreadable.add(path)
      // A checkout may have added the CRs.
      this.texts.set(path, bytes ? decodeBytes(bytes).replace(/^\ufeff|\r(?=\n)/g, '') : '')
    })
    return new Map(
      paths.flatMap(path => (this.texts.get(path) === undefined ? [] : [[path, this.texts.get(path)!]])),
    )
  }

  /** Only the callers whose text `isRelevant` are parsed. */
  async jobsIn(paths: string[], isRelevant: (text: string) => boolean = () => true): Promise<Job[]> {
    const jobs: Job[][] = []
    for (const [path, text] of await this.read(paths.slice(0, CALLER_LIMITS.files))) {
      if (!isRelevant(text)) continue
      const [reader, tree] = [await readerOf(path)!, await this.snapshot.paths()]
      jobs.push(getOrCreate(this.jobs, path, () => this.parse({path, text, tree}, reader)))
    }
    return jobs.flat()
  }

  /**
   * The tracked scripts that the jobs run, by path, those of the first jobs first. What these run in turn is often beside
   * them, so their neighbours come in the same request.
   */
  async scriptsRunBy(jobs: Job[], targets: ReadonlySet<string>): Promise<Map<string, Job>> {
    const {script} = await import('../../analyze/callers/shell')
    const [tree, wanted] = [await this.snapshot.paths(), new Set(jobs.flatMap(job => job.scripts()))]
    const folders = await this.snapshot.children([
      ...new Set([...wanted].filter(path => !targets.has(path)).map(folderOf)),
    ])
    const beside = pathsOf([...folders.values()].flat()).filter(path =>
      languageOfExtension(extensionOf(path)),
    )
    const texts = await this.read([...new Set([...wanted, ...beside])].slice(0, CALLER_LIMITS.files))
    const scripts = new Map<string, Job>()
    for (const path of wanted) {
      const text = this.unreadable.has(path) ? undefined : texts.get(path)
      const job = text !== undefined && this.budget.run(() => script({path, text, tree}))
      if (job) scripts.set(path, job)
      for (const inner of job ? job.scripts() : []) wanted.add(inner)
    }
    return scripts
  }

  /** A file that cannot be read makes no calls, but may do anything when a job starts it. */
  private parse(caller: Caller, reader: Reader): Job[] {
    const jobs = this.unreadable.has(caller.path) ? undefined : this.budget.run(() => reader(caller))
    if (jobs) return jobs
    this.unreadable.add(caller.path)
    return [(reader({...caller, text: ''})[0] ?? new Job(caller)).doubt()]
  }
}
