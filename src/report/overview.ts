// What a maintainer is told about the repository as it stands.
import {isLines} from '../lint/advice'
import {withComments, type LineGroup} from '../lint/attributes/lines'
import {isAboutMode, type Finding} from '../lint/finding'
import {editOf, isFixable} from '../lint/fixes'
import {needsWork, type Overview} from '../lint/overview'
import {emptyResult} from '../lint/result'
import {compact, groupBy, unique} from '../util/collections'
import {pathsOf} from '../util/paths'
import {clipped, code, counted, listed, sentences, visible} from '../util/text'
import {placeText} from './advice'
import type {Steps} from './by-hand'
import {fixInstructions} from './how-to-fix'
import {bullets, fenced, FILES_IN_VIEW, folded, inline, paragraphs} from './markdown'
import type {Summary} from './summary-parts'

export interface ShownOverview extends Overview {
  /** Then these problems are old, and the summary lists them nowhere else. */
  isFirstRun: boolean
  /** Whether this run fixed it. */
  isFixed(finding: Finding): boolean
  /** How to make by hand the fixes that are left. */
  steps: Steps[]
  /** Whether the workflow lets eolint commit. */
  mayCommit: boolean
  conversionGuideUrl: string
}

const EXAMPLES = 3

const LF_HINT = 'To give every text file LF on Windows too, set `eol: lf` in `.eolint.yml`.'

const AFTER_LINES =
  'The lines change no stored file. An older clone on Windows keeps its CRLF copies until they are checked out again. If you do not want the lines, remove them and set `script-unpinned: off` under `rules` in `.eolint.yml`.'

const COMMIT_HINT =
  'Or have eolint commit the fixes: before you merge, give its step `fix: pull-request`, and its job `contents: write` and `pull-requests: write`.'

const HARM: Record<LineGroup['purpose'], string> = {
  scripts: 'CRLF in a clone on Windows, which stops a script from running in Docker or WSL',
  'all-text': 'CRLF in a clone on Windows, in spite of `eol: lf`',
  rescue: 'corrupted when git next stores them, because `.gitattributes` calls them text',
}

type OtherProblem = 'endings' | 'mode' | 'other'

const OTHER_PROBLEMS = new Map<OtherProblem, (findings: Finding[]) => string>([
  ['endings', () => 'CRLF or other unexpected line endings'],
  ['mode', () => 'a doubtful executable bit'],
  ['other', findings => `another problem (${ruleNames(findings)})`],
])

/** Whether it takes more than a sentence or two. */
export function hasOverview({overview}: Summary): boolean {
  return overview !== undefined && needsWork(overview)
}

/** In Markdown, for a repository whose scripts need nothing. */
export function briefOverview({overview}: Summary): string {
  if (!overview) return ''

  return sentences([
    overview.isFirstRun && `${lookedAt(overview)}, and found nothing to change.`,
    leftAlone(overview),
    overview.wouldGainFromLf && inline(LF_HINT),
  ])
}

export function overviewSection(summary: Summary): string {
  const {overview} = summary
  if (!overview || !hasOverview(summary)) return briefOverview(summary)

  const {isFirstRun, unprotected, wouldGainFromLf} = overview
  return paragraphs([
    isFirstRun && '#### The repository as it stands',
    isFirstRun && `${lookedAt(overview)}. Old problems do not fail this check.`,
    ...unprotected.map(finding => missingLines(finding, overview)),
    brokenScripts(overview),
    isFirstRun && howToFixOld(overview, summary),
    leftAlone(overview),
    wouldGainFromLf && inline(LF_HINT),
  ])
}

function lookedAt({fileCount}: Overview): string {
  return `eolint is new here, so it looked once at the whole repository (${counted(fileCount, 'file')})`
}

function missingLines(finding: Finding, overview: ShownOverview): string {
  const {addition} = finding
  if (!addition) return ''

  const title = addition.purpose === 'rescue' ? 'Would be corrupted' : 'Would break on Windows'
  const lines = withComments(addition.lines)
  const isFixed = overview.isFixed(finding)
  const place = placeOf(finding, addition)
  const remedy = isFixed ? `✅ eolint added this ${place}:` : `To prevent it, add this ${place}:`
  return paragraphs([
    `**${title}:** ${inline(harmTo(addition))}.`,
    inline(remedy),
    fenced('gitattributes', lines),
    isFixed && addition.purpose !== 'rescue' && inline(AFTER_LINES),
  ])
}

