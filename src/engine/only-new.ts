// Drops what a file already had before the change, unless there is more of it now.
import {pathsOf, type Source} from '../source/source'
import {examine, type Accused} from './examine'
import type {Judgement} from '../judge/judge'
import {readOldPolicy} from './policy-reach'
import type {PolicyOptions} from './read-policy'

export async function keepOnlyNew(
  accused: Accused[],
  source: Source,
  options: PolicyOptions,
): Promise<Accused[]> {
  const {before} = source
  if (!before || accused.length === 0) return accused
  const versions = await before.versionsOf(accused.map(({entry}) => entry.path))
  const entries = [...versions.values()]
  const paths = pathsOf(entries)
  const policySnapshot = source.policy.change?.before ?? source.policy.snapshot
  const policy = await readOldPolicy(policySnapshot, paths, options)
  if (!policy) return accused

  const selected = entries.filter(({path}) => policy.selects(path))
  const past = await examine(selected, {snapshot: before.snapshot, policy}, policy)
  const earlier = new Map(past.accused.map(({entry, judgements}) => [entry.path, judgements]))
  return accused.flatMap(item => {
    const had = earlier.get(versions.get(item.entry.path)?.path ?? '') ?? []
    const counts = new Map(had.map(judgement => [identityOf(judgement), judgement.report.count ?? 1]))
    const isOld = (judgement: Judgement): boolean =>
      (judgement.report.count ?? 1) <= (counts.get(identityOf(judgement)) ?? 0)
    const judgements = item.judgements.filter(judgement => !isOld(judgement))
    const excused = new Set(item.judgements.filter(isOld).map(({rule}) => rule.id))
    return judgements.length > 0 ? [{...item, judgements, file: item.file && {...item.file, excused}}] : []
  })
}

/** A rule that reports line by line is told apart by its words, since lines move. */
function identityOf({rule, report}: Judgement): string {
  return rule.checkName ? `${rule.id} ${report.message}` : rule.id
}
