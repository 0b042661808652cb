// Infers the ending that a file should have in a change, from what it had and what its neighbours have.
// That applies only where no policy sets one.
import {
  commonest,
  crlfCount,
  hasCrlf,
  uniformEnding,
  type Endings,
} from '../analyze/content/endings'
import type {FileType} from '../analyze/file-types/file-type'
import {VISUAL_STUDIO_EXTENSIONS} from '../analyze/file-types/names'
import {expectedEnding, type ExpectedEnding, type PathPolicy} from '../config/path-policy'
import type {Origin} from '../config/policy-file'
import type {Ending} from '../util/content'
import {
  describeConvention,
  isJudgedAsChange,
  ownMajority,
  type Baseline,
  type Convention,
  type FileContext,
  type FileInput,
} from './file-context'
import {ENDING_NAMES} from './rules/shared'

/** The policy line that asks for the expected ending, even if the file's type would have given the same. */
function policyLineOf(expected: ExpectedEnding, policy: PathPolicy): Origin | undefined {
  const {value, origin, declaration: own} = expected
  const {settings, origins, declarations, attributes} = policy
  // Without an origin, `own` is a line that only affects checkouts.
  const text = attributes.text?.value === 'off' || own ? undefined : attributes.text
  const other = declarations.find(declaration => declaration !== own && declaration.value === value)
  return (
    origin ?? (settings.eol === value ? origins.eol : undefined) ?? other?.origin ?? text?.origin
  )
}

/** Whether no policy sets the ending, so that the baseline and the neighbours can. */
export function isInferred(expected: ExpectedEnding, policy: PathPolicy): boolean {
  if (expected.by === 'baseline') return true
  if (expected.value === 'ignore') return false
  return !policy.settings.rules?.['line-ending'] && !policyLineOf(expected, policy)
}

/** Git leaves a file alone under `text=auto` if it is stored with CRLF. So does the change that adds an `eol` to that. */
function isLeftByGit(
  policy: PathPolicy,
  type: FileType,
  endings: Endings,
  baseline: Baseline,
): boolean {
  const {attributes} = policy
  const keepsCrlf = endingChangeOf(endings, baseline) === 'kept' && hasCrlf(baseline.had!)
  if (attributes.text?.value !== 'auto' || !keepsCrlf) return false
  const isEolNew = attributes.eol?.value !== baseline.was?.policy.attributes.eol?.value
  const declarations = policy.declarations.filter(
    ({format}) => !isEolNew || format !== 'gitattributes',
  )
  const rest: PathPolicy = {...policy, attributes: {...attributes, text: undefined}, declarations}
  return isInferred(expectedEnding(rest, type), rest)
}

/** How a change altered a file's endings. Nobody wants CR endings back, so a file that drops them counts as new. */
export function endingChangeOf(
  endings: Endings,
  baseline: Baseline,
): 'new' | 'kept' | `to-${Ending}` {
  const [had, has] = [baseline.had && commonest(baseline.had), uniformEnding(endings)]
  if (!had || (had === 'cr' && has !== 'cr')) return 'new'
  return has && has !== had ? `to-${has}` : 'kept'
}

/** The ending that the change flipped the file to, unless a policy sets its ending. */
export function inferredFlipOf({
  baseline,
  endings,
  expected,
  policy,
}: FileContext): Ending | undefined {
  if (!isJudgedAsChange(baseline) || !isInferred(expected, policy)) return undefined
  return endingChangeOf(endings, baseline).startsWith('to-') ? uniformEnding(endings) : undefined
}

