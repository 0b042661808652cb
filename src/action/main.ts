// The action from start to end: reads the event, checks what it names, fixes, and publishes the result.
import {planRewrites, type Rewrite} from '../fix/plan'
import {Mirror} from '../git/mirror'
import {readTip} from '../git/server'
import {withBranchPoint, type Snapshot} from '../git/snapshots/source'
import {check, checkEach, type CheckOptions} from '../lint/check'
import {fails, isSerious, type Finding} from '../lint/finding'
import {emptyResult, type Result} from '../lint/result'
import type {Review} from '../report/conversions'
import {asFailure} from '../util/errors'
import {findCheckout, localNote, requireLocalHead, requireOwnCheckout, withLocalNames} from './checkout'
import {PLAIN_INVOCATION, suggestedInvocation} from './command'
import {readContext, temporaryFolder, type Context} from './context'
import {taskOf, type NoTask, type Task} from './event'
import {fix} from './fix'
import {readInputs, type Inputs} from './inputs'
import {checkOptionsOf, withoutOutsideConfig} from './outside-config'
import {publish, publishFailure, type Run} from './publish'
import {openRevisions} from './revisions'

export async function main(): Promise<void> {
  try {
    const inputs = readInputs()
    const context = await readContext()
    const options = await checkOptionsOf(inputs)
    const task = await taskOf(context, inputs)
    const run = await ('head' in task
      ? runTask(task, context, inputs, options)
      : nothingToCheck(task, context, inputs, options))
    await publish(run, context.eventName)
    // Not `setFailed`, which would use up one of the ten error annotations.
    process.exitCode = run.outcome.hasFailed ? 2 : fails(run.result.findings, inputs.failOn) ? 1 : 0
  } catch (error) {
    process.exitCode = 2
    await publishFailure(asFailure(error))
  }
}

async function nothingToCheck(
  {notes}: NoTask,
  context: Context,
  inputs: Inputs,
  options: CheckOptions,
): Promise<Run> {
  const {sha: head} = context
  // Such a run is on the default branch, where an empty SARIF upload would close every alert.
  const task: Task = {head, baseRefs: [], needsBase: false, target: {none: 'event'}}
  const whole =
    inputs.sarifFile && (await runTask(task, context, {...inputs, fix: 'none', base: undefined}, options))
  return {
    inputs,
    repositoryUrl: context.repositoryUrl,
    result: emptyResult(),
    wholeTree: whole ? whole.result : undefined,
    invocation: PLAIN_INVOCATION,
    outcome: {fixed: new Map(), rewrites: [], notes},
    unsafeRewrites: [],
    head,
  }
}

async function runTask(task: Task, context: Context, inputs: Inputs, options: CheckOptions): Promise<Run> {
  const {repositoryUrl} = context
  const {token, tokenKind} = inputs
  const found = await findCheckout(process.env.GITHUB_WORKSPACE, [
    context.repository,
    task.pull?.from ?? context.repository,
  ])
  if (inputs.fix === 'workspace') await requireOwnCheckout(found, [task.head, context.sha])
  const checkout = found?.repository

  const mirror = await Mirror.create(
    temporaryFolder(),
    {url: repositoryUrl, token, tokenKind},
    task.head,
    checkout,
  )
  try {
    if (task.isLocal) await requireLocalHead(mirror, task.head)
    const named = task.isLocal ? await withLocalNames(inputs, checkout) : inputs
    const revisions = await openRevisions(mirror, task, named, options)
    const {source, commits} = revisions
    const verdict = await check(source, options)
    // A fix commit cannot repair an earlier commit, so under `each-commit` those findings remain.
    const reported: Result = commits ? await checkEach(commits, options) : verdict
    // A SARIF upload for a branch closes every alert that it does not repeat, so it must cover the whole tree.
    const {snapshot, bases, policy, changed, change} = source
    const needsWhole = inputs.sarifFile && !task.pull && (changed ?? change)
    const whole = needsWhole
      ? await check({snapshot, bases, policy: {snapshot: policy.snapshot, isFixed: true}}, options)
      : undefined

    const outcome = await fix(verdict, {
      inputs,
      task,
      revisions,
      options,
      mirror,
      serverUrl: context.serverUrl,
      checkout,
    })
    if (task.isLocal) outcome.notes.unshift(localNote(task.head, inputs))
    const suggested = verdict.findings.length > 0 ? await withBranchPoint(source) : source
    const {
      config,
      policy: settings,
      ...reach
    } = await withoutOutsideConfig(verdict, suggested, inputs, options)
    const applied = new Set([...outcome.fixed.values()].flat())
    const isLeft = ({path, rule}: Finding): boolean =>
      !outcome.fixed.get(path)?.some(done => done.rule === rule)
    return {
      inputs,
      repositoryUrl,
      result: {
        ...reported,
        conversions: verdict.conversions,
        findings: reported.findings.filter(finding => !applied.has(finding)),
      },
      review: change && reviewOf(task, context, inputs, bases[0]!.id),
      wholeTree: whole && {...whole, findings: whole.findings.filter(isLeft)},
      outcome,
      unsafeRewrites: inputs.unsafeFixes ? [] : await planUnsafe(verdict, snapshot),
      head: revisions.head.id,
      pullNumber:
        inputs.comment && (await isCurrent(mirror, task, outcome.commit)) ? task.pull?.number : undefined,
      ...suggestedInvocation(
        context,
        {...inputs, config, policy: settings},
        {...revisions, source: suggested},
        reach,
      ),
    }
  } finally {
    await mirror.remove()
  }
}

function reviewOf(
  {pull, head, baseRefs}: Task,
  {repositoryUrl, ref}: Context,
  {isOnGitea}: Inputs,
  base: string,
): Review {
  const page = pull?.number
    ? `${isOnGitea ? 'pulls' : 'pull'}/${pull.number}/files`
    : `compare/${base}...${head}`
  return {
    diffUrl: `${repositoryUrl}/${page}?${isOnGitea ? 'whitespace=ignore-all' : 'w=1'}`,
    // A push to the default branch has no other base.
    branch: /^refs\/heads\/(.+)/.exec(baseRefs[0] ?? ref)?.[1],
  }
}

/** The rewrites of the files in which an error or a warning has an unsafe fix. */
async function planUnsafe(result: Result, snapshot: Snapshot): Promise<Rewrite[]> {
  const unsafe = result.findings.filter(finding => isSerious(finding) && finding.fix?.safety === 'unsafe')
  const paths = new Set(unsafe.map(({path}) => path))
  const findings = result.findings.filter(({path}) => paths.has(path))
  const fixable = result.fixable.filter(({path}) => paths.has(path))
  const {rewrites} = await planRewrites({...result, findings, fixable}, snapshot, true)
  return rewrites.filter(({findings}) => findings.some(({fix}) => fix?.safety === 'unsafe'))
}

/** A run whose head has moved on must not overwrite what a later one said. */
async function isCurrent(
  {connection}: Mirror,
  {pull, head}: Task,
  fixCommit: string | undefined,
): Promise<boolean> {
  const tip = pull?.number && (await readTip(connection, pull.ref))
  return !tip || tip === head || tip === fixCommit
}
