// Finds who runs a file. Most checks do not need to know, and read no caller.
import {hasChmodFor, JobGraph, type CheckedCall} from '../../analyze/callers/doubt'
import {programNamesIn, type Call, type Job, type Need} from '../../analyze/callers/job'
import {CALLER_LIMITS} from '../../analyze/callers/limits'
import {mentionsAny} from '../../analyze/callers/mentions'
import {
  hasDebhelperName,
  isGitHook,
  MAY_INSTALL_HOOKS,
  mayBeCalled,
  whyOnlyExecuted,
} from '../../analyze/file-types/names'
import {isInTestData} from '../../analyze/file-types/test-data'
import type {Paths, Snapshot, Source} from '../../git/snapshots/source'
import {unique} from '../../util/collections'
import {folderOf, nameOf, pathsOf} from '../../util/paths'
import type {Callers} from '../evidence'
import {isJudgedAsChange, type ChangedFile, type FileContext} from '../file-context'
import {isAboutMode} from '../finding'
import {stopsEveryCall} from '../rules/calls'
import {isEditOfExecutable} from '../rules/shared'
import type {EvidenceByFile} from '../update'
import {newlyCalled, SHELL_SCRIPT, touchedCallers} from './called-files'
import {callerFilesOf} from './caller-files'
import {oldNeeds} from './new-calls'

type CallsByFile = Map<FileContext, CheckedCall[]>

interface CallSearch {
  targets: FileContext[]
  /** The paths of the callers to read. */
  callers: string[]
  snapshot: Snapshot
  /** What a call could need of a file and not get. */
  lacksOf: (file: FileContext) => Need[]
  /** Whether to parse the callers that run `chmod` too. One can reach a file without naming it. */
  includesChmods?: boolean
}

const NO_CALLERS: Callers = {
  calls: [],
  hasChmod: false,
  mayBeRun: true,
  isDebhelperList: false,
  isOnlyCalled: false,
}

/** `onlyCalled` are the files that the change did nothing to but call. */
export async function findCallers(
  files: FileContext[],
  source: Source,
  onlyCalled: ReadonlySet<string>,
): Promise<EvidenceByFile> {
  const found: EvidenceByFile = new Map()
  const changed = files.filter(isJudgedAsChange)
  if (changed.length === 0) return found

  const calledAnew = new Set(pathsOf(await newlyCalled(source)))
  const targets = changed.filter(file => {
    const mayFailNewCall = calledAnew.has(file.path) && lacksOf(file).length > 0
    return mayFailNewCall || hasNewModeOrShebang(file)
  })
  const callersByFile = await callersOf(targets, source)

  for (const file of changed) {
    const callers = callersByFile.get(file)
    if (onlyCalled.has(file.path)) {
      found.set(file, {callers: {...(callers ?? NO_CALLERS), isOnlyCalled: true}})
    } else if (callers) found.set(file, {callers})
  }
  return found
}

/** For the files that are not judged as a change, to which every call counts. */
export async function findCallersInTree(
  files: FileContext[],
  source: Source,
): Promise<EvidenceByFile> {
  const targets = files.filter(
    file => !isJudgedAsChange(file) && !file.skipped && mayBeCalled(file.path),
  )
  const callersByFile = await callersOf(targets, {...source, bases: []})
  return new Map(Array.from(callersByFile, ([file, callers]) => [file, {callers}]))
}

/** The files that a workflow, a makefile or the like seems to run by their paths. `findCallersInTree` tells if it is certain. */
export async function calledPathsIn(snapshot: Snapshot): Promise<string[]> {
  const callerFiles = callerFilesOf(snapshot)
  const jobs = await callerFiles.jobsIn(await callerFiles.nearest([], []))
  return unique(jobs.flatMap(({calls}) => pathsOf(calls)))
}

/** Every call to one file, in a whole tree too, with whether it needs the executable bit and a shebang. */
export async function callsTo(file: FileContext, snapshot: Snapshot): Promise<Call[]> {
  if (file.skipped || !mayBeCalled(file.path)) return []
  const callers = await callerFilesOf(snapshot).nearest([file.path], [])
  // A bit is easily lost, so that need is worth a full search even where it is met.
  const lacksOf = (): Need[] => (file.shebang ? ['bit'] : ['bit', 'shebang'])
  const {calls} = await findCalls({targets: [file], callers, snapshot, lacksOf})
  return calls.get(file) ?? []
}

/** Whether the change added the file, or changed its mode or its first line, in a way that matters to a call. */
function hasNewModeOrShebang(file: ChangedFile): boolean {
  const {path, mode, shebang} = file
  const {previous} = file.baseline
  if (file.skipped || (!mayBeCalled(path) && !shebang)) return false
  if (previous?.shebang && !shebang) return true

  const hasGainedShebang = shebang !== undefined && !previous?.shebang
  if (previous?.mode === mode && previous.path === path && !hasGainedShebang) return false

  const mayNeedBit = previous?.mode === 'executable' || SHELL_SCRIPT.test(path)
  return (mode === 'plain' && mayNeedBit) || file.problems.some(isAboutMode)
}

function lacksOf(file: FileContext): Need[] {
  const lacks: Need[] = []
  if (file.mode === 'plain') lacks.push('bit')
  if (!file.shebang) lacks.push('shebang')
  if (file.problems.some(problem => stopsEveryCall(problem, file))) lacks.push('content')
  return lacks
}

