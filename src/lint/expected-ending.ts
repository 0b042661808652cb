// Infers the ending that a file should have in a change, from what it had and what its neighbours have.
// That applies only where no policy sets one.
import {
  commonestEnding,
  crlfCount,
  hasCr,
  hasCrlf,
  uniformEnding,
  type Endings,
} from '../analyze/content/endings'
import type {FileType} from '../analyze/file-types/file-type'
import {VISUAL_STUDIO_EXTENSIONS} from '../analyze/file-types/names'
import {expectedEnding, type ExpectedEnding, type PathPolicy} from '../config/path-policy'
import type {Origin} from '../config/policy-file'
import type {Ending} from '../util/content'
import {describeConvention, majorityOfType, type Convention} from './evidence'
import {
  hasProblem,
  isJudgedAsChange,
  previousEndings,
  type ChangedFile,
  type FileContext,
  type FileInput,
  type RuleContext,
} from './file-context'
import {lineEnding} from './rules/line-ending'
import {ENDING_NAMES} from './rules/shared'

/** A changed file whose expected ending is still to be found. `endings` are those that git stores. */
interface Candidate {
  file: ChangedFile<FileInput>
  type: FileType
  endings: Endings
}

/** How a change altered a file's endings. */
type EndingChange =
  {kind: 'new'} | ({kind: 'same'} & OldEndings) | ({kind: 'flipped'; to: Ending} & OldEndings)

interface OldEndings {
  oldEndings: Endings
  /** The commonest of them. */
  from: Ending
}

const UNDER_SAME_LINE = 'under the same `end_of_line = crlf`, as `core.autocrlf` stores it'
const NEW_FILE = 'a new file should match the files near it'

export function endingChangeOf(file: FileInput, endings: Endings): EndingChange {
  const oldEndings = previousEndings(file)
  const from = oldEndings && commonestEnding(oldEndings)
  if (!from) return {kind: 'new'}

  const to = uniformEnding(endings)
  // Nobody wants CR endings back, so a file that drops them counts as new.
  if (from === 'cr' && to !== 'cr') return {kind: 'new'}
  if (to && to !== from) return {kind: 'flipped', oldEndings, from, to}
  return {kind: 'same', oldEndings, from}
}

/** The ending that the change flipped the file to, unless a policy sets its ending. */
export function inferredFlipOf(file: RuleContext): Ending | undefined {
  if (!isJudgedAsChange(file) || !isInferred(file.expected, file.policy)) return undefined
  const change = endingChangeOf(file, file.endings)
  return change.kind === 'flipped' ? change.to : undefined
}

/** Whether no policy sets the ending, so that the baseline and the neighbours can. */
export function isInferred(expected: ExpectedEnding, policy: PathPolicy): boolean {
  if (expected.source === 'baseline') return true
  if (expected.value === 'ignore') return false
  if (policy.settings.rules?.[lineEnding.id]) return false
  return !policyLineOf(expected, policy)
}

/** The policy line that asks for the expected ending, even if the file's type would have given the same. */
function policyLineOf(expected: ExpectedEnding, policy: PathPolicy): Origin | undefined {
  const {settings, origins, declarations, attributes} = policy
  if (expected.origin) return expected.origin
  if (settings.eol === expected.value && origins.eol) return origins.eol

  const agreeing = declarations.find(
    declaration => declaration !== expected.declaration && declaration.value === expected.value,
  )
  if (agreeing) return agreeing.origin

  // A declaration without an origin is a line that only affects checkouts.
  if (expected.declaration || attributes.text?.value === 'off') return undefined
  return attributes.text?.origin
}

/** `usual` is what the file would be expected to have outside a change. */
export function endingInChange(usual: ExpectedEnding, candidate: Candidate): ExpectedEnding {
  if (usual.value === 'ignore') return usual

  const {file, endings} = candidate
  const change = endingChangeOf(file, endings)
  if (isInferred(usual, file.policy) || isLeftByGit(candidate, change)) {
    return inferredEnding(usual, candidate, change)
  }
  if (usual.value === 'crlf' && file.baseline.sharesCrlfLine) {
    const stored = asAutocrlfStores(candidate, change)
    if (stored) return stored
  }
  return {...usual, origin: policyLineOf(usual, file.policy)}
}

