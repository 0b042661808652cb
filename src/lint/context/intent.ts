// Reads a change's commits, to tell a deliberate change of ending or mode from an accident.
import {uniformEnding} from '../../analyze/content/endings'
import type {BlobVersion, FileRevision} from '../../git/snapshots/source'
import type {Ending} from '../../util/content'
import {newProblems} from '../adjustments'
import type {Evidence, Intent} from '../evidence'
import {inferredFlipOf} from '../expected-ending'
import type {FileContext} from '../file-context'
import {isAboutMode} from '../finding'
import {hasEdit} from '../fixes'
import type {EvidenceByFile} from '../update'
import type {StageInput} from './stage'

/** What the commits of the change did to one file. */
interface FileHistory {
  /** Newest first. */
  revisions: FileRevision[]
  /** Whether older ones were not read. */
  isCut: boolean
}

export async function findIntent(
  files: FileContext[],
  {source}: StageInput,
): Promise<EvidenceByFile> {
  const found: EvidenceByFile = new Map()
  if (!source.history) return found

  const candidates = files.filter(mayDependOnIntent)
  if (candidates.length === 0) return found

  const followed = candidates.map(({path, baseline}) => ({path, former: baseline?.previous?.path}))
  const histories = await source.history.revisionsOf(followed)

  for (const file of candidates) {
    const revisions = histories.revisions.get(file.path) ?? []
    const inChange = revisions.filter(({isEarlier}) => !isEarlier)
    const intent =
      file.baseline && evidenceOfIntent(file, {revisions: inChange, isCut: histories.isCut})
    found.set(file, {revisions, ...intent})
  }
  return found
}

function mayDependOnIntent(file: FileContext): boolean {
  if (inferredFlipOf(file) === 'lf') return true
  return newProblems(file).some(problem => hasEdit(problem) || isAboutMode(problem))
}

function evidenceOfIntent(file: FileContext, history: FileHistory): Evidence {
  const flips = revisionsThatSetEnding(file, history.revisions)
  const firstFlip = flips.at(-1) ?? history.revisions[0]
  const isEdited = firstFlip?.isEdited ?? true
  const mode = intentOfMode(file, history)

  const deliberate = flips.find(revision => intentOf(revision))
  if (!deliberate) {
    const isOutOfReach = flips.length === 0 && history.isCut
    return {isEdited, intent: {ending: isOutOfReach ? 'unknown' : undefined, mode}}
  }

  // If the file was damaged after a deliberate conversion, the fix restores the converted ending, not the base's.
  const ending = intentOf(deliberate)
  if (ending === 'eolint-fix' || !uniformEnding(file.endings)) {
    return {isEdited, intent: {mode}, deliberateEndings: deliberate.now.info.endings}
  }
  return {isEdited, intent: {ending, mode}}
}

function intentOfMode(file: FileContext, {revisions, isCut}: FileHistory): Intent | undefined {
  const latest = revisions.find(({before, now}) => before?.mode !== now.mode)
  if (!latest) return isCut ? 'unknown' : undefined
  return latest.now.mode === file.mode ? intentOf(latest) : undefined
}

function intentOf({before, isFix, isConversion}: FileRevision): Intent | undefined {
  if (!before) return undefined
  if (isFix) return 'eolint-fix'
  return isConversion ? 'deliberate' : undefined
}

/** The revisions that gave the file its latest uniform ending, back to when it last had another. Mixed versions are passed over. */
function revisionsThatSetEnding({endings}: FileContext, revisions: FileRevision[]): FileRevision[] {
  let latest = uniformEnding(endings)
  const found: FileRevision[] = []
  for (const revision of revisions) {
    const before = endingOf(revision.before)
    const now = endingOf(revision.now)
    latest ??= now
    if (now === before) continue
    if (now && now !== latest) break

    if (now) found.push(revision)
    else latest ??= before
    if (before && before !== latest) break
  }
  return found
}

function endingOf(version: BlobVersion | undefined): Ending | undefined {
  return version && uniformEnding(version.info.endings)
}
