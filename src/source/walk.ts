// Lists the files beneath a folder where git cannot.
import {readdirSync, type Dirent} from 'node:fs'
import {resolve} from 'node:path'
import {systemFailure} from '../base/errors'
import {decodeBytes, withSlashes} from '../base/paths'
import {code} from '../base/text'
import {locate, statInside} from './files'

const NEVER_ENTERED = ['.git', '.hg', '.svn', 'node_modules']

// globby drops names that hold a line break, and mangles backslashes and bytes that are not UTF-8. So it is
// shown a file system in which such characters are spelt out, and its answers are spelt back.
const spellOut = (name: string): string =>
  name.replace(
    /[%\\\r\n\u2028\u2029\udc80-\udcff]/gu,
    character => `%${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
const spellBack = (path: string): string =>
  path.replace(/%(\w{4})/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))

/** The files and symlinks at or beneath `path`, which is empty for the root. */
export async function walk(root: string, path: string): Promise<string[]> {
  if (path && !statInside(root, path)?.isDirectory()) return [path]
  const {globbySync} = await import('globby')
  const cwd = resolve('/walk')
  const start = path && `${path}/`
  const readFolder = (virtual: string): Dirent[] => {
    const folder = start + spellBack(withSlashes(virtual).slice(cwd.length + 1))
    try {
      const children = readdirSync(locate(root, folder), {
        withFileTypes: true,
        encoding: 'buffer' as BufferEncoding,
      })
      for (const child of children) child.name = spellOut(decodeBytes(child.name as unknown as Buffer))
      return children.filter(({name}) => !NEVER_ENTERED.includes(name))
    } catch (error) {
      throw systemFailure(`read the folder ${code(folder || '.')}`, error)
    }
  }
  const found = globbySync('**', {
    cwd,
    dot: true,
    onlyFiles: false,
    markDirectories: true,
    followSymbolicLinks: false,
    expandDirectories: false,
    fs: {readdirSync: readFolder as never},
  })
  return found.filter(name => !name.endsWith('/')).map(name => start + spellBack(name))
}
