// The ending that a file wants in a change, where nobody has stated one.
import {commonest, crlfCount, hasCrlf, uniformEnding, type Endings} from '../analyze/content/endings'
import type {Nature} from '../analyze/file-types/file-type'
import {VISUAL_STUDIO_EXTENSIONS} from '../analyze/file-types/names'
import type {Origin} from '../config/clauses'
import type {Decision, PathPolicy} from '../config/path-policy'
import type {Ending} from '../util/content'
import {describeHabit} from './context/conventions'
import type {Evidence, Given, Habit, Past} from './file-context'
import {ENDING_NAMES} from './rules/shared'

/** The line that asks for what was decided, even where the file's kind got there first. */
function statementOf({value, origin}: Decision, policy: PathPolicy): Origin | undefined {
  const {settings, origins, opinions, attributes} = policy
  const {text} = attributes
  return (
    origin ??
    (settings.eol === value ? origins.eol : undefined) ??
    opinions.find(opinion => opinion.value === value)?.origin ??
    (text?.value === 'off' ? undefined : text?.origin)
  )
}

/** Whether the past and the neighbours have a say in the ending. */
export function isAssumed(decision: Decision, policy: PathPolicy): boolean {
  if (decision.by === 'past') return true
  return (
    decision.value !== 'ignore' && !policy.settings.rules?.['line-ending'] && !statementOf(decision, policy)
  )
}

/** `text=auto` asks nothing of a file that git already stores with CRLF: git leaves it so. */
function isLeftByGit(usual: Decision, policy: PathPolicy, endings: Endings, past: Past): boolean {
  return (
    policy.attributes.text?.value === 'auto' &&
    turnOf(endings, past) === 'kept' &&
    hasCrlf(past.had!) &&
    isAssumed(usual, {...policy, attributes: {...policy.attributes, text: undefined}})
  )
}

/** What became of a file's endings. Nobody keeps to CR, so a file that leaves it starts afresh. */
export function turnOf(endings: Endings, past: Past): 'new' | 'kept' | `to-${Ending}` {
  const [had, has] = [past.had && commonest(past.had), uniformEnding(endings)]
  if (!had || (had === 'cr' && has !== 'cr')) return 'new'
  return has && has !== had ? `to-${has}` : 'kept'
}

export function endingInChange(
  usual: Decision,
  {policy, pin}: Given,
  nature: Nature,
  endings: Endings,
  past: Past,
): Decision {
  if (usual.value === 'ignore') return usual
  if (!isAssumed(usual, policy) && !isLeftByGit(usual, policy, endings, past)) {
    const stored = usual.value === 'crlf' && past.sharesCrlfLine && asAutocrlfStores(nature, endings, past)
    return stored || {...usual, origin: statementOf(usual, policy)}
  }
  const {format, extension} = nature
  const turn = turnOf(endings, past)
  // A Dockerfile that gains a here-document can no longer keep its CRLF.
  const isNewlyStrict = format?.isStrict && past.was && past.was.format !== format
  if (usual.by === 'kind' && (turn !== 'kept' || isNewlyStrict)) return usual
  const had = turn === 'new' ? undefined : commonest(past.had!)
  if (had && turn !== 'kept' && pin?.grip?.expected === had)
    return {value: had, by: 'past', builtIn: `${whatItHad(past)}, which a patch in the tree expects`}
  if (turn !== 'kept' && VISUAL_STUDIO_EXTENSIONS.has(extension)) {
    const value = commonest(endings) === 'crlf' ? 'crlf' : 'lf'
    return {value, by: 'habit', builtIn: 'Visual Studio writes CRLF and reads either ending'}
  }
  const {crlfHabit: habit, isEdited} = past
  if (!had) return habit && hasCrlf(endings) ? followingNeighbours(habit, endings) : usual

  if (turn === 'to-crlf' && habit?.leaning === 'with')
    return {value: 'crlf', by: 'habit', builtIn: `it joins its neighbours: ${whatTheyHave(habit)}`}
  // Files of other types can excuse CRLF, but cannot ask for it.
  if (turn === 'to-lf' && !(isEdited && habit?.leaning === 'with' && !habit.isBorrowed)) return usual
  const builtIn = habit ? `${whatItHad(past)}, and ${whatTheyHave(habit)}` : whatItHad(past)
  return {
    value: had,
    by: 'past',
    builtIn,
    doubt: habit?.leaning === 'split' ? 'its neighbours are split' : undefined,
  }
}

function whatItHad({had}: Past): string {
  return `it had ${uniformEnding(had!) ? '' : 'mostly '}${ENDING_NAMES[commonest(had!)!]} before this change`
}

function whatTheyHave(habit: Habit): string {
  return describeHabit(habit, 'have CRLF', 'have LF')
}

function followingNeighbours(habit: Habit, endings: Endings): Decision {
  // LF is always fine, so a mixed file gets CRLF only if it has a fair share of that.
  const lfPerCrlf = endings.lf.count / crlfCount(endings)
  const isCrlf =
    habit.leaning === 'with' && !habit.isBorrowed
      ? lfPerCrlf <= 2
      : habit.leaning !== 'without' && lfPerCrlf < 1
  return {
    value: isCrlf ? 'crlf' : 'lf',
    by: 'habit',
    builtIn: `new files follow their neighbours, and ${whatTheyHave(habit)}`,
  }
}

/** `.editorconfig` speaks of the disk. Where git has LF under its `crlf`, `core.autocrlf` stands between the two. */
function asAutocrlfStores({format, extension}: Nature, endings: Endings, past: Past): Decision | undefined {
  const turn = turnOf(endings, past)
  const habit = past.crlfHabit
  const line = 'under the same `end_of_line = crlf`, as `core.autocrlf` stores it'
  const needsCrlf = format?.wants === 'crlf'
  if (turn === 'new') {
    if (needsCrlf || !habit || habit.leaning === 'with' || commonest(endings) === 'crlf') return undefined
    return {
      value: 'lf',
      by: 'habit',
      builtIn: `new files follow their neighbours, and ${whatTheyHave(habit)} ${line}`,
    }
  }
  if (commonest(past.had!) !== 'lf') return undefined
  const asBefore: Decision = {value: 'lf', by: 'past', builtIn: `${whatItHad(past)} ${line}`}
  if (turn !== 'to-crlf') return asBefore
  const isWelcome = needsCrlf || VISUAL_STUDIO_EXTENSIONS.has(extension) || habit?.leaning === 'with'
  return isWelcome ? undefined : {...asBefore, doubt: '`.editorconfig` asks for CRLF, so it may be meant'}
}

/** Whether `endingInChange` would ask what the neighbours do. */
export function needsCrlfHabit({
  decision,
  policy,
  endings,
  past,
  skipped,
  extension,
  faults,
}: Evidence): boolean {
  if (skipped || decision.by === 'kind') return false
  const turn = turnOf(endings, past!)
  if (past!.sharesCrlfLine && turn === 'new') return faults.length > 0 && commonest(endings) !== 'crlf'
  if (!isAssumed(decision, policy) || VISUAL_STUDIO_EXTENSIONS.has(extension)) return false
  return (
    turn === 'to-crlf' ||
    (turn === 'new' && hasCrlf(endings)) ||
    (turn === 'to-lf' && past!.isEdited === true)
  )
}
