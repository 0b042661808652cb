import {tmpdir} from 'node:os'
import {fails} from '../lint/finding'
import {inline} from '../report/markup'
import {asFailure} from '../util/errors'
import {taskOf} from './event'
import type {Client} from './github/client'
import {readContext} from './github/context'
import {readInputs, withoutToken} from './inputs'
import {publish} from './publish'
import {nothingToCheck, run, type Setting} from './run'
import {annotation, writeSummary} from './runner'

export async function main(): Promise<void> {
  try {
    const inputs = readInputs()
    const context = readContext()
    const setting: Setting = {
      inputs,
      repositoryUrl: `${context.serverUrl}/${context.repository}`,
      temporary: process.env.RUNNER_TEMP || tmpdir(),
      client: async (): Promise<Client> =>
        (await import('./github/client')).connect(inputs.token, context.repository),
    }
    const task = await taskOf(context, inputs, setting.client)
    const publication = await ('head' in task
      ? run(task, context, setting)
      : nothingToCheck(task, context, setting))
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
    annotation('error', message, {title: 'eolint could not run'})
    await writeSummary(`❌ **eolint could not run:** ${inline(message)}\n`)
  }
}
