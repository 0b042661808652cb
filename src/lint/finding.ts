// A rule returns a problem. Once the adjustments have been applied to it, it is reported as a finding.
import type {Origin} from '../config/policy-file'
import type {Level} from '../config/settings'
import {byPath, compareText} from '../util/paths'
import type {Advice} from './advice'
import type {LineGroup} from './attributes/lines'
import type {Fix} from './fixes'
import type {RuleId} from './rules/ids'

/** What a rule is about. Code outside the rules asks for this, and never for a rule's id. */
export type Subject =
  (typeof FILE_SUBJECTS)[number] | 'configuration' | 'checkout' | 'diff' | 'merge'

const FILE_SUBJECTS = ['ending', 'mode', 'shebang', 'content', 'name'] as const

/** How bad a problem is. It decides which adjustments can apply, while the level decides whether the check fails. */
export type Impact =
  /** The file works, but is untidy. */
  | 'style'
  /** The file fails in some uses. */
  | 'may-break'
  /** The file cannot work. Like `style` and `may-break`, it is reported only if it is new. */
  | 'breaks'
  /** The file cannot work, and whoever changes it is told, even if the problem is pre-existing. */
  | 'fatal'
  /** This change is known to have broken the file, so nothing suppresses the problem. */
  | 'regression'

/** Who says that it is a problem. */
export type Basis =
  /** The policy does. Outside a change, every finding counts as this. */
  | 'explicit'
  /** Nobody configured it, but it is fatal or a regression. */
  | 'certain'
  /** It follows from what the file or its neighbours were before the change, or from a built-in default. */
  | 'inferred'

export interface Problem {
  /** Default: the file that is being checked. */
  path?: string
  /** Default: 1. */
  line?: number
  /** How many lines or files have it. Default: 1. */
  count?: number
  /** Completes a sentence that starts with the path. Literals go through `code()`. */
  message: string
  /** In place of the rule's default level. A configured level wins over both. */
  level?: Level
  /** Default: `style`. */
  impact?: Impact
  /** The policy line that applies, or a built-in reason. */
  policy?: Origin | string
  /** What to do by hand, in order. */
  remedy?: string | Advice[]
  /** A note on the part of the line that is wrong. */
  label?: string
  fix?: Fix
  /** Rules whose problem in this file has the same cause, or would make the same edit. */
  replaces?: RuleId[]
  /** Identifies the problem across two versions of a file, in which its line may differ. */
  key?: string
  /** No setting can ask for it, so it is inferred even if the rule's level is configured. */
  isAlwaysInferred?: boolean
  /** It is not reported if it is pre-existing, even though the policy asks for it. */
  isOnlyIfNew?: boolean
  /** The kind of attribute line that the planner is to find for the file. */
  lacksLine?: 'lf' | 'binary'
  /** The planner's lines for it. They stay here if an adjustment takes the fix away. */
  addition?: LineGroup
}

/** The `key` of a problem with CRLF that is stored under plain `text`. */
export const MODIFIED_IN_EVERY_CLONE = 'modified in every clone'

export interface Finding extends Problem {
  rule: RuleId
  subject: Subject
  basis: Basis
  path: string
  line: number
  count: number
  level: Level
  impact: Impact
  remedy?: Advice[]
  /** Why its fix is held back, if an adjustment did that. It is also the first item of `remedy`. */
  whyUnsafe?: Advice
  /** Under `--each-commit`, the commit that has it. */
  commit?: string
  isInChange: boolean
}

/** The files that were changed, each with the findings that were fixed. */
export type Fixed = Map<string, Finding[]>

export const FAIL_ON = ['error', 'warning', 'never'] as const
export type FailOn = (typeof FAIL_ON)[number]

export function fails(findings: Finding[], failOn: FailOn): boolean {
  if (failOn === 'never') return false
  return findings.some(({level}) => level === 'error' || level === failOn)
}

export function compareFindings(left: Finding, right: Finding): number {
  return byPath(left, right) || left.line - right.line || compareText(left.rule, right.rule)
}

/** Equal for the same problem in two versions of a file. One that was only untidy is new once it breaks the file. */
export function identityOf({rule, key, impact}: Finding): string {
  const variant = key ?? (impact === 'breaks' ? 'breaks' : 'works')
  return `${rule} ${variant}`
}

/** Equal for the same rule's findings on one file, whichever check gave them. */
export function ruleAndPathOf({rule, path}: Finding): string {
  return `${rule} ${path}`
}

export function countOf(findings: Finding[], level: Level): number {
  return findings.filter(finding => finding.level === level).length
}

/** An error or a warning. */
export function isSerious({level}: Finding): boolean {
  return level !== 'notice'
}

export function cannotWork({impact}: Finding): boolean {
  return impact !== 'style' && impact !== 'may-break'
}

/** Whether something is wrong with the file as git stores it, and not with its policy, a clone or a diff. */
export function isAboutFile({subject}: Finding): boolean {
  return FILE_SUBJECTS.some(fileSubject => fileSubject === subject)
}

export function isAboutMode({subject}: Finding): boolean {
  return subject === 'mode'
}
