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
import {quickScanById, type Entry, type Snapshot, type Source} from '../../git/snapshots/source'
import {compact, getOrCreate, groupBy, unique} from '../../util/collections'
import {isRegular} from '../../util/content'
import {
  byPath,
  extensionOf,
  firstNotBefore,
  folderOf,
  foldersAbove,
  nameOf,
  nearestAmong,
  pathsOf,
} from '../../util/paths'
import {code} from '../../util/text'
import {newProblems} from '../adjustments'
import {needsCrlfConvention} from '../expected-ending'
import {
  hasProblem,
  isJudgedAsChange,
  type Baseline,
  type Convention,
  type FileContext,
} from '../file-context'
import {isAboutMode} from '../finding'
import {comparedWith, updated} from '../run-rules'
import {earlierAsNew, withBaseline} from './baseline'

const FEWEST_NEIGHBOURS = 3
const SAMPLE_SIZE = 16

/** What to count among the neighbours that have the file's extension. */
interface Survey {
  file: FileContext
  answers: 'crlfConvention' | 'modeConvention'
  needsContent: boolean
  /**
   * Limits it to the files under one `end_of_line = crlf`. One of those is enough to show how git stores them.
   * It is right only for paths under the same policy files as `file`, since no others were read.
   */
  isUnderLine?: (path: string) => boolean
  /** Whether the neighbour has CRLF, or the executable bit. Nothing if it does not count. */
  vote(neighbour: Entry, info: ContentInfo): boolean | undefined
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
type InfoById = Map<string, ContentInfo>

/** Conventions are read from the base, so that a branch cannot set them for its own files. */
export async function withConventions(
  files: FileContext[],
  {bases, change}: Source,
): Promise<FileContext[]> {
  const surveys = files.flatMap(file =>
    change && isJudgedAsChange(file.baseline) ? surveysFor(file) : [],
  )
  if (surveys.length === 0) return files
  const base = bases.at(-1)!.snapshot
  const answers = new Map<FileContext, Partial<Baseline>>(surveys.map(({file}) => [file, {}]))
  const folders = unique(surveys.map(({file}) => folderOf(file.path)))
  const neighbourhood = new Neighbourhood(base, await base.children(folders))
  const info: InfoById = new Map()

  // The nearest sample that is large enough usually decides. If too few of its files count, all samples are read.
  for (const readsAll of [false, true]) {
    const samples = new Map<Survey, Sample[]>()
    for (const survey of surveys.filter(({file, answers: key}) => !answers.get(file)![key])) {
      samples.set(survey, await neighbourhood.samplesFor(survey, readsAll))
    }
    const wanted = [...samples].flatMap(([{needsContent}, own]) => (needsContent ? own : []))
    const unread = wanted.flatMap(({entries}) => entries).filter(({id}) => !info.has(id!))
    for (const [id, read] of await quickScanById(base, unread)) info.set(id, read)
    for (const [survey, own] of samples) {
      answers.get(survey.file)![survey.answers] = countVotes(survey, own, info, readsAll)
    }
  }
  return updated(files, [...answers.keys()], file => withBaseline(file, answers.get(file)!))
}

function surveysFor(file: FileContext): Survey[] {
  const atOtherBases = hasProblem(file)
    ? file.baseline!.others.map(other => comparedWith(other, file))
    : []
  const views = compact([file, ...atOtherBases, hasProblem(file) && earlierAsNew(file)])
  const hidesEdit =
    file.conversion?.to === 'lf' && file.problems.some(({subject}) => subject === 'diff')
  const asksEnding = views.some(needsCrlfConvention) || hidesEdit
  const asksMode = newProblems(file).some(
    problem => isAboutMode(problem) && problem.basis === 'inferred',
  )
  return compact([asksEnding && endingSurvey(file), asksMode && modeSurvey(file)])
}

function endingSurvey(file: FileContext): Survey {
  const vote: Survey['vote'] = (_, {endings, wideEncoding, signature}) => {
    const ending = wideEncoding || signature === 'lfs-pointer' ? undefined : commonest(endings)
    return ending && ending === 'crlf'
  }
  return {
    file,
    answers: 'crlfConvention',
    needsContent: true,
    isUnderLine: file.baseline!.sharesCrlfLine,
    vote,
  }
}

/** Scripts are compared with scripts, and other files with other files, where the extension has both. */
function modeSurvey(file: FileContext): Survey {
  const {shebang, mode} = file
  const needsContent =
    shebang !== undefined || (mode === 'executable' && !isNeverRun(file.path, file.extension))
  const vote: Survey['vote'] = ({path, mode}, info) =>
    !needsContent || !fileTypeOf(path, mode, info).shebang === !shebang
      ? mode === 'executable'
      : undefined
  return {file, answers: 'modeConvention', needsContent, vote}
}

/** Whether its ending says something about this repository, unlike that of a shell script or a batch file. */
function showsRepositoryEnding(
  {isUnderLine}: Survey,
  {path, mode}: Entry,
  info: ContentInfo,
): boolean {
  const {kind, extension} = fileTypeOf(path, mode, info)
  // The fast path does not read enough of these to tell their type.
  if (hasSpecialName(path, extension) || mayBePatch(path, extension)) return false
  // Visual Studio always writes CRLF, so its files only show whether git converts them.
  return kind === 'text' && (isUnderLine !== undefined || !VISUAL_STUDIO_EXTENSIONS.has(extension))
}

function countVotes(
  survey: Survey,
  samples: Sample[],
  info: InfoById,
  areAll: boolean,
): Convention | undefined {
  const [own, borrowed]: [Votes, Votes] = [new Map(), new Map()]
  for (const sample of samples) {
    const votes = sample.isBorrowed ? borrowed : own
    for (const neighbour of sample.entries) {
      const read = info.get(neighbour.id!) ?? EMPTY
      if (sample.isBorrowed && !showsRepositoryEnding(survey, neighbour, read)) continue
      const has = survey.vote(neighbour, read)
      if (has !== undefined) votes.set(neighbour.path, {neighbour, has})
    }
    if (votes.size >= FEWEST_NEIGHBOURS) return conventionOf(votes, survey, sample)
  }
  if (!areAll || !survey.isUnderLine || borrowed.size === 0) return undefined
  return conventionOf(borrowed, survey, {folder: '', entries: [], isWhole: true, isBorrowed: true})
}

function conventionOf(
  votes: Votes,
  {file, answers}: Survey,
  {folder, isWhole, isBorrowed}: Sample,
): Convention {
  const [total, having] = [votes.size, [...votes.values()].filter(({has}) => has).length]
  const majority = having * 3 >= total * 2 ? 'with' : having * 3 <= total ? 'without' : 'split'
  const count = majority === 'without' ? total - having : having
  const noun = answers === 'modeConvention' && file.shebang ? 'scripts' : 'files'
  const ofType = file.extension
    ? `${code(`.${file.extension}`)} ${noun}`
    : `${noun} with no extension`
  const group = `${isWhole ? '' : 'sampled '}${isBorrowed ? 'text files' : ofType} in ${folder ? code(folder) : 'the repository'}`
  const neighbours = Array.from(votes.values(), ({neighbour}) => neighbour)
  return {majority, count, total, group, isBorrowed, neighbours}
}

/** Picks from one listing the files that are like the one at a path. */
type Finder = (path: string) => Entry[]

class Neighbourhood {
  /** Each listing is grouped once, however many files ask. */
  private readonly finders = new Map<
    Entry[],
    Map<Survey['isUnderLine'], {own?: Finder; text?: Finder}>
  >()
  private all: Entry[] | undefined

