// Finds and opens files beneath a root without ever passing through a symlink.
import {
  close,
  closeSync,
  constants,
  existsSync,
  fstatSync,
  lstatSync,
  openSync,
  readdirSync,
  readlinkSync,
  readSync,
  type Dirent,
  type Stats,
} from 'node:fs'
import {getOrCreate, groupBy} from '../../util/collections'
import {errorCode, explaining, systemFailure} from '../../util/errors'
import {retryIfLocked} from '../../util/locked-files'
import {decodeBytes, folderOf, foldersAbove, parentOf, systemPath} from '../../util/paths'
import {code} from '../../util/text'

export interface OpenFile {
  content: FileContent
  stats: Stats
}

/** Why a path was not opened: it is a symlink, or there is no regular file there. */
export type Unopened = 'symlink' | 'absent'

// Non-blocking, so that a FIFO in a file's place cannot hang the run.
const READ_FLAGS = constants.O_RDONLY | (constants.O_NOFOLLOW ?? 0) | (constants.O_NONBLOCK ?? 0)
const ABSENT = ['ENOENT', 'ENOTDIR', 'ENXIO', 'EISDIR', 'EOPNOTSUPP']

const realFolders = new Map<string, boolean>()

export function locate(root: string, path: string): string | Buffer {
  // A relative path also works where the current folder's own name is not UTF-8, which Node cannot spell.
  return systemPath(root === process.cwd() && path ? path : `${root}/${path}`)
}

/** Quicker than a stat where most paths are absent. It follows links, so a yes has to be confirmed. */
export function mayExist(root: string, path: string): boolean {
  return existsSync(locate(root, path))
}

export function hasExecutableBit({mode}: Stats): boolean {
  return (mode & 0o100) > 0
}

export function statInside(root: string, path: string): Stats | undefined {
  // A commit can hold such a name. Windows would take it for a way out of the root, or for a stream.
  if (process.platform === 'win32' && /[\\:]/.test(path)) return undefined
  try {
    if (!isRealFolder(root, folderOf(path))) return undefined
    return lstatSync(locate(root, path), {throwIfNoEntry: false})
  } catch (error) {
    if (errorCode(error) === 'ENOTDIR') return undefined
    throw systemFailure(`read ${code(path)}`, error)
  }
}

/** Empty for a folder that cannot be listed. */
export function namesIn(root: string, folder: string): string[] {
  try {
    return isRealFolder(root, folder)
      ? readdirSync(locate(root, folder), 'buffer').map(decodeBytes)
      : []
  } catch (error) {
    if (!errorCode(error)) throw error
    return []
  }
}

/** Where git makes no symlinks, it checks one out as a file that holds its target. */
export function targetOf(root: string, path: string): string | undefined {
  const bytes = statInside(root, path)?.isSymbolicLink()
    ? readlinkSync(locate(root, path), 'buffer')
    : withFile(root, path, ({content: [first]}) => first)
  return Buffer.isBuffer(bytes) ? decodeBytes(bytes) : undefined
}

function isRealFolder(root: string, folder: string): boolean {
  const look = (): boolean => statInside(root, folder.slice(0, -1))?.isDirectory() ?? false
  return folder === '' || getOrCreate(realFolders, `${root}/${folder}`, look)
}

/** Whether no folder on the path has become a symlink. Not cached, because it is asked just before a write. */
export function isStillInside(root: string, path: string): boolean {
  for (let folder = folderOf(path); folder; folder = parentOf(folder)) {
    if (!lstatSync(locate(root, folder.slice(0, -1)), {throwIfNoEntry: false})?.isDirectory()) {
      return false
    }
  }
  return true
}

