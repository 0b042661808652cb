// Fetches the head, the base and the policy of a task, and turns them into sources for a check.
import {isDeepStrictEqual} from 'node:util'
import {BINARY_EXTENSIONS} from '../analyze/file-types/names'
import {
  eachCommitSources,
  rangeSource,
  upstreamOf,
  wholeSource,
  withPolicyOf,
} from '../git/change/sources'
import {isObjectId, type Commit} from '../git/history'
import {lostCommit, type Mirror} from '../git/mirror'
import {unknownRevision} from '../git/missing-revision'
import {CommitSnapshot} from '../git/snapshots/blobs'
import type {Entry, Source, Upstream} from '../git/snapshots/source'
import {findPolicyFiles, touchedPolicy, type PolicyOptions} from '../lint/read-policy'
import {compact, unique} from '../util/collections'
import {Failure} from '../util/errors'
import {extensionOf, pathsOf} from '../util/paths'
import {code} from '../util/text'
import type {Task} from './event'
import type {Inputs, Step} from './inputs'

export interface Revisions {
  head: Commit
  source: Source
  /** With `each-commit`. */
  commits?: AsyncIterable<Source>
  /** The same change under the fork's own policy. Set if the base's policy applies only because the fork is not trusted. */
  asProposed?: Source
  /** The commit whose policy applies, where that differs from the head's own. */
  foreignPolicy?: {id: string; fetchAs: string}
}

export async function openRevisions(
  mirror: Mirror,
  task: Task,
  {inputs, options}: Step,
): Promise<Revisions> {
  const {head, testMerge} = await fetchHead(mirror, task)
  const {scope, eachCommit, policyRef = task.distrustsHead ? 'base' : undefined} = inputs
  const isNamed = policyRef && policyRef !== 'base'
  const namedPolicy = isNamed
    ? await fetchNamed(mirror, 'the policy-ref input', policyRef, head)
    : undefined
  const isChange = scope === 'changed' || inputs.onlyNew === 'true'
  const needsRange = isChange || policyRef === 'base'
  const findRange = async (): Promise<Range | undefined> => {
    if (!inputs.base && !task.needsBase) {
      return rangeOfPush(mirror, task, head, eachCommit || scope === 'all')
    }
    const named = inputs.base && (await fetchNamed(mirror, 'the base input', inputs.base, head))
    const candidates = named ? [named] : compact([testMerge?.parents[0], ...task.baseRefs])
    return rangeFrom(mirror, candidates, head.id, needsRange)
  }
  // A fix commit needs the range even under `scope: all`, to see which earlier fixes were reverted.
  const range = needsRange || inputs.fix === 'commit' ? await findRange() : undefined
  const baseIds = range?.pairs.map(({base}) => base) ?? []

  const snapshotOf = (id: string): CommitSnapshot => new CommitSnapshot(mirror, id)
  const findFar = range?.findFar
  const findBranchPoint = findFar && (async () => (await findFar())?.mergeBases ?? [])
  const starts = range?.pairs.map(({mergeBases}) => mergeBases)
  let own = starts
    ? await rangeSource(mirror, head.id, starts, findBranchPoint)
    : wholeSource(snapshotOf(head.id))
  own.findUpstream = async () => {
    const pair = findFar ? await findFar() : range?.pairs.at(-1)
    if (!pair || pair.base === task.previous) return undefined
    return upstreamOf(
      mirror,
      pair.base,
      pair.mergeBases,
      upstreamNames(mirror, task, inputs, pair.base),
    )
  }
  if (testMerge) {
    const before = baseIds[0] === testMerge.parents[0] ? snapshotOf(baseIds[0]!) : undefined
    own = {...own, policy: {snapshot: snapshotOf(testMerge.id), before}}
  }
  if (scope === 'all') own = {...own, changed: undefined, change: isChange ? own.change : undefined}
  if (!needsRange) own = {...own, bases: [], findBranchPoint: undefined, findUpstream: undefined}

  const fixedPolicy = namedPolicy ?? (policyRef === 'base' ? baseIds[0] : undefined)
  const source = withPolicyOf(mirror, fixedPolicy, own)
  const hasOwnPolicy = await prefetch(mirror, source, options)
  // The server replaces a test merge at will, so prefer the base branch where it has the same policy.
  const isAsInBase =
    testMerge?.parents[0] === baseIds[0] &&
    own.bases.length > 0 &&
    own.bases.every(base => touchedPolicy(own, base, options).length === 0)
  const policyId = hasOwnPolicy
    ? undefined
    : (fixedPolicy ?? (isAsInBase ? baseIds[0] : testMerge?.id))
  const isOnBaseBranch = task.pull && !inputs.base && policyId === baseIds[0]
  const isBranchName = namedPolicy && /^(?!HEAD|origin\/)\w/.test(policyRef!)
  const branch = isBranchName ? policyRef : isOnBaseBranch && task.baseRefs[0]
  const checksEach = range && scope === 'changed' && eachCommit
  return {
    head,
    source,
    commits: checksEach ? eachCommitSources(mirror, baseIds, head.id, fixedPolicy) : undefined,
    asProposed: task.distrustsHead && !inputs.policyRef && !hasOwnPolicy ? own : undefined,
    foreignPolicy: policyId ? {id: policyId, fetchAs: branch || policyId} : undefined,
  }
}

