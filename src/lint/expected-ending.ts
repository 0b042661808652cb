// Infers the ending that a file should have in a change, from what it had and what its neighbours have.
// That applies only where no policy sets one.
import {commonest, crlfCount, hasCrlf, uniformEnding, type Endings} from '../analyze/content/endings'
import type {FileType} from '../analyze/file-types/file-type'
import {VISUAL_STUDIO_EXTENSIONS} from '../analyze/file-types/names'
import {expectedEnding, type ExpectedEnding, type PathPolicy} from '../config/path-policy'
import type {Origin} from '../config/policy-file'
import type {Ending} from '../util/content'
import {describeConvention, isJudgedAsChange} from './file-context'
import type {Baseline, Convention, FileContext, FileInput} from './file-context'
import {ENDING_NAMES} from './rules/shared'

/** The policy line that asks for the expected ending, even if the file's type would have given the same. */
function policyLineOf(
  {value, origin, declaration: own}: ExpectedEnding,
  policy: PathPolicy,
): Origin | undefined {
  const {settings, origins, declarations, attributes} = policy
  // Without an origin, `own` is a line that only affects checkouts.
  const text = attributes.text?.value === 'off' || own ? undefined : attributes.text
  return (
    origin ??
    (settings.eol === value ? origins.eol : undefined) ??
    declarations.find(declaration => declaration !== own && declaration.value === value)?.origin ??
    text?.origin
  )
}

/** Whether no policy sets the ending, so that the baseline and the neighbours can. */
export function isInferred(expected: ExpectedEnding, policy: PathPolicy): boolean {
  if (expected.by === 'baseline') return true
  return (
    expected.value !== 'ignore' && !policy.settings.rules?.['line-ending'] && !policyLineOf(expected, policy)
  )
}

/** Git leaves a file alone under `text=auto` if it is stored with CRLF. So does the change that adds an `eol` to that. */
function isLeftByGit(policy: PathPolicy, type: FileType, endings: Endings, baseline: Baseline): boolean {
  const {attributes, declarations} = policy
  if (
    attributes.text?.value !== 'auto' ||
    endingChangeOf(endings, baseline) !== 'kept' ||
    !hasCrlf(baseline.had!)
  )
    return false
  const isEolNew = attributes.eol?.value !== baseline.was?.policy.attributes.eol?.value
  const rest: PathPolicy = {
    ...policy,
    attributes: {...attributes, text: undefined},
    declarations: declarations.filter(({format}) => !isEolNew || format !== 'gitattributes'),
  }
  return isInferred(expectedEnding(rest, type), rest)
}

/** How a change altered a file's endings. Nobody wants CR endings back, so a file that drops them counts as new. */
export function endingChangeOf(endings: Endings, baseline: Baseline): 'new' | 'kept' | `to-${Ending}` {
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
}: FileContext): `to-${Ending}` | undefined {
  if (!isJudgedAsChange(baseline) || !isInferred(expected, policy)) return undefined
  const change = endingChangeOf(endings, baseline)
  return change === 'new' || change === 'kept' ? undefined : change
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
      usual.value === 'crlf' && baseline.sharesCrlfLine && asAutocrlfStores(fileType, endings, baseline)
    return stored || {...usual, origin: policyLineOf(usual, policy)}
  }
  const {format, extension} = fileType
  const change = endingChangeOf(endings, baseline)
  // A Dockerfile that gains a here-document can no longer keep its CRLF.
  const isNewlyStrict = format?.isStrict && baseline.was && baseline.was.format !== format
  if (usual.by === 'kind' && (change !== 'kept' || isNewlyStrict)) return usual
  const had = change === 'new' ? undefined : commonest(baseline.had!)
  if (had && change !== 'kept' && protection?.patchConstraint?.expected === had)
    return {value: had, by: 'baseline', builtIn: `${whatItHad(baseline)}, which a patch in the tree expects`}
  if (change !== 'kept' && VISUAL_STUDIO_EXTENSIONS.has(extension)) {
    const value = commonest(endings) === 'crlf' ? 'crlf' : 'lf'
    return {value, by: 'convention', builtIn: 'Visual Studio writes CRLF and reads either ending'}
  }
  const {crlfConvention: convention, isEdited} = baseline
  if (!had) return convention && hasCrlf(endings) ? followingNeighbours(convention, endings) : usual

  if (change === 'to-crlf' && convention?.majority === 'with')
    return {
      value: 'crlf',
      by: 'convention',
      builtIn: `it matches the files near it: ${whatTheyHave(convention)}`,
    }
  // Neighbours of other types can make CRLF acceptable, but not required.
  const leavesNeighbours =
    convention?.majority === 'with' && !convention.isBorrowed && !baseline.areNeighboursConverted
  if (change === 'to-lf' && !(isEdited && leavesNeighbours)) return usual
  const builtIn = convention ? `${whatItHad(baseline)}, and ${whatTheyHave(convention)}` : whatItHad(baseline)
  return {
    value: had,
    by: 'baseline',
    builtIn,
    doubt: convention?.majority === 'split' ? 'the files near it have both endings' : undefined,
  }
}

