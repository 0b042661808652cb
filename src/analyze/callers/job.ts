// What a reader makes of a caller: jobs, each with its calls and the commands that could affect them.
import {nameOf} from '../../util/paths'
import {mayBeCalled} from '../file-types/names'
import {spend} from './limits'
import {ACTION_CHECKOUT, CHECKOUT, inCheckout, isLiteral, matches, rootOf, UNKNOWN} from './places'

/** A file that runs scripts. */
export interface Caller {
  path: string
  text: string
  /** All files of the same commit. */
  tree: {
    has(path: string): boolean
    named(name: string): string[]
  }
}

/** It throws an `UnreadableError` on bad input, but not on empty text. */
export type Reader = (caller: Caller) => Job[]

export type TextFilter = (text: string) => boolean

/** Like a reader, but parses only the relevant commands. Of its jobs, only `programs` can be relied on. */
export type Skimmer = (caller: Caller, isRelevant: TextFilter) => Job[]

/** What a file must have for a call to work. `content` is a first line and endings that can run as they are. */
export type Need = 'bit' | 'shebang' | 'content'

/** A command that is the plain path of a tracked file. */
export interface Call {
  path: string
  caller: string
  line: number
  needs: Need[]
  /** It is a call only if the file is a shell script. */
  onlyIfShell?: boolean
}

/** A tracked file, as a job sees it. */
export interface Located {
  path: string
  /** Its absolute path on the machine that runs the job. */
  place: string
  /** How many of the job's effects came before the file was put there. */
  since: number
}

export interface JobCall extends Call, Located {
  /** How many of the job's effects come before the call. */
  until: number
}

/** Something that may be done to the files that match `pattern`. All kinds but `mention` reach into folders. */
export interface FileEffect {
  kind: 'chmod' | 'edit' | 'replace' | 'mention'
  pattern: string
}

/** A command, which may start tracked scripts or another caller's jobs. */
export interface Start {
  kind: 'start'
  command: string
  /** Its working folder and its arguments. */
  places: string[]
  /** The tracked scripts that it may run. */
  scripts: string[]
  /** Whether it is known to run on Linux or macOS, in a checkout of this repository. */
  isCertain: boolean
}

export type Effect = FileEffect | Start

interface StartOptions {
  /** The places of the files that the command may run, through an interpreter too. */
  runs?: string[]
  isCertain?: boolean
}

export interface JobOptions {
  /** The commands that start it, when they run in its folder or name it. */
  startedBy?: RegExp
  /** Its commands can run in any order, like a makefile's recipes. */
  isUnordered?: boolean
  /** It runs wherever it is used, like an action. If it is `public`, that may be in another repository. */
  reusable?: 'private' | 'public'
  /** It has its own copy of the files, like an image, so what it does to them reaches no other job. */
  isIsolated?: boolean
}

/** Commands that work on the same files: a job of a pipeline, an image, a makefile, a package or a script. */
export class Job {
  readonly calls: JobCall[] = []
  /** In the order in which the commands run. */
  readonly effects: Effect[] = []
  /** The place of every program that it runs by a path, even in an unknown folder. */
  readonly programs = new Set<string>()
  /** The names, without folders, of the files that it loads with `source` or `.`. */
  readonly sourcedNames = new Set<string>()
  /** Set by `git switch` and the like. The reader of an unordered job clears it for each rule or script. */
  isOnOtherCommit = false

  constructor(
    readonly caller: Caller,
    readonly options: JobOptions = {},
  ) {
    spend(200)
  }

  change(kind: FileEffect['kind'], patterns: string[]): void {
    for (const pattern of patterns) {
      this.effects.push({kind, pattern})
    }
  }

  /** For whatever the reader does not understand: no call after this is certain. */
  doubt(): this {
    this.change('replace', [UNKNOWN])
    return this
  }

  start(command: string, places: string[], options: StartOptions = {}): void {
    const {runs = [], isCertain = false} = options
    spend(100)

    const scripts = runs.flatMap(place => this.scriptsAt(place))
    this.effects.push({kind: 'start', command, places, scripts, isCertain})
  }

  /** The tracked scripts that its commands may run. */
  scripts(): string[] {
    const starts = this.effects.filter(effect => effect.kind === 'start')
    return starts.flatMap(start => start.scripts)
  }

  /** The tracked file that is certainly at a place. */
  locate(place: string): Located | undefined {
    const root = rootOf(place)
    if (root !== CHECKOUT && root !== ACTION_CHECKOUT) return undefined

    const path = place.slice(root.length + 1)
    if (!this.caller.tree.has(path)) return undefined
    return {path, place, since: 0}
  }

  /** Where the job may have a tracked file. */
  placesOf(path: string): string[] {
    return [inCheckout(path), `${ACTION_CHECKOUT}/${path}`]
  }

  /** The tracked scripts that may be at a place. */
  private scriptsAt(place: string): string[] {
    const file = this.locate(place)
    if (file) return isProgram(file.path) ? [file.path] : []
    if (rootOf(place) === CHECKOUT && isLiteral(place)) return []

    const name = nameOf(place)
    const sameName = this.caller.tree.named(name)
    spend(sameName.length * 10)
    if (sameName.length === 0 || !isProgram(name)) return []

    if (isLiteral(place)) return sameName
    return sameName.filter(path => matches(place, inCheckout(path)))
  }
}

/** Only the name counts, and not the folder. */
function isProgram(path: string): boolean {
  return mayBeCalled(path) || /\.(go|java|ps1)$/.test(path)
}

/** The names, without folders, of the programs that the jobs run by a path. */
export function programNamesIn(jobs: Job[]): Set<string> {
  return new Set(jobs.flatMap(({programs}) => [...programs].map(nameOf)))
}
