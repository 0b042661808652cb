// Turns the commits of a task into the sources for a check.
import {isDeepStrictEqual} from 'node:util'
import {BINARY_EXTENSIONS} from '../analyze/file-types/names'
import {eachCommitSources, rangeSource, wholeSource, withPolicyOf} from '../git/change/sources'
import {upstreamOf} from '../git/change/upstream'
import type {Commit} from '../git/history'
import type {Mirror} from '../git/mirror'
import {CommitSnapshot} from '../git/snapshots/blobs'
import type {Entry, Source, Upstream} from '../git/snapshots/source'
import {findPolicyFiles, touchedPolicy} from '../lint/read-policy'
import {compact} from '../util/collections'
import {extensionOf, pathsOf} from '../util/paths'
import {branchOf, type Task} from './event'
import type {Step} from './inputs'
import type {Range} from './range'
import {
  checkNeedsRange,
  fetchCommits,
  fetchNameOf,
  judgesChange,
  type PolicyCommit,
  type TaskCommits,
} from './task-commits'

export interface Revisions {
  head: Commit
  source: Source
  /** With `each-commit`. */
  commits?: AsyncIterable<Source>
  /** The same change under the fork's policy. Set if the base's policy applies only because the fork is not trusted. */
  asProposed?: Source
  /** The commit whose policy applies, where that differs from the head's. */
  foreignPolicy?: PolicyCommit
}

/** All that the sources are built from. */
interface FetchedTask extends Step, TaskCommits {
  mirror: Mirror
  task: Task
}

export async function openRevisions(mirror: Mirror, task: Task, step: Step): Promise<Revisions> {
  const {inputs, options} = step
  const commits = await fetchCommits(mirror, task, inputs)
  const fetched = {...step, ...commits, mirror, task}

  const proposed = await proposedSource(fetched)
  const source = withPolicyOf(mirror, commits.fixedPolicy?.id, proposed)

  const paths = pathsOf(source.changed ?? (await source.snapshot.list()))
  const policyFiles = await findPolicyFiles(source.policy.snapshot, paths, options)
  await prefetch(mirror, source, paths, policyFiles)

  const revisions = {head: commits.head, source, commits: commitSources(fetched)}
  if (source.policy.snapshot === source.snapshot) return revisions

  const headPolicyFiles = await findPolicyFiles(source.snapshot, paths, options)
  if (areSameFiles(headPolicyFiles, policyFiles)) return revisions

  const foreignPolicy =
    commits.fixedPolicy ??
    (await stackBranchWithPolicy(fetched, paths, policyFiles)) ??
    mergedPolicy(fetched, proposed)
  const overridesFork = task.distrustsHead && !inputs.policyRef
  return {
    ...revisions,
    asProposed: overridesFork ? proposed : undefined,
    foreignPolicy,
  }
}

/** What to check, under the policy that would apply once the change is merged. */
async function proposedSource(fetched: FetchedTask): Promise<Source> {
  const {mirror, task, inputs, head, testMerge, range} = fetched
  const source = range
    ? await changeSource(fetched, range)
    : wholeSource(new CommitSnapshot(mirror, head.id))

  if (testMerge) {
    source.policy = {snapshot: new CommitSnapshot(mirror, testMerge.id)}
    if (isComparedWithTestMergeBase(fetched)) {
      source.policy.before = new CommitSnapshot(mirror, testMerge.base)
    }
  }

  if (inputs.scope === 'all') source.changed = undefined
  if (!judgesChange(inputs)) source.change = undefined
  if (checkNeedsRange(task, inputs)) return source

  // Only the history is left, for a fix commit.
  return {...source, bases: [], findBranchPoint: undefined, findUpstream: undefined}
}

function isComparedWithTestMergeBase({testMerge, range}: TaskCommits): boolean {
  return testMerge !== undefined && testMerge.base === range?.tips[0]?.id
}

async function changeSource(fetched: FetchedTask, range: Range): Promise<Source> {
  const {mirror, head} = fetched
  const mergeBases = range.tips.map(tip => tip.mergeBases)
  const source = await rangeSource(mirror, head.id, mergeBases, branchPointFinder(range))
  return {
    ...source,
    findUpstream: () => findUpstream(fetched, range),
    addToNextFetch: mirror.addToNextFetch,
  }
}

