// Finds who runs a file, and which of those calls a change added. Most checks need neither, and read no caller.
import {CALLER_KINDS, isCaller, readerOf} from '../../analyze/callers'
import {hasChmodFor, JobGraph, possibleNeeds, type CheckedCall} from '../../analyze/callers/doubt'
import {Job, type Call, type Caller, type Need, type Reader} from '../../analyze/callers/job'
import {Budget, CALLER_LIMITS} from '../../analyze/callers/limits'
import {languageOfExtension} from '../../analyze/file-types/languages'
import {
  hasDebhelperName,
  isGitHook,
  MAY_INSTALL_HOOKS,
  mayBeCalled,
  whyOnlyExecuted,
} from '../../analyze/file-types/names'
import {isInTestData} from '../../analyze/file-types/test-data'
import {
  findRegular,
  isTouched,
  type Entry,
  type Snapshot,
  type Source,
} from '../../git/snapshots/source'
import {getOrCreate, groupBy, unique} from '../../util/collections'
import {
  decodeBytes,
  extensionOf,
  folderOf,
  foldersAbove,
  keyedByPath,
  nameOf,
  parentOf,
  pathsOf,
} from '../../util/paths'
import {isJudgedAsChange, type Callers, type FileContext} from '../file-context'
import {isAboutMode} from '../finding'
import {stopsEveryCall} from '../rules/shared'
import {updated} from '../run-rules'

const SHELL_SCRIPT = /\.(ba)?sh$/
const ALL_NEEDS: Need[] = ['bit', 'shebang', 'content']
const NO_CALLERS = {calls: [], hasChmod: false, mayBeRun: true, isDebhelperList: false}

/** The files that a call may give a finding, though they have none by themselves, or the change left them alone. */
export async function mayFailCall(source: Source): Promise<Entry[]> {
  const {change, changed, bases} = source
  if (!change || !changed) return []
  const modes = new Map(bases.flatMap(({replaced}) => replaced.map(({path, mode}) => [path, mode])))
  const withoutBit = changed.filter(
    ({path, mode}) =>
      mode === 'plain' && (modes.has(path) ? modes.get(path) !== 'plain' : SHELL_SCRIPT.test(path)),
  )
  const all = keyedByPath(withoutBit.concat(await newlyCalled(source)))
  return [...all.values()].filter(({path}) => change.only?.has(path) ?? true)
}

function touchedCallers(source: Source): string[] {
  return [...(source.bases[0]?.paths ?? [])].filter(
    path => isCaller(path) && isTouched(path, source),
  )
}

/** The files of which a caller that the change touched needs more than before. */
async function newlyCalled(source: Source): Promise<Entry[]> {
  const touched = touchedCallers(source)
  if (touched.length === 0) return []
  const calls = (await callerFilesOf(source.snapshot).jobsIn(touched)).flatMap(({calls}) => calls)
  const before = await oldNeeds(source, pathsOf(calls))
  const added = calls.filter(({path, needs}) =>
    needs.some(need => !before.get(path)!.includes(need)),
  )
  return findRegular(source.snapshot, pathsOf(added))
}

/** What the touched callers may have needed of each file, at any base. */
async function oldNeeds({bases}: Source, targets: string[]): Promise<Map<string, Need[]>> {
  const needs = new Map(targets.map(path => [path, [] as Need[]]))
  for (const {snapshot, paths} of targets.length > 0 ? bases : []) {
    const files = callerFilesOf(snapshot)
    const jobs = await files.jobsIn([...paths].filter(isCaller))
    const unreadable = [...(await files.read([...files.unreadable])).values()]
    const found = files.budget.run(
      () => new Map(unique(targets).map(path => [path, possibleNeeds(path, jobs)])),
    )
    for (const [path, known] of needs) {
      const isUnknown =
        !found || unreadable.some(text => text === '' || text.includes(nameOf(path)))
      known.push(...new Set(isUnknown ? ALL_NEEDS : found.get(path)))
    }
  }
  return needs
}

