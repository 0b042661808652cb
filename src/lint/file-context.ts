// What is known of one file. Rules and adjustments read only this, so they do no I/O and can run again after an edit.
import type {Call, Need} from '../analyze/callers/job'
import type {Endings} from '../analyze/content/endings'
import type {ContentInfo, IgnoredLinesFinder} from '../analyze/content/scanner'
import type {FileType} from '../analyze/file-types/file-type'
import type {Protection} from '../analyze/file-types/protected'
import type {ExpectedEnding, PathPolicy} from '../config/path-policy'
import type {SyntaxProblem} from '../config/policy-file'
import type {CheckIn, Storage} from '../config/storage'
import type {Entry, FileRevision, Upstream} from '../git/snapshots/source'
import type {Ending, Mode} from '../util/content'
import {formatNumber} from '../util/text'
import type {Lines} from './advice'
import type {Finding} from './finding'

export type SkipReason =
  'symlink' | 'submodule' | 'empty' | 'lfs-pointer' | 'filter' | 'binary' | 'working-tree-encoding'

/** The part that is read from the repository. `runRules` works out the rest. */
export interface FileInput {
  path: string
  mode: Mode
  /** The blob. For a file on disk, it is the one in the index. */
  id?: string
  info: ContentInfo
  policy: PathPolicy
  isInGit: boolean
  /** Why only its name is checked. */
  skipped?: SkipReason
  /** The wrong lines, if it is a policy file. */
  syntaxProblems?: SyntaxProblem[]
  /** What `git add` would do to it. Set only for a file on disk in a work tree. */
  checkIn?: CheckIn
  /** What `eol: keep` meant before the first fix. Without it, the answer could change from fix to fix. */
  kept?: Ending
  /** Finds the lines whose endings are neither checked nor changed. `info` was made with it. */
  findIgnoredLines?: IgnoredLinesFinder
  /** Where a symlink leads. */
  target?: string

  // The loaders in context/ add the rest, each only where a finding can depend on it.
  baseline?: Baseline
  /** What the change's commits did to the file, newest first. */
  revisions?: FileRevision[]
  /** The rules whose fix a person reverted, each with the id of eolint's commit. */
  revertedFixes?: ReadonlyMap<string, string>
  protection?: Protection
  callers?: Callers
  lfLine?: LfLine
  conversion?: Conversion
  convertedInBase?: BaseConversion
}

export interface FileContext extends FileInput, FileType, Storage {
  /** What the rules found, before any adjustment. It is still empty while they run. */
  problems: Finding[]
  /** The endings that git has or would store. They differ from `info.endings` only on disk. */
  endings: Endings
  expected: ExpectedEnding
  /** Whether git added the CRs on checkout, and the blob has none. */
  hasOnlyCheckoutCrs: boolean
}

/** What the rest of the tree says of how a file is run. */
export interface Callers {
  /** `newNeeds` are those that no call had at any base of the change. */
  calls: (Call & {newNeeds: Need[]})[]
  /** Whether a caller runs `chmod` on it. */
  hasChmod: boolean
  /** Whether a caller runs anything of its name by a path, however doubtful. */
  mayBeRun: boolean
  /** Why its name says that only the kernel runs it. */
  onlyExecuted?: string
  isDebhelperList: boolean
  /** Whether the change did nothing to it but add a call to it. */
  isOnlyCalled: boolean
}

/** The line that would keep a file LF in every checkout. */
interface LfLine {
  line: Lines
  /** For the attributes file, if that is new. */
  ending: Ending
  /** The policy lacks such a line, but the checked revision or the base branch has one. */
  isSetElsewhere: boolean
  /** The base branch has changed the attributes file since the merge base. */
  wouldConflict: boolean
  /** Why git reads no line of the attributes file. */
  unreadable?: SyntaxProblem
}

