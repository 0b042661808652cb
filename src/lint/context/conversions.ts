// Finds the files whose line endings a change converts.
import {endingLabelOf, convertedEnding} from '../../analyze/content/endings'
import {hasChange, type Entry} from '../../git/snapshots/source'
import {pathsOf} from '../../util/paths'
import type {Conversion} from '../evidence'
import type {FileContext} from '../file-context'
import type {EvidenceByFile} from '../update'
import type {StageInput} from './stage'
import {countEdits, scanChanged, type VersionPair} from './version-pairs'

/** A file at the nearest base and now, with the endings of each. */
interface Converted extends VersionPair, Pick<Conversion, 'from' | 'to'> {
  before: FileContext
  now: FileContext
}

/** The file at the nearest base, if its endings differ from those at every base. */
export function convertedFrom(file: FileContext): Converted | undefined {
  const {baseline} = file
  const to = endingLabelOf(file.endings)
  if (!baseline || baseline.isNewOnBranch || !to) return undefined

  let nearest: Converted | undefined
  for (const {previous} of [...baseline.others, baseline]) {
    const from = previous && endingLabelOf(previous.info.endings)
    if (!from || from === to) return undefined
    nearest ??= {before: previous, now: file, from, to}
  }
  return nearest
}

export async function findConversions(
  files: FileContext[],
  {source}: StageInput,
): Promise<EvidenceByFile> {
  const found: EvidenceByFile = new Map()
  if (!hasChange(source)) return found

  const converted = files.flatMap(file => convertedFrom(file) ?? [])
  const snapshots = {before: source.bases[0].snapshot, now: source.snapshot}
  for (const [{before, now, from, to}, edits] of await countEdits(converted, snapshots)) {
    const isFlip = convertedEnding(before.info.endings, now.endings) !== undefined
    found.set(now, {conversion: {path: now.path, from, to, isFlip, ...edits}})
  }
  return found
}

/** A file that is edited and flipped to LF is no accident if the change converts most of its neighbours too. */
export async function findConvertedNeighbours(
  files: FileContext[],
  {source}: StageInput,
): Promise<EvidenceByFile> {
  const found: EvidenceByFile = new Map()
  const base = source.bases.at(-1)
  const candidates = files.filter(
    file => file.evidence.conversion?.to === 'lf' && neighboursOf(file).length > 0,
  )
  if (!base || candidates.length === 0) return found

  const sampled = new Set(pathsOf(candidates.flatMap(neighboursOf)))
  const changedPaths = [...base.paths].filter(path => base.mayHaveBaseline(path))
  const oldVersions = await base.versionsOf(changedPaths)
  const changedNeighbours = new Map([...oldVersions].filter(([, {path}]) => sampled.has(path)))

  // On disk, a checkout may have given the neighbours CRLF again.
  const stored = source.stored ?? source.snapshot.workTree?.index ?? source.snapshot
  const snapshots = {before: base.snapshot, now: stored}
  const pairs = await scanChanged(changedNeighbours, snapshots)
  const flipped = pairs.filter(
    ({before, now}) => convertedEnding(before.info.endings, now.info.endings) === 'lf',
  )

  const onlyConverted = new Set<string>()
  for (const [{before}, {isEdited}] of await countEdits(flipped, snapshots)) {
    if (!isEdited) onlyConverted.add(before.path)
  }

  for (const file of candidates) {
    const neighbours = neighboursOf(file)
    const converted = neighbours.filter(({path}) => onlyConverted.has(path))
    if (converted.length > neighbours.length / 2) found.set(file, {areNeighboursConverted: true})
  }
  return found
}

function neighboursOf({evidence}: FileContext): Entry[] {
  return evidence.crlfConvention?.neighbours ?? []
}
