// `eolint allow`: adds overrides to the configuration, so that files are accepted as they are.
import {basename, dirname, relative, resolve} from 'node:path'
import {amended, amendmentFor, type Amendment} from '../config/eolint-yml/amend'
import {flowItems, overrideLines} from '../config/eolint-yml/override-text'
import {CONFIGURATIONS, type PolicyFile} from '../config/policy-file'
import type {NewOverride} from '../config/settings'
import {writeIfUnchanged} from '../fix/write-file'
import type {IndexEntry} from '../git/listings'
import {IndexSnapshot} from '../git/snapshots/blobs'
import {readAll, type Source} from '../git/snapshots/source'
import type {NotAllowable} from '../lint/adjust'
import {allowancesFor, endingOfNewFile, overridesFor} from '../lint/allow'
import {check} from '../lint/check'
import type {FileContext} from '../lint/file-context'
import type {Finding} from '../lint/finding'
import type {CheckOptions} from '../lint/options'
import {readPolicy} from '../lint/read-policy'
import {adviceText, fixCommand, remedyText, type Invocation} from '../report/advice'
import {ENDING_TEXT} from '../util/content'
import {Failure} from '../util/errors'
import {formatSize, LIMITS} from '../util/limits'
import {commonFolder, isWithin, withSlashes} from '../util/paths'
import {capitalised, code, counted, visible} from '../util/text'
import type {Flags} from './flags'
import {print, printFailures} from './output'
import {openRequest, type Request} from './request'
import {sourceOnDisk} from './source'
import {
  existsOnDisk,
  nothingWritten,
  readUserFile,
  requireWorkTree,
  trackedButAbsent,
  type Workspace,
} from './workspace'

const NEW_CONFIGURATION = '.eolint.yml'

/** The configuration file to amend. `path` is relative to `root`. */
interface Target extends PolicyFile {
  root: string
  /** As a message names it. */
  name: string
  isNew: boolean
  isInTree: boolean
}

export async function runAllow(operands: string[], flags: Flags): Promise<number> {
  if (operands.length === 0 && flags.filesFrom === undefined) {
    throw new Failure('no file is named', 'Name the files to accept as they are, or their folder.')
  }

  const request = await openRequest(operands, flags)
  const {workspace, invocation} = request
  const target = findTarget(workspace, flags)
  const tracked = await findInIndex(target, workspace)
  if (target.isNew) await refuseSecondConfiguration(tracked, request.source)

  // As `fix` does, look at the branch's files as they are on disk.
  const isCheckedOut = flags.base !== undefined && !flags.head
  const source = isCheckedOut ? await sourceOnDisk(request.source, workspace) : request.source
  const options: CheckOptions = {...request.options, configuration: target.isNew ? false : target}
  const {faulty} = await check(source, options)
  const allowances = allowancesFor(faulty)

  const failures = [...(source.snapshot.unread ?? [])]
  for (const [file, allowance] of allowances) {
    if (!('settings' in allowance)) failures.push(refusal(allowance, file, invocation))
  }
  if (printFailures(failures)) return 2

  const overrides = overridesFor(allowances)
  if (overrides.length === 0) {
    const under = target.isNew ? '' : ` under ${target.name} as it is on disk`
    await print(`There is nothing to allow: these files have no problems${under}.\n`)
    return 0
  }

  const amendment = amendmentFor(target, overrides)
  if (!amendment) throw cannotAmend(target, overrides)

  const bytes = amended(target, amendment, await endingFor(target, source, options))
  if (bytes.length > LIMITS.configurationBytes) throw tooManyFiles(target, overrides)

  const isStaged = flags.staged === true && (await isSafeToStage(target, tracked, source))
  write(target, bytes)
  if (isStaged) await workspace.repository?.git.run(['update-index', '--add', '--', target.path])

  const count = counted(overrides.flatMap(({paths}) => paths).length, 'file')
  const next = nextStep(target, request, {isStaged})
  await print(`${addedText(amendment)}\nAllowed ${count} in ${target.name}.${next}\n`)
  return 0
}

async function findInIndex(
  target: Target,
  {repository}: Workspace,
): Promise<IndexEntry | undefined> {
  if (!repository) return undefined

  const paths = target.isNew ? CONFIGURATIONS : [target.path]
  const [entry] = await new IndexSnapshot(repository).find(paths)
  return entry
}

/** The line ending to use if the file has none yet. */
async function endingFor({path}: Target, source: Source, options: CheckOptions): Promise<string> {
  const policy = await readPolicy(source.policy.snapshot, [path], options)
  const ending = endingOfNewFile(path, policy.of(path), source.snapshot)
  return ENDING_TEXT[ending]
}

function write(target: Target, bytes: Buffer): void {
  const before = target.isNew ? undefined : target.bytes
  if (writeIfUnchanged(target.root, target.path, before, bytes)) return

  throw new Failure(
    `${code(target.path)} was not written, because it is a symlink or it changed while eolint was running`,
    'Make sure that it is a regular file, and run eolint again.',
  )
}

