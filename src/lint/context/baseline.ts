// The one comparison with the past: what each file was at each start of the change.
import {isStandIn} from '../../analyze/content/fast-path'
import type {Facts} from '../../analyze/content/scanner'
import {languageOfExtension} from '../../analyze/file-types/languages'
import {onlyEditorsAskCrlf, type PathPolicy} from '../../config/path-policy'
import type {Policy} from '../../config/policy'
import {glanceAt, pathsOf, type Entry, type Source, type Start} from '../../git/snapshots/source'
import {complete, hasFault} from '../complete'
import {isAssumed} from '../expected-ending'
import type {Earlier, Evidence, OnlyNew} from '../file-context'
import {readOldPolicy, touchedPolicy, type PolicyOptions} from '../read-policy'
import {examine} from '../run-rules'
import {skipAfterReading, skipBeforeReading} from '../scan'

export interface PastOptions extends PolicyOptions {
  /** Default: `auto`. */
  onlyNew?: OnlyNew
}

export const NEW: Earlier = {wasChecked: false}

function onlyNewOf({change}: Source, {onlyNew = 'auto'}: PastOptions, path: string): OnlyNew {
  return change && (change.only?.has(path) ?? true) ? onlyNew : 'false'
}

/** Whether the past could give a finding to a file that has none by itself. It is asked before the file is judged. */
export function pastMayMatter(
  source: Source,
  options: PastOptions,
  path: string,
  policy: PathPolicy,
): boolean {
  const {starts, change} = source
  if (policy.settings.eol === 'keep') return starts.length > 0
  if (onlyNewOf(source, options, path) === 'false') return false
  return change!.only !== undefined || starts.some(start => start.mayHavePast(path))
}

export function needsPast(source: Source, options: PastOptions, file: Evidence): boolean {
  const {path, policy, decision, skipped, extension} = file
  if (source.change && hasFault(file)) return true
  if (skipped || !pastMayMatter(source, options, path, policy)) return false
  if (source.starts.some(({symlinks}) => symlinks.has(path))) return true
  return (
    decision.value === 'keep' ||
    isAssumed(decision, policy) ||
    onlyEditorsAskCrlf(policy) ||
    languageOfExtension(extension) !== undefined
  )
}

/** What the files were at one start, by the path that each has now. */
type Versions = Map<string, Entry & {facts: Facts}>

/** `policy` is the one that `files` were read under. One that was always ordinary is left out, unless it `isWanted`. */
export async function withPasts(
  all: Evidence[],
  source: Source,
  policy: Policy,
  options: PastOptions,
  isWanted: (file: Evidence) => boolean,
): Promise<Evidence[]> {
  if (all.length === 0) return all
  const glanced: Versions[] = []
  for (const start of source.starts) glanced.push(await glanceAtVersions(all, start))
  const files = all.filter(file => isWanted(file) || !wasAlwaysOrdinary(file, glanced))
  if (files.length === 0) return files
  const byStart: Map<string, Earlier>[] = []
  const crlfLines: ((path: string) => boolean)[] = []
  for (const [at, start] of source.starts.entries()) {
    const old = await policyAt(start, files, glanced[at]!, source, policy, options)
    byStart.push(await examineVersions(files, glanced[at]!, start, old, policy))
    if (old) crlfLines.push(path => onlyEditorsAskCrlf(old.of(path)))
  }
  const compared = files.map(file => {
    const others = byStart.flatMap(versions => versions.get(file.path) ?? [])
    const isNewOnBranch = !byStart.at(-1)?.has(file.path)
    const onlyNew = onlyNewOf(source, options, file.path)
    const sharesCrlfLine = onlyEditorsAskCrlf(file.policy)
      ? crlfLines.find(reaches => reaches(file.path))
      : undefined
    return examine({
      ...file,
      past: {...(others.pop() ?? NEW), others, isNewOnBranch, onlyNew, sharesCrlfLine},
    })
  })
  // A glance does not tell whether a file holds the target of the link that it was.
  return compared.some(wasSymlink) ? complete(compared, source.snapshot, wasSymlink) : compared
}

function wasSymlink({past, skipped}: Evidence): boolean {
  return !skipped && past?.was?.mode === 'symlink'
}

async function glanceAtVersions(files: Evidence[], start: Start): Promise<Versions> {
  const versions = [...(await start.versionsOf(pathsOf(files)))].filter(([, {mode}]) => mode !== 'submodule')
  const facts = await glanceAt(
    start.snapshot,
    versions.map(([, entry]) => entry),
  )
  return new Map(versions.map(([path, entry], at) => [path, {...entry, facts: facts[at]!}]))
}

/** Plain LF text, without the bit or a fault, that was never anything else: its past has nothing to add. */
function wasAlwaysOrdinary(file: Evidence, byStart: Versions[]): boolean {
  const isOrdinary = ({path, mode, facts}: Entry & {facts: Facts}): boolean =>
    isStandIn(facts) && mode === 'plain' && path === file.path
  return (
    !hasFault(file) &&
    isOrdinary(file) &&
    byStart.every(versions => isOrdinary(versions.get(file.path) ?? file))
  )
}

/** Nothing if it cannot be read. */
async function policyAt(
  start: Start,
  files: Evidence[],
  versions: Versions,
  source: Source,
  policy: Policy,
  options: PolicyOptions,
): Promise<Policy | undefined> {
  const isRenamed = ({path}: Evidence): boolean => (versions.get(path)?.path ?? path) !== path
  if (touchedPolicy(source, start, options).length === 0 && !files.some(isRenamed)) return policy
  const formers = files.flatMap(({path}) => versions.get(path) ?? [])
  return readOldPolicy(
    source,
    start,
    pathsOf([...formers, ...files.filter(file => onlyEditorsAskCrlf(file.policy))]),
    options,
  )
}

async function examineVersions(
  files: Evidence[],
  versions: Versions,
  {snapshot}: Start,
  old: Policy | undefined,
  policy: Policy,
): Promise<Map<string, Earlier>> {
  const paths = pathsOf(files).filter(path => versions.has(path))
  const glanced = paths.map(path => {
    const version = versions.get(path)!
    const own = (old ?? policy).of(version.path)
    const skipped = skipBeforeReading(version, own, false) ?? skipAfterReading(version.facts)
    return examine({...version, policy: own, isInGit: true, skipped, problems: old?.problemsIn(version.path)})
  })
  const earlier = await complete(glanced, snapshot, hasFault)
  return new Map(
    earlier.map((was, at) => [
      paths[at]!,
      {was, wasChecked: old?.selects(was.path) ?? false, had: was.facts.endings},
    ]),
  )
}
