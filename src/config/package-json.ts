// Reads the programs that a package.json declares.
import {posix} from 'node:path'
import {folderOf} from '../util/paths'
import {decodePolicy, splitPolicyLines, originOf, type Origin, type PolicyFile} from './policy-file'

export interface BinTarget {
  path: string
  origin: Origin
}

/** Returns the files that a package.json names in `bin`. */
export function readBinTargets(file: PolicyFile): BinTarget[] {
  const {text} = decodePolicy(file)
  if (!text.includes('"bin"')) return []

  const paths = binPaths(text)
  if (paths.length === 0) return []

  const folder = folderOf(file.path) || '.'
  const origin = originOf(file.path, lineOfTopLevelKey(text, 'bin'), '"bin"')
  return paths.map(path => ({path: posix.join(folder, path), origin}))
}

/** Invalid JSON names none: reporting it is npm's job. */
function binPaths(json: string): string[] {
  let manifest: {bin?: unknown} | null
  try {
    manifest = JSON.parse(json)
  } catch (error) {
    if (error instanceof SyntaxError) return []
    throw error
  }

  const bin = manifest?.bin
  if (typeof bin === 'string') return [bin]
  if (typeof bin !== 'object' || bin === null) return []
  return Object.values(bin).filter(path => typeof path === 'string')
}

const STRING_OR_BRACE = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}]/g

/** `json` must be valid. Of repeated keys the last one counts, as in `JSON.parse`, which gives no positions. */
function lineOfTopLevelKey(json: string, key: string): number {
  let depth = 0
  let offset = 0
  for (const match of json.matchAll(STRING_OR_BRACE)) {
    const [token, quoted, colon] = match
    if (token === '{') depth++
    if (token === '}') depth--

    const isTopLevelKey = depth === 1 && quoted !== undefined && colon !== undefined
    if (isTopLevelKey && JSON.parse(quoted) === key) offset = match.index
  }
  return splitPolicyLines(json.slice(0, offset)).length
}
