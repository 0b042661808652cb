// Several checks as one.
import type {Source} from '../git/snapshots/source'
import {check, type CheckOptions} from './check'
import {compareFindings} from './finding'
import {emptyResult, type Result} from './result'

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
