// Writes findings to the job's log, and annotates them with workflow commands.
import * as core from '@actions/core'
import {isSerious, type Finding} from '../lint/finding'
import {fixAllCommand} from '../report/advice'
import {annotationOf, logLine} from '../report/annotations'
import {conversionsNote} from '../report/conversions'
import {overviewLines} from '../report/overview'
import {byUrgency, heldBack, preExistingNote, tally} from '../report/sentences'
import {ONLY_REPORTS} from '../report/summary'
import {shownLevel, type Summary} from '../report/summary-parts'
import type {Proposal} from '../report/summary-parts'
import {compact} from '../util/collections'
import type {Failure} from '../util/errors'
import {counted, visible} from '../util/text'
import {withoutToken} from './inputs'

// A runner keeps this many annotations of each level for a step, and silently drops the rest.
const ANNOTATIONS_PER_LEVEL = 10

/** No line starts with users' text, which a runner could take for a command. */
export function logFindings({result, applied, invocation}: Summary): void {
  const lines: string[] = []
  for (const {rule, path, line, message} of applied?.findings ?? []) {
    lines.push(`fixed[${rule}] ${visible(path)}:${line}: ${message}`)
  }
  for (const finding of result.findings) {
    lines.push(`${finding.level}[${finding.rule}] ${logLine(finding, invocation)}`)
  }
  if (lines.length > 0) core.info(lines.join('\n'))
}

export function logTally(summary: Summary): void {
  const {result, verdict, invocation} = summary
  const {findings} = result

  const lines: (string | undefined)[] = tallyLines(summary)
  if (verdict === 'reported' && findings.some(isSerious)) lines.push(ONLY_REPORTS)
  if (summary.proposal) lines.push(proposalLine(summary.proposal))
  lines.push(conversionsNote(result))
  lines.push(preExistingNote(result, 'only-new: false'))
  if (!invocation.isUnsafe) lines.push(heldBack(findings, 'unsafe-fixes: true'))

  const command = fixAllCommand(findings, invocation)
  if (command) {
    lines.push(`To fix this, follow the job summary, or run this on the branch: ${command}`)
  }
  core.info(compact([...lines, ...overviewLines(summary)]).join('\n'))
}

function proposalLine({isOpen, url}: Proposal): string {
  return isOpen ? `Fixes are proposed in ${url}` : `To propose the fixes, open ${url}`
}

function tallyLines({result, applied}: Summary): string[] {
  if (!applied) return [`${tally(result)}.`]

  const left = result.findings.length > 0 ? tally(result) : 'nothing'
  return [`Fixed ${counted(applied.files, 'file')} in ${applied.where}.`, `Left: ${left}.`]
}

/** Under debug logging, the stack of an unexpected error. */
export function logTrace({trace}: Failure): void {
  for (const line of trace) core.info(withoutToken(line))
}

export function annotate(summary: Summary, {warningsGiven}: {warningsGiven: number}): void {
  const findings = [...byUrgency(summary.result.findings), ...fixedAsNotices(summary)]
  const given = {error: 0, warning: warningsGiven, notice: 0}

  for (const finding of findings) {
    const level = shownLevel(finding, summary)
    if (given[level] >= ANNOTATIONS_PER_LEVEL) continue
    given[level]++

    const {message, title, file, line} = annotationOf(finding, summary.invocation)
    core[level](message, {title, file, startLine: line})
  }
}

function fixedAsNotices({applied}: Summary): Finding[] {
  if (!applied) return []

  return byUrgency(applied.findings).map(finding => ({
    ...finding,
    level: 'notice',
    message: `${finding.message}. Fixed in ${applied.where}`,
    fix: undefined,
    remedy: undefined,
  }))
}
