// What the two rules about the bit make of a file's callers.
import type {Need} from '../../analyze/callers/call'
import {code, counted} from '../../util/text'
import {isJudgedAsChange, type FileContext} from '../file-context'

/** The call that fails through this change, as "`Makefile:3`". `isFaultNew`: the file did not lack this before. */
export function failingCall(
  {callers, baseline}: FileContext,
  need: Need,
  isFaultNew: boolean,
): string | undefined {
  if (!callers || !isJudgedAsChange(baseline)) return undefined
  const [first, ...others] = callers.calls.filter(call =>
    (isFaultNew ? call.needs : call.newNeeds).includes(need),
  )
  if (!first) return undefined
  const place = code(`${first.caller}:${first.line}`)
  return others.length > 0 ? `${place} (and ${counted(others.length, 'other place')})` : place
}

/** Whether the change gave a file of the base other bytes, and not only another mode or name. */
export function isEditedInChange({baseline, id}: FileContext): boolean {
  return (
    isJudgedAsChange(baseline) &&
    baseline.was !== undefined &&
    !baseline.isNewOnBranch &&
    baseline.was.id !== id
  )
}
