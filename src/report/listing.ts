// What `eolint list` and `eolint explain` say of a file's kind, endings and mode.
import {endingCount, uniformEnding, type Endings} from '../analyze/content/endings'
import type {FileContext} from '../lint/file-context'
import {MODE_NUMBERS} from '../util/content'
import {encodingName} from '../util/encoding'
import {visible} from '../util/text'

export function endingsWord(endings: Endings): string {
  return endingCount(endings) === 0 ? 'none' : (uniformEnding(endings) ?? 'mixed')
}

export function listRow({path, mode, skipped, kind, info}: FileContext): {
  path: string
  kind: string
  endings: string
  mode: string
} {
  return {
    path,
    kind: skipped ?? kind,
    endings: skipped || info.isBinary ? '-' : endingsWord(info.endings),
    mode: MODE_NUMBERS[mode],
  }
}

export function listText(files: FileContext[], localPath: (path: string) => string): string {
  return files
    .map(listRow)
    .map(
      ({path, kind, endings, mode}) =>
        `${kind.padEnd(11)} ${endings.padEnd(5)} ${mode} ${visible(localPath(path))}\n`,
    )
    .join('')
}

export function kindText({skipped, kind, isShell, isTemplate, info}: FileContext): string {
  if (skipped) return `${skipped}: its content is never checked or changed`
  if (kind === 'signed') return 'signed text'
  if (kind === 'basic') return 'VBA or VB6 source'
  if (kind === 'studio') return 'Developer Studio project'
  if (kind === 'unix') return 'text that a Unix tool reads'
  if (info.wideEncoding) return `${encodingName(info.wideEncoding)} text`
  if (kind === 'payload') return 'script with a binary payload'
  return `${isShell ? 'shell ' : ''}${kind}${isTemplate ? ' (template)' : ''}`
}
