// The report for people at a terminal.
import type {Finding} from '../lint/finding'
import {isFixable} from '../lint/fixes'
import type {Result} from '../lint/result'
import {compact} from '../util/collections'
import {code, formatNumber, sentences, visible, shortId} from '../util/text'
import {commitNote, fixAllCommand, fixCommand, remedyText, type Invocation} from './advice'
import {conversionsNote} from './conversions'
import type {Excerpts} from './excerpts'
import {codeFrame} from './frame'
import {heldBack, policyText, preExistingNote, pronounFor, tally} from './sentences'
import {paint, wrap, type Terminal} from './terminal'

export interface TextOptions extends Terminal, Invocation {
  excerpts?: Excerpts
}

/** Where the text after `policy:` and `help:` starts. */
const NOTE_COLUMN = 10

export function textReport(result: Result, options: TextOptions): string {
  return textFindings(result.findings, options) + textFooter(result, options)
}

/** One line for each finding, in the form that editors and terminals link. */
export function conciseReport(result: Result, options: TextOptions): string {
  const lines = result.findings.map(finding => {
    const {path, line, level, rule, message} = finding
    const place = `${visible(options.localPath(path))}:${line}`
    const heading = paint(options, level, `${level}[${rule}]`)
    return `${place}: ${heading} ${message}${commitNote(finding)}\n`
  })
  return lines.join('') + textFooter(result, options)
}

export function textFindings(findings: Finding[], options: TextOptions): string {
  return findings.map(finding => `${block(finding, options)}\n\n`).join('')
}

export function textFooter(result: Result, options: TextOptions): string {
  const {findings} = result
  const verdict = `${tally(result)}.`
  const lines = compact([
    sentences([verdict, offerToFix(findings, options), heldBack(findings, '--unsafe')]),
    conversionsNote(result),
    preExistingNote(result, '--no-only-new'),
  ])
  const text = lines.map(line => `${wrap(options, line, 0)}\n`).join('')

  // Colour codes would count towards the width, so they come after the wrapping.
  const style = findings.length > 0 ? 'bold' : 'good'
  return text.replace(verdict, paint(options, style, verdict))
}

function offerToFix(findings: Finding[], invocation: Invocation): string | undefined {
  const count = findings.filter(finding => isFixable(finding, {unsafe: false})).length
  if (count === 0) return undefined

  const share =
    count < findings.length ? `${formatNumber(count)} of these problems` : pronounFor(count)
  const command = fixAllCommand(findings, invocation)
  return command ? `${code(command)} fixes ${share}.` : `eolint can fix ${share}.`
}

function block(finding: Finding, options: TextOptions): string {
  const {level, rule, line, message, commit} = finding
  const path = visible(options.localPath(finding.path))
  const heading = `${level}[${rule}]`
  const sentence = wrap(options, `${path} ${message}`, heading.length + 2, 2)
  const inCommit = commit ? ` in commit ${shortId(commit)}` : ''
  const lines = [
    `${paint(options, level, heading)}: ${sentence}`,
    `  ${paint(options, 'frame', '-->')} ${path}:${line}${inCommit}`,
  ]

  const excerpt = options.excerpts?.get(finding)
  if (excerpt !== undefined) lines.push(...codeFrame(finding, excerpt, options))

  const policy = policyText(finding)
  if (policy) lines.push(note('policy', wrap(options, policy, NOTE_COLUMN), options))

  const remedy = remedyText(finding, options)
  if (remedy) lines.push(note('help', wrap(options, remedy, NOTE_COLUMN), options))

  const command = fixCommand(finding, options)
  if (command) lines.push(note('fix', command, options))
  return lines.join('\n')
}

function note(name: string, text: string, terminal: Terminal): string {
  return `  ${paint(terminal, 'dim', `${name}:`.padEnd(7))} ${text}`
}
