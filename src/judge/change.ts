// Weighs a file's findings against those that it had before the change.
import {RULES_BY_ID} from '../rules'
import type {Evidence} from '../rules/evidence'
import type {Finding} from '../rules/finding'

export function weigh(findings: Finding[], earlier: Finding[], {past}: Evidence): Finding[] {
  if (!past?.dropsOld || !past.wasChecked) return findings
  const counts = new Map(earlier.map(finding => [identityOf(finding), finding.count]))
  return findings.filter(finding => finding.count > (counts.get(identityOf(finding)) ?? 0))
}

/** A rule that reports line by line is told apart by its words, since lines move. */
function identityOf({rule, message}: Finding): string {
  return RULES_BY_ID.get(rule)!.checkName ? `${rule} ${message}` : rule
}

/** Whether a file that the change left alone has a finding that the old policy did not give it. */
export function gainsFinding(findings: Finding[], earlier: Finding[], file: Evidence): boolean {
  const spell = ({rule, level, count, path, line}: Finding): string =>
    [rule, level, count, path === file.path ? line : ''].join()
  const known = file.past?.wasChecked ? earlier.map(spell) : []
  return findings.some(finding => !known.includes(spell(finding)))
}
