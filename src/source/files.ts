// Opens files beneath a root without ever passing through a symlink.
import {closeSync, constants, fstatSync, lstatSync, openSync, readSync, type Stats} from 'node:fs'
import type {Content} from '../base/content'
import {errorCode, systemFailure} from '../base/errors'
import {folderOf, parentOf, systemPath} from '../base/paths'
import {code} from '../base/text'

export interface OpenFile {
  content: Content
  stats: Stats
}

/** Why a path was not opened: it is a symlink, or there is no regular file there. */
export type Unopened = 'symlink' | 'absent'

// Non-blocking, so that a FIFO in a file's place cannot hang the run.
const READ_FLAGS = constants.O_RDONLY | (constants.O_NOFOLLOW ?? 0) | (constants.O_NONBLOCK ?? 0)
const ABSENT = ['ENOENT', 'ENOTDIR', 'ENXIO', 'EISDIR', 'EOPNOTSUPP']

// Small enough to stay in the processor's cache between the read and the searches.
const buffer = Buffer.allocUnsafeSlow(256 * 1024)
const realFolders = new Map<string, boolean>()

export function locate(root: string, path: string): string | Buffer {
  return systemPath(`${root}/${path}`)
}

export function statInside(root: string, path: string): Stats | undefined {
  try {
    return isRealFolder(root, folderOf(path))
      ? lstatSync(locate(root, path), {throwIfNoEntry: false})
      : undefined
  } catch (error) {
    if (errorCode(error) === 'ENOTDIR') return undefined
    throw systemFailure(`read ${code(path)}`, error)
  }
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
  let descriptor: number | undefined
  try {
    if (!isRealFolder(root, folderOf(path))) return 'absent'
    if (!constants.O_NOFOLLOW && statInside(root, path)?.isSymbolicLink()) return 'symlink'
    descriptor = openSync(locate(root, path), READ_FLAGS)
    const stats = fstatSync(descriptor)
    return stats.isFile() ? use({content: contentOf(descriptor, stats.size), stats}) : 'absent'
  } catch (error) {
    const cause = descriptor === undefined ? errorCode(error) : undefined
    if (cause === 'ELOOP' || cause === 'EMLINK') return 'symlink'
    if (cause && ABSENT.includes(cause)) return 'absent'
    throw systemFailure(`read ${code(path)}`, error)
  } finally {
    if (descriptor !== undefined) closeSync(descriptor)
  }
}

export function contentOf(descriptor: number, size: number): Content {
  return new FileContent(descriptor, size)
}

class FileContent {
  constructor(
    private readonly descriptor: number,
    private readonly size: number,
  ) {}

  *[Symbol.iterator](): Iterator<Buffer> {
    for (let position = 0; position < this.size;) {
      const length = readSync(this.descriptor, buffer, 0, buffer.length, position)
      if (length === 0) return
      position += length
      yield buffer.subarray(0, length)
    }
  }
}
