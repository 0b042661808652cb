// Decides what a call is certain to need. Doubt comes from its own job, from what that starts, and from what starts that.
import {posix} from 'node:path'
import {addTo} from '../../util/collections'
import {nameOf} from '../../util/paths'
import type {Call, Effect, FileEffect, Job, JobCall, Need, Start} from './job'
import {CHECKOUT, contains, HOME, inCheckout, isLiteral, matches, rootOf, UNKNOWN} from './places'

export interface CheckedCall extends Call {
  /** Whether a `chmod` may come before it. */
  hasChmod: boolean
}

/** A command that starts another job. */
interface Starter {
  job: Job
  start: Start
  /** Its position among the effects of `job`. */
  index: number
}

const SYSTEM_FOLDER = /^\/(tmp|dev|etc|s?bin|var\/(lib|log|run)|usr\/(local|s?bin|lib))(\/|$)/
const MAX_CALLS = 100

/** For each need, the kinds of effect that may meet it. */
const MAY_MEET: Record<Need, FileEffect['kind'][]> = {
  bit: ['chmod', 'replace', 'mention'],
  shebang: ['edit', 'replace', 'mention'],
  content: ['edit', 'replace', 'mention'],
}

/** The jobs of some callers, and which of them start which. */
export class JobGraph {
  private readonly startedJobs = new Map<Start, Job[]>()
  private readonly starters = new Map<Job, Starter[]>()

  /** Until `scripts` are given, they are taken to do nothing. After that, one that is missing may do anything. */
  constructor(
    private readonly jobs: Job[],
    private readonly scripts?: Map<string, Job>,
  ) {
    const startable = jobs.filter(job => job.options.startedBy)
    const scriptJobs = scripts?.values() ?? []

    for (const job of [...jobs, ...scriptJobs]) {
      for (const [index, effect] of job.effects.entries()) {
        if (effect.kind === 'start') this.link({job, start: effect, index}, startable)
      }
    }
  }

  /** Each call has only the needs that nothing may meet before it. */
  callsTo(path: string): CheckedCall[] {
    const byLine = new Map<string, CheckedCall>()

    for (const {job, call} of this.callsInThisTree(path).slice(0, MAX_CALLS)) {
      const checked = this.check(job, call)

      // Jobs that share a line make one call, with the most needs.
      const key = `${call.caller}:${call.line}`
      const earlier = byLine.get(key)
      if (!earlier || checked.needs.length > earlier.needs.length) byLine.set(key, checked)
    }

    return [...byLine.values()]
  }

  private link(starter: Starter, startable: Job[]): void {
    const targets = startable.filter(target => mayStart(starter, target))

    for (const path of starter.start.scripts) {
      const script = this.scripts?.get(path)
      if (script) targets.push(script)
    }

    for (const target of targets) {
      addTo(this.startedJobs, starter.start, target)
      addTo(this.starters, target, starter)
    }
  }

  private callsInThisTree(path: string): {job: Job; call: JobCall}[] {
    const found: {job: Job; call: JobCall}[] = []

    for (const job of this.jobs) {
      for (const call of job.calls) {
        if (call.path === path && this.runsInThisTree(job, call)) found.push({job, call})
      }
    }

    return found
  }

  private runsInThisTree(job: Job, call: JobCall): boolean {
    const {reusable, isIsolated} = job.options
    const starters = this.starters.get(job) ?? []

    // An action or a reusable workflow runs on the runner, and in the checkout, of the jobs that use it.
    if (reusable && starters.length > 0) return starters.some(({start}) => start.isCertain)

    // After `make -f sub/Makefile`, its paths are not relative to its own folder.
    if (!isIsolated && starters.some(starter => namesFromOtherFolder(starter, job))) return false

    return reusable !== 'public' || rootOf(call.place) !== CHECKOUT
  }

  private check(job: Job, call: JobCall): CheckedCall {
    const {path, caller, line, onlyIfShell} = call
    const effects = this.effectsBefore(job, call)
    const needs = unmetNeeds(call, effects)
    const hasChmod = effects.some(effect => effect.kind === 'chmod' && mayReach(effect, call))

    return {path, caller, line, needs, onlyIfShell, hasChmod}
  }

  /** All that may be done to files before the call. */
  private effectsBefore(callingJob: Job, call: JobCall): FileEffect[] {
    // A job that sets the executable bit after a call may be ready for that call to fail.
    const effects = callingJob.effects.slice(call.until).filter(isSpecificChmod)

    // The loop also visits the jobs that it adds.
    const effectCounts = this.jobsLeadingTo(callingJob, call)
    for (const [job, count] of effectCounts) {
      const from = job === callingJob ? call.since : 0
      const to = job.options.isUnordered ? Infinity : count

      for (const effect of job.effects.slice(from, to)) {
        if (effect.kind !== 'start') {
          if (!this.isVagueCopyInScript(job, effect)) effects.push(effect)
          continue
        }

        if (this.runsUnreadScript(effect, call)) effects.push({kind: 'replace', pattern: UNKNOWN})

        for (const started of this.startedJobs.get(effect) ?? []) {
          if (!effectCounts.has(started) && mayRepair(started, call)) {
            effectCounts.set(started, Infinity)
          }
        }
      }
    }

    return effects
  }

