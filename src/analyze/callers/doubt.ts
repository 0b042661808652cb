// Decides what a call is certain to need. Doubt comes from its own job, from what that starts, and from what starts that.
import {posix} from 'node:path'
import {addTo} from '../../util/collections'
import {nameOf} from '../../util/paths'
import {CHECKOUT, contains, HOME, inCheckout, isLiteral, matches, rootOf, UNKNOWN} from './places'
import {type Call, type Change, type Job, type Need, type Start} from './job'

export interface CheckedCall extends Call {
  /** Whether a `chmod` may come before it. */
  hasChmod: boolean
}

type JobCall = Job['calls'][number]

const SYSTEM_FOLDER = /^\/(tmp|dev|etc|s?bin|var\/(lib|log|run)|usr\/(local|s?bin|lib))(\/|$)/
const MOST_CALLS = 100

/** The jobs of some callers, and which of them start which. */
export class JobGraph {
  private readonly started = new Map<Start, Job[]>()
  private readonly starters = new Map<Job, {job: Job; at: number; start: Start}[]>()

  /** Until `scripts` are given, they are taken to do nothing. After that, one that is missing may do anything. */
  constructor(
    private readonly jobs: Job[],
    private readonly scripts?: Map<string, Job>,
  ) {
    const startable = jobs.filter(({options}) => options.startedBy)
    for (const job of [...jobs, ...(scripts?.values() ?? [])]) {
      for (const [at, start] of job.effects.entries()) {
        if (start.kind !== 'start') continue
        const run = start.scripts.flatMap(path => scripts?.get(path) ?? [])
        for (const other of [...startable.filter(other => starts(job, start, other)), ...run]) {
          addTo(this.started, start, other)
          addTo(this.starters, other, {job, at, start})
        }
      }
    }
  }

  /** Each call has only the needs that nothing may meet before it. */
  callsTo(path: string): CheckedCall[] {
    const all = this.jobs.flatMap(job =>
      job.calls.flatMap(call => (call.path === path ? {job, call} : [])),
    )
    const byLine = new Map<string, CheckedCall>()
    for (const {job, call} of all
      .filter(({job, call}) => this.runsHere(job, call))
      .slice(0, MOST_CALLS)) {
      const {caller, line, onlyIfShell} = call
      const changes = this.changesBefore(job, call)
      const needs = unmet(call, changes)
      const hasChmod = changes.some(change => change.kind === 'chmod' && reaches(change, call))
      // Jobs that share a line make one call.
      if (needs.length > (byLine.get(`${caller}:${line}`)?.needs.length ?? -1)) {
        byLine.set(`${caller}:${line}`, {path, caller, line, needs, onlyIfShell, hasChmod})
      }
    }
    return [...byLine.values()]
  }

  /** An action or a reusable workflow runs on the runner, and in the checkout, of the jobs that use it. */
  private runsHere(job: Job, {place}: JobCall): boolean {
    const [{reusable}, users] = [job.options, this.starters.get(job)]
    if (reusable && users) return users.some(({start}) => start.isCertain)
    // After `make -f sub/Makefile`, its paths are not relative to its own folder.
    const isNamedFromOutside = users?.some(({job: user, start: {places}}) =>
      user
        .placesOf(job.caller.path)
        .some(file => places.includes(file) && posix.dirname(file) !== places[0]),
    )
    if (isNamedFromOutside && !job.options.isIsolated) return false
    return reusable !== 'public' || rootOf(place) !== CHECKOUT
  }

