// Fetches the commits that a task names, and makes sources of them.
import {Failure} from '../base/errors'
import {extensionOf} from '../base/paths'
import {code} from '../base/text'
import {findPolicyFiles, type PolicyOptions} from '../engine/read-policy'
import {unknownRevision, type Commit} from '../git/history'
import {isObjectId, type Mirror} from '../git/mirror'
import {BINARY_EXTENSIONS} from '../kinds/names'
import {CommitSnapshot} from '../source/commit'
import type {Entry, Source} from '../source/source'
import {eachCommitSources, rangeSource, wholeSource} from '../source/sources'
import type {Task} from './event'
import type {Inputs} from './inputs'

export interface Revisions {
  head: Commit
  source: Source
  /** With `each-commit`. */
  commits?: AsyncIterable<Source>
  /** Absent when the whole tree is checked. */
  mergeBase?: string
  /** The commit whose policy applies, where that differs from the head's own. */
  foreignPolicy?: string
}

export async function openRevisions(
  mirror: Mirror,
  task: Task,
  inputs: Inputs,
  options: PolicyOptions,
): Promise<Revisions> {
  const {head, testMerge} = await fetchHead(mirror, task)
  const {scope, eachCommit, policyRef = task.distrustsHead ? 'base' : undefined} = inputs
  const onlyNew = inputs.onlyNew === 'true'
  const namedPolicy =
    policyRef && policyRef !== 'base'
      ? await fetchNamed(mirror, 'the policy-ref input', policyRef, head)
      : undefined

  // The payload's base can be older than the one that the test merge was made with.
  const bases = inputs.base
    ? [await fetchNamed(mirror, 'the base input', inputs.base, head)]
    : [...(testMerge?.parents.slice(0, 1) ?? []), ...task.bases]
  const wantsRange = scope === 'changed' || onlyNew || policyRef === 'base'
  const range = wantsRange
    ? await findRange(mirror, bases, head.id, task.needsBase || inputs.base !== undefined)
    : undefined

  const snapshotOf = (id: string): CommitSnapshot => new CommitSnapshot(mirror, id)
  const fixedPolicy = namedPolicy ?? (policyRef === 'base' ? range?.base : undefined)
  const withFixedPolicy = (source: Source): Source =>
    fixedPolicy ? {...source, policy: {snapshot: snapshotOf(fixedPolicy)}} : source
  let source = withFixedPolicy(
    range ? await rangeSource(mirror, range.mergeBase, head.id) : wholeSource(snapshotOf(head.id)),
  )
  if (testMerge && !fixedPolicy) {
    const {change} = source.policy
    const before = range?.base === testMerge.parents[0] ? snapshotOf(range!.base) : change?.before
    source = {
      ...source,
      policy: {snapshot: snapshotOf(testMerge.id), change: change && {paths: change.paths, before: before!}},
    }
  }
  if (scope === 'all') source = {...source, changed: undefined, change: onlyNew ? source.change : undefined}

  const hasOwnPolicy = await prefetch(mirror, source, options)
  const isRange = range !== undefined && scope === 'changed'
  return {
    head,
    source,
    commits:
      isRange && eachCommit ? eachCommitSources(mirror, range.base, head.id, withFixedPolicy) : undefined,
    mergeBase: isRange || onlyNew ? range?.mergeBase : undefined,
    foreignPolicy: hasOwnPolicy ? undefined : (fixedPolicy ?? testMerge?.id),
  }
}

async function fetchHead(
  mirror: Mirror,
  {head: headId, bases, pull}: Task,
): Promise<{head: Commit; testMerge?: Commit}> {
  // One fetch brings all that is known by its id.
  const ids = [...new Set([headId, ...bases, pull?.testMerge ?? ''])].filter(isObjectId)
  const commits = await mirror.commits(ids)
  const [head] = commits
  if (!head)
    throw new Failure(
      `the server no longer has the commit ${headId}`,
      'Run the workflow on the newest commit.',
    )
  const merge =
    pull &&
    (isObjectId(pull.testMerge) ? commits[ids.indexOf(pull.testMerge)] : await mirror.resolve(pull.testMerge))
  // GitHub sometimes hands out a test merge of an earlier head.
  return {head, testMerge: merge?.parents.length === 2 && merge.parents[1] === head.id ? merge : undefined}
}

/** Takes a ref as people write it in a clone, too: `origin/main`, or `HEAD~1`. */
async function fetchNamed(mirror: Mirror, what: string, name: string, head: Commit): Promise<string> {
  const steps = /^HEAD(?:(\^+)|~(\d{0,3}))?$/.exec(name)
  let commit = steps
    ? head
    : ((await mirror.resolve(name)) ??
      (name.startsWith('origin/') ? await mirror.resolve(name.slice(7)) : undefined))
  for (
    let left = steps?.[1]?.length ?? (steps?.[2] === undefined ? 0 : Number(steps[2] || 1));
    left > 0 && commit;
    left--
  ) {
    commit = commit.parents[0] ? await mirror.resolve(commit.parents[0]) : undefined
  }
  if (!commit)
    throw new Failure(unknownRevision(what, name).problem, 'Give a branch, a tag or a full commit id.')
  return commit.id
}

async function findRange(
  mirror: Mirror,
  bases: string[],
  head: string,
  isNeeded: boolean,
): Promise<{base: string; mergeBase: string} | undefined> {
  let unrelated: string | undefined
  for (const name of bases) {
    const base = (await mirror.resolve(name))?.id
    const mergeBase = base && (await mirror.mergeBase(base, head))
    if (base && mergeBase) return {base, mergeBase}
    unrelated ??= base
  }
  if (!isNeeded) return undefined
  throw new Failure(
    `cannot tell what changed: ${unrelated ? `${code(unrelated)} and ${code(head)} have no commit in common` : 'the server no longer has the base commit'}`,
    'Set `base` to a commit that the branch grew from, or `scope: all` to check the whole tree.',
  )
}

/** Brings the changed files, what they were and their policy in one request. Returns whether that policy is the head's own. */
async function prefetch(
  mirror: Mirror,
  {snapshot, changed, change, policy}: Source,
  options: PolicyOptions,
): Promise<boolean> {
  const paths = (changed ?? (await snapshot.list())).map(({path}) => path)
  const [applied, own] = await Promise.all([
    findPolicyFiles(policy.snapshot, paths, options),
    policy.snapshot === snapshot ? undefined : findPolicyFiles(snapshot, paths, options),
  ])
  const old = change?.replaced.filter(({path}) => !BINARY_EXTENSIONS.has(extensionOf(path))) ?? []
  await mirror.prefetch(
    [...(changed ?? []), ...old, ...applied].filter(({mode}) => mode !== 'submodule').map(({id}) => id!),
  )
  const spell = (entries: Entry[]): string =>
    entries
      .map(({path, id}) => `${id} ${path}`)
      .sort()
      .join('\0')
  return !own || spell(own) === spell(applied)
}
