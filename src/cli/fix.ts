// `eolint fix`: fixes files on disk and in the index, or with `--dry-run` prints the fixes as a patch.
import {resolve} from 'node:path'
import {fixOnDisk, fixStaged} from '../fix/disk'
import {describeCircularFixes, type CircularFixes} from '../fix/fix-file'
import {patchOf} from '../fix/patch'
import {addsLines, planRewrites, type Rewrite} from '../fix/plan'
import {changedMeanwhile} from '../fix/write-file'
import {unstagedWorkAtRisk} from '../git/hidden-work'
import type {DiskSnapshot} from '../git/snapshots/disk'
import type {Source} from '../git/snapshots/source'
import {check} from '../lint/check'
import type {FileContext} from '../lint/file-context'
import type {Finding, Fixed} from '../lint/finding'
import {addsAttributes, editOf} from '../lint/fixes'
import {emptyResult, type Result} from '../lint/result'
import {commandLine, type Invocation} from '../report/advice'
import {paint} from '../report/terminal'
import {textFooter} from '../report/text'
import {compact, unique} from '../util/collections'
import {formatSize, LIMITS} from '../util/limits'
import {decodeBytes, keyedByPath, withSlashes} from '../util/paths'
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
} from './output'
import {writeOutput} from './output-file'
import {openRequest, warnIfNoFiles, type Request} from './request'
import {isInHook, openSource, sourceOnDisk} from './source'
import {isBare, type Workspace} from './workspace'

const NO_LINE_IN_HOOK =
  'This hook cannot add a line to `.gitattributes`. Add it yourself, or run `eolint fix --staged` before you commit.'

export async function runFix(operands: string[], flags: Flags): Promise<number> {
  const request = await openRequest(operands, flags)
  const {workspace, options, invocation} = request
  const unsafe = flags.unsafe ?? false
  // A patch can be made from commits alone, so it needs no work tree.
  let source =
    flags.dryRun && isBare(workspace)
      ? request.source
      : await sourceOnDisk(request.source, workspace)
  let result = await check(source, options)
  await warnIfNoFiles(result.checked + result.skipped.length, request)
  if (flags.dryRun) return printPatch(result, source, request)

  const {repository} = workspace
  const mayFix = result.findings.length > 0 || flags.staged
  const danger = repository && mayFix ? await unstagedWorkAtRisk(repository) : undefined
  // A hook that is given names, or runs under a hook manager, cannot add `.gitattributes` to the commit.
  const isLimited = danger !== undefined || (!flags.staged && operands.length > 0 && isInHook())
  const [git, progress] = [repository?.git, options.progress]
  const fixing = {
    git: danger ? undefined : git,
    gitForRefresh: git,
    unsafe,
    isInHook: isLimited,
    progress,
  }
  // Only a change to the index fixes a commit that is under way, so without that the files are left alone too.
  const mayWrite = !(flags.staged && danger === 'all')
  const outcome = await fixOnDisk(
    mayWrite ? result : emptyResult(),
    source.snapshot as DiskSnapshot,
    fixing,
  )
  const {fixed, moving, unstaged, failures} = outcome
  const checkAgain = async (): Promise<void> => {
    source = (await openSource(workspace, flags)).source
    if (!flags.staged) source = await sourceOnDisk(source, workspace)
    result = await check(source, options)
  }
  if (flags.staged) {
    // The commit takes the index, so that is what has to be clean in the end.
    await checkAgain()
    await fixStaged(result, source.snapshot, fixing, outcome)
  } else if ([...fixed.values()].flat().some(addsAttributes)) {
    // The new attribute may ask for another ending on disk.
    await checkAgain()
    const more = await fixOnDisk(result, source.snapshot as DiskSnapshot, fixing)
    for (const [path, findings] of more.fixed) {
      fixed.set(path, [...(fixed.get(path) ?? []), ...findings])
    }
  }
  if (flags.staged || fixed.size + moving.length > 0) await checkAgain()

  const report = (shown: Flags): Promise<string> =>
    render(result, {...request, source}, shown, fixed)
  await printReport(
    flags,
    async shown => fixedText(fixed, workspace, shown) + (await report(shown)),
  )
  printCircularFixes(outcome.circular, workspace)
  for (const path of moving) printNote(changedMeanwhile(workspace.localPath(path)).message)
  if (isLimited && result.findings.some(finding => addsLines(finding, {unsafe}))) {
    printNote(NO_LINE_IN_HOOK)
  }
  if (unstaged.length > 0) {
    printNote(howToFinish(unique(unstaged).map(workspace.localPath), invocation, flags))
  }
  const status = unstaged.length > 0 ? 1 : statusOf(result, flags)
  return printFailures(failures.concat(source.snapshot.unread ?? [])) ?? status
}

