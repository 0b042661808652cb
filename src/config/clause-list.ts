// A policy file's clauses, indexed so that a path meets only the few that could match it.
import {addTo} from '../util/collections'
import {folderOf, nameOf, parentOf} from '../util/paths'
import type {Clause} from './clauses'
import {wordOf, type Route} from './glob/match'

interface Candidate<Says> {
  route: Route
  clause: Clause<Says>
}

type Index<Says> = Map<string, Candidate<Says>[]>

/** What a path's word alone settles, and what it leaves to test. */
interface Prospect<Says> {
  sure: readonly Clause<Says>[]
  unsure: Candidate<Says>[]
}

export class ClauseList<Says> {
  private readonly indexes: {word?: Index<Says>; name?: Index<Says>; folder?: Index<Says>} = {}
  private readonly ofAnyPath: Prospect<Says>
  private readonly ofWord = new Map<string, Prospect<Says>>()
  private last: {folder: string; candidates: Candidate<Says>[]} = {folder: '', candidates: []}

  constructor(readonly all: Clause<Says>[]) {
    const unkeyed: Candidate<Says>[] = []
    for (const clause of all) {
      for (const route of clause.matcher) {
        if (route.key) addTo((this.indexes[route.key[0]] ??= new Map()), route.key[1], {route, clause})
        else unkeyed.push({route, clause})
      }
    }
    this.ofAnyPath = prospectOf(unkeyed, [])
  }

  /** In the order of the file. `path` is relative to the file's folder. */
  matching(path: string): readonly Clause<Says>[] {
    const {word, name, folder} = this.indexes
    const own = word && this.prospectFor(wordOf(path), word)
    let matched = passing(this.ofAnyPath.unsure, path, undefined)
    if (own) matched = passing(own.unsure, path, matched)
    if (name) matched = passing(name.get(nameOf(path)), path, matched)
    if (folder) matched = passing(this.candidatesIn(folderOf(path), folder), path, matched)
    const {sure} = own ?? this.ofAnyPath
    return matched ? inFileOrder(matched.concat(sure)) : sure
  }

  private prospectFor(word: string, index: Index<Says>): Prospect<Says> | undefined {
    const known = this.ofWord.get(word)
    if (known || !index.has(word)) return known
    return this.ofWord.set(word, prospectOf(index.get(word)!, this.ofAnyPath.sure)).get(word)
  }

  /** Paths come in order, so the folder is mostly the last one. */
  private candidatesIn(folder: string, index: Index<Says>): Candidate<Says>[] {
    if (folder !== this.last.folder) {
      let candidates: Candidate<Says>[] = []
      for (let above = folder; above; above = parentOf(above))
        candidates = candidates.concat(index.get(above) ?? [])
      this.last = {folder, candidates}
    }
    return this.last.candidates
  }
}

function prospectOf<Says>(candidates: Candidate<Says>[], inherited: readonly Clause<Says>[]): Prospect<Says> {
  const sure = candidates.flatMap(({route, clause}) => (route.isKeyEnough ? [clause] : []))
  return {
    sure: inFileOrder(sure.concat(inherited)),
    unsure: candidates.filter(({route}) => !route.isKeyEnough),
  }
}

/** Adds to `matched`, which stays absent for most paths. */
function passing<Says>(
  candidates: Candidate<Says>[] | undefined,
  path: string,
  matched: Clause<Says>[] | undefined,
): Clause<Says>[] | undefined {
  if (candidates)
    for (const {route, clause} of candidates) if (route.matches(path)) (matched ??= []).push(clause)
  return matched
}

function inFileOrder<Says>(clauses: Clause<Says>[]): Clause<Says>[] {
  return [...new Set(clauses)].sort((left, right) => left.id - right.id)
}
