// The one comparison with the past: what each file was at each start of the change.
import {isPlaceholder} from '../../analyze/content/fast-path'
import {sparingOldLines} from '../../analyze/content/old-lines'
import type {ContentInfo} from '../../analyze/content/scanner'
import {languageOfExtension} from '../../analyze/file-types/languages'
import {onlyEditorsAskCrlf, type PathPolicy} from '../../config/path-policy'
import type {Policy} from '../../config/policy'
import {pathsOf, quickScanAll, type Base, type Entry, type Source} from '../../git/snapshots/source'
import {LIMITS} from '../../util/limits'
import {isAssumedInChange, judge, linesOutOfStep, seenFrom} from '../adjustments'
import {isInferred} from '../expected-ending'
import type {Baseline, BaseVersion, FileContext, OnlyNew} from '../file-context'
import {isAboutMode} from '../finding'
import {readOldPolicy, touchedPolicy, type PolicyOptions} from '../read-policy'
import {runRules} from '../run-rules'
import {complete, hasProblem, replaced, skipAfterReading, skipBeforeReading, spareLines} from '../scan'

export interface BaselineOptions extends PolicyOptions {
  /** Default: `auto`. */
  onlyNew?: OnlyNew
}

export const NEW: BaseVersion = {wasChecked: false}

function onlyNewOf({change}: Source, {onlyNew = 'auto'}: BaselineOptions, path: string): OnlyNew {
  return change && (change.only?.has(path) ?? true) ? onlyNew : 'false'
}

/** Whether the past could give a finding to a file that has none by itself. It is asked before the file is judged. */
export function baselineMayMatter(
  source: Source,
  options: BaselineOptions,
  path: string,
  policy: PathPolicy,
): boolean {
  const {bases, change} = source
  if (policy.settings.eol === 'keep') return bases.length > 0
  if (onlyNewOf(source, options, path) === 'false') return false
  return change!.only !== undefined || bases.some(base => base.mayHaveBaseline(path))
}

export function needsBaseline(source: Source, options: BaselineOptions, file: FileContext): boolean {
  const {path, policy, expected, skipped, extension} = file
  if (source.change && hasProblem(file)) return true
  if (skipped || !baselineMayMatter(source, options, path, policy)) return false
  if (source.bases.some(({symlinks}) => symlinks.has(path))) return true
  return (
    expected.value === 'keep' ||
    isInferred(expected, policy) ||
    onlyEditorsAskCrlf(policy) ||
    languageOfExtension(extension) !== undefined
  )
}

/** What the files were at one start, by the path that each has now. */
type Versions = Map<string, Entry & {info: ContentInfo}>

/** `policy` is the one that `files` were read under. One that was always ordinary is left out, unless it `isWanted`. */
export async function withBaselines(
  all: FileContext[],
  source: Source,
  policy: Policy,
  options: BaselineOptions,
  isWanted: (file: FileContext) => boolean,
): Promise<FileContext[]> {
  if (all.length === 0) return all
  const glanced: Versions[] = []
  for (const base of source.bases) glanced.push(await glanceAtVersions(all, base))
  const files = all.filter(file => isWanted(file) || !wasAlwaysOrdinary(file, glanced))
  if (files.length === 0) return files
  const byStart: Map<string, BaseVersion>[] = []
  const crlfLines: ((path: string) => boolean)[] = []
  for (const [at, base] of source.bases.entries()) {
    const old = await policyAt(base, files, glanced[at]!, source, policy, options)
    byStart.push(await examineVersions(files, glanced[at]!, base, old, policy))
    if (old) crlfLines.push(path => onlyEditorsAskCrlf(old.of(path)))
  }
  const compared = files.map(file => {
    const others = byStart.flatMap(versions => versions.get(file.path) ?? [])
    const isNewOnBranch = !byStart.at(-1)?.has(file.path)
    const onlyNew = onlyNewOf(source, options, file.path)
    const sharesCrlfLine = onlyEditorsAskCrlf(file.policy)
      ? crlfLines.find(reaches => reaches(file.path))
      : undefined
    return runRules({
      ...file,
      baseline: {...(others.pop() ?? NEW), others, isNewOnBranch, onlyNew, sharesCrlfLine},
    })
  })
  // A glance does not tell whether a file holds the target of the link that it was.
  return compared.some(wasSymlink) ? complete(compared, source.snapshot, wasSymlink) : compared
}