/** Git leaves a file alone under `text=auto` if it is stored with CRLF. So does the change that writes the line. */
function isLeftByGit({file, type}: Candidate, change: EndingChange): boolean {
  const {policy, baseline} = file
  const {attributes} = policy
  if (attributes.text?.value !== 'auto') return false
  if (change.kind !== 'same' || !hasCrlf(change.oldEndings)) return false

  let {declarations} = policy
  const before = baseline.previous?.policy.attributes
  const isLineNew = attributes.eol?.value !== before?.eol?.value || before?.text?.value === 'on'
  if (isLineNew) declarations = declarations.filter(({format}) => format !== 'gitattributes')

  const withoutText: PathPolicy = {
    ...policy,
    attributes: {...attributes, text: undefined},
    declarations,
  }
  return isInferred(expectedEnding(withoutText, type), withoutText)
}

function inferredEnding(
  usual: ExpectedEnding,
  candidate: Candidate,
  change: EndingChange,
): ExpectedEnding {
  const {file, type, endings} = candidate
  const convention = file.evidence?.crlfConvention

  if (change.kind === 'same') {
    const isDecidedByType = usual.source === 'kind' && isNewlyStrict(candidate)
    return isDecidedByType ? usual : asBefore(change, convention)
  }
  if (usual.source === 'kind') return usual

  const patchExpects = file.evidence?.protection?.patchConstraint?.expected
  if (change.kind === 'flipped' && patchExpects === change.from) {
    const builtInReason = `${describeOldEndings(change)}, which a patch in the tree expects`
    return {value: change.from, source: 'baseline', builtInReason}
  }
  if (VISUAL_STUDIO_EXTENSIONS.has(type.extension)) {
    const value = commonestEnding(endings) === 'crlf' ? 'crlf' : 'lf'
    return byConvention(value, 'Visual Studio writes CRLF and reads either ending')
  }
  if (change.kind === 'new') {
    return convention && hasCrlf(endings) ? followingNeighbours(convention, endings) : usual
  }

  if (change.to === 'crlf' && convention?.majority === 'with') {
    const neighbours = describeConvention(convention, 'ending')
    return byConvention('crlf', `it matches the files near it: ${neighbours}`)
  }
  if (change.to === 'lf' && !isAccidentalFlipToLf(file)) return usual
  return asBefore(change, convention)
}

/** A Dockerfile that gains a here-document can no longer keep its CRLF. */
function isNewlyStrict({file, type}: Candidate): boolean {
  const {previous} = file.baseline
  if (!previous || !type.format?.isStrict) return false
  return previous.format !== type.format
}

/** LF is welcome, unless it came with an edit and sets the file apart from its neighbours. */
function isAccidentalFlipToLf({evidence}: FileInput): boolean {
  if (!evidence?.isEdited || evidence.areNeighboursConverted) return false
  return majorityOfType(evidence.crlfConvention) === 'with'
}

function asBefore(change: OldEndings, convention: Convention | undefined): ExpectedEnding {
  let builtInReason = describeOldEndings(change)
  if (convention) builtInReason += `, and ${describeConvention(convention, 'ending')}`

  const isSplit = convention?.majority === 'split'
  const doubt = isSplit ? 'the files near it have both endings' : undefined
  return {value: change.from, source: 'baseline', builtInReason, doubt}
}

function byConvention(value: Ending, builtInReason: string): ExpectedEnding {
  return {value, source: 'convention', builtInReason}
}

function describeOldEndings({oldEndings, from}: OldEndings): string {
  const mostly = uniformEnding(oldEndings) ? '' : 'mostly '
  return `it had ${mostly}${ENDING_NAMES[from]} before this change`
}

function followingNeighbours(convention: Convention, endings: Endings): ExpectedEnding {
  const value = suitsCrlfNeighbours(convention, endings) ? 'crlf' : 'lf'
  return byConvention(value, `${NEW_FILE}, and ${describeConvention(convention, 'ending')}`)
}

/** LF is always fine, so a mixed file gets CRLF only if it has a fair share of that. */
function suitsCrlfNeighbours(convention: Convention, endings: Endings): boolean {
  const lfPerCrlf = endings.lf.count / crlfCount(endings)
  if (majorityOfType(convention) === 'with') return lfPerCrlf <= 2
  return convention.majority !== 'without' && lfPerCrlf < 1
}

