// The commands that describe files: `list` and `explain`.
import {check, describe} from '../lint/check'
import {callsTo} from '../lint/context/callers'
import {lineOf, readExcerpts} from '../report/excerpts'
import {explanation} from '../report/explanation'
import {toJson} from '../report/json'
import {listRow, listText} from '../report/listing'
import {Failure} from '../util/errors'
import {encodeBytes} from '../util/paths'
import {code} from '../util/text'
import {textOptions} from './check'
import type {Flags} from './flags'
import {print, printFailures} from './output'
import {openRequest, warnIfNoFiles} from './request'

const LARGEST_SHOWN = 64 * 1024 * 1024

export async function runList(paths: string[], flags: Flags): Promise<number> {
  const request = await openRequest(paths, flags)
  const {workspace, source, options} = request
  const files = await describe(source, options, !flags.z)
  await warnIfNoFiles(files.length, request, paths, flags)
  if (flags.z) {
    // Names alone are for piping into commands that take files, and a submodule is a folder.
    const named = files.filter(({skipped}) => skipped !== 'submodule')
    await print(encodeBytes(named.map(({path}) => `${workspace.localPath(path)}\0`).join('')))
  } else if (flags.format === 'json') {
    await print(toJson({version: 1, files: files.map(listRow)}))
  } else {
    await print(listText(files, workspace.localPath))
  }
  return printFailures(source.snapshot.unread) ?? 0
}

export async function runExplain(operand: string, flags: Flags): Promise<number> {
  const {workspace, source, options, invocation} = await openRequest([operand], flags)
  const {snapshot} = source
  const path = workspace.named![0]!
  const [entry] = await snapshot.find([path])
  if (!entry)
    throw new Failure(`${code(operand)} is not a file`, 'Name one file, or use `eolint list` for a folder.')

  const result = await check({...source, changed: [entry]}, {...options, describe: 'full'})
  const file = result.files!.find(file => file.path === path)
  if (printFailures(snapshot.unread)) return 2
  if (!file) {
    await print(
      `${code(operand)} is not checked, because the setting \`include\`, \`exclude\` or \`extensions\` leaves it out.\n`,
    )
    return 0
  }
  let firstLine: string | undefined
  await snapshot.read(
    file.skipped ? [] : [entry],
    LARGEST_SHOWN,
    (_, bytes) => (firstLine = bytes && lineOf(bytes, 1)),
  )
  const excerpts = await readExcerpts(result.findings, snapshot)
  const calls = await callsTo(file, snapshot)
  await print(explanation(file, {firstLine, calls}, result, {...textOptions(invocation, flags), excerpts}))
  return 0
}
