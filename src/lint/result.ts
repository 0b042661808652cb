import type {PolicyFile} from '../config/policy-file'
import {groupBy} from '../util/collections'
import {byPath} from '../util/paths'
import {isJudgedAsChange, type FileContext, type SkipReason} from './file-context'
import {compareFindings, hasOwnFix, type Finding} from './finding'
import {RULES_BY_ID} from './rules'

/** What a check found. */
export interface Result {
  checked: number
  skipped: {path: string; reason: SkipReason}[]
  /** Sorted by path, line and rule. */
  findings: Finding[]
  /** How many errors and warnings are not reported, because they were there before the change. */
  preExisting: number
  /** The files that have findings, and those of them that have a fix of their own. */
  faulty: FileContext[]
  fixable: FileContext[]
  /** The configuration that was in use. */
  configuration?: PolicyFile
}

export function emptyResult(): Result {
  return {checked: 0, skipped: [], findings: [], preExisting: 0, faulty: [], fixable: []}
}

/** A binary is judged on its mode, and counted as skipped. */
export function skipReasonOf({skipped, kind}: FileContext): SkipReason | undefined {
  return skipped ?? (kind === 'binary' ? kind : undefined)
}

export function countFile(result: Result, path: string, reason: SkipReason | undefined): void {
  if (reason) result.skipped.push({path, reason})
  else result.checked++
}

/** Adds each file's findings to the counts. */
export function conclude(
  counts: Result,
  judged: Map<FileContext, Finding[]>,
  commit: string | undefined,
): Result {
  const files = [...judged.keys()].sort(byPath)
  for (const file of files) {
    const isInChange = isJudgedAsChange(file.baseline)
    if (commit ?? isInChange)
      for (const finding of judged.get(file)!) Object.assign(finding, {commit, isInChange})
  }
  const findings = mergeGroups(files.flatMap(file => judged.get(file)!))
  return {
    ...counts,
    skipped: counts.skipped.sort(byPath),
    findings: findings.sort(compareFindings),
    faulty: files,
    fixable: files.filter(file => judged.get(file)!.some(hasOwnFix)),
  }
}

function mergeGroups(findings: Finding[]): Finding[] {
  const isGrouped = ({rule}: Finding): boolean => RULES_BY_ID.get(rule)!.group !== undefined
  const keyOf = (finding: Finding): string =>
    `${finding.rule} ${RULES_BY_ID.get(finding.rule)!.group!.key(finding)}`
  const merged = Array.from(groupBy(findings.filter(isGrouped), keyOf).values(), members => {
    const first = members.find(({level}) => level === 'error') ?? members[0]!
    return {...RULES_BY_ID.get(first.rule)!.group!.merge(members), level: first.level}
  })
  return findings.filter(finding => !isGrouped(finding)).concat(merged)
}
