import type {Rewrite} from '../fix/plan'
import type {Result} from '../lint/result'
import type {Summary} from '../report/summary'
import type {Task} from './event'
import type {FixOutcome} from './fix'
import type {Step} from './inputs'

/** What a run found and did. */
export interface Run
  extends Step, Pick<Summary, 'result' | 'head' | 'review' | 'invocation' | 'aboutCommand'> {
  /** Absent if the event leaves nothing to check. */
  task?: Task
  /** For the SARIF file of a branch, if `result` covers only a change. */
  wholeTree?: Result
  outcome: FixOutcome
  /** The unsafe fixes that were held back. */
  unsafeRewrites?: Rewrite[]
  /** Set where the comment is asked for, and the pull request still has this head. */
  pullNumber?: number
}
