// What the rest of the repository and its history say about a file. Each part costs reads, and in the action a fetch,
// so the stages in context/ load it only for the files whose verdict can depend on it.
import type {Call, Need} from '../analyze/callers/job'
import type {Endings} from '../analyze/content/endings'
import type {Protection} from '../analyze/file-types/protected'
import type {Origin} from '../config/policy-file'
import type {Entry, FileRevision, Upstream} from '../git/snapshots/source'
import type {Ending} from '../util/content'
import {formatNumber} from '../util/text'
import type {LineGroup} from './attributes/lines'
import type {RuleId} from './rules/ids'

export interface Evidence {
  readonly callers?: Callers
  readonly convertedInBase?: BaseConversion
  readonly conversion?: Conversion
  /** What the change's commits did to the file, newest first. */
  readonly revisions?: FileRevision[]
  readonly intent?: {ending?: Intent; mode?: Intent}
  /** Whether the commit that changed its endings also edited it. */
  readonly isEdited?: boolean
  /** The endings that a commit of the change gave it on purpose. They count in place of those at the base. */
  readonly deliberateEndings?: Endings
  readonly crlfConvention?: Convention
  readonly modeConvention?: Convention
  /** Whether the change converts most of its neighbours to LF, without editing them. */
  readonly areNeighboursConverted?: boolean
  /** The rules whose fix a person reverted, each with the id of eolint's commit. */
  readonly revertedFixes?: ReadonlyMap<RuleId, string>
  /** For a shell library that nothing is known to run: a script that loads it. */
  readonly sourcedBy?: string
  readonly protection?: Protection
  /** Whether it is code, markup, configuration or prose, in which endings carry no meaning. */
  readonly isKnownType?: boolean
  readonly conversionRisk?: ConversionRisk
  /** For an attributes file: the base branch's files that one of its new lines would leave modified. */
  readonly clashWithBase?: ClashWithBase
  readonly plannedFix?: PlannedFix
  /** The policy lacks an `eol` attribute for it, but the checked revision or the base branch has one. */
  readonly isEolSetElsewhere?: boolean
  /** The change left the file alone, and neither a changed policy nor a new call gives it a problem. */
  readonly isUnaffected?: boolean
}

export const NO_EVIDENCE: Evidence = {}

/** The rules run again when one of these arrives. The rest is read only by the adjustments. */
const READ_BY_RULES = [
  'callers',
  'convertedInBase',
  'conversion',
  'isEdited',
  'deliberateEndings',
  'crlfConvention',
  'areNeighboursConverted',
  'sourcedBy',
  'protection',
  'conversionRisk',
  'clashWithBase',
  'plannedFix',
] as const satisfies (keyof Evidence)[]

/** A rule that reads other evidence gets a type error, until that is listed above. */
export type RuleEvidence = Pick<Evidence, (typeof READ_BY_RULES)[number]>

export function isReadByRules(evidence: Evidence): boolean {
  return READ_BY_RULES.some(name => evidence[name] !== undefined)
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

/** The planner's lines for a file, and what stands in the way of adding them. */
export interface PlannedFix {
  group: LineGroup
  /** How many lines of the attributes file stay above them. Absent if they go at its end. */
  below?: number
  /** For the attributes file, if that is new. */
  ending: Ending
  /** What to do first, if git reads no line of the attributes file. */
  whyUnreadable?: string
  whyNotOurs?: string
  /** The base branch has changed the attributes file since the merge base. */
  isChangedUpstream: boolean
  /** Committed to this branch, they could conflict with those of another. */
  mustAwaitMerge: boolean
  /** The commit of the change that added them, if a later one took them out. */
  revertedIn?: string
}

/** What plain `text` does to a file that is not 8-bit text. */
export interface ConversionRisk {
  /** It is stored with a CRLF, which the next `git add` would strip. */
  isAltered: boolean
  /** It is altered, and an attribute is all that it needs. */
  isRescuable: boolean
  /** A checkout has converted the copy on disk. */
  isCopyCorrupt: boolean
  /** It is new and has no CRLF, perhaps because git has stripped them. */
  mayBeDamaged: boolean
}

export interface ClashWithBase extends Pick<Upstream, 'ref'> {
  origin: Origin
  paths: string[]
}

/** How a change altered a file's line endings. */
export interface Conversion {
  path: string
  from: Ending | 'mixed'
  to: Ending | 'mixed'
  /** Whether most lines got another ending, so that the whole file shows as changed. */
  isFlip: boolean
  /** Whether any other byte changed. */
  isEdited: boolean
  /** How many of its `lines` were edited. Both are absent if none was, or if it is too large to compare. */
  changedLines?: number
  lines?: number
}

/** The base branch has converted a file that the change edits. */
export interface BaseConversion extends Pick<Upstream, 'ref' | 'fetch'> {
  to: Ending
  /** Set if git can rebase across it. `alsoConverted` are the other CRLF files that the rebase would convert. */
  rebase?: {needsAutocrlf: boolean; alsoConverted: string[]}
}

/** Why a file's ending or mode changed, unless by accident. It is `unknown` if the commit is too far back to be read. */
export type Intent = 'deliberate' | 'eolint-fix' | 'unknown'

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
  isAnyType: boolean
  /** The files that were counted, at the base. */
  neighbours: Entry[]
}

const CONVENTION_WORDS = {
  ending: {with: 'have CRLF', split: 'have CRLF', without: 'have LF'},
  mode: {with: 'are executable', split: 'are executable', without: 'are not executable'},
}

/** "12 of the 13 `.cs` files in `src/` have CRLF". */
export function describeConvention(convention: Convention, subject: 'ending' | 'mode'): string {
  const {majority, count, total, group} = convention
  const share = `${formatNumber(count)} of the ${formatNumber(total)}`
  return `${share} ${group} ${CONVENTION_WORDS[subject][majority]}`
}

/** What the files of the same type do. Files of other types can make an ending acceptable, but not required. */
export function majorityOfType(convention?: Convention): Convention['majority'] | undefined {
  return convention?.isAnyType ? undefined : convention?.majority
}
