// Advice is data, which the reports turn into text.

/** A path starts at the root, and is shown from the reader's folder. */
export type Word = string | {path: string} | {operator: '|' | '||' | '>>'}
export type Command = Word[]

/** Commands that run as one, after checks that they can harm no work. See `report/paste.ts`. */
export interface Sequence {
  steps: Command[]
  /** What to do if a step fails. It completes "Stopped, and nothing is lost: ". */
  ifStopped: string
  /**
   * What the steps can harm, which decides the checks:
   * - `named-files`: they stage the files that they name, and check those out again.
   * - `commit`: they also commit, pull or replace what is staged.
   * - `all-files`: they also stage or overwrite tracked files that they do not name.
   * - `untracked-files`: they also add every untracked file.
   */
  reach: 'named-files' | 'commit' | 'all-files' | 'untracked-files'
  /** The branch that the steps are for, if it is not that of the run. */
  branch?: string
  /** They run before the checks, which need what they bring. */
  fetches?: Command[]
  /** A commit that the branch must contain, and how to get it there. */
  requires?: {commit: string; remedy: string}
  /** The commit onto which the steps rebase the branch. */
  rebasesOnto?: string
  isFollowedByForcedPush?: boolean
  /** Whether a named file may look modified in every clone: a CRLF blob under plain `text`. */
  mayLookModified?: boolean
}

export interface Commands {
  /** Words that lead up to them. */
  lead: string
  commands: Command[]
}

export interface SequenceAdvice {
  /** Words that lead up to it. */
  lead: string
  sequence: Sequence
}

/** Lines to add to a file, which may not exist yet. */
export interface Lines {
  lead?: string
  file: string
  lines: string[]
  /** How many of the file's lines stay above them. Absent if they go at its end. */
  below?: number
}

/** `eolint allow` for the finding's file, with the run's flags. */
export interface Allow {
  lead: string
  allows: true
}

/** A string is words, with literals between backticks. */
export type Advice = string | Commands | SequenceAdvice | Lines | Allow

export function isCommands(advice: Advice): advice is Commands {
  return typeof advice === 'object' && 'commands' in advice
}

export function isSequence(advice: Advice): advice is SequenceAdvice {
  return typeof advice === 'object' && 'sequence' in advice
}

export function isLines(advice: Advice): advice is Lines {
  return typeof advice === 'object' && 'lines' in advice
}

export function isAllow(advice: Advice): advice is Allow {
  return typeof advice === 'object' && 'allows' in advice
}
