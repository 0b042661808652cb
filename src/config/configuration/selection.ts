import {extensionOf, nameOf} from '../../util/paths'
import {compileGlobList} from '../glob/list'
import type {Configuration, Scopes, Selection} from './settings'

/** `where` names the source of the globs, for an error. Nothing if it narrows nothing, as an empty list does. */
export function compileSelection(
  {include, exclude, extensions}: Selection,
  where: string,
): ((path: string) => boolean) | undefined {
  const isIncluded = include?.length ? compileGlobList(include, where) : undefined
  const isExcluded = exclude?.length ? compileGlobList(exclude, where) : undefined
  // PowerShell hands `sh,py` on as `sh py`, and cmd.exe leaves the quotes of `''`.
  const wanted = extensions?.length
    ? extensions
        .flatMap(names => names.trim().split(/\s+/))
        .map(name => name.toLowerCase().replace(/^\*?\.|^(''|"")$/, ''))
    : undefined
  if (!isIncluded && !isExcluded && !wanted) return undefined
  const hasExtension = (path: string, extension: string): boolean =>
    extension === '' ? extensionOf(path) === '' : nameOf(path).toLowerCase().endsWith(`.${extension}`)
  return path =>
    (!wanted || wanted.some(extension => hasExtension(path, extension))) &&
    (!isIncluded || isIncluded(path)) &&
    !isExcluded?.(path)
}

export function compileScopes({selection, overrides}: Configuration): Scopes {
  return {
    selection: compileSelection(selection, 'include or exclude'),
    overrides: overrides.map(override => ({
      ...override,
      matches: compileGlobList(override.files, override.where),
    })),
  }
}