function wasSymlink({baseline, skipped}: FileContext): boolean {
  return !skipped && baseline?.was?.mode === 'symlink'
}

async function glanceAtVersions(files: FileContext[], base: Base): Promise<Versions> {
  const versions = [...(await base.versionsOf(pathsOf(files)))].filter(([, {mode}]) => mode !== 'submodule')
  const info = await quickScanAll(
    base.snapshot,
    versions.map(([, entry]) => entry),
  )
  return new Map(versions.map(([path, entry], at) => [path, {...entry, info: info[at]!}]))
}

/** Plain LF text, without the bit or a fault, that was never anything else: its past has nothing to add. */
function wasAlwaysOrdinary(file: FileContext, byStart: Versions[]): boolean {
  const isOrdinary = ({path, mode, info}: Entry & {info: ContentInfo}): boolean =>
    isPlaceholder(info) && mode === 'plain' && path === file.path
  return (
    !hasProblem(file) &&
    isOrdinary(file) &&
    byStart.every(versions => isOrdinary(versions.get(file.path) ?? file))
  )
}

/** Nothing if it cannot be read. */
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

async function examineVersions(
  files: FileContext[],
  versions: Versions,
  {snapshot}: Base,
  old: Policy | undefined,
  policy: Policy,
): Promise<Map<string, BaseVersion>> {
  const paths = pathsOf(files).filter(path => versions.has(path))
  const glanced = paths.map(path => {
    const version = versions.get(path)!
    const own = (old ?? policy).of(version.path)
    const skipped = skipBeforeReading(version, own, false) ?? skipAfterReading(version.info)
    return runRules({
      ...version,
      policy: own,
      isInGit: true,
      skipped,
      syntaxProblems: old?.syntaxProblemsIn(version.path),
    })
  })
  const earlier = await complete(glanced, snapshot, hasProblem)
  return new Map(
    earlier.map((was, at) => [
      paths[at]!,
      {was, wasChecked: old?.selects(was.path) ?? false, had: was.info.endings},
    ]),
  )
}

// How far an earlier version of a file can say what the file should be.

export function withBaseline(file: FileContext, more: Partial<Baseline>): FileContext {
  return {...file, baseline: {...file.baseline!, ...more}}
}

/** For a file that is new on the branch: its earlier version there, as the base sees it. */
export function earlierAsNew(file: FileContext): FileContext | undefined {
  const {was, isNewOnBranch} = file.baseline ?? {}
  if (!was || !isNewOnBranch) return undefined
  const {info, mode, skipped} = was
  return seenFrom(NEW, {...file, info, mode, skipped, checkIn: undefined})
}

/** A version that the base finds fault with can excuse a file, but cannot say what it should be. */
export function withSoundAuthority(files: FileContext[]): FileContext[] {
  const unsound = files.filter(file => {
    const earlier = hasProblem(file) && earlierAsNew(file)
    return earlier && judge(earlier).some(fault => fault.rule === 'line-ending' || isAboutMode(fault))
  })
  return replaced(files, unsound, file => {
    const {was, wasChecked, had, others} = file.baseline!
    const isSettled = had !== was!.info.endings
    const earlier = {was, wasChecked, had: was!.info.endings}
    return withBaseline(file, {
      was: undefined,
      wasChecked: false,
      had: isSettled ? had : undefined,
      others: [...others, earlier],
    })
  })
}

/** In a file that was already mixed, a change answers for its own lines alone. */
export async function withOldLinesSpared(
  files: FileContext[],
  {bases, snapshot}: Source,
): Promise<FileContext[]> {
  const mixed = files.filter(
    file =>
      file.expected.by === 'baseline' &&
      linesOutOfStep(file.baseline!.had!, file.baseline!.was) > 0 &&
      judge(file).some(finding => finding.rule === 'line-ending' && isAssumedInChange(finding, file)),
  )
  const texts = new Map<string | undefined, string>()
  await bases[0]?.snapshot.read(
    mixed.map(({baseline}) => baseline!.was!),
    LIMITS.fixInMemoryBytes,
    ({id}, bytes) => texts.set(id, bytes?.toString('latin1') ?? ''),
  )
  return spareLines(files, mixed, snapshot, ({baseline, wanted}) =>
    sparingOldLines(texts.get(baseline!.was!.id)!, wanted!),
  )
}
