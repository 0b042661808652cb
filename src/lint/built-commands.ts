// A package's `bin` is often built, and ignored by git. It is published all the same, as it is on disk.
import {readBinTargets} from '../config/package-json'
import {MANIFEST} from '../config/policy-file'
import {findRegular, readEach, type Entry, type Snapshot} from '../git/snapshots/source'
import {isRegular} from '../util/content'
import {LIMITS} from '../util/limits'
import {nameOf, pathsOf} from '../util/paths'

// A package.json can name any path, and a fix must reach none of these.
const OUT_OF_BOUNDS = /(^|[/\\])(\.\.|\.git|node_modules)([/\\]|$)/i

/** The files that a listed package.json names in `bin`, and that exist but are not listed. */
export async function unlistedCommands(snapshot: Snapshot, listed: Entry[]): Promise<Entry[]> {
  const manifests = listed.filter(isManifest)
  const targets = new Set<string>()
  for (const [{path}, bytes] of await readEach(snapshot, manifests, LIMITS.policyFileBytes)) {
    for (const {path: target} of readBinTargets({path, bytes})) {
      if (!OUT_OF_BOUNDS.test(target)) targets.add(target)
    }
  }
  if (targets.size === 0) return []

  for (const {path} of listed) targets.delete(path)
  const submodules = pathsOf(listed.filter(({mode}) => mode === 'submodule'))
  const isInSubmodule = (path: string): boolean =>
    submodules.some(folder => path.startsWith(`${folder}/`))
  const paths = [...targets].filter(path => !isInSubmodule(path))
  return findRegular(snapshot, paths)
}

function isManifest({path, mode}: Entry): boolean {
  return path.endsWith(MANIFEST) && nameOf(path) === MANIFEST && isRegular(mode)
}
