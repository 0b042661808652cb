// Looks for what depends on a file's exact bytes: signatures, checksum lists, indexes and patches.
import {
  isProgram,
  protectionByList,
  protectionByPath,
  protectionsBySibling,
  scopeOfList,
  type Protection,
} from '../../analyze/file-types/protected'
import {decodePolicy} from '../../config/policy-file'
import {pathsOf, type Source} from '../../git/snapshots/source'
import {isRegular} from '../../util/content'
import {LIMITS} from '../../util/limits'
import {extensionOf, folderOf, foldersAbove, parentOf} from '../../util/paths'
import {changesBytes} from '../edit'
import {inferredFlipOf} from '../expected-ending'
import {hasProblem, type FileContext} from '../file-context'
import {isAboutFile} from '../finding'
import {updated} from '../run-rules'
import {finishScan} from '../scan'
import {PatchReader} from './patches'

/** `files`, with the protection of `some` of them. */
export async function withProtection(
  files: FileContext[],
  {snapshot}: Source,
  some: FileContext[] = files.filter(mayDependOnProtection),
): Promise<FileContext[]> {
  if (some.length === 0) return files
  const children = await snapshot.children([...foldersAbove(pathsOf(some))])
  const around = [...children.values()].flat()
  const lists = around.filter(({path, mode}) => isRegular(mode) && scopeOfList(path))
  const bySiblingName = protectionsBySibling(pathsOf(around))
  const signatures = new Set(some.map(({path}) => bySiblingName(path)?.signedIn))
  // A list for a whole folder is read only if a script could have its name.
  const toRead = new Set([
    ...lists.filter(({path}) => scopeOfList(path) === 'named' || extensionOf(path) === ''),
    ...around.filter(({path, mode}) => isRegular(mode) && signatures.has(path)),
  ])

  const naming = new Map<string, string>()
  const programs = new Set<string>()
  const patches = new PatchReader(some.filter(mayBeRewritten), snapshot)
  await snapshot.read(
    [...toRead, ...(await patches.find())],
    LIMITS.fixInMemoryBytes,
    (entry, bytes = Buffer.alloc(0)) => {
      const {path} = entry
      if (!scopeOfList(path) && !signatures.has(path)) patches.take(entry, bytes)
      else if (isProgram(path, bytes)) programs.add(path)
      else if (scopeOfList(path) === 'named')
        for (const name of namesIn(decodePolicy({path, bytes}).text)) naming.set(folderOf(path) + name, path)
    },
  )
  const byPatch = await patches.protections()
  const protectionBySibling =
    programs.size > 0
      ? protectionsBySibling(pathsOf(around).filter(path => !programs.has(path)))
      : bySiblingName
  const ofFolder = new Map<string, string>()
  for (const {path} of lists)
    if (scopeOfList(path) === 'folder' && !programs.has(path)) ofFolder.set(folderOf(path), path)

  const protectionByNeighbour = (path: string): Protection | undefined => {
    let list = naming.get(path)
    for (let folder = ofFolder.size > 0 ? folderOf(path) : ''; folder; folder = parentOf(folder))
      list = ofFolder.get(folder) ?? list
    // A list does not hold its own checksum, and a CR in it breaks it.
    return list && list !== path ? protectionByList(list) : protectionBySibling(path)
  }
  const protections = new Map<FileContext, Protection>()
  for (const file of some) {
    const byPath = protectionByPath(file.path)
    // A migration may be fixed while it is new, but not if a list already holds its checksum.
    const protection =
      byPath && !byPath.isMigration
        ? byPath
        : (protectionByNeighbour(file.path) ?? byPath ?? byPatch.get(file))
    if (protection) protections.set(file, protection)
  }
  if (protections.size === 0) return files
  const marked = updated(files, [...protections.keys()], file => ({
    ...file,
    protection: protections.get(file),
  }))
  return finishScan(marked, snapshot, hasProblem)
}

/** A patch does not mind the mode, so a wrong mode alone is no reason to look for one. */
function mayBeRewritten({problems}: FileContext): boolean {
  return problems.length === 0 || problems.some(({fix}) => !fix?.mode || changesBytes(fix))
}

/** A change of ending that is otherwise fine is a problem if it stops a patch from applying. */
function mayDependOnProtection(file: FileContext): boolean {
  return file.problems.some(isAboutFile) || inferredFlipOf(file) !== undefined
}

/** Every word, and all that follows a checksum on its line, which may be a name with blanks. */
function namesIn(list: string): string[] {
  const afterSums = Array.from(list.matchAll(/^[\da-f]{32,128} [ *]?(.+)/gim), ([, name]) => name!)
  return list
    .split(/[\s"'()*,=]+/)
    .concat(afterSums)
    .map(name => name.replaceAll('\\', '/').replace(/^\.\//, ''))
}
