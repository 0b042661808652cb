// Reports a run everywhere that the inputs ask for: outputs, log, annotations, summary, comment and check run.
import * as core from '@actions/core'
import {mkdtempSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {patchOf} from '../fix/patch'
import {writeOutputFile} from '../fix/write-file'
import {countOf, fails, isSerious, type Finding} from '../lint/finding'
import {fixAllCommand} from '../report/advice'
import {annotationOf, logLine} from '../report/annotations'
import {conversionsNote} from '../report/conversions'
import {sarifReport} from '../report/interchange'
import {jsonReport} from '../report/json'
import {inline} from '../report/markdown'
import {byUrgency, heldBack, preExistingNote, tally} from '../report/sentences'
import {
  hasConversions,
  markdownSummary,
  ONLY_REPORTS,
  shownLevel,
  type Summary,
} from '../report/summary'
import {compact} from '../util/collections'
import {asFailure, systemFailure, type Failure} from '../util/errors'
import type {Permission} from '../util/refusal'
import {code, counted, visible} from '../util/text'
import {connect, detailOf, postCheckRun, remedyFor, upsertComment} from './api'
import {temporaryFolder} from './context'
import {withoutToken, type Inputs} from './inputs'
import type {Run} from './run'
import {summaryOf} from './summary'

// GitHub discards a summary of over 1 MiB.
const SUMMARY_BYTES = 1_000_000

export async function publish(run: Run): Promise<void> {
  const summary = summaryOf(run)
  writeOutputs(run)
  const sarifWarning = writeSarif(run)
  const checksWarning = await postChecks(run, summary)
  const commentWarning = await postComment(run, summary)
  const others = compact([sarifWarning, checksWarning, commentWarning]).map(withoutToken)
  const warnings = run.outcome.notes.map(({text}) => withoutToken(text)).concat(others)

  logFindings(summary)
  for (const warning of warnings) core.warning(warning, {title: 'eolint'})
  if (run.inputs.annotations === 'commands' || checksWarning) annotate(summary, warnings.length)
  logTally(summary)
  const maintainerNotes = summary.maintainerNotes.concat(others)
  await writeSummary(markdownSummary({...summary, maintainerNotes}, SUMMARY_BYTES))
}

export async function publishFailure(failure: Failure): Promise<void> {
  const message = withoutToken(failure.message)
  core.error(message, {title: 'eolint could not run'})
  await writeSummary(`❌ **eolint could not run:** ${inline(message)}\n`)
}

function writeOutputs({result, outcome, invocation}: Run): void {
  const folder = mkdtempSync(join(temporaryFolder(), 'eolint-report-'))
  const save = (name: string, content: string | Buffer): string => {
    writeFileSync(join(folder, name), content)
    return join(folder, name)
  }
  const outputs = {
    errors: countOf(result.findings, 'error'),
    warnings: countOf(result.findings, 'warning'),
    'files-checked': result.checked,
    'files-fixed': outcome.fixed.size,
    'commit-sha': outcome.commit ?? '',
    'report-file': save('report.json', jsonReport(result, invocation, outcome.fixed)),
    'patch-file': outcome.rewrites.length > 0 ? save('fixes.patch', patchOf(outcome.rewrites)) : '',
  }
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value)
}

/** Returns a warning if the file was asked for and could not be written. */
function writeSarif({inputs: {sarifFile}, result, wholeTree, invocation}: Run): string | undefined {
  if (!sarifFile) return undefined
  try {
    const report = sarifReport(wholeTree ?? result, invocation)
    writeOutputFile(process.env.GITHUB_WORKSPACE ?? process.cwd(), sarifFile, report)
    return undefined
  } catch (error) {
    return `The SARIF file was not written: ${asFailure(systemFailure(`write ${code(sarifFile)}`, error)).message}`
  }
}

// GitHub refuses a comment of over 65,536 characters. A check run's text is sent again with every batch.
const COMMENT_BYTES = 60_000
const CHECK_RUN_BYTES = 15_000
// 300 requests, which leaves room within the 500 writes that GitHub allows in an hour.
const MOST_CHECK_ANNOTATIONS = 15_000

