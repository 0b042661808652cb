// What the calls to a file mean for its problems.
import type {Need} from '../../analyze/callers/job'
import {code, counted} from '../../util/text'
import {isJudgedAsChange, type RuleContext} from '../file-context'
import {cannotWork, type Finding} from '../finding'

/** The call that fails through this change, as "`Makefile:3`". `isNew`: the file did not lack this before. */
export function failingCall(file: RuleContext, need: Need, isNew: boolean): string | undefined {
  const {policy} = file
  const {callers} = file.evidence
  if (!callers || !isJudgedAsChange(file)) return undefined
  const [first, ...others] = callers.calls
    .filter(call => (isNew ? call.needs : call.newNeeds).includes(need))
    // Installing a package gives its `bin` files the executable bit, but not for the package's own scripts.
    .filter(({caller}) => need !== 'bit' || !policy.bin || policy.bin.file === caller)
  const more = others.length > 0 ? ` (and ${counted(others.length, 'other place')})` : ''
  return first && code(`${first.caller}:${first.line}`) + more
}

export function stopsEveryCall(problem: Finding, {shebang, isShell}: RuleContext): boolean {
  const {subject, level} = problem
  // Perl and others get the CR as part of an argument, and may put up with it.
  if (!isShell && shebang?.argument && !shebang.usesEnv && shebang.ending.includes('\r')) {
    return false
  }
  return (
    level === 'error' && cannotWork(problem) && (subject === 'shebang' || subject === 'content')
  )
}

/** A change that adds a call to an old file is responsible for whatever stops that call. */
export function withNewCall(problem: Finding, file: RuleContext): Finding {
  const call =
    file.baseline?.previous && stopsEveryCall(problem, file) && failingCall(file, 'content', false)
  if (!call) return problem
  const message = `${problem.message}. This change adds a call to it at ${call}`
  const basis = problem.basis === 'explicit' ? 'explicit' : 'certain'
  return {...problem, message, impact: 'regression', basis}
}
