// Reads what the files around some files did before the change: a bounded sample, in two reads at most.
import {EMPTY, PLAIN_LF} from '../../analyze/content/fast-path'
import type {ContentInfo} from '../../analyze/content/scanner'
import {isVendored} from '../../analyze/file-types/protected'
import {ATTRIBUTES, EDITORCONFIG} from '../../config/policy-file'
import {quickScanAll, type Entry, type Snapshot, type Source} from '../../git/snapshots/source'
import {groupBy} from '../../util/collections'
import {isRegular} from '../../util/content'
import {byPath, extensionOf, firstNotBefore, folderOf, nameOf, parentOf} from '../../util/paths'
import {isAssumedInChange, judge, otherViews} from '../adjustments'
import {needsCrlfConvention} from '../expected-ending'
import {isJudgedAsChange, type Baseline, type Convention, type FileContext} from '../file-context'
import {isAboutMode} from '../finding'
import {hasProblem, replaced} from '../scan'
import {earlierAsNew, withBaseline} from './baseline'
import {
  bitPoll,
  conventionOf,
  crlfPoll,
  FEWEST_NEIGHBOURS,
  speaksForOtherTypes,
  type Poll,
} from './conventions'

interface Question {
  file: FileContext
  poll: Poll
}

/** The neighbours that are asked in one folder: first the file's own, then all beneath it, then each above. */
interface Circle {
  folder: string
  sample: Entry[]
  isWhole: boolean
  /** Whether they are text files of any type. These come last, for a file with too few of its own. */
  isBorrowed: boolean
}

const SAMPLE_SIZE = 16

/** Habits are read from the base, so that a branch cannot vouch for itself. */
export async function withConventions(files: FileContext[], {bases, change}: Source): Promise<FileContext[]> {
  if (!change) return files
  const questions = files.flatMap(file =>
    isJudgedAsChange(file.baseline) ? pollsFor(file).map(poll => ({file, poll})) : [],
  )
  const answers = new Map<FileContext, Partial<Baseline>>()
  for (const [at, convention] of (await readConventions(questions, bases.at(-1)!.snapshot)).entries()) {
    const {file, poll} = questions[at]!
    answers.set(file, {...answers.get(file), [poll.answers]: convention})
  }
  return replaced(files, [...answers.keys()], file => withBaseline(file, answers.get(file)!))
}

function pollsFor(file: FileContext): Poll[] {
  const views = hasProblem(file) ? [file, ...otherViews(file), earlierAsNew(file) ?? file] : [file]
  const isBitInQuestion = judge(file).some(
    finding => isAboutMode(finding) && isAssumedInChange(finding, file),
  )
  return [
    ...(views.some(needsCrlfConvention) ? [crlfPoll(file)] : []),
    ...(isBitInQuestion ? [bitPoll(file)] : []),
  ]
}

/** In the order of the questions. */
async function readConventions(questions: Question[], base: Snapshot): Promise<(Convention | undefined)[]> {
  if (questions.length === 0) return []
  const neighbourhood = new Neighbourhood(base)
  const info = new Map<string | undefined, ContentInfo>()
  const conventions = new Array<Convention | undefined>(questions.length)
  await neighbourhood.open(questions.map(({file}) => folderOf(file.path)))

  // The nearest circle that is large enough mostly has the answer. If too few in it have a say, all are read.
  for (const isLastRead of [false, true]) {
    const open = [...questions.keys()].filter(at => !conventions[at])
    const circles: Circle[][] = []
    for (const at of open) circles.push(await neighbourhood.circlesOf(questions[at]!, isLastRead))
    const wanted = open.flatMap((at, place) =>
      questions[at]!.poll.needsContent ? circles[place]!.flatMap(({sample}) => sample) : [],
    )
    const unread = [...new Map(wanted.map(entry => [entry.id, entry])).values()].filter(
      ({id}) => !info.has(id),
    )
    for (const [at, read] of (await quickScanAll(base, unread)).entries()) info.set(unread[at]!.id, read)
    open.forEach(
      (at, place) => (conventions[at] = countVotes(questions[at]!, circles[place]!, info, isLastRead)),
    )
  }
  return conventions
}

function countVotes(
  {file, poll}: Question,
  circles: Circle[],
  info: Map<string | undefined, ContentInfo>,
  areAll: boolean,
): Convention | undefined {
  const [own, borrowed] = [new Map<string, boolean>(), new Map<string, boolean>()]
  for (const {folder, sample, isWhole, isBorrowed} of circles) {
    const votes = isBorrowed ? borrowed : own
    for (const neighbour of sample) {
      const read = info.get(neighbour.id) ?? EMPTY
      const vote =
        !isBorrowed || speaksForOtherTypes(poll, neighbour, read) ? poll.vote(neighbour, read) : undefined
      if (vote !== undefined) votes.set(neighbour.path, vote)
    }
    if (votes.size >= FEWEST_NEIGHBOURS)
      return conventionOf(
        [...votes.values()],
        poll,
        isBorrowed ? undefined : file.extension,
        folder,
        !isWhole,
      )
  }
  const isEnough = areAll && poll.isUnderLine && borrowed.size > 0
  return isEnough ? conventionOf([...borrowed.values()], poll, undefined, '', false) : undefined
}

