// The action from start to end: reads the event, checks what it names, fixes, and publishes the result.
import {readFileSync} from 'node:fs'
import {isAbsolute} from 'node:path'
import {planRewrites, type Rewrite} from '../fix/plan'
import {Mirror} from '../git/mirror'
import {readTip} from '../git/push'
import {withBranchPoint, type Snapshot} from '../git/snapshots/source'
import {check, checkEach, type CheckOptions} from '../lint/check'
import {fails, isSerious, type Finding} from '../lint/finding'
import {emptyResult, type Result} from '../lint/result'
import {asFailure, systemFailure} from '../util/errors'
import {code} from '../util/text'
import {findCheckout, localNote, requireLocalHead, requireOwnCheckout, withLocalNames} from './checkout'
import {PLAIN_INVOCATION, suggestedInvocation} from './command'
import {readContext, temporaryFolder, type Context} from './context'
import {taskOf, type NoTask, type Task} from './event'
import {fix} from './fix'
import {readInputs, type Inputs} from './inputs'
import {publish, publishFailure, type Run} from './publish'
import {openRevisions} from './revisions'

export async function main(): Promise<void> {
  try {
    const inputs = readInputs()
    const context = await readContext()
    const task = await taskOf(context, inputs)
    const run = await ('head' in task
      ? runTask(task, context, inputs)
      : nothingToCheck(task, context, inputs))
    await publish(run, context.eventName)
    // Not `setFailed`, which would use up one of the ten error annotations.
    process.exitCode = run.outcome.hasFailed ? 2 : fails(run.result.findings, inputs.failOn) ? 1 : 0
  } catch (error) {
    process.exitCode = 2
    await publishFailure(asFailure(error))
  }
}

async function nothingToCheck({notes}: NoTask, context: Context, inputs: Inputs): Promise<Run> {
  const {sha: head} = context
  // Such a run is on the default branch, where an empty SARIF upload would close every alert.
  const task: Task = {head, baseRefs: [], needsBase: false, target: {none: 'event'}}
  const whole = inputs.sarifFile && (await runTask(task, context, {...inputs, fix: 'none', base: undefined}))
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

async function runTask(task: Task, context: Context, inputs: Inputs): Promise<Run> {
  const {repositoryUrl} = context
  const {token, tokenKind, overlay, onlyNew} = inputs
  const options: CheckOptions = {configuration: configurationNamedIn(inputs), overlay, onlyNew}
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
    const applied = new Set([...outcome.fixed.values()].flat())
    const isLeft = ({path, rule}: Finding): boolean =>
      !outcome.fixed.get(path)?.some(done => done.rule === rule)
    return {
      inputs,
      repositoryUrl,
      result: {...reported, findings: reported.findings.filter(finding => !applied.has(finding))},
      wholeTree: whole && {...whole, findings: whole.findings.filter(isLeft)},
      outcome,
      unsafeRewrites: inputs.unsafeFixes ? [] : await planUnsafe(verdict, snapshot),
      head: revisions.head.id,
      pullNumber:
        inputs.comment && (await isCurrent(mirror, task, outcome.commit)) ? task.pull?.number : undefined,
      ...suggestedInvocation(context, inputs, {
        ...revisions,
        source: verdict.findings.length > 0 ? await withBranchPoint(source) : source,
      }),
    }
  } finally {
    await mirror.remove()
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

/** A relative path is read from the revision that holds the policy. */
function configurationNamedIn({config}: Inputs): CheckOptions['configuration'] {
  if (!config || !isAbsolute(config)) return config
  try {
    return {path: config, bytes: readFileSync(config)}
  } catch (error) {
    throw systemFailure(`read the configuration ${code(config)}`, error)
  }
}