async function postChecks(
  {inputs, result, head}: Run,
  summary: Summary,
): Promise<string | undefined> {
  if (inputs.annotations !== 'checks') return undefined
  if (inputs.isOnGitea) {
    return 'Gitea has no check runs. In place of `annotations: checks`, set `comment: true`. This does not affect whether the check passes.'
  }
  const annotations = byUrgency(result.findings)
    .slice(0, MOST_CHECK_ANNOTATIONS)
    .map(finding => ({
      ...annotationOf(finding, summary.invocation),
      level: shownLevel(finding, summary),
    }))
  const conclusion = fails(result.findings, inputs.failOn) ? 'failure' : 'success'
  const [title, markdown] = [checkRunTitle(summary), markdownSummary(summary, CHECK_RUN_BYTES)]
  return connect(inputs.token)
    .then(client =>
      postCheckRun(client, {headSha: head, conclusion, title, summary: markdown, annotations}),
    )
    .then(() => undefined, notPosted('the check run', 'checks: write', inputs))
}

function checkRunTitle({result, applied, verdict}: Summary): string {
  const {length} = result.findings
  if (length > 0 && verdict === 'reported') return `${counted(length, 'problem')} (report only)`
  return length === 0 && applied ? 'All problems were fixed' : tally(result)
}

async function postComment(
  {inputs, pullNumber, head}: Run,
  summary: Summary,
): Promise<string | undefined> {
  if (!pullNumber) return undefined
  const isWorthPosting =
    !!summary.applied || summary.result.findings.some(isSerious) || hasConversions(summary)
  // The run for a fix commit has nothing to add to the comment that announces it.
  const [markdown, keptIf] = [markdownSummary(summary, COMMENT_BYTES), `/commit/${head})`]
  return connect(inputs.token)
    .then(client => upsertComment(client, {pullNumber, markdown, isWorthPosting, keptIf}))
    .then(() => undefined, notPosted('the comment', 'pull-requests: write', inputs))
}

/** Turns a failed call into a warning. The verdict stands either way. */
function notPosted(
  what: string,
  permission: Permission,
  {tokenKind}: Inputs,
): (error: unknown) => string {
  return error =>
    `eolint could not post ${what}: ${code(detailOf(error))}. ${remedyFor(error, tokenKind, permission)} This does not affect whether the check passes.`
}

// A runner keeps this many annotations of each level for a step, and silently drops the rest.
const ANNOTATIONS_PER_LEVEL = 10

/** No line starts with users' text, which a runner could take for a command. */
function logFindings({result, applied, invocation}: Summary): void {
  const lines: string[] = []
  for (const {rule, path, line, message} of applied?.findings ?? []) {
    lines.push(`fixed[${rule}] ${visible(path)}:${line}: ${message}`)
  }
  for (const one of result.findings) {
    lines.push(`${one.level}[${one.rule}] ${logLine(one, invocation)}`)
  }
  if (lines.length > 0) core.info(lines.join('\n'))
}

function logTally({result, verdict, applied, invocation}: Summary): void {
  const {findings} = result
  const command = fixAllCommand(findings, invocation)
  const lines = [
    applied && `Fixed ${counted(applied.files, 'file')} in ${applied.where}.`,
    applied ? `Left: ${findings.length > 0 ? tally(result) : 'nothing'}.` : `${tally(result)}.`,
    verdict === 'reported' && findings.some(isSerious) && ONLY_REPORTS,
    conversionsNote(result),
    preExistingNote(result, 'only-new: false'),
    !invocation.isUnsafe && heldBack(findings, 'unsafe-fixes: true'),
    command && `To fix this, follow the job summary, or run this on the branch: ${command}`,
  ]
  core.info(lines.filter(Boolean).join('\n'))
}

/** Fixed findings are shown as notices. */
function annotate(summary: Summary, warningsGiven: number): void {
  const {result, applied, invocation} = summary
  const used = {error: 0, warning: warningsGiven, notice: 0}
  const asNotice = (finding: Finding): Finding => ({
    ...finding,
    level: 'notice',
    message: `${finding.message}. Fixed in ${applied?.where}`,
    fix: undefined,
    remedy: undefined,
  })
  for (const finding of byUrgency(result.findings).concat(
    byUrgency(applied?.findings ?? []).map(asNotice),
  )) {
    const level = shownLevel(finding, summary)
    if (used[level]++ >= ANNOTATIONS_PER_LEVEL) continue
    const {message, title, file, line} = annotationOf(finding, invocation)
    core[level](message, {title, file, startLine: line})
  }
}

async function writeSummary(markdown: string): Promise<void> {
  if (!process.env.GITHUB_STEP_SUMMARY) return
  // The log has every finding too, so a missing summary does not fail the run.
  await core.summary
    .addRaw(markdown)
    .write()
    .catch(() => core.info('The job summary could not be written.'))
}
