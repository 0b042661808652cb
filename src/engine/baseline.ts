// The one comparison with the past: what each file was, what the change did to it, and what its neighbours do.
import {LIMITS} from '../base/limits'
import {isAboutBit, isAssumedInChange, linesOutOfStep} from '../judge/weigh'
import {isAssumed, needsCrlfHabit, turnOf} from '../judge/ending'
import {examine} from '../judge/examine'
import {bitPoll, CRLF_POLL} from '../judge/habit'
import {judge} from '../judge/judge'
import type {PathPolicy} from '../policy/path-policy'
import type {Policy} from '../policy/policy'
import {isJudgedAsChange, type Evidence, type OnlyNew, type Past} from '../model/evidence'
import type {Finding} from '../model/finding'
import {pinByPath} from '../kinds/dependents'
import {commonest} from '../scan/endings'
import {languageOfExtension} from '../kinds/languages'
import {sparingOldLines} from '../scan/old-lines'
import {pathsOf, type Before, type Change, type Source} from '../source/source'
import {complete, glanceAt, replaced, spareLines} from './complete'
import {readHabits} from './neighbours'
import {skipAfterReading, skipBeforeReading} from './read'
import {readOldPolicy, type PolicyOptions} from './read-policy'
import {touchedPolicy} from './select'

export interface BaselineOptions extends PolicyOptions {
  /** Default: `auto`. */
  onlyNew?: OnlyNew
}

export function onlyNewOf({change}: Source, {onlyNew = 'auto'}: BaselineOptions): OnlyNew {
  return change ? onlyNew : 'false'
}

/** Whether the past could give a finding to a file that has none by itself. It is asked before the file is judged. */
export function pastMayMatter(
  source: Source,
  options: BaselineOptions,
  path: string,
  policy: PathPolicy,
): boolean {
  if (policy.settings.eol === 'keep') return source.before !== undefined
  return onlyNewOf(source, options) !== 'false' && source.change!.mayHavePast(path)
}

export function needsBaseline(source: Source, options: BaselineOptions, file: Evidence): boolean {
  const {path, policy, decision, skipped, extension} = file
  if (source.change && hasFault(file)) return true
  if (skipped || !pastMayMatter(source, options, path, policy)) return false
  return (
    decision.value === 'keep' || isAssumed(decision, policy) || languageOfExtension(extension) !== undefined
  )
}

/** `policy` is the one that `files` were read under. */
export async function baseline(
  files: Evidence[],
  source: Source,
  policy: Policy,
  options: BaselineOptions,
): Promise<Evidence[]> {
  const {before, change, snapshot} = source
  if (!before || files.length === 0) return files
  const onlyNew = onlyNewOf(source, options)
  const pasts = await readPasts(files, source, policy, options)
  let compared = files.map(file => {
    const past = {wasChecked: false, ...pasts.get(file.path), onlyNew}
    return examine({...file, past, kept: past.was && commonest(past.was.facts.endings)})
  })
  if (change) compared = await withEdits(compared, change)
  if (!change || onlyNew === 'false') return complete(compared, snapshot, hasFault)

  compared = await complete(await withHabits(compared, before), snapshot, hasFault)
  const doubted = compared.filter(file => assumedFindings(file).length > 0)
  const settled = await withOldLinesSpared(doubted, source)
  const isMeant = doubted.length > 0 && (await change.isConversion())
  return replaced(compared, doubted, (_, at) => withPast(settled[at]!, {isMeant}))
}

function hasFault(file: Evidence): boolean {
  return file.faults.length > 0
}

function assumedFindings(file: Evidence): Finding[] {
  return judge(file).filter(finding => isAssumedInChange(finding, file))
}

function withPast(file: Evidence, more: Partial<Past>): Evidence {
  return {...file, past: {...file.past!, ...more}}
}

/** By the path that each file has now. */
async function readPasts(
  files: Evidence[],
  source: Source,
  policy: Policy,
  options: PolicyOptions,
): Promise<Map<string, Pick<Past, 'was' | 'wasChecked'>>> {
  const {snapshot} = source.before!
  const versions = [...(await source.before!.versionsOf(pathsOf(files)))].filter(
    ([, {mode}]) => mode !== 'submodule',
  )
  const entries = versions.map(([, entry]) => entry)
  const isSamePolicy =
    touchedPolicy(source, options).length === 0 && versions.every(([path, was]) => was.path === path)
  const old = isSamePolicy ? policy : await readOldPolicy(source, pathsOf(entries), options)

  const facts = await glanceAt(snapshot, entries)
  const glanced = entries.map((entry, at) => {
    const own = (old ?? policy).of(entry.path)
    const skipped = skipBeforeReading(entry, own, false) ?? skipAfterReading(facts[at]!)
    const problems = old?.problemsIn(entry.path)
    return examine({...entry, facts: facts[at]!, policy: own, isInGit: true, skipped, problems})
  })
  const earlier = await complete(glanced, snapshot, hasFault)
  return new Map(
    versions.map(([path, entry], at) => [
      path,
      {was: earlier[at], wasChecked: old?.selects(entry.path) ?? false},
    ]),
  )
}

async function withEdits(files: Evidence[], change: Change): Promise<Evidence[]> {
  const flipped = files.filter(
    ({path, endings, past}) =>
      (isJudgedAsChange(past) && turnOf(endings, past) === 'to-lf') ||
      (past!.was && pinByPath(path)?.isMigration),
  )
  const edited = await change.editedAmong(pathsOf(flipped))
  return replaced(files, flipped, file => withPast(file, {isEdited: edited.has(file.path)}))
}

async function withHabits(files: Evidence[], before: Before): Promise<Evidence[]> {
  const aboutCrlf = files.filter(needsCrlfHabit).map(file => ({file, poll: CRLF_POLL}))
  const aboutBit = files
    .filter(file => assumedFindings(file).some(isAboutBit))
    .map(file => ({file, poll: bitPoll(file)}))
  const questions = [...aboutCrlf, ...aboutBit]
  const answers = new Map<Evidence, Partial<Past>>()
  for (const [at, habit] of (await readHabits(questions, before.snapshot)).entries()) {
    const {file, poll} = questions[at]!
    answers.set(file, {...answers.get(file), [poll === CRLF_POLL ? 'crlfHabit' : 'bitHabit']: habit})
  }
  return replaced(files, [...answers.keys()], file => withPast(file, answers.get(file)!))
}

/** In a file that was already mixed, a change answers for its own lines alone. */
async function withOldLinesSpared(files: Evidence[], {before, snapshot}: Source): Promise<Evidence[]> {
  const mixed = files.filter(
    file =>
      file.decision.by === 'past' &&
      linesOutOfStep(file.past!.was!) > 0 &&
      assumedFindings(file).some(({rule}) => rule === 'line-ending'),
  )
  const texts = new Map<string | undefined, string>()
  await before!.snapshot.read(
    mixed.map(({past}) => past!.was!),
    LIMITS.mendInMemoryBytes,
    ({id}, bytes) => texts.set(id, bytes?.toString('latin1') ?? ''),
  )
  return spareLines(files, mixed, snapshot, ({past, wanted}) =>
    sparingOldLines(texts.get(past!.was!.id)!, wanted!),
  )
}
