// What a reviewer, and the authors of open branches, need to know when a change converts line endings.
import type {ReportedConversion as Conversion, Result} from '../lint/result'
import {ENDING_NAMES} from '../lint/rules/shared'
import {FORCED_PUSH, git, rebaseSequence} from '../lint/sequences'
import {unique} from '../util/collections'
import {code, counted, formatNumber, listed, sentences, shellWord} from '../util/text'
import {aboutFile, bullets, foldedList, inline, paragraphs} from './markdown'
import {pasteBlock, type Review} from './summary-parts'

export type {Review}

const ROOM_FOR_TEXT = 4000
const NAMES = {...ENDING_NAMES, mixed: 'mixed endings'}

/** Leaves out damage, and flips that are reported as errors. */
export function acceptedConversions({conversions}: Result): Conversion[] {
  return conversions.filter(({to, isError}) => !isError && to !== 'mixed')
}

/** The one sentence on the conversions, if there are any. */
export function conversionsNote(result: Result): string | undefined {
  const all = acceptedConversions(result)
  if (all.length === 0) return undefined

  const endings = listed(unique(all.map(({to}) => NAMES[to])), 'or')
  const edited = all.filter(({isEdited}) => isEdited).length
  const were = edited === 1 ? 'was' : 'were'
  if (edited === all.length) {
    return `${counted(edited, 'file')} ${were} converted to ${endings} and also edited.`
  }

  const only = counted(all.length - edited, 'file changed only its', 'files changed only their')
  const others = edited > 0 ? `, and ${formatNumber(edited)} more ${were} also edited` : ''
  return `${only} line endings (to ${endings}), checked byte by byte${others}.`
}

export function conversionsSection(
  result: Result,
  {diffUrl, branch}: Review,
  mostBytes: number,
): string {
  const all = acceptedConversions(result)
  const edited = all.filter(({isEdited}) => isEdited)
  return paragraphs([
    '#### Converted line endings',
    conversionsNote(result),
    foldedList(edited, editedItem, {
      join: bullets,
      mostBytes: mostBytes - ROOM_FOR_TEXT,
      rest: 'The JSON report',
    }),
    `[Review the diff with whitespace hidden](${diffUrl}).`,
    branch && forOpenBranches(all, branch),
  ])
}

function editedItem({path, changedLines}: Conversion): string {
  if (!changedLines) return aboutFile(path, 'too large to compare')
  return aboutFile(path, `${counted(changedLines, 'line')} really changed`)
}

function canRebaseAcross({isFlip, from, to, text}: Conversion): boolean {
  return isFlip && from !== 'cr' && to === 'lf' && text !== 'off'
}

/** A conflicting pull request gets no run of its own, so a maintainer has to pass this on. */
function forOpenBranches(all: Conversion[], branch: string): string | undefined {
  const toLf = all.filter(canRebaseAcross)
  if (toLf.length === 0) return undefined

  const onto = `origin/${branch}`
  const needsAutocrlf = toLf.some(({text}) => !text)
  const check = code(`eolint --base ${shellWord(onto)}`)
  const afterwards = sentences([
    `Once that has succeeded, run ${code(FORCED_PUSH.join(' '))}.`,
    "In a fork's clone, put this repository's remote in place of each `origin`.",
    needsAutocrlf &&
      `The rebase also converts any other CRLF file that both sides have changed. Before it, ${check} names those and says how to restore them.`,
  ])
  return paragraphs([
    'An open branch that edits one of these files will conflict on every line once it has this conversion. Pass this on to its author. It rebases the current branch and keeps blame, unless there is unfinished or unpulled work:',
    pasteBlock(rebaseSequence({onto, fetch: git('fetch origin'), needsAutocrlf})),
    inline(afterwards),
  ])
}
