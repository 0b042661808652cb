import type {Call, Need} from '../analyze/callers/call'
import type {Endings} from '../analyze/content/endings'
import type {ContentInfo, IgnoredLinesFinder} from '../analyze/content/scanner'
import type {FileType} from '../analyze/file-types/file-type'
import type {Protection} from '../analyze/file-types/protected'
import type {ExpectedEnding, PathPolicy} from '../config/path-policy'
import type {SyntaxProblem} from '../config/policy-file'
import type {CheckIn, Storage} from '../config/storage'
import type {FileRevision} from '../git/snapshots/source'
import type {Ending, Mode} from '../util/content'
import type {Finding} from './finding'

export type SkipReason =
  'symlink' | 'submodule' | 'empty' | 'lfs-pointer' | 'filter' | 'binary' | 'working-tree-encoding'

/** The part of the evidence that is read. The rest follows from it. */
export interface FileInput {
  path: string
  mode: Mode
  /** The blob: for a file on disk, the one in the index. */
  id?: string
  /** Of the bytes that were read. */
  info: ContentInfo
  policy: PathPolicy
  isInGit: boolean
  /** Why only its name is judged. */
  skipped?: SkipReason
  /** The faulty lines, if it is a policy file. */
  syntaxProblems?: SyntaxProblem[]
  /** Only on disk in a git work tree. */
  checkIn?: CheckIn
  /** The ending that `keep` means, where that is neither the one that it had nor its commonest. */
  kept?: Ending
  /** Finds the lines whose endings are neither judged nor changed. `facts` were made with it. */
  findIgnoredLines?: IgnoredLinesFinder
  /** Only where the file is compared with what it was. */
  baseline?: Baseline
  /** What the change's commits did to it, newest first. Read only where a finding depends on that. */
  revisions?: FileRevision[]
  /** The rules whose fix a person took back, each with eolint's commit. */
  revertedFixes?: ReadonlyMap<string, string>
  /** Looked up only for a file with a finding. */
  protection?: Protection
  /** Looked up only in a change, where a finding about the bit or the shebang depends on it. */
  callers?: Callers
  /** Where a symlink leads. */
  target?: string
}

/** All that is known of one file. Judging it needs no I/O, so it can be judged again after an edit. */
export interface FileContext extends FileInput, FileType, Storage {
  /** What the rules say of it, whether or not it had them before. Rules do not see this. */
  problems: Finding[]
  /** Of the bytes that git has or would store. They differ from `facts.endings` only on disk. */
  endings: Endings
  expected: ExpectedEnding
  /** Whether the CRs on disk are git's own, with none in the blob. */
  hasOnlyCheckoutCrs: boolean
}

/** What the rest of the tree says of how a file is run. */
export interface Callers {
  /** `newNeeds` are those that no call had at any start of the change. */
  calls: (Call & {newNeeds: Need[]})[]
  /** Whether a caller's `chmod` is plainly about it. */
  isGivenBit: boolean
  /** Whether a caller runs anything of its name by a path, however doubtful. */
  mayBeRun: boolean
  /** Why its name says that only the kernel runs it. */
  onlyExecuted?: string
  isDebhelperList: boolean
  /** Whether the change did nothing to it but add a call, and so answers for nothing else. */
  isOnlyCalled: boolean
}

export type OnlyNew = 'auto' | 'true' | 'false'

/** What a file was at one start of the change. */
export interface BaseVersion {
  /** Under the policy of that time. Absent for a new file. */
  was?: FileContext
  /** Whether that policy could be read, and selected the file. */
  wasChecked: boolean
  /** The endings that it had then, or that it has since been given on purpose. */
  had?: Endings
}

/** `ours` is a fix commit. `unread` lies further back than the commits that are read. */
export type Intent = 'meant' | 'ours' | 'unread'

/** Its own `was` is that of the start which says what the file should be: the base, as a rule. */
export interface Baseline extends BaseVersion {
  /** The other starts that have the file. A finding must stand against each. */
  others: BaseVersion[]
  /** Whether the base lacks the file. */
  isNewOnBranch: boolean
  /** `false` outside a change too. */
  onlyNew: OnlyNew
  /** Where `.editorconfig` alone asks CRLF of it, and did so at a start: tells which other paths that holds for. */
  sharesCrlfLine?: (path: string) => boolean
  /** Whether the commit that turned its endings edited it too. This and the rest are looked up only where a finding depends on them. */
  isEdited?: boolean
  /** What lay behind the last turn of its endings, and of its mode. Absent for a slip. */
  intent?: {ending?: Intent; mode?: Intent}
  crlfConvention?: Convention
  modeConvention?: Convention
  /** Whether it is code, markup, configuration or prose, in which endings carry no meaning. */
  isKnownType?: boolean
}

/** What the nearest files of the same sort did before the change. Absent where there are too few. */
export interface Convention {
  /** Whether two thirds have CRLF, or the bit, or two thirds do not. */
  majority: 'with' | 'without' | 'split'
  /** How many lean that way; where they are split, how many have it. */
  count: number
  total: number
  /** As in "`.cs` files in `src/`". */
  group: string
  /** Whether it is that of text files of any type, for want of enough of the file's own. */
  isBorrowed: boolean
}

export function isJudgedAsChange(baseline: Baseline | undefined): baseline is Baseline {
  return baseline !== undefined && baseline.onlyNew !== 'false'
}
