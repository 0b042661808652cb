import type {Level} from '../../config/settings'
import type {Advice} from '../advice'
import type {FileContext} from '../file-context'
import type {Finding} from '../finding'

/** A finding as its rule writes it. By default it has the rule's level, the file's path and a count of 1. */
export type Problem = Pick<Finding, 'line' | 'message'> &
  Partial<Omit<Finding, 'rule' | 'remedy'>> & {remedy?: string | Advice[]}

export interface Rule {
  id: string
  level: Level | 'off'
  /** A rule that is off by default and has this still runs, and reports only the files that cannot work. */
  levelIfFatal?: Level
  summary: string
  /** Why it matters and what is exempt, in Markdown. */
  explanation: string
  /** What a fix does, and when it is safe. */
  fixes: string
  /** A file with this fault does not work, so a change is told of it whoever brought it. */
  isFatal?: boolean
  /** For plain LF text, whether it reports may depend on the path only through `typeOf(path)`. */
  check?(file: FileContext): Problem | undefined
  /** For rules that need no content, and so apply to skipped files too. */
  checkName?(file: Pick<FileContext, 'path' | 'syntaxProblems' | 'target'>): Problem[] | undefined
  /** Makes one finding of those on many files. Findings with the same key are merged, in path order. */
  group?: {key(finding: Finding): string; merge(findings: Finding[]): Finding}
}
