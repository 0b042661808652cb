// Turns flags and paths into a source and the options for a check.
import {isAbsolute} from 'node:path'
import {configurationOf, POLICY_INPUTS, type PolicyInputs} from '../config/settings'
import {rangeSource, stagedSource, wholeSource, withPolicyOf} from '../git/change/sources'
import {provenMergeBase, readCommits} from '../git/history'
import {shallowCommits, type Repository} from '../git/repository'
import {CommitSnapshot} from '../git/snapshots/blobs'
import {pathsOf, type Source} from '../git/snapshots/source'
import type {CheckOptions} from '../lint/check'
import type {Result} from '../lint/result'
import type {Invocation} from '../report/advice'
import {choose} from '../util/choice'
import {Failure} from '../util/errors'
import {typedGlob, withSlashes} from '../util/paths'
import {code, pathArgument, shellWord} from '../util/text'
import type {Flags} from './flags'
import {printNote, showProgress, startProgress} from './output'
import {existsOnDisk, findWorkspace, readUserFile, type Workspace} from './workspace'

export interface Request {
  workspace: Workspace
  source: Source
  /** With `--each-commit`. */
  commits?: AsyncIterable<Source>
  options: CheckOptions
  invocation: Invocation
}

export async function openRequest(operands: string[], flags: Flags): Promise<Request> {
  checkCombination(flags)
  if (flags.output !== undefined) await (await import('./output')).checkOutputFile(flags.output)
  const overlay = configurationOf(policyInputs(flags), name =>
    name === 'eol' && flags.eol ? '--eol' : `--with ${name}`,
  )
  const readsDisk = !flags.staged && flags.base === undefined && flags.rev === undefined
  const naming =
    operands.length > 0 || flags.filesFrom !== undefined ? await import('./selection') : undefined
  const paths = await naming?.readPathArguments(
    operands,
    flags,
    readsDisk ? undefined : typed => knownAmong(typed, flags),
  )
  startProgress()
  const workspace = await findWorkspace(paths, true)
  const {source, commits} = await openSource(workspace, flags)
  if (paths) await naming!.resolveNamedPaths(workspace, paths, source)
  const isNarrowed = paths ?? flags.include ?? flags.exclude ?? flags.ext
  const options: CheckOptions = {
    configuration: configurationFlag(flags, readsDisk),
    overlay,
    selects: isNarrowed ? (await import('./selection')).selectionFilter(workspace, flags) : undefined,
    onlyNew: flags.onlyNew === undefined ? 'auto' : `${flags.onlyNew}`,
    progress: showProgress,
  }
  return {workspace, source, commits, options, invocation: invocationOf(operands, flags, workspace, source)}
}

async function knownAmong(typed: string[], flags: Flags): Promise<string[]> {
  const workspace = await findWorkspace(typed, true)
  if (!workspace.repository) return []
  const found = new Set(
    pathsOf(await (await openSource(workspace, flags)).source.snapshot.find(workspace.named!)),
  )
  return typed.filter((_, at) => found.has(workspace.named![at]!))
}

function checkCombination({staged, base, head, rev, eachCommit, onlyNew}: Flags): void {
  const chosen = [staged && '--staged', base !== undefined && '--base', rev !== undefined && '--rev'].filter(
    Boolean,
  )
  if (chosen.length > 1)
    throw new Failure(`${chosen.join(' and ')} each choose the files`, 'Give one of them.')
  const needy = head !== undefined ? '--head' : eachCommit ? '--each-commit' : undefined
  if (needy && base === undefined) throw new Failure(`${needy} needs a range`, 'Add `--base REF`.')
  if (onlyNew && base === undefined && !staged)
    throw new Failure('--only-new needs something to compare with', 'Add `--base REF` or `--staged`.')
}

function policyInputs({eol, with: pairs = []}: Flags): PolicyInputs {
  const inputs: PolicyInputs = {}
  for (const pair of pairs) {
    // cmd.exe passes single quotes on.
    const [name = '', ...value] = pair.replace(/^'(.*)'$/s, '$1').split('=')
    if (value.length === 0)
      throw new Failure(`--with has no value in ${code(pair)}`, 'Write it as `--with input=value`.')
    inputs[choose('the input of --with', name, POLICY_INPUTS)] = typedGlob(value.join('='))
  }
  if (eol === '') throw new Failure('--eol is empty', 'Give lf, crlf, keep or ignore.')
  return {...inputs, eol: eol ?? inputs.eol}
}

