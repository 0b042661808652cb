// The command line with which a contributor gets the same result as the action. A contributor lacks the files on the
// runner, so with one of those a command is suggested only where a second check shows that it makes the same fix.
import {isDeepStrictEqual} from 'node:util'
import {commonInputs, configurationOf, flagsForInputs} from '../config/overlay'
import {planRewrites, type Rewrite} from '../fix/plan'
import {withBranchPoint, type Source} from '../git/snapshots/source'
import {checkIfReadable} from '../lint/check'
import {hasEdit} from '../lint/fixes'
import type {CheckOptions} from '../lint/options'
import type {Result} from '../lint/result'
import {flagWords, pathsToFix, type Invocation} from '../report/advice'
import type {Summary} from '../report/summary-parts'
import {addTo, unique} from '../util/collections'
import {pathsOf} from '../util/paths'
import {code, shellWord, shortId} from '../util/text'
import type {Inputs, Step} from './inputs'
import type {Revisions} from './revisions'
import {checkedBranch} from './summary'

export const PLAIN_INVOCATION: Invocation = {program: 'eolint', flags: [], localPath: path => path}

type Suggestion = Pick<Summary, 'invocation' | 'aboutCommand'>

/** What a contributor can pass to the command line in place of the files on the runner, and how far that goes. */
type LocalEquivalent = Pick<Inputs, 'config' | 'policy'> &
  Pick<Invocation, 'sameFixFor' | 'selection'>

/** What a file becomes, without the unsafe fixes or with them. */
type FixedFile = Pick<Rewrite, 'mode' | 'bytes'> & {unsafe: boolean}
type FixedFiles = Map<string, FixedFile[]>

export async function suggestedInvocation(
  step: Step,
  revisions: Revisions,
  result: Result,
): Promise<Suggestion> {
  const {context, inputs} = step
  const {foreignPolicy} = revisions
  let {source} = revisions
  if (result.findings.length > 0) source = await withBranchPoint(source)

  const {config, policy, sameFixFor, selection} = await localEquivalent(result, source, step)
  const isChange = source.change !== undefined
  const flags = flagWords({
    base: isChange ? source.bases.map(({id}) => shortId(id)) : undefined,
    'policy-ref': foreignPolicy && shortId(foreignPolicy.id),
    config,
    ...flagsForInputs(policy),
    'only-new': isChange && inputs.onlyNew === 'true',
    'no-only-new': isChange && inputs.onlyNew === 'false',
  })

  const {program, about} = programFor(context.serverUrl)
  const invocation: Invocation = {
    ...PLAIN_INVOCATION,
    program,
    flags,
    branch: checkedBranch(step),
    sameFixFor,
    selection,
    isUnsafe: inputs.unsafeFixes,
  }
  if (foreignPolicy) {
    // A contributor's clone has the merge base, but may lack the commit that holds the policy.
    const url = shellWord(context.repositoryUrl)
    invocation.preparation = `git fetch ${url} ${shellWord(foreignPolicy.fetchAs)}`
  }
  return {invocation, aboutCommand: about}
}

/** Always from the action's own repository: on npm, the name could be anyone's. */
function programFor(serverUrl: string): {program: string; about?: string} {
  const {GITHUB_ACTION_REPOSITORY: repository, GITHUB_ACTION_REF: ref} = process.env
  if (!repository) return {program: 'eolint'}

  const release = ref ? `${repository}#${ref}` : repository
  const fromGitHub = npxCommand(`github:${release}`)
  if (serverUrl === 'https://github.com') return {program: fromGitHub}

  // Another server may host the action or take it from github.com, and in the wrong place its name could be anyone's too.
  const fromServer = npxCommand(`git+${serverUrl}/${release}`)
  return {
    program: 'eolint',
    about: `If \`eolint\` is not installed, replace that word with ${code(fromServer)} if this server hosts ${code(repository)}, or else ${code(fromGitHub)}.`,
  }
}

function npxCommand(gitSource: string): string {
  // npm 12 refuses git sources without `--allow-git`.
  return `npx --yes --allow-git=root ${shellWord(gitSource)}`
}

async function localEquivalent(
  result: Result,
  source: Source,
  {inputs, options}: Step,
): Promise<LocalEquivalent> {
  const config = typeof options.configuration === 'string' ? options.configuration : undefined
  const usesRunnerFiles = config !== inputs.config || options.shared !== undefined
  if (!usesRunnerFiles) return {config, policy: inputs.policy, selection: []}

  const settings = result.fixable.map(file => file.policy.settings)
  const policy = {...inputs.policy, ...commonInputs(settings)}
  const paths = new Set(result.findings.flatMap(pathsToFix))
  if (paths.size === 0 || inputs.eachCommit) return {config, policy, sameFixFor: new Set()}

  const local: CheckOptions = {
    ...options,
    configuration: config,
    shared: undefined,
    overlay: configurationOf(policy, String),
    selects: undefined,
  }
  const expected = await fixedFilesOf(result, source)
  const amongAll = await pathsFixedDifferently(expected, source, local)
  if (amongAll.length === 0) return {config, policy, selection: [], sameFixFor: paths}

  const narrowed: CheckOptions = {...local, selects: path => paths.has(path)}
  const amongNamed = await pathsFixedDifferently(expected, source, narrowed)
  // The lines for a `.gitattributes` cannot be traced to one file.
  const edited = new Set(pathsOf(result.findings.filter(hasEdit)))
  if (amongNamed.some(path => !edited.has(path))) return {config, policy, sameFixFor: new Set()}

  for (const path of amongNamed) paths.delete(path)
  return {config, policy, sameFixFor: paths}
}

async function pathsFixedDifferently(
  expected: FixedFiles,
  source: Source,
  options: CheckOptions,
): Promise<string[]> {
  const result = await checkIfReadable(source, options)
  const actual = await fixedFilesOf(result, source)
  const paths = unique([...expected.keys(), ...actual.keys()])
  return paths.filter(path => !isDeepStrictEqual(expected.get(path), actual.get(path)))
}

async function fixedFilesOf(result: Result, {snapshot}: Source): Promise<FixedFiles> {
  const files: FixedFiles = new Map()
  for (const unsafe of [false, true]) {
    const {rewrites} = await planRewrites(result, snapshot, {unsafe})
    for (const {path, mode, bytes} of rewrites) addTo(files, path, {unsafe, mode, bytes})
  }
  return files
}
