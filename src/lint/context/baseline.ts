// Loads what each file was at each base of the change, so that a change is not blamed for what was there before.
import {commonest} from '../../analyze/content/endings'
import {isPlaceholder} from '../../analyze/content/fast-path'
import {oldLinesFinder, type ContentInfo} from '../../analyze/content/scanner'
import {onlyEditorsAskCrlf, type PathPolicy} from '../../config/path-policy'
import type {Policy} from '../../config/policy'
import {branchPointsOf, quickScanAll, readAll} from '../../git/snapshots/source'
import type {Base, Entry, Source} from '../../git/snapshots/source'
import {LIMITS} from '../../util/limits'
import {pathsOf} from '../../util/paths'
import {newProblems} from '../adjustments'
import {hasProblem, type Baseline, type BaseVersion, type FileContext, type OnlyNew} from '../file-context'
import {isAboutMode} from '../finding'
import {countOddLines} from '../pre-existing'
import {readOldPolicy, touchedPolicy, type PolicyOptions} from '../read-policy'
import {comparedWith, runRules, updated} from '../run-rules'
import {finishScan, ignoreLines, skipAfterReading, skipBeforeReading} from '../scan'

export interface BaselineOptions extends PolicyOptions {
  /** Default: `auto`. */
  onlyNew?: OnlyNew
}

const NEW: BaseVersion = {wasChecked: false}

function onlyNewOf({change}: Source, {onlyNew = 'auto'}: BaselineOptions, path: string): OnlyNew {
  return change && (change.only?.has(path) ?? true) ? onlyNew : 'false'
}

/** Whether the file may have an earlier version that matters. Needs no content. */
export function baselineMayMatter({bases, change}: Source, path: string, policy: PathPolicy): boolean {
  if (policy.settings.eol === 'keep') return bases.length > 0
  return change !== undefined && (change.only?.has(path) ?? bases.some(base => base.mayHaveBaseline(path)))
}

export function needsBaseline(source: Source, file: FileContext): boolean {
  return (
    (source.change && hasProblem(file)) ||
    (!file.skipped && baselineMayMatter(source, file.path, file.policy))
  )
}

/** What the files were at one base, by the path that each has now. */
type Versions = Map<string, Entry & {info: ContentInfo}>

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
  const byBase: Map<string, BaseVersion>[] = []
  const crlfLines: ((path: string) => boolean)[] = []
  for (const [at, base] of source.bases.entries()) {
    const old = await policyAt(base, files, versions[at]!, source, policy, options)
    byBase.push(await checkVersions(files, versions[at]!, base, old, policy))
    if (old) crlfLines.push(path => onlyEditorsAskCrlf(old.of(path)))
  }
  const byBranchPoint = byBase.slice(-branchPointsOf(source).length)
  const compared = files.map(file => {
    const [atBases, atBranchPoints] = [versionsOf(file, byBase), versionsOf(file, byBranchPoint)]
    // After criss-cross merges the branch points can disagree. The file then comes from the one that it is most like.
    const main =
      atBranchPoints.findLast(({had}) => commonest(had!) === commonest(file.endings)) ?? atBases.at(-1)
    const others = atBases.filter(version => version !== main)
    const isNewOnBranch = atBranchPoints.length === 0
    const mayBeRenamed = source.bases.some(base => base.mayHideRename?.(file.path))
    const onlyNew = onlyNewOf(source, options, file.path)
    const sharesCrlfLine = onlyEditorsAskCrlf(file.policy)
      ? crlfLines.find(reaches => reaches(file.path))
      : undefined
    return runRules({
      ...file,
      baseline: {...(main ?? NEW), others, isNewOnBranch, mayBeRenamed, onlyNew, sharesCrlfLine},
    })
  })
  // The fast path cannot tell whether a former symlink now only holds its target's name.
  return compared.some(wasSymlink) ? finishScan(compared, source.snapshot, wasSymlink) : compared
}

function versionsOf({path}: FileContext, byBase: Map<string, BaseVersion>[]): BaseVersion[] {
  return byBase.flatMap(atBase => atBase.get(path) ?? [])
}

