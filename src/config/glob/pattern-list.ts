// Finds the patterns of a policy file that match a path.
import {addTo} from '../../util/collections'
import {folderOf, nameOf, parentOf, suffixOf} from '../../util/paths'
import type {IndexKey, Matcher} from './match'

/** A pattern, and what it sets for the paths that it matches. */
export interface PatternRule<Value> {
  matcher: Matcher
  value: Value
}

/** One alternative of a rule's pattern. */
interface Candidate<Value> {
  matches(path: string): boolean
  ruleIndex: number
  value: Value
}

/** The patterns of a policy file, indexed so that each path is tested against only the few that could match it. */
export class PatternList<Value> {
  private readonly indexes: Record<IndexKey['kind'], Map<string, Candidate<Value>[]>> = {
    suffix: new Map(),
    name: new Map(),
    folder: new Map(),
  }
  private readonly unindexed: Candidate<Value>[] = []

  constructor(readonly rules: PatternRule<Value>[]) {
    for (const [ruleIndex, {matcher, value}] of rules.entries()) {
      for (const {key, matches} of matcher) {
        const candidate = {matches, ruleIndex, value}
        if (key) addTo(this.indexes[key.kind], key.text, candidate)
        else this.unindexed.push(candidate)
      }
    }
  }

  /** The values of the rules that match, in file order. `path` is relative to the policy file's folder. */
  matching(path: string): Value[] {
    const {suffix, name, folder} = this.indexes
    const matched: Candidate<Value>[] = []

    addMatches(matched, this.unindexed, path)
    if (suffix.size > 0) {
      addMatches(matched, suffix.get(suffixOf(path)), path)
    }
    if (name.size > 0) {
      addMatches(matched, name.get(nameOf(path)), path)
    }
    if (folder.size > 0) {
      for (let above = folderOf(path); above !== ''; above = parentOf(above)) {
        addMatches(matched, folder.get(above), path)
      }
    }
    return valuesInFileOrder(matched)
  }
}

function addMatches<Value>(
  matched: Candidate<Value>[],
  candidates: Candidate<Value>[] | undefined,
  path: string,
): void {
  if (!candidates) return

  for (const candidate of candidates) {
    const isRuleMatched = matched.at(-1)?.ruleIndex === candidate.ruleIndex
    if (!isRuleMatched && candidate.matches(path)) matched.push(candidate)
  }
}

/** A rule counts once, even if several of its alternatives matched. */
function valuesInFileOrder<Value>(matched: Candidate<Value>[]): Value[] {
  const values: Value[] = []
  let previousIndex = -1
  for (const {ruleIndex, value} of matched) {
    // Sorting is slow, and seldom needed: most policy files put their widest patterns first.
    if (ruleIndex < previousIndex) return valuesInFileOrder(matched.sort(byRuleIndex))
    if (ruleIndex !== previousIndex) values.push(value)
    previousIndex = ruleIndex
  }
  return values
}

function byRuleIndex(left: Candidate<unknown>, right: Candidate<unknown>): number {
  return left.ruleIndex - right.ruleIndex
}
