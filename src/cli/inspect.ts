// The commands that describe files: `list` and `explain`.
import {readAll} from '../git/snapshots/source'
import {check, describe} from '../lint/check'
import {callsTo} from '../lint/context/callers'
import {lineOf, readExcerpts} from '../report/excerpts'
import {explanation} from '../report/inspect'
import {toJson} from '../report/json'
import {listLine, listRow} from '../report/list'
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
  const files = await describe(source, {...options, describe: flags.z ? 'quick' : 'full'})
  await warnIfNoFiles(files.length, request)

  if (flags.z) {
    // Names alone are for piping into commands that take files, and a submodule is a folder.
    const withoutSubmodules = files.filter(({skipped}) => skipped !== 'submodule')
    const names = withoutSubmodules.map(({path}) => `${workspace.localPath(path)}\0`)
    await print(encodeBytes(names.join('')))
  } else if (flags.format === 'json') {
    await print(toJson({version: 1, files: files.map(listRow)}))
  } else {
    const lines = files.map(file => listLine(file, workspace.localPath))
    await print(lines.join(''))
  }
  return printFailures(source.snapshot.unread) ?? 0
}

export async function runExplain(operand: string, flags: Flags): Promise<number> {
  const {workspace, source, options, invocation} = await openRequest([operand], flags)
  const {snapshot} = source
  // Any further names are other spellings of the first.
  const paths = workspace.named?.slice(0, 1) ?? []
  const [entry] = await snapshot.find(paths)
  if (!entry) {
    throw new Failure(
      `${code(operand)} is not a file`,
      'Name one file, or use `eolint list` for a folder.',
    )
  }

  const result = await check({...source, changed: [entry]}, {...options, describe: 'full'})
  const file = result.files?.find(({path}) => path === entry.path)
  if (printFailures(snapshot.unread)) return 2
  if (!file) {
    const cause = 'the setting `include`, `exclude` or `extensions` leaves it out'
    await print(`${code(operand)} is not checked, because ${cause}.\n`)
    return 0
  }

  const [bytes] = file.skipped ? [] : await readAll(snapshot, [entry], LARGEST_SHOWN)
  const firstLine = bytes && lineOf(bytes, 1)
  const excerpts = await readExcerpts(result.findings, snapshot)
  const calls = await callsTo(file, snapshot)
  const reportOptions = {...textOptions(invocation, flags), excerpts}
  await print(explanation({...file, firstLine, calls}, result, reportOptions))
  return 0
}
