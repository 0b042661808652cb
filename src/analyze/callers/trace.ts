// What the commands of one caller do, in the paths of the machine that they run on.
import {nameOf} from '../../util/paths'
import {isSpecific, reaches, type Alteration} from './alterations'
import type {Call, Excuse, ParsedCaller, Tree, Use} from './call'
import {CALLER_LIMITS} from './limits'
import {isPlain, pathAt, placeOf, ROOT, UNKNOWN} from './places'

export interface Run {
  /** Without a slash, it is looked for on the `PATH`. */
  place: string
  line: number
  /** Whether it goes to the kernel with no shell to fall back on. */
  needsShebang?: boolean
  isForHire?: boolean
}

export type Effects = Omit<ParsedCaller, 'path' | 'kind' | 'text'>

export class Trace {
  /** Only those that are certain. */
  readonly runs: Run[] = []
  readonly alterations: Alteration[] = []
  readonly uses: Use[] = []
  /** Every place that may be run, through an interpreter too. */
  readonly started: string[] = []
  readonly commandNames = new Set<string>()
  private characters = 0

  spend(characters: number): void {
    this.characters += characters + 1
    if (this.characters > CALLER_LIMITS.shellCharacters) throw new RangeError('its scripts are too long')
  }

  /** For a caller that runs in a checkout of the tree. */
  inTree(caller: string, tree: Tree): Effects {
    const calls = this.runs.flatMap(({place, line, isForHire}): Call[] => {
      const target = pathAt(place)
      return target && tree.has(target) ? [{target, caller, line, needs: ['bit'], isForHire}] : []
    })
    const helpers = [...new Set(this.started)].flatMap(place =>
      tree.named(nameOf(place)).filter(path => !isPlain(place) || pathAt(place) === path),
    )
    const {uses, commandNames} = this
    return {calls, excuses: this.alterations.map(excuseInTree), uses, helpers, commandNames}
  }
}

function excuseInTree(alteration: Alteration): Excuse {
  const {pattern, gives, isChmod} = alteration
  if (pattern.startsWith(ROOT) || pattern.startsWith(UNKNOWN) || !isChmod)
    return {
      gives,
      isFirm: isChmod && isSpecific(alteration),
      covers: path => reaches(alteration, placeOf(path)),
    }
  // Any folder of an absolute path may be the checkout, as `/src` is when it is mounted there.
  const parts = pattern.split('/')
  const folders = parts.map((_, at) => parts.slice(0, at + 1).join('/')).slice(1)
  const mounts = /^\/(tmp|dev|etc|var|s?bin|usr\/(local|s?bin|lib))(\/|$)/.test(pattern) ? [] : folders
  return {gives, isFirm: false, covers: path => mounts.some(mount => reaches(alteration, `${mount}/${path}`))}
}