export function withFile<Result>(
  root: string,
  path: string,
  use: (file: OpenFile) => Result,
): Result | Unopened {
  let content: FileContent | undefined
  try {
    if (!isRealFolder(root, folderOf(path))) return 'absent'
    if (!constants.O_NOFOLLOW) {
      const found = statInside(root, path)
      if (!found?.isFile()) return found?.isSymbolicLink() ? 'symlink' : 'absent'
    }
    content = new FileContent(retryIfLocked(() => openSync(locate(root, path), READ_FLAGS)))
    const stats = fstatSync(content.descriptor)
    content.size = stats.size
    return stats.isFile() ? use({content, stats}) : 'absent'
  } catch (error) {
    const cause = content ? undefined : errorCode(error)
    if (cause === 'ELOOP' || cause === 'EMLINK') return 'symlink'
    if (cause && ABSENT.includes(cause)) return 'absent'
    throw systemFailure(`read ${code(path)}`, error)
  } finally {
    content?.close()
  }
}

const MOST_OPEN = 128

const buffer = Buffer.allocUnsafeSlow(256 * 1024)
/** The file whose whole content is in the buffer, if any. */
const buffered: {file?: FileContent} = {}

/** An open file's bytes, read through one buffer that all files share. */
export class FileContent {
  /** Set once another file has been renamed over this one. */
  isReplaced = false

  constructor(
    public descriptor: number,
    public size: number = 0,
  ) {}

  close(): void {
    const {descriptor} = this
    if (descriptor < 0) return
    this.descriptor = -1
    // Closing a replaced file frees its blocks, which waits on the disk, so Node's own threads do it. Descriptors
    // are given out from the lowest, so a high one means that they are falling behind.
    if (this.isReplaced && descriptor < MOST_OPEN) close(descriptor, () => undefined)
    else closeSync(descriptor)
  }

  /** A file that fits in the buffer is read once, however many passes it takes. */
  *[Symbol.iterator](): Iterator<Buffer> {
    for (let at = 0, length; at < this.size; at += length) {
      length =
        buffered.file === this ? this.size : readSync(this.descriptor, buffer, 0, buffer.length, at)
      buffered.file = at === 0 && length === this.size ? this : undefined
      if (length === 0) return
      yield buffer.subarray(0, length)
    }
  }
}

const NEVER_ENTERED = ['.git', '.hg', '.svn', 'node_modules']

/**
 * The files and symlinks at or beneath `path`, which is empty for the root. Not done with globby, which drops
 * names that hold a line break, and mangles backslashes and bytes that are not UTF-8.
 */
export function walk(root: string, path: string): string[] {
  if (path && !statInside(root, path)?.isDirectory()) return [path]
  const [files, folders]: [string[], string[]] = [[], [path && `${path}/`]]
  for (const folder of folders) {
    const list = (): Dirent<Buffer>[] =>
      readdirSync(locate(root, folder), {withFileTypes: true, encoding: 'buffer'})
    for (const child of explaining(`read the folder ${code(folder || '.')}`, list)) {
      const name = decodeBytes(child.name)
      if (NEVER_ENTERED.includes(name)) continue
      if (child.isDirectory()) folders.push(`${folder}${name}/`)
      else files.push(folder + name)
    }
  }
  return files
}

// Where the file system ignores case, the user may type a path in another spelling than the listed one.

/** macOS also takes an accented letter in either of its forms. */
function looseForm(path: string): string {
  return path.normalize().toLowerCase()
}

/** Respells a path as the disk lists it. A name is changed only if the typed spelling opens a file too. */
export function diskSpelling(root: string): (path: string) => string {
  const listings = new Map<string, Set<string>>()
  const spell = (folder: string, name: string): string => {
    const names = getOrCreate(listings, folder, () => new Set(namesIn(root, folder)))
    const other =
      !names.has(name) && [...names].find(listed => looseForm(listed) === looseForm(name))
    return other && statInside(root, folder + name) ? other : name
  }
  return path => {
    if (path === '' || /^\.\.(\/|$)/.test(path)) return path
    let spelt = ''
    for (const name of path.split('/')) spelt += `${spell(spelt, name)}/`
    return spelt.slice(0, -1)
  }
}

/** Gives the files and folders among `listed` that a path could mean. An exact match with a file wins. */
export function listedSpellings(listed: string[]): (path: string) => string[] {
  const files = new Set(listed)
  const folders = Array.from(foldersAbove(files), folder => folder.slice(0, -1))
  const byForm = groupBy([...files, ...folders], looseForm)
  return path => (files.has(path) ? [path] : (byForm.get(looseForm(path)) ?? []))
}
