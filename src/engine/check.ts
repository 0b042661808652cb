// The one check that both the action and the command line call.
import {groupBy} from '../base/collections'
import {compareText} from '../base/paths'
import type {Progress} from '../base/threads'
import type {Policy} from '../policy/policy'
import {isPolicyPath} from '../policy/policy-file'
import {pathsOf, type Entry, type Source} from '../source/source'
import {examine, type Accused} from './examine'
import {compareFindings, type Finding, type Result} from '../judge/result'
import type {Judgement} from '../judge/judge'
import {keepOnlyNew} from './only-new'
import {newlyAccused, readOldPolicy, withinReach} from './policy-reach'
import {readPolicy, type PolicyOptions} from './read-policy'
import type {Case} from '../judge/evidence'

export interface CheckOptions extends PolicyOptions {
  /** Narrows the selection further than the configuration does. */
  selects?: (path: string) => boolean
  onlyNew?: boolean
  progress?: Progress
}

export interface Verdict extends Result {
  /** The files that have a fix of their own. */
  mendable: Case[]
  /** The lines that an unsafe fix adds to the root's .gitattributes, and the finding that they mend. */
  attributeFix?: {lines: string[]; finding: Finding}
}

export interface Selected {
  policy: Policy
  entries: Entry[]
  /** Untouched files that a change to the policy might affect. */
  reached: Entry[]
}

export async function select(source: Source, options: CheckOptions): Promise<Selected> {
  const narrow = (entries: Entry[], selects?: (path: string) => boolean): Entry[] =>
    selects ? entries.filter(({path}) => selects(path)) : entries
  const own = narrow(source.changed ?? (await source.snapshot.list()), options.selects)
  const reached = narrow(await withinReach(source, options), options.selects)
  const isWhole = !source.changed && !options.selects && source.policy.snapshot === source.snapshot
  const policy = await readPolicy(
    source.policy.snapshot,
    isWhole ? 'all' : pathsOf(own.concat(reached)),
    options,
  )
  return {policy, entries: narrow(own, policy.selects), reached: narrow(reached, policy.selects)}
}

export async function check(source: Source, options: CheckOptions): Promise<Verdict> {
  const {snapshot, before, commit} = source
  const {policy, entries, reached} = await select(source, options)
  const gathering = {snapshot, policy, before, progress: options.progress}
  const examination = await examine(entries, gathering, await writtenPolicy(source, entries, policy))
  let {accused, checked} = examination
  const {skipped} = examination

  if (reached.length > 0) {
    const old = await readOldPolicy(source.policy.change!.before, pathsOf(reached), options)
    for (const item of await newlyAccused(reached, gathering, old)) {
      accused.push(item)
      if (item.skipped) skipped.push({path: item.entry.path, reason: item.skipped})
      else checked++
    }
  }
  if (options.onlyNew) accused = await keepOnlyNew(accused, source, options)
  skipped.sort((left, right) => compareText(left.path, right.path))
  return {checked, skipped, ...conclude(accused, commit)}
}

/** One result for several sources, such as the commits of a range. */
export async function checkEach(sources: AsyncIterable<Source>, options: CheckOptions): Promise<Result> {
  const results: Result[] = []
  for await (const source of sources) {
    const {checked, skipped, findings} = await check(source, options)
    results.push({checked, skipped, findings})
  }
  return {
    checked: results.reduce((total, {checked}) => total + checked, 0),
    skipped: results.flatMap(({skipped}) => skipped),
    findings: results.flatMap(({findings}) => findings).sort(compareFindings),
  }
}

/** A policy file's syntax is judged in the checked revision, even when another revision sets the policy. */
async function writtenPolicy(
  {snapshot, policy: source}: Source,
  entries: Entry[],
  policy: Policy,
): Promise<Policy> {
  const paths = source.snapshot === snapshot ? [] : pathsOf(entries).filter(isPolicyPath)
  return paths.length > 0 ? readPolicy(snapshot, paths, {configuration: false}) : policy
}

function conclude(
  accused: Accused[],
  commit: string | undefined,
): Pick<Verdict, 'findings' | 'mendable' | 'attributeFix'> {
  accused.sort((left, right) => compareText(left.entry.path, right.entry.path))
  const judgements = mergeGroups(accused.flatMap(item => item.judgements))
  const findings = judgements.map(judgement => findingOf(judgement, commit))
  const at = judgements.findIndex(({report}) => report.fix?.attributeLines)
  const hasOwnFix = ({report: {fix}}: Judgement): boolean => fix !== undefined && !fix.attributeLines
  return {
    attributeFix:
      at < 0 ? undefined : {lines: judgements[at]!.report.fix!.attributeLines!, finding: findings[at]!},
    mendable: accused.flatMap(({file, judgements: own}) => (file && own.some(hasOwnFix) ? [file] : [])),
    findings: findings.sort(compareFindings),
  }
}

function mergeGroups(judgements: Judgement[]): Judgement[] {
  const grouped = judgements.filter(({rule}) => rule.group)
  const groups = groupBy(grouped, ({rule, report}) => `${rule.id} ${rule.group!.key(report)}`)
  const merged = Array.from(groups.values(), members => {
    const first = members.find(({level}) => level === 'error') ?? members[0]!
    return {...first, report: first.rule.group!.merge(members.map(({report}) => report))}
  })
  return judgements.filter(({rule}) => !rule.group).concat(merged)
}

function findingOf({rule, level, path, report}: Judgement, commit: string | undefined): Finding {
  const {line, count = 1, message, fix, breaks = false, policy, remedy, label} = report
  return {
    rule: rule.id,
    level,
    path: report.path ?? path,
    line,
    count,
    problem: message,
    fix: fix?.safety ?? 'none',
    breaks,
    policy:
      typeof policy === 'string'
        ? {text: policy}
        : policy && {text: policy.text, file: policy.file, line: policy.line || undefined},
    remedy,
    label,
    commit,
  }
}
