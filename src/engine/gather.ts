// Reads files and collects the evidence on each. A glance clears most of them; only the rest are read in full.
import {isRegular, type Ending} from '../base/content'
import type {Progress} from '../base/threads'
import type {PathPolicy} from '../policy/path-policy'
import type {Policy} from '../policy/policy'
import {commonest} from '../scan/endings'
import {Look} from '../scan/glance'
import {typeOf} from '../scan/names'
import {ordinaryFacts, type Facts} from '../scan/scanner'
import type {Before, Entry, Snapshot} from '../source/source'
import {checkInOf, mayConvert} from './check-in'
import type {SkipReason} from './finding'
import {judge} from './judge'
import {subjectOf, type Case} from './subject'

/** Is told of each entry that exists, once. A file can be skipped and still have a case, as a binary does. */
export type Visitor = (entry: Entry, policy: PathPolicy, skipped: SkipReason | undefined, file?: Case) => void

export interface Gathering {
  snapshot: Snapshot
  policy: Policy
  before?: Before
  /** Gives every file a case with exact facts, and not only those that may have a finding. */
  isThorough?: boolean
  progress?: Progress
}

const ORDINARY = ordinaryFacts(false)
const ORDINARY_BUT_OPEN = ordinaryFacts(true)

export async function gather(entries: Entry[], gathering: Gathering, visit: Visitor): Promise<void> {
  const {snapshot, policy, isThorough, progress} = gathering
  const {isInGit, workTree} = snapshot
  const readable: Entry[] = []
  const policies: PathPolicy[] = []
  for (const entry of entries) {
    const own = policy.of(entry.path)
    const reason = skipBeforeReading(entry, own, workTree !== undefined)
    if (reason) visit(entry, own, reason)
    else {
      readable.push(entry)
      policies.push(own)
    }
  }

  const looks = await snapshot.glance(readable, progress)
  const kept = await endingsBefore(
    readable.filter((_, index) => policies[index]!.settings.eol === 'keep'),
    gathering.before,
  )
  const doubtful: Case[] = []
  const triage = rememberingTriage()
  readable.forEach((entry, index) => {
    const [look, own] = [looks[index], policies[index]!]
    if (look === undefined) return entry.mode === 'symlink' ? visit(entry, own, 'symlink') : undefined
    if (look === Look.empty) return visit(entry, own, 'empty')
    const facts = look === Look.ordinary ? ORDINARY : ORDINARY_BUT_OPEN
    const file: Case = {entry, mode: entry.mode, facts, policy: own, isInGit, before: kept?.get(entry.path)}
    const outcome =
      isThorough || look === Look.notable || entry.mode === 'executable' ? 'doubtful' : triage(file)
    if (outcome === 'doubtful') doubtful.push(file)
    else visit(entry, own, outcome === 'binary' ? outcome : undefined)
  })

  await readInFull(doubtful, gathering)
  for (const file of doubtful) {
    if (file.facts.signature === 'lfs-pointer') visit(file.entry, file.policy, 'lfs-pointer')
    else visit(file.entry, file.policy, subjectOf(file).kind === 'binary' ? 'binary' : undefined, file)
  }
}

type Triage = 'clean' | 'binary' | 'doubtful'

/** Ordinary files of one type under one policy all get the same verdict, so only the first is judged. */
function rememberingTriage(): (file: Case) => Triage {
  const known = new Map<PathPolicy, Map<string, Triage>>()
  return file => {
    const {entry, policy, facts, before} = file
    const byType = known.get(policy) ?? known.set(policy, new Map()).get(policy)!
    const type = typeOf(entry.path)
    const key = facts === ORDINARY && !before ? type : `${type}/${facts.endings.isOpen}/${before}`
    let outcome = byType.get(key)
    if (!outcome) {
      const subject = subjectOf(file)
      outcome = judge(file, subject).length > 0 ? 'doubtful' : subject.kind === 'binary' ? 'binary' : 'clean'
      byType.set(key, outcome)
    }
    return outcome
  }
}

export function skipBeforeReading(
  {mode}: Entry,
  {attributes}: PathPolicy,
  isWorkTree: boolean,
): SkipReason | undefined {
  if (!isRegular(mode)) return mode as SkipReason
  return attributes.skip ?? (isWorkTree && attributes.isReencoded ? 'working-tree-encoding' : undefined)
}

async function readInFull(files: Case[], {snapshot, progress}: Gathering): Promise<void> {
  const scanned = await snapshot.scan(
    files.map(({entry}) => entry),
    progress,
  )
  files.forEach((file, index) => (file.facts = scanned[index]!))
  const {workTree} = snapshot
  if (!workTree) return

  for (const file of files)
    file.checkIn = checkInOf(file.policy.attributes, workTree.settings, file.entry.id !== undefined)
  // A file that is about to get CRLF needs its blob too, to tell whether git would take the CRs away again.
  const converted = files.filter(
    file =>
      file.entry.id &&
      file.checkIn!.conversion !== 'never' &&
      (mayConvert(file.checkIn!, file.facts) || subjectOf(file).stored === 'crlf'),
  )
  const blobs = await roughFacts(
    workTree.index,
    converted.map(({entry}) => entry),
  )
  converted.forEach((file, index) => (file.checkIn!.index = blobs[index]))
}

/** Exact for blobs with a CR or an open last line; the others are only known to be plain LF. */
async function roughFacts(snapshot: Snapshot, entries: Entry[]): Promise<Facts[]> {
  const looks = await snapshot.glance(entries)
  const exact = (await snapshot.scan(entries.filter((_, index) => looks[index] !== Look.ordinary))).reverse()
  return looks.map(look => (look === Look.ordinary ? ORDINARY : exact.pop()!))
}

async function endingsBefore(
  entries: Entry[],
  before: Before | undefined,
): Promise<Map<string, Ending | undefined> | undefined> {
  if (!before || entries.length === 0) return undefined
  const versions = [...(await before.versionsOf(entries.map(({path}) => path)))].filter(([, {mode}]) =>
    isRegular(mode),
  )
  const facts = await roughFacts(
    before.snapshot,
    versions.map(([, entry]) => entry),
  )
  return new Map(versions.map(([path], index) => [path, commonest(facts[index]!.endings)]))
}
