// `eolint fix`: fixes files on disk and in the index, or with `--dry-run` prints the fixes as a patch.
import {resolve} from 'node:path'
import {fixOnDisk, fixStaged} from '../fix/disk'
import {patchOf} from '../fix/patch'
import {addsLines, planRewrites, type Rewrite} from '../fix/plan'
import {unstagedWorkAtRisk} from '../git/hidden-work'
import type {DiskSnapshot} from '../git/snapshots/disk'
import type {Source} from '../git/snapshots/source'
import {check} from '../lint/check'
import type {FileContext} from '../lint/file-context'
import type {Finding} from '../lint/finding'
import {emptyResult, type Result} from '../lint/result'
import {commandLine, type Invocation} from '../report/advice'
import {paint} from '../report/terminal'
import {textFooter} from '../report/text'
import {formatSize, LIMITS} from '../util/limits'
import {decodeBytes, withSlashes} from '../util/paths'
import {code, counted, pathArgument, shellWord, visible} from '../util/text'
import {render, statusOf, textOptions} from './check'
import type {Flags} from './flags'
import {
  isTerminal,
  print,
  printFailures,
  printNote,
  printReport,
  reportTerminal,
  terminalOf,
  writeOutput,
} from './output'
import {countFiles, openRequest, warnIfNoFiles, type Request} from './request'
import {isInHook, openSource, sourceOnDisk} from './source'
import {isBare, type Workspace} from './workspace'

export async function runFix(operands: string[], flags: Flags): Promise<number> {
  const request = await openRequest(operands, flags)
  const {workspace, options, invocation} = request
  const unsafe = flags.unsafe ?? false
  // A patch can be made from commits alone, so it needs no work tree.
  let source = flags.dryRun && isBare(workspace) ? request.source : await sourceOnDisk(request)
  let result = await check(source, options)
  await warnIfNoFiles(countFiles(result), request, operands, flags)
  if (flags.dryRun) return printPatch(result, source, request, flags)

  const danger =
    workspace.repository && result.findings.length + Number(flags.staged ?? 0) > 0
      ? await unstagedWorkAtRisk(workspace.repository)
      : undefined
  // A hook that is given names, or runs under a hook manager, cannot add `.gitattributes` to the commit.
  const isLimited = danger !== undefined || (!flags.staged && operands.length > 0 && isInHook())
  const fixing = {
    git: danger ? undefined : workspace.repository?.git,
    gitForRefresh: workspace.repository?.git,
    unsafe,
    isInHook: isLimited,
    progress: options.progress,
  }
  // Only a change to the index fixes a commit that is under way, so without that the files are left alone too.
  const mayWrite = !(flags.staged && danger === 'all')
  const outcome = await fixOnDisk(mayWrite ? result : emptyResult(), source.snapshot as DiskSnapshot, fixing)
  const {fixed, moving, unstaged, failures} = outcome
  const checkAgain = async (): Promise<void> => {
    source = await reopen(request, flags)
    if (!flags.staged) source = await sourceOnDisk({...request, source})
    result = await check(source, options)
  }
  if (flags.staged) {
    // The commit takes the index, so that is what has to be clean in the end.
    await checkAgain()
    await fixStaged(result, source.snapshot, fixing, outcome)
  } else if ([...fixed.values()].flat().some(({fix}) => fix?.attributeLines)) {
    // The new attribute may ask for another ending on disk.
    await checkAgain()
    const more = await fixOnDisk(result, source.snapshot as DiskSnapshot, fixing)
    for (const [path, findings] of more.fixed) fixed.set(path, [...(fixed.get(path) ?? []), ...findings])
  }
  if (flags.staged || fixed.size + moving.length > 0) await checkAgain()

  await printReport(
    flags,
    async shown =>
      fixedText(fixed, workspace, shown) + (await render(result, source.snapshot, invocation, shown, fixed)),
  )
  for (const path of moving)
    printNote(`${code(workspace.localPath(path))} changed while it was being fixed, and was left alone.`)
  if (isLimited && result.findings.some(finding => addsLines(finding, unsafe)))
    printNote(
      'This hook cannot add a line to `.gitattributes`. Add it yourself, or run `eolint fix --staged` before you commit.',
    )
  if (unstaged.length > 0)
    printNote(howToFinish([...new Set(unstaged)].map(workspace.localPath), invocation, flags))
  return (
    printFailures(failures.concat(source.snapshot.unread ?? [])) ??
    (unstaged.length > 0 ? 1 : statusOf(result, flags))
  )
}

/** The framework installed eolint where only its hooks find it, so the command gives the whole path. */
function howToFinish(paths: string[], invocation: Invocation, flags: Flags): string {
  // PowerShell takes a first word in quotes for a string.
  const node = shellWord(process.execPath) === process.execPath ? process.execPath : 'node'
  const program = `${node} ${shellWord(withSlashes(process.argv[1]!))}`
  const rest = [...(flags.unsafe ? ['--unsafe'] : []), ...paths.map(pathArgument)]
  const command = commandLine({...invocation, program}, 'fix', true, rest)
  return `Fixing ${counted(paths.length, 'file')} takes a change to the index, which is not safe while this hook's manager holds your unstaged edits. Run \`eolint fix\` outside it, then commit again:\n  ${command}`
}

/** The same source, read afresh. */
async function reopen({workspace}: Request, flags: Flags): Promise<Source> {
  return (await openSource(workspace, flags)).source
}

function fixedText(fixed: Map<string, Finding[]>, {localPath}: Workspace, flags: Flags): string {
  if (fixed.size === 0 || !['text', 'concise'].includes(flags.format ?? 'text')) return ''
  const word = paint(reportTerminal(flags), 'good', 'fixed')
  const lines = Array.from(
    fixed,
    ([path, findings]) =>
      `${word} ${visible(localPath(path))} (${[...new Set(findings.map(({rule}) => rule))].join(', ')})\n`,
  )
  const next = flags.base ? ' Commit the result, since `--base` checks commits.' : ''
  return `${lines.join('')}\nFixed ${counted(fixed.size, 'file')}.${next}\n`
}

async function printPatch(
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
  return `Nothing was changed. Apply the patch with ${code(words.join(' '))}${needsIndex ? ', after staging any edits of your own to these files' : ''}.`
}
