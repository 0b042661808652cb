import {commonest, hasCrlf, normalised} from '../analyze/content/endings'
import {fileTypeOf} from '../analyze/file-types/file-type'
import {storedEndings} from '../config/check-in'
import {expectedEnding} from '../config/path-policy'
import {storageOf} from '../config/storage'
import {endingInChange} from './expected-ending'
import {findFaults} from './faults'
import {isJudgedAsChange, type FileContext, type FileInput} from './file-context'

/** Works out what follows from what was read. To change a part, pass the evidence again with that part replaced. */
export function runRules(given: FileInput): FileContext {
  const {
    path,
    mode,
    id,
    info,
    policy,
    isInGit,
    skipped,
    syntaxProblems,
    checkIn,
    kept,
    findIgnoredLines,
    baseline,
    revisions,
    revertedFixes,
    protection,
    callers,
    target,
  } = given
  const fileType = fileTypeOf(path, mode, info)
  const {kind, format, extension, shebang, isShell, isTemplate} = fileType
  const whole = checkIn ? storedEndings(checkIn, info) : info.endings
  const {ignored} = info
  const endings = !ignored ? whole : whole === info.endings ? ignored.endings : normalised(ignored.endings)
  const usual = expectedEnding(policy, fileType)
  const expected =
    isJudgedAsChange(baseline) && !isShell ? endingInChange(usual, given, fileType, whole, baseline) : usual
  const {wanted, stored, isNormalised} = storageOf(
    expected,
    isInGit ? policy.attributes : {},
    kind,
    endings,
    kept ?? (baseline?.had && commonest(baseline.had)),
  )
  const hasOnlyCheckoutCrs =
    checkIn?.checkoutCause !== undefined && checkIn.index !== undefined && !hasCrlf(checkIn.index.endings)
  // Spelt out, because spreading objects costs more here than all the rules together.
  // prettier-ignore
  const file: FileContext = {
    path, mode, id, info, policy, isInGit, skipped, syntaxProblems, checkIn, kept, findIgnoredLines, baseline, revisions, revertedFixes, protection, callers,
    target, kind, format, extension, shebang, isShell, isTemplate,
    endings, expected, wanted, stored, isNormalised, hasOnlyCheckoutCrs, problems: [],
  }
  file.problems = findFaults(file)
  return file
}
