// Writes lines for users to add to .gitattributes.
import {extensionOf, gitQuoted} from '../../util/paths'

/** A pattern for this one file, or for all in this folder, relative to the attributes file. */
export function patternForPath(path: string): string {
  const pattern = `/${path.replace(/[*?[{\\]/g, '\\$&')}${path.endsWith('/') ? '**' : ''}`
  return /^[\w./*+,=@~-]*$/.test(pattern)
    ? pattern
    : gitQuoted(pattern).replaceAll('`', '\\140').replaceAll('\\040', ' ')
}

/** A pattern for all files with this extension, as it is spelt, or else for the path. */
export function patternForType(path: string): string {
  const extension = extensionOf(path)
  return /^\w+$/.test(extension) ? `*${path.slice(-extension.length - 1)}` : patternForPath(path)
}
