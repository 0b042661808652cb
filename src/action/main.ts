import {readFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {isAbsolute} from 'node:path'
import {Mirror} from '../git/mirror'
import {readTip} from '../git/push'
import {withBranchPoint} from '../git/snapshots/source'
import {check, type CheckOptions} from '../lint/check'
import {checkEach} from '../lint/check-each'
import {fails, type Finding} from '../lint/finding'
import {emptyResult, type Result} from '../lint/result'
import {inline} from '../report/markdown'
import {asFailure, systemFailure} from '../util/errors'
import {code} from '../util/text'
import type {Client} from './api'
import {findCheckout, localNote, requireLocalHead, requireOwnCheckout, withLocalNames} from './checkout'
import {PLAIN_INVOCATION, suggestedInvocation} from './command'
import {readContext, type Context} from './context'
import {taskOf, type NoTask, type Task} from './event'
import {fix} from './fix'
import {readInputs, withoutToken, type Inputs} from './inputs'
import {annotation, publish, writeSummary, type Run} from './publish'
import {openRevisions} from './revisions'

export async function main(): Promise<void> {
  try {
    const inputs = readInputs()
    const context = readContext()
    const setting: Setting = {
      inputs,
      repositoryUrl: `${context.serverUrl}/${context.repository}`,
      temporary: process.env.RUNNER_TEMP || tmpdir(),
      client: async (): Promise<Client> => (await import('./api')).connect(inputs.token, context.repository),
    }
    const task = await taskOf(context, inputs, setting.client)
    const run = await ('head' in task ? run(task, context, setting) : nothingToCheck(task, context, setting))
    await publish(run)
    // Not `setFailed`, which would take one of the ten places for errors.
    process.exitCode = run.outcome.hasFailed ? 2 : fails(run.result.findings, inputs.failOn) ? 1 : 0
  } catch (error) {
    process.exitCode = 2
    const message = withoutToken(asFailure(error).message)
    annotation('error', message, {title: 'eolint could not run'})
    await writeSummary(`❌ **eolint could not run:** ${inline(message)}\n`)
  }
}

// Checks what a task names, and fixes what the inputs ask for.

export type Setting = Pick<Run, 'inputs' | 'repositoryUrl' | 'temporary' | 'client'>

export async function nothingToCheck({notes}: NoTask, context: Context, setting: Setting): Promise<Run> {
  const {sha: head} = context
  // Such a run is on the default branch, where an empty upload would close every alert.
  const task: Task = {head, baseRefs: [], needsBase: false, target: {none: 'event'}}
  const inputs: Inputs = {...setting.inputs, fix: 'none', base: undefined}
  const wholeTree = inputs.sarifFile ? (await run(task, context, {...setting, inputs})).result : undefined
  return {
    ...setting,
    result: emptyResult(),
    wholeTree,
    invocation: PLAIN_INVOCATION,
    outcome: {fixed: new Map(), rewrites: [], notes},
    head,
  }
}

export async function run(task: Task, context: Context, setting: Setting): Promise<Run> {
  const {inputs, repositoryUrl, temporary, client} = setting
  const {token, tokenKind, overlay, onlyNew} = inputs
  const options: CheckOptions = {configuration: configurationNamedIn(inputs), overlay, onlyNew}
  const found = await findCheckout(process.env.GITHUB_WORKSPACE, [
    context.repository,
    task.pull?.from ?? context.repository,
  ])
  if (inputs.fix === 'workspace') await requireOwnCheckout(found, [task.head, context.sha])
  const checkout = found?.repository

  const mirror = await Mirror.create(temporary, {url: repositoryUrl, token, tokenKind}, task.head, checkout)
  try {
    if (task.isLocal) await requireLocalHead(mirror, task.head)
    const named = task.isLocal ? await withLocalNames(inputs, checkout) : inputs
    const revisions = await openRevisions(mirror, task, named, options)
    const {source, commits} = revisions
    const verdict = await check(source, options)
    // A new commit mends no earlier one, so under `each-commit` their findings stand.
    const reported: Result = commits ? await checkEach(commits, options) : verdict
    // An upload for a branch closes every alert that it does not repeat.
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
      client,
    })
    if (task.isLocal) outcome.notes.unshift(localNote(task.head, inputs))
    const applied = new Set([...outcome.fixed.values()].flat())
    const isLeft = ({path, rule}: Finding): boolean =>
      !outcome.fixed.get(path)?.some(done => done.rule === rule)
    return {
      ...setting,
      result: {...reported, findings: reported.findings.filter(finding => !applied.has(finding))},
      wholeTree: whole && {...whole, findings: whole.findings.filter(isLeft)},
      outcome,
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
