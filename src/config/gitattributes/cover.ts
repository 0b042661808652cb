// Covers some paths with few attribute patterns.
import {groupBy} from '../../util/collections'
import {folderOf, foldersAbove, parentOf} from '../../util/paths'
import {patternForPath} from './advice'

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