function addedText(amendment: Amendment): string {
  const lines = 'below' in amendment ? amendment.lines : [amendment.text.replace(/^, /, '')]
  return lines.map(line => `+ ${visible(line)}\n`).join('')
}

function nextStep(
  target: Target,
  {workspace, flags}: Request,
  {isStaged}: {isStaged: boolean},
): string {
  if (flags.policyRef) return ` It takes effect once it is merged into ${code(flags.policyRef)}.`
  if (isStaged) return ' It is staged.'
  if (workspace.repository && target.isInTree) return ' Add it to your next commit.'
  return ''
}

function refusal(obstacle: NotAllowable, file: FileContext, invocation: Invocation): Failure {
  const name = code(invocation.localPath(file.path))
  if ('broken' in obstacle) {
    const cure = capitalised(howToFix(obstacle.broken, invocation))
    return nothingWritten(
      `${name} cannot work as it is. It ${obstacle.broken.message}`,
      `${cure}. If nothing uses the file, list it under \`exclude\` in the configuration.`,
    )
  }

  const cause = `the problem with ${name} comes from .gitattributes, and git does not read eolint's configuration`
  const [finding] = file.problems
  if (!finding || obstacle.attributes.length === 0) {
    return nothingWritten(cause, 'Edit .gitattributes.')
  }

  const steps = obstacle.attributes.map(advice => adviceText(advice, finding, invocation))
  return nothingWritten(cause, `${capitalised(steps.join('; '))}.`)
}

function howToFix(finding: Finding, invocation: Invocation): string {
  const command = fixCommand(finding, invocation)
  if (command) return `fix it with ${code(command)}`
  return remedyText(finding, invocation) ?? 'fix it by hand'
}

function cannotAmend({name}: Target, overrides: NewOverride[]): Failure {
  const lines = overrideLines(overrides).slice(1).map(code)
  return nothingWritten(
    `eolint cannot add to ${name} without changing its other settings`,
    `Add these lines to its \`overrides\` yourself: ${lines.join(', ')}.`,
  )
}

/** A new file would replace or double a configuration that is only missing from the disk, as in a sparse checkout. */
async function refuseSecondConfiguration(
  tracked: IndexEntry | undefined,
  source: Source,
): Promise<void> {
  if (tracked) throw trackedButAbsent(tracked)
  const {configurationFile} = await readPolicy(source.policy.snapshot, [], {})
  if (!configurationFile) return
  const cause = `the configuration ${code(configurationFile.path)} is in another revision and not on disk`
  throw nothingWritten(cause, 'Merge or check out that revision, then run this command again.')
}

function tooManyFiles({name}: Target, overrides: NewOverride[]): Failure {
  const largest = overrides.reduce((most, next) =>
    next.paths.length > most.paths.length ? next : most,
  )
  const byFolder = {paths: [commonFolder(largest.paths)], settings: largest.settings}
  const example = code(`overrides: [${flowItems([byFolder])}]`)
  return nothingWritten(
    `naming each file would take ${name} over its limit of ${formatSize(LIMITS.configurationBytes)}`,
    `Cover the files with a folder or a glob instead, as in ${example}.`,
  )
}

function findTarget(workspace: Workspace, {config, policyRef}: Flags): Target {
  const {root, localPath} = workspace
  requireWorkTree(workspace)
  if (config) {
    const isFromRoot = Boolean(policyRef) || !existsOnDisk(config)
    const file = isFromRoot ? resolve(root, config) : resolve(config)
    if (isWithin(root, file)) return targetInTree(file, workspace)

    const bytes = readUserFile(file)
    return {
      root: dirname(file),
      path: basename(file),
      name: code(config),
      bytes,
      isNew: false,
      isInTree: false,
    }
  }

  const existing = CONFIGURATIONS.map(path => resolve(root, path)).find(existsOnDisk)
  if (existing) return targetInTree(existing, workspace)

  const path = NEW_CONFIGURATION
  return {
    root,
    path,
    name: code(localPath(path)),
    bytes: Buffer.alloc(0),
    isNew: true,
    isInTree: true,
  }
}

function targetInTree(file: string, {root, localPath}: Workspace): Target {
  const path = withSlashes(relative(root, file))
  const bytes = readUserFile(file)
  return {root, path, name: code(localPath(path)), bytes, isNew: false, isInTree: true}
}

async function isSafeToStage(
  target: Target,
  tracked: IndexEntry | undefined,
  {snapshot}: Source,
): Promise<boolean> {
  if (!target.isInTree) return false
  // Staging a file that has a merge conflict would mark the conflict as resolved.
  if (tracked?.state === 'unmerged') return false

  // Unstaged edits would be staged along with ours.
  const entries = await snapshot.find([target.path])
  const [staged] = await readAll(snapshot, entries, Infinity)
  const onDisk = target.isNew ? undefined : target.bytes
  return withLf(staged) === withLf(onDisk)
}

function withLf(content: Buffer | undefined): string | undefined {
  return content?.toString('latin1').replaceAll('\r\n', '\n')
}
