// Finds the untouched files that broke the old policy just as they break the new one.
import type {FileContext} from '../file-context'
import {identityOf, MODIFIED_IN_EVERY_CLONE, type Finding} from '../finding'
import {editOf} from '../fixes'
import type {EvidenceByFile} from '../update'
import type {StageInput} from './stage'

export function findUnaffected(files: FileContext[], {untouched}: StageInput): EvidenceByFile {
  const found: EvidenceByFile = new Map()
  for (const file of files) {
    if (!untouched.has(file.path)) continue
    const isUnaffected = !file.problems.some(problem => isCausedByChange(problem, file))
    found.set(file, {isUnaffected})
  }
  return found
}

function isCausedByChange(problem: Finding, file: FileContext): boolean {
  if (editOf(problem)?.isRefresh) return false
  if (problem.impact === 'regression') return true

  const {previous, wasChecked} = file.baseline ?? {}
  if (!previous || !wasChecked) return true
  return !previous.problems.some(old => isNoWorse(problem, old, file.path))
}

function isNoWorse(problem: Finding, old: Finding, path: string): boolean {
  // A problem that is reported in a policy file moves with the lines of that file.
  const lineOf = (finding: Finding): number | undefined =>
    finding.path === path ? finding.line : undefined

  // The change has repaired the attribute, and what is left is less.
  const isRepaired = old.key === MODIFIED_IN_EVERY_CLONE && problem.key !== old.key
  if (isRepaired && problem.rule === old.rule) return true

  if (identityOf(problem) !== identityOf(old) || problem.level !== old.level) return false
  return lineOf(problem) === lineOf(old) && problem.count <= old.count
}
