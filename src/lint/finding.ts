import type {Origin} from '../config/policy-file'
import type {Level} from '../config/settings'
import type {Edit} from '../fix/edit'
import type {Ending} from '../util/content'
import {byPath, compareText} from '../util/paths'
import type {Advice} from './advice'

export interface Fix extends Edit {
  safety: 'safe' | 'unsafe'
  /** The ending that the blob must get, where converting the file on disk is not enough. */
  store?: Ending
  /** Lines for the root's .gitattributes. */
  attributeLines?: string[]
}

export interface Finding {
  rule: string
  level: Level
  path: string
  line: number
  count: number
  /** Completes a sentence that starts with the path. Literals stand between backticks, made harmless. */
  message: string
  /** The policy line that applies, or a built-in reason. */
  policy?: Origin | string
  /** What to do by hand, in order. */
  remedy?: Advice[]
  /** There is reason to think so, and the report should say how to state it. */
  mayBeDeliberate?: boolean
  /** A note on the part of the line that is at fault. */
  label?: string
  fix?: Fix
  /** Rules whose finding on this file has the same cause, or would make the same edit. */
  replaces?: string[]
  /** Whether something fails because of it, as opposed to being untidy. */
  breaks?: boolean
  /** The file cannot work, so no change can have meant it. Unlike a fatal rule's, an old one is let be. */
  isFatalIfNew?: boolean
  /** The change is known to have broken the file, so neither its past nor its neighbours excuse it. */
  isCertain?: boolean
  commit?: string
  isInChange?: boolean
}

export const FAIL_ON = ['error', 'warning', 'never'] as const
export type FailOn = (typeof FAIL_ON)[number]

export function fails(findings: Finding[], failOn: FailOn): boolean {
  return failOn !== 'never' && findings.some(({level}) => level === 'error' || level === failOn)
}

export function compareFindings(left: Finding, right: Finding): number {
  return byPath(left, right) || left.line - right.line || compareText(left.rule, right.rule)
}

export function countOf(findings: Finding[], level: Level): number {
  return findings.filter(finding => finding.level === level).length
}

/** An error or a warning. */
export function isSerious({level}: Finding): boolean {
  return level !== 'notice'
}

export function safetyOf({fix}: Finding): Fix['safety'] | 'none' {
  return fix?.safety ?? 'none'
}

export function isFixable({fix}: Finding, unsafe: boolean): boolean {
  return fix !== undefined && (unsafe || fix.safety === 'safe')
}

export function changesBytes({splice, endings, append}: Fix): boolean {
  return Boolean(splice ?? endings ?? append)
}

/** Whether its fix edits the file that it is about. */
export function hasOwnFix({fix}: Finding): boolean {
  return fix !== undefined && !fix.attributeLines
}

export function isAboutMode({rule}: Finding): boolean {
  return rule === 'script-not-executable' || rule === 'executable-not-script'
}

/** `reason` goes before the remedy. */
export function withUnsafeFix(finding: Finding, reason: string): Finding {
  const {fix, remedy} = finding
  return {
    ...finding,
    fix: fix && {...fix, safety: 'unsafe'},
    remedy: [reason, ...(remedy ?? [])],
  }
}
