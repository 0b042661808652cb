// A policy file's clauses, indexed so that a path meets only the few that could match it.
import {addTo} from '../../util/collections'
import {folderOf, nameOf, parentOf} from '../../util/paths'
import type {PatternRule} from '../policy-file'
import {wordOf, type Route} from './match'

interface Candidate<Value> {
  route: Route
  clause: PatternRule<Value>
}

type Index<Value> = Map<string, Candidate<Value>[]>

/** What a path's word alone settles, and what it leaves to test. */
interface Prospect<Value> {
  sure: readonly PatternRule<Value>[]
  unsure: Candidate<Value>[]
}

export class PatternList<Value> {
  private readonly indexes: {word?: Index<Value>; name?: Index<Value>; folder?: Index<Value>} = {}
  private readonly ofAnyPath: Prospect<Value>
  private readonly ofWord = new Map<string, Prospect<Value>>()
  private last: {folder: string; candidates: Candidate<Value>[]} = {folder: '', candidates: []}

  constructor(readonly all: PatternRule<Value>[]) {
    const unkeyed: Candidate<Value>[] = []
    for (const clause of all) {
      for (const route of clause.matcher) {
        if (route.key) addTo((this.indexes[route.key[0]] ??= new Map()), route.key[1], {route, clause})
        else unkeyed.push({route, clause})
      }
    }
    this.ofAnyPath = prospectOf(unkeyed, [])
  }

  /** In the order of the file. `path` is relative to the file's folder. */
  matching(path: string): readonly PatternRule<Value>[] {
    const {word, name, folder} = this.indexes
    const own = word && this.prospectFor(wordOf(path), word)
    let matched = passing(this.ofAnyPath.unsure, path, undefined)
    if (own) matched = passing(own.unsure, path, matched)
    if (name) matched = passing(name.get(nameOf(path)), path, matched)
    if (folder) matched = passing(this.candidatesIn(folderOf(path), folder), path, matched)
    const {sure} = own ?? this.ofAnyPath
    return matched ? inFileOrder(matched.concat(sure)) : sure
  }

  private prospectFor(word: string, index: Index<Value>): Prospect<Value> | undefined {
    const known = this.ofWord.get(word)
    if (known || !index.has(word)) return known
    return this.ofWord.set(word, prospectOf(index.get(word)!, this.ofAnyPath.sure)).get(word)
  }

  /** Paths come in order, so the folder is mostly the last one. */
  private candidatesIn(folder: string, index: Index<Value>): Candidate<Value>[] {
    if (folder !== this.last.folder) {
      let candidates: Candidate<Value>[] = []
      for (let above = folder; above; above = parentOf(above))
        candidates = candidates.concat(index.get(above) ?? [])
      this.last = {folder, candidates}
    }
    return this.last.candidates
  }
}

function prospectOf<Value>(
  candidates: Candidate<Value>[],
  inherited: readonly PatternRule<Value>[],
): Prospect<Value> {
  const sure = candidates.flatMap(({route, clause}) => (route.isKeyEnough ? [clause] : []))
  return {
    sure: inFileOrder(sure.concat(inherited)),
    unsure: candidates.filter(({route}) => !route.isKeyEnough),
  }
}

/** Adds to `matched`, which stays absent for most paths. */
function passing<Value>(
  candidates: Candidate<Value>[] | undefined,
  path: string,
  matched: PatternRule<Value>[] | undefined,
): PatternRule<Value>[] | undefined {
  if (candidates)
    for (const {route, clause} of candidates) if (route.matches(path)) (matched ??= []).push(clause)
  return matched
}

function inFileOrder<Value>(rules: PatternRule<Value>[]): PatternRule<Value>[] {
  return [...new Set(rules)].sort((left, right) => left.id - right.id)
}
