// How git converts line endings between the disk and a blob.
import {
  crlfCount,
  hasCrlf,
  hasLoneCr,
  afterGitNormalises,
  type Endings,
} from '../analyze/content/endings'
import type {ContentInfo} from '../analyze/content/scanner'
import {code} from '../util/text'
import type {Attributes} from './gitattributes/resolve'
import {locationOf} from './policy-file'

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
  crlfCheckoutCause?: string
  /** The attribute that git obeys in this clone, whichever revision sets the policy. */
  eol?: Attributes['eol']
  isTracked: boolean
  trustsFileMode: boolean
  /** Whether git is known to replace its blob. Otherwise that is guessed from the size. */
  getsNewBlob?: boolean
  /** The blob in the index. Read only where git would convert the file on disk, or its ending is not a checkout's. */
  indexBlob?: ContentInfo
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
    crlfCheckoutCause: crlfCheckoutCause(eol, git),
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

  const {conversion, indexBlob} = checkIn
  const hasCrlfInIndex = indexBlob !== undefined && hasCrlf(indexBlob.endings)
  if (conversion === 'auto') {
    // `text=auto` takes a file with a lone CR for binary, and leaves text alone that is already stored with CRLF.
    if (hasLoneCr(endings)) return endings
    if (hasCrlfInIndex && !hasLoneCr(indexBlob.endings)) return endings
    return afterGitNormalises(endings)
  }

  if (checkIn.getsNewBlob) return afterGitNormalises(endings)

  // Git keeps the blob of a file that nobody edited, however wrong its endings are.
  if (hasCrlfInIndex && sizeWithoutCrs(indexBlob) === sizeWithoutCrs(info)) return indexBlob.endings
  return afterGitNormalises(endings)
}

function sizeWithoutCrs({size, endings}: ContentInfo): number | undefined {
  return size && size - crlfCount(endings)
}
