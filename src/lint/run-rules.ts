import {commonest, hasCrlf, normalised} from '../analyze/content/endings'
import {natureOf} from '../analyze/file-types/file-type'
import {storedEndings} from '../config/check-in'
import {decideEnding} from '../config/path-policy'
import {storageOf} from '../config/storage'
import {endingInChange} from './expected-ending'
import {findFaults} from './faults'
import {isJudgedAsChange, type Evidence, type Given} from './file-context'

/** Works out what follows from what was read. To change a part, pass the evidence again with that part replaced. */
export function examine(given: Given): Evidence {
  const {
    path,
    mode,
    id,
    facts,
    policy,
    isInGit,
    skipped,
    problems,
    checkIn,
    kept,
    spare,
    past,
    steps,
    takenBack,
    pin,
    callers,
    target,
  } = given
  const nature = natureOf(path, mode, facts)
  const {kind, format, extension, shebang, isShell, isTemplate} = nature
  const whole = checkIn ? storedEndings(checkIn, facts) : facts.endings
  const {spared} = facts
  const endings = !spared ? whole : whole === facts.endings ? spared.endings : normalised(spared.endings)
  const usual = decideEnding(policy, nature)
  const decision =
    isJudgedAsChange(past) && !isShell ? endingInChange(usual, given, nature, whole, past) : usual
  const {wanted, stored, isNormalised} = storageOf(
    decision,
    isInGit ? policy.attributes : {},
    kind,
    endings,
    kept ?? (past?.had && commonest(past.had)),
  )
  const hasOnlyCheckoutCrs =
    checkIn?.checkoutCause !== undefined && checkIn.index !== undefined && !hasCrlf(checkIn.index.endings)
  // Spelt out, because spreading objects costs more here than all the rules together.
  // prettier-ignore
  const file: Evidence = {
    path, mode, id, facts, policy, isInGit, skipped, problems, checkIn, kept, spare, past, steps, takenBack, pin, callers,
    target, kind, format, extension, shebang, isShell, isTemplate,
    endings, decision, wanted, stored, isNormalised, hasOnlyCheckoutCrs, faults: [],
  }
  file.faults = findFaults(file)
  return file
}
