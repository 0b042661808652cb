// The pipeline that the action and every command share. docs/architecture.md draws it.
import {withBranchPoint, type Source} from '../git/snapshots/source'
import {ifFailure} from '../util/errors'
import {compare, selectedAmong, type Comparison} from './compare'
import type {FileContext} from './file-context'
import {compareFindings} from './finding'
import type {CheckOptions} from './options'
import {cleanResult, emptyResult, type Result} from './result'

export async function check(source: Source, options: CheckOptions): Promise<Result> {
  const comparison = await compareWithAllBases(source, options)
  // A whole tree can lack an attribute line though no file has a problem.
  if (comparison.candidates.length === 0 && !comparison.isWholeTree) return cleanResult(comparison)

  // A clean hook never gets here, and starts sooner without this code.
  const {conclude} = await import('./conclude')
  return conclude(comparison, options)
}

async function compareWithAllBases(source: Source, options: CheckOptions): Promise<Comparison> {
  const first = await compare(source, options)
  const wider = await widerSource(first, options)
  return wider ? compare(wider, options) : first
}

/**
 * A push or a hook is first compared with its nearest base alone. Looking up where the branch began costs a request
 * or a process, so it waits until something may be reported. Returns the source with what that adds, if anything.
 */
async function widerSource(
  {source, candidates, addsPlainText}: Comparison,
  options: CheckOptions,
): Promise<Source | undefined> {
  if (!source.findBranchPoint) return undefined
  if (!options.describe && !addsPlainText && !(await anyMayBeReported(candidates))) return undefined

  const wider = await withBranchPoint(source)
  if (wider !== source) return wider

  const upstream = await source.findUpstream?.()
  return upstream && {...source, findBranchPoint: undefined}
}

async function anyMayBeReported(candidates: FileContext[]): Promise<boolean> {
  if (candidates.length === 0) return false

  const {mayBeReported} = await import('./conclude')
  return candidates.some(mayBeReported)
}

/** Like `check`, but an unreadable policy gives an empty result. */
export function checkIfReadable(source: Source, options: CheckOptions): Promise<Result> {
  return check(source, options).catch(ifFailure(emptyResult()))
}

/** One result for several sources, such as the commits of a range. Nothing in it can be fixed. */
export async function checkEach(
  sources: AsyncIterable<Source>,
  options: CheckOptions,
): Promise<Result> {
  const total = {...emptyResult(), commits: 0}
  for await (const source of sources) {
    const result = await check(source, options)
    total.commits++
    total.checked += result.checked
    total.preExisting += result.preExisting
    for (const conversion of result.conversions) total.conversions.push(conversion)
    for (const skipped of result.skipped) total.skipped.push(skipped)
    for (const finding of result.findings) total.findings.push(finding)
  }
  total.findings.sort(compareFindings)
  return total
}

/** The selected files as they are, without regard to any change, and with no evidence. Sorted by path. */
export async function describe(source: Source, options: CheckOptions): Promise<FileContext[]> {
  const withoutChange = {...source, change: undefined}
  const comparison = await compareWithAllBases(withoutChange, {describe: 'types', ...options})
  return selectedAmong(comparison.candidates, comparison)
}
