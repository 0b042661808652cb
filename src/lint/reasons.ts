// The longer conditions of the rows in adjustments.ts: whether a problem is pre-existing, and why a fix could do harm.
import {commonest, endingCount, uniformEnding, type Endings} from '../analyze/content/endings'
import type {PatchConstraint} from '../analyze/content/patch'
import {mayBeInlined} from '../analyze/file-types/names'
import {isBuildOutput} from '../analyze/file-types/protected'
import {finalNewlineOrigin} from '../config/path-policy'
import {locationOf} from '../config/policy-file'
import {code} from '../util/text'
import type {Advice} from './advice'
import {ownMajority, type FileContext} from './file-context'
import {changesBytes, hasOwnFix, identityOf, isAboutFile, type Finding, type Fix} from './finding'
import {attributeLine, changeModeCommands} from './rules/advice'
import {runRules} from './run-rules'

export function whyInfeasible(fix: Fix, file: FileContext): Advice | undefined {
  const {kind, checkIn, lfLine} = file
  if (fix.attributeLines) {
    return (
      lfLine?.unreadable &&
      `git cannot read ${code(lfLine.line.file)}, so first ${lfLine.unreadable.remedy}`
    )
  }
  // A payload is often found by its offset, which any change above it would move.
  if (changesBytes(fix) && (kind === 'payload' || kind === 'binary')) {
    return 'an edit could corrupt its binary content'
  }
  if (changesBytes(fix) && kind === 'signed') return 'fix it by hand, and sign it again'
  if (!checkIn) return undefined
  if (!changesBytes(fix) && !checkIn.trustsFileMode && !checkIn.isTracked) {
    const commands = changeModeCommands(file, fix.mode === 'plain' ? '-x' : '+x')
    return {lead: 'git does not read modes from this disk: run', commands}
  }
  if (fix.store !== 'crlf' || checkIn.conversion === 'never' || gitKeepsCrlf(file)) return undefined
  return {lead: 'git strips its CRs when it is added, so', ...attributeLine(file, 'text eol=crlf')}
}

/** Git leaves a file's CRLF only if it has a stray CR, or if its blob in the index has CRLF and no stray CR. */
function gitKeepsCrlf({checkIn, info, kind}: FileContext): boolean {
  const {index, isTracked} = checkIn!
  if (!index || !isTracked || info.endings.stray.count > 0) return isTracked
  // It does no harm to give the only line of a batch file an ending.
  const mayHaveCrlf = endingCount(index.endings) > 0 || kind === 'batch'
  return !index.isBinary && index.endings.stray.count === 0 && mayHaveCrlf
}

/** Whether an override or a named pattern sets the file's ending, which shows that its owners want it converted. */
export function hasNamedEnding({expected: {by, value}}: FileContext): boolean {
  return (by === 'override' || by === 'named') && value !== 'ignore'
}

export function whyKeptByCatchAll(file: FileContext): string | false {
  const {text} = file.policy.attributes
  const isKept = text?.value === 'off' && text.origin.isCatchAll && !hasNamedEnding(file)
  return (
    isKept &&
    `${code(text.origin.text)} in ${code(locationOf(text.origin))} asks that its bytes be kept`
  )
}

export function mayNotBeScript({shebang, extension, mode, kind, info}: FileContext): boolean {
  const hasCommands = info.resembles.some(syntax => syntax === 'script' || syntax === 'commands')
  return !shebang && kind === 'text' && extension === '' && mode !== 'executable' && !hasCommands
}

export function changesStoredFile(problem: Finding): boolean {
  return hasOwnFix(problem) && !problem.fix!.isRefresh
}

export function whyProtected(problem: Finding, file: FileContext): string | undefined {
  const {path, protection, baseline, policy} = file
  if (!isAboutFile(problem) || (problem.fix && !changesStoredFile(problem))) return undefined
  if (policy.attributes.isGenerated) {
    return 'the file is generated or vendored, so fix it where it comes from'
  }
  if (hasNamedEnding(file)) return undefined
  if (
    problem.impact === 'style' &&
    problem.fix &&
    changesBytes(problem.fix) &&
    isBuildOutput(path)
  ) {
    return 'it looks like build output, which CI may compare with a rebuild'
  }
  if (!protection) return undefined
  const {reason, patchConstraint, isMigration} = protection
  if (patchConstraint) {
    return problem.fix && breaksPatch(problem.fix, patchConstraint) ? reason : undefined
  }
  return isMigration && baseline && (!baseline.was || restoresOldBytes(problem, file))
    ? undefined
    : reason
}

