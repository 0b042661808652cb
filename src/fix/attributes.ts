// Adds the lines of attribute fixes to their files, in memory.
import {commonestEnding} from '../analyze/content/endings'
import {scan} from '../analyze/content/scanner'
import {readAll, type Snapshot} from '../git/snapshots/source'
import {withComments, withLinesAdded, type LineGroup} from '../lint/attributes/lines'
import type {Finding} from '../lint/finding'
import type {AttributesFix} from '../lint/fixes'
import {addTo, groupBy} from '../util/collections'
import {detectWideEncoding, ENDING_TEXT, isRegular} from '../util/content'
import {byteString} from '../util/paths'
import type {Rewrite} from './plan'

interface Addition {
  finding: Finding
  fix: AttributesFix
}

/** The rewrites that add the lines of these findings to their attributes files, on top of any `earlier` ones. */
export async function planAttributes(
  findings: Finding[],
  snapshot: Snapshot,
  earlier?: Map<string, Rewrite>,
): Promise<Rewrite[]> {
  if (snapshot.workTree?.attributeSource) return []

  const additionsByFile = new Map<string, Addition[]>()
  for (const finding of findings) {
    const {fix} = finding
    if (fix?.kind === 'attributes') addTo(additionsByFile, fix.file, {finding, fix})
  }

  const rewrites: Rewrite[] = []
  for (const [path, additions] of additionsByFile) {
    const start = earlier?.get(path) ?? (await unchanged(path, snapshot))
    const rewrite = start && withLines(start, additions)
    if (rewrite) rewrites.push(rewrite)
  }
  return rewrites
}

/** Undefined if git cannot read the file. */
function withLines(start: Rewrite, additions: Addition[]): Rewrite | undefined {
  const {endings} = scan([start.bytes])
  if (detectWideEncoding(start.bytes) || commonestEnding(endings) === 'cr') return undefined

  const newline = ENDING_TEXT[commonestEnding(endings) ?? additions[0]?.fix.ending ?? 'lf']
  const fixes = additions.map(({fix}) => ({...fix, lines: fix.planned}))
  const bytes = withPlannedLines(start.bytes, fixes, newline)
  const findings = [...start.findings, ...additions.map(({finding}) => finding)]
  return {...start, bytes, findings}
}

/** The content of an attributes file with these lines added, each at its place. */
export function withPlannedLines(
  bytes: Buffer,
  groups: Pick<LineGroup, 'place' | 'lines'>[],
  newline: string,
): Buffer {
  let text = bytes.toString('latin1')
  for (const [place, members] of groupBy(groups, group => group.place)) {
    const lines = withComments(members.flatMap(group => group.lines)).map(byteString)
    text = withLinesAdded(text, {lines, place, newline})
  }
  return Buffer.from(text, 'latin1')
}

/** A rewrite that changes nothing yet. Undefined for a symlink or a submodule. */
async function unchanged(path: string, snapshot: Snapshot): Promise<Rewrite | undefined> {
  const [entry] = await snapshot.find([path])
  if (!entry) return {path, bytes: Buffer.alloc(0), mode: 'plain', findings: []}

  const {mode, id} = entry
  if (!isRegular(mode)) return undefined

  const [bytes] = await readAll(snapshot, [entry], Infinity)
  return bytes && {path, before: {bytes, mode, id}, bytes, mode, findings: []}
}
