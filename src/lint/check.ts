// The one check that both the action and the command line call.
import type {Policy} from '../config/policy'
import {isPolicyPath} from '../config/policy-file'
import {expectPaths, pathsOf, withBranchPoint, type Entry, type Source} from '../git/snapshots/source'
import type {Progress} from '../util/threads'
import {byPath} from '../util/paths'
import {withContext} from './context'
import {baselineMayMatter, needsBaseline, withBaselines, type BaselineOptions} from './context/baseline'
import {withCallers} from './context/callers'
import {withProtection} from './context/protection'
import {endingChangeOf} from './expected-ending'
import type {FileContext} from './file-context'
import {compareFindings} from './finding'
import {readPolicy} from './read-policy'
import {conclude, countFile, emptyResult, type Result} from './result'
import {hasOwnProblem, hasProblem, read, type ScanOptions} from './scan'
import {select, type SelectOptions} from './select'

export interface CheckOptions extends SelectOptions, BaselineOptions {
  progress?: Progress
}

export async function check(source: Source, options: CheckOptions): Promise<Result> {
  const result = emptyResult()
  const {policy, entries, reached, called} = await select(source, options)
  result.configuration = policy.configurationFile
  const calledPaths = new Set(pathsOf(called))
  // Mostly none is, and a look in the set would hash every path.
  const isCalled = (path: string): boolean => called.length > 0 && calledPaths.has(path)
  const reading: ScanOptions = {
    snapshot: source.snapshot,
    policy,
    written: await writtenPolicy(source, entries, policy),
    wantsAll: (path, own) => isCalled(path) || baselineMayMatter(source, options, path, own),
    progress: options.progress,
  }
  const [waiting, faulty]: [FileContext[], FileContext[]] = [[], []]
  await read(entries, {...reading, count: (path, reason) => countFile(result, path, reason)}, file =>
    isCalled(file.path) || needsBaseline(source, options, file)
      ? waiting.push(file)
      : hasProblem(file) && faulty.push(file),
  )
  if (waiting.some(hasOwnProblem)) expectPaths(source.snapshot)
  await read(reached, reading, file => (hasProblem(file) || isCalled(file.path)) && waiting.push(file))
  const onlyCalled = called.length > 0 ? without(called, entries.concat(reached)) : []
  await read(onlyCalled, reading, file => waiting.push(file))
  const compared = await withBaselines(waiting, source, policy, options, ({path}) => isCalled(path))
  const files = faulty
    .concat(await withCallers(compared, source, new Set(pathsOf(onlyCalled))))
    .filter(isOpen)
  if (files.length === 0) return conclude(result, new Map(), source.commit)

  const {isInQuestion, verdictOn} = await import('./context')
  // A further start can only excuse, so a change that is clean without it needs none.
  const wider = source.findBranchPoint && files.some(isInQuestion) ? await withBranchPoint(source) : source
  if (wider !== source) return check(wider, options)
  return verdictOn(files, new Set(pathsOf(reached.concat(onlyCalled))), result, source)
}

/** A file has nothing to answer for if neither it nor its past has a fault, and its endings are what they were. */
function isOpen(file: FileContext): boolean {
  const {baseline, endings} = file
  return (
    hasProblem(file) ||
    (baseline !== undefined &&
      (endingChangeOf(endings, baseline).startsWith('to-') ||
        (baseline.was !== undefined && hasProblem(baseline.was))))
  )
}

function without(entries: Entry[], others: Entry[]): Entry[] {
  const paths = new Set(pathsOf(others))
  return entries.filter(({path}) => !paths.has(path))
}

/** A policy file's syntax is judged in the checked revision, even when another revision sets the policy. */
async function writtenPolicy(
  {snapshot, policy: source}: Source,
  entries: Entry[],
  policy: Policy,
): Promise<Policy> {
  const paths = source.snapshot === snapshot ? [] : pathsOf(entries).filter(isPolicyPath)
  return paths.length > 0 ? readPolicy(snapshot, paths, {configuration: false}) : policy
}

// Several checks as one.

/** One result for several sources, such as the commits of a range. Nothing in it can be mended. */
export async function checkEach(sources: AsyncIterable<Source>, options: CheckOptions): Promise<Result> {
  const results: Result[] = []
  for await (const source of sources)
    results.push({...(await check(source, options)), faulty: [], fixable: []})
  return {
    ...emptyResult(),
    checked: results.reduce((total, {checked}) => total + checked, 0),
    preExisting: results.reduce((total, {preExisting}) => total + preExisting, 0),
    skipped: results.flatMap(({skipped}) => skipped),
    findings: results.flatMap(({findings}) => findings).sort(compareFindings),
  }
}

// The evidence on files, whether or not they have findings: for listing, explaining and proposing attributes.

/** Sorted by path. Without `isThorough`, ordinary files have stand-in facts. */
export async function describe(
  given: Source,
  options: CheckOptions,
  isThorough: boolean,
): Promise<FileContext[]> {
  const source = await withBranchPoint(given)
  const {policy, entries} = await select(source, options)
  const [files, waiting]: [FileContext[], FileContext[]] = [[], []]
  const reading = {
    snapshot: source.snapshot,
    policy,
    wantsAll: () => true,
    isThorough,
    progress: options.progress,
  }
  await read(entries, reading, file => (needsBaseline(source, options, file) ? waiting : files).push(file))
  const all = files.concat(
    await withContext(await withBaselines(waiting, source, policy, options, () => true), source),
  )
  return (await withProtection(all, source, isThorough ? all : [])).sort(byPath)
}
