// An edit is data, so rules can describe a fix without touching any bytes. fix/ applies it.
import type {Ending} from '../util/content'

/** What a fix does to one file. Text has one character per byte. */
export interface Edit {
  splice?: {start: number; end: number; text: string}
  endings?: EndingsEdit
  append?: Ending
  mode?: 'plain' | 'executable'
}

export interface EndingsEdit {
  /** What every LF becomes, with the CRs before it. Without it they stay as they are. */
  to?: Ending
  /** What becomes of a CR that no LF follows. Without it, it stays. */
  loneCr?: Ending | 'delete'
  /** The shebang's line, which ends in LF whatever `to` says. */
  lfOnLine?: number
  /** Lines that stay as they are. */
  ignored?: ReadonlySet<number>
  /** Deletes the CRs that are the file's last bytes. */
  dropTrailingCrs?: boolean
}

/** The edit that makes every line end in `to`. In a file without any LF, the CRs are the endings. */
export function convertTo(to: Ending, isCrOnly: boolean): EndingsEdit {
  return isCrOnly ? {to, loneCr: to} : {to}
}

export function changesBytes({splice, endings, append}: Edit): boolean {
  return Boolean(splice ?? endings ?? append)
}
