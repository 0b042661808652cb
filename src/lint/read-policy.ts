// Fetches the policy files that bear on some paths from a snapshot.
import {loadConfiguration, Policy} from '../config/policy'
import {
  ATTRIBUTES,
  checkPolicySize,
  CONFIGURATIONS,
  isPolicyPath,
  MANIFEST,
  MISNAMED_CONFIGURATIONS,
  NESTED_POLICY_NAMES,
  ROOT_POLICY_PATHS,
} from '../config/policy-file'
import type {PolicyFile} from '../config/policy-file'
import type {Configuration} from '../config/settings'
import type {Base, Entry, Snapshot, Source} from '../git/snapshots/source'
import {unique} from '../util/collections'
import {Failure} from '../util/errors'
import {LIMITS} from '../util/limits'
import {foldersAbove, nameOf} from '../util/paths'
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

/** On disk it finds those that git ignores too, since git and editors still obey them. */
export async function findPolicyFiles(
  snapshot: Snapshot,
  paths: string[],
  options: PolicyOptions,
): Promise<Entry[]> {
  const nested = [...foldersAbove(paths)].flatMap(folder => NESTED_POLICY_NAMES.map(name => folder + name))
  const named = typeof options.configuration === 'string' ? [options.configuration] : []
  const found = await snapshot.find(unique([...named, ...ROOT_POLICY_PATHS, ...nested]))
  return found.filter(({mode}) => mode !== 'submodule')
}

export async function readPolicy(
  snapshot: Snapshot,
  paths: string[],
  options: PolicyOptions,
): Promise<Policy> {
  const {configuration, overlay} = options
  const found = await findPolicyFiles(snapshot, paths, options)
  const chosen =
    configuration === undefined || typeof configuration === 'string'
      ? chooseConfiguration(found, configuration)
      : undefined
  const isAttributes = ({path}: Entry): boolean => nameOf(path) === ATTRIBUTES
  const elsewhere = snapshot.workTree?.attributeSource
  const wanted = found.filter(
    entry =>
      entry === chosen ||
      !(
        [...CONFIGURATIONS, ...MISNAMED_CONFIGURATIONS].includes(entry.path) ||
        (elsewhere && isAttributes(entry))
      ),
  )

  const files = await readFiles(snapshot, wanted)
  if (elsewhere)
    files.push(
      ...(await readFiles(elsewhere, (await findPolicyFiles(elsewhere, paths, {})).filter(isAttributes))),
    )
  return Policy.load({
    files: files.filter(({path}) => path !== chosen?.path),
    links: wanted.filter(({mode}) => mode === 'symlink').map(({path}) => path),
    configurationFile:
      typeof configuration === 'object' ? configuration : files.find(({path}) => path === chosen?.path),
    overlay,
    shared: options.shared,
    machine: snapshot.workTree?.settings,
    platformEnding: snapshot.isInGit ? undefined : process.platform === 'win32' ? 'crlf' : 'lf',
    ruleIds: RULE_IDS,
  })
}

async function readFiles(snapshot: Snapshot, entries: Entry[]): Promise<PolicyFile[]> {
  const files: PolicyFile[] = []
  await snapshot.read(
    entries.filter(({mode}) => mode !== 'symlink'),
    LIMITS.policyFileBytes,
    ({path}, bytes, size) => {
      if (bytes) files.push({path, bytes})
      else if (nameOf(path) !== MANIFEST) checkPolicySize(path, size, LIMITS.policyFileBytes)
    },
  )
  return files
}

/** The policy files that the change adds, edits or deletes, compared with one base. */
export function touchedPolicy({policy}: Source, {paths}: Base, {configuration}: PolicyOptions): string[] {
  return policy.isFixed ? [] : [...paths].filter(path => isPolicyPath(path) || path === configuration)
}

/** The change may be the one that repairs the policy, so an old configuration that cannot be read is left out. */
export async function readOldPolicy(
  {policy}: Source,
  base: Base,
  paths: string[],
  options: PolicyOptions,
): Promise<Policy | undefined> {
  for (const attempt of [options, {...options, configuration: false as const}]) {
    try {
      return await readPolicy(
        policy.isFixed ? policy.snapshot : (policy.before ?? base.snapshot),
        paths,
        attempt,
      )
    } catch (error) {
      if (!(error instanceof Failure)) throw error
    }
  }
  return undefined
}

function chooseConfiguration(found: Entry[], named: string | undefined): Entry | undefined {
  const [chosen, second] = found.filter(({path}) =>
    named === undefined ? CONFIGURATIONS.includes(path) : path === named,
  )
  const misnamed = found.find(({path}) => MISNAMED_CONFIGURATIONS.includes(path))
  if (second)
    throw new Failure(`there are two configurations, ${CONFIGURATIONS.join(' and ')}`, 'Keep one of them.')
  if (chosen?.mode === 'symlink') {
    throw new Failure(
      `${chosen.path} is a symlink, which eolint never reads through`,
      'Replace it with a copy of the file.',
    )
  }
  if (!chosen && named !== undefined) {
    throw new Failure(
      `the configuration ${code(named)} does not exist`,
      "Check the path, which starts at the repository's root.",
    )
  }
  if (!chosen && misnamed)
    throw new Failure(
      `${misnamed.path} is not a name that eolint reads`,
      `Rename it to ${CONFIGURATIONS[0]}.`,
    )
  return chosen
}
