// `eolint list`: prints each file's type, endings and mode.
import {describe} from '../lint/check'
import {toJson} from '../report/json'
import {listLine, listRow} from '../report/list'
import {encodeBytes} from '../util/paths'
import type {Flags} from './flags'
import {print, printFailures} from './output'
import {openRequest, warnIfNoFiles} from './request'

export async function runList(paths: string[], flags: Flags): Promise<number> {
  const request = await openRequest(paths, flags)
  const {workspace, source, options} = request
  const files = await describe(source, {...options, describe: flags.z ? 'quick' : 'types'})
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
