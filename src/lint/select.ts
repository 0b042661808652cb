// Chooses the files to check, and reads their policy.
import type {Attributes} from '../config/gitattributes/resolve'
import type {PathPolicy} from '../config/path-policy'
import type {Policy} from '../config/policy'
import {NESTED_POLICY_NAMES, type Origin} from '../config/policy-file'
import {
  isTouched,
  startListingPaths,
  type Entry,
  type Snapshot,
  type Source,
} from '../git/snapshots/source'
import {getOrCreate} from '../util/collections'
import {folderOf, folderTest, nameOf, pathsOf} from '../util/paths'
import {unlistedCommands} from './built-commands'
import {mayFailCall} from './context/called-files'
import type {CheckOptions, PolicyOptions} from './options'
import {readOldPolicy, readPolicy, touchedPolicy} from './read-policy'

interface Selected {
  policy: Policy
  entries: Entry[]
  /** Untouched files of which a changed policy file now says something else. */
  affected: Entry[]
  /** The files, touched or not, that only a call may give a finding. */
  called: Entry[]
}

export async function select(source: Source, options: CheckOptions): Promise<Selected> {
  const {selects} = options
  const listed = source.changed ?? (await listAll(source.snapshot, options))
  const entries = narrowed(listed, selects)
  const beneath = narrowed(await beneathTouchedPolicy(source, options), selects)
  const called = options.onlyNew === 'false' ? [] : narrowed(await mayFailCall(source), selects)
  // Their callers will be looked for.
  if (called.length > 0) startListingPaths(source.snapshot)

  const isWholeTree = !source.changed && !selects && source.policy.snapshot === source.snapshot
  const scope = isWholeTree ? 'all' : pathsOf(entries.concat(beneath, called))
  const policy = await readPolicy(source.policy.snapshot, scope, options)

  return {
    policy,
    entries: narrowed(entries, policy.selection),
    affected: await withNewPolicy(beneath, policy, source, options),
    called: narrowed(called, policy.selection),
  }
}

/** `list` and `init` describe the repository, of which a built file is no part. */
async function listAll(snapshot: Snapshot, {describe}: CheckOptions): Promise<Entry[]> {
  const listed = await snapshot.list()
  if (!snapshot.workTree || describe) return listed

  const commands = await unlistedCommands(snapshot, listed)
  return commands.length > 0 ? listed.concat(commands) : listed
}

function narrowed(entries: Entry[], selects: CheckOptions['selects']): Entry[] {
  return selects ? entries.filter(({path}) => selects(path)) : entries
}

/** The untouched files in the folders whose policy files the change edits. */
async function beneathTouchedPolicy(source: Source, options: PolicyOptions): Promise<Entry[]> {
  const {snapshot, changed} = source
  const [nearestBase] = source.bases
  if (!changed || !nearestBase) return []

  const touched = touchedPolicy(source, nearestBase, options).filter(path =>
    isTouched(path, source),
  )
  if (touched.length === 0) return []

  const folders = new Set(touched.map(folderRuledBy))
  const untouched = without(await snapshot.list(), [changed])
  if (folders.has('')) return untouched

  const isRuled = folderTest(folders)
  return untouched.filter(({path}) => isRuled(path))
}

function folderRuledBy(policyPath: string): string {
  return NESTED_POLICY_NAMES.includes(nameOf(policyPath)) ? folderOf(policyPath) : ''
}

/** The entries that the policy selects, and of which it says something other than at each base. */
async function withNewPolicy(
  entries: Entry[],
  policy: Policy,
  source: Source,
  options: PolicyOptions,
): Promise<Entry[]> {
  if (entries.length === 0) return []
  const paths = pathsOf(entries)
  const oldPolicies = await Promise.all(
    source.bases.map(base => readOldPolicy(source, base, paths, options)),
  )

  const saidTheSame = (old: Policy | undefined, path: string): boolean => {
    if (!old?.selects(path)) return false
    return meaningOf(old.of(path)) === meaningOf(policy.of(path))
  }
  return entries.filter(
    ({path}) => policy.selects(path) && !oldPolicies.some(old => saidTheSame(old, path)),
  )
}

const meanings = new WeakMap<PathPolicy, string>()
type PolicyKey = keyof PathPolicy | keyof Attributes | keyof Origin
const LOCATION_KEYS: string[] = [
  'file',
  'line',
  'lastOrigin',
  'hasExemptions',
] satisfies PolicyKey[]

/** What a path's policy says, without where it says it. */
function meaningOf(policy: PathPolicy): string {
  return getOrCreate(meanings, policy, () => JSON.stringify(policy, withoutLocations))
}

function withoutLocations(key: string, value: unknown): unknown {
  // `text` is both the name of an attribute, and the text of a line.
  const isTextOfLine = key === 'text' && typeof value === 'string'
  return isTextOfLine || LOCATION_KEYS.includes(key) ? undefined : value
}

/** The entries whose path is in none of the `lists`. */
export function without(entries: Entry[], lists: Entry[][]): Entry[] {
  if (entries.length === 0) return entries
  const paths = new Set(lists.flatMap(pathsOf))
  return entries.filter(({path}) => !paths.has(path))
}
