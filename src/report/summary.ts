// The job summary, which is also the pull request comment and the check run's text.
// It says what happened, then what to do next, then the details.
import {locationOf} from '../config/policy-file'
import {isAllow} from '../lint/advice'
import {isSerious, safetyOf, type Finding} from '../lint/finding'
import type {Result} from '../lint/result'
import {extensionOf, uriOf} from '../util/paths'
import {capitalised, code, counted, formatNumber, pathArgument, shorten, words} from '../util/text'
import {allowCommand, fixAllCommand, fixCommand, remedyText, type Invocation} from './advice'
import type {Exemption} from './exemption'
import {fenced, folded, inline, paragraphs} from './markdown'
import {levelCounts, preExistingNote, tally} from './tally'
import {byUrgency, fixableShare, heldBack} from './wording'

export interface Summary extends TableOptions {
  /** What is left. */
  result: Result
  /** What was fixed, and where, as in "commit abc1234". */
  applied?: {findings: Finding[]; files: number; where: string; commit?: string}
  exemption?: Exemption
  /** Sentences on what could not be done, with literals between backticks. */
  notes: string[]
  /** A sentence on where to get the program that the commands start. */
  aboutCommand?: string
}

const MOST_FIXED_BYTES = 30_000

export function markdownSummary(summary: Summary, mostBytes: number): string {
  const {result, applied, notes} = summary
  const {findings} = result
  const old = preExistingNote(result, 'only-new: false')
  if (findings.length === 0 && !applied && notes.length === 0)
    return `✅ **eolint:** ${tally(result).replace('No', 'no')}.${old ? ` ${old}` : ''}\n`

  const needsWork = findings.some(isSerious)
  const opening = paragraphs([
    `### ${title(summary)}`,
    applied && whereFixed(summary),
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
  const closing = fitting(paragraphs([howToExempt(summary), old]), 0.5)
  const left = fitting(table(byUrgency(findings), summary, room), 1)
  const done =
    applied &&
    fitting(table(applied.findings, {...summary, isFixed: true}, Math.min(room, MOST_FIXED_BYTES)), 1)
  const details = needsWork
    ? [left, done && `#### Fixed\n\n${done}`]
    : [done, left && (applied ? folded(levelCounts(findings), left) : left)]
  return `${paragraphs([opening, ...details, closing])}\n`
}

function title({result, applied}: Summary): string {
  const serious = result.findings.filter(isSerious)
  const icon =
    serious.length === 0 ? '✅' : ICONS[serious.some(({level}) => level === 'error') ? 'error' : 'warning']
  if (applied) {
    const left = serious.length > 0 ? `, and left ${levelCounts(serious)}` : ''
    return `${icon} eolint fixed ${counted(applied.files, 'file')}${left}`
  }
  const passed = serious.length === 0 && result.findings.length > 0 ? 'passed, with ' : ''
  return `${icon} eolint: ${passed}${tally(result).replace('No', 'no')}`
}

function whereFixed({applied, repositoryUrl}: Summary): string {
  const {where, commit} = applied!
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

function howToExempt({exemption, applied, invocation, head}: Summary): string | undefined {
  if (!exemption) return undefined
  const {paths, isCut, file, place, lines} = exemption
  const changed = new Set(applied?.commit ? applied.findings.map(({path}) => path) : [])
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

interface TableOptions {
  invocation: Invocation
  /** The address of the repository, and the commit that was checked. */
  repositoryUrl: string
  head: string
  isFixed?: boolean
}

const ICONS = {error: '❌', warning: '⚠️', notice: 'ℹ️'}
const ROWS_IN_VIEW = 10
// GitHub shows these without line numbers, unless it is asked for their text.
const RENDERED =
  words(`md markdown mdown mkd mkdn mdwn mdx rmd qmd litcoffee rst rest adoc asciidoc asc org textile rdoc creole
  mediawiki wiki pod pod6 ipynb csv tsv svg geojson topojson mmd mermaid stl`)
const ROOM_FOR_CLOSING = 400

function table(findings: Finding[], options: TableOptions, mostBytes: number): string {
  const rows: string[] = []
  let bytes = ROOM_FOR_CLOSING
  for (const finding of findings) {
    const text = row(finding, options)
    bytes += Buffer.byteLength(text) + 1
    if (bytes > mostBytes) break
    rows.push(text)
  }
  const heading = `| | Where | ${options.isFixed ? 'What was wrong' : 'Problem'} |\n|---|---|---|`
  const whole = (part: string[]): string => (part.length > 0 ? [heading, ...part].join('\n') : '')
  const [more, cut] = [rows.slice(ROWS_IN_VIEW), findings.length - rows.length]
  return paragraphs([
    whole(rows.slice(0, ROWS_IN_VIEW)),
    more.length > 0 && folded(`${formatNumber(more.length)} more`, whole(more)),
    cut > 0 && `${formatNumber(cut)} more did not fit here. The job's log lists every finding.`,
  ])
}

function row(finding: Finding, {repositoryUrl, head, invocation, isFixed}: TableOptions): string {
  const {level, rule, path, line, message, remedy, policy, commit} = finding
  const link = `${repositoryUrl}/blob/${commit ?? head}/${uriOf(path)}${RENDERED.has(extensionOf(path)) ? '?plain=1' : ''}#L${line}`
  // How to keep a file is told once, below the tables.
  const own = isFixed
    ? undefined
    : remedyText({...finding, remedy: remedy?.filter(advice => !isAllow(advice))}, invocation)
  const why =
    typeof policy === 'object' ? `${code(locationOf(policy))} has ${code(shorten(policy.text, 200))}` : policy
  // No single command fixes several commits, so each row has its own.
  const command = commit && fixCommand(finding, invocation)
  const sentences = [
    capitalised(message),
    why && `Why: ${why}`,
    own && capitalised(own),
    command && `Fix: ${code(command)}`,
  ]
  const details = [
    isFixed ? code(rule) : `${level} ${code(rule)}`,
    commit && `commit ${commit.slice(0, 12)}`,
    !isFixed && {safe: 'safe fix', unsafe: 'unsafe fix', none: 'fix by hand'}[safetyOf(finding)],
  ]
  const text = `${inline(`${sentences.filter(Boolean).join('. ')}.`)}<br><sub>${inline(details.filter(Boolean).join(' · '))}</sub>`
  return `| ${isFixed ? '✅' : ICONS[level]} | [${inline(code(`${shorten(path, 300)}:${line}`))}](${link}) | ${text} |`
}
