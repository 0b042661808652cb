// Where the file system ignores case, the user may type a path in another spelling than the listed one.
import {getOrCreate, groupBy} from '../../util/collections'
import {foldersAbove} from '../../util/paths'
import {namesIn, statInside} from './files'

const OUTSIDE_ROOT = /^\.\.(\/|$)/

/** Respells a path as the disk lists it. A name is changed only if the typed spelling opens a file too. */
export function diskSpelling(root: string): (path: string) => string {
  const listings = new Map<string, Set<string>>()

  function spellName(folder: string, name: string): string {
    const names = getOrCreate(listings, folder, () => new Set(namesIn(root, folder)))
    if (names.has(name)) return name

    const form = looseForm(name)
    const similar = [...names].find(listed => looseForm(listed) === form)
    if (similar && statInside(root, folder + name)) return similar
    return name
  }

  return path => {
    if (path === '' || OUTSIDE_ROOT.test(path)) return path

    let spelt = ''
    for (const name of path.split('/')) spelt += `${spellName(spelt, name)}/`
    return spelt.slice(0, -1)
  }
}

/** Gives the files and folders among `listed` that a path could mean. An exact match with a file wins. */
export function listedSpellings(listed: string[]): (path: string) => string[] {
  const files = new Set(listed)
  const folders = Array.from(foldersAbove(files), folder => folder.slice(0, -1))
  const byForm = groupBy([...files, ...folders], looseForm)

  return path => {
    if (files.has(path)) return [path]
    return byForm.get(looseForm(path)) ?? []
  }
}

/** macOS also takes an accented letter in either of its forms. */
function looseForm(path: string): string {
  return path.normalize().toLowerCase()
}
