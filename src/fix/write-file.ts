// Writes files on disk. A file is replaced atomically, and no symlink beneath the root is followed, since the
// tree may come from a pull request.
import {
  chmodSync,
  closeSync,
  fchmodSync,
  fchownSync,
  fstatSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeSync,
  type Stats,
} from 'node:fs'
import {dirname, relative, resolve} from 'node:path'
import {threadId} from 'node:worker_threads'
import {isStillInside, locate, withFile, type OpenFile} from '../git/snapshots/files'
import {toBuffer, type Content, type Mode} from '../util/content'
import {explaining, Failure, systemFailure} from '../util/errors'
import {removeTemporary, retryIfLocked} from '../util/locked-files'
import {folderOf, foldersAbove, isWithin, withSlashes} from '../util/paths'
import {code} from '../util/text'

/** What to give a file. It keeps what is left out. */
interface Replacement {
  content?: Content
  mode?: Mode
}

/** Returns false, and leaves the file alone, if it has changed since it was opened. */
export function replaceFile(
  root: string,
  path: string,
  old: OpenFile,
  replacement: Replacement,
): boolean {
  const {content, mode} = replacement
  const {stats} = old
  const target = locate(root, path)
  const bits = permissions(stats.mode & 0o7777, mode)
  const isUnchanged = (): boolean => isSameFile(stats, lstatSync(target, {throwIfNoEntry: false}))

  return explaining(`write ${code(path)}`, () => {
    if (!isStillInside(root, path)) return false

    // A chmod would reach every hard link, even one outside the root; a new file reaches this name alone.
    if (!content && stats.nlink <= 1) {
      if (!isUnchanged()) return false
      chmodSync(target, bits)
      return true
    }

    const temporary = locate(root, folderOf(path) + temporaryName())
    const descriptor = openSync(temporary, 'wx', 0o600)
    try {
      writeAndClose(descriptor, content ?? old.content, {
        uid: stats.uid,
        gid: stats.gid,
        mode: bits,
      })
      // Windows cannot rename over a file that is open, even by us.
      if (process.platform === 'win32') old.content.close()

      old.content.isReplaced = retryIfLocked(() => {
        if (!isUnchanged()) return false
        renameOver(temporary, target, stats)
        return true
      })
      return old.content.isReplaced
    } finally {
      if (!old.content.isReplaced) removeTemporary(temporary)
    }
  })
}

function temporaryName(): string {
  const random = Math.random().toString(36).slice(2, 10)
  return `.eolint-${process.pid}-${threadId}-${random}.tmp`
}

function permissions(bits: number, mode: Mode | undefined): number {
  if (mode === 'plain') return bits & ~0o111
  if (mode !== 'executable') return bits

  // The owner may run it, and so may whoever may read it.
  const forReaders = (bits & 0o044) >> 2
  return bits | 0o100 | forReaders
}

function isSameFile(then: Stats, now: Stats | undefined): boolean {
  // ctime also changes when another hard link is fixed, or a Windows virus scanner visits, and neither edits the file.
  const fields: (keyof Stats)[] = ['ino', 'size', 'mtimeMs']
  if (process.platform !== 'win32') fields.push(then.nlink > 1 ? 'mode' : 'ctimeMs')
  return fields.every(field => then[field] === now?.[field])
}

/** `like` gives the file its owner and its mode. */
function writeAndClose(
  descriptor: number,
  content: Content,
  like?: Pick<Stats, 'uid' | 'gid' | 'mode'>,
): void {
  try {
    for (const chunk of content) writeAll(descriptor, chunk)
    if (!like) return
    const {uid, gid} = fstatSync(descriptor)
    if (uid !== like.uid || gid !== like.gid) fchownSync(descriptor, like.uid, like.gid)
    // After the owner, because a change of owner clears the set-id bits.
    fchmodSync(descriptor, like.mode)
  } finally {
    closeSync(descriptor)
  }
}

function renameOver(temporary: string | Buffer, target: string | Buffer, {mode}: Stats): void {
  // Windows cannot rename over a read-only file. The new file already has that attribute.
  const isInTheWay = process.platform === 'win32' && !(mode & 0o200)
  if (isInTheWay) chmodSync(target, mode | 0o200)
  try {
    renameSync(temporary, target)
  } catch (error) {
    if (isInTheWay) chmodSync(target, mode)
    throw error
  }
}

export function writeAll(descriptor: number, bytes: Buffer): void {
  let written = 0
  while (written < bytes.length) written += writeSync(descriptor, bytes, written)
}

/** Adds each folder that it makes to `made`. */
function makeFolders(root: string, path: string, made: string[] = []): void {
  const beneathRoot = [...foldersAbove([path])].filter(folder => folder !== '')
  for (const folder of beneathRoot.sort()) {
    // With its closing slash, a symlink would be followed.
    const name = folder.slice(0, -1)
    const found = lstatSync(locate(root, name), {throwIfNoEntry: false})
    if (found?.isDirectory()) continue
    if (found) {
      throw new Failure(
        `cannot write ${code(path)}, because ${code(name)} is a file or a symlink`,
        'Replace it with a folder.',
      )
    }
    mkdirSync(locate(root, folder))
    made.push(folder)
  }
}

/** Leaves the whole file or none, since half a policy or half a patch can still look valid. */
export function writeWhole(
  target: string | Buffer,
  content: Buffer | string,
  flag: 'w' | 'wx',
): void {
  const descriptor = openSync(target, flag)
  try {
    writeAndClose(descriptor, [typeof content === 'string' ? Buffer.from(content) : content])
  } catch (error) {
    // A user may have named a device or a pipe.
    if (lstatSync(target).isFile()) removeTemporary(target)
    throw error
  }
}

/** Fails if the file exists. A failure leaves nothing behind. */
export function createFile(root: string, path: string, bytes: Buffer | string): void {
  const made: string[] = []
  try {
    makeFolders(root, path, made)
    writeWhole(locate(root, path), bytes, 'wx')
  } catch (error) {
    for (const folder of made.reverse()) {
      if (readdirSync(locate(root, folder)).length === 0) rmdirSync(locate(root, folder))
    }
    throw systemFailure(`write ${code(path)}`, error)
  }
}

/** Overwrites whatever has that name. Outside the root, symlinked folders are the user's own and are followed. */
export function writeOutputFile(root: string, name: string, text: string): void {
  const target = resolve(root, name)
  if (isWithin(root, target)) makeFolders(root, withSlashes(relative(root, target)))
  else mkdirSync(dirname(target), {recursive: true})
  rmSync(target, {force: true})
  writeWhole(target, text, 'wx')
}

/** `before` is what the file held when it was read. Returns false, and writes nothing, if something else is there now. */
export function writeIfUnchanged(
  root: string,
  path: string,
  before: Buffer | undefined,
  bytes: Buffer,
): boolean {
  const isAsBefore = ({content}: OpenFile): boolean => Boolean(before?.equals(toBuffer(content)))
  const written = withFile(
    root,
    path,
    open => isAsBefore(open) && replaceFile(root, path, open, {content: [bytes]}),
  )
  if (written === 'absent') createFile(root, path, bytes)
  return written === true || written === 'absent'
}

export function changedMeanwhile(path: string): Failure {
  const problem = `${code(path)} changed while eolint was running, and was left alone`
  return new Failure(problem, 'Run eolint again.')
}
