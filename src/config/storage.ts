// Which ending a file's blob must have, given the ending that is expected of the file.
import {commonestEnding, type Endings} from '../analyze/content/endings'
import type {FileKind} from '../analyze/file-types/formats'
import type {Ending} from '../util/content'
import type {Attributes} from './gitattributes/resolve'
import type {ExpectedEnding} from './path-policy'

export interface Storage {
  /** The ending that the file should have, with `keep` resolved. Undefined for `ignore`. */
  targetEnding: Ending | undefined
  /** The ending that its blob should have. Undefined if the blob's endings are not checked. */
  targetInBlob: Ending | undefined
  isNormalised: boolean
}

/** `previous` is the ending that the file had before the change, for `keep`. */
export function storageOf(
  {value, source}: ExpectedEnding,
  {text, eol}: Pick<Attributes, 'text' | 'eol'>,
  kind: FileKind,
  endings: Endings,
  previous: Ending | undefined,
): Storage {
  const isMarkedText = text !== undefined && text.value !== 'off'
  const isNormalised = isMarkedText && kind !== 'wide' && source !== 'baseline'

  // A checkout inserts single CR bytes into UTF-16 text and corrupts it. A fix on disk would then commit the damage.
  const isCorruptedByGit = kind === 'wide' && text?.value === 'on' && eol?.value !== 'lf'
  if (value === 'ignore' || isCorruptedByGit) {
    return {targetEnding: undefined, targetInBlob: undefined, isNormalised}
  }

  // Git stores a normalised file with LF whatever it had on disk, so the blob has no ending to keep.
  if (value === 'keep' && isNormalised) {
    return {targetEnding: eol?.value ?? 'lf', targetInBlob: 'lf', isNormalised}
  }

  let ending = value === 'keep' ? (previous ?? commonestEnding(endings) ?? 'lf') : value
  // Once a shebang ends in LF, lone CRs below it would end no lines.
  if (ending === 'cr' && kind === 'script') ending = 'lf'

  if (!isNormalised || ending !== 'crlf') {
    return {targetEnding: ending, targetInBlob: ending, isNormalised}
  }
  if (eol?.value === 'lf') {
    return {targetEnding: ending, targetInBlob: undefined, isNormalised}
  }
  // With a stray CR, `text=auto` takes the file for binary, and no checkout would put its CRs back.
  if (text.value === 'auto' && endings.stray.count > 0) {
    return {targetEnding: ending, targetInBlob: 'crlf', isNormalised: false}
  }
  return {targetEnding: ending, targetInBlob: 'lf', isNormalised}
}
