// What a reviewer, and the authors of open branches, need to know when a change converts line endings.
import type {ReportedConversion as Conversion, Result} from '../lint/result'
import {rebaseCommand} from '../lint/rules/converted-in-base'
import {ENDING_NAMES} from '../lint/rules/shared'
import {unique} from '../util/collections'
import {code, counted, formatNumber, listed, shellWord} from '../util/text'
import {aboutFile, bullets, fenced, foldedList, inline, paragraphs} from './markdown'

export interface Review {
  /** The change's diff, with whitespace hidden. */
  diffUrl: string
  /** The branch that the change is for. */
  branch?: string
}

const ROOM_FOR_TEXT = 2500

/** Leaves out damage, and flips that are reported as errors. */
export function acceptedConversions({conversions}: Result): Conversion[] {
  return conversions.filter(({to, isError}) => !isError && to !== 'mixed')
}

/** The one sentence on the conversions, if there are any. */
export function conversionsNote(result: Result): string | undefined {
  const all = acceptedConversions(result)
  if (all.length === 0) return undefined
  const edited = all.filter(({isEdited}) => isEdited).length
  const endings = `to ${listed(unique(all.map(({to}) => ENDING_NAMES[to as 'lf'])), 'or')}`
  const were = edited === 1 ? 'was' : 'were'
  if (edited === all.length) {
    return `${counted(edited, 'file')} ${were} converted ${endings} and also edited.`
  }
  const only = counted(all.length - edited, 'file changed only its', 'files changed only their')
  const others = edited > 0 ? `, and ${formatNumber(edited)} more ${were} also edited` : ''
  return `${only} line endings (${endings}), checked byte by byte${others}.`
}

export function conversionsSection(
  result: Result,
  {diffUrl, branch}: Review,
  mostBytes: number,
): string {
  const all = acceptedConversions(result)
  const edited = all.filter(({isEdited}) => isEdited)
  const itemOf = ({path, changedLines: count}: Conversion): string =>
    aboutFile(path, count ? `${counted(count, 'line')} really changed` : 'too large to compare')
  return paragraphs([
    '#### Converted line endings',
    conversionsNote(result),
    foldedList(edited, itemOf, {
      join: bullets,
      mostBytes: mostBytes - ROOM_FOR_TEXT,
      rest: 'The JSON report',
    }),
    `[Review the diff with whitespace hidden](${diffUrl}).`,
    branch && forOpenBranches(all, branch),
  ])
}

/** A conflicting pull request gets no run of its own, so a maintainer has to pass this on. */
function forOpenBranches(all: Conversion[], branch: string): string | undefined {
  const toLf = all.filter(
    one => one.isFlip && one.from !== 'cr' && one.to === 'lf' && one.text !== 'off',
  )
  if (toLf.length === 0) return undefined
  const needsAutocrlf = toLf.some(({text}) => !text)
  const ref = `origin/${branch}`
  const rebase = rebaseCommand(ref, needsAutocrlf).map(shellWord).join(' ')
  return paragraphs([
    'An open branch that edits one of these files will conflict on every line once it has this conversion. Pass this on to its author. It rebases the branch and keeps blame:',
    fenced('sh', ['git fetch origin', rebase, 'git push --force-with-lease']),
    inline(
      `In a fork's clone, put this repository's remote in place of \`origin\`.${needsAutocrlf ? ` The rebase also converts any other CRLF file that both sides have changed. Before it, ${code(`eolint --base ${shellWord(ref)}`)} names those and says how to restore them.` : ''}`,
    ),
  ])
}
