// Reads files and collects the evidence on each. A glance clears most of them; only the rest are read in full.
import {isRegular, type Ending} from '../base/content'
import type {Progress} from '../base/threads'
import type {PathPolicy} from '../policy/path-policy'
import type {Policy} from '../policy/policy'
import type {Subject} from '../rules/rule'
import {commonest} from '../scan/endings'
import {Look} from '../scan/glance'
import {typeOf} from '../scan/names'
import {ordinaryFacts, type Facts} from '../scan/scanner'
import {pathsOf, type Before, type Entry, type Observer, type Snapshot} from '../source/source'
import {checkInOf, mayConvert} from '../policy/check-in'
import type {SkipReason} from '../judge/result'
import {judge} from '../judge/judge'
import {subjectOf, type Case} from '../judge/evidence'

/** Is told of each entry that exists, once. A file can be skipped and still have been read in full, as a binary has. */
export type Visitor = (
  entry: Entry,
  policy: PathPolicy,
  skipped: SkipReason | undefined,
  read?: {file: Case; subject: Subject},
) => void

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
  const keeping: Entry[] = []
  for (const entry of entries) {
    const own = policy.of(entry.path)
    const reason = skipBeforeReading(entry, own, workTree !== undefined)
    if (reason) {
      visit(entry, own, reason)
      continue
    }
    readable.push(entry)
    policies.push(own)
    if (own.settings.eol === 'keep') keeping.push(entry)
  }
  const kept = await endingsBefore(keeping, gathering.before)

  const awaitingScan: Case[] = []
  const awaitingBlob: Case[] = []
  const conclude = (file: Case): void => {
    const {entry, policy: own, facts} = file
    if (facts.signature === 'lfs-pointer') return visit(entry, own, 'lfs-pointer')
    const subject = subjectOf(file)
    visit(entry, own, subject.kind === 'binary' ? 'binary' : undefined, {file, subject})
  }
  const settle = (file: Case, facts: Facts): void => {
    file.facts = facts
    if (workTree)
      file.checkIn = checkInOf(file.policy.attributes, workTree.settings, file.entry.id !== undefined)
    if (needsBlob(file)) awaitingBlob.push(file)
    else conclude(file)
  }
  const triage = rememberingTriage()
  const observe: Observer = (entry, sight, index) => {
    const own = policies[index]!
    if (sight === undefined) return visit(entry, own, 'symlink')
    if (sight === Look.empty) return visit(entry, own, 'empty')
    const facts = sight === Look.ordinary ? ORDINARY : ORDINARY_BUT_OPEN
    const file: Case = {entry, mode: entry.mode, facts, policy: own, isInGit, before: kept?.get(entry.path)}
    if (typeof sight === 'object') return settle(file, sight)
    const outcome =
      isThorough || sight === Look.notable || entry.mode === 'executable' ? 'doubtful' : triage(file)
    if (outcome === 'doubtful') awaitingScan.push(file)
    else visit(entry, own, outcome === 'binary' ? outcome : undefined)
  }

  await snapshot.glance(readable, observe, progress)
  const scanned = await snapshot.scan(entriesOf(awaitingScan), progress)
  awaitingScan.forEach((file, index) => settle(file, scanned[index]!))
  if (!workTree) return
  const blobs = await roughFacts(workTree.index, entriesOf(awaitingBlob))
  awaitingBlob.forEach((file, index) => {
    file.checkIn!.index = blobs[index]
    conclude(file)
  })
}

function entriesOf(files: Case[]): Entry[] {
  return files.map(({entry}) => entry)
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

/** A file that is about to get CRLF needs its blob too, to tell whether git would take the CRs away again. */
function needsBlob(file: Case): boolean {
  const {entry, checkIn, facts} = file
  if (!entry.id || !checkIn || checkIn.conversion === 'never') return false
  return mayConvert(checkIn, facts) || subjectOf(file).stored === 'crlf'
}

/** Exact for blobs with a CR or an open last line; the others are only known to be plain LF. */
async function roughFacts(snapshot: Snapshot, entries: Entry[]): Promise<Facts[]> {
  const facts = new Array<Facts>(entries.length)
  const unsure: number[] = []
  await snapshot.glance(entries, (_, sight, index) => {
    if (typeof sight === 'object') facts[index] = sight
    else if (sight === Look.ordinary) facts[index] = ORDINARY
    else unsure.push(index)
  })
  const scanned = await snapshot.scan(unsure.map(index => entries[index]!))
  unsure.forEach((index, at) => (facts[index] = scanned[at]!))
  return facts
}

async function endingsBefore(
  entries: Entry[],
  before: Before | undefined,
): Promise<Map<string, Ending | undefined> | undefined> {
  if (!before || entries.length === 0) return undefined
  const versions = [...(await before.versionsOf(pathsOf(entries)))].filter(([, {mode}]) => isRegular(mode))
  const facts = await roughFacts(
    before.snapshot,
    versions.map(([, entry]) => entry),
  )
  return new Map(versions.map(([path], index) => [path, commonest(facts[index]!.endings)]))
}