/** `usual` is what the file would be expected to have outside a change. */
export function endingInChange(
  usual: ExpectedEnding,
  {policy, protection}: FileInput,
  fileType: FileType,
  endings: Endings,
  baseline: Baseline,
): ExpectedEnding {
  if (usual.value === 'ignore') return usual
  if (!isInferred(usual, policy) && !isLeftByGit(policy, fileType, endings, baseline)) {
    const stored =
      usual.value === 'crlf' &&
      baseline.sharesCrlfLine &&
      asAutocrlfStores(fileType, endings, baseline)
    return stored || {...usual, origin: policyLineOf(usual, policy)}
  }
  const {format, extension} = fileType
  const change = endingChangeOf(endings, baseline)
  // A Dockerfile that gains a here-document can no longer keep its CRLF.
  const isNewlyStrict = format?.isStrict && baseline.was && baseline.was.format !== format
  if (usual.by === 'kind' && (change !== 'kept' || isNewlyStrict)) return usual
  const had = change === 'new' ? undefined : commonest(baseline.had!)
  if (had && change !== 'kept' && protection?.patchConstraint?.expected === had) {
    return {
      value: had,
      by: 'baseline',
      builtIn: `${whatItHad(baseline)}, which a patch in the tree expects`,
    }
  }
  if (change !== 'kept' && VISUAL_STUDIO_EXTENSIONS.has(extension)) {
    const value = commonest(endings) === 'crlf' ? 'crlf' : 'lf'
    return byConvention(value, 'Visual Studio writes CRLF and reads either ending')
  }
  const {crlfConvention: convention, isEdited} = baseline
  if (!had) return convention && hasCrlf(endings) ? followingNeighbours(convention, endings) : usual

  if (change === 'to-crlf' && convention?.majority === 'with') {
    return byConvention('crlf', `it matches the files near it: ${whatTheyHave(convention)}`)
  }
  const leavesNeighbours = ownMajority(convention) === 'with' && !baseline.areNeighboursConverted
  if (change === 'to-lf' && !(isEdited && leavesNeighbours)) return usual
  const builtIn = convention
    ? `${whatItHad(baseline)}, and ${whatTheyHave(convention)}`
    : whatItHad(baseline)
  const doubt = convention?.majority === 'split' ? 'the files near it have both endings' : undefined
  return {value: had, by: 'baseline', builtIn, doubt}
}

function byConvention(value: Ending, builtIn: string): ExpectedEnding {
  return {value, by: 'convention', builtIn}
}

function whatItHad({had}: Baseline): string {
  return `it had ${uniformEnding(had!) ? '' : 'mostly '}${ENDING_NAMES[commonest(had!)!]} before this change`
}

function whatTheyHave(convention: Convention): string {
  return describeConvention(convention, 'ending')
}

const NEW_FILE = 'a new file should match the files near it'

function followingNeighbours(convention: Convention, endings: Endings): ExpectedEnding {
  // LF is always fine, so a mixed file gets CRLF only if it has a fair share of that.
  const lfPerCrlf = endings.lf.count / crlfCount(endings)
  const isCrlf =
    ownMajority(convention) === 'with'
      ? lfPerCrlf <= 2
      : convention.majority !== 'without' && lfPerCrlf < 1
  return byConvention(isCrlf ? 'crlf' : 'lf', `${NEW_FILE}, and ${whatTheyHave(convention)}`)
}

/** `end_of_line = crlf` is about files on disk. A team that uses `core.autocrlf` stores them with LF, which is fine. */
function asAutocrlfStores(
  type: FileType,
  endings: Endings,
  baseline: Baseline,
): ExpectedEnding | false {
  const [change, convention] = [endingChangeOf(endings, baseline), baseline.crlfConvention]
  const line = 'under the same `end_of_line = crlf`, as `core.autocrlf` stores it'
  const suitsCrlf = type.format?.wants === 'crlf' || convention?.majority === 'with'
  if (change === 'new') {
    if (suitsCrlf || !convention || commonest(endings) === 'crlf') return false
    return byConvention('lf', `${NEW_FILE}, and ${whatTheyHave(convention)} ${line}`)
  }
  if (commonest(baseline.had!) !== 'lf') return false
  const asBefore: ExpectedEnding = {
    value: 'lf',
    by: 'baseline',
    builtIn: `${whatItHad(baseline)} ${line}`,
  }
  if (change !== 'to-crlf') return asBefore
  const isWelcome = suitsCrlf || VISUAL_STUDIO_EXTENSIONS.has(type.extension)
  return (
    !isWelcome && {...asBefore, doubt: '`.editorconfig` asks for CRLF, so it may be deliberate'}
  )
}

/** LF only stops cmd.exe from finding labels, so such a file works. */
export function isLfBatchWithoutLabel({kind, info, endings}: FileContext): boolean {
  return kind === 'batch' && info.hasLabel === false && uniformEnding(endings) === 'lf'
}

/** Whether the verdict on its ending depends on what the neighbours do. */
export function needsCrlfConvention(file: FileContext): boolean {
  const {expected, policy, endings, baseline, skipped, extension, problems} = file
  if (skipped) return false
  if (expected.by === 'kind') {
    return problems.length > 0 && isLfBatchWithoutLabel(file) && isInferred(expected, policy)
  }
  const change = endingChangeOf(endings, baseline!)
  if (baseline!.sharesCrlfLine && change === 'new') {
    return problems.length > 0 && commonest(endings) !== 'crlf'
  }
  if (!isInferred(expected, policy) || VISUAL_STUDIO_EXTENSIONS.has(extension)) return false
  if (change === 'new') return hasCrlf(endings)
  return change === 'to-crlf' || (change === 'to-lf' && baseline!.isEdited === true)
}
