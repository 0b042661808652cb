import type {Ending} from '../util/content'

export interface EndingsEdit {
  /** What every LF becomes, with the CRs before it. Without it they stay as they are. */
  to?: Ending
  /** What becomes of a CR that no LF follows. Without it, it stays. */
  loneCr?: Ending | 'delete'
  /** A line that ends in LF whatever `to` says: a shebang's. */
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
