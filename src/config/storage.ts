// How git converts line endings between the disk and a blob, and so which ending the blob must have.
import {
  commonest,
  crlfCount,
  hasCrlf,
  hasLoneCr,
  normalised,
  type Endings,
} from '../analyze/content/endings'
import type {ContentInfo} from '../analyze/content/scanner'
import type {Kind} from '../analyze/file-types/formats'
import type {Ending} from '../util/content'
import {code} from '../util/text'
import type {Attributes} from './gitattributes/read'
import type {ExpectedEnding} from './path-policy'
import {locationOf} from './policy-file'

export interface Storage {
  /** The ending that the file should have, with `keep` resolved. Undefined for `ignore`. */
  wanted: Ending | undefined
  /** The ending that its blob should have. Undefined if the blob's endings are not checked. */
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
  const isNormalised =
    text !== undefined && text.value !== 'off' && kind !== 'wide' && by !== 'baseline'
  // A checkout inserts single CR bytes into UTF-16 text and corrupts it. A fix on disk would then commit the damage.
  const isCorruptedByGit = kind === 'wide' && text?.value === 'on' && eol?.value !== 'lf'
  if (value === 'ignore' || isCorruptedByGit) {
    return {wanted: undefined, stored: undefined, isNormalised}
  }
  // Git stores a normalised file with LF whatever it had on disk, so the blob has no ending to keep.
  if (value === 'keep' && isNormalised) {
    return {wanted: eol?.value ?? 'lf', stored: 'lf', isNormalised}
  }

  const asked = value === 'keep' ? (before ?? commonest(endings) ?? 'lf') : value
  // Once a shebang ends in LF, lone CRs below it would end no lines.
  const wanted = asked === 'cr' && kind === 'script' ? 'lf' : asked
  if (!isNormalised || wanted !== 'crlf') return {wanted, stored: wanted, isNormalised}
  if (eol?.value === 'lf') return {wanted, stored: undefined, isNormalised}
  // With a stray CR, `text=auto` takes the file for binary, and no checkout would put its CRs back.
  const isTakenForBinary = text.value === 'auto' && endings.stray.count > 0
  return {wanted, stored: isTakenForBinary ? 'crlf' : 'lf', isNormalised: !isTakenForBinary}
}

export interface ConversionSettings {
  autocrlf: 'true' | 'input' | 'false'
  /** The setting that makes a `text` file CRLF on checkout where no attribute and no `core.autocrlf` decides. */
  crlfByDefault?: string
  trustsFileMode: boolean
}

/** What `git add` would do to a file on disk, as git's convert.c decides it. */
export interface CheckIn {
  conversion: 'always' | 'auto' | 'never'
  /** The setting that makes a checkout write CRLF. */
  checkoutCause?: string
  /** The attribute that git obeys in this clone, whichever revision sets the policy. */
  eol?: Attributes['eol']
  isTracked: boolean
  trustsFileMode: boolean
  /** The blob in the index. Read only where git would convert the file on disk, or its ending is not a checkout's. */
  index?: ContentInfo
}

export function checkInOf(
  {text, eol}: Attributes,
  git: ConversionSettings,
  isTracked: boolean,
): CheckIn {
  const {autocrlf, crlfByDefault, trustsFileMode} = git
  const state = text?.value ?? (autocrlf === 'false' ? 'off' : 'auto')
  if (state === 'off') return {conversion: 'never', isTracked, trustsFileMode}
  const byAttribute =
    eol?.value === 'crlf' ? `${code('eol=crlf')} at ${code(locationOf(eol.origin))}` : undefined
  const bySetting =
    autocrlf === 'true' ? 'core.autocrlf=true' : autocrlf === 'false' ? crlfByDefault : undefined
  const checkoutCause = eol ? byAttribute : bySetting && code(bySetting)
  return {
    conversion: state === 'on' ? 'always' : 'auto',
    checkoutCause,
    eol,
    isTracked,
    trustsFileMode,
  }
}

export function mayConvert({conversion}: CheckIn, info: ContentInfo): boolean {
  return conversion !== 'never' && !info.wideEncoding && hasCrlf(info.endings)
}

export function storedEndings(checkIn: CheckIn, info: ContentInfo): Endings {
  const {endings} = info
  if (!mayConvert(checkIn, info)) return endings
  const blob = checkIn.index && hasCrlf(checkIn.index.endings) ? checkIn.index : undefined
  if (checkIn.conversion === 'auto') {
    return hasLoneCr(endings) || (blob && !hasLoneCr(blob.endings)) ? endings : normalised(endings)
  }
  // Git keeps the blob of a file that nobody edited, however wrong its endings are.
  return blob && sizeWithoutCrs(blob) === sizeWithoutCrs(info) ? blob.endings : normalised(endings)
}

function sizeWithoutCrs({size, endings}: ContentInfo): number | undefined {
  return size && size - crlfCount(endings)
}