function whatItHad({had}: Baseline): string {
  return `it had ${uniformEnding(had!) ? '' : 'mostly '}${ENDING_NAMES[commonest(had!)!]} before this change`
}

function whatTheyHave(convention: Convention): string {
  return describeConvention(convention, 'ending')
}

function followingNeighbours(convention: Convention, endings: Endings): ExpectedEnding {
  // LF is always fine, so a mixed file gets CRLF only if it has a fair share of that.
  const lfPerCrlf = endings.lf.count / crlfCount(endings)
  const isCrlf =
    convention.majority === 'with' && !convention.isBorrowed
      ? lfPerCrlf <= 2
      : convention.majority !== 'without' && lfPerCrlf < 1
  return {
    value: isCrlf ? 'crlf' : 'lf',
    by: 'convention',
    builtIn: `a new file should match the files near it, and ${whatTheyHave(convention)}`,
  }
}

/** `end_of_line = crlf` is about files on disk. A team that uses `core.autocrlf` stores them with LF, which is fine. */
function asAutocrlfStores(
  {format, extension}: FileType,
  endings: Endings,
  baseline: Baseline,
): ExpectedEnding | undefined {
  const change = endingChangeOf(endings, baseline)
  const convention = baseline.crlfConvention
  const line = 'under the same `end_of_line = crlf`, as `core.autocrlf` stores it'
  const needsCrlf = format?.wants === 'crlf'
  if (change === 'new') {
    if (needsCrlf || !convention || convention.majority === 'with' || commonest(endings) === 'crlf')
      return undefined
    return {
      value: 'lf',
      by: 'convention',
      builtIn: `a new file should match the files near it, and ${whatTheyHave(convention)} ${line}`,
    }
  }
  if (commonest(baseline.had!) !== 'lf') return undefined
  const asBefore: ExpectedEnding = {value: 'lf', by: 'baseline', builtIn: `${whatItHad(baseline)} ${line}`}
  if (change !== 'to-crlf') return asBefore
  const isWelcome = needsCrlf || VISUAL_STUDIO_EXTENSIONS.has(extension) || convention?.majority === 'with'
  return isWelcome
    ? undefined
    : {...asBefore, doubt: '`.editorconfig` asks for CRLF, so it may be deliberate'}
}

/** LF only stops cmd.exe from finding labels, so such a file works. */
export function isLfBatchWithoutLabel({kind, info, endings}: FileContext): boolean {
  return kind === 'batch' && info.hasLabel === false && uniformEnding(endings) === 'lf'
}

/** Whether the verdict on its ending depends on what the neighbours do. */
export function needsCrlfConvention(file: FileContext): boolean {
  const {expected, policy, endings, baseline, skipped, extension, problems} = file
  if (skipped) return false
  if (expected.by === 'kind')
    return problems.length > 0 && isLfBatchWithoutLabel(file) && isInferred(expected, policy)
  const change = endingChangeOf(endings, baseline!)
  if (baseline!.sharesCrlfLine && change === 'new')
    return problems.length > 0 && commonest(endings) !== 'crlf'
  if (!isInferred(expected, policy) || VISUAL_STUDIO_EXTENSIONS.has(extension)) return false
  return (
    change === 'to-crlf' ||
    (change === 'new' && hasCrlf(endings)) ||
    (change === 'to-lf' && baseline!.isEdited === true)
  )
}
