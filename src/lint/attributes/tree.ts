// The files of a tree as the planner sees them, and the patterns that match them.
import {patternForPath} from '../../config/gitattributes/patterns'
import {getOrCreate, groupBy} from '../../util/collections'
import {byPath, folderOf, foldersAbove, lowerBound, suffixKey, suffixOf} from '../../util/paths'

export type Need =
  /** It fails with CRLF, and the plan is to protect it. */
  | 'lf'
  /** A script that the plan is not for. */
  | 'script'
  /** Any ending will do. */
  | 'text'
  | 'crlf'
  /** Its bytes matter, and it is stored with LF. */
  | 'lf-data'
  /** Its bytes matter, and it is stored with CRs, or may be. */
  | 'data'
  /** Its format is binary, and no checkout has converted it. */
  | 'binary'
  /** The policy leaves it out, or has other plans for it. */
  | 'excluded'
  /** Git converts nothing in it, as in an empty file or a symlink. */
  | 'nothing'

export interface TreeFile {
  path: string
  need: Need
  /** Whether later files with its extension will have the same need. */
  isTypical?: boolean
  /** The outermost folder in which later files will have the same need. */
  scope?: string
  isTestData?: boolean
  /** It has a NUL or a lone CR, so `text=auto` leaves it alone where plain `text` converts it. */
  isBinaryToGit?: boolean
  /** Whether it needs a line against the user's plain `text`, or would be harmed by one. */
  rescue?: 'needed' | 'harmful'
}

/** The files in a folder, or at any depth beneath it. */
export interface Glob {
  folder: string
  isDeep: boolean
  /** Only those whose name ends so, as in `.sh`. */
  suffix?: string
}

/** A pattern, and the files that it is written for. */
export interface Match {
  pattern: string
  targets: TreeFile[]
  /** All the files that it matches, in a clone that ignores case too. */
  matched: TreeFile[]
}

export interface CoverOptions {
  mayReach(file: TreeFile): boolean
  /** Keeps each wildcard to the extension of the file that it is for. */
  keepsSuffix?: boolean
  /** For a file that no wildcard suits. Default: its path. */
  fallback?(file: TreeFile): Match | undefined
}

/** Up to so many files, or lines, are written out one by one. */
export const FEW = 3

/** Undefined if a pattern would have to escape it. */
export function plainSuffixOf(path: string): string | undefined {
  const suffix = suffixOf(path)
  return /^\.[\w-]+$/.test(suffix) ? suffix : undefined
}

function patternOf({folder, isDeep, suffix}: Glob): string {
  const name = `*${suffix ?? ''}`
  if (!isDeep) return patternForPath(folder, name)
  if (folder === '') return name
  return patternForPath(folder, suffix ? `**/${name}` : '**')
}

/** For a line in the attributes file of `folder`. */
export function exactMatch(file: TreeFile, folder: string = ''): Match {
  return {pattern: patternForPath(file.path.slice(folder.length)), targets: [file], matched: [file]}
}

export class Tree {
  readonly files: TreeFile[]
  private readonly bySuffix: Map<string, TreeFile[]>

  constructor(files: TreeFile[]) {
    this.files = files.toSorted(byPath)
    this.bySuffix = groupBy(this.files, ({path}) => suffixKey(path))
  }

  /** The files with the same suffix in any case, or with none. */
  withSuffix(suffix: string): TreeFile[] {
    return this.bySuffix.get(suffix.toLowerCase()) ?? []
  }

  matchedBy({folder, isDeep, suffix}: Glob): TreeFile[] {
    const files = suffix === undefined ? this.files : this.withSuffix(suffix)
    // `0` is the character after `/`.
    const end = folder === '' ? files.length : lowerBound(files, `${folder.slice(0, -1)}0`)
    const beneath = files.slice(lowerBound(files, folder), end)
    return isDeep ? beneath : beneath.filter(({path}) => folderOf(path) === folder)
  }

  match(glob: Glob, isTarget: (file: TreeFile) => boolean): Match {
    const matched = this.matchedBy(glob)
    const targets = matched.filter(file => isTarget(file) && file.path.endsWith(glob.suffix ?? ''))
    return {pattern: patternOf(glob), targets, matched}
  }

  /** A few patterns that together match all the `targets`. */
  cover(targets: TreeFile[], options: CoverOptions): Match[] {
    const all = new Set(targets)
    const left = new Set(targets)
    const known = new Map<string, Match | false>()
    const harmlessMatch = (glob: Glob): Match | false =>
      getOrCreate(known, patternOf(glob), () => {
        const match = this.match(glob, file => all.has(file))
        return match.matched.every(file => all.has(file) || options.mayReach(file)) && match
      })

    const matches: Match[] = []
    for (const file of left) {
      let best: Match | undefined
      for (const glob of globsFor(file, options)) {
        const match = harmlessMatch(glob)
        if (!match || !isWarranted(glob, file, match)) continue
        if (!best || match.targets.length > best.targets.length) best = match
      }

      best ??= options.fallback?.(file) ?? exactMatch(file)
      matches.push(best)
      for (const covered of best.targets) left.delete(covered)
    }
    return matches
  }
}

/** The wildcards that match the file, widest first. */
function globsFor({path}: TreeFile, {keepsSuffix}: CoverOptions): Glob[] {
  const suffix = plainSuffixOf(path)
  const mayDropSuffix = !keepsSuffix || suffixOf(path) === ''

  const globs: Glob[] = []
  for (const folder of [...foldersAbove([path])].sort()) {
    if (mayDropSuffix && folder !== '') globs.push({folder, isDeep: true})
    if (suffix) globs.push({folder, isDeep: true, suffix})
  }
  if (suffix) globs.push({folder: folderOf(path), isDeep: false, suffix})
  return globs
}

/** A wildcard also matches files that come later, so something must suggest that they will be alike. */
function isWarranted({folder, isDeep, suffix}: Glob, file: TreeFile, {targets}: Match): boolean {
  if (folder === '' && isDeep) return file.isTypical === true
  if (file.scope !== undefined && folder.startsWith(file.scope)) return true
  return suffix !== undefined && targets.length > FEW
}
