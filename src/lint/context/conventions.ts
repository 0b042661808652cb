// What the files around a file do. engine/neighbours.ts finds them.
import {commonest} from '../../analyze/content/endings'
import type {ContentInfo} from '../../analyze/content/scanner'
import {fileTypeOf} from '../../analyze/file-types/file-type'
import {isNeverRun, VISUAL_STUDIO_EXTENSIONS} from '../../analyze/file-types/names'
import {code, formatNumber} from '../../util/text'
import type {Convention, FileContext} from '../file-context'

export const FEWEST_NEIGHBOURS = 3

/** A question that is put to each neighbour with the same extension. */
export interface Poll {
  answers: 'crlfConvention' | 'modeConvention'
  noun: 'files' | 'scripts'
  needsContent: boolean
  /** Set where only the files under one line are asked. They show what git makes of it, so one of them is enough. */
  isUnderLine?: (path: string) => boolean
  /** Nothing from a neighbour that has no say. */
  vote(neighbour: Pick<FileContext, 'path' | 'mode'>, info: ContentInfo): boolean | undefined
}

export function crlfPoll({baseline}: FileContext): Poll {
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

/** Whether its ending tells of the repository, and not of a type that has that ending everywhere. */
export function speaksForOtherTypes(
  poll: Poll,
  {path, mode}: Pick<FileContext, 'path' | 'mode'>,
  info: ContentInfo,
): boolean {
  const {kind, extension} = fileTypeOf(path, mode, info)
  // Visual Studio's files get their LF from git, which is what such a poll asks about.
  return kind === 'text' && (poll.isUnderLine !== undefined || !VISUAL_STUDIO_EXTENSIONS.has(extension))
}

/** Scripts are compared with scripts, and other files with other files, where the extension has both. */
export function bitPoll({path, extension, shebang, mode}: FileContext): Poll {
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
export function conventionOf(
  votes: boolean[],
  {noun}: Poll,
  extension: string | undefined,
  folder: string,
  isSample: boolean,
): Convention {
  const [total, having] = [votes.length, votes.filter(Boolean).length]
  const majority = having * 3 >= total * 2 ? 'with' : having * 3 <= total ? 'without' : 'split'
  const isBorrowed = extension === undefined
  const sort = isBorrowed
    ? 'text files'
    : extension
      ? `${code(`.${extension}`)} ${noun}`
      : `${noun} with no extension`
  const group = `${isSample ? 'sampled ' : ''}${sort} in ${folder ? code(folder) : 'the repository'}`
  return {majority, count: majority === 'without' ? total - having : having, total, group, isBorrowed}
}

/** "12 of the 13 `.cs` files in `src/` have CRLF". */
export function describeConvention(
  {majority, count, total, group}: Convention,
  having: string,
  lacking: string,
): string {
  return `${formatNumber(count)} of the ${formatNumber(total)} ${group} ${majority === 'without' ? lacking : having}`
}
