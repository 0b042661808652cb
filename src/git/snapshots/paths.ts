// Looks up the paths of a snapshot by name or by pattern.
import {getOrCreate, groupBy} from '../../util/collections'
import {nameOf} from '../../util/paths'

const TAIL_LENGTH = 4
const SLASH = 0x2f

/** The paths of all files in a snapshot: those that are `listed`, and those of a `parent` that were not `removed`. */
export class Paths {
  /** By the last letters of the name. A group is split by name only when it is needed, which saves 15 MB in a large tree. */
  private byTail: Map<number, string[]> | undefined
  private readonly byTailAndName = new Map<number, Map<string, string[]>>()
  private readonly setsByName = new Map<string, Set<string>>()
  private readonly byPattern = new WeakMap<RegExp, string[]>()

  /** In `listed` each path ends in a NUL, as git prints them. Splitting it costs more than most searches. */
  constructor(
    private readonly listed: string,
    private readonly parent?: Paths,
    private readonly removed?: Set<string>,
  ) {}

  static of(paths: string[], parent?: Paths, removed?: Set<string>): Paths {
    return new Paths(paths.concat('').join('\0'), parent, removed)
  }

  has(path: string): boolean {
    const name = nameOf(path)
    const sameName = getOrCreate(this.setsByName, name, () => new Set(this.listedNamed(name)))
    if (sameName.has(path)) return true
    if (!this.parent || this.removed?.has(path)) return false
    return this.parent.has(path)
  }

  /** The paths of the files that have this name. */
  named(name: string): string[] {
    const listed = this.listedNamed(name)
    return this.withInherited(listed, this.parent?.named(name))
  }

  matching(pattern: RegExp): string[] {
    const listed = getOrCreate(this.byPattern, pattern, () => filterPaths(this.listed, pattern))
    return this.withInherited(listed, this.parent?.matching(pattern))
  }

  /** Like `matching` but quicker, for a pattern that is only some words. */
  containing(words: RegExp): string[] {
    const listed = getOrCreate(this.byPattern, words, () => searchPaths(this.listed, words))
    return this.withInherited(listed, this.parent?.containing(words))
  }

  private listedNamed(name: string): string[] {
    this.byTail ??= groupBy(this.listed.split('\0').slice(0, -1), tailOf)

    const tail = tailOf(name)
    const sameTail = this.byTail.get(tail) ?? []
    const byName = getOrCreate(this.byTailAndName, tail, () => groupBy(sameTail, nameOf))
    return byName.get(name) ?? []
  }

  private withInherited(listed: string[], inherited: string[] | undefined): string[] {
    if (!inherited) return listed
    const remaining = inherited.filter(path => !this.removed?.has(path))
    return remaining.concat(listed).sort()
  }
}

function filterPaths(listed: string, pattern: RegExp): string[] {
  const found: string[] = []
  let start = 0
  for (let end = listed.indexOf('\0'); end >= 0; end = listed.indexOf('\0', start)) {
    const path = listed.slice(start, end)
    if (pattern.test(path)) found.push(path)
    start = end + 1
  }
  return found
}

function searchPaths(listed: string, words: RegExp): string[] {
  const found: string[] = []
  const search = new RegExp(words, `${words.flags}g`)
  for (let match = search.exec(listed); match; match = search.exec(listed)) {
    const start = listed.lastIndexOf('\0', match.index) + 1
    const end = listed.indexOf('\0', match.index)
    found.push(listed.slice(start, end))
    search.lastIndex = end
  }
  return found
}

/** The last letters of the name as one number. Other letters may give the same. A string for each path would be much slower. */
function tailOf(path: string): number {
  const start = Math.max(path.length - TAIL_LENGTH, 0)
  let tail = 0
  for (let index = path.length - 1; index >= start; index--) {
    const letter = path.charCodeAt(index)
    if (letter === SLASH) break
    tail = (tail << 7) ^ letter
  }
  return tail
}
