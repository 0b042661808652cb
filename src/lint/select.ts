// Chooses the files to check, and reads their policy.
import type {PathPolicy} from '../config/path-policy'
import type {Policy} from '../config/policy'
import {NESTED_POLICY_NAMES} from '../config/policy-file'
import {isTouched, type Entry, type Source} from '../git/snapshots/source'
import {getOrCreate} from '../util/collections'
import {folderOf, nameOf, nearestAmong, pathsOf} from '../util/paths'
import type {BaselineOptions} from './context/baseline'
import {mayFailCall} from './context/callers'
import {readOldPolicy, readPolicy, touchedPolicy, type PolicyOptions} from './read-policy'

export interface SelectOptions extends BaselineOptions {
  /** Narrows the selection further than the configuration does. */
  selects?: (path: string) => boolean
}

interface Selected {
  policy: Policy
  entries: Entry[]
  /** Untouched files of which a changed policy file now says something else. */
  reached: Entry[]
  /** The files, touched or not, that only a call may give a finding. */
  called: Entry[]
}

export async function select(source: Source, options: SelectOptions): Promise<Selected> {
  const narrow = (entries: Entry[], selects?: (path: string) => boolean): Entry[] =>
    selects ? entries.filter(({path}) => selects(path)) : entries
  const own = narrow(source.changed ?? (await source.snapshot.list()), options.selects)
  const beneath = narrow(await beneathTouchedPolicy(source, options), options.selects)
  const called =
    options.onlyNew === 'false' ? [] : narrow(await mayFailCall(source), options.selects)
  const isWhole = !source.changed && !options.selects && source.policy.snapshot === source.snapshot
  const scope = isWhole ? 'all' : pathsOf(own.concat(beneath, called))
  const policy = await readPolicy(source.policy.snapshot, scope, options)

  const bases = beneath.length > 0 ? source.bases : []
  const olds = await Promise.all(
    bases.map(base => readOldPolicy(source, base, pathsOf(beneath), options)),
  )
  const isReached = (path: string): boolean =>
    policy.selects(path) &&
    olds.every(old => !old?.selects(path) || meaningOf(old.of(path)) !== meaningOf(policy.of(path)))
  const [entries, reached] = [narrow(own, policy.selection), narrow(beneath, isReached)]
  return {policy, entries, reached, called: narrow(called, policy.selection)}
}

async function beneathTouchedPolicy(source: Source, options: PolicyOptions): Promise<Entry[]> {
  const {snapshot, changed, bases} = source
  if (!changed || bases.length === 0) return []
  const touched = touchedPolicy(source, bases[0]!, options).filter(path => isTouched(path, source))
  if (touched.length === 0) return []
  const folders = new Set(
    touched.map(path => (NESTED_POLICY_NAMES.includes(nameOf(path)) ? folderOf(path) : '')),
  )
  const isBeneath = ({path}: Entry): boolean =>
    folders.has('') || nearestAmong(folders, folderOf(path)) !== ''
  return without(await snapshot.list(), changed).filter(isBeneath)
}

const meanings = new WeakMap<PathPolicy, string>()

/** What a path's policy says, without where it says it. */
function meaningOf(policy: PathPolicy): string {
  const isPlace = (key: string, value: unknown): boolean =>
    ['file', 'line', 'last', 'hasExemptions'].includes(key) ||
    (key === 'text' && typeof value === 'string')
  const spell = (): string =>
    JSON.stringify(policy, (key, value) => (isPlace(key, value) ? undefined : value))
  return getOrCreate(meanings, policy, spell)
}

export function without(entries: Entry[], others: Entry[]): Entry[] {
  const paths = new Set(pathsOf(others))
  return entries.filter(({path}) => !paths.has(path))
}