class Neighbourhood {
  private readonly sortings = new Map<Poll['isUnderLine'] | Poll['answers'], Sorting[]>()
  private children = new Map<string, Entry[]>()
  private all: Entry[] | undefined

  constructor(private readonly base: Snapshot) {}

  async open(folders: string[]): Promise<void> {
    this.children = await this.base.children([...new Set(folders)])
  }

  /** The whole tree is listed only if a file's own folder has too few. */
  async circlesOf({file: {path, baseline}, poll}: Question, wantsAll: boolean): Promise<Circle[]> {
    const circles: Circle[] = []
    for (const [rank, sorting] of this.sortingsFor(poll).entries()) {
      const isEnough = (folder: string, entries: Entry[], start: number, end: number): boolean => {
        const size = Math.min(SAMPLE_SIZE, end - start)
        const sample = Array.from(
          {length: size},
          (_, at) => entries[start + Math.floor((at * (end - start)) / size)]!,
        ).filter(entry => entry.path !== baseline?.was?.path)
        circles.push({folder, sample, isWhole: size === end - start, isBorrowed: rank > 0})
        return !wantsAll && sample.length >= FEWEST_NEIGHBOURS
      }
      const beside = sorting.like(path, this.children.get(folderOf(path))!)
      if (isEnough(folderOf(path), beside, 0, beside.length)) return circles
      const alike = sorting.like(path, (this.all ??= (await this.base.list()).toSorted(byPath)))
      for (let folder = folderOf(path); ; folder = parentOf(folder)) {
        // The character after `/` is `0`.
        const end = folder ? firstNotBefore(alike, `${folder.slice(0, -1)}0`) : alike.length
        if (isEnough(folder, alike, firstNotBefore(alike, folder), end)) return circles
        if (folder === '') break
      }
    }
    return circles
  }

  /** The file's own type comes first. */
  private sortingsFor(poll: Poll): Sorting[] {
    const {answers, isUnderLine} = poll
    const key = isUnderLine ?? answers
    if (!this.sortings.has(key)) {
      const byType = new Sorting({typeKeyOf: extensionOf, isUnderLine})
      const asText = new Sorting({admits: entry => speaksForOtherTypes(poll, entry, PLAIN_LF), isUnderLine})
      this.sortings.set(key, answers === 'crlfConvention' ? [byType, asText] : [byType])
    }
    return this.sortings.get(key)!
  }
}

// Picks from a listing the files that are like a given one. Each listing is grouped once, however many files ask.

interface Likeness {
  typeKeyOf?: (path: string) => string
  admits?: (entry: Entry) => boolean
  /** Its answer holds only for paths whose policy files are those of the file that asks, since no others were read. */
  isUnderLine?: (path: string) => boolean
}

export class Sorting {
  private readonly finders = new Map<Entry[], (path: string) => Entry[]>()

  constructor(private readonly likeness: Likeness) {}

  like(path: string, listing: Entry[]): Entry[] {
    if (!this.finders.has(listing)) this.finders.set(listing, this.finderIn(listing))
    return this.finders.get(listing)!(path)
  }

  private finderIn(listing: Entry[]): (path: string) => Entry[] {
    const {typeKeyOf, admits, isUnderLine} = this.likeness
    const ruled = new Set(isUnderLine && listing.filter(setsEndings).map(({path}) => folderOf(path)))
    // Vendored files have the habits of another project.
    const sortOf = (path: string): string =>
      [isVendored(path), nearestAmong(ruled, path), typeKeyOf?.(path)].join('\0')
    const groups = groupBy(
      listing.filter(
        entry => isRegular(entry.mode) && (admits?.(entry) ?? true) && (isUnderLine?.(entry.path) ?? true),
      ),
      ({path}) => sortOf(path),
    )
    return path => groups.get(sortOf(path)) ?? []
  }
}

function setsEndings({path}: Entry): boolean {
  return [ATTRIBUTES, EDITORCONFIG].includes(nameOf(path))
}

function nearestAmong(folders: Set<string>, path: string): string {
  let folder = folders.size > 0 ? folderOf(path) : ''
  while (folder !== '' && !folders.has(folder)) folder = parentOf(folder)
  return folder
}
