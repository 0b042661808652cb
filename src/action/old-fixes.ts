// The first run's fixes: the planner's lines, and the safe fixes for scripts that cannot run.
import {planAttributes} from '../fix/attributes'
import {planRewrites, type Rewrite} from '../fix/plan'
import {changedIn, type Snapshot, type Source} from '../git/snapshots/source'
import {ruleAndPathOf, type Finding} from '../lint/finding'
import {stopsScript, type Overview} from '../lint/overview'
import {emptyResult, type Result} from '../lint/result'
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
  const brokenKeys = new Set(broken.map(ruleAndPathOf))
  const skips = (finding: Finding): boolean =>
    !stopsScript(finding) || !brokenKeys.has(ruleAndPathOf(finding))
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
  return upstream ? changedIn(upstream, paths) : []
}

interface Change {
  result: Result
  snapshot: Snapshot
}

/** Where the change's fix and an old one cannot be combined, the change's is made. */
export async function withOldFixes(
  rewrites: Rewrite[],
  oldFixes: Rewrite[],
  {result, snapshot}: Change,
): Promise<Rewrite[]> {
  const merged = keyedByPath(rewrites)
  for (const oldFix of oldFixes) {
    // Lines for the whole repository also protect the change's own files.
    const alsoFixed = protectedBy(oldFix, result.findings)
    const fixedByChange = merged.get(oldFix.path)?.findings ?? []

    let combined: Rewrite | undefined
    if (fixedByChange.every(finding => alsoFixed.includes(finding))) {
      combined = oldFix
    } else if (!fixedByChange.some(({addition}) => addition)) {
      const withLines = await planAttributes(oldFix.findings, snapshot, merged)
      combined = withLines[0]
    }
    if (combined) {
      merged.set(oldFix.path, {...combined, findings: [...combined.findings, ...alsoFixed]})
    }
  }
  return [...merged.values()].sort(byPath)
}

function protectedBy(rewrite: Rewrite, findings: Finding[]): Finding[] {
  const paths = new Set(rewrite.findings.flatMap(({addition}) => addition?.paths ?? []))
  return findings.filter(({addition}) => addition?.paths.every(path => paths.has(path)))
}
