// Reads the callers of a small tree, with no git in between.
import {expect, test} from '@jest/globals'
import {namesCalledBy} from '../../src/analyze/callers/glance'
import {readCaller} from '../../src/analyze/callers/read'
import {standingCalls} from '../../src/analyze/callers/standing'
import {callerKindOf} from '../../src/analyze/file-types/callers'
import {groupBy} from '../../src/util/collections'
import {nameOf} from '../../src/util/paths'

const SCRIPTS = ['a.sh', 'ci/b.sh', 'ci/c.py', 'web/d.sh', 'gradlew']

/** The calls that stand, as `target:line`, with `#!` if it needs a shebang and `-x` if it needs no executable bit. */
export async function callsIn(files) {
  const paths = [...new Set([...SCRIPTS, ...Object.keys(files)])]
  const byName = groupBy(paths, nameOf)
  const tree = {has: path => paths.includes(path), named: name => byName.get(name) ?? []}
  const callers = Object.entries<string>(files).flatMap(([path, text]) => {
    const kind = callerKindOf(path)
    return kind ? [{path, kind, text}] : []
  })
  const readings = (await Promise.all(callers.map(caller => readCaller(caller, tree)))).flatMap(
    one => one ?? [],
  )
  const calls = paths.flatMap(path => standingCalls(path, readings)).filter(({needs}) => needs.length > 0)
  // The search that comes before any parse must miss no call.
  for (const {caller, target} of calls)
    expect([...namesCalledBy(callers.find(({path}) => path === caller)!)]).toContain(nameOf(target))
  return calls
    .map(({target, line, needs}) => {
      return `${target}:${line}${needs.includes('shebang') ? ' #!' : ''}${needs.includes('bit') ? '' : ' -x'}`
    })
    .join(', ')
}

/** Each row is what `filesOf` takes, and the calls that it gives. */
export function calls(title, filesOf, rows) {
  test.each<any>(rows)(`${title}: %j`, async (input, expected) => {
    expect(await callsIn(filesOf(input))).toBe(expected)
  })
}
