import type {Rewrite} from '../fix/plan'
import {fails, isSerious} from '../lint/finding'
import {stepsFor, type Steps} from '../report/by-hand'
import {exemptionFor} from '../report/exemption'
import type {Summary} from '../report/summary'
import {keyedByPath, pathsOf} from '../util/paths'
import {withoutToken} from './inputs'
import type {Run} from './run'

function verdictOf({inputs: {failOn}, context, result, outcome}: Run): Summary['verdict'] {
  if (outcome.hasFailed || fails(result.findings, failOn)) return 'failed'
  if (failOn !== 'never') return 'passed'
  return context.eventName === 'workflow_run' ? 'elsewhere' : 'reported'
}

export function summaryOf(run: Run): Summary {
  const {result, outcome, unsafeRewrites = [], head, review, invocation, aboutCommand} = run
  const {fixed, commit, notes} = outcome
  const where = commit ? `commit ${commit.slice(0, 7)}` : 'the workspace'
  const files = keyedByPath(result.fixable)
  // A new commit does not fix a finding in an earlier one.
  const stepsOf = (rewrites: Rewrite[]): Steps[] =>
    result.findings[0]?.commit
      ? []
      : rewrites.map(rewrite => stepsFor(rewrite, files.get(rewrite.path)))
  const serious = new Set(pathsOf(result.findings.filter(isSerious)))
  const exemptable = result.faulty.filter(({path}) => fixed.has(path) || serious.has(path))
  return {
    result,
    head,
    review,
    invocation,
    aboutCommand,
    verdict: verdictOf(run),
    applied:
      fixed.size > 0
        ? {findings: [...fixed.values()].flat(), files: fixed.size, where, commit}
        : undefined,
    steps: stepsOf(outcome.rewrites.filter(({path}) => !fixed.has(path))),
    unsafeSteps: stepsOf(unsafeRewrites),
    exemption: exemptionFor(exemptable, result.configuration),
    notes: notes.flatMap(({text, isForAuthor}) => (isForAuthor ? text : [])),
    maintainerNotes: notes.flatMap(({text, isForAuthor}) =>
      isForAuthor ? [] : withoutToken(text),
    ),
    repositoryUrl: run.context.repositoryUrl,
  }
}
