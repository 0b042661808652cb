// The formats that other tools read: SARIF, GitLab Code Quality and reviewdog's rdjson.
import {createHash} from 'node:crypto'
import type {Finding} from '../lint/finding'
import type {Result} from '../lint/result'
import {RULES} from '../lint/rules'
import type {Rule} from '../lint/rules/rule'
import {encodeBytes, uriOf} from '../util/paths'
import {VERSION} from '../util/version'
import type {Invocation} from './advice'
import {toJson} from './json'
import {byUrgency, fullMessage} from './sentences'

// GitHub refuses a run with more.
const MOST_SARIF_RESULTS = 25_000
const SARIF_LEVELS = {error: 'error', warning: 'warning', notice: 'note', off: 'none'}
const GITLAB_SEVERITIES = {error: 'critical', warning: 'minor', notice: 'info'}
const RDJSON_SEVERITIES = {error: 'ERROR', warning: 'WARNING', notice: 'INFO'}

/** The same from run to run while the problem remains. */
function fingerprint({rule, subject, path, line, commit = ''}: Finding): string {
  // Only the rules about policy files can report twice on a file.
  const place = subject === 'configuration' ? line : ''
  const identity = encodeBytes([rule, path, place, commit].join('\0'))
  return createHash('sha256').update(identity).digest('hex').slice(0, 32)
}

export function sarifReport({findings}: Result, invocation: Invocation): string {
  const isTooMany = findings.length > MOST_SARIF_RESULTS
  const reported = isTooMany ? byUrgency(findings).slice(0, MOST_SARIF_RESULTS) : findings
  const driver = {
    name: 'eolint',
    semanticVersion: VERSION,
    rules: RULES.map(sarifRule),
  }
  const results = reported.map(finding => sarifResult(finding, invocation))
  return toJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{tool: {driver}, results}],
  })
}

function sarifRule({id, level, summary, explanation, fixes}: Rule): object {
  const oneLine = (text: string): string => text.replaceAll('\n', ' ')
  return {
    id,
    shortDescription: {text: summary},
    fullDescription: {text: oneLine(explanation)},
    help: {text: oneLine(`${explanation} Fix: ${fixes}`)},
    defaultConfiguration: {level: SARIF_LEVELS[level]},
  }
}

function sarifResult(finding: Finding, invocation: Invocation): object {
  // In SARIF's plain text, `[text](target)` is a link.
  const text = fullMessage(finding, invocation).replace(/\[([^[\]]*)\]\(/g, '\\[$1\\](')
  return {
    ruleId: finding.rule,
    ruleIndex: RULES.findIndex(({id}) => id === finding.rule),
    level: SARIF_LEVELS[finding.level],
    message: {text},
    locations: [{physicalLocation: sarifLocation(finding)}],
    // upload-sarif adds GitHub's own key, and warns of any value there that it did not compute.
    partialFingerprints: {'eolint/v1': fingerprint(finding)},
  }
}

function sarifLocation({path, line}: Finding): object {
  const region = {startLine: line, startColumn: 1, endLine: line, endColumn: 2}
  return {artifactLocation: {uri: uriOf(path)}, region}
}

export function gitlabReport({findings}: Result, invocation: Invocation): string {
  const issues = findings.map(finding => ({
    description: fullMessage(finding, invocation),
    check_name: finding.rule,
    fingerprint: fingerprint(finding),
    severity: gitlabSeverity(finding),
    location: {path: finding.path, lines: {begin: finding.line}},
  }))
  return toJson(issues)
}

function gitlabSeverity({level, impact}: Finding): string {
  if (level === 'error' && impact === 'style') return 'major'
  return GITLAB_SEVERITIES[level]
}

export function rdjsonReport({findings}: Result, invocation: Invocation): string {
  return toJson({
    source: {name: 'eolint'},
    diagnostics: findings.map(finding => ({
      message: fullMessage(finding, invocation),
      location: {path: finding.path, range: {start: {line: finding.line}}},
      severity: RDJSON_SEVERITIES[finding.level],
      code: {value: finding.rule},
    })),
  })
}
