// Turns a command's flags and paths into what a check needs: the files, the options, and how to repeat the run.
import {isAbsolute} from 'node:path'
import {configurationOf, POLICY_INPUTS, type PolicyInputs} from '../config/settings'
import type {Source} from '../git/snapshots/source'
import type {CheckOptions} from '../lint/check'
import {readSharedConfiguration} from '../lint/read-policy'
import type {Result} from '../lint/result'
import {shortId, type Invocation} from '../report/advice'
import {choose} from '../util/choice'
import {Failure} from '../util/errors'
import {pathsOf, typedGlob, withSlashes} from '../util/paths'
import {code, pathArgument, shellWord} from '../util/text'
import type {Flags} from './flags'
import {checkOutputFile, printNote, showProgress, startProgress} from './output'
import {
  noMatchText,
  readPathArguments,
  refuseOtherRepositories,
  resolveNamedPaths,
  selectionFilter,
} from './selection'
import {openSource} from './source'
import {existsOnDisk, findWorkspace, readUserFile, type Workspace} from './workspace'

/** With more paths than this, a suggested command names the files with findings instead. */
const MAX_REPEATED_PATHS = 8

export interface Request {
  workspace: Workspace
  source: Source
  /** One source for each commit, with `--each-commit`. */
  commits?: AsyncIterable<Source>
  options: CheckOptions
  invocation: Invocation
}

export async function openRequest(operands: string[], flags: Flags): Promise<Request> {
  checkCombination(flags)
  if (flags.output !== undefined) await checkOutputFile(flags.output)
  const overlay = configurationOf(policyInputs(flags), name =>
    name === 'eol' && flags.eol ? '--eol' : `--with ${name}`,
  )
  const path = flags.sharedConfig
  const shared =
    path === undefined ? undefined : await readSharedConfiguration({path, bytes: readUserFile(path)})
  const readsDisk = !flags.staged && flags.base === undefined && flags.rev === undefined
  const paths = await readPathArguments(
    operands,
    flags,
    readsDisk ? undefined : typed => pathsInSource(typed, flags),
  )
  startProgress()
  const workspace = await findWorkspace(paths, true)
  const {source, commits} = await openSource(workspace, flags)
  if (paths) await resolveNamedPaths(workspace, paths, source)
  const options: CheckOptions = {
    configuration: configurationFlag(flags, readsDisk),
    overlay,
    shared,
    selects: selectionFilter(workspace, flags),
    onlyNew: flags.onlyNew === undefined ? 'auto' : `${flags.onlyNew}`,
    progress: showProgress,
  }
  if (source.snapshot.isOnDisk) await refuseOtherRepositories(workspace, source, options, operands)
  return {workspace, source, commits, options, invocation: invocationOf(operands, flags, workspace, source)}
}

/** Returns the typed paths that exist in the commit or index being checked. */
async function pathsInSource(typed: string[], flags: Flags): Promise<string[]> {
  const workspace = await findWorkspace(typed, true)
  if (!workspace.repository) return []
  const found = new Set(
    pathsOf(await (await openSource(workspace, flags)).source.snapshot.find(workspace.named!)),
  )
  return typed.filter((_, at) => found.has(workspace.named![at]!))
}

function checkCombination(flags: Flags): void {
  const {staged, base, head, eachCommit, onlyNew, statistics, format = 'text', dryRun} = flags
  const chosen = ['staged', 'base', 'rev'].filter(name => name in flags).map(name => `--${name}`)
  if (chosen.length > 1)
    throw new Failure(
      `${chosen.join(' and ')} cannot be used together, since each says what to check`,
      'Keep one of them.',
    )
  const rangeFlag = head !== undefined ? '--head' : eachCommit ? '--each-commit' : undefined
  if (rangeFlag && base === undefined)
    throw new Failure(`${rangeFlag} needs a range of commits`, 'Add `--base REF`, such as `--base main`.')
  if (onlyNew && base === undefined && !staged)
    throw new Failure('--only-new needs something to compare with', 'Add `--base REF` or `--staged`.')
  if (statistics && (dryRun || !['text', 'concise', 'json'].includes(format)))
    throw new Failure(
      `--statistics cannot be used with ${dryRun ? '--dry-run' : `--format ${format}`}`,
      'Leave one of them out.',
    )
}

function policyInputs({eol, with: pairs = []}: Flags): PolicyInputs {
  const inputs: PolicyInputs = {}
  for (const pair of pairs) {
    // cmd.exe does not strip single quotes.
    const [name = '', ...value] = pair.replace(/^'(.*)'$/s, '$1').split('=')
    if (value.length === 0)
      throw new Failure(`--with has no value in ${code(pair)}`, 'Write it as `--with input=value`.')
    inputs[choose('the input of --with', name, POLICY_INPUTS)] = typedGlob(value.join('='))
  }
  if (eol === '') throw new Failure('--eol is empty', 'Give lf, crlf, keep or ignore.')
  return {...inputs, eol: eol ?? inputs.eol}
}

/** Reads `--config` from disk, or returns its path if it is to be read from the revision that holds the policy. */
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

function flagWords(name: string, values: string | string[] = []): string[] {
  return [values].flat().flatMap(value => [`--${name}`, shellWord(value)])
}

/** The flags and paths that a suggested command must repeat to get this run's verdict. */
function invocationOf(operands: string[], flags: Flags, {localPath}: Workspace, source: Source): Invocation {
  const {staged, base, onlyNew, config, policyRef, eol, include, exclude, ext, filesFrom, z} = flags
  const isRepeatable = filesFrom !== '-' && operands.length <= MAX_REPEATED_PATHS
  const bases = source.bases.map(({id}) => shortId(id))
  const found = source.change?.isStaged ? ['--staged'] : flagWords('base', bases)
  return {
    program: 'eolint',
    flags: [
      ...(staged ? ['--staged'] : flagWords('base', base)),
      ...flagWords('config', config),
      ...flagWords('shared-config', flags.sharedConfig),
      ...flagWords('policy-ref', policyRef),
      ...flagWords('eol', eol),
      ...flagWords('with', flags.with),
      ...(onlyNew === undefined ? [] : [onlyNew ? '--only-new' : '--no-only-new']),
    ],
    changeFlags: source.change && !staged && !base ? found : undefined,
    selection: isRepeatable
      ? [
          ...flagWords('include', include),
          ...flagWords('exclude', exclude),
          // PowerShell drops an empty argument.
          ...flagWords(
            'ext',
            ext?.map(list => list || "''"),
          ),
          ...flagWords('files-from', filesFrom),
          ...(z && filesFrom ? ['-z'] : []),
          ...operands.map(pathArgument),
        ]
      : undefined,
    localPath,
  }
}

export function countFiles({checked, skipped}: Result): number {
  return checked + skipped.length
}

/** A run that selects no file passes, and without this note would look like a clean result. */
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
      ? 'No file was checked: the setting `include`, `exclude` or `extensions` leaves them all out.'
      : noMatchText(operands, flags),
  )
}
