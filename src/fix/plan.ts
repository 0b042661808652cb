// Works out every fix of a result in memory, for a patch or a commit.
import {isDeepStrictEqual} from 'node:util'
import {commonest} from '../analyze/content/endings'
import {scan} from '../analyze/content/scanner'
import {readAll, type Snapshot} from '../git/snapshots/source'
import type {FileContext} from '../lint/file-context'
import {hasOwnFix, isFixable, type Finding} from '../lint/finding'
import type {Result} from '../lint/result'
import {groupBy, unique} from '../util/collections'
import {collect, detectWideEncoding, ENDING_TEXT, isRegular, type Mode} from '../util/content'
import {LIMITS} from '../util/limits'
import {byPath, keyedByPath, pathsOf} from '../util/paths'
import {fixFile} from './fix-file'

export interface Rewrite {
  path: string
  /** Absent for a new file. */
  before?: {bytes: Buffer; mode: Mode; id?: string}
  bytes: Buffer
  mode: Mode
  /** The findings that it fixes. */
  findings: Finding[]
}

interface Plan {
  rewrites: Rewrite[]
  /** Files that were left out for their size. */
  tooLarge: string[]
}

/** With `second`, the result of the same files under another policy, only the fixes that both ask for are made. */
export async function planRewrites(
  result: Result,
  from: Snapshot,
  unsafe: boolean,
  second?: Result,
): Promise<Plan> {
  const [files, seconds] = [keyedByPath(result.fixable), keyedByPath(second?.fixable)]
  const findingsOf = findingsByPath(result.findings)
  const fits = ({info}: FileContext): boolean => info.size <= LIMITS.fixInMemoryBytes
  const tooLarge = pathsOf(result.fixable.filter(file => !fits(file)))
  const rewrites = new Map<string, Rewrite>()

  await from.read(result.fixable.filter(fits), LIMITS.fixInMemoryBytes, (entry, before) => {
    const file = files.get(entry.path)!
    if (!before || (second && !seconds.has(file.path))) return
    const fixed = fixFile(file, [before], {unsafe, second: seconds.get(file.path)})
    if (!fixed) return
    const bytes = fixed.hasNewBytes ? collect(fixed.content) : before
    if (fixed.mode === file.mode && bytes.equals(before)) return
    const {path, id} = entry
    const old = {bytes: before, mode: file.mode, id}
    rewrites.set(path, {
      path,
      before: old,
      bytes,
      mode: fixed.mode,
      findings: findingsOf(path, fixed.rules),
    })
  })
  const isAskedByBoth = ({fix}: Finding): boolean =>
    !second || second.findings.some(other => isDeepStrictEqual(other.fix, fix))
  const lines = result.findings.filter(
    finding => addsLines(finding, unsafe) && isAskedByBoth(finding),
  )
  for (const rewrite of await planAttributes(lines, from, rewrites)) {
    rewrites.set(rewrite.path, rewrite)
  }
  return {rewrites: [...rewrites.values()].sort(byPath), tooLarge}
}

/** Looks up the findings of some rules on one path. */
export function findingsByPath(findings: Finding[]): (path: string, rules: string[]) => Finding[] {
  const groups = groupBy(findings, ({path}) => path)
  return (path, rules) =>
    groups.get(path)?.filter(({rule, fix}) => fix && rules.includes(rule)) ?? []
}

export function addsLines(finding: Finding, unsafe: boolean): boolean {
  return isFixable(finding, unsafe) && !hasOwnFix(finding)
}

/** The rewrites that append the lines of these findings to their attributes files, on top of any `earlier` ones. */
export async function planAttributes(
  findings: Finding[],
  snapshot: Snapshot,
  earlier?: Map<string, Rewrite>,
): Promise<Rewrite[]> {
  const rewrites: Rewrite[] = []
  if (snapshot.workTree?.attributeSource) return rewrites
  for (const [path, own] of groupBy(findings, ({fix}) => fix!.attributesFile!)) {
    const start = earlier?.get(path) ?? (await unchanged(path, snapshot))
    if (!start || detectWideEncoding(start.bytes)) continue
    const present = start.bytes.toString().split(/\r?\n/)
    const lines = unique(own.flatMap(({fix}) => fix!.attributeLines!)).filter(
      line => !present.includes(line),
    )
    const {endings} = scan([start.bytes])
    if (lines.length === 0 || commonest(endings) === 'cr') continue
    const ending = ENDING_TEXT[commonest(endings) ?? own[0]!.fix!.attributesEnding ?? 'lf']
    const added = `${endings.lacksFinalNewline ? ending : ''}${lines.join(ending)}${ending}`
    const bytes = Buffer.concat([start.bytes, Buffer.from(added)])
    rewrites.push({...start, bytes, findings: [...start.findings, ...own]})
  }
  return rewrites
}

/** A rewrite that changes nothing yet. None for a symlink or a submodule. */
async function unchanged(path: string, snapshot: Snapshot): Promise<Rewrite | undefined> {
  const [entry] = await snapshot.find([path])
  if (!entry) return {path, bytes: Buffer.alloc(0), mode: 'plain', findings: []}
  const {mode, id} = entry
  const [bytes] = await readAll(snapshot, isRegular(mode) ? [entry] : [], Infinity)
  return bytes && {path, before: {bytes, mode, id}, bytes, mode, findings: []}
}
