import type {Ending, Mode} from '../base/content'
import type {Edit} from '../edit/edit'
import type {Origin, Problem} from '../policy/clauses'
import type {Decision, PathPolicy} from '../policy/path-policy'
import type {Level} from '../policy/configuration/settings'
import type {Storage} from '../policy/storage'
import type {Endings} from '../scan/endings'
import type {Nature} from '../scan/kind'
import type {Facts} from '../scan/scanner'

/** One file, with all that a rule may know about it. */
export interface Subject extends Nature, Storage {
  path: string
  mode: Mode
  /** Of the bytes that were read. */
  facts: Facts
  /** Of the bytes that git has or would store. They differ from `facts.endings` only on disk. */
  endings: Endings
  policy: PathPolicy
  decision: Decision
  isInGit: boolean
  /** The setting that makes git write CRLF when it checks this file out. Only for files on disk. */
  checkoutCause?: string
  /** Whether the CRs on disk are git's own, with none in the blob. */
  hasOnlyCheckoutCrs: boolean
}

/** What is known of every selected file, even one whose bytes are never read. */
export interface Named {
  path: string
  /** The faulty lines, if it is a policy file. */
  problems: Problem[] | undefined
}

export interface Fix extends Edit {
  safety: 'safe' | 'unsafe'
  /** The ending that the blob must get, where converting the file on disk is not enough. */
  store?: Ending
  /** Lines for the root's .gitattributes. */
  attributeLines?: string[]
}

export interface Report {
  /** Only where the finding belongs to another file than the one judged. */
  path?: string
  line: number
  count?: number
  /** Completes a sentence that starts with the path. */
  message: string
  /** The policy line that applies, or a built-in reason. */
  policy?: Origin | string
  /** What to do by hand. */
  remedy?: string
  /** A note on the part of the line that is at fault. */
  label?: string
  fix?: Fix
  /** Rules whose finding on this file has the same cause, or would make the same edit. */
  replaces?: string[]
  /** Whether something fails because of it, as opposed to being untidy. */
  breaks?: boolean
  /** Never more than a notice, whatever the rule's level. */
  isMinor?: boolean
}

export interface Rule {
  id: string
  level: Level | 'off'
  summary: string
  /** Why it matters and what is exempt, in Markdown. */
  explanation: string
  /** What a fix does, and when it is safe. */
  fixes: string
  /** For plain LF text, whether it reports may depend on the path only through `typeOf(path)`. */
  check?(subject: Subject): Report | undefined
  /** For rules that need no content, and so apply to skipped files too. */
  checkName?(file: Named): Report[] | undefined
  /** Makes one finding of the reports on many files. Reports with the same key are merged, in path order. */
  group?: {key(report: Report): string; merge(reports: Report[]): Report}
}
