// The reasons, whatever the rule, why a fix is unsafe or cannot be made.
import {code, pathArgument} from '../base/text'
import {patternForPath, patternForType} from '../policy/gitattributes/advice'
import {globForPath} from '../policy/glob/list'
import {testDataOf} from '../scan/test-data'
import type {Evidence} from '../rules/evidence'
import {withUnsafeFix, type Finding} from '../rules/finding'
import {isAssumedInChange} from './change'

export function restrain(finding: Finding, file: Evidence): Finding {
  const {fix} = finding
  const {path, kind, decision, policy, checkIn, facts} = file
  if (!fix || fix.attributeLines) return finding
  const changesBytes = Boolean(fix.splice ?? fix.endings ?? fix.append)
  const withoutFix = (remedy: string | undefined): Finding => ({...finding, fix: undefined, remedy})
  const heldBack = (reason: string): Finding => withUnsafeFix(finding, reason)

  // Git knows nothing of spared lines, so such a fix leaves the blob to `git add`.
  if (fix.endings && facts.spared && !fix.endings.spared)
    return restrain(
      {...finding, fix: {...fix, endings: {...fix.endings, spared: facts.spared.lines}, store: undefined}},
      file,
    )
  // A payload is often found by its offset, which any change above it would move.
  if (changesBytes && (kind === 'payload' || kind === 'binary')) return withoutFix(finding.remedy)
  if (checkIn && !checkIn.isTracked) {
    if (!changesBytes && !checkIn.trustsFileMode) {
      return withoutFix(
        `git does not read modes from this disk: run ${code(`git add --chmod=+x ${pathArgument(path)}`)}`,
      )
    }
    if (fix.store === 'crlf' && checkIn.conversion !== 'never') {
      return withoutFix(
        `git strips its CRs when it is added: put ${code(`${patternForType(path)} text eol=crlf`)} in .gitattributes`,
      )
    }
  }
  if (policy.attributes.isGenerated)
    return heldBack('the file is generated or vendored, so mend it where it comes from')
  const isEndingStated =
    (decision.by === 'override' || decision.by === 'named') && decision.value !== 'ignore'
  const testData = isEndingStated ? undefined : testDataOf(path, file)
  if (!testData || (testData.isInput && !changesBytes)) return finding
  // Such a finding already says how to state the opposite.
  if (isAssumedInChange(finding, file)) return heldBack('it looks like test data')
  const isAboutEndings = (fix.endings ?? fix.append) && !finding.replaces
  const exemption = isAboutEndings
    ? `${code(`${patternForPath(path)} -text`)} to .gitattributes`
    : `${code(`exclude: [${globForPath(path)}]`)} to .eolint.yml`
  return heldBack(`it looks like test data: if the fault is meant, add ${exemption}`)
}
