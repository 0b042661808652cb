import type {Finding, Fixed} from '../lint/finding'
import {safetyOf} from '../lint/fixes'
import type {Result} from '../lint/result'
import {chunks} from '../util/collections'
import {unicodeEscape} from '../util/text'
import {remedyText, type Invocation} from './advice'
import {fullMessage} from './sentences'

const ROWS_PER_PART = 200

export function toJson(value: unknown): string {
  return `${inertJson(value)}\n`
}

/** JSON with everything escaped that a terminal or a runner's log would act on. */
function inertJson(value: unknown): string {
  const text = JSON.stringify(value).replace(
    /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g,
    unicodeEscape,
  )
  return text.replaceAll('##[', '##\\u005b')
}

/** The members of an object or an array, without its brackets. */
function membersOf(value: object): string {
  return inertJson(value).slice(1, -1)
}

function policyOf({policy}: Finding): {text: string; file?: string; line?: number} | undefined {
  if (policy === undefined) return undefined
  if (typeof policy === 'string') return {text: policy}
  return {text: policy.text, file: policy.file, line: policy.line || undefined}
}

/** `fixed` is given after a fix, and then `findings` holds what is left. */
export function jsonReport(result: Result, invocation: Invocation, fixed?: Fixed): string {
  return [...jsonReportParts(result, invocation, fixed)].join('')
}

/** The report a few findings at a time, so that a long one is never held whole. */
export function* jsonReportParts(
  result: Result,
  invocation: Invocation,
  fixed?: Fixed,
): Generator<string> {
  const {checked, skipped, findings, preExisting, conversions} = result
  yield `{${membersOf({version: 1, checked, skipped})},"findings":[`

  let separator = ''
  for (const part of chunks(findings, ROWS_PER_PART)) {
    yield separator + membersOf(part.map(finding => rowOf(finding, invocation)))
    separator = ','
  }

  const closing = membersOf({
    conversions: conversions.map(({path, from, to, isEdited}) => ({
      path,
      from,
      to,
      edited: isEdited,
    })),
    letBe: preExisting || undefined,
    fixed: fixed ? fixedRows(fixed) : undefined,
  })
  yield `],${closing}}\n`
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
