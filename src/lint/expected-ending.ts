// The ending that a file wants in a change, where nobody has stated one.
import {commonest, crlfCount, hasCrlf, uniformEnding, type Endings} from '../analyze/content/endings'
import type {FileType} from '../analyze/file-types/file-type'
import {VISUAL_STUDIO_EXTENSIONS} from '../analyze/file-types/names'
import type {ExpectedEnding, PathPolicy} from '../config/path-policy'
import type {Origin} from '../config/policy-file'
import type {Ending} from '../util/content'
import {describeConvention} from './context/conventions'
import type {Baseline, Convention, FileContext, FileInput} from './file-context'
import {ENDING_NAMES} from './rules/shared'

/** The line that asks for what was decided, even where the file's kind got there first. */
function statementOf({value, origin}: ExpectedEnding, policy: PathPolicy): Origin | undefined {
  const {settings, origins, declarations, attributes} = policy
  const {text} = attributes
  return (
    origin ??
    (settings.eol === value ? origins.eol : undefined) ??
    declarations.find(declaration => declaration.value === value)?.origin ??
    (text?.value === 'off' ? undefined : text?.origin)
  )
}

/** Whether the past and the neighbours have a say in the ending. */
export function isInferred(expected: ExpectedEnding, policy: PathPolicy): boolean {
  if (expected.by === 'baseline') return true
  return (
    expected.value !== 'ignore' && !policy.settings.rules?.['line-ending'] && !statementOf(expected, policy)
  )
}

/** `text=auto` asks nothing of a file that git already stores with CRLF: git leaves it so. */
function isLeftByGit(
  usual: ExpectedEnding,
  policy: PathPolicy,
  endings: Endings,
  baseline: Baseline,
): boolean {
  return (
    policy.attributes.text?.value === 'auto' &&
    endingChangeOf(endings, baseline) === 'kept' &&
    hasCrlf(baseline.had!) &&
    isInferred(usual, {...policy, attributes: {...policy.attributes, text: undefined}})
  )
}

/** What became of a file's endings. Nobody keeps to CR, so a file that leaves it starts afresh. */
export function endingChangeOf(endings: Endings, baseline: Baseline): 'new' | 'kept' | `to-${Ending}` {
  const [had, has] = [baseline.had && commonest(baseline.had), uniformEnding(endings)]
  if (!had || (had === 'cr' && has !== 'cr')) return 'new'
  return has && has !== had ? `to-${has}` : 'kept'
}

export function endingInChange(
  usual: ExpectedEnding,
  {policy, protection}: FileInput,
  fileType: FileType,
  endings: Endings,
  baseline: Baseline,
): ExpectedEnding {
  if (usual.value === 'ignore') return usual
  if (!isInferred(usual, policy) && !isLeftByGit(usual, policy, endings, baseline)) {
    const stored =
      usual.value === 'crlf' && baseline.sharesCrlfLine && asAutocrlfStores(fileType, endings, baseline)
    return stored || {...usual, origin: statementOf(usual, policy)}
  }
  const {format, extension} = fileType
  const turn = endingChangeOf(endings, baseline)
  // A Dockerfile that gains a here-document can no longer keep its CRLF.
  const isNewlyStrict = format?.isStrict && baseline.was && baseline.was.format !== format
  if (usual.by === 'kind' && (turn !== 'kept' || isNewlyStrict)) return usual
  const had = turn === 'new' ? undefined : commonest(baseline.had!)
  if (had && turn !== 'kept' && protection?.patchConstraint?.expected === had)
    return {value: had, by: 'baseline', builtIn: `${whatItHad(baseline)}, which a patch in the tree expects`}
  if (turn !== 'kept' && VISUAL_STUDIO_EXTENSIONS.has(extension)) {
    const value = commonest(endings) === 'crlf' ? 'crlf' : 'lf'
    return {value, by: 'convention', builtIn: 'Visual Studio writes CRLF and reads either ending'}
  }
  const {crlfConvention: convention, isEdited} = baseline
  if (!had) return convention && hasCrlf(endings) ? followingNeighbours(convention, endings) : usual

  if (turn === 'to-crlf' && convention?.majority === 'with')
    return {value: 'crlf', by: 'convention', builtIn: `it joins its neighbours: ${whatTheyHave(convention)}`}
  // Files of other types can excuse CRLF, but cannot ask for it.
  if (turn === 'to-lf' && !(isEdited && convention?.majority === 'with' && !convention.isBorrowed))
    return usual
  const builtIn = convention ? `${whatItHad(baseline)}, and ${whatTheyHave(convention)}` : whatItHad(baseline)
  return {
    value: had,
    by: 'baseline',
    builtIn,
    doubt: convention?.majority === 'split' ? 'its neighbours are split' : undefined,
  }
}

function whatItHad({had}: Baseline): string {
  return `it had ${uniformEnding(had!) ? '' : 'mostly '}${ENDING_NAMES[commonest(had!)!]} before this change`
}

function whatTheyHave(convention: Convention): string {
  return describeConvention(convention, 'have CRLF', 'have LF')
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
    builtIn: `new files follow their neighbours, and ${whatTheyHave(convention)}`,
  }
}

/** `.editorconfig` speaks of the disk. Where git has LF under its `crlf`, `core.autocrlf` stands between the two. */
function asAutocrlfStores(
  {format, extension}: FileType,
  endings: Endings,
  baseline: Baseline,
): ExpectedEnding | undefined {
  const turn = endingChangeOf(endings, baseline)
  const convention = baseline.crlfConvention
  const line = 'under the same `end_of_line = crlf`, as `core.autocrlf` stores it'
  const needsCrlf = format?.wants === 'crlf'
  if (turn === 'new') {
    if (needsCrlf || !convention || convention.majority === 'with' || commonest(endings) === 'crlf')
      return undefined
    return {
      value: 'lf',
      by: 'convention',
      builtIn: `new files follow their neighbours, and ${whatTheyHave(convention)} ${line}`,
    }
  }
  if (commonest(baseline.had!) !== 'lf') return undefined
  const asBefore: ExpectedEnding = {value: 'lf', by: 'baseline', builtIn: `${whatItHad(baseline)} ${line}`}
  if (turn !== 'to-crlf') return asBefore
  const isWelcome = needsCrlf || VISUAL_STUDIO_EXTENSIONS.has(extension) || convention?.majority === 'with'
  return isWelcome ? undefined : {...asBefore, doubt: '`.editorconfig` asks for CRLF, so it may be meant'}
}

/** Whether `endingInChange` would ask what the neighbours do. */
export function needsCrlfConvention({
  expected,
  policy,
  endings,
  baseline,
  skipped,
  extension,
  problems,
}: FileContext): boolean {
  if (skipped || expected.by === 'kind') return false
  const turn = endingChangeOf(endings, baseline!)
  if (baseline!.sharesCrlfLine && turn === 'new') return problems.length > 0 && commonest(endings) !== 'crlf'
  if (!isInferred(expected, policy) || VISUAL_STUDIO_EXTENSIONS.has(extension)) return false
  return (
    turn === 'to-crlf' ||
    (turn === 'new' && hasCrlf(endings)) ||
    (turn === 'to-lf' && baseline!.isEdited === true)
  )
}
