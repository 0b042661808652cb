// Adds the lines of attribute fixes to their files, in memory.
import {commonest} from '../analyze/content/endings'
import {scan} from '../analyze/content/scanner'
import {readAll, type Snapshot} from '../git/snapshots/source'
import type {Finding} from '../lint/finding'
import type {AttributesFix} from '../lint/fixes'
import {addTo, unique} from '../util/collections'
import {detectWideEncoding, ENDING_TEXT, isRegular} from '../util/content'
import type {Rewrite} from './plan'

interface Addition {
  finding: Finding
  fix: AttributesFix
}

/** The rewrites that append the lines of these findings to their attributes files, on top of any `earlier` ones. */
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

/** Undefined if the file has the lines already, or if git cannot read it. */
function withLines(start: Rewrite, additions: Addition[]): Rewrite | undefined {
  const {endings} = scan([start.bytes])
  if (detectWideEncoding(start.bytes) || commonest(endings) === 'cr') return undefined

  const present = start.bytes.toString().split(/\r?\n/)
  const lines = unique(additions.flatMap(({fix}) => fix.lines))
  const missing = lines.filter(line => !present.includes(line))
  if (missing.length === 0) return undefined

  const ending = ENDING_TEXT[commonest(endings) ?? additions[0]?.fix.ending ?? 'lf']
  let added = endings.lacksFinalNewline ? ending : ''
  for (const line of missing) added += line + ending

  const bytes = Buffer.concat([start.bytes, Buffer.from(added)])
  const findings = [...start.findings, ...additions.map(({finding}) => finding)]
  return {...start, bytes, findings}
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
