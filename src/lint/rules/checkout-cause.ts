import type {RuleContext} from '../file-context'
import type {Problem} from '../finding'
import {keepLfAdvice} from './advice'

/** For CRs that only the copy on disk has: names the git setting that added them, and the line that stops it. */
export function withCheckoutCause(problem: Problem, file: RuleContext): Problem {
  const cause = file.checkIn?.crlfCheckoutCause
  if (!cause) return problem
  return {
    ...problem,
    message: `${problem.message}. Git adds the CRs on checkout, because of ${cause}`,
    remedy: keepLfAdvice(file),
  }
}
