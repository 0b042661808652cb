// The job summary, which is also the pull request comment and the check run's text.
import {locationOf} from '../config/policy-file'
import {isSerious, type Finding} from '../lint/finding'
import type {Result} from '../lint/result'
import {compact, groupBy} from '../util/collections'
import {extensionOf, uriOf} from '../util/paths'
import {capitalised, clipped, code, counted, formatNumber, shorten, words} from '../util/text'
import {adviceWithoutAllow, fixCommand, shortId, type Invocation} from './advice'
import type {Steps} from './by-hand'
import {acceptedConversions, conversionsSection, type Review} from './conversions'
import type {Exemption} from './exemption'
import {howToExempt, howToFix, howToFixWithEolint, likelyCauses} from './how-to-fix'
import {FILES_IN_VIEW, folded, foldedList, inline, paragraphs} from './markdown'
import {byUrgency, levelCounts, preExistingNote, tally, whyAttributes} from './sentences'

export interface Summary {
  /** What is left after the fixes. */
  result: Result
  /** `reported` is a run that never fails. `elsewhere` is one that leaves the verdict to another run. */
  verdict: 'failed' | 'passed' | 'reported' | 'elsewhere'
  /** What was fixed, and where, as in "commit abc1234". */
  applied?: {findings: Finding[]; files: number; where: string; commit?: string}
  /** How to make by hand the fixes that are left, and those that are held back as unsafe. */
  steps: Steps[]
  unsafeSteps: Steps[]
  exemption?: Exemption
  /** Sentences about the run itself, with literals between backticks. */
  notes: string[]
  maintainerNotes: string[]
  invocation: Invocation
  /** A sentence on where to get the program that the commands start. */
  aboutCommand?: string
  repositoryUrl: string
  /** The commit that was checked. */
  head: string
  /** Absent for a whole tree. */
  review?: Review
}

/** A list of files can be cut, so it is a function of the bytes that the other sections leave. */
type Section = string | false | undefined | ((mostBytes: number) => string)

export const ONLY_REPORTS = 'This check only reports. It does not fail, and does not block merging.'
const ICONS = {error: '❌', warning: '⚠️', notice: 'ℹ️'}
const MOST_FIXED_BYTES = 30_000
const MOST_CONVERSION_BYTES = 200_000

/** In the order in which they are shown. */
function sections(summary: Summary): Section[] {
  const {result, applied, verdict, notes, maintainerNotes} = summary
  const serious = byUrgency(result.findings.filter(isSerious))
  const notices = result.findings.filter(finding => !isSerious(finding))
  const hasWork = serious.length > 0
  const quoted = (note: string): string => `> ${inline(shorten(note, 2000))}`
  const forMaintainers = maintainerNotes.map(quoted)
  const noticeList = (list: string): string =>
    hasWork || applied ? folded(levelCounts(notices), list) : list
  return [
    `### ${title(summary)}`,
    verdict === 'reported' && hasWork && ONLY_REPORTS,
    applied && whereFixed(summary),
    applied && whyAttributes(applied.findings),
    ...notes.map(quoted),
    ...(hasWork ? [] : forMaintainers),
    serious.length > FILES_IN_VIEW && countsByRule(serious, summary),
    bytes => fileList(serious, summary, bytes),
    hasWork && howToFix(summary),
    likelyCauses(summary),
    hasConversions(summary) &&
      (bytes =>
        conversionsSection(result, summary.review!, Math.min(bytes, MOST_CONVERSION_BYTES))),
    applied && hasWork && '#### Already fixed',
    applied &&
      (bytes => fileList(applied.findings, summary, Math.min(bytes, MOST_FIXED_BYTES), true)),
    notices.length > 0 && (bytes => noticeList(fileList(notices, summary, bytes))),
    hasWork && howToFixWithEolint(summary),
    howToExempt(summary),
    hasWork && forMaintainers.length > 0 && folded('For maintainers', paragraphs(forMaintainers)),
    preExistingNote(result, 'only-new: false'),
  ]
}

export function markdownSummary(summary: Summary, mostBytes: number): string {
  const {result, applied, notes, maintainerNotes} = summary
  const isClean = result.findings.length + notes.length + maintainerNotes.length === 0
  if (isClean && !applied && !hasConversions(summary)) {
    const old = preExistingNote(result, 'only-new: false')
    return `✅ **eolint:** ${tally(result).replace('No', 'no')}.${old ? ` ${old}` : ''}\n`
  }
  let room = mostBytes
  const fitted = (text: string): string => {
    const bytes = Buffer.byteLength(text) + 2
    if (bytes > room) return ''
    room -= bytes
    return text
  }
  const texts = sections(summary)
    .map(section => (typeof section === 'string' ? fitted(section) : section))
    .map(section => (typeof section === 'function' ? fitted(section(room)) : section))
  return `${paragraphs(texts)}\n`
}

