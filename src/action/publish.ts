// Reports a step's result everywhere that the inputs ask for: outputs, log, annotations, summary, comment and check run.
import * as core from '@actions/core'
import {mkdtempSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {patchOf} from '../fix/patch'
import {writeOutputFile} from '../fix/write-file'
import {countOf, fails, isSerious} from '../lint/finding'
import {annotationOf, type Annotation} from '../report/annotations'
import {sarifReport} from '../report/interchange'
import {jsonReport} from '../report/json'
import {inline} from '../report/markdown'
import {byUrgency, tally} from '../report/sentences'
import {hasConversions, markdownSummary} from '../report/summary'
import {shownLevel, type Summary} from '../report/summary-parts'
import {compact} from '../util/collections'
import {asFailure, systemFailure, type Failure} from '../util/errors'
import {code, counted} from '../util/text'
import {connect, detailOf, remedyFor} from './api'
import {checkRunToken, postCheckRun} from './check-run'
import {upsertComment} from './comment'
import {temporaryFolder} from './context'
import {withoutToken} from './inputs'
import {annotate, logFindings, logTally, logTrace} from './log'
import type {StepResult} from './step-result'
import {summaryOf} from './summary'

// GitHub discards a summary of over 1 MiB.
const SUMMARY_BYTES = 1_000_000
// GitHub refuses a comment of over 65,536 characters.
const COMMENT_BYTES = 60_000
// A check run's text is sent again with every batch of annotations.
const CHECK_RUN_BYTES = 15_000
// 300 requests, which leaves room within the 500 writes that GitHub allows in an hour.
const MAX_CHECK_ANNOTATIONS = 15_000

const VERDICT_STANDS = 'This does not affect whether the check passes.'

/** Says that a report could not be delivered, and why. */
type Warning = string

export async function publish(step: StepResult): Promise<void> {
  const summary = await summaryOf(step)
  writeOutputs(step)

  const sarifWarning = writeSarif(step)
  const checksWarning = await postChecks(step, summary)
  const commentWarning = await postComment(step, summary)
  const undelivered = compact([sarifWarning, checksWarning, commentWarning]).map(withoutToken)
  const notes = step.outcome.notes.map(note => withoutToken(note.text))
  const warnings = [...notes, ...undelivered]

  logFindings(summary)
  for (const warning of warnings) core.warning(warning, {title: 'eolint'})
  if (step.inputs.annotations === 'commands' || checksWarning) {
    annotate(summary, {warningsGiven: warnings.length})
  }
  logTally(summary)
  if (step.policyEdit) core.info(step.policyEdit)

  const maintainerNotes = [...summary.maintainerNotes, ...undelivered]
  await writeSummary(markdownSummary({...summary, maintainerNotes}, SUMMARY_BYTES))
}

export async function publishFailure(failure: Failure): Promise<void> {
  const message = withoutToken(failure.message)
  core.error(message, {title: 'eolint could not run'})
  logTrace(failure)
  await writeSummary(`❌ **eolint could not run:** ${inline(message)}\n`)
}

function writeOutputs({result, outcome, invocation}: StepResult): void {
  const folder = mkdtempSync(join(temporaryFolder(), 'eolint-report-'))
  const reportFile = join(folder, 'report.json')
  writeFileSync(reportFile, jsonReport(result, invocation, outcome.fixed))

  let patchFile = ''
  if (outcome.patch.length > 0) {
    patchFile = join(folder, 'fixes.patch')
    writeFileSync(patchFile, patchOf(outcome.patch))
  }

  core.setOutput('errors', countOf(result.findings, 'error'))
  core.setOutput('warnings', countOf(result.findings, 'warning'))
  core.setOutput('files-checked', result.checked)
  core.setOutput('files-fixed', outcome.fixed.size)
  core.setOutput('commit-sha', outcome.commit ?? '')
  core.setOutput('pull-request-url', outcome.pullUrl ?? '')
  core.setOutput('report-file', reportFile)
  core.setOutput('patch-file', patchFile)
}

function writeSarif({inputs, result, wholeTree, invocation}: StepResult): Warning | undefined {
  const {sarifFile} = inputs
  if (!sarifFile) return undefined

  try {
    const report = sarifReport(wholeTree ?? result, invocation)
    writeOutputFile(process.env.GITHUB_WORKSPACE ?? process.cwd(), sarifFile, report)
    return undefined
  } catch (error) {
    const failure = asFailure(systemFailure(`write ${code(sarifFile)}`, error))
    logTrace(failure)
    return `The SARIF file was not written: ${failure.message}`
  }
}

async function postChecks(step: StepResult, summary: Summary): Promise<Warning | undefined> {
  const {inputs, result, head} = step
  if (inputs.annotations !== 'checks') return undefined
  if (inputs.isOnGitea) {
    return `Gitea has no check runs. In place of \`annotations: checks\`, set \`comment: true\`. ${VERDICT_STANDS}`
  }

  const checkRun = {
    headSha: head,
    conclusion: fails(result.findings, inputs.failOn) ? 'failure' : 'success',
    title: checkRunTitle(summary),
    summary: markdownSummary(summary, CHECK_RUN_BYTES),
    annotations: checkRunAnnotations(summary),
  } as const
  const {token, tokenKind} = checkRunToken(inputs)
  try {
    await postCheckRun(await connect(token), checkRun)
    return undefined
  } catch (error) {
    return notPosted('the check run', error, remedyFor(error, tokenKind, 'checks: write'))
  }
}

function checkRunTitle({result, applied, verdict}: Summary): string {
  const count = result.findings.length
  if (count > 0 && verdict === 'reported') return `${counted(count, 'problem')} (report only)`
  if (count === 0 && applied) return 'All problems were fixed'
  return tally(result)
}

function checkRunAnnotations(summary: Summary): Annotation[] {
  const findings = byUrgency(summary.result.findings).slice(0, MAX_CHECK_ANNOTATIONS)
  return findings.map(finding => ({
    ...annotationOf(finding, summary.invocation),
    level: shownLevel(finding, summary),
  }))
}

async function postComment(step: StepResult, summary: Summary): Promise<Warning | undefined> {
  const {inputs, pullNumber, head} = step
  if (!pullNumber) return undefined

  const comment = {
    pullNumber,
    markdown: markdownSummary(summary, COMMENT_BYTES),
    isWorthPosting: isWorthAComment(summary),
    // The run for a fix commit has nothing to add to the comment that links to that commit.
    unlessContains: `/commit/${head})`,
  }
  try {
    await upsertComment(await connect(inputs.token), comment)
    return undefined
  } catch (error) {
    const remedy = remedyFor(error, inputs.tokenKind, 'pull-requests: write')
    return notPosted('the comment', error, remedy)
  }
}

function isWorthAComment(summary: Summary): boolean {
  if (summary.applied || summary.overview?.isFirstRun) return true
  return summary.result.findings.some(isSerious) || hasConversions(summary)
}

function notPosted(report: string, error: unknown, remedy: string): Warning {
  logTrace(asFailure(error))
  return `eolint could not post ${report}: ${code(detailOf(error))}. ${remedy} ${VERDICT_STANDS}`
}

async function writeSummary(markdown: string): Promise<void> {
  if (!process.env.GITHUB_STEP_SUMMARY) return

  try {
    await core.summary.addRaw(markdown).write()
  } catch {
    // The log has every finding too, so a missing summary does not fail the run.
    core.info('The job summary could not be written.')
  }
}
