// `eolint allow`: adds overrides to the configuration, so that files are accepted as they are.
import {relative, resolve} from 'node:path'
import {amended, amendmentFor} from '../config/eolint-yml/amend'
import {flowItems, overrideLines} from '../config/eolint-yml/override-text'
import {CONFIGURATIONS, type PolicyFile} from '../config/policy-file'
import type {NewOverride} from '../config/settings'
import {writeIfUnchanged} from '../fix/write-file'
import type {IndexEntry} from '../git/listings'
import {IndexSnapshot} from '../git/snapshots/blobs'
import {readAll, type Source} from '../git/snapshots/source'
import type {NotAllowable} from '../lint/adjust'
import {allowancesFor, endingOfNewFile, overridesFor} from '../lint/allow'
import {check, type CheckOptions} from '../lint/check'
import type {FileContext} from '../lint/file-context'
import {readPolicy} from '../lint/read-policy'
import {adviceText, fixCommand, remedyText, type Invocation} from '../report/advice'
import {ENDING_TEXT} from '../util/content'
import {Failure} from '../util/errors'
import {formatSize, LIMITS} from '../util/limits'
import {commonFolder, isWithin, withSlashes} from '../util/paths'
import {capitalised, code, counted, visible} from '../util/text'
import type {Flags} from './flags'
import {print, printFailures} from './output'
import {openRequest} from './request'
import {sourceOnDisk} from './source'
import {
  existsOnDisk,
  nothingWritten,
  readUserFile,
  requireWorkTree,
  trackedButAbsent,
  type Workspace,
} from './workspace'

/** The configuration file to amend. `path` is relative to `root`. */
interface Target extends PolicyFile {
  root: string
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
  const index = workspace.repository && new IndexSnapshot(workspace.repository)
  const tracked = (await index?.find(target.isNew ? CONFIGURATIONS : [target.path]))?.[0]
  if (target.isNew) await refuseSecondConfiguration(tracked, request.source)
  // As `fix` does, look at the branch's files as they are on disk.
  const source =
    flags.base && !flags.head ? await sourceOnDisk(request.source, workspace) : request.source
  const options: CheckOptions = {...request.options, configuration: target.isNew ? false : target}
  const {faulty} = await check(source, options)
  const allowances = allowancesFor(faulty)
  const refusals = [...allowances].flatMap(([file, allowance]) =>
    'settings' in allowance ? [] : [refusal(allowance, file, invocation)],
  )
  if (printFailures([...(source.snapshot.unread ?? []), ...refusals])) return 2

  const name = code(target.isInTree ? workspace.localPath(target.path) : flags.config!)
  const overrides = overridesFor(allowances)
  if (overrides.length === 0) {
    const under = target.isNew ? '' : ` under ${name} as it is on disk`
    await print(`There is nothing to allow: these files have no problems${under}.\n`)
    return 0
  }
  const amendment = amendmentFor(target, overrides)
  if (!amendment) {
    const lines = overrideLines(overrides).slice(1).map(code).join(', ')
    const cause = `eolint cannot add to ${name} without changing its other settings`
    throw nothingWritten(cause, `Add these lines to its \`overrides\` yourself: ${lines}.`)
  }
  const policy = (await readPolicy(source.policy.snapshot, [target.path], options)).of(target.path)
  const ending = endingOfNewFile(target.path, policy, source.snapshot)
  const bytes = amended(target, amendment, ENDING_TEXT[ending])
  if (bytes.length > LIMITS.configurationBytes) throw tooManyFiles(name, overrides)
  // Staging a file that has a merge conflict would mark the conflict as resolved.
  const isStaged =
    flags.staged &&
    target.isInTree &&
    tracked?.state !== 'unmerged' &&
    (await isAsInIndex(target, source))
  if (!writeIfUnchanged(target.root, target.path, target.isNew ? undefined : target.bytes, bytes)) {
    const problem = `${code(target.path)} was not written, because it is a symlink or it changed while eolint was running`
    throw new Failure(problem, 'Make sure that it is a regular file, and run eolint again.')
  }
  if (isStaged) await workspace.repository!.git.run(['update-index', '--add', '--', target.path])

  const added = 'below' in amendment ? amendment.lines : [amendment.text.replace(/^, /, '')]
  const count = counted(overrides.flatMap(({paths}) => paths).length, 'file')
  const toCommit = isStaged
    ? ' It is staged.'
    : index && target.isInTree
      ? ' Add it to your next commit.'
      : ''
  const next = flags.policyRef
    ? ` It takes effect once it is merged into ${code(flags.policyRef)}.`
    : toCommit
  await print(
    `${added.map(line => `+ ${visible(line)}\n`).join('')}\nAllowed ${count} in ${name}.${next}\n`,
  )
  return 0
}

function refusal(obstacle: NotAllowable, file: FileContext, invocation: Invocation): Failure {
  const name = code(invocation.localPath(file.path))
  if ('attributes' in obstacle) {
    const steps = obstacle.attributes.map(advice =>
      adviceText(advice, file.problems[0]!, invocation),
    )
    const cause = `the problem with ${name} comes from .gitattributes, and git does not read eolint's configuration`
    return nothingWritten(cause, `${capitalised(steps.join('; '))}.`)
  }
  const {broken} = obstacle
  const command = fixCommand(broken, invocation)
  const cure = command
    ? `fix it with ${code(command)}`
    : (remedyText(broken, invocation) ?? 'fix it by hand')
  const remedy = `${capitalised(cure)}. If nothing uses the file, list it under \`exclude\` in the configuration.`
  return nothingWritten(`${name} cannot work as it is. It ${broken.message}`, remedy)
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

function tooManyFiles(name: string, overrides: NewOverride[]): Failure {
  const {paths, settings} = overrides.toSorted(
    (one, other) => other.paths.length - one.paths.length,
  )[0]!
  const example = code(`overrides: [${flowItems([{paths: [commonFolder(paths)], settings}])}]`)
  const cause = `naming each file would take ${name} over its limit of ${formatSize(LIMITS.configurationBytes)}`
  return nothingWritten(cause, `Cover the files with a folder or a glob instead, as in ${example}.`)
}

function findTarget(workspace: Workspace, {config, policyRef}: Flags): Target {
  const {root} = workspace
  requireWorkTree(workspace)
  const named = config && resolve(policyRef || !existsOnDisk(config) ? root : '.', config)
  const file = named ?? CONFIGURATIONS.map(path => resolve(root, path)).find(existsOnDisk)
  if (!file) {
    return {root, path: CONFIGURATIONS[0]!, bytes: Buffer.alloc(0), isNew: true, isInTree: true}
  }
  const isInTree = isWithin(root, file)
  const folder = isInTree ? root : resolve(file, '..')
  const path = withSlashes(relative(folder, file))
  return {root: folder, path, bytes: readUserFile(file), isNew: false, isInTree}
}

/** Staging the file is safe only if it has no unstaged edits, which would be staged along with ours. */
async function isAsInIndex({path, bytes, isNew}: Target, {snapshot}: Source): Promise<boolean> {
  const withLf = (content?: Buffer): string | undefined =>
    content?.toString('latin1').replaceAll('\r\n', '\n')
  const [staged] = await readAll(snapshot, await snapshot.find([path]), Infinity)
  return withLf(staged) === withLf(isNew ? undefined : bytes)
}
