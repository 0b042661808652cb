// Tells the world: files, outputs, the API, the log and the summary.
import {mkdtempSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import * as core from '@actions/core'
import {asFailure, systemFailure} from '../base/errors'
import {code, counted} from '../base/text'
import {countOf, fails, isMendable, type Result} from '../engine/finding'
import {writeOutputFile} from '../fix/create'
import {patchOf} from '../fix/patch'
import type {Client} from '../github/client'
import {annotationOf} from '../report/annotations'
import {jsonReport} from '../report/json'
import {markdownSummary, type Summary} from '../report/markdown'
import {byUrgency, fixOutlook, tally} from '../report/wording'
import type {FixOutcome} from './fix'
import {withoutToken, type Inputs} from './inputs'
import {annotate, logFindings} from './log'

export interface Publication {
  inputs: Inputs
  /** What is left after the fixes. */
  result: Result
  outcome: FixOutcome
  repositoryUrl: string
  head: string
  pullNumber?: number
  command?: string
  temporary: string
  client(): Promise<Client>
}

// GitHub discards a summary over 1 MiB, and refuses a comment or a check run's text over 65,535 characters.
const SUMMARY_BYTES = 1_000_000
const COMMENT_BYTES = 60_000
// 300 requests, which leaves room within the 500 writes that GitHub allows in an hour.
const MOST_CHECK_ANNOTATIONS = 15_000

export async function publish(publication: Publication): Promise<void> {
  const {inputs, result, command} = publication
  const summary = summaryOf(publication)
  const warnings = [...summary.notes]
  writeOutputs(publication)
  if (inputs.sarifFile) await writeSarif(inputs.sarifFile, result, warnings)
  const isInCheckRun =
    inputs.annotations === 'checks' &&
    (await callApi('the check run', 'checks: write', warnings, () => postChecks(publication, summary)))
  if (inputs.comment)
    await callApi('the comment', 'pull-requests: write', warnings, () => postComment(publication, summary))

  const mended = summary.mended?.findings ?? []
  logFindings(result.findings, mended)
  const isAnnotated = inputs.annotations !== 'none' && !isInCheckRun
  annotate(
    isAnnotated ? result.findings : [],
    isAnnotated ? mended : [],
    summary.mended?.where ?? '',
    warnings,
  )
  if (summary.mended) core.info(`Fixed ${counted(summary.mended.files, 'file')} in ${summary.mended.where}.`)
  core.info(
    `${tally(result)}. ${inputs.unsafeFixes ? '' : fixOutlook(result.findings, 'eolint fix').replace('`--unsafe`', '`unsafe-fixes: true`')}`.trim(),
  )
  if (command && result.findings.some(finding => isMendable(finding, inputs.unsafeFixes)))
    core.info(`To make the fixes yourself, run on the branch: ${command}`)
  await writeSummary(markdownSummary({...summary, notes: warnings}, SUMMARY_BYTES))
}

export async function writeSummary(markdown: string): Promise<void> {
  if (!process.env.GITHUB_STEP_SUMMARY) return
  // The log has all that the summary has, so a summary that cannot be written changes no verdict.
  await core.summary
    .addRaw(markdown)
    .write()
    .catch(() => core.info('The job summary could not be written.'))
}

function summaryOf({inputs, result, outcome, repositoryUrl, head, command}: Publication): Summary {
  const {fixed, commit, notes} = outcome
  const place = commit
    ? {where: `commit ${commit.slice(0, 7)}`, url: `${repositoryUrl}/commit/${commit}`}
    : {where: 'the workspace'}
  const mended =
    fixed.size > 0 ? {findings: [...fixed.values()].flat(), files: fixed.size, ...place} : undefined
  return {
    result,
    mended,
    notes: notes.map(withoutToken),
    command,
    isUnsafe: inputs.unsafeFixes,
    repositoryUrl,
    head,
  }
}

function writeOutputs({result, outcome, temporary}: Publication): void {
  const folder = mkdtempSync(join(temporary, 'eolint-report-'))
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
    'report-file': save('report.json', jsonReport(result, outcome.fixed)),
    'patch-file': outcome.changes.length > 0 ? save('fixes.patch', patchOf(outcome.changes)) : '',
  }
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value)
}

async function writeSarif(name: string, result: Result, warnings: string[]): Promise<void> {
  const {sarifReport} = await import('../report/interchange')
  try {
    writeOutputFile(process.env.GITHUB_WORKSPACE ?? process.cwd(), name, sarifReport(result))
  } catch (error) {
    warnings.push(
      `The SARIF file was not written: ${asFailure(systemFailure(`write ${code(name)}`, error)).message}`,
    )
  }
}

/** A failure here costs a warning and never the verdict. */
async function callApi(
  what: string,
  permission: string,
  warnings: string[],
  call: () => Promise<void>,
): Promise<boolean> {
  try {
    await call()
    return true
  } catch (error) {
    const {detailOf, isForbidden} = await import('../github/client')
    const cause = isForbidden(error)
      ? `the token lacks the permission ${code(permission)}, which a pull request from a fork never has`
      : code(detailOf(error))
    warnings.push(withoutToken(`eolint could not post ${what}: ${cause}. The verdict is unchanged.`))
    return false
  }
}

async function postChecks(
  {inputs, result, outcome, head, client}: Publication,
  summary: Summary,
): Promise<void> {
  const {postCheckRun} = await import('../github/check-run')
  await postCheckRun(await client(), {
    headSha: head,
    conclusion: fails(result.findings, inputs.failOn) ? 'failure' : 'success',
    title: result.findings.length === 0 && outcome.fixed.size > 0 ? 'All problems were fixed' : tally(result),
    // Sent with every batch of annotations, so it is kept short.
    summary: markdownSummary(summary, COMMENT_BYTES / 4),
    annotations: byUrgency(result.findings).slice(0, MOST_CHECK_ANNOTATIONS).map(annotationOf),
  })
}

async function postComment({result, pullNumber, client}: Publication, summary: Summary): Promise<void> {
  if (!pullNumber) return
  const {keepComment} = await import('../github/comment')
  const isWorthPosting = summary.mended !== undefined || result.findings.some(({level}) => level !== 'notice')
  await keepComment(await client(), pullNumber, markdownSummary(summary, COMMENT_BYTES), isWorthPosting)
}
