// What reading a caller gives.
import type {CallerKind} from '../file-types/callers'

/** What a file must have for a call to work. */
export type Need = 'bit' | 'shebang'

/** A place that certainly runs a file of the tree by its path. */
export interface Call {
  target: string
  caller: string
  line: number
  needs: Need[]
  /** Its paths are those of whichever repository uses the caller. */
  isForHire?: boolean
}

/** A command that may give files what a call needs: `chmod`, or one that writes them. */
export interface Excuse {
  gives: Need[]
  /** Whether it is plain which files it is about. Then it counts for every caller. */
  isFirm: boolean
  covers(path: string): boolean
}

/** A job's use of a composite action or a workflow in the tree. */
export interface Use {
  /** A workflow's path, or an action's folder. */
  path: string
  /** Whether the job has this tree as its workspace, and is not on Windows. */
  isSure: boolean
}

export interface Caller {
  path: string
  kind: CallerKind
  text: string
}

/** All that one caller does. */
export interface ParsedCaller extends Caller {
  calls: Call[]
  excuses: Excuse[]
  uses: Use[]
  /** The files of the tree that it may run in any way, through an interpreter too. */
  helpers: string[]
  /** The last part of each path that it may run directly, however doubtful the rest. */
  commandNames: Set<string>
}

/** The files of one version of the tree. */
export interface Tree {
  has(path: string): boolean
  named(name: string): string[]
}
