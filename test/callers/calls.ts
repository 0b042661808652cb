// Reads the callers of a small tree, with no git in between.
import {expect, test} from '@jest/globals'
import {isCaller} from '../../src/analyze/callers'
import {Paths} from '../../src/git/snapshots/source'
import {callsTo} from '../../src/lint/context/callers'
import {folderOf} from '../../src/util/paths'

const SCRIPTS = {'a.sh': '', 'ci/b.sh': '', 'ci/c.py': '', 'web/d.sh': '', gradlew: ''}

export function snapshotOf(files): any {
  const paths = Paths.of(Object.keys(files))
  return {
    paths: async () => paths,
    find: async wanted => wanted.filter(path => paths.has(path)).map(path => ({path, mode: 'plain'})),
    children: async folders =>
      new Map(
        folders.map(at => [at, Object.keys(files).flatMap(path => (folderOf(path) === at ? {path} : []))]),
      ),
    async read(entries, limit, visit) {
      for (const entry of entries)
        visit(entry, files[entry.path].length > limit ? undefined : Buffer.from(files[entry.path]))
    },
  }
}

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
