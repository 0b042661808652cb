// What a blob must hold, given what its file wants and what git does to it on the way in.
import {commonest, type Endings} from '../analyze/content/endings'
import type {Kind} from '../analyze/file-types/formats'
import type {Ending} from '../util/content'
import type {Attributes} from './gitattributes/resolve'
import type {ExpectedEnding} from './path-policy'

export interface Storage {
  /** What the file wants, with `keep` worked out. Nothing for `ignore`. */
  wanted: Ending | undefined
  /** What the blob must have. Nothing where its endings are not judged. */
  stored: Ending | undefined
  isNormalised: boolean
}

/** `before` is the ending that the file had before the change, for `keep`. */
export function storageOf(
  {value, by}: ExpectedEnding,
  {text, eol}: Pick<Attributes, 'text' | 'eol'>,
  kind: Kind,
  endings: Endings,
  before: Ending | undefined,
): Storage {
  const isNormalised = text !== undefined && text.value !== 'off' && kind !== 'wide' && by !== 'past'
  // A checkout puts single bytes into wide text, so its endings on disk say nothing, and a fix would store the damage.
  const isSpoiltByGit = kind === 'wide' && text?.value === 'on' && eol?.value !== 'lf'
  if (value === 'ignore' || isSpoiltByGit) return {wanted: undefined, stored: undefined, isNormalised}
  // Under normalisation the blob says nothing of the checkout, so there is no ending to keep.
  if (value === 'keep' && isNormalised) return {wanted: eol?.value ?? 'lf', stored: 'lf', isNormalised}

  const asked = value === 'keep' ? (before ?? commonest(endings) ?? 'lf') : value
  // Once a shebang ends in LF, lone CRs below it would end no lines.
  const wanted = asked === 'cr' && kind === 'script' ? 'lf' : asked
  if (!isNormalised || wanted !== 'crlf') return {wanted, stored: wanted, isNormalised}
  if (eol?.value === 'lf') return {wanted, stored: undefined, isNormalised}
  // With a stray CR, `text=auto` takes the file for binary, and no checkout would put its CRs back.
  const isSpared = text.value === 'auto' && endings.stray.count > 0
  return {wanted, stored: isSpared ? 'crlf' : 'lf', isNormalised: !isSpared}
}
