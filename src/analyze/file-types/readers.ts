// The programs that cannot read a file with a byte-order mark, or without its last newline.
import type {ContentInfo} from '../content/scanner'
import type {FileType} from './file-type'
import {FORMATS, isCrontab} from './formats'
import {isShellByName} from './names'

interface LineReader {
  /** Completes "so …". */
  harm: string
  /** Whether a last line that holds only a comment may go without an ending. */
  allowsComment?: boolean
  fits(path: string, extension: string): boolean
}

const LINE_READERS: LineReader[] = [
  {harm: 'cron refuses it', allowsComment: true, fits: isCrontab},
  {harm: 'HAProxy refuses it', fits: path => /(^|\/)haproxy([._-][^/]*)?\.cfg$/.test(path)},
  {harm: 'dpkg-deb refuses it', fits: path => /(^|\/)DEBIAN\/(control|conffiles)$/.test(path)},
  {harm: 'Java drops that line', fits: path => /(^|\/)MANIFEST\.MF$/i.test(path)},
]

/** What goes wrong if its last line has no ending, where that breaks it. */
export function harmOfNoFinalNewline(
  path: string,
  {extension, shebang}: FileType,
  info: ContentInfo,
): string | undefined {
  const reader = shebang ? undefined : LINE_READERS.find(({fits}) => fits(path, extension))
  return reader?.allowsComment && info.endsInComment ? undefined : reader?.harm
}

/** The program that takes a byte-order mark for part of this file's first line, if one does. */
export function programBrokenByBom(path: string, fileType: FileType, info: ContentInfo): string | undefined {
  const {extension, shebang} = fileType
  // UTF-16 has no format, so use the one that the file would have as UTF-8.
  const format = info.wideEncoding
    ? FORMATS.find(row => row.fits(path, extension, info, Boolean(shebang), 'plain'))
    : fileType.format
  if (format?.kind === 'batch') return 'cmd.exe'
  if (format?.isReadByShell && isCrontab(path, extension)) return 'cron'
  const isShell = info.wideEncoding
    ? isShellByName(path, extension) || format?.isReadByShell
    : fileType.isShell
  const isLaunched = format?.kind === 'unix' && info.signature === 'launcher'
  // Fish skips a byte-order mark.
  return (isShell && extension !== 'fish') || isLaunched || format?.kind === 'env' ? 'a shell' : undefined
}
