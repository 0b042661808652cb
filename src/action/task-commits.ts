// Fetches the commits that a task and the inputs name: the head, its bases and the policy.
import {isObjectId, type Commit} from '../git/history'
import {lostCommit, type Mirror} from '../git/mirror'
import {unknownRevision} from '../git/missing-revision'
import {compact, unique} from '../util/collections'
import {Failure} from '../util/errors'
import type {Task} from './event'
import {commitsFixes, type Inputs} from './inputs'
import {rangeFrom, rangeOfPush, type Range} from './range'

/** The commit in which the server has merged a pull request, to show what merging would give. */
interface TestMerge {
  id: string
  /** Its first parent. */
  base: string
}

/** A commit whose policy applies. */
export interface PolicyCommit {
  id: string
  /** What a contributor passes to `git fetch` to get it. */
  fetchAs: string
}

interface Head {
  head: Commit
  testMerge?: TestMerge
}

export interface TaskCommits extends Head {
  /** Absent if there is nothing to compare with, or no need to. */
  range?: Range
  /** Set if the policy comes from a commit that the change cannot alter. */
  fixedPolicy?: PolicyCommit
}

export async function fetchCommits(
  mirror: Mirror,
  task: Task,
  inputs: Inputs,
): Promise<TaskCommits> {
  const commits: TaskCommits = await fetchHead(mirror, task)

  const policyRef = policyRefOf(task, inputs)
  let namedPolicy: string | undefined
  if (policyRef && policyRef !== 'base') {
    namedPolicy = await fetchNamed(mirror, 'the policy-ref input', policyRef, commits.head)
  }

  // A fix commit needs the range even under `scope: all`, to see which earlier fixes were reverted.
  if (checkNeedsRange(task, inputs) || commitsFixes(inputs)) {
    commits.range = await findRange(mirror, task, inputs, commits)
  }

  if (policyRef === 'base') {
    commits.fixedPolicy = await fetchBasePolicy(mirror, task, inputs, commits)
  } else if (namedPolicy) {
    const fetchAs = branchNamedBy(policyRef) ?? fetchNameOf(namedPolicy, task, inputs, commits)
    commits.fixedPolicy = {id: namedPolicy, fetchAs}
  }
  return commits
}

/** In a stack the base branch is itself unmerged, so the policy is the trunk's. */
async function fetchBasePolicy(
  mirror: Mirror,
  task: Task,
  inputs: Inputs,
  commits: TaskCommits,
): Promise<PolicyCommit | undefined> {
  const trunkRefs = task.pull?.trunkRefs
  if (trunkRefs && !inputs.base) return fetchTrunk(mirror, trunkRefs)

  const base = commits.range?.tips[0]
  if (!base) return undefined
  return {id: base.id, fetchAs: fetchNameOf(base.id, task, inputs, commits)}
}

async function fetchTrunk(mirror: Mirror, trunkRefs: string[]): Promise<PolicyCommit> {
  for (const name of trunkRefs) {
    const commit = await mirror.resolve(name)
    if (commit) return {id: commit.id, fetchAs: name}
  }
  throw new Failure(
    'the server no longer has the branch that this stack of pull requests is based on',
    'Set `policy-ref` to the branch whose policy should apply.',
  )
}

/** Whether files are judged by what the change did to them. */
export function judgesChange({scope, onlyNew}: Inputs): boolean {
  return scope === 'changed' || onlyNew === 'true'
}

export function checkNeedsRange(task: Task, inputs: Inputs): boolean {
  return judgesChange(inputs) || policyRefOf(task, inputs) === 'base'
}

function policyRefOf(task: Task, inputs: Inputs): string | undefined {
  if (inputs.policyRef) return inputs.policyRef
  return task.distrustsHead ? 'base' : undefined
}

