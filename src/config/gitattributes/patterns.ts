// Writes lines for users to add to .gitattributes.
import {groupBy} from '../../util/collections'
import {
  commonFolder,
  extensionOf,
  folderOf,
  foldersAbove,
  gitQuoted,
  parentOf,
} from '../../util/paths'

/** A pattern for this one file, or for what `glob` matches in this folder, relative to the attributes file. */
export function patternForPath(
  path: string,
  glob: string = path.endsWith('/') ? '**' : '',
): string {
  const escaped = path.replace(/[*?[{\\]/g, '\\$&')
  const pattern = `/${escaped}${glob}`
  const isPlain = /^[\w./*+,=@~-]*$/.test(pattern)
  if (isPlain) return pattern

  // A backtick would end the code span of a message that shows the pattern.
  return gitQuoted(pattern).replaceAll('`', '\\140').replaceAll('\\040', ' ')
}

/** A pattern for all files with this extension, as it is spelt, or else for the path. */
export function patternForType(path: string): string {
  return extensionPattern(path) ?? patternForPath(path)
}

/** Such as `*.sh`. Undefined if there is no extension, or it has unusual characters. */
function extensionPattern(path: string): string | undefined {
  const extension = extensionOf(path)
  if (!/^\w+$/.test(extension)) return undefined

  const asSpelt = path.slice(-extension.length)
  return `*.${asSpelt}`
}

interface Wildcard {
  pattern: string
  isForAnyFolder: boolean
}

/** The wildcards for files like this one, widest first: those with its extension, then only those in its folder. */
export function patternsForSimilar(path: string): Wildcard[] {
  const folder = folderOf(path)
  if (extensionOf(path) === '') {
    if (folder === '') return []
    return [{pattern: patternForPath(folder, '*'), isForAnyFolder: false}]
  }

  const pattern = extensionPattern(path)
  if (!pattern) return []
  return [
    {pattern, isForAnyFolder: true},
    {pattern: patternForPath(folder, pattern), isForAnyFolder: false},
  ]
}

/** With fewer files than this in a folder, each is named. */
const MIN_FILES_FOR_WILDCARD = 3

/** A few patterns that together match all of `paths`, and none of `excluded`. */
export function patternsFor(paths: string[], excluded: string[]): string[] {
  const aboveExcluded = foldersAbove(excluded)
  const besideExcluded = new Set(excluded.map(folderOf))
  const groups = groupBy(paths, path => widestFolder(path, aboveExcluded))

  const patterns: string[] = []
  for (const group of groups.values()) {
    const folder = commonFolder(group)
    if (group.length < MIN_FILES_FOR_WILDCARD || folder === '' || besideExcluded.has(folder)) {
      for (const path of group) patterns.push(patternForPath(path))
    } else {
      const isFlat = group.every(path => folderOf(path) === folder)
      patterns.push(patternForPath(folder, isFlat ? '*' : '**'))
    }
  }
  return patterns
}

/** Climbs from the folder of `path`, and stops just below one of `boundaries`. They must include the root. */
function widestFolder(path: string, boundaries: Set<string>): string {
  let folder = folderOf(path)
  while (!boundaries.has(parentOf(folder))) folder = parentOf(folder)
  return folder
}