function harmTo({paths, purpose}: LineGroup): string {
  const shortestFirst = paths.toSorted((left, right) => left.length - right.length)
  const names = shortestFirst.slice(0, EXAMPLES).map(path => clipped(path, 100))
  const examples = listed(names, 'and')
  const subject =
    paths.length > EXAMPLES ? `${counted(paths.length, 'file')}, such as ${examples},` : examples
  return `${subject} ${paths.length === 1 ? 'gets' : 'get'} ${HARM[purpose]}`
}

function placeOf({remedy = []}: Finding, {file, place}: LineGroup): string {
  const atTop = place === 'top' ? 0 : undefined
  return placeText(code(file), remedy.find(isLines)?.below ?? atTop)
}

function brokenScripts(overview: ShownOverview): string {
  const {broken} = overview
  if (broken.length === 0) return ''

  const items = broken.map(finding => {
    const mark = overview.isFixed(finding) ? '✅ Fixed: ' : ''
    return mark + inline(`${clipped(finding.path, 200)} ${finding.message}.`)
  })
  return paragraphs(['**Cannot run today:**', bullets(items, FILES_IN_VIEW)])
}

function howToFixOld(overview: ShownOverview, summary: Summary): string {
  const {unprotected, broken, brokenFiles, steps, mayCommit} = overview
  const isLeft = (finding: Finding): boolean => !overview.isFixed(finding)

  const instructions = fixInstructions({
    ...summary,
    result: {...emptyResult(), findings: broken.filter(isLeft), faulty: brokenFiles},
    steps,
    unsafeSteps: [],
    exemption: undefined,
    // The command line would fix more in these files than what stops them from running.
    invocation: {...summary.invocation, isUnsafe: false, sameFixFor: new Set()},
  })
  const canCommit = [...unprotected, ...broken].some(finding => isFixable(finding, {unsafe: false}))
  return paragraphs([
    instructions && folded('How to fix these scripts', instructions),
    canCommit && !mayCommit && summary.isPullRequest && inline(COMMIT_HINT),
  ])
}

function leftAlone(overview: ShownOverview): string {
  const counts = leftAloneCounts(overview)
  if (!counts) return ''

  const hasEndings = overview.leftAlone.some(finding => kindOf(finding) === 'endings')
  const guide = `The manual has [a guide to converting line endings](${overview.conversionGuideUrl}).`
  return sentences([`**Left alone:** ${inline(counts)}.`, hasEndings && guide])
}

function leftAloneCounts(overview: ShownOverview): string {
  if (!overview.isFirstRun) return ''

  const byKind = groupBy(overview.leftAlone, kindOf)
  const counts: string[] = []
  for (const [kind, describe] of OTHER_PROBLEMS) {
    const findings = byKind.get(kind)
    if (!findings) continue

    const files = counted(unique(pathsOf(findings)).length, 'file')
    counts.push(`${files} with ${describe(findings)}`)
  }
  return listed(counts, 'and')
}

function kindOf(finding: Finding): OtherProblem {
  if (finding.subject === 'ending' || editOf(finding)?.endings?.to) return 'endings'
  return isAboutMode(finding) ? 'mode' : 'other'
}

function ruleNames(findings: Finding[]): string {
  return unique(findings.map(({rule}) => code(rule))).join(', ')
}

/** For the log, which is all that some runners show. No line starts with users' text. */
export function overviewLines({overview}: Summary): string[] {
  if (!overview?.isFirstRun) return []

  const labelOf = (finding: Finding): string =>
    `${overview.isFixed(finding) ? 'old, fixed' : 'old'}[${finding.rule}]`

  const lines = [`${lookedAt(overview)}. Old problems do not fail this check.`]
  for (const finding of overview.unprotected) {
    const {addition} = finding
    if (!addition) continue

    const added = addition.lines.map(({text}) => code(text)).join(', ')
    const remedy = `To prevent it, add ${placeOf(finding, addition)}: ${added}`
    lines.push(`${labelOf(finding)} ${harmTo(addition)}. ${remedy}`)
  }
  for (const finding of overview.broken) {
    const {path, line, message} = finding
    lines.push(`${labelOf(finding)} ${visible(path)}:${line}: ${message}`)
  }

  const counts = leftAloneCounts(overview)
  return compact([...lines, counts && `Left alone: ${counts}.`])
}
