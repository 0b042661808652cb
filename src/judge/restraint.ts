// The reasons, whatever the rule, why a fix is unsafe or cannot be made.
import {code, pathArgument} from '../base/text'
import {patternForPath, patternForType} from '../policy/gitattributes/advice'
import {testDataOf} from '../scan/test-data'
import type {Evidence} from '../rules/evidence'
import type {Finding} from '../rules/finding'

export function restrain(finding: Finding, file: Evidence): Finding {
  const {fix} = finding
  const {path, kind, decision, policy, checkIn} = file
  if (!fix || fix.attributeLines) return finding
  const changesBytes = Boolean(fix.splice ?? fix.endings ?? fix.append)
  const withoutFix = (remedy: string | undefined): Finding => ({...finding, fix: undefined, remedy})
  const heldBack = (reason: string): Finding => ({
    ...finding,
    fix: {...fix, safety: 'unsafe'},
    remedy: finding.remedy ? `${finding.remedy}; ${reason}` : reason,
  })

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
  const isAboutEndings = (fix.endings ?? fix.append) && !finding.replaces
  const exemption = isAboutEndings
    ? `${code(`${patternForPath(path)} -text`)} to .gitattributes`
    : `${code(`exclude: ['/${path.replace(/[*?[{\\]/g, '\\$&').replaceAll("'", "''")}']`)} to .eolint.yml`
  return heldBack(`it looks like test data: if the fault is meant, add ${exemption}`)
}
