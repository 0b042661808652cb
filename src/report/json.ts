import {safetyOf, type Finding} from '../lint/finding'
import type {Result} from '../lint/result'
import {unicodeEscape} from '../util/text'
import {remedyText, type Invocation} from './advice'
import {fullMessage} from './wording'

const BATCH = 250

/** JSON that is also inert on a terminal and in a runner's log. */
export function toJson(value: unknown): string {
  const text = JSON.stringify(value)
  // A report can be very long and mostly has none of these, which two plain searches show sooner.
  const isInert = !text.includes('##[') && !/[\u007f-\uffff]/.test(text)
  return `${isInert ? text : text.replace(/[\u007f-\u009f\u2028-\u202e\u2066-\u2069]|(?<=##)\[/g, unicodeEscape)}\n`
}

function policyOf({policy}: Finding): {text: string; file?: string; line?: number} | undefined {
  if (typeof policy === 'string') return {text: policy}
  return policy && {text: policy.text, file: policy.file, line: policy.line || undefined}
}

/** `fixed` is given after a fix, and then `findings` holds what is left. */
export function jsonReport(
  {checked, skipped, findings, preExisting}: Result,
  invocation: Invocation,
  fixed?: Map<string, Finding[]>,
): string {
  // Spelt a batch at a time, so that a very long report is not held as objects too.
  const batches: string[] = []
  for (let at = 0; at < findings.length; at += BATCH)
    batches.push(
      toJson(findings.slice(at, at + BATCH).map(finding => rowOf(finding, invocation))).slice(1, -2),
    )
  const before = toJson({version: 1, checked, skipped}).slice(0, -2)
  const after = toJson({
    letBe: preExisting || undefined,
    fixed: fixed && Array.from(fixed, ([path, applied]) => ({path, rules: applied.map(({rule}) => rule)})),
  }).slice(1)
  return `${before},"findings":[${batches.join()}]${after.startsWith('}') ? '' : ','}${after}`
}

function rowOf(finding: Finding, invocation: Invocation): object {
  const {rule, level, path, line, count, commit} = finding
  const [fix, policy, remedy] = [safetyOf(finding), policyOf(finding), remedyText(finding, invocation)]
  return {
    rule,
    level,
    path,
    line,
    message: fullMessage(finding, invocation, remedy ?? ''),
    fix,
    count,
    policy,
    remedy,
    commit,
  }
}
