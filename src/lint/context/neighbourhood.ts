// Picks samples of the files that are near a file and like it, from their names alone.
import {PLAIN_LF} from '../../analyze/content/fast-path'
import type {ContentInfo} from '../../analyze/content/scanner'
import {fileTypeOf} from '../../analyze/file-types/file-type'
import {hasSpecialName} from '../../analyze/file-types/formats'
import {mayBePatch, VISUAL_STUDIO_EXTENSIONS} from '../../analyze/file-types/names'
import {isVendored} from '../../analyze/file-types/protected'
import {ATTRIBUTES, EDITORCONFIG} from '../../config/policy-file'
import type {BlobEntry, Entry, GitSnapshot} from '../../git/snapshots/source'
import {getOrCreate, groupBy, unique} from '../../util/collections'
import {isRegular} from '../../util/content'
import {
  byPath,
  extensionOf,
  lowerBound,
  folderOf,
  foldersAbove,
  nameOf,
  nearestAmong,
  pathsOf,
} from '../../util/paths'
import type {FileContext} from '../file-context'

export const FEWEST_NEIGHBOURS = 3
const SAMPLE_SIZE = 16

export interface Search {
  file: FileContext
  /** Where the searched tree has the file itself, which is no neighbour. */
  ownPath: string | undefined
  /** Whether text files of any type will do, if too few have the file's extension. */
  fallsBackOnAnyType: boolean
  /**
   * Limits it to the files under one `end_of_line = crlf`.
   * It is right only for paths under the same policy files as `file`, since no others were read.
   */
  isUnderLine?: (path: string) => boolean
}

export interface Sample {
  folder: string
  entries: BlobEntry[]
  /** Whether these are all the files that fit. */
  isWhole: boolean
  isAnyType: boolean
}

/** The files in one folder, as a part of a sorted list. */
interface Span {
  folder: string
  list: BlobEntry[]
  start: number
  end: number
}

/** Picks from one listing the files that are like the one at a path. */
type Finder = (path: string) => BlobEntry[]
type Finders = {sameType?: Finder; anyType?: Finder}

export class Neighbourhood {
  /** Each listing is grouped once, however many files ask. */
  private readonly finders = new Map<BlobEntry[], Map<Search['isUnderLine'], Finders>>()
  private wholeTree: BlobEntry[] | undefined

  private constructor(
    private readonly snapshot: GitSnapshot,
    private readonly children: Map<string, BlobEntry[]>,
  ) {}

  static async around(snapshot: GitSnapshot, searches: Search[]): Promise<Neighbourhood> {
    const folders = unique(searches.map(({file}) => folderOf(file.path)))
    return new Neighbourhood(snapshot, await snapshot.children(folders))
  }

  /** From near to far, those of the file's own type first. `nearest` stops at the first that is large enough. */
  async samplesFor(search: Search, reach: 'nearest' | 'all'): Promise<Sample[]> {
    const samples: Sample[] = []
    for (const isAnyType of search.fallsBackOnAnyType ? [false, true] : [false]) {
      for await (const span of this.spansAround(search, {isAnyType})) {
        const entries = spreadOver(span).filter(({path}) => path !== search.ownPath)
        const isWhole = span.end - span.start <= SAMPLE_SIZE
        samples.push({folder: span.folder, entries, isWhole, isAnyType})

        if (reach === 'nearest' && entries.length >= FEWEST_NEIGHBOURS) return samples
      }
    }
    return samples
  }

  /** The file's own folder, then all beneath it, then each folder above. The whole tree is listed only for the second. */
  private async *spansAround(search: Search, kind: Pick<Sample, 'isAnyType'>): AsyncIterable<Span> {
    const {path} = search.file
    const beside = this.similarIn(this.children.get(folderOf(path)) ?? [], search, kind)
    yield {folder: folderOf(path), list: beside, start: 0, end: beside.length}

    this.wholeTree ??= (await this.snapshot.list()).toSorted(byPath)
    const list = this.similarIn(this.wholeTree, search, kind)
    const deepestFirst = [...foldersAbove([path])].sort((left, right) => right.length - left.length)
    for (const folder of deepestFirst) {
      // The character after `/` is `0`.
      const end = folder ? lowerBound(list, `${folder.slice(0, -1)}0`) : list.length
      yield {folder, list, start: lowerBound(list, folder), end}
    }
  }

  private similarIn(
    listing: BlobEntry[],
    search: Search,
    kind: Pick<Sample, 'isAnyType'>,
  ): BlobEntry[] {
    const byLine = getOrCreate(this.finders, listing, () => new Map())
    const finders = getOrCreate(byLine, search.isUnderLine, () => ({}))

    const name = kind.isAnyType ? 'anyType' : 'sameType'
    finders[name] ??= finderIn(listing, search, kind)
    return finders[name](search.file.path)
  }
}

/** At most `SAMPLE_SIZE` files, at even distances. */
function spreadOver({list, start, end}: Span): BlobEntry[] {
  const size = Math.min(SAMPLE_SIZE, end - start)
  const entries: BlobEntry[] = []
  for (let step = 0; step < size; step++) {
    const entry = list[start + Math.floor((step * (end - start)) / size)]
    if (entry) entries.push(entry)
  }
  return entries
}

function finderIn(
  listing: BlobEntry[],
  search: Search,
  {isAnyType}: Pick<Sample, 'isAnyType'>,
): Finder {
  const {isUnderLine} = search
  const policyFolders = isUnderLine ? foldersThatSetEndings(listing) : new Set<string>()

  const groupOf = (path: string): string => {
    const policyFolder = policyFolders.size > 0 ? nearestAmong(policyFolders, folderOf(path)) : ''
    const type = isAnyType ? '' : extensionOf(path)
    // Vendored files have the conventions of another project.
    return [isVendored(path), policyFolder, type].join('\0')
  }
  const isAdmitted = (entry: BlobEntry): boolean => {
    if (!isRegular(entry.mode)) return false
    if (isAnyType && !showsRepositoryEnding(search, entry, PLAIN_LF)) return false
    return !isUnderLine || isUnderLine(entry.path)
  }

  const groups = groupBy(listing.filter(isAdmitted), ({path}) => groupOf(path))
  return path => groups.get(groupOf(path)) ?? []
}

function foldersThatSetEndings(listing: BlobEntry[]): Set<string> {
  const policyPaths = pathsOf(listing).filter(path =>
    [ATTRIBUTES, EDITORCONFIG].includes(nameOf(path)),
  )
  return new Set(policyPaths.map(folderOf))
}

/** Whether its ending says something about this repository, unlike that of a shell script or a batch file. */
export function showsRepositoryEnding(
  {isUnderLine}: Search,
  {path, mode}: Entry,
  info: ContentInfo,
): boolean {
  const {kind, extension} = fileTypeOf(path, mode, info)
  if (kind !== 'text') return false
  // The fast path does not read enough of these to tell their type.
  if (hasSpecialName(path, extension) || mayBePatch(path, extension)) return false
  // Visual Studio always writes CRLF, so its files only show whether git converts them.
  return isUnderLine !== undefined || !VISUAL_STUDIO_EXTENSIONS.has(extension)
}
