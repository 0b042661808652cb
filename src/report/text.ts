// The report for people at a terminal.
import type {Finding} from '../lint/finding'
import {isFixable} from '../lint/fixes'
import type {Result} from '../lint/result'
import {compact} from '../util/collections'
import {code, formatNumber, sentences, shorten, visible} from '../util/text'
import {commitNote, fixAllCommand, fixCommand, remedyText, shortId, type Invocation} from './advice'
import {conversionsNote} from './conversions'
import type {Excerpts} from './excerpts'
import {heldBack, policyText, preExistingNote, tally} from './sentences'
import {type Terminal, paint, wrap} from './terminal'

export interface TextOptions extends Terminal, Invocation {
  excerpts?: Excerpts
}

const EXCERPT_WIDTH = 70

export function textReport(result: Result, options: TextOptions): string {
  return `${textFindings(result.findings, options)}${textFooter(result, options)}`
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
  const count = findings.filter(finding => isFixable(finding, {unsafe: false})).length
  const share =
    count < findings.length
      ? `${formatNumber(count)} of these problems`
      : count === 1
        ? 'it'
        : 'them'
  const command = fixAllCommand(findings, options)
  const offer =
    count > 0 && (command ? `${code(command)} fixes ${share}.` : `eolint can fix ${share}.`)
  const summary = `${tally(result)}.`
  const first = sentences([summary, offer, heldBack(findings, '--unsafe')])
  const lines = compact([first, conversionsNote(result), preExistingNote(result, '--no-only-new')])
  const text = lines.map(line => `${wrap(options, line, 0)}\n`).join('')
  return text.replace(summary, paint(options, findings.length > 0 ? 'bold' : 'good', summary))
}

function block(finding: Finding, options: TextOptions): string {
  const {level, rule, line, message, commit} = finding
  const path = options.localPath(finding.path)
  const heading = `${level}[${rule}]`
  const note = (name: string, text: string | undefined): string[] =>
    text ? [`  ${paint(options, 'dim', `${name}:`.padEnd(7))} ${text}`] : []
  const [policy, remedy] = [policyText(finding), remedyText(finding, options)]
  return [
    `${paint(options, level, heading)}: ${wrap(options, `${visible(path)} ${message}`, heading.length + 2, 2)}`,
    `  ${paint(options, 'frame', '-->')} ${visible(path)}:${line}${commit ? ` in commit ${shortId(commit)}` : ''}`,
    ...excerpt(finding, options),
    ...note('policy', policy && wrap(options, policy, 10)),
    ...note('help', remedy && wrap(options, remedy, 10)),
    ...note('fix', fixCommand(finding, options)),
  ].join('\n')
}

/** A line as `cat -v` would show it, cut down to the part around its first CR or to its start. */
export function showLine(line: string, focusOnCr: boolean): {text: string; crAt: number} {
  const show = (part: string): string =>
    visible(part.replaceAll('\t', ' ').replaceAll('\r', '^M').replace('\ufeff', '<BOM>'))
  const body = line.replace(/\n$/, '')
  const cr = focusOnCr ? body.indexOf('\r') : -1
  const lead = cr < 0 ? '' : show(body.slice(Math.max(0, cr - 200), cr))
  const before = lead.length > EXCERPT_WIDTH - 30 ? `…${lead.slice(31 - EXCERPT_WIDTH)}` : lead
  const text = before + show(body.slice(Math.max(cr, 0), Math.max(cr, 0) + 200))
  return {text: shorten(text, EXCERPT_WIDTH), crAt: cr < 0 ? -1 : before.length}
}

function excerpt(finding: Finding, options: TextOptions): string[] {
  const line = options.excerpts?.get(finding)
  if (line === undefined) return []
  const {label, level} = finding
  const {text, crAt} = showLine(line, label !== undefined)
  const number = String(finding.line).padStart(4)
  const lines = [`${paint(options, 'frame', `${number} |`)} ${text}`.trimEnd()]
  if (!label) return lines

  const [column, mark] = crAt < 0 ? [text.length, '^'] : [crAt, '^^']
  const gutter = paint(options, 'frame', `${' '.repeat(number.length)} |`)
  const fitsAfter =
    number.length + 4 + column + mark.length + label.length <= (options.columns ?? Infinity)
  const pointer = `${gutter} ${' '.repeat(column)}${paint(options, level, fitsAfter ? `${mark} ${label}` : mark)}`
  return [...lines, pointer, ...(fitsAfter ? [] : [`${gutter} ${paint(options, level, label)}`])]
}
