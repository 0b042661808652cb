// The action from start to end: reads the event, checks what it names, fixes, and publishes the result.
import {planRewrites, type Rewrite} from '../fix/plan'
import {Mirror} from '../git/mirror'
import {readTip} from '../git/server'
import type {Snapshot} from '../git/snapshots/source'
import {check, checkEach} from '../lint/check'
import {fails, isSerious, type Finding} from '../lint/finding'
import {emptyResult, type Result} from '../lint/result'
import type {Review} from '../report/conversions'
import {asFailure} from '../util/errors'
import {pathsOf} from '../util/paths'
import {
  findCheckout,
  localNote,
  requireLocalHead,
  requireOwnCheckout,
  withLocalNames,
} from './checkout'
import {PLAIN_INVOCATION, suggestedInvocation} from './command'
import {readContext, temporaryFolder} from './context'
import {taskOf, wholeTreeTask, type NoTask, type Task} from './event'
import {fix} from './fix'
import {checkOptionsOf, readInputs, type Inputs, type Step} from './inputs'
import {publish, publishFailure} from './publish'
import {openRevisions} from './revisions'
import type {Run} from './run'

export async function main(): Promise<void> {
  try {
    const [inputs, context] = [readInputs(), await readContext()]
    const step: Step = {inputs, context, options: await checkOptionsOf(inputs)}
    const task = await taskOf(context, inputs)
    const run = await ('head' in task ? runTask(task, step) : nothingToCheck(task, step))
    await publish(run)
    // Not `setFailed`, which would use up one of the ten error annotations.
    process.exitCode = run.outcome.hasFailed ? 2 : fails(run.result.findings, inputs.failOn) ? 1 : 0
  } catch (error) {
    process.exitCode = 2
    await publishFailure(asFailure(error))
  }
}

async function nothingToCheck({notes}: NoTask, step: Step): Promise<Run> {
  const head = step.context.sha
  const inputs: Inputs = {...step.inputs, fix: 'none', base: undefined}
  // Such a run is on the default branch, where an empty SARIF upload would close every alert.
  const wholeTree = inputs.sarifFile
    ? (await runTask(wholeTreeTask(head), {...step, inputs})).result
    : undefined
  const outcome = {fixed: new Map(), rewrites: [], notes: notes.map(text => ({text}))}
  return {...step, head, result: emptyResult(), wholeTree, outcome, invocation: PLAIN_INVOCATION}
}

async function runTask(task: Task, step: Step): Promise<Run> {
  const {inputs, context, options} = step
  const found = await findCheckout([context.repository, task.pull?.from ?? context.repository])
  if (inputs.fix === 'workspace') await requireOwnCheckout(found, [task.head, context.sha])
  const checkout = found?.repository
  const server = {url: context.repositoryUrl, token: inputs.token, tokenKind: inputs.tokenKind}
  const mirror = await Mirror.create(temporaryFolder(), server, task.head, checkout)
  try {
    if (task.isLocal) await requireLocalHead(mirror, task.head)
    const named = task.isLocal ? await withLocalNames(inputs, checkout) : inputs
    const revisions = await openRevisions(mirror, task, {...step, inputs: named})
    const {source, commits} = revisions
    const verdict = await check(source, options)
    // A fix commit cannot repair an earlier commit, so under `each-commit` those findings remain.
    const reported: Result = commits ? await checkEach(commits, options) : verdict
    // A SARIF upload for a branch closes every alert that it does not repeat, so it must cover the whole tree.
    const {snapshot, bases, policy, changed, change} = source
    const everything = {snapshot, bases, policy: {snapshot: policy.snapshot, isFixed: true}}
    const needsWhole = inputs.sarifFile && !task.pull && (changed ?? change)
    const whole = needsWhole ? await check(everything, options) : undefined

    const outcome = await fix(verdict, {...step, task, revisions, mirror, checkout})
    if (task.isLocal) outcome.notes.unshift({text: localNote(task.head, inputs)})
    const applied = new Set([...outcome.fixed.values()].flat())
    const findings = reported.findings.filter(finding => !applied.has(finding))
    const isLeft = ({path, rule}: Finding): boolean =>
      !outcome.fixed.get(path)?.some(done => done.rule === rule)
    return {
      ...step,
      task,
      ...(await suggestedInvocation(step, revisions, verdict)),
      result: {...reported, conversions: verdict.conversions, findings},
      review: change && reviewOf(task, step, bases[0]!.id),
      wholeTree: whole && {...whole, findings: whole.findings.filter(isLeft)},
      outcome,
      unsafeRewrites: inputs.unsafeFixes ? [] : await planUnsafe(verdict, snapshot),
      head: revisions.head.id,
      pullNumber: inputs.comment ? await pullToCommentOn(mirror, task, outcome.commit) : undefined,
    }
  } finally {
    await mirror.remove()
  }
}

function reviewOf({pull, head, baseRefs}: Task, {context, inputs}: Step, base: string): Review {
  const [pulls, query] = inputs.isOnGitea ? ['pulls', 'whitespace=ignore-all'] : ['pull', 'w=1']
  const page = pull?.number ? `${pulls}/${pull.number}/files` : `compare/${base}...${head}`
  // A push to the default branch has no other base.
  const branch = /^refs\/heads\/(.+)/.exec(baseRefs[0] ?? context.ref)?.[1]
  return {diffUrl: `${context.repositoryUrl}/${page}?${query}`, branch}
}

/** The rewrites of the files in which an error or a warning has an unsafe fix. */
async function planUnsafe(result: Result, snapshot: Snapshot): Promise<Rewrite[]> {
  const unsafe = result.findings.filter(
    finding => isSerious(finding) && finding.fix?.safety === 'unsafe',
  )
  const paths = new Set(pathsOf(unsafe))
  const findings = result.findings.filter(({path}) => paths.has(path))
  const fixable = result.fixable.filter(({path}) => paths.has(path))
  const {rewrites} = await planRewrites({...result, findings, fixable}, snapshot, {unsafe: true})
  return rewrites.filter(({findings}) => findings.some(({fix}) => fix?.safety === 'unsafe'))
}

/** A run whose head has moved on must not overwrite what a later one said. */
async function pullToCommentOn(
  mirror: Mirror,
  {pull, head}: Task,
  fix?: string,
): Promise<number | undefined> {
  const tip = pull?.number && (await readTip(mirror.connection, pull.ref))
  return !tip || tip === head || tip === fix ? pull?.number : undefined
}
