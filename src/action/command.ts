// The command line with which a contributor gets the same result as the action. A contributor lacks the files on the
// runner, so with one of those a command is suggested only where a second check shows that it makes the same fix.
import {isDeepStrictEqual} from 'node:util'
import {commonInputs, configurationOf, flagsForInputs} from '../config/overlay'
import {planRewrites} from '../fix/plan'
import {withBranchPoint, type Source} from '../git/snapshots/source'
import {checkIfReadable, type CheckOptions} from '../lint/check'
import {hasEdit} from '../lint/fixes'
import type {Result} from '../lint/result'
import {flagWords, pathsToFix, shortId, type Invocation} from '../report/advice'
import type {Summary} from '../report/summary'
import {addTo} from '../util/collections'
import {pathsOf} from '../util/paths'
import {code, shellWord} from '../util/text'
import type {Inputs, Step} from './inputs'
import type {Revisions} from './revisions'

export const PLAIN_INVOCATION: Invocation = {program: 'eolint', flags: [], localPath: path => path}

type Suggestion = Pick<Summary, 'invocation' | 'aboutCommand'>

export async function suggestedInvocation(
  step: Step,
  revisions: Revisions,
  result: Result,
): Promise<Suggestion> {
  const {context, inputs} = step
  const {foreignPolicy} = revisions
  const source =
    result.findings.length > 0 ? await withBranchPoint(revisions.source) : revisions.source
  const {config, policy, ...reach} = await withoutOutsideConfig(result, source, step)
  const flags = flagWords({
    base: source.change && source.bases.map(({id}) => shortId(id)),
    'policy-ref': foreignPolicy && shortId(foreignPolicy.id),
    config,
    ...flagsForInputs(policy),
    'only-new': source.change && inputs.onlyNew === 'true',
    'no-only-new': source.change && inputs.onlyNew === 'false',
  })
  // A contributor's clone has the merge base, but may lack the commit that holds the policy.
  const preparation =
    foreignPolicy &&
    `git fetch ${shellWord(context.repositoryUrl)} ${shellWord(foreignPolicy.fetchAs)}`
  const [program, aboutCommand] = programFor(context.serverUrl)
  const invocation = {
    ...PLAIN_INVOCATION,
    program,
    preparation,
    flags,
    ...reach,
    isUnsafe: inputs.unsafeFixes,
  }
  return {invocation, aboutCommand}
}

/** Always from the action's own repository: on npm, the name could be anyone's. */
function programFor(serverUrl: string): [program: string, about?: string] {
  const {GITHUB_ACTION_REPOSITORY: repository, GITHUB_ACTION_REF: ref} = process.env
  if (!repository) return ['eolint']
  // npm 12 refuses git sources without `--allow-git`.
  const npx = (host: string): string =>
    `npx --yes --allow-git=root ${shellWord(`${host}${repository}${ref ? `#${ref}` : ''}`)}`
  if (serverUrl === 'https://github.com') return [npx('github:')]
  // Another server may host the action or take it from github.com, and in the wrong place its name could be anyone's too.
  const [here, there] = [npx(`git+${serverUrl}/`), npx('github:')].map(code)
  const about = `If \`eolint\` is not installed, replace that word with ${here} if this server hosts ${code(repository)}, or else ${there}.`
  return ['eolint', about]
}

type Reach = Pick<Inputs, 'config' | 'policy'> & Pick<Invocation, 'sameFixFor' | 'selection'>

/** What a contributor can pass to the command line in place of the files on the runner, and how far that goes. */
async function withoutOutsideConfig(
  result: Result,
  source: Source,
  {inputs, options}: Step,
): Promise<Reach> {
  const config = typeof options.configuration === 'string' ? options.configuration : undefined
  if (config === inputs.config && !options.shared) {
    return {config, policy: inputs.policy, selection: []}
  }
  const settings = result.fixable.map(file => file.policy.settings)
  const policy = {...inputs.policy, ...commonInputs(settings)}
  const paths = new Set(result.findings.flatMap(pathsToFix))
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
  const own = new Set(pathsOf(result.findings.filter(hasEdit)))
  const same = [...different].every(path => own.has(path)) ? [...paths] : []
  return {config, policy, sameFixFor: new Set(same.filter(path => !different.has(path)))}
}

/** What each file becomes without the unsafe fixes, and with them. */
async function fixesOf(result: Result, {snapshot}: Source): Promise<Map<string, unknown[]>> {
  const fixes = new Map<string, unknown[]>()
  for (const unsafe of [false, true]) {
    for (const {path, mode, bytes} of (await planRewrites(result, snapshot, {unsafe})).rewrites) {
      addTo(fixes, path, [unsafe, mode, bytes])
    }
  }
  return fixes
}
