// `eolint check`, and the report that `fix` prints too. Each format is imported when it is used, so that hooks start quickly.
import {isSequence} from '../lint/advice'
import {check, checkEach} from '../lint/check'
import {fails, type Fixed} from '../lint/finding'
import type {Result} from '../lint/result'
import type {Invocation} from '../report/advice'
import {cleanReport, isClean} from '../report/clean'
import {wrap} from '../report/terminal'
import type {TextOptions} from '../report/text'
import {isForPeople, type Flags} from './flags'
import {leftOutNote} from './left-out'
import {print, printFailures, printReport, reportTerminal} from './output'
import {openRequest, warnIfNoFiles, type Request} from './request'
import {nothingCheckedText, uncheckedNotes} from './unchecked'

export async function runCheck(paths: string[], flags: Flags): Promise<number> {
  const request = await openRequest(paths, flags)
  const {source, commits, options} = request
  const [result, note] = await Promise.all([
    commits ? checkEach(commits, options) : check(source, options),
    leftOutNote(request, source),
  ])
  await warnIfNoFiles(result.checked + result.skipped.length, request)

  if (flags.format === 'json' && !flags.statistics && !flags.output) {
    const invocation = await invocationFor(result, request)
    const {jsonReportParts} = await import('../report/json')
    for (const part of jsonReportParts(result, invocation)) await print(part)
  } else {
    await printReport(flags, async reportFlags => {
      const report = await render(result, request, reportFlags)
      return report + noteText(note, reportFlags)
    })
  }
  return printFailures(source.snapshot.unread) ?? statusOf(result, flags)
}

export function statusOf({findings}: Result, {failOn = 'error'}: Flags): number {
  return fails(findings, failOn) ? 1 : 0
}

export function textOptions(invocation: Invocation, flags: Flags): TextOptions {
  return {...reportTerminal(flags), ...invocation}
}

async function invocationFor(result: Result, request: Request): Promise<Invocation> {
  return {...request.invocation, branch: await branchToRebase(result, request)}
}

/** A suggested rebase checks that it is pasted on this branch. Other runs need not ask git. */
async function branchToRebase(result: Result, request: Request): Promise<string | undefined> {
  const {repository} = request.workspace
  const suggestsRebase = result.findings.some(({remedy}) => remedy?.some(isSequence))
  if (!repository || !suggestsRebase || request.flags.rev !== undefined) return undefined

  const branch = await repository.git.line(['branch', '--show-current'])
  return branch || undefined
}

/** A closing line, for the formats that can take one. */
export function noteText(note: string | undefined, flags: Flags): string {
  if (!note || !isForPeople(flags)) return ''
  return `${wrap(reportTerminal(flags), note, 0)}\n`
}

/** `fixed` is given after a fix. */
export async function render(
  result: Result,
  request: Request,
  flags: Flags,
  fixed?: Fixed,
): Promise<string> {
  const invocation = await invocationFor(result, request)
  const {format = 'text', failOn = 'error'} = flags
  const options = textOptions(invocation, flags)
  if (flags.statistics) {
    const {statisticsJson, statisticsText} = await import('../report/statistics')
    if (format === 'json') return statisticsJson(result, failOn)
    return statisticsText(result, failOn, options)
  }

  if (format === 'text' || format === 'concise') {
    const report = await textOfFindings(result, request, flags, options)
    const notes = await uncheckedNotes(result, request)
    return report + notes.map(note => noteText(note, flags)).join('')
  }
  if (format === 'json') {
    const {jsonReport} = await import('../report/json')
    return jsonReport(result, invocation, fixed)
  }
  if (format === 'github') {
    const {githubReport} = await import('../report/annotations')
    return githubReport(result, invocation)
  }

  const interchange = await import('../report/interchange')
  return interchange[`${format}Report`](result, invocation)
}

async function textOfFindings(
  result: Result,
  {source}: Request,
  flags: Flags,
  options: TextOptions,
): Promise<string> {
  const nothingChecked = nothingCheckedText(result)
  if (nothingChecked) return noteText(nothingChecked, flags)
  if (isClean(result)) return cleanReport(result, options)

  const {conciseReport, textReport} = await import('../report/text')
  if (flags.format === 'concise') return conciseReport(result, options)

  const {readExcerpts} = await import('../report/excerpts')
  const excerpts = await readExcerpts(result.findings, source.snapshot)
  return textReport(result, {...options, excerpts})
}
