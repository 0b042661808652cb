// Sets the calls of some callers against what all of them excuse.
import {folderOf} from '../../util/paths'
import type {CallerKind} from '../file-types/callers'
import type {Call, Need, ParsedCaller, Use} from './call'

const STARTED_BY: Partial<Record<CallerKind, RegExp>> = {
  make: /\bg?make\b|MAKE[)}]|^[-s]?include\s/m,
  package: /\b(p?npm|yarn|bun)\b/,
  action: /uses:\s*["']?\./,
  workflow: /uses:\s*["']?\.\/\.github\/workflows/,
  gitlab: /^include:/m,
}

/** The calls to a file that are certain, each with the needs that nothing may meet for it. */
export function standingCalls(path: string, readings: ParsedCaller[]): Call[] {
  return readings.flatMap(reading => {
    const own = reading.calls.filter(({target}) => target === path)
    if (own.length === 0) return []
    // An action or a reusable workflow runs where the jobs that use it do.
    const uses = usesOf(reading, readings)
    const isUsedHere = uses.some(({isSure}) => isSure)
    const calls = own.filter(({isForHire}) => isUsedHere || (uses.length === 0 && !isForHire))
    const given = readings.flatMap(other =>
      givenBy(other, path, other === reading || starts(other, reading) || starts(reading, other)),
    )
    const byLine = new Map<number, Call>()
    // Jobs and stages that share a line are one call.
    for (const call of calls) {
      const needs = new Set([...call.needs, ...(byLine.get(call.line)?.needs ?? [])])
      byLine.set(call.line, {...call, needs: [...needs].filter(need => !given.includes(need))})
    }
    return [...byLine.values()]
  })
}

/** Whether a `chmod` is plainly about the file. */
export function isGivenBit(path: string, readings: ParsedCaller[]): boolean {
  return readings.some(reading => givenBy(reading, path, false).includes('bit'))
}

/** A vague excuse counts only where the two callers may run together. */
function givenBy({excuses}: ParsedCaller, path: string, runsAlong: boolean): Need[] {
  return excuses.flatMap(({gives, isFirm, covers}) => ((isFirm || runsAlong) && covers(path) ? gives : []))
}

function starts(outer: ParsedCaller, inner: ParsedCaller): boolean {
  return STARTED_BY[inner.kind]?.test(outer.text) ?? false
}

function usesOf({path, kind}: ParsedCaller, readings: ParsedCaller[]): Use[] {
  const usedAs = kind === 'action' ? folderOf(path).slice(0, -1) : path
  return readings.flatMap(({uses}) => uses).filter(use => use.path === usedAs)
}
