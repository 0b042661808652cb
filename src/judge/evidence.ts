import type {Ending, Mode} from '../base/content'
import {decideEnding, type PathPolicy} from '../policy/path-policy'
import {storageOf} from '../policy/storage'
import type {Subject} from '../rules/rule'
import {hasCrlf} from '../scan/endings'
import {natureOf} from '../scan/kind'
import type {Facts} from '../scan/scanner'
import type {Entry} from '../source/source'
import {storedEndings, type CheckIn} from '../policy/check-in'

/** All the evidence about one file. Judging it needs no further I/O, so it can be judged again after an edit. */
export interface Case {
  entry: Entry
  mode: Mode
  facts: Facts
  policy: PathPolicy
  isInGit: boolean
  /** Only on disk in a git work tree. */
  checkIn?: CheckIn
  /** The ending before the change, for `keep`. */
  before?: Ending
  /** Rules that the file already broke as badly, under `--only-new`. */
  excused?: Set<string>
}

export function subjectOf({entry: {path}, mode, facts, policy, isInGit, checkIn, before}: Case): Subject {
  const {kind, extension, shebang, isShell, isTemplate} = natureOf(path, mode, facts)
  const endings = checkIn ? storedEndings(checkIn, facts) : facts.endings
  const decision = decideEnding(policy, kind, isShell)
  const {wanted, stored, isNormalised} = storageOf(
    decision,
    isInGit ? policy.attributes : {},
    kind,
    endings,
    before,
  )
  const checkoutCause = checkIn?.checkoutCause
  const hasOnlyCheckoutCrs =
    checkoutCause !== undefined && checkIn?.index !== undefined && !hasCrlf(checkIn.index.endings)
  // Spelt out, because spreading objects costs more here than all the rules together.
  return {
    path,
    mode,
    facts,
    policy,
    isInGit,
    kind,
    extension,
    shebang,
    isShell,
    isTemplate,
    endings,
    decision,
    wanted,
    stored,
    isNormalised,
    checkoutCause,
    hasOnlyCheckoutCrs,
  }
}
