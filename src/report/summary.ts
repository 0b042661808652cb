// The job summary, which is also the pull request comment and the check run's text.
import {isSerious, type Finding} from '../lint/finding'
import type {Result} from '../lint/result'
import {groupBy} from '../util/collections'
import {counted, formatNumber, sentences, shorten} from '../util/text'
import {likelyCauses} from './causes'
import {acceptedConversions, conversionsSection} from './conversions'
import {fileList, ICONS} from './file-list'
import {howToExempt, howToFix, howToFixWithEolint, howToRebase, howToRefresh} from './how-to-fix'
import {FILES_IN_VIEW, folded, inline, paragraphs} from './markdown'
import {briefOverview, hasOverview, overviewSection} from './overview'
import {byUrgency, levelCounts, preExistingNote, tally, whyAttributes} from './sentences'
import {branchName, shownLevel, type Applied, type Proposal, type Summary} from './summary-parts'

/** A list of files can be cut, so it is a function of the bytes that the other sections leave. */
type Section = string | undefined | ((mostBytes: number) => string)

export const ONLY_REPORTS = 'This check only reports. It does not fail, and does not block merging.'
const MOST_FIXED_BYTES = 30_000
const MOST_CONVERSION_BYTES = 200_000

export function markdownSummary(summary: Summary, mostBytes: number): string {
  const {result, applied, notes, maintainerNotes} = summary
  const isClean = result.findings.length + notes.length + maintainerNotes.length === 0
  const hasSections = hasConversions(summary) || hasOverview(summary)
  if (isClean && !applied && !summary.proposal && !hasSections) {
    const verdict = `✅ **eolint:** ${tallyInSentence(result)}.`
    const preExisting = preExistingNote(result, 'only-new: false')
    return `${sentences([verdict, preExisting, briefOverview(summary)])}\n`
  }

  let room = mostBytes
  const fitted = (text: string): string => {
    const bytes = Buffer.byteLength(text) + 2
    if (bytes > room) return ''
    room -= bytes
    return text
  }
  // The texts take their room first, and the lists share what is left.
  const texts = sections(summary)
    .map(section => (typeof section === 'string' ? fitted(section) : section))
    .map(section => (typeof section === 'function' ? fitted(section(room)) : section))
  return `${paragraphs(texts)}\n`
}

/** In the order in which they are shown. */
function sections(summary: Summary): Section[] {
  const {result, applied, verdict, review} = summary
  const serious = byUrgency(result.findings.filter(isSerious))
  const notices = result.findings.filter(finding => !isSerious(finding))
  const hasWork = serious.length > 0
  const maintainerNotes = summary.maintainerNotes.map(quoted)

  const all: Section[] = [`### ${title(summary)}`]
  if (verdict === 'reported' && hasWork) all.push(ONLY_REPORTS)
  if (applied) {
    all.push(whereFixed(applied, summary), whyAttributes(applied.findings), howToRefresh(summary))
  }
  if (summary.proposal) all.push(whereProposed(summary.proposal))
  all.push(...summary.notes.map(quoted))
  if (!hasWork) all.push(...maintainerNotes)

  // What a change must fix comes before what is old.
  const isFirstRun = summary.overview?.isFirstRun
  if (!isFirstRun) all.push(overviewSection(summary))

  if (serious.length > FILES_IN_VIEW) all.push(countsByRule(serious, summary))
  all.push(mostBytes => fileList(serious, summary, {mostBytes}))
  if (hasWork) all.push(howToFix(summary))
  all.push(likelyCauses(result))

  if (review && hasConversions(summary)) {
    all.push(room => conversionsSection(result, review, Math.min(room, MOST_CONVERSION_BYTES)))
  }
  if (applied) {
    if (hasWork && applied.findings.length > 0) all.push('#### Already fixed')
    all.push(room => {
      const mostBytes = Math.min(room, MOST_FIXED_BYTES)
      return fileList(applied.findings, summary, {mostBytes, isFixed: true})
    })
  }
  if (notices.length > 0) {
    all.push(mostBytes => {
      const list = fileList(notices, summary, {mostBytes})
      return hasWork || applied ? folded(levelCounts(notices), list) : list
    })
  }

  all.push(howToRebase(summary))
  if (hasWork) all.push(howToFixWithEolint(summary))
  all.push(howToExempt(summary))
  if (hasWork && maintainerNotes.length > 0) {
    all.push(folded('For maintainers', paragraphs(maintainerNotes)))
  }
  all.push(preExistingNote(result, 'only-new: false'))
  if (isFirstRun) all.push(overviewSection(summary))
  return all
}

function quoted(note: string): string {
  return `> ${inline(shorten(note, 2000))}`
}

function tallyInSentence(result: Result): string {
  return tally(result).replace('No', 'no')
}

export function hasConversions({result, review}: Summary): boolean {
  return review !== undefined && acceptedConversions(result).length > 0
}

function title({result, applied, verdict}: Summary): string {
  const serious = result.findings.filter(isSerious)
  const icon = iconFor(serious, verdict)
  const problems =
    verdict === 'reported' ? counted(serious.length, 'problem') : levelCounts(serious)

  if (applied) {
    const left = serious.length > 0 ? `, and left ${problems}` : ''
    return `${icon} eolint fixed ${counted(applied.files, 'file')}${left}`
  }
  if (verdict === 'reported' && serious.length > 0) {
    return `${icon} eolint found ${problems} (report only)`
  }

  const hasPassed = verdict === 'passed' || (verdict !== 'failed' && serious.length === 0)
  const lead = hasPassed && result.findings.length > 0 ? 'passed, with ' : ''
  return `${icon} eolint: ${lead}${tallyInSentence(result)}`
}

function iconFor(serious: Finding[], verdict: Summary['verdict']): string {
  if (verdict === 'failed') return ICONS.error
  if (verdict === 'elsewhere' && serious.some(({level}) => level === 'error')) return ICONS.error
  if (serious.length === 0) return '✅'
  return verdict === 'reported' ? ICONS.notice : ICONS.warning
}

function whereFixed({where, commit}: Applied, summary: Summary): string {
  if (!commit) return `The fixes are in ${where}, for the steps that follow.`

  const link = `[${where}](${summary.repositoryUrl}/commit/${commit})`
  return `The fixes are in ${link}, on ${branchName(summary)}. Run \`git pull\` before you go on.`
}

function whereProposed({url, isOpen, files}: Proposal): string {
  const fixes = `fixes for ${counted(files, 'file')}`
  if (isOpen) return `**[A pull request](${url}) has the ${fixes}.** Merge it to apply them.`
  return `**A branch has the ${fixes}.** [Open a pull request](${url}) to merge them.`
}

function countsByRule(findings: Finding[], summary: Summary): string {
  const groups = groupBy(findings, finding => {
    const icon = ICONS[shownLevel(finding, summary)]
    return `${icon} \`${finding.rule}\``
  })
  const rows = Array.from(groups, ([name, {length}]) => `| ${name} | ${formatNumber(length)} |`)
  return ['| Rule | Problems |', '|---|--:|', ...rows].join('\n')
}
