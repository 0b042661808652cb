// No list of the files that a conversion breaks is complete, so one that nobody asked for needs a reason to be safe.
import {commonest} from '../analyze/content/endings'
import type {FileContext} from './file-context'
import type {Finding} from './finding'
import {isAssumedInChange} from './weigh'

export const NO_REASON = 'eolint does not know this type of file, and its endings may be part of its data'

export function lacksReason(finding: Finding, file: FileContext): boolean {
  const to = finding.fix?.endings?.to
  if (finding.rule !== 'line-ending' || !to || !isAssumedInChange(finding, file)) return false
  const {had, isKnownType, crlfConvention: convention} = file.baseline!
  const givesBack = had !== undefined && commonest(had) === to
  const isNeeded = file.kind !== 'text'
  // Files without an extension have nothing in common but that.
  const isUsual =
    file.extension !== '' &&
    !convention?.isBorrowed &&
    convention?.majority === (to === 'crlf' ? 'with' : 'without')
  return !(givesBack || isNeeded || isKnownType || isUsual)
}
