// The reasons, whatever the rule, why a fix is unsafe or cannot be made.
import {code, pathArgument} from '../base/text'
import {patternForPath, patternForType} from '../policy/gitattributes/advice'
import {isTestData, isTestInput} from '../scan/test-data'
import type {Report, Subject} from '../rules/rule'
import type {Case} from './evidence'

export function restrain(report: Report, subject: Subject, {checkIn}: Case): Report {
  const {fix} = report
  const {path, kind, decision, policy} = subject
  if (!fix || fix.attributeLines) return report
  const changesBytes = Boolean(fix.splice ?? fix.endings ?? fix.append)
  const withoutFix = (remedy: string | undefined): Report => ({...report, fix: undefined, remedy})
  const heldBack = (reason: string): Report => ({
    ...report,
    fix: {...fix, safety: 'unsafe'},
    remedy: report.remedy ? `${report.remedy}; ${reason}` : reason,
  })

  // A payload is often found by its offset, which any change above it would move.
  if (changesBytes && (kind === 'payload' || kind === 'binary')) return withoutFix(report.remedy)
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
  if (isEndingStated || !(isTestData(path) || (changesBytes && isTestInput(path, subject)))) return report
  const isAboutEndings = (fix.endings ?? fix.append) && !report.replaces
  const exemption = isAboutEndings
    ? `${code(`${patternForPath(path)} -text`)} to .gitattributes`
    : `${code(`exclude: ['/${path.replace(/[*?[{\\]/g, '\\$&').replaceAll("'", "''")}']`)} to .eolint.yml`
  return heldBack(`it looks like test data: if the fault is meant, add ${exemption}`)
}
