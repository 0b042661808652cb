// Decides what the pull request should hold: this run's fixes and the earlier ones that are still needed,
// less those that a person declined.
import type {Rewrite} from '../../fix/plan'
import type {Mirror} from '../../git/mirror'
import {CommitSnapshot} from '../../git/snapshots/blobs'
import {unique} from '../../util/collections'
import {pathsOf} from '../../util/paths'
import {readAspects, type AspectsByPath} from './aspects'
import {redoEdits, type Checker} from './edits'
import {draftCommit, inSequence, type FixCommit} from './fix-commits'
import {coveredBy, isAttributesFile, planLinesFor} from './lines'

interface Candidates {
  /** The base branch as it is now. */
  tip: string
  /** The commit that this run checked. */
  head: string
  /** This run's fixes, of files in `head`. */
  rewrites: Rewrite[]
  /** What eolint's branch holds now. */
  earlier?: FixCommit
  declined: FixCommit[]
}

export interface Needed {
  /** Of files in the tip. */
  rewrites: Rewrite[]
  /** Whether some of this run's fixes were left out, because a person had declined them. */
  hasDeclined: boolean
}

interface Lines {
  areAdded: boolean
  /** The files to plan lines for. Absent if this run's lines can stay as they are. */
  replanFor?: Set<string>
  hasDeclined: boolean
}

export async function neededRewrites(candidates: Candidates, checker: Checker): Promise<Needed> {
  const {tip, head, earlier, declined} = candidates
  const {mirror} = checker
  const current = await draftCommit(mirror, head, candidates.rewrites)
  const lines = await chooseLines(current, candidates, mirror)

  let edited = current.differences.concat(earlier?.differences ?? [])
  if (lines.areAdded) edited = edited.filter(difference => !isAttributesFile(difference))
  const refused = await declinedAspects(declined, new Set(pathsOf(edited)), mirror)
  const all = await readAspects(mirror, current.differences)
  const isPartlyDeclined = (path: string): boolean =>
    all.get(path)?.some(aspect => refused.get(path)?.includes(aspect)) ?? false

  const canStay = (rewrite: Rewrite): boolean => {
    if (tip !== head || isPartlyDeclined(rewrite.path)) return false
    return !isAttributesFile(rewrite) || !lines.replanFor
  }
  let rewrites = candidates.rewrites.filter(canStay)
  const toRedo = without(all, refused)
  for (const {path} of rewrites) toRedo.delete(path)

  const addOnTop = async (plan: (onto: string) => Promise<Rewrite[]>): Promise<void> => {
    const draft = await draftCommit(mirror, tip, rewrites)
    rewrites = inSequence(rewrites, await plan(draft.id))
  }
  await addOnTop(onto => redoEdits({fix: current, aspects: toRedo, onto}, checker))
  if (earlier) {
    const aspects = without(await readAspects(mirror, earlier.differences), refused)
    await addOnTop(onto => redoEdits({fix: earlier, aspects, onto}, checker))
  }
  // Last, because a script gets its line only once it has LF.
  const {replanFor} = lines
  if (replanFor) await addOnTop(onto => planLinesFor(replanFor, onto, checker))

  return {rewrites, hasDeclined: lines.hasDeclined || [...all.keys()].some(isPartlyDeclined)}
}

async function chooseLines(
  current: FixCommit,
  {tip, head, earlier, declined}: Candidates,
  mirror: Mirror,
): Promise<Lines> {
  const proposed = earlier ? [current, earlier] : [current]
  if (!proposed.some(({differences}) => differences.some(isAttributesFile))) {
    return {areAdded: false, hasDeclined: false}
  }

  const paths = pathsOf(await new CommitSnapshot(mirror, tip).list())
  const byCurrent = await coveredBy([current], paths, mirror)
  const byAny = await coveredBy(proposed, paths, mirror)
  const refused = await coveredBy(declined, paths, mirror)

  const hasDeclined = [...byCurrent].some(path => refused.has(path))
  const lines = {areAdded: byAny.size > 0, hasDeclined}
  if (tip === head && !hasDeclined && byAny.size === byCurrent.size) return lines
  return {...lines, replanFor: new Set([...byAny].filter(path => !refused.has(path)))}
}

/** Only for `paths`, since it takes their blobs. */
async function declinedAspects(
  declined: FixCommit[],
  paths: Set<string>,
  mirror: Mirror,
): Promise<AspectsByPath> {
  const found: AspectsByPath = new Map()
  for (const {differences} of declined) {
    const relevant = differences.filter(({path}) => paths.has(path))
    for (const [path, aspects] of await readAspects(mirror, relevant)) {
      found.set(path, unique([...(found.get(path) ?? []), ...aspects]))
    }
  }
  return found
}

function without(aspects: AspectsByPath, refused: AspectsByPath): AspectsByPath {
  const left: AspectsByPath = new Map()
  for (const [path, ofFile] of aspects) {
    const allowed = ofFile.filter(aspect => !refused.get(path)?.includes(aspect))
    if (allowed.length > 0) left.set(path, allowed)
  }
  return left
}
