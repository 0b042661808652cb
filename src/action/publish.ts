import {mkdtempSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {writeOutputFile} from '../fix/create'
import {patchOf} from '../fix/patch'
import {countOf, fails, isSerious, type Finding} from '../lint/finding'
import type {Result} from '../lint/result'
import {fixAllCommand, type Invocation} from '../report/advice'
import {annotationOf, logLine} from '../report/annotations'
import {jsonReport} from '../report/json'
import {markdownSummary, type Summary} from '../report/summary'
import {preExistingNote, tally} from '../report/tally'
import {byUrgency, heldBack} from '../report/wording'
import {asFailure, systemFailure} from '../util/errors'
import type {Permission} from '../util/refusal'
import {code, counted, visible} from '../util/text'
import type {Client} from './api'
import type {FixOutcome} from './fix'
import {withoutToken, type Inputs} from './inputs'

/** All that a run has to tell. */
export interface Run {
  inputs: Inputs
  /** What is left after the fixes. */
  result: Result
  /** For the SARIF file, where an upload would stand for a whole branch and `result` does not. */
  wholeTree?: Result
  outcome: FixOutcome
  repositoryUrl: string
  head: string
  /** Set where the comment is asked for, and the pull request still has this head. */
  pullNumber?: number
  invocation: Invocation
  /** A sentence on where to get the program that it starts. */
  aboutCommand?: string
  temporary: string
  client(): Promise<Client>
}

// Tells the result in every place that the inputs ask for.

// GitHub discards a summary of over 1 MiB.
const SUMMARY_BYTES = 1_000_000

export async function publish(run: Run): Promise<void> {
  const summary = await summaryOf(run)
  writeOutputs(run)
  const sarifWarning = await writeSarif(run)
  const checksWarning = await postChecks(run, summary)
  const commentWarning = await postComment(run, summary)
  const warnings = [...summary.notes, sarifWarning, checksWarning, commentWarning].flatMap(text =>
    text ? [withoutToken(text)] : [],
  )

  logFindings(summary)
  warn(warnings)
  if (run.inputs.annotations === 'commands' || checksWarning) annotate(summary, warnings.length)
  logTally(summary)
  await writeSummary(markdownSummary({...summary, notes: warnings}, SUMMARY_BYTES))
}

async function summaryOf(run: Run): Promise<Summary> {
  const {result, outcome, repositoryUrl, head, invocation, aboutCommand} = run
  const {fixed, commit, notes} = outcome
  const where = commit ? `commit ${commit.slice(0, 7)}` : 'the workspace'
  const applied =
    fixed.size > 0 ? {findings: [...fixed.values()].flat(), files: fixed.size, where, commit} : undefined
  return {
    result,
    applied,
    exemption: await exemptionOf(run),
    notes: notes.map(withoutToken),
    invocation,
    aboutCommand,
    repositoryUrl,
    head,
  }
}

/** For the files that were mended, and those that have more than a notice. */
async function exemptionOf({result, outcome: {fixed}}: Run): Promise<Summary['exemption']> {
  const serious = new Set(result.findings.filter(isSerious).map(({path}) => path))
  const files = result.faulty.filter(({path}) => fixed.has(path) || serious.has(path))
  if (files.length === 0) return undefined
  const {exemptionFor} = await import('../report/exemption')
  return exemptionFor(files, result.configuration)
}

// What later steps get: outputs and files.

export function writeOutputs({result, outcome, invocation, temporary}: Run): void {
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
    'report-file': save('report.json', jsonReport(result, invocation, outcome.fixed)),
    'patch-file': outcome.rewrites.length > 0 ? save('fixes.patch', patchOf(outcome.rewrites)) : '',
  }
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value)
}

/** Returns a warning if the file was asked for and could not be written. */
export async function writeSarif({
  inputs: {sarifFile},
  result,
  wholeTree,
  invocation,
}: Run): Promise<string | undefined> {
  if (!sarifFile) return undefined
  const {sarifReport} = await import('../report/interchange')
  try {
    writeOutputFile(
      process.env.GITHUB_WORKSPACE ?? process.cwd(),
      sarifFile,
      sarifReport(wholeTree ?? result, invocation),
    )
    return undefined
  } catch (error) {
    return `The SARIF file was not written: ${asFailure(systemFailure(`write ${code(sarifFile)}`, error)).message}`
  }
}

// The check run and the comment. Each returns a warning if it was asked for and failed; the verdict stands.

// GitHub refuses a comment of over 65,536 characters. A check run's text is sent again with every batch.
const COMMENT_BYTES = 60_000
const CHECK_RUN_BYTES = 15_000
// 300 requests, which leaves room within the 500 writes that GitHub allows in an hour.
const MOST_CHECK_ANNOTATIONS = 15_000

