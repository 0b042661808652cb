// The sentences that sum up a result.
import {countOf, type Finding} from '../lint/finding'
import type {Result} from '../lint/result'
import {code, counted, formatNumber, listed} from '../util/text'
import {conversionsNote} from './conversions'
import {paint, wrap, type Terminal} from './terminal'

export function levelCounts(findings: Finding[]): string {
  const counts = (['error', 'warning', 'notice'] as const).flatMap(level => {
    const count = countOf(findings, level)
    return count > 0 ? [counted(count, level)] : []
  })
  return listed(counts, 'and')
}

/** "2 errors and 1 warning in 3 of 12 files". */
export function tally({findings, checked, skipped}: Result): string {
  if (findings.length === 0) return `No problems in ${counted(checked, 'file')}`
  const paths = new Set(findings.map(({path}) => path))
  const total = checked + skipped.filter(({path}) => paths.has(path)).length
  const where =
    paths.size < total
      ? `${formatNumber(paths.size)} of ${counted(total, 'file')}`
      : counted(paths.size, 'file')
  return `${levelCounts(findings)} in ${where}`
}

/** Says how many pre-existing problems were left out, if any. `option` is the flag or input that shows them. */
export function preExistingNote({preExisting}: Result, option: string): string | undefined {
  if (preExisting === 0) return undefined
  return `${counted(preExisting, 'pre-existing problem is', 'pre-existing problems are')} not reported; ${code(option)} shows ${preExisting === 1 ? 'it' : 'them'}.`
}

/** The end of the text report. `advice` follows the tally. */
export function tallyText(result: Result, terminal: Terminal, ...advice: (string | undefined)[]): string {
  const summary = `${tally(result)}.`
  const text = wrap(terminal, [summary, ...advice].filter(Boolean).join(' '), 0)
  const notes = [conversionsNote(result), preExistingNote(result, '--no-only-new')]
  const painted = text.replace(
    summary,
    paint(terminal, result.findings.length > 0 ? 'bold' : 'good', summary),
  )
  return `${painted}\n${notes.map(note => (note ? `${wrap(terminal, note, 0)}\n` : '')).join('')}`
}
