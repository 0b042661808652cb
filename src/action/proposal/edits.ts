// Works out a fix commit's edits again on another commit, whose files and policy may have changed.
//
// The change that was first checked is history by now. So the fix commit stands in as the base: compared with it, a
// file that still needs its fix has a new problem, and one that was fixed, exempted or deleted has none.
import {planRewrites, type Rewrite} from '../../fix/plan'
import {rangeSource, wholeSource} from '../../git/change/sources'
import type {Mirror} from '../../git/mirror'
import {CommitSnapshot} from '../../git/snapshots/blobs'
import {readEach, type ChangeSource, type History, type Source} from '../../git/snapshots/source'
import {storeBlobs} from '../../git/write'
import {check} from '../../lint/check'
import {inferredFlipOf} from '../../lint/expected-ending'
import type {Finding} from '../../lint/finding'
import {hasEdit} from '../../lint/fixes'
import type {CheckOptions} from '../../lint/options'
import type {Result} from '../../lint/result'
import {LIMITS} from '../../util/limits'
import {keyedByPath, pathsOf} from '../../util/paths'
import {aspectsOfFix, type AspectsByPath} from './aspects'
import type {FixCommit} from './fix-commits'

/** How the run checks and fixes. */
export interface Checker {
  mirror: Mirror
  options: CheckOptions
  unsafe: boolean
  /** Set under `policy-ref`. */
  fixedPolicy?: Source['policy']
}

interface Redo {
  fix: FixCommit
  /** The edits to make again. */
  aspects: AspectsByPath
  onto: string
}

/** No commit undid the fixes, so none did it on purpose. */
const NO_HISTORY: Omit<History, 'baseIds'> = {
  revisionsOf: async () => ({revisions: new Map(), isCut: false}),
  since: baseIds => ({...NO_HISTORY, baseIds}),
}

export function treeSource(commit: string, {mirror, fixedPolicy}: Checker): Source {
  const source = wholeSource(new CommitSnapshot(mirror, commit))
  return {...source, policy: fixedPolicy ?? source.policy}
}

export async function redoEdits(redo: Redo, checker: Checker): Promise<Rewrite[]> {
  if (redo.aspects.size === 0) return []

  const {mirror, options} = checker
  const {fix, onto} = redo
  const undoing = await rangeSource(mirror, onto, [[fix.id]])
  const aspects = await followRenames(redo.aspects, undoing)
  const selects = (path: string): boolean => aspects.has(path)

  // Both versions are judged under today's policy.
  const policy = checker.fixedPolicy ?? {snapshot: undoing.snapshot, isFixed: true}
  const source = {...undoing, policy, history: NO_HISTORY.since([fix.id])}
  const asChange = await check(source, {...options, selects, onlyNew: 'true', describe: 'quick'})
  const rewrites = keyedByPath(await planEdits(asChange, {source, aspects}, checker))

  // A check of the whole tree makes some fixes that a change would not get.
  const tree = treeSource(onto, checker)
  const asFiles = await check(tree, {...options, selects})
  const inTree = await planEdits(asFiles, {source: tree, aspects}, checker)
  for (const rewrite of await identicalTo(fix, inTree, mirror)) rewrites.set(rewrite.path, rewrite)

  for (const rewrite of await restoredCrlf(asChange, {...redo, aspects}, mirror)) {
    if (!rewrites.has(rewrite.path)) rewrites.set(rewrite.path, rewrite)
  }
  return [...rewrites.values()]
}

async function followRenames(aspects: AspectsByPath, source: ChangeSource): Promise<AspectsByPath> {
  const remaining = await source.snapshot.find([...aspects.keys()])
  if (remaining.length === aspects.size) return aspects

  const followed = new Map(aspects)
  const oldVersions = await source.bases[0].versionsOf(pathsOf(source.changed ?? []))
  for (const [path, oldVersion] of oldVersions) {
    const ofOldPath = aspects.get(oldVersion.path)
    if (ofOldPath) followed.set(path, ofOldPath)
  }
  return followed
}

/** A file may have gained other problems since. They were judged when they came. */
async function planEdits(
  result: Result,
  {source, aspects}: {source: Source; aspects: AspectsByPath},
  {unsafe}: Checker,
): Promise<Rewrite[]> {
  const skips = (finding: Finding): boolean => {
    const allowed = aspects.get(finding.path) ?? []
    return !aspectsOfFix(finding).some(aspect => allowed.includes(aspect))
  }
  const edits = {...result, findings: result.findings.filter(hasEdit)}
  const {rewrites} = await planRewrites(edits, source.snapshot, {unsafe, skips})
  return rewrites
}

async function identicalTo(
  fix: FixCommit,
  rewrites: Rewrite[],
  mirror: Mirror,
): Promise<Rewrite[]> {
  const differences = keyedByPath(fix.differences)
  const stored = await storeBlobs(mirror.git, rewrites)
  return stored.filter(({path, id, mode}) => {
    const fixed = differences.get(path)?.now
    return fixed?.id === id && fixed.mode === mode
  })
}

/**
 * A flip to LF is a problem only together with an edit, which the comparison with the fix commit does not show.
 * So that fix stands while the file is unchanged, and no policy sets its ending.
 */
async function restoredCrlf(result: Result, redo: Redo, mirror: Mirror): Promise<Rewrite[]> {
  const {fix, aspects} = redo
  const files = keyedByPath(result.files)
  const snapshot = new CommitSnapshot(mirror, fix.id)

  const pairs = []
  for (const {path, before, now} of fix.differences) {
    const file = files.get(path)
    if (!before || !now || !file || !aspects.get(path)?.includes('endings')) continue
    if (file.id === before.id && inferredFlipOf(file) === 'lf') pairs.push({file, before, now})
  }

  const blobs = pairs.flatMap(({before, now}) => [before, now])
  const contents = await readEach(snapshot, blobs, LIMITS.fixInMemoryBytes)

  const rewrites: Rewrite[] = []
  for (const {file, before, now} of pairs) {
    const oldBytes = contents.get(before)
    const bytes = contents.get(now)
    if (!oldBytes || !bytes) continue

    const {path, mode, id} = file
    rewrites.push({path, before: {bytes: oldBytes, mode, id}, bytes, mode, findings: []})
  }
  return rewrites
}
