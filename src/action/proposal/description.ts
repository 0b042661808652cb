// The title and the body of eolint's pull request.
import type {Rewrite} from '../../fix/plan'
import {aboutFile, inline, paragraphs} from '../../report/markdown'
import {whyAttributes} from '../../report/sentences'
import {clipped, counted, shorten} from '../../util/text'
import {describeFixes} from '../commit-message'

export interface Description {
  title: string
  body: string
}

const MARKER = '<!-- eolint -->'
// With the longest paths, escaped, this still fits in GitHub's 65,536 characters.
const FILES_LISTED = 15

export function isWrittenByEolint(body: string): boolean {
  return body.startsWith(MARKER)
}

/** The subject of the fix commit. It names no file, and a title is never read as Markdown. */
export function titleOf(commitMessage: string): string {
  const [subject = ''] = commitMessage.split(/\r?\n/, 1)
  return shorten(subject, 200)
}

export function bodyOf(rewrites: Rewrite[], base: string): string {
  const branch = inline(clipped(base, 100))
  const items = rewrites.slice(0, FILES_LISTED).map(itemOf)
  const unlisted = rewrites.length - items.length
  if (unlisted > 0) items.push(`- and ${counted(unlisted, 'more file')}`)

  return paragraphs([
    MARKER,
    `eolint, a step in one of this repository's workflows, checks line endings, shebangs and executable bits. Mistakes in those are hard to see, but they stop scripts from running and make whole files show as changed. It found some on ${branch}, and this fixes them:`,
    items.join('\n'),
    whyAttributes(rewrites.flatMap(rewrite => rewrite.findings)),
    '**Merge this to accept the fixes, or close it to decline them.** eolint does not propose declined fixes again. While this is open, eolint adds new fixes to it, unless someone else has pushed to its branch.',
  ])
}

function itemOf(rewrite: Rewrite): string {
  const fixes = describeFixes(rewrite)
  return `- ${fixes ? aboutFile(rewrite.path, fixes) : inline(clipped(rewrite.path, 300))}`
}
