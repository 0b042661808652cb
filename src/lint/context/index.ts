// The second half of a check, for the files that may have a finding. A clean run never loads it.
import type {Source} from '../../git/snapshots/source'
import {gainsFinding, judge, preExisting} from '../adjustments'
import {isJudgedAsChange, type FileContext} from '../file-context'
import type {Finding} from '../finding'
import {conclude, countFile, skipReasonOf, type Result} from '../result'
import {complete, hasProblem} from '../scan'
import {withOldLinesSpared, withSoundAuthority} from './baseline'
import {isInQuestion, withIntent, withTakebacks} from './history'
import {withKnownTypes} from './known-types'
import {withConventions} from './neighbours'
import {withProtection} from './protection'

export {isInQuestion}

/** Each takes the files that may have a finding, and adds one thing to those that need it. */
const STEPS: ((files: FileContext[], source: Source) => FileContext[] | Promise<FileContext[]>)[] = [
  withIntent,
  withConventions,
  withTakebacks,
  (files, {snapshot}) => complete(files, snapshot, hasProblem),
  withSoundAuthority,
  withOldLinesSpared,
  withProtection,
  withKnownTypes,
]

export async function withContext(files: FileContext[], source: Source): Promise<FileContext[]> {
  for (const step of files.length > 0 ? STEPS : []) files = await step(files, source)
  return files
}

/** An `untouched` file answers only for what a changed policy or a new call gives it. */
export async function verdictOn(
  files: FileContext[],
  untouched: Set<string>,
  counts: Result,
  source: Source,
): Promise<Result> {
  const judged = new Map<FileContext, Finding[]>()
  const old = new Set<string>()
  for (const file of await withContext(files, source)) {
    const isUntouched = untouched.has(file.path)
    const findings = isUntouched && !gainsFinding(file) ? [] : judge(file)
    if (findings.length > 0) judged.set(file, findings)
    if (isUntouched && findings.length > 0) countFile(counts, file.path, skipReasonOf(file))
    if (!isUntouched && isJudgedAsChange(file.baseline))
      for (const {rule, path, line} of preExisting(findings, file)) old.add(`${rule} ${line} ${path}`)
  }
  return conclude({...counts, preExisting: old.size}, judged, source.commit)
}
