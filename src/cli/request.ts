// Turns a command's flags and paths into what a check needs: the files, the options, and how to repeat the run.
import {isAbsolute} from 'node:path'
import {configurationOf, FLAG_SETTINGS, POLICY_INPUTS, type PolicyInputs} from '../config/overlay'
import {isOfferedAs, SETTINGS} from '../config/setting-table'
import type {Configuration} from '../config/settings'
import type {CheckOptions} from '../lint/check'
import {readSharedConfiguration} from '../lint/read-policy'
import type {Invocation} from '../report/advice'
import {choose} from '../util/choice'
import {Failure} from '../util/errors'
import {keyedByPath, typedGlob, withSlashes} from '../util/paths'
import {code} from '../util/text'
import type {Flags} from './flags'
import {invocationOf} from './invocation'
import {checkOutputFile, printNote, showProgress, startProgress} from './output'
import {
  noMatchText,
  readPathArguments,
  refuseOtherRepositories,
  resolveNamedPaths,
  selectionFilter,
} from './selection'
import {openSource, type Opened} from './source'
import {existsOnDisk, findWorkspace, readUserFile, type Workspace} from './workspace'

export interface Request extends Opened {
  operands: string[]
  flags: Flags
  workspace: Workspace
  options: CheckOptions
  invocation: Invocation
}

export async function openRequest(operands: string[], flags: Flags): Promise<Request> {
  checkCombination(flags)
  if (flags.output !== undefined) await checkOutputFile(flags.output)
  const overlay = overlayOf(flags)
  const path = flags.sharedConfig
  const shared =
    path === undefined
      ? undefined
      : await readSharedConfiguration({path, bytes: readUserFile(path)})
  const readsDisk = !flags.staged && flags.base === undefined && flags.rev === undefined
  const findInSource = readsDisk ? undefined : (typed: string[]) => pathsInSource(typed, flags)
  const paths = await readPathArguments(operands, flags, findInSource)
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
  const invocation = invocationOf(operands, flags, workspace, source)
  const request = {operands, flags, workspace, source, commits, options, invocation}
  if (source.snapshot.isOnDisk) await refuseOtherRepositories(request)
  return request
}

/** Returns the typed paths that exist in the commit or index being checked. */
async function pathsInSource(typed: string[], flags: Flags): Promise<string[]> {
  const workspace = await findWorkspace(typed, true)
  if (!workspace.repository) return []
  const {source} = await openSource(workspace, flags)
  const found = keyedByPath(await source.snapshot.find(workspace.named!))
  return typed.filter((_, at) => found.has(workspace.named![at]!))
}

function checkCombination(flags: Flags): void {
  const {staged, base, head, eachCommit, onlyNew, statistics, format = 'text', dryRun} = flags
  const chosen = ['staged', 'base', 'rev'].filter(name => name in flags).map(name => `--${name}`)
  const together = `${chosen.join(' and ')} cannot be used together, since each says what to check`
  if (chosen.length > 1) throw new Failure(together, 'Keep one of them.')
  const rangeFlag = head !== undefined ? '--head' : eachCommit ? '--each-commit' : undefined
  if (rangeFlag && base === undefined) {
    throw new Failure(
      `${rangeFlag} needs a range of commits`,
      'Add `--base REF`, such as `--base main`.',
    )
  }
  if (onlyNew && base === undefined && !staged) {
    throw new Failure(
      '--only-new needs something to compare with',
      'Add `--base REF` or `--staged`.',
    )
  }
  const clash = dryRun
    ? '--dry-run'
    : !['text', 'concise', 'json'].includes(format) && `--format ${format}`
  if (statistics && clash) {
    throw new Failure(`--statistics cannot be used with ${clash}`, 'Leave one of them out.')
  }
}

/** The settings from `--with`, and from the flags of their own, which win. */
function overlayOf(flags: Flags): Configuration {
  const inputs = inputsOfWith(flags.with)
  for (const name of FLAG_SETTINGS) {
    const text = flags[name]
    if (text === '')
      throw new Failure(`--${name} is empty`, `Give ${SETTINGS[name].kind.expected}.`)
    if (text !== undefined) inputs[name] = text
  }

  return configurationOf(inputs, name => {
    const isFromFlag = isOfferedAs(name, 'flag') && flags[name] !== undefined
    return isFromFlag ? `--${name}` : `--with ${name}`
  })
}

function inputsOfWith(pairs: string[] = []): PolicyInputs {
  const inputs: PolicyInputs = {}
  for (const pair of pairs) {
    // cmd.exe does not strip single quotes.
    const text = pair.replace(/^'(.*)'$/s, '$1')
    const equals = text.indexOf('=')
    if (equals < 0) {
      throw new Failure(`--with has no value in ${code(pair)}`, 'Write it as `--with input=value`.')
    }

    const name = choose('the input of --with', text.slice(0, equals), POLICY_INPUTS)
    inputs[name] = typedGlob(text.slice(equals + 1))
  }
  return inputs
}

/** Reads `--config` from disk, or returns its path if it is to be read from the revision that holds the policy. */
function configurationFlag(
  {config, policyRef}: Flags,
  readsDisk: boolean,
): CheckOptions['configuration'] {
  if (config === undefined) return undefined
  const isInRevision = policyRef !== undefined || (!readsDisk && !existsOnDisk(config))
  if (isInRevision && !isAbsolute(config) && !config.startsWith('..')) {
    return withSlashes(config).replace(/^\.\//, '')
  }
  return {path: config, bytes: readUserFile(config)}
}

/** A run that selects no file passes, and without this note would look like a clean result. */
export async function warnIfNoFiles(count: number, request: Request): Promise<void> {
  const {source, options, operands, flags} = request
  if (count > 0 || source.snapshot.unread?.length) return
  const chosen = (source.changed ?? (await source.snapshot.list())).find(
    ({path}) => options.selects?.(path) ?? true,
  )
  // A tracked file may be gone from the disk.
  const isLeftOut = chosen && (await source.snapshot.find([chosen.path])).length > 0
  const leftOut =
    'No file was checked: the setting `include`, `exclude` or `extensions` leaves them all out.'
  printNote(isLeftOut ? leftOut : noMatchText(operands, flags))
}
