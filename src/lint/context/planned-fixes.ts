// Finds out whether planned lines can be added: to which file, over whose edits, and against whose wish.
import {patternForPath, patternForType} from '../../config/gitattributes/patterns'
import type {Policy} from '../../config/policy'
import {ATTRIBUTES} from '../../config/policy-file'
import {changedIn, readEach, type Entry, type Source} from '../../git/snapshots/source'
import {unique} from '../../util/collections'
import {LIMITS} from '../../util/limits'
import {folderOf, keyedByPath} from '../../util/paths'
import {endingOfNewFile} from '../allow'
import {ExistingAttributes} from '../attributes/existing'
import {KEEP_LF, type LineGroup} from '../attributes/lines'
import {whyNotOurs} from '../attributes/ownership'
import type {PlannedFix} from '../evidence'
import type {FileContext} from '../file-context'
import type {CheckOptions} from '../options'
import {readAttributesFiles} from '../read-policy'
import type {EvidenceByFile} from '../update'

/** Every branch that adds a shell script adds this at the same place, so that they still merge. */
const SAME_ON_EVERY_BRANCH = `*.sh ${KEEP_LF}`

interface Surroundings {
  source: Source
  options: CheckOptions
  policy: Policy
  existing: ExistingAttributes
  changedUpstream: string[]
  treePaths: string[]
}

export async function findPlannedFixes(
  files: FileContext[],
  plan: LineGroup[],
  surroundings: Surroundings,
): Promise<EvidenceByFile> {
  const {source, existing} = surroundings
  const found: EvidenceByFile = new Map()
  if (plan.length === 0) return found

  const attributesFiles = unique(plan.map(({file}) => file))
  const entries = keyedByPath(await source.snapshot.find(attributesFiles))
  const removed = await removedLines(attributesFiles, source, existing)

  const byPath = keyedByPath(files)
  for (const group of plan) {
    const fix = plannedFixOf(group, entries.get(group.file), surroundings)
    for (const path of group.paths) {
      const file = byPath.get(path)
      if (!file) continue

      const commits = linesFor(path, group).map(line => removed.get(`${group.file} ${line}`))
      const revertedIn = commits.find(commit => commit !== undefined)
      found.set(file, {plannedFix: revertedIn ? {...fix, revertedIn} : fix})
    }
  }
  return found
}

function plannedFixOf(
  group: LineGroup,
  entry: Entry | undefined,
  {options, policy, existing, changedUpstream, treePaths}: Surroundings,
): PlannedFix {
  const {file, place} = group
  const isLink = entry?.mode === 'symlink'
  return {
    group,
    below: place === 'top' ? existing.linesAboveTop : undefined,
    ending: endingOfNewFile(file, policy.of(file), {isInGit: true}),
    whyUnreadable: isLink
      ? 'replace the link with a copy of the file'
      : existing.whyUnreadable(file),
    whyNotOurs: whyNotOurs(entry, existing, treePaths),
    isChangedUpstream: changedUpstream.includes(file),
    mustAwaitMerge: options.commitsToTopicBranch === true && differsBetweenBranches(group),
  }
}

function differsBetweenBranches({purpose, place, lines}: LineGroup): boolean {
  if (purpose === 'rescue') return false
  return place !== 'top' || lines.some(({text}) => text !== SAME_ON_EVERY_BRANCH)
}

/** The lines that a fix may have added for this file. Which one it chose depends on the other files of that time. */
function linesFor(path: string, {purpose, file, lines}: LineGroup): string[] {
  const planned = lines.slice(0, 1).map(({text}) => text)
  if (purpose === 'rescue') return planned

  const relative = path.slice(folderOf(file).length)
  const patterns = [patternForPath(relative), patternForType(relative)]
  return [...planned, ...patterns.map(pattern => `${pattern} ${KEEP_LF}`)]
}

/** The lines that these files had in the change's commits and have lost, as `FILE LINE`, each with its first commit. */
async function removedLines(
  files: string[],
  {history, bases: [base]}: Source,
  existing: ExistingAttributes,
): Promise<Map<string, string>> {
  const found = new Map<string, string>()
  if (!history || !base) return found

  const histories = await history.revisionsOf(files.map(path => ({path})))
  for (const [path, revisions] of histories.revisions) {
    const present = new Set(existing.textOf(path).split(/\r?\n/))
    const versions = revisions.map(({now, commit}) => ({...now, path, commit}))
    const contents = await readEach(base.snapshot, versions, LIMITS.policyFileBytes)

    for (const version of versions) {
      const lines = contents.get(version)?.toString().split(/\r?\n/) ?? []
      for (const line of lines) {
        if (version.commit && !present.has(line)) found.set(`${path} ${line}`, version.commit)
      }
    }
  }
  return found
}

interface SetUpstream {
  /** The attributes files that the base branch has changed since the merge base. */
  changedFiles: string[]
  hasEnding(path: string): boolean
}

export async function findSetUpstream(
  source: Source,
  paths: string[],
  existing: ExistingAttributes,
): Promise<SetUpstream> {
  const unchanged: SetUpstream = {changedFiles: [], hasEnding: () => false}
  const upstream = await source.findUpstream?.()
  if (!upstream) return unchanged

  const files = unique([ATTRIBUTES, ...existing.files])
  const changedFiles = await changedIn(upstream, files)
  if (changedFiles.length === 0) return unchanged

  const attributes = new ExistingAttributes(await readAttributesFiles(upstream.snapshot, paths))
  return {changedFiles, hasEnding: path => attributes.hasEnding(path)}
}
