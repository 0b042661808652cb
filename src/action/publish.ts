// Reports a run everywhere that the inputs ask for: outputs, log, annotations, summary, comment and check run.
import {mkdtempSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {patchOf} from '../fix/patch'
import type {Rewrite} from '../fix/plan'
import {writeOutputFile} from '../fix/write-file'
import {countOf, fails, isSerious, type Finding} from '../lint/finding'
import type {Result} from '../lint/result'
import {fixAllCommand, type Invocation} from '../report/advice'
import {annotationOf, logLine} from '../report/annotations'
import {stepsFor, type Steps} from '../report/by-hand'
import {conversionsNote, type Review} from '../report/conversions'
import {exemptionFor} from '../report/exemption'
import {sarifReport} from '../report/interchange'
import {jsonReport} from '../report/json'
import {inline} from '../report/markdown'
import {hasConversions, markdownSummary, ONLY_REPORTS, shownLevel, type Summary} from '../report/summary'
import {byUrgency, heldBack, preExistingNote, tally} from '../report/wording'
import {asFailure, systemFailure, type Failure} from '../util/errors'
import type {Permission} from '../util/refusal'
import {code, counted, visible} from '../util/text'
import {connect, detailOf, postCheckRun, remedyFor, upsertComment, type Client} from './api'
import {temporaryFolder} from './context'
import type {FixOutcome} from './fix'
import {withoutToken, type Inputs} from './inputs'
import {isForAuthor} from './refusals'
import * as core from '@actions/core'

/** What a run found and did. */
export interface Run {
  inputs: Inputs
  /** What is left after the fixes. */
  result: Result
  /** For the SARIF file of a branch, if `result` covers only a change. */
  wholeTree?: Result
  outcome: FixOutcome
  /** The unsafe fixes that were held back. */
  unsafeRewrites: Rewrite[]
  repositoryUrl: string
  head: string
  review?: Review
  /** Set where the comment is asked for, and the pull request still has this head. */
  pullNumber?: number
  invocation: Invocation
  /** A sentence on where to get the program that it starts. */
  aboutCommand?: string
}

// GitHub discards a summary of over 1 MiB.
const SUMMARY_BYTES = 1_000_000

export async function publish(run: Run, eventName: string): Promise<void> {
  const summary = summaryOf(run, eventName)
  writeOutputs(run)
  const sarifWarning = writeSarif(run)
  const checksWarning = await postChecks(run, summary)
  const commentWarning = await postComment(run, summary)
  const warnings = [...run.outcome.notes, sarifWarning, checksWarning, commentWarning].flatMap(text =>
    text ? [withoutToken(text)] : [],
  )

  logFindings(summary)
  for (const warning of warnings) core.warning(warning, {title: 'eolint'})
  if (run.inputs.annotations === 'commands' || checksWarning) annotate(summary, warnings.length)
  logTally(summary)
  const maintainerNotes = warnings.filter(note => !summary.notes.includes(note))
  await writeSummary(markdownSummary({...summary, maintainerNotes}, SUMMARY_BYTES))
}

export async function publishFailure(failure: Failure): Promise<void> {
  const message = withoutToken(failure.message)
  core.error(message, {title: 'eolint could not run'})
  await writeSummary(`❌ **eolint could not run:** ${inline(message)}\n`)
}

function verdictOf({inputs: {failOn}, result, outcome}: Run, eventName: string): Summary['verdict'] {
  if (outcome.hasFailed || fails(result.findings, failOn)) return 'failed'
  if (failOn !== 'never') return 'passed'
  return eventName === 'workflow_run' ? 'elsewhere' : 'reported'
}

function summaryOf(run: Run, eventName: string): Summary {
  const {inputs, result, outcome, repositoryUrl, head, invocation, aboutCommand} = run
  const {fixed, commit, notes} = outcome
  const where = commit ? `commit ${commit.slice(0, 7)}` : 'the workspace'
  const applied =
    fixed.size > 0 ? {findings: [...fixed.values()].flat(), files: fixed.size, where, commit} : undefined
  const files = new Map(result.fixable.map(file => [file.path, file]))
  // A new commit does not fix a finding in an earlier one.
  const stepsOf = (rewrites: Rewrite[]): Steps[] =>
    result.findings[0]?.commit ? [] : rewrites.map(rewrite => stepsFor(rewrite, files.get(rewrite.path)))
  return {
    result,
    verdict: verdictOf(run, eventName),
    applied,
    steps: stepsOf(outcome.rewrites.filter(({path}) => !fixed.has(path))),
    unsafeSteps: stepsOf(run.unsafeRewrites),
    exemption: exemptionOf(run),
    notes: notes.filter(note => isForAuthor(note, inputs)),
    maintainerNotes: notes.filter(note => !isForAuthor(note, inputs)).map(withoutToken),
    invocation,
    aboutCommand,
    repositoryUrl,
    head,
    review: run.review,
  }
}

/** For the files that were fixed, and those that have more than a notice. */
function exemptionOf({result, outcome: {fixed}}: Run): Summary['exemption'] {
  const serious = new Set(result.findings.filter(isSerious).map(({path}) => path))
  const files = result.faulty.filter(({path}) => fixed.has(path) || serious.has(path))
  if (files.length === 0) return undefined
  return exemptionFor(files, result.configuration)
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

// GitHub refuses a comment of over 65,536 characters. A check run's text is sent again with every batch.
const COMMENT_BYTES = 60_000
const CHECK_RUN_BYTES = 15_000
// 300 requests, which leaves room within the 500 writes that GitHub allows in an hour.
const MOST_CHECK_ANNOTATIONS = 15_000

async function postChecks({inputs, result, head}: Run, summary: Summary): Promise<string | undefined> {
  if (inputs.annotations !== 'checks') return undefined
  if (inputs.isOnGitea)
    return 'Gitea has no check runs. In place of `annotations: checks`, set `comment: true`. This does not affect whether the check passes.'
  const post = (client: Client): Promise<void> =>
    postCheckRun(client, {
      headSha: head,
      conclusion: fails(result.findings, inputs.failOn) ? 'failure' : 'success',
      title: checkRunTitle(summary),
      summary: markdownSummary(summary, CHECK_RUN_BYTES),
      annotations: byUrgency(result.findings)
        .slice(0, MOST_CHECK_ANNOTATIONS)
        .map(finding => ({
          ...annotationOf(finding, summary.invocation),
          level: shownLevel(finding, summary),
        })),
    })
  return tryToPost(post, inputs, 'the check run', 'checks: write')
}

function checkRunTitle({result, applied, verdict}: Summary): string {
  const {length} = result.findings
  if (length > 0 && verdict === 'reported') return `${counted(length, 'problem')} (report only)`
  return length === 0 && applied ? 'All problems were fixed' : tally(result)
}

async function postComment(
  {inputs, result, pullNumber, head}: Run,
  summary: Summary,
): Promise<string | undefined> {
  if (!pullNumber) return undefined
  const isWorthPosting =
    summary.applied !== undefined || result.findings.some(isSerious) || hasConversions(summary)
  const post = (client: Client): Promise<void> =>
    upsertComment(
      client,
      pullNumber,
      markdownSummary(summary, COMMENT_BYTES),
      isWorthPosting,
      // The run for a fix commit has nothing to add to the comment that announces it.
      `/commit/${head})`,
    )
  return tryToPost(post, inputs, 'the comment', 'pull-requests: write')
}

/** Returns a warning if the call fails. The verdict stands either way. */
async function tryToPost(
  post: (client: Client) => Promise<void>,
  {token, tokenKind}: Inputs,
  what: string,
  permission: Permission,
): Promise<string | undefined> {
  try {
    await post(await connect(token))
    return undefined
  } catch (error) {
    return `eolint could not post ${what}: ${code(detailOf(error))}. ${remedyFor(error, tokenKind, permission)} This does not affect whether the check passes.`
  }
}

// A runner keeps this many annotations of each level for a step, and silently drops the rest.
const ANNOTATIONS_PER_LEVEL = 10

/** No line starts with users' text, which a runner could take for a command. */
function logFindings({result, applied, invocation}: Summary): void {
  const lines = [
    ...(applied?.findings ?? []).map(
      ({rule, path, line, message}) => `fixed[${rule}] ${visible(path)}:${line}: ${message}`,
    ),
    ...result.findings.map(finding => `${finding.level}[${finding.rule}] ${logLine(finding, invocation)}`),
  ]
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
  for (const finding of [
    ...byUrgency(result.findings),
    ...byUrgency(applied?.findings ?? []).map(asNotice),
  ]) {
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
