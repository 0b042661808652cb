// `eolint init`: proposes, or writes, the missing .gitattributes lines and a workflow.
import {ATTRIBUTES, checkPolicySize, decodePolicy, splitPolicyLines} from '../config/policy-file'
import {withPlannedLines} from '../fix/attributes'
import {changedMeanwhile, createFile, writeIfUnchanged} from '../fix/write-file'
import {statInside} from '../git/snapshots/files'
import {readAll} from '../git/snapshots/source'
import {ExistingAttributes} from '../lint/attributes/existing'
import {withComments, type LineGroup, type Place} from '../lint/attributes/lines'
import {whyGenerated} from '../lint/attributes/ownership'
import {check} from '../lint/check'
import {paint} from '../report/terminal'
import {groupBy} from '../util/collections'
import {Failure} from '../util/errors'
import {ACTION} from '../util/home'
import {LIMITS} from '../util/limits'
import {code} from '../util/text'
import type {Flags} from './flags'
import {print, printFailures, terminalOf} from './output'
import {openRequest, type Request} from './request'
import {trackedButAbsent, type Workspace} from './workspace'

const WORKFLOW = '.github/workflows/eolint.yml'

const USUAL_DEFAULT_BRANCHES = ['main', 'master']

function workflowText(action: string, branches: string[]): string {
  return `name: eolint
on:
  pull_request:
  push: {branches: [${branches.join(', ')}]} # your default branch
permissions: {contents: write, pull-requests: write}
jobs:
  eolint:
    runs-on: ubuntu-latest
    steps: # no checkout is needed
      - uses: ${action}
        with: {fix: pull-request}
`
}

export async function runInit(flags: Flags): Promise<number> {
  const {action = ACTION} = flags
  if (!/^[\w.-]+\/[\w./-]+@[\w./-]+$/.test(action)) {
    throw new Failure(`--action cannot be ${code(action)}`, 'Write it as `owner/repo@ref`.')
  }

  const request = await openRequest([], flags)
  const {source, options} = request
  // An unreadable file at the root is reported even if no line is missing.
  await readAttributesFile(ATTRIBUTES, request)
  const {attributePlan} = await check(source, {
    ...options,
    describe: 'types',
    plansAllAttributes: true,
  })
  // Attributes that overlook a file could let git harm it.
  if (printFailures(source.snapshot.unread)) return 2

  if (attributePlan.length === 0) {
    await print(`${request.workspace.localPath(ATTRIBUTES)} needs no more lines.\n`)
  }
  for (const [file, groups] of groupBy(attributePlan, group => group.file)) {
    await initAttributes(file, groups, request)
  }
  const lacksWorkflow = !(await hasWorkflow(request))
  await initWorkflow(action, request, {isMissing: lacksWorkflow})

  if (attributePlan.length > 0 || lacksWorkflow) await print(`${nextStep(flags)}\n`)
  return 0
}

function nextStep({write, eol}: Flags): string {
  if (write) return 'Next: run `eolint fix`, then commit everything.'
  return `To write this, run ${code(eol ? `eolint init --write --eol ${eol}` : 'eolint init --write')}.`
}

function show(heading: string, text: string): Promise<void> {
  const indented = text.replace(/^(?=.)/gm, '    ')
  return print(`${paint(terminalOf('stdout'), 'bold', heading)}\n\n${indented}\n`)
}

async function initAttributes(file: string, groups: LineGroup[], request: Request): Promise<void> {
  const {workspace, flags} = request
  const name = workspace.localPath(file)
  const bytes = await readAttributesFile(file, request)
  const refusal = bytes && whyGenerated(file, new ExistingAttributes([{path: file, bytes}]))
  const writes = flags.write === true && !refusal
  if (writes) writeAttributes(workspace.root, {file, bytes, groups})

  if (!bytes && writes) return print(`Wrote ${name}.\n`)
  for (const [place, members] of groupBy(groups, group => group.place)) {
    const lines = withComments(members.flatMap(group => group.lines))
    const addition = `${writes ? 'Added' : 'Would add'} ${describePlace(place, name)}:`
    await show(bytes ? addition : `${name} would be:`, `${lines.join('\n')}\n`)
  }
  if (refusal) await print(`${refusal}.\n`)
}

function describePlace(place: Place, name: string): string {
  if (place === 'top') return `above the existing lines of ${name}, which take precedence`
  return `at the end of ${name}, to override the existing lines`
}

async function readAttributesFile(file: string, request: Request): Promise<Buffer | undefined> {
  const {snapshot} = request.source
  const name = code(request.workspace.localPath(file))
  const entries = await snapshot.find([file])
  if (entries[0]?.mode === 'symlink') {
    throw new Failure(
      `${name} is a symlink, which git ignores`,
      'Replace it with a copy of the file.',
    )
  }

  const [bytes] = await readAll(snapshot, entries, LIMITS.policyFileBytes)
  if (!bytes) return undefined

  const {text, isUtf16} = decodePolicy({path: file, bytes})
  const hasCrEndings = splitPolicyLines(text).length !== text.split('\n').length
  if (isUtf16 || hasCrEndings) {
    throw new Failure(
      `git cannot read ${name}, so adding lines to it would not help`,
      'Save it as UTF-8 with LF endings, and run this command again.',
    )
  }
  return bytes
}

interface AttributesEdit {
  file: string
  /** Absent for a new file. */
  bytes?: Buffer
  groups: LineGroup[]
}

function writeAttributes(root: string, {file, bytes, groups}: AttributesEdit): void {
  if (bytes && !statInside(root, file)) throw trackedButAbsent({path: file, state: 'sparse'})

  const newline = bytes?.includes('\r\n') ? '\r\n' : '\n'
  const newBytes = withPlannedLines(bytes ?? Buffer.alloc(0), groups, newline)
  checkPolicySize(`the new ${file}`, newBytes.length, LIMITS.policyFileBytes)
  if (!writeIfUnchanged(root, file, bytes, newBytes)) throw changedMeanwhile(file)
}

async function hasWorkflow({workspace, source}: Request): Promise<boolean> {
  if (statInside(workspace.root, WORKFLOW)) return true
  // A sparse checkout may have left it off the disk.
  const tracked = await source.snapshot.find([WORKFLOW])
  return tracked.length > 0
}

/** As items of a YAML list. Only a clone knows its server's default branch. */
async function defaultBranchesOf({repository}: Workspace): Promise<string[]> {
  const format = '--format=%(symref:lstrip=3)'
  const name = await repository?.git.line(['for-each-ref', format, 'refs/remotes/origin/HEAD'])
  if (!name || USUAL_DEFAULT_BRANCHES.includes(name)) return USUAL_DEFAULT_BRANCHES

  // A workflow reads the name as a pattern.
  const pattern = name.replace(/[+!]/g, '\\$&')
  return [`'${pattern.replaceAll("'", "''")}'`]
}

async function initWorkflow(
  action: string,
  {workspace, flags}: Request,
  {isMissing}: {isMissing: boolean},
): Promise<void> {
  const name = workspace.localPath(WORKFLOW)
  if (!isMissing) return print(`${name} exists and is left as it is.\n`)

  const text = workflowText(action, await defaultBranchesOf(workspace))
  if (flags.write) {
    createFile(workspace.root, WORKFLOW, text)
    await print(`Wrote ${name}.\n`)
  } else {
    await show(`${name} would be:`, text)
  }
  if (action.startsWith('OWNER/')) {
    await print('In the workflow, replace OWNER with the account that hosts eolint.\n')
  }
}