function breaksPatch({endings, splice, append}: Fix, constraint: PatchConstraint): boolean {
  if (endings) return constraint.endings.some(ending => ending !== endings.to)
  return splice
    ? constraint.holdsFirstLine
    : append !== undefined && constraint.holdsMissingFinalNewline
}

export function restoresOldShebang({splice}: Fix, {shebang, baseline}: FileContext): boolean {
  const old = baseline?.was?.shebang
  return (
    old !== undefined &&
    splice?.start === shebang?.textStart &&
    splice?.text.trim() === old.text.trim()
  )
}

function restoresOldBytes({fix}: Finding, {baseline, info}: FileContext): boolean {
  const old = baseline!.was!.info.endings
  const isSame =
    baseline!.isEdited === false && old.lacksFinalNewline === info.endings.lacksFinalNewline
  return isSame && fix?.endings?.to !== undefined && fix.endings.to === uniformEnding(old)
}

/** Whether it lacks a final newline that only a policy for all files asks for, and that could show in the output. */
export function isInlinedUnderCatchAll({
  path,
  extension,
  endings,
  policy,
  kind,
}: FileContext): boolean {
  const origin = finalNewlineOrigin(policy)
  if (!origin || !endings.lacksFinalNewline || kind !== 'text') return false
  const isNamed =
    origin === policy.editorconfig.insert_final_newline?.origin ||
    policy.overridden.settings['final-newline']
  return (
    (origin.isCatchAll || !isNamed) && mayBeInlined(path, extension, endingCount(endings) === 0)
  )
}

/** No list of the files that a conversion breaks is complete, so one that nobody asked for needs a reason to be safe. */
export function convertsUnknownType({subject, basis, fix}: Finding, file: FileContext): boolean {
  const to = fix?.endings?.to
  if (subject !== 'ending' || basis !== 'inferred' || !to) return false
  const {had, isKnownType, crlfConvention: convention} = file.baseline!
  const restoresEnding = had !== undefined && commonest(had) === to
  // Files without an extension have nothing else in common, so their convention is no reason.
  const followsConvention =
    file.extension !== '' && ownMajority(convention) === (to === 'crlf' ? 'with' : 'without')
  return !(restoresEnding || file.kind !== 'text' || isKnownType || followsConvention)
}

export function hasSameProblem(version: FileContext | undefined, problem: Finding): boolean {
  return !!version?.problems.some(
    old => identityOf(old) === identityOf(problem) && old.count >= problem.count,
  )
}

export function isPreExisting(problem: Finding, file: FileContext): boolean {
  const {path, mode, info, expected, findIgnoredLines} = file
  const {was, had} = file.baseline!
  // Once the old lines are ignored, all that are left are new.
  if (problem.subject === 'ending' && expected.by === 'baseline') {
    return !(findIgnoredLines && info.ignored) && problem.count <= countOddLines(had!, was)
  }
  if (!was) return false
  // An executable without a shebang stays the same problem when it gets another name or content.
  if (problem.subject === 'mode' && mode === 'executable' && was.mode === mode && !was.shebang) {
    return true
  }
  if (hasSameProblem(was, problem)) return true
  return was.path !== path && hasSameProblem(runRules({...was, path}), problem)
}

/** How many lines of the old file did not have its commonest ending. */
export function countOddLines(endings: Endings, was: FileContext | undefined): number {
  const {lf, crlf, doubled} = endings
  // A shebang rightly ends in LF.
  const exempt = lf.count > 0 && was?.info.shebangLine?.ending === '\n' ? 1 : 0
  return doubled.count + (commonest(endings) === 'crlf' ? lf.count - exempt : crlf.count)
}