/** How the author names the base branch. In a fork's clone, `origin` is the fork. */
function upstreamNames(
  mirror: Mirror,
  task: Task,
  {base}: Inputs,
  tip: string,
): Pick<Upstream, 'ref' | 'fetch'> {
  const branch = base ? undefined : task.baseRefs[0]?.match(/^refs\/heads\/(.+)/)?.[1]
  if (branch && !task.isFromFork) {
    return {ref: `origin/${branch}`, fetch: ['git', 'fetch', 'origin']}
  }
  return {
    ref: 'FETCH_HEAD',
    fetch: ['git', 'fetch', mirror.connection.server.url, branch ? task.baseRefs[0]! : tip],
  }
}

async function fetchHead(mirror: Mirror, task: Task): Promise<{head: Commit; testMerge?: Commit}> {
  const {head: headId, baseRefs, previous, pull} = task
  // One fetch brings all that is known by its id.
  const ids = unique([headId, ...baseRefs, pull?.testMerge ?? previous ?? '']).filter(isObjectId)
  const commits = await mirror.commits(ids)
  const [head] = commits
  if (!head) throw lostCommit(headId)
  const merge =
    pull &&
    (isObjectId(pull.testMerge)
      ? commits[ids.indexOf(pull.testMerge)]
      : await mirror.resolve(pull.testMerge))
  // GitHub sometimes hands out a test merge of an earlier head.
  return {
    head,
    testMerge: merge?.parents.length === 2 && merge.parents[1] === head.id ? merge : undefined,
  }
}

/** Takes a ref as people write it in a clone, too: `origin/main`, or `HEAD~1`. */
async function fetchNamed(
  mirror: Mirror,
  what: string,
  name: string,
  head: Commit,
): Promise<string> {
  const steps = /^HEAD(?:(\^+)|~(\d{0,3}))?$/.exec(name)
  let commit = steps ? head : await mirror.resolve(name)
  if (name.startsWith('origin/')) commit ??= await mirror.resolve(name.slice('origin/'.length))
  const generations = steps?.[1]?.length ?? (steps?.[2] === undefined ? 0 : Number(steps[2] || 1))
  for (let at = 0; at < generations && commit; at++) {
    commit = await mirror.resolve(commit.parents[0] ?? '')
  }
  if (!commit) {
    throw new Failure(unknownRevision(what, name), 'Give a branch, a tag or a full commit id.')
  }
  return commit.id
}

