import {ATTRIBUTES} from '../config/policy-file'
import {createFile} from '../fix/write-file'
import {statInside} from '../git/snapshots/files'
import {pathsOf} from '../git/snapshots/source'
import {describe} from '../lint/check'
import {paint} from '../report/terminal'
import {isRegular} from '../util/content'
import {Failure} from '../util/errors'
import {ACTION} from '../util/home'
import {code} from '../util/text'
import type {Flags} from './flags'
import {print, printFailures, terminalOf} from './output'
import {proposeAttributes} from './proposal'
import {openRequest} from './request'

const WORKFLOW = '.github/workflows/eolint.yml'

function workflowText(action: string): string {
  return `name: eolint
on: pull_request
permissions:
  contents: read # write, with fix: commit
jobs:
  eolint:
    runs-on: ubuntu-latest
    steps:
      - uses: ${action}
`
}

export async function runInit({write, action = ACTION}: Flags): Promise<number> {
  if (!/^[\w.-]+\/[\w./-]+@[\w./-]+$/.test(action))
    throw new Failure(`--action cannot be ${code(action)}`, 'Write it as `owner/repo@ref`.')
  const {workspace, source, options} = await openRequest([], {})
  const all = await describe(source, options, true)
  const files = all.filter(({skipped}) => !skipped)
  // Git converts no symlink, so a pattern may reach one.
  const known = new Set(pathsOf(all.filter(({skipped, mode}) => !skipped || !isRegular(mode))))
  const unread = (await source.snapshot.list()).filter(({path}) => !known.has(path))
  // Attributes that overlook a file could let git harm it.
  if (printFailures(source.snapshot.unread)) return 2
  const proposals = Object.entries({
    [ATTRIBUTES]: proposeAttributes(files, pathsOf(unread)),
    [WORKFLOW]: workflowText(action),
  })
  const terminal = terminalOf('stdout')

  for (const [path, text] of proposals) {
    const exists = statInside(workspace.root, path) !== undefined
    const name = workspace.localPath(path)
    if (write && !exists) {
      createFile(workspace.root, path, text)
      await print(`Wrote ${name}.\n`)
    } else {
      const heading = exists
        ? `${name} exists and is left as it is. To compare, eolint would write:`
        : `${name} would be:`
      await print(`${paint(terminal, 'bold', heading)}\n\n${text.replace(/^(?=.)/gm, '    ')}\n`)
    }
  }
  if (action.startsWith('OWNER/'))
    await print('In the workflow, put the account that hosts eolint in place of OWNER.\n')
  await print(
    write
      ? 'Next: run `eolint fix`, then commit everything.\n'
      : '`eolint init --write` writes the files that do not exist.\n',
  )
  return 0
}
