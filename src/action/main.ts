// The action from start to end: reads the event, checks what it names, fixes, and publishes the result.
import {planRewrites, type Rewrite} from '../fix/plan'
import {Mirror} from '../git/mirror'
import type {Repository} from '../git/repository'
import {readTip} from '../git/server'
import type {Snapshot, Source} from '../git/snapshots/source'
import {check} from '../lint/check'
import {fails, isSerious, type Finding, type Fixed} from '../lint/finding'
import {emptyResult, type Result} from '../lint/result'
import type {Review} from '../report/summary-parts'
import {asFailure} from '../util/errors'
import {pathsOf} from '../util/paths'
import {findCheckout, mayLackTrees, requireWorkspace, type Workspace} from './checkout'
import {PLAIN_INVOCATION, suggestedInvocation} from './command'
import {readContext, temporaryFolder} from './context'
import {branchOf, taskOf, wholeTreeTask, type NoTask, type Task} from './event'
import {isFirstPush} from './first-run'
import {fix} from './fix'
import {checkOptionsOf, commitsFixes, readInputs, type Inputs, type Step} from './inputs'
import {localNote, requireLocalHead, withLocalNames} from './local'
import {policyEditNote} from './policy-edit'
import {publish, publishFailure} from './publish'
import {openRevisions, type Revisions} from './revisions'
import type {StepResult} from './step-result'
import {verdictOf} from './verdict'
import {lookAtWholeRepository} from './whole-repository'

export async function main(): Promise<void> {
  try {
    const inputs = readInputs()
    const context = readContext()
    const options = await checkOptionsOf(inputs)
    const step = {inputs, context, options}

    const task = await taskOf(context, inputs)
    const result = 'head' in task ? await runTask(task, step) : await nothingToCheck(task, step)
    await publish(result)

    // Not `setFailed`, which would use up one of the ten error annotations.
    process.exitCode = exitCodeOf(result)
  } catch (error) {
    process.exitCode = 2
    await publishFailure(asFailure(error))
  }
}

function exitCodeOf({outcome, result, inputs}: StepResult): number {
  if (outcome.hasFailed) return 2
  return fails(result.findings, inputs.failOn) ? 1 : 0
}

async function nothingToCheck(noTask: NoTask, step: Step): Promise<StepResult> {
  const head = step.context.sha

  // Such a run is on the default branch, where an empty SARIF upload would close every alert.
  let wholeTree: Result | undefined
  if (step.inputs.sarifFile) {
    const inputs: Inputs = {...step.inputs, fix: 'none', base: undefined}
    const {result} = await runTask(wholeTreeTask(head), {...step, inputs})
    wholeTree = result
  }

  const notes = noTask.notes.map(text => ({text}))
  return {
    ...step,
    head,
    result: emptyResult(),
    wholeTree,
    outcome: {fixed: new Map(), rewrites: [], patch: [], notes},
    invocation: PLAIN_INVOCATION,
  }
}

async function runTask(task: Task, step: Step): Promise<StepResult> {
  const {inputs, context} = step
  const checkout = await findCheckout(context.repository, task.pull?.from)
  let workspace: Workspace | undefined
  if (inputs.fix === 'workspace') {
    workspace = await requireWorkspace(checkout, [task.head, context.sha])
  }

  const clone = checkout?.repository
  const server = {url: context.repositoryUrl, token: inputs.token, tokenKind: inputs.tokenKind}
  const lender = await cloneToBorrowFrom(clone, task)
  const mirror = await Mirror.create(temporaryFolder(), server, task.head, lender)
  try {
    let resolvedInputs = inputs
    if (task.isLocal) {
      await requireLocalHead(mirror, task.head)
      resolvedInputs = await withLocalNames(inputs, clone)
    }

    const revisions = await openRevisions(mirror, task, {...step, inputs: resolvedInputs})
    if (isFirstPush(task, step)) revisions.source = {...revisions.source, changed: []}
    return await checkAndFix(step, {task, revisions, mirror, workspace})
  } finally {
    await mirror.remove()
  }
}

async function cloneToBorrowFrom(
  clone: Repository | undefined,
  task: Task,
): Promise<Repository | undefined> {
  // Only the user's clone may have the head of a local run.
  if (!clone || task.isLocal) return clone

  // The server does not send the trees of a commit that we seem to have.
  return (await mayLackTrees(clone)) ? undefined : clone
}

interface OpenTask {
  task: Task
  revisions: Revisions
  mirror: Mirror
  workspace?: Workspace
}

