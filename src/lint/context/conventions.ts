// Finds out whether a file's neighbours have CRLF, or the executable bit. It reads a bounded sample, in two
// reads at most, since each read is a fetch in the action.
import {commonestEnding} from '../../analyze/content/endings'
import {EMPTY_CONTENT} from '../../analyze/content/fast-path'
import type {ContentInfo} from '../../analyze/content/scanner'
import {fileTypeOf} from '../../analyze/file-types/file-type'
import {isNeverRun} from '../../analyze/file-types/names'
import {
  quickScanById,
  storedSnapshotOf,
  type BlobEntry,
  type GitSnapshot,
} from '../../git/snapshots/source'
import {code} from '../../util/text'
import {newProblems} from '../adjustments'
import type {Convention} from '../evidence'
import {
  isCrlfOnlyByEditorconfig,
  mayBeStoredByAutocrlf,
  needsCrlfConvention,
} from '../expected-ending'
import {hasProblem, isJudgedAsChange, type ChangedFile, type FileContext} from '../file-context'
import {isAboutMode} from '../finding'
import {comparedWith, type EvidenceByFile} from '../update'
import {earlierAsNew} from './faulty-baselines'
import {
  FEWEST_NEIGHBOURS,
  Neighbourhood,
  showsRepositoryEnding,
  type Sample,
  type Search,
} from './neighbourhood'
import type {StageInput} from './stage'

/** What to count among a file's neighbours. */
interface Survey extends Search {
  question: 'crlfConvention' | 'modeConvention'
  needsContent: boolean
  /** Whether the neighbour has CRLF, or the executable bit. Undefined if it does not count. */
  vote(neighbour: BlobEntry, info: ContentInfo): boolean | undefined
}

interface Vote {
  neighbour: BlobEntry
  isFor: boolean
}

type VotesByPath = Map<string, Vote>
type InfoById = Map<string, ContentInfo>

/** In a change, conventions are read from the base, so that a branch cannot set them for its own files. */
export async function findConventions(
  files: FileContext[],
  {source}: StageInput,
): Promise<EvidenceByFile> {
  const surveys = files.filter(isJudgedAsChange).flatMap(surveysFor)
  return runSurveys(surveys, source.bases.at(-1)?.snapshot)
}

/** In a whole tree, the one convention that counts is how git stores the files under an `end_of_line = crlf`. */
export async function findTreeConventions(
  files: FileContext[],
  {source, policy}: StageInput,
): Promise<EvidenceByFile> {
  const isUnderLine = (path: string): boolean => isCrlfOnlyByEditorconfig(policy.of(path))
  const candidates = files.filter(
    file =>
      !isJudgedAsChange(file) &&
      hasProblem(file) &&
      file.targetEnding === 'crlf' &&
      mayBeStoredByAutocrlf(file),
  )
  const surveys = candidates.map(file => ({...endingSurvey(file), isUnderLine, ownPath: file.path}))
  return runSurveys(surveys, storedSnapshotOf(source.snapshot))
}

async function runSurveys(
  surveys: Survey[],
  snapshot: GitSnapshot | undefined,
): Promise<EvidenceByFile> {
  const found: EvidenceByFile = new Map()
  if (!snapshot || surveys.length === 0) return found

  const neighbourhood = await Neighbourhood.around(snapshot, surveys)
  let open = surveys
  const infos: InfoById = new Map()

  // The nearest sample that is large enough usually decides. If too few of its files count, all samples are read.
  for (const reach of ['nearest', 'all'] as const) {
    const samples = new Map<Survey, Sample[]>()
    for (const survey of open) samples.set(survey, await neighbourhood.samplesFor(survey, reach))
    await readSamples(samples, snapshot, infos)

    open = []
    for (const [survey, ofSurvey] of samples) {
      const convention = countVotes(survey, ofSurvey, infos, reach)
      const {file, question} = survey
      if (convention) found.set(file, {...found.get(file), [question]: convention})
      else open.push(survey)
    }
  }
  return found
}

/** Adds what it reads to `infos`. */
async function readSamples(
  samples: Map<Survey, Sample[]>,
  snapshot: GitSnapshot,
  infos: InfoById,
): Promise<void> {
  const unread: BlobEntry[] = []
  for (const [survey, ofSurvey] of samples) {
    if (!survey.needsContent) continue
    const entries = ofSurvey.flatMap(sample => sample.entries)
    unread.push(...entries.filter(({id}) => !infos.has(id)))
  }
  for (const [id, info] of await quickScanById(snapshot, unread)) infos.set(id, info)
}

