// Finds the fixes that a person took back on purpose, which must not be made again.
import type {BlobVersion, FileRevision} from '../../git/snapshots/source'
import type {FileContext} from '../file-context'
import type {RuleId} from '../rules/ids'
import {runRules} from '../run-rules'
import type {EvidenceByFile} from '../update'

export function findRevertedFixes(files: FileContext[]): EvidenceByFile {
  const found: EvidenceByFile = new Map()
  for (const file of files) {
    const {revisions} = file.evidence
    if (revisions) found.set(file, {revertedFixes: revertedFixesOf(file, revisions)})
  }
  return found
}

/** The rules whose problem a fix commit removed and a person then brought back, each with that fix commit. */
function revertedFixesOf(file: FileContext, newestFirst: FileRevision[]): Map<RuleId, string> {
  const found = new Map<RuleId, string>()
  for (const [index, fix] of newestFirst.entries()) {
    if (!fix.isFix || !fix.commit) continue
    const fixedRules = rulesBrokenOnlyBy(file, {version: fix.before, unlike: fix.now})

    for (const later of newestFirst.slice(0, index)) {
      if (!mayRevert(later, fix)) continue
      for (const rule of rulesBrokenOnlyBy(file, {version: later.now, unlike: later.before})) {
        if (fixedRules.includes(rule)) found.set(rule, fix.commit)
      }
    }
  }
  return found
}

/** An editor repeats its mistake as part of an edit. Only a person restores the file, or converts it and no more. */
function mayRevert(later: FileRevision, fix: FileRevision): boolean {
  if (later.isFix) return false
  if (later.now.id === fix.before?.id || !later.isEdited) return true
  return later.reverted.some(id => fix.commit?.startsWith(id))
}

function rulesBrokenOnlyBy(
  file: FileContext,
  {version, unlike}: {version?: BlobVersion; unlike?: BlobVersion},
): RuleId[] {
  const broken = rulesBrokenBy(version, file)
  if (broken.length === 0) return broken

  const brokenAnyway = rulesBrokenBy(unlike, file)
  return broken.filter(rule => !brokenAnyway.includes(rule))
}

function rulesBrokenBy(version: BlobVersion | undefined, file: FileContext): RuleId[] {
  if (!version) return []
  const stored = runRules({...file, ...version, checkIn: undefined, findIgnoredLines: undefined})
  return stored.problems.map(({rule}) => rule)
}
