// What `eolint list` prints about a file.
import {endingLabelOf} from '../analyze/content/endings'
import type {FileKind} from '../analyze/file-types/formats'
import type {FileContext} from '../lint/file-context'
import {encodingName, MODE_NUMBERS} from '../util/content'
import {visible} from '../util/text'

interface ListRow {
  path: string
  kind: string
  endings: string
  mode: string
}

/** The text says these in place of the released JSON values, which a reader could not guess. */
export const KIND_LABELS: Partial<Record<FileKind, string>> = {
  payload: 'script+data',
  studio: 'dev-studio',
  verbatim: 'any-ending',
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
  const {path, endings, mode} = listRow(file)
  return `${labelOf(file).padEnd(11)} ${endings.padEnd(5)} ${mode} ${visible(localPath(path))}\n`
}

function labelOf({skipped, kind, info}: FileContext): string {
  if (skipped) return skipped
  if (kind === 'wide' && info.wideEncoding) return encodingName(info.wideEncoding).toLowerCase()
  return KIND_LABELS[kind] ?? kind
}
