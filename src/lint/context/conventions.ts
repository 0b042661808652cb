// Finds out whether a file's neighbours at the base have CRLF, or the executable bit. It reads a bounded sample, in two
// reads at most, since each read is a fetch in the action.
import {commonest} from '../../analyze/content/endings'
import {EMPTY, PLAIN_LF} from '../../analyze/content/fast-path'
import type {ContentInfo} from '../../analyze/content/scanner'
import {fileTypeOf} from '../../analyze/file-types/file-type'
import {hasSpecialName} from '../../analyze/file-types/formats'
import {isNeverRun, mayBePatch, VISUAL_STUDIO_EXTENSIONS} from '../../analyze/file-types/names'
import {isVendored} from '../../analyze/file-types/protected'
import {ATTRIBUTES, EDITORCONFIG} from '../../config/policy-file'
import {quickScanAll, type Entry, type Snapshot, type Source} from '../../git/snapshots/source'
import {groupBy} from '../../util/collections'
import {isRegular} from '../../util/content'
import {byPath, extensionOf, firstNotBefore, folderOf, nameOf, parentOf} from '../../util/paths'
import {code} from '../../util/text'
import {newProblems} from '../adjustments'
import {needsCrlfConvention} from '../expected-ending'
import {hasProblem, isJudgedAsChange, type Baseline, type Convention, type FileContext} from '../file-context'
import {isAboutMode} from '../finding'
import {comparedWith, updated} from '../run-rules'
import {earlierAsNew, withBaseline} from './baseline'

const FEWEST_NEIGHBOURS = 3

/** What to count among the neighbours that have the file's extension. */
interface Survey {
  answers: 'crlfConvention' | 'modeConvention'
  noun: 'files' | 'scripts'
  needsContent: boolean
  /** Limits it to the files under one `end_of_line = crlf`. One of those is enough to show how git stores them. */
  isUnderLine?: (path: string) => boolean
  /** Whether the neighbour has CRLF, or the executable bit. Nothing if it does not count. */
  vote(neighbour: Pick<FileContext, 'path' | 'mode'>, info: ContentInfo): boolean | undefined
}

interface Question {
  file: FileContext
  survey: Survey
}

/** Samples go from near to far: the file's own folder, then all beneath it, then each folder above. */
interface Sample {
  folder: string
  entries: Entry[]
  isWhole: boolean
  /** Whether they are text files of any type. These come last, for a file with too few of its own. */
  isBorrowed: boolean
}

type Votes = Map<string, {neighbour: Entry; has: boolean}>

const SAMPLE_SIZE = 16

/** Conventions are read from the base, so that a branch cannot set them for its own files. */
export async function withConventions(files: FileContext[], {bases, change}: Source): Promise<FileContext[]> {
  if (!change) return files
  const questions = files.flatMap(file =>
    isJudgedAsChange(file.baseline) ? surveysFor(file).map(survey => ({file, survey})) : [],
  )
  const answers = new Map<FileContext, Partial<Baseline>>()
  for (const [at, convention] of (await readConventions(questions, bases.at(-1)!.snapshot)).entries()) {
    const {file, survey} = questions[at]!
    answers.set(file, {...answers.get(file), [survey.answers]: convention})
  }
  return updated(files, [...answers.keys()], file => withBaseline(file, answers.get(file)!))
}

function surveysFor(file: FileContext): Survey[] {
  const atOtherBases = hasProblem(file) ? file.baseline!.others.map(other => comparedWith(other, file)) : []
  const views = [file, ...atOtherBases, (hasProblem(file) && earlierAsNew(file)) || file]
  const hidesEdit = file.conversion?.to === 'lf' && file.problems.some(({subject}) => subject === 'diff')
  const hasModeProblem = newProblems(file).some(
    problem => isAboutMode(problem) && problem.basis === 'inferred',
  )
  return [
    ...(views.some(needsCrlfConvention) || hidesEdit ? [endingSurvey(file)] : []),
    ...(hasModeProblem ? [modeSurvey(file)] : []),
  ]
}

function endingSurvey({baseline}: FileContext): Survey {
  return {
    answers: 'crlfConvention',
    noun: 'files',
    needsContent: true,
    isUnderLine: baseline!.sharesCrlfLine,
    vote(_, {endings, wideEncoding, signature}) {
      const ending = wideEncoding || signature === 'lfs-pointer' ? undefined : commonest(endings)
      return ending && ending === 'crlf'
    },
  }
}

