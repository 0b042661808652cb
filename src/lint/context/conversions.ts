// Finds the files whose line endings a change converts, and those that the base branch has converted meanwhile.
import {commonest, endingsOf, flipOf, hasCrlf, hasLoneCr} from '../../analyze/content/endings'
import type {ContentInfo} from '../../analyze/content/scanner'
import {
  branchPointsOf,
  findRegular,
  withQuickScan,
  type Base,
  type Entry,
  type Snapshot,
  type Source,
  type Upstream,
} from '../../git/snapshots/source'
import {isRegular} from '../../util/content'
import {LIMITS} from '../../util/limits'
import {keyedByPath, pathsOf} from '../../util/paths'
import type {BaseConversion, Conversion, FileContext} from '../file-context'
import {readWithoutConfiguration} from '../read-policy'
import {updated} from '../run-rules'
import {withBaseline} from './baseline'

type Version = Entry & {info: ContentInfo}
type Pair = [before: Version, now: Version]
type ByPath = Map<string, BaseConversion>

const BATCH_BYTES = 16 * 1024 * 1024

/** The file at the nearest base, if its endings differ from those at every base. */
export function convertedFrom({baseline, endings}: FileContext): FileContext | undefined {
  if (!baseline || baseline.isNewOnBranch || !endingsOf(endings)) return undefined
  const versions = [...baseline.others, baseline].map(({was}) => was)
  const differs = (was?: FileContext): boolean =>
    ![undefined, endingsOf(endings)].includes(was && endingsOf(was.info.endings))
  return versions.every(differs) ? versions[0] : undefined
}

export async function withConversions(
  files: FileContext[],
  source: Source,
): Promise<FileContext[]> {
  const {snapshot, bases, change} = source
  const converted = change ? files.filter(convertedFrom) : []
  if (converted.length === 0) return files
  const pairs = converted.map((file): Pair => [convertedFrom(file)!, file])
  const counts = await changedLines(pairs, bases[0]!.snapshot, snapshot)
  return updated(files, converted, (file, at) => {
    const before = pairs[at]![0].info.endings
    const [from, to] = [endingsOf(before)!, endingsOf(file.endings)!]
    const isFlip = flipOf(before, file.endings) !== undefined
    return {...file, conversion: {path: file.path, from, to, isFlip, ...counts[at]!}}
  })
}

/** A file that is edited and flipped to LF is no accident if the change converts most of its neighbours too. */
export async function withConvertedNeighbours(
  files: FileContext[],
  source: Source,
): Promise<FileContext[]> {
  const {snapshot, bases} = source
  const neighboursOf = ({baseline}: FileContext): Entry[] =>
    baseline?.crlfConvention?.neighbours ?? []
  const asked = files.filter(file => file.conversion?.to === 'lf' && neighboursOf(file).length > 0)
  if (asked.length === 0) return files
  const base = bases.at(-1)!
  // On disk, a checkout may have given the neighbours CRLF again.
  const stored = snapshot.workTree?.index ?? snapshot
  const sampled = new Set(pathsOf(asked.flatMap(neighboursOf)))
  const versions = await base.versionsOf([...base.paths].filter(path => base.mayHaveBaseline(path)))
  const changed = new Map([...versions].filter(([, {path}]) => sampled.has(path)))
  const pairs = await scannedPairs(changed, base.snapshot, stored)
  const flipped = pairs.filter(
    ([before, now]) => flipOf(before.info.endings, now.info.endings) === 'lf',
  )
  const counts = await changedLines(flipped, base.snapshot, stored)
  const converted = new Set(flipped.flatMap(([{path}], at) => (counts[at]!.isEdited ? [] : path)))
  const isInConversion = (file: FileContext): boolean =>
    neighboursOf(file).filter(({path}) => converted.has(path)).length * 2 >
    neighboursOf(file).length
  const excused = asked.filter(isInConversion)
  return updated(files, excused, file => withBaseline(file, {areNeighboursConverted: true}))
}

/** Of the `changed` files, those that the base branch has converted since the merge base, by path. */
export async function convertedInBase(changed: Entry[], source: Source): Promise<ByPath> {
  const upstream = source.change && changed.length > 0 && (await source.findUpstream?.())
  if (!upstream) return new Map()
  // After criss-cross merges, a file that one merge base already has in its new form was not converted since.
  const all: ByPath[] = []
  const {snapshot} = source
  for (const base of branchPointsOf(source)) {
    all.push(await convertedSince(base, upstream, changed, snapshot))
  }
  return new Map([...all[0]!].filter(([path]) => all.every(converted => converted.has(path))))
}

