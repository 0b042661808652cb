// Looks for what depends on a file's exact bytes: signatures, checksum lists, indexes and patches.
import {hasCrlf} from '../../analyze/content/endings'
import {
  HunkIndex,
  namesOfTarget,
  parsePatch,
  patchConstraintOn,
  tailsOf,
} from '../../analyze/content/patch'
import {mayBePatch, PATCH_WORD} from '../../analyze/file-types/names'
import {
  isProgram,
  protectionByList,
  protectionByPath,
  protectionsBySibling,
  scopeOfList,
  type Protection,
} from '../../analyze/file-types/protected'
import {decodePolicy} from '../../config/policy-file'
import {findRegular, type Entry, type Snapshot, type Source} from '../../git/snapshots/source'
import {compact, getOrCreate, unique} from '../../util/collections'
import {isRegular} from '../../util/content'
import {LIMITS} from '../../util/limits'
import {
  byPath,
  extensionOf,
  folderOf,
  foldersAbove,
  nameOf,
  nearestAmong,
  parentOf,
  pathsOf,
} from '../../util/paths'
import {code} from '../../util/text'
import {inferredFlipOf} from '../expected-ending'
import {hasProblem, type FileContext} from '../file-context'
import {changesBytes, isAboutFile} from '../finding'
import {updated} from '../run-rules'
import {finishScan} from '../scan'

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
  const entries = [...toRead, ...(await patches.find())]
  await snapshot.read(entries, LIMITS.fixInMemoryBytes, (entry, bytes = Buffer.alloc(0)) => {
    const {path} = entry
    if (!scopeOfList(path) && !signatures.has(path)) patches.take(entry, bytes)
    else if (isProgram(path, bytes)) programs.add(path)
    else if (scopeOfList(path) === 'named') {
      for (const name of namesIn(decodePolicy({path, bytes}).text)) {
        naming.set(folderOf(path) + name, path)
      }
    }
  })
  const byPatch = await patches.protections()
  const protectionBySibling =
    programs.size === 0
      ? bySiblingName
      : protectionsBySibling(pathsOf(around).filter(path => !programs.has(path)))
  const ofFolder = new Map<string, string>()
  for (const {path} of lists) {
    if (scopeOfList(path) === 'folder' && !programs.has(path)) ofFolder.set(folderOf(path), path)
  }

  const protectionByNeighbour = (path: string): Protection | undefined => {
    let list = naming.get(path)
    for (let folder = ofFolder.size > 0 ? folderOf(path) : ''; folder; folder = parentOf(folder)) {
      list = ofFolder.get(folder) ?? list
    }
    // A list does not hold its own checksum, and a CR in it breaks it.
    return list && list !== path ? protectionByList(list) : protectionBySibling(path)
  }
  const protections = new Map<FileContext, Protection>()
  for (const file of some) {
    const byPath = protectionByPath(file.path)
    // A migration may be fixed while it is new, but not if a list already holds its checksum.
    const byNeighbour = !byPath || byPath.isMigration ? protectionByNeighbour(file.path) : undefined
    const protection = byNeighbour ?? byPath ?? byPatch.get(file)
    if (protection) protections.set(file, protection)
  }
  if (protections.size === 0) return files
  const marked = updated(files, [...protections.keys()], one => ({
    ...one,
    protection: protections.get(one),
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
  const names = list.split(/[\s"'()*,=]+/).concat(afterSums)
  return names.map(name => name.replaceAll('\\', '/').replace(/^\.\//, ''))
}

const MOST_PATCHES = 2000

/** The caller reads the patches from `find` together with its own files, to save a fetch, and passes each to `take`. */
class PatchReader {
  /** The tails of every path in the tree that has the name of one of the files. */
  private readonly tails = new Set<string>()
  /** By the tail of the paths that they are for. */
  private readonly hunks = new Map<string, HunkIndex>()
  /** Patches on disk whose CRs a checkout may have added. */
  private readonly crlfOnDisk = new Map<Entry, string>()

  constructor(
    private readonly files: FileContext[],
    private readonly snapshot: Snapshot,
  ) {}

  /** The patches in the tree. If there are too many, those nearest to the files. */
  async find(): Promise<Entry[]> {
    if (this.files.length === 0) return []
    const all = await this.snapshot.paths()
    const patches = all.matching(PATCH_WORD).filter(path => mayBePatch(path, extensionOf(path)))
    if (patches.length === 0) return []
    for (const name of new Set(pathsOf(this.files).map(nameOf))) {
      for (const tail of all.named(name).flatMap(tailsOf)) this.tails.add(tail)
    }
    const above = foldersAbove(pathsOf(this.files))
    const ranked = patches.map(path => ({path, rank: nearestAmong(above, folderOf(path)).length}))
    ranked.sort((left, right) => right.rank - left.rank || byPath(left, right))
    return findRegular(this.snapshot, pathsOf(ranked.slice(0, MOST_PATCHES)))
  }

  take(entry: Entry, bytes: Buffer): void {
    const text = bytes.toString('latin1')
    if (this.snapshot.workTree && entry.id && hasOnlyCrlf(text)) this.crlfOnDisk.set(entry, text)
    else this.addPatch(entry.path, text)
  }

  private addPatch(patch: string, text: string): void {
    const isStripped = hasOnlyCrlf(text)
    for (const part of parsePatch(text)) {
      // Nothing says where a patch is applied, or how much is stripped, so the longest tail that some file has is taken.
      const tails = namesOfTarget(part, patch).map(name =>
        tailsOf(name).find(tail => this.tails.has(tail)),
      )
      for (const tail of unique(compact(tails))) {
        for (const hunk of part.hunks) {
          getOrCreate(this.hunks, tail, () => new HunkIndex()).add({...hunk, patch, isStripped})
        }
      }
    }
  }

  /** Both sides are compared as git stores them, so that the disk and the commit agree. */
  async protections(): Promise<Map<Entry, Protection>> {
    const {snapshot, crlfOnDisk, hunks} = this
    await snapshot.workTree?.index.read(
      [...crlfOnDisk.keys()],
      LIMITS.fixInMemoryBytes,
      (entry, stored) => {
        const text = crlfOnDisk.get(entry)!
        this.addPatch(entry.path, stored?.includes('\r') ? text : text.replaceAll('\r\n', '\n'))
      },
    )
    const protections = new Map<Entry, Protection>()
    if (hunks.size === 0) return protections
    const targets = this.files.filter(
      file => !file.skipped && tailsOf(file.path).some(tail => hunks.has(tail)),
    )
    await snapshot.read(targets, LIMITS.fixInMemoryBytes, (entry, bytes) => {
      const read = bytes?.toString('latin1') ?? ''
      const text = hasCrlf((entry as FileContext).endings) ? read : read.replaceAll('\r\n', '\n')
      const all = tailsOf(entry.path).flatMap(tail => hunks.get(tail)?.candidatesFor(text) ?? [])
      const patchConstraint = patchConstraintOn(text, all)
      if (!patchConstraint) return
      const first = all.map(({patch}) => patch).reduce((one, other) => (other < one ? other : one))
      const reason = `a patch such as ${code(first)} needs its lines as they are`
      protections.set(entry, {reason, patchConstraint})
    })
    return protections
  }
}

function hasOnlyCrlf(text: string): boolean {
  return text.includes('\r\n') && !/(?<!\r)\n/.test(text)
}