/** `end_of_line = crlf` is about files on disk. A team that uses `core.autocrlf` stores them with LF, which is fine. */
function asAutocrlfStores(candidate: Candidate, change: EndingChange): ExpectedEnding | undefined {
  const {file, type, endings} = candidate
  const convention = file.evidence?.crlfConvention
  const suitsCrlf = type.format?.eol === 'crlf' || convention?.majority === 'with'

  if (change.kind === 'new') {
    if (suitsCrlf || !convention || commonestEnding(endings) === 'crlf') return undefined
    const neighbours = describeConvention(convention, 'ending')
    return byConvention('lf', `${NEW_FILE}, and ${neighbours} ${UNDER_SAME_LINE}`)
  }
  if (change.from !== 'lf') return undefined

  const builtInReason = `${describeOldEndings(change)} ${UNDER_SAME_LINE}`
  const lfAsBefore: ExpectedEnding = {value: 'lf', source: 'baseline', builtInReason}
  if (change.kind === 'same' || change.to !== 'crlf') return lfAsBefore
  if (suitsCrlf || VISUAL_STUDIO_EXTENSIONS.has(type.extension)) return undefined
  return {...lfAsBefore, doubt: '`.editorconfig` asks for CRLF, so it may be deliberate'}
}

/**
 * Whether a file in a whole tree has LF where only `.editorconfig` asks for CRLF. That setting is about files on disk,
 * so a project may store them with LF, and let a clone on Windows meet it.
 */
export function mayBeStoredByAutocrlf(file: RuleContext): boolean {
  const {isInGit, policy, baseline, endings, format} = file
  if (!isInGit || hasCr(endings) || format?.eol === 'crlf') return false
  // A setting that a change adds is meant for the files as they are.
  return baseline ? baseline.sharesCrlfLine !== undefined : isCrlfOnlyByEditorconfig(policy)
}

/** `usual` is what the policy alone asks for. Only a file that `mayBeStoredByAutocrlf` has a convention here. */
export function endingInTree(
  usual: ExpectedEnding,
  file: FileInput,
  endings: Endings,
): ExpectedEnding {
  const convention = file.evidence?.crlfConvention
  if (!convention || convention.majority === 'with') return usual
  if (usual.value !== 'crlf' || hasCr(endings)) return usual

  const neighbours = describeConvention(convention, 'ending')
  return byConvention('lf', `it matches the files near it: ${neighbours} ${UNDER_SAME_LINE}`)
}

/** LF only stops cmd.exe from finding labels, so such a file works. */
export function isLfBatchWithoutLabel({kind, info, endings}: RuleContext): boolean {
  return kind === 'batch' && info.hasLabel === false && uniformEnding(endings) === 'lf'
}

/** Whether the verdict on a changed file's ending depends on what the neighbours do. */
export function needsCrlfConvention(file: FileContext): boolean {
  const {expected, policy, endings} = file
  if (file.skipped) return false
  if (expected.source === 'kind') {
    return hasProblem(file) && isLfBatchWithoutLabel(file) && isInferred(expected, policy)
  }

  const change = endingChangeOf(file, endings)
  if (change.kind === 'new' && file.baseline?.sharesCrlfLine) {
    return hasProblem(file) && commonestEnding(endings) !== 'crlf'
  }
  if (!isInferred(expected, policy) || VISUAL_STUDIO_EXTENSIONS.has(file.extension)) return false
  if (change.kind === 'new') return hasCrlf(endings)
  if (change.kind === 'same') return false
  return change.to === 'crlf' || (change.to === 'lf' && file.evidence.isEdited === true)
}

/** Whether nothing but `.editorconfig` asks for CRLF, and no attribute keeps `core.autocrlf` from storing LF. */
export function isCrlfOnlyByEditorconfig({
  declarations,
  attributes,
  settings,
}: PathPolicy): boolean {
  if (attributes.text) return false
  if (settings.eol === 'crlf' || settings.rules?.[lineEnding.id]) return false

  const [first, second] = declarations
  return first?.format === 'editorconfig' && first.value === 'crlf' && !second
}
