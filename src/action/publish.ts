// Tells the result in every place that the inputs ask for.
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
  const summary = summaryOf(publication)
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

function summaryOf({
  inputs,
  result,
  outcome,
  repositoryUrl,
  head,
  command,
  aboutCommand,
}: Publication): Summary {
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
    aboutCommand,
    isUnsafe: inputs.unsafeFixes,
    repositoryUrl,
    head,
  }
}
