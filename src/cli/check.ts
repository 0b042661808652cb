// `eolint check`, and the report that `fix` prints too.
import type {Snapshot} from '../git/snapshots/source'
import {check, checkEach} from '../lint/check'
import {fails, type Finding} from '../lint/finding'
import type {Result} from '../lint/result'
import type {Invocation} from '../report/advice'
import {githubReport} from '../report/annotations'
import {jsonReport} from '../report/json'
import {statisticsJson, statisticsText} from '../report/statistics'
import {conciseReport, readExcerpts, textReport, type TextOptions} from '../report/text'
import type {Flags} from './flags'
import {printFailures, printReport, reportTerminal} from './output'
import {countFiles, openRequest, warnIfNoFiles} from './request'

export async function runCheck(paths: string[], flags: Flags): Promise<number> {
  const request = await openRequest(paths, flags)
  const {source, commits, options, invocation} = request
  const result = commits ? await checkEach(commits, options) : await check(source, options)
  await warnIfNoFiles(countFiles(result), request, paths, flags)
  await printReport(flags, shown => render(result, source.snapshot, invocation, shown))
  return printFailures(source.snapshot.unread) ?? statusOf(result, flags)
}

export function statusOf({findings}: Result, {failOn = 'error'}: Flags): number {
  return fails(findings, failOn) ? 1 : 0
}

export function textOptions(invocation: Invocation, flags: Flags): TextOptions {
  return {...reportTerminal(flags), ...invocation}
}

export async function render(
  result: Result,
  snapshot: Snapshot,
  invocation: Invocation,
  flags: Flags,
  fixed?: Map<string, Finding[]>,
): Promise<string> {
  const {format = 'text', failOn = 'error'} = flags
  const options = textOptions(invocation, flags)
  if (flags.statistics)
    return format === 'json' ? statisticsJson(result, failOn) : statisticsText(result, failOn, options)
  if (format === 'concise') return conciseReport(result, options)
  if (format === 'json') return jsonReport(result, invocation, fixed)
  if (format === 'github') return githubReport(result, invocation)
  // These formats need node:crypto, which is slow to load.
  if (format !== 'text') return (await import('../report/interchange'))[`${format}Report`](result, invocation)
  const excerpts = await readExcerpts(result.findings, snapshot)
  return textReport(result, {...options, excerpts})
}