async function checkAndFix(step: Step, open: OpenTask): Promise<StepResult> {
  const {inputs} = step
  const {task, mirror} = open
  const mayCommit = commitsFixes(inputs) && 'branch' in task.target
  const options = {...step.options, commitsToTopicBranch: mayCommit && task.isTopicBranch}

  const verdict = await verdictOf({...step, ...open, options})
  const {source, result: headResult, reported} = verdict
  const revisions = {...open.revisions, source}
  const wholeTree = await checkWholeTreeForSarif(source, task, step)

  const repository = await lookAtWholeRepository(verdict, {...step, ...open})
  const {oldFixes} = repository
  const outcome = await fix(verdict, {...step, ...open, options, revisions, oldFixes})
  const applied = new Set([...outcome.fixed.values()].flat())
  const findings = reported.findings.filter(finding => !applied.has(finding))
  const localNotes = task.isLocal ? [{text: localNote(task.head, inputs)}] : []

  const notes = [...localNotes, ...verdict.notes, ...repository.notes, ...outcome.notes]

  const suggestion = await suggestedInvocation(step, revisions, headResult)
  return {
    ...step,
    ...suggestion,
    head: revisions.head.id,
    result: {...reported, conversions: headResult.conversions, findings},
    policyEdit: await policyEditNote({result: headResult, source, options, task}),
    review: reviewOf(source, task, step),
    wholeTree: wholeTree ? withoutFixed(wholeTree, outcome.fixed) : undefined,
    outcome: {...outcome, notes},
    repository,
    unsafeRewrites: inputs.unsafeFixes ? [] : await planUnsafe(headResult, source.snapshot),
    pullNumber: inputs.comment ? await pullToCommentOn(mirror, task, outcome.commit) : undefined,
  }
}

/** A SARIF upload for a branch closes every alert that it does not repeat, so it must cover the whole tree. */
async function checkWholeTreeForSarif(
  source: Source,
  task: Task,
  {inputs, options}: Step,
): Promise<Result | undefined> {
  const isWholeAlready = !source.changed && !source.change
  if (!inputs.sarifFile || task.pull || isWholeAlready) return undefined

  const policy = {snapshot: source.policy.snapshot, isFixed: true}
  return check({snapshot: source.snapshot, bases: source.bases, policy}, options)
}

/** For the result of another check than the one whose findings were fixed. */
function withoutFixed(result: Result, fixed: Fixed): Result {
  const isFixed = ({path, rule}: Finding): boolean =>
    fixed.get(path)?.some(finding => finding.rule === rule) ?? false
  return {...result, findings: result.findings.filter(finding => !isFixed(finding))}
}

function reviewOf(source: Source, task: Task, {context, inputs}: Step): Review | undefined {
  const [base] = source.bases
  if (!source.change || !base) return undefined

  const pulls = inputs.isOnGitea ? 'pulls' : 'pull'
  const ignoreWhitespace = inputs.isOnGitea ? 'whitespace=ignore-all' : 'w=1'
  const number = task.pull?.number
  const page = number ? `${pulls}/${number}/files` : `compare/${base.id}...${task.head}`
  return {
    diffUrl: `${context.repositoryUrl}/${page}?${ignoreWhitespace}`,
    // A push to the default branch has no other base.
    branch: branchOf(task.baseRefs[0] ?? context.ref),
  }
}

/** The rewrites of the files in which an error or a warning has an unsafe fix. */
async function planUnsafe(result: Result, snapshot: Snapshot): Promise<Rewrite[]> {
  const unsafe = result.findings.filter(isSerious).filter(hasUnsafeFix)
  const paths = new Set(pathsOf(unsafe))
  const findings = result.findings.filter(({path}) => paths.has(path))
  const fixable = result.fixable.filter(({path}) => paths.has(path))

  const {rewrites} = await planRewrites({...result, findings, fixable}, snapshot, {unsafe: true})
  return rewrites.filter(rewrite => rewrite.findings.some(hasUnsafeFix))
}

function hasUnsafeFix(finding: Finding): boolean {
  return finding.fix?.safety === 'unsafe'
}

/** A run whose head has moved on must not overwrite what a later one said. */
async function pullToCommentOn(
  mirror: Mirror,
  {pull, head}: Task,
  fixCommit: string | undefined,
): Promise<number | undefined> {
  if (!pull?.number) return undefined

  const tip = await readTip(mirror.connection, pull.ref)
  const hasMoved = tip.kind === 'found' && tip.id !== head && tip.id !== fixCommit
  return hasMoved ? undefined : pull.number
}
