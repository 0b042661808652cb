// What the rules make of a file's callers.
import type {Need} from '../../analyze/callers/job'
import {code, counted} from '../../util/text'
import {isJudgedAsChange, type FileContext} from '../file-context'
import {cannotWork, type Finding} from '../finding'

/** The call that fails through this change, as "`Makefile:3`". `isNew`: the file did not lack this before. */
export function failingCall(
  {callers, baseline, policy}: FileContext,
  need: Need,
  isNew: boolean,
): string | undefined {
  if (!callers || !isJudgedAsChange(baseline)) return undefined
  const [first, ...others] = callers.calls
    .filter(call => (isNew ? call.needs : call.newNeeds).includes(need))
    // Installing a package gives its `bin` files the executable bit, but not for the package's own scripts.
    .filter(({caller}) => need !== 'bit' || !policy.bin || policy.bin.file === caller)
  if (!first) return undefined
  const place = code(`${first.caller}:${first.line}`)
  return others.length > 0 ? `${place} (and ${counted(others.length, 'other place')})` : place
}

export function stopsEveryCall(problem: Finding, {shebang, isShell}: FileContext): boolean {
  const {subject, level} = problem
  // Perl and others get the CR as part of an argument, and may put up with it.
  if (!isShell && shebang?.argument && !shebang.usesEnv && shebang.ending.includes('\r')) return false
  return level === 'error' && cannotWork(problem) && (subject === 'shebang' || subject === 'content')
}

/** A change that adds a call to an old file is responsible for whatever stops that call. */
export function withNewCall(problem: Finding, file: FileContext): Finding {
  const call = file.baseline?.was && stopsEveryCall(problem, file) && failingCall(file, 'content', false)
  if (!call) return problem
  const message = `${problem.message}. This change adds a call to it at ${call}`
  return {
    ...problem,
    message,
    impact: 'regression',
    basis: problem.basis === 'explicit' ? 'explicit' : 'certain',
  }
}

/** Whether the change gave a file of the base other bytes, and not only another mode or name. */
export function isEditedInChange({baseline, id}: FileContext): boolean {
  return (
    isJudgedAsChange(baseline) &&
    baseline.was !== undefined &&
    !baseline.isNewOnBranch &&
    baseline.was.id !== id
  )
}
