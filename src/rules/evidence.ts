import type {Ending, Mode} from '../base/content'
import type {CheckIn} from '../policy/check-in'
import type {Problem} from '../policy/clauses'
import type {Decision, PathPolicy} from '../policy/path-policy'
import type {Storage} from '../policy/storage'
import type {Endings} from '../scan/endings'
import type {Nature} from '../scan/kind'
import type {Facts} from '../scan/scanner'

export type SkipReason =
  'symlink' | 'submodule' | 'empty' | 'lfs-pointer' | 'filter' | 'binary' | 'working-tree-encoding'

/** The part of the evidence that is read. The rest follows from it. */
export interface Given {
  path: string
  mode: Mode
  /** The blob: for a file on disk, the one in the index. */
  id?: string
  /** Of the bytes that were read. */
  facts: Facts
  policy: PathPolicy
  isInGit: boolean
  /** Why only its name is judged. */
  skipped?: SkipReason
  /** The faulty lines, if it is a policy file. */
  problems?: Problem[]
  /** Only on disk in a git work tree. */
  checkIn?: CheckIn
  /** The ending that `keep` means, where that is not the file's commonest. */
  kept?: Ending
  /** Only where the file is compared with what it was. */
  past?: Past
}

/** All that is known of one file. Judging it needs no I/O, so it can be judged again after an edit. */
export interface Evidence extends Given, Nature, Storage {
  /** Of the bytes that git has or would store. They differ from `facts.endings` only on disk. */
  endings: Endings
  decision: Decision
  /** Whether the CRs on disk are git's own, with none in the blob. */
  hasOnlyCheckoutCrs: boolean
}

export interface Past {
  /** The file before the change, under the policy of that time. Absent for a new file. */
  was?: Evidence
  /** Whether that policy could be read, and selected the file. */
  wasChecked: boolean
  /** Whether a finding that the file already had is dropped. */
  dropsOld: boolean
}
