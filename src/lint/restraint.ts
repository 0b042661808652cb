// The reasons, whatever the rule, why a fix is unsafe or cannot be made.
import {endingCount, uniformEnding} from '../analyze/content/endings'
import {mayBeInlined} from '../analyze/file-types/names'
import type {Grip} from '../analyze/file-types/patches'
import {bitUseOf} from '../analyze/file-types/protected'
import {testDataOf} from '../analyze/file-types/test-data'
import {placeOf} from '../config/clauses'
import {finalNewlineOrigin} from '../config/path-policy'
import {code} from '../util/text'
import {isJudgedAsChange, type Evidence} from './file-context'
import {changesBytes, withUnsafeFix, type Finding, type Fix} from './finding'
import {lacksReason, NO_REASON} from './reasons'
import {attributeLine, changeBit} from './rules/advice'
import {isStated, softened} from './weigh'

export function restrain(finding: Finding, file: Evidence): Finding {
  const {fix} = finding
  if (fix?.attributeLines) return finding
  const possible = fix ? ifPossible(sparing(finding, fix, file), file) : finding
  const pin = pinAgainst(possible, file)
  if (pin) {
    // A call fails whoever owns the file.
    const failsCall = finding.isCertain && file.callers!.calls.length > 0
    const isAssumed = isJudgedAsChange(file.past) && !isStated(finding, file) && !failsCall
    return isAssumed ? softened(possible, pin) : possible.fix ? withUnsafeFix(possible, pin) : possible
  }
  const doubt = possible.fix && doubtAbout(possible, possible.fix, file)
  if (lacksReason(finding, file)) return softened(possible, doubt ?? NO_REASON)
  return doubt ? {...withUnsafeFix(possible, doubt), mayBeMeant: true} : possible
}

/** Git knows nothing of spared lines, so such a fix leaves the blob to `git add`. */
function sparing(finding: Finding, fix: Fix, {facts: {spared}}: Evidence): Finding {
  if (!fix.endings || !spared) return finding
  return {...finding, fix: {...fix, endings: {...fix.endings, spared: spared.lines}, store: undefined}}
}

function ifPossible(finding: Finding, file: Evidence): Finding {
  const {kind, checkIn} = file
  const fix = finding.fix!
  const withoutFix = (remedy: Finding['remedy']): Finding => ({...finding, fix: undefined, remedy})
  // A payload is often found by its offset, which any change above it would move.
  if (changesBytes(fix) && (kind === 'payload' || kind === 'binary')) return withoutFix(finding.remedy)
  if (changesBytes(fix) && kind === 'signed') return withoutFix(['mend it by hand, and sign it again'])
  if (!checkIn) return finding
  if (!changesBytes(fix) && !checkIn.trustsFileMode && !checkIn.isTracked) {
    const commands = changeBit(file, fix.mode === 'plain' ? '-x' : '+x')
    return withoutFix([{lead: 'git does not read modes from this disk: run', commands}])
  }
  if (fix.store !== 'crlf' || checkIn.conversion === 'never' || canKeepCrlf(file)) return finding
  return withoutFix([
    {lead: 'git strips its CRs when it is added, so', ...attributeLine(file, 'text eol=crlf')},
  ])
}

/** Git leaves a file's CRLF only if it has a stray CR, or if its blob in the index has CRLF and none. */
function canKeepCrlf({checkIn, facts, kind}: Evidence): boolean {
  const {index, isTracked} = checkIn!
  if (!index || !isTracked || facts.endings.stray.count > 0) return isTracked
  // A batch file is none the worse for an ending on its only line.
  return (
    !index.isBinary && index.endings.stray.count === 0 && (endingCount(index.endings) > 0 || kind === 'batch')
  )
}

function isEndingStated({decision: {by, value}}: Evidence): boolean {
  return (by === 'override' || by === 'named') && value !== 'ignore'
}

/** Why the file's bytes belong to something else. */
function pinAgainst(finding: Finding, file: Evidence): string | undefined {
  const {path, pin, past, policy} = file
  if (finding.path !== path) return undefined
  if (policy.attributes.isGenerated)
    return 'the file is generated or vendored, so mend it where it comes from'
  if (!pin || isEndingStated(file)) return undefined
  if (pin.grip) return finding.fix && breaksPatch(finding.fix, pin.grip) ? pin.reason : undefined
  return pin.isMigration && past && (!past.was || restoresBytes(finding, file)) ? undefined : pin.reason
}

function breaksPatch({endings, splice, append}: Fix, grip: Grip): boolean {
  if (endings) return grip.endings.some(ending => ending !== endings.to)
  return splice ? grip.holdsFirstLine : append !== undefined && grip.holdsOpenEnd
}

function restoresBytes({fix}: Finding, {past, facts}: Evidence): boolean {
  const old = past!.was!.facts.endings
  const isSame = past!.isEdited === false && old.isOpen === facts.endings.isOpen
  return isSame && fix?.endings?.to !== undefined && fix.endings.to === uniformEnding(old)
}

/** Whether it lacks a last newline that only a policy for all files asks for, and that could show. */
export function isInlinedUnderCatchAll({path, extension, endings, policy, kind}: Evidence): boolean {
  const origin = finalNewlineOrigin(policy)
  if (!origin || !endings.isOpen || kind !== 'text') return false
  const isForAll =
    origin.isCatchAll ||
    (origin !== policy.editorconfig.insert_final_newline?.origin &&
      !policy.overridden.settings['final-newline'])
  return isForAll && mayBeInlined(path, extension, endingCount(endings) === 0)
}

function doubtAbout(finding: Finding, fix: Fix, file: Evidence): string | undefined {
  const {path, facts, policy} = file
  const use = fix.mode === 'executable' ? bitUseOf(path, facts) : undefined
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
