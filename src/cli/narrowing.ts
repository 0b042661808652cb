// The paths and flags that narrow a run.
import {compileSelection} from '../config/settings'
import {splitList} from '../util/choice'
import {folderOf, parentOf, typedGlob} from '../util/paths'
import type {Flags} from './flags'
import type {Place} from './place'

/** The test that named paths and the narrowing flags make together. Nothing if they narrow nothing. */
export function narrowing(
  {named}: Place,
  {include, exclude, ext}: Flags,
): ((path: string) => boolean) | undefined {
  const extensions = ext?.flatMap(list => list.split(','))
  const globsIn = (list: string): string[] => splitList(list).map(typedGlob)
  const selection = {include: include?.flatMap(globsIn), exclude: exclude?.flatMap(globsIn), extensions}
  const matches = compileSelection(selection, '--include or --exclude')
  if (!named || named.includes('')) return matches
  const names = new Set(named)
  const isNamed = (path: string): boolean => {
    for (let folder = folderOf(path); folder; folder = parentOf(folder))
      if (names.has(folder.slice(0, -1))) return true
    return names.has(path)
  }
  return path => isNamed(path) && (matches?.(path) ?? true)
}
