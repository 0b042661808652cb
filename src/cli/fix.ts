// `eolint fix`: fixes files on disk and in the index.
import {DiskFixer, type DiskOutcome} from '../fix/disk'
import {describeCircularFixes} from '../fix/fix-file'
import {addsLines} from '../fix/plan'
import {changedMeanwhile} from '../fix/write-file'
import {unstagedWorkAtRisk} from '../git/hidden-work'
import type {DiskSnapshot} from '../git/snapshots/disk'
import type {Source} from '../git/snapshots/source'
import {findStaleEntries} from '../git/stale-entries'
import {check} from '../lint/check'
import type {Fixed} from '../lint/finding'
import {addsAttributes} from '../lint/fixes'
import type {Result} from '../lint/result'
import {commandLine} from '../report/advice'
import {paint} from '../report/terminal'
import {unique} from '../util/collections'
import {keyedByPath, withSlashes} from '../util/paths'
import {counted, pathArgument, shellWord, visible} from '../util/text'
import {noteText, render, statusOf} from './check'
import {printPatch} from './dry-run'
import {isForPeople, type Flags} from './flags'
import {leftOutNote} from './left-out'
import {printFailures, printNote, printReport, reportTerminal} from './output'
import {openRequest, warnIfNoFiles, type Request} from './request'
import {isInHook, openSource, sourceOnDisk} from './source'
import {isBare, type Workspace} from './workspace'

const NO_LINE_IN_HOOK =
  'This hook cannot add a line to `.gitattributes`. Add it yourself, or run `eolint fix --staged` before you commit.'

interface Checked {
  source: Source
  result: Result
}

interface Applied {
  outcome: DiskOutcome
  /** What is left after the fixes. */
  remaining: Checked
  mayAddLines: boolean
}

export async function runFix(operands: string[], flags: Flags): Promise<number> {
  const request = await openRequest(operands, flags)
  const {workspace, options} = request
  // A patch can be made from commits alone, so it needs no work tree.
  const staysInCommits = flags.dryRun && isBare(workspace)
  const source = staysInCommits ? request.source : await sourceOnDisk(request.source, workspace)
  const [result, note] = await Promise.all([check(source, options), leftOutNote(request, source)])
  await warnIfNoFiles(result.checked + result.skipped.length, request)
  if (flags.dryRun) {
    if (note) printNote(note)
    return printPatch(result, source, request)
  }

  const applied = await applyFixes({source, result}, request)
  return reportFixes(applied, request, note)
}

async function applyFixes({source, result}: Checked, request: Request): Promise<Applied> {
  const {workspace, operands, flags, options} = request
  const {repository} = workspace
  const mayFix = result.findings.length > 0 || flags.staged
  const workAtRisk = repository && mayFix ? await unstagedWorkAtRisk(repository) : undefined
  // A hook that is given names, or runs under a hook manager, cannot add `.gitattributes` to the commit.
  const isHookWithNames = !flags.staged && operands.length > 0 && isInHook()
  const mayAddLines = workAtRisk === undefined && !isHookWithNames
  const fixer = new DiskFixer({
    git: workAtRisk ? undefined : repository?.git,
    gitForRefresh: repository?.git,
    unsafe: flags.unsafe ?? false,
    isInHook: !mayAddLines,
    progress: options.progress,
  })
  const {outcome} = fixer

  if (!isInHook()) await finishEarlierFix(fixer, source, workspace)

  // Only a change to the index fixes a commit that is under way, so without that the files are left alone too.
  const mayWrite = !(flags.staged && workAtRisk === 'all')
  if (mayWrite) await fixer.fixOnDisk(result, source.snapshot as DiskSnapshot)

  if (flags.staged) {
    // The commit takes the index, so that is what has to be clean in the end.
    const staged = await checkAgain(request)
    await fixer.fixStaged(staged.result, staged.source.snapshot, workspace.root)
  } else if (hasAddedAttributes(outcome.fixed)) {
    // The new attribute may ask for another ending on disk.
    const next = await checkAgain(request)
    await fixer.fixOnDisk(next.result, next.source.snapshot as DiskSnapshot)
  }

  const isOutdated = flags.staged || outcome.fixed.size > 0 || outcome.moving.length > 0
  const remaining = isOutdated ? await checkAgain(request) : {source, result}
  return {outcome, remaining, mayAddLines}
}

