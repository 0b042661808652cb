// Every path of a tree in one string. A large tree is searched natively, with no object made for each file.
import {groupBy} from './collections'
import {byteString, nameOf, splitNul} from './paths'

// About as many searches take as long as sorting all paths by name.
const MOST_SEARCHES = 24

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
      const ending = `${byteString(name)}\0`
      this.hasAllNames = this.byName.size === MOST_SEARCHES
      if (this.hasAllNames) this.byName = groupBy(pathsIn(this.bytes), nameOf)
      else
        this.byName.set(
          name,
          this.found(from => this.bytes.indexOf(ending, from)).filter(path => nameOf(path) === name),
        )
    }
    return this.byName.get(name) ?? []
  }

  /** The paths in which `pattern` finds something. It sees the NUL that ends each, and must not reach past that. */
  matching(pattern: RegExp): string[] {
    const search = new RegExp(pattern, `${pattern.flags}g`)
    return this.found(from => {
      search.lastIndex = from
      return search.test(this.bytes) ? search.lastIndex - 1 : -1
    })
  }

  /** `next` gives a place in the next path that is wanted. */
  private found(next: (from: number) => number): string[] {
    const {bytes} = this
    let found = ''
    for (let at, from = 0; (at = next(from)) >= 0;) {
      const start = at === from ? at : bytes.lastIndexOf('\0', at - 1) + 1
      from = bytes.indexOf('\0', at) + 1
      found += bytes.slice(start, from)
    }
    return pathsIn(found)
  }
}

function pathsIn(bytes: string): string[] {
  return splitNul(Buffer.from(bytes, 'latin1'))
}
