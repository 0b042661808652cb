// Gathers what the job summary needs from a run.
import type {Rewrite} from '../fix/plan'
import {fails, isSerious, ruleAndPathOf} from '../lint/finding'
import type {Result} from '../lint/result'
import {stepsFor, type Steps} from '../report/by-hand'
import {exemptionFor} from '../report/exemption'
import type {ShownOverview} from '../report/overview'
import type {Applied, Summary} from '../report/summary-parts'
import {compact} from '../util/collections'
import {ACTION} from '../util/home'
import {keyedByPath, pathsOf} from '../util/paths'
import {commitsFixes, withoutToken, type Step} from './inputs'
import type {StepResult} from './step-result'

export async function summaryOf(run: StepResult): Promise<Summary> {
  const {result, outcome, unsafeRewrites = [], head, review, invocation, aboutCommand} = run
  const {fixed, notes} = outcome
  const rewritesLeft = outcome.rewrites.filter(({path}) => !fixed.has(path))
  const seriousPaths = new Set(pathsOf(result.findings.filter(isSerious)))
  const exemptable = result.faulty.filter(({path}) => fixed.has(path) || seriousPaths.has(path))
  const forAuthor = notes.filter(({isForAuthor}) => isForAuthor)
  const forMaintainers = notes.filter(({isForAuthor}) => !isForAuthor)

  return {
    result,
    head,
    review,
    invocation,
    aboutCommand,
    isPullRequest: isForPullRequest(run),
    verdict: verdictOf(run),
    applied: appliedOf(run),
    overview: shownOverviewOf(run),
    proposal: outcome.proposal,
    steps: stepsOf(rewritesLeft, result),
    unsafeSteps: stepsOf(unsafeRewrites, result),
    exemption: await exemptionFor(exemptable, result.configuration),
    notes: compact([run.policyEdit, ...forAuthor.map(({text}) => text)]),
    maintainerNotes: forMaintainers.map(({text}) => withoutToken(text)),
    repositoryUrl: run.context.repositoryUrl,
  }
}

function verdictOf({inputs: {failOn}, context, result, outcome}: StepResult): Summary['verdict'] {
  if (outcome.hasFailed || fails(result.findings, failOn)) return 'failed'
  if (failOn !== 'never') return 'passed'
  return context.eventName === 'workflow_run' ? 'elsewhere' : 'reported'
}

function isForPullRequest({context: {eventName, payload}, inputs}: Step): boolean {
  // Without `fix-forks`, a `workflow_run` checks the default branch.
  const event =
    eventName === 'workflow_run' && inputs.fixForks ? payload.workflow_run?.event : eventName
  return event === 'pull_request' || event === 'pull_request_target' || event === 'merge_group'
}

/** Its name in the clone of whoever pushed it. A tag, a merge queue and AGit have none. */
export function checkedBranch(step: Step): string | undefined {
  const {payload, ref} = step.context
  if (!isForPullRequest(step)) return /^refs\/heads\/(.+)/.exec(ref)?.[1]

  const branch = payload.pull_request?.head?.ref ?? payload.workflow_run?.head_branch
  return branch && !branch.startsWith('refs/') ? branch : undefined
}

/** It leaves the old findings to the overview, since they must get no annotation. */
function appliedOf({outcome, repository}: StepResult): Applied | undefined {
  const {fixed, commit} = outcome
  if (fixed.size === 0) return undefined

  const old = new Set(repository?.oldFixes.flatMap(({findings}) => findings))
  const findings = [...fixed.values()].flat().filter(finding => !old.has(finding))
  const where = commit ? `commit ${commit.slice(0, 7)}` : 'the workspace'
  return {findings, files: fixed.size, where, commit}
}

function shownOverviewOf({repository, outcome, inputs}: StepResult): ShownOverview | undefined {
  if (!repository?.overview) return undefined

  const {overview, oldFixes, isFirstRun = false} = repository
  const {fixed} = outcome
  const fixedKeys = new Set([...fixed.values()].flat().map(ruleAndPathOf))

  // The overview shows the attribute lines themselves.
  const scripts = keyedByPath(overview.brokenFiles)
  const scriptsLeft = oldFixes.filter(({path}) => scripts.has(path) && !fixed.has(path))
  return {
    ...overview,
    isFirstRun,
    isFixed: finding => fixedKeys.has(ruleAndPathOf(finding)),
    steps: scriptsLeft.map(rewrite => stepsFor(rewrite, scripts.get(rewrite.path))),
    mayCommit: commitsFixes(inputs),
    conversionGuideUrl: manualUrl('guides/convert.md'),
  }
}

function manualUrl(page: string): string {
  const [home, release] = ACTION.split('@')
  const repository = process.env.GITHUB_ACTION_REPOSITORY || home
  const ref = process.env.GITHUB_ACTION_REF || release
  return `https://github.com/${repository}/blob/${ref}/docs/${page}`
}

function stepsOf(rewrites: Rewrite[], result: Result): Steps[] {
  // A new commit does not fix a finding in an earlier one.
  if (result.findings[0]?.commit) return []

  const files = keyedByPath(result.fixable)
  return rewrites.map(rewrite => stepsFor(rewrite, files.get(rewrite.path)))
}
