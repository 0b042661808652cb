import type {Snapshot} from '../git/snapshots/source'
import {check} from '../lint/check'
import {fails, type Finding} from '../lint/finding'
import type {Result} from '../lint/result'
import type {Invocation} from '../report/advice'
import {tallyText} from '../report/tally'
import type {TextOptions} from '../report/text'
import type {Flags} from './flags'
import {printFailures, printReport, reportTerminal} from './output'
import {countFiles, openRequest, warnIfNoFiles} from './request'

export async function runCheck(paths: string[], flags: Flags): Promise<number> {
  const request = await openRequest(paths, flags)
  const {source, commits, options, invocation} = request
  const result = commits
    ? await (await import('../lint/check')).checkEach(commits, options)
    : await check(source, options)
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
  const {format = 'text'} = flags
  if (format === 'text' && result.findings.length === 0) return tallyText(result, reportTerminal(flags))
  if (format === 'text') {
    const excerpts = await (await import('../report/excerpts')).readExcerpts(result.findings, snapshot)
    return (await import('../report/text')).textReport(result, {...textOptions(invocation, flags), excerpts})
  }
  if (format === 'json') return (await import('../report/json')).jsonReport(result, invocation, fixed)
  if (format === 'github') return (await import('../report/annotations')).githubReport(result, invocation)
  return (await import('../report/interchange'))[`${format}Report`](result, invocation)
}
