// The patterns of a policy file, indexed so that each path is tested against only the few that could match it.
import {addTo} from '../../util/collections'
import {folderOf, nameOf, parentOf} from '../../util/paths'
import {suffixOf, type Alternative, type Matcher} from './match'

/** A pattern, and what it sets for the paths that it matches. */
export interface PatternRule<Value> {
  matcher: Matcher
  value: Value
}

interface Candidate {
  alternative: Alternative
  /** The index of its rule. */
  position: number
}

export class PatternList<Value> {
  private readonly indexes = {
    suffix: new Map<string, Candidate[]>(),
    name: new Map<string, Candidate[]>(),
    folder: new Map<string, Candidate[]>(),
  }
  private readonly unindexed: Candidate[] = []

  constructor(readonly all: PatternRule<Value>[]) {
    for (const [position, {matcher}] of all.entries()) {
      for (const alternative of matcher) {
        const {key} = alternative
        if (key) addTo(this.indexes[key[0]], key[1], {alternative, position})
        else this.unindexed.push({alternative, position})
      }
    }
  }

  /** Returns the rules that match, in file order. `path` is relative to the policy file's folder. */
  matching(path: string): PatternRule<Value>[] {
    const {suffix, name, folder} = this.indexes
    const matched: number[] = []
    const test = (candidates: Candidate[] | undefined): void =>
      candidates?.forEach(({alternative, position}) => {
        if (matched.at(-1) !== position && alternative.matches(path)) matched.push(position)
      })
    test(this.unindexed)
    if (suffix.size > 0) test(suffix.get(suffixOf(path)))
    if (name.size > 0) test(name.get(nameOf(path)))
    if (folder.size > 0)
      for (let above = folderOf(path); above; above = parentOf(above)) test(folder.get(above))
    return matched
      .sort((left, right) => left - right)
      .filter((position, at) => position !== matched[at - 1])
      .map(position => this.all[position]!)
  }
}
