// The job summary, which is also the pull request comment and the check run's text.
// It says what happened, then what to do next, then the details.
import {isSerious, type Finding} from '../lint/finding'
import type {Result} from '../lint/result'
import {code, counted, formatNumber, pathArgument, shorten} from '../util/text'
import {allowCommand, fixAllCommand, type Invocation} from './advice'
import type {Keeping} from './keeping'
import {fenced, folded, inline, paragraphs} from './markup'
import {ICONS, ROWS_IN_VIEW, table, type TableOptions} from './table'
import {levelCounts, preExistingNote, tally} from './tally'
import {byUrgency, fixableShare, heldBack} from './wording'

export interface Summary extends TableOptions {
  /** What is left. */
  result: Result
  /** What was mended, and where, as in "commit abc1234". */
  mended?: {findings: Finding[]; files: number; where: string; commit?: string}
  keeping?: Keeping
  /** Sentences on what could not be done, with literals between backticks. */
  notes: string[]
  /** A sentence on where to get the program that the commands start. */
  aboutCommand?: string
}

const MOST_MENDED_BYTES = 30_000

export function markdownSummary(summary: Summary, mostBytes: number): string {
  const {result, mended, notes} = summary
  const {findings} = result
  const old = preExistingNote(result, 'only-new: false')
  if (findings.length === 0 && !mended && notes.length === 0)
    return `✅ **eolint:** ${tally(result).replace('No', 'no')}.${old ? ` ${old}` : ''}\n`

  const needsWork = findings.some(isSerious)
  const opening = paragraphs([
    `### ${title(summary)}`,
    mended && whereMended(summary),
    ...notes.map(note => `> ${inline(shorten(note, 2000))}`),
    needsWork && howToFix(summary),
    findings.length > ROWS_IN_VIEW && countsByRule(findings),
  ])
  let room = mostBytes - Buffer.byteLength(opening) - 200
  const fitting = (part: string | undefined, share: number): string => {
    const bytes = Buffer.byteLength(part ?? '')
    if (bytes > room * share) return ''
    room -= bytes
    return part ?? ''
  }
  const closing = fitting(paragraphs([howToKeep(summary), old]), 0.5)
  const left = fitting(table(byUrgency(findings), summary, room), 1)
  const done =
    mended &&
    fitting(table(mended.findings, {...summary, isFixed: true}, Math.min(room, MOST_MENDED_BYTES)), 1)
  const details = needsWork
    ? [left, done && `#### Fixed\n\n${done}`]
    : [done, left && (mended ? folded(levelCounts(findings), left) : left)]
  return `${paragraphs([opening, ...details, closing])}\n`
}

function title({result, mended}: Summary): string {
  const serious = result.findings.filter(isSerious)
  const icon =
    serious.length === 0 ? '✅' : ICONS[serious.some(({level}) => level === 'error') ? 'error' : 'warning']
  if (mended) {
    const left = serious.length > 0 ? `, and left ${levelCounts(serious)}` : ''
    return `${icon} eolint fixed ${counted(mended.files, 'file')}${left}`
  }
  const passed = serious.length === 0 && result.findings.length > 0 ? 'passed, with ' : ''
  return `${icon} eolint: ${passed}${tally(result).replace('No', 'no')}`
}

function whereMended({mended, repositoryUrl}: Summary): string {
  const {where, commit} = mended!
  if (!commit) return `The fixes are in ${where}, for the steps that follow.`
  return `The fixes are in [${where}](${repositoryUrl}/commit/${commit}), on your branch. Run \`git pull\` before you push again.`
}

/** A preparation reads better on a line of its own. */
function commandBlock(command: string, {preparation}: Invocation, ...before: string[]): string {
  return fenced('sh', [
    ...before,
    ...(preparation ? [preparation, command.slice(preparation.length + 2)] : [command]),
  ])
}

function howToFix({result: {findings}, invocation, aboutCommand}: Summary): string | undefined {
  const {isUnsafe = false} = invocation
  const serious = findings.filter(isSerious)
  const share = fixableShare(findings, isUnsafe)
  const held = isUnsafe ? undefined : heldBack(serious, '--unsafe')
  const command = fixAllCommand(share ? findings : serious, invocation, isUnsafe || !share)
  if (!command) return undefined
  const lead = share
    ? `To fix ${share}, run this on the branch, then commit and push:`
    : 'eolint is not sure that a fix is right here. If you have read the findings and want it, run this on the branch:'
  return paragraphs([
    lead,
    commandBlock(command, invocation),
    aboutCommand && inline(aboutCommand),
    share && held,
  ])
}

function howToKeep({keeping, mended, invocation, head}: Summary): string | undefined {
  if (!keeping) return undefined
  const {paths, isCut, file, place, lines} = keeping
  const changed = new Set(mended?.commit ? mended.findings.map(({path}) => path) : [])
  const restored = paths.filter(path => changed.has(path)).map(pathArgument)
  const restore =
    restored.length > 0
      ? ['git pull', `git --literal-pathspecs checkout ${head} -- ${restored.join(' ')}`]
      : []
  const one = paths.length === 1 && !isCut
  const body = [
    `Run this on the branch${one ? '' : ', with the files that you mean'}, then commit and push:`,
    commandBlock(allowCommand(paths, invocation), invocation, ...restore),
    inline(
      `Without eolint, put this in ${code(file)}, ${place}, instead of the ${restore.length > 0 ? 'last ' : ''}command:`,
    ),
    fenced('yaml', lines),
    invocation.preparation &&
      'This run takes its policy from another branch, so the lines count once they are there.',
  ]
  return folded(
    inline(
      `To keep ${one ? code(shorten(paths[0]!, 100)) : 'a file'} as ${restore.length > 0 ? 'it was' : 'it is'}`,
    ),
    paragraphs(body),
  )
}

function countsByRule(findings: Finding[]): string {
  const counts = new Map<string, number>()
  for (const {level, rule} of byUrgency(findings)) {
    const key = `${ICONS[level]} \`${rule}\``
    counts.set(key, (counts.get(key) ?? 0) + 1)
  }
  return [
    '| Rule | Findings |',
    '|---|--:|',
    ...Array.from(counts, ([key, count]) => `| ${key} | ${formatNumber(count)} |`),
  ].join('\n')
}
