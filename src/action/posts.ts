// The check run and the comment. Each returns a warning if it was asked for and failed; the verdict stands.
import {fails, isSerious} from '../lint/finding'
import {annotationOf} from '../report/annotations'
import {markdownSummary, type Summary} from '../report/markdown'
import {tally} from '../report/tally'
import {byUrgency} from '../report/wording'
import type {Permission} from '../util/refusal'
import {code} from '../util/text'
import type {Inputs} from './inputs'
import type {Publication} from './publication'

// GitHub refuses a comment of over 65,536 characters. A check run's text is sent again with every batch.
const COMMENT_BYTES = 60_000
const CHECK_RUN_BYTES = 15_000
// 300 requests, which leaves room within the 500 writes that GitHub allows in an hour.
const MOST_CHECK_ANNOTATIONS = 15_000

export async function postChecks(
  {inputs, result, head, client}: Publication,
  summary: Summary,
): Promise<string | undefined> {
  if (inputs.annotations !== 'checks') return undefined
  if (inputs.isOnGitea)
    return 'Gitea has no check runs. In place of `annotations: checks`, set `comment: true`. The verdict is unchanged.'
  const {postCheckRun} = await import('./github/check-run')
  const posting = postCheckRun(await client(), {
    headSha: head,
    conclusion: fails(result.findings, inputs.failOn) ? 'failure' : 'success',
    title: result.findings.length === 0 && summary.mended ? 'All problems were fixed' : tally(result),
    summary: markdownSummary(summary, CHECK_RUN_BYTES),
    annotations: byUrgency(result.findings)
      .slice(0, MOST_CHECK_ANNOTATIONS)
      .map(finding => annotationOf(finding, summary.invocation)),
  })
  return warningFrom(posting, inputs, 'the check run', 'checks: write')
}

export async function postComment(
  {inputs, result, pullNumber, head, client}: Publication,
  summary: Summary,
): Promise<string | undefined> {
  if (!pullNumber) return undefined
  const {keepComment} = await import('./github/comment')
  const isWorthPosting = summary.mended !== undefined || result.findings.some(isSerious)
  const posting = keepComment(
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
    const {detailOf, remedyFor} = await import('./github/client')
    return `eolint could not post ${what}: ${code(detailOf(error))}. ${remedyFor(error, tokenKind, permission)} The verdict is unchanged.`
  }
}
