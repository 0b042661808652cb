// The work that is not committed yet, as a change. Looking for all of it takes a walk of the whole tree, so a run that
// names a few files looks only at those, unless the other edits could alter their verdict.
import {commonestEnding, uniformEnding} from '../../analyze/content/endings'
import {mayBeCalled} from '../../analyze/file-types/names'
import {unique} from '../../util/collections'
import {pathspecsFor, withPolicyPaths} from '../pathspecs'
import type {Repository} from '../repository'
import {CommitSnapshot} from '../snapshots/blobs'
import {findRegular, quickScanEach, type Scanned, type Source} from '../snapshots/source'
import {listEdits} from '../status'
import type {Draft, Drafts} from './draft'
import {rangeSource} from './sources'
import {branchPointOf, defaultUpstream} from './upstream'

/** `named` are the only files that will be checked, if the user named files. */
export async function draftOfWork(
  repository: Repository,
  drafts: Drafts,
  named: string[] | undefined,
): Promise<Draft> {
  const partial = named && (await draftOfFiles(repository, drafts, unique(named)))
  return partial ?? drafts.commit(await listEdits(repository.git))
}

/** The draft as a change from its parents, with the same history and branch point as a staged change has. */
export async function draftSource(repository: Repository, {id, parents}: Draft): Promise<Source> {
  const bases = parents.map(parent => [parent])
  const source = await rangeSource(repository, id, bases, () => branchPointOf(repository, parents))
  return {...source, findUpstream: () => defaultUpstream(repository, parents)}
}

/** A draft of these files and their policy alone. Undefined if the other edits may matter. */
async function draftOfFiles(
  {git}: Repository,
  drafts: Drafts,
  paths: string[],
): Promise<Draft | undefined> {
  // Another edit may add a call to one of them.
  if (paths.some(mayBeCalled)) return undefined

  const pathspecs = pathspecsFor(withPolicyPaths(paths))
  if (!pathspecs) return undefined

  const draft = await drafts.commit(await listEdits(git, pathspecs))
  const now = await scanAt(drafts.repository, draft.id, paths)
  for (const parent of draft.parents) {
    const before = await scanAt(drafts.repository, parent, paths)
    if (!paths.every(path => isEditedInPlace(before.get(path), now.get(path)))) return undefined
  }
  return draft
}

async function scanAt(
  repository: Repository,
  commit: string,
  paths: string[],
): Promise<Map<string, Scanned>> {
  const snapshot = new CommitSnapshot(repository, commit)
  const entries = await findRegular(snapshot, paths)

  const scanned = new Map<string, Scanned>()
  for (const [entry, info] of await quickScanEach(snapshot, entries)) {
    scanned.set(entry.path, {...entry, info})
  }
  return scanned
}

/**
 * A new file may be one that was deleted elsewhere. A new mode or ending may be deliberate, which depends on what else
 * the commit does.
 */
function isEditedInPlace(before: Scanned | undefined, now: Scanned | undefined): boolean {
  if (!before || !now || before.mode !== now.mode) return false
  if (commonestEnding(before.info.endings) !== commonestEnding(now.info.endings)) return false

  const ending = uniformEnding(now.info.endings)
  return ending === undefined || ending === uniformEnding(before.info.endings)
}