/** How a change altered a file's line endings. */
export interface Conversion {
  path: string
  from: Ending | 'mixed'
  to: Ending | 'mixed'
  /** Whether most lines got another ending, so that the whole file shows as changed. */
  isFlip: boolean
  /** Whether any other byte changed. If so, it was in `changedLines` of its `lines`, unless it is too large to compare. */
  isEdited: boolean
  changedLines?: number
  lines?: number
  /** In a result: its `text` attribute, and whether its new ending is reported as an error. */
  text?: 'on' | 'auto' | 'off'
  isError?: boolean
}

/** The base branch has converted a file that the change edits. */
export interface BaseConversion extends Pick<Upstream, 'ref' | 'fetch'> {
  to: Ending
  /** Set if git can rebase across it. `alsoConverted` are the other CRLF files that the rebase would convert. */
  rebase?: {needsAutocrlf: boolean; alsoConverted: string[]}
}

export type OnlyNew = 'auto' | 'true' | 'false'

/** A file at one base of the change. */
export interface BaseVersion {
  /** The file as it was, under the policy of that time. Absent for a new file. */
  was?: FileContext
  /** Whether that policy could be read, and included the file. */
  wasChecked: boolean
  /** The endings that it had then, or that a later commit gave it deliberately. */
  had?: Endings
}

/** Why a file's ending or mode changed, unless by accident. It is `unknown` if the commit is too far back to be read. */
export type Intent = 'deliberate' | 'eolint-fix' | 'unknown'

/** What a file is compared with. The inherited fields are those of the farthest base that has the file. */
export interface Baseline extends BaseVersion {
  /** The file at the other bases, such as the other parent of a merge. */
  others: BaseVersion[]
  isNewOnBranch: boolean
  /** Whether it looks new at a base where git gave up on finding renames. */
  mayBeRenamed?: boolean
  /** `false` outside a change too. */
  onlyNew: OnlyNew
  /** The change left the file alone, and neither a changed policy nor a new call gives it a problem. */
  isUnaffected?: boolean
  /** Set if only `.editorconfig` asks for CRLF in this file, and already did at a base. Tests other paths for the same. */
  sharesCrlfLine?: (path: string) => boolean
  /** Whether the commit that changed its endings also edited it. */
  isEdited?: boolean
  intent?: {ending?: Intent; mode?: Intent}
  crlfConvention?: Convention
  modeConvention?: Convention
  /** Whether the change converts most of its neighbours to LF, without editing them. */
  areNeighboursConverted?: boolean
  /** Whether it is code, markup, configuration or prose, in which endings carry no meaning. */
  isKnownType?: boolean
}

/** What the nearest files of the same type did before the change. Absent where there are too few. */
export interface Convention {
  /** Whether two thirds are with or without CRLF, or the executable bit. */
  majority: 'with' | 'without' | 'split'
  /** The size of the majority. Where they are split, how many are with it. */
  count: number
  total: number
  /** As in "`.cs` files in `src/`". */
  group: string
  /** Whether text files of any type were counted, because too few have this file's type. */
  isBorrowed: boolean
  /** The files that were counted, at the base. */
  neighbours: Entry[]
}

/** "12 of the 13 `.cs` files in `src/` have CRLF". */
export function describeConvention(
  {majority, count, total, group}: Convention,
  of: 'ending' | 'mode',
): string {
  const [having, lacking] =
    of === 'mode' ? ['are executable', 'are not executable'] : ['have CRLF', 'have LF']
  return `${formatNumber(count)} of the ${formatNumber(total)} ${group} ${majority === 'without' ? lacking : having}`
}

/** What the files of its own type do. Files of other types can make an ending acceptable, but not required. */
export function ownMajority(
  convention: Convention | undefined,
): Convention['majority'] | undefined {
  return convention?.isBorrowed ? undefined : convention?.majority
}

/** Whether the file is judged by what a change did to it, and not as part of a whole tree. */
export function isJudgedAsChange(baseline: Baseline | undefined): baseline is Baseline {
  return baseline !== undefined && baseline.onlyNew !== 'false'
}

/** Whether the change brought a file to this path. */
export function isAdded({baseline, path}: FileInput): boolean {
  return isJudgedAsChange(baseline) && baseline.was?.path !== path
}

export function hasProblem({problems}: FileContext): boolean {
  return problems.length > 0
}
