// Lists the files beneath a folder where git cannot. Not with globby, which drops names that hold a line break,
// and mangles backslashes and bytes that are not UTF-8.
import {readdirSync, type Dirent} from 'node:fs'
import {systemFailure} from '../../util/errors'
import {decodeBytes} from '../../util/paths'
import {code} from '../../util/text'
import {locate, statInside} from './files'

const NEVER_ENTERED = ['.git', '.hg', '.svn', 'node_modules']

/** The files and symlinks at or beneath `path`, which is empty for the root. */
export function walk(root: string, path: string): string[] {
  if (path && !statInside(root, path)?.isDirectory()) return [path]
  const [files, folders]: [string[], string[]] = [[], [path && `${path}/`]]
  for (const folder of folders) {
    for (const child of childrenOf(root, folder)) {
      const name = decodeBytes(child.name)
      if (NEVER_ENTERED.includes(name)) continue
      if (child.isDirectory()) folders.push(`${folder}${name}/`)
      else files.push(folder + name)
    }
  }
  return files
}

function childrenOf(root: string, folder: string): Dirent<Buffer>[] {
  try {
    return readdirSync(locate(root, folder), {withFileTypes: true, encoding: 'buffer'})
  } catch (error) {
    throw systemFailure(`read the folder ${code(folder || '.')}`, error)
  }
}
