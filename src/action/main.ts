import {readFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {isAbsolute} from 'node:path'
import * as core from '@actions/core'
import {asFailure, systemFailure} from '../base/errors'
import {code} from '../base/text'
import {check, checkEach, type CheckOptions} from '../engine/check'
import {emptyResult, type Result} from '../judge/result'
import {fails} from '../rules/finding'
import {Mirror} from '../git/mirror'
import type {Client} from '../github/client'
import {readContext, type Context} from '../github/context'
import {inline} from '../report/markdown'
import {findCheckout} from './checkout'
import {suggestedCommand} from './command'
import {taskOf, type Task} from './event'
import {fix, requireCheckout} from './fix'
import {readInputs, withoutToken, type Inputs} from './inputs'
import type {Publication} from './publication'
import {publish, writeSummary} from './publish'
import {openRevisions} from './revisions'

type Setting = Pick<Publication, 'inputs' | 'repositoryUrl' | 'temporary' | 'client'>

export async function main(): Promise<void> {
  try {
    const inputs = readInputs()
    const context = await readContext()
    const setting: Setting = {
      inputs,
      repositoryUrl: `${context.serverUrl}/${context.repository}`,
      temporary: process.env.RUNNER_TEMP || tmpdir(),
      client: async (): Promise<Client> =>
        (await import('../github/client')).connect(inputs.token, context.repository),
    }
    const task = taskOf(context)
    const publication = task ? await run(task, context, setting) : nothingToCheck(context, setting)
    await publish(publication)
    // Not `setFailed`, which would take one of the ten places for errors.
    process.exitCode = publication.outcome.hasFailed
      ? 2
      : fails(publication.result.findings, inputs.failOn)
        ? 1
        : 0
  } catch (error) {
    process.exitCode = 2
    const message = withoutToken(asFailure(error).message)
    core.error(message, {title: 'eolint could not run'})
    await writeSummary(`❌ **eolint could not run:** ${inline(message)}\n`)
  }
}

function nothingToCheck({sha}: Context, setting: Setting): Publication {
  return {...setting, result: emptyResult(), outcome: {fixed: new Map(), changes: [], notes: []}, head: sha}
}

async function run(task: Task, context: Context, setting: Setting): Promise<Publication> {
  const {inputs, repositoryUrl, temporary, client} = setting
  const options: CheckOptions = {
    configuration: configurationOf(inputs),
    overlay: inputs.overlay,
    onlyNew: inputs.onlyNew,
  }
  const checkout = await findCheckout(process.env.GITHUB_WORKSPACE, context.repository)
  if (inputs.fix === 'workspace') requireCheckout(checkout)

  const mirror = await Mirror.create(
    temporary,
    {url: repositoryUrl, token: inputs.token},
    task.head,
    checkout,
  )
  try {
    const revisions = await openRevisions(mirror, task, inputs, options)
    const verdict = await check(revisions.source, options)
    // A new commit mends no earlier one, so under `each-commit` their findings stand.
    const found: Result = revisions.commits ? await checkEach(revisions.commits, options) : verdict
    const outcome = await fix(verdict, {inputs, task, revisions, options, mirror, checkout, client})
    const mended = new Set([...outcome.fixed.values()].flat())
    return {
      ...setting,
      result: {...found, findings: found.findings.filter(finding => !mended.has(finding))},
      outcome,
      head: revisions.head.id,
      pullNumber: task.pull?.number,
      command: suggestedCommand(context, inputs, revisions),
    }
  } finally {
    await mirror.remove()
  }
}

/** A relative path is read from the revision that holds the policy. */
function configurationOf({config}: Inputs): CheckOptions['configuration'] {
  if (!config || !isAbsolute(config)) return config
  try {
    return {path: config, bytes: readFileSync(config)}
  } catch (error) {
    throw systemFailure(`read the configuration ${code(config)}`, error)
  }
}
