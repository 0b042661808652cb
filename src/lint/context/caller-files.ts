// Reads and parses the files that run scripts, each once for a snapshot.
import {isCaller, MAY_BE_CALLER, readerOf, skimmerOf} from '../../analyze/callers'
import {
  Job,
  programNamesIn,
  type Caller,
  type Reader,
  type TextFilter,
} from '../../analyze/callers/job'
import {Budget, CALLER_LIMITS} from '../../analyze/callers/limits'
import {hasPathTo, mentionsAny} from '../../analyze/callers/mentions'
import {languageOfExtension} from '../../analyze/file-types/languages'
import {findRegular, type Snapshot} from '../../git/snapshots/source'
import {getOrCreate, groupBy, unique} from '../../util/collections'
import {decodeBytes, extensionOf, folderOf, foldersAbove, pathsOf} from '../../util/paths'

interface NearestOptions {
  /** Which of the paths count. It is not asked about those that are too far anyway. */
  accepts: (path: string) => boolean
  /** These count as the nearest. */
  preferred?: string[]
}

/** The names that a caller runs or loads do not depend on which files exist, and the first lookup in a large tree is slow. */
const NO_FILES: Caller['tree'] = {has: () => false, named: () => []}

const opened = new WeakMap<Snapshot, CallerFiles>()

export function callerFilesOf(snapshot: Snapshot): CallerFiles {
  return getOrCreate(opened, snapshot, () => new CallerFiles(snapshot))
}

class CallerFiles {
  readonly budget = new Budget()
  /** The files that are too large, too slow to read or malformed. */
  readonly unreadable = new Set<string>()
  /** The value is undefined for a file that does not exist. */
  private readonly texts = new Map<string, string | undefined>()
  private readonly jobs = new Map<string, Job[]>()
  /** By the tree that they were parsed with, and then by path. The job is undefined for one that cannot be read. */
  private readonly scripts = new Map<Caller['tree'], Map<string, Job | undefined>>()

  constructor(private readonly snapshot: Snapshot) {}

  /** The callers to read for `targets`. Those that the change `touched` count as the nearest. */
  async nearest(targets: string[], touched: string[]): Promise<string[]> {
    const tree = await this.snapshot.paths()
    return nearestTo(targets, tree.matching(MAY_BE_CALLER), {accepts: isCaller, preferred: touched})
  }

  /** The text of those that exist, in one request. It is empty for one that is too large. */
  async read(paths: string[]): Promise<Map<string, string>> {
    const unread = unique(paths).filter(path => !this.texts.has(path))
    for (const path of unread) this.texts.set(path, undefined)

    const entries = await findRegular(this.snapshot, unread)
    await this.snapshot.read(entries, CALLER_LIMITS.bytes, ({path}, bytes) => {
      if (!bytes) this.unreadable.add(path)
      this.texts.set(path, bytes ? textOf(bytes) : '')
    })

    const present = new Map<string, string>()
    for (const path of paths) {
      const text = this.texts.get(path)
      if (text !== undefined) present.set(path, text)
    }
    return present
  }

  /** Only the callers whose text `isRelevant` are parsed. */
  async jobsIn(paths: string[], isRelevant: TextFilter = () => true): Promise<Job[]> {
    const jobsByCaller: Job[][] = []
    for (const [path, text] of await this.read(paths.slice(0, CALLER_LIMITS.files))) {
      if (!isRelevant(text)) continue
      const reader = await readerOf(path)
      if (!reader) continue

      const tree = await this.snapshot.paths()
      jobsByCaller.push(getOrCreate(this.jobs, path, () => this.parse({path, text, tree}, reader)))
    }
    return jobsByCaller.flat()
  }

  /** The jobs of those callers that may run a file with one of these names. */
  async jobsThatMayRun(paths: string[], names: string[]): Promise<Job[]> {
    const relevant: string[] = []
    for (const [path, text] of await this.read(paths.slice(0, CALLER_LIMITS.files))) {
      if (await this.mayRun({path, text, tree: NO_FILES}, names)) relevant.push(path)
    }
    return this.jobsIn(relevant)
  }

  private async mayRun(caller: Caller, names: string[]): Promise<boolean> {
    if (!mentionsAny(caller.text, names)) return false

    const skim = await skimmerOf(caller.path)
    const jobs = skim && this.budget.run(() => skim(caller, text => hasPathTo(text, names)))
    if (!jobs) return true

    const programNames = programNamesIn(jobs)
    return names.some(name => programNames.has(name))
  }