/** The value of `policy-ref`, if the server knows the commit by that name. */
function branchNamedBy(policyRef: string = ''): string | undefined {
  const isKnownToServer = /^(?!HEAD|origin\/)\w/.test(policyRef)
  return isKnownToServer ? policyRef : undefined
}

/** What to pass to `git fetch` for a commit: the pull request's base branch if that has it, or else its id. */
export function fetchNameOf(id: string, task: Task, inputs: Inputs, {range}: TaskCommits): string {
  // In a stack, the base is the lower layer's test merge, which is on no branch.
  if (!task.pull || task.pull.trunkRefs) return id
  if (inputs.base || id !== range?.tips[0]?.id) return id
  return task.baseRefs[0] ?? id
}

async function fetchHead(mirror: Mirror, task: Task): Promise<Head> {
  const {pull} = task

  // One fetch brings all that is known by its id.
  const names = compact([task.head, ...task.baseRefs, pull?.testMerge ?? task.previous])
  const ids = unique(names).filter(isObjectId)
  const commits = await mirror.commits(ids)

  const [head] = commits
  if (!head) throw lostCommit(task.head)
  if (!pull) return {head}

  const merge = isObjectId(pull.testMerge)
    ? commits[ids.indexOf(pull.testMerge)]
    : await mirror.resolve(pull.testMerge)
  return {head, testMerge: asTestMerge(merge, head)}
}

/** GitHub sometimes hands out a test merge of an earlier head, which is of no use. */
function asTestMerge(merge: Commit | undefined, head: Commit): TestMerge | undefined {
  if (merge?.parents.length !== 2) return undefined

  const [base, mergedHead] = merge.parents
  if (!base || mergedHead !== head.id) return undefined
  return {id: merge.id, base}
}

async function findRange(
  mirror: Mirror,
  task: Task,
  inputs: Inputs,
  {head, testMerge}: Head,
): Promise<Range | undefined> {
  const isRequired = checkNeedsRange(task, inputs)
  if (inputs.base) {
    const base = await fetchNamed(mirror, 'the base input', inputs.base, head)
    return rangeFrom(mirror, [base], head.id, {isRequired})
  }

  if (task.needsBase) {
    const candidates = compact([testMerge?.base, ...task.baseRefs])
    return rangeFrom(mirror, candidates, head.id, {isRequired})
  }

  const needsBothBases = inputs.eachCommit || inputs.scope === 'all'
  return rangeOfPush(mirror, task, head, {needsBothBases})
}

/** Also takes a ref as people write it in a clone: `origin/main`, or `HEAD~1`. */
async function fetchNamed(
  mirror: Mirror,
  input: string,
  name: string,
  head: Commit,
): Promise<string> {
  const generations = generationsBeforeHead(name)
  const commit =
    generations === undefined
      ? await resolveRef(mirror, name)
      : await ancestorOf(mirror, head, generations)

  if (!commit) {
    throw new Failure(unknownRevision(input, name), 'Give a branch, a tag or a full commit id.')
  }
  return commit.id
}

/** 2 for `HEAD~2` or `HEAD^^`. Nothing for a name that does not count back from `HEAD`. */
function generationsBeforeHead(name: string): number | undefined {
  if (/^HEAD\^*$/.test(name)) return name.length - 'HEAD'.length
  if (/^HEAD~\d{0,3}$/.test(name)) return Number(name.slice('HEAD~'.length) || 1)
  return undefined
}

async function resolveRef(mirror: Mirror, name: string): Promise<Commit | undefined> {
  const commit = await mirror.resolve(name)
  if (commit || !name.startsWith('origin/')) return commit
  return mirror.resolve(name.slice('origin/'.length))
}

async function ancestorOf(
  mirror: Mirror,
  start: Commit,
  generations: number,
): Promise<Commit | undefined> {
  let commit: Commit | undefined = start
  for (let step = 0; step < generations; step++) {
    const parent: string | undefined = commit?.parents[0]
    if (!parent) return undefined
    commit = await mirror.resolve(parent)
  }
  return commit
}
