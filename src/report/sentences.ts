// The sentences that every format shares.
import {locationOf} from '../config/policy-file'
import {countOf, type Finding} from '../lint/finding'
import type {Result} from '../lint/result'
import {compact} from '../util/collections'
import {capitalised, code, counted, formatNumber, listed, visible} from '../util/text'
import {commitNote, fixCommand, type Invocation, remedyText} from './advice'

const LEVELS = ['error', 'warning', 'notice'] as const

export function policyText({policy, basis}: Finding): string | undefined {
  if (!policy) return undefined
  if (typeof policy === 'string') {
    return `${policy} (${basis === 'inferred' ? 'inferred' : 'built in'})`
  }
  return `${code(policy.text)} (${code(locationOf(policy)).slice(1, -1)})`
}

/** The whole finding as one line of prose, for formats that have room for a single message. */
export function fullMessage(
  finding: Finding,
  invocation: Invocation,
  remedy: string | undefined = remedyText(finding, invocation),
): string {
  const {path, message, policy} = finding
  const command = fixCommand(finding, invocation)
  let text = `${visible(path)} ${message}${commitNote(finding)}.`
  if (policy) {
    text += typeof policy === 'string' ? ` Why: ${policy}.` : ` Policy: ${policyText(finding)}.`
  }
  if (remedy) text += ` ${capitalised(remedy)}.`
  return command ? `${text} Fix: ${command}` : text
}

/** `option` is what would apply the unsafe fixes. Nothing if there are none. */
export function heldBack(findings: Finding[], option: string): string | undefined {
  const count = findings.filter(({fix}) => fix?.safety === 'unsafe').length
  if (count === 0) return undefined
  return `${counted(count, 'unsafe fix is', 'unsafe fixes are')} held back; ${code(option)} applies ${count === 1 ? 'it' : 'them'}.`
}

/** Why the fixes of these findings added a line to `.gitattributes`, if they did. */
export function whyAttributes(fixed: Finding[]): string | undefined {
  if (!fixed.some(({fix}) => fix?.kind === 'attributes')) return undefined
  return 'The new line in `.gitattributes` stops Git for Windows from checking scripts out with CRLF, which would break them.'
}

/** What breaks something comes first, and within that each file's first finding before any file's second. */
export function byUrgency(findings: Finding[]): Finding[] {
  const rank = ({level, impact}: Finding): number =>
    LEVELS.indexOf(level) * 2 + (impact === 'style' ? 1 : 0)
  const seen = new Map<string, number>()
  return findings
    .toSorted((left, right) => rank(left) - rank(right))
    .map(finding => {
      const key = `${finding.level} ${finding.path}`
      seen.set(key, (seen.get(key) ?? 0) + 1)
      return {finding, turn: seen.get(key)!}
    })
    .sort((left, right) => rank(left.finding) - rank(right.finding) || left.turn - right.turn)
    .map(({finding}) => finding)
}

export function levelCounts(findings: Finding[]): string {
  const counts = LEVELS.map(level => ({level, count: countOf(findings, level)}))
  return listed(compact(counts.map(({level, count}) => count && counted(count, level))), 'and')
}

/** "2 errors and 1 warning in 3 of 12 files". */
export function tally({findings, checked, skipped}: Result): string {
  if (findings.length === 0) return `No problems in ${counted(checked, 'file')}`
  const paths = new Set(findings.map(({path}) => path))
  const total = checked + skipped.filter(({path}) => paths.has(path)).length
  const where = paths.size < total ? `${formatNumber(paths.size)} of ` : ''
  return `${levelCounts(findings)} in ${where}${counted(Math.max(paths.size, total), 'file')}`
}

/** Says how many pre-existing problems were left out, if any. `option` is the flag or input that shows them. */
export function preExistingNote({preExisting}: Result, option: string): string | undefined {
  if (preExisting === 0) return undefined
  return `${counted(preExisting, 'pre-existing problem is', 'pre-existing problems are')} not reported; ${code(option)} shows ${preExisting === 1 ? 'it' : 'them'}.`
}
