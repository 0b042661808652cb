// A change to a policy file brings in the untouched files whose verdict it changes.
import {Failure} from '../base/errors'
import {folderOf, nameOf} from '../base/paths'
import type {PathPolicy} from '../policy/path-policy'
import type {Policy} from '../policy/policy'
import {isPolicyPath, NESTED_POLICY_NAMES} from '../policy/policy-file'
import type {Entry, Snapshot, Source} from '../source/source'
import {checkInOf} from '../policy/check-in'
import {examine, type Accused} from './examine'
import {skipBeforeReading, type Gathering} from './gather'
import {judge, judgeName, type Judgement} from '../judge/judge'
import {readPolicy, type PolicyOptions} from './read-policy'

/** The untouched files beneath the policy files that changed. */
export async function withinReach(
  {snapshot, changed, policy}: Source,
  {configuration}: PolicyOptions,
): Promise<Entry[]> {
  const touched = policy.change?.paths.filter(path => isPolicyPath(path) || path === configuration) ?? []
  if (!changed || touched.length === 0) return []
  const folders = new Set(
    touched.map(path => (NESTED_POLICY_NAMES.includes(nameOf(path)) ? folderOf(path) : '')),
  )
  const changedPaths = new Set(changed.map(({path}) => path))
  const isBeneath = (path: string): boolean => {
    const folder = folderOf(path.replace(/\/$/, ''))
    return folders.has(folder) || (folder !== '' && isBeneath(folder))
  }
  return (await snapshot.list()).filter(
    ({path}) => !changedPaths.has(path) && (folders.has('') || isBeneath(path)),
  )
}

/** The change may be the one that repairs the policy, so a broken old one gives way to what still reads. */
export async function readOldPolicy(
  snapshot: Snapshot,
  paths: string[],
  options: PolicyOptions,
): Promise<Policy | undefined> {
  for (const attempt of [options, {...options, configuration: false as const}]) {
    try {
      return await readPolicy(snapshot, paths, attempt)
    } catch (error) {
      if (!(error instanceof Failure)) throw error
    }
  }
  return undefined
}

export async function newlyAccused(
  entries: Entry[],
  gathering: Gathering,
  old: Policy | undefined,
): Promise<Accused[]> {
  const {policy, snapshot} = gathering
  const meaningOf = memoised()
  const suspects = entries.filter(
    ({path}) => !old?.selects(path) || meaningOf(old.of(path)) !== meaningOf(policy.of(path)),
  )
  const {accused} = await examine(suspects, gathering, policy)
  return accused.filter(({entry, file, judgements}) => {
    const {path} = entry
    if (!old?.selects(path)) return true
    const was = old.of(path)
    const {workTree} = snapshot
    const checkIn = workTree &&
      file?.checkIn && {
        ...checkInOf(was.attributes, workTree.settings, file.checkIn.isTracked),
        index: file.checkIn.index,
      }
    const earlier = [
      ...judgeName({path, problems: old.problemsIn(path)}, was),
      ...(file && !skipBeforeReading(entry, was, false) ? judge({...file, policy: was, checkIn}) : []),
    ].map(verdictOf)
    return judgements.some(judgement => !earlier.includes(verdictOf(judgement)))
  })
}

function verdictOf({rule, level, report}: Judgement): string {
  return [rule.id, level, report.count, report.path ? '' : report.line].join()
}

/** What a path's policy says, without where it says it. */
function memoised(): (policy: PathPolicy) => string {
  const meanings = new WeakMap<PathPolicy, string>()
  const isAboutPlace = (key: string, value: unknown): boolean =>
    ['file', 'line', 'hasExemptions'].includes(key) || (key === 'text' && typeof value === 'string')
  return policy => {
    if (!meanings.has(policy))
      meanings.set(
        policy,
        JSON.stringify(policy, (key, value: unknown) => (isAboutPlace(key, value) ? undefined : value)),
      )
    return meanings.get(policy)!
  }
}
