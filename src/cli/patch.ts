// `eolint fix --dry-run`: the fixes as a patch, and the command that applies it in this clone.
import {resolve} from 'node:path'
import {patchOf} from '../fix/patch'
import {planRewrites, type Rewrite} from '../fix/plan'
import type {Source} from '../git/snapshots/source'
import type {FileContext} from '../lint/file-context'
import type {Result} from '../lint/result'
import {textFooter} from '../report/text'
import {formatSize, LIMITS} from '../util/limits'
import {decodeBytes, withSlashes} from '../util/paths'
import {code, counted, pathArgument, visible} from '../util/text'
import {statusOf, textOptions} from './check'
import type {Flags} from './flags'
import {isTerminal, print, printFailures, printNote, terminalOf, writeOutput} from './output'
import type {Request} from './request'

export async function printPatch(
  result: Result,
  {snapshot}: Source,
  {workspace, invocation}: Request,
  flags: Flags,
): Promise<number> {
  const fixable = result.fixable.filter(file => !isBeyondPatch(file))
  const {rewrites, tooLarge} = await planRewrites({...result, fixable}, snapshot, flags.unsafe ?? false)
  const patch = patchOf(rewrites)
  const forEyes = (): string =>
    decodeBytes(patch).replace(/[^\n\t]+/g, text => visible(text.replaceAll('\r', '^M')))
  if (flags.output) writeOutput(flags.output, patch)
  else await print(isTerminal('stdout') ? forEyes() : patch)

  const leaveOut = (path: string, reason: string): void =>
    printNote(`${code(workspace.localPath(path))} ${reason}. Run \`eolint fix\` to fix it.`)
  for (const path of tooLarge)
    leaveOut(path, `is over the limit of ${formatSize(LIMITS.fixInMemoryBytes)} for a patch`)
  const [stale, ...others] = result.fixable.filter(isBeyondPatch)
  const alike = others.length > 0 ? `, like ${counted(others.length, 'other file')}` : ''
  if (stale)
    leaveOut(stale.path, `is not in the patch${alike}, since only its copy on disk has the wrong ending`)
  printNote(textFooter(result, {...textOptions(invocation, flags), ...terminalOf('stderr')}).trimEnd())
  if (rewrites.length > 0) printNote(howToApply(rewrites, fixable, workspace.root, flags))
  return printFailures(snapshot.unread) ?? statusOf(result, flags)
}

function isBeyondPatch({problems}: FileContext): boolean {
  return problems.some(({fix}) => fix?.isRefresh)
}

function howToApply(rewrites: Rewrite[], files: FileContext[], root: string, {output}: Flags): string {
  const byPath = new Map(files.map(file => [file.path, file]))
  // Git would not take these changes from the disk, or would undo them as it writes there.
  const needsIndex = rewrites.some(({path, mode, bytes, before}) => {
    const {checkIn, wanted} = byPath.get(path) ?? {}
    if (!checkIn?.isTracked || !before) return false
    if (mode !== before.mode && !checkIn.trustsFileMode) return true
    return checkIn.checkoutCause !== undefined && wanted === 'lf' && !bytes.equals(before.bytes)
  })
  // In a subfolder, git passes over the files outside it in silence.
  const isAtRoot = resolve() === resolve(root)
  const words = [
    isAtRoot ? 'git apply' : `git -C ${pathArgument(withSlashes(root))} apply`,
    ...(needsIndex ? ['--index'] : []),
    ...(output ? [pathArgument(isAtRoot ? output : withSlashes(resolve(output)))] : []),
  ]
  return `Apply the patch with ${code(words.join(' '))}${needsIndex ? ', after staging any edits of your own to these files' : ''}.`
}