/** Fetches the changed files, their old versions and the policy in one request. Returns whether the head has that same policy. */
async function prefetch(mirror: Mirror, source: Source, options: PolicyOptions): Promise<boolean> {
  const {snapshot, changed, change, bases, policy} = source
  const paths = pathsOf(changed ?? (await snapshot.list()))
  const [applied, own] = await Promise.all([
    findPolicyFiles(policy.snapshot, paths, options),
    policy.snapshot === snapshot ? undefined : findPolicyFiles(snapshot, paths, options),
  ])
  const selected = new Set(paths)
  const old = (change ? bases : [])
    .flatMap(({replaced}) => replaced)
    .filter(({path}) => selected.has(path) && !BINARY_EXTENSIONS.has(extensionOf(path)))
  const files = [...(changed ?? []), ...old, ...applied].filter(({mode}) => mode !== 'submodule')
  await mirror.prefetch(files.map(({id}) => id!))
  const blobsOf = (entries: Entry[]): Set<string> =>
    new Set(entries.map(({path, id}) => `${id} ${path}`))
  return !own || isDeepStrictEqual(blobsOf(own), blobsOf(applied))
}

interface BasePair {
  base: string
  mergeBases: string[]
}

interface Range {
  /** The one nearest to the head comes first. */
  pairs: BasePair[]
  /** Set if the pair for the default branch has not been looked up. */
  findFar?: () => Promise<BasePair | undefined>
}

/** Uses the first of `baseRefs` that shares history with the head. If none does, throws only if `isNeeded`. */
async function rangeFrom(
  mirror: Mirror,
  baseRefs: string[],
  head: string,
  isNeeded: boolean,
): Promise<Range | undefined> {
  let unrelated: string | undefined
  let merged: BasePair | undefined
  for (const name of baseRefs) {
    const base = (await mirror.resolve(name))?.id
    const mergeBases = base ? await mirror.mergeBases(base, head) : []
    // A base that has already merged the head would give an empty diff, so prefer another.
    if (base && mergeBases.includes(head)) merged ??= {base, mergeBases}
    else if (base && mergeBases.length > 0) return {pairs: [{base, mergeBases}]}
    else unrelated ??= base
  }
  if (merged || !isNeeded) return merged && {pairs: [merged]}
  throw new Failure(
    `cannot tell what changed: ${unrelated ? `${code(unrelated)} and ${code(head)} have no commit in common` : 'the server no longer has the base commit'}`,
    'Set `base` to a commit that the branch is based on, or `scope: all` to check the whole tree.',
  )
}

/** A push has two bases: the previous tip, and the merge base with the default branch. */
async function rangeOfPush(
  mirror: Mirror,
  task: Task,
  head: Commit,
  wantsAll: boolean,
): Promise<Range | undefined> {
  const {previous, baseRefs} = task
  const pairFrom = async (names: string[]): Promise<BasePair | undefined> =>
    (await rangeFrom(mirror, names, head.id, false))?.pairs[0]
  const near = await pairFrom(previous ? [previous] : [])
  const isForced = !near?.mergeBases.includes(previous!)
  // An ordinary push needs the second base only if it has findings. After a merge or a rebase it is needed at once,
  // to avoid fetching every file that came from the default branch.
  let found: Promise<BasePair | undefined> | undefined
  if (near && !isForced && head.parents.length === 1 && !wantsAll) {
    return {pairs: [near], findFar: () => (found ??= pairFrom(baseRefs))}
  }

  const far = await pairFrom(baseRefs)
  const isRebased =
    isForced && near && far && (await areAncestors(mirror, near.mergeBases, far.base))
  const pairs = compact([!isRebased && near, far])
  return pairs.length > 0 ? {pairs} : undefined
}

async function areAncestors(mirror: Mirror, ids: string[], commit: string): Promise<boolean> {
  for (const id of ids) if (!(await mirror.isAncestor(id, commit))) return false
  return true
}