async function convertedSince(
  base: Base,
  upstream: Upstream,
  changed: Entry[],
  head: Snapshot,
): Promise<ByPath> {
  const selected = new Set(pathsOf(changed))
  // Every changed file counts, selected or not, since a rebase touches them all.
  const heads = keyedByPath(
    await head.find([...base.paths].filter(path => base.mayHaveBaseline(path))),
  )
  const versions = await base.versionsOf([...heads.keys()])
  const edited = [...versions].filter(([path, {id}]) => id !== heads.get(path)!.id)
  const pathInHead = new Map(edited.map(([path, before]) => [before.path, path]))
  const olds = keyedByPath(edited.map(([, before]) => before))
  const pairs = await scannedPairs(olds, base.snapshot, upstream.snapshot)
  const flipped = pairs.filter(([before, now]) => flipOf(before.info.endings, now.info.endings))
  if (flipped.length === 0) return new Map()

  const policy = await readWithoutConfiguration(
    upstream.snapshot,
    pathsOf(pairs.map(([, now]) => now)),
  )
  const textOf = ({path}: Entry): string | undefined => policy.of(path).attributes.text?.value
  // Git can only take the CR off CRLF, and not in a file that it takes for binary.
  const canRebase = ([{info}, now]: Pair): boolean =>
    commonest(now.info.endings) === 'lf' &&
    !info.wideEncoding &&
    !hasLoneCr(info.endings) &&
    textOf(now) !== 'off'
  const needsAutocrlf = flipped.some(pair => canRebase(pair) && !textOf(pair[1]))
  const alsoConverted = pairs.filter(
    ([, now]) => needsAutocrlf && hasCrlf(now.info.endings) && !textOf(now),
  )
  const rebase = {
    needsAutocrlf,
    alsoConverted: alsoConverted.map(([{path}]) => pathInHead.get(path)!),
  }
  const {ref, fetch} = upstream
  const found: ByPath = new Map()
  for (const pair of flipped) {
    const [path, to] = [pathInHead.get(pair[0].path)!, commonest(pair[1].info.endings)!]
    if (selected.has(path) && heads.get(path)!.id !== pair[1].id) {
      found.set(path, {to, ref, fetch, rebase: canRebase(pair) ? rebase : undefined})
    }
  }
  return found
}

/** Each of the `earlier` files that has other content in `later`, with both versions scanned. */
async function scannedPairs(
  earlier: Map<string, Entry>,
  source: Snapshot,
  later: Snapshot,
): Promise<Pair[]> {
  const differs = ({path, id}: Entry): boolean =>
    id !== earlier.get(path)!.id && isRegular(earlier.get(path)!.mode)
  const now = (await findRegular(later, [...earlier.keys()])).filter(differs)
  const before = now.map(({path}) => earlier.get(path)!)
  const [old, fresh] = [await withQuickScan(source, before), await withQuickScan(later, now)]
  return old.map((version, at) => [version, fresh[at]!])
}

type Edits = Pick<Conversion, 'isEdited' | 'changedLines' | 'lines'>

/** In the order of the pairs. A file that is too large to compare counts as edited. */
async function changedLines(pairs: Pair[], earlier: Snapshot, later: Snapshot): Promise<Edits[]> {
  const {countChangedLines, withLfEndings} = await import('../../analyze/content/compare')
  const found = new Map<Entry, Edits>()
  // The old texts wait in memory for the new ones, so a large conversion is read in batches.
  for (let start = 0, end = 0; start < pairs.length; start = end) {
    for (let bytes = 0; end < pairs.length && bytes < BATCH_BYTES; end++) {
      bytes += Math.max(...pairs[end]!.map(({info}) => info.size))
    }
    const batch = pairs.slice(start, end)
    const [nowOf, texts] = [new Map<Entry, Entry>(batch), new Map<Entry, string | undefined>()]
    await earlier.read([...nowOf.keys()], LIMITS.fixInMemoryBytes, (entry, bytes) =>
      texts.set(nowOf.get(entry)!, bytes && withLfEndings(bytes)),
    )
    await later.read([...nowOf.values()], LIMITS.fixInMemoryBytes, (entry, bytes) => {
      const [before, now] = [texts.get(entry), bytes && withLfEndings(bytes)]
      if (before === undefined || now === undefined) return
      if (before === now) return void found.set(entry, {isEdited: false})
      const lines = now.replace(/\n$/, '').split('\n').length
      found.set(entry, {isEdited: true, changedLines: countChangedLines(before, now), lines})
    })
  }
  return pairs.map(([, now]) => found.get(now) ?? {isEdited: true})
}
