// Talks to the runner.
import * as core from '@actions/core'

export const log = core.info
export const setOutput = core.setOutput

export function annotation(
  level: 'error' | 'warning' | 'notice',
  message: string,
  {title, file, line}: {title: string; file?: string; line?: number},
): void {
  core[level](message, {title, file, startLine: line})
}

export async function writeSummary(markdown: string): Promise<void> {
  if (!process.env.GITHUB_STEP_SUMMARY) return
  try {
    await core.summary.addRaw(markdown).write()
  } catch {
    // The log has all that the summary has, so this changes no verdict.
    log('The job summary could not be written.')
  }
}