/** `onlyCalled` are the files that the change did nothing to but call. */
export async function withCallers(
  files: FileContext[],
  source: Source,
  onlyCalled: ReadonlySet<string>,
): Promise<FileContext[]> {
  const inChange = files.filter(({baseline}) => isJudgedAsChange(baseline))
  if (inChange.length === 0) return files
  const called = new Set(pathsOf(await newlyCalled(source)))
  const failsNewCall = (file: FileContext): boolean =>
    called.has(file.path) && lacksOf(file).length > 0
  const asked = inChange.filter(
    file => failsNewCall(file) || (!file.skipped && hasNewModeOrShebang(file)),
  )
  const found = asked.length > 0 ? await callersOf(asked, source) : new Map<string, never>()
  const known = inChange.filter(({path}) => found.has(path) || onlyCalled.has(path))
  return updated(files, known, file => ({
    ...file,
    callers: {...(found.get(file.path) ?? NO_CALLERS), isOnlyCalled: onlyCalled.has(file.path)},
  }))
}

/** Whether the change added the file, or changed its mode or its first line, in a way that matters to a call. */
function hasNewModeOrShebang({path, mode, shebang, problems, baseline}: FileContext): boolean {
  const {was} = baseline!
  if (!mayBeCalled(path) && !shebang) return false
  if (was?.shebang && !shebang) return true
  if (was?.mode === mode && was.path === path && !was.shebang === !shebang) return false
  const mayNeedBit = mode === 'plain' && (was?.mode === 'executable' || SHELL_SCRIPT.test(path))
  return mayNeedBit || problems.some(isAboutMode)
}

function lacksOf(file: FileContext): Need[] {
  const isBroken = file.problems.some(problem => stopsEveryCall(problem, file))
  const lacks = {bit: file.mode === 'plain', shebang: !file.shebang, content: isBroken}
  return ALL_NEEDS.filter(need => lacks[need])
}

async function callersOf(asked: FileContext[], source: Source): Promise<Map<string, Callers>> {
  const {snapshot} = source
  const [files, tree, touched] = [
    callerFilesOf(snapshot),
    await snapshot.paths(),
    touchedCallers(source),
  ]
  const callers = await files.nearest(pathsOf(asked), touched)
  const byDepth = (one: string, other: string): number =>
    one.split('/').length - other.split('/').length
  const installers = pathsOf(asked).some(isGitHook)
    ? tree.matching(MAY_INSTALL_HOOKS).toSorted(byDepth)
    : []
  const texts = await files.read([...callers, ...installers.slice(0, CALLER_LIMITS.files)])
  const {jobs, calls} = await findCalls(asked, callers, snapshot, lacksOf)
  const oldPathOf = ({path, baseline}: FileContext): string => baseline!.was?.path ?? path
  const calledOld = asked.filter((file, at) => file.baseline!.was && calls[at]?.length)
  const before = await oldNeeds(source, calledOld.map(oldPathOf))
  const programs = new Set(jobs.flatMap(({programs}) => [...programs].map(nameOf)))
  const hasChmod = files.budget.run(() => asked.map(({path}) => hasChmodFor(path, jobs)))
  const isPackaging = (folder: string): boolean =>
    folder === 'debian/' || tree.has(`${folder}control`)

  const found = new Map<string, Callers>()
  for (const [at, file] of asked.entries()) {
    const [path, oldPath] = [file.path, oldPathOf(file)]
    const own = calls[at] ?? []
    // An old call reaches a file anew when that is moved to where the call leads.
    const isNew = ({caller}: Call, need: Need): boolean =>
      (touched.includes(caller) || oldPath !== path) && !before.get(oldPath)?.includes(need)
    found.set(path, {
      calls: own.map(call => ({...call, newNeeds: call.needs.filter(need => isNew(call, need))})),
      hasChmod: (hasChmod?.[at] ?? true) || own.some(call => call.hasChmod),
      mayBeRun: programs.has(nameOf(path)),
      onlyExecuted: isInTestData(path) ? undefined : whyOnlyExecuted(path, texts),
      isDebhelperList: hasDebhelperName(path) && isPackaging(folderOf(path)) && !isInTestData(path),
      isOnlyCalled: false,
    })
  }
  return found
}

