// Writes lines for users to add to .gitattributes.
import {groupBy} from '../../util/collections'
import {extensionOf, folderOf, foldersAbove, gitQuoted, parentOf} from '../../util/paths'

/** A pattern for this one file, or for all in this folder, relative to the attributes file. */
export function patternForPath(path: string): string {
  const pattern = `/${path.replace(/[*?[{\\]/g, '\\$&')}${path.endsWith('/') ? '**' : ''}`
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
  const beneath = folderOf(path) ? patternForPath(folderOf(path)) : '/**'
  const inFolder = {pattern: beneath.replace(/\*\*(?="?$)/, forType), isForAnyFolder: false}
  return forType === '*' ? [inFolder] : [{pattern: forType, isForAnyFolder: true}, inFolder]
}

// Covers some paths with few attribute patterns.

export interface Cover {
  pattern: string
  isWildcard: boolean
}

const FOLDER_FROM = 3

/** Between them they match all of `paths`, and none of `others`. */
export function patternsFor(paths: string[], others: string[]): Cover[] {
  const [aboveOthers, besideOthers] = [foldersAbove(others), new Set(others.map(folderOf))]
  const widestFolderOf = (path: string): string => {
    let folder = folderOf(path)
    while (!aboveOthers.has(parentOf(folder))) folder = parentOf(folder)
    return folder
  }
  return [...groupBy(paths, widestFolderOf).values()].flatMap((members): Cover[] => {
    let folder = folderOf(members[0]!)
    while (!members.every(path => path.startsWith(folder))) folder = parentOf(folder)
    if (members.length < FOLDER_FROM || folder === '' || besideOthers.has(folder))
      return members.map(path => ({pattern: patternForPath(path), isWildcard: false}))
    const beneath = patternForPath(folder)
    const isFlat = members.every(path => folderOf(path) === folder)
    return [{pattern: isFlat ? beneath.replace(/\*\*(?="?$)/, '*') : beneath, isWildcard: true}]
  })
}
