// The one check that both the action and the command line call.
import type {Progress} from '../base/threads'
import {gainsFinding} from '../judge/change'
import {faultsOf, judge} from '../judge/judge'
import {conclude, countFile, emptyResult, skipReasonOf, type Result} from '../judge/result'
import type {PathPolicy} from '../policy/path-policy'
import type {Policy} from '../policy/policy'
import {isPolicyPath} from '../policy/policy-file'
import type {Evidence} from '../rules/evidence'
import {compareFindings, type Finding} from '../rules/finding'
import {pathsOf, type Entry, type Source} from '../source/source'
import {baseline, type BaselineOptions} from './baseline'
import {read, type Reading} from './read'
import {readPolicy} from './read-policy'
import {select, type SelectOptions} from './select'

export interface CheckOptions extends SelectOptions, BaselineOptions {
  progress?: Progress
}

export async function check(source: Source, options: CheckOptions): Promise<Result> {
  const result = emptyResult()
  const judged = new Map<Evidence, Finding[]>()
  const judgeNow = (file: Evidence): void => {
    const findings = judge(file)
    if (findings.length > 0) judged.set(file, findings)
  }

  const {policy, entries, reached} = await select(source, options)
  const wantsAll = ({settings}: PathPolicy): boolean => source.before !== undefined && settings.eol === 'keep'
  const reading: Reading = {snapshot: source.snapshot, policy, wantsAll, progress: options.progress}
  const written = await writtenPolicy(source, entries, policy)
  const waiting: Evidence[] = []
  await read(
    entries,
    {...reading, written, count: (path, reason) => countFile(result, path, reason)},
    file => (wantsAll(file.policy) || options.onlyNew ? waiting.push(file) : judgeNow(file)),
  )
  const untouched = new Set(pathsOf(reached))
  await read(reached, reading, file => faultsOf(file).length > 0 && waiting.push(file))

  for (const file of await baseline(waiting, source, policy, options)) {
    if (untouched.has(file.path)) {
      const was = file.past?.was
      if (!gainsFinding(faultsOf(file), was ? faultsOf(was) : [], file)) continue
      countFile(result, file.path, skipReasonOf(file))
    }
    judgeNow(file)
  }
  return conclude(result, judged, source.commit)
}

/** One result for several sources, such as the commits of a range. Nothing in it can be mended. */
export async function checkEach(sources: AsyncIterable<Source>, options: CheckOptions): Promise<Result> {
  const results: Result[] = []
  for await (const source of sources) results.push({...(await check(source, options)), mendable: []})
  return {
    ...emptyResult(),
    checked: results.reduce((total, {checked}) => total + checked, 0),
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
