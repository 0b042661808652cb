import {fixOnDisk, fixStaged} from '../fix/disk'
import {addsLines} from '../fix/plan'
import {unstagedWorkAtRisk} from '../git/hidden-work'
import type {DiskSnapshot} from '../git/snapshots/disk'
import type {Source} from '../git/snapshots/source'
import {check} from '../lint/check'
import type {Finding} from '../lint/finding'
import {emptyResult} from '../lint/result'
import {commandLine, type Invocation} from '../report/advice'
import {paint} from '../report/terminal'
import {withSlashes} from '../util/paths'
import {code, counted, pathArgument, shellWord, visible} from '../util/text'
import {render, statusOf} from './check'
import type {Flags} from './flags'
import {printFailures, printNote, printReport, reportTerminal} from './output'
import {printPatch} from './patch'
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
  return `${lines.join('')}\nFixed ${counted(fixed.size, 'file')}.\n`
}
