// Works out a fix commit's attribute lines again. Lines depend on their order and on the other files of the tree,
// so they are never merged as text. They are planned anew for the files that they were for.
import {ANY_FILE, ATTRIBUTES} from '../../config/policy-file'
import type {Policy} from '../../config/policy'
import {planRewrites, type Rewrite} from '../../fix/plan'
import type {Mirror} from '../../git/mirror'
import {CommitSnapshot} from '../../git/snapshots/blobs'
import {check} from '../../lint/check'
import {addsAttributes} from '../../lint/fixes'
import {readWithoutConfiguration} from '../../lint/read-policy'
import {nameOf} from '../../util/paths'
import {treeSource, type Checker} from './edits'
import type {FixCommit} from './fix-commits'

export function isAttributesFile({path}: {path: string}): boolean {
  return nameOf(path) === ATTRIBUTES
}

/** Those of `paths` whose attributes one of the commits changes. The paths need not exist in them. */
export async function coveredBy(
  fixes: FixCommit[],
  paths: string[],
  mirror: Mirror,
): Promise<Set<string>> {
  const probes = [...paths, ANY_FILE]
  const covered = new Set<string>()
  for (const {id, parent, differences} of fixes) {
    if (!differences.some(isAttributesFile)) continue

    const before = await readWithoutConfiguration(new CommitSnapshot(mirror, parent), probes)
    const after = await readWithoutConfiguration(new CommitSnapshot(mirror, id), probes)
    for (const path of probes) {
      if (conversionOf(path, before) !== conversionOf(path, after)) covered.add(path)
    }
  }
  return covered
}

function conversionOf(path: string, policy: Policy): string {
  const {text, eol} = policy.of(path).attributes
  return `${text?.value} ${eol?.value}`
}

/** The lines that the files in `paths` still lack in `commit`. */
export async function planLinesFor(
  paths: Set<string>,
  commit: string,
  checker: Checker,
): Promise<Rewrite[]> {
  if (paths.size === 0) return []

  // A check of named files plans no line for all files.
  const selects = paths.has(ANY_FILE) ? undefined : (path: string): boolean => paths.has(path)
  const source = treeSource(commit, checker)
  const result = await check(source, {...checker.options, selects})

  const lines = {...result, fixable: [], findings: result.findings.filter(addsAttributes)}
  const {rewrites} = await planRewrites(lines, source.snapshot, {unsafe: checker.unsafe})
  return rewrites
}
