import type {Level, Settings} from '../../config/settings'
import type {RuleContext} from '../file-context'
import type {Finding, Problem, Subject} from '../finding'
import type {RuleId} from './ids'

interface RuleInfo {
  id: RuleId
  /** The default. */
  level: Level | 'off'
  subject: Subject
  summary: string
  /** When it is on, or at another level, if `level` alone would mislead. It follows the summary in the list of rules. */
  applies?: string
  /** Why it matters and what is exempt, in Markdown. */
  explanation: string
  /** What a fix does, and when it is safe. */
  fixes: string
  group?: Grouping
  /**
   * For `eolint allow`: settings that say what the file is now, best first. They also keep it from changing,
   * so they are better than turning the rule off.
   */
  settingsThatDescribe?(file: RuleContext): Settings[]
}

/** Makes one finding of those on many files. Findings with the same key are merged, in path order. */
export interface Grouping {
  key(finding: Finding): string
  merge(findings: Finding[]): Finding
}

/**
 * Most files are plain LF text, and the fast path only reads enough of them to prove that. It then runs the rules
 * once for each file type and policy, on placeholder content.
 *
 * - `all` turns the fast path off, so `check` sees every file's real path and content. It is always right.
 * - `first-bytes` is for a rule that finds nothing in plain LF text, or the same in all such files of one type.
 * - A function chooses between the two. It is asked about the first file of each type, so it must not look at more of the path.
 */
type ContentNeeded = 'first-bytes' | 'all'

export interface ContentRule extends RuleInfo {
  reads: ContentNeeded | ((file: RuleContext) => ContentNeeded)
  check(file: RuleContext): Problem | undefined
}

/** What is known of a file that was skipped or took the fast path. */
export type NamedFile = Pick<RuleContext, 'path' | 'policy'> & Partial<RuleContext>

/** Runs on every path, including symlinks and other skipped files. */
interface NameRule extends RuleInfo {
  reads: 'name'
  check(file: NamedFile): Problem[]
}

export type Rule = ContentRule | NameRule

/** What the list of rules says of one. */
export function overviewOf({summary, applies}: Rule): string {
  return applies ? `${summary} ${applies}` : summary
}
