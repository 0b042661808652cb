// `eolint fix --dry-run`: prints the fixes as a patch, and says how to apply it.
import {resolve} from 'node:path'
import {describeCircularFixes} from '../fix/fix-file'
import {patchOf} from '../fix/patch'
import {planRewrites, type Rewrite} from '../fix/plan'
import type {Source} from '../git/snapshots/source'
import type {FileContext} from '../lint/file-context'
import {editOf} from '../lint/fixes'
import type {Result} from '../lint/result'
import {textFooter} from '../report/text'
import {formatSize, LIMITS} from '../util/limits'
import {decodeBytes, keyedByPath, withSlashes} from '../util/paths'
import {code, counted, pathArgument, visible} from '../util/text'
import {statusOf, textOptions} from './check'
import {isTerminal, print, printFailures, printNote, terminalOf} from './output'
import {writeOutput} from './output-file'
import type {Request} from './request'
import {nothingCheckedText, uncheckedNotes} from './unchecked'
import type {Workspace} from './workspace'

export async function printPatch(
  result: Result,
  {snapshot}: Source,
  request: Request,
): Promise<number> {
  const {workspace, invocation, flags} = request
  const unsafe = flags.unsafe ?? false
  const fixable = result.fixable.filter(file => !isBeyondPatch(file))
  const {rewrites, tooLarge, circular} = await planRewrites({...result, fixable}, snapshot, {
    unsafe,
  })

  const patch = patchOf(rewrites)
  if (flags.output) writeOutput(flags.output, patch)
  else if (isTerminal('stdout')) await print(readable(patch))
  else await print(patch)

  for (const {path, rules} of circular) {
    printNote(describeCircularFixes(workspace.localPath(path), rules))
  }
  for (const path of tooLarge) {
    const limit = formatSize(LIMITS.fixInMemoryBytes)
    noteLeftOut(path, `is over the limit of ${limit} for a patch`, workspace)
  }
  const [stale, ...others] = result.fixable.filter(isBeyondPatch)
  if (stale) {
    const alike = others.length > 0 ? `, like ${counted(others.length, 'other file')}` : ''
    const reason = `is not in the patch${alike}, since only its copy on disk has the wrong ending`
    noteLeftOut(stale.path, reason, workspace)
  }

  const footer = textFooter(result, {...textOptions(invocation, flags), ...terminalOf('stderr')})
  printNote(nothingCheckedText(result) ?? footer.trimEnd())
  for (const note of await uncheckedNotes(result, request)) printNote(note)
  if (rewrites.length > 0) printNote(howToApply(rewrites, fixable, request))
  return printFailures(snapshot.unread) ?? statusOf(result, flags)
}

function isBeyondPatch({problems}: FileContext): boolean {
  return problems.some(problem => editOf(problem)?.isRefresh)
}

/** Shows CRs as git does, and lets no control character reach the terminal. */
function readable(patch: Buffer): string {
  return decodeBytes(patch).replace(/[^\n\t]+/g, text => visible(text.replaceAll('\r', '^M')))
}

function noteLeftOut(path: string, reason: string, {localPath}: Workspace): void {
  printNote(`${code(localPath(path))} ${reason}. Run \`eolint fix\` to fix it.`)
}

function howToApply(
  rewrites: Rewrite[],
  files: FileContext[],
  {workspace, flags}: Request,
): string {
  const byPath = keyedByPath(files)
  const usesIndex = rewrites.some(rewrite => needsIndex(rewrite, byPath.get(rewrite.path)))
  const isAtRoot = resolve() === resolve(workspace.root)

  const words = ['git']
  // In a subfolder, git passes over the files outside it in silence.
  if (!isAtRoot) words.push('-C', pathArgument(withSlashes(workspace.root)))
  words.push('apply')
  if (usesIndex) words.push('--index')
  if (flags.output) {
    const patchFile = isAtRoot ? flags.output : withSlashes(resolve(flags.output))
    words.push(pathArgument(patchFile))
  }

  const caveat = usesIndex ? ', after staging any edits of your own to these files' : ''
  return `Nothing was changed. Apply the patch with ${code(words.join(' '))}${caveat}.`
}

/** Whether git would not take this change from the disk, or would undo it as it writes there. */
function needsIndex({mode, bytes, before}: Rewrite, file: FileContext | undefined): boolean {
  if (!before || !file?.checkIn?.isTracked) return false
  if (mode !== before.mode && !file.checkIn.trustsFileMode) return true

  const isConvertedOnCheckout = file.checkIn.crlfCheckoutCause !== undefined
  return isConvertedOnCheckout && file.targetEnding === 'lf' && !bytes.equals(before.bytes)
}
