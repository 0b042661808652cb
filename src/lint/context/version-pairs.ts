// Reads two versions of some files, and compares them.
import {
  findRegular,
  quickScanEach,
  type Entry,
  type Scanned,
  type Snapshot,
} from '../../git/snapshots/source'
import {isRegular} from '../../util/content'
import {LIMITS} from '../../util/limits'
import type {Conversion} from '../evidence'

export interface VersionPair {
  before: Scanned
  now: Scanned
}

/** Where to read each version. */
interface Snapshots {
  before: Snapshot
  now: Snapshot
}

type Edits = Pick<Conversion, 'isEdited' | 'changedLines' | 'lines'>

const BATCH_BYTES = 16 * 1024 * 1024

/** Scans both versions of each file that has other content now. `oldVersions` is keyed by the path that it has now. */
export async function scanChanged(
  oldVersions: Map<string, Entry>,
  snapshots: Snapshots,
): Promise<VersionPair[]> {
  const changed: {before: Entry; now: Entry}[] = []
  for (const now of await findRegular(snapshots.now, [...oldVersions.keys()])) {
    const before = oldVersions.get(now.path)
    if (before && isRegular(before.mode) && before.id !== now.id) changed.push({before, now})
  }

  const oldInfos = await quickScanEach(
    snapshots.before,
    changed.map(({before}) => before),
  )
  const newInfos = await quickScanEach(
    snapshots.now,
    changed.map(({now}) => now),
  )

  const pairs: VersionPair[] = []
  for (const {before, now} of changed) {
    const oldInfo = oldInfos.get(before)
    const newInfo = newInfos.get(now)
    if (!oldInfo || !newInfo) continue
    pairs.push({before: {...before, info: oldInfo}, now: {...now, info: newInfo}})
  }
  return pairs
}

/** What changed in each pair, besides line endings. A file that is too large to compare counts as edited. */
export async function countEdits<Pair extends VersionPair>(
  pairs: Pair[],
  snapshots: Snapshots,
): Promise<Map<Pair, Edits>> {
  const edits = new Map<Pair, Edits>(pairs.map(pair => [pair, {isEdited: true}]))
  if (pairs.length === 0) return edits
  const {countChangedLines, withLfEndings} = await import('../../analyze/content/compare')

  for (const batch of batchesOf(pairs)) {
    const oldTexts = new Map<Entry, string>()
    const oldEntries = batch.map(({before}) => before)
    await snapshots.before.read(oldEntries, LIMITS.fixInMemoryBytes, (entry, bytes) => {
      if (bytes) oldTexts.set(entry, withLfEndings(bytes))
    })

    const pairOf = new Map(batch.map(pair => [pair.now, pair]))
    await snapshots.now.read([...pairOf.keys()], LIMITS.fixInMemoryBytes, (entry, bytes) => {
      const pair = pairOf.get(entry)
      const oldText = pair && oldTexts.get(pair.before)
      if (!pair || oldText === undefined || !bytes) return

      const text = withLfEndings(bytes)
      if (text === oldText) {
        edits.set(pair, {isEdited: false})
        return
      }
      const lines = text.replace(/\n$/, '').split('\n').length
      edits.set(pair, {isEdited: true, changedLines: countChangedLines(oldText, text), lines})
    })
  }
  return edits
}

/** The old texts wait in memory for the new ones, so a large conversion is read in batches. */
function* batchesOf<Pair extends VersionPair>(pairs: Pair[]): Iterable<Pair[]> {
  let batch: Pair[] = []
  let bytes = 0
  for (const pair of pairs) {
    batch.push(pair)
    // One version has CRs, so at least that one was scanned in full.
    bytes += Math.max(pair.before.info.size ?? 0, pair.now.info.size ?? 0)
    if (bytes < BATCH_BYTES) continue

    yield batch
    batch = []
    bytes = 0
  }
  if (batch.length > 0) yield batch
}
