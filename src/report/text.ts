// The report for people at a terminal.
import {isAbsolute} from 'node:path'
import type {Snapshot} from '../git/snapshots/source'
import type {Finding} from '../lint/finding'
import type {Result} from '../lint/result'
import {isRegular, narrowed} from '../util/content'
import {decodeBytes} from '../util/paths'
import {code, visible} from '../util/text'
import {commitNote, fixAllCommand, fixCommand, remedyText, shortId, type Invocation} from './advice'
import {paint, wrap, type Terminal} from './terminal'
import {fixableShare, heldBack, policyText, tallyText} from './wording'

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
  const share = fixableShare(result.findings, false)
  const command = fixAllCommand(result.findings, options)
  return tallyText(
    result,
    options,
    share && (command ? `${code(command)} fixes ${share}.` : `eolint can fix ${share}.`),
    heldBack(result.findings, '--unsafe'),
  )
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
  return {
    text: text.length > EXCERPT_WIDTH ? `${text.slice(0, EXCERPT_WIDTH - 1)}…` : text,
    crAt: cr < 0 ? -1 : before.length,
  }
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
  const fitsAfter = number.length + 4 + column + mark.length + label.length <= (options.columns ?? Infinity)
  if (fitsAfter)
    return [...lines, `${gutter} ${' '.repeat(column)}${paint(options, level, `${mark} ${label}`)}`]
  return [
    ...lines,
    `${gutter} ${' '.repeat(column)}${paint(options, level, mark)}`,
    `${gutter} ${paint(options, level, label)}`,
  ]
}

/** The line with its ending. */
type Excerpts = Map<Finding, string>

const MOST_FINDINGS = 200
const LARGEST_FILE = 4 * 1024 * 1024

export async function readExcerpts(findings: Finding[], snapshot: Snapshot): Promise<Excerpts> {
  const shown = findings.filter(({commit}) => !commit).slice(0, MOST_FINDINGS)
  const excerpts: Excerpts = new Map()
  if (shown.length === 0) return excerpts
  const paths = new Set(shown.map(({path}) => path).filter(path => !isAbsolute(path)))
  const entries = (await snapshot.find([...paths])).filter(({mode}) => isRegular(mode))
  await snapshot.read(entries, LARGEST_FILE, ({path}, bytes) => {
    for (const finding of bytes ? shown.filter(item => item.path === path) : []) {
      const text = lineOf(bytes!, finding.line)
      if (text) excerpts.set(finding, text)
    }
  })
  return excerpts
}

/** Nothing for a line that is not text. */
export function lineOf(file: Buffer, line: number): string | undefined {
  const bytes = narrowed(file)
  const lineBreak = bytes.includes('\n') ? '\n' : '\r'
  let start = 0
  for (let passed = 1; passed < line; passed++) {
    start = bytes.indexOf(lineBreak, start) + 1
    if (start === 0) return undefined
  }
  const text = bytes.subarray(start, bytes.indexOf(lineBreak, start) + 1 || bytes.length)
  return text.includes(0) || text[0] === 0x89 ? undefined : decodeBytes(text)
}
