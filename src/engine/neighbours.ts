// Reads what the files around some files did before the change: a bounded sample, in two reads at most.
import {groupBy} from '../base/collections'
import {isRegular} from '../base/content'
import {byPath, extensionOf, firstNotBefore, folderOf, parentOf} from '../base/paths'
import {needsCrlfHabit} from '../judge/ending'
import {bitPoll, CRLF_POLL, FEWEST_NEIGHBOURS, habitOf, type Poll} from '../judge/habit'
import {judge, otherViews} from '../judge/judge'
import {isAboutBit, isAssumedInChange} from '../judge/weigh'
import {isJudgedAsChange, type Evidence, type Habit, type Past} from '../model/evidence'
import {isVendored} from '../kinds/dependents'
import {EMPTY} from '../scan/glance'
import type {Facts} from '../scan/scanner'
import {glanceAt, type Entry, type Snapshot, type Source} from '../source/source'
import {hasFault, replaced} from './complete'
import {earlierAsNew, withPast} from './past'

interface Question {
  file: Evidence
  poll: Poll
}

/** The neighbours that are asked in one folder: first the file's own, then all beneath it, then each above. */
interface Circle {
  folder: string
  sample: Entry[]
  isWhole: boolean
}

const SAMPLE_SIZE = 16

/** Habits are read from the base, so that a branch cannot vouch for itself. */
export async function withHabits(files: Evidence[], {starts, change}: Source): Promise<Evidence[]> {
  if (!change) return files
  const questions = files.flatMap(file =>
    isJudgedAsChange(file.past) ? pollsFor(file).map(poll => ({file, poll})) : [],
  )
  const answers = new Map<Evidence, Partial<Past>>()
  for (const [at, habit] of (await readHabits(questions, starts.at(-1)!.snapshot)).entries()) {
    const {file, poll} = questions[at]!
    answers.set(file, {...answers.get(file), [poll === CRLF_POLL ? 'crlfHabit' : 'bitHabit']: habit})
  }
  return replaced(files, [...answers.keys()], file => withPast(file, answers.get(file)!))
}

function pollsFor(file: Evidence): Poll[] {
  const views = hasFault(file) ? [file, ...otherViews(file), earlierAsNew(file) ?? file] : [file]
  const isBitInQuestion = judge(file).some(finding => isAboutBit(finding) && isAssumedInChange(finding, file))
  return [...(views.some(needsCrlfHabit) ? [CRLF_POLL] : []), ...(isBitInQuestion ? [bitPoll(file)] : [])]
}

/** In the order of the questions. */
async function readHabits(questions: Question[], base: Snapshot): Promise<(Habit | undefined)[]> {
  if (questions.length === 0) return []
  const neighbourhood = new Neighbourhood(base)
  const facts = new Map<string | undefined, Facts>()
  const habits = new Array<Habit | undefined>(questions.length)
  await neighbourhood.open(questions.map(({file}) => folderOf(file.path)))

  // The nearest circle that is large enough mostly has the answer. If too few in it have a say, all are read.
  for (const isLastRead of [false, true]) {
    const open = [...questions.keys()].filter(at => !habits[at])
    const circles: Circle[][] = []
    for (const at of open) circles.push(await neighbourhood.circlesOf(questions[at]!.file, isLastRead))
    const wanted = open.flatMap((at, place) =>
      questions[at]!.poll.needsContent ? circles[place]!.flatMap(({sample}) => sample) : [],
    )
    const unread = [...new Map(wanted.map(entry => [entry.id, entry])).values()].filter(
      ({id}) => !facts.has(id),
    )
    for (const [at, read] of (await glanceAt(base, unread)).entries()) facts.set(unread[at]!.id, read)
    open.forEach((at, place) => (habits[at] = countVotes(questions[at]!, circles[place]!, facts)))
  }
  return habits
}

function countVotes(
  {file, poll}: Question,
  circles: Circle[],
  facts: Map<string | undefined, Facts>,
): Habit | undefined {
  const votes = new Map<string, boolean>()
  for (const {folder, sample, isWhole} of circles) {
    for (const neighbour of sample) {
      const vote = poll.vote(neighbour, facts.get(neighbour.id) ?? EMPTY)
      if (vote !== undefined) votes.set(neighbour.path, vote)
    }
    if (votes.size >= FEWEST_NEIGHBOURS)
      return habitOf([...votes.values()], poll, file.extension, folder, !isWhole)
  }
  return undefined
}

class Neighbourhood {
  private children = new Map<string, Map<string, Entry[]>>()
  private all: Map<string, Entry[]> | undefined

  constructor(private readonly base: Snapshot) {}

  async open(folders: string[]): Promise<void> {
    const children = await this.base.children([...new Set(folders)])
    this.children = new Map(Array.from(children, ([folder, entries]) => [folder, bySort(entries)]))
  }

  /** The whole tree is listed only if a file's own folder has too few. */
  async circlesOf({path, past}: Evidence, wantsAll: boolean): Promise<Circle[]> {
    const circle = (folder: string, entries: Entry[], start: number, end: number): Circle => {
      const size = Math.min(SAMPLE_SIZE, end - start)
      const spread = Array.from(
        {length: size},
        (_, at) => entries[start + Math.floor((at * (end - start)) / size)]!,
      )
      return {
        folder,
        sample: spread.filter(entry => entry.path !== past?.was?.path),
        isWhole: size === end - start,
      }
    }
    const own = this.children.get(folderOf(path))!.get(sortOf(path)) ?? []
    const circles = [circle(folderOf(path), own, 0, own.length)]
    for (
      let folder = folderOf(path);
      wantsAll || circles.at(-1)!.sample.length < FEWEST_NEIGHBOURS;
      folder = parentOf(folder)
    ) {
      this.all ??= bySort((await this.base.list()).toSorted(byPath))
      const alike = this.all.get(sortOf(path)) ?? []
      // The character after `/` is `0`.
      const end = folder ? firstNotBefore(alike, `${folder.slice(0, -1)}0`) : alike.length
      circles.push(circle(folder, alike, firstNotBefore(alike, folder), end))
      if (folder === '') break
    }
    return circles
  }
}

/** Vendored files have the habits of another project. */
function sortOf(path: string): string {
  return `${isVendored(path) ? '/' : ''}${extensionOf(path)}`
}

function bySort(entries: Entry[]): Map<string, Entry[]> {
  return groupBy(
    entries.filter(({mode}) => isRegular(mode)),
    ({path}) => sortOf(path),
  )
}
