// What `eolint list` and `eolint explain` say of a file's kind, endings and mode.
import {MODE_NUMBERS} from '../base/content'
import {encodingName} from '../base/encoding'
import {visible} from '../base/text'
import type {Description} from '../inspect/describe'
import {endingCount, type Endings} from '../scan/endings'

export function endingsWord(endings: Endings): string {
  const total = endingCount(endings)
  if (total === 0) return 'none'
  return (['lf', 'crlf', 'cr'] as const).find(ending => endings[ending].count === total) ?? 'mixed'
}

export function listRow({entry, skipped, subject}: Description): {
  path: string
  kind: string
  endings: string
  mode: string
} {
  const hasEndings = subject && !subject.facts.isBinary
  return {
    path: entry.path,
    kind: skipped ?? subject!.kind,
    endings: hasEndings ? endingsWord(subject.facts.endings) : '-',
    mode: MODE_NUMBERS[entry.mode],
  }
}

export function listText(descriptions: Description[], localPath: (path: string) => string): string {
  return descriptions
    .map(listRow)
    .map(
      ({path, kind, endings, mode}) =>
        `${kind.padEnd(11)} ${endings.padEnd(5)} ${mode} ${visible(localPath(path))}\n`,
    )
    .join('')
}

export function kindText({skipped, subject}: Description): string {
  if (!subject || skipped === 'lfs-pointer') return `${skipped}: never read through, never changed`
  const {kind, isShell, isTemplate, facts} = subject
  if (facts.wide) return `wide text (${encodingName(facts.wide)})`
  if (kind === 'payload') return 'script with a binary payload'
  return `${isShell ? 'shell ' : ''}${kind}${isTemplate ? ' (template)' : ''}`
}
