// `--statistics`: a result as counts by rule.
import {countOf, fails, safetyOf, type FailOn, type Finding} from '../lint/finding'
import type {Result} from '../lint/result'
import {groupBy} from '../util/collections'
import {compareText} from '../util/paths'
import {counted, formatNumber} from '../util/text'
import {toJson} from './json'
import {paint} from './terminal'
import {textFooter, type TextOptions} from './text'

const COLUMNS = {
  findings: (findings: Finding[]) => findings.length,
  errors: (findings: Finding[]) => countOf(findings, 'error'),
  warnings: (findings: Finding[]) => countOf(findings, 'warning'),
  notices: (findings: Finding[]) => countOf(findings, 'notice'),
  fixable: (findings: Finding[]) => findings.filter(finding => safetyOf(finding) === 'safe').length,
  unsafe: (findings: Finding[]) => findings.filter(finding => safetyOf(finding) === 'unsafe').length,
}

/** The commonest rule comes first. */
function countsByRule({findings}: Result): {rule: string; counts: [column: string, count: number][]}[] {
  return [...groupBy(findings, ({rule}) => rule)]
    .sort(([rule, own], [otherRule, other]) => other.length - own.length || compareText(rule, otherRule))
    .map(([rule, own]) => ({
      rule,
      counts: Object.entries(COLUMNS).map(([name, count]) => [name, count(own)]),
    }))
}

/** `--fail-on never` only keeps a trial from failing, so the commits are still counted by their errors. */
function commitCounts(
  {findings, commits}: Result,
  failOn: FailOn,
): {checked: number; failed: number} | undefined {
  const failing = findings.filter(finding => fails([finding], failOn === 'never' ? 'error' : failOn))
  return commits === undefined
    ? undefined
    : {checked: commits, failed: new Set(failing.map(({commit}) => commit)).size}
}

export function statisticsJson(result: Result, failOn: FailOn): string {
  const statistics = countsByRule(result).map(({rule, counts}) => ({rule, ...Object.fromEntries(counts)}))
  return toJson({version: 1, checked: result.checked, statistics, commits: commitCounts(result, failOn)})
}

export function statisticsText(result: Result, failOn: FailOn, options: TextOptions): string {
  const rows = countsByRule(result)
  const width = Math.max(...rows.map(({rule}) => rule.length), 'rule'.length)
  const line = (first: string, cells: string[]): string =>
    first.padEnd(width) + cells.map(cell => cell.padStart(9)).join('')
  const table = [
    paint(options, 'bold', line('rule', Object.keys(COLUMNS))),
    ...rows.map(({rule, counts}) =>
      line(
        rule,
        counts.map(([, count]) => formatNumber(count)),
      ),
    ),
  ]
  const commits = commitCounts(result, failOn)
  return [
    rows.length > 0 ? `${table.join('\n')}\n\n` : '',
    textFooter(result, options),
    commits
      ? `${formatNumber(commits.failed)} of ${counted(commits.checked, 'commit')} would have failed.\n`
      : '',
  ].join('')
}
