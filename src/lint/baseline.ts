// Loads what each file was at each base of the change, so that a change is not blamed for what was there before.
import {commonestEnding} from '../analyze/content/endings'
import {isPlaceholder} from '../analyze/content/fast-path'
import type {PathPolicy} from '../config/path-policy'
import type {Policy} from '../config/policy'
import {
  branchPointsOf,
  quickScanEach,
  type Base,
  type Scanned,
  type Source,
} from '../git/snapshots/source'
import {compact} from '../util/collections'
import {keyedByPath, pathsOf} from '../util/paths'
import {isCrlfOnlyByEditorconfig} from './expected-ending'
import {
  hasProblem,
  type Baseline,
  type BaseVersion,
  type FileContext,
  type OnlyNew,
} from './file-context'
import {finishScan} from './finish-scan'
import type {CheckOptions} from './options'
import {readOldPolicy, touchedPolicy} from './read-policy'
import {runRules} from './run-rules'
import {skipAfterReading, skipBeforeReading} from './scan'

interface BaselineRequest {
  source: Source
  /** The one that the files were read under. */
  policy: Policy
  options: CheckOptions
  isAlwaysCandidate: (path: string) => boolean
}

/** One base, with its version of each file after a quick scan. The key is the path that the file has now. */
interface ScannedBase {
  base: Base
  versions: Map<string, Scanned>
}

/** The same once the rules have run on those versions. */
interface CheckedBase {
  base: Base
  versions: Map<string, BaseVersion>
  /** Tests whether only `.editorconfig` asked for CRLF in a path. Absent if the policy cannot be read. */
  onlyEditorsAskedCrlf?: (path: string) => boolean
}

export const NEW_FILE: BaseVersion = {wasChecked: false}

/** Whether the file may have an earlier version that matters. Needs no content. */
export function baselineMayMatter(
  {bases, change}: Source,
  path: string,
  policy: PathPolicy,
): boolean {
  if (policy.settings.eol === 'keep') return bases.length > 0
  if (!change) return false
  if (change.only) return change.only.has(path)
  return bases.some(base => base.mayHaveBaseline(path))
}

export function needsBaseline(source: Source, file: FileContext): boolean {
  if (source.change && hasProblem(file)) return true
  return !file.skipped && baselineMayMatter(source, file.path, file.policy)
}

/** Drops the files that are and were plain LF text, unless they are candidates in any case. */
export async function withBaselines(
  all: FileContext[],
  request: BaselineRequest,
): Promise<FileContext[]> {
  const {source, isAlwaysCandidate} = request
  if (all.length === 0) return all

  const scannedBases: ScannedBase[] = []
  for (const base of source.bases) scannedBases.push(await scanBase(base, all))

  const files = all.filter(
    file => isAlwaysCandidate(file.path) || !wasAlwaysPlain(file, scannedBases),
  )
  if (files.length === 0) return files

  const checkedBases: CheckedBase[] = []
  for (const scanned of scannedBases) checkedBases.push(await checkBase(scanned, files, request))

  const compared = files.map(file => {
    const baseline = baselineOf(file, checkedBases, request)
    return runRules({...file, baseline})
  })
  if (!compared.some(wasSymlink)) return compared

  // The fast path cannot tell whether a former symlink now only holds its target's name.
  return finishScan(compared, source.snapshot, {needsScan: wasSymlink})
}

function wasSymlink({baseline, skipped}: FileContext): boolean {
  return !skipped && baseline?.previous?.mode === 'symlink'
}

async function scanBase(base: Base, files: FileContext[]): Promise<ScannedBase> {
  const entries = await base.versionsOf(pathsOf(files))
  const blobs = [...entries.values()].filter(({mode}) => mode !== 'submodule')
  const infos = await quickScanEach(base.snapshot, blobs)

  const versions = new Map<string, Scanned>()
  for (const [path, entry] of entries) {
    const info = infos.get(entry)
    if (info) versions.set(path, {...entry, info})
  }
  return {base, versions}
}

/** Clean LF text without the executable bit, now and at every base. Its baseline cannot change the verdict. */
function wasAlwaysPlain(file: FileContext, bases: ScannedBase[]): boolean {
  const isPlain = ({path, mode, info}: Scanned): boolean =>
    isPlaceholder(info) && mode === 'plain' && path === file.path

  if (hasProblem(file) || !isPlain(file)) return false
  return bases.every(({versions}) => isPlain(versions.get(file.path) ?? file))
}

