// The one check that both the action and the command line call.
import type {Progress} from '../base/threads'
import {gainsFinding, letBe} from '../judge/weigh'
import {judge} from '../judge/judge'
import {conclude, countFile, emptyResult, skipReasonOf, type Result} from '../judge/result'
import type {Policy} from '../policy/policy'
import {isPolicyPath} from '../policy/policy-file'
import {isJudgedAsChange, type Evidence} from '../model/evidence'
import {compareFindings, type Finding} from '../model/finding'
import {pathsOf, withBase, type Entry, type Source} from '../source/source'
import {withCallers} from './callers'
import {complete, hasFault} from './complete'
import {isInQuestion, withIntent, withTakebacks} from './intent'
import {withHabits} from './neighbours'
import {
  needsPast,
  pastMayMatter,
  withOldLinesSpared,
  withPasts,
  withSoundAuthority,
  type PastOptions,
} from './past'
import {withPins} from './pins'
import {read, type Reading} from './read'
import {readPolicy} from './read-policy'
import {select, type SelectOptions} from './select'
import {withKnownTypes} from './types'

export interface CheckOptions extends SelectOptions, PastOptions {
  progress?: Progress
}

/** Each takes the files that may have a finding, and adds one thing to those that need it. */
const STEPS: ((files: Evidence[], source: Source) => Evidence[] | Promise<Evidence[]>)[] = [
  withIntent,
  withHabits,
  withTakebacks,
  (files, {snapshot}) => complete(files, snapshot, hasFault),
  withSoundAuthority,
  withOldLinesSpared,
  withPins,
  withKnownTypes,
]

export async function check(source: Source, options: CheckOptions): Promise<Result> {
  const result = emptyResult()
  const {policy, entries, reached, called} = await select(source, options)
  result.configuration = policy.configurationFile
  const calledPaths = new Set(pathsOf(called))
  const reading: Reading = {
    snapshot: source.snapshot,
    policy,
    written: await writtenPolicy(source, entries, policy),
    wantsAll: (path, own) => calledPaths.has(path) || pastMayMatter(source, options, path, own),
    progress: options.progress,
  }
  const [waiting, faulty]: [Evidence[], Evidence[]] = [[], []]
  await read(entries, {...reading, count: (path, reason) => countFile(result, path, reason)}, file =>
    calledPaths.has(file.path) || needsPast(source, options, file)
      ? waiting.push(file)
      : hasFault(file) && faulty.push(file),
  )
  await read(reached, reading, file => (hasFault(file) || calledPaths.has(file.path)) && waiting.push(file))
  const onlyCalled = called.length > 0 ? without(called, entries.concat(reached)) : []
  await read(onlyCalled, reading, file => waiting.push(file))
  const compared = await withPasts(waiting, source, policy, options)
  const files = faulty.concat(await withCallers(compared, source, new Set(pathsOf(onlyCalled))))

  // A further start can only excuse, so a change that is clean without it needs none.
  const wider = source.findBase && files.some(isInQuestion) ? await withBase(source) : source
  if (wider !== source) return check(wider, options)
  return verdictOn(
    await withContext(files, source),
    new Set(pathsOf(reached.concat(onlyCalled))),
    result,
    source,
  )
}

function without(entries: Entry[], others: Entry[]): Entry[] {
  const paths = new Set(pathsOf(others))
  return entries.filter(({path}) => !paths.has(path))
}

export async function withContext(files: Evidence[], source: Source): Promise<Evidence[]> {
  for (const step of files.length > 0 ? STEPS : []) files = await step(files, source)
  return files
}

/** An `untouched` file answers only for what a changed policy or a new call gives it. */
function verdictOn(files: Evidence[], untouched: Set<string>, counts: Result, source: Source): Result {
  const judged = new Map<Evidence, Finding[]>()
  const old = new Set<string>()
  for (const file of files) {
    const isUntouched = untouched.has(file.path)
    const findings = isUntouched && !gainsFinding(file) ? [] : judge(file)
    if (findings.length > 0) judged.set(file, findings)
    if (isUntouched && findings.length > 0) countFile(counts, file.path, skipReasonOf(file))
    if (!isUntouched && isJudgedAsChange(file.past))
      for (const {rule, path, line} of letBe(findings, file)) old.add(`${rule} ${line} ${path}`)
  }
  return conclude({...counts, letBe: old.size}, judged, source.commit)
}

/** One result for several sources, such as the commits of a range. Nothing in it can be mended. */
export async function checkEach(sources: AsyncIterable<Source>, options: CheckOptions): Promise<Result> {
  const results: Result[] = []
  for await (const source of sources)
    results.push({...(await check(source, options)), faulty: [], mendable: []})
  return {
    ...emptyResult(),
    checked: results.reduce((total, {checked}) => total + checked, 0),
    letBe: results.reduce((total, {letBe}) => total + letBe, 0),
    skipped: results.flatMap(({skipped}) => skipped),
    findings: results.flatMap(({findings}) => findings).sort(compareFindings),
  }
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
