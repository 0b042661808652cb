// What `git add` would make of a file on disk, as git's convert.c decides it.
import {crlfCount, hasCrlf, normalised, type Endings} from '../analyze/content/endings'
import type {ContentInfo} from '../analyze/content/scanner'
import {code} from '../util/text'
import {placeOf} from './clauses'
import type {Attributes} from './gitattributes/resolve'

interface GitSettings {
  autocrlf: 'true' | 'input' | 'false'
  crlfByDefault?: string
  trustsFileMode: boolean
}

export interface CheckIn {
  conversion: 'always' | 'auto' | 'never'
  /** The setting that makes a checkout write CRLF. */
  checkoutCause?: string
  isTracked: boolean
  trustsFileMode: boolean
  /** The blob in the index. Read only where the file on disk has CRLF and git would convert it. */
  index?: ContentInfo
}

export function checkInOf({text, eol}: Attributes, settings: GitSettings, isTracked: boolean): CheckIn {
  const {autocrlf, crlfByDefault, trustsFileMode} = settings
  const state = text?.value ?? (autocrlf === 'false' ? 'off' : 'auto')
  if (state === 'off') return {conversion: 'never', isTracked, trustsFileMode}
  const byAttribute =
    eol?.value === 'crlf' ? `${code('eol=crlf')} at ${code(placeOf(eol.origin))}` : undefined
  const bySetting =
    autocrlf === 'true' ? 'core.autocrlf=true' : autocrlf === 'false' ? crlfByDefault : undefined
  const checkoutCause = eol ? byAttribute : bySetting && code(bySetting)
  return {conversion: state === 'on' ? 'always' : 'auto', checkoutCause, isTracked, trustsFileMode}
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

function hasLoneCr({stray, doubled}: Endings): boolean {
  return stray.count + doubled.count > 0
}

function sizeWithoutCrs({size, endings}: ContentInfo): number {
  return size - crlfCount(endings)
}
