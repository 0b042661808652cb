// Works out every fix of a result in memory, for a patch or a commit.
import {commonest} from '../analyze/content/endings'
import {scan} from '../analyze/content/scanner'
import {ATTRIBUTES} from '../config/policy-file'
import type {Snapshot} from '../git/snapshots/source'
import type {FileContext} from '../lint/file-context'
import type {Finding} from '../lint/finding'
import type {Result} from '../lint/result'
import {groupBy} from '../util/collections'
import {collect, ENDING_TEXT, type Mode} from '../util/content'
import {detectWideEncoding} from '../util/encoding'
import {LIMITS} from '../util/limits'
import {fixFile} from './fix-file'

export interface Rewrite {
  path: string
  /** Absent for a new file. */
  before?: {bytes: Buffer; mode: Mode; id?: string}
  bytes: Buffer
  mode: Mode
  /** The findings that it mends. */
  findings: Finding[]
}

export interface Plan {
  rewrites: Rewrite[]
  /** Files that were left out for their size. */
  tooLarge: string[]
}

/** With `second`, the result of the same files under another policy, only the fixes that both ask for are made. */
export async function planRewrites(
  result: Result,
  snapshot: Snapshot,
  unsafe: boolean,
  second?: Result,
): Promise<Plan> {
  const seconds = new Map(second?.fixable.map(file => [file.path, file]))
  const files = new Map(result.fixable.map(file => [file.path, file]))
  const findingsOf = findingsByPath(result.findings)
  const fits = ({info}: FileContext): boolean => info.size <= LIMITS.fixInMemoryBytes
  const tooLarge = result.fixable.filter(file => !fits(file)).map(({path}) => path)
  const rewrites = new Map<string, Rewrite>()

  await snapshot.read(result.fixable.filter(fits), LIMITS.fixInMemoryBytes, (entry, before) => {
    const file = files.get(entry.path)!
    if (!before || (second && !seconds.has(file.path))) return
    const mended = fixFile(file, [before], {unsafe, second: seconds.get(file.path)})
    if (!mended) return
    const bytes = mended.hasNewBytes ? collect(mended.content) : before
    if (mended.mode === file.mode && bytes.equals(before)) return
    const {path} = entry
    rewrites.set(path, {
      path,
      before: {bytes: before, mode: file.mode, id: entry.id},
      bytes,
      mode: mended.mode,
      findings: findingsOf(path, mended.rules),
    })
  })
  const linesOf = ({findings}: Result): string =>
    findings.flatMap(({fix}) => fix?.attributeLines ?? []).join('\n')
  const mayPin = unsafe && (!second || linesOf(second) === linesOf(result))
  const pinned = mayPin ? await planAttributes(result, snapshot, rewrites.get(ATTRIBUTES)) : undefined
  if (pinned) rewrites.set(ATTRIBUTES, pinned)
  return {rewrites: [...rewrites.keys()].sort().map(path => rewrites.get(path)!), tooLarge}
}

/** Looks up the findings of some rules on one path. */
export function findingsByPath(findings: Finding[]): (path: string, rules: string[]) => Finding[] {
  const byPath = groupBy(findings, ({path}) => path)
  return (path, rules) => byPath.get(path)?.filter(({rule, fix}) => fix && rules.includes(rule)) ?? []
}

/** The rewrite that adds the result's lines to the root's .gitattributes, on top of `earlier` if it has one. */
export async function planAttributes(
  {findings}: Result,
  snapshot: Snapshot,
  earlier?: Rewrite,
): Promise<Rewrite | undefined> {
  const finding = findings.find(({fix}) => fix?.attributeLines)
  if (!finding || snapshot.workTree?.attributeSource) return undefined
  let rewrite: Rewrite = earlier ?? {path: ATTRIBUTES, bytes: Buffer.alloc(0), mode: 'plain', findings: []}
  const [entry] = earlier ? [] : await snapshot.find([ATTRIBUTES])
  if (entry?.mode === 'symlink' || entry?.mode === 'submodule') return undefined
  await snapshot.read(
    entry ? [entry] : [],
    Infinity,
    ({mode}, bytes) => (rewrite = {...rewrite, before: {bytes: bytes!, mode}, bytes: bytes!, mode}),
  )
  if (detectWideEncoding(rewrite.bytes)) return undefined

  const {endings} = scan([rewrite.bytes])
  const ending = ENDING_TEXT[commonest(endings) ?? 'lf']
  const added = `${endings.lacksFinalNewline ? ending : ''}${finding.fix!.attributeLines!.join(ending)}${ending}`
  return {
    ...rewrite,
    bytes: Buffer.concat([rewrite.bytes, Buffer.from(added)]),
    findings: [...rewrite.findings, finding],
  }
}
