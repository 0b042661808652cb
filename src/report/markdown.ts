// The job summary, which is also the pull request comment and the check run's text.
import {extensionOf, uriOf} from '../base/paths'
import {capitalised, code, counted, formatNumber, shorten, words} from '../base/text'
import type {Result} from '../judge/result'
import {placeOf} from '../policy/clauses'
import {safetyOf, type Finding} from '../model/finding'
import {byUrgency, heldBack, mendableShare, oldFaults, tally} from './wording'

export interface Summary {
  /** What is left. */
  result: Result
  /** What was mended, and where, as in "commit abc1234". */
  mended?: {findings: Finding[]; files: number; where: string; url?: string}
  /** Sentences on what could not be done, with literals between backticks. */
  notes: string[]
  /** Makes the fixes on a contributor's machine. */
  command?: string
  /** A sentence on where to get the program that it starts. */
  aboutCommand?: string
  /** Whether that command applies the unsafe fixes too. */
  isUnsafe: boolean
  /** The address of the repository, and the commit that was checked. */
  repositoryUrl: string
  head: string
}

const ICONS = {error: '❌', warning: '⚠️', notice: 'ℹ️'}
// GitHub shows these without line numbers, unless it is asked for their text.
const RENDERED =
  words(`md markdown mdown mkd mkdn mdwn mdx rmd qmd litcoffee rst rest adoc asciidoc asc org textile rdoc creole
  mediawiki wiki pod pod6 ipynb csv tsv svg geojson topojson mmd mermaid stl`)
const ROWS_IN_VIEW = 10
const ROOM_FOR_CLOSING = 400

/** Entities, because they mean the same in a table, in a link and inside `<code>`. */
function escape(text: string): string {
  return text.replace(
    /[&<>[\]*`~|\\@#!$]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])|:(?=\/\/|\w+:)|(?<=www)\./g,
    character => `&#${character.charCodeAt(0)};`,
  )
}

/** GitHub turns nothing inside `<code>` into a mention or a link, and users' text is always there. */
export function inline(text: string): string {
  return text
    .split('`')
    .map((part, index) => (index % 2 ? `<code>${escape(part)}</code>` : escape(part)))
    .join('')
}

export function markdownSummary(summary: Summary, mostBytes: number): string {
  const {result, mended, notes} = summary
  const {findings} = result
  const old = oldFaults(result, 'only-new: false')
  if (findings.length === 0 && !mended && notes.length === 0)
    return `✅ **eolint:** ${tally(result).replace('No', 'no')}.${old ? ` ${old}` : ''}\n`

  const worst = (['error', 'warning', 'notice'] as const).find(level =>
    findings.some(finding => finding.level === level),
  )
  const fixedText =
    mended && `${counted(mended.findings.length, 'problem')} in ${counted(mended.files, 'file')}`
  const title = worst
    ? `${ICONS[worst]} eolint: ${tally(result)}`
    : `✅ eolint: ${fixedText ? `fixed ${fixedText}` : tally(result).replace('No', 'no')}`
  const where = mended && (mended.url ? `[${mended.where}](${mended.url})` : mended.where)
  const opening = [
    `### ${title}`,
    mended &&
      (worst ? `Fixed ${fixedText}, in ${where}. What follows is left.` : `The fixes are in ${where}.`),
    ...notes.map(note => `> ${inline(shorten(note, 2000))}`),
    howToFix(summary),
    old,
    findings.length > ROWS_IN_VIEW && countsByRule(findings),
  ]
  const head = `${opening.filter(Boolean).join('\n\n')}\n\n`
  const left = table(byUrgency(findings), summary, mostBytes - Buffer.byteLength(head))
  const room = mostBytes - Buffer.byteLength(head + left) - ROOM_FOR_CLOSING
  const done =
    mended && room > 0
      ? folded('What was fixed', table(mended.findings, summary, Math.min(room, 30_000), true))
      : ''
  return `${(head + left + done).trimEnd()}\n`
}

function howToFix({result: {findings}, command, aboutCommand, isUnsafe}: Summary): string | undefined {
  const share = mendableShare(findings, isUnsafe)
  const held = isUnsafe ? undefined : heldBack(findings, '--unsafe')
  if (!command || !(share ?? held)) return undefined
  const lead = share
    ? `To fix ${share}, run this on the branch, then commit and push:`
    : 'Only unsafe fixes are left. If you have read the findings and want them, run this on the branch:'
  const block = `\`\`\`sh\n${command}${share ? '' : ' --unsafe'}\n\`\`\``
  return [lead, block, aboutCommand && inline(aboutCommand), share && held].filter(Boolean).join('\n\n')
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

function folded(title: string, body: string): string {
  return `<details><summary>${title}</summary>\n\n${body}</details>\n\n`
}

function table(findings: Finding[], summary: Summary, mostBytes: number, isMended: boolean = false): string {
  const rows: string[] = []
  let bytes = ROOM_FOR_CLOSING
  for (const finding of findings) {
    const text = row(finding, summary, isMended)
    bytes += Buffer.byteLength(text)
    if (bytes > mostBytes) break
    rows.push(text)
  }
  const whole = (part: string[]): string =>
    part.length > 0 ? `| | Where | Problem |\n|---|---|---|\n${part.join('')}\n` : ''
  const inView = isMended ? rows.length : ROWS_IN_VIEW
  const [more, cut] = [rows.slice(inView), findings.length - rows.length]
  return [
    whole(rows.slice(0, inView)),
    more.length > 0 ? folded(`${formatNumber(more.length)} more`, whole(more)) : '',
    cut > 0 ? `${formatNumber(cut)} more did not fit here. The job's log lists every finding.\n\n` : '',
  ].join('')
}

function row(finding: Finding, {repositoryUrl, head}: Summary, isMended: boolean): string {
  const {level, rule, path, line, message, remedy, policy, commit} = finding
  const link = `${repositoryUrl}/blob/${commit ?? head}/${uriOf(path)}${RENDERED.has(extensionOf(path)) ? '?plain=1' : ''}#L${line}`
  const details = [
    isMended ? code(rule) : `${level} ${code(rule)}`,
    typeof policy === 'object' ? `${code(shorten(policy.text, 200))} in ${code(placeOf(policy))}` : policy,
    commit && `commit ${commit.slice(0, 12)}`,
    !isMended && {safe: 'safe fix', unsafe: 'unsafe fix', none: 'fix by hand'}[safetyOf(finding)],
  ]
  const advice = remedy && !isMended ? ` ${capitalised(remedy)}.` : ''
  const text = `${inline(`${capitalised(message)}.${advice}`)}<br>${inline(details.filter(Boolean).join(' · '))}`
  return `| ${isMended ? '✅' : ICONS[level]} | [${inline(code(`${shorten(path, 300)}:${line}`))}](${link}) | ${text} |\n`
}
