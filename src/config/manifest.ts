import {posix} from 'node:path'
import {folderOf} from '../util/paths'
import {decodePolicy, type Origin, type PolicyFile} from './policy-file'

/** The files that a package.json names in `bin`. One that is not JSON names none: it is npm's to refuse. */
export function readBinTargets(file: PolicyFile): [path: string, origin: Origin][] {
  const {text} = decodePolicy(file)
  const at = text.indexOf('"bin"')
  if (at < 0) return []
  let bin: unknown
  try {
    bin = (JSON.parse(text) as {bin?: unknown} | null)?.bin
  } catch {
    return []
  }
  const origin = {
    file: file.path,
    line: text.slice(0, at).split('\n').length,
    text: '"bin"',
    isCatchAll: false,
  }
  const targets: unknown[] = typeof bin === 'object' && bin ? Object.values(bin) : [bin]
  return targets
    .filter(target => typeof target === 'string')
    .map(target => [posix.join(folderOf(file.path) || '.', target), origin])
}
