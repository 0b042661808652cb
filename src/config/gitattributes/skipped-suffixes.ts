// Few lines take a file out of the check, and most of those name an extension, as in `*.png binary`.
import {fromByteString, suffixKey} from '../../util/paths'
import type {AttributesFile} from './read'
import {maySkip, type Macros} from './resolve'

/** A test that holds for every path that these files may skip. It looks only at the suffix, so it is quick. */
export function skipTestFor(files: AttributesFile[], macros: Macros): (path: string) => boolean {
  const rules = files.flatMap(file => file.rules.rules)
  const skipping = rules.filter(({value}) => maySkip(value, macros))

  const suffixes = new Set<string>()
  for (const {key} of skipping.flatMap(({matcher}) => matcher)) {
    if (!key || key.kind === 'folder') return () => true
    suffixes.add(suffixKey(fromByteString(key.text)))
  }
  return path => suffixes.has(suffixKey(path))
}
