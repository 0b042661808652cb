// Sorts what a check of a whole repository finds by what a maintainer should do about it.
import {findRegular, type Source} from '../git/snapshots/source'
import {unique} from '../util/collections'
import {keyedByPath, pathsOf} from '../util/paths'
import {check} from './check'
import {calledPathsIn} from './context/callers'
import {cannotWork, compareFindings, isAboutMode, isSerious, type Finding} from './finding'
import type {FileContext} from './file-context'
import type {CheckOptions} from './options'
import {readPolicy} from './read-policy'
import {emptyResult, type Result} from './result'
import {setsEnding} from './rules/shared'

export interface Overview {
  fileCount: number
  /** Each has the lines that `.gitattributes` lacks for some files. */
  unprotected: Finding[]
  /** What stops a script from running today, and those scripts. */
  broken: Finding[]
  brokenFiles: FileContext[]
  /** The errors and warnings of all other files. */
  leftAlone: Finding[]
  /** Whether `eol: lf` would change what a clone on Windows gets. */
  wouldGainFromLf: boolean
}

/** `whole` is the result of checking all of `source`. */
export async function overviewOf(
  whole: Result,
  source: Source,
  options: CheckOptions,
): Promise<Overview> {
  const called = await checkCalledFiles(whole, source, options)
  const calledPaths = new Set(pathsOf(called.faulty))
  const findings = [
    ...whole.findings.filter(({addition, path}) => !addition && !calledPaths.has(path)),
    ...called.findings.filter(({addition}) => !addition),
  ]

  const serious = findings.filter(isSerious).sort(compareFindings)
  const broken = serious.filter(stopsScript)
  const brokenPaths = new Set(pathsOf(broken))
  const others = serious.filter(({path}) => !brokenPaths.has(path))
  const files = keyedByPath([...whole.faulty, ...called.faulty])

  return {
    fileCount: whole.checked + whole.skipped.length,
    unprotected: whole.findings.filter(({addition}) => addition),
    broken,
    brokenFiles: [...files.values()].filter(({path}) => brokenPaths.has(path)),
    leftAlone: others,
    wouldGainFromLf: await hasTextWithoutEnding(whole, source, options),
  }
}

export function needsWork({unprotected, broken}: Overview): boolean {
  return unprotected.length > 0 || broken.length > 0
}

/** A whole check reads no caller, so it cannot tell a missing executable bit that matters from one that does not. */
async function checkCalledFiles(
  whole: Result,
  source: Source,
  options: CheckOptions,
): Promise<Result> {
  const {snapshot} = source
  const withWrongMode = pathsOf(whole.findings.filter(isAboutMode))
  const calledPaths = await calledPathsIn(snapshot)
  const changed = await findRegular(snapshot, unique([...withWrongMode, ...calledPaths]))
  if (changed.length === 0) return emptyResult()

  return check({...source, changed}, {...options, readsCallers: true})
}

/** A file whose fix is held back, such as test data, may be broken on purpose. */
export function stopsScript(finding: Finding): boolean {
  if (!isSerious(finding) || !cannotWork(finding)) return false
  if (finding.impact === 'regression') return true

  // An attribute can give a script CRLF in every checkout.
  if (finding.subject === 'configuration') return true
  return finding.subject === 'shebang' && !finding.whyUnsafe
}

async function hasTextWithoutEnding(
  whole: Result,
  source: Source,
  options: CheckOptions,
): Promise<boolean> {
  const policy = await readPolicy(source.policy.snapshot, 'all', options)
  const skipped = new Set(pathsOf(whole.skipped))
  const planned = new Set(whole.attributePlan.flatMap(({paths}) => paths))

  const entries = await source.snapshot.list()
  return entries.some(({path}) => {
    if (skipped.has(path) || planned.has(path) || !policy.selects(path)) return false

    const {settings, attributes, declarations} = policy.of(path)
    const asksForAnother = declarations.some(({value}) => value !== 'lf')
    return !settings.eol && !asksForAnother && !setsEnding(attributes)
  })
}
