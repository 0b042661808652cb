// Finds the patches in a tree that apply to some of its files.
import {hasCrlf} from '../../analyze/content/endings'
import {
  likeliestTargets,
  namesOfTarget,
  parsePatch,
  patchConstraintOn,
  type HunkToApply,
} from '../../analyze/content/patch'
import {mayBePatch, PATCH_WORD} from '../../analyze/file-types/names'
import type {Protection} from '../../analyze/file-types/protected'
import {pathsOf, type Entry, type Snapshot} from '../../git/snapshots/source'
import {addTo} from '../../util/collections'
import {isRegular} from '../../util/content'
import {LIMITS} from '../../util/limits'
import {byPath, extensionOf, folderOf, foldersAbove, nameOf, parentOf} from '../../util/paths'
import {code} from '../../util/text'
import type {FileContext} from '../file-context'

const MOST_PATCHES = 2000

/** The caller reads what `find` gives, along with its own reads, and hands each to `take`. */
export class PatchReader {
  /** By name, every path in the tree that has the name of one of the files. */
  private namesakes = new Map<string, string[]>()
  private readonly demands = new Map<string, {patch: string; hunks: HunkToApply[]}[]>()
  /** Patches on disk whose CRs a checkout may have added. */
  private readonly doubted = new Map<Entry, string>()

  constructor(
    private readonly files: FileContext[],
    private readonly snapshot: Snapshot,
  ) {}

  /** The nearest to the files, if there are too many. */
  async find(): Promise<Entry[]> {
    if (this.files.length === 0) return []
    const all = await this.snapshot.paths()
    const patches = all.matching(PATCH_WORD).filter(path => mayBePatch(path, extensionOf(path)))
    if (patches.length === 0) return []
    this.namesakes = new Map(pathsOf(this.files).map(path => [nameOf(path), all.named(nameOf(path))]))
    const above = foldersAbove(pathsOf(this.files))
    const nearness = (folder: string): number =>
      above.has(folder) ? folder.length : nearness(parentOf(folder))
    const nearest = patches
      .map(path => ({path, rank: nearness(folderOf(path))}))
      .sort((left, right) => right.rank - left.rank || byPath(left, right))
      .slice(0, MOST_PATCHES)
    return (await this.snapshot.find(nearest.map(({path}) => path))).filter(({mode}) => isRegular(mode))
  }

  take(entry: Entry, bytes: Buffer): void {
    const text = bytes.toString('latin1')
    if (this.snapshot.workTree && entry.id && hasOnlyCrlf(text)) this.doubted.set(entry, text)
    else this.note(entry.path, text)
  }

  private note(patch: string, text: string): void {
    const isStripped = hasOnlyCrlf(text)
    for (const part of parsePatch(text)) {
      const targets = namesOfTarget(part, patch).flatMap(name =>
        likeliestTargets(name, this.namesakes.get(nameOf(name)) ?? []),
      )
      for (const path of new Set(targets))
        addTo(this.demands, path, {patch, hunks: part.hunks.map(hunk => ({...hunk, isStripped}))})
    }
  }

  /** Both sides are compared as git stores them, so that the disk and the commit agree. */
  async protections(): Promise<Map<Entry, Protection>> {
    const {snapshot, doubted, demands} = this
    await snapshot.workTree?.index.read([...doubted.keys()], LIMITS.fixInMemoryBytes, (entry, stored) => {
      const text = doubted.get(entry)!
      this.note(entry.path, stored?.includes('\r') ? text : text.replaceAll('\r\n', '\n'))
    })
    const protections = new Map<Entry, Protection>()
    const targets = this.files.filter(({path, skipped}) => !skipped && demands.has(path))
    await snapshot.read(targets, LIMITS.fixInMemoryBytes, (entry, bytes) => {
      const read = bytes?.toString('latin1') ?? ''
      const text = hasCrlf((entry as FileContext).endings) ? read : read.replaceAll('\r\n', '\n')
      const all = demands.get(entry.path)!
      const patchConstraint = patchConstraintOn(
        text,
        all.flatMap(({hunks}) => hunks),
      )
      if (!patchConstraint) return
      const [first] = all.map(({patch}) => patch).sort()
      protections.set(entry, {
        reason: `a patch such as ${code(first!)} needs its lines as they are`,
        patchConstraint,
      })
    })
    return protections
  }
}

function hasOnlyCrlf(text: string): boolean {
  return text.includes('\r\n') && !/(?<!\r)\n/.test(text)
}
