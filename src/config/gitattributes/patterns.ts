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
  const pattern = `/${path.replace(/[*?[{\\]/g, '\\$&')}${glob}`
  return /^[\w./*+,=@~-]*$/.test(pattern)
    ? pattern
    : gitQuoted(pattern).replaceAll('`', '\\140').replaceAll('\\040', ' ')
}

/** A pattern for all files with this extension, as it is spelt, or else for the path. */
export function patternForType(path: string): string {
  const extension = extensionOf(path)
  return /^\w+$/.test(extension) ? `*${path.slice(-extension.length - 1)}` : patternForPath(path)
}

/** The wildcards for files like this one, widest first: those with its extension, then only those in its folder. */
export function patternsForSimilar(path: string): {pattern: string; isForAnyFolder: boolean}[] {
  const forType = extensionOf(path) === '' ? '*' : patternForType(path)
  if (!forType.startsWith('*') || (forType === '*' && folderOf(path) === '')) return []
  const inFolder = {pattern: patternForPath(folderOf(path), forType), isForAnyFolder: false}
  return forType === '*' ? [inFolder] : [{pattern: forType, isForAnyFolder: true}, inFolder]
}

/** With fewer files than this in a folder, each is named. */
const FOLDER_FROM = 3

/** A few patterns that together match all of `paths`, and none of `others`. */
export function patternsFor(paths: string[], others: string[]): string[] {
  const [aboveOthers, besideOthers] = [foldersAbove(others), new Set(others.map(folderOf))]
  const widestFolderOf = (path: string): string => {
    let folder = folderOf(path)
    while (!aboveOthers.has(parentOf(folder))) folder = parentOf(folder)
    return folder
  }
  return [...groupBy(paths, widestFolderOf).values()].flatMap(members => {
    const folder = commonFolder(members)
    if (members.length < FOLDER_FROM || folder === '' || besideOthers.has(folder)) {
      return members.map(path => patternForPath(path))
    }
    return patternForPath(folder, members.every(path => folderOf(path) === folder) ? '*' : '**')
  })
}
