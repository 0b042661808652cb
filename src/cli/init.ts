// `eolint init`: proposes, or writes, the missing .gitattributes lines and a workflow.
import {ATTRIBUTES, checkPolicySize, decodePolicy, linesOf} from '../config/policy-file'
import {changedMeanwhile, createFile, writeIfUnchanged} from '../fix/write-file'
import {statInside} from '../git/snapshots/files'
import {readAll} from '../git/snapshots/source'
import {describe} from '../lint/check'
import {paint} from '../report/terminal'
import {isRegular} from '../util/content'
import {Failure} from '../util/errors'
import {ACTION} from '../util/home'
import {LIMITS} from '../util/limits'
import {byteString, pathsOf} from '../util/paths'
import {code} from '../util/text'
import type {Flags} from './flags'
import {print, printFailures, terminalOf} from './output'
import {proposeAttributes} from './proposal'
import {openRequest, type Request} from './request'
import {trackedButAbsent} from './workspace'

const WORKFLOW = '.github/workflows/eolint.yml'

function workflowText(action: string): string {
  return `name: eolint
on: pull_request
permissions:
  contents: read # change to write if you add fix: commit
jobs:
  eolint:
    runs-on: ubuntu-latest
    steps:
      - uses: ${action}
`
}

export async function runInit({write, action = ACTION}: Flags): Promise<number> {
  if (!/^[\w.-]+\/[\w./-]+@[\w./-]+$/.test(action)) {
    throw new Failure(`--action cannot be ${code(action)}`, 'Write it as `owner/repo@ref`.')
  }
  const request = await openRequest([], {})
  const {workspace, source, options} = request
  const existing = await readAttributesFile(request)
  const all = await describe(source, options)
  const files = all.filter(({skipped}) => !skipped)
  // Git converts no symlink, so a pattern may match one.
  const known = new Set(pathsOf(all.filter(({skipped, mode}) => !skipped || !isRegular(mode))))
  const unread = (await source.snapshot.list()).filter(({path}) => !known.has(path))
  // Attributes that overlook a file could let git harm it.
  if (printFailures(source.snapshot.unread)) return 2
  const lines = proposeAttributes(files, pathsOf(unread), existing?.toString() ?? '')
  // A sparse checkout may have left it off the disk.
  const hasWorkflow =
    statInside(workspace.root, WORKFLOW) ?? (await source.snapshot.find([WORKFLOW]))[0]

  const [attributesName, workflowName] = [ATTRIBUTES, WORKFLOW].map(workspace.localPath)
  const show = (heading: string, text: string): Promise<void> =>
    print(
      `${paint(terminalOf('stdout'), 'bold', heading)}\n\n${text.replace(/^(?=.)/gm, '    ')}\n`,
    )
  if (lines && write && existing && !statInside(workspace.root, ATTRIBUTES)) {
    throw trackedButAbsent({path: ATTRIBUTES, state: 'sparse'})
  }
  if (lines && write) writeAttributes(workspace.root, existing, lines)
  const propose = (name: string, text: string): Promise<void> =>
    write ? print(`Wrote ${name}.\n`) : show(`${name} would be:`, text)
  const added = `${write ? 'Added' : 'Would add'} above the existing lines of ${attributesName}, which take precedence:`
  if (!lines) await print(`${attributesName} needs no more lines.\n`)
  else await (existing ? show(added, lines) : propose(attributesName!, lines))

  const workflow = workflowText(action)
  if (write && !hasWorkflow) createFile(workspace.root, WORKFLOW, workflow)
  await (hasWorkflow
    ? print(`${workflowName} exists and is left as it is.\n`)
    : propose(workflowName!, workflow))
  if (!hasWorkflow && action.startsWith('OWNER/')) {
    await print('In the workflow, replace OWNER with the account that hosts eolint.\n')
  }
  const next = write
    ? 'Next: run `eolint fix`, then commit everything.'
    : 'To write this, run `eolint init --write`.'
  if (lines || !hasWorkflow) await print(`${next}\n`)
  return 0
}

async function readAttributesFile({
  source: {snapshot},
  workspace,
}: Request): Promise<Buffer | undefined> {
  const entries = await snapshot.find([ATTRIBUTES])
  const name = code(workspace.localPath(ATTRIBUTES))
  if (entries[0]?.mode === 'symlink') {
    throw new Failure(
      `${name} is a symlink, which git ignores`,
      'Replace it with a copy of the file.',
    )
  }
  const [bytes] = await readAll(snapshot, entries, LIMITS.policyFileBytes)
  const decoded = bytes && decodePolicy({path: ATTRIBUTES, bytes})
  if (
    !decoded ||
    (!decoded.isUtf16 && linesOf(decoded.text).length === decoded.text.split('\n').length)
  ) {
    return bytes
  }
  const remedy = 'Save it as UTF-8 with LF endings, and run this command again.'
  throw new Failure(`git cannot read ${name}, so adding lines to it would not help`, remedy)
}

function writeAttributes(root: string, existing: Buffer | undefined, lines: string): void {
  const old = existing?.toString('latin1') ?? ''
  // A byte-order mark stays at the top, and so does a heading that a blank line sets apart.
  const heading = /^(\xef\xbb\xbf)?((#[^\n]*\n)+\r?\n)?/.exec(old)![0]
  const rest = old.slice(heading.length)
  const added = `${lines}${rest ? '\n' : ''}`.replaceAll('\n', /\r?\n/.exec(old)?.[0] ?? '\n')
  const bytes = Buffer.from(heading + byteString(added) + rest, 'latin1')
  checkPolicySize(`the new ${ATTRIBUTES}`, bytes.length, LIMITS.policyFileBytes)
  if (!writeIfUnchanged(root, ATTRIBUTES, existing, bytes)) throw changedMeanwhile(ATTRIBUTES)
}
