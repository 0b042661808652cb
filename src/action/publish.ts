// Tells the result in every place that the inputs ask for.
import {isSerious} from '../lint/finding'
import {markdownSummary, type Summary} from '../report/markdown'
import {withoutToken} from './inputs'
import {annotate, logFindings, logTally, warn} from './log'
import {writeOutputs, writeSarif} from './outputs'
import {postChecks, postComment} from './posts'
import type {Publication} from './publication'
import {writeSummary} from './runner'

// GitHub discards a summary of over 1 MiB.
const SUMMARY_BYTES = 1_000_000

export async function publish(publication: Publication): Promise<void> {
  const summary = await summaryOf(publication)
  writeOutputs(publication)
  const sarifWarning = await writeSarif(publication)
  const checksWarning = await postChecks(publication, summary)
  const commentWarning = await postComment(publication, summary)
  const warnings = [...summary.notes, sarifWarning, checksWarning, commentWarning].flatMap(text =>
    text ? [withoutToken(text)] : [],
  )

  logFindings(summary)
  warn(warnings)
  if (publication.inputs.annotations === 'commands' || checksWarning) annotate(summary, warnings.length)
  logTally(summary)
  await writeSummary(markdownSummary({...summary, notes: warnings}, SUMMARY_BYTES))
}

async function summaryOf(publication: Publication): Promise<Summary> {
  const {result, outcome, repositoryUrl, head, invocation, aboutCommand} = publication
  const {fixed, commit, notes} = outcome
  const where = commit ? `commit ${commit.slice(0, 7)}` : 'the workspace'
  const mended =
    fixed.size > 0 ? {findings: [...fixed.values()].flat(), files: fixed.size, where, commit} : undefined
  return {
    result,
    mended,
    keeping: await keepingFor(publication),
    notes: notes.map(withoutToken),
    invocation,
    aboutCommand,
    repositoryUrl,
    head,
  }
}

/** For the files that were mended, and those that have more than a notice. */
async function keepingFor({result, outcome: {fixed}}: Publication): Promise<Summary['keeping']> {
  const serious = new Set(result.findings.filter(isSerious).map(({path}) => path))
  const files = result.faulty.filter(({path}) => fixed.has(path) || serious.has(path))
  if (files.length === 0) return undefined
  const {keepingOf} = await import('../report/keeping')
  return keepingOf(files, result.configuration)
}
