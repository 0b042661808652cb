// What is known of one file. Rules and adjustments read only this, so they do no I/O and can run again after an edit.
import {hasCr, type Endings} from '../analyze/content/endings'
import type {ContentInfo, IgnoredLinesFinder} from '../analyze/content/scanner'
import type {FileType} from '../analyze/file-types/file-type'
import type {ExpectedEnding, PathPolicy} from '../config/path-policy'
import type {SyntaxProblem} from '../config/policy-file'
import type {CheckIn} from '../config/check-in'
import type {Storage} from '../config/storage'
import type {Ending, Mode} from '../util/content'
import type {Evidence, RuleEvidence} from './evidence'
import type {Finding} from './finding'

export type SkipReason =
  'symlink' | 'submodule' | 'empty' | 'lfs-pointer' | 'filter' | 'binary' | 'working-tree-encoding'

/** The part that is read from the repository. `runRules` works out the rest. */
export interface FileInput {
  readonly path: string
  readonly mode: Mode
  /** The blob. For a file on disk, it is the one in the index. */
  readonly id?: string
  readonly info: ContentInfo
  readonly policy: PathPolicy
  readonly isInGit: boolean
  /** Why only its name is checked. */
  readonly skipped?: SkipReason
  /** The wrong lines, if it is a policy file. */
  readonly syntaxProblems?: SyntaxProblem[]
  /** What `git add` would do to it. Set only for a file on disk in a work tree. */
  readonly checkIn?: CheckIn
  /** What `eol: keep` meant before the first fix. Without it, the answer could change from fix to fix. */
  readonly endingToKeep?: Ending
  /** Finds the lines whose endings are neither checked nor changed. `info` was made with it. */
  readonly findIgnoredLines?: IgnoredLinesFinder
  /** Where a symlink leads. */
  readonly target?: string
  readonly baseline?: Baseline
  readonly evidence?: RuleEvidence
}

/** What a rule is given. */
export interface RuleContext extends FileInput, FileType, Storage {
  readonly evidence: RuleEvidence
  /** The endings that git has or would store. They differ from `info.endings` only on disk. */
  readonly endings: Endings
  readonly expected: ExpectedEnding
  /** Whether git added the CRs on checkout, and the blob has none. */
  readonly hasOnlyCheckoutCrs: boolean
}

/** A file on which the rules have run. */
export interface FileContext extends RuleContext {
  readonly evidence: Evidence
  /** What the rules found, before any adjustment. */
  readonly problems: Finding[]
}

/** A file that is compared with what it was before a change. */
export type ChangedFile<File = FileContext> = File & {readonly baseline: Baseline}

export type OnlyNew = 'auto' | 'true' | 'false'

/** A file at one base of the change. */
export interface BaseVersion {
  /** The file as it was, under the policy of that time. Absent for a new file. */
  readonly previous?: FileContext
  /** Whether that policy could be read, and included the file. */
  readonly wasChecked: boolean
}

/** What a file is compared with. The inherited fields are those of the farthest base that has the file. */
export interface Baseline extends BaseVersion {
  /** The file at the other bases, such as the other parent of a merge. */
  readonly others: BaseVersion[]
  readonly isNewOnBranch: boolean
  /** Whether it looks new at a base where git gave up on finding renames. */
  readonly mayBeRenamed?: boolean
  /** Whether the file is on disk, and is judged as the next commit would be. */
  readonly isUncommitted?: boolean
  /** `false` outside a change too. */
  readonly onlyNew: OnlyNew
  /** Set if only `.editorconfig` asks for CRLF in this file, and already did at a base. Tests other paths for the same. */
  readonly sharesCrlfLine?: (path: string) => boolean
}

type MayHaveBaseline = Pick<FileInput, 'baseline'>

export function hasBaseline<File extends MayHaveBaseline>(file: File): file is ChangedFile<File> {
  return file.baseline !== undefined
}

/** Whether the file is judged by what a change did to it, and not as part of a whole tree. */
export function isJudgedAsChange<File extends MayHaveBaseline>(
  file: File,
): file is ChangedFile<File> {
  return file.baseline !== undefined && file.baseline.onlyNew !== 'false'
}

/** The file before the change. Undefined if it is new, or is judged as part of a whole tree. */
export function previousVersion(file: MayHaveBaseline): FileContext | undefined {
  return isJudgedAsChange(file) ? file.baseline.previous : undefined
}

/** The endings that the file had at its baseline, or that a later commit gave it on purpose. */
export function previousEndings({baseline, evidence}: FileInput): Endings | undefined {
  if (!baseline) return undefined
  return evidence?.deliberateEndings ?? baseline.previous?.info.endings
}

/** Whether the change brought a file to this path. */
export function isAdded(file: FileInput): boolean {
  return isJudgedAsChange(file) && file.baseline.previous?.path !== file.path
}

export function hasProblem({problems}: FileContext): boolean {
  return problems.length > 0
}

/** For text, `endings` tells. Of a binary it counts none. */
export function hasCrAsRead({info, endings}: FileContext): boolean {
  return info.isBinary || info.wideEncoding ? info.hasCr : hasCr(endings) || Boolean(info.ignored)
}
