// Gathers what the planner needs, and gives each file that lacks a line its part of the plan.
import {hasCrlf} from '../../analyze/content/endings'
import {PLAIN_LF} from '../../analyze/content/fast-path'
import type {Policy} from '../../config/policy'
import {ANY_FILE, ATTRIBUTES} from '../../config/policy-file'
import {quickScanEach, type Entry} from '../../git/snapshots/source'
import {groupBy} from '../../util/collections'
import {isRegular} from '../../util/content'
import {keyedByPath, pathsOf, suffixKey} from '../../util/paths'
import {adjust} from '../adjust'
import {newProblems} from '../adjustments'
import {ExistingAttributes} from '../attributes/existing'
import type {LineGroup} from '../attributes/lines'
import {needsLf, treeFileOf, type NeedContext} from '../attributes/needs'
import {planLines, type PlanOptions} from '../attributes/plan'
import {mayReachOtherFiles, mayShareLine} from '../attributes/scripts'
import type {TreeFile} from '../attributes/tree'
import type {Comparison} from '../compare'
import {hasCrAsRead, isAdded, type FileContext} from '../file-context'
import {editOf, type EditFix} from '../fixes'
import type {CheckOptions} from '../options'
import {readAttributesFiles, readPolicy} from '../read-policy'
import {scriptUnpinned} from '../rules/script-unpinned'
import {lacksEolAttribute, lineAgainstLf} from '../rules/shared'
import {runRules, withoutProblems} from '../run-rules'
import {withEvidence, type EvidenceByFile} from '../update'
import {findPlannedFixes, findSetUpstream} from './planned-fixes'

export interface Planned {
  /** The files that were given, with their part of the plan. One may be added, to carry a catch-all. */
  files: FileContext[]
  plan: LineGroup[]
}

/** It comes after all the stages: a script gets a line only if it has LF once the safe fixes are made. */
export async function withAttributePlan(
  files: FileContext[],
  comparison: Comparison,
  options: CheckOptions,
): Promise<Planned> {
  const {source} = comparison
  const planOptions = planOptionsOf(comparison, options)
  const scripts = files.filter(file => needsLfLine(file, planOptions))
  const endangered = files.filter(file => file.evidence.conversionRisk?.isRescuable)
  const needLines = [...scripts, ...endangered]
  if (needLines.length === 0 && !planOptions.catchAll) return {files, plan: []}

  const listed = await source.snapshot.list()
  const entries = planOptions.catchAll ? listed : withSameSuffixes(listed, scripts, endangered)
  const paths = pathsOf(planOptions.catchAll ? entries : mayBeReached(entries, scripts, endangered))
  // It comes first, since it fetches the attributes files along with the others.
  const policy = await policyFor(paths, comparison, options)
  // Git obeys the attributes of the checked revision, even if the policy comes from another.
  const existing = new ExistingAttributes(await readAttributesFiles(source.snapshot, paths))
  const upstream = await findSetUpstream(source, pathsOf(scripts), existing)
  const isSetElsewhere = ({path}: FileContext): boolean =>
    existing.hasEnding(path) || upstream.hasEnding(path)

  const unpinned = new Set(pathsOf(scripts.filter(file => !isSetElsewhere(file))))
  const known = keyedByPath([...comparison.unusual, ...files])
  const hasStoredCr = await findStoredCrs([...known.values()], comparison)
  const context: NeedContext = {...planOptions, policy, hasStoredCr}

  const contextOf = (entry: Entry): FileContext => known.get(entry.path) ?? unread(entry, policy)
  const tree = entries.map(entry => planned(contextOf(entry), unpinned, context))
  const plan = planLines(tree, existing, planOptions)

  const carriers = carriersOfCatchAll(plan, {entries, policy, unpinned, known})
  const recipients = [...needLines, ...carriers]
  const found = await findPlannedFixes(recipients, plan, {
    source,
    options,
    policy,
    existing,
    changedUpstream: upstream.changedFiles,
    treePaths: pathsOf(listed),
  })
  const elsewhere: EvidenceByFile = new Map()
  for (const file of scripts.filter(isSetElsewhere)) elsewhere.set(file, {isEolSetElsewhere: true})

  const added = carriers.filter(carrier => !files.includes(carrier))
  return {files: withEvidence([...files, ...added], new Map([...found, ...elsewhere])), plan}
}

function planOptionsOf({isWholeTree, policy}: Comparison, options: CheckOptions): PlanOptions {
  if (!isWholeTree) return {}

  const {settings} = policy.of(ANY_FILE)
  const asksForLf = settings.eol === 'lf'
  if (options.plansAllAttributes) {
    return {catchAll: asksForLf ? 'lf' : 'auto', describesExceptions: true}
  }
  if (!asksForLf || settings.rules?.[scriptUnpinned.id] === 'off') return {}

  // This spares a repository that has its catch-all from being planned at every check.
  const lacksEnding = lacksEolAttribute(unread({path: ANY_FILE, mode: 'plain'}, policy))
  return lacksEnding ? {catchAll: 'lf'} : {}
}