  constructor(
    private readonly base: Snapshot,
    private readonly children: Map<string, Entry[]>,
  ) {}

  /** The whole tree is listed only if a file's own folder has too few. */
  async samplesFor(survey: Survey, wantsAll: boolean): Promise<Sample[]> {
    const {path, baseline} = survey.file
    const samples: Sample[] = []
    for (const isBorrowed of survey.answers === 'crlfConvention' ? [false, true] : [false]) {
      const isEnough = (folder: string, all: Entry[], start: number, end: number): boolean => {
        const size = Math.min(SAMPLE_SIZE, end - start)
        const spread = Array.from(
          {length: size},
          (_, at) => all[start + Math.floor((at * (end - start)) / size)]!,
        )
        const entries = spread.filter(entry => entry.path !== baseline?.was?.path)
        samples.push({folder, entries, isWhole: size === end - start, isBorrowed})
        return !wantsAll && entries.length >= FEWEST_NEIGHBOURS
      }
      const beside = this.similarIn(this.children.get(folderOf(path))!, survey, isBorrowed)
      if (isEnough(folderOf(path), beside, 0, beside.length)) return samples
      const alike = this.similarIn(
        (this.all ??= (await this.base.list()).toSorted(byPath)),
        survey,
        isBorrowed,
      )
      const nearestFirst = [...foldersAbove([path])].sort((one, other) => other.length - one.length)
      for (const folder of nearestFirst) {
        // The character after `/` is `0`.
        const end = folder ? firstNotBefore(alike, `${folder.slice(0, -1)}0`) : alike.length
        if (isEnough(folder, alike, firstNotBefore(alike, folder), end)) return samples
      }
    }
    return samples
  }

  private similarIn(listing: Entry[], survey: Survey, isBorrowed: boolean): Entry[] {
    const byLine = getOrCreate(this.finders, listing, () => new Map())
    const finders = getOrCreate(byLine, survey.isUnderLine, () => ({}))
    return (finders[isBorrowed ? 'text' : 'own'] ??= finderIn(listing, survey, isBorrowed))(
      survey.file.path,
    )
  }
}

function finderIn(listing: Entry[], survey: Survey, isBorrowed: boolean): Finder {
  const {isUnderLine} = survey
  const setsEndings = (path: string): boolean => [ATTRIBUTES, EDITORCONFIG].includes(nameOf(path))
  const ruled = new Set(isUnderLine && pathsOf(listing).filter(setsEndings).map(folderOf))
  const groupOf = (path: string): string => {
    const policyFolder = ruled.size > 0 ? nearestAmong(ruled, folderOf(path)) : ''
    // Vendored files have the conventions of another project.
    return [isVendored(path), policyFolder, isBorrowed ? '' : extensionOf(path)].join('\0')
  }
  const admitted = listing
    .filter(
      entry =>
        isRegular(entry.mode) && (!isBorrowed || showsRepositoryEnding(survey, entry, PLAIN_LF)),
    )
    .filter(({path}) => isUnderLine?.(path) ?? true)
  const groups = groupBy(admitted, ({path}) => groupOf(path))
  return path => groups.get(groupOf(path)) ?? []
}
