import {storedEndings} from '../policy/check-in'
import {decideEnding} from '../policy/path-policy'
import {storageOf} from '../policy/storage'
import type {Evidence, Given} from '../rules/evidence'
import {hasCrlf} from '../scan/endings'
import {natureOf} from '../scan/kind'

/** Works out what follows from what was read. To change a part, pass the evidence again with that part replaced. */
export function evidenceOf(given: Given): Evidence {
  const {path, mode, id, facts, policy, isInGit, skipped, problems, checkIn, kept, past} = given
  const {kind, extension, shebang, isShell, isTemplate} = natureOf(path, mode, facts)
  const endings = checkIn ? storedEndings(checkIn, facts) : facts.endings
  const decision = decideEnding(policy, kind, isShell)
  const {wanted, stored, isNormalised} = storageOf(
    decision,
    isInGit ? policy.attributes : {},
    kind,
    endings,
    kept,
  )
  const hasOnlyCheckoutCrs =
    checkIn?.checkoutCause !== undefined && checkIn.index !== undefined && !hasCrlf(checkIn.index.endings)
  // Spelt out, because spreading objects costs more here than all the rules together.
  // prettier-ignore
  return {
    path, mode, id, facts, policy, isInGit, skipped, problems, checkIn, kept, past,
    kind, extension, shebang, isShell, isTemplate,
    endings, decision, wanted, stored, isNormalised, hasOnlyCheckoutCrs,
  }
}
