// The first half of the pipeline: selects the files, scans them, and compares them with their old versions.
// For most changes this is all the work, since it leaves no candidate.
import type {Policy} from '../config/policy'
import {isPolicyPath} from '../config/policy-file'
import {startListingPaths, type Entry, type Source} from '../git/snapshots/source'
import {byPath, pathsOf} from '../util/paths'
import {baselineMayMatter, needsBaseline, withBaselines} from './baseline'
import {findClashesWithBase, findPlainTextFiles} from './context/clashes-with-base'
import {convertedFrom} from './context/conversions'
import {findConvertedInBase} from './context/converted-in-base'
import type {BaseConversion, ClashWithBase} from './evidence'
import {endingChangeOf} from './expected-ending'
import {hasCrAsRead, hasProblem, type FileContext} from './file-context'
import {isAboutFile} from './finding'
import {isNestedConfiguration, reportNestedConfigurations} from './nested-configuration'
import type {CheckOptions} from './options'
import {readWithoutConfiguration} from './read-policy'
import {countFile, type FileCounts} from './result'
import {scanFiles, type ScanOptions} from './scan'
import {select, without} from './select'
import {withEvidence, type EvidenceByFile} from './update'

export interface Comparison {
  source: Source
  policy: Policy
  /** Whether every file that the policy selects was read. */
  isWholeTree: boolean
  /** Of the selected files. */
  counts: FileCounts
  /** The files that may get a finding once more is known. If they are to be described, all files. */
  candidates: FileContext[]
  /** The other files that were read and are not plain LF text, which an attribute line could harm. */
  unusual: FileContext[]
  /** Whether the change edits an attributes file that has plain `text`, which may not suit the base branch's files. */
  addsPlainText: boolean
  /** The paths that the change left alone, and that only a changed policy or a new call brought in. */
  untouched: ReadonlySet<string>
}

export async function compare(source: Source, options: CheckOptions): Promise<Comparison> {
  const {describe, readsCallers, progress} = options
  const wantsAll = describe !== undefined || readsCallers === true
  const {policy, entries, affected, called} = await select(source, options)
  const calledPaths = new Set(pathsOf(called))
  const onlyCalled = without(called, [entries, affected])
  const untouched = affected.concat(onlyCalled)
  const convertedInBase = await findConvertedInBase(entries, source)
  const withPlainText = await findPlainTextFiles(entries, source)
  const clashes = await findClashesWithBase(withPlainText, source, policy)

  // Such a file can get a finding even if it is, and always was, plain LF text.
  const isAlwaysCandidate = (path: string): boolean =>
    wantsAll || calledPaths.has(path) || convertedInBase.has(path) || clashes.has(path)

  const scanOptions: ScanOptions = {
    snapshot: source.snapshot,
    policy,
    checkedInPolicy: await readCheckedInPolicy(source, [entries, untouched], policy, options),
    isWanted: (path, pathPolicy) =>
      isAlwaysCandidate(path) || baselineMayMatter(source, path, pathPolicy),
    isThorough: describe === 'full',
    needsExactType: describe === 'types',
    progress,
  }

  const counts: FileCounts = {checked: 0, skipped: []}
  const needBaseline: FileContext[] = []
  const standalone: FileContext[] = []
  const unusual: FileContext[] = []
  await scanFiles(entries, scanOptions, {
    count: (path, reason) => countFile(counts, path, reason),
    take(file) {
      // Patches that apply to it will be looked for.
      if (file.problems.some(isAboutFile) && !describe) startListingPaths(source.snapshot)
      if (isUnusual(file)) unusual.push(file)
      if (calledPaths.has(file.path) || needsBaseline(source, file)) needBaseline.push(file)
      else if (wantsAll || hasProblem(file) || clashes.has(file.path)) standalone.push(file)
    },
  })
  await scanFiles(untouched, scanOptions, {
    take(file) {
      if (calledPaths.has(file.path) || hasProblem(file)) needBaseline.push(file)
    },
  })

  const compared = await withBaselines(needBaseline, {source, policy, options, isAlwaysCandidate})
  let files = standalone.concat(compared)
  if (files.length > 0) {
    const {findCallers, findCallersInTree} = await import('./context/callers')
    files = withEvidence(files, await findCallers(compared, source, new Set(pathsOf(onlyCalled))))
    if (readsCallers) files = withEvidence(files, await findCallersInTree(files, source))
  }
  files = withEvidence(files, evidenceOfBase(files, convertedInBase, clashes))

  return {
    source,
    policy,
    isWholeTree: !source.changed && !options.selects && source.snapshot.isInGit,
    counts,
    candidates: describe ? files : files.filter(isCandidate),
    unusual,
    addsPlainText: withPlainText.length > 0,
    untouched: new Set(pathsOf(untouched)),
  }
}

/** The files that were selected, sorted by path. */
export function selectedAmong(files: FileContext[], {untouched}: Comparison): FileContext[] {
  const selected = files.filter(({path}) => !untouched.has(path))
  return selected.sort(byPath)
}

/** The checked revision's own policy files. Their syntax is checked, and git obeys them, whichever revision sets the policy. */
async function readCheckedInPolicy(
  source: Source,
  lists: Entry[][],
  policy: Policy,
  options: CheckOptions,
): Promise<Policy> {
  const {snapshot} = source
  if (source.policy.snapshot === snapshot) return policy

  const entries = lists.flat()
  // In a commit only their syntax matters. On disk they also decide what git would store of any file.
  const paths = snapshot.workTree ? pathsOf(entries) : pathsOf(entries).filter(isPolicyPath)
  if (paths.length === 0) return policy

  const checkedIn = await readWithoutConfiguration(snapshot, paths)
  reportNestedConfigurations(checkedIn, pathsOf(entries).filter(isNestedConfiguration), options)
  return checkedIn
}

function evidenceOfBase(
  files: FileContext[],
  conversions: Map<string, BaseConversion>,
  clashes: Map<string, ClashWithBase>,
): EvidenceByFile {
  const found: EvidenceByFile = new Map()
  for (const file of files) {
    const convertedInBase = conversions.get(file.path)
    const clashWithBase = clashes.get(file.path)
    if (convertedInBase || clashWithBase) found.set(file, {convertedInBase, clashWithBase})
  }
  return found
}

function isUnusual(file: FileContext): boolean {
  return file.skipped !== undefined || file.targetEnding !== 'lf' || hasCrAsRead(file)
}

/** A file is finished with if neither it nor its old version has a problem, and its ending has not changed. */
function isCandidate(file: FileContext): boolean {
  if (hasProblem(file)) return true
  if (!file.baseline) return false

  const {previous} = file.baseline
  if (previous && hasProblem(previous)) return true
  if (endingChangeOf(file, file.endings).kind === 'flipped') return true
  return convertedFrom(file) !== undefined
}
