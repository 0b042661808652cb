// The reasons, whatever the rule, why a fix is unsafe or cannot be made.
import {endingCount, uniformEnding} from '../analyze/content/endings'
import {mayBeInlined} from '../analyze/file-types/names'
import type {PatchConstraint} from '../analyze/file-types/patches'
import {bitUseOf} from '../analyze/file-types/protected'
import {testDataOf} from '../analyze/file-types/test-data'
import {placeOf} from '../config/clauses'
import {finalNewlineOrigin} from '../config/path-policy'
import {code} from '../util/text'
import {isJudgedAsChange, type FileContext} from './file-context'
import {changesBytes, withUnsafeFix, type Finding, type Fix} from './finding'
import {lacksReason, NO_REASON} from './reasons'
import {attributeLine, changeModeCommands} from './rules/advice'
import {isExplicit, softened} from './weigh'

export function restrain(finding: Finding, file: FileContext): Finding {
  const {fix} = finding
  if (fix?.attributeLines) return finding
  const possible = fix ? ifPossible(sparing(finding, fix, file), file) : finding
  const protection = pinAgainst(possible, file)
  if (protection) {
    // A call fails whoever owns the file.
    const failsCall = finding.isCertain && file.callers!.calls.length > 0
    const isInferred = isJudgedAsChange(file.baseline) && !isExplicit(finding, file) && !failsCall
    return isInferred
      ? softened(possible, protection)
      : possible.fix
        ? withUnsafeFix(possible, protection)
        : possible
  }
  const doubt = possible.fix && doubtAbout(possible, possible.fix, file)
  if (lacksReason(finding, file)) return softened(possible, doubt ?? NO_REASON)
  return doubt ? {...withUnsafeFix(possible, doubt), mayBeDeliberate: true} : possible
}

/** Git knows nothing of spared lines, so such a fix leaves the blob to `git add`. */
function sparing(finding: Finding, fix: Fix, {info: {ignored}}: FileContext): Finding {
  if (!fix.endings || !ignored) return finding
  return {...finding, fix: {...fix, endings: {...fix.endings, ignored: ignored.lines}, store: undefined}}
}

function ifPossible(finding: Finding, file: FileContext): Finding {
  const {kind, checkIn} = file
  const fix = finding.fix!
  const withoutFix = (remedy: Finding['remedy']): Finding => ({...finding, fix: undefined, remedy})
  // A payload is often found by its offset, which any change above it would move.
  if (changesBytes(fix) && (kind === 'payload' || kind === 'binary')) return withoutFix(finding.remedy)
  if (changesBytes(fix) && kind === 'signed') return withoutFix(['mend it by hand, and sign it again'])
  if (!checkIn) return finding
  if (!changesBytes(fix) && !checkIn.trustsFileMode && !checkIn.isTracked) {
    const commands = changeModeCommands(file, fix.mode === 'plain' ? '-x' : '+x')
    return withoutFix([{lead: 'git does not read modes from this disk: run', commands}])
  }
  if (fix.store !== 'crlf' || checkIn.conversion === 'never' || canKeepCrlf(file)) return finding
  return withoutFix([
    {lead: 'git strips its CRs when it is added, so', ...attributeLine(file, 'text eol=crlf')},
  ])
}

/** Git leaves a file's CRLF only if it has a stray CR, or if its blob in the index has CRLF and none. */
function canKeepCrlf({checkIn, info, kind}: FileContext): boolean {
  const {index, isTracked} = checkIn!
  if (!index || !isTracked || info.endings.stray.count > 0) return isTracked
  // A batch file is none the worse for an ending on its only line.
  return (
    !index.isBinary && index.endings.stray.count === 0 && (endingCount(index.endings) > 0 || kind === 'batch')
  )
}

function isEndingStated({expected: {by, value}}: FileContext): boolean {
  return (by === 'override' || by === 'named') && value !== 'ignore'
}

/** Why the file's bytes belong to something else. */
function pinAgainst(finding: Finding, file: FileContext): string | undefined {
  const {path, protection, baseline, policy} = file
  if (finding.path !== path) return undefined
  if (policy.attributes.isGenerated)
    return 'the file is generated or vendored, so mend it where it comes from'
  if (!protection || isEndingStated(file)) return undefined
  if (protection.patchConstraint)
    return finding.fix && breaksPatch(finding.fix, protection.patchConstraint) ? protection.reason : undefined
  return protection.isMigration && baseline && (!baseline.was || restoresBytes(finding, file))
    ? undefined
    : protection.reason
}

function breaksPatch({endings, splice, append}: Fix, patchConstraint: PatchConstraint): boolean {
  if (endings) return patchConstraint.endings.some(ending => ending !== endings.to)
  return splice
    ? patchConstraint.holdsFirstLine
    : append !== undefined && patchConstraint.holdsMissingFinalNewline
}

function restoresBytes({fix}: Finding, {baseline, info}: FileContext): boolean {
  const old = baseline!.was!.info.endings
  const isSame = baseline!.isEdited === false && old.lacksFinalNewline === info.endings.lacksFinalNewline
  return isSame && fix?.endings?.to !== undefined && fix.endings.to === uniformEnding(old)
}

/** Whether it lacks a last newline that only a policy for all files asks for, and that could show. */
export function isInlinedUnderCatchAll({path, extension, endings, policy, kind}: FileContext): boolean {
  const origin = finalNewlineOrigin(policy)
  if (!origin || !endings.lacksFinalNewline || kind !== 'text') return false
  const isForAll =
    origin.isCatchAll ||
    (origin !== policy.editorconfig.insert_final_newline?.origin &&
      !policy.overridden.settings['final-newline'])
  return isForAll && mayBeInlined(path, extension, endingCount(endings) === 0)
}

function doubtAbout(finding: Finding, fix: Fix, file: FileContext): string | undefined {
  const {path, info, policy} = file
  const use = fix.mode === 'executable' ? bitUseOf(path, info) : undefined
  if (use) return use.reason
  if (fix.append && isInlinedUnderCatchAll(file))
    return 'it may be a template that is put inside a line, where the newline would show as a blank'
  if (isEndingStated(file)) return undefined
  const {text} = policy.attributes
  if (finding.rule === 'line-ending' && text?.value === 'off' && text.origin.isCatchAll)
    return `${code(text.origin.text)} in ${code(placeOf(text.origin))} asks that its bytes be kept`

  const testData = testDataOf(path, file)
  return testData && !(testData.isInput && !changesBytes(fix)) ? 'it looks like test data' : undefined
}
