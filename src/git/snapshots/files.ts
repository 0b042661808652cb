// Opens files beneath a root without ever passing through a symlink.
import {
  constants,
  existsSync,
  fstatSync,
  lstatSync,
  openSync,
  readdirSync,
  readlinkSync,
  type Stats,
} from 'node:fs'
import {errorCode, systemFailure} from '../../util/errors'
import {retryIfLocked} from '../../util/locked-files'
import {decodeBytes, folderOf, parentOf, systemPath} from '../../util/paths'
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
    return isRealFolder(root, folderOf(path))
      ? lstatSync(locate(root, path), {throwIfNoEntry: false})
      : undefined
  } catch (error) {
    if (errorCode(error) === 'ENOTDIR') return undefined
    throw systemFailure(`read ${code(path)}`, error)
  }
}

/** None for a folder that cannot be listed. */
export function namesIn(root: string, folder: string): string[] {
  try {
    return isRealFolder(root, folder) ? readdirSync(locate(root, folder), 'buffer').map(decodeBytes) : []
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
  if (folder === '') return true
  const key = `${root}/${folder}`
  let isReal = realFolders.get(key)
  if (isReal === undefined)
    realFolders.set(key, (isReal = statInside(root, folder.slice(0, -1))?.isDirectory() ?? false))
  return isReal
}

/** Like the check made on opening, but never from memory: for the moment before a write. */
export function isStillInside(root: string, path: string): boolean {
  for (let folder = folderOf(path); folder; folder = parentOf(folder)) {
    if (!lstatSync(locate(root, folder.slice(0, -1)), {throwIfNoEntry: false})?.isDirectory()) return false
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