  /** Like `jobsIn`, to learn what some scripts load and run. One that cannot be read is left out. */
  async scriptsIn(paths: string[], isRelevant: TextFilter): Promise<Job[]> {
    const jobs: Job[] = []
    for (const [path, text] of await this.read(paths)) {
      if (!isRelevant(text)) continue
      const job = await this.parseScript({path, text, tree: NO_FILES})
      if (job) jobs.push(job)
    }
    return jobs
  }

  /** The tracked scripts that the jobs run, by path, those of the first jobs first. */
  async scriptsRunBy(jobs: Job[], targets: ReadonlySet<string>): Promise<Map<string, Job>> {
    const pending = new Set(jobs.flatMap(job => job.scripts()))

    // What these run in turn is often beside them, so their neighbours come in the same request.
    const beside = await this.scriptsBeside([...pending].filter(path => !targets.has(path)))
    const texts = await this.read(unique([...pending, ...beside]).slice(0, CALLER_LIMITS.files))

    const tree = await this.snapshot.paths()
    const scripts = new Map<string, Job>()
    for (const path of pending) {
      const text = texts.get(path)
      if (text === undefined) continue
      const job = await this.parseScript({path, text, tree})
      if (!job) continue

      scripts.set(path, job)
      for (const inner of job.scripts()) pending.add(inner)
    }
    return scripts
  }

  private async scriptsBeside(paths: string[]): Promise<string[]> {
    const children = await this.snapshot.children(unique(paths.map(folderOf)))
    const neighbours = pathsOf([...children.values()].flat())
    return neighbours.filter(path => languageOfExtension(extensionOf(path)))
  }

  private async parseScript(caller: Caller): Promise<Job | undefined> {
    const {path, tree} = caller
    if (this.unreadable.has(path)) return undefined

    const parsed = getOrCreate(this.scripts, tree, () => new Map())
    if (parsed.has(path)) return parsed.get(path)

    const {script} = await import('../../analyze/callers/shell')
    const job = this.budget.run(() => script(caller))
    parsed.set(path, job)
    return job
  }

  private parse(caller: Caller, reader: Reader): Job[] {
    if (!this.unreadable.has(caller.path)) {
      const jobs = this.budget.run(() => reader(caller))
      if (jobs) return jobs
      this.unreadable.add(caller.path)
    }
    // A file that cannot be read makes no calls, but may do anything when a job starts it.
    const [emptyJob = new Job(caller)] = reader({...caller, text: ''})
    return [emptyJob.doubt()]
  }
}

/**
 * As many of `paths` as the limit allows, by how many folders each has to climb to reach one of `targets`. Of those that are
 * equally far, all are taken or none, so that no verdict rests on the alphabet. Only the nearest are cut to fit.
 */
export function nearestTo(targets: string[], paths: string[], options: NearestOptions): string[] {
  const {accepts, preferred = []} = options
  const targetFolders = foldersAbove(targets)
  const byDistance = groupBy(paths, path => distanceOf(path, targetFolders))
  const nearestFirst = [...byDistance].sort(([left], [right]) => left - right)

  const acceptedOf = (group: string[]): string[] => group.filter(accepts).sort()

  let taken = unique([...acceptedOf(byDistance.get(0) ?? []), ...preferred])
  for (const [, group] of nearestFirst) {
    const wider = unique([...taken, ...acceptedOf(group)])
    if (wider.length > CALLER_LIMITS.files) break
    taken = wider
  }
  return taken.slice(0, CALLER_LIMITS.files)
}

function distanceOf(callerPath: string, targetFolders: ReadonlySet<string>): number {
  // Workflows run at the root, wherever they are kept.
  if (callerPath.startsWith('.')) return 0

  let distance = 0
  for (let end = callerPath.indexOf('/'); end >= 0; end = callerPath.indexOf('/', end + 1)) {
    const leadsToTarget = distance === 0 && targetFolders.has(callerPath.slice(0, end + 1))
    if (!leadsToTarget) distance++
  }
  return distance
}

/** Without a byte-order mark, and without the CRs that a checkout may have added. */
function textOf(bytes: Buffer): string {
  return decodeBytes(bytes).replace(/^\ufeff|\r(?=\n)/g, '')
}
