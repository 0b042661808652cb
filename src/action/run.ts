// Checks what a task names, and fixes what the inputs ask for.
import {readFileSync} from 'node:fs'
import {isAbsolute} from 'node:path'
import {Mirror} from '../git/mirror'
import {readTip} from '../git/push'
import {withBranchPoint} from '../git/snapshots/source'
import {check, checkEach, type CheckOptions} from '../lint/check'
import type {Finding} from '../lint/finding'
import {emptyResult, type Result} from '../lint/result'
import {systemFailure} from '../util/errors'
import {code} from '../util/text'
import {findCheckout, requireOwnCheckout} from './checkout'
import {PLAIN_INVOCATION, suggestedInvocation} from './command'
import type {NoTask, Task} from './event'
import {fix} from './fix'
import type {Context} from './github/context'
import type {Inputs} from './inputs'
import {localNote, requireLocalHead, withLocalNames} from './local'
import type {Publication} from './publication'
import {openRevisions} from './revisions'

export type Setting = Pick<Publication, 'inputs' | 'repositoryUrl' | 'temporary' | 'client'>

export async function nothingToCheck(
  {notes}: NoTask,
  context: Context,
  setting: Setting,
): Promise<Publication> {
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

export async function run(task: Task, context: Context, setting: Setting): Promise<Publication> {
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
    const mended = new Set([...outcome.fixed.values()].flat())
    const isLeft = ({path, rule}: Finding): boolean =>
      !outcome.fixed.get(path)?.some(done => done.rule === rule)
    return {
      ...setting,
      result: {...reported, findings: reported.findings.filter(finding => !mended.has(finding))},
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
