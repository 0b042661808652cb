// Writes lines for users to add to .gitattributes.
import {extensionOf, gitQuoted} from '../../util/paths'

/** A pattern for this one file, or for what `glob` matches in this folder, relative to the attributes file. */
export function patternForPath(
  path: string,
  glob: string = path.endsWith('/') ? '**' : '',
): string {
  const escaped = path.replace(/[*?[{\\]/g, '\\$&')
  const pattern = `/${escaped}${glob}`
  const isPlain = /^[\w./*+,=@~-]*$/.test(pattern)
  if (isPlain) return pattern

  // A backtick would end the code span of a message that shows the pattern.
  return gitQuoted(pattern).replaceAll('`', '\\140').replaceAll('\\040', ' ')
}

/** A pattern for all files with this extension, as it is spelt, or else for the path. */
export function patternForType(path: string): string {
  return extensionPattern(path) ?? patternForPath(path)
}

/** Such as `*.sh`. Undefined if there is no extension, or it has unusual characters. */
function extensionPattern(path: string): string | undefined {
  const extension = extensionOf(path)
  if (!/^\w+$/.test(extension)) return undefined

  const asSpelt = path.slice(-extension.length)
  return `*.${asSpelt}`
}
