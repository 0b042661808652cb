// The one comparison with the past: gives each file what it was, under the policy of that time.
import {evidenceOf} from '../judge/evidence'
import {faultsOf} from '../judge/judge'
import type {Policy} from '../policy/policy'
import type {Evidence} from '../rules/evidence'
import {commonest} from '../scan/endings'
import {pathsOf, type Source} from '../source/source'
import {complete, glanceAt, skipAfterReading, skipBeforeReading} from './read'
import {readOldPolicy, type PolicyOptions} from './read-policy'
import {touchedPolicy} from './select'

export interface BaselineOptions extends PolicyOptions {
  onlyNew?: boolean
}

/** `policy` is the one that `files` were read under. */
export async function baseline(
  files: Evidence[],
  source: Source,
  policy: Policy,
  options: BaselineOptions,
): Promise<Evidence[]> {
  const {before, snapshot} = source
  if (!before || files.length === 0) return files
  const versions = [...(await before.versionsOf(pathsOf(files)))]
  const entries = versions.map(([, entry]) => entry)
  const isSamePolicy =
    touchedPolicy(source, options).length === 0 && versions.every(([path, was]) => was.path === path)
  const old = isSamePolicy ? policy : await readOldPolicy(source, pathsOf(entries), options)

  const facts = await glanceAt(before.snapshot, entries)
  const glanced = entries.map((entry, at) => {
    const own = (old ?? policy).of(entry.path)
    const skipped = skipBeforeReading(entry, own, false) ?? skipAfterReading(facts[at]!)
    const problems = old?.problemsIn(entry.path)
    return evidenceOf({...entry, facts: facts[at]!, policy: own, isInGit: true, skipped, problems})
  })
  const hasFault = (file: Evidence): boolean => faultsOf(file).length > 0
  const earlier = await complete(glanced, before.snapshot, hasFault)
  const byPath = new Map(versions.map(([path], at) => [path, earlier[at]!]))

  const compared = files.map(file => {
    const was = byPath.get(file.path)
    const past = {was, wasChecked: Boolean(was && old?.selects(was.path)), dropsOld: options.onlyNew === true}
    return evidenceOf({...file, past, kept: was && commonest(was.facts.endings)})
  })
  return complete(compared, snapshot, hasFault)
}