/** The framework installed eolint where only its hooks find it, so the command gives the whole path. */
function howToFinish(paths: string[], invocation: Invocation, flags: Flags): string {
  // PowerShell takes a first word in quotes for a string.
  const node = shellWord(process.execPath) === process.execPath ? process.execPath : 'node'
  const program = `${node} ${shellWord(withSlashes(process.argv[1]!))}`
  const rest = [...(flags.unsafe ? ['--unsafe'] : []), ...paths.map(pathArgument)]
  const command = commandLine({...invocation, program}, 'fix', rest, true)
  return `Fixing ${counted(paths.length, 'file')} takes a change to the index, which is not safe while this hook's manager holds your unstaged edits. Run \`eolint fix\` outside it, then commit again:\n  ${command}`
}

function fixedText(fixed: Fixed, {localPath}: Workspace, flags: Flags): string {
  if (fixed.size === 0 || !['text', 'concise'].includes(flags.format ?? 'text')) return ''
  const word = paint(reportTerminal(flags), 'good', 'fixed')
  const rulesOf = (findings: Finding[]): string => unique(findings.map(({rule}) => rule)).join(', ')
  const lines = Array.from(
    fixed,
    ([path, own]) => `${word} ${visible(localPath(path))} (${rulesOf(own)})\n`,
  )
  const next = flags.base ? ' Commit the result, since `--base` checks commits.' : ''
  return `${lines.join('')}\nFixed ${counted(fixed.size, 'file')}.${next}\n`
}

async function printPatch(result: Result, {snapshot}: Source, request: Request): Promise<number> {
  const {workspace, invocation, flags} = request
  const fixable = result.fixable.filter(file => !isBeyondPatch(file))
  const {rewrites, tooLarge, circular} = await planRewrites({...result, fixable}, snapshot, {
    unsafe: flags.unsafe ?? false,
  })
  const patch = patchOf(rewrites)
  const forEyes = (): string =>
    decodeBytes(patch).replace(/[^\n\t]+/g, text => visible(text.replaceAll('\r', '^M')))
  if (flags.output) writeOutput(flags.output, patch)
  else await print(isTerminal('stdout') ? forEyes() : patch)

  printCircularFixes(circular, workspace)
  const leaveOut = (path: string, reason: string): void =>
    printNote(`${code(workspace.localPath(path))} ${reason}. Run \`eolint fix\` to fix it.`)
  for (const path of tooLarge) {
    leaveOut(path, `is over the limit of ${formatSize(LIMITS.fixInMemoryBytes)} for a patch`)
  }
  const [stale, ...others] = result.fixable.filter(isBeyondPatch)
  const alike = others.length > 0 ? `, like ${counted(others.length, 'other file')}` : ''
  if (stale) {
    leaveOut(
      stale.path,
      `is not in the patch${alike}, since only its copy on disk has the wrong ending`,
    )
  }
  printNote(
    textFooter(result, {...textOptions(invocation, flags), ...terminalOf('stderr')}).trimEnd(),
  )
  if (rewrites.length > 0) printNote(howToApply(rewrites, fixable, workspace.root, flags))
  return printFailures(snapshot.unread) ?? statusOf(result, flags)
}

function printCircularFixes(circular: CircularFixes[], {localPath}: Workspace): void {
  for (const {path, rules} of circular) printNote(describeCircularFixes(localPath(path), rules))
}

function isBeyondPatch({problems}: FileContext): boolean {
  return problems.some(problem => editOf(problem)?.isRefresh)
}

function howToApply(
  rewrites: Rewrite[],
  files: FileContext[],
  root: string,
  {output}: Flags,
): string {
  const byPath = keyedByPath(files)
  // Git would not take these changes from the disk, or would undo them as it writes there.
  const needsIndex = rewrites.some(({path, mode, bytes, before}) => {
    const {checkIn, wanted} = byPath.get(path) ?? {}
    if (!checkIn?.isTracked || !before) return false
    if (mode !== before.mode && !checkIn.trustsFileMode) return true
    return checkIn.checkoutCause !== undefined && wanted === 'lf' && !bytes.equals(before.bytes)
  })
  // In a subfolder, git passes over the files outside it in silence.
  const isAtRoot = resolve() === resolve(root)
  const git = isAtRoot ? 'git' : `git -C ${pathArgument(withSlashes(root))}`
  const file = output && pathArgument(isAtRoot ? output : withSlashes(resolve(output)))
  const words = compact([git, 'apply', needsIndex && '--index', file])
  return `Nothing was changed. Apply the patch with ${code(words.join(' '))}${needsIndex ? ', after staging any edits of your own to these files' : ''}.`
}
