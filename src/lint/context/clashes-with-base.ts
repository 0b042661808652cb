// Finds the files that the base branch has gained with CRLF, and that a change's plain `text` would cover once merged.
import type {Policy} from '../../config/policy'
import {ATTRIBUTES, type Origin} from '../../config/policy-file'
import {readEach} from '../../git/snapshots/source'
import type {Entry, Snapshot, Source, Upstream} from '../../git/snapshots/source'
import {getOrCreate} from '../../util/collections'
import {isRegular} from '../../util/content'
import {LIMITS} from '../../util/limits'
import {keyedByPath, nameOf, pathsOf} from '../../util/paths'
import {ExistingAttributes} from '../attributes/existing'
import type {ClashWithBase} from '../evidence'
import {readAttributesFiles} from '../read-policy'

/** The changed attributes files in which some line means plain `text`. */
export async function findPlainTextFiles(changed: Entry[], source: Source): Promise<string[]> {
  if (!source.change || !source.findUpstream) return []
  const entries = changed.filter(({path, mode}) => nameOf(path) === ATTRIBUTES && isRegular(mode))
  if (entries.length === 0) return []

  const contents = await readEach(source.snapshot, entries, LIMITS.policyFileBytes)
  const files = Array.from(contents, ([{path}, bytes]) => ({path, bytes}))
  return pathsOf(files.filter(file => new ExistingAttributes([file]).hasPlainText()))
}

/** By the path of the attributes file. */
export async function findClashesWithBase(
  attributesFiles: string[],
  source: Source,
  policy: Policy,
): Promise<Map<string, ClashWithBase>> {
  const clashes = new Map<string, ClashWithBase>()
  // The base branch is known only once the branch point is.
  if (attributesFiles.length === 0 || source.findBranchPoint) return clashes
  const upstream = await source.findUpstream?.()
  if (!upstream) return clashes

  const gained = await gainedBy(upstream, source.snapshot)
  const selected = gained.filter(({path}) => policy.selects(path))
  const covered = await newlyPlainText(selected, {head: source.snapshot, upstream})

  const stored = new Set<Entry>()
  await upstream.snapshot.read([...covered.keys()], LIMITS.fixInMemoryBytes, (entry, bytes) => {
    if (bytes?.includes('\r\n')) stored.add(entry)
  })

  for (const [entry, origin] of covered) {
    if (!stored.has(entry) || !attributesFiles.includes(origin.file)) continue
    const clash = getOrCreate(clashes, origin.file, () => ({origin, ref: upstream.ref, paths: []}))
    if (clash.origin.line === origin.line) clash.paths.push(entry.path)
  }
  return clashes
}

/** The files that the base branch has added or edited since the merge base, and the change has left alone. */
async function gainedBy({snapshot, mergeBase}: Upstream, head: Snapshot): Promise<Entry[]> {
  const before = keyedByPath(await mergeBase.list())
  const now = await snapshot.list()
  const gained = now.filter(({path, id, mode}) => isRegular(mode) && before.get(path)?.id !== id)

  const inHead = keyedByPath(await head.find(pathsOf(gained)))
  return gained.filter(({path}) => inHead.get(path)?.id === before.get(path)?.id)
}

/** The files to which the change gives plain `text`, each with the line that does. */
async function newlyPlainText(
  entries: Entry[],
  {head, upstream}: {head: Snapshot; upstream: Upstream},
): Promise<Map<Entry, Origin>> {
  const found = new Map<Entry, Origin>()
  if (entries.length === 0) return found

  const attributesIn = async (snapshot: Snapshot): Promise<ExistingAttributes> =>
    new ExistingAttributes(await readAttributesFiles(snapshot, pathsOf(entries)))
  const inHead = await attributesIn(head)
  const atMergeBase = await attributesIn(upstream.mergeBase)
  const inUpstream = await attributesIn(upstream.snapshot)

  for (const entry of entries) {
    const {text} = inHead.of(entry.path)
    const before = atMergeBase.of(entry.path).text?.value
    if (text?.value !== 'on' || before === 'on') continue

    // The base branch may have brought the file's own exemption, or the same mistake.
    const upstreamText = inUpstream.of(entry.path).text?.value
    const isSettledThere = upstreamText !== before && upstreamText !== 'auto'
    if (!isSettledThere) found.set(entry, text.origin)
  }
  return found
}