export function hasConversions({result, review}: Summary): boolean {
  return review !== undefined && acceptedConversions(result).length > 0
}

function title({result, applied, verdict}: Summary): string {
  const serious = result.findings.filter(isSerious)
  const isFailure =
    verdict === 'failed' ||
    (verdict === 'elsewhere' && serious.some(({level}) => level === 'error'))
  const icon = isFailure ? '❌' : serious.length === 0 ? '✅' : verdict === 'reported' ? 'ℹ️' : '⚠️'
  const problems =
    verdict === 'reported' ? counted(serious.length, 'problem') : levelCounts(serious)
  if (applied) {
    return `${icon} eolint fixed ${counted(applied.files, 'file')}${serious.length > 0 ? `, and left ${problems}` : ''}`
  }
  if (verdict === 'reported' && serious.length > 0) {
    return `${icon} eolint found ${problems} (report only)`
  }
  const hasPassed = result.findings.length > 0 && (verdict === 'passed' || icon === '✅')
  return `${icon} eolint: ${hasPassed ? 'passed, with ' : ''}${tally(result).replace('No', 'no')}`
}

function whereFixed({applied, repositoryUrl}: Summary): string {
  const {where, commit} = applied!
  if (!commit) return `The fixes are in ${where}, for the steps that follow.`
  return `The fixes are in [${where}](${repositoryUrl}/commit/${commit}), on your branch. Run \`git pull\` before you go on.`
}

/** A run that only reports must not look failed, so it shows an error as a warning. */
export function shownLevel({level}: Finding, {verdict}: Summary): Finding['level'] {
  return verdict === 'reported' && level === 'error' ? 'warning' : level
}

function countsByRule(findings: Finding[], summary: Summary): string {
  const groups = groupBy(
    findings,
    finding => `${ICONS[shownLevel(finding, summary)]} \`${finding.rule}\``,
  )
  const rows = Array.from(groups, ([key, {length}]) => `| ${key} | ${formatNumber(length)} |`)
  return ['| Rule | Problems |', '|---|--:|', ...rows].join('\n')
}

const ROOM_FOR_CLOSING = 400

function fileList(
  findings: Finding[],
  summary: Summary,
  bytes: number,
  isFixed: boolean = false,
): string {
  const files = [...groupBy(findings, ({commit = '', path}) => `${commit} ${path}`).values()]
  const layout = {join: paragraphs, mostBytes: bytes - ROOM_FOR_CLOSING, rest: "The job's log"}
  return foldedList(files, own => fileItem(own, summary, isFixed), layout)
}

// GitHub shows these without line numbers, unless it is asked for their text.
const RENDERED =
  words(`md markdown mdown mkd mkdn mdwn mdx rmd qmd litcoffee rst rest adoc asciidoc asc org textile rdoc creole
  mediawiki wiki pod pod6 ipynb csv tsv svg geojson topojson mmd mermaid stl`)

/** One sentence on what is wrong with a file, and the details in small print. */
function fileItem(findings: Finding[], summary: Summary, isFixed: boolean): string {
  const {repositoryUrl, head, invocation} = summary
  const first = findings[0]!
  const {path, line, commit} = first
  const link = `${repositoryUrl}/blob/${commit ?? head}/${uriOf(path)}${RENDERED.has(extensionOf(path)) ? '?plain=1' : ''}#L${line}`
  const also = (other: Finding): string =>
    `${other.line === line ? '' : `at line ${other.line} `}it also `
  const sentence = findings
    .map((finding, at) => (at === 0 ? '' : also(finding)) + finding.message)
    .join('; ')
  const details = findings.flatMap(finding => {
    const {rule, policy} = finding
    const why =
      typeof policy === 'object'
        ? `${code(locationOf(policy))} has ${clipped(policy.text, 200)}`
        : policy
    // "How to fix it" leaves out notices, and findings in earlier commits.
    const advice =
      !isFixed && (commit || !isSerious(finding)) && adviceWithoutAllow(finding, invocation)
    const command = commit && fixCommand(finding, invocation)
    const cited = `Rule ${code(rule)}${why ? `: ${why}` : ''}`
    return compact([cited, advice && capitalised(advice), command && `Fix: ${code(command)}`])
  })
  const icon = isFixed ? '✅' : ICONS[shownLevel(first, summary)]
  const name = `[${inline(code(`${shorten(path, 300)}:${line}`))}](${link})`
  return `${icon} ${commit ? `In commit ${shortId(commit)}, ` : ''}${name} ${inline(sentence)}.<br><sub>${inline(details.join('. '))}.</sub>`
}