async function callersOf(
  targets: FileContext[],
  source: Source,
): Promise<Map<FileContext, Callers>> {
  const found = new Map<FileContext, Callers>()
  if (targets.length === 0) return found

  const {snapshot} = source
  const callerFiles = callerFilesOf(snapshot)
  const tree = await snapshot.paths()
  const touched = touchedCallers(source)
  const callers = await callerFiles.nearest(pathsOf(targets), touched)
  const texts = await callerFiles.read([...callers, ...hookInstallers(targets, tree)])
  const includesChmods = targets.some(file => mayDependOnChmod(file, texts))
  const {jobs, calls} = await findCalls({targets, callers, snapshot, lacksOf, includesChmods})

  const oldAndCalled = targets.filter(file => file.baseline?.previous && calls.get(file)?.length)
  const needsBefore = await oldNeeds(source, oldAndCalled.map(oldPathOf))
  const programNames = programNamesIn(jobs)
  // If the search takes too long, any file may have a `chmod`.
  const withChmod = new Set(
    callerFiles.budget.run(() => targets.filter(({path}) => hasChmodFor(path, jobs))) ?? targets,
  )

  const newNeedsOf = (call: Call, file: FileContext): Need[] => {
    // An old call reaches a file anew when that is moved to where the call leads.
    const oldPath = oldPathOf(file)
    if (!touched.includes(call.caller) && oldPath === file.path) return []
    return call.needs.filter(need => !needsBefore.get(oldPath)?.includes(need))
  }

  for (const file of targets) {
    const {path} = file
    const callsToFile = calls.get(file) ?? []
    const isTestData = isInTestData(path)
    found.set(file, {
      calls: callsToFile.map(call => ({...call, newNeeds: newNeedsOf(call, file)})),
      hasChmod: withChmod.has(file) || callsToFile.some(call => call.hasChmod),
      mayBeRun: programNames.has(nameOf(path)),
      onlyExecuted: isTestData ? undefined : whyOnlyExecuted(path, texts),
      isDebhelperList: !isTestData && isDebhelperList(path, tree),
      isOnlyCalled: false,
    })
  }
  return found
}

/** Without a call, a missing bit is an error only in these cases, so only there can a `chmod` lower it. */
function mayDependOnChmod(file: FileContext, callerTexts: Map<string, string>): boolean {
  if (file.mode !== 'plain') return false
  if (isEditOfExecutable(file)) return true
  return whyOnlyExecuted(file.path, callerTexts) !== undefined
}

function oldPathOf({path, baseline}: FileContext): string {
  return baseline?.previous?.path ?? path
}

/** The files that may say where git hooks are installed from, if one of `targets` has a hook's name. */
function hookInstallers(targets: FileContext[], tree: Paths): string[] {
  if (!pathsOf(targets).some(isGitHook)) return []
  const depthOf = (path: string): number => path.split('/').length
  const topFirst = tree
    .matching(MAY_INSTALL_HOOKS)
    .toSorted((left, right) => depthOf(left) - depthOf(right))
  return topFirst.slice(0, CALLER_LIMITS.files)
}

function isDebhelperList(path: string, tree: Paths): boolean {
  if (!hasDebhelperName(path)) return false
  const folder = folderOf(path)
  return folder === 'debian/' || tree.has(`${folder}control`)
}

/** Each step costs more than the last, and is taken only if a call could still fail. */
async function findCalls(search: CallSearch): Promise<{jobs: Job[]; calls: CallsByFile}> {
  const {targets, callers, snapshot, includesChmods = false} = search
  const callerFiles = callerFilesOf(snapshot)
  const paths = new Set(pathsOf(targets))

  const names = unique([...paths].map(nameOf))
  const jobs = includesChmods
    ? await callerFiles.jobsIn(callers, text => mentionsAny(text, names) || text.includes('chmod'))
    : await callerFiles.jobsThatMayRun(callers, names)
  const callingJobs = jobs.filter(({calls}) => calls.some(({path}) => paths.has(path)))
  if (callingJobs.length === 0) return {jobs, calls: new Map()}

  // Other jobs can only add doubt to a call in an image. Elsewhere they also decide whether it is a call at all.
  if (callingJobs.every(({options}) => options.isIsolated)) {
    const calls = checkedCalls(search, callingJobs)
    if (!mayFail(calls, search) && !mayLackChmod(calls)) return {jobs, calls}
  }

  const allJobs = await callerFiles.jobsIn(callers)
  const calls = checkedCalls(search, allJobs)
  if (!mayFail(calls, search)) return {jobs, calls}

  const scripts = await callerFiles.scriptsRunBy([...callingJobs, ...allJobs], paths)
  return {jobs, calls: checkedCalls(search, allJobs, scripts)}
}

function mayFail(calls: CallsByFile, {lacksOf}: CallSearch): boolean {
  return [...calls].some(([file, callsToFile]) => {
    const needs = callsToFile.flatMap(call => call.needs)
    return lacksOf(file).some(lack => needs.includes(lack))
  })
}

/** Whether a file without the executable bit has a call before which no `chmod` has been seen. */
function mayLackChmod(calls: CallsByFile): boolean {
  return [...calls].some(
    ([{mode}, callsToFile]) => mode === 'plain' && !callsToFile.every(call => call.hasChmod),
  )
}

/** There are none if the search takes too long. */
function checkedCalls(
  {targets, snapshot}: CallSearch,
  jobs: Job[],
  scripts?: Map<string, Job>,
): CallsByFile {
  const calls = callerFilesOf(snapshot).budget.run(() => {
    const graph = new JobGraph(jobs, scripts)
    const callsToFile = (file: FileContext): CheckedCall[] =>
      graph.callsTo(file.path).filter(call => file.isShell || !call.onlyIfShell)
    return new Map(targets.map(file => [file, callsToFile(file)]))
  })
  return calls ?? new Map()
}
