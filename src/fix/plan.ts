// Works out every fix of a result in memory, for a patch or a commit.
import {isDeepStrictEqual} from 'node:util'
import {isPlaceholder} from '../analyze/content/fast-path'
import type {Snapshot} from '../git/snapshots/source'
import type {FileContext} from '../lint/file-context'
import type {Finding} from '../lint/finding'
import {addsAttributes, isFixable, type FixPermission} from '../lint/fixes'
import type {Result} from '../lint/result'
import type {RuleId} from '../lint/rules/ids'
import {groupBy} from '../util/collections'
import {toBuffer, type Mode} from '../util/content'
import {LIMITS} from '../util/limits'
import {byPath, keyedByPath, pathsOf} from '../util/paths'
import {planAttributes} from './attributes'
import {fixFile, type CircularFixes} from './fix-file'

export interface Rewrite {
  path: string
  /** Absent for a new file. */
  before?: {bytes: Buffer; mode: Mode; id?: string}
  bytes: Buffer
  mode: Mode
  /** The findings that it fixes. */
  findings: Finding[]
}

export interface Plan {
  rewrites: Rewrite[]
  /** Files that were left out for their size. */
  tooLarge: string[]
  circular: CircularFixes[]
}

interface PlanOptions extends FixPermission {
  /** The result of the same files under another policy. Only the fixes that both ask for are made. */
  underOtherPolicy?: Result
  /** Leaves out the edits that it is true for. */
  skips?: (finding: Finding) => boolean
}

export async function planRewrites(
  result: Result,
  snapshot: Snapshot,
  options: PlanOptions,
): Promise<Plan> {
  const {unsafe, skips, underOtherPolicy} = options
  const otherFiles = keyedByPath(underOtherPolicy?.fixable)
  const findingsOf = findingsByPath(result.findings)
  const rewrites = new Map<string, Rewrite>()
  const circular: CircularFixes[] = []

  await snapshot.read(
    result.fixable.filter(fitsInMemory),
    LIMITS.fixInMemoryBytes,
    (file, oldBytes) => {
      const {path, id, mode} = file
      if (!oldBytes || (underOtherPolicy && !otherFiles.has(path))) return

      const fixOptions = {unsafe, skips, underOtherPolicy: otherFiles.get(path)}
      const outcome = fixFile(file, [oldBytes], fixOptions)
      if (outcome.circular) circular.push(outcome.circular)
      const {fixed} = outcome
      if (!fixed) return

      const bytes = fixed.hasNewBytes ? toBuffer(fixed.content) : oldBytes
      if (fixed.mode === mode && bytes.equals(oldBytes)) return

      const before = {bytes: oldBytes, mode, id}
      const findings = findingsOf(path, fixed.rules)
      rewrites.set(path, {path, before, bytes, mode: fixed.mode, findings})
    },
  )

  const needLines = result.findings.filter(
    finding =>
      addsLines(finding, options) && (!underOtherPolicy || hasSameFix(underOtherPolicy, finding)),
  )
  for (const rewrite of await planAttributes(needLines, snapshot, rewrites)) {
    rewrites.set(rewrite.path, rewrite)
  }

  return {
    rewrites: [...rewrites.values()].sort(byPath),
    tooLarge: pathsOf(result.fixable.filter(file => !fitsInMemory(file))),
    circular: circular.sort(byPath),
  }
}

function fitsInMemory({info}: FileContext): boolean {
  // A file with a fix has been scanned in full. Reading stops at the limit in any case.
  return isPlaceholder(info) || info.size <= LIMITS.fixInMemoryBytes
}

function hasSameFix({findings}: Result, {fix}: Finding): boolean {
  return findings.some(finding => isDeepStrictEqual(finding.fix, fix))
}

/** Looks up the findings of some rules on one path, if they have a fix. */
export function findingsByPath(findings: Finding[]): (path: string, rules: RuleId[]) => Finding[] {
  const groups = groupBy(findings, ({path}) => path)
  return (path, rules) => {
    const onPath = groups.get(path) ?? []
    return onPath.filter(({rule, fix}) => fix && rules.includes(rule))
  }
}

export function addsLines(finding: Finding, permission: FixPermission): boolean {
  return addsAttributes(finding) && isFixable(finding, permission)
}