/** A fix that was interrupted, or found the index locked, has left files that git takes for modified. */
async function finishEarlierFix(
  fixer: DiskFixer,
  {snapshot}: Source,
  {repository, named}: Workspace,
): Promise<void> {
  if (!repository || !snapshot.workTree) return
  const stale = await findStaleEntries(repository.git, named)
  await fixer.refreshIndex(stale, snapshot.workTree)
}

async function checkAgain({workspace, flags, options}: Request): Promise<Checked> {
  const opened = await openSource(workspace, flags)
  const source = flags.staged ? opened.source : await sourceOnDisk(opened.source, workspace)
  return {source, result: await check(source, options)}
}

function hasAddedAttributes(fixed: Fixed): boolean {
  const findings = [...fixed.values()].flat()
  return findings.some(addsAttributes)
}

/** Returns the exit code. */
async function reportFixes(applied: Applied, request: Request, note?: string): Promise<number> {
  const {workspace, flags} = request
  const {fixed, moving, unstaged, failures, circular} = applied.outcome
  const {source, result} = applied.remaining
  await printReport(flags, async reportFlags => {
    const report = await render(result, {...request, source}, reportFlags, fixed)
    return fixedText(fixed, workspace, reportFlags) + report + noteText(note, reportFlags)
  })

  for (const {path, rules} of keyedByPath(circular).values()) {
    printNote(describeCircularFixes(workspace.localPath(path), rules))
  }
  for (const path of unique(moving)) printNote(changedMeanwhile(workspace.localPath(path)).message)

  const unsafe = flags.unsafe ?? false
  if (!applied.mayAddLines && result.findings.some(finding => addsLines(finding, {unsafe}))) {
    printNote(NO_LINE_IN_HOOK)
  }
  if (unstaged.length > 0) printNote(howToFinish(unique(unstaged), request))

  const status = unstaged.length > 0 ? 1 : statusOf(result, flags)
  const unread = source.snapshot.unread ?? []
  return printFailures([...failures, ...unread]) ?? status
}

function fixedText(fixed: Fixed, {localPath}: Workspace, flags: Flags): string {
  if (fixed.size === 0 || !isForPeople(flags)) return ''

  const label = paint(reportTerminal(flags), 'good', 'fixed')
  let text = ''
  for (const [path, findings] of fixed) {
    const rules = unique(findings.map(({rule}) => rule))
    text += `${label} ${visible(localPath(path))} (${rules.join(', ')})\n`
  }

  const checksCommits = flags.base !== undefined && !flags.uncommitted
  const nextStep = checksCommits ? ' Commit the result, since `--base` checks commits.' : ''
  return `${text}\nFixed ${counted(fixed.size, 'file')}.${nextStep}\n`
}

function howToFinish(paths: string[], {workspace, invocation, flags}: Request): string {
  const words = paths.map(path => pathArgument(workspace.localPath(path)))
  if (flags.unsafe) words.unshift('--unsafe')

  const command = commandLine({...invocation, program: runningProgram()}, 'fix', words, {
    isInChange: true,
  })
  return `Fixing ${counted(paths.length, 'file')} takes a change to the index, which is not safe while this hook's manager holds your unstaged edits. Run \`eolint fix\` outside it, then commit again:\n  ${command}`
}

/** A hook manager installs eolint where only its hooks find it, so a command has to give the whole path. */
function runningProgram(): string {
  // PowerShell takes a first word in quotes for a string.
  const needsQuotes = shellWord(process.execPath) !== process.execPath
  const node = needsQuotes ? 'node' : process.execPath
  const script = process.argv.slice(1, 2).map(path => shellWord(withSlashes(path)))
  return [node, ...script].join(' ')
}
