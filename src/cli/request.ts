// Turns a command's flags and paths into what a check needs: the files, the options, and how to repeat the run.
import {isAbsolute} from 'node:path'
import {configurationOf, FLAG_SETTINGS, POLICY_INPUTS, type PolicyInputs} from '../config/overlay'
import {isOfferedAs, SETTINGS} from '../config/setting-table'
import type {Configuration} from '../config/settings'
import type {CheckOptions} from '../lint/options'
import {readSharedConfiguration} from '../lint/read-policy'
import type {Invocation} from '../report/advice'
import {choose} from '../util/choice'
import {Failure} from '../util/errors'
import {keyedByPath, pathsOf, normaliseGlob, withSlashes} from '../util/paths'
import {code} from '../util/text'
import {ALL_FLAGS, type Flags} from './flags'
import {invocationOf} from './invocation'
import {refuseOtherRepositories} from './nested-repositories'
import {printNote} from './output'
import {readPathArguments} from './path-arguments'
import {showProgress, startProgress} from './progress'
import {noMatchText, resolveNamedPaths, selectionFilter} from './selection'
import {openSource, type OpenedSource} from './source'
import {existsOnDisk, findWorkspace, readUserFile, type Workspace} from './workspace'

export interface Request extends OpenedSource {
  operands: string[]
  flags: Flags
  workspace: Workspace
  options: CheckOptions
  invocation: Invocation
}

export async function openRequest(operands: string[], flags: Flags): Promise<Request> {
  checkCombination(flags)
  if (flags.output !== undefined) {
    const {checkOutputFile} = await import('./output-file')
    await checkOutputFile(flags.output)
  }
  const overlay = overlayOf(flags)
  const shared = await readSharedFlag(flags)
  const findInSource = readsDisk(flags)
    ? undefined
    : (typed: string[]) => pathsInSource(typed, flags)
  const paths = await readPathArguments(operands, flags, findInSource)

  startProgress()
  const workspace = await findWorkspace(paths, {usesGit: true})
  const {source, commits} = await openSource(workspace, flags)
  if (paths) await resolveNamedPaths(workspace, source)

  const options: CheckOptions = {
    configuration: readConfigFlag(flags),
    overlay,
    shared,
    selects: selectionFilter(flags, workspace.named),
    onlyNew: flags.onlyNew === undefined ? 'auto' : `${flags.onlyNew}`,
    progress: showProgress,
  }
  const invocation = invocationOf(operands, flags, workspace, source)
  const request = {operands, flags, workspace, source, commits, options, invocation}
  if (source.snapshot.isOnDisk) await refuseOtherRepositories(request)
  return request
}

function readsDisk({staged, uncommitted, base, rev}: Flags): boolean {
  if (uncommitted) return true
  return !staged && base === undefined && rev === undefined
}

/** Returns the typed paths that exist in the commit or index being checked. */
async function pathsInSource(paths: string[], flags: Flags): Promise<string[]> {
  const workspace = await findWorkspace(paths, {usesGit: true})
  if (!workspace.repository) return []

  const {source} = await openSource(workspace, flags)
  const entries = keyedByPath(await source.snapshot.find(pathsOf(workspace.pathArguments)))
  const found = workspace.pathArguments.filter(({path}) => entries.has(path))
  return found.map(({typed}) => typed)
}

function checkCombination(flags: Flags): void {
  refuseSeveral(['staged', 'base', 'rev'], flags)
  for (const key of ['staged', 'rev', 'head', 'eachCommit'] as const) {
    refuseSeveral([key, 'uncommitted'], flags)
  }

  if (flags.base === undefined) {
    if (flags.head !== undefined) throw needsRange('--head')
    if (flags.eachCommit) throw needsRange('--each-commit')
    if (flags.onlyNew && !flags.staged && !flags.uncommitted) {
      throw new Failure(
        '--only-new needs something to compare with',
        'Add `--base REF`, `--staged` or `--uncommitted`.',
      )
    }
  }

  if (flags.statistics) {
    const {format = 'text'} = flags
    if (flags.dryRun) throw notWithStatistics('--dry-run')
    if (!['text', 'concise', 'json'].includes(format)) throw notWithStatistics(`--format ${format}`)
  }
}

function refuseSeveral(keys: (keyof Flags)[], flags: Flags): void {
  const given = ALL_FLAGS.filter(({key}) => keys.includes(key) && key in flags)
  if (given.length < 2) return

  const names = given.map(({name}) => name).join(' and ')
  throw new Failure(
    `${names} cannot be used together, since each says what to check`,
    'Keep one of them.',
  )
}

function needsRange(flag: string): Failure {
  return new Failure(`${flag} needs a range of commits`, 'Add `--base REF`, such as `--base main`.')
}

function notWithStatistics(flag: string): Failure {
  return new Failure(`--statistics cannot be used with ${flag}`, 'Leave one of them out.')
}

/** The settings from `--with`, and from the flags of their own, which win. */
function overlayOf(flags: Flags): Configuration {
  const inputs = inputsOfWith(flags.with)
  for (const name of FLAG_SETTINGS) {
    const text = flags[name]
    if (text === '') {
      throw new Failure(`--${name} is empty`, `Give ${SETTINGS[name].kind.expected}.`)
    }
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
    inputs[name] = normaliseGlob(text.slice(equals + 1))
  }
  return inputs
}

async function readSharedFlag({sharedConfig: path}: Flags): Promise<CheckOptions['shared']> {
  if (path === undefined) return undefined
  return readSharedConfiguration({path, bytes: readUserFile(path)}, path)
}

/** Reads `--config` from disk, or returns its path if it is to be read from the revision that holds the policy. */
function readConfigFlag(flags: Flags): CheckOptions['configuration'] {
  const path = flags.config
  if (path === undefined) return undefined
  if (isInRevision(path, flags)) return withSlashes(path).replace(/^\.\//, '')
  return {path, bytes: readUserFile(path)}
}

function isInRevision(path: string, flags: Flags): boolean {
  if (isAbsolute(path) || path.startsWith('..')) return false
  if (flags.policyRef !== undefined) return true
  return !readsDisk(flags) && !existsOnDisk(path)
}

/** A run that selects no file passes, and without this note would look like a clean result. */
export async function warnIfNoFiles(count: number, request: Request): Promise<void> {
  if (count > 0 || request.source.snapshot.unread?.length) return

  if (await flagsSelectAnyFile(request)) {
    printNote(
      'No file was checked: the setting `include`, `exclude` or `extensions` leaves them all out.',
    )
  } else {
    printNote(noMatchText(request.operands, request.flags))
  }
}

async function flagsSelectAnyFile({source, options}: Request): Promise<boolean> {
  const entries = source.changed ?? (await source.snapshot.list())
  const selected = entries.find(({path}) => options.selects?.(path) ?? true)
  if (!selected) return false

  // A tracked file may be gone from the disk.
  const found = await source.snapshot.find([selected.path])
  return found.length > 0
}
