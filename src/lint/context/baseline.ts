// Loads what each file was at each base of the change, so that a change is not blamed for what was there before.
import {commonest} from '../../analyze/content/endings'
import {isPlaceholder} from '../../analyze/content/fast-path'
import {oldLinesFinder, type ContentInfo} from '../../analyze/content/scanner'
import {onlyEditorsAskCrlf, type PathPolicy} from '../../config/path-policy'
import type {Policy} from '../../config/policy'
import {
  branchPointsOf,
  readAll,
  withQuickScan,
  type Base,
  type Entry,
  type Source,
} from '../../git/snapshots/source'
import {LIMITS} from '../../util/limits'
import {pathsOf} from '../../util/paths'
import {newProblems} from '../adjustments'
import {
  hasProblem,
  type Baseline,
  type BaseVersion,
  type FileContext,
  type OnlyNew,
} from '../file-context'
import {readOldPolicy, touchedPolicy, type PolicyOptions} from '../read-policy'
import {countOddLines} from '../reasons'
import {comparedWith, runRules, updated} from '../run-rules'
import {finishScan, ignoreLines, skipAfterReading, skipBeforeReading} from '../scan'

export interface BaselineOptions extends PolicyOptions {
  /** Default: `auto`. */
  onlyNew?: OnlyNew
}

const NEW: BaseVersion = {wasChecked: false}

/** Whether the file may have an earlier version that matters. Needs no content. */
export function baselineMayMatter(
  {bases, change}: Source,
  path: string,
  policy: PathPolicy,
): boolean {
  if (policy.settings.eol === 'keep') return bases.length > 0
  return (
    change !== undefined &&
    (change.only?.has(path) ?? bases.some(base => base.mayHaveBaseline(path)))
  )
}

export function needsBaseline(source: Source, file: FileContext): boolean {
  if (source.change && hasProblem(file)) return true
  return !file.skipped && baselineMayMatter(source, file.path, file.policy)
}

/** What the files were at one base, by the path that each has now. */
type Versions = Map<string, Entry & {info: ContentInfo}>
type AtBase = Map<string, BaseVersion>

/** `policy` is the one that the files were read under. Drops those that are and were plain LF text, unless `isWanted`. */
export async function withBaselines(
  all: FileContext[],
  source: Source,
  policy: Policy,
  options: BaselineOptions,
  isWanted: (file: FileContext) => boolean,
): Promise<FileContext[]> {
  if (all.length === 0) return all
  const versions: Versions[] = []
  for (const base of source.bases) versions.push(await quickScanVersions(all, base))
  const files = all.filter(file => isWanted(file) || !wasAlwaysPlain(file, versions))
  if (files.length === 0) return files
  const byBase: AtBase[] = []
  const crlfLines: ((path: string) => boolean)[] = []
  const kept = new Set(pathsOf(files))
  const askedForCrlf = pathsOf(files.filter(file => onlyEditorsAskCrlf(file.policy)))
  for (const [at, base] of source.bases.entries()) {
    const own: Versions = new Map([...versions[at]!].filter(([path]) => kept.has(path)))
    const hasRenames = [...own].some(([path, version]) => version.path !== path)
    const isSame = !hasRenames && touchedPolicy(source, base, options).length === 0
    const paths = pathsOf([...own.values()]).concat(askedForCrlf)
    const old = isSame ? policy : await readOldPolicy(source, base, paths, options)
    byBase.push(await checkVersions(own, base, old, policy))
    if (old) crlfLines.push(path => onlyEditorsAskCrlf(old.of(path)))
  }
  const byBranchPoint = byBase.slice(-branchPointsOf(source).length)
  const compared = files.map(file => {
    const [atBases, atBranchPoints] = [versionsOf(file, byBase), versionsOf(file, byBranchPoint)]
    // After criss-cross merges the branch points can disagree. The file then comes from the one that it is most like.
    const main =
      atBranchPoints.findLast(({had}) => commonest(had!) === commonest(file.endings)) ??
      atBases.at(-1)
    const others = atBases.filter(version => version !== main)
    const isNewOnBranch = atBranchPoints.length === 0
    const mayBeRenamed = source.bases.some(base => base.mayHideRename?.(file.path))
    const isInChange = source.change && (source.change.only?.has(file.path) ?? true)
    const onlyNew = isInChange ? (options.onlyNew ?? 'auto') : 'false'
    const sharesCrlfLine = crlfLines.find(
      reaches => onlyEditorsAskCrlf(file.policy) && reaches(file.path),
    )
    const baseline = {
      ...(main ?? NEW),
      others,
      isNewOnBranch,
      mayBeRenamed,
      onlyNew,
      sharesCrlfLine,
    }
    return runRules({...file, baseline})
  })
  // The fast path cannot tell whether a former symlink now only holds its target's name.
  return compared.some(wasSymlink) ? finishScan(compared, source.snapshot, wasSymlink) : compared
}

