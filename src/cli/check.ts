import {check, checkEach} from '../engine/check'
import {readExcerpts} from '../inspect/excerpts'
import type {Result} from '../judge/result'
import {fails, type Finding} from '../model/finding'
import {githubReport} from '../report/annotations'
import {jsonReport} from '../report/json'
import {textReport, type TextOptions} from '../report/text'
import type {Snapshot} from '../source/source'
import type {Flags} from './flags'
import {print, printFailures, terminalOf} from './output'
import type {Place} from './place'
import {fixCommandFor, openRequest} from './request'

export async function runCheck(paths: string[], flags: Flags): Promise<number> {
  const {place, source, commits, options} = await openRequest(paths, flags)
  const result = commits ? await checkEach(commits, options) : await check(source, options)
  await print(await render(result, source.snapshot, place, flags))
  return printFailures(source.snapshot.unread) ?? statusOf(result, flags)
}

export function statusOf({findings}: Result, {failOn = 'error'}: Flags): number {
  return fails(findings, failOn) ? 1 : 0
}

export function textOptions({localPath}: Place, flags: Flags): TextOptions {
  return {...terminalOf(process.stdout), localPath, command: fixCommandFor(flags)}
}

export async function render(
  result: Result,
  snapshot: Snapshot,
  place: Place,
  flags: Flags,
  fixed?: Map<string, Finding[]>,
): Promise<string> {
  const {format = 'text'} = flags
  if (format === 'text')
    return textReport(result, {
      ...textOptions(place, flags),
      excerpts: await readExcerpts(result.findings, snapshot),
    })
  if (format === 'json') return jsonReport(result, fixed)
  if (format === 'github') return githubReport(result)
  return (await import('../report/interchange'))[`${format}Report`](result)
}