  private changesBefore(own: Job, call: JobCall): Change[] {
    // The call's job and those that lead to it, each with how many of its effects come first.
    const limits = new Map([[own, call.until]])
    for (const inner of limits.keys()) {
      for (const {job, at} of this.starters.get(inner) ?? []) {
        if (job !== own) limits.set(job, Math.max(at, limits.get(job) ?? 0))
      }
    }

    // A job that sets the executable bit after a call may be ready for that call to fail.
    const changes = own.effects.slice(call.until).filter(isPlainChmod)
    for (const [job, limit] of limits) {
      const [start, end] = [
        job === own ? call.since : 0,
        job.options.isUnordered ? Infinity : limit,
      ]
      const isScript = this.scripts?.get(job.caller.path) === job
      for (const effect of job.effects.slice(start, end)) {
        if (effect.kind !== 'start') {
          // A script's folder is not known, so a copy in it counts only if it names the file.
          if (!isScript || effect.kind !== 'replace' || isLiteral(nameOf(effect.pattern))) {
            changes.push(effect)
          }
          continue
        }
        const isUnread = effect.scripts.some(
          path => path !== call.path && this.scripts?.has(path) === false,
        )
        if (isUnread) changes.push({kind: 'replace', pattern: UNKNOWN})
        // A script that cannot start cannot repair itself.
        for (const inner of this.started.get(effect) ?? []) {
          if (!limits.has(inner) && !inner.options.isIsolated && inner.caller.path !== call.path) {
            limits.set(inner, Infinity)
          }
        }
      }
    }
    return changes
  }
}

function starts(job: Job, {command, places}: Start, {options, caller}: Job): boolean {
  if (caller === job.caller || !options.startedBy!.test(command)) return false
  // Which image a command builds is often in a file that is not read, such as compose.yml.
  if (options.isIsolated) return !job.options.isIsolated
  const files = job.placesOf(caller.path).flatMap(file => [file, posix.dirname(file)])
  return places.some(place => files.some(file => matches(place, file)))
}

function reaches({kind, pattern}: Change, call: JobCall): boolean {
  const [root, name] = [rootOf(pattern), nameOf(pattern)]
  const places = [call.place, inCheckout(call.path)]
  if (places.some(place => (kind === 'mention' ? matches : contains)(pattern, place))) return true
  if (root === CHECKOUT || root === UNKNOWN) return false
  // An image's folders are often links to each other, as /bin is to /usr/bin.
  if (root === rootOf(call.place)) return kind === 'chmod' && name === nameOf(call.place)
  // The two paths start in different folders, either of which may be inside the other.
  if (kind !== 'chmod') return root !== '' && root !== HOME && name === nameOf(call.place)
  if (SYSTEM_FOLDER.test(pattern) || pattern.startsWith(`${HOME}/.`)) {
    return name === nameOf(call.place) && rootOf(call.place) !== CHECKOUT
  }
  return pattern === root || call.place.split('/').some(part => matches(name, part))
}

function unmet(call: JobCall, changes: Change[]): Need[] {
  const kinds = changes.filter(change => reaches(change, call)).map(({kind}) => kind)
  return call.needs.filter(need =>
    kinds.every(kind => kind === (need === 'bit' ? 'edit' : 'chmod')),
  )
}

/** Whether any part of its path is known. */
function isPlain(effect: Change | Start): effect is Change {
  return effect.kind !== 'start' && /[^/\ue000]/.test(effect.pattern)
}

function isPlainChmod(effect: Change | Start): effect is Change {
  return effect.kind === 'chmod' && isPlain(effect)
}

/** Whether a `chmod` in one of the jobs names the file, its copy or a folder above it. */
export function hasChmodFor(path: string, jobs: Job[]): boolean {
  return jobs.some(job => {
    const chmods = job.effects.filter(isPlainChmod)
    const places = chmods.length > 0 ? [inCheckout(path), ...job.placesOf(path)] : []
    return chmods.some(({pattern}) => places.some(place => contains(pattern, place)))
  })
}

/** What the jobs may need of a file. Here doubt counts as a need, so that removing it does not make a call new. */
export function possibleNeeds(path: string, jobs: Job[]): Need[] {
  return jobs.flatMap((job): Need[] => {
    const mayRunIt = [...job.programs].some(
      place => !isLiteral(place) && matches(place, inCheckout(path)),
    )
    if (mayRunIt) return ['bit', 'shebang', 'content']
    const calls = job.calls.filter(call => call.path === path).slice(0, MOST_CALLS)
    return calls.flatMap(call => unmet(call, job.effects.slice(call.since).filter(isPlain)))
  })
}
