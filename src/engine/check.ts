// The one check that both the action and the command line call.
import type {Progress} from '../base/threads'
import {gainsFinding, letBe} from '../judge/weigh'
import {judge} from '../judge/judge'
import {conclude, countFile, emptyResult, skipReasonOf, type Result} from '../judge/result'
import type {Policy} from '../policy/policy'
import {isPolicyPath} from '../policy/policy-file'
import {isJudgedAsChange, type Evidence} from '../model/evidence'
import {compareFindings, type Finding} from '../model/finding'
import {pathsOf, type Entry, type Source} from '../source/source'
import {baseline, needsBaseline, onlyNewOf, pastMayMatter, type BaselineOptions} from './baseline'
import {withPins} from './pins'
import {read, type Reading} from './read'
import {readPolicy} from './read-policy'
import {select, type SelectOptions} from './select'

export interface CheckOptions extends SelectOptions, BaselineOptions {
  progress?: Progress
}

export async function check(source: Source, options: CheckOptions): Promise<Result> {
  const result = emptyResult()
  const judged = new Map<Evidence, Finding[]>()
  const judgeNow = (file: Evidence): Finding[] => {
    const findings = judge(file)
    if (findings.length > 0) judged.set(file, findings)
    return findings
  }

  const {policy, entries, reached} = await select(source, options)

  const reading: Reading = {
    snapshot: source.snapshot,
    policy,
    written: await writtenPolicy(source, entries, policy),
    wantsAll: (path, own) => pastMayMatter(source, options, path, own),
    progress: options.progress,
  }
  const [waiting, faulty]: [Evidence[], Evidence[]] = [[], []]
  await read(entries, {...reading, count: (path, reason) => countFile(result, path, reason)}, file =>
    needsBaseline(source, options, file) ? waiting.push(file) : file.faults.length > 0 && faulty.push(file),
  )
  await read(reached, reading, file => file.faults.length > 0 && waiting.push(file))

  const untouched = new Set(pathsOf(reached))
  const old = new Set<string>()
  const files = faulty.concat(await baseline(waiting, source, policy, options))
  for (const file of await withPins(files, files.filter(hasOwnFault), source.snapshot)) {
    if (untouched.has(file.path)) {
      if (gainsFinding(file) && judgeNow(file).length > 0) countFile(result, file.path, skipReasonOf(file))
      continue
    }
    const findings = judgeNow(file)
    if (isJudgedAsChange(file.past))
      for (const {rule, path, line} of letBe(findings, file)) old.add(`${rule} ${line} ${path}`)
  }
  const change = onlyNewOf(source, options) === 'false' ? undefined : source.change!.flag
  return conclude({...result, letBe: old.size}, judged, {commit: source.commit, change})
}

function hasOwnFault(file: Evidence): boolean {
  return file.faults.some(({path, fix}) => path === file.path && !fix?.attributeLines)
}

/** One result for several sources, such as the commits of a range. Nothing in it can be mended. */
export async function checkEach(sources: AsyncIterable<Source>, options: CheckOptions): Promise<Result> {
  const results: Result[] = []
  for await (const source of sources) results.push({...(await check(source, options)), mendable: []})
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
