// Writes whole files beneath a root. The tree there may be a stranger's, so no symlink in it is followed.
import {lstatSync, mkdirSync, rmSync, writeFileSync} from 'node:fs'
import {dirname, relative, resolve} from 'node:path'
import {locate, withFile} from '../git/snapshots/files'
import {collect} from '../util/content'
import {Failure, systemFailure} from '../util/errors'
import {foldersAbove, isWithin, withSlashes} from '../util/paths'
import {code} from '../util/text'
import {replaceFile} from './replace'

function makeFolders(root: string, path: string): void {
  for (const folder of [...foldersAbove([path])].sort().slice(1)) {
    const found = lstatSync(locate(root, folder.slice(0, -1)), {throwIfNoEntry: false})
    if (!found) mkdirSync(locate(root, folder))
    else if (!found.isDirectory())
      throw new Failure(
        `cannot write ${code(path)}: ${code(folder)} is not a real folder`,
        'Replace it with one.',
      )
  }
}

/** Never overwrites. */
export function createFile(root: string, path: string, bytes: Buffer | string): void {
  try {
    makeFolders(root, path)
    writeFileSync(locate(root, path), bytes, {flag: 'wx'})
  } catch (error) {
    throw systemFailure(`write ${code(path)}`, error)
  }
}

/** Replaces whatever has that name. `name` may lie outside the root, where the user alone decides what is there. */
export function writeOutputFile(root: string, name: string, text: string): void {
  const target = resolve(root, name)
  if (isWithin(root, target)) makeFolders(root, withSlashes(relative(root, target)))
  else mkdirSync(dirname(target), {recursive: true})
  rmSync(target, {force: true})
  writeFileSync(target, text, {flag: 'wx'})
}

/** `before` is what the file held when it was read. Returns false, and writes nothing, if something else is there now. */
export function writeIfAsRead(
  root: string,
  path: string,
  before: Buffer | undefined,
  bytes: Buffer,
): boolean {
  const written = withFile(
    root,
    path,
    open => Boolean(before?.equals(collect(open.content))) && replaceFile(root, path, open, [bytes]),
  )
  if (written === 'absent') createFile(root, path, bytes)
  return written === true || written === 'absent'
}