function branchPointFinder({findDefaultBranch}: Range): (() => Promise<string[]>) | undefined {
  if (!findDefaultBranch) return undefined

  return async () => {
    const tip = await findDefaultBranch()
    return tip?.mergeBases ?? []
  }
}

async function findUpstream(fetched: FetchedTask, range: Range): Promise<Upstream | undefined> {
  const {mirror, task} = fetched
  const tip = range.findDefaultBranch ? await range.findDefaultBranch() : range.tips.at(-1)
  if (!tip || tip.id === task.previous) return undefined

  return upstreamOf(mirror, tip.id, tip.mergeBases, upstreamNames(fetched, tip.id))
}

/** How the author names the base branch. In a fork's clone, `origin` is the fork. */
function upstreamNames(fetched: FetchedTask, tip: string): Pick<Upstream, 'ref' | 'fetch'> {
  const {task, inputs, context} = fetched
  const branch = inputs.base ? undefined : branchOf(task.baseRefs[0])
  if (branch && !task.isFromFork) {
    return {ref: `origin/${branch}`, fetch: ['git', 'fetch', 'origin']}
  }

  const name = branch ? `refs/heads/${branch}` : tip
  return {ref: 'FETCH_HEAD', fetch: ['git', 'fetch', context.repositoryUrl, name]}
}

function commitSources(fetched: FetchedTask): AsyncIterable<Source> | undefined {
  const {mirror, inputs, head, range, fixedPolicy} = fetched
  if (!range || !inputs.eachCommit || inputs.scope !== 'changed') return undefined

  const baseIds = range.tips.map(tip => tip.id)
  return eachCommitSources(mirror, baseIds, head.id, fixedPolicy?.id)
}

/** Fetches the changed files, their old versions and the policy in one request. */
async function prefetch(
  mirror: Mirror,
  source: Source,
  paths: string[],
  policyFiles: Entry[],
): Promise<void> {
  const changed = source.changed ?? []
  const entries = [...changed, ...oldTextFiles(source, paths), ...policyFiles]

  const ids: string[] = []
  for (const {id, mode} of entries) {
    if (id && mode !== 'submodule') ids.push(id)
  }
  await mirror.prefetch(ids)
}

function oldTextFiles({change, bases}: Source, paths: string[]): Entry[] {
  if (!change) return []

  const selected = new Set(paths)
  return bases
    .flatMap(base => base.replaced)
    .filter(({path}) => selected.has(path) && !BINARY_EXTENSIONS.has(extensionOf(path)))
}

function areSameFiles(left: Entry[], right: Entry[]): boolean {
  return isDeepStrictEqual(blobsOf(left), blobsOf(right))
}

function blobsOf(entries: Entry[]): Set<string> {
  return new Set(entries.map(({path, id}) => `${id} ${path}`))
}

/** In a stack, the trunk or the branch below, if either has the policy that applies. */
async function stackBranchWithPolicy(
  {mirror, task, options}: FetchedTask,
  paths: string[],
  policyFiles: Entry[],
): Promise<PolicyCommit | undefined> {
  const trunkRefs = task.pull?.trunkRefs
  if (!trunkRefs) return undefined

  for (const ref of compact([trunkRefs[0], task.baseRefs[0]])) {
    const tip = await mirror.resolve(ref)
    if (!tip) continue

    const files = await findPolicyFiles(new CommitSnapshot(mirror, tip.id), paths, options)
    if (areSameFiles(files, policyFiles)) return {id: tip.id, fetchAs: ref}
  }
  return undefined
}

/** A commit that has the test merge's policy. The server replaces a test merge at will, so a branch is better. */
function mergedPolicy(fetched: FetchedTask, proposed: Source): PolicyCommit | undefined {
  const {task, inputs, options, testMerge} = fetched
  if (!testMerge) return undefined

  const {bases} = proposed
  const touchesPolicy = bases.some(base => touchedPolicy(proposed, base, options).length > 0)
  const isAsInBase = isComparedWithTestMergeBase(fetched) && bases.length > 0 && !touchesPolicy
  const isInStack = task.pull?.trunkRefs !== undefined
  const id = isAsInBase && !isInStack ? testMerge.base : testMerge.id
  return {id, fetchAs: fetchNameOf(id, task, inputs, fetched)}
}