function wasSymlink({baseline, skipped}: FileContext): boolean {
  return !skipped && baseline?.was?.mode === 'symlink'
}

async function quickScanVersions(files: FileContext[], base: Base): Promise<Versions> {
  const versions = [...(await base.versionsOf(pathsOf(files)))].filter(([, {mode}]) => mode !== 'submodule')
  const info = await quickScanAll(
    base.snapshot,
    versions.map(([, entry]) => entry),
  )
  return new Map(versions.map(([path, entry], at) => [path, {...entry, info: info[at]!}]))
}

/** Clean LF text without the executable bit, now and at every base. Its baseline cannot change the verdict. */
function wasAlwaysPlain(file: FileContext, byBase: Versions[]): boolean {
  const isPlain = ({path, mode, info}: Entry & {info: ContentInfo}): boolean =>
    isPlaceholder(info) && mode === 'plain' && path === file.path
  return (
    !hasProblem(file) && isPlain(file) && byBase.every(versions => isPlain(versions.get(file.path) ?? file))
  )
}

/** The policy as it was at the base. Nothing if it cannot be read. */
async function policyAt(
  base: Base,
  files: FileContext[],
  versions: Versions,
  source: Source,
  policy: Policy,
  options: PolicyOptions,
): Promise<Policy | undefined> {
  const isRenamed = ({path}: FileContext): boolean => (versions.get(path)?.path ?? path) !== path
  if (touchedPolicy(source, base, options).length === 0 && !files.some(isRenamed)) return policy
  const formers = files.flatMap(({path}) => versions.get(path) ?? [])
  return readOldPolicy(
    source,
    base,
    pathsOf([...formers, ...files.filter(file => onlyEditorsAskCrlf(file.policy))]),
    options,
  )
}

async function checkVersions(
  files: FileContext[],
  versions: Versions,
  {snapshot}: Base,
  old: Policy | undefined,
  policy: Policy,
): Promise<Map<string, BaseVersion>> {
  const paths = pathsOf(files).filter(path => versions.has(path))
  const scanned = paths.map(path => {
    const version = versions.get(path)!
    const own = (old ?? policy).of(version.path)
    const skipped = skipBeforeReading(version, own, false) ?? skipAfterReading(version.info)
    return runRules({
      ...version,
      policy: own,
      isInGit: true,
      skipped,
      syntaxProblems: old?.syntaxProblems.get(version.path),
    })
  })
  const earlier = await finishScan(scanned, snapshot, hasProblem)
  return new Map(
    earlier.map((was, at) => [
      paths[at]!,
      {was, wasChecked: old?.selects(was.path) ?? false, had: was.info.endings},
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
      earlier && newProblems(earlier).some(problem => problem.subject === 'ending' || isAboutMode(problem))
    )
  })
  return updated(files, faulty, file => {
    const {was, wasChecked, had, others} = file.baseline!
    const wasConverted = had !== was!.info.endings
    const earlier = {was, wasChecked, had: was!.info.endings}
    return withBaseline(file, {
      was: undefined,
      wasChecked: false,
      had: wasConverted ? had : undefined,
      others: [...others, earlier],
    })
  })
}

/** In a file that already had mixed endings, only the lines that the change added are checked and fixed. */
export async function withOldLinesIgnored(
  files: FileContext[],
  {bases, snapshot}: Source,
): Promise<FileContext[]> {
  const mixed = files.filter(
    file =>
      file.expected.by === 'baseline' &&
      countOddLines(file.baseline!.had!, file.baseline!.was) > 0 &&
      newProblems(file).some(({subject, basis}) => subject === 'ending' && basis === 'inferred'),
  )
  if (mixed.length === 0) return files
  const olds = mixed.map(({baseline}) => baseline!.was!)
  const texts = await readAll(bases[0]!.snapshot, olds, LIMITS.fixInMemoryBytes)
  const oldText = new Map(mixed.map((file, at) => [file, texts[at]?.toString('latin1') ?? '']))
  return ignoreLines(files, mixed, snapshot, file => oldLinesFinder(oldText.get(file)!, file.wanted!))
}
