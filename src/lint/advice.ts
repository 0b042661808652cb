/** A path starts at the root, and is shown from the reader's folder. */
export type Word = string | {path: string}

export interface Commands {
  /** Words that lead up to them. */
  lead: string
  commands: Word[][]
}

/** Lines for the end of a file, which may not exist yet. */
export interface Lines {
  lead?: string
  file: string
  lines: string[]
}

/** `eolint allow` for the finding's file, with the run's flags. */
export interface Allow {
  lead: string
  allows: true
}

/** A string is words, with literals between backticks. */
export type Advice = string | Commands | Lines | Allow

export function isLines(advice: Advice): advice is Lines {
  return typeof advice === 'object' && 'lines' in advice
}

export function isAllow(advice: Advice): advice is Allow {
  return typeof advice === 'object' && 'allows' in advice
}
