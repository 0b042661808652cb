// Reads what the commits of a change did to some files. It takes two requests for blobs at most.
import {uniformEnding} from '../../analyze/content/endings'
import {pinByPath} from '../../analyze/file-types/protected'
import {addTo, remembered} from '../../util/collections'
import {isRegular} from '../../util/content'
import {LIMITS} from '../../util/limits'
import {differencesOf} from '../differences'
import type {Git} from '../git'
import {commitsBetween, readCommits, type Commit} from '../history'
import type {BlobEntry, Difference} from '../listings'
import type {Repository} from '../repository'
import {CommitSnapshot} from '../snapshots/commit'
import {glanceAt, type History, type Snapshot} from '../snapshots/source'
import {alterationsOf, areConversions, isInPlace, statesPolicy} from './edits'
import {hasFixTrailer, isFixCommit, revertedBy} from './fix-commit'
import type {Step, Version} from './revision'

interface Span {
  tips: string[]
  base: string
  /** The commit in the making. */
  pending?: Difference[]
}

interface Deed {
  commit?: Commit
  differences: Difference[]
  isEarlier: boolean
}

/** One of a deed's differences, for the file that is now at `path`. */
interface Touch {
  path: string
  deed: Deed
  difference: Difference & {now: BlobEntry}
}

type Files = Parameters<History['stepsOf']>[0]

export async function readSteps(
  repository: Repository,
  span: Span,
  files: Files,
): ReturnType<History['stepsOf']> {
  const blobs = new CommitSnapshot(repository, span.base)
  const {deeds, isCut} = await readDeeds(repository, span)
  const touches = touchesOf(deeds, files)
  const steps = await stepsOf(touches, blobs)

  const mended = new Set(touches.filter((_, at) => steps[at]!.isFix).map(({path}) => path))
  const needsEdit = ({path, difference}: Touch, at: number): boolean =>
    mended.has(path) ||
    statesPolicy(difference) ||
    endingTurn(steps[at]!) === 'lf' ||
    pinByPath(path)?.isMigration === true
  const wasAsked = new Set<Difference>(touches.filter(needsEdit).map(({difference}) => difference))
  const alterations = await alterationsOf([...wasAsked], blobs)
  const turning = touches.filter((_, at) => isTurn(steps[at]!)).map(({deed}) => deed)
  const conversions = await conversionsAmong([...new Set(turning)], repository, blobs)

  const byPath = new Map<string, Step[]>()
  for (const [at, {path, deed, difference}] of touches.entries()) {
    const isEdited = wasAsked.has(difference) ? alterations.get(difference) === 'edited' : undefined
    // A squash copies the trailer too, but it holds the author's edit.
    const isFix = steps[at]!.isFix && (isFixCommit(deed.commit!) || !isEdited)
    addTo(byPath, path, {...steps[at]!, isFix, isEdited, isConversion: conversions.has(deed) && !isEdited})
  }
  return {steps: byPath, isCut}
}

/** Newest first. A merge is passed over: what it brings was done by another commit. */
async function readDeeds(
  {git}: Repository,
  {tips, base, pending}: Span,
): Promise<{deeds: Deed[]; isCut: boolean}> {
  const ids = await commitsBetween(git, [base], tips, LIMITS.historyCommits + 1)
  const own = await deedsOf(git, ids.slice(0, LIMITS.historyCommits))
  // On a branch that takes direct pushes, the fix that is being taken back lies before the change.
  const named = [...new Set([base, ...own.flatMap(({commit}) => revertedBy(commit!))])].filter(
    id => !ids.includes(id),
  )
  const fixes = (await readCommits(git, named)).flatMap(commit =>
    commit && isFixCommit(commit) ? [commit.id] : [],
  )
  const earlier = (await deedsOf(git, fixes)).map(deed => ({...deed, isEarlier: true}))
  const deeds = [...own, ...earlier].filter(({commit}) => commit!.parents.length === 1)
  return {
    deeds: pending ? [{differences: pending, isEarlier: false}, ...deeds] : deeds,
    isCut: ids.length > own.length,
  }
}

const knownDeeds = new WeakMap<Git, Map<string, Deed>>()

/** Each is read once, since under `--each-commit` every commit asks about all before it. */
async function deedsOf(git: Git, ids: string[]): Promise<Deed[]> {
  const known = remembered(knownDeeds, git, () => new Map())
  const commits = (await readCommits(
    git,
    ids.filter(id => !known.has(id)),
  )) as Commit[]
  const plain = commits.filter(({parents}) => parents.length === 1)
  const differences = await differencesOf(git, plain)
  for (const commit of commits)
    known.set(commit.id, {commit, differences: differences[plain.indexOf(commit)] ?? [], isEarlier: false})
  return ids.map(id => known.get(id)!)
}

/** A file is followed through a rename that keeps its bytes, and through one from its path at the base. */
function touchesOf(deeds: Deed[], files: Files): Touch[] {
  const followed = new Map(files.map(file => [file.path, file]))
  return deeds.flatMap(deed => {
    const deleted = deed.differences.flatMap(({before, now}) => (before && !now ? [before] : []))
    const byName = new Map(
      deleted.flatMap(entry => [[entry.id, entry] as const, [`/${entry.path}`, entry] as const]),
    )
    return deed.differences.flatMap(({path, before, now}) => {
      const file = followed.get(path)
      if (!file || !now || !isRegular(now.mode)) return []
      const was = before ?? byName.get(`/${file.former ?? ''}`) ?? byName.get(now.id)
      if (was && !followed.has(was.path)) followed.set(was.path, file)
      return [
        {
          path: file.path,
          deed,
          difference: {path, before: was && isRegular(was.mode) ? was : undefined, now},
        },
      ]
    })
  })
}

async function stepsOf(touches: Touch[], blobs: Snapshot): Promise<Step[]> {
  const sides = touches.flatMap(({difference: {before, now}}) => (before ? [before, now] : [now]))
  const distinct = [...new Map(sides.map(entry => [entry.id, entry])).values()]
  const facts = new Map((await glanceAt(blobs, distinct)).map((read, at) => [distinct[at]!.id, read]))
  const versionOf = ({id, mode}: BlobEntry): Version => ({id, mode, facts: facts.get(id)!})
  return touches.map(({deed: {commit, isEarlier}, difference: {before, now}}) => ({
    commit: commit?.id,
    before: before && versionOf(before),
    now: versionOf(now),
    isFix: commit !== undefined && hasFixTrailer(commit),
    reverted: commit ? revertedBy(commit) : [],
    isEarlier,
  }))
}

/** The uniform ending that the step gave a file which lacked it. */
function endingTurn({before, now}: Step): string | undefined {
  const ending = uniformEnding(now.facts.endings)
  return before && ending !== uniformEnding(before.facts.endings) ? ending : undefined
}

function isTurn(step: Step): boolean {
  return step.before !== undefined && (step.before.mode !== step.now.mode || endingTurn(step) !== undefined)
}

async function conversionsAmong(deeds: Deed[], {prefetch}: Repository, blobs: Snapshot): Promise<Set<Deed>> {
  const others = ({differences}: Deed): Difference[] =>
    differences.filter(difference => !statesPolicy(difference))
  const possible = deeds.filter(deed => others(deed).every(isInPlace))
  const altered = possible.flatMap(others).filter(({before, now}) => before!.id !== now!.id)
  await prefetch?.(altered.flatMap(({before, now}) => [before!.id, now!.id]))
  const found = new Set<Deed>()
  for (const deed of possible) if (await areConversions(others(deed), blobs)) found.add(deed)
  return found
}
