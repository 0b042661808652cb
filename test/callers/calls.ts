// Reads the callers of a small tree, with no git in between.
import {expect, test} from '@jest/globals'
import {isCaller} from '../../src/analyze/callers'
import {callsTo} from '../../src/lint/context/callers'
import {snapshotOf} from '../support/memory'

const SCRIPTS = {'a.sh': '', 'ci/b.sh': '', 'ci/c.py': '', 'web/d.sh': '', gradlew: ''}

/** The certain calls, as `path:line`, with `#!` if it needs a shebang and `-x` if it needs no executable bit. */
export async function callsIn(given) {
  const files = {...SCRIPTS, ...given}
  const snapshot = snapshotOf(files)
  const found: string[] = []
  for (const path of Object.keys(files).filter(path => !isCaller(path))) {
    const file: any = {path, isShell: path.endsWith('.sh')}
    for (const {line, needs} of await callsTo(file, snapshot)) {
      const [bit, shebang] = [needs.includes('bit'), needs.includes('shebang')]
      if (bit || shebang) found.push(`${path}:${line}${shebang ? ' #!' : ''}${bit ? '' : ' -x'}`)
    }
  }
  return found.join(', ')
}

/** Each row is what `filesOf` takes, and the calls that it gives. */
export function calls(title, filesOf, rows) {
  test.each<any>(rows)(`${title}: %j`, async (input, expected) => {
    expect(await callsIn(filesOf(input))).toBe(expected)
  })
}
