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

interface RuleCounts {
  rule: string
  /** By column. */
  counts: Record<string, number>
}

/** The commonest rule comes first. */
function countsByRule(result: Result): RuleCounts[] {
  const byRule = groupBy(result.findings, ({rule}) => rule)
  const groups = Array.from(byRule, ([rule, findings]) => ({rule, findings}))
  groups.sort(
    (left, right) =>
      right.findings.length - left.findings.length || compareText(left.rule, right.rule),
  )
  return groups.map(({rule, findings}) => ({rule, counts: countsOf(findings)}))
}

function countsOf(findings: Finding[]): Record<string, number> {
  const counts: Record<string, number> = {}
  for (const [column, isCounted] of Object.entries(COLUMNS)) {
    counts[column] = findings.filter(isCounted).length
  }
  return counts
}

/** `--fail-on never` only keeps a trial from failing, so the commits are still counted by their errors. */
function failedCommits({findings}: Result, failOn: FailOn): number {
  const threshold = failOn === 'never' ? 'error' : failOn
  const failing = findings.filter(finding => fails([finding], threshold))
  return unique(failing.map(({commit}) => commit)).length
}

export function statisticsJson(result: Result, failOn: FailOn): string {
  const {checked, commits} = result
  const failed = failedCommits(result, failOn)
  return toJson({
    version: 1,
    checked,
    statistics: countsByRule(result).map(({rule, counts}) => ({rule, ...counts})),
    commits: commits === undefined ? undefined : {checked: commits, failed},
  })
}

export function statisticsText(result: Result, failOn: FailOn, options: TextOptions): string {
  const text = table(countsByRule(result), options) + textFooter(result, options)
  if (result.commits === undefined) return text

  const failed = formatNumber(failedCommits(result, failOn))
  return `${text}${failed} of ${counted(result.commits, 'commit')} would have failed.\n`
}

function table(rows: RuleCounts[], options: TextOptions): string {
  if (rows.length === 0) return ''

  const width = Math.max('rule'.length, ...rows.map(({rule}) => rule.length))
  const line = (name: string, cells: string[]): string => {
    const padded = cells.map(cell => cell.padStart(9))
    return name.padEnd(width) + padded.join('')
  }

  const lines = [paint(options, 'bold', line('rule', Object.keys(COLUMNS)))]
  for (const {rule, counts} of rows) {
    lines.push(line(rule, Object.values(counts).map(formatNumber)))
  }
  return `${lines.join('\n')}\n\n`
}
