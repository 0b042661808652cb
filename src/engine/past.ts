// The one comparison with the past: what each file was at each start of the change.
import {isAssumed} from '../judge/ending'
import {examine} from '../judge/examine'
import {languageOfExtension} from '../kinds/languages'
import type {Earlier, Evidence, OnlyNew} from '../model/evidence'
import {onlyEditorsAskCrlf, type PathPolicy} from '../policy/path-policy'
import type {Policy} from '../policy/policy'
import {glanceAt, pathsOf, type Source, type Start} from '../source/source'
import {complete, hasFault} from './complete'
import {skipAfterReading, skipBeforeReading} from './read'
import {readOldPolicy, touchedPolicy, type PolicyOptions} from './read-policy'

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

/** `policy` is the one that `files` were read under. */
export async function withPasts(
  files: Evidence[],
  source: Source,
  policy: Policy,
  options: PastOptions,
): Promise<Evidence[]> {
  if (files.length === 0) return files
  const byStart: Map<string, Earlier>[] = []
  const crlfLines: ((path: string) => boolean)[] = []
  for (const start of source.starts) {
    const {versions, old} = await readVersions(files, start, source, policy, options)
    byStart.push(versions)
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

/** `versions` are by the path that each file has now. `old` is the start's policy, unless that cannot be read. */
async function readVersions(
  files: Evidence[],
  start: Start,
  source: Source,
  policy: Policy,
  options: PolicyOptions,
): Promise<{versions: Map<string, Earlier>; old: Policy | undefined}> {
  const versions = [...(await start.versionsOf(pathsOf(files)))].filter(([, {mode}]) => mode !== 'submodule')
  const entries = versions.map(([, entry]) => entry)
  const isSamePolicy =
    touchedPolicy(source, start, options).length === 0 && versions.every(([path, was]) => was.path === path)
  const paths = pathsOf([...entries, ...files.filter(file => onlyEditorsAskCrlf(file.policy))])
  const old = isSamePolicy ? policy : await readOldPolicy(source, start, paths, options)

  const facts = await glanceAt(start.snapshot, entries)
  const glanced = entries.map((entry, at) => {
    const own = (old ?? policy).of(entry.path)
    const skipped = skipBeforeReading(entry, own, false) ?? skipAfterReading(facts[at]!)
    const problems = old?.problemsIn(entry.path)
    return examine({...entry, facts: facts[at]!, policy: own, isInGit: true, skipped, problems})
  })
  const earlier = await complete(glanced, start.snapshot, hasFault)
  const byPath = new Map(
    versions.map(([path, entry], at) => [
      path,
      {was: earlier[at], wasChecked: old?.selects(entry.path) ?? false, had: earlier[at]!.facts.endings},
    ]),
  )
  return {versions: byPath, old}
}