export async function postChecks(
  {inputs, result, head, client}: Run,
  summary: Summary,
): Promise<string | undefined> {
  if (inputs.annotations !== 'checks') return undefined
  if (inputs.isOnGitea)
    return 'Gitea has no check runs. In place of `annotations: checks`, set `comment: true`. The verdict is unchanged.'
  const {postCheckRun} = await import('./api')
  const posting = postCheckRun(await client(), {
    headSha: head,
    conclusion: fails(result.findings, inputs.failOn) ? 'failure' : 'success',
    title: result.findings.length === 0 && summary.applied ? 'All problems were fixed' : tally(result),
    summary: markdownSummary(summary, CHECK_RUN_BYTES),
    annotations: byUrgency(result.findings)
      .slice(0, MOST_CHECK_ANNOTATIONS)
      .map(finding => annotationOf(finding, summary.invocation)),
  })
  return warningFrom(posting, inputs, 'the check run', 'checks: write')
}

export async function postComment(
  {inputs, result, pullNumber, head, client}: Run,
  summary: Summary,
): Promise<string | undefined> {
  if (!pullNumber) return undefined
  const {upsertComment} = await import('./api')
  const isWorthPosting = summary.applied !== undefined || result.findings.some(isSerious)
  const posting = upsertComment(
    await client(),
    pullNumber,
    markdownSummary(summary, COMMENT_BYTES),
    isWorthPosting,
    // The run for a fix commit has nothing to add to the comment that tells of it.
    `/commit/${head})`,
  )
  return warningFrom(posting, inputs, 'the comment', 'pull-requests: write')
}

async function warningFrom(
  posting: Promise<void>,
  {tokenKind}: Inputs,
  what: string,
  permission: Permission,
): Promise<string | undefined> {
  try {
    await posting
    return undefined
  } catch (error) {
    const {detailOf, remedyFor} = await import('./api')
    return `eolint could not post ${what}: ${code(detailOf(error))}. ${remedyFor(error, tokenKind, permission)} The verdict is unchanged.`
  }
}

// The step's log and its annotations.

// A runner keeps this many annotations of each level for a step, and drops the rest without a word.
const ANNOTATIONS_PER_LEVEL = 10

/** No line starts with users' text, which a runner could take for a command. */
export function logFindings({result, applied, invocation}: Summary): void {
  const lines = [
    ...(applied?.findings ?? []).map(
      ({rule, path, line, message}) => `fixed[${rule}] ${visible(path)}:${line}: ${message}`,
    ),
    ...result.findings.map(finding => `${finding.level}[${finding.rule}] ${logLine(finding, invocation)}`),
  ]
  if (lines.length > 0) log(lines.join('\n'))
}

export function logTally({result, applied, invocation}: Summary): void {
  const {findings} = result
  const command = fixAllCommand(findings, invocation)
  const lines = [
    applied && `Fixed ${counted(applied.files, 'file')} in ${applied.where}.`,
    applied ? `Left: ${findings.length > 0 ? tally(result) : 'nothing'}.` : `${tally(result)}.`,
    preExistingNote(result, 'only-new: false'),
    !invocation.isUnsafe && heldBack(findings, 'unsafe-fixes: true'),
    command && `To make the fixes yourself, run on the branch: ${command}`,
  ]
  log(lines.filter(Boolean).join('\n'))
}

/** For what went wrong with the run itself. */
export function warn(warnings: string[]): void {
  for (const warning of warnings) annotation('warning', warning, {title: 'eolint'})
}

/** What was mended shows as notices. */
export function annotate({result, applied, invocation}: Summary, warningsGiven: number): void {
  const used = {error: 0, warning: warningsGiven, notice: 0}
  const asNotice = (finding: Finding): Finding => ({
    ...finding,
    level: 'notice',
    message: `${finding.message}. Fixed in ${applied?.where}`,
    fix: undefined,
    remedy: undefined,
  })
  for (const finding of [
    ...byUrgency(result.findings),
    ...byUrgency(applied?.findings ?? []).map(asNotice),
  ]) {
    if (used[finding.level]++ >= ANNOTATIONS_PER_LEVEL) continue
    const {level, message, title, file, line} = annotationOf(finding, invocation)
    annotation(level, message, {title, file, line})
  }
}

// Talks to the runner.
import * as core from '@actions/core'

export const log = core.info
export const setOutput = core.setOutput

export function annotation(
  level: 'error' | 'warning' | 'notice',
  message: string,
  {title, file, line}: {title: string; file?: string; line?: number},
): void {
  core[level](message, {title, file, startLine: line})
}

export async function writeSummary(markdown: string): Promise<void> {
  if (!process.env.GITHUB_STEP_SUMMARY) return
  try {
    await core.summary.addRaw(markdown).write()
  } catch {
    // The log has all that the summary has, so this changes no verdict.
    log('The job summary could not be written.')
  }
}
