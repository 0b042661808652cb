// Fetches the policy files that bear on some paths from a snapshot.
import {loadConfiguration, Policy} from '../config/policy'
import {
  ATTRIBUTES,
  checkPolicySize,
  CONFIGURATIONS,
  EDITORCONFIG,
  isPolicyPath,
  MANIFEST,
  MISNAMED_CONFIGURATIONS,
  NESTED_POLICY_NAMES,
  ROOT_POLICY_PATHS,
  type PolicyFile,
} from '../config/policy-file'
import type {Configuration} from '../config/settings'
import type {Base, Entry, Snapshot, Source} from '../git/snapshots/source'
import {unique} from '../util/collections'
import {Failure, ifFailure} from '../util/errors'
import {LIMITS} from '../util/limits'
import {foldersAbove, nameOf, pathsOf} from '../util/paths'
import {code} from '../util/text'
import {RULE_IDS} from './rules'

export interface PolicyOptions {
  /** A file that was already read, or a path in the revision that holds the policy, or `false` for none. */
  configuration?: PolicyFile | string | false
  /** From flags or inputs. */
  overlay?: Configuration
  /** From `readSharedConfiguration`. Everything else is layered on it. */
  shared?: Configuration
}

export function readSharedConfiguration(file: PolicyFile): Promise<Configuration> {
  return loadConfiguration(file, RULE_IDS)
}

/** The paths whose policy is wanted. `all` stands for every path in the snapshot. */
type Scope = string[] | 'all'

export async function findPolicyFiles(
  from: Snapshot,
  scope: Scope,
  options: PolicyOptions,
): Promise<Entry[]> {
  const named = typeof options.configuration === 'string' ? [options.configuration] : []
  const found = await from.find(
    unique([...named, ...ROOT_POLICY_PATHS, ...(await nestedPaths(from, scope))]),
  )
  return found.filter(({mode}) => mode !== 'submodule')
}

async function nestedPaths(from: Snapshot, scope: Scope): Promise<string[]> {
  if (scope !== 'all') {
    return [...foldersAbove(scope)].flatMap(folder =>
      NESTED_POLICY_NAMES.map(name => folder + name),
    )
  }
  // Git and editors obey their files even if git ignores them.
  const onDisk = await from.withNames?.([ATTRIBUTES, EDITORCONFIG])
  const names = onDisk ? [MANIFEST] : NESTED_POLICY_NAMES
  return pathsOf((await from.list()).filter(({path}) => names.includes(nameOf(path)))).concat(
    onDisk ?? [],
  )
}

export async function readPolicy(
  from: Snapshot,
  scope: Scope,
  options: PolicyOptions,
): Promise<Policy> {
  const {configuration, overlay, shared} = options
  const found = await findPolicyFiles(from, scope, options)
  const isGiven = configuration === false || typeof configuration === 'object'
  const chosen = isGiven ? undefined : chooseConfiguration(found, configuration)
  const isAttributes = ({path}: Entry): boolean => nameOf(path) === ATTRIBUTES
  const elsewhere = from.workTree?.attributeSource
  const isUnused = (entry: Entry): unknown =>
    [...CONFIGURATIONS, ...MISNAMED_CONFIGURATIONS].includes(entry.path) ||
    (elsewhere && isAttributes(entry))
  const wanted = found.filter(entry => entry === chosen || !isUnused(entry))

  const files = await readFiles(from, wanted)
  const attributes = elsewhere
    ? (await findPolicyFiles(elsewhere, scope, {})).filter(isAttributes)
    : []
  if (elsewhere) files.push(...(await readFiles(elsewhere, attributes)))
  return Policy.load({
    files: files.filter(({path}) => path !== chosen?.path),
    links: pathsOf(wanted.filter(({mode}) => mode === 'symlink')),
    configurationFile: isGiven
      ? configuration || undefined
      : files.find(({path}) => path === chosen?.path),
    overlay,
    shared,
    machine: from.workTree?.settings,
    platformEnding: from.isInGit ? undefined : process.platform === 'win32' ? 'crlf' : 'lf',
    ruleIds: RULE_IDS,
  })
}

/** What git and editors obey in a tree. */
export function readWithoutConfiguration(snapshot: Snapshot, paths: string[]): Promise<Policy> {
  return readPolicy(snapshot, paths, {configuration: false})
}

async function readFiles(snapshot: Snapshot, entries: Entry[]): Promise<PolicyFile[]> {
  const files: PolicyFile[] = []
  const regular = entries.filter(({mode}) => mode !== 'symlink')
  await snapshot.read(regular, LIMITS.policyFileBytes, ({path}, bytes, size) => {
    if (bytes) files.push({path, bytes})
    else if (nameOf(path) !== MANIFEST) checkPolicySize(path, size, LIMITS.policyFileBytes)
  })
  return files
}

/** The policy files that the change adds, edits or deletes, compared with one base. */
export function touchedPolicy(
  {policy}: Source,
  {paths}: Base,
  {configuration}: PolicyOptions,
): string[] {
  return policy.isFixed
    ? []
    : [...paths].filter(path => isPolicyPath(path) || path === configuration)
}

/** The change may be the one that repairs the policy, so an old configuration that cannot be read is left out. */
export async function readOldPolicy(
  {policy}: Source,
  base: Base,
  paths: string[],
  options: PolicyOptions,
): Promise<Policy | undefined> {
  const snapshot = policy.isFixed ? policy.snapshot : (policy.before ?? base.snapshot)
  const read = (attempt: PolicyOptions): Promise<Policy | undefined> =>
    readPolicy(snapshot, paths, attempt).catch(ifFailure(undefined))
  return (await read(options)) ?? read({...options, configuration: false})
}

function chooseConfiguration(found: Entry[], named: string | undefined): Entry | undefined {
  const names = named === undefined ? CONFIGURATIONS : [named]
  const [chosen, second] = found.filter(({path}) => names.includes(path))
  if (second) {
    throw new Failure(
      `there are two configurations, ${CONFIGURATIONS.join(' and ')}`,
      'Keep one of them.',
    )
  }
  if (chosen?.mode === 'symlink') {
    const problem = `${chosen.path} is a symlink, which eolint never reads through`
    throw new Failure(problem, 'Replace it with a copy of the file.')
  }
  if (chosen) return chosen
  const remedy = "Check the path, which starts at the repository's root."
  if (named !== undefined) {
    throw new Failure(`the configuration ${code(named)} does not exist`, remedy)
  }
  const misnamed = found.find(({path}) => MISNAMED_CONFIGURATIONS.includes(path))?.path
  if (!misnamed) return undefined
  throw new Failure(
    `${misnamed} is not a name that eolint reads`,
    `Rename it to ${CONFIGURATIONS[0]}.`,
  )
}
