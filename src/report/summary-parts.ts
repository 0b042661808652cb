// What a summary is made from, and the pieces that its sections share.
import type {Sequence} from '../lint/advice'
import type {Finding} from '../lint/finding'
import type {Result} from '../lint/result'
import {clipped} from '../util/text'
import type {Invocation} from './advice'
import type {Steps} from './by-hand'
import type {Exemption} from './exemption'
import {fenced, inline, paragraphs} from './markdown'
import type {ShownOverview} from './overview'
import {isPortable, sequenceText} from './paste'

export interface Summary {
  /** What is left after the fixes. */
  result: Result
  /** `reported` is a run that never fails. `elsewhere` is one that leaves the verdict to another run. */
  verdict: 'failed' | 'passed' | 'reported' | 'elsewhere'
  applied?: Applied
  proposal?: Proposal
  overview?: ShownOverview
  /** How to make by hand the fixes that are left, and those that are held back as unsafe. */
  steps: Steps[]
  unsafeSteps: Steps[]
  exemption?: Exemption
  /** Sentences about the run itself, with literals between backticks. */
  notes: string[]
  maintainerNotes: string[]
  invocation: Invocation
  /** A sentence on where to get the program that the commands start. */
  aboutCommand?: string
  repositoryUrl: string
  /** The commit that was checked. */
  head: string
  isPullRequest: boolean
  /** Absent for a whole tree. */
  review?: Review
}

/** What the run fixed. */
export interface Applied {
  findings: Finding[]
  files: number
  /** As in "commit abc1234". */
  where: string
  commit?: string
}

/** Fixes that wait on a branch of eolint's own. */
export interface Proposal {
  /** Of the pull request, or else of the page that opens it. */
  url: string
  isOpen: boolean
  files: number
}

export interface Review {
  /** The change's diff, with whitespace hidden. */
  diffUrl: string
  /** The branch that the change is for. */
  branch?: string
}

/** In Markdown. Only a pull request has an author whose branch it is. */
export function branchName({isPullRequest, invocation: {branch}}: Summary): string {
  if (isPullRequest) return 'your branch'
  return branch === undefined ? 'a branch' : inline(clipped(branch, 100))
}

export function pasteBlock(sequence: Sequence, branch?: string): string {
  return paragraphs([
    fenced('sh', [sequenceText(sequence, branch)]),
    !isPortable(sequence, branch) && 'A name in it needs bash (Git Bash on Windows).',
  ])
}

/** A run that only reports must not look failed, so it shows an error as a warning. */
export function shownLevel({level}: Finding, {verdict}: Summary): Finding['level'] {
  return verdict === 'reported' && level === 'error' ? 'warning' : level
}