/** Whether the file is to get a line, and has LF and needs it once the safe fixes are made. */
function needsLfLine(file: FileContext, {describesExceptions}: PlanOptions): boolean {
  const {policy, targetEnding, endings} = file
  if (targetEnding !== 'lf' || lineAgainstLf(policy)) return false

  const isReported = (): boolean => newProblems(file).some(({lacksLine}) => lacksLine === 'lf')
  const lacksLine = describesExceptions ? needsLf(file) : isReported() || becomesScript(file)
  if (!lacksLine) return false
  return !hasCrlf(endings) || safeEditsOf(file).some(edit => edit.endings)
}

/** Whether a fix is about to make a new file runnable. */
function becomesScript(file: FileContext): boolean {
  const {policy} = file
  if (!isAdded(file) || !lacksEolAttribute(file)) return false
  if (policy.settings.rules?.[scriptUnpinned.id] === 'off') return false
  return safeEditsOf(file).some(({mode, splice}) => mode === 'executable' || (splice && policy.bin))
}

function safeEditsOf(file: FileContext): EditFix[] {
  const edits = adjust(file).map(editOf)
  return edits.filter(edit => edit !== undefined).filter(({safety}) => safety === 'safe')
}

/** The files that need a line, and those that a wildcard for them could match. */
function withSameSuffixes(entries: Entry[], scripts: Entry[], endangered: Entry[]): Entry[] {
  const withoutSuffix = scripts.filter(({path}) => suffixKey(path) === '')
  const pinnedByPath = new Set(mayShareLine(withoutSuffix) ? [] : pathsOf(withoutSuffix))
  const others = scripts.filter(({path}) => !pinnedByPath.has(path))

  const suffixes = new Set(pathsOf(others.concat(endangered)).map(suffixKey))
  return entries.filter(({path}) => suffixes.has(suffixKey(path)) || pinnedByPath.has(path))
}

/** The files whose policy matters. Reading that of the others could cost the action a fetch. */
function mayBeReached(entries: Entry[], scripts: Entry[], endangered: Entry[]): Entry[] {
  const wide = new Set(pathsOf(endangered).map(suffixKey))
  for (const [suffix, alike] of groupBy(pathsOf(scripts), suffixKey)) {
    if (mayReachOtherFiles(alike)) wide.add(suffix)
  }

  const isOtherScript = (entry: Entry): boolean =>
    entry.mode === 'executable' && suffixKey(entry.path) !== ''
  return [
    ...scripts,
    ...entries.filter(entry => wide.has(suffixKey(entry.path)) || isOtherScript(entry)),
  ]
}

function policyFor(
  paths: string[],
  {source, isWholeTree, policy}: Comparison,
  options: CheckOptions,
): Policy | Promise<Policy> {
  return isWholeTree ? policy : readPolicy(source.policy.snapshot, paths, options)
}

/** A file that took the fast path, or that the run does not read. */
function unread({path, mode, id}: Entry, policy: Policy): FileContext {
  return withoutProblems({path, mode, id, info: PLAIN_LF, policy: policy.of(path), isInGit: true})
}

async function findStoredCrs(
  files: FileContext[],
  {source, isWholeTree}: Comparison,
): Promise<NeedContext['hasStoredCr']> {
  // Git takes a PDF without a NUL for text, so its CRs on disk may be those of a checkout.
  const doubtful = files.filter(
    ({info, checkIn}) => info.isBinary && !info.hasNul && info.hasCr && checkIn?.isTracked,
  )
  const index = source.snapshot.workTree?.index
  const blobs = index && doubtful.length > 0 ? await quickScanEach(index, doubtful) : undefined

  const read = new Set(files)
  return file => {
    if (!read.has(file)) return isWholeTree ? false : undefined
    return blobs?.get(file)?.hasCr ?? hasCrAsRead(file)
  }
}

function planned(file: FileContext, unpinned: Set<string>, context: NeedContext): TreeFile {
  const {path, evidence} = file
  if (unpinned.has(path)) return {path, need: 'lf'}

  const treeFile = treeFileOf(file, context)
  const risk = evidence.conversionRisk
  if (risk?.isRescuable) return {...treeFile, rescue: 'needed'}
  // A line would end the warning about it.
  return risk?.mayBeDamaged || risk?.isCopyCorrupt ? {...treeFile, rescue: 'harmful'} : treeFile
}

interface CarrierSearch {
  entries: Entry[]
  policy: Policy
  unpinned: Set<string>
  known: Map<string, FileContext>
}

/** A finding needs a file. If no script lacks the catch-all, the first other file that does is reported. */
function carriersOfCatchAll(plan: LineGroup[], search: CarrierSearch): FileContext[] {
  const {entries, policy, unpinned, known} = search
  const paths = plan.find(({purpose}) => purpose === 'all-text')?.paths ?? []
  if (paths.some(path => unpinned.has(path))) return []

  const byPath = keyedByPath(entries)
  // A file of the project's own makes a better example than one of its settings.
  const visible = paths.filter(path => !path.startsWith('.'))
  for (const path of visible.length > 0 ? visible : paths) {
    const entry = byPath.get(path)
    if (!entry || !isRegular(entry.mode) || path === ATTRIBUTES) continue

    const file = known.get(path) ?? runRules(unread(entry, policy))
    const isOff = file.policy.settings.rules?.[scriptUnpinned.id] === 'off'
    if (lacksEolAttribute(file) && !isOff) return [file]
  }
  return []
}
