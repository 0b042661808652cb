// The ending that a file wants in a change, where nobody has stated one.
import type {Ending} from '../base/content'
import type {Origin} from '../policy/clauses'
import type {Decision, PathPolicy} from '../policy/path-policy'
import type {Evidence, Given, Past} from '../model/evidence'
import type {Format} from '../kinds/formats'
import {ENDING_NAMES} from '../rules/shared'
import {commonest, crlfCount, hasCrlf, uniformEnding, type Endings} from '../scan/endings'
import {describeHabit} from './habit'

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
  format: Format | undefined,
  endings: Endings,
  past: Past,
): Decision {
  if (usual.value === 'ignore') return usual
  if (!isAssumed(usual, policy) && !isLeftByGit(usual, policy, endings, past))
    return {...usual, origin: statementOf(usual, policy)}
  const turn = turnOf(endings, past)
  // A Dockerfile that gains a here-document can no longer keep its CRLF.
  const isNewlyStrict = format?.isStrict && past.was && past.was.format !== format
  if (usual.by === 'kind' && (turn !== 'kept' || isNewlyStrict)) return usual
  const {crlfHabit: habit, isEdited} = past
  const neighbours = habit && describeHabit(habit, 'have CRLF', 'have LF')

  if (turn === 'new') {
    if (!habit || !hasCrlf(endings)) return usual
    // LF is always fine, so a mixed file gets CRLF only if it has a fair share of that.
    const lfPerCrlf = endings.lf.count / crlfCount(endings)
    const value = {with: lfPerCrlf <= 2, split: lfPerCrlf < 1, without: false}[habit.leaning] ? 'crlf' : 'lf'
    return {value, by: 'habit', builtIn: `new files follow their neighbours, and ${neighbours}`}
  }
  const had = commonest(past.had!)!
  const mostly = uniformEnding(past.had!) ? '' : 'mostly '
  const before = `it had ${mostly}${ENDING_NAMES[had]} before this change`
  if (turn !== 'kept' && pin?.grip?.expected === had)
    return {value: had, by: 'past', builtIn: `${before}, which a patch in the tree expects`}
  if (turn === 'to-crlf' && habit?.leaning === 'with')
    return {value: 'crlf', by: 'habit', builtIn: `it joins its neighbours: ${neighbours}`}
  if (turn === 'to-lf' && !(isEdited && habit?.leaning === 'with')) return usual
  const builtIn = neighbours ? `${before}, and ${neighbours}` : before
  return {value: had, by: 'past', builtIn, isInDoubt: habit?.leaning === 'split'}
}

/** Whether `endingInChange` would ask what the neighbours do. */
export function needsCrlfHabit({decision, policy, endings, past, skipped}: Evidence): boolean {
  if (skipped || decision.by === 'kind' || !isAssumed(decision, policy)) return false
  const turn = turnOf(endings, past!)
  return (
    turn === 'to-crlf' ||
    (turn === 'new' && hasCrlf(endings)) ||
    (turn === 'to-lf' && past!.isEdited === true)
  )
}
