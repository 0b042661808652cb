// Looks for the signatures, checksum lists, indexes and patches that pin a file's bytes. One fetch brings all it reads.
import {
  protectionByList,
  protectionByPath,
  protectionsBySibling,
  reachOfList,
  type Protection,
} from '../../analyze/file-types/protected'
import {decodePolicy} from '../../config/policy-file'
import {pathsOf, type Source} from '../../git/snapshots/source'
import {isRegular} from '../../util/content'
import {LIMITS} from '../../util/limits'
import {folderOf, foldersAbove, parentOf} from '../../util/paths'
import {endingChangeOf, isInferred} from '../expected-ending'
import {isJudgedAsChange, type FileContext} from '../file-context'
import {changesBytes} from '../finding'
import {complete, hasOwnProblem, hasProblem, replaced} from '../scan'
import {PatchReader} from './patches'

/** `files`, with the pins of `some` of them. */
export async function withProtection(
  files: FileContext[],
  {snapshot}: Source,
  some: FileContext[] = files.filter(file => hasOwnProblem(file) || hasFlipped(file)),
): Promise<FileContext[]> {
  if (some.length === 0) return files
  const children = await snapshot.children([...foldersAbove(pathsOf(some))])
  const around = [...children.values()].flat()
  const protectionBySibling = protectionsBySibling(pathsOf(around))
  const lists = around.filter(({path, mode}) => isRegular(mode) && reachOfList(path))

  const ofFolder = new Map<string, string>()
  for (const {path} of lists) if (reachOfList(path) === 'folder') ofFolder.set(folderOf(path), path)
  const naming = new Map<string, string>()
  const patches = new PatchReader(some.filter(mayBeRewritten), snapshot)
  await snapshot.read(
    lists.filter(({path}) => reachOfList(path) === 'named').concat(await patches.find()),
    LIMITS.fixInMemoryBytes,
    (entry, bytes = Buffer.alloc(0)) => {
      const {path} = entry
      if (!reachOfList(path)) return patches.take(entry, bytes)
      for (const name of namesIn(decodePolicy({path, bytes}).text)) naming.set(folderOf(path) + name, path)
    },
  )
  const byPatch = await patches.protections()

  const pinOf = (path: string): Protection | undefined => {
    let list = naming.get(path)
    for (let folder = ofFolder.size > 0 ? folderOf(path) : ''; folder; folder = parentOf(folder))
      list = ofFolder.get(folder) ?? list
    // A list does not hold its own checksum, and a CR in it breaks it.
    return list && list !== path ? protectionByList(list) : protectionBySibling(path)
  }
  const protections = new Map<FileContext, Protection>()
  for (const file of some) {
    const byPath = protectionByPath(file.path)
    // A migration may be mended while it is new, but not if a list already holds its checksum.
    const protection =
      byPath && !byPath.isMigration ? byPath : (pinOf(file.path) ?? byPath ?? byPatch.get(file))
    if (protection) protections.set(file, protection)
  }
  if (protections.size === 0) return files
  const pinned = replaced(files, [...protections.keys()], file => ({
    ...file,
    protection: protections.get(file),
  }))
  return complete(pinned, snapshot, hasProblem)
}

/** A patch does not mind the mode, so a fault of that alone is no reason to look for one. */
function mayBeRewritten({problems}: FileContext): boolean {
  return problems.length === 0 || problems.some(({fix}) => !fix?.mode || changesBytes(fix))
}

/** A flip that would be fine is a fault if it leads away from a patch. */
function hasFlipped({baseline, endings, expected, policy}: FileContext): boolean {
  return (
    isJudgedAsChange(baseline) &&
    endingChangeOf(endings, baseline).startsWith('to-') &&
    isInferred(expected, policy)
  )
}

/** Every word, and all that follows a checksum on its line, which may be a name with blanks. */
function namesIn(list: string): string[] {
  const afterSums = Array.from(list.matchAll(/^[\da-f]{32,128} [ *]?(.+)/gim), ([, name]) => name!)
  return list
    .split(/[\s"'()*,=]+/)
    .concat(afterSums)
    .map(name => name.replaceAll('\\', '/').replace(/^\.\//, ''))
}
