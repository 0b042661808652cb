import type {Finding, Fixed} from '../lint/finding'
import {safetyOf} from '../lint/fixes'
import type {Result} from '../lint/result'
import {unicodeEscape} from '../util/text'
import {remedyText, type Invocation} from './advice'
import {fullMessage} from './sentences'

/** JSON with everything escaped that a terminal or a runner's log would act on. */
export function toJson(value: unknown): string {
  const text = JSON.stringify(value).replace(
    /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g,
    unicodeEscape,
  )
  return `${text.replaceAll('##[', '##\\u005b')}\n`
}

function policyOf({policy}: Finding): {text: string; file?: string; line?: number} | undefined {
  if (policy === undefined) return undefined
  if (typeof policy === 'string') return {text: policy}
  return {text: policy.text, file: policy.file, line: policy.line || undefined}
}

/** `fixed` is given after a fix, and then `findings` holds what is left. */
export function jsonReport(result: Result, invocation: Invocation, fixed?: Fixed): string {
  const {checked, skipped, findings, preExisting, conversions} = result
  return toJson({
    version: 1,
    checked,
    skipped,
    // Each row is built when it is serialised, so that a long report never holds them all.
    findings: findings.map(finding => ({toJSON: () => rowOf(finding, invocation)})),
    conversions: conversions.map(({path, from, to, isEdited}) => ({
      path,
      from,
      to,
      edited: isEdited,
    })),
    letBe: preExisting || undefined,
    fixed: fixed ? fixedRows(fixed) : undefined,
  })
}

function fixedRows(fixed: Fixed): object[] {
  return Array.from(fixed, ([path, findings]) => ({
    path,
    rules: findings.map(({rule}) => rule),
  }))
}

function rowOf(finding: Finding, invocation: Invocation): object {
  const {rule, level, path, line, count, commit} = finding
  const remedy = remedyText(finding, invocation)
  return {
    rule,
    level,
    path,
    line,
    message: fullMessage(finding, invocation, remedy ?? ''),
    fix: safetyOf(finding),
    count,
    policy: policyOf(finding),
    remedy,
    commit,
  }
}
