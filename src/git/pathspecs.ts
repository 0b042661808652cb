// Limits `ls-files` and `status` to a few paths. Unlike other commands, they take paths only as arguments.
import {NESTED_POLICY_NAMES, ROOT_POLICY_PATHS} from '../config/policy-file'
import {unique} from '../util/collections'
import {foldersAbove, isUnicode} from '../util/paths'

// Git compares every entry of the index with every pathspec, so past this many a whole listing is quicker.
const MOST_PATHS = 100
// Windows allows 32,767 characters in a command.
const MOST_CHARACTERS = 16_000
// Git refuses a pathspec that is empty or leaves the work tree, and an argument cannot hold a NUL.
const REFUSED = /(^|[/\\])\.{0,2}([/\\]|$)|^\w:|\0/

/** The closing arguments that limit a command to these paths. Undefined if they are too many, or cannot be arguments. */
export function pathspecsFor(paths: string[]): string[] | undefined {
  if (paths.length > MOST_PATHS || paths.join().length > MOST_CHARACTERS) return undefined
  if (paths.some(path => !isUnicode(path) || REFUSED.test(path))) return undefined
  return ['--', ...paths.map(path => `:(literal)${path}`)]
}

/** The paths, and every path at which a file could set their policy. */
export function withPolicyPaths(paths: string[]): string[] {
  const all = [...paths, ...ROOT_POLICY_PATHS]
  for (const folder of foldersAbove(paths)) {
    for (const name of NESTED_POLICY_NAMES) all.push(folder + name)
  }
  return unique(all)
}