/** Whether its ending says something about this repository, unlike that of a shell script or a batch file. */
function showsRepositoryEnding(
  survey: Survey,
  {path, mode}: Pick<FileContext, 'path' | 'mode'>,
  info: ContentInfo,
): boolean {
  const {kind, extension} = fileTypeOf(path, mode, info)
  // The fast path does not read enough of these to tell their type.
  if (hasSpecialName(path, extension) || mayBePatch(path, extension)) return false
  // Visual Studio always writes CRLF, so its files only show whether git converts them.
  return kind === 'text' && (survey.isUnderLine !== undefined || !VISUAL_STUDIO_EXTENSIONS.has(extension))
}

/** Scripts are compared with scripts, and other files with other files, where the extension has both. */
function modeSurvey({path, extension, shebang, mode}: FileContext): Survey {
  const needsContent = shebang !== undefined || (mode === 'executable' && !isNeverRun(path, extension))
  return {
    answers: 'modeConvention',
    noun: shebang ? 'scripts' : 'files',
    needsContent,
    vote(neighbour, info) {
      const isAlike = !needsContent || !fileTypeOf(neighbour.path, neighbour.mode, info).shebang === !shebang
      return isAlike ? neighbour.mode === 'executable' : undefined
    },
  }
}

/** Without `extension`, the votes are those of text files of any type. */
function conventionOf(
  votes: Votes,
  {noun}: Survey,
  extension: string | undefined,
  folder: string,
  isSample: boolean,
): Convention {
  const [total, having] = [votes.size, [...votes.values()].filter(({has}) => has).length]
  const majority = having * 3 >= total * 2 ? 'with' : having * 3 <= total ? 'without' : 'split'
  const isBorrowed = extension === undefined
  const sort = isBorrowed
    ? 'text files'
    : extension
      ? `${code(`.${extension}`)} ${noun}`
      : `${noun} with no extension`
  const group = `${isSample ? 'sampled ' : ''}${sort} in ${folder ? code(folder) : 'the repository'}`
  const neighbours = Array.from(votes.values(), ({neighbour}) => neighbour)
  return {
    majority,
    count: majority === 'without' ? total - having : having,
    total,
    group,
    isBorrowed,
    neighbours,
  }
}

/** In the order of the questions. */
async function readConventions(questions: Question[], base: Snapshot): Promise<(Convention | undefined)[]> {
  if (questions.length === 0) return []
  const neighbourhood = new Neighbourhood(base)
  const info = new Map<string | undefined, ContentInfo>()
  const conventions = new Array<Convention | undefined>(questions.length)
  await neighbourhood.open(questions.map(({file}) => folderOf(file.path)))

  // The nearest sample that is large enough usually decides. If too few of its files count, all samples are read.
  for (const isLastRead of [false, true]) {
    const undecided = [...questions.keys()].filter(at => !conventions[at])
    const samples: Sample[][] = []
    for (const at of undecided) samples.push(await neighbourhood.samplesFor(questions[at]!, isLastRead))
    const wanted = undecided.flatMap((at, place) =>
      questions[at]!.survey.needsContent ? samples[place]!.flatMap(({entries}) => entries) : [],
    )
    const unread = [...new Map(wanted.map(entry => [entry.id, entry])).values()].filter(
      ({id}) => !info.has(id),
    )
    for (const [at, read] of (await quickScanAll(base, unread)).entries()) info.set(unread[at]!.id, read)
    undecided.forEach(
      (at, place) => (conventions[at] = countVotes(questions[at]!, samples[place]!, info, isLastRead)),
    )
  }
  return conventions
}

function countVotes(
  {file, survey}: Question,
  samples: Sample[],
  info: Map<string | undefined, ContentInfo>,
  areAll: boolean,
): Convention | undefined {
  const [own, borrowed]: [Votes, Votes] = [new Map(), new Map()]
  for (const {folder, entries, isWhole, isBorrowed} of samples) {
    const votes = isBorrowed ? borrowed : own
    for (const neighbour of entries) {
      const read = info.get(neighbour.id) ?? EMPTY
      const vote =
        !isBorrowed || showsRepositoryEnding(survey, neighbour, read)
          ? survey.vote(neighbour, read)
          : undefined
      if (vote !== undefined) votes.set(neighbour.path, {neighbour, has: vote})
    }
    if (votes.size >= FEWEST_NEIGHBOURS)
      return conventionOf(votes, survey, isBorrowed ? undefined : file.extension, folder, !isWhole)
  }
  const isEnough = areAll && survey.isUnderLine && borrowed.size > 0
  return isEnough ? conventionOf(borrowed, survey, undefined, '', false) : undefined
}

