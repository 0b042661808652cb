// The first run's fixes: the planner's lines, and the safe fixes for scripts that cannot run.
import {planRewrites, type Rewrite} from '../fix/plan'
import type {Source} from '../git/snapshots/source'
import type {Finding} from '../lint/finding'
import {stopsScript, type Overview} from '../lint/overview'
import {emptyResult} from '../lint/result'
import {byPath, keyedByPath, pathsOf} from '../util/paths'

export async function planOldFixes(overview: Overview, source: Source): Promise<Rewrite[]> {
  const {unprotected, broken, brokenFiles} = overview
  const paths = pathsOf(brokenFiles)
  const spared = new Set([
    ...(await findFixedBefore(paths, source)),
    ...(await findChangedUpstream(paths, source)),
  ])

  const toFix = {
    ...emptyResult(),
    findings: [...unprotected, ...broken],
    fixable: brokenFiles.filter(({path}) => !spared.has(path)),
  }
  const skips = (finding: Finding): boolean => !stopsScript(finding)
  const {rewrites} = await planRewrites(toFix, source.snapshot, {unsafe: false, skips})
  return rewrites
}

/** If such a file is broken again, a person has taken the fix back. */
async function findFixedBefore(paths: string[], {history}: Source): Promise<string[]> {
  if (!history || paths.length === 0) return []

  const {revisions} = await history.revisionsOf(paths.map(path => ({path})))
  return paths.filter(path => revisions.get(path)?.some(({isFix}) => isFix))
}

/** A fix to such a file would conflict with the base branch. */
async function findChangedUpstream(paths: string[], source: Source): Promise<string[]> {
  const upstream = paths.length > 0 ? await source.findUpstream?.() : undefined
  if (!upstream) return []

  const now = keyedByPath(await upstream.snapshot.find(paths))
  const before = keyedByPath(await upstream.mergeBase.find(paths))
  return paths.filter(path => now.get(path)?.id !== before.get(path)?.id)
}

/**
 * Lines for the whole repository also protect the change's own files, so they can fix its `findings`. An old fix
 * takes the place of the change's only if it does all that one does.
 */
export function withOldFixes(
  rewrites: Rewrite[],
  oldFixes: Rewrite[],
  findings: Finding[],
): Rewrite[] {
  const merged = keyedByPath(rewrites)
  for (const oldFix of oldFixes) {
    const alsoFixed = protectedBy(oldFix, findings)
    const replaced = merged.get(oldFix.path)?.findings ?? []
    if (!replaced.every(finding => alsoFixed.includes(finding))) continue

    merged.set(oldFix.path, {...oldFix, findings: [...oldFix.findings, ...alsoFixed]})
  }
  return [...merged.values()].sort(byPath)
}

function protectedBy(rewrite: Rewrite, findings: Finding[]): Finding[] {
  const paths = new Set(rewrite.findings.flatMap(({addition}) => addition?.paths ?? []))
  return findings.filter(({addition}) => addition?.paths.every(path => paths.has(path)))
}