/** The calls to each target. Each step costs more than the last, and is taken only if a call could still fail. */
async function findCalls(
  targets: FileContext[],
  callers: string[],
  snapshot: Snapshot,
  lacks: (file: FileContext) => Need[],
): Promise<{jobs: Job[]; calls: CheckedCall[][]}> {
  const files = callerFilesOf(snapshot)
  const callsIn = (jobs: Job[], scripts?: Map<string, Job>): CheckedCall[][] =>
    files.budget.run(() => {
      const graph = new JobGraph(jobs, scripts)
      return targets.map(file =>
        graph.callsTo(file.path).filter(call => file.isShell || !call.onlyIfShell),
      )
    }) ?? []
  const paths = new Set(pathsOf(targets))
  const words = ['chmod', ...new Set([...paths].map(nameOf))]
  const jobs = await files.jobsIn(callers, text => words.some(word => text.includes(word)))
  const calling = jobs.filter(({calls}) => calls.some(({path}) => paths.has(path)))
  if (calling.length === 0) return {jobs, calls: []}

  const all = await files.jobsIn(callers)
  const calls = callsIn(all)
  const mayFail = targets.some((file, at) =>
    calls[at]?.some(({needs}) => needs.some(need => lacks(file).includes(need))),
  )
  return {
    jobs,
    calls: mayFail ? callsIn(all, await files.scriptsRunBy([...calling, ...all], paths)) : calls,
  }
}

/** Every call to one file, in a whole tree too. */
export async function callsTo(file: FileContext, snapshot: Snapshot): Promise<Call[]> {
  if (file.skipped || !mayBeCalled(file.path)) return []
  const callers = await callerFilesOf(snapshot).nearest([file.path], [])
  return (await findCalls([file], callers, snapshot, () => ALL_NEEDS)).calls[0] ?? []
}

const opened = new WeakMap<Snapshot, CallerFiles>()

function callerFilesOf(snapshot: Snapshot): CallerFiles {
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
    const climbFrom = (folder: string): number =>
      above.has(folder) ? 0 : 1 + climbFrom(parentOf(folder))
    // Workflows run at the root, wherever they are kept.
    const distanceOf = (path: string): number =>
      path.startsWith('.') ? 0 : climbFrom(folderOf(path))
    const tree = await this.snapshot.paths()
    const all = CALLER_KINDS.flatMap(({pattern}) => tree.matching(pattern)).filter(isCaller)
    const groups = groupBy(all.sort(), distanceOf)
    let paths = unique([...(groups.get(0) ?? []), ...touched])
    for (const [, group] of [...groups].sort(([one], [other]) => one - other)) {
      const wider = new Set([...paths, ...group])
      if (wider.size > CALLER_LIMITS.files) break
      paths = [...wider]
    }
    return paths.slice(0, CALLER_LIMITS.files)
  }

  /** The text of those that exist, in one request. It is empty for one that is too large. */
  async read(paths: string[]): Promise<Map<string, string>> {
    const unread = unique(paths).filter(path => !this.texts.has(path))
    for (const path of unread) this.texts.set(path, undefined)
    await this.snapshot.read(
      await findRegular(this.snapshot, unread),
      CALLER_LIMITS.bytes,
      ({path}, bytes) => {
        if (!bytes) this.unreadable.add(path)
        // A checkout may have added the CRs.
        this.texts.set(path, bytes ? decodeBytes(bytes).replace(/^\ufeff|\r(?=\n)/g, '') : '')
      },
    )
    const present = paths.filter(path => this.texts.get(path) !== undefined)
    return new Map(present.map(path => [path, this.texts.get(path)!]))
  }

  /** Only the callers whose text `isRelevant` are parsed. */
  async jobsIn(
    paths: string[],
    isRelevant: (text: string) => boolean = () => true,
  ): Promise<Job[]> {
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
    const [tree, wanted] = [
      await this.snapshot.paths(),
      new Set(jobs.flatMap(job => job.scripts())),
    ]
    const folders = unique([...wanted].filter(path => !targets.has(path)).map(folderOf))
    const around = pathsOf([...(await this.snapshot.children(folders)).values()].flat())
    const beside = around.filter(path => languageOfExtension(extensionOf(path)))
    const texts = await this.read(unique([...wanted, ...beside]).slice(0, CALLER_LIMITS.files))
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
    const jobs = this.unreadable.has(caller.path)
      ? undefined
      : this.budget.run(() => reader(caller))
    if (jobs) return jobs
    this.unreadable.add(caller.path)
    return [(reader({...caller, text: ''})[0] ?? new Job(caller)).doubt()]
  }
}
