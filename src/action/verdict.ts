// Checks the head. A push that merges pull requests gets their verdicts, since people have seen and accepted those.
import {rangeSource} from '../git/change/sources'
import type {Mirror} from '../git/mirror'
import {CommitSnapshot} from '../git/snapshots/blobs'
import type {Source} from '../git/snapshots/source'
import {adjust} from '../lint/adjust'
import {check, checkEach} from '../lint/check'
import {identityOf, type Finding} from '../lint/finding'
import {addsAttributes, safetyOf} from '../lint/fixes'
import type {Result} from '../lint/result'
import {addTo, unique} from '../util/collections'
import {ifFailure} from '../util/errors'
import {pathsOf} from '../util/paths'
import type {Context} from './context'
import type {DeliveryRequest} from './delivery'
import type {Task} from './event'
import {withCommitsOf} from './merged-history'
import {findMergedPulls, pathsChangedBy, type MergedPull, type Push} from './merged-pulls'
import type {Note} from './refusals'

export interface Verdict {
  /** With the history of the pull requests that were merged. */
  source: Source
  /** Of the head. */
  result: Result
  /** The same, except under `each-commit`. A fix commit cannot repair an earlier commit, so those findings remain. */
  reported: Result
  /** The findings of `result` that a pull request was merged with. They are not fixed now. */
  accepted: Finding[]
  /** Whether a passing failure kept eolint from learning what the push merges. */
  isInDoubt?: boolean
  notes: Note[]
}

/** What the merged pull requests had. */
interface Precedents {
  /** By `keyOf`, under the path that the file has now. */
  findings: Map<string, Finding>
  /** The files of the pull requests that cannot be checked again. */
  unknownPaths: Set<string>
}

const QUEUE_REF = /^refs\/heads\/gh-readonly-queue\/(.+)\/pr-(\d+)(?:-\w+)?$/

export async function verdictOf(request: DeliveryRequest): Promise<Verdict> {
  const {revisions, options, inputs} = request
  const direct = await checkAsGiven(request)

  const push = pushOf(request)
  if (!push || direct.result.findings.length === 0) return direct

  const paths = unique(pathsOf(direct.result.faulty))
  const {source, pulls, notes, isInDoubt} = await withMergedHistory(paths, request)
  if (pulls.length === 0) return {...direct, notes, isInDoubt}

  const rechecked = await check(source, options)

  // `scope: all` is there to fix old problems too. The history still shows which fixes were reverted.
  if (inputs.scope === 'all') {
    return {source, result: rechecked, reported: rechecked, accepted: [], notes}
  }

  const precedents = await precedentsOf(pulls, push, rechecked, request)
  const findings = rechecked.findings.map(finding => asInPull(finding, precedents))
  const result = {...rechecked, findings}
  const reported = revisions.commits ? withLandedJudged(direct, result, pulls) : result
  const accepted = withUngrouped(rechecked).filter(finding => isAccepted(finding, precedents))
  return {source, result, reported, accepted, notes}
}

export interface MergedHistory extends Pick<Verdict, 'source' | 'notes' | 'isInDoubt'> {
  pulls: MergedPull[]
}

/** For a push, puts back the commits of the pull requests that may explain the state of `paths`. */
export async function withMergedHistory(
  paths: string[],
  request: DeliveryRequest,
): Promise<MergedHistory> {
  const {source} = request.revisions
  const push = pushOf(request)
  let {history} = source
  if (!push || !history) return {source, pulls: [], notes: []}

  const {pulls, notes, isUnanswered} = await findMergedPulls(paths, {...request, push})
  for (const pull of pulls) history = withCommitsOf(pull, history, request.mirror)
  return {source: {...source, history}, pulls, notes, isInDoubt: isUnanswered}
}

async function checkAsGiven({revisions, options}: DeliveryRequest): Promise<Verdict> {
  const {source, commits} = revisions
  const result = await check(source, options)
  const reported = commits ? await checkEach(commits, options) : result
  return {source, result, reported, accepted: [], notes: []}
}

function pushOf({context, task, revisions}: DeliveryRequest): Push | undefined {
  if (context.eventName === 'merge_group') return queuedPush(context, task)

  const {previous, target} = task
  if (context.eventName !== 'push' || !previous || 'none' in target) return undefined

  // An event that was written by hand for nektos/act names no repository, and may have no server.
  if (!context.payload.repository) return undefined
  return {branch: target.branch, previous, head: revisions.head.id}
}

