// The formats that other tools read: SARIF, GitLab Code Quality and reviewdog's rdjson.
import {createHash} from 'node:crypto'
import type {Finding} from '../lint/finding'
import type {Result} from '../lint/result'
import {RULES} from '../lint/rules'
import {encodeBytes, uriOf} from '../util/paths'
import {VERSION} from '../util/version'
import type {Invocation} from './advice'
import {toJson} from './json'
import {byUrgency, fullMessage} from './sentences'

// GitHub refuses a run with more.
const MOST_SARIF_RESULTS = 25_000

/** The same from run to run while the problem remains. Only the policy rules can report twice on a file. */
function fingerprint({rule, path, line, commit}: Finding): string {
  const parts = [rule, path, rule.startsWith('policy-') ? line : '', commit ?? '']
  const hash = createHash('sha256').update(encodeBytes(parts.join('\0')))
  return hash.digest('hex').slice(0, 32)
}

export function sarifReport({findings}: Result, invocation: Invocation): string {
  const levels = {error: 'error', warning: 'warning', notice: 'note', off: 'none'}
  const oneLine = (text: string): string => text.replaceAll('\n', ' ')
  const rules = RULES.map(({id, level, summary, explanation, fixes}) => ({
    id,
    shortDescription: {text: summary},
    fullDescription: {text: oneLine(explanation)},
    help: {text: oneLine(`${explanation} Fix: ${fixes}`)},
    defaultConfiguration: {level: levels[level]},
  }))
  const kept =
    findings.length > MOST_SARIF_RESULTS
      ? byUrgency(findings).slice(0, MOST_SARIF_RESULTS)
      : findings
  const results = kept.map(finding => ({
    ruleId: finding.rule,
    ruleIndex: RULES.findIndex(({id}) => id === finding.rule),
    level: levels[finding.level],
    // In SARIF's plain text, `[text](target)` is a link.
    message: {text: fullMessage(finding, invocation).replace(/\[([^[\]]*)\]\(/g, '\\[$1\\](')},
    locations: [{physicalLocation: sarifLocation(finding)}],
    // upload-sarif adds GitHub's own key, and warns of any value there that it did not compute.
    partialFingerprints: {'eolint/v1': fingerprint(finding)},
  }))
  const runs = [{tool: {driver: {name: 'eolint', semanticVersion: VERSION, rules}}, results}]
  return toJson({$schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs})
}

function sarifLocation({path, line}: Finding): object {
  const region = {startLine: line, startColumn: 1, endLine: line, endColumn: 2}
  return {artifactLocation: {uri: uriOf(path)}, region}
}

export function gitlabReport({findings}: Result, invocation: Invocation): string {
  const severityOf = ({level, impact}: Finding): string =>
    ({error: impact === 'style' ? 'major' : 'critical', warning: 'minor', notice: 'info'})[level]
  const issues = findings.map(finding => ({
    description: fullMessage(finding, invocation),
    check_name: finding.rule,
    fingerprint: fingerprint(finding),
    severity: severityOf(finding),
    location: {path: finding.path, lines: {begin: finding.line}},
  }))
  return toJson(issues)
}

export function rdjsonReport({findings}: Result, invocation: Invocation): string {
  return toJson({
    source: {name: 'eolint'},
    diagnostics: findings.map(finding => ({
      message: fullMessage(finding, invocation),
      location: {path: finding.path, range: {start: {line: finding.line}}},
      severity: {error: 'ERROR', warning: 'WARNING', notice: 'INFO'}[finding.level],
      code: {value: finding.rule},
    })),
  })
}
