import type {PolicyFile} from '../config/policy-file'
import type {Configuration} from '../config/settings'
import type {Progress} from '../util/threads'
import type {OnlyNew} from './file-context'

export interface SharedConfiguration extends Configuration {
  pathOnDisk: string
}

export interface PolicyOptions {
  /** A file that was already read, or a path in the revision that holds the policy, or `false` for none. */
  configuration?: PolicyFile | string | false
  /** From flags or inputs. */
  overlay?: Configuration
  /** From `readSharedConfiguration`. Everything else is layered on it. */
  shared?: SharedConfiguration
}

export interface CheckOptions extends PolicyOptions {
  /** Narrows the selection further than the configuration does. */
  selects?: (path: string) => boolean
  /** Default: `auto`. */
  onlyNew?: OnlyNew
  /**
   * Outside a change too, looks for the calls to each selected file, so that what stops a certain call is an error.
   * It is for a few files at a time.
   */
  readsCallers?: boolean
  progress?: Progress
  /**
   * Set if the run commits its fixes to a branch that will be merged. Attribute lines that could conflict with those
   * of another branch are then reported without a fix.
   */
  commitsToTopicBranch?: boolean
  /** Plans a whole attributes file, with a catch-all and its exceptions. It needs `describe: 'types'`. */
  plansAllAttributes?: boolean
  /**
   * Fills `Result.files` with every file, clean ones too. Plain LF files have placeholder content, except under `full`.
   * Under `types`, each still has the type that a full scan would give it.
   */
  describe?: 'quick' | 'types' | 'full'
}