/** A file on disk, unless the policy comes from a revision and so may the file. */
function configurationFlag({config, policyRef}: Flags, readsDisk: boolean): CheckOptions['configuration'] {
  if (config === undefined) return undefined
  const couldBeInTree =
    !isAbsolute(config) &&
    !config.startsWith('..') &&
    (policyRef !== undefined || (!readsDisk && !existsOnDisk(config)))
  return couldBeInTree
    ? withSlashes(config).replace(/^\.\//, '')
    : {path: config, bytes: readUserFile(config)}
}

export async function openSource(
  workspace: Workspace,
  flags: Flags,
): Promise<Pick<Request, 'source' | 'commits'>> {
  const {base, head = 'HEAD', rev, policyRef, staged, eachCommit} = flags
  const names = [
    ...(base ?? []).map(name => ['--base', name]),
    ...Object.entries({'--head': base && head, '--rev': rev, '--policy-ref': policyRef}),
  ]
  const given = names.filter((pair): pair is [string, string] => pair[1] !== undefined)
  const {repository} = workspace
  const onDiskHere = async (): Promise<Source> => (await import('./source')).wholeDiskSource(workspace, flags)
  if (!repository) {
    const flag = staged ? '--staged' : given[0]?.[0]
    if (flag)
      throw new Failure(
        `${flag} needs git and a repository, and none was found here`,
        'Run it inside a repository with git installed, or leave the flag out to check the folder.',
      )
    return {source: await onDiskHere()}
  }

  const commits = await readCommits(
    repository.git,
    given.map(([, name]) => name),
  )
  const unknown = given.find((_, index) => !commits[index])
  if (unknown) throw await (await import('../git/missing-revision')).missingRevision(repository, ...unknown)
  const ids = new Map(given.map(([, name], index) => [name, commits[index]!.id]))
  const policyId = policyRef && ids.get(policyRef)
  const withPolicy = (source: Source): Source => withPolicyOf(repository, policyId, source)

  if (base !== undefined) {
    const [baseIds, headId] = [base.map(name => ids.get(name)!), ids.get(head)!]
    const bases = await Promise.all(
      base.map((name, at) =>
        findMergeBase(repository, baseIds[at]!, headId, `${code(name)} and ${code(head)}`),
      ),
    )
    return {
      source: withPolicy(await rangeSource(repository, headId, bases)),
      commits: eachCommit
        ? (await import('../git/change/sources')).eachCommitSources(repository, baseIds, headId, policyId)
        : undefined,
    }
  }
  if (rev !== undefined)
    return {source: withPolicy(wholeSource(new CommitSnapshot(repository, ids.get(rev)!)))}
  if (staged && repository.workTree) return {source: withPolicy(await stagedSource(repository))}
  return {source: withPolicy(await onDiskHere())}
}

async function findMergeBase(
  repository: Repository,
  base: string,
  head: string,
  both: string,
): Promise<string> {
  const shallow = shallowCommits(repository)
  const found = await provenMergeBase(repository.git, base, head, shallow)
  if (found) return found
  throw shallow.size > 0
    ? new Failure(
        `this clone is too shallow to show where ${both} parted`,
        'Run `git fetch --unshallow`, or fetch with a greater depth.',
      )
    : new Failure(
        `${both} have no commit in common`,
        'Check the refs, or use `--rev` to check a whole commit.',
      )
}

// The flags and paths of this run, as a suggested command has to repeat them.

const MOST_OPERANDS = 8

function spelt(name: string, values: string | string[] = []): string[] {
  return [values].flat().flatMap(value => [`--${name}`, shellWord(value)])
}

export function invocationOf(
  operands: string[],
  flags: Flags,
  {localPath}: Workspace,
  source: Source,
): Invocation {
  const {staged, base, onlyNew, config, policyRef, eol, include, exclude, ext, filesFrom, z} = flags
  const isRepeatable = filesFrom !== '-' && operands.length <= MOST_OPERANDS
  const bases = source.bases.map(({id}) => id.slice(0, 12))
  const found = source.change?.isStaged ? ['--staged'] : spelt('base', bases)
  return {
    program: 'eolint',
    flags: [
      ...(staged ? ['--staged'] : spelt('base', base)),
      ...spelt('config', config),
      ...spelt('policy-ref', policyRef),
      ...spelt('eol', eol),
      ...spelt('with', flags.with),
      ...(onlyNew === undefined ? [] : [onlyNew ? '--only-new' : '--no-only-new']),
    ],
    changeFlags: source.change && !staged && !base ? found : undefined,
    selection: isRepeatable
      ? [
          ...spelt('include', include),
          ...spelt('exclude', exclude),
          // PowerShell drops an empty argument.
          ...spelt(
            'ext',
            ext?.map(list => list || "''"),
          ),
          ...spelt('files-from', filesFrom),
          ...(z && filesFrom ? ['-z'] : []),
          ...operands.map(pathArgument),
        ]
      : undefined,
    localPath,
  }
}

// A selection that matches nothing passes, and would look like a clean result if nothing were said.

const MOST_PATHS = 3

export function countFiles({checked, skipped}: Result): number {
  return checked + skipped.length
}

export async function warnIfNoFiles(
  count: number,
  {source, options: {selects}}: Request,
  operands: string[],
  flags: Flags,
): Promise<void> {
  if (count > 0 || source.snapshot.unread?.length) return
  const chosen = (source.changed ?? (await source.snapshot.list())).filter(
    ({path}) => selects?.(path) ?? true,
  )
  // A tracked file may be gone from the disk.
  const isLeftOut = chosen.length > 0 && (await source.snapshot.find([chosen[0]!.path])).length > 0
  printNote(
    isLeftOut
      ? "No file is selected: the policy's `include`, `exclude` or `extensions` leaves them all out."
      : noMatchText(operands, flags),
  )
}

/** Gives the flags as they arrived, which shows what a shell has made of them. */
export function noMatchText(operands: string[], flags: Flags): string {
  const {staged, base, head, rev, include, exclude, ext, filesFrom} = flags
  const valued = Object.entries({base, head, rev, include, exclude, ext, 'files-from': filesFrom})
  const words = [
    ...(staged ? ['--staged'] : []),
    ...valued.flatMap(([name, values = []]) => [values].flat().map(value => `--${name} ${shellWord(value)}`)),
    ...operands.slice(0, MOST_PATHS).map(shellWord),
    ...(operands.length > MOST_PATHS ? ['…'] : []),
  ]
  return words.length > 0 ? `No file matches ${code(words.join(' '))}.` : 'There is no file here.'
}
