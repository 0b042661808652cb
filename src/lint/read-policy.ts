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
import type {Base, Entry, Snapshot, Source} from '../git/snapshots/source'
import {unique} from '../util/collections'
import type {Ending} from '../util/content'
import {Failure, ifFailure} from '../util/errors'
import {LIMITS} from '../util/limits'
import {foldersAbove, nameOf, pathsOf} from '../util/paths'
import {code} from '../util/text'
import {isNestedConfiguration, reportNestedConfigurations} from './nested-configuration'
import type {PolicyOptions, SharedConfiguration} from './options'
import {RULE_IDS} from './rules/ids'

/** The paths whose policy is wanted. `all` stands for every path in the snapshot. */
type Scope = string[] | 'all'

const PLATFORM_ENDING = (process.platform === 'win32' ? 'crlf' : 'lf') satisfies Ending

/** Findings cite the file by `file.path`, which need not be where it is. */
export async function readSharedConfiguration(
  file: PolicyFile,
  pathOnDisk: string,
): Promise<SharedConfiguration> {
  const configuration = await loadConfiguration(file, RULE_IDS)
  return {...configuration, pathOnDisk}
}

export async function readPolicy(
  snapshot: Snapshot,
  scope: Scope,
  options: PolicyOptions,
): Promise<Policy> {
  const {configuration, overlay, shared} = options
  const found = await findPolicyFiles(snapshot, scope, options)
  const chosen = chooseConfiguration(found, configuration)

  let inUse = found.filter(entry => entry === chosen || !hasConfigurationName(entry))
  const attributeSource = snapshot.workTree?.attributeSource
  if (attributeSource) inUse = inUse.filter(entry => entry === chosen || !isAttributes(entry))

  const files = await readFiles(snapshot, inUse)
  if (attributeSource) files.push(...(await readAttributesFiles(attributeSource, scope)))

  const chosenFile = files.find(({path}) => path === chosen?.path)
  const policy = await Policy.load({
    files: files.filter(file => file !== chosenFile),
    links: pathsOf(inUse.filter(({mode}) => mode === 'symlink')),
    configurationFile: typeof configuration === 'object' ? configuration : chosenFile,
    overlay,
    shared,
    machine: snapshot.workTree?.settings,
    platformEnding: snapshot.isInGit ? undefined : PLATFORM_ENDING,
    ruleIds: RULE_IDS,
    listPaths: async () => pathsOf(await snapshot.list()),
  })
  reportNestedConfigurations(policy, await nestedConfigurationsIn(snapshot, scope), options)
  return policy
}

async function nestedConfigurationsIn(snapshot: Snapshot, scope: Scope): Promise<string[]> {
  if (scope !== 'all') return scope.filter(isNestedConfiguration)

  const entries = await snapshot.list()
  return pathsOf(entries.filter(({path}) => isNestedConfiguration(path)))
}

/** What git and editors obey in a tree. */
export function readWithoutConfiguration(snapshot: Snapshot, paths: string[]): Promise<Policy> {
  return readPolicy(snapshot, paths, {configuration: false})
}

/** The change may be the one that repairs the policy, so an old configuration that cannot be read is left out. */
export async function readOldPolicy(
  {policy}: Source,
  base: Base,
  paths: string[],
  options: PolicyOptions,
): Promise<Policy | undefined> {
  const snapshot = policy.isFixed ? policy.snapshot : (policy.before ?? base.snapshot)
  const readIfValid = (attempt: PolicyOptions): Promise<Policy | undefined> =>
    readPolicy(snapshot, paths, attempt).catch(ifFailure(undefined))

  const whole = await readIfValid(options)
  return whole ?? readIfValid({...options, configuration: false})
}

/** The policy files that the change adds, edits or deletes, compared with one base. */
export function touchedPolicy({policy}: Source, base: Base, options: PolicyOptions): string[] {
  if (policy.isFixed) return []
  return [...base.paths].filter(path => isPolicyPath(path) || path === options.configuration)
}

export async function findPolicyFiles<Listed extends Entry>(
  snapshot: Snapshot<Listed>,
  scope: Scope,
  {configuration}: PolicyOptions,
): Promise<Listed[]> {
  const named = typeof configuration === 'string' ? [configuration] : []
  const nested = await nestedPathsIn(snapshot, scope)
  return findFiles(snapshot, [...named, ...ROOT_POLICY_PATHS, ...nested])
}

async function findFiles<Listed extends Entry>(
  snapshot: Snapshot<Listed>,
  paths: string[],
): Promise<Listed[]> {
  const found = await snapshot.find(unique(paths))
  return found.filter(({mode}) => mode !== 'submodule')
}

async function nestedPathsIn(snapshot: Snapshot, scope: Scope): Promise<string[]> {
  return scope === 'all' ? allNestedPaths(snapshot) : possibleNestedPaths(scope)
}

function possibleNestedPaths(paths: string[]): string[] {
  const folders = [...foldersAbove(paths)]
  return folders.flatMap(folder => NESTED_POLICY_NAMES.map(name => folder + name))
}

async function allNestedPaths(snapshot: Snapshot): Promise<string[]> {
  // Git and editors obey their files even if git ignores them.
  const onDisk = await snapshot.withNames?.([ATTRIBUTES, EDITORCONFIG])
  const names = onDisk ? [MANIFEST] : NESTED_POLICY_NAMES

  const entries = await snapshot.list()
  const listed = entries.filter(({path}) => names.includes(nameOf(path)))
  return pathsOf(listed).concat(onDisk ?? [])
}

function hasConfigurationName({path}: Entry): boolean {
  return CONFIGURATIONS.includes(path) || MISNAMED_CONFIGURATIONS.includes(path)
}

function isAttributes({path}: Entry): boolean {
  return nameOf(path) === ATTRIBUTES
}

export async function readAttributesFiles(snapshot: Snapshot, scope: Scope): Promise<PolicyFile[]> {
  const nested = await nestedPathsIn(snapshot, scope)
  const paths = nested.filter(path => nameOf(path) === ATTRIBUTES)
  return readFiles(snapshot, await findFiles(snapshot, paths))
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

/** The configuration to read from the snapshot, if it has one and the options give no other. */
function chooseConfiguration(
  found: Entry[],
  configuration: PolicyOptions['configuration'],
): Entry | undefined {
  if (configuration === false || typeof configuration === 'object') return undefined

  const names = configuration === undefined ? CONFIGURATIONS : [configuration]
  const [chosen, second] = found.filter(({path}) => names.includes(path))
  if (second) {
    throw new Failure(
      `there are two configurations, ${CONFIGURATIONS.join(' and ')}`,
      'Keep one of them.',
    )
  }
  if (chosen?.mode === 'symlink') {
    throw new Failure(
      `${chosen.path} is a symlink, which eolint never reads through`,
      'Replace it with a copy of the file.',
    )
  }
  if (chosen) return chosen

  if (configuration !== undefined) {
    throw new Failure(
      `the configuration ${code(configuration)} does not exist`,
      "Check the path, which starts at the repository's root.",
    )
  }
  const misnamed = found.find(({path}) => MISNAMED_CONFIGURATIONS.includes(path))
  if (misnamed) {
    throw new Failure(
      `${misnamed.path} is not a name that eolint reads`,
      `Rename it to ${CONFIGURATIONS[0]}.`,
    )
  }
  return undefined
}
