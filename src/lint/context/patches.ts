// Finds the files that a patch in the tree applies to. Such a patch fails once their endings change.
import {hasCrlf} from '../../analyze/content/endings'
import {
  HunkIndex,
  namesOfTarget,
  parsePatch,
  patchConstraintOn,
  possibleTargetNames,
  strippedPathsOf,
} from '../../analyze/content/patch'
import {mayBePatch, PATCH_WORD} from '../../analyze/file-types/names'
import type {Protection} from '../../analyze/file-types/protected'
import {findRegular, type Entry, type Snapshot} from '../../git/snapshots/source'
import {compact, getOrCreate, unique} from '../../util/collections'
import {LIMITS} from '../../util/limits'
import {
  byPath,
  extensionOf,
  folderOf,
  foldersAbove,
  nameOf,
  nearestAmong,
  pathsOf,
} from '../../util/paths'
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
  private readonly crlfOnDisk: (Entry & {text: string})[] = []

  constructor(
    private readonly files: FileContext[],
    private readonly snapshot: Snapshot,
  ) {}

  /** The patches in the tree. If there are too many, those nearest to the files. */
  async find(): Promise<Entry[]> {
    if (this.files.length === 0) return []
    const tree = await this.snapshot.paths()
    const patches = tree.containing(PATCH_WORD).filter(path => mayBePatch(path, extensionOf(path)))
    if (patches.length === 0) return []

    const paths = pathsOf(this.files)
    for (const name of unique(paths.map(nameOf))) {
      for (const tail of tree.named(name).flatMap(strippedPathsOf)) this.tails.add(tail)
    }

    const folders = foldersAbove(paths)
    const ranked = patches.map(path => ({
      path,
      nearness: nearestAmong(folders, folderOf(path)).length,
    }))
    ranked.sort((left, right) => right.nearness - left.nearness || byPath(left, right))
    return findRegular(this.snapshot, pathsOf(ranked.slice(0, MOST_PATCHES)))
  }

  take(entry: Entry, bytes: Buffer): void {
    const text = bytes.toString('latin1')
    // A name alone is the shortest tail.
    if (!possibleTargetNames(text, entry.path).some(name => this.tails.has(name))) return

    const isTrackedOnDisk = this.snapshot.workTree !== undefined && entry.id !== undefined
    if (isTrackedOnDisk && hasOnlyCrlf(text)) this.crlfOnDisk.push({...entry, text})
    else this.addPatch(entry.path, text)
  }

  /** Both sides are compared as git stores them, so that the disk and the commit agree. */
  async protections(): Promise<Map<FileContext, Protection>> {
    const {snapshot, hunks} = this
    await snapshot.workTree?.index.read(
      this.crlfOnDisk,
      LIMITS.fixInMemoryBytes,
      ({path, text}, blob) => {
        const stored = blob?.includes('\r') ? text : text.replaceAll('\r\n', '\n')
        this.addPatch(path, stored)
      },
    )

    const protections = new Map<FileContext, Protection>()
    if (hunks.size === 0) return protections

    const targets = this.files.filter(
      file => !file.skipped && strippedPathsOf(file.path).some(tail => hunks.has(tail)),
    )
    await snapshot.read(targets, LIMITS.fixInMemoryBytes, (file, bytes) => {
      const text = bytes?.toString('latin1') ?? ''
      const stored = hasCrlf(file.endings) ? text : text.replaceAll('\r\n', '\n')
      const protection = this.protectionOf(file.path, stored)
      if (protection) protections.set(file, protection)
    })
    return protections
  }

  private addPatch(patch: string, text: string): void {
    const isStripped = hasOnlyCrlf(text)
    for (const part of parsePatch(text)) {
      const tails = namesOfTarget(part, patch).map(name => this.longestKnownTail(name))
      for (const tail of unique(compact(tails))) {
        for (const hunk of part.hunks) {
          getOrCreate(this.hunks, tail, () => new HunkIndex()).add({...hunk, patch, isStripped})
        }
      }
    }
  }

  /** Nothing says where a patch is applied, or how much of its paths is stripped. */
  private longestKnownTail(name: string): string | undefined {
    return strippedPathsOf(name).find(tail => this.tails.has(tail))
  }

  private protectionOf(path: string, text: string): Protection | undefined {
    const hunks = strippedPathsOf(path).flatMap(
      tail => this.hunks.get(tail)?.candidatesFor(text) ?? [],
    )
    const patchConstraint = patchConstraintOn(text, hunks)
    const [firstPatch] = hunks.map(({patch}) => patch).sort()
    if (!patchConstraint || firstPatch === undefined) return undefined
    return {
      reason: `a patch such as ${code(firstPatch)} needs its lines as they are`,
      patchConstraint,
    }
  }
}

function hasOnlyCrlf(text: string): boolean {
  return text.includes('\r\n') && !/(?<!\r)\n/.test(text)
}
