// Every path of a tree in one string. A large tree is searched natively, with no object made for each file.
import {groupBy} from './collections'
import {byteString, decodeBytes, nameOf} from './paths'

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
      if (this.hasAllNames) this.byName = groupBy(textOf(this.bytes).split('\0').slice(0, -1), nameOf)
      else
        this.byName.set(
          name,
          this.found(from => this.bytes.indexOf(ending, from)).filter(path => nameOf(path) === name),
        )
    }
    return this.byName.get(name) ?? []
  }

  /** The paths in which `pattern` finds something. It sees the NUL that ends each. */
  matching(pattern: RegExp): string[] {
    const search = new RegExp(pattern, `${pattern.flags}g`)
    return this.found(from => {
      search.lastIndex = from
      return search.exec(this.bytes)?.index ?? -1
    })
  }

  private found(next: (from: number) => number): string[] {
    const {bytes} = this
    const paths: string[] = []
    for (let at, from = 0; (at = next(from)) >= 0;) {
      const start = at === from ? at : bytes.lastIndexOf('\0', at - 1) + 1
      from = bytes.indexOf('\0', at) + 1
      paths.push(textOf(bytes.slice(start, from - 1)))
    }
    return paths
  }
}

function textOf(bytes: string): string {
  return /[\x80-\xff]/.test(bytes) ? decodeBytes(Buffer.from(bytes, 'latin1')) : bytes
}
