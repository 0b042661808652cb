// Every path of a tree in one string. A large tree is searched natively, with no object made for each file.
import {groupBy} from './collections'
import {byteString, decodeBytes, nameOf} from './paths'

// About as many searches take as long as sorting all paths by name.
const MOST_SEARCHES = 64

export class PathList {
  private byName = new Map<string, string[]>()
  private hasAllNames = false

  /** `bytes` has one character per byte, and a NUL after each path. */
  constructor(private readonly bytes: string) {}

  static of(files: {path: string}[]): PathList {
    return new PathList(files.length > 0 ? byteString(`${files.map(({path}) => path).join('\0')}\0`) : '')
  }

  has(path: string): boolean {
    return this.named(nameOf(path)).includes(path)
  }

  /** The paths whose last part is `name`. */
  named(name: string): string[] {
    if (name && !this.byName.has(name) && !this.hasAllNames) {
      this.hasAllNames = this.byName.size === MOST_SEARCHES
      if (this.hasAllNames) this.byName = groupBy(textOf(this.bytes).split('\0').slice(0, -1), nameOf)
      else
        this.byName.set(
          name,
          this.holding([`${name}\0`]).filter(path => nameOf(path) === name),
        )
    }
    return this.byName.get(name) ?? []
  }

  /** The paths that hold one of `words`, in the list's order. A NUL stands for a path's end. */
  holding(words: readonly string[]): string[] {
    const {bytes} = this
    const ends = new Set<number>()
    for (const word of words.map(byteString))
      for (let at = -1; (at = bytes.indexOf(word, at + 1)) >= 0;) ends.add((at = bytes.indexOf('\0', at)))
    return Array.from(Uint32Array.from(ends).sort(), end =>
      textOf(bytes.slice(bytes.lastIndexOf('\0', end - 1) + 1, end)),
    )
  }
}

function textOf(bytes: string): string {
  return /[\x80-\xff]/.test(bytes) ? decodeBytes(Buffer.from(bytes, 'latin1')) : bytes
}
