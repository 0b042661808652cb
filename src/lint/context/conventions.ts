// What the files around a file do. engine/neighbours.ts finds them.
import {commonest} from '../../analyze/content/endings'
import type {Facts} from '../../analyze/content/scanner'
import {natureOf} from '../../analyze/file-types/file-type'
import {isNeverRun, VISUAL_STUDIO_EXTENSIONS} from '../../analyze/file-types/names'
import {code, formatNumber} from '../../util/text'
import type {Evidence, Habit} from '../file-context'

export const FEWEST_NEIGHBOURS = 3

/** A question that is put to each neighbour with the same extension. */
export interface Poll {
  answers: 'crlfHabit' | 'bitHabit'
  noun: 'files' | 'scripts'
  needsContent: boolean
  /** Set where only the files under one line are asked. They show what git makes of it, so one of them is enough. */
  isUnderLine?: (path: string) => boolean
  /** Nothing from a neighbour that has no say. */
  vote(neighbour: Pick<Evidence, 'path' | 'mode'>, facts: Facts): boolean | undefined
}

export function crlfPoll({past}: Evidence): Poll {
  return {
    answers: 'crlfHabit',
    noun: 'files',
    needsContent: true,
    isUnderLine: past!.sharesCrlfLine,
    vote(_, {endings, wide, signature}) {
      const ending = wide || signature === 'lfs-pointer' ? undefined : commonest(endings)
      return ending && ending === 'crlf'
    },
  }
}

/** Whether its ending tells of the repository, and not of a type that has that ending everywhere. */
export function speaksForOtherTypes(
  poll: Poll,
  {path, mode}: Pick<Evidence, 'path' | 'mode'>,
  facts: Facts,
): boolean {
  const {kind, extension} = natureOf(path, mode, facts)
  // Visual Studio's files get their LF from git, which is what such a poll asks about.
  return kind === 'text' && (poll.isUnderLine !== undefined || !VISUAL_STUDIO_EXTENSIONS.has(extension))
}

/** Scripts are compared with scripts, and other files with other files, where the extension has both. */
export function bitPoll({path, extension, shebang, mode}: Evidence): Poll {
  const needsContent = shebang !== undefined || (mode === 'executable' && !isNeverRun(path, extension))
  return {
    answers: 'bitHabit',
    noun: shebang ? 'scripts' : 'files',
    needsContent,
    vote(neighbour, facts) {
      const isAlike = !needsContent || !natureOf(neighbour.path, neighbour.mode, facts).shebang === !shebang
      return isAlike ? neighbour.mode === 'executable' : undefined
    },
  }
}

/** Without `extension`, the votes are those of text files of any type. */
export function habitOf(
  votes: boolean[],
  {noun}: Poll,
  extension: string | undefined,
  folder: string,
  isSample: boolean,
): Habit {
  const [total, having] = [votes.length, votes.filter(Boolean).length]
  const leaning = having * 3 >= total * 2 ? 'with' : having * 3 <= total ? 'without' : 'split'
  const isBorrowed = extension === undefined
  const sort = isBorrowed
    ? 'text files'
    : extension
      ? `${code(`.${extension}`)} ${noun}`
      : `${noun} with no extension`
  const group = `${isSample ? 'sampled ' : ''}${sort} in ${folder ? code(folder) : 'the repository'}`
  return {leaning, count: leaning === 'without' ? total - having : having, total, group, isBorrowed}
}

/** "12 of the 13 `.cs` files in `src/` have CRLF". */
export function describeHabit(
  {leaning, count, total, group}: Habit,
  having: string,
  lacking: string,
): string {
  return `${formatNumber(count)} of the ${formatNumber(total)} ${group} ${leaning === 'without' ? lacking : having}`
}
