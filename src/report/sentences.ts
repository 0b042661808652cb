// The sentences that every format shares.
import {locationOf} from '../config/policy-file'
import {countOf, type Finding} from '../lint/finding'
import type {Result} from '../lint/result'
import {compact, unique} from '../util/collections'
import {capitalised, code, counted, formatNumber, listed, visible} from '../util/text'
import {commitNote, fixCommand, type Invocation, remedyText} from './advice'
import {noProblems} from './clean'

const LEVELS = ['error', 'warning', 'notice'] as const

export function policyText({policy, basis}: Finding): string | undefined {
  if (!policy) return undefined
  if (typeof policy === 'string') {
    return `${policy} (${basis === 'inferred' ? 'inferred' : 'built in'})`
  }

  // A stray backtick in the location would pair with one of another literal.
  const location = code(locationOf(policy)).slice(1, -1)
  return `${code(policy.text)} (${location})`
}

/** The whole finding as one line of prose, for formats that have room for a single message. */
export function fullMessage(
  finding: Finding,
  invocation: Invocation,
  remedy: string | undefined = remedyText(finding, invocation),
): string {
  return `${visible(finding.path)} ${messageAfterPath(finding, invocation, remedy)}`
}

export function messageAfterPath(
  finding: Finding,
  invocation: Invocation,
  remedy: string | undefined = remedyText(finding, invocation),
): string {
  const {message, policy} = finding
  let text = `${message}${commitNote(finding)}.`
  if (policy) {
    text += typeof policy === 'string' ? ` Why: ${policy}.` : ` Policy: ${policyText(finding)}.`
  }
  if (remedy) text += ` ${capitalised(remedy)}.`

  const command = fixCommand(finding, invocation)
  return command ? `${text} Fix: ${command}` : text
}

export function pronounFor(count: number): string {
  return count === 1 ? 'it' : 'them'
}

/** `option` is what would apply the unsafe fixes. Nothing if there are none. */
export function heldBack(findings: Finding[], option: string): string | undefined {
  const count = findings.filter(({fix}) => fix?.safety === 'unsafe').length
  if (count === 0) return undefined

  const subject = counted(count, 'unsafe fix is', 'unsafe fixes are')
  return `${subject} held back; ${code(option)} applies ${pronounFor(count)}.`
}

/** Why the fixes of these findings added a line to `.gitattributes`, if they did. */
export function whyAttributes(fixed: Finding[]): string | undefined {
  const purposes = new Set(fixed.map(({addition}) => addition?.purpose))
  const reasons = compact([
    purposes.has('scripts') &&
      'The addition to `.gitattributes` stops Git for Windows from checking scripts out with CRLF, which would break them.',
    purposes.has('all-text') &&
      'The addition to `.gitattributes` gives text files LF in every checkout, as `eol: lf` asks.',
    (purposes.has('scripts') || purposes.has('all-text')) &&
      'To have no such lines added, set `script-unpinned: off` under `rules` in `.eolint.yml`.',
    purposes.has('rescue') &&
      'The lines at the end of `.gitattributes` stop git from corrupting binary files.',
  ])
  return reasons.length > 0 ? reasons.join(' ') : undefined
}

/** The scripts that the attribute lines of these findings keep LF. */
export function scriptsProtectedBy(findings: Finding[]): string[] {
  const forScripts = findings.filter(({addition}) => addition?.purpose === 'scripts')
  return unique(forScripts.flatMap(({addition}) => addition?.paths ?? []))
}

/** What breaks something comes first, and within that each file's first finding before any file's second. */
export function byUrgency(findings: Finding[]): Finding[] {
  const ranked = findings.map(finding => ({finding, rank: rankOf(finding), turn: 0}))
  ranked.sort((left, right) => left.rank - right.rank)

  const turns = new Map<string, number>()
  for (const item of ranked) {
    const key = `${item.finding.level} ${item.finding.path}`
    item.turn = (turns.get(key) ?? 0) + 1
    turns.set(key, item.turn)
  }
  ranked.sort((left, right) => left.rank - right.rank || left.turn - right.turn)
  return ranked.map(({finding}) => finding)
}

function rankOf({level, impact}: Finding): number {
  const rankInLevel = impact === 'style' ? 1 : 0
  return LEVELS.indexOf(level) * 2 + rankInLevel
}

export function levelCounts(findings: Finding[]): string {
  const counts: string[] = []
  for (const level of LEVELS) {
    const count = countOf(findings, level)
    if (count > 0) counts.push(counted(count, level))
  }
  return listed(counts, 'and')
}

/** "2 errors and 1 warning in 3 of 12 files". */
export function tally(result: Result): string {
  const {findings, checked, skipped} = result
  if (findings.length === 0) return noProblems(result)

  const paths = new Set(findings.map(({path}) => path))
  const skippedWithFindings = skipped.filter(({path}) => paths.has(path))
  const total = Math.max(paths.size, checked + skippedWithFindings.length)
  const share = paths.size < total ? `${formatNumber(paths.size)} of ` : ''
  return `${levelCounts(findings)} in ${share}${counted(total, 'file')}`
}

/** Says how many pre-existing problems were left out, if any. `option` is the flag or input that shows them. */
export function preExistingNote({preExisting}: Result, option: string): string | undefined {
  if (preExisting === 0) return undefined

  const subject = counted(preExisting, 'pre-existing problem is', 'pre-existing problems are')
  return `${subject} not reported; ${code(option)} shows ${pronounFor(preExisting)}.`
}
