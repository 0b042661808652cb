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

/** `previous` is the ending that the file had before the change, for `keep`. */
export function storageOf(
  {value, by}: ExpectedEnding,
  {text, eol}: Pick<Attributes, 'text' | 'eol'>,
  kind: Kind,
  endings: Endings,
  previous: Ending | undefined,
): Storage {
  const isMarkedText = text !== undefined && text.value !== 'off'
  const isNormalised = isMarkedText && kind !== 'wide' && by !== 'baseline'

  // A checkout inserts single CR bytes into UTF-16 text and corrupts it. A fix on disk would then commit the damage.
  const isCorruptedByGit = kind === 'wide' && text?.value === 'on' && eol?.value !== 'lf'
  if (value === 'ignore' || isCorruptedByGit) {
    return {wanted: undefined, stored: undefined, isNormalised}
  }

  // Git stores a normalised file with LF whatever it had on disk, so the blob has no ending to keep.
  if (value === 'keep' && isNormalised) {
    return {wanted: eol?.value ?? 'lf', stored: 'lf', isNormalised}
  }

  let ending = value === 'keep' ? (previous ?? commonest(endings) ?? 'lf') : value
  // Once a shebang ends in LF, lone CRs below it would end no lines.
  if (ending === 'cr' && kind === 'script') ending = 'lf'

  if (!isNormalised || ending !== 'crlf') {
    return {wanted: ending, stored: ending, isNormalised}
  }
  if (eol?.value === 'lf') {
    return {wanted: ending, stored: undefined, isNormalised}
  }
  // With a stray CR, `text=auto` takes the file for binary, and no checkout would put its CRs back.
  if (text.value === 'auto' && endings.stray.count > 0) {
    return {wanted: ending, stored: 'crlf', isNormalised: false}
  }
  return {wanted: ending, stored: 'lf', isNormalised}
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
  const {autocrlf, trustsFileMode} = git
  const isConverted = text ? text.value !== 'off' : autocrlf !== 'false'
  if (!isConverted) {
    return {conversion: 'never', isTracked, trustsFileMode}
  }

  return {
    conversion: text?.value === 'on' ? 'always' : 'auto',
    checkoutCause: crlfCheckoutCause(eol, git),
    eol,
    isTracked,
    trustsFileMode,
  }
}

/** The attribute or setting that makes a checkout write a text file with CRLF, if one does. */
function crlfCheckoutCause(
  eol: Attributes['eol'],
  {autocrlf, crlfByDefault}: ConversionSettings,
): string | undefined {
  if (eol?.value === 'lf') return undefined
  if (eol) return `${code('eol=crlf')} at ${code(locationOf(eol.origin))}`
  if (autocrlf === 'true') return code('core.autocrlf=true')
  if (autocrlf === 'false' && crlfByDefault) return code(crlfByDefault)
  return undefined
}

export function mayConvert({conversion}: CheckIn, info: ContentInfo): boolean {
  return conversion !== 'never' && !info.wideEncoding && hasCrlf(info.endings)
}

/** The endings that a file on disk has once git has stored it. */
export function storedEndings(checkIn: CheckIn, info: ContentInfo): Endings {
  const {endings} = info
  if (!mayConvert(checkIn, info)) return endings

  const {conversion, index} = checkIn
  const hasCrlfInIndex = index !== undefined && hasCrlf(index.endings)
  if (conversion === 'auto') {
    // `text=auto` takes a file with a lone CR for binary, and leaves text alone that is already stored with CRLF.
    if (hasLoneCr(endings)) return endings
    if (hasCrlfInIndex && !hasLoneCr(index.endings)) return endings
    return normalised(endings)
  }

  // Git keeps the blob of a file that nobody edited, however wrong its endings are.
  if (hasCrlfInIndex && sizeWithoutCrs(index) === sizeWithoutCrs(info)) return index.endings
  return normalised(endings)
}

function sizeWithoutCrs({size, endings}: ContentInfo): number | undefined {
  return size && size - crlfCount(endings)
}