/** A merge queue tries out the push that will merge a pull request, which the name of its branch gives. */
function queuedPush({ref}: Context, {head, baseRefs: [previous]}: Task): Push | undefined {
  const [, branch, number] = QUEUE_REF.exec(ref) ?? []
  if (!branch || !previous) return undefined
  return {branch, previous, head, queuedPull: Number(number)}
}

function keyOf(finding: Finding, path: string = finding.path): string {
  return `${identityOf(finding)} ${path}`
}

/** One reported finding can stand for several files, and each of those has a fix of its own. */
function withUngrouped({faulty, findings}: Result): Finding[] {
  return faulty.flatMap(file => adjust(file)).concat(findings)
}

async function precedentsOf(
  pulls: MergedPull[],
  push: Push,
  pushed: Result,
  request: DeliveryRequest,
): Promise<Precedents> {
  const precedents: Precedents = {findings: new Map(), unknownPaths: new Set()}
  for (const pull of pulls) {
    const result = await checkPull(pull, push, request).catch(ifFailure(undefined))
    if (!result) {
      for (const path of pathsChangedBy(pull.landed)) precedents.unknownPaths.add(path)
      continue
    }

    const newPaths = await findMoved(result, pushed, request.revisions.source)
    for (const finding of withUngrouped(result)) {
      // A missing attribute line is new to fix: a pull request is not given every line.
      if (addsAttributes(finding)) continue

      for (const path of newPaths.get(finding.path) ?? [finding.path]) {
        precedents.findings.set(keyOf(finding, path), finding)
      }
    }
  }
  return precedents
}

/** As its last run did: its own change, under the policy after the merge. */
async function checkPull(
  {range, landed}: MergedPull,
  {previous}: Push,
  {mirror, revisions, options}: DeliveryRequest,
): Promise<Result | undefined> {
  if (!range) return undefined

  const source = await rangeSource(mirror, range.head, [range.mergeBases])
  let {policy} = revisions.source
  if (!policy.isFixed) policy = policyBetween(mirror, previous, landed[0].commit.id)
  return check({...source, policy}, options)
}

function policyBetween(mirror: Mirror, before: string, after: string): Source['policy'] {
  return {snapshot: new CommitSnapshot(mirror, after), before: new CommitSnapshot(mirror, before)}
}

/** The paths that a pull request's faulty files have now, if the base or a later commit renamed them. */
async function findMoved(
  inPull: Result,
  pushed: Result,
  {snapshot}: Source,
): Promise<Map<string, string[]>> {
  const remaining = new Set(pathsOf(await snapshot.find(pathsOf(inPull.faulty))))
  const moved = new Map<string, string[]>()
  for (const {path, id} of inPull.faulty) {
    if (remaining.has(path)) continue

    for (const file of pushed.faulty) {
      const isSameFile = file.id === id || file.baseline?.previous?.path === path
      if (isSameFile) addTo(moved, path, file.path)
    }
  }
  return moved
}

/** The two can differ where the base moved on while the pull request was open. */
function asInPull(finding: Finding, {findings}: Precedents): Finding {
  const precedent = findings.get(keyOf(finding))
  if (!precedent || addsAttributes(finding)) return finding
  return judgedLike(precedent, finding)
}

function judgedLike(precedent: Finding, finding: Finding): Finding {
  const {level, fix, whyUnsafe, remedy} = precedent
  if (safetyOf(precedent) === safetyOf(finding)) return {...finding, level}
  if (safetyOf(precedent) === 'safe') return {...finding, level}

  const lowered = fix && finding.fix && {...finding.fix, safety: fix.safety}
  return {...finding, level, fix: lowered, whyUnsafe, remedy}
}

function isAccepted(finding: Finding, {findings, unknownPaths}: Precedents): boolean {
  if (unknownPaths.has(finding.path)) return true
  return !addsAttributes(finding) && findings.has(keyOf(finding))
}

/** Under `each-commit`, what a merge put on the branch is judged like the head. */
function withLandedJudged(direct: Verdict, judged: Result, pulls: MergedPull[]): Result {
  const landed = new Set(pulls.flatMap(pull => pull.landed.map(({commit}) => commit.id)))
  const atHead = new Set(direct.result.findings.map(finding => keyOf(finding)))
  const verdicts = new Map(judged.findings.map(finding => [keyOf(finding), finding]))

  const findings: Finding[] = []
  for (const finding of direct.reported.findings) {
    const key = keyOf(finding)
    const verdict = verdicts.get(key)
    const isJudged = finding.commit !== undefined && landed.has(finding.commit) && atHead.has(key)
    if (!isJudged) findings.push(finding)
    else if (verdict) findings.push(judgedLike(verdict, finding))
  }
  return {...direct.reported, findings}
}
