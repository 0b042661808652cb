// Reads the programs that a package.json declares.
import {posix} from 'node:path'
import {folderOf} from '../util/paths'
import {decodePolicy, linesOf, originOf, type Origin, type PolicyFile} from './policy-file'

/** Returns the files that a package.json names in `bin`. Invalid JSON names none: reporting it is npm's job. */
export function readBinTargets(file: PolicyFile): [path: string, origin: Origin][] {
  const {text} = decodePolicy(file)
  if (!text.includes('"bin"')) return []
  let bin: unknown
  try {
    bin = (JSON.parse(text) as {bin?: unknown} | null)?.bin
  } catch {
    return []
  }
  const origin = originOf(file.path, lineOfTopLevelKey(text, 'bin'), '"bin"')
  const targets: unknown[] = typeof bin === 'object' && bin ? Object.values(bin) : [bin]
  return targets
    .filter(target => typeof target === 'string')
    .map(target => [posix.join(folderOf(file.path) || '.', target), origin])
}

/** `json` must be valid. Of repeated keys the last one counts, as in `JSON.parse`, which gives no positions. */
function lineOfTopLevelKey(json: string, key: string): number {
  let [depth, offset] = [0, 0]
  const stringsAndBraces = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}]/g
  for (const {0: token, 1: name, 2: colon, index} of json.matchAll(stringsAndBraces)) {
    if (!name) depth += token === '{' ? 1 : -1
    else if (colon && depth === 1 && JSON.parse(name) === key) offset = index
  }
  return linesOf(json.slice(0, offset)).length
}