class Neighbourhood {
  private readonly finders = new Map<Survey['isUnderLine'] | Survey['answers'], SimilarFiles[]>()
  private children = new Map<string, Entry[]>()
  private all: Entry[] | undefined

  constructor(private readonly base: Snapshot) {}

  async open(folders: string[]): Promise<void> {
    this.children = await this.base.children([...new Set(folders)])
  }

  /** The whole tree is listed only if a file's own folder has too few. */
  async samplesFor({file: {path, baseline}, survey}: Question, wantsAll: boolean): Promise<Sample[]> {
    const samples: Sample[] = []
    for (const [rank, finder] of this.findersFor(survey).entries()) {
      const isEnough = (folder: string, entries: Entry[], start: number, end: number): boolean => {
        const size = Math.min(SAMPLE_SIZE, end - start)
        const sample = Array.from(
          {length: size},
          (_, at) => entries[start + Math.floor((at * (end - start)) / size)]!,
        ).filter(entry => entry.path !== baseline?.was?.path)
        samples.push({folder, entries: sample, isWhole: size === end - start, isBorrowed: rank > 0})
        return !wantsAll && sample.length >= FEWEST_NEIGHBOURS
      }
      const beside = finder.like(path, this.children.get(folderOf(path))!)
      if (isEnough(folderOf(path), beside, 0, beside.length)) return samples
      const alike = finder.like(path, (this.all ??= (await this.base.list()).toSorted(byPath)))
      for (let folder = folderOf(path); ; folder = parentOf(folder)) {
        // The character after `/` is `0`.
        const end = folder ? firstNotBefore(alike, `${folder.slice(0, -1)}0`) : alike.length
        if (isEnough(folder, alike, firstNotBefore(alike, folder), end)) return samples
        if (folder === '') break
      }
    }
    return samples
  }

  /** The file's own type comes first. */
  private findersFor(survey: Survey): SimilarFiles[] {
    const {answers, isUnderLine} = survey
    const key = isUnderLine ?? answers
    if (!this.finders.has(key)) {
      const byType = new SimilarFiles({typeKeyOf: extensionOf, isUnderLine})
      const asText = new SimilarFiles({
        admits: entry => showsRepositoryEnding(survey, entry, PLAIN_LF),
        isUnderLine,
      })
      this.finders.set(key, answers === 'crlfConvention' ? [byType, asText] : [byType])
    }
    return this.finders.get(key)!
  }
}

interface Similarity {
  typeKeyOf?: (path: string) => string
  admits?: (entry: Entry) => boolean
  /** It is right only for paths under the same policy files as the file that asks, since no others were read. */
  isUnderLine?: (path: string) => boolean
}

/** Picks from a listing the files that are like a given one. Each listing is grouped once, however many files ask. */
class SimilarFiles {
  private readonly finders = new Map<Entry[], (path: string) => Entry[]>()

  constructor(private readonly similarity: Similarity) {}

  like(path: string, listing: Entry[]): Entry[] {
    if (!this.finders.has(listing)) this.finders.set(listing, this.finderIn(listing))
    return this.finders.get(listing)!(path)
  }

  private finderIn(listing: Entry[]): (path: string) => Entry[] {
    const {typeKeyOf, admits, isUnderLine} = this.similarity
    const ruled = new Set(isUnderLine && listing.filter(setsEndings).map(({path}) => folderOf(path)))
    // Vendored files have the conventions of another project.
    const groupOf = (path: string): string =>
      [isVendored(path), nearestAmong(ruled, path), typeKeyOf?.(path)].join('\0')
    const groups = groupBy(
      listing.filter(
        entry => isRegular(entry.mode) && (admits?.(entry) ?? true) && (isUnderLine?.(entry.path) ?? true),
      ),
      ({path}) => groupOf(path),
    )
    return path => groups.get(groupOf(path)) ?? []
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
