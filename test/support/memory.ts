// Checks and fixes a tree of files in this process, without git. Files have the form that `Repo.commit` takes.
import {createHash} from 'node:crypto'
import {scan} from '../../src/analyze/content/scanner'
import {planRewrites} from '../../src/fix/plan'
import {wholeSource} from '../../src/git/change/sources'
import {Paths, type Snapshot} from '../../src/git/snapshots/source'
import {check} from '../../src/lint/check'
import {jsonReport} from '../../src/report/json'
import {decodeBytes, folderOf} from '../../src/util/paths'
import {bytesOf, executable} from './repo'

const MODES = {100644: 'plain', 100755: 'executable', 120000: 'symlink', 160000: 'submodule'}
const INVOCATION = {program: 'eolint', flags: [], selection: [], localPath: path => path}

export function snapshotOf(files): Snapshot {
  const contentOf = ({path}) => bytesOf(files[path].text ?? files[path])
  const entries = Object.keys(files)
    .sort()
    .map(path => ({
      path,
      mode: MODES[files[path].mode ?? 100644],
      id: createHash('sha1').update(contentOf({path})).digest('hex'),
    }))
  return {
    isInGit: true,
    isOnDisk: false,
    list: async () => entries,
    paths: async () => Paths.of(entries.map(({path}) => path)),
    find: async paths => entries.filter(({path}) => paths.includes(path)),
    children: async folders =>
      new Map(folders.map(folder => [folder, entries.filter(({path}) => folderOf(path) === folder)])),
    quickScan: async (some, observe) =>
      some.forEach((entry, index) => observe(entry, scan([contentOf(entry)]), index)),
    scanEach: async some => new Map(some.map(entry => [entry, scan([contentOf(entry)])])),
    read: async (some, limit, visit) =>
      some.forEach(entry => {
        const bytes = contentOf(entry)
        visit(entry, bytes.length > limit ? undefined : bytes, bytes.length)
      }),
    targetsOf: async some => new Map(some.map(entry => [entry, decodeBytes(contentOf(entry))])),
  }
}

/** Gives the findings as the JSON report has them, and `fix`, which gives the files with the fixes applied. */
export async function checkInMemory(files) {
  const snapshot = snapshotOf(files)
  const result = await check(wholeSource(snapshot), {onlyNew: 'auto'})
  const fix = async ({unsafe = false} = {}) => {
    const fixed = {...files}
    for (const {path, bytes, mode} of (await planRewrites(result, snapshot, {unsafe})).rewrites)
      fixed[path] = mode === 'executable' ? executable(bytes.toString('latin1')) : bytes.toString('latin1')
    return fixed
  }
  return {findings: JSON.parse(jsonReport(result, INVOCATION)).findings, fix}
}
