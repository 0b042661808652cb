// Where letter case is ignored, a path can be typed in another spelling than its file is listed in.
import {getOrCreate, groupBy} from '../../util/collections'
import {foldersAbove} from '../../util/paths'
import {namesIn, statInside} from './files'

/** macOS also takes an accented letter in either of its forms. */
function looseForm(path: string): string {
  return path.normalize().toLowerCase()
}

/** Gives a path as its folders list it. Only a name that the disk answers to is changed. */
export function diskSpelling(root: string): (path: string) => string {
  const listings = new Map<string, Set<string>>()
  const spell = (folder: string, name: string): string => {
    const names = getOrCreate(listings, folder, () => new Set(namesIn(root, folder)))
    const other = names.has(name)
      ? undefined
      : [...names].find(listed => looseForm(listed) === looseForm(name))
    return other !== undefined && statInside(root, folder + name) ? other : name
  }
  return path => {
    if (path === '' || /^\.\.(\/|$)/.test(path)) return path
    return path
      .split('/')
      .reduce((folder, name) => `${folder}${spell(folder, name)}/`, '')
      .slice(0, -1)
  }
}

/** Gives the files and folders among `listed` that a path could mean. A file that has its very spelling is the only one. */
export function listedSpellings(listed: string[]): (path: string) => string[] {
  const files = new Set(listed)
  const byForm = groupBy(
    [...files, ...Array.from(foldersAbove(files), folder => folder.slice(0, -1))],
    looseForm,
  )
  return path => (files.has(path) ? [path] : (byForm.get(looseForm(path)) ?? []))
}