  /** The calling job and those that start it, each with how many of its effects come before the call. */
  private jobsLeadingTo(callingJob: Job, call: JobCall): Map<Job, number> {
    const effectCounts = new Map([[callingJob, call.until]])

    for (const started of effectCounts.keys()) {
      for (const {job, index} of this.starters.get(started) ?? []) {
        if (job === callingJob) continue

        const count = effectCounts.get(job) ?? 0
        effectCounts.set(job, Math.max(index, count))
      }
    }

    return effectCounts
  }

  /** A script's folder is not known, so a copy in it counts only if it names the file. */
  private isVagueCopyInScript(job: Job, {kind, pattern}: FileEffect): boolean {
    if (kind !== 'replace' || isLiteral(nameOf(pattern))) return false
    return this.scripts?.get(job.caller.path) === job
  }

  private runsUnreadScript(start: Start, call: JobCall): boolean {
    const {scripts} = this
    if (!scripts) return false
    return start.scripts.some(path => path !== call.path && !scripts.has(path))
  }
}

function mayStart({job, start}: Starter, target: Job): boolean {
  const {caller, options} = target
  if (caller === job.caller || (options.isIsolated && job.options.isIsolated)) return false
  if (!options.startedBy?.test(start.command)) return false

  // Which image a command builds is often in a file that is not read, such as compose.yml.
  if (options.isIsolated) return true

  const files = job.placesOf(caller.path)
  const filesAndFolders = files.flatMap(file => [file, posix.dirname(file)])
  return start.places.some(pattern => filesAndFolders.some(place => matches(pattern, place)))
}

function namesFromOtherFolder({job, start}: Starter, target: Job): boolean {
  const [workingFolder] = start.places
  const files = job.placesOf(target.caller.path)
  return files.some(file => start.places.includes(file) && posix.dirname(file) !== workingFolder)
}

/** An image changes only its own copy, and a script that cannot start cannot repair itself. */
function mayRepair(job: Job, call: JobCall): boolean {
  return !job.options.isIsolated && job.caller.path !== call.path
}

function mayReach(effect: FileEffect, call: JobCall): boolean {
  const {kind, pattern} = effect
  const covers = kind === 'mention' ? matches : contains
  if (covers(pattern, call.place) || covers(pattern, inCheckout(call.path))) return true

  const root = rootOf(pattern)
  if (root === CHECKOUT || root === UNKNOWN) return false

  const name = nameOf(pattern)
  const callRoot = rootOf(call.place)
  const hasSameName = name === nameOf(call.place)

  // An image's folders are often links to each other, as /bin is to /usr/bin.
  if (root === callRoot) return kind === 'chmod' && hasSameName

  // The two paths start in different folders, either of which may be inside the other.
  if (kind !== 'chmod') return root !== '' && root !== HOME && hasSameName

  const cannotHoldCheckout = SYSTEM_FOLDER.test(pattern) || pattern.startsWith(`${HOME}/.`)
  if (cannotHoldCheckout) return hasSameName && callRoot !== CHECKOUT

  if (pattern === root) return true
  return call.place.split('/').some(part => matches(name, part))
}

function unmetNeeds(call: JobCall, effects: FileEffect[]): Need[] {
  const reaching = effects.filter(effect => mayReach(effect, call))
  const mayBeMet = (need: Need): boolean => reaching.some(({kind}) => MAY_MEET[need].includes(kind))

  return call.needs.filter(need => !mayBeMet(need))
}

/** Whether it is done to files, and any part of their path is known. */
function isSpecific(effect: Effect): effect is FileEffect {
  return effect.kind !== 'start' && /[^/\ue000]/.test(effect.pattern)
}

function isSpecificChmod(effect: Effect): effect is FileEffect {
  return effect.kind === 'chmod' && isSpecific(effect)
}

/** Whether a `chmod` in one of the jobs names the file, its copy or a folder above it. */
export function hasChmodFor(path: string, jobs: Job[]): boolean {
  for (const job of jobs) {
    const chmods = job.effects.filter(isSpecificChmod)
    if (chmods.length === 0) continue

    const places = [inCheckout(path), ...job.placesOf(path)]
    for (const {pattern} of chmods) {
      if (places.some(place => contains(pattern, place))) return true
    }
  }

  return false
}

/** What the jobs may need of a file. An uncertain call in the base counts as pre-existing, so removing a doubt makes no call new. */
export function possibleNeeds(path: string, jobs: Job[]): Need[] {
  return jobs.flatMap(job => possibleNeedsOfJob(path, job))
}

function possibleNeedsOfJob(path: string, job: Job): Need[] {
  for (const program of job.programs) {
    const mayBeThisFile = !isLiteral(program) && matches(program, inCheckout(path))
    if (mayBeThisFile) return ['bit', 'shebang', 'content']
  }

  const calls = job.calls.filter(call => call.path === path)

  return calls.slice(0, MAX_CALLS).flatMap(call => {
    const effects = job.effects.slice(call.since).filter(isSpecific)
    return unmetNeeds(call, effects)
  })
}
