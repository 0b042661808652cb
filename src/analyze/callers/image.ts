// Which file of the tree is at a place in an image.
import {folderOf, foldersAbove, nameOf} from '../../util/paths'
import {isSpecific, reaches, type Alteration} from './alterations'
import type {Excuse, Tree} from './call'
import {holds, isPlain, matches, UNKNOWN} from './places'

/** One source of a `COPY` or an `ADD`. */
export interface Copy {
  /** A pattern within the build context, which is itself `.`. Absent for what comes from elsewhere. */
  source?: string
  destination: string
  /** Whether the destination is certainly a folder. */
  isInto: boolean
  setsMode: boolean
  /** Whether it rests on the base image's working folder, which is taken for `/`. */
  isGuess: boolean
}

export class Image {
  /** The folders that may be the build context. */
  private readonly contexts: string[]

  constructor(
    private readonly dockerfile: string,
    private readonly tree: Tree,
    private readonly copies: Copy[] = [],
  ) {
    this.contexts = [...foldersAbove([dockerfile])]
  }

  /** A stage that starts from this one. */
  child(): Image {
    return new Image(this.dockerfile, this.tree, [...this.copies])
  }

  add(copy: Copy): void {
    this.copies.push(copy)
  }

  /** Nothing unless it is certain. */
  fileAt(place: string): {path: string; setsMode: boolean} | undefined {
    for (const copy of this.copies.toReversed()) {
      if (!holds(copy.destination, place)) continue
      if (copy.source === undefined || copy.source.includes(UNKNOWN)) return undefined
      const found = this.contexts.flatMap(context =>
        this.candidates(copy.source!, context, place)
          .filter(path => placesOf(copy, path.slice(context.length)).includes(place))
          .map(path => ({context, path})),
      )
      if (found.length === 0) {
        // It may name a file that is built before the image.
        if (placesOf(copy, copy.source).includes(place)) return undefined
        continue
      }
      const {context, path} = found[0]!
      const isClear = found.length === 1 && isPlain(copy.destination) && this.isOnlyFit(context, path)
      return isClear ? {path, setsMode: copy.setsMode} : undefined
    }
    return undefined
  }

  private candidates(source: string, context: string, place: string): string[] {
    const named = this.tree.named(nameOf(place)).filter(path => path.startsWith(context))
    return [...new Set([...named, context + source])].filter(path => this.tree.has(path))
  }

  /** Away from the Dockerfile, any folder could be the context, so no other may have such a file. */
  private isOnlyFit(context: string, path: string): boolean {
    if (context === folderOf(this.dockerfile)) return true
    const tail = `/${path.slice(context.length)}`
    return !this.tree.named(nameOf(path)).some(other => other !== path && `/${other}`.endsWith(tail))
  }

  /** What an alteration inside the image means for the tree's files, in whichever context. */
  excuseFor(alteration: Alteration, isGuess: boolean): Excuse {
    const {pattern, gives, isChmod, isRecursive} = alteration
    const copies = [...this.copies]
    const name = nameOf(pattern)
    const isReached = (copy: Copy, place: string): boolean => {
      if (reaches(alteration, place)) return true
      if (!isChmod) return false
      // Folders are often links to each other, as /bin is to /usr/bin.
      if (name === nameOf(place)) return true
      const isAdrift = isGuess || copy.isGuess || !isPlain(copy.destination)
      return isAdrift && (isRecursive || matches(name, nameOf(place)) || !isPlain(nameOf(place)))
    }
    return {
      gives,
      isFirm: isChmod && isSpecific(alteration),
      covers: path => copies.some(copy => this.placesFor(copy, path).some(place => isReached(copy, place))),
    }
  }

  /** For a `COPY --chmod`. */
  excuseBy(copy: Copy): Excuse {
    return {gives: ['bit'], isFirm: true, covers: path => this.placesFor(copy, path).length > 0}
  }

  private placesFor(copy: Copy, path: string): string[] {
    const contexts = this.contexts.filter(context => path.startsWith(context))
    return contexts.flatMap(context => placesOf(copy, path.slice(context.length)))
  }
}

/** Where a file of the context may land. Without a closing slash, a destination may be a folder or the new name. */
function placesOf({source, destination, isInto}: Copy, path: string): string[] {
  if (source === undefined) return []
  const inside = (rest: string): string => `${destination.replace(/\/$/, '')}/${rest}`
  if (source === '.') return [inside(path)]
  if (matches(source, path)) return [inside(nameOf(path)), ...(isInto ? [] : [destination])]
  const folder = [...foldersAbove([path])].find(above => above && matches(source, above.slice(0, -1)))
  return folder ? [inside(path.slice(folder.length))] : []
}
