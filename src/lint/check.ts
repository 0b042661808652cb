// The pipeline that the action and every command share:
// select → scan → load context → expected ending → run rules → adjust → group.
// Whenever context is added to a file, its expected ending and its problems are worked out again.
import type {Policy} from '../config/policy'
import {isPolicyPath} from '../config/policy-file'
import {withBranchPoint, type Entry, type Source} from '../git/snapshots/source'
import {ifFailure} from '../util/errors'
import {byPath, pathsOf} from '../util/paths'
import type {Progress} from '../util/threads'
import {newProblems} from './adjustments'
import {
  baselineMayMatter,
  needsBaseline,
  withBaselines,
  withOldLinesIgnored,
  withoutFaultyBaselines,
  type BaselineOptions,
} from './context/baseline'
import {withCallers} from './context/callers'
import {withConventions} from './context/conventions'
import {
  convertedFrom,
  convertedInBase,
  withConversions,
  withConvertedNeighbours,
} from './context/conversions'
import {flippedToLf, withIntent, withRevertedFixes} from './context/history'
import {withKnownTypes} from './context/known-types'
import {withLfLines} from './context/lf-lines'
import {withProtection} from './context/protection'
import {endingChangeOf} from './expected-ending'
import {hasProblem, type FileContext} from './file-context'
import {compareFindings} from './finding'
import {readWithoutConfiguration, type PolicyOptions} from './read-policy'
import {countFile, emptyResult, withFindings, type Result} from './result'
import {updated} from './run-rules'
import {finishScan, scanFiles, type ScanOptions} from './scan'
import {select, without, type SelectOptions} from './select'

export interface CheckOptions extends SelectOptions, BaselineOptions {
  progress?: Progress
  /** Fills `Result.files` with every file, clean ones too. Under `quick`, plain LF files have placeholder content. */
  describe?: 'quick' | 'full'
}

export async function check(source: Source, options: CheckOptions): Promise<Result> {
  const {describe, progress} = options
  const {policy, entries, reached, called} = await select(source, options)
  const result = {...emptyResult(), configuration: policy.configurationFile}
  const calledPaths = new Set(pathsOf(called))
  const inBase = source.findBranchPoint ? undefined : await convertedInBase(entries, source)
  const isWanted = (path: string): boolean =>
    describe !== undefined || calledPaths.has(path) || !!inBase?.has(path)

  const scanning: ScanOptions = {
    snapshot: source.snapshot,
    policy,
    written: await writtenPolicy(source, entries.concat(reached, called), policy),
    isWanted: (path, own) => isWanted(path) || baselineMayMatter(source, path, own),
    isThorough: describe === 'full',
    progress,
  }
  const [toCompare, others]: [FileContext[], FileContext[]] = [[], []]
  await scanFiles(
    entries,
    {...scanning, count: (path, reason) => countFile(result, path, reason)},
    file => {
      if (calledPaths.has(file.path) || needsBaseline(source, file)) toCompare.push(file)
      else if (describe || hasProblem(file)) others.push(file)
    },
  )
  const onlyCalled = called.length > 0 ? without(called, entries.concat(reached)) : []
  const untouched = reached.concat(onlyCalled)
  await scanFiles(untouched, scanning, file => {
    if (hasProblem(file) || calledPaths.has(file.path)) toCompare.push(file)
  })

  const compared = await withBaselines(toCompare, source, policy, options, ({path}) =>
    isWanted(path),
  )
  let files = others.concat(await withCallers(compared, source, new Set(pathsOf(onlyCalled))))
  const converted = files.filter(({path}) => inBase?.has(path))
  files = updated(files, converted, file => ({...file, convertedInBase: inBase!.get(file.path)}))
  files = files.filter(file => describe || needsContext(file))
  // Extra bases can only remove findings, so look them up only when there are some.
  if (source.findBranchPoint && (describe || files.some(mayBeReported))) {
    const wider = await withBranchPoint(source)
    if (wider !== source || (await source.findUpstream?.())) {
      return check({...wider, findBranchPoint: undefined}, options)
    }
  }
  for (const load of files.length > 0 ? LOADERS : []) files = await load(files, source, options)
  if (describe === 'full') files = await withProtection(files, source, files)
  const untouchedPaths = new Set(pathsOf(untouched))
  if (describe) result.files = files.filter(({path}) => !untouchedPaths.has(path)).sort(byPath)
  return withFindings(result, files, untouchedPaths, source.commit)
}

/** For a second opinion. A policy that cannot be read asks for nothing. */
export function checkIfReadable(source: Source, options: CheckOptions): Promise<Result> {
  return check(source, options).catch(ifFailure(emptyResult()))
}

/** One result for several sources, such as the commits of a range. Nothing in it can be fixed. */
export async function checkEach(
  sources: AsyncIterable<Source>,
  options: CheckOptions,
): Promise<Result> {
  const results: Result[] = []
  for await (const source of sources) {
    results.push({...(await check(source, options)), faulty: [], fixable: []})
  }
  return {
    ...emptyResult(),
    commits: results.length,
    checked: results.reduce((total, {checked}) => total + checked, 0),
    preExisting: results.reduce((total, {preExisting}) => total + preExisting, 0),
    conversions: results.flatMap(({conversions}) => conversions),
    skipped: results.flatMap(({skipped}) => skipped),
    findings: results.flatMap(({findings}) => findings).sort(compareFindings),
  }
}

/** The selected files as they are, without regard to any change. Sorted by path. */
export async function describe(source: Source, options: CheckOptions): Promise<FileContext[]> {
  return (await check({...source, change: undefined}, {describe: 'full', ...options})).files!
}

/** A file is finished with if neither it nor its old version has a problem, and its ending has not changed. */
function needsContext(file: FileContext): boolean {
  const {baseline, endings} = file
  if (hasProblem(file) || !baseline) return hasProblem(file)
  const isConverted = endingChangeOf(endings, baseline).startsWith('to-') || !!convertedFrom(file)
  return isConverted || !!baseline.was?.problems.length
}

/** The checked revision's own policy files. Their syntax is checked, and git obeys them, whichever revision sets the policy. */
async function writtenPolicy(source: Source, entries: Entry[], policy: Policy): Promise<Policy> {
  const {snapshot} = source
  if (source.policy.snapshot === snapshot) return policy
  const paths = pathsOf(entries).filter(path => snapshot.workTree ?? isPolicyPath(path))
  return paths.length > 0 ? readWithoutConfiguration(snapshot, paths) : policy
}

/** The action has to fetch context, so a loader reads only what its files need, and for all of them at once. */
type Loader = (
  files: FileContext[],
  source: Source,
  options: PolicyOptions,
) => FileContext[] | Promise<FileContext[]>

const LOADERS: Loader[] = [
  withConversions,
  withIntent,
  withConventions,
  withConvertedNeighbours,
  // What a fix commit fixed can depend on the conventions.
  withRevertedFixes,
  (files, {snapshot}) => finishScan(files, snapshot, hasProblem),
  withoutFaultyBaselines,
  withOldLinesIgnored,
  (files, source) => withProtection(files, source),
  withKnownTypes,
  // It depends on which of the other fixes are safe.
  withLfLines,
]

/** A conversion is no problem by itself, but becomes one if it hides an edit, or leaves the neighbours' ending. */
function mayBeReported(file: FileContext): boolean {
  return newProblems(file).length > 0 || flippedToLf(file) || convertedFrom(file) !== undefined
}
