// Speaks to the runner. The toolkit's parts are imported by their paths, because its only entry loads an HTTP client.
import {EOL} from 'node:os'
import {issueCommand} from '../../node_modules/@actions/core/lib/command.js'
import {issueFileCommand, prepareKeyValueMessage} from '../../node_modules/@actions/core/lib/file-command.js'
import {summary} from '../../node_modules/@actions/core/lib/summary.js'

export function log(text: string): void {
  process.stdout.write(text + EOL)
}

export function annotation(
  level: 'error' | 'warning' | 'notice',
  message: string,
  properties: {title: string; file?: string; line?: number},
): void {
  issueCommand(level, properties, message)
}

export function setOutput(name: string, value: string | number): void {
  if (process.env.GITHUB_OUTPUT) issueFileCommand('OUTPUT', prepareKeyValueMessage(name, value))
  else issueCommand('set-output', {name}, value)
}

export async function writeSummary(markdown: string): Promise<void> {
  if (!process.env.GITHUB_STEP_SUMMARY) return
  try {
    await summary.addRaw(markdown).write()
  } catch {
    // The log has all that the summary has, so this changes no verdict.
    log('The job summary could not be written.')
  }
}
