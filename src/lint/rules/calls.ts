// What the calls to a file mean for its problems.
import type {Call, Need} from '../../analyze/callers/job'
import {code, counted} from '../../util/text'
import type {RuleContext} from '../file-context'
import {cannotWork, type Finding} from '../finding'
import {mayTolerateCr} from './shebangs'

interface Lack {
  need: Need
  /** False if the file already lacked this before a change. Then only a new call counts. */
  isNewLack: boolean
}

/** The call that fails, as "`Makefile:3`". */
export function failingCall(file: RuleContext, {need, isNewLack}: Lack): string | undefined {
  const {callers} = file.evidence
  if (!callers) return undefined

  const [first, ...others] = callers.calls.filter(call => {
    const needs = isNewLack ? call.needs : call.newNeeds
    if (!needs.includes(need)) return false
    return need !== 'bit' || !getsBitFromInstall(file, call)
  })
  if (!first) return undefined

  const place = code(`${first.caller}:${first.line}`)
  if (others.length === 0) return place
  return `${place} (and ${counted(others.length, 'other place')})`
}

/** Installing a package gives its `bin` files the executable bit, but not for the package's own scripts. */
function getsBitFromInstall({policy}: RuleContext, call: Call): boolean {
  return policy.bin !== undefined && policy.bin.file !== call.caller
}

export function stopsEveryCall(problem: Finding, file: RuleContext): boolean {
  if (problem.level !== 'error' || !cannotWork(problem)) return false
  if (file.shebang?.ending.includes('\r') && mayTolerateCr(file)) return false
  return problem.subject === 'shebang' || problem.subject === 'content'
}

/** A change that adds a call to an old file is responsible for whatever stops that call. */
export function withNewCall(problem: Finding, file: RuleContext): Finding {
  if (!file.baseline?.previous || !stopsEveryCall(problem, file)) return problem
  const call = failingCall(file, {need: 'content', isNewLack: false})
  if (!call) return problem

  return {
    ...problem,
    message: `${problem.message}. This change adds a call to it at ${call}`,
    impact: 'regression',
    basis: problem.basis === 'explicit' ? 'explicit' : 'certain',
  }
}
