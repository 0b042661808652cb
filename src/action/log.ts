// The step's log and its annotations.
import type {Finding} from '../lint/finding'
import {fixAllCommand} from '../report/advice'
import {annotationOf, logLine} from '../report/annotations'
import type {Summary} from '../report/markdown'
import {preExistingNote, tally} from '../report/tally'
import {byUrgency, heldBack} from '../report/wording'
import {counted, visible} from '../util/text'
import {annotation, log} from './runner'

// A runner keeps this many annotations of each level for a step, and drops the rest without a word.
const PLACES = 10

/** No line starts with users' text, which a runner could take for a command. */
export function logFindings({result, mended, invocation}: Summary): void {
  const lines = [
    ...(mended?.findings ?? []).map(
      ({rule, path, line, message}) => `fixed[${rule}] ${visible(path)}:${line}: ${message}`,
    ),
    ...result.findings.map(finding => `${finding.level}[${finding.rule}] ${logLine(finding, invocation)}`),
  ]
  if (lines.length > 0) log(lines.join('\n'))
}

export function logTally({result, mended, invocation}: Summary): void {
  const {findings} = result
  const command = fixAllCommand(findings, invocation)
  const lines = [
    mended && `Fixed ${counted(mended.files, 'file')} in ${mended.where}.`,
    mended ? `Left: ${findings.length > 0 ? tally(result) : 'nothing'}.` : `${tally(result)}.`,
    preExistingNote(result, 'only-new: false'),
    !invocation.isUnsafe && heldBack(findings, 'unsafe-fixes: true'),
    command && `To make the fixes yourself, run on the branch: ${command}`,
  ]
  log(lines.filter(Boolean).join('\n'))
}

/** For what went wrong with the run itself. */
export function warn(warnings: string[]): void {
  for (const warning of warnings) annotation('warning', warning, {title: 'eolint'})
}

/** What was mended shows as notices. */
export function annotate({result, mended, invocation}: Summary, warningsGiven: number): void {
  const used = {error: 0, warning: warningsGiven, notice: 0}
  const asNotice = (finding: Finding): Finding => ({
    ...finding,
    level: 'notice',
    message: `${finding.message}. Fixed in ${mended?.where}`,
    fix: undefined,
    remedy: undefined,
  })
  for (const finding of [...byUrgency(result.findings), ...byUrgency(mended?.findings ?? []).map(asNotice)]) {
    if (used[finding.level]++ >= PLACES) continue
    const {level, message, title, file, line} = annotationOf(finding, invocation)
    annotation(level, message, {title, file, line})
  }
}
