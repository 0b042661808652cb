// Findings as annotations on a pull request's files, and as lines of the job's log.
import type {Advice} from '../lint/advice'
import type {Finding} from '../lint/finding'
import type {Result} from '../lint/result'
import {capitalised, sentences, shorten, visible} from '../util/text'
import {adviceWithoutAllow, commitNote, fixCommand, type Invocation} from './advice'
import {byUrgency, messageAfterPath, preExistingNote, tally} from './sentences'

export interface Annotation {
  level: Finding['level']
  file: string
  line: number
  title: string
  message: string
}

const LONGEST_MESSAGE = 4000
// A line break has an escape in a workflow command. These controls have none, and must not reach a log.
const UNSENDABLE = /[\0-\t\v\f\x0e-\x1f\x7f-\x9f\ud800-\udfff]/u

export function logLine(finding: Finding, invocation: Invocation): string {
  return `${visible(finding.path)}:${finding.line}: ${messageAfterPath(finding, invocation)}`
}

export function annotationOf(finding: Finding, invocation: Invocation): Annotation {
  const {level, path, line, rule} = finding
  return {
    level,
    file: UNSENDABLE.test(path) ? visible(path) : path,
    line,
    title: `eolint: ${rule}`,
    message: shorten(briefMessage(finding, invocation), LONGEST_MESSAGE),
  }
}

/** What is wrong, and how to fix it. It names the place, which a runner leaves out of the log. */
function briefMessage(finding: Finding, invocation: Invocation): string {
  const {path, line, message} = finding
  const parts = [`${visible(path)}:${line}: ${message}${commitNote(finding)}.`]

  const command = fixCommand(finding, invocation)
  const remedy = command ? adviceBesideCommand(finding) : finding.remedy
  const advice = adviceWithoutAllow({...finding, remedy}, invocation)
  if (advice) parts.push(`${capitalised(advice)}.`)
  if (command) parts.push(`Fix: ${command}`)
  return sentences(parts)
}

/** Beside a command, advice is needed only for a line to add, or to say why the fix is unsafe. */
function adviceBesideCommand({fix, remedy = [], whyUnsafe}: Finding): Advice[] {
  if (fix?.kind === 'attributes') return remedy
  if (fix?.safety !== 'unsafe') return []
  return whyUnsafe ? [whyUnsafe] : remedy
}

/** Workflow commands, for the command line in a `run` step. `@actions/core` would slow its start. */
export function githubReport(result: Result, invocation: Invocation): string {
  const annotations = byUrgency(result.findings).map(finding => annotationOf(finding, invocation))
  const lines = annotations.map(workflowCommand)
  lines.push(`${tally(result)}.`)

  const preExisting = preExistingNote(result, '--no-only-new')
  if (preExisting) lines.push(preExisting)
  return `${lines.join('\n')}\n`
}

function workflowCommand({level, file, line, title, message}: Annotation): string {
  const properties = `file=${escapeProperty(file)},line=${line},title=${escapeProperty(title)}`
  return `::${level} ${properties}::${escapeData(message)}`
}

function escapeData(text: string): string {
  return text.replaceAll('%', '%25').replaceAll('\r', '%0D').replaceAll('\n', '%0A')
}

function escapeProperty(text: string): string {
  return escapeData(text).replaceAll(':', '%3A').replaceAll(',', '%2C')
}
