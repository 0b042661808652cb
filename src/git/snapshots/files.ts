// Finds and opens files beneath a root without ever passing through a symlink.
import {
  constants,
  existsSync,
  fstatSync,
  lstatSync,
  openSync,
  readdirSync,
  readlinkSync,
  type Dirent,
  type Stats,
} from 'node:fs'
import {getOrCreate} from '../../util/collections'
import {errorCode, explaining, systemFailure} from '../../util/errors'
import {retryIfLocked} from '../../util/locked-files'
import {decodeBytes, folderOf, fromByteString, parentOf, systemPath} from '../../util/paths'
import {code} from '../../util/text'
import {FileContent} from './file-content'

export interface OpenFile {
  content: FileContent
  stats: Stats
}

/** Why a path was not opened: it is a symlink, or there is no regular file there. */
export type Unopened = 'symlink' | 'absent'

// Non-blocking, so that a FIFO in a file's place cannot hang the run.
const READ_FLAGS = constants.O_RDONLY | (constants.O_NOFOLLOW ?? 0) | (constants.O_NONBLOCK ?? 0)
const SYMLINK_ERRORS = ['ELOOP', 'EMLINK']
const ABSENT_ERRORS = ['ENOENT', 'ENOTDIR', 'ENXIO', 'EISDIR', 'EOPNOTSUPP']
const NEVER_ENTERED = ['.git', '.hg', '.svn', 'node_modules']

/** By root, and then by folder. */
const realFolders = new Map<string, Map<string, boolean>>()

export function locate(root: string, path: string): string | Buffer {
  // A relative path also works where the name of the current folder is not UTF-8, which Node cannot spell.
  if (path !== '' && root === process.cwd()) return systemPath(path)
  return systemPath(`${root}/${path}`)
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

/** Whether the folder exists, and no symlink leads to it. */
function isRealFolder(root: string, folder: string): boolean {
  if (folder === '') return true

  const known = getOrCreate(realFolders, root, () => new Map())
  return getOrCreate(known, folder, () => {
    const stats = statInside(root, folder.slice(0, -1))
    return stats?.isDirectory() ?? false
  })
}

/** Whether no folder on the path has become a symlink. Not cached, because it is checked just before a write. */
export function isStillInside(root: string, path: string): boolean {
  for (let folder = folderOf(path); folder !== ''; folder = parentOf(folder)) {
    const location = locate(root, folder.slice(0, -1))
    const stats = lstatSync(location, {throwIfNoEntry: false})
    if (!stats?.isDirectory()) return false
  }
  return true
}

/** Empty for a folder that cannot be listed. */
export function namesIn(root: string, folder: string): string[] {
  if (!isRealFolder(root, folder)) return []

  try {
    const names = readdirSync(locate(root, folder), 'latin1')
    return names.map(fromByteString)
  } catch (error) {
    if (!errorCode(error)) throw error
    return []
  }
}

export function targetOf(root: string, path: string): string | undefined {
  if (statInside(root, path)?.isSymbolicLink()) {
    return decodeBytes(readlinkSync(locate(root, path), 'buffer'))
  }

  // Where git makes no symlinks, it checks one out as a file that holds its target.
  const firstChunk = withFile(root, path, ({content: [chunk]}) => chunk)
  return Buffer.isBuffer(firstChunk) ? decodeBytes(firstChunk) : undefined
}

/** Opens a regular file for as long as `use` runs. */
export function withFile<Result>(
  root: string,
  path: string,
  use: (file: OpenFile) => Result,
): Result | Unopened {
  const descriptor = openInside(root, path)
  if (typeof descriptor === 'string') return descriptor

  const content = new FileContent(descriptor)
  try {
    const stats = fstatSync(descriptor)
    if (!stats.isFile()) return 'absent'
    content.size = stats.size
    return use({content, stats})
  } catch (error) {
    throw systemFailure(`read ${code(path)}`, error)
  } finally {
    content.close()
  }
}

function openInside(root: string, path: string): number | Unopened {
  if (!isRealFolder(root, folderOf(path))) return 'absent'

  // Windows cannot refuse a symlink as it opens a file.
  if (!constants.O_NOFOLLOW) {
    const stats = statInside(root, path)
    if (stats?.isSymbolicLink()) return 'symlink'
    if (!stats?.isFile()) return 'absent'
  }

  try {
    return retryIfLocked(() => openSync(locate(root, path), READ_FLAGS))
  } catch (error) {
    const cause = errorCode(error) ?? ''
    if (SYMLINK_ERRORS.includes(cause)) return 'symlink'
    if (ABSENT_ERRORS.includes(cause)) return 'absent'
    throw systemFailure(`read ${code(path)}`, error)
  }
}

/**
 * The files and symlinks at or beneath `path`, which is empty for the root. Not done with globby, which drops
 * names that hold a line break, and mangles backslashes and bytes that are not UTF-8.
 */
export function walk(root: string, path: string): string[] {
  const isRoot = path === ''
  if (!isRoot && !statInside(root, path)?.isDirectory()) return [path]

  const files: string[] = []
  const folders = [isRoot ? '' : `${path}/`]
  for (const folder of folders) {
    for (const child of readFolder(root, folder)) {
      const name = decodeBytes(child.name)
      if (NEVER_ENTERED.includes(name)) continue
      if (child.isDirectory()) folders.push(`${folder}${name}/`)
      else files.push(folder + name)
    }
  }
  return files
}

function readFolder(root: string, folder: string): Dirent<Buffer>[] {
  return explaining(`read the folder ${code(folder || '.')}`, () =>
    readdirSync(locate(root, folder), {withFileTypes: true, encoding: 'buffer'}),
  )
}
