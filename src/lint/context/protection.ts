// Looks for what depends on a file's exact bytes: signatures, checksum lists, indexes and patches.
import {
  isProgram,
  protectionByList,
  protectionByPath,
  protectionsBySibling,
  scopeOfChecksumList,
  type Protection,
} from '../../analyze/file-types/protected'
import {decodePolicy} from '../../config/policy-file'
import type {Entry} from '../../git/snapshots/source'
import {isRegular} from '../../util/content'
import {LIMITS} from '../../util/limits'
import {extensionOf, folderOf, foldersAbove, parentOf, pathsOf} from '../../util/paths'
import {inferredFlipOf} from '../expected-ending'
import type {FileContext} from '../file-context'
import {isAboutFile, type Finding} from '../finding'
import {changesBytes, editOf} from '../fixes'
import type {EvidenceByFile} from '../update'
import {PatchReader} from './patches'
import type {StageInput} from './stage'

export async function findProtection(
  files: FileContext[],
  input: StageInput,
): Promise<EvidenceByFile> {
  const {snapshot} = input.source
  const found: EvidenceByFile = new Map()
  const {describe, plansAllAttributes} = input.options
  const asksAboutAll = describe === 'full' || plansAllAttributes === true
  const candidates = asksAboutAll ? files : files.filter(mayDependOnProtection)
  if (candidates.length === 0) return found

  const children = await snapshot.children([...foldersAbove(pathsOf(candidates))])
  const checksums = new ChecksumReader([...children.values()].flat(), candidates)
  const patches = new PatchReader(candidates.filter(mayBeRewritten), snapshot)

  // Both kinds are read in one request, to save a fetch.
  const entries = [...checksums.find(), ...(await patches.find())]
  await snapshot.read(entries, LIMITS.fixInMemoryBytes, (entry, bytes = Buffer.alloc(0)) => {
    if (checksums.isChecksumFile(entry.path)) checksums.take(entry.path, bytes)
    else patches.take(entry, bytes)
  })
  const protectionByChecksum = checksums.protections()
  const byPatch = await patches.protections()

  for (const file of candidates) {
    const byPath = protectionByPath(file.path)
    // A migration may be fixed while it is new, but not if a list already holds its checksum.
    const isSettled = byPath !== undefined && !byPath.isMigration
    const byChecksum = isSettled ? undefined : protectionByChecksum(file.path)
    const protection = byChecksum ?? byPath ?? byPatch.get(file)
    if (protection) found.set(file, {protection})
  }
  return found
}

/** A change of ending that is otherwise fine is a problem if it stops a patch from applying. */
function mayDependOnProtection(file: FileContext): boolean {
  return file.problems.some(isAboutFile) || inferredFlipOf(file) !== undefined
}

/** A patch does not mind the mode, so a wrong mode alone is no reason to look for one. */
function mayBeRewritten({problems}: FileContext): boolean {
  return problems.length === 0 || !problems.every(isFixedByMode)
}

function isFixedByMode(problem: Finding): boolean {
  const edit = editOf(problem)
  return edit?.mode !== undefined && !changesBytes(edit)
}

/** Reads the checksum lists and signatures in the folders above some files. */
class ChecksumReader {
  private readonly lists: Entry[]
  private readonly bySiblingName: (path: string) => Protection | undefined
  private readonly signatures: Set<string | undefined>
  /** For each path that a list names, that list. */
  private readonly listNaming = new Map<string, string>()
  /** The files that have the name of a list or a signature, but are scripts. */
  private readonly programs = new Set<string>()

  constructor(
    private readonly nearby: Entry[],
    files: FileContext[],
  ) {
    this.lists = nearby.filter(({path, mode}) => isRegular(mode) && scopeOfChecksumList(path))
    this.bySiblingName = protectionsBySibling(pathsOf(nearby))
    this.signatures = new Set(files.map(({path}) => this.bySiblingName(path)?.hashFile))
  }

  /** The files to read and pass to `take`. */
  find(): Set<Entry> {
    // A list for a whole folder is read only if a script could have its name.
    const lists = this.lists.filter(
      ({path}) => scopeOfChecksumList(path) === 'named' || extensionOf(path) === '',
    )
    const signatures = this.nearby.filter(
      ({path, mode}) => isRegular(mode) && this.signatures.has(path),
    )
    return new Set([...lists, ...signatures])
  }

  isChecksumFile(path: string): boolean {
    return Boolean(scopeOfChecksumList(path)) || this.signatures.has(path)
  }

  take(path: string, bytes: Buffer): void {
    if (isProgram(path, bytes)) {
      this.programs.add(path)
    } else if (scopeOfChecksumList(path) === 'named') {
      const {text} = decodePolicy({path, bytes})
      for (const name of namesIn(text)) this.listNaming.set(folderOf(path) + name, path)
    }
  }

  protections(): (path: string) => Protection | undefined {
    const isData = (path: string): boolean => !this.programs.has(path)
    const bySibling =
      this.programs.size > 0
        ? protectionsBySibling(pathsOf(this.nearby).filter(isData))
        : this.bySiblingName

    const folderLists = new Map<string, string>()
    for (const {path} of this.lists) {
      if (scopeOfChecksumList(path) === 'folder' && isData(path)) {
        folderLists.set(folderOf(path), path)
      }
    }

    return path => {
      const list = outermostListAbove(path, folderLists) ?? this.listNaming.get(path)
      // A list does not hold its own checksum, and a CR in it breaks it.
      return list && list !== path ? protectionByList(list) : bySibling(path)
    }
  }
}

/** A list in the top folder does not count. */
function outermostListAbove(path: string, folderLists: Map<string, string>): string | undefined {
  if (folderLists.size === 0) return undefined

  let list: string | undefined
  for (let folder = folderOf(path); folder; folder = parentOf(folder)) {
    list = folderLists.get(folder) ?? list
  }
  return list
}

/** Every word, and all that follows a checksum on its line, which may be a name with blanks. */
function namesIn(list: string): string[] {
  const names = list.split(/[\s"'()*,=]+/)
  for (const [, afterChecksum] of list.matchAll(/^[\da-f]{32,128} [ *]?(.+)/gim)) {
    if (afterChecksum) names.push(afterChecksum)
  }
  return names.map(name => name.replaceAll('\\', '/').replace(/^\.\//, ''))
}
