import type {Rewrite} from '../fix/plan'
import type {Result} from '../lint/result'
import type {Summary} from '../report/summary-parts'
import type {FixOutcome} from './fix'
import type {Step} from './inputs'
import type {WholeRepository} from './whole-repository'

type SummaryParts = Pick<Summary, 'result' | 'head' | 'review' | 'invocation' | 'aboutCommand'>

/** What this step of the workflow found and did. */
export interface StepResult extends Step, SummaryParts {
  /** For the SARIF file of a branch, if `result` covers only a change. */
  wholeTree?: Result
  outcome: FixOutcome
  repository?: WholeRepository
  /** Says that the change edits the policy, if that spared its files. */
  policyEdit?: string
  /** The unsafe fixes that were held back. */
  unsafeRewrites?: Rewrite[]
  /** Set if `comment` is on, and the pull request still has this head. */
  pullNumber?: number
}
