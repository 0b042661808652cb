// The text report of a check that has nothing to tell. It is apart from text.ts, so that a clean hook loads no advice.
import type {Result} from '../lint/result'
import {counted} from '../util/text'
import {paint, wrap, type Terminal} from './terminal'

export function isClean({findings, conversions, preExisting}: Result): boolean {
  return findings.length === 0 && conversions.length === 0 && preExisting === 0
}

export function noProblems({checked}: Result): string {
  return `No problems in ${counted(checked, 'file')}`
}

export function cleanReport(result: Result, terminal: Terminal): string {
  const verdict = wrap(terminal, `${noProblems(result)}.`, 0)
  return `${paint(terminal, 'good', verdict)}\n`
}
