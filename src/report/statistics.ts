// `--statistics`: a result as counts by rule.
import {fails, type FailOn, type Finding} from '../lint/finding'
import type {Result} from '../lint/result'
import {groupBy, unique} from '../util/collections'
import {compareText} from '../util/paths'
import {counted, formatNumber} from '../util/text'
import {toJson} from './json'
import {paint} from './terminal'
import {textFooter, type TextOptions} from './text'

const COLUMNS: Record<string, (finding: Finding) => boolean> = {
  findings: () => true,
  errors: ({level}) => level === 'error',
  warnings: ({level}) => level === 'warning',
  notices: ({level}) => level === 'notice',
  fixable: ({fix}) => fix?.safety === 'safe',
  unsafe: ({fix}) => fix?.safety === 'unsafe',
}

/** The commonest rule comes first. */
function countsByRule({findings}: Result): [rule: string, counts: Record<string, number>][] {
  const countsOf = (own: Finding[]): Record<string, number> =>
    Object.fromEntries(
      Object.entries(COLUMNS).map(([name, counts]) => [name, own.filter(counts).length]),
    )
  return [...groupBy(findings, ({rule}) => rule)]
    .sort(
      ([rule, own], [otherRule, other]) =>
        other.length - own.length || compareText(rule, otherRule),
    )
    .map(([rule, own]) => [rule, countsOf(own)])
}

/** `--fail-on never` only keeps a trial from failing, so the commits are still counted by their errors. */
function failedCommits({findings}: Result, failOn: FailOn): number {
  const failing = findings.filter(finding =>
    fails([finding], failOn === 'never' ? 'error' : failOn),
  )
  return unique(failing.map(({commit}) => commit)).length
}

export function statisticsJson(result: Result, failOn: FailOn): string {
  const statistics = countsByRule(result).map(([rule, counts]) => ({rule, ...counts}))
  const commits = {checked: result.commits, failed: failedCommits(result, failOn)}
  return toJson({
    version: 1,
    checked: result.checked,
    statistics,
    ...(result.commits !== undefined && {commits}),
  })
}

export function statisticsText(result: Result, failOn: FailOn, options: TextOptions): string {
  const rows = countsByRule(result)
  const width = Math.max(...rows.map(([rule]) => rule.length), 'rule'.length)
  const line = (first: string, cells: string[]): string =>
    first.padEnd(width) + cells.map(cell => cell.padStart(9)).join('')
  const heading = paint(options, 'bold', line('rule', Object.keys(COLUMNS)))
  const table = rows.map(([rule, counts]) => line(rule, Object.values(counts).map(formatNumber)))
  const text =
    (rows.length > 0 ? `${heading}\n${table.join('\n')}\n\n` : '') + textFooter(result, options)
  if (result.commits === undefined) return text
  return `${text}${formatNumber(failedCommits(result, failOn))} of ${counted(result.commits, 'commit')} would have failed.\n`
}
