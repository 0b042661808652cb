// Finds the patches in a tree that apply to some of its files.
import {hasCrlf} from '../../analyze/content/endings'
import {HunkIndex, namesOfTarget, parsePatch, patchConstraintOn, tailsOf} from '../../analyze/content/patch'
import {mayBePatch, PATCH_WORD} from '../../analyze/file-types/names'
import type {Protection} from '../../analyze/file-types/protected'
import {pathsOf, type Entry, type Snapshot} from '../../git/snapshots/source'
import {getOrCreate} from '../../util/collections'
import {isRegular} from '../../util/content'
import {LIMITS} from '../../util/limits'
import {byPath, extensionOf, folderOf, foldersAbove, nameOf, parentOf} from '../../util/paths'
import {code} from '../../util/text'
import type {FileContext} from '../file-context'

const MOST_PATCHES = 2000

/** The caller reads the patches from `find` together with its own files, to save a fetch, and passes each to `take`. */
export class PatchReader {
  /** The tails of every path in the tree that has the name of one of the files. */
  private readonly tails = new Set<string>()
  /** By the tail of the paths that they are for. */
  private readonly hunks = new Map<string, HunkIndex>()
  /** Patches on disk whose CRs a checkout may have added. */
  private readonly crlfOnDisk = new Map<Entry, string>()

  constructor(
    private readonly files: FileContext[],
    private readonly snapshot: Snapshot,
  ) {}

  /** The patches in the tree. If there are too many, those nearest to the files. */
  async find(): Promise<Entry[]> {
    if (this.files.length === 0) return []
    const all = await this.snapshot.paths()
    const patches = all.matching(PATCH_WORD).filter(path => mayBePatch(path, extensionOf(path)))
    if (patches.length === 0) return []
    for (const name of new Set(pathsOf(this.files).map(nameOf)))
      for (const tail of all.named(name).flatMap(tailsOf)) this.tails.add(tail)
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
    if (this.snapshot.workTree && entry.id && hasOnlyCrlf(text)) this.crlfOnDisk.set(entry, text)
    else this.addPatch(entry.path, text)
  }

  private addPatch(patch: string, text: string): void {
    const isStripped = hasOnlyCrlf(text)
    for (const part of parsePatch(text)) {
      // Nothing says where a patch is applied, or how much is stripped, so the longest tail that some file has is taken.
      const tails = namesOfTarget(part, patch).flatMap(
        name => tailsOf(name).find(tail => this.tails.has(tail)) ?? [],
      )
      for (const tail of new Set(tails))
        for (const hunk of part.hunks)
          getOrCreate(this.hunks, tail, () => new HunkIndex()).add({...hunk, patch, isStripped})
    }
  }

  /** Both sides are compared as git stores them, so that the disk and the commit agree. */
  async protections(): Promise<Map<Entry, Protection>> {
    const {snapshot, crlfOnDisk, hunks} = this
    await snapshot.workTree?.index.read([...crlfOnDisk.keys()], LIMITS.fixInMemoryBytes, (entry, stored) => {
      const text = crlfOnDisk.get(entry)!
      this.addPatch(entry.path, stored?.includes('\r') ? text : text.replaceAll('\r\n', '\n'))
    })
    const protections = new Map<Entry, Protection>()
    const targets = this.files.filter(
      ({path, skipped}) => !skipped && tailsOf(path).some(tail => hunks.has(tail)),
    )
    await snapshot.read(targets, LIMITS.fixInMemoryBytes, (entry, bytes) => {
      const read = bytes?.toString('latin1') ?? ''
      const text = hasCrlf((entry as FileContext).endings) ? read : read.replaceAll('\r\n', '\n')
      const all = tailsOf(entry.path).flatMap(tail => hunks.get(tail)?.candidatesFor(text) ?? [])
      const patchConstraint = patchConstraintOn(text, all)
      if (!patchConstraint) return
      const first = all.map(({patch}) => patch).reduce((one, other) => (other < one ? other : one))
      protections.set(entry, {
        reason: `a patch such as ${code(first)} needs its lines as they are`,
        patchConstraint,
      })
    })
    return protections
  }
}

function hasOnlyCrlf(text: string): boolean {
  return text.includes('\r\n') && !/(?<!\r)\n/.test(text)
}
