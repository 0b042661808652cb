import type {Finding} from '../lint/finding'
import type {Result} from '../lint/result'
import {capitalised, sentences, shorten, visible} from '../util/text'
import {adviceWithoutAllow, commitNote, fixCommand, type Invocation} from './advice'
import {byUrgency, fullMessage, preExistingNote, tally} from './sentences'

export interface Annotation {
  level: Finding['level']
  file: string
  line: number
  title: string
  message: string
}

const LONGEST_MESSAGE = 4000

export function logLine(finding: Finding, invocation: Invocation): string {
  return `${visible(finding.path)}:${finding.line}: ${fullMessage(finding, invocation).slice(visible(finding.path).length + 1)}`
}

/** What is wrong, and how to fix it. It names the place, which a runner leaves out of the log. */
function briefMessage(finding: Finding, invocation: Invocation): string {
  const {path, line, message, fix, remedy} = finding
  const command = fixCommand(finding, invocation)
  // Beside a command, advice is needed only for a line to add, why the fix is unsafe, or which commit to amend.
  const kept =
    !command || fix!.kind === 'attributes'
      ? remedy
      : fix!.safety === 'unsafe'
        ? remedy?.slice(0, 1)
        : []
  const advice = adviceWithoutAllow({...finding, remedy: kept}, invocation)
  const what = `${visible(path)}:${line}: ${message}${commitNote(finding)}.`
  return sentences([what, advice && `${capitalised(advice)}.`, command && `Fix: ${command}`])
}

export function annotationOf(finding: Finding, invocation: Invocation): Annotation {
  const {level, path, line, rule} = finding
  // A line break has an escape in a command. Other controls have none, and must not reach a log.
  const isSendable = !/[\0-\t\v\f\x0e-\x1f\x7f-\x9f\ud800-\udfff]/u.test(path)
  const message = shorten(briefMessage(finding, invocation), LONGEST_MESSAGE)
  return {level, file: isSendable ? path : visible(path), line, title: `eolint: ${rule}`, message}
}

/** Workflow commands, for the command line in a `run` step. `@actions/core` would slow its start. */
export function githubReport(result: Result, invocation: Invocation): string {
  const data = (text: string): string =>
    text.replaceAll('%', '%25').replaceAll('\r', '%0D').replaceAll('\n', '%0A')
  const property = (text: string): string =>
    data(text).replaceAll(':', '%3A').replaceAll(',', '%2C')
  const commands = byUrgency(result.findings).map(finding => {
    const {level, file, line, title, message} = annotationOf(finding, invocation)
    return `::${level} file=${property(file)},line=${line},title=${property(title)}::${data(message)}\n`
  })
  const old = preExistingNote(result, '--no-only-new')
  return `${commands.join('')}${tally(result)}.\n${old ? `${old}\n` : ''}`
}
