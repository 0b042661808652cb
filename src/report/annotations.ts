import type {Finding} from '../lint/finding'
import type {Result} from '../lint/result'
import {shorten, visible} from '../util/text'
import type {Invocation} from './advice'
import {preExistingNote, tally} from './tally'
import {byUrgency, fullMessage} from './wording'

export interface Annotation {
  level: Finding['level']
  file: string
  line: number
  title: string
  message: string
}

const LONGEST_MESSAGE = 4000

/** The place is in the message too, because a runner logs an annotation past its ten without one. */
export function logLine(finding: Finding, invocation: Invocation): string {
  return `${visible(finding.path)}:${finding.line}: ${fullMessage(finding, invocation).slice(visible(finding.path).length + 1)}`
}

export function annotationOf(finding: Finding, invocation: Invocation): Annotation {
  const {level, path, line, rule} = finding
  // A line break has an escape in a command. Other controls have none, and must not reach a log.
  const isSendable = !/[\0-\t\v\f\x0e-\x1f\x7f-\x9f\ud800-\udfff]/u.test(path)
  return {
    level,
    file: isSendable ? path : visible(path),
    line,
    title: `eolint: ${rule}`,
    message: shorten(logLine(finding, invocation), LONGEST_MESSAGE),
  }
}

/** Workflow commands, for the command line in a `run` step. `@actions/core` would slow its start. */
export function githubReport(result: Result, invocation: Invocation): string {
  const data = (text: string): string =>
    text.replaceAll('%', '%25').replaceAll('\r', '%0D').replaceAll('\n', '%0A')
  const property = (text: string): string => data(text).replaceAll(':', '%3A').replaceAll(',', '%2C')
  const commands = byUrgency(result.findings)
    .map(finding => annotationOf(finding, invocation))
    .map(
      ({level, file, line, title, message}) =>
        `::${level} file=${property(file)},line=${line},title=${property(title)}::${data(message)}\n`,
    )
  const old = preExistingNote(result, '--no-only-new')
  return `${commands.join('')}${tally(result)}.\n${old ? `${old}\n` : ''}`
}