/** Runs the rules on the base's versions of `files`, under the policy of that time. */
async function checkBase(
  scanned: ScannedBase,
  files: FileContext[],
  request: BaselineRequest,
): Promise<CheckedBase> {
  const {base} = scanned
  const paths = new Set(pathsOf(files))
  const needed = new Map([...scanned.versions].filter(([path]) => paths.has(path)))
  const oldPolicy = await policyAt({base, versions: needed}, files, request)

  const unfinished = Array.from(needed.values(), version => {
    const policy = (oldPolicy ?? request.policy).of(version.path)
    const syntaxProblems = oldPolicy?.syntaxProblems.get(version.path)
    const skipped =
      skipBeforeReading(version, policy, {isInWorkTree: false}) ?? skipAfterReading(version.info)
    return runRules({...version, policy, isInGit: true, skipped, syntaxProblems})
  })
  const finished = await finishScan(unfinished, base.snapshot, {needsScan: hasProblem})
  const byOldPath = keyedByPath(finished)

  const versions = new Map<string, BaseVersion>()
  for (const [path, {path: oldPath}] of needed) {
    const wasChecked = oldPolicy?.selects(oldPath) ?? false
    versions.set(path, {previous: byOldPath.get(oldPath), wasChecked})
  }
  if (!oldPolicy) return {base, versions}
  return {
    base,
    versions,
    onlyEditorsAskedCrlf: path => isCrlfOnlyByEditorconfig(oldPolicy.of(path)),
  }
}

/** Undefined if it cannot be read. */
async function policyAt(
  {base, versions}: ScannedBase,
  files: FileContext[],
  {source, policy, options}: BaselineRequest,
): Promise<Policy | undefined> {
  const hasRenames = [...versions].some(([path, version]) => version.path !== path)
  if (!hasRenames && touchedPolicy(source, base, options).length === 0) return policy

  const askedForCrlf = files.filter(file => isCrlfOnlyByEditorconfig(file.policy))
  const paths = pathsOf([...versions.values(), ...askedForCrlf])
  return readOldPolicy(source, base, paths, options)
}

function baselineOf(file: FileContext, bases: CheckedBase[], request: BaselineRequest): Baseline {
  const {source} = request
  const branchPoints = bases.slice(-branchPointsOf(source).length)
  const atBases = versionsAt(bases, file)
  const atBranchPoints = versionsAt(branchPoints, file)

  // After criss-cross merges the branch points can disagree. The file then comes from the one that it is most like.
  const mostAlike = atBranchPoints.findLast(version => hasSameEnding(version, file))
  const main = mostAlike ?? atBases.at(-1) ?? NEW_FILE
  return {
    ...main,
    others: atBases.filter(version => version !== main),
    isNewOnBranch: atBranchPoints.length === 0,
    mayBeRenamed: source.bases.some(base => base.mayHideRename?.(file.path)),
    isUncommitted: source.stored !== undefined,
    onlyNew: onlyNewFor(file.path, request),
    sharesCrlfLine: sharedCrlfLine(file, bases),
  }
}

function versionsAt(bases: CheckedBase[], {path}: FileContext): BaseVersion[] {
  return compact(bases.map(({versions}) => versions.get(path)))
}

function hasSameEnding({previous}: BaseVersion, file: FileContext): boolean {
  return (
    previous !== undefined &&
    commonestEnding(previous.info.endings) === commonestEnding(file.endings)
  )
}

function onlyNewFor(path: string, {source, options}: BaselineRequest): OnlyNew {
  const {change} = source
  if (!change || change.only?.has(path) === false) return 'false'
  return options.onlyNew ?? 'auto'
}

function sharedCrlfLine(file: FileContext, bases: CheckedBase[]): Baseline['sharesCrlfLine'] {
  if (!isCrlfOnlyByEditorconfig(file.policy)) return undefined
  const tests = bases.map(({onlyEditorsAskedCrlf}) => onlyEditorsAskedCrlf)
  return tests.find(test => test?.(file.path))
}
