// Configuration files on the runner: `shared-config`, and an absolute `config`. A contributor does not have them, so
// a command is suggested only where a second check shows that it makes the same fix without them.
import {readFileSync} from 'node:fs'
import {basename, isAbsolute, resolve} from 'node:path'
import {isDeepStrictEqual} from 'node:util'
import type {PolicyFile} from '../config/policy-file'
import {configurationOf, type PolicyInputs} from '../config/settings'
import {planRewrites} from '../fix/plan'
import type {Source} from '../git/snapshots/source'
import {checkIfReadable, type CheckOptions} from '../lint/check'
import {hasOwnFix} from '../lint/finding'
import {readSharedConfiguration} from '../lint/read-policy'
import type {Result} from '../lint/result'
import type {Invocation} from '../report/advice'
import {systemFailure} from '../util/errors'
import {code} from '../util/text'
import type {Inputs} from './inputs'

/** A relative `config` is read later, from the revision that holds the policy. */
export async function checkOptionsOf(inputs: Inputs): Promise<CheckOptions> {
  const {config, sharedConfig, overlay, onlyNew} = inputs
  // Findings cite the shared file by its name, since its folder on the runner means nothing to their reader.
  const shared = sharedConfig && {
    ...read('shared-config', sharedConfig),
    path: `shared ${basename(sharedConfig)}`,
  }
  return {
    configuration: config && isAbsolute(config) ? read('config', config) : config,
    shared: shared ? await readSharedConfiguration(shared) : undefined,
    overlay,
    onlyNew,
  }
}

function read(input: string, path: string): PolicyFile {
  try {
    return {path, bytes: readFileSync(resolve(process.env.GITHUB_WORKSPACE ?? '', path))}
  } catch (error) {
    throw systemFailure(`read ${code(path)}, which the ${input} input names`, error)
  }
}

/** What a contributor can pass to the command line in place of the files on the runner, and how far that goes. */
export async function withoutOutsideConfig(
  result: Result,
  source: Source,
  inputs: Inputs,
  options: CheckOptions,
): Promise<Pick<Inputs, 'config' | 'policy'> & Pick<Invocation, 'sameFixFor' | 'selection'>> {
  const config = typeof options.configuration === 'string' ? options.configuration : undefined
  if (config === inputs.config && !options.shared) return {config, policy: inputs.policy, selection: []}
  const policy = {...inputs.policy, ...commonSettings(result)}
  const paths = new Set(result.findings.flatMap(({fix, path}) => (fix ? (fix.paths ?? path) : [])))
  if (paths.size === 0 || inputs.eachCommit) return {config, policy, sameFixFor: new Set()}

  const local = {
    ...options,
    configuration: config,
    shared: undefined,
    overlay: configurationOf(policy, String),
  }
  const wanted = await fixesOf(result, source)
  const differences = async (selects?: CheckOptions['selects']): Promise<Set<string>> => {
    const made = await fixesOf(await checkIfReadable(source, {...local, selects}), source)
    const all = [...wanted.keys(), ...made.keys()]
    return new Set(all.filter(path => !isDeepStrictEqual(wanted.get(path), made.get(path))))
  }
  if ((await differences()).size === 0) return {config, policy, selection: [], sameFixFor: paths}
  const different = await differences(path => paths.has(path))
  // The lines for a `.gitattributes` cannot be traced to one file.
  const own = new Set(result.findings.filter(hasOwnFix).map(({path}) => path))
  const same = [...different].every(path => own.has(path)) ? [...paths] : []
  return {config, policy, sameFixFor: new Set(same.filter(path => !different.has(path)))}
}

/** The settings that have a flag, and the same value in every file to fix. */
function commonSettings({fixable}: Result): PolicyInputs {
  const names = ['eol', 'shebang-style', 'allowed-interpreters'] as const
  return Object.fromEntries(
    names.flatMap(name => {
      const [value, ...others] = new Set(fixable.map(({policy}) => policy.settings[name]?.toString()))
      return value && others.length === 0 ? [[name, value]] : []
    }),
  )
}

/** What each file becomes without the unsafe fixes, and with them. */
async function fixesOf(result: Result, {snapshot}: Source): Promise<Map<string, unknown[]>> {
  const fixes = new Map<string, unknown[]>()
  for (const unsafe of [false, true])
    for (const {path, mode, bytes} of (await planRewrites(result, snapshot, unsafe)).rewrites)
      fixes.set(path, [...(fixes.get(path) ?? []), unsafe, mode, bytes])
  return fixes
}