function surveysFor(file: ChangedFile): Survey[] {
  const surveys: Survey[] = []
  if (dependsOnCrlfConvention(file)) surveys.push(endingSurvey(file))

  const hasInferredMode = newProblems(file).some(
    problem => isAboutMode(problem) && problem.basis === 'inferred',
  )
  if (hasInferredMode) surveys.push(modeSurvey(file))
  return surveys
}

function dependsOnCrlfConvention(file: ChangedFile): boolean {
  if (needsCrlfConvention(file)) return true
  if (!hasProblem(file)) return false

  const hidesEdit = file.problems.some(({subject}) => subject === 'diff')
  if (hidesEdit && file.evidence.conversion?.to === 'lf') return true

  // Whether its problem is new depends on how it is judged against the other bases, and as it was first added.
  const atOtherBases = file.baseline.others.map(base => comparedWith(base, file))
  if (atOtherBases.some(needsCrlfConvention)) return true

  const earlier = earlierAsNew(file)
  return earlier !== undefined && needsCrlfConvention(earlier)
}

function endingSurvey(file: FileContext): Survey {
  return {
    file,
    question: 'crlfConvention',
    needsContent: true,
    fallsBackOnAnyType: true,
    ownPath: file.baseline?.previous?.path,
    isUnderLine: file.baseline?.sharesCrlfLine,
    vote(_, {endings, wideEncoding, signature}) {
      if (wideEncoding || signature === 'lfs-pointer') return undefined
      const ending = commonestEnding(endings)
      return ending && ending === 'crlf'
    },
  }
}

/** Scripts are compared with scripts, and other files with other files, where the extension has both. */
function modeSurvey(file: ChangedFile): Survey {
  const isScript = file.shebang !== undefined
  const mayBeRun = file.mode === 'executable' && !isNeverRun(file.path, file.extension)
  const needsContent = isScript || mayBeRun
  return {
    file,
    question: 'modeConvention',
    needsContent,
    fallsBackOnAnyType: false,
    ownPath: file.baseline.previous?.path,
    vote({path, mode}, info) {
      const hasBit = mode === 'executable'
      if (!needsContent) return hasBit
      const isNeighbourScript = fileTypeOf(path, mode, info).shebang !== undefined
      return isNeighbourScript === isScript ? hasBit : undefined
    },
  }
}

function countVotes(
  survey: Survey,
  samples: Sample[],
  infos: InfoById,
  reach: 'nearest' | 'all',
): Convention | undefined {
  const ofSameType: VotesByPath = new Map()
  const ofAnyType: VotesByPath = new Map()

  for (const sample of samples) {
    const votes = sample.isAnyType ? ofAnyType : ofSameType
    for (const neighbour of sample.entries) {
      const info = infos.get(neighbour.id) ?? EMPTY_CONTENT
      if (sample.isAnyType && !showsRepositoryEnding(survey, neighbour, info)) continue

      const isFor = survey.vote(neighbour, info)
      if (isFor !== undefined) votes.set(neighbour.path, {neighbour, isFor})
    }
    if (votes.size >= FEWEST_NEIGHBOURS) return conventionOf([...votes.values()], survey, sample)
  }

  // One file under an `end_of_line = crlf` is enough to show how git stores them.
  if (reach === 'nearest' || !survey.isUnderLine || ofAnyType.size === 0) return undefined
  const wholeRepository = {folder: '', isWhole: true, isAnyType: true}
  return conventionOf([...ofAnyType.values()], survey, wholeRepository)
}

function conventionOf(votes: Vote[], survey: Survey, sample: Omit<Sample, 'entries'>): Convention {
  const total = votes.length
  const inFavour = votes.filter(({isFor}) => isFor).length
  const majority = majorityOf(inFavour, total)
  return {
    majority,
    count: majority === 'without' ? total - inFavour : inFavour,
    total,
    group: describeGroup(survey, sample),
    isAnyType: sample.isAnyType,
    neighbours: votes.map(({neighbour}) => neighbour),
  }
}

function majorityOf(inFavour: number, total: number): Convention['majority'] {
  if (inFavour * 3 >= total * 2) return 'with'
  if (inFavour * 3 <= total) return 'without'
  return 'split'
}

function describeGroup(
  survey: Survey,
  {folder, isWhole, isAnyType}: Omit<Sample, 'entries'>,
): string {
  const sampled = isWhole ? '' : 'sampled '
  const type = isAnyType ? 'text files' : describeType(survey)
  const place = folder ? code(folder) : 'the repository'
  return `${sampled}${type} in ${place}`
}

function describeType({file, question}: Survey): string {
  const noun = question === 'modeConvention' && file.shebang ? 'scripts' : 'files'
  if (!file.extension) return `${noun} with no extension`
  return `${code(`.${file.extension}`)} ${noun}`
}
