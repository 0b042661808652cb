// Picks from a listing the files that are like a given one. Each listing is grouped once, however many files ask.
import {isVendored} from '../../analyze/file-types/protected'
import {ATTRIBUTES, EDITORCONFIG} from '../../config/policy-file'
import type {Entry} from '../../git/snapshots/source'
import {groupBy} from '../../util/collections'
import {isRegular} from '../../util/content'
import {folderOf, nameOf, parentOf} from '../../util/paths'

interface Likeness {
  typeKeyOf?: (path: string) => string
  admits?: (entry: Entry) => boolean
  /** Its answer holds only for paths whose policy files are those of the file that asks, since no others were read. */
  isUnderLine?: (path: string) => boolean
}

export class Sorting {
  private readonly finders = new Map<Entry[], (path: string) => Entry[]>()

  constructor(private readonly likeness: Likeness) {}

  like(path: string, listing: Entry[]): Entry[] {
    if (!this.finders.has(listing)) this.finders.set(listing, this.finderIn(listing))
    return this.finders.get(listing)!(path)
  }

  private finderIn(listing: Entry[]): (path: string) => Entry[] {
    const {typeKeyOf, admits, isUnderLine} = this.likeness
    const ruled = new Set(isUnderLine && listing.filter(setsEndings).map(({path}) => folderOf(path)))
    // Vendored files have the habits of another project.
    const sortOf = (path: string): string =>
      [isVendored(path), nearestAmong(ruled, path), typeKeyOf?.(path)].join('\0')
    const groups = groupBy(
      listing.filter(
        entry => isRegular(entry.mode) && (admits?.(entry) ?? true) && (isUnderLine?.(entry.path) ?? true),
      ),
      ({path}) => sortOf(path),
    )
    return path => groups.get(sortOf(path)) ?? []
  }
}

function setsEndings({path}: Entry): boolean {
  return [ATTRIBUTES, EDITORCONFIG].includes(nameOf(path))
}

function nearestAmong(folders: Set<string>, path: string): string {
  let folder = folders.size > 0 ? folderOf(path) : ''
  while (folder !== '' && !folders.has(folder)) folder = parentOf(folder)
  return folder
}
