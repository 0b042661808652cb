import type {ContentInfo} from '../../analyze/content/scanner'
import type {Mode} from '../../util/content'

export interface Version {
  id: string
  mode: Mode
  info: ContentInfo
}

/** What one commit did to one file. */
export interface FileRevision {
  /** Absent for the commit in the making. */
  commit?: string
  /** Absent where it added the file. */
  before?: Version
  now: Version
  /** Whether eolint made the commit. */
  isFix: boolean
  /** The commits that its message says it reverts. */
  reverted: string[]
  /** Whether it lies before the change. Only eolint's own commits are read there. */
  isEarlier: boolean
  /** Whether more than the endings changed. Read only where a verdict can depend on it. */
  isEdited?: boolean
  /** Whether the commit did nothing but convert endings and change modes. Read only where it turned this file's. */
  isConversion?: boolean
}
