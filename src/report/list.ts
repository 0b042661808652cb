// What `eolint list` prints about a file.
import {endingLabelOf} from '../analyze/content/endings'
import type {FileContext} from '../lint/file-context'
import {MODE_NUMBERS} from '../util/content'
import {visible} from '../util/text'

interface ListRow {
  path: string
  kind: string
  endings: string
  mode: string
}

export function listRow({path, mode, skipped, kind, info}: FileContext): ListRow {
  const hasText = !skipped && !info.isBinary
  return {
    path,
    kind: skipped ?? kind,
    endings: hasText ? (endingLabelOf(info.endings) ?? 'none') : '-',
    mode: MODE_NUMBERS[mode],
  }
}

export function listLine(file: FileContext, localPath: (path: string) => string): string {
  const {path, kind, endings, mode} = listRow(file)
  return `${kind.padEnd(11)} ${endings.padEnd(5)} ${mode} ${visible(localPath(path))}\n`
}