function versionsOf({path}: FileContext, byBase: AtBase[]): BaseVersion[] {
  return byBase.flatMap(atBase => atBase.get(path) ?? [])
}

function wasSymlink({baseline, skipped}: FileContext): boolean {
  return !skipped && baseline?.was?.mode === 'symlink'
}

async function quickScanVersions(files: FileContext[], base: Base): Promise<Versions> {
  const versions = [...(await base.versionsOf(pathsOf(files)))].filter(
    ([, {mode}]) => mode !== 'submodule',
  )
  const entries = versions.map(([, entry]) => entry)
  const scanned = await withQuickScan(base.snapshot, entries)
  return new Map(versions.map(([path], at) => [path, scanned[at]!]))
}

/** Clean LF text without the executable bit, now and at every base. Its baseline cannot change the verdict. */
function wasAlwaysPlain(file: FileContext, byBase: Versions[]): boolean {
  const isPlain = ({path, mode, info}: Entry & {info: ContentInfo}): boolean =>
    isPlaceholder(info) && mode === 'plain' && path === file.path
  return (
    !hasProblem(file) &&
    isPlain(file) &&
    byBase.every(atBase => isPlain(atBase.get(file.path) ?? file))
  )
}

/** `old` is the policy at the base, if that can be read. */
async function checkVersions(
  versions: Versions,
  base: Base,
  old: Policy | undefined,
  now: Policy,
): Promise<AtBase> {
  const scanned = Array.from(versions.values(), version => {
    const [policy, syntaxProblems] = [
      (old ?? now).of(version.path),
      old?.syntaxProblems.get(version.path),
    ]
    const skipped = skipBeforeReading(version, policy, false) ?? skipAfterReading(version.info)
    return runRules({...version, policy, isInGit: true, skipped, syntaxProblems})
  })
  const [paths, earlier] = [
    [...versions.keys()],
    await finishScan(scanned, base.snapshot, hasProblem),
  ]
  const wasChecked = ({path}: Entry): boolean => old?.selects(path) ?? false
  return new Map(
    earlier.map((was, at) => [
      paths[at]!,
      {was, wasChecked: wasChecked(was), had: was.info.endings},
    ]),
  )
}

export function withBaseline(file: FileContext, more: Partial<Baseline>): FileContext {
  return {...file, baseline: {...file.baseline!, ...more}}
}

/** For a file that an earlier commit of the branch added: that version, judged as a new file. */
export function earlierAsNew(file: FileContext): FileContext | undefined {
  const {was, isNewOnBranch} = file.baseline ?? {}
  if (!was || !isNewOnBranch) return undefined
  const {info, mode, skipped} = was
  return comparedWith(NEW, {...file, info, mode, skipped, checkIn: undefined})
}

/**
 * If an earlier commit of the branch added a file with a wrong ending or mode, correcting it must not count as a flip.
 * So that version only makes problems pre-existing, and does not set what the file should be.
 */
export function withoutFaultyBaselines(files: FileContext[]): FileContext[] {
  const faulty = files.filter(file => {
    const earlier = hasProblem(file) && earlierAsNew(file)
    return (
      earlier &&
      newProblems(earlier).some(({subject}) => subject === 'ending' || subject === 'mode')
    )
  })
  return updated(files, faulty, file => {
    const {was, wasChecked, had: latest, others} = file.baseline!
    const earlier = {was, wasChecked, had: was!.info.endings}
    // A deliberate conversion since then still counts.
    const had = latest === earlier.had ? undefined : latest
    return withBaseline(file, {
      was: undefined,
      wasChecked: false,
      had,
      others: [...others, earlier],
    })
  })
}

/** In a file that already had mixed endings, only the lines that the change added are checked and fixed. */
export async function withOldLinesIgnored(
  files: FileContext[],
  source: Source,
): Promise<FileContext[]> {
  const mixed = files.filter(
    file =>
      file.expected.by === 'baseline' &&
      countOddLines(file.baseline!.had!, file.baseline!.was) > 0 &&
      newProblems(file).some(({subject, basis}) => subject === 'ending' && basis === 'inferred'),
  )
  if (mixed.length === 0) return files
  const olds = mixed.map(({baseline}) => baseline!.was!)
  const texts = await readAll(source.bases[0]!.snapshot, olds, LIMITS.fixInMemoryBytes)
  const oldText = new Map(mixed.map((file, at) => [file, texts[at]?.toString('latin1') ?? '']))
  return ignoreLines(files, mixed, source.snapshot, file =>
    oldLinesFinder(oldText.get(file)!, file.wanted!),
  )
}
