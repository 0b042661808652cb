// The notices that the bundled packages ask for. Written here because the plug-in for it needs a second bundler.
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/

export function licencesOf(moduleFiles) {
  const folders = new Set(
    moduleFiles.flatMap(file => PACKAGE_FOLDER.exec(file.replaceAll('\\', '/'))?.[0] ?? []),
  )
  return [...new Set([...folders].map(noticeOf))].sort().join('\n\n')
}

function noticeOf(folder) {
  const {name, license} = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const texts = readdirSync(folder)
    .filter(file => /^(licen[cs]e|notice)/i.test(file))
    .sort()
    .map(file => readFileSync(join(folder, file), 'utf8').trim())
  // Some licences come with CRLF, which git would change on commit.
  return `${[name, license, ...texts].join('\n').replaceAll('\r\n', '\n')}\n`
}
