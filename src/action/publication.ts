import type {Result} from '../lint/result'
import type {Invocation} from '../report/advice'
import type {FixOutcome} from './fix'
import type {Client} from './github/client'
import type {Inputs} from './inputs'

/** All that a run has to tell. */
export interface Publication {
  inputs: Inputs
  /** What is left after the fixes. */
  result: Result
  /** For the SARIF file, where an upload would stand for a whole branch and `result` does not. */
  wholeTree?: Result
  outcome: FixOutcome
  repositoryUrl: string
  head: string
  /** Set where the comment is asked for, and the pull request still has this head. */
  pullNumber?: number
  invocation: Invocation
  /** A sentence on where to get the program that it starts. */
  aboutCommand?: string
  temporary: string
  client(): Promise<Client>
}
