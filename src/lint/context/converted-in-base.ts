// Finds the files that a change edits, and whose line endings the base branch has converted meanwhile.
import {commonestEnding, convertedEnding, hasCrlf, hasLoneCr} from '../../analyze/content/endings'
import type {Policy} from '../../config/policy'
import {
  branchPointsOf,
  type Base,
  type Entry,
  type Snapshot,
  type Source,
  type Upstream,
} from '../../git/snapshots/source'
import {keyedByPath, pathsOf} from '../../util/paths'
import type {BaseConversion} from '../evidence'
import {readWithoutConfiguration} from '../read-policy'
import {scanChanged, type VersionPair} from './version-pairs'

type ConversionsByPath = Map<string, BaseConversion>

/** A file that both sides have changed. `before` is the merge base's version, and `now` the base branch's. */
interface Overlap extends VersionPair {
  inHead: Entry
}

export async function findConvertedInBase(
  changed: Entry[],
  source: Source,
): Promise<ConversionsByPath> {
  // The base branch is known only once the branch point is.
  if (!source.change || source.findBranchPoint || changed.length === 0) return new Map()
  const upstream = await source.findUpstream?.()
  if (!upstream) return new Map()

  const sinceEachBase: ConversionsByPath[] = []
  for (const base of branchPointsOf(source)) {
    const overlaps = await findOverlaps(base, upstream, source.snapshot)
    sinceEachBase.push(await conversionsAmong(overlaps, upstream))
  }

  // After criss-cross merges, a file that one merge base already has in its new form was not converted since.
  const found: ConversionsByPath = new Map()
  for (const {path} of changed) {
    const conversion = sinceEachBase[0]?.get(path)
    if (conversion && sinceEachBase.every(conversions => conversions.has(path))) {
      found.set(path, conversion)
    }
  }
  return found
}

/** Every changed file counts, selected or not, since a rebase touches them all. */
async function findOverlaps(base: Base, upstream: Upstream, head: Snapshot): Promise<Overlap[]> {
  const changedPaths = [...base.paths].filter(path => base.mayHaveBaseline(path))
  const headEntries = keyedByPath(await head.find(changedPaths))

  // Both are keyed by the path at the merge base.
  const oldVersions = new Map<string, Entry>()
  const headVersions = new Map<string, Entry>()
  for (const [path, before] of await base.versionsOf([...headEntries.keys()])) {
    const inHead = headEntries.get(path)
    if (!inHead || inHead.id === before.id) continue
    oldVersions.set(before.path, before)
    headVersions.set(before.path, inHead)
  }

  const overlaps: Overlap[] = []
  for (const pair of await scanChanged(oldVersions, {
    before: base.snapshot,
    now: upstream.snapshot,
  })) {
    const inHead = headVersions.get(pair.before.path)
    if (inHead) overlaps.push({...pair, inHead})
  }
  return overlaps
}

async function conversionsAmong(
  overlaps: Overlap[],
  upstream: Upstream,
): Promise<ConversionsByPath> {
  const found: ConversionsByPath = new Map()
  const flipped = overlaps.filter(({before, now}) =>
    convertedEnding(before.info.endings, now.info.endings),
  )
  if (flipped.length === 0) return found

  const paths = pathsOf(overlaps.map(({now}) => now))
  const policy = await readWithoutConfiguration(upstream.snapshot, paths)
  const lacksText = ({now}: Overlap): boolean => !policy.of(now.path).attributes.text

  const needsAutocrlf = flipped.some(overlap => canRebase(overlap, policy) && lacksText(overlap))
  const stillCrlf = overlaps.filter(
    overlap => hasCrlf(overlap.now.info.endings) && lacksText(overlap),
  )
  const alsoConverted = needsAutocrlf ? stillCrlf.map(({inHead}) => inHead.path) : []

  const {ref, fetch} = upstream
  for (const overlap of flipped) {
    const {inHead, now} = overlap
    const to = commonestEnding(now.info.endings)
    if (!to || inHead.id === now.id) continue

    const rebase = canRebase(overlap, policy) ? {needsAutocrlf, alsoConverted} : undefined
    found.set(inHead.path, {to, ref, fetch, rebase})
  }
  return found
}

/** Git can only take the CR off CRLF, and not in a file that it takes for binary. */
function canRebase({before, now}: Overlap, policy: Policy): boolean {
  if (commonestEnding(now.info.endings) !== 'lf') return false
  if (before.info.wideEncoding || hasLoneCr(before.info.endings)) return false
  return policy.of(now.path).attributes.text?.value !== 'off'
}
