import {compareText} from '../base/paths'
import type {Level} from '../policy/configuration/settings'

export interface Finding {
  rule: string
  level: Level
  path: string
  line: number
  count: number
  /** Completes a sentence that starts with the path. Literals stand between backticks, made harmless. */
  problem: string
  fix: 'safe' | 'unsafe' | 'none'
  /** Whether something fails because of it, as opposed to being untidy. */
  breaks: boolean
  policy?: {text: string; file?: string; line?: number}
  remedy?: string
  label?: string
  commit?: string
}

export type SkipReason =
  'symlink' | 'submodule' | 'empty' | 'lfs-pointer' | 'filter' | 'binary' | 'working-tree-encoding'

/** What a run found. This is all that a report needs. */
export interface Result {
  checked: number
  skipped: {path: string; reason: SkipReason}[]
  /** Sorted by path, line and rule. */
  findings: Finding[]
}

export const FAIL_ON = ['error', 'warning', 'never'] as const
export type FailOn = (typeof FAIL_ON)[number]

export function fails(findings: Finding[], failOn: FailOn): boolean {
  return failOn !== 'never' && findings.some(({level}) => level === 'error' || level === failOn)
}

export function compareFindings(left: Finding, right: Finding): number {
  return compareText(left.path, right.path) || left.line - right.line || compareText(left.rule, right.rule)
}

export function countOf(findings: Finding[], level: Level): number {
  return findings.filter(finding => finding.level === level).length
}

export function isMendable({fix}: Finding, unsafe: boolean): boolean {
  return fix === 'safe' || (unsafe && fix === 'unsafe')
}
