// The line that a finding is about, with a pointer to what is wrong in it.
import type {Finding} from '../lint/finding'
import {shorten, visible} from '../util/text'
import {paint, type Terminal} from './terminal'

const WIDTH = 70
/** How much of the width may go to the text before a CR. */
const LEAD_WIDTH = 40
/** No more of a line is looked at, on either side of the CR. */
const MOST_CHARACTERS = 200

interface ShownLine {
  text: string
  /** Set if the line is cut down to the part around a CR. */
  crColumn?: number
}

/** A line as `cat -v` would show it, cut down to its start or to the part around its first CR. */
export function showLine(line: string, {focusOnCr = false} = {}): ShownLine {
  const body = line.replace(/\n$/, '')
  const crIndex = focusOnCr ? body.indexOf('\r') : -1
  if (crIndex < 0) {
    return {text: shorten(withControlsShown(body.slice(0, MOST_CHARACTERS)), WIDTH)}
  }

  const start = Math.max(0, crIndex - MOST_CHARACTERS)
  let lead = withControlsShown(body.slice(start, crIndex))
  if (lead.length > LEAD_WIDTH) {
    lead = `…${lead.slice(1 - LEAD_WIDTH)}`
  }
  const rest = withControlsShown(body.slice(crIndex, crIndex + MOST_CHARACTERS))
  return {text: shorten(lead + rest, WIDTH), crColumn: lead.length}
}

function withControlsShown(text: string): string {
  const marked = text.replaceAll('\t', ' ').replaceAll('\r', '^M').replace('\ufeff', '<BOM>')
  return visible(marked)
}

export function codeFrame(finding: Finding, line: string, terminal: Terminal): string[] {
  const {label, level} = finding
  const {text, crColumn} = showLine(line, {focusOnCr: label !== undefined})
  const number = String(finding.line).padStart(4)
  const numbered = `${paint(terminal, 'frame', `${number} |`)} ${text}`.trimEnd()
  if (!label) return [numbered]

  const column = crColumn ?? text.length
  const mark = crColumn === undefined ? '^' : '^^'
  const gutter = paint(terminal, 'frame', `${' '.repeat(number.length)} |`)
  const upToMark = `${gutter} ${' '.repeat(column)}`
  const widthWithLabel = `${number} | ${mark} ${label}`.length + column
  if (widthWithLabel <= (terminal.columns ?? Infinity)) {
    return [numbered, upToMark + paint(terminal, level, `${mark} ${label}`)]
  }
  return [
    numbered,
    upToMark + paint(terminal, level, mark),
    `${gutter} ${paint(terminal, level, label)}`,
  ]
}
